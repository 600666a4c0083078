//! Reads the editor's messages. `lsp_server` can do that too, but it ends at the first bad one.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

use super::Refusal;

/// The next message, or why it is none. `None` when the editor has gone.
pub fn read(input: &mut dyn BufRead) -> io::Result<Option<Result<Message, Refusal>>> {
    let Some(length) = read_header(input)? else {
        return Ok(None);
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    Ok(Some(parse(&String::from_utf8_lossy(&body))))
}

/// The length of the body.
fn read_header(input: &mut dyn BufRead) -> io::Result<Option<u64>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(line.trim_ascii());
        if line.is_empty() {
            return length
                .map(Some)
                .ok_or_else(|| io::Error::other("it has no Content-Length"));
        }
        if let Some((name, value)) = line.split_once(':')
            && name.eq_ignore_ascii_case("Content-Length")
        {
            length = value.trim().parse().ok();
        }
    }
}

fn parse(body: &str) -> Result<Message, Refusal> {
    let value: Value = serde_json::from_str(&without_lone_surrogates(body))
        .map_err(|error| (ErrorCode::ParseError, error.to_string()))?;
    serde_json::from_value(value)
        .map_err(|_| (ErrorCode::InvalidRequest, "this is no request".to_owned()))
}

/// An editor that holds UTF-16 can send half of a pair. The replacement character has the same length,
/// so no position moves.
fn without_lone_surrogates(json: &str) -> String {
    const ESCAPE: usize = r"\uD800".len();
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix(r"\u")?.get(..4)?, 16).ok();
    let mut mended = String::new();
    let mut rest = json;
    while let Some(start) = rest.find('\\') {
        mended += &rest[..start];
        rest = &rest[start..];
        let (length, is_lone) = match unit(rest) {
            Some(0xD800..0xDC00) if matches!(unit(&rest[ESCAPE..]), Some(0xDC00..0xE000)) => {
                (2 * ESCAPE, false)
            }
            Some(0xD800..0xE000) => (ESCAPE, true),
            _ if rest.starts_with(r"\\") => (2, false),
            _ => (1, false),
        };
        mended += if is_lone { r"\uFFFD" } else { &rest[..length] };
        rest = &rest[length..];
    }
    mended + rest
}
