//! The memory of NAS, with one load and one store. Instructions, calls, returns and the copying of
//! frames all go through those two, which check each access and pay for it.
//!
//! Induction follows a recursive procedure once, and that run stands for every depth. For that run the
//! callers' frames are hidden, and the procedure's own frame is moved to [`FRAME`]:
//!
//! ```text
//! real memory    | globals | callers' frames | own frame | left by earlier calls ...
//! as it is seen  | globals |     hidden      ...     | own frame | unknown ...
//!                0         globals_end               FRAME
//! ```
//!
//! So a cell has a [`Tag`] beside its value, which says how far that value is the real one. A step that
//! would rely on more is blocked, and there is no proof.

use std::collections::BTreeMap;
use std::ops::RangeBounds;
use std::rc::Rc;

use super::super::{Merge, REACHES_CALLER};
use crate::budget::Budget;
use crate::prove::Obstacle;
use crate::prove::term::{Term, Terms};

pub const FRAME: i64 = super::CELLS / 2;
const WORK_OF_AN_ACCESS: u64 = 1;

/// What a cell or a register holds.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Word {
    pub value: Term,
    pub tag: Tag,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Tag {
    /// The value is the real one.
    #[default]
    Known,
    /// An address in the moved frame. The real frame lies elsewhere, so only differences of such values are known.
    Address,
    /// A link of the call that made the moved frame. It leads to a hidden caller, so no step may touch it.
    Link,
    /// The value means nothing. It can be copied, but not used.
    Unknown,
}

#[derive(Clone, PartialEq)]
pub struct Memory {
    words: Rc<BTreeMap<i64, Word>>,
    /// A cell that has not been set holds 0 below this address. From it on, a call that the proof has
    /// passed over may have left anything there.
    known_end: i64,
    /// Where the globals end, if the callers are hidden.
    globals_end: Option<i64>,
}

impl Word {
    pub const UNKNOWN: Self = Self::tagged(Term::ZERO, Tag::Unknown);
    pub const LINK: Self = Self::tagged(Term::ZERO, Tag::Link);

    pub const fn tagged(value: Term, tag: Tag) -> Self {
        Self { value, tag }
    }

    pub fn known(value: impl Into<Term>) -> Self {
        Self::tagged(value.into(), Tag::Known)
    }

    /// The value, for a step that needs the real one.
    pub fn real(self) -> Result<Term, Obstacle> {
        if self.tag != Tag::Known {
            return Err(REACHES_CALLER);
        }
        Ok(self.value)
    }

    /// An address in one moved frame means nothing beside another.
    pub fn for_another_frame(self) -> Self {
        if self.tag == Tag::Known {
            self
        } else {
            Self::UNKNOWN
        }
    }
}

impl Merge for Word {
    fn can_merge(&self, _: &Self) -> bool {
        true
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        if self.tag == other.tag {
            self.value.merge(terms, condition, &other.value);
        } else {
            *self = Self::UNKNOWN;
        }
    }
}

impl Default for Memory {
    fn default() -> Self {
        Self {
            words: Rc::default(),
            known_end: i64::MAX,
            globals_end: None,
        }
    }
}

impl Memory {
    /// `tag` is that of the address.
    pub fn load(&self, address: i64, tag: Tag, budget: &Budget) -> Result<Word, Obstacle> {
        budget.spend(WORK_OF_AN_ACCESS)?;
        let word = self.word(address);
        if !self.is_in_sight(address, tag) || word.tag == Tag::Link {
            return Err(REACHES_CALLER);
        }
        Ok(word)
    }

    /// A step may write just where it may read.
    pub fn store(
        &mut self,
        address: i64,
        tag: Tag,
        word: Word,
        budget: &Budget,
    ) -> Result<(), Obstacle> {
        if self.load(address, tag, budget)? != word {
            Rc::make_mut(&mut self.words).insert(address, word);
        }
        Ok(())
    }

    fn is_in_sight(&self, address: i64, tag: Tag) -> bool {
        match (tag, self.globals_end) {
            (Tag::Known, None) => true,
            (Tag::Known, Some(globals_end)) => address < globals_end,
            (Tag::Address, Some(_)) => address >= FRAME,
            (Tag::Address, None) | (Tag::Link | Tag::Unknown, _) => false,
        }
    }

    fn word(&self, address: i64) -> Word {
        let set = self.words.get(&address).copied();
        set.unwrap_or(self.unset_word(address))
    }

    fn unset_word(&self, address: i64) -> Word {
        if address < self.known_end {
            Word::default()
        } else {
            Word::UNKNOWN
        }
    }

    /// The cells in a range that have been set.
    pub fn addresses(&self, range: impl RangeBounds<i64>) -> Vec<i64> {
        self.words
            .range(range)
            .map(|(&address, _)| address)
            .collect()
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn globals_end(&self) -> Option<i64> {
        self.globals_end
    }

    /// The tag of the addresses in the current frame.
    pub fn frame_tag(&self) -> Tag {
        if self.globals_end.is_some() {
            Tag::Address
        } else {
            Tag::Known
        }
    }

    /// An empty memory for a callee, with all but these globals hidden.
    pub fn for_callee(&self, globals_end: i64) -> Self {
        Self {
            words: Rc::default(),
            known_end: self.known_end.min(globals_end),
            globals_end: Some(globals_end),
        }
    }

    /// From now on, the cells that have not been set are as unknown as they are to a callee.
    pub fn pass_over(&mut self, callee: &Self) {
        self.known_end = callee.known_end;
    }

    /// Takes out the values, and leaves the tags. Once a call has been passed over, it forgets what lies
    /// above the stack too, which makes more sites the same.
    pub fn take_values(&mut self, sp: i64) -> BTreeMap<i64, Term> {
        let end = sp.max(self.known_end);
        let mut values = BTreeMap::new();
        let mut tags = BTreeMap::new();
        for (&address, word) in &*self.words {
            if address < end || word.tag == Tag::Link {
                values.insert(address, word.value);
                if word.tag != self.unset_word(address).tag {
                    tags.insert(address, Word::tagged(Term::ZERO, word.tag));
                }
            }
        }
        self.words = Rc::new(tags);
        values
    }

    /// Puts one of those values back.
    pub fn put_value(&mut self, address: i64, value: Term) {
        let word = Word::tagged(value, self.word(address).tag);
        Rc::make_mut(&mut self.words).insert(address, word);
    }
}

impl Merge for Memory {
    fn can_merge(&self, other: &Self) -> bool {
        self.known_end == other.known_end && self.globals_end == other.globals_end
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        if Rc::ptr_eq(&self.words, &other.words) {
            return;
        }
        let mut addresses = other.addresses(..);
        addresses.retain(|address| !self.words.contains_key(address));
        for address in [self.addresses(..), addresses].concat() {
            let mut word = self.word(address);
            word.merge(terms, condition, &other.word(address));
            Rc::make_mut(&mut self.words).insert(address, word);
        }
    }
}
