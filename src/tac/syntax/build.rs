//! Collects a program while the parser runs: it numbers names and labels, and reads the literals.

use rustc_hash::FxHashMap;

use super::ast::*;
use crate::base::ids::IndexVec;
use crate::base::limits;
use crate::source::syntax::{Word, signed_i32};
use crate::source::{Log, Span};

/// The place of a label that has been mentioned but not defined.
pub const UNDEFINED: usize = usize::MAX;

/// A program, and what the checker needs to know of how it was written.
#[derive(Default)]
pub struct Parsed {
    pub program: Program,
    pub first_uses: IndexVec<NameId, FirstUses>,
    pub first_mentions: IndexVec<LabelId, Span>,
}

/// Whether either use is a mistake shows only at the end, since `.data` may come after it.
#[derive(Default)]
pub struct FirstUses {
    pub as_scalar: Option<Span>,
    pub as_array: Option<Span>,
}

pub struct Builder<'s, 'l> {
    pub parsed: Parsed,
    log: &'l Log,
    names: FxHashMap<&'s str, NameId>,
    labels: FxHashMap<&'s str, LabelId>,
    /// Cells in the arrays so far.
    cells: usize,
}

impl<'s, 'l> Builder<'s, 'l> {
    pub fn new(log: &'l Log) -> Self {
        Self {
            parsed: Parsed::default(),
            log,
            names: FxHashMap::default(),
            labels: FxHashMap::default(),
            cells: 0,
        }
    }

    pub fn add(&mut self, op: Op, span: Span) {
        self.parsed.program.code.push(Instr { op, span });
    }

    pub fn name(&mut self, word: Word<'s>) -> NameId {
        *self.names.entry(word.text).or_insert_with(|| {
            self.parsed.first_uses.push(FirstUses::default());
            self.parsed.program.names.push(Name {
                text: word.text.into(),
                span: word.span,
                length: None,
            })
        })
    }

    pub fn scalar(&mut self, word: Word<'s>) -> NameId {
        let id = self.name(word);
        self.parsed.first_uses[id]
            .as_scalar
            .get_or_insert(word.span);
        id
    }

    pub fn array(&mut self, word: Word<'s>) -> NameId {
        let id = self.name(word);
        self.parsed.first_uses[id].as_array.get_or_insert(word.span);
        id
    }

    pub fn declare_array(&mut self, word: Word<'s>, digits: Word) -> Op {
        let id = self.name(word);
        let mut length = digits.text.parse().unwrap_or(usize::MAX);
        if length > limits::CELLS - self.cells {
            let message = format!(
                "this array is too large: the limit is {} cells in all",
                limits::CELLS
            );
            self.log.error(digits.span, message);
            length = 0;
        }
        self.cells += length;
        let name = &mut self.parsed.program.names[id];
        if name.length.is_some() {
            self.log
                .repeated(word.span, "the array", word.text, name.span);
        }
        name.length = Some(length as u32);
        name.span = word.span;
        Op::Data(id)
    }

    pub fn label(&mut self, word: Word<'s>) -> LabelId {
        *self.labels.entry(word.text).or_insert_with(|| {
            self.parsed.first_mentions.push(word.span);
            self.parsed.program.labels.push(Label {
                text: word.text.into(),
                at: UNDEFINED,
            })
        })
    }

    pub fn define_label(&mut self, word: Word<'s>) {
        let id = self.label(word);
        let program = &mut self.parsed.program;
        if program.labels[id].at != UNDEFINED {
            let first = program.code[program.labels[id].at].span;
            self.log.repeated(word.span, "the label", word.text, first);
            return;
        }
        if Library::named(word.text).is_some() {
            self.log.error(
                word.span,
                format!("`{}` is a library routine and cannot be a label", word.text),
            );
        }
        program.labels[id].at = program.code.len();
        self.add(Op::Label(id), word.span);
    }

    pub fn callee(&mut self, word: Word<'s>) -> Callee {
        match Library::named(word.text) {
            Some(routine) => Callee::Library(routine),
            None => Callee::Label(self.label(word)),
        }
    }

    pub fn integer(&self, digits: Word, negative: bool) -> i32 {
        signed_i32(digits.text, negative).unwrap_or_else(|| {
            self.log
                .error(digits.span, "this integer does not fit in 32 bits");
            0
        })
    }

    pub fn count(&self, digits: Word) -> u32 {
        self.integer(digits, false) as u32
    }

    pub fn float(&self, digits: Word, negative: bool) -> f64 {
        let size: f64 = digits
            .text
            .parse()
            .expect("the lexer takes only well-formed floats");
        if size.is_infinite() {
            self.log
                .error(digits.span, "this number is too large for a float");
        }
        if negative { -size } else { size }
    }
}
