//! TAC: three-address code with global names, a parameter stack and types that belong to values.

pub mod ast;
mod check;
mod debug;
mod decode;
mod fast;
mod interp;
mod lexer;
mod lint;
mod print;
mod slots;
mod strict;
mod value;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/tac/grammar.rs"
);

pub use ast::Program;
pub use debug::debug;
pub use decode::load;
pub use lexer::is_keyword;
pub use lint::lint;
pub use print::print;
pub use strict::{strict, without_leading_zeros};

use crate::source::{Log, Span, syntax};

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let mut resolver = check::Resolver::new(log);
    match grammar::ProgramParser::new().parse(text, log, &mut resolver, lexer::tokens(text, log)) {
        Ok(()) => Some(resolver.finish()),
        Err(error) => {
            syntax::report(text, log, error, lexer::advice);
            None
        }
    }
}

pub fn comments(text: &str) -> Vec<Span> {
    syntax::comments::<lexer::Token>(text)
}
