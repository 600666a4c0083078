//! Asks the prover about each program that no input has told apart from the first.

use std::collections::BTreeSet;

use super::compare::Comparison;
use super::report::Input;
use super::runs::{Cover, Runs, Scope};
use super::{Allowance, bounds, unproved};
use crate::budget::{Budget, STEPS_IN_A_UNIT};
use crate::domain::{Domain, Untyped};
use crate::prove::{Induction, Model, Obstacle, Outcome, Prover, Settings, Witness};
use crate::run::Bounds;
use crate::{Error, Pipeline};

/// The real interpreter may count a few steps where the symbolic one counts one.
const STEP_MARGIN: u64 = 4;

/// What the prover says of one program.
#[derive(Clone)]
pub struct Proof {
    pub outcome: Outcome,
    pub induction: Induction,
    /// Whether it leaves out the input that a translated `_read` may refuse.
    pub is_for_whole_numbers: bool,
    /// Its question in SMT-LIB, if that is wanted and the paths could be found.
    pub smt: Option<String>,
    /// The routines that it has not followed.
    pub trusted: BTreeSet<String>,
    pub assumes_stack: bool,
    /// If it is one of irx's own stages and is not proved, the first pass whose result is not.
    pub unproved_pass: Option<String>,
}

impl Proof {
    fn none(obstacle: Obstacle) -> Self {
        Self {
            outcome: Outcome::Open(obstacle),
            induction: Induction::Inapplicable,
            is_for_whole_numbers: false,
            smt: None,
            trusted: BTreeSet::new(),
            assumes_stack: false,
            unproved_pass: None,
        }
    }

    fn is_complete(&self) -> bool {
        matches!(self.outcome, Outcome::Proved | Outcome::TriedAll(_))
    }
}

/// One for each program that the prover was asked about. The runs of its witnesses are added to `runs`.
pub fn run(
    comparison: &mut Comparison,
    runs: &mut Runs,
    budget: Allowance,
) -> Result<Vec<Option<Proof>>, Error> {
    let subjects = comparison.subjects;
    let wants_questions = comparison.request.smt.is_some();
    let mut questions = Vec::new();
    for other in comparison.others() {
        let is_own_c = subjects[other].is_own() && subjects[other].is_c();
        if is_own_c && comparison.entrants[other].runner.is_err() {
            continue;
        }
        // No exit code depends on irx's own C. If every input has been run, only undefined behaviour is left to find.
        let budget = match (is_own_c, runs.scores[other].cover) {
            (false, _) => budget,
            (true, Cover::Part) => budget.min(Allowance::Firm),
            (true, _) => Allowance::Brief,
        };
        if is_open(comparison, runs, other)
            || is_own_c
            || (wants_questions && !subjects[other].is_c())
        {
            questions.push((other, budget));
        }
    }
    let mut proofs = vec![None; subjects.len()];
    for (done, &(other, budget)) in questions.iter().enumerate() {
        if !comparison.is_open() && !wants_questions {
            break;
        }
        proofs[other] = Some(match (subjects[0].model(), subjects[other].model()) {
            (Ok(first), Ok(second)) => {
                let models = [&first, &second];
                ask_prover(
                    comparison,
                    runs,
                    (other, models),
                    budget,
                    questions.len() - done,
                )?
            }
            (Err(obstacle), _) | (_, Err(obstacle)) => Proof::none(obstacle),
        });
    }
    name_unproved_passes(comparison, runs, &mut proofs)?;
    Ok(proofs)
}

fn name_unproved_passes(
    comparison: &Comparison,
    runs: &Runs,
    proofs: &mut [Option<Proof>],
) -> Result<(), Error> {
    let subjects = comparison.subjects;
    let source = &subjects[0].program;
    let mut tried = unproved::Tried::default();
    for (subject, proof) in subjects.iter().zip(&*proofs) {
        if let Some(proof) = proof {
            tried.insert(subject.program.source.text.clone(), proof.is_complete());
        }
    }
    for other in comparison.others() {
        if let (Some(route), Some(proof)) = (&subjects[other].route, &mut proofs[other])
            && !proof.is_complete()
            && is_open(comparison, runs, other)
        {
            (comparison.request.progress)("looking for the pass that has no proof", 0, 1);
            let pipeline = Pipeline::new(source.stage(), subjects[other].program.stage(), route)?;
            let limits = (&domain_of(comparison, other), comparison.request.deadline);
            proof.unproved_pass = unproved::first_pass(source, &pipeline, limits, &mut tried)?;
        }
    }
    Ok(())
}

