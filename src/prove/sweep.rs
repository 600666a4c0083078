//! SAT sweeping: finds the parts of a hard question that are always equal, and makes them one term.
//!
//! Two programs may choose a factor in different ways and then multiply. That the factors are equal
//! is easy to prove. Once they are the same term so are the products, which no solver could compare.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::Obstacle;
use super::session::Session;
use super::term::{Node, Range, Term, Values};
use crate::budget::shares;

/// Terms are candidates for each other if they have the same values on this many inputs.
const SAMPLES: usize = 24;
/// The samples are all kept, and take memory in proportion to their work: for this much, 150 MB.
const MOST_WORK_IN_SAMPLES: usize = 7_500_000;
/// A term is compared with at most this many of its candidates, and only briefly.
const MOST_CANDIDATES: usize = 2;

/// Truth values that hold on just the same inputs as these. It asks the solver only for so much work.
pub fn sweep(session: &mut Session, truths: &[Term], work: u64) -> Result<Vec<Term>, Obstacle> {
    let share = session.budget.share(work);
    let mut samples = Vec::new();
    for seed in 0..SAMPLES {
        let kept: usize = samples.iter().map(Values::work).sum();
        if share.left() == 0 || kept > MOST_WORK_IN_SAMPLES {
            return Ok(truths.to_vec());
        }
        samples.push(sample(session, truths, seed as u64)?);
    }
    let mut candidates: FxHashMap<Vec<BigInt>, Vec<Term>> = FxHashMap::default();
    let mut merged: FxHashMap<Term, Term> = FxHashMap::default();
    for id in session.terms.cone(truths) {
        let old = Term::Node(id);
        let mut new = session.terms.rebuilt(old, &merged);
        session.spend(SAMPLES)?;
        let signature = samples.iter().map(|values| values.of(old)).collect();
        let alike = candidates.entry(signature).or_default();
        let is_input = matches!(session.terms.node(new), Some(Node::Input(_)));
        if !alike.contains(&new) {
            let may_ask = !is_input && share.left() > 0;
            match first_equal(session, new, if may_ask { alike } else { &[] })? {
                Some(equal) => new = equal,
                None => alike.push(new),
            }
        }
        merged.insert(old, new);
    }
    let mut swept = Vec::new();
    for truth in truths {
        let new = merged.get(truth).unwrap_or(truth);
        swept.push(session.terms.is_not_zero(*new));
    }
    Ok(swept)
}

fn first_equal(
    session: &mut Session,
    term: Term,
    candidates: &[Term],
) -> Result<Option<Term>, Obstacle> {
    for &candidate in candidates.iter().take(MOST_CANDIDATES) {
        let is_equal = session.terms.equal(term, candidate);
        let differs = session.terms.not(is_equal);
        if session.solve(&[differs], shares::PAIR_IN_A_SWEEP)? == Some(false) {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// The values of all terms on one random input. Every third seed gives only small numbers.
pub fn sample(session: &mut Session, roots: &[Term], seed: u64) -> Result<Values, Obstacle> {
    sample_around(session, roots, seed, &Values::default())
}

/// The same, but an input that has a value in `kept` keeps it.
pub fn sample_around(
    session: &mut Session,
    roots: &[Term],
    seed: u64,
    kept: &Values,
) -> Result<Values, Obstacle> {
    let mut random = fastrand::Rng::with_seed(seed);
    let most_bits = if seed % 3 == 2 { 5 } else { u32::MAX };
    let terms = &session.terms;
    let values = terms.evaluate(roots, |input| {
        kept.get(input)
            .unwrap_or_else(|| random_value(&terms.range(input), most_bits, &mut random))
    });
    session.check()?;
    Ok(values)
}

/// Numbers of every size are about as likely.
fn random_value(range: &Range, most_bits: u32, random: &mut fastrand::Rng) -> BigInt {
    let mut value = BigInt::ZERO;
    for place in 0..random.u32(0..range.width().min(most_bits)) {
        value.set_bit(place.into(), random.bool());
    }
    if !range.is_natural() && random.bool() {
        value = -value;
    }
    value.clamp(range.low.clone(), range.high.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    use crate::prove::term::tests::Samples;

    #[test]
    fn sweeping_changes_no_value() {
        for seed in 0..200 {
            let Samples {
                terms,
                inputs,
                choices,
                all,
            } = Samples::new(seed, 24);
            let mut session = Session::for_tests(terms);
            let truths: Vec<Term> = all
                .iter()
                .map(|sample| session.terms.less(sample.term, 1.into()))
                .collect();
            let swept = sweep(&mut session, &truths, 1 << 40).unwrap();
            for (at, choice) in choices.iter().enumerate() {
                let given =
                    |input| choice[inputs.iter().position(|&each| each == input).unwrap()].into();
                let values = session.terms.evaluate(&swept, given);
                for (sample, &truth) in all.iter().zip(&swept) {
                    assert_eq!(values.holds(truth), sample.expected[at] < 1, "seed {seed}");
                }
            }
        }
    }
}
