//! Proves two programs equal for any number of loop turns and calls, by induction.
//!
//! Both programs are cut into segments, and run side by side from one pair of cut points to the next
//! (`product`). A `relation` gives each such pair an invariant:
//!
//! ```text
//! line 5 ~ line 3: n = sb[0], sum = sb[1]
//! ```
//!
//! `guess` finds a relation, and `check` shows that it holds at the start, that every step keeps it,
//! and that the programs read, print and end alike under it. The first program moves in every step.
//! So if it ends, it takes only so many steps, and the second ends with it.
//!
//! A bad guess can only lose a proof, so `guess`, `classes` and `ranges` need not be right.

mod check;
mod classes;
mod guess;
mod product;
mod questions;
mod ranges;
mod relation;
mod report;

use super::model::Model;
use super::session::Session;
use super::symbolic::{Cut, Cuts, Which, segments};
use super::{Obstacle, Simplification};
use crate::budget::{Budget, shares};
use crate::domain::Domain;
use crate::source::Span;
use crate::{Program, Stage};
use guess::Care;
use product::{Failure, Product};
use ranges::Thresholds;
use relation::Relation;
pub use report::Related;

/// What induction has come to.
#[derive(Clone)]
pub enum Induction {
    Proved {
        invariants: Vec<Related>,
        /// If so, the proof assumes that there is enough stack.
        has_recursion: bool,
        /// What it rests on, in SMT-LIB, if that is wanted.
        questions: Vec<String>,
    },
    /// From these lines on, the programs could not be related.
    Unrelated([usize; 2]),
    /// There is no long loop to prove, or no budget to do it with.
    Inapplicable,
}

/// The loops to cut, where to cut them in each program, and the turns that any other loop may take.
type Alignment = (Which, [Cut; 2], usize);

const ALIGNMENTS: [Alignment; 6] = [
    // A loop is cut once it proves long. So a short one needs no partner in the other program.
    (Which::None, [Cut::AfterTest, Cut::AfterTest], 2),
    // A loop of constant length may prove long in only one of the programs.
    (Which::All, [Cut::AfterTest, Cut::AfterTest], 2),
    // Two filters may do different work for each sample, as long as that work has a bound.
    (Which::Outermost, [Cut::AfterTest, Cut::AfterTest], 64),
    // For loops that test in the middle, or that jump back some way after their test.
    (Which::All, [Cut::AfterTest, Cut::Head], 2),
    (Which::All, [Cut::Head, Cut::AfterTest], 2),
    (Which::All, [Cut::Head, Cut::Head], 2),
];

/// irx keeps each loop of its source. Cut at all of them, each step is small and looks alike on both sides.
const ALIGNMENTS_OF_OWN_STAGES: [Alignment; 2] = [
    (Which::Written, [Cut::Head, Cut::Head], 2),
    (Which::Written, [Cut::AfterTest, Cut::AfterTest], 2),
];

