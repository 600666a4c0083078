//! Collects a program while the parser runs: it numbers the labels, and reads the literals.

use rustc_hash::FxHashMap;

use super::ast::*;
use super::format::Format;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Log, Span, quote};

/// The place of a label that has been mentioned but not defined.
pub const UNDEFINED: usize = usize::MAX;

pub struct Builder<'s, 'l> {
    text: &'s str,
    log: &'l Log,
    pub program: Program,
    labels: FxHashMap<u64, LabelId>,
}

impl<'s, 'l> Builder<'s, 'l> {
    pub fn new(text: &'s str, log: &'l Log) -> Self {
        Self {
            text,
            log,
            program: Program::default(),
            labels: FxHashMap::default(),
        }
    }

    pub fn add(&mut self, op: Op, span: Span) {
        let gap = |last: &Instr| &self.text[last.span.end as usize..span.start as usize];
        let starts_line = self
            .program
            .code
            .last()
            .is_none_or(|last| gap(last).contains('\n'));
        self.program.code.push(Instr {
            op,
            span,
            starts_line,
        });
    }

    pub fn label(&mut self, word: Word) -> LabelId {
        let number = word.text[1..].parse().unwrap_or_else(|_| {
            self.log
                .error(word.span, "the number of this label is too large");
            u64::MAX
        });
        *self.labels.entry(number).or_insert_with(|| {
            self.program.labels.push(Label {
                number,
                at: UNDEFINED,
                span: word.span,
            })
        })
    }

    pub fn define_label(&mut self, word: Word) {
        let id = self.label(word);
        let label = &mut self.program.labels[id];
        if label.at != UNDEFINED {
            self.log
                .repeated(word.span, "the label", word.text, label.span);
            return;
        }
        label.at = self.program.code.len();
        label.span = word.span;
    }

    pub fn number(&self, word: Word) -> i64 {
        word.text.parse().unwrap_or_else(|_| {
            self.log
                .error(word.span, "this number does not fit in 64 bits");
            0
        })
    }

    pub fn count(&self, word: Word) -> u32 {
        word.text.parse().unwrap_or_else(|_| {
            self.log
                .error(word.span, format!("a count runs from 0 to {}", u32::MAX));
            0
        })
    }

    pub fn character(&self, word: Word) -> u8 {
        let written = &word.text[1..word.text.len() - 1];
        // A byte beyond ASCII has been decoded with the rest of the file, and is encoded again here.
        let (bytes, _, is_unmappable) = encoding_rs::WINDOWS_1252.encode(written);
        match bytes[..] {
            [] => 0,
            [b'\\', b'n'] => b'\n',
            [b'\\', b't'] => b'\t',
            // A no-break space, which editors put in place of a space.
            [0xA0] => b' ',
            [byte] | [b'\\', byte @ (b'\'' | b'"' | b'\\')] if !is_unmappable => byte,
            _ => {
                let error =
                    Diagnostic::error(word.span, format!("{} is not one byte", quote(word.text)));
                self.log
                    .add(error.help(r"the escapes are `\n`, `\t` and `\'`"));
                0
            }
        }
    }

    pub fn string(&mut self, written: &str) -> TextId {
        self.program.texts.push(Text(written.to_owned()))
    }

    pub fn format(&mut self, word: Word, kind: Kind) -> Style {
        match Format::parse(Text(word.text.to_owned()), kind) {
            Ok(format) => Style::Formatted(self.program.formats.push(format)),
            Err(message) => {
                self.log.error(word.span, message);
                Style::Bare
            }
        }
    }
}
