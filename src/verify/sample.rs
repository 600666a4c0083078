//! The ways that try some inputs: the given ones, the only one, or a sample of made-up ones.

use rustc_hash::FxHashSet;

use super::bounds::PATIENT;
use super::compare::Comparison;
use super::enumerate::set_covers;
use super::report::Input;
use super::results::{Results, Scope, Shortfall};
use super::sampler::{Sampler, Spelling};
use super::task::{Task, Trial};
use crate::budget::shares;
use crate::run::{Bounds, Run};
use crate::{Ending, Error, TrapKind};

/// The size of a sample, unless the user chooses, and that of the brief one.
const TRIALS: usize = 200;
const BRIEF_TRIALS: usize = 20;
/// In the brief sample, the first program gets this part of its usual steps.
const PART_OF_STEPS: u64 = 10;
/// C does not say what it wants to read, so it is given this many integers.
const NUMBERS_FOR_C: usize = 8;

pub fn given_inputs(task: &Task) -> Result<Results, Error> {
    let mut found = task.start(Scope::Given);
    for input in &task.comparison.request.inputs {
        if task.is_open(&found) {
            task.attempt(&mut found, input, task.comparison.bounds(PATIENT))?;
        }
    }
    Ok(found)
}

/// Makes the one run of a first program that reads nothing. A run that is cut short does not tell
/// whether it reads, so it is given more and more steps, and keeps those that it takes to get to a read.
pub fn only_run(task: &Task) -> Result<Results, Error> {
    const GROWTH: u64 = 8;
    let comparison = task.comparison;
    let mut sampler = sampler(comparison);
    let mut found = task.start(Scope::Extra);
    let mut bounds = task.usual_bounds();
    loop {
        sampler.start(0, 0);
        let run = feed(comparison, readers(comparison)[0], &mut sampler, bounds);
        let Some(run) = run.filter(|run| run.input.reads.is_empty()) else {
            return Ok(found);
        };
        let may_grow = comparison.request.max_steps.is_none() && bounds.steps < PATIENT.steps;
        if !run.behaviour.hit_limit() || !may_grow {
            break;
        }
        bounds.steps = PATIENT.steps.min(GROWTH * bounds.steps);
        found.bounds_to_read = Some(PATIENT.with_steps(2 * bounds.steps));
    }
    let mut found = task.start(Scope::OnlyRun);
    let patient = comparison.bounds(PATIENT);
    task.attempt(&mut found, &Input::made_up(""), patient)?;
    // That someone's C reads shows only when it is given something to read.
    sampler.add_numbers(NUMBERS_FOR_C);
    for &other in task.programs {
        for subject in [0, other] {
            if !comparison.subjects[subject].kind.has_known_reads && task.is_open(&found) {
                let run = comparison.run(subject, sampler.given().as_bytes(), patient.cutoff())?;
                found.evidence[other].reads_on |= !run.input.reads.is_empty();
            }
        }
    }
    set_covers(task, &mut found);
    Ok(found)
}

/// It passes over the inputs on which the first program is slow, and leaves them to the long sample.
pub fn brief(task: &Task) -> Result<Results, Error> {
    let work = shares::BRIEF_SAMPLE * task.programs.len() as u64;
    let task = Task {
        budget: task.budget.share(work),
        ..*task
    };
    let usual = task.usual_bounds();
    let mut sample = Sample::new(&task, usual.with_steps(usual.steps / PART_OF_STEPS));
    sample.skips_slow_inputs = true;
    sample.take(BRIEF_TRIALS)?;
    Ok(sample.found)
}

/// It begins like the brief one, and tries no input twice.
pub fn long(task: &Task) -> Result<Results, Error> {
    let mut sample = Sample::new(task, task.usual_bounds());
    let trials = match task.comparison.request.trials {
        Some(chosen) => chosen,
        None => TRIALS.saturating_sub(task.known.sampled.len()),
    };
    sample.found.shortfall = sample.take(trials)?;
    sample.find_normal_end()?;
    Ok(sample.found)
}

