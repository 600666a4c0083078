//! Guesses a range for a cell that is narrower than its type.
//!
//! A pass drops a wrap or a bounds check where it knows the range of a counter, so a proof of that pass
//! must know it too. This is widening with thresholds: a range that proves too small grows to the next
//! number that either program compares with.
//!
//! ```text
//! do { i = i + 1; } while (i < 64);        i is in 0..0, then in 0..1, then in 0..63, which a turn keeps
//! ```

use std::collections::BTreeSet;

use num_bigint::BigInt;

use crate::budget::shares;
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Node, Range, Term};

/// The ends that a range may grow to: upward, and with their signs turned, downward.
pub struct Thresholds([BTreeSet<BigInt>; 2]);

impl Thresholds {
    pub fn new(limits: impl IntoIterator<Item = i64>) -> Self {
        let mut upward = BTreeSet::from([BigInt::ZERO]);
        let mut downward = upward.clone();
        for limit in limits.into_iter().map(BigInt::from) {
            upward.extend([&limit - 1, limit.clone()]);
            downward.extend([-&limit - 1, -limit]);
        }
        Self([upward, downward])
    }

    /// A range within `of_type` that holds the `known` one, and what `value` can be `when` that holds.
    pub fn cover(
        &self,
        session: &mut Session,
        (when, value): (Term, Term),
        known: Option<&Range>,
        of_type: &Range,
    ) -> Result<Range, Obstacle> {
        // A wrap, or a copy of another cell, has a range that does not grow with this one.
        let is_steady = known.is_none_or(|known| known.only_value().is_some())
            || matches!(
                session.terms.node(value),
                Some(Node::Wrap { .. } | Node::Input(_))
            );
        let upward = Growth {
            thresholds: &self.0[0],
            known: known.map(|known| known.high.clone()),
            of_type: of_type.high.clone(),
            is_steady,
        };
        let downward = Growth {
            thresholds: &self.0[1],
            known: known.map(|known| -&known.low),
            of_type: -&of_type.low,
            is_steady,
        };
        let negated = session.terms.negate(value);
        let high = upward.end(session, when, value)?;
        let low = -downward.end(session, when, negated)?;
        Ok(Range::new(low, high)
            .intersect(of_type)
            .unwrap_or(of_type.clone()))
    }
}

/// The upper end of a range.
struct Growth<'t> {
    thresholds: &'t BTreeSet<BigInt>,
    known: Option<BigInt>,
    of_type: BigInt,
    is_steady: bool,
}

impl Growth<'_> {
    fn end(self, session: &mut Session, when: Term, value: Term) -> Result<BigInt, Obstacle> {
        let range = session.terms.range(value);
        let highest = range.high.min(self.of_type.clone());
        let lowest = self.known.clone().unwrap_or(range.low);
        if highest <= lowest {
            return Ok(lowest);
        }
        let mut candidates: Vec<BigInt> = self.known.into_iter().collect();
        candidates.extend(self.thresholds.range(lowest..highest.clone()).cloned());
        candidates.dedup();
        let mut end = if self.is_steady {
            highest
        } else {
            self.thresholds
                .range(highest..)
                .next()
                .cloned()
                .unwrap_or(self.of_type)
        };
        // This is a bisection that begins at the top, since most values pass every threshold.
        let mut open = 0..candidates.len();
        let mut next = candidates.len().saturating_sub(1);
        while !open.is_empty() {
            let bound = session.terms.constant(candidates[next].clone());
            let passes = session.terms.less(bound, value);
            if session.solve(&[when, passes], shares::GUESS)? == Some(false) {
                end = candidates[next].clone();
                open.end = next;
            } else {
                open.start = next + 1;
            }
            next = open.start.midpoint(open.end);
        }
        Ok(end)
    }
}
