//! Cuts the graph of one routine out of that of a whole program.

use smallvec::SmallVec;

use super::graph::Block;
use super::{BlockId, Graph};
use crate::base::ids::{IndexVec, table};

pub struct Cutter<'g> {
    whole: &'g Graph,
    /// Each block's number in the routine that is being cut. One table serves all the routines, so
    /// that each costs only as much as it is long.
    numbers: IndexVec<BlockId, Option<BlockId>>,
}

impl<'g> Cutter<'g> {
    pub fn new(whole: &'g Graph) -> Self {
        Self {
            whole,
            numbers: table(whole.len(), None),
        }
    }

    /// The block that starts at `entry`, then the others that it can reach in the order of the code,
    /// and the last block.
    pub fn routine(&mut self, entry: usize) -> Graph {
        let whole = self.whole;
        let mut members = Vec::new();
        let mut worklist = vec![whole.exit(), whole.block_of(entry)];
        while let Some(block) = worklist.pop() {
            if self.numbers[block].replace(Graph::ENTRY).is_none() {
                members.push(block);
                worklist.extend(&whole[block].successors);
            }
        }
        members[1..].sort_unstable();
        for (number, &block) in members.iter().enumerate() {
            self.numbers[block] = Some(BlockId::new(number));
        }
        let blocks = members
            .iter()
            .map(|&block| self.renumbered(block))
            .collect();
        for block in members {
            self.numbers[block] = None;
        }
        Graph::with_predecessors(blocks)
    }

    fn renumbered(&self, block: BlockId) -> Block {
        let mut successors = SmallVec::new();
        for &next in &self.whole[block].successors {
            successors.push(self.numbers[next].expect("a member leads only to members"));
        }
        Block {
            instrs: self.whole[block].instrs.clone(),
            successors,
            predecessors: SmallVec::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::flow::graph::tests::of_jumps;

    #[test]
    fn a_routine_has_its_entry_first_and_only_what_it_reaches() {
        let whole = of_jumps(&[&[], &[1], &[0, 3], &[2]]);
        let mut cutter = Cutter::new(&whole);
        let mut starts = |entry| {
            let routine = cutter.routine(entry);
            Vec::from_iter(routine.ids().map(|block| routine[block].instrs.start))
        };
        assert_eq!(starts(2), [2, 0, 3, 4]);
        assert_eq!(starts(3), [3, 0, 2, 4]);
        assert_eq!(starts(1), [1, 4]);
    }
}
