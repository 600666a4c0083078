//! Rewrites what a signed cell would get wrong for a `u64`: comparing, dividing and shifting right.
//!
//! ```text
//! c <= setlt x, y;     =>     _t1 <= add x, 2^63;  _t2 <= add y, 2^63;  c <= setlt _t1, _t2;
//! ```

use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};
use crate::passes::toolkit::link::{Library, Runtime, UNSIGNED};
use crate::passes::toolkit::needs_order;

pub fn run(program: &mut Program, runtime: Runtime) {
    let mut library = Library::new(runtime, &[UNSIGNED]);
    rewrite_where(program, depends_on_sign, |b, instr| {
        lower(b, &mut library, &instr)
    });
}

fn depends_on_sign(program: &Program, instr: &Instr) -> bool {
    let is_u64 = |input: usize| program.input_type(instr, input) == Type::U64;
    if needs_order(instr.op) {
        is_u64(0) || is_u64(1)
    } else {
        instr.op == Op::Shift(Shr) && is_u64(0)
    }
}

fn lower(b: &mut Builder, library: &mut Library, instr: &Instr) {
    let x = b.cast(instr.ins[0].clone(), Type::S64);
    let y = b.cast(instr.ins[1].clone(), Type::S64);
    match (instr.op, instr.ins[1].int()) {
        (Op::Shift(Shr), Some(by @ 1..64)) => {
            // The sign that a signed shift brings in is wrapped away again.
            let shifted = b.binary(Type::int(false, 64 - by as u32), Shr, x, by);
            b.mov(instr.outs[0], shifted);
        }
        (op @ (Op::Shift(Shr) | Op::Arithmetic(Div | Rem)), _) => {
            let routine = format!("_unsigned_{}", op.mnemonic());
            let intrinsic = Intrinsic::Compute(op, Type::U64);
            let result = library.call_for(b, &routine, intrinsic, &[x.into(), y.into()]);
            b.mov(instr.outs[0], result);
        }
        (comparison, _) => {
            let x = b.binary(Type::S64, Add, x, i64::MIN);
            let y = b.binary(Type::S64, Add, y, i64::MIN);
            b.emit(comparison, &instr.outs, &[x.into(), y.into()]);
        }
    }
}
