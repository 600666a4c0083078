//! The range of each term, from those of its operands.

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Logic, Node, Polynomial, Range, Term, Terms};

impl Polynomial {
    pub(super) fn range(&self, range_of: impl Fn(Term) -> Range) -> Range {
        let mut total = Range::point(BigInt::zero());
        for (factors, coefficient) in self.monomials() {
            let mut product = Range::point(coefficient.clone());
            for &factor in factors {
                product = product.times(&range_of(factor));
            }
            total.low += product.low;
            total.high += product.high;
        }
        total
    }
}

impl Terms {
    pub(super) fn range_of(&self, node: &Node) -> Range {
        let truth =
            |can_fail: bool, can_hold: bool| Range::new(u8::from(!can_fail), u8::from(can_hold));
        match *node {
            Node::Input(_) => unreachable!("an input is given its range"),
            Node::Sum(ref sum) => sum.range(|factor| self.range(factor)),
            Node::Wrap { signed, bits, .. } => Range::of_bits(signed, bits),
            Node::ShiftRight(inner, by) => {
                let Range { low, high } = self.range(inner);
                Range::new(low >> by, high >> by)
            }
            Node::Quotient(a, b) => self.range(a).quotient(&self.range(b)),
            Node::Remainder(a, b) => self.range(a).remainder(&self.range(b)),
            Node::Bitwise(Logic::And, a, b) => self.range(a).and(&self.range(b)),
            Node::Bitwise(_, a, b) => self.range(a).mixed(&self.range(b)),
            Node::Less(a, b) => {
                let (a, b) = (self.range(a), self.range(b));
                truth(a.high >= b.low, a.low < b.high)
            }
            Node::Equal(a, b) => truth(true, self.range(a).intersect(&self.range(b)).is_some()),
            Node::Choice(_, yes, no) => self.range(yes).hull(&self.range(no)),
        }
    }
}
