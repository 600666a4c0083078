//! Answers questions about a stopped program: its values, its calls and its text.

use std::fmt::{self, Write};

use anstyle::Style;

use super::Debuggee;
use super::expression::Expression;
use crate::machine::view::{Step, View};
use crate::source::render::harmless;
use crate::source::{Span, quote};

const MOST_CALLS: usize = 24;
/// The lines that `list` shows on each side.
const CONTEXT: usize = 5;
/// The room for a line of the file, when its lowered line stands beside it.
const FILE_WIDTH: usize = 36;

/// A name, or one element of an array.
pub struct Variable {
    pub name: String,
    pub index: Option<usize>,
}

impl Variable {
    /// An index is a number, or a variable whose value is taken now.
    pub fn parse(text: &str, view: &dyn View) -> Result<Self, String> {
        // NAS's `fp[0]` is a name of its own.
        let element = if view.value(text, None).is_some() {
            None
        } else {
            text.strip_suffix(']').and_then(|text| text.split_once('['))
        };
        let Some((name, index)) = element else {
            return Ok(Self {
                name: text.to_owned(),
                index: None,
            });
        };
        let index = index.trim();
        let number = view.whole(index, None).unwrap_or_else(|| index.to_owned());
        match number.parse() {
            Ok(index) => Ok(Self {
                name: name.trim().to_owned(),
                index: Some(index),
            }),
            Err(_) => Err(format!("{} is not an index", quote(&number))),
        }
    }

    pub fn value(&self, view: &dyn View) -> Result<String, String> {
        let name = &self.name;
        let value = match (self.index, view.length(name)) {
            (None, _) => view.whole(name, None),
            (Some(index), Some(length)) if index < length => view.value(name, Some(index)),
            (Some(index), Some(length)) => {
                return Err(format!(
                    "index {index} is outside `{name}`, of length {length}"
                ));
            }
            (Some(_), None) if view.value(name, None).is_some() => {
                return Err(format!("`{name}` is not an array"));
            }
            (Some(_), None) => None,
        };
        value.ok_or_else(|| format!("there is no {} here", quote(name)))
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.index {
            Some(index) => write!(f, "{}[{index}]", self.name),
            None => write!(f, "{}", self.name),
        }
    }
}

/// An expression or, with none, all the variables and the stack.
pub fn print(text: &str, view: &dyn View) -> Result<String, String> {
    let mut lines = Vec::new();
    if text.is_empty() {
        for name in &view.visible_names() {
            lines.extend(
                view.whole(name, None)
                    .map(|value| format!("{name} = {value}")),
            );
        }
        lines.extend(view.stack());
    } else {
        let value = Expression::parse(text)?.shown(view)?;
        // An element is named by the index that it has now.
        let element = Variable::parse(text, view)
            .ok()
            .filter(|variable| variable.value(view).is_ok());
        lines.push(format!(
            "{} = {value}",
            element.map_or(text.to_owned(), |variable| variable.to_string())
        ));
    }
    if lines.is_empty() {
        return Err("there are no variables here".to_owned());
    }
    Ok(lines.iter().map(|line| harmless(line) + "\n").collect())
}

/// The active calls, innermost first. `root` is the procedure that the run began in.
pub fn calls(debuggee: &Debuggee, step: &Step, view: &dyn View, root: &str) -> String {
    let mut frames = Vec::new();
    let mut span = step.span;
    for (callee, call) in view.calls() {
        frames.push((callee, span));
        span = call;
    }
    frames.push((root.to_owned(), span));
    let mut text = String::new();
    for (number, (name, span)) in frames.iter().enumerate().take(MOST_CALLS) {
        let _ = writeln!(
            text,
            "#{number} {} at {}",
            harmless(name),
            place(debuggee, *span)
        );
    }
    if frames.len() > MOST_CALLS {
        let _ = writeln!(text, "and {} calls further out", frames.len() - MOST_CALLS);
    }
    text
}

