//! Builds wraps. Under a wrap only the low bits matter, so inner wraps can go, and a sum has a normal
//! form modulo a power of two.
//!
//! That is enough to see through the idioms of NAS. `x * 2^32 / 2^32` on 64-bit cells is
//! `wrap64(2^32 * x) / 2^32`, which becomes `2^32 * wrap32(x) / 2^32`, and so `wrap32(x)`.

use num_bigint::BigInt;
use num_integer::Integer;

use super::arithmetic::{MOST_MONOMIALS, expanded, exponent};
use super::polynomial::Factors;
use super::{Node, Polynomial, Range, Term, Terms, power_of_two};
use crate::base::stack::with_stack;

/// The number in a type's range that has the same low bits.
pub fn wrapped(signed: bool, bits: u32, value: &BigInt) -> BigInt {
    let low = Range::of_bits(signed, bits).low;
    (value - &low).mod_floor(&power_of_two(bits)) + low
}

impl Terms {
    pub fn wrap(&mut self, signed: bool, bits: u32, term: Term) -> Term {
        if self.is_unsimplified {
            return self.unsimplified(Node::Wrap {
                signed,
                bits,
                inner: term,
            });
        }
        if let Term::Small(value) = term
            && (bits < 64 || signed)
        {
            let spare = 64 - bits.min(64);
            let high = value << spare;
            return Term::Small(if signed {
                high >> spare
            } else {
                (high as u64 >> spare) as i64
            });
        }
        if Range::of_bits(signed, bits).contains(&self.range(term)) {
            return term;
        }
        let inner = self.low_bits(term, bits);
        // If every value wraps by the same amount, the wrap is an addition.
        let Range { low, high } = self.range(inner);
        let offset = wrapped(signed, bits, &low) - low;
        if Range::of_bits(signed, bits).has(&(high + &offset)) {
            let offset = self.constant(offset);
            return self.add(inner, offset);
        }
        let sum = self.polynomial(inner);
        if let Some(twos @ 1..) = sum.common_twos() {
            let odd = self.sum(sum.with_coefficients(|coefficient| coefficient >> twos));
            let narrower = self.wrap(signed, bits - twos, odd);
            return self.shift_left(narrower, twos);
        }
        self.intern(Node::Wrap {
            signed,
            bits,
            inner,
        })
    }

    /// The plainest term that has the same low bits.
    fn low_bits(&mut self, term: Term, bits: u32) -> Term {
        if let Some(&known) = self.reduced.get(&(term, bits)) {
            return known;
        }
        let mut sum = Polynomial::default();
        for (factors, coefficient) in self.polynomial(term).monomials() {
            // The factors of an even coefficient matter in fewer bits.
            let twos = coefficient.trailing_zeros().expect("no coefficient is 0") as u32;
            if twos < bits {
                let product = with_stack(|| self.unwrapped_product(factors, bits - twos));
                sum.add_times(&product, coefficient);
            }
        }
        let reduced =
            self.sum(sum.with_coefficients(|coefficient| wrapped(true, bits, coefficient)));
        self.reduced.insert((term, bits), reduced);
        reduced
    }

    /// A product without the wraps in its factors, unless it then becomes too large.
    fn unwrapped_product(&mut self, factors: &Factors, bits: u32) -> Polynomial {
        let plain: Vec<Term> = factors
            .iter()
            .map(|&factor| self.unwrapped(factor, bits))
            .collect();
        if let [a, b] = plain[..] {
            for (quotient, factor) in [(a, factors[1]), (b, factors[0])] {
                if let Some(undone) = self.undone_division(quotient, factor) {
                    let undone = self.low_bits(undone, bits);
                    return self.polynomial(undone);
                }
            }
        }
        let mut product = Polynomial::constant(1.into());
        for factor in plain {
            match expanded(&product, &self.polynomial(factor)) {
                Some(longer) => product = longer,
                None => return Polynomial::monomial(factors.clone(), 1.into()),
            }
        }
        product
    }

    fn unwrapped(&mut self, factor: Term, bits: u32) -> Term {
        let inner = match self.node(factor) {
            Some(&Node::Wrap {
                bits: kept, inner, ..
            }) if kept >= bits => inner,
            // A remainder by 2^n has the low n bits of its dividend.
            Some(&Node::Remainder(inner, divisor))
                if self.value(divisor).as_ref().and_then(exponent) >= Some(bits) =>
            {
                inner
            }
            _ => return factor,
        };
        let reduced = self.low_bits(inner, bits);
        let is_large =
            matches!(self.node(reduced), Some(Node::Sum(sum)) if sum.len() > MOST_MONOMIALS);
        if is_large { factor } else { reduced }
    }
}
