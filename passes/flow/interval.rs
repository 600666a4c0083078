//! Ranges of 64-bit values. An operation that may overflow gives the range of all values.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::facts::Facts;
use crate::relation::Relation;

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
        Some(Self::new(self.low.max(other.low), self.high.min(other.high)))
            .filter(|both| both.low <= both.high)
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
        let sides =
            [Self::new(i64::MIN, -1), Self::new(1, i64::MAX)].map(|side| divisor.intersect(side));
        sides
            .into_iter()
            .flatten()
            .map(|side| self.corners(side, i64::checked_div))
            .reduce(Self::hull)
            .unwrap_or(Self::point(0))
    }

    /// The remainder with the dividend's sign.
    pub fn remainder(self, divisor: Self) -> Self {
        let most =
            divisor.low.unsigned_abs().max(divisor.high.unsigned_abs()).saturating_sub(1) as i64;
        Self::new(self.low.clamp(-most, 0), self.high.clamp(0, most))
    }

    pub fn and(self, other: Self) -> Self {
        let most =
            [self, other].into_iter().filter(|side| side.low >= 0).map(|side| side.high).min();
        most.map_or_else(|| self.mixed(other), |most| Self::new(0, most))
    }

    /// Any bitwise mix of the two: it needs no more bits than they do.
    pub fn mixed(self, other: Self) -> Self {
        let Self { low, high } = self.hull(other);
        let bits = 64 - ((low ^ (low >> 63)) | (high ^ (high >> 63))).leading_zeros();
        Self::of_bits(low < 0, bits + u32::from(low < 0))
    }

    /// A shift right that rounds down. A negative amount is a huge one.
    pub fn shifted_right(self, amount: Self) -> Self {
        let amount = if amount.low < 0 { Self::new(0, 63) } else { amount };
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

/// The ranges of numbered variables. One that is not listed has all the values of its type.
pub type Ranges = Facts<u32, Interval>;

/// The constants that each variable is compared with. A range that keeps growing in a loop jumps
/// to the next of these, which is usually where the loop's own test stops it.
#[derive(Default)]
pub struct Thresholds(FxHashMap<u32, SmallVec<[i64; 4]>>);

impl Thresholds {
    pub fn note(&mut self, var: u32, constant: i64) {
        let known = self.0.entry(var).or_default();
        if known.len() < 4 && !known.contains(&constant) {
            known.push(constant);
        }
    }

    /// The `merge` of a range analysis.
    pub fn merge(&self, known: &mut Ranges, other: &Ranges, backward: bool) -> bool {
        known.merge(other, |var, &old, &new| {
            let mut both = old.hull(new);
            if backward && both != old {
                let compared = self
                    .0
                    .get(var)
                    .into_iter()
                    .flatten()
                    .flat_map(|&at| [at.saturating_sub(1), at, at.saturating_add(1)]);
                // A range that ends where a type does most likely comes from a wrap, and stays.
                let type_ends = [both.low, both.high].into_iter().filter(|&end| {
                    end.unsigned_abs() > 2 && ((end ^ (end >> 63)) as u64 + 1).is_power_of_two()
                });
                let stops = compared
                    .chain([
                        i64::MIN,
                        Interval::S32.low,
                        0,
                        Interval::S32.high,
                        Interval::U32.high,
                        i64::MAX,
                    ])
                    .chain(type_ends);
                if both.low < old.low {
                    both.low = stops.clone().filter(|&stop| stop <= both.low).max()?;
                }
                if both.high > old.high {
                    both.high = stops.filter(|&stop| stop >= both.high).min()?;
                }
            }
            Some(both)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_result_lies_in_its_range() {
        let ends = [i64::MIN, -9, -2, -1, 0, 1, 3, 8, 70, i64::MAX];
        let ranges = || {
            ends.iter().flat_map(|&low| {
                ends.iter()
                    .filter(move |&&high| high >= low)
                    .map(move |&high| Interval::new(low, high))
            })
        };
        for (x, y) in ranges().flat_map(|x| ranges().map(move |y| (x, y))) {
            for (&a, &b) in ends
                .iter()
                .flat_map(|a| ends.iter().map(move |b| (a, b)))
                .filter(|&(&a, &b)| x.has(a) && y.has(b))
            {
                assert!(x.plus(y).has(a.wrapping_add(b)) && x.minus(y).has(a.wrapping_sub(b)));
                assert!(x.times(y).has(a.wrapping_mul(b)));
                assert!(
                    b == 0
                        || x.quotient(y).has(a.wrapping_div(b))
                            && x.remainder(y).has(a.wrapping_rem(b))
                );
                assert!(x.and(y).has(a & b) && x.mixed(y).has(a | b) && x.mixed(y).has(a ^ b));
                assert!(x.shifted_right(y).has(a >> (b as u64).min(63)));
                for relation in [
                    Relation::Eq,
                    Relation::Ne,
                    Relation::Lt,
                    Relation::Le,
                    Relation::Gt,
                    Relation::Ge,
                ] {
                    assert!(
                        !relation.holds(a, b)
                            || x.refined(relation, y).is_some_and(|left| left.has(a))
                    );
                }
            }
        }
    }
}
