//! The cells for people: a row for each student, what the marks rest on, and what went wrong.

use anstyle::{AnsiColor, Style};
use strum::VariantArray;
use unicode_width::UnicodeWidthStr;

use super::{Mark, Status};
use crate::source::grouped;
use crate::source::render::harmless;

const GAP: &str = "  ";

/// With ANSI colours. Each row has the same programs, in the same order.
pub fn table(rows: &[&[Mark]], shows_steps: bool) -> String {
    let mut text = grid(rows, shows_steps) + &grounds(rows);
    for cell in rows.iter().copied().flatten() {
        if !cell.status.passes() {
            text += &explanation(cell, cell.detail.lines());
        } else if !cell.warnings.is_empty() {
            let warnings: Vec<String> = grouped(&cell.warnings)
                .iter()
                .map(|warning| format!("warning: {warning}"))
                .collect();
            text += &explanation(cell, warnings.iter().map(String::as_str));
        }
    }
    text + &totals(rows)
}

/// For each program, what the cells that pass assume, and how far those got that only agree.
fn grounds(rows: &[&[Mark]]) -> String {
    // Each sentence, and the programs or the cells that it is said of.
    let mut grounds: Vec<(String, Vec<String>)> = Vec::new();
    let mut add = |sentence: &str, place: String| match grounds
        .iter_mut()
        .find(|(known, _)| known == sentence)
    {
        Some((_, places)) if places.contains(&place) => {}
        Some((_, places)) => places.push(place),
        None => grounds.push((sentence.to_owned(), vec![place])),
    };
    for column in 0..rows[0].len() {
        let passing: Vec<&Mark> = rows
            .iter()
            .map(|row| &row[column])
            .filter(|cell| cell.status.passes())
            .collect();
        for cell in &passing {
            let own = format!("{} of {}", cell.program, cell.submission);
            for sentence in &cell.assumes {
                let is_of_all = passing.iter().all(|other| other.assumes.contains(sentence));
                add(
                    sentence,
                    if is_of_all {
                        cell.program.clone()
                    } else {
                        own.clone()
                    },
                );
            }
            if let Some(extent) = &cell.extent {
                add(&format!("It agrees {extent}."), own);
            }
        }
    }
    let mut text = String::new();
    for (sentence, places) in grounds {
        text += &format!("{GAP}{}: {sentence}\n", one_line(&places.join(", ")));
    }
    if text.is_empty() {
        text
    } else {
        format!("\nThe marks rest on this:\n{text}")
    }
}

fn mark(cell: &Mark, shows_steps: bool) -> String {
    match cell.steps {
        Some(steps) if shows_steps => format!("{} {steps}", cell.status.name()),
        _ => cell.status.name().to_owned(),
    }
}

fn grid(rows: &[&[Mark]], shows_steps: bool) -> String {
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
                .map(|cell| (mark(cell, shows_steps), style(cell.status))),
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

fn explanation<'l>(cell: &Mark, lines: impl Iterator<Item = &'l str>) -> String {
    let style = style(cell.status);
    let mut text = format!(
        "\n{}, {}: {style}{}{style:#}\n",
        one_line(&cell.submission),
        one_line(&cell.program),
        cell.status.name()
    );
    for line in lines.filter(|line| !line.is_empty()) {
        text += &format!("{GAP}{}\n", harmless(line));
    }
    text
}

fn totals(rows: &[&[Mark]]) -> String {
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