pub fn one_normal_run(task: &Task) -> Result<Results, Error> {
    let mut sample = Sample::new(task, task.usual_bounds());
    sample.find_normal_end()?;
    Ok(sample.found)
}

struct Sample<'t> {
    task: &'t Task<'t>,
    sampler: Sampler,
    /// Those of the first program.
    bounds: Bounds,
    skips_slow_inputs: bool,
    /// Every input that has been made up, whether it counted or not.
    seen: FxHashSet<String>,
    found: Results,
}

impl<'t> Sample<'t> {
    fn new(task: &'t Task, bounds: Bounds) -> Self {
        Self {
            task,
            sampler: sampler(task.comparison),
            bounds,
            skips_slow_inputs: false,
            seen: FxHashSet::default(),
            found: task.start(Scope::Sample),
        }
    }

    /// Tries this many inputs, or says why it has tried fewer.
    fn take(&mut self, trials: usize) -> Result<Option<Shortfall>, Error> {
        let task = self.task;
        // A program with few possible inputs repeats them. After so many rounds in vain, none is left.
        let most_in_vain = 200 + 16 * trials;
        let mut in_vain = 0;
        let mut repeats = 0;
        let mut round = 0;
        while self.found.tried < trials && task.is_open(&self.found) {
            (task.comparison.request.progress)(
                "trying inputs",
                self.found.tried as u64,
                trials as u64,
            );
            let (tried, seen) = (self.found.tried, self.seen.len());
            self.round(round, repeats, trials)?;
            round += 1;
            in_vain = if self.found.tried > tried {
                0
            } else {
                in_vain + 1
            };
            repeats = if self.seen.len() > seen {
                0
            } else {
                repeats + 1
            };
            if in_vain > most_in_vain || (repeats > 0 && task.budget.left() == 0) {
                return Ok(Some(Shortfall::NoOtherInputs));
            }
            if task.budget.is_exhausted() && self.found.tried < trials {
                return Ok(Some(Shortfall::SlowRuns));
            }
        }
        Ok(None)
    }

    /// For each reader, tries an input with all that it reads, and the same with all that any program reads.
    fn round(&mut self, round: usize, repeats: usize, trials: usize) -> Result<(), Error> {
        let comparison = self.task.comparison;
        self.sampler.spelling = self.spelling();
        for reader in readers(comparison) {
            self.sampler.start(round, repeats);
            let run = feed(comparison, reader, &mut self.sampler, self.bounds);
            if run.as_ref().is_some_and(|run| run.input.was_refused) {
                self.sampler.note_refusal();
            }
            let endless = run.filter(|run| reader == 0 && run.behaviour.hit_limit());
            let short = self.sampler.given().to_owned();
            for &other in self.task.programs {
                if self.found.evidence[other].reads_on || self.task.known.evidence[other].reads_on {
                    feed(comparison, other, &mut self.sampler, self.bounds);
                    if !comparison.subjects[0].kind.is_traceable {
                        self.sampler.add_numbers(NUMBERS_FOR_C);
                    }
                }
            }
            for (text, run) in [(short, endless), (self.sampler.given().to_owned(), None)] {
                let is_new =
                    self.seen.insert(text.clone()) && !self.task.known.sampled.contains(&text);
                if is_new && self.found.tried < trials {
                    self.attempt(text, run)?;
                }
            }
        }
        Ok(())
    }

    /// If the first program has hit a limit on the input, that `run` need not be made again.
    fn attempt(&mut self, text: String, run: Option<Run>) -> Result<(), Error> {
        let (input, bounds) = (&Input::made_up(&text), self.bounds);
        let first = match run {
            Some(run) => run,
            None => self.task.comparison.run(0, &input.bytes, bounds.cutoff())?,
        };
        if first.behaviour.hit_limit() && self.skips_slow_inputs {
            return Ok(());
        }
        let tried = self.found.tried;
        self.task.attempt_others(
            &mut self.found,
            Trial {
                input,
                first,
                bounds,
                batched: &[],
            },
        )?;
        if self.found.tried > tried {
            self.found.sampled.insert(text);
        }
        Ok(())
    }

