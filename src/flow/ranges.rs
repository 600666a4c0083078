//! The lattice of range analysis: an interval for each variable, and widening with thresholds.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::facts::Facts;
use super::interval::Interval;

/// The constants that are kept for one variable.
const MOST_THRESHOLDS: usize = 4;
/// Where a growing range stops if it passes all thresholds: at zero, or at the end of a C type.
const TYPE_ENDS: [i64; 6] = [
    i64::MIN,
    Interval::S32.low,
    0,
    Interval::S32.high,
    Interval::U32.high,
    i64::MAX,
];

/// A variable that is not listed has all the values of its type.
pub type Ranges<V> = Facts<V, Interval>;

pub fn join<V: PartialEq>(known: &mut Ranges<V>, other: &Ranges<V>) -> bool {
    known.join(other, |_, ours, theirs| Some(ours.hull(*theirs)))
}

/// The constants that each variable is compared with. A range that keeps growing in a loop is
/// widened to the next of these, which is usually where the loop's own test stops it.
pub struct Thresholds<V>(FxHashMap<V, SmallVec<[i64; MOST_THRESHOLDS]>>);

impl<V: Eq + Hash> Thresholds<V> {
    pub fn new() -> Self {
        Self(FxHashMap::default())
    }

    pub fn add(&mut self, var: V, constant: i64) {
        let known = self.0.entry(var).or_default();
        if known.len() < MOST_THRESHOLDS && !known.contains(&constant) {
            known.push(constant);
        }
    }

    pub fn widen(&self, known: &mut Ranges<V>, other: &Ranges<V>) -> bool {
        known.join(other, |var, &old, &new| {
            Some(self.widened(var, old, old.hull(new)))
        })
    }

    fn widened(&self, var: &V, old: Interval, grown: Interval) -> Interval {
        if grown == old {
            return old;
        }
        let mut stops: SmallVec<[i64; 24]> = SmallVec::from_slice(&TYPE_ENDS);
        for &constant in self.0.get(var).into_iter().flatten() {
            stops.extend([
                constant.saturating_sub(1),
                constant,
                constant.saturating_add(1),
            ]);
        }
        // A range that ends where a type does most likely comes from a wrap, and stays.
        stops.extend(
            [grown.low, grown.high]
                .into_iter()
                .filter(|&end| is_end_of_a_type(end)),
        );
        let mut widened = grown;
        if grown.low < old.low {
            widened.low = stops
                .iter()
                .filter(|&&stop| stop <= grown.low)
                .fold(i64::MIN, |best, &stop| best.max(stop));
        }
        if grown.high > old.high {
            widened.high = stops
                .iter()
                .filter(|&&stop| stop >= grown.high)
                .fold(i64::MAX, |best, &stop| best.min(stop));
        }
        widened
    }
}

/// Whether a number is -2^n or 2^n - 1. Every counter passes the smallest of those, so they do not count.
fn is_end_of_a_type(end: i64) -> bool {
    let size = if end < 0 { !end } else { end } as u64;
    end.unsigned_abs() > 2 && (size + 1).is_power_of_two()
}
