//! Builds bit operations, comparisons and choices.

use num_bigint::BigInt;

use super::arithmetic::{MOST_MONOMIALS, exponent};
use super::{Logic, Node, Range, Term, Terms};
use crate::base::relation::Relation;

impl Logic {
    pub fn apply(self, a: &BigInt, b: &BigInt) -> BigInt {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
        }
    }
}

impl Terms {
    pub fn is_truth(&self, term: Term) -> bool {
        match term {
            Term::Small(value) => value == 0 || value == 1,
            Term::Node(_) => Range::new(0, 1).contains(&self.range(term)),
        }
    }

    /// The truth value that this one is the `not` of.
    pub(super) fn without_not(&self, term: Term) -> Option<Term> {
        match self.node(term)? {
            &Node::Bitwise(Logic::Xor, Term::TRUE, inner) if self.is_truth(inner) => Some(inner),
            _ => None,
        }
    }

    pub fn not(&mut self, truth: Term) -> Term {
        self.bitwise(Logic::Xor, Term::TRUE, truth)
    }

    pub fn and(&mut self, a: Term, b: Term) -> Term {
        self.bitwise(Logic::And, a, b)
    }

    pub fn or(&mut self, a: Term, b: Term) -> Term {
        self.bitwise(Logic::Or, a, b)
    }

    /// Flips every bit.
    pub fn complement(&mut self, a: Term) -> Term {
        self.subtract(Term::Small(-1), a)
    }

    pub fn bitwise(&mut self, logic: Logic, a: Term, b: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Bitwise(logic, a, b));
        }
        // A constant goes first.
        let (a, b) = if (self.value(b).is_none(), b) < (self.value(a).is_none(), a) {
            (b, a)
        } else {
            (a, b)
        };
        let constant = self.value(a);
        if let (Some(a), Some(b)) = (&constant, self.value(b)) {
            return self.constant(logic.apply(a, &b));
        }
        let are_opposite = self.without_not(b) == Some(a);
        match (logic, a) {
            (Logic::And | Logic::Or, _) if a == b => a,
            (Logic::Xor, _) if a == b => Term::ZERO,
            (Logic::And, _) if are_opposite => Term::FALSE,
            (Logic::Or | Logic::Xor, _) if are_opposite => Term::TRUE,
            (Logic::And, Term::ZERO) | (Logic::Or, Term::Small(-1)) => a,
            (Logic::Or | Logic::Xor, Term::ZERO) | (Logic::And, Term::Small(-1)) => b,
            (Logic::Or, Term::TRUE) if self.is_truth(b) => Term::TRUE,
            (Logic::Xor, Term::TRUE) if let Some(inner) = self.without_not(b) => inner,
            // A mask of the low bits is a wrap.
            (Logic::And, _) if let Some(bits) = constant.and_then(|mask| exponent(&(mask + 1))) => {
                self.wrap(false, bits, b)
            }
            _ => self.intern(Node::Bitwise(logic, a, b)),
        }
    }

    pub fn compare(&mut self, a: Term, relation: Relation, b: Term) -> Term {
        match relation {
            Relation::Eq => self.equal(a, b),
            Relation::Lt => self.less(a, b),
            Relation::Gt => self.less(b, a),
            Relation::Ne | Relation::Le | Relation::Ge => {
                let opposite = self.compare(a, relation.negated(), b);
                self.not(opposite)
            }
        }
    }

    pub fn less(&mut self, a: Term, b: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Less(a, b));
        }
        if let (Term::Small(a), Term::Small(b)) = (a, b) {
            return (a < b).into();
        }
        if let Some(difference) = self.difference(a, b).as_constant() {
            return (difference < BigInt::ZERO).into();
        }
        // A constant goes on the right, so that `x > 0` and `x >= 1` are one term.
        if let Some(constant) = self.value(a) {
            let next = self.constant(constant + 1);
            let opposite = self.less(b, next);
            return self.not(opposite);
        }
        self.intern(Node::Less(a, b))
    }

    pub fn equal(&mut self, a: Term, b: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Equal(a, b));
        }
        let (a, b) = (a.min(b), a.max(b));
        match (a, self.node(b)) {
            (_, None) => (a == b).into(),
            (Term::TRUE, _) if self.is_truth(b) => b,
            (Term::FALSE, _) if self.is_truth(b) => self.not(b),
            (
                Term::Small(_),
                Some(&Node::Choice(condition, yes @ Term::Small(_), no @ Term::Small(_))),
            ) => self.choice(condition, (a == yes).into(), (a == no).into()),
            // `i + 5 == 7` is `i == 2`, so an element is chosen alike wherever its array lies.
            (Term::Small(_), Some(Node::Sum(sum)))
                if sum.len() <= MOST_MONOMIALS
                    && let Some(offset) = sum.offset() =>
            {
                let offset = self.constant(offset.clone());
                let [a, b] = [a, b].map(|side| self.subtract(side, offset));
                self.equal(a, b)
            }
            _ => match self.difference(a, b).as_constant() {
                Some(difference) => (difference == BigInt::ZERO).into(),
                None => self.intern(Node::Equal(a, b)),
            },
        }
    }

    pub fn is_not_zero(&mut self, a: Term) -> Term {
        self.compare(a, Relation::Ne, Term::ZERO)
    }

    pub fn is_within(&mut self, a: Term, range: &Range) -> Term {
        let low = self.constant(range.low.clone());
        let high = self.constant(range.high.clone());
        let is_above = self.compare(a, Relation::Ge, low);
        let is_below = self.compare(a, Relation::Le, high);
        self.and(is_above, is_below)
    }

    pub fn choice(&mut self, condition: Term, yes: Term, no: Term) -> Term {
        if condition == Term::TRUE || yes == no {
            return yes;
        }
        if condition == Term::FALSE {
            return no;
        }
        if self.is_unsimplified {
            return self.unsimplified(Node::Choice(condition, yes, no));
        }
        if let Some(opposite) = self.without_not(condition) {
            return self.choice(opposite, no, yes);
        }
        match (yes, no, self.node(yes), self.node(no)) {
            (Term::TRUE, Term::FALSE, ..) => condition,
            (Term::FALSE, Term::TRUE, ..) => self.not(condition),
            (.., Some(&Node::Choice(inner, yes, _)), _) if inner == condition => {
                self.choice(condition, yes, no)
            }
            (.., Some(&Node::Choice(inner, _, no))) if inner == condition => {
                self.choice(condition, yes, no)
            }
            _ => self
                .counted(condition, yes, no)
                .unwrap_or_else(|| self.intern(Node::Choice(condition, yes, no))),
        }
    }

    /// `c ? x + k : x` is `x + k * c`, so a loop that counts gives a plain sum.
    fn counted(&mut self, condition: Term, yes: Term, no: Term) -> Option<Term> {
        if self.value(no).is_some() {
            return None;
        }
        let step = self.difference(yes, no).as_constant()?;
        // The sum is built on the smaller of the two, which keeps its range tight.
        let (base, counts, step) = if step > BigInt::ZERO {
            (no, condition, step)
        } else {
            (yes, self.not(condition), -step)
        };
        let step = self.constant(step);
        let added = self.multiply(counts, step);
        Some(self.add(base, added))
    }
}
