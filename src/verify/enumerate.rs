//! Tries every input, in any language, by counting through the answers to the first program's reads.
//!
//! Each read is one digit of a counter, whose base is the number of values that the domain has for it.
//! A program may read more after one value than after another, so the digits are found as it runs.

use num_traits::ToPrimitive;

use std::time::Duration;

use super::bounds::PATIENT;
use super::compare::{Comparison, Trial};
use super::report::Input;
use super::runs::{Cover, Runs, Scope};
use super::sample;
use crate::domain::{Domain, Values};
use crate::machine::{Supply, Want};
use crate::run::probes::Batch;
use crate::run::{Bounds, Run, Runner, interpret};
use crate::{Behaviour, Error};

/// The work that irx takes on unasked, in simple steps: some ten seconds' worth, and half a second's.
pub const PATIENT_WORK: u64 = 4_000_000_000;
pub const BRIEF_WORK: u64 = 200_000_000;
/// One run may take this part of it, since a few inputs often take most of the work.
const SHARE_OF_A_RUN: u64 = 4;
/// With more inputs, even the simplest program is too much work.
const MOST_INPUTS: usize = 1 << 20;
const MOST_READS: usize = 2000;
/// The random inputs from which the work of trying them all is estimated.
const PILOT_INPUTS: usize = 64;
/// Compiled C is given this many inputs in one process, or as many as print this many bytes.
const BATCH_INPUTS: usize = 1 << 12;
const BATCH_BYTES: usize = 1 << 24;
const BATCH_BOUNDS: Bounds = Bounds::new(0, Duration::from_secs(3));

pub enum Enumeration {
    Complete(Runs),
    /// The runs that found something, and the number of inputs if it is known and was the reason.
    Abandoned(Runs, Option<usize>),
}

/// Answers the first program's reads.
struct Counter {
    domain: Domain,
    digits: Vec<Digit>,
    /// Chooses each new digit of a pilot input. Without it, a new digit starts at 0.
    random: Option<fastrand::Rng>,
    /// The words that this run has been given, and their number.
    text: String,
    reads: usize,
    /// Whether the program has asked for something that cannot be counted through.
    is_uncountable: bool,
}

struct Digit {
    values: Values,
    base: usize,
    value: usize,
}

impl Counter {
    fn new(domain: &Domain, random: Option<fastrand::Rng>) -> Self {
        Self {
            domain: domain.clone(),
            digits: Vec::new(),
            random,
            text: String::new(),
            reads: 0,
            is_uncountable: false,
        }
    }

    /// The number of inputs, if all had the digits of this one.
    fn product(&self) -> usize {
        self.digits.iter().map(|digit| digit.base).product()
    }

    fn add_digit(&mut self, want: Want) -> Option<()> {
        let values = self.domain.values(want)?;
        let base = values.count().to_usize()?;
        if self.domain.has_other_words(want)
            || base > MOST_INPUTS / self.product()
            || self.reads == MOST_READS
        {
            return None;
        }
        let value = self
            .random
            .as_mut()
            .map_or(0, |random| random.usize(..base));
        self.digits.push(Digit {
            values,
            base,
            value,
        });
        Some(())
    }

    /// Goes on to the next input. False after the last.
    fn advance(&mut self) -> bool {
        while let Some(last) = self.digits.last_mut() {
            last.value += 1;
            if last.value < last.base {
                return true;
            }
            self.digits.pop();
        }
        false
    }

    /// Runs the first program on the present input, unless that turns out to be uncountable.
    fn run(&mut self, comparison: &mut Comparison) -> Option<(Input, Run)> {
        let Runner::Interpreted(code) = comparison.runner(0) else {
            return None;
        };
        self.text.clear();
        self.reads = 0;
        let run = interpret(&**code, self, comparison.first_bounds.cutoff(), None);
        comparison.count_work(0, &run);
        self.digits.truncate(self.reads);
        (!self.is_uncountable).then(|| (Input::made_up(&self.text), run))
    }
}

