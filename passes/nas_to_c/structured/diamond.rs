//! Finds the branches that only choose between two values for one variable. C writes those with `?:`.

use super::super::lifted::{Action, Function, Stmt};
use crate::base::relation::Relation;
use crate::flow::interval::Interval;
use crate::flow::{BlockId, Graph};
use crate::passes::toolkit::c_tree::{Node, Symbol, Tree};

pub struct Diamond<'f> {
    pub condition: &'f Tree,
    pub var: Symbol,
    /// The block and the value for when the condition holds, and then those for when it does not.
    pub arms: [BlockId; 2],
    pub values: [&'f Tree; 2],
}

impl<'f> Diamond<'f> {
    /// The diamond that a block ends in.
    pub fn at(function: &'f Function, block: BlockId) -> Option<Self> {
        let branch = function.blocks[block].stmts.last()?;
        let (&Action::JumpIf(when), &[taken, skipped]) =
            (&branch.action, &function.graph[block].successors[..])
        else {
            return None;
        };
        let condition = &branch.operands[0];
        let arms = if when {
            [taken, skipped]
        } else {
            [skipped, taken]
        };
        let (var, yes) = only_assignment(function, arms[0])?;
        let (other, no) = only_assignment(function, arms[1])?;
        let is_open = condition
            .range
            .decides(Relation::Ne, Interval::point(0))
            .is_none();
        let meet_again = function.graph[taken].successors == function.graph[skipped].successors;
        if resets_or_updates(var, yes, no) || resets_or_updates(var, no, yes) {
            return None;
        }
        let values = [yes, no];
        (var == other && taken != skipped && is_open && meet_again && yes != no).then_some(Self {
            condition,
            var,
            arms,
            values,
        })
    }
}

/// Such a counter stays an `if`. From `?:` gcc makes a conditional move, so that each turn of a loop
/// waits for the test of the turn before.
fn resets_or_updates(var: Symbol, reset: &Tree, update: &Tree) -> bool {
    let reads_var = |tree: &Tree| tree.node == Node::Variable(var);
    let mut is_update = false;
    update.walk(&mut |part| is_update |= reads_var(part));
    reset.constant().is_some() && is_update && !reads_var(update)
}

/// The variable and the value, if a block has one way in and does nothing but assign.
fn only_assignment(function: &Function, block: BlockId) -> Option<(Symbol, &Tree)> {
    let has_one_way_in = block != Graph::ENTRY && function.graph[block].predecessors.len() == 1;
    match &function.blocks[block].stmts[..] {
        [
            Stmt {
                action: Action::Set(var),
                operands,
                ..
            },
            Stmt {
                action: Action::Jump,
                ..
            },
        ] if has_one_way_in && function.blocks[block].is_reached => Some((*var, &operands[0])),
        _ => None,
    }
}
