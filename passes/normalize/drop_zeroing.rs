//! Drops the instructions that set a variable to 0 while it still has the 0 that it started with.
//!
//! A TAC variable starts unset, so a TAC program must clear it. A NAC variable starts at 0.
//!
//! ```text
//! localvar s32 k;                 localvar s32 k;
//! k <= ldc 0;            =>       k <= add k, n;
//! k <= add k, n;
//! ```

use rustc_hash::FxHashSet;

use crate::nac::ast::*;
use crate::passes::toolkit::parallel::for_each_procedure;
use crate::passes::toolkit::prune;

pub fn run(program: &mut Program) {
    let calls = program.call_graph();
    let needless = for_each_procedure(program, |id| {
        let starts_the_run = program.root == Some(id) && !calls.recurs(id);
        needless_zeroing(program, id, starts_the_run)
    });
    for (procedure, needless) in program.procs.iter_mut().zip(needless) {
        if !needless.is_empty() {
            prune::instructions(&mut procedure.body, |at| !needless.contains(&at));
        }
    }
    prune::variables(program);
}

/// Looks only at the opening instructions: those before the first label and the first call.
fn needless_zeroing(program: &Program, id: ProcId, starts_the_run: bool) -> FxHashSet<usize> {
    let starts_at_zero = |var: &Var| {
        let is_fresh = match var.role {
            Role::In => false,
            Role::Global => starts_the_run,
            Role::Out | Role::Local | Role::Undeclared => true,
        };
        is_fresh && var.init.is_empty()
    };
    let mut written = FxHashSet::default();
    let mut needless = FxHashSet::default();
    for (at, instr) in program.procs[id].body.iter().enumerate() {
        if matches!(instr.op, Op::Label(_) | Op::Call(_)) {
            break;
        }
        if instr.op == Op::Convert(Ldc)
            && instr.ins[0] == Operand::Int(0)
            && starts_at_zero(&program.vars[instr.outs[0]])
            && !written.contains(&instr.outs[0])
        {
            needless.insert(at);
        } else {
            written.extend(instr.outs.iter().copied());
        }
    }
    needless
}
