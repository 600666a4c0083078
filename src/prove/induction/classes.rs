//! Guesses which cells have the same value when both programs arrive somewhere.
//!
//! Most have the very same term. A term that only one program has is compared with the others, first
//! on random values and then by the solver. In doubt they count as equal: `check` will see.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::product::Arrival;
use crate::budget::shares;
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::sweep::{sample, sample_around};
use crate::prove::term::{Term, Values};

const TRIES: u64 = 48;
const ENOUGH_SAMPLES: usize = 12;
/// The most terms that one is compared with by the solver.
const CANDIDATES: usize = 4;

/// For each term of the arrival and for 0, the term that represents its class. The solver gets this
/// much work for each comparison.
pub fn representatives(
    session: &mut Session,
    arrival: &Arrival,
    work: u64,
) -> Result<FxHashMap<Term, Term>, Obstacle> {
    let mut sides: BTreeMap<Term, [bool; 2]> = BTreeMap::from([(Term::ZERO, [true; 2])]);
    for (cell, &term) in &arrival.values.0 {
        sides.entry(term).or_default()[cell.side] = true;
    }
    let mut roots: Vec<Term> = sides.keys().copied().collect();
    roots.push(arrival.when);
    let mut samples = samples(session, arrival.when, &roots)?;
    let sampled = samples.len();

    // Terms that both programs have come first, and then the older ones, which are plainer.
    let mut terms: Vec<(Term, bool)> = sides
        .iter()
        .map(|(&term, sides)| (term, sides.contains(&false)))
        .collect();
    terms.sort_by_key(|&(_, is_alone)| is_alone);
    let mut alike: FxHashMap<Vec<BigInt>, Vec<Term>> = FxHashMap::default();
    let mut representatives = FxHashMap::default();
    for (term, is_alone) in terms {
        session.spend(sampled)?;
        let signature = samples[..sampled]
            .iter()
            .map(|values| values.of(term))
            .collect();
        let candidates = alike.entry(signature).or_default();
        let equal = if is_alone {
            find_equal(
                session,
                (arrival.when, &roots),
                &mut samples,
                (term, candidates),
                work,
            )?
        } else {
            None
        };
        if equal.is_none() {
            candidates.push(term);
        }
        representatives.insert(term, equal.unwrap_or(term));
    }
    Ok(representatives)
}

/// The condition often depends on a counter alone, and seldom holds. So values for it are found first.
fn samples(session: &mut Session, when: Term, roots: &[Term]) -> Result<Vec<Values>, Obstacle> {
    let mut ways = Vec::new();
    for seed in 0..TRIES {
        let values = sample(session, &[when], seed)?;
        if values.holds(when) {
            ways.push(values);
        }
        if ways.len() == ENOUGH_SAMPLES {
            break;
        }
    }
    if ways.is_empty() && session.solve(&[when], shares::GUESS)? == Some(true) {
        ways.push(session.values(&[when]));
    }
    let mut samples = Vec::new();
    for (seed, way) in (TRIES..).zip(ways.iter().cycle().take(ENOUGH_SAMPLES)) {
        samples.push(sample_around(session, roots, seed, way)?);
    }
    Ok(samples)
}

/// Values on which the solver tells two terms apart are added to the samples.
fn find_equal(
    session: &mut Session,
    (when, roots): (Term, &[Term]),
    samples: &mut Vec<Values>,
    (term, candidates): (Term, &[Term]),
    work: u64,
) -> Result<Option<Term>, Obstacle> {
    let mut compared = 0;
    for &candidate in candidates {
        session.spend(samples.len() / 4)?;
        if samples
            .iter()
            .any(|values| values.of(term) != values.of(candidate))
        {
            continue;
        }
        if compared == CANDIDATES {
            break;
        }
        compared += 1;
        let is_equal = session.terms.equal(term, candidate);
        let differs = session.terms.not(is_equal);
        if session.solve(&[when, differs], work)? != Some(true) {
            return Ok(Some(candidate));
        }
        samples.push(session.values(roots));
    }
    Ok(None)
}
