//! What the grammar cannot check: labels, calls, likely mistakes, and the limits of nas and nas2.

mod cells;
mod lint;
mod routines;
mod stack_size;
mod strict;

pub use lint::lint;
pub use strict::check_strict;

use crate::nas::ast::*;
use crate::nas::syntax::build::UNDEFINED;
use crate::source::{Diagnostic, Log, Span};

/// Also finds the program's dialect.
pub fn check(program: &mut Program, text: &str, log: &Log) {
    check_labels(program, text, log);
    if program.code.is_empty() && !log.has_errors() {
        log.warning(Span::new(0, 0), "this program has no instructions");
    }
    program.dialect = check_calls(program, log);
}

fn check_labels(program: &Program, text: &str, log: &Log) {
    let written = |label: &Label| &text[label.span.range()];
    for label in &program.labels {
        if label.at == UNDEFINED {
            let defined = program.labels.iter().filter(|other| other.at != UNDEFINED);
            log.unknown(label.span, "label", written(label), defined.map(written));
        }
    }
}

/// The first call or `var` chooses the dialect, and all the others must keep to it.
fn check_calls(program: &Program, log: &Log) -> Dialect {
    let mut choice: Option<(Dialect, Span)> = None;
    for &Instr { op, span, .. } in &program.code {
        let dialect = match op {
            Op::Call(_, Some(_)) => Dialect::Nas,
            Op::Call(_, None) | Op::Var { .. } => Dialect::Nas2,
            _ => continue,
        };
        let (chosen, chosen_at) = *choice.get_or_insert((dialect, span));
        if chosen != dialect {
            let error = Diagnostic::error(span, "this program mixes the two dialects of NAS")
                .related(chosen_at, "the other dialect")
                .help("use either `call L, N`, or `call L` with `var`");
            log.add(error);
        } else if let Op::Call(label, None) = op
            && program.target(label) != UNDEFINED
            && program.frame(label).is_none()
        {
            let label = &program.labels[label];
            let error = Diagnostic::error(span, format!("this call needs `var P, K` at {label}"));
            log.add(error.related(label.span, "no `var` follows this label"));
        }
    }
    choice.map_or(Dialect::default(), |(dialect, _)| dialect)
}
