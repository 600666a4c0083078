//! Where a program's input comes from, and how it is cleaned on the way.

use std::io::{ErrorKind, Read};

/// What a read takes from the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Want {
    Integer {
        signed: bool,
        bits: u32,
    },
    /// A number of `bits` bits, of which `fraction` lie behind the point.
    Fixed {
        signed: bool,
        bits: u32,
        fraction: u32,
    },
    Float {
        signed: bool,
        exponent: u8,
        mantissa: u8,
    },
    /// Raw bits, in hexadecimal.
    Hex {
        bits: u32,
    },
    /// Whatever comes: TAC's `_read`.
    Any,
    /// A character or a line.
    Text,
}

impl Want {
    pub const fn signed(bits: u32) -> Self {
        Self::Integer { signed: true, bits }
    }
}

pub trait Supply {
    /// Appends more input to `buffer`; false at the end of the input.
    fn refill(&mut self, buffer: &mut Vec<u8>, want: Want) -> bool;

    /// Is told when the program asks whether any input remains. A made-up input may choose to end here.
    fn may_end(&mut self) {}

    /// Whether the input exists already, as opposed to being made up when it is asked for.
    fn is_fixed(&self) -> bool {
        true
    }
}

/// Input from a file, a pipe or memory, as if it had been saved as plain UTF-8.
///
/// A byte-order mark is dropped, UTF-16 is decoded, CRLF and CR become `\n`, and a no-break space
/// becomes a space. `c/support.c` does the same for compiled programs and must stay in step.
pub struct Stream<R> {
    reader: R,
    raw: Vec<u8>,
    encoding: Option<Encoding>,
    previous: u8,
}

#[derive(Clone, Copy)]
enum Encoding {
    Bytes,
    Utf16 { big_endian: bool },
}

impl<R: Read> Stream<R> {
    pub fn new(reader: R) -> Self {
        Self {
            reader,
            raw: Vec::new(),
            encoding: None,
            previous: 0,
        }
    }

    /// Reads more raw bytes; false at the end.
    fn read(&mut self) -> bool {
        let mut chunk = [0; 4096];
        loop {
            match self.reader.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Ok(0) | Err(_) => return false,
                Ok(length) => {
                    self.raw.extend_from_slice(&chunk[..length]);
                    return true;
                }
            }
        }
    }

    fn detect(&mut self) -> Encoding {
        while matches!(self.raw[..], [0xEF | 0xFF | 0xFE] | [0xEF, 0xBB]) && self.read() {}
        let (encoding, mark) = match self.raw[..] {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding::Bytes, 3),
            [0xFF, 0xFE, ..] => (Encoding::Utf16 { big_endian: false }, 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16 { big_endian: true }, 2),
            _ => (Encoding::Bytes, 0),
        };
        self.raw.drain(..mark);
        encoding
    }

    /// Takes all of `raw` as UTF-8, first reading on if it stops inside a character that matters.
    fn take(&mut self, encoding: Encoding) -> Vec<u8> {
        let Encoding::Utf16 { big_endian } = encoding else {
            while self.raw.last() == Some(&0xC2) && self.read() {}
            return std::mem::take(&mut self.raw);
        };
        let unit = |pair: &[u8]| {
            let pair = [pair[0], pair[1]];
            if big_endian {
                u16::from_be_bytes(pair)
            } else {
                u16::from_le_bytes(pair)
            }
        };
        let is_high_surrogate = |pair: &[u8]| (0xD800..0xDC00).contains(&unit(pair));
        let unfinished = |raw: &[u8]| {
            raw.len() % 2 == 1 || raw.rchunks_exact(2).next().is_some_and(is_high_surrogate)
        };
        while unfinished(&self.raw) && self.read() {}
        let units: Vec<u16> = std::mem::take(&mut self.raw)
            .chunks_exact(2)
            .map(unit)
            .collect();
        String::from_utf16_lossy(&units).into_bytes()
    }
}

impl<R: Read> Supply for Stream<R> {
    fn refill(&mut self, buffer: &mut Vec<u8>, _: Want) -> bool {
        if !self.read() {
            return false;
        }
        let encoding = self.encoding.unwrap_or_else(|| self.detect());
        self.encoding = Some(encoding);
        let mut bytes = self.take(encoding).into_iter().peekable();
        while let Some(byte) = bytes.next() {
            let clean = match byte {
                b'\n' if self.previous == b'\r' => None,
                b'\r' => Some(b'\n'),
                0xC2 if bytes.next_if_eq(&0xA0).is_some() => Some(b' '),
                // Latin-1's no-break space, unless it continues a UTF-8 character.
                0xA0 if self.previous < 0x80 => Some(b' '),
                _ => Some(byte),
            };
            self.previous = if clean == Some(b' ') { b' ' } else { byte };
            buffer.extend(clean);
        }
        true
    }
}
