//! Replaces fixed point by integers that hold the raw bits, and shifts that line the points up.
//!
//! ```text
//! localvar q4.4s x, y;            localvar s8 x, y;  localvar s12 _t1;
//! y <= mul x, 1.5;         =>     _t1 <= mul x, 24;  y <= shr _t1, 4;
//! ```

use num_bigint::BigInt;

use super::{raw_inputs, retype};
use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, declarations, rewrite_where};
use crate::passes::toolkit::parallel::has_instr;

pub fn run(program: &mut Program) {
    let moves_point = |instr: &Instr| matches!(instr.op, Op::Convert(ToInt(_) | Round(_) | Resize));
    if !program.vars.iter().any(|var| var.ty.is_fixed()) && !has_instr(program, moves_point) {
        return;
    }
    let old = declarations(program);
    retype(program, |ty| ty.is_fixed().then(|| ty.raw()));
    let wanted =
        |_: &Program, instr: &Instr| moves_point(instr) || old.types(instr).any(Type::is_fixed);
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
struct Destination {
    var: VarId,
    fraction: i64,
}

fn lower(b: &mut Builder, old: &Program, mut instr: Instr) {
    let raw = raw_inputs(old, &instr);
    let is_arithmetic = instr.op.is_computation() && !instr.op.is_bitwise();
    if !is_arithmetic && !matches!(instr.op, Op::Branch(..)) {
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
        Scaled {
            raw,
            ty: ty.raw(),
            fraction: ty.fraction().into(),
        }
    };
    let ins: Vec<Scaled> = raw.into_iter().enumerate().map(scaled).collect();
    let outs: Vec<Destination> = instr
        .outs
        .iter()
        .map(|&var| Destination {
            var,
            fraction: old.vars[var].ty.fraction().into(),
        })
        .collect();
    match instr.op {
        Op::Branch(..) => {
            let [x, y] = aligned(b, &ins[0], &ins[1]);
            b.emit(instr.op, &[], &[x.raw, y.raw]);
        }
        Op::DivRem => {
            let quotient = b.temp(b.ty(outs[0].var));
            let remainder = b.temp(b.ty(outs[1].var));
            compute(
                b,
                Op::Arithmetic(Div),
                Destination {
                    var: quotient,
                    ..outs[0]
                },
                &ins,
            );
            compute(
                b,
                Op::Arithmetic(Rem),
                Destination {
                    var: remainder,
                    ..outs[1]
                },
                &ins,
            );
            b.mov(outs[0].var, quotient);
            b.mov(outs[1].var, remainder);
        }
        op => compute(b, op, outs[0], &ins),
    }
}

fn compute(b: &mut Builder, op: Op, to: Destination, ins: &[Scaled]) {
    let x = &ins[0];
    match op {
        Op::Convert(Mov | Ldc | Trunc | ToFixed(_)) => store(b, to, x),
        Op::Unary(Neg | Abs) => apply(
            b,
            to,
            op,
            std::slice::from_ref(&x.raw),
            x.fraction,
            x.ty.signed_bits() + 1,
        ),
        Op::Convert(ToInt(_)) => compute(b, Op::Convert(Round(Rounding::Fix)), to, ins),
        Op::Convert(Round(rounding)) => {
            let whole = rounded(b, x, 0, rounding);
            store(b, to, &whole);
        }
        Op::Convert(Resize) => resize(b, to, ins),
        Op::Shift(Shl | Shr) => shift(b, op, to, x, &ins[1].raw),
        Op::Arithmetic(Mul) => {
            let y = &ins[1];
            let bits = x.ty.signed_bits() + y.ty.signed_bits();
            apply(
                b,
                to,
                op,
                &[x.raw.clone(), y.raw.clone()],
                x.fraction + y.fraction,
                bits,
            );
        }
        Op::Arithmetic(Div) => {
            // The quotient of the raw values has the difference of their fraction bits.
            let dividend = refined(b, x, ins[1].fraction + to.fraction);
            let divisor = refined(b, &ins[1], x.fraction - to.fraction);
            b.set(to.var, op, dividend.raw, divisor.raw);
        }
        Op::Set(_) => {
            let [x, y] = aligned(b, x, &ins[1]);
            apply(b, to, op, &[x.raw, y.raw], 0, Type::U1.signed_bits());
        }
        Op::Mux(relation) => {
            let [x, y] = aligned(b, x, &ins[1]);
            b.either(x.raw, relation, y.raw, |b, holds| {
                store(b, to, if holds { &ins[2] } else { &ins[3] })
            });
        }
        Op::Arithmetic(Add | Sub | Rem | Mod | Min | Max) => {
            let [x, y] = aligned(b, x, &ins[1]);
            let bits = x.ty.signed_bits().max(y.ty.signed_bits()) + 1;
            apply(b, to, op, &[x.raw, y.raw], x.fraction, bits);
        }
        control_flow!()
        | Op::Load
        | Op::Store
        | Op::Io(_)
        | Op::DivRem
        | Op::Logic(_)
        | Op::Bits(_) => {
            unreachable!("the point plays no part in `{}`", op.mnemonic())
        }
    }
}

/// Rounds to the bit `low`, and saturates at the bit `high`.
fn resize(b: &mut Builder, to: Destination, ins: &[Scaled]) {
    let position = |input: &Scaled| {
        input
            .raw
            .int()
            .expect("the checker takes only small constants here")
    };
    let (high, low) = (position(&ins[1]), position(&ins[2]));
    let near = rounded(b, &ins[0], -low, Rounding::Convergent);
    // The bounds matter only where they are narrower than the value.
    let range = Type::int(
        ins[0].ty.signed(),
        ((high - low + 1) as u32).min(near.ty.bits()),
    );
    let (least, most) = range.limits();
    let raised = b.binary(near.ty, Max, near.raw, least);
    let raw = b.binary(range, Min, raised, most).into();
    store(
        b,
        to,
        &Scaled {
            raw,
            ty: range,
            fraction: -low,
        },
    );
}

fn shift(b: &mut Builder, op: Op, to: Destination, x: &Scaled, amount: &Operand) {
    if let Some(by) = amount.int() {
        // A constant shift only moves the point.
        let fraction = if op == Op::Shift(Shl) {
            x.fraction - by
        } else {
            x.fraction + by
        };
        store(
            b,
            to,
            &Scaled {
                fraction,
                ..x.clone()
            },
        );
    } else {
        let x = refined(b, x, to.fraction);
        let bits = if op == Op::Shift(Shl) {
            u32::MAX
        } else {
            x.ty.signed_bits()
        };
        apply(b, to, op, &[x.raw, amount.clone()], x.fraction, bits);
    }
}

/// Stores the result of an integer instruction, which has `fraction` bits behind its point and
/// fits a signed type of `bits`.
fn apply(b: &mut Builder, to: Destination, op: Op, ins: &[Operand], fraction: i64, bits: u32) {
    if fraction == to.fraction {
        return b.emit(op, &[to.var], ins);
    }
    // Bits above those that the destination keeps need not be computed.
    let ty = Type::int(
        true,
        bits.min(b.ty(to.var).bits() + (fraction - to.fraction).max(0) as u32),
    );
    let raw = b.value(ty, op, ins).into();
    store(b, to, &Scaled { raw, ty, fraction });
}

fn store(b: &mut Builder, to: Destination, x: &Scaled) {
    match (to.fraction - x.fraction, x.raw.whole()) {
        (up @ 0.., Some(constant)) => b.mov(to.var, constant << up),
        (down, Some(constant)) => b.mov(to.var, constant >> -down),
        (0, None) => b.mov(to.var, x.raw.clone()),
        (up @ 1.., None) => b.set(to.var, Shl, x.raw.clone(), up),
        (down, None) => b.set(to.var, Shr, x.raw.clone(), -down),
    }
}

/// The same number with at least `fraction` bits behind the point.
fn refined(b: &mut Builder, x: &Scaled, fraction: i64) -> Scaled {
    let up = fraction - x.fraction;
    if up <= 0 {
        return x.clone();
    }
    let ty = Type::int(x.ty.signed(), x.ty.bits() + up as u32);
    let raw = match x.raw.whole() {
        Some(constant) => (constant << up).into(),
        None => b.binary(ty, Shl, x.raw.clone(), up).into(),
    };
    Scaled { raw, ty, fraction }
}

fn aligned(b: &mut Builder, x: &Scaled, y: &Scaled) -> [Scaled; 2] {
    [refined(b, x, y.fraction), refined(b, y, x.fraction)]
}

/// Rounds to exactly `fraction` bits behind the point: adds a bias, then shifts down.
fn rounded(b: &mut Builder, x: &Scaled, fraction: i64, rounding: Rounding) -> Scaled {
    let dropped = x.fraction - fraction;
    if dropped <= 0 {
        return refined(b, x, fraction);
    }
    let ty = Type::int(true, x.ty.signed_bits().max(dropped as u32 + 1) + 1);
    let half = BigInt::from(1) << (dropped - 1);
    let almost_one = &half * 2 - 1;
    let value = b.cast(x.raw.clone(), ty);
    let mut by_sign = |negative: BigInt, other: BigInt| {
        b.value(
            ty,
            Op::Mux(Relation::Lt),
            &[value.into(), 0.into(), negative.into(), other.into()],
        )
        .into()
    };
    let bias: Operand = match rounding {
        Rounding::Floor => 0.into(),
        Rounding::Ceil => Operand::from(almost_one),
        Rounding::Nearest => half.into(),
        Rounding::Fix => by_sign(almost_one, BigInt::ZERO),
        Rounding::Round => by_sign(&half - 1, half),
        Rounding::Convergent => {
            let odd = b.binary(Type::U1, Shr, value, dropped);
            let odd = b.cast(odd, ty);
            b.binary(ty, Add, odd, half - 1).into()
        }
    };
    let biased = b.binary(ty, Add, value, bias);
    Scaled {
        raw: b.binary(ty, Shr, biased, dropped).into(),
        ty,
        fraction,
    }
}
