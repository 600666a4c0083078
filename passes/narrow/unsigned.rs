//! Rewrites what a signed cell would get wrong for a `u64`: comparing, dividing and shifting right.
//!
//! ```text
//! c <= setlt x, y;     =>     _t1 <= add x, 2^63;  _t2 <= add y, 2^63;  c <= setlt _t1, _t2;
//! ```

use super::needs_order;
use crate::nac::ast::*;
use crate::passes::nac::build::rewrite_where;
use crate::passes::nac::link::{Library, UNSIGNED};

pub fn run(program: &mut Program) {
    let wanted = |program: &Program, instr: &Instr| {
        let inputs = if needs_order(instr.op) { 2 } else { usize::from(instr.op == Op::Shr) };
        (0..inputs).any(|input| program.input_type(instr, input) == Type::U64)
    };
    let mut library = Library::new(&[UNSIGNED]);
    rewrite_where(program, wanted, |b, instr| {
        let [x, y] = [0, 1].map(|input| Operand::from(b.cast(instr.ins[input].clone(), Type::S64)));
        match (instr.op, instr.ins[1].int()) {
            (Op::Shr, Some(by @ 1..64)) => {
                // The sign that a signed shift brings in is wrapped away again.
                let shifted = b.binary(Type::int(false, 64 - by as u32), Op::Shr, x, by);
                b.mov(instr.outs[0], shifted);
            }
            (Op::Shr, _) => {
                let shifted = library.call(b, "_unsigned_shr", &[x, y])[0];
                b.mov(instr.outs[0], shifted);
            }
            (Op::Div | Op::Rem, _) => {
                let results = library.call(b, "_unsigned_divide", &[x, y]);
                b.mov(instr.outs[0], results[usize::from(instr.op == Op::Rem)]);
            }
            (comparison, _) => {
                let moved = [x, y]
                    .map(|value| Operand::from(b.binary(Type::S64, Op::Add, value, i64::MIN)));
                b.emit(comparison, &instr.outs, &moved);
            }
        }
    });
}
