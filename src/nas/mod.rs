//! NAS: the assembly language of a stack machine with 64-bit cells, in its two dialects.

pub mod ast;
mod check;
mod fast;
pub mod format;
mod fuse;
mod interp;
mod lexer;
mod lint;
mod print;
mod strict;
mod view;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/nas/grammar.rs"
);

pub use ast::{Dialect, Program};
pub use interp::load;
pub use lexer::comments;
pub use lint::lint;
pub use print::print;
pub use strict::strict;

use crate::source::{Log, syntax};

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let mut resolver = check::Resolver::new(text, log);
    match grammar::ProgramParser::new().parse(text, log, &mut resolver, lexer::tokens(text, log)) {
        Ok(()) => Some(resolver.finish()),
        Err(error) => {
            syntax::report(text, log, error, lexer::advice);
            None
        }
    }
}
