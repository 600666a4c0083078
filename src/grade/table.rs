//! The cells for people: a row for each student, and then what went wrong.

use anstyle::{AnsiColor, Style};
use strum::VariantArray;
use unicode_width::UnicodeWidthStr;

use super::{Cell, Status};
use crate::source::render::harmless;

const GAP: &str = "  ";

/// With ANSI colours. Each row has the same programs, in the same order.
pub fn table(rows: &[&[Cell]]) -> String {
    let mut text = grid(rows);
    for cell in rows.iter().copied().flatten() {
        if !cell.status.passes() {
            text += &explanation(cell);
        }
    }
    text + &totals(rows)
}

fn grid(rows: &[&[Cell]]) -> String {
    let plain = Style::new();
    let mut header = vec![(String::new(), plain)];
    header.extend(
        rows[0]
            .iter()
            .map(|cell| (one_line(&cell.program), plain.bold())),
    );
    let mut lines = vec![header];
    for row in rows {
        let mut line = vec![(one_line(&row[0].submission), plain)];
        line.extend(
            row.iter()
                .map(|cell| (cell.status.name().to_owned(), style(cell.status))),
        );
        lines.push(line);
    }
    let mut widths = vec![0; lines[0].len()];
    for line in &lines {
        for (width, (word, _)) in widths.iter_mut().zip(line) {
            *width = word.width().max(*width);
        }
    }
    let mut text = String::new();
    for line in &lines {
        let mut padded = String::new();
        for (width, (word, style)) in widths.iter().zip(line) {
            let padding = " ".repeat(width - word.width());
            padded += &format!("{style}{word}{style:#}{padding}{GAP}");
        }
        text += padded.trim_end();
        text.push('\n');
    }
    text
}

fn explanation(cell: &Cell) -> String {
    let style = style(cell.status);
    let mut text = format!(
        "\n{}, {}: {style}{}{style:#}\n",
        one_line(&cell.submission),
        one_line(&cell.program),
        cell.status.name()
    );
    for line in cell.detail.lines().filter(|line| !line.is_empty()) {
        text += &format!("{GAP}{}\n", harmless(line));
    }
    text
}

fn totals(rows: &[&[Cell]]) -> String {
    let mut counts = Vec::new();
    for &status in Status::VARIANTS {
        let cells = rows.iter().copied().flatten();
        let count = cells.filter(|cell| cell.status == status).count();
        if count > 0 {
            counts.push(format!("{} {count}", status.name()));
        }
    }
    format!("\nIn all: {}.\n", counts.join(", "))
}

fn style(status: Status) -> Style {
    match status {
        Status::Proved | Status::Agrees => AnsiColor::Green.on_default(),
        Status::Unfinished | Status::Missing => AnsiColor::Yellow.on_default(),
        Status::Differs | Status::Rejected => AnsiColor::Red.on_default().bold(),
    }
}

/// A folder's name may hold a line break, and must not pass for a row of its own.
fn one_line(name: &str) -> String {
    harmless(name).replace(char::is_control, "?")
}
