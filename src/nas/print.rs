//! Prints a program with its labels in the margin and several instructions to a line.

use std::fmt::{self, Display, Write};

use super::ast::*;
use crate::source::{Listing, Span};

const MARGIN: usize = 6;

pub fn print(program: &Program) -> Listing {
    let mut labels: Vec<&Label> = program.labels.iter().collect();
    labels.sort_by_key(|label| (label.at, label.span, label.number));
    let mut labels = labels.into_iter().peekable();
    let mut notes = program.notes.iter().peekable();
    let mut out = Listing::default();
    let mut line = String::new();
    let mut at = 0;
    while at < program.code.len() {
        let origin = program.code[at].span;
        if notes.peek().is_some_and(|note| note.at == at) {
            out.gap();
        }
        while let Some(note) = notes.next_if(|note| note.at == at) {
            out.line(
                labels.peek().filter(|label| label.at == at).map_or(origin, |label| label.span),
                format_args!("// {}", note.text),
            );
        }
        line.clear();
        while let Some(label) = labels.next_if(|label| label.at == at) {
            if labels.peek().is_some_and(|next| next.at == at) {
                out.line(label.span, format_args!("{label}:"));
            } else {
                line = format!("{label}: ");
            }
        }
        line.extend(std::iter::repeat_n(' ', MARGIN.saturating_sub(line.len())));
        loop {
            let op = program.code[at].op;
            let _ = write!(line, "{}", Shown(program, op));
            at += 1;
            let is_free = labels.peek().is_none_or(|label| label.at != at)
                && notes.peek().is_none_or(|note| note.at != at);
            // A trap marker is a comment, so nothing can follow it on its line.
            if !is_free
                || matches!(op, Op::End(Some(_)))
                || program.code.get(at).is_none_or(|next| next.starts_line)
            {
                break;
            }
            line.push_str("; ");
        }
        let last = program.code[at - 1].span;
        let whole = origin.is_source() && last.is_source() && origin.start <= last.start;
        out.line(
            if whole { Span { end: origin.end.max(last.end), ..origin } } else { origin },
            &line,
        );
    }
    labels.for_each(|label| out.line(label.span, format_args!("{label}:")));
    out
}

pub struct Shown<'p>(pub &'p Program, pub Op);

impl Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Shown(program, op) = *self;
        f.write_str(op.mnemonic())?;
        match op {
            Op::PushNumber(value) => write!(f, " {value}"),
            Op::PushChar(0) => f.write_str(" ''"),
            Op::PushChar(b'\n') => f.write_str(r" '\n'"),
            Op::PushChar(b'\t') => f.write_str(r" '\t'"),
            Op::PushChar(b'\'') => f.write_str(r" '\''"),
            Op::PushChar(byte) => write!(f, " '{}'", encoding_rs::WINDOWS_1252.decode(&[byte]).0),
            Op::PushText(text) => write!(f, " \"{}\"", program.texts[text].0),
            Op::Push(place) | Op::Pop(place) => write!(f, " {place}"),
            Op::Jump(label) | Op::JumpIf(_, label) | Op::Call(label, None) => {
                write!(f, " {}", program.labels[label])
            }
            Op::Call(label, Some(count)) => write!(f, " {}, {count}", program.labels[label]),
            Op::Var { params, locals } => write!(f, " {params}, {locals}"),
            Op::End(Some(kind)) => write!(f, " //! trap {}", kind.name()),
            Op::Put(_, Style::Formatted(format)) => {
                write!(f, " \"{}\"", program.formats[format].written.0)
            }
            _ => Ok(()),
        }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Register(register) => f.write_str(register.name()),
            Self::Cell(base, offset) => write!(f, "{}[{offset}]", base.name()),
            Self::Indexed(base, index) => write!(f, "{}[{}]", base.name(), index.name()),
        }
    }
}
