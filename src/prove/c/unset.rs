//! Reading a local of C that has no value is undefined. NAC's locals start at 0, so the model must
//! refuse a function in which that could happen on any path.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Read;
use crate::flow::reachable;
use crate::nac::ast::{Instr, LabelId, VarId};
use crate::prove::Obstacle;

/// A local, and the instructions from its declaration to the end of its block.
pub struct Lifetime {
    pub var: VarId,
    pub instrs: Range<usize>,
}

/// The `results` are read at the function's end.
pub fn check(code: &[Instr], lifetimes: &[Lifetime], results: &[VarId]) -> Read {
    let mut labels: FxHashMap<LabelId, usize> = FxHashMap::default();
    for (at, instr) in code.iter().enumerate() {
        labels.extend(instr.op.label().map(|label| (label, at)));
    }
    let successors = |at: usize| -> Vec<usize> {
        let Some(instr) = code.get(at) else {
            return Vec::new();
        };
        let targets = instr.op.targets().map(|target| labels[&target]);
        targets
            .chain(instr.op.continues().then_some(at + 1))
            .collect()
    };
    let live = reachable(code.len() + 1, [0], successors);
    for Lifetime { var, instrs } in lifetimes {
        // It has no value at its declaration, nor wherever a jump comes into its block.
        let is_start = |at: &usize| *at == instrs.start || !instrs.contains(at);
        let sets = |at: usize| code.get(at).is_some_and(|instr| instr.outs.contains(var));
        let unset = reachable(code.len() + 1, live.ones().filter(is_start), |at| {
            if sets(at) { Vec::new() } else { successors(at) }
        });
        let reads = |at: usize| match code.get(at) {
            Some(instr) => instr.inputs().any(|input| input == *var),
            None => results.contains(var),
        };
        if unset.ones().any(reads) {
            return Err(Obstacle::Unsupported(
                "a variable of C that may be read before it is set",
            ));
        }
    }
    Ok(())
}
