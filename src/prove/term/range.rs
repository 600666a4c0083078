//! The range of each term, from those of its operands.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Logic, Node, Polynomial, Term, Terms};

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
    fn around<const N: usize>(mut values: [BigInt; N]) -> Self {
        values.sort();
        Self::new(values[0].clone(), values[N - 1].clone())
    }

    fn times(&self, other: &Self) -> Self {
        Self::around([
            &self.low * &other.low,
            &self.low * &other.high,
            &self.high * &other.low,
            &self.high * &other.high,
        ])
    }

    fn largest_size(&self) -> BigInt {
        self.low.abs().max(self.high.abs())
    }

    fn quotient(&self, divisor: &Self) -> Self {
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
    fn remainder(&self, divisor: &Self) -> Self {
        let toward_zero = Self::around([self.low.clone(), self.high.clone(), BigInt::ZERO]);
        if divisor.has(&BigInt::ZERO) {
            return toward_zero;
        }
        let most: BigInt = divisor.largest_size() - 1;
        Self::new(toward_zero.low.max(-&most), toward_zero.high.min(most))
    }

    fn bitwise(&self, logic: Logic, other: &Self) -> Self {
        let width = self.width().max(other.width());
        match (logic, self.is_natural(), other.is_natural()) {
            (Logic::And, true, true) => Self::new(0, (&self.high).min(&other.high).clone()),
            (Logic::And, true, false) => Self::new(0, self.high.clone()),
            (Logic::And, false, true) => Self::new(0, other.high.clone()),
            (_, true, true) => Self::of_bits(false, width - 1),
            _ => Self::of_bits(true, width),
        }
    }
}

impl Polynomial {
    pub(super) fn range(&self, range_of: impl Fn(Term) -> Range) -> Range {
        let mut total = Range::point(BigInt::zero());
        for (factors, coefficient) in self.monomials() {
            let mut product = Range::point(coefficient.clone());
            for &factor in factors {
                product = product.times(&range_of(factor));
            }
            total.low += product.low;
            total.high += product.high;
        }
        total
    }
}

impl Terms {
    pub(super) fn range_of(&self, node: &Node) -> Range {
        let truth =
            |can_fail: bool, can_hold: bool| Range::new(u8::from(!can_fail), u8::from(can_hold));
        match *node {
            Node::Input(_) => unreachable!("an input is given its range"),
            Node::Sum(ref sum) => sum.range(|factor| self.range(factor)),
            Node::Wrap { signed, bits, .. } => Range::of_bits(signed, bits),
            Node::ShiftRight(inner, by) => {
                let Range { low, high } = self.range(inner);
                Range::new(low >> by, high >> by)
            }
            Node::Quotient(a, b) => self.range(a).quotient(&self.range(b)),
            Node::Remainder(a, b) => self.range(a).remainder(&self.range(b)),
            Node::Bitwise(logic, a, b) => self.range(a).bitwise(logic, &self.range(b)),
            Node::Less(a, b) => {
                let (a, b) = (self.range(a), self.range(b));
                truth(a.high >= b.low, a.low < b.high)
            }
            Node::Equal(a, b) => truth(true, self.range(a).intersect(&self.range(b)).is_some()),
            Node::Choice(_, yes, no) => {
                let (yes, no) = (self.range(yes), self.range(no));
                Range::around([yes.low, yes.high, no.low, no.high])
            }
        }
    }
}
