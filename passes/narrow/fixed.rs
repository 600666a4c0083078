//! Replaces fixed point by integers that hold the raw bits, and shifts that line the points up.
//!
//! ```text
//! localvar q4.4s x, y;            localvar s8 x, y;  localvar s12 _t1;
//! y <= mul x, 1.5;         =>     _t1 <= mul x, 24;  y <= shr _t1, 4;
//! ```

use num_bigint::BigInt;

use super::{raw_inputs, retype};
use crate::nac::ast::*;
use crate::passes::nac::build::{Builder, declarations, rewrite_where};
use crate::relation::Relation;

pub fn run(program: &mut Program) {
    let old = declarations(program);
    retype(program, |ty| ty.is_fixed().then(|| ty.raw()));
    let wanted = |_: &Program, instr: &Instr| {
        matches!(instr.op, Op::ToInt(_) | Op::Round(_) | Op::Resize)
            || old.types(instr).any(Type::is_fixed)
    };
    rewrite_where(program, wanted, |b, instr| lower(b, &old, instr));
}

/// An integer operand that stands for itself divided by two to the power `fraction`.
#[derive(Clone)]
struct Scaled {
    raw: Operand,
    ty: Type,
    fraction: i64,
}

/// A variable with the fraction bits that it had.
#[derive(Clone, Copy)]
struct Target {
    var: VarId,
    fraction: i64,
}

fn lower(b: &mut Builder, old: &Program, mut instr: Instr) {
    let raw = raw_inputs(old, &instr);
    if !instr.op.is_computation() && !matches!(instr.op, Op::Branch(..)) || instr.op.is_bitwise() {
        // The point plays no part in these. A call may also pass floats, whose constants stay.
        for (input, raw) in raw.into_iter().enumerate() {
            if !old.input_type(&instr, input).is_float() {
                instr.ins[input] = raw;
            }
        }
        return b.emit(instr.op, &instr.outs, &instr.ins);
    }
    let scaled = |(input, raw): (usize, Operand)| {
        let ty = old.input_type(&instr, input);
        Scaled { raw, ty: ty.raw(), fraction: ty.fraction().into() }
    };
    let ins: Vec<Scaled> = raw.into_iter().enumerate().map(scaled).collect();
    let outs: Vec<Target> = instr
        .outs
        .iter()
        .map(|&var| Target { var, fraction: old.vars[var].ty.fraction().into() })
        .collect();
    match instr.op {
        Op::Branch(..) => {
            let [x, y] = aligned(b, &ins[0], &ins[1]);
            b.emit(instr.op, &[], &[x.raw, y.raw]);
        }
        Op::DivRem => {
            let quotient = b.temp(b.ty(outs[0].var));
            let remainder = b.temp(b.ty(outs[1].var));
            compute(b, Op::Div, Target { var: quotient, ..outs[0] }, &ins);
            compute(b, Op::Rem, Target { var: remainder, ..outs[1] }, &ins);
            b.mov(outs[0].var, quotient);
            b.mov(outs[1].var, remainder);
        }
        op => compute(b, op, outs[0], &ins),
    }
}

fn compute(b: &mut Builder, op: Op, to: Target, ins: &[Scaled]) {
    let x = &ins[0];
    match op {
        Op::Mov | Op::Ldc | Op::ToFixed(_) => store(b, to, x),
        Op::Neg | Op::Abs => {
            apply(b, to, op, std::slice::from_ref(&x.raw), x.fraction, x.ty.signed_bits() + 1)
        }
        Op::ToInt(_) | Op::Round(_) => {
            let whole = rounded(
                b,
                x,
                0,
                if let Op::Round(rounding) = op { rounding } else { Rounding::Fix },
            );
            store(b, to, &whole);
        }
        Op::Resize => {
            let [high, low] = [1, 2].map(|place| ins[place].raw.int().unwrap_or(0));
            let near = rounded(b, x, -low, Rounding::Convergent);
            // The bounds matter only where they are narrower than the value.
            let range = Type::int(x.ty.signed(), ((high - low + 1) as u32).min(near.ty.bits()));
            let (least, most) = range.limits();
            let raised = b.binary(near.ty, Op::Max, near.raw, least);
            let raw = b.binary(range, Op::Min, raised, most).into();
            store(b, to, &Scaled { raw, ty: range, fraction: -low });
        }
        Op::Shl | Op::Shr => match ins[1].raw.int() {
            Some(by) => store(
                b,
                to,
                &Scaled {
                    fraction: x.fraction + if op == Op::Shl { -by } else { by },
                    ..x.clone()
                },
            ),
            None => {
                let x = refined(b, x, to.fraction);
                apply(
                    b,
                    to,
                    op,
                    &[x.raw, ins[1].raw.clone()],
                    x.fraction,
                    if op == Op::Shl { u32::MAX } else { x.ty.signed_bits() },
                );
            }
        },
        Op::Mul => apply(
            b,
            to,
            op,
            &[x.raw.clone(), ins[1].raw.clone()],
            x.fraction + ins[1].fraction,
            x.ty.signed_bits() + ins[1].ty.signed_bits(),
        ),
        Op::Div => {
            // The quotient of the raw values has the difference of their fraction bits.
            let (x, y) = (
                refined(b, x, ins[1].fraction + to.fraction),
                refined(b, &ins[1], x.fraction - to.fraction),
            );
            b.set(to.var, op, x.raw, y.raw);
        }
        _ => {
            let [x, y] = aligned(b, x, &ins[1]);
            let bits = x.ty.signed_bits().max(y.ty.signed_bits()) + 1;
            match op {
                Op::Set(_) => apply(b, to, op, &[x.raw, y.raw], 0, 2),
                Op::Mux(relation) => b.either(x.raw, relation, y.raw, |b, holds| {
                    store(b, to, &ins[if holds { 2 } else { 3 }])
                }),
                _ => apply(b, to, op, &[x.raw, y.raw], x.fraction, bits),
            }
        }
    }
}

