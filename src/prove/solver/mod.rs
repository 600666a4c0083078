//! Decides whether some truth values can all hold, by bit-blasting: terms become circuits, circuits
//! become clauses, and a SAT solver looks for a solution.
//!
//! A term is turned into only as many of its low bits as are asked for. So a wrap costs nothing, and
//! the huge exact product under it is never built.

mod circuits;
mod diagrams;
mod gates;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::term::{Logic, Node, Polynomial, Range, Term, Terms, power_of_two};
use crate::base::stack::with_stack;
use crate::budget::Budget;
use circuits::{Columns, Word};
use diagrams::{Answer, Diagrams};
use gates::{Gates, Origin};

/// Once all inputs are given, the solver has only to follow the gates.
const CONFLICTS_FOR_A_SOLUTION: u64 = 1000;
/// This many bits of words take the memory of one gate.
const BITS_IN_A_GATE: usize = 100;

pub struct Solver {
    gates: Gates,
    /// The low bits of each term, as far as they have been built.
    words: FxHashMap<Term, Word>,
    bits_in_words: usize,
}

impl Solver {
    pub fn new() -> Self {
        Self {
            gates: Gates::new(),
            words: FxHashMap::default(),
            bits_in_words: 0,
        }
    }

    /// Whether building a circuit met a limit. Such a solver answers nothing more.
    pub fn has_given_up(&self) -> bool {
        self.gates.has_given_up()
    }

    /// `None` if there is no answer after this many conflicts. Asking again goes on from there.
    pub fn solve(
        &mut self,
        terms: &Terms,
        truths: &[Term],
        conflicts: u64,
        budget: &Budget,
    ) -> Option<bool> {
        self.gates.set_budget(budget);
        let bits = self.bits(terms, truths);
        self.gates.solve(&bits, conflicts)
    }

    /// The same question, put to decision diagrams. The SAT solver confirms a solution, and keeps it.
    pub fn solve_by_diagrams(
        &mut self,
        terms: &Terms,
        truths: &[Term],
        budget: &Budget,
    ) -> Option<bool> {
        self.gates.set_budget(budget);
        let bits = self.bits(terms, truths);
        if self.has_given_up() {
            return None;
        }
        match Diagrams::new(budget).solve(&self.gates, &bits)? {
            Answer::Impossible => Some(false),
            Answer::Solution(inputs) => self
                .gates
                .solve(&[inputs, bits].concat(), CONFLICTS_FOR_A_SOLUTION)
                .filter(|&is_confirmed| is_confirmed),
        }
    }

    fn bits(&mut self, terms: &Terms, truths: &[Term]) -> Word {
        truths
            .iter()
            .map(|&truth| self.low_bits(terms, truth, 1)[0])
            .collect()
    }

    /// The value of an input in the latest solution. One that played no part is as near 0 as it can be.
    pub fn value(&self, terms: &Terms, input: Term) -> BigInt {
        let range = terms.range(input);
        let Some(word) = self.words.get(&input) else {
            return BigInt::ZERO.clamp(range.low, range.high);
        };
        let mut value = BigInt::ZERO;
        for (place, &bit) in (0..).zip(word) {
            value.set_bit(place, self.gates.value(bit));
        }
        if !range.is_natural() && value.bit(word.len() as u64 - 1) {
            value -= power_of_two(word.len() as u32);
        }
        value
    }

    /// The low `width` bits of a term, in two's complement.
    fn low_bits(&mut self, terms: &Terms, term: Term, width: usize) -> Word {
        self.gates.spend(width / 16);
        let range = terms.range(term);
        if let Some(value) = range.only_value() {
            return self.gates.number(value, width);
        }
        // The higher bits are copies of the sign, which a natural number need not store.
        let stored = range.width() as usize - usize::from(range.is_natural());
        let needed = stored.min(width);
        if self.words.get(&term).is_none_or(|word| word.len() < needed) {
            let word = match terms.node(term).expect("a small term is a constant") {
                Node::Input(_) => self.input(&range, stored),
                _ if self.has_given_up() => self.gates.number(&BigInt::ZERO, needed),
                node => with_stack(|| self.build(terms, node, needed)),
            };
            if self.has_given_up() {
                return self.gates.number(&BigInt::ZERO, width);
            }
            self.bits_in_words += word.len();
            self.gates.require_room(self.bits_in_words / BITS_IN_A_GATE);
            self.words.insert(term, word);
        }
        let mut word = self.words[&term][..needed].to_vec();
        let sign = if range.is_natural() {
            self.gates.constant(false)
        } else {
            word[needed - 1]
        };
        word.resize(width, sign);
        word
    }

    /// Free wires that are held to a range. All the ranges of other terms rest on that.
    fn input(&mut self, range: &Range, stored: usize) -> Word {
        let word: Word = (0..stored)
            .map(|place| self.gates.wire(Origin::Input { place }))
            .collect();
        let mut signed = word.clone();
        signed.resize(range.width() as usize, self.gates.constant(false));
        let low = self.gates.number(&range.low, signed.len());
        let high = self.gates.number(&range.high, signed.len());
        for is_outside in [
            self.gates.less(&signed, &low),
            self.gates.less(&high, &signed),
        ] {
            self.gates.require(!is_outside);
        }
        word
    }

