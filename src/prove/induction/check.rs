//! Checks a relation, and trusts nothing about where it came from.

use super::product::{Arrival, Failure, Product};
use super::relation::{Invariant, Relation};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Term, Terms};

pub fn relation(
    product: &mut Product,
    session: &mut Session,
    relation: &Relation,
) -> Result<(), Failure> {
    let start = product.start(session)?;
    if !is_covered(session, relation, &start)? {
        return Err(Failure::Unrelated(start.pair.sites));
    }
    for (&pair, invariant) in relation {
        let mut is_kept = has_only_own_symbols(&session.terms, invariant);
        // The step after an exit is its caller's.
        if !pair.is_exit {
            let step = product.step(session, relation, pair)?;
            for parting in step.partings {
                is_kept = is_kept && implies(session, parting, Term::FALSE)?;
            }
            for (when, prints_the_same) in step.outputs {
                is_kept = is_kept && implies(session, when, prints_the_same)?;
            }
            for arrival in step.arrivals {
                is_kept = is_kept && is_covered(session, relation, &arrival)?;
            }
        }
        if !is_kept {
            return Err(Failure::Unrelated(pair.sites));
        }
    }
    Ok(())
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

/// Whether the values with which the programs arrive have the invariant of that pair.
fn is_covered(
    session: &mut Session,
    relation: &Relation,
    arrival: &Arrival,
) -> Result<bool, Obstacle> {
    let Some(invariant) = relation.get(&arrival.pair) else {
        return Ok(false);
    };
    let (terms, actual) = (&mut session.terms, &arrival.values);
    let mut claims = Vec::new();
    for &(symbol, cell) in &invariant.symbols {
        claims.push(terms.is_within(actual.get(cell), &terms.range(symbol)));
    }
    let expected = invariant.expected(terms, actual);
    for cell in expected.cells_with(actual) {
        claims.push(terms.equal(actual.get(cell), expected.get(cell)));
    }
    session.spend(claims.len())?;
    for claim in claims {
        if !implies(session, arrival.when, claim)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn implies(session: &mut Session, when: Term, claim: Term) -> Result<bool, Obstacle> {
    if claim == Term::TRUE || session.terms.conjuncts(&[when]).contains(&claim) {
        return Ok(true);
    }
    let fails = session.terms.not(claim);
    Ok(!session.is_possible(&[when, fails])?)
}
