//! Why something that was asked for could not be done.

use std::fmt;
use std::sync::Arc;

use crate::source::{Diagnostic, Source, render};

/// A rejected program, an impossible route, or a failure of the C compiler.
///
/// It displays as irx prints it, with the lines of source that are at fault.
#[derive(Debug)]
pub struct Error(pub(crate) Cause);

#[derive(Debug)]
pub(crate) enum Cause {
    Rejected(Arc<Source>, Vec<Diagnostic>),
    /// The request itself makes no sense.
    Usage(String),
    /// There is no C compiler of this name.
    NoCompiler(String),
    Other(String),
}

impl Error {
    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self(Cause::Usage(message.into()))
    }

    pub(crate) fn other(message: impl Into<String>) -> Self {
        Self(Cause::Other(message.into()))
    }

    /// The text, with ANSI colours.
    pub(crate) fn styled(&self) -> String {
        match &self.0 {
            Cause::Rejected(source, diagnostics) => render::diagnostics(source, diagnostics),
            Cause::Usage(message) | Cause::Other(message) => render::message(message),
            Cause::NoCompiler(name) => {
                render::message(&format!("there is no C compiler `{name}`; install one, or set CC"))
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        anstream::adapter::strip_str(self.styled().trim_end()).fmt(f)
    }
}

impl std::error::Error for Error {}
