//! Chooses the inputs: those that are given, every one that is possible, or a sample.

use std::time::Duration;

use rustc_hash::FxHashSet;

use super::Effort;
use super::bounds::{BRIEF, PATIENT};
use super::compare::Comparison;
use super::exhaustive::AllInputs;
use super::report::{Coverage, Input, Shortfall};
use super::sampler::Sampler;
use crate::run::probes::Batch;
use crate::run::{Bounds, Run, Runner, interpret};
use crate::{Behaviour, Error};

/// The size of a sample, unless the user chooses.
const TRIALS: usize = 200;
/// The work that irx takes on unasked, in simple steps. It is some ten seconds' worth.
const WORK_BUDGET: u64 = 4_000_000_000;
/// The inputs from which the work of trying them all is estimated.
const PILOT_INPUTS: usize = 64;
/// Inputs that compiled C is given in one process, when all inputs are tried.
const BATCH_INPUTS: usize = 1 << 12;
const BATCH_BOUNDS: Bounds = Bounds {
    steps: 0,
    time: Duration::from_secs(3),
};
/// C does not say what it wants to read, so it is given this many integers.
const NUMBERS_FOR_C: usize = 8;

pub fn run(comparison: &mut Comparison) -> Result<(), Error> {
    let request = comparison.request;
    comparison.allow(PATIENT);
    for input in &request.inputs {
        if comparison.report.tried == 0 || comparison.is_open() {
            comparison.attempt(input, &[])?;
        }
    }
    if request.effort == Effort::GivenInputs
        || (comparison.report.tried > 0 && !comparison.is_open())
    {
        return Ok(());
    }
    comparison.allow(BRIEF);
    // The earliest stage knows best what its input is.
    let subjects = comparison.subjects;
    let leader = (0..subjects.len()).min_by_key(|&place| subjects[place].program.stage());
    let leader = leader.expect("there is a first program");
    if request.trials.is_none()
        && let Some(all) = AllInputs::of(&subjects[leader].program, request.range.as_ref())
        && exhaust(comparison, &all, leader)?
    {
        return Ok(());
    }
    sample(comparison, leader)
}

/// Tries every input. Returns false if that turns out to be too much work, or not to be enough.
fn exhaust(comparison: &mut Comparison, all: &AllInputs, leader: usize) -> Result<bool, Error> {
    let mut batches = Vec::new();
    for (place, subject) in comparison.subjects.iter().enumerate() {
        let is_other_c =
            place > 0 && matches!(comparison.runners[place], Some(Runner::Compiled(_)));
        batches.push(if is_other_c {
            Batch::new(&subject.program)
        } else {
            None
        });
    }
    let count = all.count();
    let exhaustive = Coverage::Exhaustive {
        inputs: count,
        bits: all.bits(),
        is_all_accepted: leader == 0 && all.are_integers(),
    };
    let blank = comparison.report.clone();
    comparison.report.coverage = exhaustive;
    if count > PILOT_INPUTS {
        let pilot: Vec<String> = (0..PILOT_INPUTS)
            .map(|number| all.scattered(number))
            .collect();
        attempt_all(comparison, &pilot, &batches)?;
        if comparison.report.has_findings() {
            comparison.report.coverage = Coverage::Sample;
            return Ok(!comparison.is_open());
        }
        let estimate = (comparison.work / PILOT_INPUTS as u64 + all.work_of_arrays())
            .saturating_mul(count as u64);
        comparison.report = blank.clone();
        if estimate > WORK_BUDGET {
            comparison.report.shortfall = Some(Shortfall::TooManyToTryAll(count));
            return Ok(false);
        }
        comparison.report.coverage = exhaustive;
    }
    for start in (0..count).step_by(BATCH_INPUTS) {
        (comparison.request.progress)("trying inputs", start as u64, count as u64);
        let numbers = start..count.min(start + BATCH_INPUTS);
        let inputs: Vec<String> = numbers.map(|number| all.input(number)).collect();
        let is_within_budget = attempt_all(comparison, &inputs, &batches)?;
        if !comparison.is_open() {
            return Ok(true);
        }
        // The pilot can miss inputs that take long, and a program that reads more than the first.
        if !is_within_budget || comparison.reads_on.contains(&true) {
            if !comparison.report.has_findings() {
                comparison.report = blank;
            }
            if !is_within_budget {
                comparison.report.shortfall = Some(Shortfall::TooManyToTryAll(count));
            }
            return Ok(false);
        }
    }
    Ok(true)
}

