//! Asks the prover about each program that no input has told apart from the first.

use super::compare::Comparison;
use super::report::{Coverage, Input};
use super::{Allowance, bounds};
use crate::prove::{Obstacle, Outcome, Prover, Settings, Witness};
use crate::run::Bounds;
use crate::{Error, Stage};

/// The real interpreter may count a few steps where the symbolic one counts one.
const STEP_MARGIN: u64 = 4;

pub fn run(comparison: &mut Comparison, allowance: Allowance) -> Result<(), Error> {
    let is_settled = is_settled_by_runs(comparison);
    for other in 1..comparison.subjects.len() {
        let is_open = |comparison: &Comparison| {
            comparison.is_open() && !comparison.report.rows[other].has_finding()
        };
        let rows = &comparison.report.rows;
        let mut outcome = Outcome::Open(Obstacle::Unsupported("C"));
        if !rows[0].is_c && !rows[other].is_c {
            if comparison.request.wants_smt || (is_open(comparison) && !is_settled) {
                outcome = ask_prover(comparison, other, allowance)?;
            }
            if is_settled {
                outcome = Outcome::Proved;
            }
        }
        if is_open(comparison) {
            comparison.report.rows[other].proof = Some(outcome);
        }
    }
    Ok(())
}

/// Whether the runs so far are a proof by themselves, since the first program accepts no other input.
/// A number with a point has more spellings than its type has values, so only integers qualify.
fn is_settled_by_runs(comparison: &Comparison) -> bool {
    let report = &comparison.report;
    let is_complete = match report.coverage {
        Coverage::NoInput => true,
        Coverage::Exhaustive {
            is_all_accepted, ..
        } => is_all_accepted,
        Coverage::Given | Coverage::Sample => false,
    };
    is_complete && report.undecided == 0 && !report.has_findings()
}

fn ask_prover(
    comparison: &mut Comparison,
    other: usize,
    allowance: Allowance,
) -> Result<Outcome, Error> {
    let request = comparison.request;
    let subjects = comparison.subjects;
    let activity = format!("proving {}", subjects[other].name);
    let reads_any_type = subjects[0].program.stage() == Stage::Tac && request.range.is_none();
    let takes_only_integers = reads_any_type && comparison.translation_reads_integers(other);
    comparison.report.is_for_integers |= takes_only_integers;
    let settings = Settings {
        allowance,
        range: request.range.as_ref(),
        has_other_input: reads_any_type && !takes_only_integers,
        deadline: request.deadline,
        progress: &|done, all| (request.progress)(&activity, done, all),
    };
    let mut prover = Prover::new(&subjects[0].program, &subjects[other].program, &settings);
    let mut failure = None;
    let outcome = prover.run(&mut |Witness { input, steps }| {
        let steps = (STEP_MARGIN * steps).max(comparison.first_bounds.steps);
        comparison.allow(Bounds {
            steps,
            ..bounds::BRIEF
        });
        if comparison.takes_part(other) {
            failure = comparison
                .attempt(
                    &Input {
                        bytes: input,
                        file: None,
                    },
                    &[],
                )
                .err();
        }
        failure.is_some() || comparison.report.rows[other].has_finding() || !comparison.is_open()
    });
    if request.wants_smt {
        comparison.report.rows[other].smt = prover.smt();
    }
    failure.map_or(Ok(outcome), Err)
}
