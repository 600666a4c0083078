//! A row of values in which integers, by far the most common, are plain machine words.

use std::borrow::Cow;
use std::rc::Rc;

use super::value::Value;

/// The word of a slot that holds no integer. An integer leaves the top half of its word zero.
const OTHER: u64 = u64::MAX;

#[derive(Clone, Default)]
pub struct Slots {
    pub words: Vec<u64>,
    /// What each slot holds if its word is [`OTHER`]. Past the end of this, that is nothing.
    pub others: Vec<Value>,
}

#[inline(always)]
pub fn word(value: i32) -> u64 {
    (value as u32).into()
}

#[inline(always)]
pub fn is_integer(word: u64) -> bool {
    word >> 32 == 0
}

impl Slots {
    pub fn len(&self) -> usize {
        self.words.len()
    }

    #[inline]
    pub fn get(&self, slot: usize) -> Cow<'_, Value> {
        match self.words[slot] {
            OTHER => self
                .others
                .get(slot)
                .map_or(Cow::Owned(Value::Unset), Cow::Borrowed),
            word => Cow::Owned(Value::Int(word as i32)),
        }
    }

    #[inline]
    pub fn set(&mut self, slot: usize, value: Value) {
        self.words[slot] = if let Value::Int(value) = value {
            word(value)
        } else {
            OTHER
        };
        if slot >= self.others.len() && !matches!(value, Value::Int(_) | Value::Unset) {
            self.others.resize(slot + 1, Value::Unset);
        }
        if let Some(other) = self.others.get_mut(slot) {
            *other = value;
        }
    }

    pub fn push(&mut self, value: Value) {
        self.words.push(OTHER);
        self.set(self.len() - 1, value);
    }

    /// The bytes of the strings in here. One that is held several times counts a share each time.
    pub fn string_bytes(&self) -> usize {
        let share = |value: &Value| match value {
            Value::Text(text) => text.len() / Rc::strong_count(text),
            _ => 0,
        };
        self.others.iter().map(share).sum()
    }

    pub fn truncate(&mut self, length: usize) {
        self.words.truncate(length);
        self.others.truncate(length);
    }
}
