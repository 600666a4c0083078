//! NAS: the assembly language of a stack machine with 64-bit cells, in its two dialects.

mod check;
mod interp;
pub mod syntax;

pub use check::{check_strict, lint};
pub use interp::load;
pub use syntax::ast::{self, Dialect, Program};
pub use syntax::lexer::comments;
pub use syntax::print;

use crate::source::Log;

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let mut program = syntax::parse(text, log)?;
    check::check(&mut program, text, log);
    Some(program)
}
