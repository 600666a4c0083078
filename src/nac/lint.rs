//! Warnings for valid programs: unused names and code that cannot run.

use super::ast::*;
use crate::graph::reachable;
use crate::source::{Log, quote};

pub fn lint(program: &Program, log: &Log) {
    let mut used = vec![false; program.vars.len()];
    let mut places = vec![0; program.labels.len()];
    for procedure in &program.procs {
        let body = &procedure.body;
        for (at, instr) in body.iter().enumerate() {
            instr.mentions().for_each(|var| used[var.index()] = true);
            if let Op::Label(label) = instr.op {
                places[label.index()] = at;
            }
        }
        let live = reachable(body.len(), [0], |at| {
            let op = body[at].op;
            op.targets().map(|label| places[label.index()]).chain(op.continues().then_some(at + 1))
        });
        for stretch in live.iter().zip(body).collect::<Vec<_>>().split(|(live, _)| **live) {
            if let Some((_, first)) =
                stretch.iter().find(|(_, instr)| !matches!(instr.op, Op::Label(_)))
            {
                log.warning(first.span, "this code is unreachable");
            }
        }
    }
    for (var, _) in program.vars.iter().zip(used).filter(|(_, used)| !used) {
        log.warning(
            var.span,
            format!(
                "unused {} {}",
                if var.is_param() { "argument" } else { "variable" },
                quote(&var.name)
            ),
        );
    }
    if let Some(root) = program.root {
        let called = program.call_graph().reachable([root.index()]);
        for (procedure, _) in program.procs.iter().zip(called).filter(|(_, called)| !called) {
            log.warning(
                procedure.span,
                format!("unused procedure {}: no call can reach it", quote(&procedure.name)),
            );
        }
    }
}
