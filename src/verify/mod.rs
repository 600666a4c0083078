//! Compares a program with its lowerings, or with another program, on given or made-up input.

mod blame;
mod inputs;
mod report;
mod search;
mod shrink;

pub use report::{Report, Verdict};

use crate::runner::Bounds;
use crate::{Error, Options, Program, Stage};

pub struct Request<'r> {
    pub options: &'r Options,
    /// The one input to try. Without it, inputs are made up.
    pub input: Option<Vec<u8>>,
    pub seed: u64,
    pub trials: usize,
    pub max_steps: Option<u64>,
    /// Is told how many inputs have been tried, and of how many.
    pub progress: &'r dyn Fn(usize, usize),
}

/// A program that takes part in a comparison.
pub struct Subject {
    pub name: String,
    pub program: Program,
    /// The options by which irx lowered it from the first subject, if it did.
    pub route: Option<Options>,
}

impl Request<'_> {
    /// The bounds for the first program, and for the others. A lowering may take far more steps.
    fn bounds(&self, is_lowered: bool) -> (Bounds, Bounds) {
        let (steps, seconds, factor) = match (self.input.is_some(), is_lowered) {
            (true, _) => (500_000_000, 30, 20),
            (false, true) => (1_000_000, 5, 2000),
            (false, false) => (1_000_000, 2, 200),
        };
        (
            Bounds { steps: self.max_steps.unwrap_or(steps), seconds },
            Bounds { steps: self.max_steps.unwrap_or(steps).saturating_mul(factor), seconds },
        )
    }
}

/// The program, then each later stage read back from its printed text, by both roads to C.
pub fn stages(program: &Program, options: &Options) -> Result<Vec<Subject>, Error> {
    let mut subjects =
        vec![Subject { name: program.stage().to_string(), program: program.clone(), route: None }];
    // NAC is a stage of its own too, if flags make it more than an expansion of the source.
    let is_changed = |stage: Stage| {
        stage > program.stage()
            || (stage == Stage::Nac
                && program.stage() == stage
                && (options.optimize || options.strict))
    };
    let roads = Stage::ALL
        .iter()
        .filter(|&&stage| is_changed(stage))
        .map(|&stage| (stage, false))
        .chain((program.stage() <= Stage::Nac).then_some((Stage::C, true)));
    for (stage, direct) in roads {
        let route = Options { direct, no_main: false, ..options.clone() };
        let name = if direct {
            "c --direct".to_owned()
        } else if stage == program.stage() {
            "nac lowered".to_owned()
        } else {
            stage.to_string()
        };
        subjects.push(Subject {
            name,
            program: program.lower(stage, &route)?.reread()?,
            route: Some(route),
        });
    }
    Ok(subjects)
}

/// Compares the first subject with each of the others.
pub fn verify(subjects: &[Subject], request: &Request) -> Result<Report, Error> {
    search::Search::new(subjects, request)?.run()
}
