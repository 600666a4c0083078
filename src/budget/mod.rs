//! How much work a comparison may do, and until when.
//!
//! Work is counted and not timed, so that a verdict can be repeated. Its unit is about a tenth of a
//! microsecond: one propagation in the SAT solver, or [`STEPS_IN_A_UNIT`] steps of an interpreter.
//!
//! A comparison has one budget. Each part gets a share of its caller's, and all of them pay into one
//! meter. So what a part spends is gone from its caller's budget too:
//!
//! ```text
//! whole = Budget::until(deadline)
//! proof = whole.share(1000)
//! query = proof.share(5000)      query.left() is 1000
//! query.pay(300)                 proof.left() is 700
//! ```
//!
//! The sizes of the shares stand together in [`shares`]. A price stands where it is paid.

pub mod shares;

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

pub const STEPS_IN_A_UNIT: u64 = 32;
/// The clock is read after this much work.
const WORK_BETWEEN_READINGS: u64 = 20_000;
/// Nothing begins after the deadline, and a run or a tool that has begun gets this much longer.
const GRACE: Duration = Duration::from_secs(1);

/// A copy is the same budget, and not a second one.
#[derive(Clone)]
pub struct Budget {
    meter: Rc<Meter>,
    /// The meter's reading when this share began, and the one at which it ends.
    start: u64,
    end: u64,
    deadline: Option<Instant>,
}

#[derive(Default)]
struct Meter {
    work: Cell<u64>,
    /// The work at which the clock is read next.
    next_reading: Cell<u64>,
    /// The deadline of the whole budget.
    deadline: Option<Instant>,
}

/// What a budget has run out of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exhausted {
    Work,
    Time,
}

impl Default for Budget {
    fn default() -> Self {
        Self::until(None)
    }
}

impl Budget {
    /// Any amount of work, up to a deadline.
    pub fn until(deadline: Option<Instant>) -> Self {
        let meter = Meter {
            deadline,
            ..Meter::default()
        };
        Self {
            meter: Rc::new(meter),
            start: 0,
            end: u64::MAX,
            deadline,
        }
    }

    /// This much of the work that is left, or all of it if that is less.
    pub fn share(&self, work: u64) -> Self {
        let start = self.meter.work.get();
        Self {
            start,
            end: self.end.min(start.saturating_add(work)),
            ..self.clone()
        }
    }

    /// One of some equal parts of the time that is left.
    pub fn share_of_time(&self, parts: usize) -> Self {
        let now = Instant::now();
        let end_of_part = |deadline: Instant| {
            let part = deadline.saturating_duration_since(now) / parts as u32;
            deadline.min(now + part)
        };
        Self {
            deadline: self.deadline.map(end_of_part),
            ..self.share(u64::MAX)
        }
    }

    pub fn pay(&self, work: u64) {
        let meter = &self.meter.work;
        meter.set(meter.get().saturating_add(work));
    }

    /// Pays, and fails if there is no work or no time left.
    pub fn spend(&self, work: u64) -> Result<(), Exhausted> {
        self.pay(work);
        let reading = self.meter.work.get();
        if reading >= self.meter.next_reading.get() {
            if self.is_late() {
                return Err(Exhausted::Time);
            }
            let next = reading.saturating_add(WORK_BETWEEN_READINGS);
            self.meter.next_reading.set(next);
        }
        if reading > self.end {
            return Err(Exhausted::Work);
        }
        Ok(())
    }

    /// Fails if there is no work or no time left. It always reads the clock.
    pub fn check(&self) -> Result<(), Exhausted> {
        self.meter.next_reading.set(0);
        self.spend(0)
    }

    pub fn is_exhausted(&self) -> bool {
        self.check().is_err()
    }

    pub fn is_late(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline)
    }

    pub fn size(&self) -> u64 {
        self.end.saturating_sub(self.start)
    }

    pub fn spent(&self) -> u64 {
        self.meter.work.get() - self.start
    }

    pub fn left(&self) -> u64 {
        self.end.saturating_sub(self.meter.work.get())
    }

    /// When the time of this share ends.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    /// When a run or a tool is stopped. The end of a share stops none, so a run that is stopped has had
    /// at least a second, and it is fair to say that it did not finish.
    pub fn hard_deadline(&self) -> Option<Instant> {
        self.meter.deadline?.checked_add(GRACE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_paid_for_by_its_caller_too() {
        let proof = Budget::default().share(1000);
        let query = proof.share(5000);
        assert_eq!(query.left(), 1000);
        assert_eq!(query.spend(300), Ok(()));
        assert_eq!((proof.spent(), proof.left()), (300, 700));

        let small = proof.share(10);
        assert_eq!(small.spend(11), Err(Exhausted::Work));
        assert_eq!(proof.check(), Ok(()));
    }

    #[test]
    fn a_share_has_no_more_time_than_its_caller() {
        let past = Instant::now() - Duration::from_secs(1);
        let late = Budget::until(Some(past));
        assert_eq!(late.share(100).check(), Err(Exhausted::Time));
        assert_eq!(late.share_of_time(2).spend(1), Err(Exhausted::Time));

        let whole = Budget::until(Some(Instant::now() + Duration::from_secs(3600)));
        let half = whole.share_of_time(2);
        assert!(half.deadline() < whole.deadline());
        assert_eq!(half.hard_deadline(), whole.hard_deadline());
    }
}
