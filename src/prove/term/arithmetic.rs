//! Builds sums, products, divisions and shifts.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Node, Polynomial, Term, Terms, power_of_two};

/// A larger polynomial is not taken apart any more. That keeps a long loop from taking quadratic
/// time, and a chain of products from taking exponential time.
pub const MOST_MONOMIALS: usize = 64;
const HIGHEST_DEGREE: usize = 16;

/// The product of two polynomials, unless it would be too large.
pub fn expanded(a: &Polynomial, b: &Polynomial) -> Option<Polynomial> {
    let is_small = a.len() * b.len() <= MOST_MONOMIALS && a.degree() + b.degree() <= HIGHEST_DEGREE;
    (is_small || a.degree() == 0 || b.degree() == 0).then(|| a.times(b))
}

/// The `n` of a number that is 2^n.
pub fn exponent(value: &BigInt) -> Option<u32> {
    (value.is_positive() && value.magnitude().count_ones() == 1).then(|| value.bits() as u32 - 1)
}

impl Terms {
    pub(super) fn polynomial(&self, term: Term) -> Polynomial {
        match (term, self.node(term)) {
            (Term::Small(value), _) => Polynomial::constant(value.into()),
            _ if self.is_unsimplified && self.value(term).is_none() => Polynomial::atom(term),
            (_, Some(Node::Sum(sum))) if sum.len() <= MOST_MONOMIALS => sum.clone(),
            _ => Polynomial::atom(term),
        }
    }

    pub fn sum(&mut self, sum: Polynomial) -> Term {
        match sum.as_atom() {
            Some(atom) => atom,
            None => self.intern(Node::Sum(sum)),
        }
    }

    pub fn add(&mut self, a: Term, b: Term) -> Term {
        if let Some(small) = fold(a, b, i64::checked_add) {
            return small;
        }
        let mut sum = self.polynomial(a);
        sum.add_times(&self.polynomial(b), &1.into());
        self.sum(sum)
    }

    pub fn subtract(&mut self, a: Term, b: Term) -> Term {
        fold(a, b, i64::checked_sub).unwrap_or_else(|| self.sum(self.difference(a, b)))
    }

    pub(super) fn difference(&self, a: Term, b: Term) -> Polynomial {
        let mut difference = self.polynomial(a);
        difference.add_times(&self.polynomial(b), &(-1).into());
        difference
    }

    pub fn negate(&mut self, a: Term) -> Term {
        self.subtract(Term::ZERO, a)
    }

    pub fn multiply(&mut self, a: Term, b: Term) -> Term {
        if let Some(small) = fold(a, b, i64::checked_mul) {
            return small;
        }
        if let Some(undone) = self
            .undone_division(a, b)
            .or_else(|| self.undone_division(b, a))
        {
            return undone;
        }
        let product = expanded(&self.polynomial(a), &self.polynomial(b));
        self.sum(product.unwrap_or_else(|| Polynomial::atom(a).times(&Polynomial::atom(b))))
    }

    /// `(x / y) * y` is `x - x % y`. That is how a language without a remainder spells one.
    pub(super) fn undone_division(&mut self, quotient: Term, factor: Term) -> Option<Term> {
        let &Node::Quotient(dividend, divisor) = self.node(quotient)? else {
            return None;
        };
        if divisor != factor || self.is_unsimplified {
            return None;
        }
        let remainder = self.remainder(dividend, divisor);
        Some(self.subtract(dividend, remainder))
    }

