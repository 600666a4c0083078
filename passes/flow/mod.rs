//! The dataflow framework: one worklist solver, and the facts that passes push through it.
//!
//! Every analysis here is linear in the size of a procedure, because the facts at any one place
//! are bounded. Forgetting a fact is always safe.

pub mod blocks;
pub mod facts;
pub mod interval;
pub mod liveness;

use std::collections::BTreeSet;

/// Finds what holds at the start of each block; `None` marks a block that nothing reaches.
///
/// `flow` takes a block and its fact, and adds to a list the fact for each block that comes next.
/// `merge` weakens a block's fact to cover one more, and says whether that changed it. It is told
/// when the edge goes backward, where it must make sure that a loop converges.
pub fn solve<F>(
    mut facts: Vec<Option<F>>,
    mut flow: impl FnMut(usize, &F, &mut Vec<(usize, F)>),
    mut merge: impl FnMut(&mut F, &F, bool) -> bool,
) -> Vec<Option<F>> {
    // Earlier blocks go first, so a loop settles before the code after it is looked at.
    let mut pending: BTreeSet<usize> =
        (0..facts.len()).filter(|&block| facts[block].is_some()).collect();
    let mut edges = Vec::new();
    while let Some(block) = pending.pop_first() {
        facts[block].iter().for_each(|fact| flow(block, fact, &mut edges));
        for (next, fact) in edges.drain(..) {
            let changed = match &mut facts[next] {
                Some(known) => merge(known, &fact, next <= block),
                unreached => unreached.replace(fact).is_none(),
            };
            if changed {
                pending.insert(next);
            }
        }
    }
    facts
}

/// The start of a forward analysis: a fact for the first of `count` blocks.
pub fn from_entry<F>(count: usize, fact: F) -> Vec<Option<F>> {
    std::iter::once(Some(fact)).chain(std::iter::repeat_with(|| None)).take(count).collect()
}
