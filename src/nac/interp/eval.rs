//! What each computation means. There is one rule: read each operand as the exact number that its
//! type gives it, compute the exact result, round down to the destination's resolution, and wrap.

#![warn(clippy::wildcard_enum_match_arm)]

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::Stop;
use crate::nac::ast::*;
use crate::nac::syntax::float;
use crate::nac::syntax::number::{Value, divide};

pub type Typed = (Value, Type);

/// The number `raw / 2^scale`.
#[derive(Clone)]
struct Exact {
    raw: BigInt,
    scale: i64,
}

impl Exact {
    fn of((value, ty): &Typed) -> Self {
        Self {
            raw: value.raw(),
            scale: ty.fraction().into(),
        }
    }

    fn whole(raw: BigInt) -> Self {
        Self { raw, scale: 0 }
    }

    /// The raw value at another scale.
    fn at(&self, scale: i64, rounding: Rounding) -> BigInt {
        match scale - self.scale {
            up @ 0.. => &self.raw << up,
            down if rounding == Rounding::Floor => &self.raw >> -down,
            down => divide(&self.raw, &(BigInt::one() << -down), rounding),
        }
    }

    /// Both raw values at the finer of their scales, and that scale.
    fn aligned(&self, other: &Self) -> (BigInt, BigInt, i64) {
        let scale = self.scale.max(other.scale);
        (
            self.at(scale, Rounding::Floor),
            other.at(scale, Rounding::Floor),
            scale,
        )
    }

    fn store(&self, ty: Type) -> Value {
        if ty.is_float() {
            let denominator = BigInt::one() << self.scale;
            return Value::Float(float::round(
                self.raw.is_negative(),
                self.raw.magnitude(),
                denominator.magnitude(),
                ty,
            ));
        }
        Value::Raw(ty.wrap(self.at(ty.fraction().into(), Rounding::Floor)))
    }
}

/// `mov`: stores a value of any type in any other.
pub fn convert(from: &Typed, to: Type) -> Result<Value, Stop> {
    match from.0 {
        _ if from.1 == to => Ok(from.0.clone()),
        Value::Raw(_) => Ok(Exact::of(from).store(to)),
        Value::Float(value) if to.is_float() => Ok(Value::Float(float::narrow(value, to))),
        Value::Float(value) if value.is_finite() => {
            let (numerator, denominator) = float::ratio(value);
            Ok(Value::Raw(
                to.wrap((numerator << to.fraction()) / denominator),
            ))
        }
        Value::Float(_) => Err(Stop::bad_value(format!(
            "{} cannot be stored in {to}",
            from.0.text(from.1)
        ))),
    }
}

/// `None` if either is NaN.
pub fn compare(a: &Typed, b: &Typed) -> Option<Ordering> {
    if let (Value::Float(a), Value::Float(b)) = (&a.0, &b.0) {
        return a.partial_cmp(b);
    }
    let (a, b, _) = Exact::of(a).aligned(&Exact::of(b));
    Some(a.cmp(&b))
}

/// Computes one result of type `to`. `bitins` takes its destination's old value as a last input;
/// `divrem` is a `div` and a `rem`.
pub fn compute(op: Op, ins: &[Typed], to: Type) -> Result<Value, Stop> {
    let holds = |relation: Relation| relation.accepts_partial(compare(&ins[0], &ins[1]));
    Ok(match op {
        Op::Convert(op) => conversion(op, ins, to)?,
        Op::Unary(op) => unary(op, &ins[0], to),
        Op::Arithmetic(op) => match (&ins[0].0, &ins[1].0) {
            (&Value::Float(a), &Value::Float(b)) => Value::Float(float::binary(op, a, b, to)),
            _ => arithmetic(op, Exact::of(&ins[0]), Exact::of(&ins[1]), to)?.store(to),
        },
        Op::Shift(op) => shift(op, Exact::of(&ins[0]), amount(&ins[1])).store(to),
        Op::Logic(op) => Value::Raw(to.wrap(logic(op, ins))),
        Op::Bits(op) => Value::Raw(to.wrap(bits(op, ins, to)?)),
        Op::Set(relation) => convert(&(Value::from_bool(holds(relation)), Type::U1), to)?,
        Op::Mux(relation) => convert(if holds(relation) { &ins[2] } else { &ins[3] }, to)?,
        control_flow!() | Op::Load | Op::Store | Op::Io(_) | Op::DivRem => {
            unreachable!("`{}` is not one computation", op.mnemonic())
        }
    })
}

/// A shift or rotate amount. A variable one comes typed as unsigned.
fn amount((value, ty): &Typed) -> BigInt {
    ty.wrap(value.raw())
}

