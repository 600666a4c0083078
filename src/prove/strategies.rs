//! The ways to decide a question, in the order in which they are tried.

use super::session::Session;
use super::solver::Solver;
use super::term::Term;
use super::{Obstacle, cases, congruence, sweep};
use crate::budget::shares;

/// Gives the answer or `None`. It may leave an easier form of the question for those after it.
type Strategy = fn(&mut Session, &mut [Term]) -> Result<Option<bool>, Obstacle>;

/// The pairs in `tests/pairs` that are named here get no proof without that strategy.
const STRATEGIES: [Strategy; 7] = [
    // Nearly every question is easy.
    at_once_by_sat,
    // Equal operands give equal quotients, however they were computed: `equal-remainders-under-a-test`.
    by_congruence,
    briefly_by_sat,
    // A product of choices is a plain polynomial in each case: `equal-squares-of-sizes`.
    by_cases,
    // Equal factors that are computed differently become one term: `equal-product-of-choices`.
    by_sweeping,
    // Counting and parity are hard for SAT, and have small diagrams: `equal-ones-by-fields`.
    by_diagrams,
    // What is left may just need more time.
    patiently_by_sat,
];

const RANDOM_TRIES: u64 = 48;

impl Session<'_> {
    /// Whether some input makes all of these hold. If so, [`Self::values`] tells of that input.
    pub fn is_possible(&mut self, truths: &[Term]) -> Result<bool, Obstacle> {
        let mut question = truths.to_vec();
        for strategy in STRATEGIES {
            if let Some(answer) = strategy(self, &mut question)? {
                self.note(truths, Some(answer));
                return Ok(answer);
            }
        }
        Err(Obstacle::Budget)
    }

    /// The same for one truth, as far as that is quick to tell. It gives no input.
    ///
    /// Random values come first, since a solver is slow to find any that pass a product or a quotient.
    pub fn is_plainly_possible(&mut self, truth: Term) -> Result<Option<bool>, Obstacle> {
        for seed in 0..RANDOM_TRIES {
            if sweep::sample(self, &[truth], seed)?.holds(truth) {
                return Ok(Some(true));
            }
        }
        let answer = self.solve(&[truth], shares::PLAIN_QUESTION)?;
        self.note(&[truth], answer);
        Ok(answer)
    }

    fn note(&mut self, truths: &[Term], answer: Option<bool>) {
        if let (Some(ruled_out), Some(false)) = (&mut self.ruled_out, answer) {
            ruled_out.push(truths.to_vec());
        }
    }
}

fn at_once_by_sat(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    session.solve(question, shares::SAT_AT_ONCE)
}

fn by_congruence(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    let Some(weaker) = congruence::weakened(session, question)? else {
        return Ok(None);
    };
    let first_solver = session.swap_solver(Solver::new());
    let answer = session.solve(&weaker, shares::CONGRUENCE);
    session.swap_solver(first_solver);
    Ok((answer? == Some(false)).then_some(false))
}

fn briefly_by_sat(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    session.solve(question, shares::SAT_BRIEFLY)
}

fn by_cases(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    Ok(cases::rule_out(session, question)?.then_some(false))
}

fn by_sweeping(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    // The gates of the hard question would slow down every other one.
    let first_solver = session.swap_solver(Solver::new());
    let work = shares::of_a_costly_strategy(session.budget.left());
    let swept = sweep::sweep(session, question, work)?;
    session.swap_solver(if swept == *question {
        first_solver
    } else {
        Solver::new()
    });
    question.copy_from_slice(&swept);
    session.solve(question, shares::SAT_AFTER_SWEEPING)
}

fn by_diagrams(session: &mut Session, question: &mut [Term]) -> Result<Option<bool>, Obstacle> {
    let work = shares::of_a_costly_strategy(session.budget.left());
    Ok(session.solve_by_diagrams(question, work))
}

fn patiently_by_sat(
    session: &mut Session,
    question: &mut [Term],
) -> Result<Option<bool>, Obstacle> {
    session.solve(question, shares::ALL)
}
