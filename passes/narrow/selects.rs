//! Rewrites the instructions that choose between values as jumps, and `divrem` as two divisions.
//!
//! ```text
//! z <= max x, y;     =>     S_1, S_2 <= jmpgt x, y;
//!                         S_1:  z <= mov x;  S_3 <= jmpun;
//!                         S_2:  z <= mov y;
//!                         S_3:
//! ```

use crate::nac::ast::*;
use crate::passes::nac::build::{Builder, rewrite_where};
use crate::relation::Relation;

pub fn run(program: &mut Program) {
    let wanted = |_: &Program, instr: &Instr| {
        matches!(instr.op, Op::Mux(_) | Op::Min | Op::Max | Op::Abs | Op::DivRem | Op::Mod)
    };
    rewrite_where(program, wanted, lower);
}

fn lower(b: &mut Builder, instr: Instr) {
    let (to, ins) = (instr.outs[0], &instr.ins);
    let is_unsigned = |input: usize| !b.program.input_type(&instr, input).signed();
    let (relation, yes, no) = match instr.op {
        Op::Mux(relation) => (relation, 2, 3),
        Op::Min => (Relation::Lt, 0, 1),
        Op::Max => (Relation::Gt, 0, 1),
        Op::Abs if is_unsigned(0) => return b.mov(to, ins[0].clone()),
        Op::Abs => {
            return b.either(ins[0].clone(), Relation::Lt, 0, |b, negative| {
                b.emit(if negative { Op::Neg } else { Op::Mov }, &[to], ins)
            });
        }
        Op::Mod if is_unsigned(0) && is_unsigned(1) => return b.emit(Op::Rem, &[to], ins),
        // NAS has a short form for this one, which is also how it wraps to an unsigned type.
        Op::Mod if matches!(ins[1].int(), Some(1..=0x4000_0000_0000_0000)) => return b.keep(instr),
        Op::Mod => return modulo(b, to, ins),
        _ => return split_divrem(b, &instr),
    };
    b.either(ins[0].clone(), relation, ins[1].clone(), |b, holds| {
        b.mov(to, ins[if holds { yes } else { no }].clone())
    });
}

/// The quotient may overwrite an operand, so the remainder is taken first.
pub fn split_divrem(b: &mut Builder, instr: &Instr) {
    let remainder = b.value(b.ty(instr.outs[1]), Op::Rem, &instr.ins);
    b.emit(Op::Div, &instr.outs[..1], &instr.ins);
    b.mov(instr.outs[1], remainder);
}

/// `mod` is `rem`, plus the divisor if their signs differ.
fn modulo(b: &mut Builder, to: VarId, ins: &[Operand]) {
    let (rest, divisor) = (b.value(Type::S64, Op::Rem, ins), ins[1].clone());
    b.either(divisor.clone(), Relation::Lt, 0, |b, negative| {
        b.when(rest, if negative { Relation::Gt } else { Relation::Lt }, 0, |b| {
            b.set(rest, Op::Add, rest, divisor.clone())
        });
    });
    b.mov(to, rest);
}
