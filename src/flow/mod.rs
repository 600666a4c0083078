//! Control flow and dataflow, for any language: one graph of basic blocks, one solver, and the
//! lattices that more than one analysis uses.
//!
//! Every analysis takes time in proportion to the size of a procedure, because the facts at any one
//! point are bounded. Forgetting a fact is always safe.

mod calls;
mod cutter;
pub mod facts;
mod graph;
pub mod interval;
pub mod liveness;
pub mod loops;
pub mod ranges;
pub mod solver;

pub use calls::CallGraph;
pub use cutter::Cutter;
pub use graph::{BlockId, Calls, Control, Graph};

use fixedbitset::FixedBitSet;

/// The nodes that `next` leads to from `roots`. Nodes from `count` up are ignored.
pub fn reachable<I: IntoIterator<Item = usize>>(
    count: usize,
    roots: impl IntoIterator<Item = usize>,
    next: impl Fn(usize) -> I,
) -> FixedBitSet {
    let mut seen = FixedBitSet::with_capacity(count);
    let mut worklist: Vec<usize> = roots.into_iter().collect();
    while let Some(node) = worklist.pop() {
        if node < count && !seen.contains(node) {
            seen.insert(node);
            worklist.extend(next(node));
        }
    }
    seen
}