    fn build(&mut self, terms: &Terms, node: &Node, width: usize) -> Word {
        let full_width = |term: Term| terms.range(term).width() as usize;
        match *node {
            Node::Input(_) => unreachable!("an input has no operands to be built from"),
            Node::Sum(ref sum) => self.sum(terms, sum, width),
            Node::Wrap { inner, .. } => self.low_bits(terms, inner, width),
            Node::ShiftRight(inner, by) => self
                .low_bits(terms, inner, by as usize + width)
                .split_off(by as usize),
            Node::Quotient(a, b) | Node::Remainder(a, b) => {
                let a = self.low_bits(terms, a, full_width(a));
                let b = self.low_bits(terms, b, full_width(b));
                let (quotient, remainder) = self.gates.divide(&a, &b);
                let result = if let Node::Quotient(..) = node {
                    quotient
                } else {
                    remainder
                };
                result[..width].to_vec()
            }
            Node::Bitwise(logic, a, b) => {
                let gate = match logic {
                    Logic::And => Gates::and,
                    Logic::Or => Gates::or,
                    Logic::Xor => Gates::xor,
                };
                let [a, b] = [a, b].map(|operand| self.low_bits(terms, operand, width));
                a.into_iter()
                    .zip(b)
                    .map(|(a, b)| gate(&mut self.gates, a, b))
                    .collect()
            }
            Node::Less(a, b) | Node::Equal(a, b) => {
                let common = full_width(a).max(full_width(b));
                let [a, b] = [a, b].map(|operand| self.low_bits(terms, operand, common));
                vec![if let Node::Less(..) = node {
                    self.gates.less(&a, &b)
                } else {
                    self.gates.equal(&a, &b)
                }]
            }
            Node::Choice(condition, yes, no) => {
                let condition = self.low_bits(terms, condition, 1)[0];
                let [yes, no] = [yes, no].map(|arm| self.low_bits(terms, arm, width));
                self.gates.select_word(condition, &yes, &no)
            }
        }
    }

    fn sum(&mut self, terms: &Terms, sum: &Polynomial, width: usize) -> Word {
        let mut columns = Columns::new(width);
        for (factors, coefficient) in sum.monomials() {
            let Some((&first, others)) = factors.split_first() else {
                columns.add_constant(coefficient);
                continue;
            };
            let mut product = self.low_bits(terms, first, width);
            for &factor in others {
                let word = self.low_bits(terms, factor, width);
                product = self.gates.multiply(&product, &word);
            }
            columns.add_multiple(&mut self.gates, &product, coefficient);
        }
        columns.total(&mut self.gates)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prove::term::tests::Samples;

    fn budget() -> Budget {
        Budget::default().share(1 << 22)
    }

    #[test]
    fn every_circuit_gives_every_value_of_its_term() {
        for seed in 0..400 {
            let Samples {
                terms,
                inputs,
                choices,
                all,
            } = Samples::new(seed, 16);
            let mut solver = Solver::new();
            // The low bits come first, as under a wrap, and then all of them and more.
            let mut words = Vec::new();
            for width in [2, 48] {
                words.extend(
                    all.iter()
                        .rev()
                        .map(|sample| (sample, solver.low_bits(&terms, sample.term, width))),
                );
            }
            for (at, choice) in choices.iter().enumerate() {
                let mut given = Word::new();
                for (&input, value) in inputs.iter().zip(choice) {
                    let word = solver.low_bits(&terms, input, 8);
                    given.extend((0..8).map(|place| {
                        if value >> place & 1 == 1 {
                            word[place]
                        } else {
                            !word[place]
                        }
                    }));
                }
                assert_eq!(solver.gates.solve(&given, 1000), Some(true), "seed {seed}");
                assert_eq!(
                    inputs.map(|input| solver.value(&terms, input)),
                    choice.map(BigInt::from)
                );
                for (sample, word) in &words {
                    for (place, &bit) in word.iter().enumerate() {
                        let expected = sample.expected[at] >> place & 1 == 1;
                        assert_eq!(
                            solver.gates.value(bit),
                            expected,
                            "seed {seed}, {choice:?}: {:?}",
                            terms.node(sample.term)
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn diagrams_find_just_the_values_that_a_term_takes() {
        for seed in 0..100 {
            let Samples { mut terms, all, .. } = Samples::new(seed, 12);
            let mut solver = Solver::new();
            for sample in &all {
                for value in -2..=2 {
                    let is_hit = terms.equal(sample.term, Term::Small(value));
                    let is_taken = sample.expected.contains(&value.into());
                    assert_eq!(
                        solver.solve_by_diagrams(&terms, &[is_hit], &budget()),
                        Some(is_taken),
                        "seed {seed}"
                    );
                }
            }
        }
    }

    #[test]
    fn an_input_stays_in_its_range() {
        let mut terms = Terms::default();
        let x = terms.input(Range::new(-3, 9));
        let remainder = terms.remainder(x, 16.into());
        let square = terms.multiply(remainder, x);
        let mut solver = Solver::new();
        for (value, is_possible) in [(9, true), (81, true), (80, false), (25, true)] {
            let is_hit = terms.equal(square, value.into());
            assert_eq!(
                solver.solve(&terms, &[is_hit], 1000, &budget()),
                Some(is_possible)
            );
        }
        assert_eq!(solver.value(&terms, x), 5.into());
    }
}
