//! Printed text that remembers, for each line, the source it stands for.

use std::fmt::{Display, Write};

use pretty::RcDoc;

use super::Span;

const WIDTH: usize = 100;

/// The comment between the user's program and the code that irx adds to it, in every language.
pub const SUPPORT_DIVIDER: &str = "---- support ----";

#[derive(Clone, Debug, Default)]
pub struct Listing {
    pub text: String,
    /// One span per line of `text`.
    pub origins: Vec<Span>,
}

impl Listing {
    /// Adds one line, which must not hold a line break.
    pub fn line(&mut self, origin: Span, text: impl Display) {
        // Writing to a `String` cannot fail.
        let _ = writeln!(self.text, "{text}");
        self.origins.push(origin);
    }

    pub fn append(&mut self, other: Self) {
        self.text += &other.text;
        self.origins.extend(other.origins);
    }

    /// Adds an empty line, unless there is one already or nothing to set apart.
    pub fn gap(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.line(Span::NONE, "");
        }
    }

    /// Drops an empty last line.
    pub fn trim_end(&mut self) {
        if self.text.ends_with("\n\n") {
            self.text.pop();
            self.origins.pop();
        }
    }

    /// Adds `pieces` with spaces between them, going on to further lines where one is full.
    pub fn fill<S: AsRef<str>>(&mut self, origin: Span, indent: usize, pieces: &[S]) {
        let start = self.text.len();
        self.text.extend(std::iter::repeat_n(' ', indent));
        let length: usize = pieces.iter().map(|piece| piece.as_ref().len() + 1).sum();
        if indent + length <= WIDTH {
            // Most lines fit, and building a document for each would dominate the printer's time.
            for (place, piece) in pieces.iter().enumerate() {
                self.text.push_str(if place == 0 { "" } else { " " });
                self.text.push_str(piece.as_ref());
            }
        } else {
            // Documents are trees, so a long list is laid out a part at a time to keep them shallow.
            for (place, part) in pieces.chunks(256).enumerate() {
                let words = part.iter().map(|piece| RcDoc::<()>::text(piece.as_ref()));
                let lead = if place == 0 {
                    RcDoc::nil()
                } else {
                    RcDoc::hardline()
                };
                let document = lead.append(RcDoc::intersperse(words, RcDoc::softline()));
                let laid_out = document
                    .nest(4)
                    .pretty(WIDTH.saturating_sub(indent).max(40))
                    .to_string();
                self.text
                    .push_str(&laid_out.replace('\n', &format!("\n{:indent$}", "")));
            }
        }
        self.text.push('\n');
        let lines = self.text[start..]
            .bytes()
            .filter(|&byte| byte == b'\n')
            .count();
        self.origins.extend(std::iter::repeat_n(origin, lines));
    }

    /// Adds `head`, then `items` with commas between them, then `tail`, filling the lines.
    pub fn list(
        &mut self,
        origin: Span,
        indent: usize,
        head: &str,
        mut items: Vec<String>,
        tail: &str,
    ) {
        if items.is_empty() {
            items.push(String::new());
        }
        let last = items.len() - 1;
        for item in &mut items[..last] {
            item.push(',');
        }
        items[0].insert_str(0, head);
        items[last].push_str(tail);
        self.fill(origin, indent, &items);
    }

    pub fn lines(&self) -> impl Iterator<Item = (Span, &str)> {
        self.origins
            .iter()
            .copied()
            .zip(self.text.split_terminator('\n'))
    }
}