    pub fn quotient(&mut self, a: Term, b: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Quotient(a, b));
        }
        if let Some(small) = fold(a, b, i64::checked_div) {
            return small;
        }
        let Some(divisor) = self.value(b) else {
            return self.intern(Node::Quotient(a, b));
        };
        if divisor.is_zero() {
            Term::ZERO
        } else if let Some(exact) = self.polynomial(a).divided_exactly(&divisor) {
            self.sum(exact)
        } else if let Some(by) = exponent(&divisor)
            && self.range(a).is_natural()
        {
            self.shift_right(a, by)
        } else {
            self.intern(Node::Quotient(a, b))
        }
    }

    pub fn remainder(&mut self, a: Term, b: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Remainder(a, b));
        }
        if let Some(small) = fold(a, b, i64::checked_rem) {
            return small;
        }
        let Some(divisor) = self.value(b) else {
            return self.intern(Node::Remainder(a, b));
        };
        let range = self.range(a);
        if divisor.is_zero()
            || (range.low.abs() < divisor.abs() && range.high.abs() < divisor.abs())
        {
            a
        } else if let Some(dividend) = range.only_value() {
            self.constant(dividend % divisor)
        } else if let Some(bits @ 1..) = exponent(&divisor)
            && range.is_natural()
        {
            self.wrap(false, bits, a)
        } else {
            self.intern(Node::Remainder(a, b))
        }
    }

    /// The remainder with the sign of the divisor.
    pub fn modulo(&mut self, a: Term, b: Term) -> Term {
        let remainder = self.remainder(a, b);
        if self.range(a).is_natural() && self.range(b).is_natural() {
            return remainder;
        }
        let shifted = self.add(remainder, b);
        self.remainder(shifted, b)
    }

    pub fn absolute(&mut self, a: Term) -> Term {
        let is_negative = self.less(a, Term::ZERO);
        let negated = self.negate(a);
        self.choice(is_negative, negated, a)
    }

    pub fn smaller(&mut self, a: Term, b: Term) -> Term {
        let is_less = self.less(a, b);
        self.choice(is_less, a, b)
    }

    pub fn larger(&mut self, a: Term, b: Term) -> Term {
        let is_less = self.less(a, b);
        self.choice(is_less, b, a)
    }

    pub fn shift_left(&mut self, a: Term, by: u32) -> Term {
        if by == 0 {
            return a;
        }
        let factor = self.constant(power_of_two(by));
        self.multiply(a, factor)
    }

    pub fn shift_right(&mut self, a: Term, by: u32) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::ShiftRight(a, by));
        }
        if by == 0 {
            return a;
        }
        if let Some(&Node::ShiftRight(inner, earlier)) = self.node(a) {
            return self.shift_right(inner, earlier + by);
        }
        match self.polynomial(a).divided_exactly(&power_of_two(by)) {
            Some(exact) => self.sum(exact),
            None => self.intern(Node::ShiftRight(a, by)),
        }
    }

    /// The low `bits` of `a * 2^amount`, as an unsigned number. The amount is not negative.
    pub fn shift_left_by(&mut self, a: Term, amount: Term, bits: u32) -> Term {
        let low = self.wrap(false, bits, a);
        self.barrel_shift(low, amount, bits, |terms, value, by| {
            let shifted = terms.shift_left(value, by);
            terms.wrap(false, bits, shifted)
        })
    }

    pub fn shift_right_by(&mut self, a: Term, amount: Term) -> Term {
        self.barrel_shift(a, amount, self.range(a).width(), Self::shift_right)
    }

    /// One stage for each bit of the amount. Any shift beyond `furthest` gives the same as that one.
    fn barrel_shift(
        &mut self,
        a: Term,
        amount: Term,
        furthest: u32,
        shift: impl Fn(&mut Self, Term, u32) -> Term,
    ) -> Term {
        if let Some(amount) = self.value(amount) {
            return shift(
                self,
                a,
                amount.to_u32().map_or(furthest, |by| by.min(furthest)),
            );
        }
        let mut shifted = a;
        for stage in 0..furthest.next_power_of_two().ilog2() {
            let above = self.shift_right(amount, stage);
            let bit = self.wrap(false, 1, above);
            let moved = shift(self, shifted, 1 << stage);
            shifted = self.choice(bit, moved, shifted);
        }
        let is_near = self.less(amount, i64::from(furthest).into());
        let far = shift(self, a, furthest);
        self.choice(is_near, shifted, far)
    }
}

/// Constant folding, as long as it stays within a machine word.
fn fold(a: Term, b: Term, operation: fn(i64, i64) -> Option<i64>) -> Option<Term> {
    match (a, b) {
        (Term::Small(a), Term::Small(b)) => operation(a, b).map(Term::Small),
        _ => None,
    }
}
