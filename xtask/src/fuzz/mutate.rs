//! Damages a program's text, to test the parsers and the checkers.

use fastrand::Rng;
use irx::Stage;

use super::Case;

const SPLINTERS: [&str; 30] = [
    "\"",
    "'",
    "/*",
    "*/",
    "//",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ";",
    ":",
    ",",
    ".",
    "-",
    "<=",
    "&",
    "*",
    "\\",
    "\n",
    "\u{A0}",
    "’",
    "\u{1F600}",
    "\u{1B}",
    "0",
    "4096",
    "2147483648",
    "99999999999999999999",
    "1e400",
];

pub fn mutant(case: &Case, seed: u64) -> Case {
    let mut random = Rng::with_seed(!seed);
    let mut words: Vec<&str> = Vec::new();
    for piece in case.text.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let (word, mark) =
            piece.split_at(piece.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
        words.extend([word, mark].into_iter().filter(|part| !part.is_empty()));
    }
    for _ in 0..random.usize(1..=3) {
        let at = random.usize(..words.len());
        let other = words[random.usize(..words.len())];
        match random.u8(..12) {
            0..=1 if words.len() > 1 => _ = words.remove(at),
            2..=3 => words.insert(at, SPLINTERS[random.usize(..SPLINTERS.len())]),
            4 => words.insert(at, other),
            5 => words.truncate(at + 1),
            // A word for another that starts alike often leaves a valid program of a new kind.
            _ => words[at] = lookalike(&mut random, &words, words[at]).unwrap_or(other),
        }
    }
    // Damage can change the type that a read is given, which is the one difference that is allowed.
    let flags = if case.stage == Stage::Tac {
        format!("{} --read any", case.flags)
    } else {
        case.flags.clone()
    };
    Case {
        text: words.concat(),
        flags,
        ..case.clone()
    }
}

/// A random word that, like this one, is a number, a name or a mark.
fn lookalike<'t>(random: &mut Rng, words: &[&'t str], word: &str) -> Option<&'t str> {
    const TRIES: usize = 20;
    let kind = |word: &str| {
        word.chars()
            .next()
            .map(|first| (first.is_ascii_digit(), first.is_alphabetic()))
    };
    (0..TRIES)
        .map(|_| words[random.usize(..words.len())])
        .find(|other| kind(other) == kind(word))
}
