//! Values, and their way to and from decimal text.

use std::fmt;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::ast::{Operand, Rounding, Type};
use super::float;
use crate::base::limits;
use crate::machine::numeral::{Numeral, float_text, special_float};

/// What a variable holds. With its type, it stands for an exact number.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// An integer, or a fixed-point number times two to the power of its fraction bits.
    Raw(BigInt),
    Float(f64),
}

/// A constant as it is written: `digits` with the point `scale` places from their right end.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Decimal {
    pub negative: bool,
    pub digits: BigUint,
    pub scale: u32,
}

fn power_of_ten(exponent: u32) -> BigUint {
    BigUint::from(10u8).pow(exponent)
}

/// Divides by a positive number and rounds as asked.
pub fn divide(dividend: &BigInt, divisor: &BigInt, rounding: Rounding) -> BigInt {
    let (floor, rest) = dividend.div_mod_floor(divisor);
    let past_half = (&rest << 1u8).cmp(divisor);
    let up = match rounding {
        Rounding::Floor => false,
        Rounding::Ceil => !rest.is_zero(),
        Rounding::Fix => !rest.is_zero() && dividend.is_negative(),
        _ if past_half.is_ne() => past_half.is_gt(),
        Rounding::Round => dividend.is_positive(),
        Rounding::Nearest => true,
        Rounding::Convergent => floor.is_odd(),
    };
    floor + u8::from(up)
}

impl Decimal {
    /// The number `raw / 2^fraction`, which always has a finite decimal form.
    pub fn exact(raw: &BigInt, fraction: u32) -> Self {
        let spare = raw
            .trailing_zeros()
            .map_or(fraction, |zeros| zeros.min(fraction.into()) as u32);
        let scale = fraction - spare;
        Self {
            negative: raw.is_negative(),
            digits: (raw.magnitude() >> spare) * BigUint::from(5u8).pow(scale),
            scale,
        }
    }

    /// Reads a numeral, keeping enough digits for it to round rightly in any type. `None` means
    /// that it is too large for every type.
    pub fn from_numeral(numeral: &Numeral) -> Option<Self> {
        let mut digits: Vec<u8> = numeral
            .digits()
            .skip_while(|&digit| digit == b'0')
            .collect();
        let mut scale = numeral.fraction.map_or(0, str::len) as i64 - numeral.exponent.unwrap_or(0);
        let most = limits::CONSTANT_DIGITS;
        if digits.len() > most {
            // All that matters of the dropped digits is whether they are all zeros.
            let sticky = digits[most..].iter().any(|&digit| digit != b'0');
            scale -= (digits.len() - most - 1) as i64;
            digits.truncate(most);
            digits.push(b'0' + u8::from(sticky));
        }
        if !digits.is_empty() && digits.len() as i64 - scale > most as i64 {
            return None;
        }
        let scale = scale.clamp(-(most as i64), 2 * most as i64);
        let digits = BigUint::parse_bytes(&digits, 10).unwrap_or_default()
            * power_of_ten((-scale).max(0) as u32);
        Some(Self {
            negative: numeral.negative,
            digits,
            scale: scale.max(0) as u32,
        })
    }

    fn numerator(&self) -> BigInt {
        BigInt::from_biguint(
            if self.negative {
                Sign::Minus
            } else {
                Sign::Plus
            },
            self.digits.clone(),
        )
    }

    pub fn whole(&self) -> Option<BigInt> {
        let (whole, rest) = self.numerator().div_rem(&power_of_ten(self.scale).into());
        rest.is_zero().then_some(whole)
    }