    /// If the first program has trapped on every input so far, this tries more, until it ends normally.
    fn find_normal_end(&mut self) -> Result<(), Error> {
        let task = self.task;
        let reader = *readers(task.comparison)
            .last()
            .expect("there is a first program");
        for round in task.known.sampled.len() + self.found.tried..TRIALS {
            let lacks_one = |&other: &usize| {
                let normal = task.known.evidence[other].normal + self.found.evidence[other].normal;
                task.takes_part(&self.found, other) && normal == 0
            };
            if !task.is_open(&self.found)
                || task.budget.is_exhausted()
                || !task.programs.iter().any(lacks_one)
            {
                break;
            }
            self.sampler.start(round, 0);
            let run = feed(task.comparison, reader, &mut self.sampler, self.bounds);
            match run.map(|run| run.behaviour.ending) {
                Some(Ending::Normal) => self.attempt(self.sampler.given().to_owned(), None)?,
                None | Some(Ending::Trap(TrapKind::Limit)) => break,
                Some(_) => {}
            }
        }
        Ok(())
    }

    /// Other spellings are of use once some program may tell them apart. Nothing shows how someone
    /// else's C reads, so that is held only to the spelling that irx prints.
    fn spelling(&self) -> Spelling {
        let mut evidence = self.task.known.evidence.iter().chain(&self.found.evidence);
        if evidence.clone().all(|one| one.kind.has_known_reads)
            && evidence.any(|one| one.sees_spellings)
        {
            Spelling::Varied
        } else {
            Spelling::Plain
        }
    }
}

fn sampler(comparison: &Comparison) -> Sampler {
    let written = comparison.written();
    let texts: Vec<&str> = written
        .iter()
        .map(|program| program.source.text.as_str())
        .collect();
    let arguments = written
        .iter()
        .map(|program| program.ir.values_of_a_call())
        .max();
    Sampler::new(comparison.request.seed, &texts, comparison.domain.clone())
        .for_arguments(arguments.unwrap_or(0))
}

/// The programs whose reads the sampler answers. The first one says what the domain is, unless it is
/// C. The earliest stage knows best what the input means, where a later one may just read characters.
fn readers(comparison: &Comparison) -> Vec<usize> {
    let subjects = &comparison.subjects;
    let earliest = (0..subjects.len()).min_by_key(|&place| subjects[place].program.stage());
    let earliest = earliest.expect("there is a first program");
    if earliest == 0 || !subjects[0].kind.has_known_reads {
        vec![earliest]
    } else {
        vec![0, earliest]
    }
}

/// Lets the sampler answer the reads of a program. One without an interpreter is not run for this.
fn feed(
    comparison: &Comparison,
    subject: usize,
    sampler: &mut Sampler,
    bounds: Bounds,
) -> Option<Run> {
    if !comparison.subjects[subject].kind.is_traceable {
        sampler.add_numbers(NUMBERS_FOR_C);
        return None;
    }
    sampler.rewind();
    comparison.feed(subject, sampler, bounds)
}

/// Some different inputs of the domain, mostly of small numbers, on which the first program soon ends normally.
pub fn small_inputs(comparison: &Comparison, count: usize) -> Vec<String> {
    const MOST_STEPS: u64 = 100_000;
    let bounds = comparison.bounds(PATIENT).with_steps(MOST_STEPS);
    let mut sampler = sampler(comparison);
    let mut inputs: Vec<String> = Vec::new();
    // After the first three, every third round has only small numbers.
    for round in (0..3).chain((3..).step_by(3)).take(8 * count) {
        sampler.start(round, 0);
        let Some(run) = comparison.feed(0, &mut sampler, bounds) else {
            break;
        };
        let input = sampler.given().to_owned();
        let counts = run.behaviour.ending == Ending::Normal
            && comparison.exclusion(input.as_bytes(), &run).is_none();
        if counts && !inputs.contains(&input) {
            inputs.push(input);
        }
        if inputs.len() == count {
            break;
        }
    }
    inputs
}
