//! Renames the temporaries, labels and cells of an old translation to those of a new one, so that
//! a diff shows what an edit changed and not how it shifted the numbering.
//!
//! Lines are first paired up with all such numbers hidden. Each pair then votes on which old name
//! became which new one. The renaming is one to one, so it cannot hide a change of meaning.

use rustc_hash::{FxHashMap, FxHashSet};
use similar::{Algorithm, DiffOp};

use crate::source::words;

/// What irx puts before the numbers that it hands out, and whether they start afresh in each procedure.
const PREFIXES: [(&str, bool); 12] = [
    ("L", false),
    ("function_L", false),
    ("at", false),
    ("S_", false),
    ("sb", false),
    ("sb[", false),
    ("t", false),
    ("_t", true),
    ("__t", true),
    ("fp", true),
    ("fp[", true),
    ("_param", true),
];

/// A made-up name, and the paragraph that it belongs to if it is local to one.
type Name<'t> = (usize, &'t str);

/// A piece of a line, with its name if it is a made-up one.
type Piece<'t> = (&'t str, Option<Name<'t>>);

/// `own` holds the words of the user's sources, which are never renamed.
pub fn renumber(old: &str, new: &str, own: &FxHashSet<&str>) -> String {
    let (old, new) = (split(old, own), split(new, own));
    let hide = |lines: &[Vec<Piece>]| -> Vec<String> {
        let piece = |&(text, name): &Piece| {
            if name.is_some() {
                text.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned() + "#"
            } else {
                text.replace(' ', "")
            }
        };
        lines.iter().map(|line| line.iter().map(piece).collect()).collect()
    };
    let mut votes: FxHashMap<(Name, Name), usize> = FxHashMap::default();
    let deadline = std::time::Instant::now() + std::time::Duration::from_secs(2);
    for op in similar::capture_diff_slices_deadline(
        Algorithm::Patience,
        &hide(&old),
        &hide(&new),
        Some(deadline),
    ) {
        let DiffOp::Equal { old_index, new_index, len } = op else { continue };
        for (old, new) in old[old_index..].iter().zip(&new[new_index..]).take(len) {
            old.iter()
                .filter_map(|piece| piece.1)
                .zip(new.iter().filter_map(|piece| piece.1))
                .for_each(|pair| *votes.entry(pair).or_default() += 1);
        }
    }
    let mut ranked: Vec<_> = votes.into_iter().collect();
    ranked.sort_unstable_by_key(|&((old, new), votes)| {
        (std::cmp::Reverse(votes), old.1 != new.1, old, new)
    });
    let (mut renamed, mut taken) = (FxHashMap::default(), FxHashSet::default());
    for ((old, new), _) in ranked {
        if !renamed.contains_key(&old) && taken.insert((old.0, new.1)) {
            renamed.insert(old, new.1);
        }
    }
    let mut text = String::new();
    for line in &old {
        for &(piece, name) in line {
            text += name.and_then(|name| renamed.get(&name).copied()).unwrap_or(piece);
            // A name that is gone must not pass for the one that now has its number.
            text +=
                if name.is_some_and(|name| !renamed.contains_key(&name) && taken.contains(&name)) {
                    "'"
                } else {
                    ""
                };
        }
        text.push('\n');
    }
    text
}

fn split<'t>(text: &'t str, own: &FxHashSet<&str>) -> Vec<Vec<Piece<'t>>> {
    let mut paragraph = 1;
    let line = |line: &'t str| {
        paragraph += usize::from(line.is_empty());
        let (mut pieces, mut rest, mut in_string) = (Vec::new(), line, false);
        while let Some(first) = rest.chars().next() {
            let mut length = words(rest).next().map_or(0, str::len).max(first.len_utf8());
            if rest.starts_with("sb[") || rest.starts_with("fp[") {
                length = 3 + words(&rest[3..]).next().map_or(0, str::len);
            }
            let (piece, after) = rest.split_at(length);
            let stem = piece.trim_end_matches(|c: char| c.is_ascii_digit());
            let prefix = PREFIXES.iter().find(|(prefix, _)| {
                *prefix == stem && stem.len() < piece.len() && !in_string && !own.contains(piece)
            });
            pieces.push((
                piece,
                prefix.map(|&(_, is_local)| (paragraph * usize::from(is_local), piece)),
            ));
            (rest, in_string) = (after, in_string != (piece == "\""));
        }
        pieces
    };
    text.lines().map(line).collect()
}