pub fn run(
    models: [&Model; 2],
    session: &mut Session,
    budget: &Budget,
    smt: Option<Simplification>,
) -> Induction {
    session.budget = budget.clone();
    let [Ok(first), Ok(second)] = models.map(|model| segments(model, session)) else {
        return Induction::Inapplicable;
    };
    if [&first, &second]
        .iter()
        .all(|side| !side.has_loops() && !side.recurs())
    {
        return Induction::Inapplicable;
    }
    let is_own = models[1].is_own();
    let mut alignments = ALIGNMENTS.to_vec();
    if is_own {
        alignments.splice(0..0, ALIGNMENTS_OF_OWN_STAGES);
    }
    let thresholds = is_own.then(|| Thresholds::new([first.limits(), second.limits()].concat()));
    let in_loops = joined(first.spans_in_loops());
    let is_written = |span: Span| {
        let origin = models[1].origin(span);
        let next = in_loops.partition_point(|other| other.end <= origin.start);
        in_loops
            .get(next)
            .is_some_and(|other| other.start < origin.end)
    };
    let programs = models.map(|model| model.program);
    let mut product = Product::new([first, second]);
    let mut outcome = Induction::Inapplicable;
    let mut tried = Vec::new();
    for (which, cuts, turns) in alignments {
        for &ignores_overflow in assumptions(programs[1], &session.inputs.domain) {
            product.ignores_overflow = ignores_overflow;
            product.turns = turns;
            product.sides[0].choose_cuts(Cuts { which, at: cuts[0] }, &|_| true);
            product.sides[1].choose_cuts(Cuts { which, at: cuts[1] }, &is_written);
            if tried.contains(&(product.cut_places(), turns, ignores_overflow)) {
                continue;
            }
            session.budget = budget.share(shares::of_an_alignment(budget.left()));
            let Some(proved) = prove(&mut product, session, which, thresholds.as_ref()) else {
                return outcome;
            };
            tried.push((product.cut_places(), turns, ignores_overflow));
            match (proved, &outcome) {
                (Ok(relation), _) => {
                    session.budget = budget.clone();
                    return Induction::Proved {
                        questions: questions(&mut product, session, &relation, smt),
                        invariants: report::invariants(programs, &product, &relation),
                        has_recursion: relation.keys().any(|pair| pair.entry.is_some()),
                    };
                }
                (Err(Failure::Unrelated(sites)), Induction::Inapplicable) => {
                    let lines = report::lines(programs, &product, sites);
                    outcome = lines.map_or(outcome, Induction::Unrelated);
                }
                (Err(Failure::Blocked(Obstacle::Time)), _) => return outcome,
                (Err(_), _) => {}
            }
        }
    }
    outcome
}

/// None if they are not wanted, or if the budget does not pay for them.
fn questions(
    product: &mut Product,
    session: &mut Session,
    relation: &Relation,
    smt: Option<Simplification>,
) -> Vec<String> {
    let Some(simplification) = smt else {
        return Vec::new();
    };
    session.terms.is_unsimplified = simplification == Simplification::Off;
    questions::scripts(product, session, relation).unwrap_or_default()
}

/// The same stretches of text in order, with no two that overlap.
fn joined(mut spans: Vec<Span>) -> Vec<Span> {
    spans.sort_unstable();
    let mut joined: Vec<Span> = Vec::new();
    for span in spans {
        match joined.last_mut() {
            Some(last) if span.start < last.end => last.end = last.end.max(span.end),
            _ => joined.push(span),
        }
    }
    joined
}

/// Whether to leave out overflow, in the order to try. A second program that wraps as the first one
/// does is easier to prove on all inputs.
fn assumptions(second: &Program, domain: &Domain) -> &'static [bool] {
    if !domain.ignores_overflow {
        &[false]
    } else if second.stage() <= Stage::Tac {
        &[false, true]
    } else {
        &[true, false]
    }
}

/// `None` if there is nothing to cut. The check would then be the very question of the bounded search.
fn prove(
    product: &mut Product,
    session: &mut Session,
    which: Which,
    thresholds: Option<&Thresholds>,
) -> Option<Result<Relation, Failure>> {
    if which == Which::Written && !product.has_cuts() {
        return None;
    }
    let mut care = Care {
        thresholds,
        work: shares::GUESS,
    };
    let mut guessed = guess::relation(product, session, care);
    while which == Which::None && guessed.is_err() && product.cut_long_loops() {
        guessed = guess::relation(product, session, care);
    }
    if which == Which::None && !product.has_cuts() {
        return None;
    }
    let relation = match guessed {
        Ok(relation) => relation,
        Err(failure) => return Some(Err(failure)),
    };
    let mut proved = checked(product, session, relation);
    // Two cells may differ only in a rare corner, such as a value before and after it saturates.
    if thresholds.is_some() && matches!(proved, Err(Failure::Unrelated(_))) {
        care.work = shares::CAREFUL_GUESS;
        proved = guess::relation(product, session, care)
            .and_then(|relation| checked(product, session, relation));
    }
    Some(proved)
}

fn checked(
    product: &mut Product,
    session: &mut Session,
    relation: Relation,
) -> Result<Relation, Failure> {
    check::relation(product, session, &relation)?;
    Ok(relation)
}
