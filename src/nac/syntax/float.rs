//! IEEE 754 arithmetic in any format up to a double. A double holds every such value exactly.

use num_bigint::{BigInt, BigUint};
use num_traits::{Float, One, Signed, ToPrimitive, Zero};

use super::ast::*;
use super::number::divide;

/// Rounds `numerator / denominator` to the nearest value of a float type, ties to even.
pub fn round(negative: bool, numerator: &BigUint, denominator: &BigUint, ty: Type) -> f64 {
    let Type::Float {
        exponent, mantissa, ..
    } = ty
    else {
        unreachable!("{ty} is no float")
    };
    let bias = (1i64 << (exponent - 1)) - 1;
    let scaled = |by: i64| (numerator << by.max(0), denominator << (-by).max(0));
    // The power of two of the leading bit is one of two neighbours.
    let guess = numerator.bits() as i64 - denominator.bits() as i64;
    let (above, below) = scaled(-guess);
    let leading = guess - i64::from(above < below);
    // A subnormal has the spacing of the smallest normal numbers.
    let step = leading.max(1 - bias) - i64::from(mantissa);
    let (above, below) = scaled(-step);
    let steps = divide(&above.into(), &below.into(), Rounding::Convergent);
    let size = if steps.is_zero() {
        0.0
    } else if steps.bits() as i64 - 1 + step > bias {
        f64::INFINITY
    } else {
        // Two factors, because 2^step alone may be subnormal.
        let power = |exponent: i64| f64::from_bits(((exponent + 1023) as u64) << 52);
        steps.to_f64().expect("it has at most 54 bits") * power(step / 2) * power(step - step / 2)
    };
    unsign(if negative { -size } else { size }, ty)
}

/// A format without a sign stores every negative result as zero.
fn unsign(value: f64, ty: Type) -> f64 {
    if !ty.signed() && value <= 0.0 {
        0.0
    } else {
        value
    }
}

/// A finite double as a fraction.
pub fn ratio(value: f64) -> (BigInt, BigInt) {
    let (mantissa, exponent, sign) = value.integer_decode();
    (
        (BigInt::from(mantissa) * sign) << exponent.max(0),
        BigInt::one() << (-exponent).max(0),
    )
}

/// Stores a double in a float type.
pub fn narrow(value: f64, ty: Type) -> f64 {
    if !value.is_finite() || ty == Type::DOUBLE {
        return unsign(value, ty);
    }
    let (numerator, denominator) = ratio(value);
    round(
        value.is_sign_negative(),
        numerator.magnitude(),
        denominator.magnitude(),
        ty,
    )
}

/// `add`, `sub`, `mul`, `div`, `min` or `max`.
pub fn binary(op: Arithmetic, a: f64, b: f64, ty: Type) -> f64 {
    let in_double = match op {
        Add => a + b,
        Sub => a - b,
        Mul => a * b,
        Div => a / b,
        // As IEEE 754's minimumNumber and maximumNumber: a NaN loses, and -0 is below +0.
        Min | Max if a.is_nan() || b.is_nan() => return if a.is_nan() { b } else { a },
        Min | Max => {
            return if a.total_cmp(&b).is_lt() == (op == Min) {
                a
            } else {
                b
            };
        }
        Rem | Mod => unreachable!("the checker refuses a remainder of floats"),
    };
    let is_special = |value: f64| value == 0.0 || !value.is_finite();
    if is_special(a) || is_special(b) || ty == Type::DOUBLE {
        // With a zero, an infinity or a NaN, nothing is rounded.
        return unsign(in_double, ty);
    }
    // Rounding the double's result again could land on the wrong side of a tie.
    let (a_above, a_below) = ratio(a);
    let (b_above, b_below) = ratio(b);
    let (numerator, denominator) = match op {
        Add => (a_above * &b_below + b_above * &a_below, a_below * b_below),
        Sub => (a_above * &b_below - b_above * &a_below, a_below * b_below),
        Mul => (a_above * b_above, a_below * b_below),
        Div => (a_above * b_below, a_below * b_above),
        Rem | Mod | Min | Max => unreachable!("these have returned"),
    };
    round(
        numerator.is_negative() != denominator.is_negative(),
        numerator.magnitude(),
        denominator.magnitude(),
        ty,
    )
}

/// A format so short that an operation can be done in doubles, and its result rounded once more.
///
/// That second rounding is harmless if a double has at least twice the format's digits and two more
/// (Figueroa, 1995), and if no result near the format's range is a subnormal double.
#[derive(Clone, Copy)]
pub struct ShortFormat {
    signed: bool,
    exponent: u8,
    mantissa: u8,
}

impl ShortFormat {
    pub fn of(ty: Type) -> Option<Self> {
        match ty {
            Type::Float {
                signed,
                exponent: exponent @ ..=10,
                mantissa: mantissa @ ..=24,
            } => Some(Self {
                signed,
                exponent,
                mantissa,
            }),
            _ => None,
        }
    }

    /// The same as [`narrow`]. `irx_round` in `c/support.c` works in the same way.
    #[inline(always)]
    pub fn round(self, value: f64) -> f64 {
        let power = |exponent: i64| f64::from_bits(((exponent + 1023) as u64) << 52);
        let bias = (1i64 << (self.exponent - 1)) - 1;
        let too_large = power(bias + 1);
        let mut size = value.abs();
        if size < too_large {
            // Adding a power of two whose last bit is worth one step makes the processor round.
            let leading = (size.to_bits() >> 52) as i64 - 1023;
            let large = power(leading.max(1 - bias) + 52 - i64::from(self.mantissa));
            size = size + large - large;
        }
        if size >= too_large {
            size = f64::INFINITY;
        }
        let rounded = size.copysign(value);
        if !self.signed && rounded <= 0.0 {
            0.0
        } else {
            rounded
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A value of a format, often one at the edge of its range or with few bits set.
    fn sample(random: &mut fastrand::Rng, ty: Type, exponent: u8) -> f64 {
        let reach = (1 << (exponent - 1)) + 26;
        let mantissa = random.u32(..) >> random.u32(..32) << random.u32(..32) | 1 << 31;
        let sign = if random.bool() { -1.0 } else { 1.0 };
        let scale = if random.bool() {
            random.i32(-reach..reach)
        } else {
            random.i32(-3..3)
        };
        narrow(sign * f64::from(mantissa) * 2f64.powi(scale - 31), ty)
    }

    #[test]
    fn rounding_a_doubles_result_agrees_with_the_exact_rule_in_every_short_format() {
        let mut random = fastrand::Rng::with_seed(1);
        for (exponent, mantissa) in (1..=10).flat_map(|e| (1..=24).map(move |m| (e, m))) {
            let ty = Type::Float {
                signed: random.u8(..4) > 0,
                exponent,
                mantissa,
            };
            let format = ShortFormat::of(ty).unwrap();
            for _ in 0..300 {
                let (a, b) = (
                    sample(&mut random, ty, exponent),
                    sample(&mut random, ty, exponent),
                );
                for (op, quick) in [(Add, a + b), (Sub, a - b), (Mul, a * b), (Div, a / b)] {
                    let (quick, exact) = (format.round(quick), binary(op, a, b, ty));
                    let is_same =
                        quick.to_bits() == exact.to_bits() || (quick.is_nan() && exact.is_nan());
                    assert!(
                        is_same,
                        "{ty}: {a:e} {op:?} {b:e} gives {quick:e}, not {exact:e}"
                    );
                }
            }
        }
    }
}
