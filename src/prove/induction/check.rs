//! Checks a relation, and trusts nothing about where it came from.

use super::product::{Arrival, Failure, Product};
use super::relation::{Invariant, Pair, Relation};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Term, Terms};

/// Something that a proof must show: the claim holds whenever the condition does.
pub struct Obligation {
    pub when: Term,
    pub claim: Term,
}

pub fn relation(
    product: &mut Product,
    session: &mut Session,
    relation: &Relation,
) -> Result<(), Failure> {
    let start = product.start(session)?;
    let base_case = of_arrival(session, relation, &start)?;
    if !all_hold(session, &base_case)? {
        return Err(Failure::Unrelated(start.pair.sites));
    }
    for (&pair, invariant) in relation {
        let step = of_step(product, session, relation, pair)?;
        if !has_only_own_symbols(&session.terms, invariant) || !all_hold(session, &step)? {
            return Err(Failure::Unrelated(pair.sites));
        }
    }
    Ok(())
}

/// From a pair, the programs go the same way, print the same, and arrive where the relation holds.
pub fn of_step(
    product: &mut Product,
    session: &mut Session,
    relation: &Relation,
    pair: Pair,
) -> Result<Vec<Obligation>, Obstacle> {
    let mut all = Vec::new();
    // The step after an exit is its caller's.
    if pair.is_exit {
        return Ok(all);
    }
    let step = product.step(session, relation, pair)?;
    for when in step.divergences {
        all.push(Obligation {
            when,
            claim: Term::FALSE,
        });
    }
    for (when, prints_the_same) in step.outputs {
        all.push(Obligation {
            when,
            claim: prints_the_same,
        });
    }
    for arrival in step.arrivals {
        all.extend(of_arrival(session, relation, &arrival)?);
    }
    Ok(all)
}

/// Any other unknown would keep its value from one turn to the next, with nothing to say that it does.
fn has_only_own_symbols(terms: &Terms, invariant: &Invariant) -> bool {
    let mut own: Vec<Term> = invariant
        .symbols
        .iter()
        .map(|&(symbol, _)| symbol)
        .collect();
    own.sort_unstable();
    own == terms.inputs_of(&invariant.values.terms())
}

/// The values with which the programs arrive have the invariant of that pair.
pub fn of_arrival(
    session: &mut Session,
    relation: &Relation,
    arrival: &Arrival,
) -> Result<Vec<Obligation>, Obstacle> {
    let (terms, actual) = (&mut session.terms, &arrival.values);
    let mut claims = Vec::new();
    if let Some(invariant) = relation.get(&arrival.pair) {
        for &(symbol, cell) in &invariant.symbols {
            claims.push(terms.is_within(actual.get(cell), &terms.range(symbol)));
        }
        let expected = invariant.expected(terms, actual);
        for cell in expected.cells_with(actual) {
            claims.push(terms.equal(actual.get(cell), expected.get(cell)));
        }
    } else {
        claims.push(Term::FALSE);
    }
    session.spend(claims.len())?;
    let when = arrival.when;
    Ok(claims
        .into_iter()
        .map(|claim| Obligation { when, claim })
        .collect())
}

fn all_hold(session: &mut Session, obligations: &[Obligation]) -> Result<bool, Obstacle> {
    for &Obligation { when, claim } in obligations {
        if claim == Term::TRUE || session.terms.conjuncts(&[when]).contains(&claim) {
            continue;
        }
        let fails = session.terms.not(claim);
        if session.is_possible(&[when, fails])? {
            return Ok(false);
        }
    }
    Ok(true)
}
