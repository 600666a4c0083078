//! TAC: three-address code with global names, a parameter stack and types that belong to values.

mod check;
mod interp;
mod syntax;

pub use check::{check_strict, lint, types_of_names, without_leading_zeros};
pub use interp::{debug, load};
pub use syntax::ast::{self, Program};
pub use syntax::lexer::{Token, is_keyword};
pub use syntax::{comments, print};

use crate::source::Log;

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
pub fn parse(text: &str, log: &Log) -> Option<Program> {
    let parsed = syntax::parse(text, log)?;
    Some(check::check(parsed, log))
}