/// Returns false if it gives up because the work is far over the budget.
fn attempt_all(
    comparison: &mut Comparison,
    inputs: &[String],
    batches: &[Option<Batch>],
) -> Result<bool, Error> {
    let mut results: Vec<Vec<Behaviour>> = Vec::new();
    for (batch, row) in batches.iter().zip(&comparison.report.rows) {
        results.push(match batch {
            Some(batch) if row.stalls == 0 && !row.differs => batch.run(inputs, BATCH_BOUNDS),
            _ => Vec::new(),
        });
    }
    for (place, input) in inputs.iter().enumerate() {
        if comparison.work > 2 * WORK_BUDGET || comparison.request.is_late() {
            return Ok(false);
        }
        let batched: Vec<Option<&Behaviour>> = results.iter().map(|all| all.get(place)).collect();
        comparison.attempt(&Input::made_up(input), &batched)?;
        if !comparison.is_open() {
            break;
        }
    }
    Ok(true)
}

fn sample(comparison: &mut Comparison, leader: usize) -> Result<(), Error> {
    let written = comparison
        .subjects
        .iter()
        .filter(|subject| subject.route.is_none());
    let texts: Vec<&str> = written
        .map(|subject| subject.program.source.text.as_str())
        .collect();
    let mut sampler = Sampler::new(
        comparison.request.seed,
        &texts,
        comparison.request.range.clone(),
    );
    let mut seen = FxHashSet::default();
    if !reaches_a_read(comparison, leader, &mut sampler) {
        comparison.report.coverage = Coverage::NoInput;
        comparison.allow(PATIENT);
        comparison.attempt(&Input::made_up(""), &[])?;
        seen.insert(String::new());
        find_c_that_reads(comparison, &mut sampler)?;
        if !comparison.is_open() || !comparison.reads_on.contains(&true) {
            return Ok(());
        }
    }
    comparison.report.coverage = Coverage::Sample;
    let trials = comparison.request.trials.unwrap_or(TRIALS);
    // A program with few possible inputs repeats them. This many in a row mean that none is left.
    let most_repeats = 200 + 16 * trials;
    let work_before = comparison.work;
    let mut repeats = 0;
    for round in 0.. {
        (comparison.request.progress)("trying inputs", seen.len() as u64, trials as u64);
        sampler.start(round, repeats);
        repeats += 1;
        for input in make_inputs(comparison, leader, &mut sampler) {
            if seen.len() < trials && seen.insert(input.clone()) {
                comparison.attempt(&Input::made_up(&input), &[])?;
                repeats = 0;
            }
        }
        if seen.len() == trials || !comparison.is_open() {
            break;
        }
        let is_over_budget = comparison.work - work_before > 2 * WORK_BUDGET;
        if repeats > most_repeats || (repeats > 0 && is_over_budget) {
            comparison.report.shortfall = Some(Shortfall::NoOtherInputs);
            break;
        }
        if (is_over_budget && comparison.request.trials.is_none()) || comparison.request.is_late() {
            comparison.report.shortfall = Some(Shortfall::SlowRuns);
            break;
        }
    }
    Ok(())
}

/// Whether the leader reads. A run that is cut short does not tell, so it is given more and more
/// steps, and the first program keeps the bound that it takes to get to the read.
fn reaches_a_read(comparison: &mut Comparison, leader: usize, sampler: &mut Sampler) -> bool {
    const GROWTH: u64 = 8;
    let mut bounds = comparison.first_bounds;
    loop {
        sampler.start(0, 0);
        let Some(run) = feed(comparison, leader, sampler, bounds) else {
            return true;
        };
        if run.input.was_asked {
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
fn find_c_that_reads(comparison: &mut Comparison, sampler: &mut Sampler) -> Result<(), Error> {
    sampler.start(0, 0);
    sampler.add_numbers(NUMBERS_FOR_C);
    for (place, subject) in comparison.subjects.iter().enumerate() {
        if let Some(runner @ Runner::Compiled(_)) = &comparison.runners[place]
            && subject.route.is_none()
            && comparison.is_open()
        {
            let run = runner.run(sampler.given().as_bytes(), PATIENT.cutoff())?;
            comparison.reads_on[place] |= run.input.was_asked;
        }
    }
    Ok(())
}

/// An input with all that the leader reads, and the same with all that any program reads.
fn make_inputs(comparison: &mut Comparison, leader: usize, sampler: &mut Sampler) -> [String; 2] {
    let bounds = comparison.first_bounds;
    feed(comparison, leader, sampler, bounds);
    let short = sampler.given().to_owned();
    for subject in 0..comparison.subjects.len() {
        if comparison.reads_on[subject] {
            feed(comparison, subject, sampler, bounds);
        }
    }
    [short, sampler.given().to_owned()]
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
