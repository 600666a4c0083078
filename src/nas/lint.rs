//! Warnings for valid programs: unused labels and code that cannot run.

use super::ast::Program;
use crate::graph::reachable;
use crate::source::Log;

pub fn lint(program: &Program, log: &Log) {
    let mut used = vec![false; program.labels.len()];
    program
        .code
        .iter()
        .filter_map(|instr| instr.op.label())
        .for_each(|label| used[label.index()] = true);
    for (label, _) in program.labels.iter().zip(used).filter(|(_, used)| !used) {
        log.warning(label.span, format!("unused label `{label}`"));
    }
    let live = reachable(program.code.len(), [0], |at| program.successors(at));
    for at in (1..live.len()).filter(|&at| live[at - 1] && !live[at]) {
        log.warning(program.code[at].span, "this code is unreachable");
    }
}
