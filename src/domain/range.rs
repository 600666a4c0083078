//! A limit on the numbers that are read, as `--range` gives it.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;
use num_integer::Integer;

use crate::machine::numeral::Numeral;
use crate::nac::ast::Rounding;
use crate::nac::syntax::number::divide;

/// Both ends are included.
#[derive(Clone, Debug)]
pub struct NumberRange {
    text: String,
    low: Fraction,
    high: Fraction,
}

#[derive(Clone, Debug)]
struct Fraction {
    numerator: BigInt,
    denominator: BigInt,
}

impl Fraction {
    fn parse(word: &str) -> Option<Self> {
        let numeral = Numeral::parse(word).filter(|numeral| numeral.exponent.is_none())?;
        let size = BigInt::parse_bytes(&numeral.digits().collect::<Vec<u8>>(), 10)?;
        let decimals = numeral.fraction.map_or(0, str::len) as u32;
        Some(Self {
            numerator: if numeral.negative { -size } else { size },
            denominator: BigInt::from(10).pow(decimals),
        })
    }

    fn is_at_most(&self, other: &Self) -> bool {
        &self.numerator * &other.denominator <= &other.numerator * &self.denominator
    }
}

impl NumberRange {
    /// The lowest and the highest integer inside it.
    pub(super) fn whole_ends(&self) -> (BigInt, BigInt) {
        let low = self.low.numerator.div_ceil(&self.low.denominator);
        let high = self.high.numerator.div_floor(&self.high.denominator);
        (low, high)
    }

    /// The raw values that a fixed-point read rounds the two ends to. They may lie just outside.
    pub(super) fn rounded_ends(&self, fraction: u32) -> (BigInt, BigInt) {
        let rounded = |end: &Fraction| {
            let scaled = &end.numerator << fraction;
            divide(&scaled, &end.denominator, Rounding::Convergent)
        };
        (rounded(&self.low), rounded(&self.high))
    }

    /// Both ends, as the user wrote them.
    pub(super) fn written_ends(&self) -> (&str, &str) {
        self.text.split_once("..").expect("it has been parsed")
    }

    pub(super) fn has_point(&self) -> bool {
        let (low, high) = self.written_ends();
        low.contains('.') || high.contains('.')
    }

    /// Both ends, as near as a double comes.
    pub fn float_ends(&self) -> (f64, f64) {
        let (low, high) = self.written_ends();
        let float = |word: &str| word.parse().expect("a numeral is a float");
        (float(low), float(high))
    }

    /// If a word is a number outside the range, the end that is nearer to it.
    pub(super) fn end_passed_by(&self, word: &str) -> Option<&str> {
        let (is_high_enough, is_low_enough) = match Fraction::parse(word) {
            Some(number) => (self.low.is_at_most(&number), number.is_at_most(&self.high)),
            None => {
                let number: f64 = word.parse().ok()?;
                let (low, high) = self.float_ends();
                (low <= number, number <= high)
            }
        };
        let (low, high) = self.written_ends();
        if !is_high_enough {
            Some(low)
        } else if !is_low_enough {
            Some(high)
        } else {
            None
        }
    }

    /// Whether a word is a number outside the range.
    pub fn excludes(&self, word: &str) -> bool {
        self.end_passed_by(word).is_some()
    }
}

impl FromStr for NumberRange {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const EXPECTED: &str =
            "a range is two numbers with two dots between them, such as 0..12 or -0.5..0.5";
        if text.contains("...") {
            return Err(EXPECTED);
        }
        let (low, high) = text.split_once("..").ok_or(EXPECTED)?;
        let low = Fraction::parse(low).ok_or(EXPECTED)?;
        let high = Fraction::parse(high).ok_or(EXPECTED)?;
        if !low.is_at_most(&high) {
            return Err("the first number is larger than the second");
        }
        Ok(Self {
            text: text.to_owned(),
            low,
            high,
        })
    }
}

impl fmt::Display for NumberRange {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ends_are_included() {
        let range: NumberRange = "-1.3..2".parse().unwrap();
        assert_eq!(range.whole_ends(), ((-1).into(), 2.into()));
        assert_eq!(range.rounded_ends(2), ((-5).into(), 8.into()));
        assert_eq!(
            ["-1.3", "2", "2.01", "1E1", "NaN", "word"].map(|word| range.excludes(word)),
            [false, false, true, true, true, false]
        );
        for bad in ["5", "1..", "3..1", "1...5", "a..b", "1e2..1e3"] {
            assert!(bad.parse::<NumberRange>().is_err(), "{bad}");
        }
    }
}
