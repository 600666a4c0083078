//! Compares a program with its lowerings, or with other programs, on given or made-up input.
//!
//! Each `subject` has a `kind`, which says what can be done with it. The `plan` is a table of ways to
//! decide: a `sample`, `enumerate`, which tries every input, `proof`, which asks the prover, and more.
//! Each gets a `task` and returns `results`, in which only inputs in the [domain](crate::domain) count.
//! `verdict` then weighs the evidence, and the text, the JSON, the exit code and a graded cell are views of that verdict.

mod blame;
mod bounds;
mod compare;
mod departure;
mod enumerate;
mod explain;
mod hardware;
pub mod json;
mod kind;
mod plan;
mod proof;
mod report;
mod results;
mod sample;
mod sampler;
mod shrink;
mod steps;
mod subject;
mod task;
mod text;
mod typed_reads;
mod unproved;
mod vectors;
mod verdict;

use std::time::Instant;

pub use report::{Input, Report};
pub use steps::steps;
pub use subject::{Subject, stages};
pub use vectors::{Coverage, Vectors};
pub use verdict::{Claim, Verdict};

use crate::budget::Budget;
pub use crate::budget::shares::Allowance;
use crate::domain::NumberRange;
pub use crate::prove::Simplification;
use crate::{Error, Options};
use compare::Comparison;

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
    /// The same for the questions of an induction.
    pub smt_of_induction: Option<Simplification>,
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
            smt_of_induction: None,
            wants_waveforms: false,
            seed: DEFAULT_SEED,
            trials: None,
            max_steps: None,
            progress: &|_, _, _| {},
        }
    }
}

/// Compares the first subject with each of the others.
pub fn verify(subjects: &[Subject], request: &Request) -> Result<Report, Error> {
    let comparison = Comparison::new(subjects, request, &Budget::until(request.deadline))?;
    let results = plan::decide(&comparison, plan::USUAL)?;
    Report::new(&comparison, results)
}
