//! Asks the prover about each program that no input has told apart from the first.

use super::compare::Comparison;
use super::report::Input;
use super::runs::{Cover, Runs, Scope};
use super::{Budget, bounds};
use crate::Error;
use crate::domain::Untyped;
use crate::prove::{Induction, Obstacle, Outcome, Prover, Replayed, Settings, Witness};
use crate::run::Bounds;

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
}

/// One for each program that the prover was asked about. The runs of its witnesses are added to `runs`.
pub fn run(
    comparison: &mut Comparison,
    runs: &mut Runs,
    budget: Budget,
) -> Result<Vec<Option<Proof>>, Error> {
    let mut proofs = vec![None; comparison.subjects.len()];
    let mut questions = Vec::new();
    for other in comparison.others() {
        let is_wanted = is_open(comparison, runs, other);
        if comparison.subjects[0].is_c() || comparison.subjects[other].is_c() {
            proofs[other] = is_wanted.then_some(Proof {
                outcome: Outcome::Open(Obstacle::Unsupported("C")),
                induction: Induction::Inapplicable,
                is_for_whole_numbers: false,
                smt: None,
            });
        } else if is_wanted || comparison.request.smt.is_some() {
            questions.push(other);
        }
    }
    for (done, &other) in questions.iter().enumerate() {
        if comparison.is_open() || comparison.request.smt.is_some() {
            proofs[other] = Some(ask_prover(
                comparison,
                runs,
                other,
                budget,
                questions.len() - done,
            )?);
        }
    }
    Ok(proofs)
}

fn is_open(comparison: &Comparison, runs: &Runs, other: usize) -> bool {
    comparison.is_open()
        && !comparison.entrants[other].has_finding()
        && runs.scores[other].cover == Cover::Part
}

/// Whether some program that the prover can follow is left with no proof, and with nothing against it.
pub fn is_lacking(comparison: &Comparison, runs: &Runs, proofs: &[Option<Proof>]) -> bool {
    comparison.others().any(|other| {
        let is_proved = proofs[other]
            .as_ref()
            .is_some_and(|proof| matches!(proof.outcome, Outcome::Proved | Outcome::TriedAll(_)));
        is_open(comparison, runs, other)
            && !is_proved
            && !comparison.subjects[other].is_c()
            && !runs.scores[other].sees_spellings
    })
}

/// `questions` counts this one and those still to come, which share the time that is left.
fn ask_prover(
    comparison: &mut Comparison,
    runs: &mut Runs,
    other: usize,
    budget: Budget,
    questions: usize,
) -> Result<Proof, Error> {
    let request = comparison.request;
    let subjects = comparison.subjects;
    let activity = format!("proving {}", subjects[other].name);
    let is_for_whole_numbers = comparison.domain.untyped() != Untyped::WholeNumbers
        && comparison
            .translations(other)
            .is_some_and(|both| both.read_only_integers());
    let domain = if is_for_whole_numbers {
        comparison.domain.of_whole_numbers()
    } else {
        comparison.domain.clone()
    };
    // Writing the question is a task of its own.
    let tasks_each = if request.smt.is_some() { 2 } else { 1 };
    let settings = Settings {
        budget,
        domain,
        wants_normal_run: runs.scores[other].normal == 0,
        wants_question: request.smt.is_some(),
        deadline: request.deadline_of_next(questions * tasks_each),
        progress: &|done, all| (request.progress)(&activity, done, all),
    };
    let mut prover = Prover::new([&subjects[0].program, &subjects[other].program], &settings);
    let mut witnesses = comparison.start(Scope::Sample(None));
    let usual_bounds = comparison.first_bounds;
    let mut failure = None;
    let outcome = prover.run(&mut |Witness { input, steps }| {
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
        Replayed {
            has_finding: failure.is_some()
                || comparison.entrants[other].has_finding()
                || !comparison.is_open(),
            steps: comparison.work - work_before,
        }
    });
    if let Some(error) = failure {
        return Err(error);
    }
    runs.add_counts(witnesses);
    let smt = request.smt.and_then(|terms| {
        prover
            .smt(terms, request.deadline_of_next(2 * questions - 1))
            .ok()
    });
    Ok(Proof {
        outcome,
        induction: prover.induction,
        is_for_whole_numbers,
        smt,
    })
}
