//! NAC: typed N-address code for modelling hardware bit for bit.

pub mod ast;
mod check;
mod decode;
pub mod eval;
pub mod float;
mod general;
mod interp;
mod lexer;
mod lint;
pub mod names;
pub mod number;
mod op;
mod print;
mod resolve;
mod root;
mod select;
mod strict;
mod syntax;
mod types;
mod typing;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/nac/grammar.rs"
);

pub use ast::Program;
pub use decode::load;
pub use lint::lint;
pub use print::print;
pub use strict::strict;

use crate::source::{self, Log, Severity, Span};

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
///
/// A mnemonic that names no instruction or procedure is reported with the severity `unknown`:
/// such a program can be printed, but not run or lowered.
pub fn parse(text: &str, log: &Log, unknown: Severity) -> Option<Program> {
    warn_of_constant_lines(text, log);
    let tokens = source::syntax::tokens(text, log).map(Ok);
    match grammar::ProgramParser::new().parse(text, log, tokens) {
        Ok(items) => Some(resolve::resolve(items, log, unknown)),
        Err(error) => {
            source::syntax::report(text, log, error, lexer::advice);
            None
        }
    }
}

fn warn_of_constant_lines(text: &str, log: &Log) {
    if !text.contains("constant") {
        return;
    }
    for span in comments(text) {
        if text[span.range()].starts_with("constant") {
            log.warning(span, "NAC no longer declares constants, so this line is ignored");
        }
    }
}

pub fn comments(text: &str) -> Vec<Span> {
    source::syntax::comments::<lexer::Token>(text)
}
