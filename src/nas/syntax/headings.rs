//! Writes and reads the comments that name a routine and its cells.
//!
//! NAS has no names of its own, so these comments are how the user's names reach C. They never change
//! what a program does, and a comment of any other form is passed over.
//!
//! ```text
//! // Keeps the low 8 bits.          a routine below the divider has a line on its job
//! // main: sb[1] n, sb[2] table[8]
//! ```

use std::fmt::{self, Display};

use super::ast::*;
use crate::source::{SUPPORT_DIVIDER, Span};

const VARIABLES_PER_LINE: usize = 6;

/// The lines of a heading, without their slashes.
pub fn lines(heading: &Heading) -> Vec<String> {
    let mut lines: Vec<String> = heading.job.iter().cloned().collect();
    if heading.variables.is_empty() {
        lines.push(heading.name.clone());
    }
    for variables in heading.variables.chunks(VARIABLES_PER_LINE) {
        let entries: Vec<String> = variables.iter().map(Variable::to_string).collect();
        lines.push(format!("{}: {}", heading.name, entries.join(", ")));
    }
    lines
}

impl Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", Place::Cell(self.base, self.offset), self.name)?;
        match self.length {
            Some(length) => write!(f, "[{length}]"),
            None => Ok(()),
        }
    }
}

/// Finds the headings among the comments that stand on lines of their own.
pub fn read(text: &str, code: &[Instr]) -> Vec<Heading> {
    let mut headings = Vec::new();
    let mut is_support = false;
    let mut gap = Span::new(0, 0);
    for (at, instr) in code.iter().enumerate() {
        gap.end = instr.span.start;
        // A gap starts on the line of the instruction before it.
        let lines = text[gap.range()].lines().skip(usize::from(at > 0));
        let comments = lines.filter_map(|line| line.trim().strip_prefix("//"));
        let mut heading: Option<Heading> = None;
        let mut previous = "";
        for comment in comments.map(str::trim) {
            if comment == SUPPORT_DIVIDER {
                is_support = true;
                continue;
            }
            match (&mut heading, heading_line(comment)) {
                (Some(heading), Some((name, more))) if heading.name == name => {
                    heading.variables.extend(more);
                }
                (_, Some((name, variables))) => {
                    heading = Some(Heading {
                        at,
                        name: name.to_owned(),
                        job: is_support.then(|| previous.to_owned()),
                        variables,
                    });
                }
                (_, None) => previous = comment,
            }
        }
        headings.extend(heading);
        gap.start = instr.span.end;
    }
    headings
}

fn heading_line(comment: &str) -> Option<(&str, Vec<Variable>)> {
    let Some((name, entries)) = comment.split_once(": ") else {
        return is_name(comment).then_some((comment, Vec::new()));
    };
    let variables = entries.split(", ").map(variable).collect::<Option<_>>()?;
    is_name(name).then_some((name, variables))
}

/// Reads `fp[2] count` or `sb[5] table[8]`.
fn variable(entry: &str) -> Option<Variable> {
    let (cell, declarator) = entry.split_once(' ')?;
    let (base, offset) = match subscripted(cell)? {
        ("sb", offset) => (Register::Sb, offset),
        ("fp", offset) => (Register::Fp, offset),
        _ => return None,
    };
    let (name, length) = match subscripted(declarator) {
        Some((name, length)) => (name, Some(length.try_into().ok()?)),
        None => (declarator, None),
    };
    is_name(name).then(|| Variable {
        base,
        offset: offset.into(),
        name: name.into(),
        length,
    })
}

fn subscripted(text: &str) -> Option<(&str, i32)> {
    let (word, number) = text.strip_suffix(']')?.split_once('[')?;
    Some((word, number.parse().ok()?))
}

fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