impl Supply for Counter {
    fn refill(&mut self, buffer: &mut Vec<u8>, want: Want) -> bool {
        if self.reads == self.digits.len() && self.add_digit(want).is_none() {
            self.is_uncountable = true;
        }
        if self.is_uncountable {
            return false;
        }
        let Digit { values, value, .. } = &self.digits[self.reads];
        let line = values.word(&(&values.low + value)) + "\n";
        buffer.extend(line.bytes());
        self.text += &line;
        self.reads += 1;
        true
    }

    fn may_end(&mut self) {
        self.is_uncountable = true;
    }

    fn is_fixed(&self) -> bool {
        false
    }
}

/// The one run of a program that reads nothing.
pub fn only_run(comparison: &mut Comparison) -> Result<Runs, Error> {
    let mut runs = comparison.start(Scope::OnlyRun);
    comparison.allow(PATIENT);
    comparison.attempt(&mut runs, &Input::made_up(""))?;
    sample::find_c_that_reads(comparison)?;
    Ok(with_covers(comparison, runs))
}

/// Tries every input, unless there are too many or it would take more than about this much work.
pub fn run(comparison: &mut Comparison, work: u64) -> Result<Enumeration, Error> {
    let usual_bounds = comparison.first_bounds;
    let mut probe = Counter::new(&comparison.domain, Some(fastrand::Rng::with_seed(0)));
    if probe.run(comparison).is_none() {
        return Ok(Enumeration::Abandoned(
            comparison.start(Scope::Sample(None)),
            None,
        ));
    }
    let mut enumerator = Enumerator {
        batches: Vec::new(),
        usual_bounds,
        start: comparison.work,
        work,
        comparison,
    };
    let steps = (work / SHARE_OF_A_RUN).clamp(usual_bounds.steps.min(PATIENT.steps), PATIENT.steps);
    enumerator.comparison.allow(Bounds {
        steps,
        ..usual_bounds
    });
    let enumeration = enumerator.run(probe.product());
    comparison.allow(usual_bounds);
    enumeration
}

struct Enumerator<'e, 's> {
    comparison: &'e mut Comparison<'s>,
    /// For each program that is C, its form that takes many inputs in one process.
    batches: Vec<Option<Batch>>,
    usual_bounds: Bounds,
    /// The comparison's work at the start, and how much may be added.
    start: u64,
    work: u64,
}

impl Enumerator<'_, '_> {
    fn run(&mut self, likely_count: usize) -> Result<Enumeration, Error> {
        if likely_count > PILOT_INPUTS {
            self.compile_batches();
            if let Some(abandoned) = self.pilot()? {
                return Ok(abandoned);
            }
        }
        let mut runs = self.comparison.start(Scope::Sample(None));
        let mut counter = Counter::new(&self.comparison.domain, None);
        let mut has_more = true;
        while has_more {
            (self.comparison.request.progress)(
                "trying inputs",
                runs.tried as u64,
                likely_count.max(runs.tried) as u64,
            );
            let mut trials = Vec::new();
            let mut bytes = 0;
            while has_more && trials.len() < BATCH_INPUTS && bytes < BATCH_BYTES {
                let Some((input, run)) = self.next_run(&mut counter) else {
                    return Ok(self.abandoned(runs, None));
                };
                bytes += run.behaviour.output.len();
                trials.push((input, run));
                has_more = counter.advance();
            }
            if !self.attempt_all(&mut runs, trials)? {
                return Ok(self.abandoned(runs, None));
            }
        }
        runs.scope = Scope::EveryValue(runs.tried);
        Ok(Enumeration::Complete(with_covers(self.comparison, runs)))
    }

