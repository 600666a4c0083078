//! Warnings for valid programs: unused names and code that cannot run.

use crate::base::ids::{IndexVec, table};
use crate::flow::Calls;
use crate::nac::ast::*;
use crate::source::{Log, quote};

pub fn lint(program: &Program, log: &Log) {
    for procedure in &program.procs {
        unreachable_code(procedure, log);
    }
    unused_variables(program, log);
    if let Some(root) = program.root {
        let is_called = program.call_graph().reachable([root]);
        for (id, procedure) in program.procs.iter_enumerated() {
            if !is_called[id] {
                let name = quote(&procedure.name);
                log.warning(
                    procedure.span,
                    format!("unused procedure {name}: no call can reach it"),
                );
            }
        }
    }
}

/// Warns once at the start of each stretch.
fn unreachable_code(procedure: &Procedure, log: &Log) {
    let can_run = procedure.graph(Calls::StayInside).reachable_instrs();
    let mut has_warned = false;
    for (at, instr) in procedure.body.iter().enumerate() {
        if can_run[at] {
            has_warned = false;
        } else if !has_warned && instr.op.label().is_none() {
            log.warning(instr.span, "this code is unreachable");
            has_warned = true;
        }
    }
}

fn unused_variables(program: &Program, log: &Log) {
    let mut is_used: IndexVec<VarId, bool> = table(program.vars.len(), false);
    for var in program.instrs().flat_map(Instr::mentions) {
        is_used[var] = true;
    }
    for (id, var) in program.vars.iter_enumerated() {
        if !is_used[id] && !var.name.starts_with('_') {
            let kind = if var.is_param() {
                "argument"
            } else {
                "variable"
            };
            log.warning(var.span, format!("unused {kind} {}", quote(&var.name)));
        }
    }
}
