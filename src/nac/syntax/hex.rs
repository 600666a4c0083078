//! Values as the bits that hardware holds, in hexadecimal. This is what `--hex` reads and prints.

use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};

use super::ast::Type;
use super::number::Value;
use crate::machine::Want;

/// How the root's arguments are written in the input and the output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Decimal,
    Hex,
}

impl Notation {
    /// What reading a value of this type asks of the input.
    pub fn want(self, ty: Type) -> Want {
        let bits = ty.stored_bits();
        match ty {
            _ if self == Self::Hex => Want::Hex { bits },
            Type::Int { signed, .. } => Want::Integer { signed, bits },
            Type::Fixed { signed, .. } => Want::Fixed {
                signed,
                bits,
                fraction: ty.fraction(),
            },
            Type::Float {
                signed,
                exponent,
                mantissa,
            } => Want::Float {
                signed,
                exponent,
                mantissa,
            },
        }
    }

    pub fn parse(self, word: &str, ty: Type) -> Option<Value> {
        if self == Self::Decimal {
            return Value::parse(word, ty);
        }
        let word = word
            .strip_prefix("0x")
            .or(word.strip_prefix("0X"))
            .unwrap_or(word);
        let digits: Vec<u8> = word.bytes().filter(|&byte| byte != b'_').collect();
        let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
        let is_short = digits.len() - zeros <= ty.stored_bits().div_ceil(4) as usize;
        if !is_short || !digits.iter().all(u8::is_ascii_hexdigit) {
            return None;
        }
        let bits = BigInt::parse_bytes(&digits, 16)?;
        (bits.bits() <= ty.stored_bits().into()).then(|| Value::from_stored_bits(bits, ty))
    }

    pub fn text(self, value: &Value, ty: Type) -> String {
        match self {
            Self::Decimal => value.text(ty),
            Self::Hex => {
                let digits = ty.stored_bits().div_ceil(4) as usize;
                format!("{:0digits$x}", value.stored_bits(ty))
            }
        }
    }
}

impl Value {
    /// A float is laid out as in IEEE 754.
    pub fn from_stored_bits(bits: BigInt, ty: Type) -> Self {
        let Type::Float {
            exponent, mantissa, ..
        } = ty
        else {
            return Self::Raw(ty.wrap(bits));
        };
        let bits = bits.to_u64().expect("no float has more than 64 bits");
        let fraction = (bits % (1 << mantissa)) as f64 * 0.5f64.powi(mantissa.into());
        let field = ((bits >> mantissa) % (1 << exponent)) as i32;
        let all_ones = (1 << exponent) - 1;
        let bias = all_ones / 2;
        let size = if field == all_ones {
            if fraction == 0.0 {
                f64::INFINITY
            } else {
                f64::NAN
            }
        } else if field == 0 {
            fraction * 2f64.powi(1 - bias)
        } else {
            (1.0 + fraction) * 2f64.powi(field - bias)
        };
        let is_negative = bits >> (mantissa + exponent) == 1;
        Self::Float(if is_negative { -size } else { size })
    }

    /// Every NaN is given as the quiet one without a sign.
    pub fn stored_bits(&self, ty: Type) -> BigInt {
        let (
            &Self::Float(value),
            Type::Float {
                exponent, mantissa, ..
            },
        ) = (self, ty)
        else {
            return Type::int(false, ty.bits()).wrap(self.raw());
        };
        let all_ones = (1u64 << exponent) - 1;
        if value.is_nan() {
            return (all_ones << mantissa | 1 << (mantissa - 1)).into();
        }
        let size = if value.is_infinite() {
            all_ones << mantissa
        } else if value == 0.0 {
            0
        } else {
            let (digits, power, _) = value.integer_decode();
            let lowest = 1 - (all_ones / 2) as i32;
            let leading = (digits.ilog2() as i32 + i32::from(power)).max(lowest);
            let steps = digits >> (leading - i32::from(mantissa) - i32::from(power));
            // The leading bit of a normal number carries into the exponent's field.
            (((leading - lowest) as u64) << mantissa) + steps
        };
        (u64::from(value.is_sign_negative()) << (exponent + mantissa) | size).into()
    }
}
