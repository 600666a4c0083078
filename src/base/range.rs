//! Ranges of integers of any size. `flow::interval` has the quicker ones that fit a machine word.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::relation::Relation;

/// Both ends are included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: BigInt,
    pub high: BigInt,
}

pub fn power_of_two(exponent: u32) -> BigInt {
    BigInt::one() << exponent
}

impl Range {
    pub fn new(low: impl Into<BigInt>, high: impl Into<BigInt>) -> Self {
        Self {
            low: low.into(),
            high: high.into(),
        }
    }

    pub fn point(value: BigInt) -> Self {
        Self::new(value.clone(), value)
    }

    pub fn of_bits(signed: bool, bits: u32) -> Self {
        let size = power_of_two(bits - u32::from(signed));
        Self::new(if signed { -&size } else { BigInt::ZERO }, size - 1)
    }

    pub fn only_value(&self) -> Option<&BigInt> {
        (self.low == self.high).then_some(&self.low)
    }

    pub fn has(&self, value: &BigInt) -> bool {
        self.low <= *value && *value <= self.high
    }

    pub fn contains(&self, other: &Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn intersect(&self, other: &Self) -> Option<Self> {
        let both = Self::new(
            (&self.low).max(&other.low).clone(),
            (&self.high).min(&other.high).clone(),
        );
        (both.low <= both.high).then_some(both)
    }

    pub fn is_natural(&self) -> bool {
        !self.low.is_negative()
    }

    /// The bits that hold every value in two's complement, a sign bit included.
    pub fn width(&self) -> u32 {
        let bits = |end: &BigInt| {
            if end.is_negative() {
                (!end).bits()
            } else {
                end.bits()
            }
        };
        bits(&self.low).max(bits(&self.high)) as u32 + 1
    }

    /// The smallest range that holds these values.
    pub fn around<const N: usize>(mut values: [BigInt; N]) -> Self {
        values.sort();
        Self::new(values[0].clone(), values[N - 1].clone())
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::around([
            &self.low * &other.low,
            &self.low * &other.high,
            &self.high * &other.low,
            &self.high * &other.high,
        ])
    }

    pub fn largest_size(&self) -> BigInt {
        self.low.abs().max(self.high.abs())
    }

    pub fn quotient(&self, divisor: &Self) -> Self {
        if !divisor.has(&BigInt::ZERO) {
            let (a, b) = (self, divisor);
            return Self::around([
                &a.low / &b.low,
                &a.low / &b.high,
                &a.high / &b.low,
                &a.high / &b.high,
            ]);
        }
        let size = self.largest_size();
        if self.is_natural() && divisor.is_natural() {
            Self::new(0, size)
        } else {
            Self::new(-&size, size)
        }
    }

    /// A remainder lies between 0 and its dividend, and is smaller than a divisor that is not 0.
    pub fn remainder(&self, divisor: &Self) -> Self {
        let toward_zero = Self::around([self.low.clone(), self.high.clone(), BigInt::ZERO]);
        if divisor.has(&BigInt::ZERO) {
            return toward_zero;
        }
        let most: BigInt = divisor.largest_size() - 1;
        Self::new(toward_zero.low.max(-&most), toward_zero.high.min(most))
    }

    pub fn and(&self, other: &Self) -> Self {
        match (self.is_natural(), other.is_natural()) {
            (true, true) => Self::new(0, (&self.high).min(&other.high).clone()),
            (true, false) => Self::new(0, self.high.clone()),
            (false, true) => Self::new(0, other.high.clone()),
            (false, false) => self.mixed(other),
        }
    }

    /// The range of any bitwise operation on values of the two.
    pub fn mixed(&self, other: &Self) -> Self {
        let width = self.width().max(other.width());
        if self.is_natural() && other.is_natural() {
            Self::of_bits(false, width - 1)
        } else {
            Self::of_bits(true, width)
        }
    }

    pub fn hull(&self, other: &Self) -> Self {
        Self::new(
            (&self.low).min(&other.low).clone(),
            (&self.high).max(&other.high).clone(),
        )
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::new(&self.low + &other.low, &self.high + &other.high)
    }

    pub fn negated(&self) -> Self {
        Self::new(-&self.high, -&self.low)
    }

    /// The part that can stand in a relation to some value of the other.
    pub fn refined(&self, relation: Relation, other: &Self) -> Option<Self> {
        let Self { low, high } = self.clone();
        self.intersect(&match relation {
            Relation::Eq => other.clone(),
            Relation::Lt => Self::new(low, &other.high - 1),
            Relation::Le => Self::new(low, other.high.clone()),
            Relation::Gt => Self::new(&other.low + 1, high),
            Relation::Ge => Self::new(other.low.clone(), high),
            Relation::Ne if other.only_value() == Some(&low) => Self::new(low + 1, high),
            Relation::Ne if other.only_value() == Some(&high) => Self::new(low, high - 1),
            Relation::Ne => Self::new(low, high),
        })
    }
}
