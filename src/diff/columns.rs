//! Two languages side by side: each statement beside the lines that it became.

use anstyle::Style;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::runtime_note;
use crate::source::render::harmless;
use crate::source::{Listing, Source, Span};

/// The widest that the left column gets when there is no terminal to fit.
const PIPED_WIDTH: usize = 60;
/// On a terminal, the left column gets at most this share of the room.
const LEFT_PERCENT: usize = 45;
const NARROWEST_ROOM: usize = 16;
const NARROWEST_LEFT: usize = 4;
/// What the rest of a long line starts with.
const CONTINUATION: &str = "  ";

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
    for line in after
        .origins
        .iter()
        .filter_map(|&origin| before.line(origin))
    {
        became_something[line] = true;
    }
    // Comments and the like go just above the line that follows them.
    let silent_lines_above = |line: usize| {
        let silent = (0..line)
            .rev()
            .take_while(|&above| !became_something[above] && !is_runtime(above))
            .count();
        let with_text =
            (line - silent..line).filter(|&above| !before.line_text(above).trim().is_empty());
        with_text.map(|above| Row {
            left: Some(numbered(before, above)),
            right: String::new(),
        })
    };

    let mut rows = Vec::new();
    let mut is_shown = vec![false; count + 1];
    let mut previous = None;
    let mut hidden = 0;
    for (origin, text) in after.lines() {
        let line = before.line(origin);
        if origin == Span::RUNTIME
            || line.is_some_and(is_runtime)
            || (hidden > 0 && text.is_empty())
        {
            hidden += 1;
            continue;
        }
        if hidden > 0 {
            rows.push(Row {
                left: None,
                right: runtime_note(hidden),
            });
            hidden = 0;
        }
        if let Some(line) = line
            && !is_shown[line]
        {
            is_shown[line] = true;
            rows.extend(silent_lines_above(line));
        }
        let left = if line == previous {
            None
        } else {
            line.map(|line| numbered(before, line))
        };
        rows.push(Row {
            left,
            right: harmless(text),
        });
        previous = line;
    }
    if hidden > 0 {
        rows.push(Row {
            left: None,
            right: runtime_note(hidden),
        });
    }
    rows.extend(silent_lines_above(count));
    rows
}

fn numbered(source: &Source, line: usize) -> (usize, String) {
    let text = harmless(&source.line_text(line).replace('\t', "    "));
    (line + 1, text.trim_end().to_owned())
}

/// Lines that are too long for a column go on in the next row; nothing is cut off.
pub fn draw(rows: &[Row], names: [&str; 2], terminal: Option<usize>) -> String {
    let widths = Widths::new(rows, names[0], terminal);
    let mut out = widths.row(
        "",
        &harmless(names[0]),
        &harmless(names[1]),
        Style::new().bold(),
    );
    for Row { left, right } in rows {
        out += &match left {
            Some((number, text)) => widths.row(&number.to_string(), text, right, Style::new()),
            None => widths.row("", "", right, Style::new()),
        };
    }
    out
}

struct Widths {
    number: usize,
    left: usize,
    right: usize,
}

impl Widths {
    fn new(rows: &[Row], heading: &str, terminal: Option<usize>) -> Self {
        let mut number = 1;
        let mut widest = heading.width();
        for (line, text) in rows.iter().filter_map(|row| row.left.as_ref()) {
            number = number.max(line.ilog10() as usize + 1);
            widest = widest.max(text.width());
        }
        let Some(terminal) = terminal else {
            return Self {
                number,
                left: widest.clamp(NARROWEST_LEFT, PIPED_WIDTH),
                right: usize::MAX,
            };
        };
        let room = terminal
            .saturating_sub(number + " ".len() + " | ".len())
            .max(NARROWEST_ROOM);
        let left = widest.clamp(NARROWEST_LEFT, room * LEFT_PERCENT / 100);
        Self {
            number,
            left,
            right: room - left,
        }
    }

    fn row(&self, number: &str, left: &str, right: &str, style: Style) -> String {
        let dim = Style::new().dimmed();
        let lefts = wrap(left, self.left);
        let rights = wrap(right, self.right);
        let mut out = String::new();
        for part in 0..lefts.len().max(rights.len()) {
            let number = if part == 0 { number } else { "" };
            let left = lefts.get(part).map_or("", String::as_str);
            let right = rights.get(part).map_or("", String::as_str);
            let padding = " ".repeat(self.left.saturating_sub(left.width()));
            let gap = if right.is_empty() { "" } else { " " };
            out += &format!(
                "{dim}{number:>0$}{dim:#} {style}{left}{style:#}{padding} ",
                self.number
            );
            out += &format!("{dim}|{dim:#}{gap}{style}{right}{style:#}\n");
        }
        out
    }
}

/// Breaks at spaces where it can.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in text.split_inclusive(' ') {
        let word_width = word.trim_end().width();
        let can_move_whole = CONTINUATION.len() + word_width <= width;
        for (place, c) in word.chars().enumerate() {
            let own_width = c.width().unwrap_or(0);
            let needed = if place == 0 && can_move_whole {
                word_width
            } else {
                own_width
            };
            if used + needed > width && c != ' ' {
                lines.push(line.trim_end().to_owned());
                line = CONTINUATION.to_owned();
                used = CONTINUATION.len();
            }
            line.push(c);
            used += own_width;
        }
    }
    lines.push(line.trim_end().to_owned());
    lines
}
