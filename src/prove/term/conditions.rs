//! What can be read off some conditions without a solver.

use rustc_hash::FxHashSet;

use super::{Logic, Node, Range, Term, Terms};

impl Terms {
    /// The truths that must all hold for these to hold.
    pub fn conjuncts(&self, truths: &[Term]) -> FxHashSet<Term> {
        let mut found = FxHashSet::default();
        let mut waiting = truths.to_vec();
        while let Some(truth) = waiting.pop() {
            if found.insert(truth)
                && let Some(&Node::Bitwise(Logic::And, a, b)) = self.node(truth)
                && self.is_truth(a)
                && self.is_truth(b)
            {
                waiting.extend([a, b]);
            }
        }
        self.budget.pay(found.len() as u64);
        found
    }

    /// The range of a term where some truths hold: under `i < 8`, `i + 5` is at most 12. `None` if
    /// they plainly contradict each other.
    pub fn range_under(&self, truths: &[Term], term: Term) -> Option<Range> {
        let truths = self.conjuncts(truths);
        let as_a_whole = self.compared_range(&truths, term);
        let by_factors = self
            .polynomial(term)
            .range(|factor| self.compared_range(&truths, factor));
        as_a_whole.intersect(&by_factors)
    }

    /// Its ends may cross.
    fn compared_range(&self, truths: &FxHashSet<Term>, term: Term) -> Range {
        let mut range = self.range(term);
        for &truth in truths {
            let opposite = self.without_not(truth);
            let Some(&Node::Less(left, right)) = self.node(opposite.unwrap_or(truth)) else {
                continue;
            };
            let Some(offset) = self.difference(term, left).as_constant() else {
                continue;
            };
            let right = self.range(right);
            if opposite.is_some() {
                range.low = range.low.max(right.low + offset);
            } else {
                range.high = range.high.min(right.high - 1 + offset);
            }
        }
        range
    }
}
