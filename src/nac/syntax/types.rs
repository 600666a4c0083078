//! NAC's data types, and the wrap that stores a number in one.

use std::fmt;

use num_bigint::{BigInt, Sign};
use num_traits::One;

use crate::base::limits;

const BAD_FLOAT: &str = "this float is not supported: it has 0 or 1 sign bits, \
                         1 to 11 exponent bits and 1 to 52 mantissa bits";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    Int {
        signed: bool,
        bits: u16,
    },
    /// `bits` counts the sign and the fraction.
    Fixed {
        signed: bool,
        bits: u16,
        fraction: u16,
    },
    Float {
        signed: bool,
        exponent: u8,
        mantissa: u8,
    },
}

impl Type {
    /// The bits in each limb of a wide value. The product of two then fits a signed 64-bit cell.
    pub const LIMB_BITS: u32 = 30;

    pub const U1: Self = Self::int(false, 1);
    pub const U8: Self = Self::int(false, 8);
    pub const S32: Self = Self::int(true, 32);
    pub const S64: Self = Self::int(true, 64);
    pub const U64: Self = Self::int(false, 64);
    pub const SINGLE: Self = Self::Float {
        signed: true,
        exponent: 8,
        mantissa: 23,
    };
    pub const DOUBLE: Self = Self::Float {
        signed: true,
        exponent: 11,
        mantissa: 52,
    };

    pub const fn int(signed: bool, bits: u32) -> Self {
        Self::Int {
            signed,
            bits: bits as u16,
        }
    }

    /// The narrowest signed integer type that holds a value.
    pub fn holding(value: &BigInt) -> Self {
        let size = if value.sign() == Sign::Minus {
            (!value).bits()
        } else {
            value.bits()
        };
        Self::int(true, (size + 1).min(u16::MAX.into()) as u32)
    }

    /// Reads a type's name. `widest` bounds its bits.
    pub fn parse(word: &str, widest: u32) -> Result<Self, String> {
        let word = word.to_ascii_lowercase();
        if word == "rational" || word == "continued_fraction" {
            return Err(format!(
                "the NAC manual gives {} no format, so it cannot be used",
                word.to_uppercase()
            ));
        }
        let unknown =
            || "this is not a type; types look like `u8`, `s32`, `q4.12s` and `f1.8.23`".to_owned();
        let (letter, rest) = word.split_at_checked(1).ok_or_else(unknown)?;
        let (rest, suffix) = rest.split_at(rest.trim_end_matches(['s', 'u']).len());
        let number = |digits: &str| {
            let valid = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
            valid.then(|| digits.parse().unwrap_or(u32::MAX))
        };
        let numbers: Vec<u32> = rest
            .split('.')
            .map(number)
            .collect::<Option<_>>()
            .ok_or_else(unknown)?;
        let width = |bits: u32| {
            if bits == 0 || bits > widest {
                return Err(format!(
                    "this width is not supported: a type has 1 to {} bits",
                    limits::WIDTH
                ));
            }
            Ok(bits as u16)
        };
        match (letter, &numbers[..], suffix) {
            ("u" | "s", &[bits], "") => Ok(Self::Int {
                signed: letter == "s",
                bits: width(bits)?,
            }),
            ("q", &[whole, fraction], "s" | "u") => Ok(Self::Fixed {
                signed: suffix == "s",
                bits: width(whole.saturating_add(fraction))?,
                fraction: fraction as u16,
            }),
            ("f", &[sign @ 0..=1, exponent @ 1..=11, mantissa @ 1..=52], "") => Ok(Self::Float {
                signed: sign == 1,
                exponent: exponent as u8,
                mantissa: mantissa as u8,
            }),
            ("f", &[_, _, _], "") => Err(BAD_FLOAT.to_owned()),
            _ => Err(unknown()),
        }
    }

    pub fn signed(self) -> bool {
        let (Self::Int { signed, .. } | Self::Fixed { signed, .. } | Self::Float { signed, .. }) =
            self;
        signed
    }

    /// The width of the raw value. A float of any format is held as a double.
    pub fn bits(self) -> u32 {
        match self {
            Self::Int { bits, .. } | Self::Fixed { bits, .. } => bits.into(),
            Self::Float { .. } => 64,
        }
    }

    /// The width of the narrowest signed type that holds every raw value.
    pub fn signed_bits(self) -> u32 {
        self.bits() + u32::from(!self.signed())
    }

    /// Bits behind the point.
    pub fn fraction(self) -> u32 {
        if let Self::Fixed { fraction, .. } = self {
            fraction.into()
        } else {
            0
        }
    }

    pub fn is_int(self) -> bool {
        matches!(self, Self::Int { .. })
    }

    pub fn is_fixed(self) -> bool {
        matches!(self, Self::Fixed { .. })
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float { .. })
    }

    pub fn is_wide(self) -> bool {
        self.bits() > 64
    }

    /// The cells that a value takes once it is lowered: one, or for a wide type its limbs. Those
    /// have room for a sign bit even if the type is unsigned.
    pub fn cells(self) -> u32 {
        if self.is_wide() { self.limbs() } else { 1 }
    }

    /// The 64-bit words that hold a value, in the interpreter and in direct C.
    pub fn words(self) -> usize {
        self.bits().div_ceil(64) as usize
    }

    /// The width in hardware. That of a float is its sign, its exponent and its mantissa.
    pub fn stored_bits(self) -> u32 {
        match self {
            Self::Float {
                signed,
                exponent,
                mantissa,
            } => u32::from(signed) + u32::from(exponent) + u32::from(mantissa),
            _ => self.bits(),
        }
    }

    pub fn limbs(self) -> u32 {
        self.bits() / Self::LIMB_BITS + 1
    }

    /// The integer type of the same bits.
    pub fn raw(self) -> Self {
        Self::int(self.signed(), self.bits())
    }

    /// Whether every raw value of `other` is one of this type's.
    pub fn covers(self, other: Self) -> bool {
        if self.signed() {
            self.bits() >= other.signed_bits()
        } else {
            !other.signed() && self.bits() >= other.bits()
        }
    }

    /// The smallest and the largest raw value.
    pub fn limits(self) -> (BigInt, BigInt) {
        let size = BigInt::one() << (self.bits() - u32::from(self.signed()));
        (if self.signed() { -&size } else { BigInt::ZERO }, size - 1)
    }

    pub fn fits(self, raw: i64) -> bool {
        let sign_bits = if raw < 0 {
            raw.leading_ones()
        } else {
            raw.leading_zeros()
        };
        let size = 64 - sign_bits;
        (self.signed() || raw >= 0) && size + u32::from(self.signed()) <= self.bits()
    }

    /// Keeps the low bits of a raw value, as two's complement.
    pub fn wrap(self, raw: BigInt) -> BigInt {
        if raw.bits() < self.bits().into() && (self.signed() || raw.sign() != Sign::Minus) {
            return raw;
        }
        let size = BigInt::one() << self.bits();
        let low: BigInt = raw & (&size - 1);
        if self.signed() && low.bits() == u64::from(self.bits()) {
            low - size
        } else {
            low
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.signed() { 's' } else { 'u' };
        match *self {
            Self::Int { bits, .. } => write!(f, "{sign}{bits}"),
            Self::Fixed { bits, fraction, .. } => {
                write!(f, "q{}.{fraction}{sign}", bits - fraction)
            }
            Self::Float {
                signed,
                exponent,
                mantissa,
            } => {
                write!(f, "f{}.{exponent}.{mantissa}", u8::from(signed))
            }
        }
    }
}
