//! Writes all that a checked relation rests on in SMT-LIB, so that another solver can check it again.

use super::check::{self, Obligation};
use super::product::Product;
use super::relation::Relation;
use crate::prove::session::Session;
use crate::prove::term::Term;
use crate::prove::{Obstacle, smt};

/// One script for the base case, and one for each step. The answer to each must be `unsat`.
pub fn scripts(
    product: &mut Product,
    session: &mut Session,
    relation: &Relation,
) -> Result<Vec<String>, Obstacle> {
    session.ruled_out = Some(Vec::new());
    let start = product.start(session)?;
    let base_case = check::of_arrival(session, relation, &start)?;
    let mut scripts = vec![script(session, &base_case)];
    for &pair in relation.keys() {
        let step = check::of_step(product, session, relation, pair)?;
        scripts.push(script(session, &step));
    }
    Ok(scripts)
}

/// Asks whether an obligation can fail, or a path be taken that irx's solver has ruled out on the way.
fn script(session: &mut Session, obligations: &[Obligation]) -> String {
    let mut faults = session.ruled_out.replace(Vec::new()).unwrap_or_default();
    let terms = &mut session.terms;
    for &Obligation { when, claim } in obligations {
        faults.push(vec![when, terms.not(claim)]);
    }
    let mut any = Term::FALSE;
    for truths in faults {
        let all = truths
            .into_iter()
            .fold(Term::TRUE, |all, truth| terms.and(all, truth));
        any = terms.or(any, all);
    }
    smt::script(terms, any, &[])
}
