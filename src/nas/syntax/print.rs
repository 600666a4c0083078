//! Prints a program with its labels in the margin and several instructions to a line.

use std::fmt::{self, Display};

use super::ast::*;
use super::explain::Explainer;
use super::headings;
use crate::source::{Listing, SUPPORT_DIVIDER, Span};

const MARGIN: usize = 6;
/// The width of the code before the comment that explains it.
const CODE_WIDTH: usize = 60;

pub fn print(program: &Program) -> Listing {
    let mut labels: Vec<&Label> = program.labels.iter().collect();
    labels.sort_by_key(|label| (label.at, label.span, label.number));
    let mut labels = &labels[..];
    let mut headings = if program.is_lowered {
        &program.headings[..]
    } else {
        &[]
    };
    let first_support = headings.iter().find(|heading| heading.job.is_some());
    let mut explainer = Explainer::new(program);
    let mut out = Listing::default();
    let mut at = 0;
    while at < program.code.len() {
        let own_labels = take_while(&mut labels, |label| label.at == at);
        let origin = own_labels
            .first()
            .map_or(program.code[at].span, |label| label.span);
        for heading in take_while(&mut headings, |heading| heading.at == at) {
            if first_support.is_some_and(|first| first.at == at) {
                out.gap();
                out.line(Span::RUNTIME, format_args!("// {SUPPORT_DIVIDER}"));
            }
            out.gap();
            for line in headings::lines(heading) {
                out.line(origin, format_args!("// {line}"));
            }
            explainer.enter(heading);
        }
        // Only the last label shares its line with the code.
        let mut margin = String::new();
        if let Some((last, earlier)) = own_labels.split_last() {
            print_labels(&mut out, earlier);
            margin = format!("{last}: ");
        }
        let next_label = labels.first().map_or(program.code.len(), |label| label.at);
        let next_heading = headings
            .first()
            .map_or(program.code.len(), |heading| heading.at);
        let line = first_line(&program.code[at..next_label.min(next_heading)]);
        let code = format!("{margin:MARGIN$}{}", Line(program, line));
        if program.is_lowered && !is_trap(line) {
            let comment = explainer.explain(line);
            out.line(
                span_of(line),
                format_args!("{code:CODE_WIDTH$}  // {comment}"),
            );
        } else {
            out.line(span_of(line), code);
        }
        at += line.len();
    }
    print_labels(&mut out, labels);
    out
}

/// Such a line ends in a comment already, which is its marker.
fn is_trap(line: &[Instr]) -> bool {
    line.last()
        .is_some_and(|last| matches!(last.op, Op::End(Some(_))))
}

fn take_while<'a, T>(items: &mut &'a [T], wanted: impl Fn(&T) -> bool) -> &'a [T] {
    let (taken, rest) = items.split_at(items.iter().take_while(|item| wanted(item)).count());
    *items = rest;
    taken
}

fn print_labels(out: &mut Listing, labels: &[&Label]) {
    for label in labels {
        out.line(label.span, format_args!("{label}:"));
    }
}

/// The instructions that share a line with the first.
fn first_line(code: &[Instr]) -> &[Instr] {
    // A trap marker is a comment, so nothing can follow it on its line.
    let goes_on =
        |last: &Instr, next: &Instr| !next.starts_line && !matches!(last.op, Op::End(Some(_)));
    code.chunk_by(goes_on)
        .next()
        .expect("there is an instruction to print")
}

fn span_of(line: &[Instr]) -> Span {
    let first = line[0].span;
    let last = line[line.len() - 1].span;
    if first.is_source() && last.is_source() && first.start <= last.start {
        return Span {
            start: first.start,
            end: first.end.max(last.end),
        };
    }
    first
}

struct Line<'p>(&'p Program, &'p [Instr]);

impl Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (place, instr) in self.1.iter().enumerate() {
            if place > 0 {
                f.write_str("; ")?;
            }
            Shown(self.0, instr.op).fmt(f)?;
        }
        Ok(())
    }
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
