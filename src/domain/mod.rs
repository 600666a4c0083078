//! The domain: the inputs on which two programs are compared.
//!
//! An input is a text. The domain holds every text that the first program's reads accept, within
//! `--range` and `--ignore-overflow`. The sampler, the enumerator and the prover all ask this module what that means.
//!
//! The last two reason about values, and one value has many spellings: `5`, `05` and `+5`, or `0.9`
//! and `1.0` for a read with one bit behind its point. What they show of values holds of all texts
//! only if the second program cannot tell the spellings apart.

mod range;
mod values;

pub use range::NumberRange;
pub use values::Values;

use crate::Program;
use crate::machine::numeral::{Numeral, float_text};
use crate::machine::{InputUse, Read, Want};
use crate::program::Ir;

#[derive(Clone, Default)]
pub struct Domain {
    range: Option<NumberRange>,
    untyped: Untyped,
    /// Whether an input on which the first program's 32-bit arithmetic wraps is left out.
    pub ignores_overflow: bool,
}

/// What TAC's `_read` is given, which accepts a word of any type.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Untyped {
    #[default]
    Anything,
    Numbers,
    WholeNumbers,
}

/// Why a text is not in the domain.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exclusion {
    Refused,
    OutOfRange,
    Overflow,
}

impl Domain {
    /// `programs` are those that the user wrote. A range means whole numbers to TAC, unless it has a
    /// point or some TAC program has a float.
    pub fn new(range: Option<NumberRange>, programs: &[&Program]) -> Self {
        let has_float =
            |program: &&Program| matches!(&program.ir, Ir::Tac(tac) if tac.has_float_literal());
        let untyped = match &range {
            None => Untyped::Anything,
            Some(range) if range.has_point() || programs.iter().any(has_float) => Untyped::Numbers,
            Some(_) => Untyped::WholeNumbers,
        };
        Self {
            range,
            untyped,
            ignores_overflow: false,
        }
    }

    /// The part in which TAC reads only whole numbers.
    pub fn of_whole_numbers(&self) -> Self {
        Self {
            untyped: Untyped::WholeNumbers,
            ..self.clone()
        }
    }

    pub fn range(&self) -> Option<&NumberRange> {
        self.range.as_ref()
    }

    pub fn untyped(&self) -> Untyped {
        self.untyped
    }

    /// The values that a read can give. Of TAC's `_read` these are only the integers, and text has none.
    pub fn values(&self, want: Want) -> Option<Values> {
        let all = Values::of(want)?;
        let Some(range) = &self.range else {
            return Some(all);
        };
        match all.within(range) {
            None if want != Want::Any || self.untyped == Untyped::WholeNumbers => Some(all),
            within => within,
        }
    }

    /// Whether the range has no number for a read, and so does not limit it: `--range 2..100` is not
    /// meant for a flag of one bit.
    pub fn is_exempt(&self, want: Want) -> bool {
        let (Some(range), Some(all)) = (&self.range, Values::of(want)) else {
            return false;
        };
        !self.has_other_words(want) && all.within(range).is_none()
    }

    /// Whether a read can be given more than the spellings of its [values](Self::values).
    pub fn has_other_words(&self, want: Want) -> bool {
        want == Want::Any && self.untyped != Untyped::WholeNumbers
    }

    /// One such word.
    pub fn other_word(&self) -> String {
        match &self.range {
            Some(range) => float_text(range.float_ends().1),
            None => "x".to_owned(),
        }
    }

    /// Whether the second read can tell two words apart that the first takes for the same value.
    pub fn tells_apart(&self, first: Want, second: Want) -> bool {
        use Want::*;
        let reads_alike = match (first, second) {
            // A read of an integer refuses all of TAC's other words alike.
            (Integer { .. } | Any, Integer { .. } | Any) => true,
            (Integer { .. } | Any, Fixed { .. }) => !self.has_other_words(first),
            (
                Fixed { fraction, .. },
                Fixed {
                    fraction: other, ..
                },
            ) => fraction == other,
            (Hex { .. }, Hex { .. }) => true,
            _ => first == second,
        };
        !reads_alike
    }

    /// Whether the second run would have been the same on every text that gives the first run the
    /// same values, in any spelling and layout, and whatever follows them.
    pub fn reads_alike(&self, first: &InputUse, second: &InputUse) -> bool {
        let is_alike = |pair: (&Read, &Read)| match pair {
            (Read::Word(ours, _), Read::Word(theirs, _)) => !self.tells_apart(*ours, *theirs),
            _ => false,
        };
        second.reads.len() <= first.reads.len()
            && first.reads.iter().zip(&second.reads).all(is_alike)
    }

    /// Why a text does not count, given what the first program did with it.
    pub fn exclusion(&self, text: &[u8], first: &InputUse) -> Option<Exclusion> {
        if !self.is_within_range(text, first) {
            Some(Exclusion::OutOfRange)
        } else if first.was_refused {
            Some(Exclusion::Refused)
        } else {
            None
        }
    }

    fn is_within_range(&self, text: &[u8], first: &InputUse) -> bool {
        let Some(range) = &self.range else {
            return true;
        };
        for read in &first.reads {
            if let Read::Word(want, word) = read
                && !self.is_allowed(range, *want, word)
            {
                return false;
            }
        }
        // A program that reads characters may make a number of any word.
        let text = String::from_utf8_lossy(text);
        !first.reads.contains(&Read::Characters)
            || !text.split_whitespace().any(|word| range.excludes(word))
    }

    fn is_allowed(&self, range: &NumberRange, want: Want, word: &str) -> bool {
        if want == Want::Any && !word.is_empty() {
            let Some(numeral) = Numeral::parse(word) else {
                return false;
            };
            if self.untyped == Untyped::WholeNumbers && !numeral.is_integer() {
                return false;
            }
        }
        matches!(want, Want::Hex { .. }) || !range.excludes(word) || self.is_exempt(want)
    }
}
