//! Two languages side by side: each statement beside the lines that it became.

use std::fmt::Write;

use anstyle::Style;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::runtime_note;
use crate::source::render::harmless;
use crate::source::{Listing, Source, Span};

/// The widest that the left column gets when there is no terminal to fit.
const PIPED_WIDTH: usize = 60;

pub struct Row {
    /// The number of the earlier program's line, from 1, and its text.
    pub left: Option<(usize, String)>,
    pub right: String,
}

/// Follows the order of `after`, whose spans are in `before`. `origins` says which lines of
/// `before` are themselves linked runtime.
pub fn rows(before: &Source, origins: &[Span], after: &Listing) -> Vec<Row> {
    let count = before.text.lines().count();
    let is_runtime = |line: usize| origins.get(line) == Some(&Span::RUNTIME);
    let mut became_something = vec![false; count + 1];
    after
        .origins
        .iter()
        .filter_map(|&origin| before.line(origin))
        .for_each(|line| became_something[line] = true);
    let left = |line: usize| {
        Some((
            line + 1,
            harmless(&before.line_text(line).replace('\t', "    ")).trim_end().to_owned(),
        ))
    };
    let alone = |line: usize| Row { left: left(line), right: String::new() };
    let is_silent = |line: &usize| !became_something[*line] && !is_runtime(*line);
    let is_blank = |line: &usize| before.line_text(*line).trim().is_empty();

    let (mut rows, mut shown) = (Vec::new(), vec![false; count + 1]);
    let (mut current, mut hidden) = (None, 0);
    for (origin, text) in after.lines() {
        let line = before.line(origin);
        if origin == Span::RUNTIME
            || line.is_some_and(is_runtime)
            || (hidden > 0 && text.is_empty())
        {
            hidden += 1;
            continue;
        }
        rows.extend(
            (hidden > 0)
                .then(|| Row { left: None, right: runtime_note(std::mem::take(&mut hidden)) }),
        );
        if let Some(line) = line.filter(|&line| !std::mem::replace(&mut shown[line], true)) {
            // Comments and the like go just above the line that follows them.
            let above = (0..line).rev().take_while(is_silent).count();
            rows.extend((line - above..line).filter(|line| !is_blank(line)).map(alone));
        }
        rows.push(Row {
            left: line.filter(|_| line != current).and_then(left),
            right: harmless(text),
        });
        current = line;
    }
    rows.extend((hidden > 0).then(|| Row { left: None, right: runtime_note(hidden) }));
    let below = (0..count).rev().take_while(is_silent).count();
    rows.extend((count - below..count).filter(|line| !is_blank(line)).map(alone));
    rows
}

/// Lines that are too long for a column go on in the next row; nothing is cut off.
pub fn draw(rows: &[Row], names: [&str; 2], terminal: Option<usize>) -> String {
    let lefts = || rows.iter().filter_map(|row| row.left.as_ref());
    let digits = lefts().map(|(number, _)| number.ilog10() as usize + 1).max().unwrap_or(1);
    let room = terminal.map(|width| width.saturating_sub(digits + 4).max(16));
    let widest = lefts().map(|(_, text)| text.width()).max().unwrap_or(0).max(names[0].width());
    let left_width = widest.min(room.map_or(PIPED_WIDTH, |room| room * 9 / 20)).max(4);
    let right_width = room.map_or(usize::MAX, |room| room - left_width);

    let (mut out, dim) = (String::new(), Style::new().dimmed());
    let mut put = |number: String, left: &str, right: &str, style: Style| {
        let (left, right) = (wrap(left, left_width), wrap(right, right_width));
        for part in 0..left.len().max(right.len()) {
            let [left, right] =
                [&left, &right].map(|side| side.get(part).map_or("", String::as_str));
            let (number, padding, gap) = (
                if part == 0 { &number } else { "" },
                left_width.saturating_sub(left.width()),
                if right.is_empty() { "" } else { " " },
            );
            let _ = writeln!(
                out,
                "{dim}{number:>digits$}{dim:#} {style}{left}{style:#}{:padding$} {dim}|{dim:#}{gap}{style}{right}{style:#}",
                ""
            );
        }
    };
    put(String::new(), &harmless(names[0]), &harmless(names[1]), Style::new().bold());
    for Row { left, right } in rows {
        let (number, text) =
            left.as_ref().map_or((String::new(), ""), |(number, text)| (number.to_string(), text));
        put(number, text, right, Style::new());
    }
    out
}

/// Breaks at spaces where it can.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut used) = (vec![String::new()], 0);
    for word in text.split_inclusive(' ') {
        let fits_a_line = word.trim_end().width() + 2 <= width;
        for (place, c) in word.chars().enumerate() {
            let needed = if place == 0 && fits_a_line {
                word.trim_end().width()
            } else {
                c.width().unwrap_or(0)
            };
            if used + needed > width && c != ' ' {
                lines.push("  ".to_owned());
                used = 2;
            }
            used += c.width().unwrap_or(0);
            lines.last_mut().into_iter().for_each(|line| line.push(c));
        }
    }
    lines.iter().map(|line| line.trim_end().to_owned()).collect()
}
