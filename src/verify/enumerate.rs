//! Tries every input, in any language, by counting through the answers to the first program's reads.
//!
//! Each read is one digit of a counter, whose base is the number of values that the domain has for it.
//! A program may read more after one value than after another, so the digits are found as it runs.

use std::time::Duration;

use num_traits::ToPrimitive;

use super::bounds::PATIENT;
use super::report::Input;
use super::results::{Cover, Results, Scope, Shortfall};
use super::task::{Task, Trial};
use crate::budget::STEPS_IN_A_UNIT;
use crate::domain::{Domain, Values};
use crate::machine::{Supply, Want};
use crate::run::probes::Batch;
use crate::run::{Bounds, Run};
use crate::{Behaviour, Error};

/// One run may take this part of the budget, since a few inputs often take most of the work.
const PART_FOR_A_RUN: u64 = 8;
/// With more inputs, even the simplest program is too much work.
const MOST_INPUTS: usize = 1 << 20;
const MOST_READS: usize = 2000;
/// The random inputs from which the work of trying them all is estimated.
const PILOT_INPUTS: usize = 64;
/// Compiled C is given this many inputs in one process, or as many as print this many bytes.
const BATCH_INPUTS: usize = 1 << 12;
const BATCH_BYTES: usize = 1 << 24;
const BATCH_BOUNDS: Bounds = Bounds::new(0, Duration::from_secs(3));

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
    fn run(&mut self, task: &Task, bounds: Bounds) -> Option<(Input, Run)> {
        self.text.clear();
        self.reads = 0;
        let run = task.comparison.feed(0, self, bounds)?;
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

/// After a brief try, it is too early to say that there are too many inputs.
pub fn if_few(task: &Task) -> Result<Results, Error> {
    Ok(Results {
        shortfall: None,
        ..patiently(task)?
    })
}

/// Tries every input, unless there are too many for the budget.
pub fn patiently(task: &Task) -> Result<Results, Error> {
    let usual = task.usual_bounds();
    let mut probe = Counter::new(&task.comparison.domain, Some(fastrand::Rng::with_seed(0)));
    if probe.run(task, usual).is_none() {
        return Ok(task.start(Scope::Extra));
    }
    let steps = (task.budget.size() / PART_FOR_A_RUN * STEPS_IN_A_UNIT).max(usual.steps);
    let mut enumerator = Enumerator {
        task,
        batches: Vec::new(),
        bounds: task
            .comparison
            .bounds(usual.with_steps(steps.min(PATIENT.steps))),
        found: task.start(Scope::Sample),
    };
    let is_complete = enumerator.run(probe.product())?;
    let mut found = enumerator.found;
    if is_complete {
        found.scope = Scope::EveryValue(found.tried);
        set_covers(task, &mut found);
    } else if !found.has_finding() {
        // The sample will repeat many of these runs, so they are not counted.
        found = Results {
            shortfall: found.shortfall,
            ..task.start(Scope::Extra)
        };
    }
    Ok(found)
}

struct Enumerator<'t> {
    task: &'t Task<'t>,
    /// For each program that is C, its form that takes many inputs in one process.
    batches: Vec<Option<Batch>>,
    /// Those of the first program.
    bounds: Bounds,
    found: Results,
}