/// It leaves out the input that a translated `_read` may refuse.
fn domain_of(comparison: &Comparison, other: usize) -> Domain {
    if comparison
        .translations(other)
        .is_some_and(|both| both.read_only_integers())
    {
        comparison.domain.of_whole_numbers()
    } else {
        comparison.domain.clone()
    }
}

fn is_open(comparison: &Comparison, runs: &Runs, other: usize) -> bool {
    comparison.is_open()
        && !comparison.entrants[other].has_finding()
        && runs.scores[other].cover == Cover::Part
}

/// Whether a program is left with no proof, and with nothing against it.
pub fn is_unsettled(
    comparison: &Comparison,
    runs: &Runs,
    proofs: &[Option<Proof>],
    other: usize,
) -> bool {
    is_open(comparison, runs, other) && !proofs[other].as_ref().is_some_and(Proof::is_complete)
}

/// Whether some program that the prover can follow is unsettled.
pub fn is_lacking(comparison: &Comparison, runs: &Runs, proofs: &[Option<Proof>]) -> bool {
    comparison.others().any(|other| {
        is_unsettled(comparison, runs, proofs, other)
            && !comparison.subjects[other].is_c()
            && !runs.scores[other].sees_spellings
    })
}

/// `questions` counts this one and those still to come, which share the time that is left.
fn ask_prover(
    comparison: &mut Comparison,
    runs: &mut Runs,
    (other, models): (usize, [&Model; 2]),
    budget: Allowance,
    questions: usize,
) -> Result<Proof, Error> {
    let request = comparison.request;
    let subjects = comparison.subjects;
    let activity = format!("proving {}", subjects[other].name);
    let domain = domain_of(comparison, other);
    let is_for_whole_numbers = domain.untyped() == Untyped::WholeNumbers
        && comparison.domain.untyped() != Untyped::WholeNumbers;
    // There is no question for C.
    let simplification = if subjects[other].is_c() {
        None
    } else {
        request.smt
    };
    // Writing the question is a task of its own.
    let tasks_each = if request.smt.is_some() { 2 } else { 1 };
    let settings = Settings {
        domain,
        wants_normal_run: runs.scores[other].normal == 0,
        progress: &|done, all| (request.progress)(&activity, done, all),
    };
    let whole = Budget::until(request.deadline);
    let mut prover = Prover::new(
        models,
        &settings,
        &whole.share_of_time(questions * tasks_each),
    );
    let wants_search = settings.wants_normal_run || simplification.is_some();
    let mut witnesses = comparison.start(Scope::Sample(None));
    let usual_bounds = comparison.first_bounds;
    let mut failure = None;
    let (induction, outcome) = prover.run(budget, wants_search, &mut |Witness { input, steps }| {
        let steps = (STEP_MARGIN * steps).max(usual_bounds.steps);
        comparison.allow(Bounds {
            steps,
            ..bounds::BRIEF
        });
        let work_before = comparison.work;
        if comparison.entrants[other].takes_part() {
            let input = Input {
                bytes: input,
                file: None,
            };
            failure = comparison.attempt(&mut witnesses, &input).err();
        }
        whole.pay((comparison.work - work_before) / STEPS_IN_A_UNIT);
        failure.is_some() || comparison.entrants[other].has_finding() || !comparison.is_open()
    });
    if let Some(error) = failure {
        return Err(error);
    }
    runs.add_counts(witnesses);
    let smt = simplification.and_then(|terms| {
        prover
            .smt(terms, &whole.share_of_time(2 * questions - 1))
            .ok()
    });
    Ok(Proof {
        outcome,
        induction,
        is_for_whole_numbers,
        smt,
        trusted: models[1].trusted.clone(),
        assumes_stack: models[1].assumes_stack,
        unproved_pass: None,
    })
}
