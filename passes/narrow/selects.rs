//! Rewrites the instructions that choose between values as jumps, and `divrem` as two divisions.
//!
//! ```text
//! z <= max x, y;     =>     S_1, S_2 <= jmpgt x, y;
//!                         S_1:  z <= mov x;  S_3 <= jmpun;
//!                         S_2:  z <= mov y;
//!                         S_3:
//! ```

use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};

/// The largest modulus of NAS's short form of `mod`, which adds the modulus to a remainder.
const LARGEST_MODULUS: i64 = 1 << 62;

pub fn run(program: &mut Program) {
    let wanted = |_: &Program, instr: &Instr| {
        matches!(
            instr.op,
            Op::Mux(_)
                | Op::Arithmetic(Min | Max)
                | Op::Unary(Abs)
                | Op::DivRem
                | Op::Arithmetic(Mod)
        )
    };
    rewrite_where(program, wanted, lower);
}

fn lower(b: &mut Builder, instr: Instr) {
    let to = instr.outs[0];
    let ins = &instr.ins;
    let is_unsigned = |input: usize| !b.program.input_type(&instr, input).signed();
    match instr.op {
        Op::Mux(relation) => select(b, &instr, relation, &ins[2], &ins[3]),
        Op::Arithmetic(Min) => select(b, &instr, Relation::Lt, &ins[0], &ins[1]),
        Op::Arithmetic(Max) => select(b, &instr, Relation::Gt, &ins[0], &ins[1]),
        Op::Unary(Abs) if is_unsigned(0) => b.mov(to, ins[0].clone()),
        Op::Unary(Abs) => b.either(ins[0].clone(), Relation::Lt, 0, |b, is_negative| {
            b.emit(
                if is_negative {
                    Op::Unary(Neg)
                } else {
                    Op::Convert(Mov)
                },
                &[to],
                ins,
            );
        }),
        Op::Arithmetic(Mod) if is_unsigned(0) && is_unsigned(1) => b.emit(Rem, &[to], ins),
        // NAS has a short form for this one, which is also how it wraps to an unsigned type.
        Op::Arithmetic(Mod) if matches!(ins[1].int(), Some(1..=LARGEST_MODULUS)) => b.keep(instr),
        Op::Arithmetic(Mod) => modulo(b, to, ins),
        Op::DivRem => b.split_divrem(&instr),
        _ => unreachable!("no other instruction is wanted"),
    }
}

/// Compares an instruction's first two inputs, and gives its result the value `yes` or `no`.
fn select(b: &mut Builder, instr: &Instr, relation: Relation, yes: &Operand, no: &Operand) {
    b.either(
        instr.ins[0].clone(),
        relation,
        instr.ins[1].clone(),
        |b, holds| {
            b.mov(instr.outs[0], if holds { yes.clone() } else { no.clone() });
        },
    );
}

/// `mod` is `rem`, plus the divisor if their signs differ.
fn modulo(b: &mut Builder, to: VarId, ins: &[Operand]) {
    let remainder = b.value(Type::S64, Rem, ins);
    let divisor = &ins[1];
    b.either(divisor.clone(), Relation::Lt, 0, |b, is_negative| {
        let has_other_sign = if is_negative {
            Relation::Gt
        } else {
            Relation::Lt
        };
        b.when(remainder, has_other_sign, 0, |b| {
            b.set(remainder, Add, remainder, divisor.clone())
        });
    });
    b.mov(to, remainder);
}
