//! The two ways that ask the prover. There is no other way into it, so every proof goes through the verdict.

use std::collections::BTreeSet;

use super::bounds;
use super::report::Input;
use super::results::{Cover, Results, Scope};
use super::task::Task;
use crate::Error;
use crate::budget::shares::Allowance;
use crate::domain::Untyped;
use crate::prove::{Induction, Model, Obstacle, Outcome, Prover, Settings, Witness};

/// The real interpreter may count a few steps where the symbolic one counts one.
const STEP_MARGIN: u64 = 4;

/// What the prover says of one program.
#[derive(Clone)]
pub struct Proof {
    pub outcome: Outcome,
    pub induction: Induction,
    /// Whether it leaves out the input that a translated `_read` may refuse.
    pub is_for_whole_numbers: bool,
    /// The question of the search in SMT-LIB, if that is wanted and the paths could be found.
    pub smt: Option<String>,
    /// The routines that it has not followed.
    pub trusted: BTreeSet<String>,
    pub assumes_stack: bool,
}

/// Adds to the proof of one program.
type Method = fn(&Task, &mut Prover, &mut Proof, &mut Results) -> Result<(), Error>;

pub fn by_induction(task: &Task) -> Result<Results, Error> {
    ask_about_each(task, |task, prover, proof, _| {
        proof.induction =
            prover.by_induction(allowance(task), task.comparison.request.smt_of_induction);
        if let Induction::Proved { .. } = proof.induction {
            proof.outcome = Outcome::Proved;
        }
        Ok(())
    })
}

/// Every input that the search finds is tried on the real programs.
pub fn by_search(task: &Task) -> Result<Results, Error> {
    ask_about_each(task, |task, prover, proof, found| {
        let (comparison, other) = (task.comparison, task.programs[0]);
        let mut failure = None;
        let mut replay = |Witness { input, steps }| {
            let steps = task.usual_bounds().steps.max(STEP_MARGIN * steps);
            let input = Input {
                bytes: input,
                file: None,
            };
            if task.known.evidence[other].has_finding() {
                return true;
            }
            failure = task
                .attempt(
                    found,
                    &input,
                    comparison.bounds(bounds::BRIEF.with_steps(steps)),
                )
                .err();
            failure.is_some() || found.evidence[other].has_finding()
        };
        let searched = prover.by_search(allowance(task), &mut replay);
        proof.outcome = proof.outcome.clone().or_better(searched);
        if let Some(terms) = comparison.request.smt
            && !comparison.subjects[other].kind.is_compiled
        {
            proof.smt = prover.smt(terms, &task.budget).ok();
        }
        failure.map_or(Ok(()), Err)
    })
}

/// The programs share the time equally. Each gets a task of its own.
fn ask_about_each(task: &Task, method: Method) -> Result<Results, Error> {
    let mut found = task.start(Scope::Extra);
    for (done, other) in task.programs.iter().enumerate() {
        if !task.is_open(&found) && task.comparison.request.smt.is_none() {
            break;
        }
        let own_task = Task {
            programs: std::slice::from_ref(other),
            budget: task.budget.share_of_time(task.programs.len() - done),
            ..*task
        };
        found.evidence[*other].proof = Some(ask(&own_task, method, &mut found)?);
    }
    Ok(found)
}

fn ask(task: &Task, method: Method, found: &mut Results) -> Result<Proof, Error> {
    let (comparison, other) = (task.comparison, task.programs[0]);
    let known = &task.known.evidence[other];
    // A translated `_read` may refuse all but whole numbers.
    let is_for_whole_numbers = comparison.domain.untyped() != Untyped::WholeNumbers
        && comparison
            .translations(other)
            .is_some_and(|both| both.read_only_integers());
    let mut proof = known.proof.clone().unwrap_or(Proof {
        outcome: Outcome::Open(Obstacle::Budget),
        induction: Induction::Inapplicable,
        is_for_whole_numbers,
        smt: None,
        trusted: BTreeSet::new(),
        assumes_stack: false,
    });
    let [first, second] = match models(task) {
        Ok(models) => models,
        Err(obstacle) => {
            proof.outcome = proof.outcome.or_better(Outcome::Open(obstacle));
            return Ok(proof);
        }
    };
    proof.trusted.clone_from(&second.trusted);
    proof.assumes_stack = second.assumes_stack;
    let activity = format!("proving {}", comparison.subjects[other].name);
    let settings = Settings {
        domain: if is_for_whole_numbers {
            comparison.domain.of_whole_numbers()
        } else {
            comparison.domain.clone()
        },
        wants_normal_run: known.normal == 0,
        progress: &|done, all| (comparison.request.progress)(&activity, done, all),
    };
    // Writing the question takes as long as the search did.
    let parts = if comparison.request.smt.is_some() {
        2
    } else {
        1
    };
    let mut prover = Prover::new(
        [&first, &second],
        &settings,
        &task.budget.share_of_time(parts),
    );
    method(task, &mut prover, &mut proof, found)?;
    Ok(proof)
}

fn models<'t>(task: &Task<'t>) -> Result<[Model<'t>; 2], Obstacle> {
    task.budget.check()?;
    let subjects = &task.comparison.subjects;
    Ok([subjects[0].model()?, subjects[task.programs[0]].model()?])
}

fn allowance(task: &Task) -> Allowance {
    let asked = task
        .comparison
        .allowance()
        .expect("the plan asks the prover only with one");
    let known = &task.known.evidence[task.programs[0]];
    // No exit code depends on irx's own C. If every input has been run, only undefined behaviour is left to find.
    match (known.kind.is_compiled, known.cover) {
        // Only a run with a normal end, or the question for another solver, is still wanted.
        _ if known.has_proof() => Allowance::Brief,
        (false, _) => asked,
        (true, Cover::Part) => asked.min(Allowance::Firm),
        (true, _) => Allowance::Brief,
    }
}
