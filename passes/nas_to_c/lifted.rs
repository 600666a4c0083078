//! A NAS program as functions of statements over numbered variables.

use smallvec::{SmallVec, smallvec};

use crate::machine::TrapKind;
use crate::nas::ast::{Kind, Style};
use crate::passes::c_tree::{Node, Tree};
use crate::passes::flow::interval::Interval;
use crate::passes::flow::liveness::{Access, Liveness};
use crate::source::Span;

/// The variable that stands for all indexed cells.
pub const MEMORY: u32 = 0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cell {
    Memory,
    In,
    Global(i64),
    /// A function's cell, by its offset from `fp`.
    Frame(usize, i64),
    /// A value that waits on a function's stack, by its height above the frame.
    Waiting(usize, usize),
    Result(usize),
}

pub struct Variable {
    pub cell: Cell,
    /// The one function that uses it, unless it must outlive that function's calls.
    pub owner: Option<usize>,
    /// The values that it ever holds.
    pub range: Interval,
}

pub enum Action {
    Set(u32),
    /// The operands are the value and the address.
    Store,
    Call(usize, Option<u32>),
    Get(Kind, u32),
    Put(Kind, Style),
    /// Evaluates only for the sake of a trap.
    Discard,
    Jump(usize),
    /// Goes to the first block unless the operand is zero.
    Branch(usize, usize),
    Return,
    End(Option<TrapKind>),
}

pub struct Stmt {
    pub action: Action,
    pub operands: SmallVec<[Tree; 1]>,
    pub span: Span,
}

#[derive(Default)]
pub struct Block {
    pub start: usize,
    pub stmts: Vec<Stmt>,
    pub is_reached: bool,
}

#[derive(Default)]
pub struct Function {
    /// The entry is the first.
    pub blocks: Vec<Block>,
    pub params: Vec<u32>,
    pub result: u32,
}

#[derive(Default)]
pub struct Lifted {
    pub functions: Vec<Function>,
    pub variables: Vec<Variable>,
}

impl Block {
    pub fn successors(&self) -> SmallVec<[usize; 2]> {
        match self.stmts.last().map(|stmt| &stmt.action) {
            Some(&Action::Jump(next)) => smallvec![next],
            Some(&Action::Branch(yes, no)) => smallvec![yes, no],
            _ => smallvec![],
        }
    }
}

impl Action {
    pub fn written(&self) -> Option<u32> {
        if let Self::Set(var) | Self::Get(_, var) | Self::Call(_, Some(var)) = *self {
            Some(var)
        } else {
            None
        }
    }
}

impl Lifted {
    pub fn global_cells(&self) -> impl Iterator<Item = i64> {
        self.variables.iter().filter_map(|variable| {
            if let Cell::Global(cell) = variable.cell { Some(cell) } else { None }
        })
    }
}

/// Whether sorted, disjoint ranges hold a cell.
pub fn covers(ranges: &[Interval], cell: i64) -> bool {
    ranges
        .get(ranges.partition_point(|range| range.high < cell))
        .is_some_and(|range| range.has(cell))
}

/// Whether a function may read a cell of its frame that an earlier call left there.
pub fn reads_stale_cell(function: &Function, variables: &[Variable]) -> bool {
    let successors: Vec<_> = function.blocks.iter().map(Block::successors).collect();
    let is_local = |var: u32| matches!(variables[var as usize].cell, Cell::Frame(..));
    let liveness = Liveness::new(&successors, |block, note| {
        function.params.iter().filter(|_| block == 0).for_each(|&param| note(Access::Write(param)));
        for stmt in &function.blocks[block].stmts {
            let mut visit = |tree: &Tree| match tree.node {
                Node::Variable(var) if is_local(var) => note(Access::Read(var)),
                _ => {}
            };
            stmt.operands.iter().for_each(|operand| operand.walk(&mut visit));
            stmt.action
                .written()
                .filter(|&var| is_local(var))
                .into_iter()
                .for_each(|var| note(Access::Write(var)));
        }
    });
    liveness.any_live_at_entry()
}
