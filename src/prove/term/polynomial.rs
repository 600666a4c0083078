//! The normal form of sums and products.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};
use smallvec::{SmallVec, smallvec};

use super::Term;

/// The factors of a product, in order. None is a constant.
pub type Factors = SmallVec<[Term; 2]>;

/// The coefficient of each product, which is never 0. The product of no factors has the constant.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(BTreeMap<Factors, BigInt>);

impl Polynomial {
    pub fn constant(value: BigInt) -> Self {
        Self::monomial(Factors::new(), value)
    }

    pub fn atom(term: Term) -> Self {
        Self::monomial(smallvec![term], BigInt::one())
    }

    pub fn monomial(factors: Factors, coefficient: BigInt) -> Self {
        let mut sum = Self::default();
        sum.add_monomial(factors, coefficient);
        sum
    }

    pub fn monomials(&self) -> impl Iterator<Item = (&Factors, &BigInt)> {
        self.0.iter()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Factors::len).fold(0, usize::max)
    }

    pub fn as_constant(&self) -> Option<BigInt> {
        (self.degree() == 0).then(|| self.0.values().sum())
    }

    /// The constant that it adds to its other monomials, if it has both.
    pub fn offset(&self) -> Option<&BigInt> {
        if self.len() < 2 {
            return None;
        }
        self.0.get(&Factors::new())
    }

    pub fn as_atom(&self) -> Option<Term> {
        let (factors, coefficient) = self.0.first_key_value()?;
        (self.len() == 1 && factors.len() == 1 && coefficient.is_one()).then(|| factors[0])
    }

    pub fn add_monomial(&mut self, factors: Factors, coefficient: BigInt) {
        let total = self.0.remove(&factors).unwrap_or_default() + coefficient;
        if !total.is_zero() {
            self.0.insert(factors, total);
        }
    }

    /// Adds a multiple of another polynomial.
    pub fn add_times(&mut self, other: &Self, times: &BigInt) {
        for (factors, coefficient) in other.monomials() {
            self.add_monomial(factors.clone(), coefficient * times);
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (ours, our_coefficient) in self.monomials() {
            for (theirs, their_coefficient) in other.monomials() {
                let mut factors = Factors::from_slice(ours);
                factors.extend_from_slice(theirs);
                factors.sort_unstable();
                product.add_monomial(factors, our_coefficient * their_coefficient);
            }
        }
        product
    }

    pub fn with_coefficients(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        let mut changed = Self::default();
        for (factors, coefficient) in self.monomials() {
            changed.add_monomial(factors.clone(), change(coefficient));
        }
        changed
    }

    /// The polynomial divided by a number, if that divides every coefficient.
    pub fn divided_exactly(&self, divisor: &BigInt) -> Option<Self> {
        let is_exact = self
            .0
            .values()
            .all(|coefficient| (coefficient % divisor).is_zero());
        is_exact.then(|| self.with_coefficients(|coefficient| coefficient / divisor))
    }

    /// The exponent of the largest power of two that divides every coefficient. Zero has none.
    pub fn common_twos(&self) -> Option<u32> {
        self.0
            .values()
            .filter_map(BigInt::trailing_zeros)
            .min()
            .map(|twos| twos as u32)
    }
}
