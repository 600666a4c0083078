//! The input that both programs read: the first thing that is read, the second, and so on.
//!
//! The first read of an item decides what it is, and the first program always reads first. So the
//! items stand for the texts of the [`Domain`].

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::Obstacle;
use super::term::{Range, Term, Terms, Values};
use crate::domain::Domain;
use crate::machine::Want;

#[derive(Clone, Copy)]
pub struct Item {
    /// The read that made it. One of text takes a byte, or -1 at the end of the input.
    pub want: Want,
    /// The raw value. For a float, it is its place in the order of floats.
    pub value: Term,
    /// Whether it is a float, a boolean or a string after all, which only TAC accepts.
    pub is_other: Term,
    /// Stands for its text in that case. Two are known to be the same text only if these are equal.
    pub word: Term,
}

pub struct Inputs {
    pub domain: Domain,
    items: Vec<Item>,
    has_bytes: bool,
    looks_for_end: bool,
    /// For some numbers of items, whether the input ends after so many.
    ends: FxHashMap<usize, Term>,
}

impl Inputs {
    pub fn new(domain: Domain) -> Self {
        Self {
            domain,
            items: Vec::new(),
            has_bytes: false,
            looks_for_end: false,
            ends: FxHashMap::default(),
        }
    }

    /// Starts again with unknown items, for the input that remains at a cut point.
    pub fn forget_items(&mut self) {
        self.items.clear();
        self.ends.clear();
    }

    /// The raw values that the domain has for a read.
    pub fn allowed(&self, want: Want) -> Result<Range, Obstacle> {
        match (want, self.domain.values(want)) {
            (Want::Text, _) => Ok(Range::new(-1, 255)),
            (_, Some(values)) => Ok(Range::new(values.low, values.high)),
            (_, None) => Err(Obstacle::Unsupported("floats that are read")),
        }
    }

    /// The item at some place. If nothing has read it yet, it is made for this read.
    pub fn item(&mut self, terms: &mut Terms, place: usize, want: Want) -> Result<Item, Obstacle> {
        if place == self.items.len() {
            let (is_other, word) = if self.domain.has_other_words(want) {
                (
                    terms.input(Range::new(0, 1)),
                    terms.input(Range::of_bits(true, 32)),
                )
            } else {
                (Term::FALSE, Term::ZERO)
            };
            let value = terms.input(self.allowed(want)?);
            self.items.push(Item {
                want,
                value,
                is_other,
                word,
            });
            self.has_bytes |= want == Want::Text;
        }
        self.check_white_space()?;
        Ok(self.items[place])
    }

    pub fn ends_after(&mut self, terms: &mut Terms, count: usize) -> Result<Term, Obstacle> {
        let ends = *self
            .ends
            .entry(count)
            .or_insert_with(|| terms.input(Range::new(0, 1)));
        self.looks_for_end = true;
        self.check_white_space()?;
        Ok(ends)
    }

    /// Looking for the end skips white space, which changes the bytes that come next.
    fn check_white_space(&self) -> Result<(), Obstacle> {
        if self.looks_for_end && self.has_bytes {
            return Err(Obstacle::Unsupported(
                "input that is read a character at a time",
            ));
        }
        Ok(())
    }

    /// Each term that stands for some input, and what it means.
    pub fn names(&self) -> Vec<(Term, String)> {
        let mut names = Vec::new();
        for (number, item) in (1..).zip(&self.items) {
            let scale = if let Want::Fixed { fraction, .. } = item.want {
                format!(", times 2^{fraction}")
            } else {
                String::new()
            };
            names.push((item.value, format!("input {number}{scale}")));
            names.push((
                item.is_other,
                format!("whether input {number} is no integer"),
            ));
        }
        for (count, &ends) in &self.ends {
            names.push((ends, format!("whether the input ends after {count}")));
        }
        names
    }

    /// The text of the first items.
    pub fn text(&self, values: &Values, count: usize) -> Vec<u8> {
        let mut text = Vec::new();
        for item in &self.items[..count] {
            let value = values.of(item.value);
            let word = match self.domain.values(item.want) {
                _ if values.holds(item.is_other) => self.domain.other_word(),
                Some(allowed) => allowed.word(&value),
                None => {
                    let Some(byte) = value.to_u8() else { break };
                    text.push(byte);
                    continue;
                }
            };
            text.extend(word.bytes());
            text.push(b'\n');
        }
        text
    }
}
