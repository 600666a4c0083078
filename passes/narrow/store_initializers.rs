//! Replaces the initializers of scalars, which the manual's NAC does not have, by instructions.
//!
//! Recursion is gone by now, so the root runs once and can set the globals.
//!
//! ```text
//! localvar u8 x_tag = 5;     =>     localvar u8 x_tag;  x_tag <= ldc 5;
//! ```

use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;

pub fn run(program: &mut Program) {
    for id in program.proc_ids() {
        let globals = if program.root == Some(id) {
            &program.globals[..]
        } else {
            &[]
        };
        let scalars: Vec<VarId> = globals
            .iter()
            .chain(&program.procs[id].locals)
            .copied()
            .filter(|&var| !program.vars[var].is_array())
            .collect();
        let mut b = Builder::new(program, id);
        for var in scalars {
            if let Some(value) = b.program.vars[var].init.pop() {
                b.keep(Instr::new(
                    Op::Convert(Ldc),
                    &[var],
                    &[value],
                    b.program.vars[var].span,
                ));
            }
        }
        b.rewrite(Builder::keep).finish();
    }
}
