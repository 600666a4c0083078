//! Errors and warnings as values, and the log that collects them.

use std::cell::{Cell, RefCell};

use super::Span;
use crate::base::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub span: Span,
    /// A second place that explains the first.
    pub related: Option<(Span, String)>,
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            message: message.into(),
            span,
            related: None,
            help: None,
        }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(span, message)
        }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self {
            help: Some(help.into()),
            ..self
        }
    }

    /// Adds "did you mean", if there is a guess.
    pub fn suggest(self, guess: Option<&str>) -> Self {
        match guess {
            Some(guess) => self.help(format!("did you mean {}?", quote(guess))),
            None => self,
        }
    }

    pub fn related(self, span: Span, label: impl Into<String>) -> Self {
        Self {
            related: Some((span, label.into())),
            ..self
        }
    }
}

/// Collects diagnostics up to a limit. It is shared by a lexer and its parser, hence the cells.
#[derive(Debug, Default)]
pub struct Log {
    entries: RefCell<Vec<Diagnostic>>,
    errors: Cell<usize>,
    warnings: Cell<usize>,
    is_closed: Cell<bool>,
}

impl Log {
    pub fn add(&self, diagnostic: Diagnostic) {
        let seen = match diagnostic.severity {
            Severity::Error => &self.errors,
            Severity::Warning => &self.warnings,
        };
        if seen.get() < limits::DIAGNOSTICS && !self.is_closed.get() {
            seen.set(seen.get() + 1);
            self.entries.borrow_mut().push(diagnostic);
        }
    }

    pub fn error(&self, span: Span, message: impl Into<String>) {
        self.add(Diagnostic::error(span, message));
    }

    pub fn warning(&self, span: Span, message: impl Into<String>) {
        self.add(Diagnostic::warning(span, message));
    }

    /// Reports a name that means nothing, and suggests the likeliest of `known`.
    pub fn unknown<'a>(
        &self,
        span: Span,
        what: &str,
        name: &str,
        known: impl Iterator<Item = &'a str>,
    ) {
        if self.is_full() {
            return;
        }
        let error = Diagnostic::error(span, format!("there is no {what} named {}", quote(name)));
        self.add(error.suggest(closest(name, known)));
    }

    /// Reports a second definition of a name.
    pub fn repeated(&self, span: Span, what: &str, name: &str, first: Span) {
        let message = format!("{what} {} is defined twice", quote(name));
        self.add(Diagnostic::error(span, message).related(first, "first defined here"));
    }

    pub fn has_errors(&self) -> bool {
        self.errors.get() > 0
    }

    /// Whether further errors would be dropped, so that there is no point in finding them.
    pub fn is_full(&self) -> bool {
        self.errors.get() >= limits::DIAGNOSTICS || self.is_closed.get()
    }

    /// Takes no more reports. After an error that upsets the nesting of blocks, most would be false.
    pub fn close(&self) {
        self.is_closed.set(true);
    }

    pub(super) fn any_error(&self, test: impl Fn(Span) -> bool) -> bool {
        self.entries
            .borrow()
            .iter()
            .any(|entry| entry.severity == Severity::Error && test(entry.span))
    }

    /// Everything reported, in source order.
    pub fn finish(self) -> Vec<Diagnostic> {
        let mut entries = self.entries.into_inner();
        entries.sort_by_key(|entry| entry.span.start);
        entries
    }
}

/// The known word that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // Edit distance is quadratic, and nobody misspells a longer name by hand.
    const LONGEST_WORD: usize = 64;
    // Only a generated program has more names of about one length.
    const MOST_CANDIDATES: usize = 20_000;
    if word.len() > LONGEST_WORD {
        return None;
    }
    // One edit is forgiven for every three letters.
    let allowed = word.len().max(3) / 3;
    let lower = word.to_lowercase();
    let candidates =
        known.filter(|other| other.len().abs_diff(word.len()) <= allowed && *other != word);
    let scored = candidates
        .take(MOST_CANDIDATES)
        .map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other));
    let (distance, nearest) = scored.min()?;
    (distance <= allowed && distance < word.len()).then_some(nearest)
}

/// What to add to a message about a `word` that may be a misspelling.
pub fn suggestion<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let guess = closest(word, known)?;
    Some(format!("; did you mean {}?", quote(guess)))
}

/// A user's text in backticks, cut short and with control characters made visible.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 48;
    let mut shown = String::from("`");
    for character in text.chars().take(LONGEST) {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown + "`"
}

/// "1 input", "2 inputs".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
