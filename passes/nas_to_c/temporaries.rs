//! Gets rid of the variables that C has no need of: those that pass a value on, and those never read.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::lifted::*;
use super::names::Headings;
use crate::base::ids::{IndexVec, table};
use crate::passes::toolkit::c_tree::nesting::nested;
use crate::passes::toolkit::c_tree::{Node, Symbol, Tree};
use crate::passes::toolkit::temporaries::{Usage, is_temporary, only_readers};

/// The variable in which `tac-to-nac` leaves what a routine returns.
const RESULT: &str = "result";

pub fn remove(lifted: &mut Lifted, headings: &Headings) {
    let mut is_read: IndexVec<Symbol, bool> = table(lifted.variables.len(), false);
    let blocks = lifted
        .functions
        .iter()
        .flat_map(|function| &function.blocks);
    for stmt in blocks.flat_map(|block| &block.stmts) {
        stmt.walk(&mut |tree| {
            if let Node::Variable(var) = tree.node {
                is_read[var] = true;
            }
        });
    }
    let mut passes_on: IndexVec<Symbol, bool> = IndexVec::new();
    let mut is_idle: IndexVec<Symbol, bool> = IndexVec::new();
    for (var, variable) in lifted.variables.iter_enumerated() {
        let name = headings.name_of(variable.cell);
        passes_on.push(
            variable.owner.is_some()
                && name.is_some_and(|name| is_temporary(name) || name == RESULT),
        );
        is_idle.push(!is_read[var] && name.is_none());
    }
    for function in &mut lifted.functions {
        nest(function, &passes_on);
        discard(function, &is_idle);
    }
}

fn discard(function: &mut Function, is_idle: &IndexVec<Symbol, bool>) {
    for block in &mut function.blocks {
        for stmt in &mut block.stmts {
            if matches!(stmt.action, Action::Set(var) if is_idle[var]) {
                stmt.action = Action::Discard;
            }
        }
    }
}

fn nest(function: &mut Function, is_temporary: &IndexVec<Symbol, bool>) {
    let count = function.blocks.iter().map(|block| block.stmts.len()).sum();
    let mut usages = Vec::with_capacity(count);
    let mut is_tree = Vec::with_capacity(count);
    for block in &function.blocks {
        for (at, stmt) in block.stmts.iter().enumerate() {
            let mut usage = Usage {
                starts_block: at == 0,
                may_jump: at + 1 == block.stmts.len(),
                reads: SmallVec::new(),
                writes: SmallVec::new(),
            };
            is_tree.push(matches!(stmt.action, Action::Set(_)));
            stmt.walk(&mut |tree| match tree.node {
                Node::Variable(var) if is_temporary[var] => usage.reads.push(var),
                _ => {}
            });
            usage
                .writes
                .extend(stmt.action.written().filter(|&var| is_temporary[var]));
            usages.push(usage);
        }
    }
    let mut moves = nested(&only_readers(&usages), |from, _| is_tree[from]).into_iter();
    let mut waiting: FxHashMap<Symbol, Tree> = FxHashMap::default();
    for block in &mut function.blocks {
        block.stmts.retain_mut(|stmt| {
            if !waiting.is_empty() {
                for operand in &mut stmt.operands {
                    operand.substitute(&mut |var| waiting.remove(&var));
                }
            }
            let is_moved = moves.next() == Some(true);
            if is_moved && let Action::Set(var) = stmt.action {
                waiting.insert(var, stmt.operands.remove(0));
            }
            !is_moved
        });
    }
}
