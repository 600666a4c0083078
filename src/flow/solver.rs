//! The dataflow solver: a worklist algorithm that finds the fixed point of any [`Analysis`].

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;

use super::{BlockId, Graph};
use crate::base::ids::{IndexVec, table};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

/// A dataflow problem: a direction, a lattice of facts with its join, and a transfer function.
pub trait Analysis {
    type Fact: Clone;

    const DIRECTION: Direction = Direction::Forward;

    /// The transfer function: moves a fact from one end of a block to the other.
    fn transfer(&mut self, block: BlockId, fact: &mut Self::Fact);

    /// In a forward analysis, adds what is learnt when the conditional jump that ends a block is
    /// `taken` or not. Returns false if it cannot go that way.
    fn refine(&self, _block: BlockId, _taken: bool, _fact: &mut Self::Fact) -> bool {
        true
    }

    /// Weakens `known` until it also covers `other`, and says whether that changed it.
    fn join(&self, known: &mut Self::Fact, other: &Self::Fact) -> bool;

    /// The join along an edge that closes a loop. In a lattice with very long chains, this must take
    /// large steps so that the loop settles soon.
    fn widen(&self, known: &mut Self::Fact, other: &Self::Fact) -> bool {
        self.join(known, other)
    }
}

/// For each block, what holds where the analysis enters it. `None` marks a block that it never does.
pub type Solution<F> = IndexVec<BlockId, Option<F>>;

/// Solves an analysis in which `fact` holds at each of the `starts`.
pub fn solve<A: Analysis>(
    graph: &Graph,
    analysis: &mut A,
    starts: impl IntoIterator<Item = BlockId>,
    fact: A::Fact,
) -> Solution<A::Fact> {
    let is_forward = A::DIRECTION == Direction::Forward;
    let mut solution: Solution<A::Fact> = table(graph.len(), None);
    let mut worklist = Worklist::new(graph, A::DIRECTION);
    for block in starts {
        solution[block] = Some(fact.clone());
        worklist.insert(block);
    }
    while let Some(block) = worklist.pop() {
        let mut fact = solution[block]
            .clone()
            .expect("a block on the worklist has a fact");
        analysis.transfer(block, &mut fact);
        let neighbours = if is_forward {
            &graph[block].successors
        } else {
            &graph[block].predecessors
        };
        let is_conditional = is_forward && neighbours.len() == 2;
        let facts = std::iter::repeat_n(fact, neighbours.len());
        for (edge, (&next, mut fact)) in neighbours.iter().zip(facts).enumerate() {
            if is_conditional && !analysis.refine(block, edge == 0, &mut fact) {
                continue;
            }
            // Every cycle has an edge that goes against the order of the code.
            let closes_loop = if is_forward {
                next <= block
            } else {
                next >= block
            };
            let has_changed = match &mut solution[next] {
                Some(known) if closes_loop => analysis.widen(known, &fact),
                Some(known) => analysis.join(known, &fact),
                None => {
                    solution[next] = Some(fact);
                    true
                }
            };
            if has_changed {
                worklist.insert(next);
            }
        }
    }
    solution
}

/// The blocks that wait for a visit. They come out in the analysis's direction, so that a loop
/// settles before the code after it is visited.
///
/// One sweep goes over the whole graph. The few blocks that fall behind it go first.
struct Worklist {
    direction: Direction,
    is_waiting: FixedBitSet,
    /// How many blocks the sweep has passed.
    swept: usize,
    /// The places of the waiting blocks among those.
    behind: BTreeSet<usize>,
}

impl Worklist {
    fn new(graph: &Graph, direction: Direction) -> Self {
        Self {
            direction,
            is_waiting: FixedBitSet::with_capacity(graph.len()),
            swept: 0,
            behind: BTreeSet::new(),
        }
    }

    /// Turns a block's number into its place in the sweep, and back.
    fn in_order(&self, number: usize) -> usize {
        match self.direction {
            Direction::Forward => number,
            Direction::Backward => self.is_waiting.len() - 1 - number,
        }
    }

    fn insert(&mut self, block: BlockId) {
        let place = self.in_order(block.index());
        if place < self.swept {
            self.behind.insert(place);
        } else {
            self.is_waiting.insert(place);
        }
    }

    fn pop(&mut self) -> Option<BlockId> {
        let mut next = self.behind.pop_first();
        while next.is_none() && self.swept < self.is_waiting.len() {
            if self.is_waiting[self.swept] {
                next = Some(self.swept);
            }
            self.swept += 1;
        }
        Some(BlockId::new(self.in_order(next?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::flow::graph::tests::of_jumps;

    /// The most blocks that can have run so far, which a loop makes endless.
    struct Count;

    impl Analysis for Count {
        type Fact = u32;

        fn transfer(&mut self, _: BlockId, count: &mut u32) {
            *count = count.saturating_add(1);
        }

        fn join(&self, known: &mut u32, other: &u32) -> bool {
            let has_grown = other > known;
            *known = (*known).max(*other);
            has_grown
        }

        fn widen(&self, known: &mut u32, other: &u32) -> bool {
            other > known && self.join(known, &u32::MAX)
        }
    }

    #[test]
    fn paths_are_joined_and_loops_are_widened() {
        let graph = of_jumps(&[&[2, 1], &[2], &[3], &[3, 5], &[5]]);
        let solution = solve(&graph, &mut Count, [Graph::ENTRY], 0);
        assert_eq!(
            solution.raw,
            [
                Some(0),
                Some(1),
                Some(2),
                Some(u32::MAX),
                None,
                Some(u32::MAX)
            ]
        );
    }
}
