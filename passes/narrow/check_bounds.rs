//! Writes out the bounds check that `load` and `store` imply, since NAS has none of its own.
//!
//! ```text
//! x <= load a, i;     =>     (trap unless 0 <= i < 100)  x <= load a, i;
//! ```

use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::nac::build::rewrite_where;

pub fn run(program: &mut Program) {
    rewrite_where(
        program,
        |_, instr| matches!(instr.op, Op::Load | Op::Store),
        |b, instr| {
            let array = instr.mentions().find(|&var| b.program.vars[var].is_array());
            let length = array.map_or(0, |array| b.program.vars[array].length());
            b.require_within(&instr.ins[1], 0, i64::from(length), TrapKind::OutOfBounds);
            b.keep(instr);
        },
    );
}
