//! Tries a sample of made-up inputs.

use rustc_hash::FxHashSet;

use super::bounds::PATIENT;
use super::compare::{Comparison, Trial};
use super::report::Input;
use super::runs::{Runs, Scope, Shortfall};
use super::sampler::{Sampler, Spelling};
use crate::run::{Bounds, Run, Runner, interpret};
use crate::{Ending, Error, TrapKind};

/// The size of a sample, unless the user chooses.
const TRIALS: usize = 200;
/// The work that a sample may take, in simple steps. It is some twenty seconds' worth.
const MOST_WORK: u64 = 8_000_000_000;
/// C does not say what it wants to read, so it is given this many integers.
const NUMBERS_FOR_C: usize = 8;

/// `too_many` is the number of all inputs, if trying them was too much work.
pub fn run(comparison: &mut Comparison, too_many: Option<usize>) -> Result<Runs, Error> {
    let mut runs = comparison.start(Scope::Sample(too_many.map(Shortfall::TooManyToTryAll)));
    let mut sampler = sampler(comparison);
    let mut seen = FxHashSet::default();
    let request = comparison.request;
    let trials = request.trials.unwrap_or(TRIALS);
    // A program with few possible inputs repeats them. This many in a row mean that none is left.
    let most_repeats = 200 + 16 * trials;
    let work_before = comparison.work;
    let mut repeats = 0;
    for round in 0.. {
        (request.progress)("trying inputs", runs.tried as u64, trials as u64);
        let tried_before = runs.tried;
        sampler.spelling = spelling(comparison, &runs);
        for reader in readers(comparison) {
            sampler.start(round, repeats);
            for (text, endless) in make_inputs(comparison, reader, &mut sampler) {
                if runs.tried == trials || !seen.insert(text.clone()) {
                    continue;
                }
                let input = &Input::made_up(&text);
                match endless {
                    Some(first) => comparison.attempt_others(
                        &mut runs,
                        Trial {
                            input,
                            first,
                            batched: &[],
                        },
                    )?,
                    None => comparison.attempt(&mut runs, input)?,
                }
            }
        }
        repeats = if runs.tried > tried_before {
            0
        } else {
            repeats + 1
        };
        if runs.tried == trials || (runs.tried > 0 && !comparison.is_open()) {
            break;
        }
        let is_over_budget = comparison.work - work_before > MOST_WORK;
        if repeats > most_repeats || (repeats > 0 && is_over_budget) {
            runs.scope = Scope::Sample(Some(Shortfall::NoOtherInputs));
            break;
        }
        if (is_over_budget && request.trials.is_none()) || comparison.is_late() {
            runs.scope = Scope::Sample(Some(Shortfall::SlowRuns));
            break;
        }
    }
    find_normal_end(comparison, &mut runs, &mut sampler)?;
    Ok(runs)
}

/// Traps alone show too little, so a small sample gets more inputs, on which the first program ends normally.
fn find_normal_end(
    comparison: &mut Comparison,
    runs: &mut Runs,
    sampler: &mut Sampler,
) -> Result<(), Error> {
    let reader = *readers(comparison)
        .last()
        .expect("there is a first program");
    for round in runs.tried..TRIALS {
        let lacks_one = |other: usize| {
            comparison.entrants[other].takes_part() && runs.scores[other].normal == 0
        };
        if !comparison.is_open() || comparison.is_late() || !comparison.others().any(lacks_one) {
            break;
        }
        sampler.start(round, 0);
        let run = feed(comparison, reader, sampler, comparison.first_bounds);
        match run.map(|run| run.behaviour.ending) {
            Some(Ending::Normal) => comparison.attempt(runs, &Input::made_up(sampler.given()))?,
            None | Some(Ending::Trap(TrapKind::Limit)) => break,
            Some(_) => {}
        }
    }
    Ok(())
}

/// Other spellings are of use once some program may tell them apart. Nothing shows how someone
/// else's C reads, so that is held only to the spelling that irx prints.
fn spelling(comparison: &Comparison, runs: &Runs) -> Spelling {
    let has_foreign_c = comparison
        .subjects
        .iter()
        .any(|subject| subject.is_c() && !subject.is_own());
    if !has_foreign_c && runs.scores.iter().any(|score| score.sees_spellings) {
        Spelling::Varied
    } else {
        Spelling::Plain
    }
}

