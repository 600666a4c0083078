//! The ways to decide whether programs behave alike, in order, and the loop that tries them.
//!
//! Each way is handed the programs that it applies to and its share of the budget, and returns results.
//! A program that has been told apart from the first, or proved equal to it, is no longer *open*.

use super::compare::Comparison;
use super::results::{Evidence, Results, Scope};
use super::task::Task;
use super::{Effort, Request, Subject, enumerate, hardware, proof, sample};
use crate::budget::{Budget, shares};
use crate::prove::{Obstacle, Outcome};
use crate::{Error, Stage};

pub struct Way {
    /// Whether it is for a program of which this much is known.
    applies: fn(&Comparison, &Evidence) -> bool,
    run: fn(&Task) -> Result<Results, Error>,
    work: u64,
    /// With a deadline, it gets one of this many parts of the time that is left.
    parts_of_time: usize,
}

const WHOLE: usize = 1;
const HALF: usize = 2;

#[rustfmt::skip]
pub const USUAL: &[Way] = &[
    // The user asked for them.
    way(always, sample::given_inputs, shares::ALL, WHOLE),
    // A program that reads nothing has only one run.
    way(needs_inputs, sample::only_run, shares::ALL, WHOLE),
    // Running every input assumes less than a proof does, and hardware engineers ask for it.
    way(expects_every_input, enumerate::patiently, shares::EVERY_INPUT, HALF),
    way(may_have_few_inputs, enumerate::if_few, shares::FEW_INPUTS, HALF),
    // A sample whose size the user chose is run in full, whatever the prover can do.
    way(needs_chosen_sample, sample::long, shares::ALL, HALF),
    // Most wrong programs fail at once. For a right one, this is a check on the prover.
    way(needs_brief_sample, sample::brief, shares::ALL, HALF),
    // Most right programs are proved at once.
    way(needs_proof, proof::by_induction, shares::ALL, HALF),
    // The rest take longer, and are only for what is still open.
    way(needs_vectors, hardware::try_vectors, shares::ALL, HALF),
    way(needs_long_sample, sample::long, shares::LONG_SAMPLE, HALF),
    way(needs_search, proof::by_search, shares::ALL, WHOLE),
    // Trying every input can take seconds where the prover takes none.
    way(lacks_proof, enumerate::patiently, shares::EVERY_INPUT, WHOLE),
    // A model of a root that has no proof, as in C, is held to the vectors like a module.
    way(needs_corners, hardware::try_vectors, shares::ALL, WHOLE),
];

/// For a caller that wants only what the prover shows. Even a proof needs one run that ends normally.
const PROVER_ONLY: &[Way] = &[
    way(always, sample::one_normal_run, shares::BRIEF_SAMPLE, HALF),
    way(needs_proof, proof::by_induction, shares::ALL, HALF),
    way(needs_search, proof::by_search, shares::ALL, WHOLE),
    // If the program reads nothing, its one run will do, even if that is long or traps.
    way(lacks_only_a_run, sample::only_run, shares::ALL, WHOLE),
];

const fn way(
    applies: fn(&Comparison, &Evidence) -> bool,
    run: fn(&Task) -> Result<Results, Error>,
    work: u64,
    parts_of_time: usize,
) -> Way {
    Way {
        applies,
        run,
        work,
        parts_of_time,
    }
}

pub fn decide(comparison: &Comparison, ways: &[Way]) -> Result<Results, Error> {
    let mut results = Results::new(comparison, Scope::Given);
    for way in ways {
        let mut programs = Vec::new();
        for other in comparison.others() {
            let can_run = comparison.can_run(0) && comparison.can_run(other);
            if can_run && (way.applies)(comparison, &results.evidence[other]) {
                programs.push(other);
            }
        }
        if programs.is_empty() {
            continue;
        }
        let task = Task {
            comparison,
            known: &results,
            programs: &programs,
            budget: comparison
                .budget
                .share_of_time(way.parts_of_time)
                .share(way.work),
        };
        let found = (way.run)(&task)?;
        results.add(found, &programs);
    }
    Ok(results)
}

