//! NA'VI/PL: a PL/0 with Na'vi keywords, nested procedures and 32-bit integers.

pub mod ast;
mod check;
mod decode;
mod interp;
mod lexer;
mod lint;
mod print;
mod scan;
mod strict;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/navi/grammar.rs"
);

pub use ast::Program;
pub use decode::load;
pub use lint::lint;
pub use print::print;
pub use strict::strict;

use crate::source::{Log, Span, syntax};

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let mut program = Program::default();
    let tokens = scan::tokens(text, log);
    match grammar::ProgramParser::new().parse(text, log, &mut program, tokens) {
        Ok(()) => check::resolve(&mut program, text, log),
        Err(error) => {
            syntax::report(text, log, error, scan::advice);
            return None;
        }
    }
    Some(program)
}

pub fn comments(text: &str) -> Vec<Span> {
    syntax::comments::<lexer::Token>(text)
}

/// Runs `walk` on a stack that is large enough, however deeply statements nest.
pub fn with_stack<R>(walk: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(64 << 10, 1 << 20, walk)
}
