//! The basic blocks of a NAC procedure.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::liveness::{Access, Liveness};
use crate::nac::ast::*;

/// Blocks start at labels and end at jumps and calls. An empty last block stands for the return.
pub struct Blocks<'p> {
    body: &'p [Instr],
    pub ranges: Vec<Range<usize>>,
    /// For a conditional jump, first the block where the condition holds.
    pub successors: Vec<SmallVec<[usize; 2]>>,
}

impl<'p> Blocks<'p> {
    pub fn new(body: &'p [Instr]) -> Self {
        let mut ranges: Vec<Range<usize>> = Vec::new();
        let mut starts: FxHashMap<LabelId, usize> = FxHashMap::default();
        let mut start = 0;
        for (at, instr) in body.iter().enumerate() {
            if let Op::Label(label) = instr.op {
                ranges.extend((start < at).then_some(start..at));
                start = at;
                starts.insert(label, ranges.len());
            } else if !instr.op.continues() || matches!(instr.op, Op::Branch(..) | Op::Call(_)) {
                ranges.push(start..at + 1);
                start = at + 1;
            }
        }
        ranges.extend((start < body.len()).then_some(start..body.len()));
        let successors = |(block, range): (usize, &Range<usize>)| {
            let last = body[range.end - 1].op;
            last.targets()
                .map(|label| starts[&label])
                .chain(last.continues().then_some(block + 1))
                .collect()
        };
        let successors =
            ranges.iter().enumerate().map(successors).chain([SmallVec::new()]).collect();
        ranges.push(body.len()..body.len());
        Self { body, ranges, successors }
    }

    pub fn count(&self) -> usize {
        self.ranges.len()
    }

    pub fn instrs(&self, block: usize) -> &'p [Instr] {
        &self.body[self.ranges[block].clone()]
    }

    /// Each call, with the block that it ends.
    pub fn calls(&self) -> impl Iterator<Item = (usize, ProcId, &'p Instr)> {
        (0..self.count()).filter_map(|block| match self.instrs(block).last()? {
            call @ Instr { op: Op::Call(callee), .. } => Some((block, *callee, call)),
            _ => None,
        })
    }

    /// The liveness of the scalars that are `wanted`. The return reads the `out` arguments.
    pub fn liveness(
        &self,
        program: &Program,
        id: ProcId,
        wanted: impl Fn(VarId) -> bool,
    ) -> Liveness {
        Liveness::new(&self.successors, |block, note| {
            for instr in self.instrs(block) {
                instr.reads().filter(|&var| wanted(var)).for_each(|var| note(Access::Read(var.0)));
                instr
                    .outs
                    .iter()
                    .filter(|&&var| wanted(var))
                    .for_each(|var| note(Access::Write(var.0)));
            }
            if block + 1 == self.count() {
                program
                    .params(id, Role::Out)
                    .filter(|&var| wanted(var))
                    .for_each(|var| note(Access::Read(var.0)));
            }
        })
    }
}
