//! Circuits for arithmetic on words of bits. A word has its lowest bit first.

use std::collections::VecDeque;

use num_bigint::BigInt;

use super::gates::{Bit, Gates};

pub type Word = Vec<Bit>;

/// A sum of many words modulo a power of two, as the bits that wait to be added in each column.
pub struct Columns {
    columns: Vec<VecDeque<Bit>>,
    /// The bits in all columns. Each will take a gate or two.
    count: usize,
    constant: BigInt,
}

impl Columns {
    pub fn new(width: usize) -> Self {
        Self {
            columns: vec![VecDeque::new(); width],
            count: 0,
            constant: BigInt::ZERO,
        }
    }

    pub fn add_constant(&mut self, value: &BigInt) {
        self.constant += value;
    }

    /// Adds a word times `2^shift`, or subtracts it.
    pub fn add(&mut self, gates: &mut Gates, word: &[Bit], shift: usize, subtracts: bool) {
        gates.spend(word.len() / 8);
        gates.require_room(self.count);
        if gates.has_given_up() {
            return;
        }
        for (place, &bit) in (shift..self.columns.len()).zip(word) {
            let weight = || BigInt::from(if subtracts { -1 } else { 1 }) << place;
            self.count += usize::from(gates.known(bit).is_none());
            match gates.known(bit) {
                Some(false) => {}
                Some(true) => self.constant += weight(),
                // -b is (not b) - 1.
                None if subtracts => {
                    self.columns[place].push_back(!bit);
                    self.constant += weight();
                }
                None => self.columns[place].push_back(bit),
            }
        }
    }

    /// Adds a word times a constant. A run of ones in that is one addition and one subtraction.
    pub fn add_multiple(&mut self, gates: &mut Gates, word: &[Bit], coefficient: &BigInt) {
        let mut rest = coefficient.clone();
        for shift in 0..self.columns.len() {
            if rest.bit(0) {
                let subtracts = rest.bit(1);
                self.add(gates, word, shift, subtracts);
                rest += if subtracts { 1 } else { -1 };
            }
            rest >>= 1;
        }
    }

    /// A tree of full adders turns each column into one bit, and carries into the next.
    pub fn total(mut self, gates: &mut Gates) -> Word {
        let zero = gates.constant(false);
        let mut word = Word::new();
        for place in 0..self.columns.len() {
            let mut column = std::mem::take(&mut self.columns[place]);
            if self.constant.bit(place as u64) {
                column.push_back(!zero);
            }
            while column.len() > 1 {
                let [a, b, c] = [(); 3].map(|()| column.pop_front().unwrap_or(zero));
                let half = gates.xor(a, b);
                column.push_back(gates.xor(half, c));
                if let Some(next) = self.columns.get_mut(place + 1) {
                    next.push_back(gates.majority(a, b, c));
                }
            }
            word.push(column.pop_front().unwrap_or(zero));
        }
        word
    }
}

impl Gates {
    pub fn number(&self, value: &BigInt, width: usize) -> Word {
        (0..width as u64)
            .map(|place| self.constant(value.bit(place)))
            .collect()
    }

    /// The low half of the product of two words of one width.
    pub fn multiply(&mut self, a: &[Bit], b: &[Bit]) -> Word {
        let mut columns = Columns::new(a.len());
        for (shift, &bit) in b.iter().enumerate() {
            if self.has_given_up() {
                break;
            }
            let row: Word = a[..a.len() - shift]
                .iter()
                .map(|&other| self.and(bit, other))
                .collect();
            columns.add(self, &row, shift, false);
        }
        columns.total(self)
    }

    pub fn equal(&mut self, a: &[Bit], b: &[Bit]) -> Bit {
        let mut all = self.constant(true);
        for (&a, &b) in a.iter().zip(b) {
            let differs = self.xor(a, b);
            all = self.and(all, !differs);
        }
        all
    }

    /// Compares two signed words of one width, by the borrow of their difference.
    pub fn less(&mut self, a: &[Bit], b: &[Bit]) -> Bit {
        let sign = a.len() - 1;
        let mut borrow = self.constant(false);
        for place in 0..sign {
            borrow = self.majority(!a[place], b[place], borrow);
        }
        self.majority(a[sign], !b[sign], borrow)
    }

    pub fn select_word(&mut self, condition: Bit, yes: &[Bit], no: &[Bit]) -> Word {
        yes.iter()
            .zip(no)
            .map(|(&yes, &no)| self.select(condition, yes, no))
            .collect()
    }

    /// Negating flips every bit above the lowest one that is set.
    fn negate_if(&mut self, condition: Bit, word: &[Bit]) -> Word {
        let mut flips = self.constant(false);
        let mut result = Word::new();
        for &bit in word {
            result.push(self.xor(bit, flips));
            let starts = self.and(condition, bit);
            flips = self.or(flips, starts);
        }
        result
    }

    /// The quotient and the remainder of two signed words. Both are one bit wider than the dividend.
    pub fn divide(&mut self, a: &[Bit], b: &[Bit]) -> (Word, Word) {
        let zero = self.constant(false);
        let (a_sign, b_sign) = (a[a.len() - 1], b[b.len() - 1]);
        let dividend = self.negate_if(a_sign, a);
        let divisor = self.negate_if(b_sign, b);
        let (mut quotient, mut remainder) = self.long_division(&dividend, &divisor);
        quotient.push(zero);
        remainder.resize(quotient.len(), zero);
        let signs_differ = self.xor(a_sign, b_sign);
        let quotient = self.negate_if(signs_differ, &quotient);
        let remainder = self.negate_if(a_sign, &remainder);

        let is_by_zero = self.equal(b, &vec![zero; b.len()]);
        let quotient = self.select_word(is_by_zero, &vec![zero; quotient.len()], &quotient);
        let remainder = self.select_word(is_by_zero, &[a, &[a_sign]].concat(), &remainder);
        (quotient, remainder)
    }

    /// Restoring division of unsigned words, as it is done by hand.
    fn long_division(&mut self, dividend: &[Bit], divisor: &[Bit]) -> (Word, Word) {
        let zero = self.constant(false);
        let divisor = [divisor, &[zero]].concat();
        let mut quotient = vec![zero; dividend.len()];
        let mut remainder = vec![zero; divisor.len()];
        for place in (0..dividend.len()).rev() {
            if self.has_given_up() {
                break;
            }
            self.spend(divisor.len() / 8);
            remainder.pop();
            remainder.insert(0, dividend[place]);
            let mut borrow = zero;
            let mut difference = Word::new();
            for (&a, &b) in remainder.iter().zip(&divisor) {
                let half = self.xor(a, b);
                difference.push(self.xor(half, borrow));
                borrow = self.majority(!a, b, borrow);
            }
            quotient[place] = !borrow;
            remainder = self.select_word(borrow, &remainder, &difference);
        }
        (quotient, remainder)
    }
}
