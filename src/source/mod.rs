//! Program text on its way in and out: decoding, spans, diagnostics, tokens and listings.

pub mod decode;
mod diagnostic;
mod grouped;
mod listing;
mod namer;
pub mod render;
pub mod syntax;

use std::ops::Range;
use std::sync::OnceLock;

use decode::SavedAs;
pub use diagnostic::{Diagnostic, Log, Severity, closest, count, quote, suggestion};
pub use grouped::grouped;
pub use listing::{Listing, SUPPORT_DIVIDER};
pub use namer::Namer;

/// A range of bytes in the source. Instructions keep theirs through every pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Text that stands for nothing in the source, such as a blank line.
    pub const NONE: Self = Self {
        start: u32::MAX,
        end: u32::MAX,
    };
    /// Text of a support routine that a pass linked in.
    pub const RUNTIME: Self = Self {
        start: u32::MAX,
        end: 0,
    };

    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    pub fn is_source(self) -> bool {
        self.start != u32::MAX
    }

    pub fn to(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end,
        }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A named, decoded text whose lines end in `\n`.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// What the file had, and `text` no longer shows.
    saved_as: SavedAs,
    pub had_carriage_returns: bool,
    line_starts: OnceLock<Vec<u32>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            name: name.into(),
            saved_as: if text.starts_with('\u{FEFF}') {
                SavedAs::Marked
            } else {
                SavedAs::Plain
            },
            had_carriage_returns: text.contains('\r'),
            text: decode::unify_lines(text),
            line_starts: OnceLock::new(),
        }
    }

    pub fn saved_as(self, saved_as: SavedAs) -> Self {
        Self { saved_as, ..self }
    }

    /// Reports an encoding that a tool which reads plain bytes cannot take.
    pub fn require_plain_bytes(&self, tool: &str, log: &Log) {
        let fault = match self.saved_as {
            SavedAs::Plain => return,
            SavedAs::Marked => "a byte-order mark",
            SavedAs::Utf16 => "UTF-16",
        };
        let error = Diagnostic::error(Span::new(0, 0), format!("{tool} cannot read {fault}"));
        log.add(error.help("`irx fmt` saves the file as plain UTF-8"));
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let breaks = self.text.match_indices('\n').map(|(at, _)| at as u32 + 1);
            std::iter::once(0).chain(breaks).collect()
        })
    }

    /// The line, counted from 0, that holds a byte.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    /// The line, counted from 0, on which a span starts.
    pub fn line(&self, span: Span) -> Option<usize> {
        span.is_source().then(|| self.line_of(span.start))
    }

    /// The bytes of a line, without its line break.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        let starts = self.line_starts();
        let end = starts
            .get(line + 1)
            .map_or(self.text.len(), |&next| next as usize - 1);
        starts.get(line).map_or(end, |&start| start as usize)..end
    }

    pub fn line_text(&self, line: usize) -> &str {
        &self.text[self.line_range(line)]
    }

    /// The text as it stands, with each line as its own origin.
    pub fn listing(&self) -> Listing {
        let mut listing = Listing::default();
        for (line, text) in self.text.lines().enumerate() {
            let range = self.line_range(line);
            listing.line(Span::new(range.start, range.end), text);
        }
        listing
    }

    /// Line and column of a byte, both counted from 1.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let line = self.line_of(offset);
        let before = &self.text[self.line_range(line).start..offset as usize];
        (line + 1, before.chars().count() + 1)
    }

    /// `name:line`, or just the name for a span from elsewhere.
    pub fn place(&self, span: Span) -> String {
        match self.line(span) {
            Some(line) => format!("{}:{}", self.name, line + 1),
            None => self.name.clone(),
        }
    }
}

/// The runs of letters, digits and underscores in a text, with an empty one between two other characters.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
}
