//! NAC's one rule on terms: read each operand as an exact number, compute exactly, round down, wrap.

#![warn(clippy::wildcard_enum_match_arm)]

use num_traits::ToPrimitive;

use super::super::Halt;
use super::super::context::Context;
use super::floats;
use crate::TrapKind;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::prove::term::{self, Range, Term, Terms, power_of_two};

/// The raw value of a variable. That of a float is the bits of a double.
pub type Typed = (Term, Type);

/// The number `raw / 2^scale`.
#[derive(Clone, Copy)]
struct Exact {
    raw: Term,
    scale: i64,
}

pub fn convert(from: Typed, to: Type, cx: &mut Context) -> Result<Term, Halt> {
    if from.1 == to {
        Ok(from.0)
    } else {
        compute(Op::Convert(Mov), &[from], to, cx)
    }
}

pub fn compare(a: Typed, relation: Relation, b: Typed, cx: &mut Context) -> Result<Term, Halt> {
    if a.1.is_float() {
        return floats::compare(a, relation, b, cx);
    }
    let (a, b, _) = Exact::of(a).aligned(Exact::of(b), cx.terms());
    Ok(cx.terms().compare(a, relation, b))
}

/// `bitins` takes its destination's old value as a last input; `divrem` is a `div` and a `rem`.
pub fn compute(op: Op, ins: &[Typed], to: Type, cx: &mut Context) -> Result<Term, Halt> {
    if to.is_float() || ins.iter().any(|input| input.1.is_float()) {
        return floats::compute(op, ins, to, cx);
    }
    let a = Exact::of(ins[0]);
    let raw_bits = |raw: Term| Exact::of((raw, to));
    let exact = match op {
        Op::Convert(op) => conversion(op, ins, cx)?,
        Op::Unary(Neg) => Exact {
            raw: cx.terms().negate(a.raw),
            ..a
        },
        Op::Unary(Abs) => Exact {
            raw: cx.terms().absolute(a.raw),
            ..a
        },
        Op::Arithmetic(op) => arithmetic(op, a, Exact::of(ins[1]), to, cx)?,
        Op::Shift(op) => shift(op, a, ins[1].0, to, cx.terms()),
        Op::Logic(op) => raw_bits(logic(op, ins, cx.terms())),
        Op::Bits(op) => raw_bits(bits(op, ins, to, cx)?),
        Op::Set(relation) => Exact::whole(compare(ins[0], relation, ins[1], cx)?),
        Op::Mux(relation) => {
            let holds = compare(ins[0], relation, ins[1], cx)?;
            let (yes, no, scale) = Exact::of(ins[2]).aligned(Exact::of(ins[3]), cx.terms());
            Exact {
                raw: cx.terms().choice(holds, yes, no),
                scale,
            }
        }
        control_flow!() | Op::Load | Op::Store | Op::Io(_) | Op::DivRem => {
            unreachable!("`{}` is not one computation", op.mnemonic())
        }
    };
    let raw = exact.at(to.fraction().into(), Rounding::Floor, cx.terms());
    Ok(cx.terms().wrap(to.signed(), to.bits(), raw))
}

impl Exact {
    fn of((raw, ty): Typed) -> Self {
        Self {
            raw,
            scale: ty.fraction().into(),
        }
    }

    fn whole(raw: Term) -> Self {
        Self { raw, scale: 0 }
    }

    /// The raw value at another scale.
    fn at(self, scale: i64, rounding: Rounding, terms: &mut Terms) -> Term {
        if scale >= self.scale {
            return terms.shift_left(self.raw, (scale - self.scale) as u32);
        }
        let dropped = (self.scale - scale) as u32;
        let bias = self.bias(dropped, rounding, terms);
        let biased = terms.add(self.raw, bias);
        terms.shift_right(biased, dropped)
    }

    /// What to add before dropping some bits, to round in another way than down.
    fn bias(self, dropped: u32, rounding: Rounding, terms: &mut Terms) -> Term {
        let half = terms.constant(power_of_two(dropped - 1));
        let almost_half = terms.subtract(half, 1.into());
        let almost_one = terms.add(half, almost_half);
        let is_negative = terms.less(self.raw, Term::ZERO);
        match rounding {
            Rounding::Floor => Term::ZERO,
            Rounding::Ceil => almost_one,
            Rounding::Nearest => half,
            Rounding::Fix => terms.choice(is_negative, almost_one, Term::ZERO),
            Rounding::Round => terms.choice(is_negative, almost_half, half),
            Rounding::Convergent => {
                let floor = terms.shift_right(self.raw, dropped);
                let is_odd = terms.wrap(false, 1, floor);
                terms.add(almost_half, is_odd)
            }
        }
    }

    /// Both raw values at the finer of their scales, and that scale.
    fn aligned(self, other: Self, terms: &mut Terms) -> (Term, Term, i64) {
        let scale = self.scale.max(other.scale);
        (
            self.at(scale, Rounding::Floor, terms),
            other.at(scale, Rounding::Floor, terms),
            scale,
        )
    }
}

fn conversion(op: Conversion, ins: &[Typed], cx: &mut Context) -> Result<Exact, Halt> {
    let a = Exact::of(ins[0]);
    Ok(match op {
        Mov | Ldc | Trunc | ToFixed(_) => a,
        ToInt(_) => Exact::whole(a.at(0, Rounding::Fix, cx.terms())),
        Round(rounding) => Exact::whole(a.at(0, rounding, cx.terms())),
        Resize => resize(ins, cx)?,
    })
}

