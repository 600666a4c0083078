//! What the grammar cannot check: names, labels, likely mistakes, and the faults of TACi.

mod calls;
mod lint;
mod names;
mod strict;
mod types;
mod unset;

pub use lint::lint;
pub use strict::{check_strict, without_leading_zeros};
pub use types::types_of_names;

use crate::source::{Log, Span};
use crate::tac::Program;
use crate::tac::syntax::build::Parsed;

pub fn check(parsed: Parsed, log: &Log) -> Program {
    names::check_labels(&parsed, log);
    names::check_arrays(&parsed, log);
    let mut program = parsed.program;
    types::warn_of_unlike_comparisons(&program, log);
    match program.labels.position(|label| label.text == "main") {
        Some(main) => program.main = main,
        // The line with the error may well have been that label.
        None if log.has_errors() => {}
        None => log.error(
            Span::new(0, 0),
            "the program has no `main:` label to start at",
        ),
    }
    program
}
