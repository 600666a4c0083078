//! Shows diagnostics with their source lines, for people and as JSON.

use std::ops::Range;

use codespan_reporting::diagnostic::{self as codespan, Label};
use codespan_reporting::files::{self, Files, Location};
use codespan_reporting::term::{self, Config, termcolor::Ansi};
use serde::Serialize;

use super::{Diagnostic, Severity, Source, Span};

/// Lines longer than this are named but not shown.
const LONGEST_LINE: usize = 1000;

/// Renders with ANSI colours; the writer strips them where they are not wanted.
pub fn diagnostics(source: &Source, diagnostics: &[Diagnostic]) -> String {
    if diagnostics.is_empty() {
        return String::new();
    }
    let safe_copy = displayable(source);
    diagnostics
        .iter()
        .map(|each| diagnostic(safe_copy.as_ref().unwrap_or(source), each))
        .collect()
}

/// Renders an error that has no place in a source.
pub fn message(text: &str) -> String {
    let style = anstyle::AnsiColor::BrightRed.on_default().bold();
    format!("{style}error{style:#}: {}\n", harmless(text))
}

/// Renders a warning that has no place in a source.
pub fn warning(text: &str) -> String {
    let style = anstyle::AnsiColor::BrightYellow.on_default().bold();
    format!("{style}warning{style:#}: {}\n", harmless(text))
}

/// A copy that is safe to show, if the source itself is not.
fn displayable(source: &Source) -> Option<Source> {
    (source.text.contains(is_harmful) || source.name.contains(is_harmful))
        .then(|| Source::new(harmless(&source.name), harmless(&source.text)))
}

fn is_harmful(c: char) -> bool {
    c.is_ascii_control() && c != '\n' && c != '\t'
}

fn diagnostic(source: &Source, diagnostic: &Diagnostic) -> String {
    let report = match diagnostic.severity {
        Severity::Error => codespan::Diagnostic::error(),
        Severity::Warning => codespan::Diagnostic::warning(),
    };
    let notes = diagnostic
        .help
        .iter()
        .map(|help| format!("help: {help}"))
        .collect();
    let report = report.with_message(&diagnostic.message).with_notes(notes);
    draw(source, report, diagnostic.span, diagnostic.related.as_ref())
}

/// Renders the end of a run that trapped, under a heading such as `trap[limit]`.
pub fn trap(
    source: &Source,
    heading: &str,
    message: &str,
    span: Span,
    notes: Vec<String>,
) -> String {
    let report = codespan::Diagnostic::error()
        .with_code(heading)
        .with_message(message);
    // codespan has a fixed set of headings, so this one goes in as a code.
    draw(
        displayable(source).as_ref().unwrap_or(source),
        report.with_notes(notes),
        span,
        None,
    )
    .replacen(&format!("error[{heading}]"), heading, 1)
}

fn draw(
    source: &Source,
    mut report: codespan::Diagnostic<()>,
    span: Span,
    related: Option<&(Span, String)>,
) -> String {
    if can_show(source, span) {
        report.labels.push(Label::primary((), span.range()));
        if let Some((other, label)) = related.filter(|(other, _)| can_show(source, *other)) {
            report
                .labels
                .push(Label::secondary((), other.range()).with_message(label));
        }
    } else if span.is_source() {
        let (line, column) = source.position(span.start);
        report
            .notes
            .insert(0, format!("at {}:{line}:{column}", source.name));
    } else if report.code.is_none() {
        report.notes.insert(0, format!("in {}", source.name));
    }
    let mut out = Ansi::new(Vec::new());
    match term::emit_to_write_style(&mut out, &Config::default(), source, &report) {
        Ok(()) => String::from_utf8_lossy(&out.into_inner()).into_owned(),
        Err(_) => format!("error: {}\n", report.message),
    }
}

fn can_show(source: &Source, span: Span) -> bool {
    span.is_source()
        && span.range().len() <= LONGEST_LINE
        && [span.start, span.end]
            .iter()
            .all(|&at| source.line_range(source.line_of(at)).len() <= LONGEST_LINE)
}

/// A diagnostic for programs. This type is a promise: a key may be added, but none changes or goes.
#[derive(Serialize)]
pub struct JsonDiagnostic {
    column: Option<usize>,
    end_column: Option<usize>,
    end_line: Option<usize>,
    file: String,
    help: Option<String>,
    line: Option<usize>,
    message: String,
    severity: &'static str,
}

pub fn json(source: &Source, diagnostic: &Diagnostic) -> JsonDiagnostic {
    let position = |offset: u32| diagnostic.span.is_source().then(|| source.position(offset));
    let (line, column) = position(diagnostic.span.start).unzip();
    let (end_line, end_column) = position(diagnostic.span.end).unzip();
    JsonDiagnostic {
        column,
        end_column,
        end_line,
        file: source.name.clone(),
        help: diagnostic.help.clone(),
        line,
        message: diagnostic.message.clone(),
        severity: match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        },
    }
}

/// Replaces control characters, so that a file's text cannot steer the terminal. Offsets stay.
pub fn harmless(text: &str) -> String {
    text.replace(is_harmful, "?")
}

impl<'a> Files<'a> for Source {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), offset: usize) -> Result<usize, files::Error> {
        Ok(self.line_of(offset as u32))
    }

    fn line_range(&'a self, (): (), line: usize) -> Result<Range<usize>, files::Error> {
        let range = Source::line_range(self, line);
        Ok(range.start..(range.end + 1).min(self.text.len()))
    }

    fn location(&'a self, (): (), offset: usize) -> Result<Location, files::Error> {
        let (line_number, column_number) = self.position(offset as u32);
        Ok(Location {
            line_number,
            column_number,
        })
    }
}
