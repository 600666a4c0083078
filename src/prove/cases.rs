//! Proof by cases: a question may fall apart once it is known which way each of a few choices goes.
//!
//! `|a| * |a|` is a product of two choices, and no solver sees that it is `a * a`. In each of the two
//! cases it is a plain polynomial, and the very same term.

use rustc_hash::FxHashMap;

use super::Obstacle;
use super::session::Session;
use super::term::{Node, Term, Terms};

const MOST_CHOICES: usize = 8;
const MOST_NODES: usize = 2000;

/// Whether simplifying alone shows, case by case, that these cannot all hold.
pub fn rule_out(session: &mut Session, truths: &[Term]) -> Result<bool, Obstacle> {
    split(session, truths, MOST_CHOICES)
}

fn split(session: &mut Session, truths: &[Term], choices: usize) -> Result<bool, Obstacle> {
    if truths.contains(&Term::FALSE) {
        return Ok(true);
    }
    let cone: Vec<Term> = session
        .terms
        .cone(truths)
        .into_iter()
        .map(Term::Node)
        .collect();
    session.check()?;
    if choices == 0 || cone.len() > MOST_NODES {
        return Ok(false);
    }
    let Some(condition) = first_condition(&session.terms, &cone) else {
        return Ok(false);
    };
    for value in [Term::TRUE, Term::FALSE] {
        let known = FxHashMap::from_iter([(condition, value)]);
        let case = session.terms.substituted(truths, known);
        if !split(session, &case, choices - 1)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn first_condition(terms: &Terms, cone: &[Term]) -> Option<Term> {
    cone.iter().find_map(|&term| match terms.node(term)? {
        Node::Choice(condition, ..) => Some(*condition),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prove::term::tests::Samples;

    #[test]
    fn no_value_that_a_term_takes_is_ruled_out() {
        for seed in 0..200 {
            let Samples { terms, all, .. } = Samples::new(seed, 24);
            let mut session = Session::for_tests(terms);
            for sample in &all {
                for &value in sample.expected.iter().step_by(7) {
                    let value = session.terms.constant(value.into());
                    let is_hit = session.terms.equal(sample.term, value);
                    assert_eq!(rule_out(&mut session, &[is_hit]), Ok(false), "seed {seed}");
                }
            }
        }
    }
}
