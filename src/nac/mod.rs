//! NAC: typed N-address code for modelling hardware bit for bit.

pub mod check;
pub mod interp;
pub mod state;
pub mod syntax;

pub use check::{check_strict, lint};
pub use interp::load;
pub use syntax::ast::{self, Program};
pub use syntax::{comments, print};

use crate::source::{Log, Severity};

/// Parses and checks a program. Any error in `log` makes the result unfit to run.
///
/// A mnemonic that names no instruction or procedure is reported with the severity `unknown`:
/// such a program can be printed, but not run or lowered.
pub fn parse(text: &str, log: &Log, unknown: Severity) -> Option<Program> {
    let items = syntax::parse(text, log)?;
    Some(check::resolve(items, log, unknown))
}
