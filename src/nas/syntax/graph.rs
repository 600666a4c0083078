//! Where control goes in a NAS program.

use fixedbitset::FixedBitSet;

use super::ast::*;
use crate::flow::{Control, Graph};
use crate::source::Span;

impl Program {
    /// The graph of the whole program. A call stays inside its block, and its target starts one.
    pub fn graph(&self) -> Graph {
        Graph::new(self.code.len(), self.targets().ones(), |at| {
            match self.code[at].op {
                Op::Jump(_) | Op::JumpIf(..) | Op::Return | Op::End(_) => {
                    Control::To(self.successors(at).collect())
                }
                _ => Control::Next,
            }
        })
    }

    /// Where control can go after an instruction. A call both enters and comes back.
    pub fn successors(&self, at: usize) -> impl Iterator<Item = usize> + use<> {
        let op = self.code[at].op;
        let target = op.label().map(|label| self.target(label));
        target.into_iter().chain(op.continues().then_some(at + 1))
    }

    /// The instructions that are jumped to or called. The end of the code can be one.
    pub fn targets(&self) -> FixedBitSet {
        let mut targets = FixedBitSet::with_capacity(self.code.len() + 1);
        for instr in &self.code {
            if let Some(label) = instr.op.label() {
                targets.insert(self.target(label));
            }
        }
        targets
    }

    /// Makes new labels for code whose old ones stand at `places`: one for each instruction that is
    /// jumped to, numbered from the top.
    pub fn relabel(&mut self, places: &[usize]) {
        let mut used: Vec<usize> = self
            .code
            .iter()
            .filter_map(|instr| instr.op.label())
            .map(|label| places[label.index()])
            .collect();
        used.sort_unstable();
        used.dedup();
        for instr in &mut self.code {
            if let Op::Jump(label) | Op::JumpIf(_, label) | Op::Call(label, _) = &mut instr.op {
                *label = LabelId::new(used.partition_point(|&at| at < places[label.index()]));
            }
        }
        self.labels.clear();
        for (number, at) in (0..).zip(used) {
            let span = self.code.get(at).map_or(Span::NONE, |instr| instr.span);
            self.labels.push(Label { number, at, span });
        }
    }
}