impl Enumerator<'_> {
    /// False if it gives up.
    fn run(&mut self, likely_count: usize) -> Result<bool, Error> {
        let comparison = self.task.comparison;
        if likely_count > PILOT_INPUTS {
            self.batches.resize_with(comparison.subjects.len(), || None);
            for &other in self.task.programs {
                let subject = comparison.subjects[other];
                if subject.kind.is_compiled {
                    self.batches[other] = Batch::new(&subject.program, self.task.budget.deadline());
                }
            }
            if !self.pilot()? {
                return Ok(false);
            }
            self.found = self.task.start(Scope::Sample);
        }
        let mut counter = Counter::new(&comparison.domain, None);
        let mut has_more = true;
        while has_more {
            let tried = self.found.tried;
            (comparison.request.progress)(
                "trying inputs",
                tried as u64,
                likely_count.max(tried) as u64,
            );
            let mut trials = Vec::new();
            let mut bytes = 0;
            while has_more && trials.len() < BATCH_INPUTS && bytes < BATCH_BYTES {
                let Some((input, run)) = self.next_run(&mut counter) else {
                    return Ok(false);
                };
                bytes += run.behaviour.output.len();
                trials.push((input, run));
                has_more = counter.advance();
            }
            if !self.attempt_all(trials)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tries a few random inputs, and says whether all of them are worth trying. This is Knuth's
    /// estimate: an input stands for as many as the product of its digits' bases.
    fn pilot(&mut self) -> Result<bool, Error> {
        let mut trials = Vec::new();
        let mut products = Vec::new();
        for seed in 0..PILOT_INPUTS as u64 {
            let mut counter = Counter::new(
                &self.task.comparison.domain,
                Some(fastrand::Rng::with_seed(seed)),
            );
            let Some(trial) = self.next_run(&mut counter) else {
                return Ok(false);
            };
            trials.push(trial);
            products.push(counter.product());
        }
        let is_in_time = self.attempt_all(trials)?;
        let count = products.iter().sum::<usize>() / PILOT_INPUTS;
        let estimate = self.task.budget.spent().saturating_mul(count as u64) / PILOT_INPUTS as u64;
        // The estimate can miss inputs that take long, so half of the budget is kept for those.
        let is_too_much = estimate > self.task.budget.size() / 2;
        if self.found.has_finding() {
            return Ok(false);
        }
        if is_too_much && products.iter().all(|&product| product == count) {
            self.found.shortfall = Some(Shortfall::TooManyToTryAll(count));
        }
        Ok(is_in_time && !is_too_much)
    }

    fn must_stop(&self) -> bool {
        self.task.budget.is_exhausted() || !self.task.is_open(&self.found)
    }

    fn next_run(&mut self, counter: &mut Counter) -> Option<(Input, Run)> {
        if self.must_stop() {
            return None;
        }
        let (input, run) = counter.run(self.task, self.bounds)?;
        if run.behaviour.hit_limit() {
            // There can be no proof now, so no other input is worth a long wait.
            self.bounds = self.task.usual_bounds();
        }
        Some((input, run))
    }

    /// False if it had to stop before the last.
    fn attempt_all(&mut self, trials: Vec<(Input, Run)>) -> Result<bool, Error> {
        let texts: Vec<String> = trials
            .iter()
            .map(|(input, _)| input.text().into_owned())
            .collect();
        let mut results: Vec<Vec<Behaviour>> = Vec::new();
        for (batch, evidence) in self.batches.iter().zip(&self.found.evidence) {
            results.push(match batch {
                Some(batch) if !evidence.has_finding() => {
                    batch.run(&texts, BATCH_BOUNDS.until(self.task.budget.deadline()))
                }
                _ => Vec::new(),
            });
        }
        for (place, (input, first)) in trials.into_iter().enumerate() {
            if self.must_stop() {
                return Ok(false);
            }
            let batched: Vec<Option<&Behaviour>> =
                results.iter().map(|all| all.get(place)).collect();
            let bounds = self.bounds.with_steps(self.bounds.steps.max(first.steps));
            let trial = Trial {
                input: &input,
                first,
                bounds,
                batched: &batched,
            };
            self.task.attempt_others(&mut self.found, trial)?;
        }
        Ok(true)
    }
}

/// Says of each program how much of the domain these runs, one on every value, stand for.
pub fn set_covers(task: &Task, found: &mut Results) {
    let is_first_known = task.comparison.subjects[0].kind.has_known_reads;
    for &other in task.programs {
        let evidence = &mut found.evidence[other];
        evidence.scope = found.scope;
        let are_reads_known = is_first_known && evidence.kind.has_known_reads;
        evidence.cover = if evidence.agreed < found.tried || found.refused > 0 || !are_reads_known {
            Cover::Part
        } else if !evidence.sees_spellings {
            Cover::All
        } else if evidence.kind.is_own {
            Cover::AllByOwnReaders
        } else {
            Cover::Part
        };
    }
}