/// Stores the result of an integer instruction, which has `fraction` bits behind its point and
/// fits a signed type of `bits`.
fn apply(b: &mut Builder, to: Target, op: Op, ins: &[Operand], fraction: i64, bits: u32) {
    if fraction == to.fraction {
        return b.emit(op, &[to.var], ins);
    }
    // Bits above those that the destination keeps need not be computed.
    let ty =
        Type::int(true, bits.min(b.ty(to.var).bits() + (fraction - to.fraction).max(0) as u32));
    let raw = b.value(ty, op, ins).into();
    store(b, to, &Scaled { raw, ty, fraction });
}

fn store(b: &mut Builder, to: Target, x: &Scaled) {
    match (to.fraction - x.fraction, x.raw.whole()) {
        (up @ 0.., Some(constant)) => b.mov(to.var, constant << up),
        (down, Some(constant)) => b.mov(to.var, constant >> -down),
        (0, None) => b.mov(to.var, x.raw.clone()),
        (up @ 1.., None) => b.set(to.var, Op::Shl, x.raw.clone(), up),
        (down, None) => b.set(to.var, Op::Shr, x.raw.clone(), -down),
    }
}

/// The same number with at least `fraction` bits behind the point.
fn refined(b: &mut Builder, x: &Scaled, fraction: i64) -> Scaled {
    let up @ 1.. = fraction - x.fraction else { return x.clone() };
    let ty = Type::int(x.ty.signed(), x.ty.bits() + up as u32);
    let raw = x.raw.whole().map_or_else(
        || b.binary(ty, Op::Shl, x.raw.clone(), up).into(),
        |constant| (constant << up).into(),
    );
    Scaled { raw, ty, fraction }
}

fn aligned(b: &mut Builder, x: &Scaled, y: &Scaled) -> [Scaled; 2] {
    [refined(b, x, y.fraction), refined(b, y, x.fraction)]
}

/// Rounds to exactly `fraction` bits behind the point: adds a bias, then shifts down.
fn rounded(b: &mut Builder, x: &Scaled, fraction: i64, rounding: Rounding) -> Scaled {
    let dropped @ 1.. = x.fraction - fraction else { return refined(b, x, fraction) };
    let ty = Type::int(true, x.ty.signed_bits().max(dropped as u32 + 1) + 1);
    let half = BigInt::from(1) << (dropped - 1);
    let (value, almost_one) = (b.cast(x.raw.clone(), ty), &half * 2 - 1);
    let mut by_sign = |negative: BigInt, other: BigInt| {
        b.value(ty, Op::Mux(Relation::Lt), &[value.into(), 0.into(), negative.into(), other.into()])
            .into()
    };
    let bias: Operand = match rounding {
        Rounding::Floor => 0.into(),
        Rounding::Ceil => Operand::from(almost_one),
        Rounding::Nearest => half.into(),
        Rounding::Fix => by_sign(almost_one, BigInt::ZERO),
        Rounding::Round => by_sign(&half - 1, half),
        Rounding::Convergent => {
            let odd = b.binary(Type::U1, Op::Shr, value, dropped);
            let odd = b.cast(odd, ty);
            b.binary(ty, Op::Add, odd, half - 1).into()
        }
    };
    let biased = b.binary(ty, Op::Add, value, bias);
    Scaled { raw: b.binary(ty, Op::Shr, biased, dropped).into(), ty, fraction }
}
