//! The control-flow graph of a procedure, and which of its variables are live.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::ast::*;
use crate::flow::liveness::{Access, Liveness};
use crate::flow::{BlockId, Calls, Control, Graph};

impl Procedure {
    /// Its last block stands for the return. Every label starts a block.
    pub fn graph(&self, calls: Calls) -> Graph {
        // In a long procedure, a sorted list stays in the cache better than a hash table.
        let mut places: Vec<(LabelId, usize)> = Vec::new();
        for (at, instr) in self.body.iter().enumerate() {
            if let Op::Label(label) = instr.op {
                places.push((label, at));
            }
        }
        places.sort();
        let place = |label: LabelId| {
            let found = places.binary_search_by_key(&label, |&(own, _)| own);
            places[found.expect("a jump stays in its procedure")].1
        };
        Graph::new(
            self.body.len(),
            places.iter().map(|&(_, at)| at),
            |at| match self.body[at].op {
                Op::Jump(target) => Control::To(SmallVec::from_slice(&[place(target)])),
                Op::Branch(_, yes, Some(no)) => Control::To([place(yes), place(no)].into()),
                Op::Branch(_, yes, None) => Control::To([place(yes), at + 1].into()),
                Op::Call(_) if calls == Calls::EndBlocks => {
                    Control::To(SmallVec::from_slice(&[at + 1]))
                }
                Op::Exit | Op::Trap(_) => Control::To(SmallVec::new()),
                _ => Control::Next,
            },
        )
    }

    pub fn blocks_of_labels(&self, graph: &Graph) -> FxHashMap<LabelId, BlockId> {
        let mut blocks = FxHashMap::default();
        for (at, instr) in self.body.iter().enumerate() {
            blocks.extend(instr.op.label().map(|label| (label, graph.block_of(at))));
        }
        blocks
    }

    pub fn instrs(&self, graph: &Graph, block: BlockId) -> &[Instr] {
        &self.body[graph[block].instrs.clone()]
    }
}

impl Program {
    /// The liveness of the scalars that are `wanted`. The return reads the `out` arguments.
    pub fn liveness(
        &self,
        id: ProcId,
        graph: &Graph,
        wanted: impl Fn(VarId) -> bool,
    ) -> Liveness<VarId> {
        Liveness::new(graph, |block, accesses| {
            for instr in self.procs[id].instrs(graph, block) {
                for var in instr.reads() {
                    if wanted(var) {
                        accesses.push(Access::Read(var));
                    }
                }
                for &var in &instr.outs {
                    if wanted(var) {
                        accesses.push(Access::Write(var));
                    }
                }
            }
            if block == graph.exit() {
                let results = self.params(id, Role::Out).filter(|&var| wanted(var));
                accesses.extend(results.map(Access::Read));
            }
        })
    }
}
