//! An open file and what is known of it, with places counted as the protocol counts them.

use std::cell::OnceCell;
use std::sync::Arc;

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Location, Position, Range,
    TextDocumentContentChangeEvent, TextEdit, Uri,
};

use super::outline::Outline;
use crate::error::Cause;
use crate::program::Reading;
use crate::source::{Diagnostic, Listing, Severity, Source, Span};
use crate::{Error, Options, Program, Stage, format};

pub struct Document {
    pub uri: Uri,
    pub stage: Stage,
    pub source: Arc<Source>,
    /// `None` while the text has errors.
    pub program: Option<Program>,
    pub outline: Outline,
    pub diagnostics: Vec<Diagnostic>,
    next_stage: OnceCell<Option<(Stage, Listing)>>,
}

impl Document {
    pub fn new(uri: Uri, stage: Stage, text: String) -> Self {
        let name = uri.as_str().rsplit('/').next().unwrap_or_default();
        let source = Arc::new(Source::new(name, text));
        let reading = Reading::new(&Options::default());
        let (diagnostics, program) =
            match Program::read(stage, Source::new(name, &source.text), &reading) {
                Ok(program) => (program.all_warnings(), Some(program)),
                Err(Error(Cause::Rejected(_, diagnostics))) => (diagnostics, None),
                Err(error) => (vec![Diagnostic::error(Span::NONE, error.to_string())], None),
            };
        let outline = Outline::new(stage, &source.text);
        Self {
            uri,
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
        let mut text = self.source.text.clone();
        for change in changes {
            let Some(range) = change.range else {
                text = change.text;
                continue;
            };
            let source = Source::new("", text);
            let start = offset(&source, range.start);
            let end = offset(&source, range.end).max(start);
            text = source.text;
            text.replace_range(start..end, &change.text);
        }
        text
    }

    pub fn offset(&self, position: Position) -> u32 {
        offset(&self.source, position) as u32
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

    pub fn location(&self, span: Span) -> Location {
        Location::new(self.uri.clone(), self.range(span))
    }

    pub fn diagnostics(&self) -> Vec<lsp_types::Diagnostic> {
        self.diagnostics
            .iter()
            .map(|diagnostic| self.diagnostic(diagnostic))
            .collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
        let mut message = diagnostic.message.clone();
        if let Some(help) = &diagnostic.help {
            message = format!("{message}\nhelp: {help}");
        }
        let related = diagnostic.related.as_ref().map(|(span, label)| {
            vec![DiagnosticRelatedInformation {
                location: self.location(*span),
                message: label.clone(),
            }]
        });
        lsp_types::Diagnostic {
            range: self.range(diagnostic.span),
            severity: Some(match diagnostic.severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
            }),
            source: Some("irx".to_owned()),
            message,
            related_information: related,
            ..lsp_types::Diagnostic::default()
        }
    }

    /// A text with errors is left as it is; its diagnostics say why.
    pub fn formatted(&self) -> Result<Vec<TextEdit>, String> {
        let Some(program) = &self.program else {
            return Ok(Vec::new());
        };
        let text = format::format(program).map_err(|error| error.to_string())?;
        if text == self.source.text {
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
fn offset(source: &Source, position: Position) -> usize {
    let line = source.line_range(position.line as usize);
    let mut column = 0;
    for (at, character) in source.text[line.clone()].char_indices() {
        if column >= position.character {
            return line.start + at;
        }
        column += character.len_utf16() as u32;
    }
    line.end
}
