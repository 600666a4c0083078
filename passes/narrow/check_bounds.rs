//! Writes out the bounds check that `load` and `store` imply, since NAS has none of its own.
//!
//! ```text
//! x <= load a, i;     =>     (trap unless 0 <= i < 100)  x <= load a, i;
//! ```

use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::rewrite_where;

pub fn run(program: &mut Program) {
    let is_access = |_: &Program, instr: &Instr| instr.array().is_some();
    rewrite_where(program, is_access, |b, instr| {
        let array = instr.array().expect("only accesses come here");
        let length = i64::from(b.program.vars[array].length());
        b.require_within(&instr.ins[1], 0, length, TrapKind::OutOfBounds);
        b.keep(instr);
    });
}
