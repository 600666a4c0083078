//! Turns files as editors save them into UTF-8 with `\n` line ends.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::base::limits;

/// Reads a whole source file, refusing one that is over the limit before it fills memory.
pub fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    if path.is_dir() {
        return Err(io::Error::other("it is a directory, not a file"));
    }
    let file = File::open(path)?;
    if file.metadata()?.len() > limits::SOURCE_BYTES {
        return Err(too_large());
    }
    read_all(file)
}

pub fn read_all(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader
        .take(limits::SOURCE_BYTES + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limits::SOURCE_BYTES {
        Err(too_large())
    } else {
        Ok(bytes)
    }
}

fn too_large() -> io::Error {
    io::Error::other(format!(
        "it is larger than the limit of {} MB",
        limits::SOURCE_BYTES >> 20
    ))
}

/// How a file was saved, as far as an original tool would stumble over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SavedAs {
    Plain,
    /// UTF-8 with a byte-order mark.
    Marked,
    Utf16,
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: Vec<u8>) -> io::Result<(String, SavedAs)> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (guess(&bytes), 0));
    let saved_as = match mark {
        _ if encoding != UTF_8 => SavedAs::Utf16,
        0 => SavedAs::Plain,
        _ => SavedAs::Marked,
    };
    let text = if saved_as == SavedAs::Plain {
        String::from_utf8(bytes).unwrap_or_else(|other| {
            WINDOWS_1252
                .decode_without_bom_handling(other.as_bytes())
                .0
                .into_owned()
        })
    } else {
        encoding
            .decode_without_bom_handling(&bytes[mark..])
            .0
            .into_owned()
    };
    if is_binary(&text) {
        return Err(io::Error::other("it is a binary file, not program text"));
    }
    Ok((text, saved_as))
}

/// The only null byte that program text can hold is one in a character literal of NAS.
fn is_binary(text: &str) -> bool {
    let is_quoted = |at: usize| text[..at].ends_with('\'') && text[at + 1..].starts_with('\'');
    text.match_indices('\0').any(|(at, _)| !is_quoted(at))
}

/// Without a mark, UTF-16 shows in the zero half of each ASCII character.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let mostly = |is_ascii: fn(&[u8]) -> bool| {
        let pairs = bytes.chunks_exact(2).take(256);
        pairs.clone().filter(|pair| is_ascii(pair)).count() * 2 > pairs.count()
    };
    if mostly(|pair| pair[0] != 0 && pair[1] == 0) {
        UTF_16LE
    } else if mostly(|pair| pair[0] == 0 && pair[1] != 0) {
        UTF_16BE
    } else {
        UTF_8
    }
}

pub(super) fn unify_lines(text: String) -> String {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    }
}
