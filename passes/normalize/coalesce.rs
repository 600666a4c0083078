//! Lets an instruction write straight to the variable that its result was only going to be copied to.
//!
//! A pass that lowers one instruction into several finds it easier to work through temporaries.
//!
//! ```text
//! (_t1) <= _float_add (x, y, 10823);     =>     (z) <= _float_add (x, y, 10823);
//! z <= mov _t1;
//! ```

use rustc_hash::FxHashSet;

use crate::nac::ast::*;
use crate::passes::toolkit::prune;
use crate::passes::toolkit::temporaries::{Usage, is_temporary, only_readers};

pub fn run(program: &mut Program) {
    let vars = &program.vars;
    // The temporaries of TAC, which have no underscore, are the user's or stand for parts of an expression.
    let is_made_up = |id: VarId| {
        let var = &vars[id];
        var.role == Role::Local
            && !var.is_array()
            && var.name.starts_with('_')
            && is_temporary(&var.name)
    };
    for procedure in &mut program.procs {
        if !procedure.locals.iter().any(|&var| is_made_up(var)) {
            continue;
        }
        let body = &mut procedure.body;
        let usages: Vec<Usage<VarId>> = body
            .iter()
            .map(|instr| Usage::of(instr, is_made_up))
            .collect();
        let mut is_dropped = vec![false; body.len()];
        // Going backward takes a whole chain of copies.
        for (at, reader) in only_readers(&usages).into_iter().enumerate().rev() {
            if reader == Some(at + 1)
                && let (&[temporary], Op::Convert(Mov)) = (&body[at].outs[..], body[at + 1].op)
                && vars[temporary].ty == vars[body[at + 1].outs[0]].ty
                && body[at].op != Op::Bits(BitIns)
            {
                body[at].outs[0] = body[at + 1].outs[0];
                is_dropped[at + 1] = true;
            }
        }
        prune::instructions(body, |at| !is_dropped[at]);
        let is_used: FxHashSet<VarId> = body.iter().flat_map(Instr::mentions).collect();
        procedure
            .locals
            .retain(|&var| !is_made_up(var) || is_used.contains(&var));
    }
}
