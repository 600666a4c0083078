//! The path condition: what must hold of the input for a run to have come this way.

use crate::prove::term::{Term, Terms};

/// Each condition that was added, with the conjunction of all up to it. Keeping them apart lets two
/// paths that meet again find the condition that they had before they parted.
#[derive(Clone, Default)]
pub struct Guard {
    conditions: Vec<Term>,
    conjunctions: Vec<Term>,
}

impl Guard {
    pub fn all(&self) -> Term {
        self.conjunctions.last().copied().unwrap_or(Term::TRUE)
    }

    pub fn conditions(&self) -> &[Term] {
        &self.conditions
    }

    /// Whether a condition holds, if that is plain without a solver.
    pub fn settles(&self, terms: &mut Terms, condition: Term) -> Option<bool> {
        if let Term::Small(truth) = condition {
            return Some(truth == 1);
        }
        let opposite = terms.not(condition);
        let known = self
            .conditions
            .iter()
            .find(|&&known| known == condition || known == opposite)?;
        Some(*known == condition)
    }

    pub fn add(&mut self, terms: &mut Terms, condition: Term) {
        if condition != Term::TRUE {
            self.conjunctions.push(terms.and(self.all(), condition));
            self.conditions.push(condition);
        }
    }

    pub fn common_length(&self, other: &Self) -> usize {
        self.conditions
            .iter()
            .zip(&other.conditions)
            .take_while(|(ours, theirs)| ours == theirs)
            .count()
    }

    /// Makes this the guard of either path. No input takes both, and the result says which one it takes:
    /// it holds on this path, and fails on the other.
    pub fn merge(&mut self, terms: &mut Terms, other: &Self) -> Term {
        let common = self.common_length(other);
        let mut own_part = |guard: &Self| {
            guard.conditions[common..]
                .iter()
                .fold(Term::TRUE, |all, &next| terms.and(all, next))
        };
        let ours = own_part(self);
        let theirs = own_part(other);
        // Two paths usually part at one test, which then is all that tells them apart.
        let is_ours = match (self.conditions.get(common), other.conditions.get(common)) {
            (Some(&first), Some(&other_first)) if terms.not(first) == other_first => first,
            _ => ours,
        };
        self.conditions.truncate(common);
        self.conjunctions.truncate(common);
        let either = terms.or(ours, theirs);
        self.add(terms, either);
        is_ours
    }
}