/// What the prover alone shows of two programs.
pub fn prove(pair: [&Subject; 2], request: &Request, budget: &Budget) -> Result<Evidence, Error> {
    let comparison = Comparison::new(pair, request, budget)?;
    let mut results = decide(&comparison, PROVER_ONLY)?;
    Ok(results.evidence.remove(1))
}

fn always(_: &Comparison, _: &Evidence) -> bool {
    true
}

fn needs_inputs(comparison: &Comparison, evidence: &Evidence) -> bool {
    comparison.request.effort > Effort::GivenInputs && evidence.is_open()
}

fn may_enumerate(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_inputs(comparison, evidence)
        && comparison.request.trials.is_none()
        && evidence.kind.is_enumerable
        && !evidence.scope.has_every_value()
}

/// Whether an exhaustive run is worth a long wait before the prover has had its turn, if it gets one.
fn prefers_runs(comparison: &Comparison) -> bool {
    comparison.request.effort == Effort::Sample || comparison.first().stage() == Stage::Nac
}

fn expects_every_input(comparison: &Comparison, evidence: &Evidence) -> bool {
    may_enumerate(comparison, evidence) && prefers_runs(comparison)
}

fn may_have_few_inputs(comparison: &Comparison, evidence: &Evidence) -> bool {
    may_enumerate(comparison, evidence) && !prefers_runs(comparison)
}

fn lacks_proof(comparison: &Comparison, evidence: &Evidence) -> bool {
    may_have_few_inputs(comparison, evidence)
        && !evidence.has_finding()
        && !evidence.kind.is_compiled
        && !evidence.sees_spellings
}

/// After a run on every value, only other spellings or a longer input can show more.
fn needs_sample(comparison: &Comparison, evidence: &Evidence) -> bool {
    let sees_more = evidence.reads_on || (evidence.sees_spellings && evidence.kind.is_traceable);
    needs_inputs(comparison, evidence) && (!evidence.scope.has_every_value() || sees_more)
}

fn needs_chosen_sample(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_sample(comparison, evidence) && comparison.request.trials.is_some()
}

fn needs_long_sample(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_sample(comparison, evidence) && comparison.request.trials.is_none()
}

fn needs_brief_sample(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_long_sample(comparison, evidence)
        && comparison.allowance().is_some()
        && !evidence.kind.is_called_again
}

/// Even after a run on every input, only the prover shows that no behaviour of irx's C is undefined.
fn needs_proof(comparison: &Comparison, evidence: &Evidence) -> bool {
    let may_be_undefined =
        evidence.kind.is_own && evidence.kind.is_compiled && !evidence.has_proof();
    comparison.allowance().is_some()
        && !evidence.has_finding()
        && !evidence.is_moot
        && (evidence.is_open() || may_be_undefined)
}

fn needs_search(comparison: &Comparison, evidence: &Evidence) -> bool {
    let needs_question = comparison.request.smt.is_some() && !evidence.kind.is_compiled;
    needs_proof(comparison, evidence) || needs_question
}

fn lacks_only_a_run(_: &Comparison, evidence: &Evidence) -> bool {
    let has_only_traps = evidence.outcome() == Some(&Outcome::Open(Obstacle::NoNormalEnd));
    evidence.is_open() && (evidence.has_proof() || has_only_traps)
}

fn needs_vectors(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_inputs(comparison, evidence) && evidence.kind.is_called_again
}

fn needs_corners(comparison: &Comparison, evidence: &Evidence) -> bool {
    needs_long_sample(comparison, evidence)
        && !needs_vectors(comparison, evidence)
        && !evidence.has_finding()
        && !evidence.kind.is_own
        && !comparison.budget.is_late()
        && hardware::has_corners(comparison.first())
}
