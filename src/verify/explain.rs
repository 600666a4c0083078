//! Turns a difference, or a run that does not finish, into a small example with its lines of source.
//!
//! All of this takes more runs. After the deadline it is left out, and the example stays as it was found.

use super::compare::Comparison;
use super::departure::{self, Departure};
use super::report::{Difference, Input, Line, Side, Status, Unfinished};
use super::results::Counterexample;
use super::{blame, bounds, hardware, sample, shrink};
use crate::budget::shares::{self, Allowance};
use crate::machine::Watch;
use crate::run::{Bounds, Run, Runner};
use crate::{Ending, Error, Stage, TrapKind};

/// What a try at a smaller input costs besides its runs. It bounds the tries at a few thousand.
const WORK_OF_A_TRY: u64 = 15_000;
/// What it costs to wait until compiled C is out of time.
const WORK_OF_A_WAIT: u64 = 1_250_000;

/// A counterexample to one of the other programs.
pub struct Explainer<'e> {
    pub comparison: &'e Comparison<'e>,
    pub other: usize,
    pub found: &'e Counterexample,
}

impl Explainer<'_> {
    pub fn difference(&self) -> Result<Difference, Error> {
        let Counterexample {
            input,
            first,
            second,
            ..
        } = self.found;
        let second = self.to_its_end(&input.bytes, first, second.clone())?;
        let differs = |input: &[u8], first: &Run, second: &Run| {
            self.comparison.judge(self.other, input, first, second) == Status::Differs
        };
        // The other program may be slow, so it gets at least what it took to show this difference.
        let bounds =
            |quick: Bounds| quick.with_steps(quick.steps.max(second.steps.saturating_mul(2)));
        let smaller = self.shrunk(bounds, |input, first_now, second_now| {
            !became_bad(&second, second_now) && differs(input, first_now, second_now)
        });
        // C need not do the same twice.
        if let Some([first, second]) = self.run_both(&smaller)?
            && differs(&smaller.bytes, &first, &second)
        {
            let second = self.to_its_end(&smaller.bytes, &first, second)?;
            return Ok(self.describe_difference(smaller, &first, &second));
        }
        Ok(self.describe_difference(input.clone(), first, &second))
    }

    /// Looks for the smallest input on which the first program ends and the other does not.
    ///
    /// Waiting out the full bound on every try would be slow. So the search uses a small bound, and only
    /// its result is held to the full one. If that run ends after all, the search gets a larger bound.
    pub fn unfinished(&self) -> Result<Unfinished, Error> {
        const PATIENCES: [u32; 2] = [1, 10];
        let stalls = |input: &[u8], first: &Run, second: &Run| {
            !first.behaviour.hit_limit()
                && self.comparison.judge(self.other, input, first, second) == Status::Undecided
        };
        for patience in PATIENCES {
            let bounds = |quick: Bounds| Bounds {
                steps: quick.steps.saturating_mul(patience.into()),
                time: quick.time * patience,
                ..quick
            };
            let smaller = self.shrunk(bounds, stalls);
            let Some([first, second]) = self.run_both(&smaller)? else {
                break;
            };
            if stalls(&smaller.bytes, &first, &second) {
                return Ok(self.describe_stall(smaller, &first, &second));
            }
        }
        let Counterexample {
            input,
            first,
            second,
            ..
        } = self.found;
        Ok(self.describe_stall(input.clone(), first, second))
    }

    fn is_late(&self) -> bool {
        self.comparison.budget.is_late()
    }

    fn generous(&self, first: &Run) -> Bounds {
        self.comparison
            .generous(self.other, first, self.found.bounds)
    }

    fn quick(&self, first: &Run) -> Bounds {
        bounds::quick(first.steps, self.generous(first))
    }

    /// `None` if the input is the one that was found, or if there is no time for new runs.
    fn run_both(&self, input: &Input) -> Result<Option<[Run; 2]>, Error> {
        if input.bytes == self.found.input.bytes || self.is_late() {
            return Ok(None);
        }
        let first = self
            .comparison
            .run(0, &input.bytes, self.found.bounds.cutoff())?;
        let second =
            self.comparison
                .run_other(self.other, &input.bytes, &first, self.generous(&first))?;
        Ok(Some([first, second]))
    }

    /// A run that was stopped at its first wrong byte is more telling if it soon ends by itself.
    fn to_its_end(&self, input: &[u8], first: &Run, cut: Run) -> Result<Run, Error> {
        if !cut.behaviour.hit_limit() {
            return Ok(cut);
        }
        let mut bounds = self.quick(first);
        bounds.steps = bounds.steps.saturating_add(cut.steps.saturating_mul(2));
        let whole = self.comparison.run(self.other, input, bounds.cutoff())?;
        let still_differs = first.behaviour.agrees_with(&whole.behaviour) == Some(false);
        Ok(if still_differs && !whole.behaviour.hit_limit() {
            whole
        } else {
            cut
        })
    }

    /// The smallest input found on which the two runs still show a finding. Given input stays as it is.
    /// `bounds` makes those of the other program from its quick ones.
    fn shrunk(
        &self,
        bounds: impl Fn(Bounds) -> Bounds,
        shows: impl Fn(&[u8], &Run, &Run) -> bool,
    ) -> Input {
        let (comparison, input) = (self.comparison, &self.found.input);
        if self.found.is_given || !input.bytes.is_ascii() {
            return input.clone();
        }
        let budget = comparison.budget.share(shares::SHRINKING).share_of_time(2);
        let still_shows = |candidate: &str| {
            let candidate = candidate.as_bytes();
            if budget.is_exhausted() {
                return false;
            }
            let Ok(first) = comparison.run(0, candidate, self.found.bounds.cutoff()) else {
                return false;
            };
            if comparison.exclusion(candidate, &first).is_some()
                || became_bad(&self.found.first, &first)
            {
                return false;
            }
            let Ok(second) =
                comparison.run_other(self.other, candidate, &first, bounds(self.quick(&first)))
            else {
                return false;
            };
            budget.pay(WORK_OF_A_TRY + work_of_waiting(&first) + work_of_waiting(&second));
            shows(candidate, &first, &second)
        };
        let mut text = input.text().into_owned();
        // Any call of a root may be needless, and not just the last ones.
        if let Ok(interface) = comparison.first().interface()
            && interface.repeats
            && let (calls, true) = interface.calls_of(&text)
        {
            let calls = shrink::fewer(calls, |calls| still_shows(&interface.text_of(calls)));
            text = interface.text_of(&calls);
        }
        let smaller = shrink::shrink(&text, still_shows);
        // Shrinking ends each line, which a program that reads characters would notice.
        if smaller.trim_end() == input.text().trim_end() {
            input.clone()
        } else {
            Input::made_up(&smaller)
        }
    }

    fn describe_difference(&self, input: Input, first: &Run, second: &Run) -> Difference {
        let subjects = &self.comparison.subjects;
        let byte = first.behaviour.common_length(&second.behaviour);
        let generous = self.generous(first);
        let side = |subject: usize, run: &Run, bounds: Bounds| {
            let program = &subjects[subject].program;
            let line = blame::line(program, &input.bytes, run, byte, bounds);
            Side {
                name: program.source.name.clone(),
                behaviour: run.behaviour.clone(),
                line: line.map(|line| Line::of(&program.source, line)),
            }
        };
        let sides = [
            side(0, first, self.found.bounds),
            side(self.other, second, generous),
        ];
        let other = subjects[self.other];
        let pass = other.route.as_ref().and_then(|route| {
            let to = other.program.stage();
            blame::pass(
                &subjects[0].program,
                to,
                route,
                &input.bytes,
                &first.behaviour,
                generous,
            )
        });
        let departure = self.departure(&input);
        Difference {
            other: self.other,
            overflow: self.overflow_before(&input, byte, departure.as_ref()),
            departure,
            mismatch: hardware::mismatch(
                self.comparison,
                self.other,
                &input,
                [first, second],
                generous,
            ),
            input,
            sides,
            byte,
            pass,
        }
    }

    fn describe_stall(&self, input: Input, first: &Run, second: &Run) -> Unfinished {
        let subject = self.comparison.subjects[self.other];
        let source = &subject.program.source;
        let line = second.stopped_at.and_then(|span| source.line(span));
        let generous = self.generous(first);
        Unfinished {
            other: self.other,
            departure: self.departure(&input),
            mismatch: hardware::mismatch(
                self.comparison,
                self.other,
                &input,
                [first, second],
                generous,
            ),
            input,
            name: subject.name.clone(),
            file: source.name.clone(),
            line: line.map(|line| Line::of(source, line)),
            steps: second.stopped_at.map(|_| second.steps.min(generous.steps)),
        }
    }

    fn departure(&self, input: &Input) -> Option<Departure> {
        const EXAMPLES: usize = 48;
        let subjects = [0, self.other].map(|place| self.comparison.subjects[place]);
        if self.is_late() || !subjects.iter().all(|subject| subject.kind.is_traceable) {
            return None;
        }
        let programs = subjects.map(|subject| &subject.program);
        let examples = sample::small_inputs(self.comparison, EXAMPLES);
        let is_brief = self.comparison.allowance() == Some(Allowance::Brief);
        let work = if is_brief {
            shares::BRIEF_REPAIRS
        } else {
            shares::REPAIRS
        };
        departure::find(
            programs,
            &input.bytes,
            &examples,
            &self.comparison.budget,
            work,
        )
    }

    /// A wrap after the two have parted is not to blame.
    fn overflow_before(
        &self,
        input: &Input,
        byte: usize,
        departure: Option<&Departure>,
    ) -> Option<Line> {
        let first = self.comparison.first();
        if first.stage() > Stage::Tac {
            return None;
        }
        let runner = Runner::new(first, Watch::Overflow).ok()?;
        let run = runner.run(&input.bytes, self.found.bounds.cutoff()).ok()?;
        let overflow = run.overflow?;
        if overflow.printed > byte
            || departure.is_some_and(|departure| departure.steps_of_source < overflow.steps)
        {
            return None;
        }
        Some(Line::of(&first.source, first.source.line(overflow.span)?))
    }
}

fn work_of_waiting(run: &Run) -> u64 {
    let is_c_out_of_time =
        run.behaviour.hit_limit() && run.stopped_at.is_none() && run.behaviour.output.is_empty();
    if is_c_out_of_time { WORK_OF_A_WAIT } else { 0 }
}

/// Input that is merely missing or malformed would be a different finding.
fn became_bad(before: &Run, now: &Run) -> bool {
    let is_bad = |run: &Run| {
        matches!(
            run.behaviour.ending,
            Ending::Trap(TrapKind::BadValue) | Ending::Failed(_)
        )
    };
    is_bad(now) && !is_bad(before)
}
