//! Finds the place of each comment in the printed text.
//!
//! The printer knows which piece of the source each of its lines stands for, but not which token is
//! which. A diff of the two token lists tells that, and each comment then stays with its neighbours.

use std::ops::Range;

use similar::{Algorithm, DiffOp};

use crate::source::{Listing, Source, Span};

/// The printed lines that stand for one piece of the source.
#[derive(Default)]
pub struct Unit<'t> {
    /// Without its last line break. It is empty for a blank line, and for the end of the file.
    pub text: &'t str,
    /// Where it begins in the source, with any keywords that lead up to its span.
    pub start: Option<u32>,
    pub before: Vec<Span>,
    /// If it has comments inside it: each space between two tokens that the source has too.
    pub gaps: Vec<Gap>,
    pub after: Vec<Span>,
}

pub struct Gap {
    /// In the unit's text.
    pub range: Range<usize>,
    /// In the source, where it holds the comments.
    pub source: Span,
    pub comments: Vec<Span>,
}

/// A word, or one other character.
struct Token<'t> {
    text: &'t str,
    span: Span,
}

/// The units in printed order, and a last one for the comments that nothing follows.
pub fn units<'t>(listing: &'t Listing, source: &Source, comments: &[Span]) -> Vec<Unit<'t>> {
    let (mut units, origins) = split(listing);
    let mut order: Vec<usize> = (0..origins.len())
        .filter(|&unit| origins[unit].is_source())
        .collect();
    order.sort_by_key(|&unit| origins[unit].start);
    let code = tokens(&source.text, comments);

    let mut placer = Placer {
        source,
        comments,
        waiting: Vec::new(),
    };
    let code_before = |offset: u32| code.partition_point(|token| token.span.start < offset);
    let mut leftover = 0;
    for (place, &unit) in order.iter().enumerate() {
        let first = code_before(origins[unit].start);
        let end = order
            .get(place + 1)
            .map_or(code.len(), |&next| code_before(origins[next].start));
        let lead = &code[leftover.min(first)..first];
        let used = placer.fill(&mut units[unit], lead, &code[first..end], code.get(end));
        leftover = first + used;
    }
    placer.waiting.extend(placer.comments);
    units.push(Unit {
        before: placer.waiting,
        ..Unit::default()
    });
    units
}

fn split(listing: &Listing) -> (Vec<Unit<'_>>, Vec<Span>) {
    let mut units: Vec<Unit> = Vec::new();
    let mut origins: Vec<Span> = Vec::new();
    let mut start = 0;
    let mut position = 0;
    for (origin, line) in listing.lines() {
        if origins.last() != Some(&origin) || !origin.is_source() {
            units.push(Unit::default());
            origins.push(origin);
            start = position;
        }
        position += line.len();
        units.last_mut().expect("the first line opens a unit").text =
            &listing.text[start..position];
        position += "\n".len();
    }
    (units, origins)
}

struct Placer<'s> {
    source: &'s Source,
    /// Those that have no place yet, in the order of the source.
    comments: &'s [Span],
    /// Those that go before the next unit.
    waiting: Vec<Span>,
}

impl Placer<'_> {
    /// Gives a unit its comments. `own` runs from the unit's span to the next one's, `lead` is what
    /// the unit before did not use, and `beyond` comes after `own`. Returns how much of `own` is used.
    fn fill(
        &mut self,
        unit: &mut Unit,
        lead: &[Token],
        own: &[Token],
        beyond: Option<&Token>,
    ) -> usize {
        let printed = tokens(unit.text, &[]);
        let pairs = matches(own, &printed);
        let Some(&(last, _)) = pairs.last() else {
            return 0;
        };
        let leads_up = printed[0]
            .text
            .eq_ignore_ascii_case(lead.first().map_or("", |token| token.text));
        let first = if leads_up { &lead[0] } else { &own[0] };
        unit.start = Some(first.span.start);
        let earlier = self.take_until(own[pairs[0].0].span.start);
        self.waiting.extend(earlier);
        unit.before = std::mem::take(&mut self.waiting);

        if self
            .comments
            .first()
            .is_some_and(|comment| comment.start < own[last].span.start)
        {
            for pair in pairs.windows(2) {
                let [(left, _), (right, printed_right)] = [pair[0], pair[1]];
                let source = Span {
                    start: own[left].span.end,
                    end: own[right].span.start,
                };
                let range = printed[printed_right - 1].span.end as usize
                    ..printed[printed_right].span.start as usize;
                unit.gaps.push(Gap {
                    range,
                    source,
                    comments: self.take_until(source.end),
                });
            }
        }

        // Punctuation that the printer dropped still belongs here, and a word to the next unit.
        let is_punctuation = |token: &&Token| !token.text.starts_with(char::is_alphanumeric);
        let used = last + 1 + own[last + 1..].iter().take_while(is_punctuation).count();
        let limit = own
            .get(used)
            .or(beyond)
            .map_or(u32::MAX, |token| token.span.start);
        for comment in self.take_until(limit) {
            if self.waiting.is_empty() && self.can_trail(unit, comment) {
                unit.after.push(comment);
            } else {
                self.waiting.push(comment);
            }
        }
        used
    }

    fn take_until(&mut self, offset: u32) -> Vec<Span> {
        let count = self
            .comments
            .partition_point(|comment| comment.start < offset);
        let (taken, rest) = self.comments.split_at(count);
        self.comments = rest;
        taken.to_vec()
    }

    /// Whether a comment follows something on its line, and no `//` would swallow it there.
    fn can_trail(&self, unit: &Unit, comment: Span) -> bool {
        let text = &self.source.text;
        let before = &text[..comment.start as usize];
        let starts_line = before[before.trim_end().len()..].contains('\n');
        let is_open = unit
            .after
            .last()
            .is_none_or(|last| !text[last.range()].starts_with("//"));
        !starts_line && is_open
    }
}

/// The tokens of a text, leaving out its comments.
fn tokens<'t>(text: &'t str, comments: &[Span]) -> Vec<Token<'t>> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut comments = comments.iter().peekable();
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        if let Some(comment) = comments.next_if(|comment| comment.start as usize <= at) {
            at = comment.end as usize;
            continue;
        }
        let word = text[at..]
            .find(|c: char| !is_in_word(c))
            .unwrap_or(text.len() - at);
        let end = at + word.max(first.len_utf8());
        if !first.is_whitespace() {
            tokens.push(Token {
                text: &text[at..end],
                span: Span::new(at, end),
            });
        }
        at = end;
    }
    tokens
}

/// The places of the tokens that the source and the printed text have in common, in order.
fn matches(own: &[Token], printed: &[Token]) -> Vec<(usize, usize)> {
    let spellings = |tokens: &[Token]| -> Vec<String> {
        tokens
            .iter()
            .map(|token| token.text.to_lowercase())
            .collect()
    };
    let (own, printed) = (spellings(own), spellings(printed));
    // A span may start after the keywords that are printed first, and the next unit's are in `own`.
    let Some(first) = own.first() else {
        return Vec::new();
    };
    let skipped = printed.iter().position(|word| word == first).unwrap_or(0);
    let mut pairs = Vec::new();
    for op in similar::capture_diff_slices(Algorithm::Myers, &own, &printed[skipped..]) {
        if let DiffOp::Equal {
            old_index,
            new_index,
            len,
        } = op
        {
            pairs.extend((0..len).map(|step| (old_index + step, skipped + new_index + step)));
        }
    }
    pairs
}
