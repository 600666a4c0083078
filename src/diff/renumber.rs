//! Renames the temporaries, labels and cells of an old translation to those of a new one, so that
//! a diff shows what an edit changed and not how it shifted the numbering.
//!
//! Lines are first paired up with all such numbers hidden. Each pair then votes on which old name
//! became which new one. The renaming is one to one, so it cannot hide a change of meaning.

use std::cmp::Reverse;
use std::time::Instant;

use rustc_hash::{FxHashMap, FxHashSet};
use similar::{Algorithm, DiffOp};

use crate::source::words;

/// What irx puts before the numbers that it hands out: for a whole program, and afresh in each procedure.
const GLOBAL_PREFIXES: [&str; 7] = ["L", "function_L", "at", "S_", "sb", "sb[", "t"];
const LOCAL_PREFIXES: [&str; 5] = ["_t", "__t", "fp", "fp[", "_param"];

/// A name that irx has made up.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Name<'t> {
    /// The paragraph that it belongs to, if it is local to one. Each procedure is a paragraph.
    scope: Option<usize>,
    text: &'t str,
}

/// A word, or one other character.
enum Piece<'t> {
    Plain(&'t str),
    MadeUp(Name<'t>),
}

type Line<'t> = Vec<Piece<'t>>;

/// `own` holds the words of the user's sources, which are never renamed.
pub fn renumber(old: &str, new: &str, own: &FxHashSet<&str>) -> String {
    let old = split(old, own);
    let new = split(new, own);
    let mut renamed: FxHashMap<Name, &str> = FxHashMap::default();
    let mut taken: FxHashSet<Name> = FxHashSet::default();
    for (from, to) in ranked_pairs(&old, &new) {
        if !renamed.contains_key(&from)
            && taken.insert(Name {
                scope: from.scope,
                text: to.text,
            })
        {
            renamed.insert(from, to.text);
        }
    }
    let mut text = String::new();
    for line in &old {
        for piece in line {
            match piece {
                Piece::Plain(plain) => text += plain,
                Piece::MadeUp(name) if renamed.contains_key(name) => text += renamed[name],
                // A name that is gone must not pass for the one that now has its number.
                Piece::MadeUp(name) if taken.contains(name) => text += &format!("{}'", name.text),
                Piece::MadeUp(name) => text += name.text,
            }
        }
        text.push('\n');
    }
    text
}

/// Each old name with a new one that stands in its place somewhere, the most frequent pairs first.
fn ranked_pairs<'t>(old: &[Line<'t>], new: &[Line<'t>]) -> Vec<(Name<'t>, Name<'t>)> {
    let old_shapes: Vec<String> = old.iter().map(without_numbers).collect();
    let new_shapes: Vec<String> = new.iter().map(without_numbers).collect();
    let deadline = Some(Instant::now() + super::PATIENCE);
    let mut votes: FxHashMap<(Name, Name), usize> = FxHashMap::default();
    for op in similar::capture_diff_slices_deadline(
        Algorithm::Patience,
        &old_shapes,
        &new_shapes,
        deadline,
    ) {
        let DiffOp::Equal {
            old_index,
            new_index,
            len,
        } = op
        else {
            continue;
        };
        for line in 0..len {
            for pair in names(&old[old_index + line]).zip(names(&new[new_index + line])) {
                *votes.entry(pair).or_default() += 1;
            }
        }
    }
    let mut pairs: Vec<(Name, Name)> = votes.keys().copied().collect();
    pairs.sort_by_cached_key(|&(from, to)| {
        (Reverse(votes[&(from, to)]), from.text != to.text, from, to)
    });
    pairs
}

fn names<'t>(line: &Line<'t>) -> impl Iterator<Item = Name<'t>> {
    line.iter().filter_map(|piece| {
        if let Piece::MadeUp(name) = piece {
            Some(*name)
        } else {
            None
        }
    })
}

fn without_numbers(line: &Line) -> String {
    let shape = |piece: &Piece| match piece {
        Piece::Plain(plain) => plain.replace(' ', ""),
        Piece::MadeUp(name) => format!("{}#", prefix(name.text)),
    };
    line.iter().map(shape).collect()
}

fn prefix(word: &str) -> &str {
    word.trim_end_matches(|c: char| c.is_ascii_digit())
}

fn split<'t>(text: &'t str, own: &FxHashSet<&str>) -> Vec<Line<'t>> {
    let mut lines = Vec::new();
    let mut paragraph = 0;
    for line in text.lines() {
        if line.is_empty() {
            paragraph += 1;
        }
        let mut pieces = Vec::new();
        let mut rest = line;
        let mut is_in_string = false;
        while !rest.is_empty() {
            let (text, after) = rest.split_at(piece_length(rest));
            let may_be_made_up = prefix(text) != text && !is_in_string && !own.contains(text);
            pieces.push(
                if may_be_made_up && GLOBAL_PREFIXES.contains(&prefix(text)) {
                    Piece::MadeUp(Name { scope: None, text })
                } else if may_be_made_up && LOCAL_PREFIXES.contains(&prefix(text)) {
                    Piece::MadeUp(Name {
                        scope: Some(paragraph),
                        text,
                    })
                } else {
                    Piece::Plain(text)
                },
            );
            is_in_string ^= text == "\"";
            rest = after;
        }
        lines.push(pieces);
    }
    lines
}

/// The bytes in the first piece of a text. The start of a cell, such as `fp[2`, counts as one word.
fn piece_length(text: &str) -> usize {
    let opening = if text.starts_with("sb[") || text.starts_with("fp[") {
        "sb[".len()
    } else {
        0
    };
    let word = words(&text[opening..]).next().map_or(0, str::len);
    (opening + word).max(text.chars().next().map_or(0, char::len_utf8))
}
