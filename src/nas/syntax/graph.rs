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
        let mut is_used = FixedBitSet::with_capacity(self.code.len() + 1);
        for label in self.code.iter().filter_map(|instr| instr.op.label()) {
            is_used.insert(places[label.index()]);
        }
        self.labels.clear();
        let mut label_at = vec![LabelId::default(); self.code.len() + 1];
        for (number, at) in (0..).zip(is_used.ones()) {
            let span = self.code.get(at).map_or(Span::NONE, |instr| instr.span);
            label_at[at] = self.labels.push(Label { number, at, span });
        }
        for instr in &mut self.code {
            if let Op::Jump(label) | Op::JumpIf(_, label) | Op::Call(label, _) = &mut instr.op {
                *label = label_at[places[label.index()]];
            }
        }
    }

    /// The instructions that a run can get to.
    pub fn reachable_instrs(&self) -> FixedBitSet {
        let mut can_run = FixedBitSet::with_capacity(self.code.len());
        let mut worklist = vec![0];
        while let Some(start) = worklist.pop() {
            for (at, instr) in self.code.iter().enumerate().skip(start) {
                if can_run.put(at) {
                    break;
                }
                if let Some(label) = instr.op.label() {
                    worklist.push(self.target(label));
                }
                if !instr.op.continues() {
                    break;
                }
            }
        }
        can_run
    }

    /// Drops the instructions that no run can reach, and the labels and headings that go with them.
    pub fn drop_unreachable(&mut self) {
        let can_run = self.reachable_instrs();
        if can_run.is_full() {
            return;
        }
        let mut moved_to = Vec::with_capacity(self.code.len() + 1);
        let mut kept = 0;
        for at in 0..=self.code.len() {
            moved_to.push(kept);
            if at < self.code.len() && can_run[at] {
                self.code[kept] = self.code[at];
                kept += 1;
            }
        }
        self.code.truncate(kept);
        self.headings.retain(|heading| can_run[heading.at]);
        for heading in &mut self.headings {
            heading.at = moved_to[heading.at];
        }
        let places: Vec<usize> = self.labels.iter().map(|label| moved_to[label.at]).collect();
        self.relabel(&places);
    }
}
