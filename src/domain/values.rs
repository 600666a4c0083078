//! The values that one read can give, numbered in a row, and a word for each.

use num_bigint::BigInt;
use num_traits::Signed;

use super::NumberRange;
use crate::machine::Want;
use crate::machine::numeral::Numeral;
use crate::nac::ast::Type;
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::{Decimal, Value};

/// Each value has an index from `low` to `high`. That of an integer or a fixed-point number is its
/// raw value. Floats are numbered by size: `0.0` is 0, `-0.0` is -1, and so on outward.
#[derive(Clone)]
pub struct Values {
    pub low: BigInt,
    pub high: BigInt,
    pub ty: Type,
    notation: Notation,
    range: Option<NumberRange>,
}

impl Values {
    pub(super) fn of(want: Want) -> Option<Self> {
        let (ty, notation) = match want {
            Want::Integer { signed, bits } => (Type::int(signed, bits), Notation::Decimal),
            Want::Fixed {
                signed,
                bits,
                fraction,
            } => {
                let (bits, fraction) = (bits as u16, fraction as u16);
                (
                    Type::Fixed {
                        signed,
                        bits,
                        fraction,
                    },
                    Notation::Decimal,
                )
            }
            Want::Float {
                signed,
                exponent,
                mantissa,
            } => (
                Type::Float {
                    signed,
                    exponent,
                    mantissa,
                },
                Notation::Decimal,
            ),
            Want::Hex { bits } => (Type::int(true, bits), Notation::Hex),
            Want::Any => (Type::S32, Notation::Decimal),
            Want::Text => return None,
        };
        let (low, high) = Type::int(ty.signed(), ty.stored_bits()).limits();
        Some(Self {
            low,
            high,
            ty,
            notation,
            range: None,
        })
    }

    /// Those that some number in the range is read as, if there are any. Raw bits know no range.
    pub(super) fn within(&self, range: &NumberRange) -> Option<Self> {
        let (low, high) = match self.ty {
            _ if self.notation == Notation::Hex => return Some(self.clone()),
            Type::Int { .. } => range.whole_ends(),
            Type::Fixed { .. } => range.rounded_ends(self.ty.fraction()),
            Type::Float { .. } => self.float_ends(range),
        };
        let within = Self {
            low: low.max(self.low.clone()),
            high: high.min(self.high.clone()),
            range: Some(range.clone()),
            ..*self
        };
        let is_empty =
            within.low > within.high || Value::parse(&within.word(&within.low), self.ty).is_none();
        (!is_empty).then_some(within)
    }

    fn float_ends(&self, range: &NumberRange) -> (BigInt, BigInt) {
        let rounded = |word: &str| {
            let numeral = Numeral::parse(word).expect("it has been parsed");
            match Decimal::from_numeral(&numeral).map(|end| end.to_value(self.ty).0) {
                Some(Value::Float(value)) => value,
                _ if numeral.negative => f64::NEG_INFINITY,
                _ => f64::INFINITY,
            }
        };
        let (low, high) = range.written_ends();
        let (low, high) = (rounded(low), rounded(high));
        // A range that holds one zero holds both.
        let low = if low == 0.0 { -0.0 } else { low };
        let high = if high == 0.0 { 0.0 } else { high };
        (self.index_of_finite(low), self.index_of_finite(high))
    }

    /// The index of a float, or for an infinity that of the finite float next to it.
    fn index_of_finite(&self, value: f64) -> BigInt {
        let size = Value::Float(value.abs()).stored_bits(self.ty) - u8::from(value.is_infinite());
        if value.is_sign_negative() {
            -size - 1
        } else {
            size
        }
    }

    pub fn count(&self) -> BigInt {
        &self.high - &self.low + 1
    }

    /// A word in the domain that is read as the value with this index.
    pub fn word(&self, index: &BigInt) -> String {
        let bits = if self.ty.is_float() && index.is_negative() {
            (BigInt::from(1) << (self.ty.stored_bits() - 1)) - index - 1
        } else {
            index.clone()
        };
        self.moved_into_range(
            self.notation
                .text(&Value::from_stored_bits(bits, self.ty), self.ty),
        )
    }

    /// A number outside the range gives way to the nearer end. So under `0..0.9`, `1.0` is spelt `0.9`.
    pub fn moved_into_range(&self, word: String) -> String {
        match self
            .range
            .as_ref()
            .and_then(|range| range.end_passed_by(&word))
        {
            Some(end) => end.to_owned(),
            None => word,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(ty: &str, range: &str) -> Option<Vec<String>> {
        let want = Notation::Decimal.want(Type::parse(ty, 64).unwrap());
        let values = Values::of(want)?.within(&range.parse().unwrap())?;
        let count = i32::try_from(values.count()).unwrap();
        Some(
            (0..count)
                .map(|step| values.word(&(&values.low + step)))
                .collect(),
        )
    }

    #[test]
    fn a_range_holds_what_its_numbers_round_to() {
        assert_eq!(words("s8", "-1.5..1.5").unwrap(), ["-1", "0", "1"]);
        assert_eq!(words("q4.1s", "0..0.9").unwrap(), ["0.0", "0.5", "0.9"]);
        assert_eq!(words("q4.1s", "0.1..0.2").unwrap(), ["0.1"]);
        assert_eq!(
            words("f1.2.1", "0..1.4").unwrap(),
            ["-0.0", "0.0", "0.5", "1.0", "1.4"]
        );
        assert_eq!(words("f1.2.1", "-99..-2").unwrap(), ["-3.0", "-2.0"]);
        for (ty, range) in [
            ("u1", "2..9"),
            ("s8", "0.2..0.8"),
            ("f1.2.1", "9..99"),
            ("f0.2.1", "-2..-1"),
        ] {
            assert_eq!(words(ty, range), None, "{ty}");
        }
    }
}