/// Such as `fact.navi:6`, or `fact.navi:6 (nas:14)` in a lowered program.
pub fn place(debuggee: &Debuggee, span: Span) -> String {
    let mut place = harmless(&debuggee.file.name);
    if let Some(line) = debuggee.program.source.line(span) {
        if let Some(file_line) = debuggee.file_line(line) {
            let _ = write!(place, ":{}", file_line + 1);
        }
        if debuggee.is_lowered() {
            let _ = write!(place, " ({}:{})", debuggee.program.stage(), line + 1);
        }
    }
    place
}

/// The line of a step. If the line holds other steps too, this one is underlined.
pub fn current_line(debuggee: &Debuggee, step: &Step) -> String {
    let source = &debuggee.program.source;
    let line = source.line_of(step.span.start);
    let range = source.line_range(line);
    let start = step.span.start as usize;
    let end = range.end.min(step.span.end as usize);
    let before = source.text[range.start..start].trim_start();
    let after = &source.text[end..range.end];
    let lead = lead(debuggee, line, true);
    let mut text = format!("{lead}{}\n", line_text(debuggee, line).trim());
    let is_closed = after.starts_with(';') || source.text[start..end].ends_with(';');
    let has_more = is_closed
        && after
            .trim_start_matches([';', ' '])
            .starts_with(char::is_alphabetic);
    if !before.is_empty() || has_more {
        let indent = anstream::adapter::strip_str(&lead)
            .to_string()
            .chars()
            .count()
            + harmless(before).chars().count();
        let _ = writeln!(
            text,
            "{:indent$}{}",
            "",
            "^".repeat(source.text[start..end].chars().count())
        );
    }
    text
}

/// The lines around the current one, or around a line of the file.
pub fn list(debuggee: &Debuggee, step: &Step, file_line: Option<usize>) -> Result<String, String> {
    let source = &debuggee.program.source;
    let count = source.text.lines().count();
    let current = source.line_of(step.span.start);
    let mut middle = current;
    if let Some(number) = file_line {
        let lines = (0..count).filter(|&line| debuggee.file_line(line) >= Some(number - 1));
        middle = lines
            .min_by_key(|&line| debuggee.file_line(line))
            .ok_or_else(|| format!("there is nothing at line {number} or after it"))?;
    }
    let first = middle.saturating_sub(CONTEXT);
    let mut text = String::new();
    for line in first..count.min(middle + CONTEXT + 1) {
        let marker = if line == current { "=>" } else { "  " };
        let is_new = line == first || debuggee.file_line(line) != debuggee.file_line(line - 1);
        let row = format!(
            "{marker}{}{}",
            lead(debuggee, line, is_new),
            line_text(debuggee, line)
        );
        let _ = writeln!(text, "{}", row.trim_end());
    }
    Ok(text)
}

/// Beside a line of the file there is no room to keep a lowered line's comment in its column.
fn line_text(debuggee: &Debuggee, line: usize) -> String {
    let text = harmless(debuggee.program.source.line_text(line));
    match text.rsplit_once("  // ") {
        Some((code, comment))
            if debuggee.is_lowered() && !code.trim().is_empty() && !comment.contains('"') =>
        {
            format!("{}  // {comment}", code.trim_end())
        }
        _ => text,
    }
}

/// What stands before a line's text: its number, and before that the line of the file that it came from.
fn lead(debuggee: &Debuggee, line: usize, shows_origin: bool) -> String {
    let dim = Style::new().dimmed();
    let number = |line: usize| format!("{dim}{:>4}{dim:#}  ", line + 1);
    if !debuggee.is_lowered() {
        return number(line);
    }
    let (Some(file_line), true) = (debuggee.file_line(line), shows_origin) else {
        return format!("      {:FILE_WIDTH$} |{}", "", number(line));
    };
    let origin = harmless(debuggee.file.line_text(file_line).trim());
    format!(
        "{}{origin:FILE_WIDTH$} |{}",
        number(file_line),
        number(line)
    )
}
