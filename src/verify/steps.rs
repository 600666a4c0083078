//! Counts a translation's steps, on inputs that depend only on its source and so are the same for a whole class.

use super::compare::Comparison;
use super::{Request, Subject, bounds, sample};
use crate::Error;
use crate::budget::Budget;

/// The inputs that are made up if none is given.
const INPUTS: usize = 20;

/// The steps of the second subject in all. `None` if it has no interpreter, if it does not agree on each
/// input, or if the time runs out.
pub fn steps(subjects: &[Subject], request: &Request) -> Result<Option<u64>, Error> {
    if !subjects[1].kind.is_traceable {
        return Ok(None);
    }
    let budget = Budget::until(request.deadline);
    let mut inputs: Vec<Vec<u8>> = request
        .inputs
        .iter()
        .map(|input| input.bytes.clone())
        .collect();
    if inputs.is_empty() {
        let source = Comparison::new(&subjects[..1], request, &budget)?;
        inputs.extend(
            sample::small_inputs(&source, INPUTS)
                .into_iter()
                .map(String::into_bytes),
        );
    }
    let both = Comparison::new(subjects, request, &budget)?;
    let bounds = both.bounds(bounds::PATIENT);
    let mut total = None;
    for input in inputs {
        let first = both.run(0, &input, bounds.cutoff())?;
        if budget.is_late() {
            return Ok(None);
        }
        if first.behaviour.hit_limit() || both.exclusion(&input, &first).is_some() {
            continue;
        }
        let run = both.run(1, &input, both.generous(1, &first, bounds).cutoff())?;
        if run.behaviour != first.behaviour {
            return Ok(None);
        }
        total = Some(total.unwrap_or(0) + run.steps);
    }
    Ok(total)
}
