//! Drops what a pass has left unused.

use super::parallel::for_each_procedure;
use crate::base::ids::{IndexVec, table};
use crate::flow::Calls;
use crate::nac::ast::*;
use crate::source::Span;

/// Drops the procedures that the root cannot reach, if there is a root.
pub fn procedures(program: &mut Program) {
    let Some(root) = program.root else { return };
    let is_reached = program.call_graph().reachable([root]);
    keep_procedures(program, &is_reached);
}

fn keep_procedures(program: &mut Program, is_reached: &IndexVec<ProcId, bool>) {
    if !is_reached.raw.contains(&false) {
        return;
    }
    let mut new_ids: IndexVec<ProcId, ProcId> = IndexVec::new();
    for (id, procedure) in std::mem::take(&mut program.procs).into_iter_enumerated() {
        new_ids.push(program.procs.next_idx());
        if is_reached[id] {
            program.procs.push(procedure);
        }
    }
    program.root = program.root.map(|root| new_ids[root]);
    for instr in program
        .procs
        .iter_mut()
        .flat_map(|procedure| &mut procedure.body)
    {
        if let Op::Call(callee) = &mut instr.op {
            *callee = new_ids[*callee];
        }
    }
}

/// Drops the support routines that the user's procedures no longer reach, and what only they used.
pub fn support(program: &mut Program) {
    let own = program
        .proc_ids()
        .filter(|&id| !program.procs[id].is_support());
    let is_reached = program.call_graph().reachable(own);
    keep_procedures(program, &is_reached);
    let is_used = used_variables(program);
    let vars = &program.vars;
    program
        .globals
        .retain(|&var| is_used[var] || vars[var].span != Span::RUNTIME);
}

fn used_variables(program: &Program) -> IndexVec<VarId, bool> {
    let mut is_used = table(program.vars.len(), false);
    for procedure in &program.procs {
        for instr in &procedure.body {
            for var in instr.mentions() {
                is_used[var] = true;
            }
        }
    }
    is_used
}

/// Drops the globals and locals that no instruction mentions.
pub fn variables(program: &mut Program) {
    let is_used = used_variables(program);
    program.globals.retain(|&var| is_used[var]);
    for procedure in &mut program.procs {
        procedure.locals.retain(|&var| is_used[var]);
    }
}

/// Drops the instructions that no run of their procedure can reach.
pub fn unreachable_code(program: &mut Program) {
    let is_reached = for_each_procedure(program, |id| {
        program.procs[id]
            .graph(Calls::StayInside)
            .reachable_instrs()
    });
    for (procedure, is_reached) in program.procs.iter_mut().zip(is_reached) {
        if !is_reached.is_full() {
            instructions(&mut procedure.body, |at| is_reached[at]);
        }
    }
}

/// Puts `_` before the name of each argument that no instruction mentions, to show that this is meant.
pub fn mark_unused_arguments(program: &mut Program) {
    if !program.vars.iter().any(Var::is_param) {
        return;
    }
    let is_used = used_variables(program);
    for (id, var) in program.vars.iter_mut_enumerated() {
        if var.is_param() && !is_used[id] && !var.name.starts_with('_') {
            var.name.insert(0, '_');
        }
    }
}

/// Keeps the instructions whose places in a body are `wanted`.
pub fn instructions(body: &mut Vec<Instr>, wanted: impl Fn(usize) -> bool) {
    let mut at = 0;
    body.retain(|_| {
        at += 1;
        wanted(at - 1)
    });
}
