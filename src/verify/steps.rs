//! Counts a translation's steps, on inputs that depend only on its source and so are the same for a whole class.

use super::compare::Comparison;
use super::{Request, Subject, bounds, sample};
use crate::Error;
use crate::machine::Watch;
use crate::run::Runner;

/// The inputs that are made up if none is given.
const INPUTS: usize = 20;

/// The steps of the second subject in all. `None` if it has no interpreter, or does not agree on each input.
pub fn steps(subjects: &[Subject], request: &Request) -> Result<Option<u64>, Error> {
    if subjects[1].program.stage().is_foreign() {
        return Ok(None);
    }
    let mut source = Comparison::new(&subjects[..1], request)?;
    source.allow(bounds::PATIENT);
    let mut inputs: Vec<Vec<u8>> = request
        .inputs
        .iter()
        .map(|input| input.bytes.clone())
        .collect();
    if inputs.is_empty() {
        inputs.extend(
            sample::small_inputs(&source, INPUTS)
                .into_iter()
                .map(String::into_bytes),
        );
    }
    let translation = Runner::new(&subjects[1].program, Watch::Count)?;
    let mut total = None;
    for input in inputs {
        let first = source.run_first(&input)?;
        if first.behaviour.hit_limit() || source.exclusion(&input, &first).is_some() {
            continue;
        }
        let bounds = bounds::generous(&subjects[1], first.steps, None);
        let run = translation.run(&input, bounds.cutoff())?;
        if run.behaviour != first.behaviour {
            return Ok(None);
        }
        total = Some(total.unwrap_or(0) + run.steps);
    }
    Ok(total)
}
