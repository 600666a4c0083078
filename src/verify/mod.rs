//! Compares a program with its lowerings, or with other programs, on given or made-up input.
//!
//! `search` chooses the inputs, `compare` runs every program on each, and `explain` turns what goes
//! wrong into a small example. `proof` then asks the prover about all other inputs. The result is a
//! `Report`, which never claims more than was shown.

mod blame;
mod bounds;
mod compare;
mod exhaustive;
mod explain;
pub mod json;
mod lasting;
mod proof;
mod report;
mod sampler;
mod search;
mod shrink;
mod text;

use std::time::Instant;

pub use report::{Input, Report, Verdict};

use crate::machine::NumberRange;
pub use crate::prove::Allowance;
use crate::{Error, Options, Program, Stage};

pub struct Request<'r> {
    pub options: &'r Options,
    /// The inputs to try first.
    pub inputs: Vec<Input>,
    pub effort: Effort,
    /// A limit on the numbers that are made up, and on those that a proof covers.
    pub range: Option<NumberRange>,
    pub deadline: Option<Instant>,
    /// Whether the report should hold the prover's questions in SMT-LIB.
    pub wants_smt: bool,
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
            deadline: None,
            wants_smt: false,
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
}

/// A program that takes part in a comparison.
pub struct Subject {
    pub name: String,
    pub program: Program,
    /// The options by which irx lowered it from the first subject, if it did.
    pub route: Option<Options>,
}

impl Subject {
    /// A program that the user wrote.
    pub fn written(program: Program) -> Self {
        Self {
            name: program.source.name.clone(),
            program,
            route: None,
        }
    }

    fn lowered(name: &str, source: &Program, to: Stage, route: Options) -> Result<Self, Error> {
        let program = source.lower(to, &route)?.reread()?;
        Ok(Self {
            name: name.to_owned(),
            program,
            route: Some(route),
        })
    }
}

/// The program, then each later stage read back from its printed text, by both roads to C.
pub fn stages(program: &Program, options: &Options) -> Result<Vec<Subject>, Error> {
    let own = program.stage();
    let route = Options {
        direct: false,
        no_main: false,
        ..options.clone()
    };
    let mut subjects = vec![Subject {
        name: own.to_string(),
        program: program.clone(),
        route: None,
    }];
    // NAC is a stage of its own too, if flags make it more than an expansion of the source.
    if own == Stage::Nac && (options.optimize || options.strict) {
        subjects.push(Subject::lowered(
            "nac lowered",
            program,
            Stage::Nac,
            route.clone(),
        )?);
    }
    for &stage in Stage::ALL {
        if stage > own {
            subjects.push(Subject::lowered(
                stage.name(),
                program,
                stage,
                route.clone(),
            )?);
        }
    }
    if own <= Stage::Nac {
        let direct = Options {
            direct: true,
            ..route
        };
        subjects.push(Subject::lowered("c --direct", program, Stage::C, direct)?);
    }
    Ok(subjects)
}

/// Compares the first subject with each of the others.
pub fn verify(subjects: &[Subject], request: &Request) -> Result<Report, Error> {
    let mut comparison = compare::Comparison::new(subjects, request)?;
    search::run(&mut comparison)?;
    if let Effort::Proof(allowance) = request.effort {
        proof::run(&mut comparison, allowance)?;
    }
    comparison.finish()
}