    /// Rounds to the nearest value of a type, and wraps; also says whether it fits.
    pub fn to_value(&self, ty: Type) -> (Value, bool) {
        if ty.is_float() {
            let value = float::round(self.negative, &self.digits, &power_of_ten(self.scale), ty);
            let fits =
                value.is_finite() && (ty.signed() || !self.negative || self.digits.is_zero());
            return (Value::Float(value), fits);
        }
        let raw = divide(
            &(self.numerator() << ty.fraction()),
            &power_of_ten(self.scale).into(),
            Rounding::Convergent,
        );
        let wrapped = ty.wrap(raw.clone());
        let fits = wrapped == raw;
        (Value::Raw(wrapped), fits)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (digits, scale) = (self.digits.to_string(), self.scale as usize);
        let digits = "0".repeat((scale + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - scale);
        write!(
            f,
            "{}{whole}{}{fraction}",
            if self.negative { "-" } else { "" },
            if scale > 0 { "." } else { "" }
        )
    }
}

impl Operand {
    /// The value that a constant takes in a type, and whether it fits.
    pub fn convert(&self, ty: Type) -> (Value, bool) {
        match self {
            Self::Int(value) if ty.is_int() && ty.fits(*value) => {
                (Value::Raw((*value).into()), true)
            }
            Self::Int(value) => Decimal::exact(&(*value).into(), 0).to_value(ty),
            Self::Decimal(decimal) => decimal.to_value(ty),
            Self::Var(_) | Self::Text(_) => (Value::Raw(BigInt::ZERO), true),
        }
    }

    pub fn value(&self, ty: Type) -> Value {
        self.convert(ty).0
    }

    /// Whether a type holds this constant as it stands, wrapping nothing.
    pub fn fits(&self, ty: Type) -> bool {
        match self {
            Self::Int(value) if ty.is_int() => ty.fits(*value),
            _ => self.convert(ty).1,
        }
    }

    /// A constant for a finite double, with the fewest digits that read back the same.
    pub fn from_double(value: f64) -> Self {
        let text = if value.fract() == 0.0 {
            format!("{value}.0")
        } else {
            value.to_string()
        };
        let numeral = Numeral::parse(&text).expect("a finite double prints as a numeral");
        Self::Decimal(
            Decimal::from_numeral(&numeral)
                .expect("a double has few digits")
                .into(),
        )
    }
}

impl Value {
    /// The raw bits. Those of a float are the bits of the double that holds it.
    pub fn raw(&self) -> BigInt {
        match self {
            Self::Raw(raw) => raw.clone(),
            Self::Float(value) => (value.to_bits() as i64).into(),
        }
    }

    /// The low 64 raw bits.
    pub fn low_bits(&self) -> i64 {
        match self {
            Self::Raw(raw) => {
                let low = raw.iter_u64_digits().next().unwrap_or(0) as i64;
                if raw.is_negative() {
                    low.wrapping_neg()
                } else {
                    low
                }
            }
            Self::Float(value) => value.to_bits() as i64,
        }
    }

    /// The raw bits as `count` limbs of two's complement, the lowest first.
    pub fn limbs(&self, count: usize) -> impl Iterator<Item = i64> {
        let raw = self.raw();
        (0..count).map(move |place| Self::Raw(&raw >> (64 * place)).low_bits())
    }

    /// The inverse of [`Self::low_bits`], for a type that is not wide.
    pub fn from_bits(bits: i64, ty: Type) -> Self {
        match ty {
            Type::Float { .. } => Self::Float(f64::from_bits(bits as u64)),
            _ if ty.signed() => Self::Raw(bits.into()),
            _ => Self::Raw((bits as u64).into()),
        }
    }

    pub fn from_bool(value: bool) -> Self {
        Self::Raw(if value { BigInt::one() } else { BigInt::ZERO })
    }

    /// Reads a word of input, which must be a number that fits the type.
    pub fn parse(word: &str, ty: Type) -> Option<Self> {
        if ty.is_float()
            && let Some(special) = special_float(word)
        {
            return (ty.signed() || special != f64::NEG_INFINITY).then_some(Self::Float(special));
        }
        let numeral = Numeral::parse(word)?;
        let allowed = match ty {
            Type::Int { .. } => numeral.is_integer(),
            Type::Fixed { .. } => numeral.exponent.is_none(),
            Type::Float { .. } => true,
        };
        if !allowed {
            return None;
        }
        let (value, fits) = Decimal::from_numeral(&numeral)?.to_value(ty);
        fits.then_some(value)
    }

    /// The text that printing gives.
    pub fn text(&self, ty: Type) -> String {
        match self {
            Self::Float(value) => float_text(*value),
            Self::Raw(raw) if ty.is_int() => raw.to_string(),
            Self::Raw(raw) => match Decimal::exact(raw, ty.fraction()) {
                whole if whole.scale == 0 => format!("{whole}.0"),
                decimal => decimal.to_string(),
            },
        }
    }
}
