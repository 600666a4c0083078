//! An open file and what is known of it, with places counted as the protocol counts them.

use std::cell::OnceCell;
use std::sync::Arc;

use lsp_types::{DiagnosticSeverity, Position, Range, TextDocumentContentChangeEvent, TextEdit};
use serde_json::{Value, json};

use super::client::Client;
use super::outline::Outline;
use crate::error::Cause;
use crate::program::Reading;
use crate::source::{Diagnostic, Listing, Severity, Source, Span};
use crate::{Error, Options, Program, Stage, format};

pub struct Document {
    pub uri: String,
    /// The text with the editor's own line ends, which `source` no longer shows.
    raw: String,
    pub stage: Stage,
    pub source: Arc<Source>,
    /// `None` while the text has errors.
    pub program: Option<Program>,
    pub outline: Outline,
    pub diagnostics: Vec<Diagnostic>,
    next_stage: OnceCell<Option<(Stage, Listing)>>,
}

impl Document {
    pub fn new(uri: &str, stage: Stage, text: String) -> Self {
        let name = uri.rsplit('/').next().unwrap_or_default();
        let source = Arc::new(Source::new(name, &text));
        let reading = Reading::new(&Options::default());
        let (diagnostics, program) =
            match Program::read(stage, Source::new(name, &source.text), &reading) {
                Ok(program) => (program.all_warnings(), Some(program)),
                Err(Error(Cause::Rejected(_, diagnostics))) => (diagnostics, None),
                Err(error) => (vec![Diagnostic::error(Span::NONE, error.to_string())], None),
            };
        let outline = Outline::new(stage, &source.text);
        Self {
            uri: uri.to_owned(),
            raw: text,
            stage,
            source,
            program,
            outline,
            diagnostics,
            next_stage: OnceCell::new(),
        }
    }

    /// The text after some changes, each of which replaces a range or all of it.
    pub fn changed(&self, changes: Vec<TextDocumentContentChangeEvent>) -> String {
        let mut text = self.raw.clone();
        for change in changes {
            let Some(range) = change.range else {
                text = change.text;
                continue;
            };
            let start = offset(&text, range.start);
            let end = offset(&text, range.end).max(start);
            text.replace_range(start..end, &change.text);
        }
        text
    }

    pub fn offset(&self, position: Position) -> u32 {
        offset(&self.source.text, position) as u32
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.source.line_of(offset);
        let before = &self.source.text[self.source.line_range(line).start..offset as usize];
        Position::new(line as u32, units(before))
    }

    /// What has no place in the text is put at its start.
    pub fn range(&self, span: Span) -> Range {
        if span.is_source() {
            Range::new(self.position(span.start), self.position(span.end))
        } else {
            Range::default()
        }
    }

    pub fn location(&self, span: Span) -> Value {
        json!({"uri": self.uri, "range": self.range(span)})
    }

    pub fn diagnostics(&self, client: &Client) -> Vec<Value> {
        self.diagnostics
            .iter()
            .map(|diagnostic| self.diagnostic(diagnostic, client))
            .collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic, client: &Client) -> Value {
        let mut message = diagnostic.message.clone();
        if let Some(help) = &diagnostic.help {
            message = format!("{message}\nhelp: {help}");
        }
        let severity = match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        };
        let mut shown = json!({"range": self.range(diagnostic.span), "severity": severity, "source": "irx", "message": message});
        if client.takes_related_places
            && let Some((span, label)) = &diagnostic.related
        {
            shown["relatedInformation"] =
                json!([{"location": self.location(*span), "message": label}]);
        }
        shown
    }

    /// A text with errors is left as it is; its diagnostics say why.
    pub fn formatted(&self) -> Result<Vec<TextEdit>, String> {
        let Some(program) = &self.program else {
            return Ok(Vec::new());
        };
        let text = format::format(program).map_err(|error| error.to_string())?;
        if text == self.raw {
            return Ok(Vec::new());
        }
        Ok(vec![TextEdit::new(
            self.range(Span::new(0, self.source.text.len())),
            text,
        )])
    }

    /// The translation to the next stage, if there is one. It is made when first wanted.
    pub fn next_stage(&self) -> Option<&(Stage, Listing)> {
        let lower = || {
            let stage = *Stage::ALL.iter().find(|&&stage| stage > self.stage)?;
            let lowered = self
                .program
                .as_ref()?
                .lower(stage, &Options::default())
                .ok()?;
            Some((stage, lowered.listing()))
        };
        self.next_stage.get_or_init(lower).as_ref()
    }
}

/// The length of a text as the protocol has it: in units of UTF-16.
pub fn units(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

/// A position past the end of its line, or of the text, stands for that end.
fn offset(text: &str, position: Position) -> usize {
    let mut start = 0;
    for _ in 0..position.line {
        let Some(length) = text[start..].find(['\r', '\n']) else {
            return text.len();
        };
        start += length;
        start += if text[start..].starts_with("\r\n") {
            2
        } else {
            1
        };
    }
    let mut column = 0;
    for (at, character) in text[start..].char_indices() {
        if column >= position.character || character == '\r' || character == '\n' {
            return start + at;
        }
        column += character.len_utf16() as u32;
    }
    text.len()
}
