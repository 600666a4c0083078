//! Drops what a pass has left unused.

use crate::base::ids::{IndexVec, table};
use crate::nac::ast::*;

/// Drops the procedures that the root cannot reach, if there is a root.
pub fn procedures(program: &mut Program) {
    let Some(root) = program.root else { return };
    let is_reached = program.call_graph().reachable([root]);
    let mut new_ids: IndexVec<ProcId, ProcId> = IndexVec::new();
    for (id, procedure) in std::mem::take(&mut program.procs).into_iter_enumerated() {
        new_ids.push(program.procs.next_idx());
        if is_reached[id] {
            program.procs.push(procedure);
        }
    }
    program.root = Some(new_ids[root]);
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

/// Drops the globals and locals that no instruction mentions.
pub fn variables(program: &mut Program) {
    let mut is_used: IndexVec<VarId, bool> = table(program.vars.len(), false);
    for var in program.instrs().flat_map(Instr::mentions) {
        is_used[var] = true;
    }
    program.globals.retain(|&var| is_used[var]);
    for procedure in &mut program.procs {
        procedure.locals.retain(|&var| is_used[var]);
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