fn arithmetic(
    op: Arithmetic,
    left: Exact,
    right: Exact,
    to: Type,
    cx: &mut Context,
) -> Result<Exact, Halt> {
    let (a, b, scale) = left.aligned(right, cx.terms());
    if let Div | Rem | Mod = op {
        cx.require_divisor(b)?;
    }
    let terms = cx.terms();
    let (raw, scale) = match op {
        Add => (terms.add(a, b), scale),
        Sub => (terms.subtract(a, b), scale),
        Mul => (
            terms.multiply(left.raw, right.raw),
            left.scale + right.scale,
        ),
        Div => {
            let dividend = terms.shift_left(a, to.fraction());
            (terms.quotient(dividend, b), to.fraction().into())
        }
        Rem => (terms.remainder(a, b), scale),
        Mod => (terms.modulo(a, b), scale),
        Min => (terms.smaller(a, b), scale),
        Max => (terms.larger(a, b), scale),
    };
    Ok(Exact { raw, scale })
}

fn resize(ins: &[Typed], cx: &mut Context) -> Result<Exact, Halt> {
    let high = cx.concrete_word(ins[1].0)?;
    let low = cx.concrete_word(ins[2].0)?;
    let terms = cx.terms();
    let range = Range::of_bits(ins[0].1.signed(), (high - low + 1) as u32);
    let [least, most] = [range.low, range.high].map(|end| terms.constant(end));
    let near = Exact::of(ins[0]).at(-low, Rounding::Convergent, terms);
    let raised = terms.larger(near, least);
    Ok(Exact {
        raw: terms.smaller(raised, most),
        scale: -low,
    })
}

fn shift(op: Shift, a: Exact, amount: Term, to: Type, terms: &mut Terms) -> Exact {
    if let Some(amount) = terms.value(amount) {
        let far = i64::from(limits::FURTHEST_SHIFT);
        let by = amount
            .clamp((-far).into(), far.into())
            .to_i64()
            .expect("it has been clamped");
        let scale = match op {
            Shl => a.scale - by,
            Shr => a.scale + by,
        };
        return Exact { scale, ..a };
    }
    // At a scale as fine as the destination's, the bits that a shift loses are not wanted anyway.
    let scale = a.scale.max(to.fraction().into());
    let raw = a.at(scale, Rounding::Floor, terms);
    let wanted_bits = to.bits() + scale as u32 - to.fraction();
    let raw = match op {
        Shl => terms.shift_left_by(raw, amount, wanted_bits),
        Shr => terms.shift_right_by(raw, amount),
    };
    Exact { raw, scale }
}

fn logic(op: Logic, ins: &[Typed], terms: &mut Terms) -> Term {
    match op {
        Not => terms.complement(ins[0].0),
        And => terms.and(ins[0].0, ins[1].0),
        Ior => terms.or(ins[0].0, ins[1].0),
        Xor => terms.bitwise(term::Logic::Xor, ins[0].0, ins[1].0),
    }
}

fn bits(op: Bits, ins: &[Typed], to: Type, cx: &mut Context) -> Result<Term, Halt> {
    let (a, source) = ins[0];
    let terms = cx.terms();
    let mut inverted = |op: Logic| {
        let plain = logic(op, ins, terms);
        terms.complement(plain)
    };
    Ok(match op {
        Nand => inverted(And),
        Nor => inverted(Ior),
        Xnor => inverted(Xor),
        Zxt => terms.wrap(false, source.bits(), a),
        Sxt => terms.wrap(true, source.bits(), a),
        Rotl | Rotr => rotate(op, ins[0], ins[1].0, terms),
        BitExt => field(op, ins, source, cx)?,
        BitIns => field(op, ins, to, cx)?,
        Popcount => count_ones(ins[0], terms),
    })
}

fn count_ones((a, ty): Typed, terms: &mut Terms) -> Term {
    let mut count = Term::Small(0);
    for place in 0..ty.bits() {
        let shifted = terms.shift_right(a, place);
        let bit = terms.wrap(false, 1, shifted);
        count = terms.add(count, bit);
    }
    count
}

fn rotate(op: Bits, (a, ty): Typed, amount: Term, terms: &mut Terms) -> Term {
    let width = Term::Small(ty.bits().into());
    let leftward = if op == Rotl {
        amount
    } else {
        terms.negate(amount)
    };
    let left = terms.modulo(leftward, width);
    let right = terms.subtract(width, left);
    let bits = terms.wrap(false, ty.bits(), a);
    let high = terms.shift_left_by(bits, left, ty.bits());
    let low = terms.shift_right_by(bits, right);
    let turned = terms.or(high, low);
    terms.wrap(ty.signed(), ty.bits(), turned)
}

/// `bitext` or `bitins`, on bits that must lie within a type.
fn field(op: Bits, ins: &[Typed], within: Type, cx: &mut Context) -> Result<Term, Halt> {
    let (a, high, low) = (ins[0].0, ins[1].0, ins[2].0);
    let bits = within.bits();
    cx.require_index(high, bits.into())?;
    cx.require_index(low, bits.into())?;
    let is_in_order = cx.terms().compare(low, Relation::Le, high);
    cx.require(is_in_order, TrapKind::OutOfBounds)?;
    let terms = cx.terms();
    let end = terms.add(high, 1.into());
    let length = terms.subtract(end, low);
    let size = terms.shift_left_by(1.into(), length, bits + 1);
    let mask = terms.subtract(size, 1.into());
    if op == BitExt {
        let shifted = terms.shift_right_by(a, low);
        return Ok(terms.and(shifted, mask));
    }
    let taken = terms.and(a, mask);
    let new_bits = terms.shift_left_by(taken, low, bits);
    let place = terms.shift_left_by(mask, low, bits);
    let elsewhere = terms.complement(place);
    let old_bits = terms.and(ins[3].0, elsewhere);
    Ok(terms.or(old_bits, new_bits))
}
