//! Rewrites the instructions that depend on a type's width as plain shifts, logic and wraps.
//!
//! ```text
//! y <= bitext x, 11, 4;     =>     localvar u8 _t1;  _t1 <= shr x, 4;  y <= mov _t1;
//! ```

#![warn(clippy::wildcard_enum_match_arm)]

use num_bigint::BigInt;

use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};

/// Holds any bit position.
const POSITION: Type = Type::int(false, 16);

pub fn run(program: &mut Program) {
    let wanted = |_: &Program, instr: &Instr| matches!(instr.op, Op::Bits(_));
    rewrite_where(program, wanted, lower);
}

fn lower(b: &mut Builder, instr: Instr) {
    let to = instr.outs[0];
    let source = instr.ins[0].clone();
    let from = b.program.input_type(&instr, 0);
    let Op::Bits(op) = instr.op else {
        unreachable!("no other instruction is wanted");
    };
    match op {
        // Bits that the destination drops need no extending.
        Zxt | Sxt if b.ty(to).bits() <= from.bits() => b.mov(to, source),
        Zxt | Sxt => {
            let read = b.cast(source, Type::int(op == Sxt, from.bits()));
            b.mov(to, read);
        }
        Rotl | Rotr => rotate(b, &instr, from),
        BitExt => extract(b, &instr, from),
        BitIns => {
            // Flip just those bits of the field that differ.
            let (mask, low) = mask(b, &instr, b.ty(to));
            let change = b.binary(Type::int(false, b.ty(to).bits()), Shl, source, low);
            b.set(change, Xor, change, to);
            b.set(change, And, change, mask);
            b.set(to, Xor, to, change);
        }
        Nand => invert(b, And, &instr),
        Nor => invert(b, Ior, &instr),
        Xnor => invert(b, Xor, &instr),
        Popcount => count_ones(b, &instr, from),
    }
}

/// Each step adds neighbouring groups of bits, which then hold counts of twice the width.
fn count_ones(b: &mut Builder, instr: &Instr, from: Type) {
    let unsigned = Type::int(false, from.bits());
    let mut counts = b.cast(instr.ins[0].clone(), unsigned);
    let mut group = 1;
    while group < from.bits() {
        let mut even_groups = BigInt::ZERO;
        for place in 0..from.bits() {
            even_groups.set_bit(place.into(), (place / group).is_multiple_of(2));
        }
        let odd = b.binary(unsigned, Shr, counts, i64::from(group));
        b.set(odd, And, odd, even_groups.clone());
        counts = b.binary(unsigned, And, counts, even_groups);
        b.set(counts, Add, counts, odd);
        group *= 2;
    }
    b.mov(instr.outs[0], counts);
}

fn invert(b: &mut Builder, op: Logic, instr: &Instr) {
    b.emit(op, &instr.outs, &instr.ins);
    b.emit(Not, &instr.outs, &[instr.outs[0].into()]);
}

fn extract(b: &mut Builder, instr: &Instr, from: Type) {
    let source = instr.ins[0].clone();
    if let (Some(high), Some(low)) = (instr.ins[1].int(), instr.ins[2].int()) {
        let field = b.binary(Type::int(false, (high - low + 1) as u32), Shr, source, low);
        b.mov(instr.outs[0], field);
    } else {
        let (mask, low) = mask(b, instr, from);
        let field = b.binary(Type::int(false, from.bits()), And, source, mask);
        b.set(instr.outs[0], Shr, field, low);
    }
}

fn rotate(b: &mut Builder, instr: &Instr, ty: Type) {
    let width = i64::from(ty.bits());
    let unsigned = Type::int(false, ty.bits());
    let (by, rest): (Operand, Operand) = match instr.ins[1].int() {
        Some(by) => (by.into(), (width - by).into()),
        None => {
            let by = b.binary(POSITION, Rem, instr.ins[1].clone(), width);
            (by.into(), b.binary(POSITION, Sub, width, by).into())
        }
    };
    let (left, right) = if instr.op == Op::Bits(Rotl) {
        (by, rest)
    } else {
        (rest, by)
    };
    let bits = b.cast(instr.ins[0].clone(), unsigned);
    let high = b.binary(unsigned, Shl, bits, left);
    let low = b.binary(unsigned, Shr, bits, right);
    let turned = b.binary(ty, Ior, high, low);
    b.mov(instr.outs[0], turned);
}

/// Checks a bit range against a type; returns the mask of its bits, and its low position.
fn mask(b: &mut Builder, instr: &Instr, within: Type) -> (Operand, Operand) {
    let (high, low) = (instr.ins[1].clone(), instr.ins[2].clone());
    if let (Some(high), Some(low)) = (high.int(), low.int()) {
        return (
            ((BigInt::from(2) << high) - (BigInt::from(1) << low)).into(),
            low.into(),
        );
    }
    for position in [&high, &low] {
        b.require_within(position, 0, i64::from(within.bits()), TrapKind::OutOfBounds);
    }
    let high = b.cast(high, POSITION);
    let low = b.cast(low, POSITION);
    b.trap_if(high, Relation::Lt, low, TrapKind::OutOfBounds);
    let unsigned = Type::int(false, within.bits());
    let one = b.cast(1, unsigned);
    // This is 2 * top - bottom, in an order that cannot overflow.
    let top = b.binary(unsigned, Shl, one, high);
    let bottom = b.binary(unsigned, Shl, one, low);
    b.set(bottom, Sub, top, bottom);
    (b.binary(unsigned, Add, top, bottom).into(), low.into())
}