fn sampler(comparison: &Comparison) -> Sampler {
    let written = comparison
        .subjects
        .iter()
        .filter(|subject| !subject.is_own());
    let texts: Vec<&str> = written
        .map(|subject| subject.program.source.text.as_str())
        .collect();
    Sampler::new(comparison.request.seed, &texts, comparison.domain.clone())
}

/// The programs whose reads the sampler answers. The first one says what the domain is, unless it is
/// C. The earliest stage knows best what the input means, where a later one may just read characters.
fn readers(comparison: &Comparison) -> Vec<usize> {
    let subjects = comparison.subjects;
    let earliest = (0..subjects.len()).min_by_key(|&place| subjects[place].program.stage());
    let earliest = earliest.expect("there is a first program");
    if earliest == 0 || subjects[0].is_c() {
        vec![earliest]
    } else {
        vec![0, earliest]
    }
}

/// Some different inputs of the domain, mostly of small numbers, on which the first program soon ends normally.
pub fn small_inputs(comparison: &Comparison, count: usize) -> Vec<String> {
    const MOST_STEPS: u64 = 100_000;
    let Runner::Interpreted(code) = comparison.runner(0) else {
        return Vec::new();
    };
    let bounds = Bounds {
        steps: MOST_STEPS,
        ..PATIENT
    };
    let mut sampler = sampler(comparison);
    let mut inputs: Vec<String> = Vec::new();
    // After the first three, every third round has only small numbers.
    for round in (0..3).chain((3..).step_by(3)).take(8 * count) {
        sampler.start(round, 0);
        let run = interpret(&**code, &mut sampler, bounds.cutoff(), None);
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

/// Whether the first program reads. A run that is cut short does not tell, so it is given more and more
/// steps, and it keeps the bound that it takes to get to the read.
pub fn reaches_a_read(comparison: &mut Comparison) -> bool {
    const GROWTH: u64 = 8;
    let reader = readers(comparison)[0];
    let mut sampler = sampler(comparison);
    let mut bounds = comparison.first_bounds;
    loop {
        sampler.start(0, 0);
        let Some(run) = feed(comparison, reader, &mut sampler, bounds) else {
            return true;
        };
        if !run.input.reads.is_empty() {
            if bounds.steps > comparison.first_bounds.steps {
                comparison.allow(Bounds {
                    steps: 2 * bounds.steps,
                    ..PATIENT
                });
            }
            return true;
        }
        let may_grow = comparison.request.max_steps.is_none() && bounds.steps < PATIENT.steps;
        if !run.behaviour.hit_limit() || !may_grow {
            return false;
        }
        bounds.steps = PATIENT.steps.min(GROWTH * bounds.steps);
    }
}

/// That C reads shows only when it is given something to read.
pub fn find_c_that_reads(comparison: &mut Comparison) -> Result<(), Error> {
    let mut sampler = sampler(comparison);
    sampler.add_numbers(NUMBERS_FOR_C);
    for (place, subject) in comparison.subjects.iter().enumerate() {
        if subject.is_c() && !subject.is_own() && comparison.is_open() {
            let run = comparison
                .runner(place)
                .run(sampler.given().as_bytes(), PATIENT.cutoff())?;
            comparison.entrants[place].reads_on |= !run.input.reads.is_empty();
        }
    }
    Ok(())
}

/// An input with all that one program reads, and the same with all that any program reads.
/// If the first program has hit a limit on one, that run comes with it and need not be made again.
fn make_inputs(
    comparison: &mut Comparison,
    reader: usize,
    sampler: &mut Sampler,
) -> [(String, Option<Run>); 2] {
    let bounds = comparison.first_bounds;
    let run = feed(comparison, reader, sampler, bounds);
    let endless = run.filter(|run| reader == 0 && run.behaviour.hit_limit());
    let short = sampler.given().to_owned();
    for subject in 0..comparison.subjects.len() {
        if comparison.entrants[subject].reads_on {
            feed(comparison, subject, sampler, bounds);
        }
    }
    [(short, endless), (sampler.given().to_owned(), None)]
}

/// Lets the sampler answer the reads of a program. C is not run for this.
fn feed(
    comparison: &mut Comparison,
    subject: usize,
    sampler: &mut Sampler,
    bounds: Bounds,
) -> Option<Run> {
    let Runner::Interpreted(code) = comparison.runner(subject) else {
        sampler.add_numbers(NUMBERS_FOR_C);
        return None;
    };
    sampler.rewind();
    let run = interpret(&**code, sampler, bounds.cutoff(), None);
    comparison.count_work(subject, &run);
    Some(run)
}
