//! NA'VI/PL: a PL/0 with Na'vi keywords, nested procedures and 32-bit integers.

mod check;
mod interp;
mod syntax;

pub use check::{check_strict, lint};
pub use interp::load;
pub use syntax::ast::{self, Program};
pub use syntax::{comments, print};

use crate::source::Log;
pub use syntax::lexer::Token;

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let mut program = syntax::parse(text, log)?;
    check::resolve(&mut program, text, log);
    Some(program)
}