fn conversion(op: Conversion, ins: &[Typed], to: Type) -> Result<Value, Stop> {
    let a = &ins[0];
    let exact = match op {
        Mov | Ldc | Trunc | ToFixed(_) => return convert(a, to),
        ToInt(_) => Exact::whole(Exact::of(a).at(0, Rounding::Fix)),
        Round(rounding) => Exact::whole(Exact::of(a).at(0, rounding)),
        Resize => {
            let [high, low] = [1, 2].map(|place| ins[place].0.low_bits());
            let (least, most) = Type::int(a.1.signed(), (high - low + 1) as u32).limits();
            Exact {
                raw: Exact::of(a)
                    .at(-low, Rounding::Convergent)
                    .clamp(least, most),
                scale: -low,
            }
        }
    };
    Ok(exact.store(to))
}

fn unary(op: Unary, a: &Typed, to: Type) -> Value {
    let scale = a.1.fraction().into();
    match (op, &a.0) {
        (Neg, Value::Float(a)) => Value::Float(float::narrow(-a, to)),
        (Abs, Value::Float(a)) => Value::Float(a.abs()),
        (Neg, Value::Raw(raw)) => Exact { raw: -raw, scale }.store(to),
        (Abs, Value::Raw(raw)) => Exact {
            raw: raw.abs(),
            scale,
        }
        .store(to),
    }
}

fn arithmetic(op: Arithmetic, left: Exact, right: Exact, to: Type) -> Result<Exact, Stop> {
    let (a, b, scale) = left.aligned(&right);
    let (raw, scale) = match op {
        Add => (a + b, scale),
        Sub => (a - b, scale),
        Mul => (left.raw * right.raw, left.scale + right.scale),
        Div | Rem | Mod if b.is_zero() => return Err(Stop::division_by_zero()),
        Div => ((a << to.fraction()) / b, to.fraction().into()),
        Rem => (a % b, scale),
        Mod => (a.mod_floor(&b), scale),
        Min => (a.min(b), scale),
        Max => (a.max(b), scale),
    };
    Ok(Exact { raw, scale })
}

fn shift(op: Shift, a: Exact, amount: BigInt) -> Exact {
    // A shift further than any type is wide gives what any longer one would.
    let far = BigInt::from(limits::FURTHEST_SHIFT);
    let by = amount
        .clamp(-&far, far)
        .to_i64()
        .expect("it has been clamped");
    let scale = match op {
        Shl => a.scale - by,
        Shr => a.scale + by,
    };
    Exact { scale, ..a }
}

fn logic(op: Logic, ins: &[Typed]) -> BigInt {
    let raw = |place: usize| ins[place].0.raw();
    match op {
        Not => !raw(0),
        And => raw(0) & raw(1),
        Ior => raw(0) | raw(1),
        Xor => raw(0) ^ raw(1),
    }
}

fn bits(op: Bits, ins: &[Typed], to: Type) -> Result<BigInt, Stop> {
    let raw = |place: usize| ins[place].0.raw();
    let source = ins[0].1;
    let unsigned = || Type::int(false, source.bits()).wrap(raw(0));
    let rotated_left = |by: BigInt| {
        let by = by
            .mod_floor(&source.bits().into())
            .to_u32()
            .expect("it is below the width");
        source.wrap((unsigned() << by) | (unsigned() >> (source.bits() - by)))
    };
    Ok(match op {
        Nand => !logic(And, ins),
        Nor => !logic(Ior, ins),
        Xnor => !logic(Xor, ins),
        Zxt => unsigned(),
        Sxt => Type::int(true, source.bits()).wrap(raw(0)),
        Popcount => unsigned().magnitude().count_ones().into(),
        Rotl => rotated_left(amount(&ins[1])),
        Rotr => rotated_left(-amount(&ins[1])),
        BitExt => {
            let (mask, low) = field(raw(1), raw(2), source)?;
            (raw(0) >> low) & mask
        }
        BitIns => {
            let (mask, low) = field(raw(1), raw(2), to)?;
            (raw(3) & !(&mask << low)) | ((raw(0) & mask) << low)
        }
    })
}

/// As many ones as a field has bits, and its low position.
fn field(high: BigInt, low: BigInt, within: Type) -> Result<(BigInt, u32), Stop> {
    match (high.to_u32(), low.to_u32()) {
        (Some(high), Some(low)) if low <= high && high < within.bits() => {
            Ok(((BigInt::one() << (high - low + 1)) - 1, low))
        }
        _ => Err(Stop::out_of_bounds(format!(
            "{within} has no bits {high}..{low}"
        ))),
    }
}
