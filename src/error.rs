//! Why something that was asked for could not be done.

use std::fmt;
use std::sync::Arc;

use crate::source::render::{self, JsonDiagnostic};
use crate::source::{Diagnostic, Source, Span};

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
    /// This machine has no C compiler, or no simulator.
    NoTool {
        reason: String,
        cure: &'static str,
    },
    /// The C compiler or a simulator was stopped at a deadline.
    Late(String),
    Other(String),
}

impl Error {
    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self(Cause::Usage(message.into()))
    }

    pub(crate) fn late(tool: &str) -> Self {
        Self(Cause::Late(format!("{tool} did not finish in time")))
    }

    pub(crate) fn other(message: impl Into<String>) -> Self {
        Self(Cause::Other(message.into()))
    }

    /// The error as diagnostics. One that has no place in a source is put down to `file`.
    pub(crate) fn json(&self, file: &str) -> Vec<JsonDiagnostic> {
        let message = match &self.0 {
            Cause::Rejected(source, diagnostics) => {
                return diagnostics
                    .iter()
                    .map(|each| render::json(source, each))
                    .collect();
            }
            Cause::Usage(message) | Cause::Late(message) | Cause::Other(message) => message.clone(),
            Cause::NoTool { reason, cure } => format!("{reason}; {cure}"),
        };
        vec![render::json(
            &Source::new(file, ""),
            &Diagnostic::error(Span::NONE, message),
        )]
    }

    /// The text, with ANSI colours.
    pub(crate) fn styled(&self) -> String {
        match &self.0 {
            Cause::Rejected(source, diagnostics) => render::diagnostics(source, diagnostics),
            Cause::Usage(message) | Cause::Late(message) | Cause::Other(message) => {
                render::message(message)
            }
            Cause::NoTool { reason, cure } => render::message(&format!("{reason}; {cure}")),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        anstream::adapter::strip_str(self.styled().trim_end()).fmt(f)
    }
}

impl std::error::Error for Error {}
