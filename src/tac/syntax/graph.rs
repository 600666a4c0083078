//! Where control goes in a TAC program.

use fixedbitset::FixedBitSet;

use super::ast::*;
use crate::flow::{Calls, Control, Graph, reachable};

impl Program {
    /// The graph of the whole program. Every label starts a block.
    pub fn graph(&self, calls: Calls) -> Graph {
        let labels = self.labels.iter().map(|label| label.at);
        Graph::new(self.code.len(), labels, |at| {
            let op = &self.code[at].op;
            let is_closing_call = calls == Calls::EndBlocks && op.callee().is_some();
            if op.continues() && op.target().is_none() && !is_closing_call {
                return Control::Next;
            }
            Control::To(self.successors(at).collect())
        })
    }

    /// The instructions that can come after one within its routine. The length of the code stands
    /// for running off its end.
    pub fn successors(&self, at: usize) -> impl Iterator<Item = usize> + use<> {
        let op = &self.code[at].op;
        let target = op.target().map(|label| self.labels[label].at);
        target.into_iter().chain(op.continues().then_some(at + 1))
    }

    /// As [`Self::successors`], and for a call also the start of the routine that it calls.
    pub fn successors_and_callee(&self, at: usize) -> impl Iterator<Item = usize> + use<> {
        let callee = self.code[at].op.callee().map(|label| self.labels[label].at);
        self.successors(at).chain(callee)
    }

    /// The instructions that a run can get to.
    pub fn reachable_instrs(&self) -> FixedBitSet {
        reachable(self.code.len(), [self.labels[self.main].at], |at| {
            self.successors_and_callee(at)
        })
    }

    /// Marks `main`, and each label that is called.
    pub fn entries(&self) -> FixedBitSet {
        let mut entries = FixedBitSet::with_capacity(self.labels.len());
        entries.insert(self.main.index());
        entries.extend(
            self.code
                .iter()
                .filter_map(|instr| instr.op.callee())
                .map(LabelId::index),
        );
        entries
    }
}
