//! The input that both programs read: the first thing that is read, the second, and so on.
//!
//! The first read of an item decides what it is, and the first program always reads first. So the
//! inputs are those that its reads accept.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::Obstacle;
use super::term::{Range, Term, Terms, Values};
use crate::machine::NumberRange;
use crate::nac::syntax::number::Decimal;

/// What every read of a float is given. A float cannot be symbolic.
pub const FLOAT_WORD: &str = "1.5";
/// What stands for a word that is no integer.
const OTHER_WORD: &str = "x";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Integer,
    /// A number with this many bits behind its point. Its term is the raw value.
    Fixed(u32),
    Float,
    /// One byte, or -1 for the end of the input.
    Byte,
}

#[derive(Clone, Copy)]
pub struct Item {
    pub form: Form,
    pub value: Term,
    /// Whether it is a float, a boolean or a string after all, which only TAC accepts.
    pub is_other: Term,
}

pub struct Inputs {
    items: Vec<Item>,
    /// For some numbers of items, whether the input ends after so many.
    ends: FxHashMap<usize, Term>,
    limits: Option<NumberRange>,
    /// Whether an item may be other than an integer.
    has_others: bool,
}

impl Inputs {
    pub fn new(limits: Option<NumberRange>, has_others: bool) -> Self {
        Self {
            items: Vec::new(),
            ends: FxHashMap::default(),
            limits,
            has_others,
        }
    }

    /// The part of a type's range that the user allows.
    pub fn allowed(&self, form: Form, range: &Range) -> Option<Range> {
        let (limits, fraction) = match (&self.limits, form) {
            (Some(limits), Form::Integer) => (limits, 0),
            (Some(limits), Form::Fixed(fraction)) => (limits, fraction),
            _ => return Some(range.clone()),
        };
        let (low, high) = limits.raw_ends(fraction);
        range.intersect(&Range::new(low, high))
    }

    /// The item at some place. If nothing has read it yet, it takes this form and this range.
    pub fn item(
        &mut self,
        terms: &mut Terms,
        place: usize,
        form: Form,
        range: Range,
    ) -> Result<Item, Obstacle> {
        if place == self.items.len() {
            let is_other = if self.has_others {
                terms.input(Range::new(0, 1))
            } else {
                Term::FALSE
            };
            self.items.push(Item {
                form,
                value: terms.input(range),
                is_other,
            });
        }
        self.check_white_space()?;
        Ok(self.items[place])
    }

    pub fn ends_after(&mut self, terms: &mut Terms, count: usize) -> Result<Term, Obstacle> {
        let ends = *self
            .ends
            .entry(count)
            .or_insert_with(|| terms.input(Range::new(0, 1)));
        self.check_white_space()?;
        Ok(ends)
    }

    /// Looking for the end skips white space, which changes the bytes that come next.
    fn check_white_space(&self) -> Result<(), Obstacle> {
        if !self.ends.is_empty() && self.items.iter().any(|item| item.form == Form::Byte) {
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
            let scale = if let Form::Fixed(fraction) = item.form {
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
            let value: BigInt = values.of(item.value);
            let word = match item.form {
                _ if values.holds(item.is_other) => OTHER_WORD.to_owned(),
                Form::Integer => value.to_string(),
                Form::Fixed(fraction) => Decimal::exact(&value, fraction).to_string(),
                Form::Float => FLOAT_WORD.to_owned(),
                Form::Byte => {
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
