//! Compares a program with its lowerings, or with other programs, on given or made-up input.
//!
//! There are four ways to decide, and each returns its evidence: the given inputs, a `sample`,
//! `enumerate`, which tries every input, and `proof`, which asks the prover. They all run programs
//! through `compare`, which counts only inputs in the [domain](crate::domain). `verdict` then weighs
//! the evidence, and the text, the JSON, the exit code and a graded cell are views of that verdict.

mod blame;
mod bounds;
mod compare;
mod departure;
mod enumerate;
mod explain;
mod hardware;
pub mod json;
mod proof;
mod report;
mod runs;
mod sample;
mod sampler;
mod shrink;
mod state;
mod steps;
mod subject;
mod text;
mod typed_reads;
mod unproved;
mod vectors;
mod verdict;

use std::time::Instant;

pub use report::{Input, Report};
pub use state::keeps_state;
pub use steps::steps;
pub use subject::{Subject, stages};
pub use vectors::{Fate, Vectors};
pub use verdict::{Claim, Verdict};

pub use crate::budget::shares::Allowance;
use crate::domain::NumberRange;
pub use crate::prove::Simplification;
use crate::{Error, Options, Stage};
use compare::Comparison;
use enumerate::Enumeration;
use proof::Proof;
use runs::{Runs, Scope};

pub struct Request<'r> {
    pub options: &'r Options,
    /// The inputs to try first.
    pub inputs: Vec<Input>,
    pub effort: Effort,
    /// A limit on the numbers that are made up, and on those that a proof covers.
    pub range: Option<NumberRange>,
    pub ignores_overflow: bool,
    pub deadline: Option<Instant>,
    /// If the report should hold the prover's questions in SMT-LIB, how they are to be built.
    pub smt: Option<Simplification>,
    /// Whether a finding about a module should come with its waveform.
    pub wants_waveforms: bool,
    pub seed: u64,
    /// How many inputs to make up, if the user has chosen.
    pub trials: Option<usize>,
    /// The steps that the first program may take on one input, if the user has chosen.
    pub max_steps: Option<u64>,
    /// Is told what irx is doing, how much of that it has done, and of how much.
    pub progress: &'r dyn Fn(&str, u64, u64),
}

/// How far a comparison goes. Each level includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    GivenInputs,
    Sample,
    Proof(Allowance),
}

pub const DEFAULT_SEED: u64 = 1;

impl<'r> Request<'r> {
    pub fn new(options: &'r Options, inputs: Vec<Input>, effort: Effort) -> Self {
        Self {
            options,
            inputs,
            effort,
            range: None,
            ignores_overflow: false,
            deadline: None,
            smt: None,
            wants_waveforms: false,
            seed: DEFAULT_SEED,
            trials: None,
            max_steps: None,
            progress: &|_, _, _| {},
        }
    }

    fn is_late(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline)
    }

    /// When the next of some tasks must end, so that each gets the same share of the time that is left.
    fn deadline_of_next(&self, tasks: usize) -> Option<Instant> {
        let now = Instant::now();
        Some(now + self.deadline?.saturating_duration_since(now) / tasks as u32)
    }
}

/// Compares the first subject with each of the others.
pub fn verify(subjects: &[Subject], request: &Request) -> Result<Report, Error> {
    let mut comparison = Comparison::new(subjects, request)?;
    let mut runs = try_given_inputs(&mut comparison)?;
    let mut proofs = vec![None; subjects.len()];
    if request.effort == Effort::GivenInputs || (runs.tried > 0 && !comparison.is_open()) {
        return Report::new(comparison, runs, proofs);
    }
    if comparison.has_module() {
        runs.add(hardware::try_vectors(&mut comparison)?);
        if !comparison.is_open() {
            return Report::new(comparison, runs, proofs);
        }
    }
    let Effort::Proof(budget) = request.effort else {
        runs.add(make_up_inputs(&mut comparison, enumerate::PATIENT_WORK)?);
        try_corners_last(&mut comparison, &mut runs, &proofs)?;
        return Report::new(comparison, runs, proofs);
    };

    // Trying every input can take seconds where the prover takes none, so that comes last. A NAC
    // root is the exception, since hardware engineers ask for the exhaustive run.
    let is_root = subjects[0].program.stage() == Stage::Nac;
    let work = if is_root {
        enumerate::PATIENT_WORK
    } else {
        enumerate::BRIEF_WORK
    };
    comparison.deadline = request.deadline_of_next(2);
    runs.add(make_up_inputs(&mut comparison, work)?);
    comparison.deadline = request.deadline;
    proofs = proof::run(&mut comparison, &mut runs, budget)?;
    if !is_root && request.trials.is_none() && proof::is_lacking(&comparison, &runs, &proofs) {
        match enumerate::run(&mut comparison, enumerate::PATIENT_WORK)? {
            Enumeration::Complete(all) => runs.add_all_inputs(all),
            Enumeration::Abandoned(some, _) => runs.add_counts(some),
        }
    }
    try_corners_last(&mut comparison, &mut runs, &proofs)?;
    Report::new(comparison, runs, proofs)
}

/// A model of a NAC root that someone wrote, as in C, and that has no proof, is held to the vectors like a module.
fn try_corners_last(
    comparison: &mut Comparison,
    runs: &mut Runs,
    proofs: &[Option<Proof>],
) -> Result<(), Error> {
    let lacks_proof = |other: usize| {
        !comparison.subjects[other].is_own() && proof::is_unsettled(comparison, runs, proofs, other)
    };
    let may_add_inputs =
        matches!(runs.scope, Scope::Sample(_)) && comparison.request.trials.is_none();
    if !may_add_inputs || comparison.has_module() || comparison.is_late() {
        return Ok(());
    }
    if comparison.others().any(lacks_proof)
        && hardware::has_corners(&comparison.subjects[0].program)
    {
        comparison.allow(bounds::BRIEF);
        runs.add_counts(hardware::try_vectors(comparison)?);
    }
    Ok(())
}

fn try_given_inputs(comparison: &mut Comparison) -> Result<Runs, Error> {
    let mut runs = comparison.start(Scope::Given);
    comparison.allow(bounds::PATIENT);
    for input in &comparison.request.inputs {
        if runs.tried == 0 || comparison.is_open() {
            comparison.attempt(&mut runs, input)?;
        }
    }
    Ok(runs)
}

/// Tries every input if that takes at most this much work, and a sample where that is not enough.
fn make_up_inputs(comparison: &mut Comparison, work: u64) -> Result<Runs, Error> {
    comparison.allow(if comparison.has_module() {
        bounds::BESIDE_A_MODULE
    } else {
        bounds::BRIEF
    });
    let enumeration = if !sample::reaches_a_read(comparison) {
        Enumeration::Complete(enumerate::only_run(comparison)?)
    } else if comparison.request.trials.is_none() && !comparison.has_module() {
        enumerate::run(comparison, work)?
    } else {
        Enumeration::Abandoned(comparison.start(Scope::Sample(None)), None)
    };
    let (mut runs, too_many) = match enumeration {
        Enumeration::Complete(runs) if !comparison.may_tell_more(&runs) => return Ok(runs),
        Enumeration::Complete(runs) => (runs, None),
        Enumeration::Abandoned(runs, too_many) => (runs, too_many),
    };
    if runs.tried == 0 || comparison.is_open() {
        // After a brief try, it is too early to say that there are too many inputs.
        let too_many = if work == enumerate::PATIENT_WORK {
            too_many
        } else {
            None
        };
        runs.add(sample::run(comparison, too_many)?);
    }
    Ok(runs)
}
