//! Treats products and quotients as uninterpreted functions, as in Ackermann's reduction.
//!
//! Two dividers are far too much for a SAT solver to compare, even if their operands are plainly equal.
//! So each becomes an unknown of its own, and all that is kept is that equal operands give equal results:
//!
//! ```text
//! a % m != b % m        becomes        r != s  and  (a != b or r == s)
//! ```
//!
//! If that cannot hold, neither can the question. If it can, nothing is shown.

use rustc_hash::FxHashMap;

use super::Obstacle;
use super::session::Session;
use super::sweep::sample;
use super::term::{Node, Polynomial, Term, Terms, exponent};

/// Two results are tied to each other only if they are the same in half of this many samples.
const SAMPLES: u64 = 12;
const MOST_UNKNOWNS: usize = 200;
/// A product with a factor of fewer bits is easy enough as it is.
const WIDE_FACTOR: u32 = 5;

#[derive(Clone, Copy, PartialEq)]
enum Function {
    Product,
    Quotient,
    Remainder,
}

struct Unknown {
    function: Function,
    operands: Vec<Term>,
    result: Term,
    /// The term that it stands for.
    meaning: Term,
}

/// Truths that can hold if these can. `None` if they would be no easier.
pub fn weakened(session: &mut Session, truths: &[Term]) -> Result<Option<Vec<Term>>, Obstacle> {
    let mut unknowns = Vec::new();
    let mut new = FxHashMap::default();
    for id in session.terms.cone(truths) {
        let term = Term::Node(id);
        let replacement = replaced(&mut session.terms, term, &new, &mut unknowns);
        new.insert(term, replacement);
        session.spend(1)?;
        if unknowns.len() > MOST_UNKNOWNS {
            return Ok(None);
        }
    }
    if unknowns.is_empty() {
        return Ok(None);
    }
    let mut weaker = Vec::new();
    for truth in truths {
        weaker.push(session.terms.is_not_zero(*new.get(truth).unwrap_or(truth)));
    }
    let meanings: Vec<Term> = unknowns.iter().map(|unknown| unknown.meaning).collect();
    let mut samples = Vec::new();
    for seed in 0..SAMPLES {
        samples.push(sample(session, &meanings, seed)?);
    }
    for (place, a) in unknowns.iter().enumerate() {
        session.spend(place)?;
        for b in &unknowns[..place] {
            let agreeing = samples
                .iter()
                .filter(|values| values.of(a.meaning) == values.of(b.meaning));
            if a.function == b.function
                && a.operands.len() == b.operands.len()
                && 2 * agreeing.count() >= samples.len()
            {
                weaker.push(congruence(&mut session.terms, a, b));
            }
        }
    }
    Ok(Some(weaker))
}

/// `new` has the replacements of its operands.
fn replaced(
    terms: &mut Terms,
    term: Term,
    new: &FxHashMap<Term, Term>,
    unknowns: &mut Vec<Unknown>,
) -> Term {
    let is_hard_divisor =
        |divisor: Term| terms.value(divisor).as_ref().and_then(exponent).is_none();
    match terms.node(term).cloned() {
        Some(Node::Quotient(a, b)) if is_hard_divisor(b) => {
            unknown(terms, (Function::Quotient, &[a, b]), term, new, unknowns)
        }
        Some(Node::Remainder(a, b)) if is_hard_divisor(b) => {
            unknown(terms, (Function::Remainder, &[a, b]), term, new, unknowns)
        }
        Some(Node::Sum(sum)) if sum.degree() > 1 => {
            let mut total = Term::ZERO;
            for (factors, coefficient) in sum.monomials() {
                let mut product = terms.constant(coefficient.clone());
                let is_wide = |factor: &&Term| terms.range(**factor).width() >= WIDE_FACTOR;
                if factors.iter().filter(is_wide).count() > 1 {
                    let meaning = terms.sum(Polynomial::monomial(factors.clone(), 1.into()));
                    let result =
                        unknown(terms, (Function::Product, factors), meaning, new, unknowns);
                    product = terms.multiply(product, result);
                } else {
                    for factor in factors {
                        product = terms.multiply(product, new[factor]);
                    }
                }
                total = terms.add(total, product);
            }
            total
        }
        _ => terms.rebuilt(term, new),
    }
}

fn unknown(
    terms: &mut Terms,
    (function, operands): (Function, &[Term]),
    meaning: Term,
    new: &FxHashMap<Term, Term>,
    unknowns: &mut Vec<Unknown>,
) -> Term {
    if let Some(known) = unknowns.iter().find(|unknown| unknown.meaning == meaning) {
        return known.result;
    }
    let result = terms.input(terms.range(meaning));
    unknowns.push(Unknown {
        function,
        operands: operands
            .iter()
            .map(|operand| *new.get(operand).unwrap_or(operand))
            .collect(),
        result,
        meaning,
    });
    result
}

fn congruence(terms: &mut Terms, a: &Unknown, b: &Unknown) -> Term {
    let mut all_equal = |theirs: &mut dyn Iterator<Item = &Term>| {
        let mut all = Term::TRUE;
        for (&ours, &theirs) in a.operands.iter().zip(theirs) {
            let is_equal = terms.equal(ours, theirs);
            all = terms.and(all, is_equal);
        }
        all
    };
    let mut has_same_operands = all_equal(&mut b.operands.iter());
    if a.function == Function::Product {
        let in_reverse = all_equal(&mut b.operands.iter().rev());
        has_same_operands = terms.or(has_same_operands, in_reverse);
    }
    let has_other_operands = terms.not(has_same_operands);
    let has_same_result = terms.equal(a.result, b.result);
    terms.or(has_other_operands, has_same_result)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prove::term::tests::Samples;

    #[test]
    fn each_value_that_a_term_takes_stays_possible() {
        let mut tried = 0;
        for seed in 0..100 {
            let Samples { terms, all, .. } = Samples::new(seed, 24);
            let mut session = Session::for_tests(terms);
            for sample in &all {
                let value = session.terms.constant(sample.expected[0].into());
                let is_hit = session.terms.equal(sample.term, value);
                if let Some(weaker) = weakened(&mut session, &[is_hit]).unwrap() {
                    assert_eq!(
                        session.solve(&weaker, u64::MAX),
                        Ok(Some(true)),
                        "seed {seed}"
                    );
                    tried += 1;
                }
            }
        }
        assert!(tried > 50, "{tried}");
    }
}
