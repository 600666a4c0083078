//! Reads literals and numbers labels while the parser runs, then checks labels and calls.

use rustc_hash::FxHashMap;

use super::ast::*;
use super::format::Format;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Log, Span, quote};

const UNDEFINED: usize = usize::MAX;

pub struct Resolver<'s, 'l> {
    text: &'s str,
    log: &'l Log,
    program: Program,
    labels: FxHashMap<u64, LabelId>,
}

impl<'s, 'l> Resolver<'s, 'l> {
    pub fn new(text: &'s str, log: &'l Log) -> Self {
        Self { text, log, program: Program::default(), labels: FxHashMap::default() }
    }

    pub fn add(&mut self, op: Op, span: Span) {
        let gap = |last: &Instr| &self.text[last.span.end as usize..span.start as usize];
        let starts_line = self.program.code.last().is_none_or(|last| gap(last).contains('\n'));
        self.program.code.push(Instr { op, span, starts_line });
    }

    pub fn label(&mut self, word: Word) -> LabelId {
        let number = word.text[1..].parse().unwrap_or_else(|_| {
            self.log.error(word.span, "the number of this label is too large");
            u64::MAX
        });
        *self.labels.entry(number).or_insert_with(|| {
            self.program.labels.push(Label { number, at: UNDEFINED, span: word.span });
            LabelId::new(self.program.labels.len() - 1)
        })
    }

    pub fn define_label(&mut self, word: Word) {
        let id = self.label(word);
        let label = &mut self.program.labels[id];
        if label.at != UNDEFINED {
            return self.log.repeated(word.span, "the label", word.text, label.span);
        }
        (label.at, label.span) = (self.program.code.len(), word.span);
    }

    pub fn number(&self, word: Word) -> i64 {
        word.text.parse().unwrap_or_else(|_| {
            self.log.error(word.span, "this number does not fit in 64 bits");
            0
        })
    }

    pub fn count(&self, word: Word) -> u32 {
        word.text.parse().unwrap_or_else(|_| {
            self.log.error(word.span, format!("a count runs from 0 to {}", u32::MAX));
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
                self.log.add(error.help(r"the escapes are `\n`, `\t` and `\'`"));
                0
            }
        }
    }

    pub fn string(&mut self, written: &str) -> TextId {
        self.program.texts.push(Text(written.to_owned()));
        TextId::new(self.program.texts.len() - 1)
    }

    pub fn format(&mut self, word: Word, kind: Kind) -> Style {
        match Format::parse(Text(word.text.to_owned()), kind) {
            Ok(format) => {
                self.program.formats.push(format);
                Style::Formatted(FormatId::new(self.program.formats.len() - 1))
            }
            Err(message) => {
                self.log.error(word.span, message);
                Style::Bare
            }
        }
    }

    pub fn finish(mut self) -> Program {
        let (program, log) = (&self.program, self.log);
        let (defined, missing): (Vec<&Label>, Vec<&Label>) =
            program.labels.iter().partition(|label| label.at != UNDEFINED);
        for label in missing {
            let known = defined.iter().map(|other| &self.text[other.span.range()]);
            log.unknown(label.span, "label", &self.text[label.span.range()], known);
        }
        if program.code.is_empty() && !log.has_errors() {
            log.warning(Span::new(0, 0), "this program has no instructions");
        }
        let mut first: Option<(Dialect, Span)> = None;
        for &Instr { op, span, .. } in &program.code {
            let dialect = match op {
                Op::Call(_, Some(_)) => Dialect::Nas,
                Op::Call(_, None) | Op::Var { .. } => Dialect::Nas2,
                _ => continue,
            };
            let (chosen, by) = *first.get_or_insert((dialect, span));
            if chosen != dialect {
                let error = Diagnostic::error(span, "this program mixes the two dialects of NAS");
                log.add(
                    error
                        .related(by, "the other dialect")
                        .help("use either `call L, N`, or `call L` with `var`"),
                );
            } else if let Op::Call(label, None) = op
                && program.target(label) != UNDEFINED
                && program.frame(label).is_none()
            {
                let error = Diagnostic::error(
                    span,
                    format!("this call needs `var P, K` at {}", program.labels[label]),
                );
                log.add(error.related(program.labels[label].span, "no `var` follows this label"));
            }
        }
        self.program.dialect = first.map(|(dialect, _)| dialect).unwrap_or_default();
        self.program
    }
}
