//! A NAS program as functions of statements over numbered variables.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::frames::FunctionId;
use crate::base::ids::IndexVec;
use crate::flow::interval::Interval;
use crate::flow::liveness::{Access, Liveness};
use crate::flow::{BlockId, Graph};
use crate::machine::TrapKind;
use crate::nas::ast::{Kind, Style};
use crate::passes::toolkit::c_tree::{Node, Symbol, Tree};
use crate::source::Span;

/// The variable that stands for all indexed cells.
pub const MEMORY: Symbol = Symbol::from_raw_unchecked(0);

#[derive(Default)]
pub struct Lifted {
    pub functions: IndexVec<FunctionId, Function>,
    pub variables: IndexVec<Symbol, Variable>,
}

/// One that an operator of C replaces has no blocks.
#[derive(Default)]
pub struct Function {
    pub graph: Arc<Graph>,
    pub blocks: IndexVec<BlockId, Block>,
    pub params: Vec<Symbol>,
    pub result: Symbol,
}

pub struct Block {
    /// The last one says where control goes.
    pub stmts: Vec<Stmt>,
    /// Whether range analysis finds a way here.
    pub is_reached: bool,
}

pub struct Stmt {
    pub action: Action,
    pub operands: SmallVec<[Tree; 1]>,
    pub span: Span,
}

pub enum Action {
    Set(Symbol),
    /// The operands are the value and the address.
    Store,
    Call(FunctionId, Option<Symbol>),
    Get(Kind, Symbol),
    Put(Kind, Style),
    /// Evaluates only for the sake of a trap.
    Discard,
    /// Leaves something in a variable that nothing may read.
    Spoil(Symbol),
    /// Goes to the block's successor.
    Jump,
    /// Goes to the block's first successor if the operand's truth is this, and else to its second.
    JumpIf(bool),
    Return,
    End(Option<TrapKind>),
}

pub struct Variable {
    pub cell: Storage,
    /// The one function that uses it, unless it must outlive that function's calls.
    pub owner: Option<FunctionId>,
    /// The values that it ever holds.
    pub range: Interval,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Storage {
    Memory,
    In,
    Global(i64),
    /// A function's cell, by its offset from `fp`.
    Frame(FunctionId, i64),
    /// A value that waits on a function's stack, by its height above the frame.
    Waiting(FunctionId, usize),
    Result(FunctionId),
}

impl Lifted {
    pub fn global_cells(&self) -> impl Iterator<Item = i64> {
        self.variables
            .iter()
            .filter_map(|variable| match variable.cell {
                Storage::Global(cell) => Some(cell),
                _ => None,
            })
    }
}

impl Function {
    /// Its first instruction.
    pub fn entry(&self) -> usize {
        self.graph[Graph::ENTRY].instrs.start
    }

    pub fn reached_stmts(&self) -> impl Iterator<Item = &Stmt> {
        self.blocks
            .iter()
            .filter(|block| block.is_reached)
            .flat_map(|block| &block.stmts)
    }

    /// A statement that may read what an earlier call, or a change of `sp`, left in the frame.
    pub fn stale_read(&self, variables: &IndexVec<Symbol, Variable>) -> Option<&Stmt> {
        if self.blocks.is_empty() {
            return None;
        }
        let is_local = |var: Symbol| matches!(variables[var].cell, Storage::Frame(..));
        let liveness = Liveness::new(&self.graph, |block, accesses| {
            if block == Graph::ENTRY {
                accesses.extend(self.params.iter().copied().map(Access::Write));
            }
            for stmt in &self.blocks[block].stmts {
                stmt.walk(&mut |tree| match tree.node {
                    Node::Variable(var) if is_local(var) => accesses.push(Access::Read(var)),
                    _ => {}
                });
                accesses.extend(
                    stmt.action
                        .written()
                        .filter(|&var| is_local(var))
                        .map(Access::Write),
                );
            }
        });
        let mut stmts = self.blocks.iter().flat_map(|block| &block.stmts);
        let spoils_any = stmts.any(|stmt| matches!(stmt.action, Action::Spoil(_)));
        if !spoils_any && !liveness.is_any_live_at_entry() {
            return None;
        }
        for (id, block) in self.blocks.iter_enumerated() {
            let mut spoilt: FxHashMap<Symbol, &Stmt> = FxHashMap::default();
            for stmt in &block.stmts {
                let mut is_stale = false;
                stmt.walk(&mut |tree| {
                    if let Node::Variable(var) = tree.node {
                        is_stale |= spoilt.contains_key(&var)
                            || (is_local(var) && liveness.is_live_at_entry(var));
                    }
                });
                if is_stale {
                    return Some(stmt);
                }
                if let Action::Spoil(var) = stmt.action {
                    spoilt.insert(var, stmt);
                } else if let Some(var) = stmt.action.written() {
                    spoilt.remove(&var);
                }
            }
            let live = spoilt
                .into_iter()
                .filter(|&(var, _)| liveness.is_live_out(id, var));
            if let Some((_, stmt)) = live.min_by_key(|&(var, _)| var) {
                return Some(stmt);
            }
        }
        None
    }
}

impl Stmt {
    /// Shows `visit` each node of each operand.
    pub fn walk(&self, visit: &mut impl FnMut(&Tree)) {
        for operand in &self.operands {
            operand.walk(visit);
        }
    }
}

impl Action {
    pub fn written(&self) -> Option<Symbol> {
        match *self {
            Self::Set(var) | Self::Get(_, var) | Self::Call(_, Some(var)) => Some(var),
            _ => None,
        }
    }
}

/// Whether sorted, disjoint ranges hold a cell.
pub fn covers(ranges: &[Interval], cell: i64) -> bool {
    ranges
        .get(ranges.partition_point(|range| range.high < cell))
        .is_some_and(|range| range.has(cell))
}
