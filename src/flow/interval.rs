//! Ranges of 64-bit values. An operation that may overflow gives the range of all values.

use crate::base::relation::Relation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const ALL: Self = Self::new(i64::MIN, i64::MAX);
    pub const BOOL: Self = Self::new(0, 1);
    /// What reading a character gives.
    pub const CHARACTER: Self = Self::new(-1, 255);
    pub const S32: Self = Self::of_bits(true, 32);
    pub const U32: Self = Self::of_bits(false, 32);

    pub const fn new(low: i64, high: i64) -> Self {
        Self { low, high }
    }

    pub const fn point(value: i64) -> Self {
        Self::new(value, value)
    }

    /// The values of a signed type of up to 64 bits, or of an unsigned one of up to 63.
    pub const fn of_bits(signed: bool, bits: u32) -> Self {
        if signed {
            Self::new(i64::MIN >> (64 - bits), i64::MAX >> (64 - bits))
        } else {
            Self::new(0, i64::MAX >> (63 - bits))
        }
    }

    pub fn constant(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn contains(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn has(self, value: i64) -> bool {
        self.contains(Self::point(value))
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn intersect(self, other: Self) -> Option<Self> {
        let both = Self::new(self.low.max(other.low), self.high.min(other.high));
        (both.low <= both.high).then_some(both)
    }

    /// The range after wrapping into `room`.
    pub fn wrapped(self, room: Self) -> Self {
        if room.contains(self) { self } else { room }
    }

    /// For an operation whose extremes lie at the corners.
    fn corners(self, other: Self, operation: impl Fn(i64, i64) -> Option<i64>) -> Self {
        let at = |a, b| operation(a, b).map_or(Self::ALL, Self::point);
        at(self.low, other.low)
            .hull(at(self.low, other.high))
            .hull(at(self.high, other.low))
            .hull(at(self.high, other.high))
    }

    pub fn plus(self, other: Self) -> Self {
        self.corners(other, i64::checked_add)
    }

    pub fn minus(self, other: Self) -> Self {
        self.corners(other, i64::checked_sub)
    }

    pub fn times(self, other: Self) -> Self {
        self.corners(other, i64::checked_mul)
    }

    pub fn negated(self) -> Self {
        Self::point(0).minus(self)
    }

    /// Division toward zero, where it does not trap.
    pub fn quotient(self, divisor: Self) -> Self {
        // The extremes lie at the corners only as long as the divisor keeps its sign.
        let by = |sign: Self| Some(self.corners(divisor.intersect(sign)?, i64::checked_div));
        match (by(Self::new(i64::MIN, -1)), by(Self::new(1, i64::MAX))) {
            (Some(by_negative), Some(by_positive)) => by_negative.hull(by_positive),
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => Self::point(0),
        }
    }

    /// The remainder with the dividend's sign.
    pub fn remainder(self, divisor: Self) -> Self {
        let most = divisor
            .low
            .unsigned_abs()
            .max(divisor.high.unsigned_abs())
            .saturating_sub(1) as i64;
        Self::new(self.low.clamp(-most, 0), self.high.clamp(0, most))
    }

    /// A side that is not negative bounds the result.
    pub fn and(self, other: Self) -> Self {
        match (self.low >= 0, other.low >= 0) {
            (true, true) => Self::new(0, self.high.min(other.high)),
            (true, false) => Self::new(0, self.high),
            (false, true) => Self::new(0, other.high),
            (false, false) => self.mixed(other),
        }
    }

    /// Any bitwise mix of the two: it needs no more bits than they do.
    pub fn mixed(self, other: Self) -> Self {
        let Self { low, high } = self.hull(other);
        let bits_without_sign = |end: i64| {
            64 - if end < 0 {
                end.leading_ones()
            } else {
                end.leading_zeros()
            }
        };
        let bits = bits_without_sign(low).max(bits_without_sign(high));
        Self::of_bits(low < 0, bits + u32::from(low < 0))
    }

    /// A shift right that rounds down. A negative amount is a huge one.
    pub fn shifted_right(self, amount: Self) -> Self {
        let amount = if amount.low < 0 {
            Self::new(0, 63)
        } else {
            amount
        };
        self.corners(amount, |value, by| Some(value >> by.min(63)))
    }

    pub fn shifted_left(self, amount: Self) -> Self {
        if Self::new(0, 62).contains(amount) {
            self.times(Self::new(1 << amount.low, 1 << amount.high))
        } else {
            Self::ALL
        }
    }

    /// What is left of this range once it is known to stand in a relation to the other.
    pub fn refined(self, relation: Relation, other: Self) -> Option<Self> {
        self.intersect(match relation {
            Relation::Eq => other,
            Relation::Le => Self::new(i64::MIN, other.high),
            Relation::Ge => Self::new(other.low, i64::MAX),
            Relation::Lt => Self::new(i64::MIN, other.high.checked_sub(1)?),
            Relation::Gt => Self::new(other.low.checked_add(1)?, i64::MAX),
            Relation::Ne if other.constant() == Some(self.low) => {
                Self::new(self.low.checked_add(1)?, i64::MAX)
            }
            Relation::Ne if other.constant() == Some(self.high) => {
                Self::new(i64::MIN, self.high.checked_sub(1)?)
            }
            Relation::Ne => Self::ALL,
        })
    }

    /// The outcome of a comparison, if the ranges settle it.
    pub fn decides(self, relation: Relation, other: Self) -> Option<bool> {
        let possible = |relation| self.refined(relation, other).is_some();
        (possible(relation) != possible(relation.negated())).then(|| possible(relation))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ENDS: [i64; 10] = [i64::MIN, -9, -2, -1, 0, 1, 3, 8, 70, i64::MAX];

    /// Each range between two of the ends, with each of the ends that lies in it.
    fn samples() -> Vec<(Interval, i64)> {
        let mut samples = Vec::new();
        for low in ENDS {
            for high in ENDS {
                let range = Interval::new(low, high);
                samples.extend(
                    ENDS.into_iter()
                        .filter(|&value| range.has(value))
                        .map(|value| (range, value)),
                );
            }
        }
        samples
    }

    #[test]
    fn every_result_lies_in_its_range() {
        for (x, a) in samples() {
            for (y, b) in samples() {
                assert!(x.plus(y).has(a.wrapping_add(b)));
                assert!(x.minus(y).has(a.wrapping_sub(b)));
                assert!(x.times(y).has(a.wrapping_mul(b)));
                assert!(b == 0 || x.quotient(y).has(a.wrapping_div(b)));
                assert!(b == 0 || x.remainder(y).has(a.wrapping_rem(b)));
                assert!(x.and(y).has(a & b));
                assert!(x.mixed(y).has(a | b) && x.mixed(y).has(a ^ b));
                assert!(x.shifted_right(y).has(a >> (b as u64).min(63)));
                for relation in Relation::ALL {
                    let is_kept = x.refined(relation, y).is_some_and(|left| left.has(a));
                    assert!(is_kept || !relation.holds(a, b));
                }
            }
        }
    }
}
