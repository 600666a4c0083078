//! The control-flow graph: a list of instructions divided into basic blocks.
//!
//! The graph knows nothing of any language. A language says where control goes after each of its
//! instructions, and gets back blocks that name ranges of them.

use std::ops::{Index, Range};

use fixedbitset::FixedBitSet;

use smallvec::SmallVec;

use super::loops::Loops;
use crate::base::ids::{IndexVec, id};

id!(BlockId);

/// Where control can go after one instruction.
pub enum Control {
    /// On to the next instruction, in the same block unless something jumps there.
    Next,
    /// To one of these instructions, which ends the block. For a conditional jump, the first is
    /// where it goes when it is taken. The length of the code stands for running off its end.
    To(SmallVec<[usize; 2]>),
}

/// Whether a call ends its block, as an analysis that looks into callees needs. Either way, the
/// graph has no edge to the callee.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Calls {
    EndBlocks,
    StayInside,
}

#[derive(Clone)]
pub struct Block {
    pub instrs: Range<usize>,
    pub successors: SmallVec<[BlockId; 4]>,
    pub predecessors: SmallVec<[BlockId; 4]>,
}

/// The first block is the entry. The last is empty, and stands for running off the end of the code.
#[derive(Clone)]
pub struct Graph {
    blocks: IndexVec<BlockId, Block>,
}

impl Graph {
    pub const ENTRY: BlockId = BlockId::from_raw_unchecked(0);

    /// The blocks of `length` instructions, in order. A block also starts at each of the `entries`.
    pub fn new(
        length: usize,
        entries: impl IntoIterator<Item = usize>,
        control: impl Fn(usize) -> Control,
    ) -> Self {
        // A leader is the first instruction of a block.
        let mut leaders = FixedBitSet::with_capacity(length + 1);
        leaders.extend(entries.into_iter().chain([0, length]));
        let mut jumps = Vec::new();
        for at in 0..length {
            if let Control::To(targets) = control(at) {
                leaders.insert(at + 1);
                leaders.extend(targets.iter().copied());
                jumps.push((at, targets));
            }
        }
        let mut jumps = jumps.iter().peekable();
        let mut starts = Vec::with_capacity(leaders.count_ones(..));
        starts.extend(leaders.ones());
        let mut block_at = vec![Self::ENTRY; length + 1];
        for (block, &start) in starts.iter().enumerate() {
            block_at[start] = BlockId::new(block);
        }
        let mut blocks = IndexVec::with_capacity(starts.len());
        for pair in starts.windows(2) {
            let (start, end) = (pair[0], pair[1]);
            let mut successors = SmallVec::new();
            if let Some((_, targets)) = jumps.next_if(|(at, _)| at + 1 == end) {
                for &target in targets {
                    successors.push(block_at[target]);
                }
            } else {
                successors.push(block_at[end]);
            }
            blocks.push(Block {
                instrs: start..end,
                successors,
                predecessors: SmallVec::new(),
            });
        }
        blocks.push(Block {
            instrs: length..length,
            successors: SmallVec::new(),
            predecessors: SmallVec::new(),
        });
        Self::with_predecessors(blocks)
    }

    pub(super) fn with_predecessors(mut blocks: IndexVec<BlockId, Block>) -> Self {
        for block in blocks.indices() {
            for edge in 0..blocks[block].successors.len() {
                let next = blocks[block].successors[edge];
                blocks[next].predecessors.push(block);
            }
        }
        Self { blocks }
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = BlockId> + use<> {
        (0..self.len()).map(BlockId::new)
    }

    /// Its nodes are the numbers of the blocks.
    pub fn loops(&self) -> Loops {
        let successors = |block: BlockId| {
            self[block]
                .successors
                .iter()
                .map(|next| next.index())
                .collect()
        };
        Loops::new(&self.ids().map(successors).collect::<Vec<Vec<usize>>>())
    }

    pub fn exit(&self) -> BlockId {
        self.blocks.last_idx()
    }

    /// The block that holds an instruction, in a graph whose blocks are in the order of the code.
    pub fn block_of(&self, at: usize) -> BlockId {
        BlockId::new(
            self.blocks
                .raw
                .partition_point(|block| block.instrs.start <= at)
                - 1,
        )
    }

    /// Marks the instructions that control can reach from the entry.
    pub fn reachable_instrs(&self) -> FixedBitSet {
        let next = |block: usize| {
            self.blocks[block]
                .successors
                .iter()
                .map(|next| next.index())
        };
        let mut instrs = FixedBitSet::with_capacity(self[self.exit()].instrs.end);
        for block in super::reachable(self.len(), [Self::ENTRY.index()], next).ones() {
            instrs.insert_range(self.blocks[block].instrs.clone());
        }
        instrs
    }
}

impl Default for Graph {
    /// The graph of no code.
    fn default() -> Self {
        Self::new(0, [], |_| Control::Next)
    }
}

impl Block {
    /// Its last instruction. The last block of a graph has none.
    pub fn last(&self) -> Option<usize> {
        self.instrs.clone().next_back()
    }
}

impl Index<BlockId> for Graph {
    type Output = Block;

    fn index(&self, block: BlockId) -> &Block {
        &self.blocks[block]
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// A graph in which instruction `n` jumps to `jumps[n]`.
    pub fn of_jumps(jumps: &[&[usize]]) -> Graph {
        Graph::new(jumps.len(), [], |at| Control::To(jumps[at].into()))
    }

    #[test]
    fn blocks_start_at_targets_and_after_jumps() {
        let graph = Graph::new(5, [], |at| {
            if at == 3 {
                Control::To([1, 4].into())
            } else {
                Control::Next
            }
        });
        let ranges: Vec<_> = graph
            .ids()
            .map(|block| graph[block].instrs.clone())
            .collect();
        assert_eq!(ranges, [0..1, 1..4, 4..5, 5..5]);
        let body = graph.block_of(2);
        assert_eq!(graph[body].successors[..], [body, body + 1]);
        assert_eq!(graph[body].predecessors[..], [Graph::ENTRY, body]);
    }
}
