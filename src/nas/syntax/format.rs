//! The `printf` formats of `puti`, `putc` and `puts`: checked before the run, never passed on raw.

use super::ast::{Kind, Text};
use crate::base::limits;
use crate::source::quote;

const FLAGS: [char; 5] = ['-', '+', ' ', '#', '0'];

#[derive(Clone, Debug)]
pub struct Format {
    pub written: Text,
    pub before: Vec<u8>,
    pub conversion: Option<Conversion>,
    pub after: Vec<u8>,
}

/// One `%` conversion, without the flags that C would ignore.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Conversion {
    /// Whether it has each of [`FLAGS`].
    flags: [bool; 5],
    pub width: u16,
    pub precision: Option<u16>,
    pub long: bool,
    pub letter: char,
}

impl Format {
    pub fn parse(written: Text, kind: Kind) -> Result<Self, String> {
        let bytes = written.bytes();
        let mut rest = &bytes[..];
        let before = plain_text(&mut rest);
        let mut conversion = None;
        let mut after = Vec::new();
        while rest.split_off_first().is_some() {
            let next = Conversion::parse(&mut rest, kind)?;
            if conversion.is_some() {
                return Err("a format can hold only one conversion".to_owned());
            }
            conversion = Some(next);
            after = plain_text(&mut rest);
        }
        Ok(Self {
            written,
            before,
            conversion,
            after,
        })
    }

    pub fn number(&self, value: i64) -> Vec<u8> {
        self.around(
            self.conversion
                .as_ref()
                .map(|conversion| conversion.number(value)),
        )
    }

    pub fn text(&self, text: &[u8]) -> Vec<u8> {
        self.around(
            self.conversion
                .as_ref()
                .map(|conversion| conversion.text(text)),
        )
    }

    fn around(&self, middle: Option<Vec<u8>>) -> Vec<u8> {
        [&self.before[..], &middle.unwrap_or_default(), &self.after].concat()
    }
}

/// Takes the text up to the `%` of a conversion, or to the end. `%%` stands for `%`.
fn plain_text(rest: &mut &[u8]) -> Vec<u8> {
    let mut text = Vec::new();
    loop {
        match *rest {
            [b'%', b'%', tail @ ..] => {
                text.push(b'%');
                *rest = tail;
            }
            [] | [b'%', ..] => return text,
            [byte, tail @ ..] => {
                text.push(*byte);
                *rest = tail;
            }
        }
    }
}

/// Takes a run of the `wanted` bytes.
fn take(rest: &mut &[u8], wanted: &[u8]) -> String {
    let length = rest.iter().take_while(|byte| wanted.contains(byte)).count();
    let (taken, left) = rest.split_at(length);
    *rest = left;
    String::from_utf8_lossy(taken).into_owned()
}

/// Takes a width or a precision. As in C, no digits mean 0.
fn take_size(rest: &mut &[u8]) -> u16 {
    let digits = take(rest, b"0123456789");
    if digits.is_empty() {
        0
    } else {
        digits.parse().unwrap_or(u16::MAX)
    }
}

impl Conversion {
    /// Parses what follows a `%`.
    pub fn parse(rest: &mut &[u8], kind: Kind) -> Result<Self, String> {
        let start = *rest;
        let flags = take(rest, b"-+ #0");
        let width = take_size(rest);
        let point = take(rest, b".");
        let precision = take_size(rest);
        let long = take(rest, b"l");
        let letter = rest.split_off_first().map_or('?', |&byte| char::from(byte));
        let shown = quote(&format!(
            "%{}",
            String::from_utf8_lossy(&start[..start.len() - rest.len()])
        ));
        let letters = if kind == Kind::Text { "s" } else { "diuxXoc" };
        let most_longs = if "cs".contains(letter) { 0 } else { 1 };
        if !letters.contains(letter) || point.len() > 1 || long.len() > most_longs {
            let allowed = if kind == Kind::Text {
                "`%s`"
            } else {
                "`%d %i %u %x %X %o %c`, with `l` for 64 bits,"
            };
            return Err(format!(
                "{shown} is not a conversion for this instruction, which takes {allowed} and `%%`"
            ));
        }
        if usize::from(width.max(precision)) > limits::FORMAT_WIDTH {
            return Err(format!(
                "{shown} is wider than the limit of {}",
                limits::FORMAT_WIDTH
            ));
        }
        let precision = (!point.is_empty() && letter != 'c').then_some(precision);
        let matters = |flag: char| match flag {
            '+' => "di".contains(letter),
            ' ' => "di".contains(letter) && !flags.contains('+'),
            '#' => "xXo".contains(letter),
            '0' => !"cs".contains(letter) && precision.is_none() && !flags.contains('-'),
            _ => true,
        };
        Ok(Self {
            flags: FLAGS.map(|flag| flags.contains(flag) && matters(flag)),
            width,
            precision,
            long: !long.is_empty(),
            letter,
        })
    }

    pub fn is_signed(&self) -> bool {
        matches!(self.letter, 'd' | 'i')
    }

    pub fn flags(&self) -> String {
        let present = FLAGS
            .into_iter()
            .zip(self.flags)
            .filter(|&(_, is_there)| is_there);
        present.map(|(flag, _)| flag).collect()
    }

    pub fn number(&self, value: i64) -> Vec<u8> {
        let value = match (self.is_signed(), self.long) {
            (true, true) => i128::from(value),
            (true, false) => i128::from(value as i32),
            (false, true) => i128::from(value as u64),
            (false, false) => i128::from(value as u32),
        };
        let size = value.unsigned_abs();
        let digits = match self.letter {
            'c' => return self.pad(&[value as u8]),
            _ if size == 0 && self.precision == Some(0) => String::new(),
            'x' => format!("{size:x}"),
            'X' => format!("{size:X}"),
            'o' => format!("{size:o}"),
            _ => size.to_string(),
        };
        let digits = format!(
            "{digits:0>least$}",
            least = self.precision.unwrap_or(0).into()
        );
        let flags = self.flags();
        let flag = |flag: char| flags.contains(flag);
        let prefix = match self.letter {
            _ if value < 0 => "-",
            _ if flag('+') => "+",
            _ if flag(' ') => " ",
            'x' if flag('#') && size != 0 => "0x",
            'X' if flag('#') && size != 0 => "0X",
            'o' if flag('#') && !digits.starts_with('0') => "0",
            _ => "",
        };
        let zeros = if flag('0') {
            usize::from(self.width).saturating_sub(prefix.len())
        } else {
            0
        };
        self.pad(format!("{prefix}{digits:0>zeros$}").as_bytes())
    }

    pub fn text(&self, text: &[u8]) -> Vec<u8> {
        let length = self
            .precision
            .map_or(text.len(), |most| text.len().min(most.into()));
        self.pad(&text[..length])
    }

    fn pad(&self, text: &[u8]) -> Vec<u8> {
        let spaces = vec![b' '; usize::from(self.width).saturating_sub(text.len())];
        if self.flags().contains('-') {
            [text, &spaces].concat()
        } else {
            [&spaces, text].concat()
        }
    }
}
