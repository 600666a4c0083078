//! Turns the constant stores that open a program into the initializers of its arrays.

use rustc_hash::FxHashMap;

use super::super::frames::TOP_LEVEL;
use super::super::lifted::{Action, Lifted};
use crate::flow::Graph;

/// The most zeros that an initializer spells out to reach a later cell.
const LONGEST_GAP: usize = 16;

/// Takes the stores out of the code, and gives the first values of each array, by its first cell.
///
/// `first_cell` gives that of the array in which any cell lies.
pub fn take(lifted: &mut Lifted, first_cell: impl Fn(i64) -> i64) -> FxHashMap<i64, Vec<i64>> {
    let mut arrays: FxHashMap<i64, Vec<i64>> = FxHashMap::default();
    let top_level = &mut lifted.functions[TOP_LEVEL];
    if !top_level.graph[Graph::ENTRY].predecessors.is_empty() {
        return arrays;
    }
    let mut is_opening = true;
    top_level.blocks[Graph::ENTRY].stmts.retain(|stmt| {
        let constants: Option<Vec<i64>> = stmt
            .operands
            .iter()
            .map(|operand| operand.constant())
            .collect();
        match (&stmt.action, constants.as_deref()) {
            (Action::Set(_) | Action::Discard, Some(_)) => return true,
            (Action::Store, Some(&[value, cell])) if is_opening => {
                let values = arrays.entry(first_cell(cell)).or_default();
                let index = (cell - first_cell(cell)) as usize;
                if (values.len()..=values.len() + LONGEST_GAP).contains(&index) {
                    values.resize(index, 0);
                    values.push(value);
                    return false;
                }
            }
            _ => {}
        }
        is_opening = false;
        true
    });
    arrays
}
