//! Drops what a pass has left unused.

use crate::nac::ast::*;

/// Drops the procedures that the root cannot reach, if there is a root.
pub fn procedures(program: &mut Program) {
    let Some(root) = program.root else { return };
    let reached = program.call_graph().reachable([root.index()]);
    let mut new_ids = Vec::new();
    for (procedure, reached) in std::mem::take(&mut program.procs).into_iter().zip(reached) {
        new_ids.push(ProcId::new(program.procs.len()));
        program.procs.extend(reached.then_some(procedure));
    }
    program.root = Some(new_ids[root.index()]);
    for instr in program.procs.iter_mut().flat_map(|procedure| &mut procedure.body) {
        if let Op::Call(callee) = &mut instr.op {
            *callee = new_ids[callee.index()];
        }
    }
}

/// Drops the globals and locals that no instruction mentions.
pub fn variables(program: &mut Program) {
    let mut used = vec![false; program.vars.len()];
    let instrs = program.procs.iter().flat_map(|procedure| &procedure.body);
    instrs.flat_map(Instr::mentions).for_each(|var| used[var.index()] = true);
    program.globals.retain(|var| used[var.index()]);
    program.procs.iter_mut().for_each(|procedure| procedure.locals.retain(|var| used[var.index()]));
}
