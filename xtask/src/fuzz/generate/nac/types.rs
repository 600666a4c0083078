//! Random NAC types, and constants that suit them.

use std::fmt;

use super::super::Writer;

#[derive(Clone, Copy, PartialEq)]
pub struct Type {
    pub signed: bool,
    pub bits: usize,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Int,
    Fixed { fraction: usize },
    Float { exponent: usize, mantissa: usize },
}

/// Where a constant goes. Input must fit its type, while a constant in the text may wrap.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Input,
    Text,
}

/// Widths near the ends of words, and near those of limbs.
const EDGE_WIDTHS: [usize; 11] = [1, 2, 8, 16, 31, 32, 33, 62, 63, 64, 64];
const WIDE_WIDTHS: [usize; 7] = [65, 89, 90, 91, 120, 128, 200];
/// Whether each has a sign, and the bits of its exponent and of its mantissa.
const FLOATS: [(bool, usize, usize); 6] = [
    (true, 8, 23),
    (true, 11, 52),
    (true, 5, 10),
    (false, 4, 3),
    (true, 2, 1),
    (true, 8, 23),
];

/// The types of one program. The first is a common integer type.
pub fn choose(out: &mut Writer) -> Vec<Type> {
    let has_fixed = out.chance(35);
    let has_wide = out.chance(15);
    let has_floats = out.chance(10);
    let (signed, bits) = out.pick(&[(true, 32), (false, 8), (true, 16), (false, 32)]);
    let mut types = vec![Type {
        signed,
        bits,
        kind: Kind::Int,
    }];
    for _ in 0..out.random.usize(2..5) {
        let bits = if has_wide && out.chance(40) {
            out.pick(&WIDE_WIDTHS)
        } else if out.chance(50) {
            out.pick(&EDGE_WIDTHS)
        } else {
            out.random.usize(1..40)
        };
        let signed = out.pick(&[true, false]);
        let fraction = out.random.usize(..=bits.min(24));
        let kind = if has_fixed && out.chance(50) {
            Kind::Fixed { fraction }
        } else {
            Kind::Int
        };
        types.push(Type { signed, bits, kind });
    }
    if has_floats {
        for _ in 0..2 {
            let (signed, exponent, mantissa) = out.pick(&FLOATS);
            let bits = usize::from(signed) + exponent + mantissa;
            types.push(Type {
                signed,
                bits,
                kind: Kind::Float { exponent, mantissa },
            });
        }
    }
    types
}

impl Type {
    pub const S32: Self = Self {
        signed: true,
        bits: 32,
        kind: Kind::Int,
    };

    pub fn is_int(self) -> bool {
        self.kind == Kind::Int
    }

    pub fn is_fixed(self) -> bool {
        matches!(self.kind, Kind::Fixed { .. })
    }

    pub fn is_float(self) -> bool {
        matches!(self.kind, Kind::Float { .. })
    }

    pub fn sign(self) -> char {
        if self.signed { 's' } else { 'u' }
    }

    /// Whether one instruction can compute on both types. A float goes only with its own format.
    pub fn mixes_with(self, other: Self) -> bool {
        self == other || !(self.is_float() || other.is_float())
    }

    pub fn constant(self, out: &mut Writer, purpose: Use) -> String {
        let is_input = purpose == Use::Input;
        match self.kind {
            Kind::Int => self.raw_value(out).to_string(),
            Kind::Float { .. } => {
                let sign = if self.signed && out.random.bool() {
                    "-"
                } else {
                    ""
                };
                let sizes = if is_input {
                    "0.0 1.5 0.1 2.75 1e-3"
                } else {
                    "0.0 1.0 0.1 2.5 100.75 0.001 12345.678"
                };
                format!("{sign}{}", out.word(sizes))
            }
            Kind::Fixed { fraction } if is_input && self.bits < 12 => {
                (self.raw_value(out) as f64 / f64::from(1 << fraction)).to_string()
            }
            Kind::Fixed { fraction } => {
                let raw = self.raw_value(out);
                let sign = if raw < 0 { "-" } else { "" };
                // Input is halved, so that it still fits with its digits after the point.
                let whole = raw.unsigned_abs() >> fraction >> u32::from(is_input);
                format!(
                    "{sign}{whole}.{}",
                    out.word(if is_input {
                        "0 25 1 3333"
                    } else {
                        "0 5 5 5 25 1 999"
                    })
                )
            }
        }
    }

    /// Bits that fit the type: near a power of two, small, or anything.
    fn raw_value(self, out: &mut Writer) -> i128 {
        let bits = self.bits.min(126) as u32;
        let random = &mut out.random;
        let edge = (1i128 << random.u32(..=bits)) + random.i128(-1..=0);
        let candidates = [
            edge,
            -edge,
            random.i128(-3..10),
            random.i128(..),
            random.i128(..) >> random.u32(..127),
        ];
        let spare = 128 - bits;
        let at_top = out.pick(&candidates) << spare;
        if self.signed {
            at_top >> spare
        } else {
            (at_top as u128 >> spare) as i128
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.kind {
            Kind::Int => write!(f, "{}{}", self.sign(), self.bits),
            Kind::Fixed { fraction } => {
                write!(f, "q{}.{fraction}{}", self.bits - fraction, self.sign())
            }
            Kind::Float { exponent, mantissa } => {
                write!(f, "f{}.{exponent}.{mantissa}", u8::from(self.signed))
            }
        }
    }
}
