//! `irx fmt`: the printer's layout, with the source's comments and blank lines put back.
//!
//! The printed lines that stand for one piece of the source form a *unit*, such as a statement or a
//! declaration. `place` finds where each comment goes: before a unit, after it, or between two of
//! its tokens. This file writes the result out.

mod place;

use place::{Gap, Unit};

use crate::source::{Source, Span};
use crate::{Error, Program, Stage};

/// A comment that moves can land where it belongs to another line, but soon comes to rest.
const ROUNDS: usize = 4;
/// How much further a unit's later lines are indented than its first.
const CONTINUATION: &str = "    ";

pub fn format(program: &Program) -> Result<String, Error> {
    let unsure = || {
        let name = &program.source.name;
        Error::other(format!(
            "{name} is left as it is: its comments cannot be moved without changing its meaning"
        ))
    };
    let reading = program.own_reading().only_to_print();
    let mut latest = program.clone();
    for _ in 0..ROUNDS {
        let text = lay_out(&latest);
        if text == latest.source.text {
            return Ok(text);
        }
        latest = program.replaced(text, &reading).map_err(|_| unsure())?;
        // In NAS, a comment that comes to stand after `end` could be taken for a trap marker.
        let keeps_meaning = program.stage() != Stage::Nas || latest.text() == program.text();
        if !keeps_meaning || comment_words(&latest) != comment_words(program) {
            return Err(unsure());
        }
    }
    Err(unsure())
}

/// All the words in a program's comments, sorted.
fn comment_words(program: &Program) -> Vec<&str> {
    let text = &program.source.text;
    let comments = program.ir.comments(text);
    let mut words: Vec<&str> = comments
        .iter()
        .flat_map(|span| text[span.range()].split_whitespace())
        .collect();
    words.sort_unstable();
    words
}

fn lay_out(program: &Program) -> String {
    let source = &*program.source;
    let listing = program.listing();
    let mut writer = Writer {
        source,
        stage: program.stage(),
        out: String::new(),
    };
    for unit in place::units(&listing, source, &program.ir.comments(&source.text)) {
        writer.unit(&unit);
    }
    let text = writer.out.trim_end_matches('\n');
    if text.is_empty() {
        String::new()
    } else {
        format!("{text}\n")
    }
}

struct Writer<'s> {
    source: &'s Source,
    stage: Stage,
    out: String,
}

impl Writer<'_> {
    fn unit(&mut self, unit: &Unit) {
        let indent = &unit.text[..unit.text.len() - unit.text.trim_start().len()];
        for &comment in &unit.before {
            if self.follows_blank_line(comment.start) {
                self.blank_line();
            }
            // NAS indents everything but labels, so there a comment in the margin stays in it.
            let is_in_margin =
                self.stage == Stage::Nas && self.source.position(comment.start).1 == 1;
            if !is_in_margin {
                self.out += indent;
            }
            self.comment(comment);
            self.out.push('\n');
        }
        if unit.text.is_empty()
            || unit
                .start
                .is_some_and(|start| self.follows_blank_line(start))
        {
            self.blank_line();
        }
        if unit.text.is_empty() {
            return;
        }
        let mut written = 0;
        for gap in &unit.gaps {
            self.out += &unit.text[written..gap.range.start];
            self.gap(gap, unit, indent);
            written = gap.range.end;
        }
        self.out += &unit.text[written..];
        for &comment in &unit.after {
            self.out += if self.source.text[comment.range()].starts_with('/') {
                "  "
            } else {
                " "
            };
            self.comment(comment);
        }
        self.out.push('\n');
    }

    /// Writes the space between two tokens of a unit that has comments inside it. Such a unit keeps
    /// the source's line breaks, since they say what each comment is about.
    fn gap(&mut self, gap: &Gap, unit: &Unit, indent: &str) {
        let printed = &unit.text[gap.range.clone()];
        let next = &unit.text[gap.range.end..];
        let is_bracket = next.starts_with(['{', '}', ')']);
        let new_line = format!("\n{indent}{}", if is_bracket { "" } else { CONTINUATION });
        let mut position = gap.source.start;
        for &comment in &gap.comments {
            if self.has_line_break(position, comment.start) {
                self.out += &format!("\n{indent}{CONTINUATION}");
            } else if self.has_line_break(comment.end, gap.source.end) {
                self.out += "  ";
            } else {
                self.out += " ";
            }
            self.comment(comment);
            position = comment.end;
        }
        let opens_body = printed.contains('\n') && next.starts_with('{');
        if opens_body || self.has_line_break(position, gap.source.end) {
            self.out += &new_line;
        } else if !printed.is_empty()
            || !(gap.comments.is_empty() || next.starts_with([',', ';', ')', '}', ']']))
        {
            self.out += " ";
        }
    }

    fn has_line_break(&self, start: u32, end: u32) -> bool {
        self.source.text[start as usize..end as usize].contains('\n')
    }

    fn comment(&mut self, comment: Span) {
        self.out += self.source.text[comment.range()].trim_end();
    }

    fn blank_line(&mut self) {
        if !self.out.is_empty() && !self.out.ends_with("\n\n") {
            self.out.push('\n');
        }
    }

    /// Whether a place is the first thing on a line that has an empty one above it.
    fn follows_blank_line(&self, offset: u32) -> bool {
        let before = &self.source.text[..offset as usize];
        let space = &before[before.trim_end().len()..];
        space.matches('\n').count() >= 2
    }
}
