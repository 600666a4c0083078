//! A unified diff in which the changed words are marked.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use similar::{ChangeTag, TextDiff};
use unicode_width::UnicodeWidthStr;

use crate::source::render::harmless;

const CONTEXT: usize = 3;
/// Longer runs of changed lines are not searched for changed words.
const LONGEST_INLINE: usize = 200;

pub struct Row {
    /// `-`, `+`, a space, or `@` for the head of a hunk.
    pub sign: char,
    /// The line in pieces, each with whether it changed.
    pub pieces: Vec<(bool, String)>,
}

pub fn rows(old: &str, new: &str) -> Vec<Row> {
    let diff = TextDiff::configure()
        .algorithm(similar::Algorithm::Patience)
        .timeout(super::PATIENCE)
        .diff_lines(old, new);
    let sign = |tag: ChangeTag| match tag {
        ChangeTag::Delete => '-',
        ChangeTag::Insert => '+',
        ChangeTag::Equal => ' ',
    };
    let piece = |changed: bool, text: &str| (changed, harmless(text.trim_end_matches('\n')));
    let mut rows = Vec::new();
    for hunk in diff.unified_diff().context_radius(CONTEXT).iter_hunks() {
        rows.push(Row {
            sign: '@',
            pieces: vec![(false, hunk.header().to_string()[1..].to_owned())],
        });
        for op in hunk.ops() {
            if op.old_range().len() + op.new_range().len() > LONGEST_INLINE {
                for change in diff.iter_changes(op) {
                    rows.push(Row {
                        sign: sign(change.tag()),
                        pieces: vec![piece(false, change.value())],
                    });
                }
            } else {
                for change in diff.iter_inline_changes(op) {
                    let pieces = change
                        .values()
                        .iter()
                        .map(|&(changed, text)| piece(changed, text))
                        .collect();
                    rows.push(Row {
                        sign: sign(change.tag()),
                        pieces,
                    });
                }
            }
        }
    }
    rows
}

/// Without `colour`, a line of carets under a changed line marks its words.
pub fn draw(rows: &[Row], names: [&str; 2], colour: bool) -> String {
    let bold = Style::new().bold();
    let mut out = format!(
        "{bold}--- {}\n+++ {}{bold:#}\n",
        harmless(names[0]),
        harmless(names[1])
    );
    for Row { sign, pieces } in rows {
        let style = match sign {
            '-' => AnsiColor::Red.on_default(),
            '+' => AnsiColor::Green.on_default(),
            '@' => AnsiColor::Cyan.on_default(),
            _ => Style::new(),
        };
        let _ = write!(out, "{style}{sign}{style:#}");
        let mut carets = String::new();
        for (changed, text) in pieces {
            let style = if *changed { style.invert() } else { style };
            let _ = write!(out, "{style}{text}{style:#}");
            let mark = if *changed && !text.trim().is_empty() {
                "^"
            } else {
                " "
            };
            carets += &mark.repeat(text.width());
        }
        out.push('\n');
        if !colour
            && carets.contains('^')
            && pieces
                .iter()
                .any(|(changed, text)| !changed && !text.trim().is_empty())
        {
            let _ = writeln!(out, "?{}", carets.trim_end());
        }
    }
    out
}
