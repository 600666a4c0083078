//! What each computation means. There is one rule: read each operand as the exact number that its
//! type gives it, compute the exact result, round down to the destination's resolution, and wrap.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::base::limits;
use crate::machine::Stop;
use crate::nac::ast::{Op, Rounding, Type};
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
    match (op, ins) {
        (Op::Mov | Op::Ldc | Op::Trunc | Op::ToFixed(_), [a]) => convert(a, to),
        (Op::Set(relation), [a, b]) => convert(
            &(
                Value::from_bool(relation.accepts_partial(compare(a, b))),
                Type::U1,
            ),
            to,
        ),
        (Op::Mux(relation), [a, b, yes, no]) => convert(
            if relation.accepts_partial(compare(a, b)) {
                yes
            } else {
                no
            },
            to,
        ),
        (Op::Neg, [(Value::Float(a), _)]) => Ok(Value::Float(float::narrow(-a, to))),
        (Op::Abs, [(Value::Float(a), _)]) => Ok(Value::Float(a.abs())),
        (_, [(Value::Float(a), _), (Value::Float(b), _)]) => {
            Ok(Value::Float(float::binary(op, *a, *b, to)))
        }
        _ if op.is_bitwise() => Ok(Value::Raw(to.wrap(bitwise(op, ins, to)?))),
        _ => Ok(arithmetic(op, ins, to)?.store(to)),
    }
}

/// A shift or rotate amount. A variable one comes typed as unsigned.
fn amount((value, ty): &Typed) -> BigInt {
    ty.wrap(value.raw())
}

fn arithmetic(op: Op, ins: &[Typed], to: Type) -> Result<Exact, Stop> {
    let a = Exact::of(&ins[0]);
    Ok(match op {
        Op::Neg => Exact { raw: -a.raw, ..a },
        Op::Abs => Exact {
            raw: a.raw.abs(),
            ..a
        },
        Op::ToInt(_) => Exact::whole(a.at(0, Rounding::Fix)),
        Op::Round(rounding) => Exact::whole(a.at(0, rounding)),
        Op::Resize => {
            let [high, low] = [1, 2].map(|place| ins[place].0.low_bits());
            let (least, most) = Type::int(ins[0].1.signed(), (high - low + 1) as u32).limits();
            Exact {
                raw: a.at(-low, Rounding::Convergent).clamp(least, most),
                scale: -low,
            }
        }
        Op::Shl | Op::Shr => {
            // A shift further than any type is wide gives what any longer one would.
            let far = BigInt::from(limits::FURTHEST_SHIFT);
            let by = amount(&ins[1])
                .clamp(-&far, far)
                .to_i64()
                .expect("it has been clamped");
            Exact {
                scale: if op == Op::Shl {
                    a.scale - by
                } else {
                    a.scale + by
                },
                ..a
            }
        }
        Op::Mul => Exact {
            raw: a.raw * ins[1].0.raw(),
            scale: a.scale + i64::from(ins[1].1.fraction()),
        },
        _ => {
            let (a, b, scale) = a.aligned(&Exact::of(&ins[1]));
            let raw = match op {
                Op::Add => a + b,
                Op::Sub => a - b,
                Op::Min => a.min(b),
                Op::Max => a.max(b),
                _ if b.is_zero() => return Err(Stop::division_by_zero()),
                Op::Rem => a % b,
                Op::Mod => a.mod_floor(&b),
                _ => {
                    return Ok(Exact {
                        raw: (a << to.fraction()) / b,
                        scale: to.fraction().into(),
                    });
                }
            };
            Exact { raw, scale }
        }
    })
}

fn bitwise(op: Op, ins: &[Typed], to: Type) -> Result<BigInt, Stop> {
    let raw = |place: usize| ins[place].0.raw();
    let source = ins[0].1;
    let unsigned = || Type::int(false, source.bits()).wrap(raw(0));
    Ok(match op {
        Op::Zxt => unsigned(),
        Op::Sxt => Type::int(true, source.bits()).wrap(raw(0)),
        Op::Not => !raw(0),
        Op::And => raw(0) & raw(1),
        Op::Ior => raw(0) | raw(1),
        Op::Xor => raw(0) ^ raw(1),
        Op::Nand => !(raw(0) & raw(1)),
        Op::Nor => !(raw(0) | raw(1)),
        Op::Xnor => !(raw(0) ^ raw(1)),
        Op::Rotl | Op::Rotr => {
            let by = if op == Op::Rotl {
                amount(&ins[1])
            } else {
                -amount(&ins[1])
            };
            let left = by
                .mod_floor(&source.bits().into())
                .to_u32()
                .expect("it is below the width");
            source.wrap((unsigned() << left) | (unsigned() >> (source.bits() - left)))
        }
        _ => {
            let within = if op == Op::BitExt { source } else { to };
            let range = raw(1)
                .to_u32()
                .zip(raw(2).to_u32())
                .filter(|&(high, low)| low <= high && high < within.bits());
            let (high, low) = range.ok_or_else(|| {
                Stop::out_of_bounds(format!("{within} has no bits {}..{}", raw(1), raw(2)))
            })?;
            let mask: BigInt = (BigInt::one() << (high - low + 1)) - 1;
            if op == Op::BitExt {
                (raw(0) >> low) & mask
            } else {
                (raw(3) & !(&mask << low)) | ((raw(0) & mask) << low)
            }
        }
    })
}