    /// Tries a few random inputs, and gives up if all of them would take too long. This is Knuth's
    /// estimate: an input stands for as many as the product of its digits' bases.
    fn pilot(&mut self) -> Result<Option<Enumeration>, Error> {
        let mut runs = self.comparison.start(Scope::Sample(None));
        let mut trials = Vec::new();
        let mut products = Vec::new();
        for seed in 0..PILOT_INPUTS as u64 {
            let mut counter = Counter::new(
                &self.comparison.domain,
                Some(fastrand::Rng::with_seed(seed)),
            );
            let Some(trial) = self.next_run(&mut counter) else {
                return Ok(Some(self.abandoned(runs, None)));
            };
            trials.push(trial);
            products.push(counter.product());
        }
        let is_in_time = self.attempt_all(&mut runs, trials)?;
        let count = products.iter().sum::<usize>() / PILOT_INPUTS;
        let estimate = ((self.comparison.work - self.start) / PILOT_INPUTS as u64)
            .saturating_mul(count as u64);
        if is_in_time && estimate <= self.work && !self.has_finding() {
            return Ok(None);
        }
        let is_exact = products.iter().all(|&product| product == count);
        let too_many = (estimate > self.work && is_exact).then_some(count);
        Ok(Some(self.abandoned(runs, too_many)))
    }

    fn compile_batches(&mut self) {
        for (subject, entrant) in self
            .comparison
            .subjects
            .iter()
            .zip(&self.comparison.entrants)
        {
            let is_compiled = matches!(entrant.runner, Ok(Runner::Compiled(_)));
            self.batches.push(if is_compiled {
                Batch::new(&subject.program, self.comparison.deadline)
            } else {
                None
            });
        }
    }

    /// The estimate can miss inputs that take long, so the work may come to twice what was planned.
    fn must_stop(&self) -> bool {
        self.comparison.work - self.start > 2 * self.work
            || self.comparison.is_late()
            || !self.comparison.is_open()
    }

    fn has_finding(&self) -> bool {
        self.comparison
            .entrants
            .iter()
            .any(|entrant| entrant.has_finding())
    }

    fn next_run(&mut self, counter: &mut Counter) -> Option<(Input, Run)> {
        if self.must_stop() {
            return None;
        }
        let (input, run) = counter.run(self.comparison)?;
        if run.behaviour.hit_limit() {
            // There can be no proof now, so no other input is worth a long wait.
            self.comparison.allow(self.usual_bounds);
        }
        Some((input, run))
    }

    /// False if it had to stop before the last.
    fn attempt_all(&mut self, runs: &mut Runs, trials: Vec<(Input, Run)>) -> Result<bool, Error> {
        let texts: Vec<String> = trials
            .iter()
            .map(|(input, _)| input.text().into_owned())
            .collect();
        let mut results: Vec<Vec<Behaviour>> = Vec::new();
        for (batch, entrant) in self.batches.iter().zip(&self.comparison.entrants) {
            results.push(match batch {
                Some(batch) if !entrant.has_finding() => batch.run(&texts, BATCH_BOUNDS),
                _ => Vec::new(),
            });
        }
        for (place, (input, first)) in trials.into_iter().enumerate() {
            if self.must_stop() {
                return Ok(false);
            }
            let batched: Vec<Option<&Behaviour>> =
                results.iter().map(|all| all.get(place)).collect();
            self.comparison.attempt_others(
                runs,
                Trial {
                    input: &input,
                    first,
                    batched: &batched,
                },
            )?;
        }
        Ok(true)
    }

    /// Runs that found nothing are dropped, since the sample will repeat many of them.
    fn abandoned(&self, runs: Runs, too_many: Option<usize>) -> Enumeration {
        if self.has_finding() {
            Enumeration::Abandoned(runs, None)
        } else {
            Enumeration::Abandoned(self.comparison.start(runs.scope), too_many)
        }
    }
}

/// Says of each program how much of the domain these runs, one on every value, stand for.
fn with_covers(comparison: &Comparison, mut runs: Runs) -> Runs {
    // Of C that irx did not write, a run shows only that run.
    let is_foreign =
        |place: usize| comparison.subjects[place].is_c() && !comparison.subjects[place].is_own();
    for other in comparison.others() {
        let score = &mut runs.scores[other];
        score.cover = if score.agreed < runs.tried
            || runs.refused > 0
            || is_foreign(0)
            || is_foreign(other)
        {
            Cover::Part
        } else if !score.sees_spellings {
            Cover::All
        } else if comparison.subjects[other].is_own() {
            Cover::AllByOwnReaders
        } else {
            Cover::Part
        };
    }
    runs
}
