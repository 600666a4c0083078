//! What `lower-wide` does for a target that has routines for each wide type.
//!
//! Those take operands of one type and give a result of that type. So each instruction is done in the
//! narrowest type that gives its result rightly, and only a `mov` converts. A signed product of
//! two words stays, since it has a routine of its own.
//!
//! ```text
//! localvar u256 x;  localvar u512 whole;
//! whole <= mul x, x;     =>     _t1 <= mov x;  whole <= mul _t1, _t1;
//! ```

use super::input_types;
use super::wide::is_wide;
use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};
use crate::passes::toolkit::is_product_of_words;

/// More than any array's length, and more than any useful shift.
const FAR: i64 = i32::MAX as i64;

pub fn run(program: &mut Program) {
    if program.vars.iter().any(|var| var.ty.signed_bits() > 64) {
        rewrite_where(program, is_wide, lower);
    }
}

fn lower(b: &mut Builder, mut instr: Instr) {
    let types = input_types(b.program, &instr);
    let ins = &instr.ins;
    match instr.op {
        Op::Call(_) | Op::Convert(Mov | Ldc) => b.keep(instr),
        Op::Arithmetic(Mul) if is_product_of_words(b.program, &instr) => b.keep(instr),
        Op::Load | Op::Store => {
            instr.ins[1] = small(b, &instr.ins[1]);
            b.keep(instr);
        }
        Op::Io(Getc) => through(b, Type::S64, Op::Io(Getc), instr.outs[0], &[]),
        Op::Io(Putc) => {
            let byte = b.cast(ins[0].clone(), Type::U8);
            b.emit(Putc, &[], &[byte.into()]);
        }
        Op::Branch(..) => {
            let both = converted(b, ins, common(&types));
            b.emit(instr.op, &[], &both);
        }
        Op::Set(relation) => choose(b, &instr, relation, [&1.into(), &0.into()]),
        Op::Mux(relation) => choose(b, &instr, relation, [&ins[2], &ins[3]]),
        Op::Arithmetic(Min) => choose(b, &instr, Relation::Lt, [&ins[0], &ins[1]]),
        Op::Arithmetic(Max) => choose(b, &instr, Relation::Gt, [&ins[0], &ins[1]]),
        Op::Unary(Abs) => {
            let (to, value) = (instr.outs[0], b.cast(ins[0].clone(), types[0]));
            b.either(value, Relation::Lt, 0, |b, is_negative| {
                b.mov(to, value);
                if is_negative {
                    b.emit(Neg, &[to], &[to.into()]);
                }
            });
        }
        Op::Arithmetic(Div | Rem | Mod) | Op::DivRem => divide(b, &instr, &types),
        Op::Shift(Shl | Shr) => {
            let to = instr.outs[0];
            let ty = if instr.op == Op::Shift(Shl) {
                b.ty(to)
            } else {
                types[0]
            };
            let amount = small(b, &ins[1]);
            let value = b.cast(ins[0].clone(), ty);
            through(b, ty, instr.op, to, &[value.into(), amount]);
        }
        // The low bits of a sum or a product depend only on the low bits of its operands.
        Op::Arithmetic(Add | Sub | Mul) | Op::Unary(Neg) | Op::Logic(_) => {
            let ins = converted(b, ins, b.ty(instr.outs[0]));
            b.emit(instr.op, &instr.outs, &ins);
        }
        Op::Label(_)
        | Op::Jump(_)
        | Op::Unknown(_)
        | Op::Nop
        | Op::Exit
        | Op::Trap(_)
        | Op::Io(_)
        | Op::Bits(_)
        | Op::Convert(Trunc | ToFixed(_) | ToInt(_) | Round(_) | Resize) => {
            unreachable!("no `{}` is wide by now", instr.op.mnemonic())
        }
    }
}

/// The narrowest type that holds every value of the first two.
fn common(types: &[Type]) -> Type {
    let (a, b) = (types[0], types[1]);
    if a.signed() || b.signed() {
        Type::int(true, a.signed_bits().max(b.signed_bits()))
    } else {
        Type::int(false, a.bits().max(b.bits()))
    }
}

/// The first two inputs in a type. The first is made a variable, which lends its type to a constant.
fn converted(b: &mut Builder, ins: &[Operand], ty: Type) -> Vec<Operand> {
    let mut both: Vec<Operand> = vec![b.cast(ins[0].clone(), ty).into()];
    match ins.get(1) {
        None => {}
        Some(same) if *same == ins[0] => both.push(both[0].clone()),
        Some(constant) if constant.is_constant() => both.push(constant.value(ty).raw().into()),
        Some(other) => both.push(b.cast(other.clone(), ty).into()),
    }
    both
}

/// Computes in a type, and converts the result if its destination has another.
fn through(b: &mut Builder, ty: Type, op: Op, to: VarId, ins: &[Operand]) {
    let result = if b.ty(to) == ty { to } else { b.temp(ty) };
    b.emit(op, &[result], ins);
    b.mov(to, result);
}

fn choose(b: &mut Builder, instr: &Instr, relation: Relation, [yes, no]: [&Operand; 2]) {
    let ty = common(&input_types(b.program, instr));
    let both = converted(b, &instr.ins, ty);
    b.either(both[0].clone(), relation, both[1].clone(), |b, holds| {
        b.mov(instr.outs[0], if holds { yes.clone() } else { no.clone() });
    });
}

fn divide(b: &mut Builder, instr: &Instr, types: &[Type]) {
    let to = instr.outs[0];
    let mut ty = common(types);
    // The least number over -1 needs one more bit.
    if ty.signed()
        && matches!(instr.op, Op::Arithmetic(Div) | Op::DivRem)
        && b.ty(to).bits() > ty.bits()
    {
        ty = Type::int(true, ty.bits() + 1);
    }
    let both = converted(b, &instr.ins, ty);
    if instr.op == Op::DivRem {
        let remainder = b.value(ty, Rem, &both);
        through(b, ty, Op::Arithmetic(Div), to, &both);
        b.mov(instr.outs[1], remainder);
    } else {
        through(b, ty, instr.op, to, &both);
    }
}

/// An index or an amount in at most 64 bits. A larger one becomes just large enough to do the same.
fn small(b: &mut Builder, operand: &Operand) -> Operand {
    let Some(var) = operand.var().filter(|&var| b.ty(var).is_wide()) else {
        return operand.clone();
    };
    let word = b.cast(var, Type::int(b.ty(var).signed(), 64));
    b.when(var, Relation::Gt, FAR, |b| b.mov(word, FAR));
    if b.ty(var).signed() {
        b.when(var, Relation::Lt, 0, |b| b.mov(word, -1));
    }
    word.into()
}
