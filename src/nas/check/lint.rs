//! Warnings for valid programs: unused labels and code that cannot run.

use rustc_hash::FxHashSet;

use crate::nas::ast::{LabelId, Program};
use crate::source::Log;

pub fn lint(program: &Program, log: &Log) {
    let used: FxHashSet<LabelId> = program
        .code
        .iter()
        .filter_map(|instr| instr.op.label())
        .collect();
    for (id, label) in program.labels.iter_enumerated() {
        if !used.contains(&id) {
            log.warning(label.span, format!("unused label `{label}`"));
        }
    }
    super::routines::lint(program, log);
    let can_run = program.reachable_instrs();
    for at in 1..program.code.len() {
        if can_run[at - 1] && !can_run[at] {
            log.warning(program.code[at].span, "this code is unreachable");
        }
    }
}
