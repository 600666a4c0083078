//! Does the preprocessor's work for the C that irx writes, and parses the result.

use lang_c::ast::TranslationUnit;
use lang_c::driver::{Config, Flavor, parse_preprocessed};

use super::{Read, UNKNOWN, support};
use crate::prove::Obstacle;
use crate::source::Span;

/// The parser must know which names are types. `types` gives them their meanings.
const PRELUDE: &str = "typedef int int8_t, int16_t, int32_t, int64_t, \
    uint8_t, uint16_t, uint32_t, uint64_t, size_t;\n";
const MOST_BYTES: usize = 400_000;
/// The parser recurses for each level of nesting.
const STACK_BYTES: usize = 64 << 20;

/// Also gives the names of the parts of the support code that were recognised, and left out.
pub fn parse(text: &str) -> Read<(TranslationUnit, Vec<&str>)> {
    if text.starts_with(crate::c::EXACT_TIER) {
        return Err(Obstacle::Unsupported("the exact tier of C"));
    }
    if text.len() > MOST_BYTES {
        return Err(Obstacle::Size);
    }
    // What is left out becomes spaces, so that all else keeps its offset.
    let mut plain = PRELUDE.as_bytes().to_vec();
    let mut recognised = Vec::new();
    for paragraph in text.split_inclusive("\n\n") {
        match crate::c::support::recognise(paragraph.trim()) {
            Some(name) if !support::is_followed(name) => {
                recognised.push(name);
                plain.resize(plain.len() + paragraph.len(), b' ');
            }
            _ => plain.extend(without_comments(paragraph.as_bytes())?),
        }
    }
    let plain = String::from_utf8(plain).map_err(|_| UNKNOWN)?;
    let config = Config {
        flavor: Flavor::StdC11,
        ..Config::default()
    };
    let parsed = stacker::grow(STACK_BYTES, || parse_preprocessed(&config, plain));
    Ok((parsed.map_err(|_| UNKNOWN)?.unit, recognised))
}

/// The span in the printed text.
pub fn span(parsed: lang_c::span::Span) -> Span {
    let [start, end] = [parsed.start, parsed.end].map(|at| at.saturating_sub(PRELUDE.len()));
    Span::new(start, end)
}

/// Also leaves out each `#include` of a standard header, and refuses any other work for the preprocessor.
fn without_comments(text: &[u8]) -> Read<Vec<u8>> {
    if text.windows(2).any(|pair| pair == b"??" || pair == b"\\\n") {
        return Err(UNKNOWN);
    }
    let mut plain = text.to_vec();
    let mut at = 0;
    while at < text.len() {
        let rest = &text[at..];
        let length = match rest {
            [b'"' | b'\'', ..] => {
                at += length_of_literal(rest)?;
                continue;
            }
            [b'/', b'*', inside @ ..] => 2 + length_up_to(inside, b"*/")?,
            _ if rest.starts_with(b"#include <") => length_up_to(rest, b">\n")?,
            [b'#', ..] | [b'/', b'/', ..] => return Err(UNKNOWN),
            _ => {
                at += 1;
                continue;
            }
        };
        plain[at..at + length].fill(b' ');
        at += length;
    }
    Ok(plain)
}

fn length_up_to(text: &[u8], end: &[u8]) -> Read<usize> {
    let place = text.windows(end.len()).position(|window| window == end);
    Ok(place.ok_or(UNKNOWN)? + end.len())
}

fn length_of_literal(text: &[u8]) -> Read<usize> {
    let mut at = 1;
    while *text.get(at).ok_or(UNKNOWN)? != text[0] {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Ok(at + 1)
}

/// The bytes of a string or a character, which is given with its quotes.
pub fn unquoted(literal: &str) -> Read<Vec<u8>> {
    let [b'"' | b'\'', inside @ .., _] = literal.as_bytes() else {
        return Err(UNKNOWN);
    };
    let mut rest = inside;
    let mut bytes = Vec::new();
    while !rest.is_empty() {
        let (byte, length) = match *rest {
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', byte @ (b'"' | b'\\' | b'?'), ..] => (byte, 2),
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                ((a - b'0') * 64 + (b - b'0') * 8 + (c - b'0'), 4)
            }
            [b'\\', ..] => return Err(UNKNOWN),
            _ => (rest[0], 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    Ok(bytes)
}
