//! The `printf` formats of `puti`, `putc` and `puts`: checked before the run, never passed on raw.

use super::ast::{Kind, Text};
use crate::limits;
use crate::source::quote;

#[derive(Clone, Debug)]
pub struct Format {
    pub written: Text,
    pub before: Vec<u8>,
    pub conversion: Option<Conversion>,
    pub after: Vec<u8>,
}

/// One `%` conversion, without the flags that C would ignore.
#[derive(Clone, Debug)]
pub struct Conversion {
    pub flags: String,
    pub width: usize,
    pub precision: Option<usize>,
    pub long: bool,
    pub letter: char,
}

impl Format {
    pub fn parse(written: Text, kind: Kind) -> Result<Self, String> {
        let bytes = written.bytes();
        let mut format = Self { written, before: Vec::new(), conversion: None, after: Vec::new() };
        let mut rest = &bytes[..];
        while let [byte, tail @ ..] = rest {
            rest = tail;
            if *byte == b'%' {
                if let [b'%', tail @ ..] = rest {
                    rest = tail;
                } else if format.conversion.replace(Conversion::parse(&mut rest, kind)?).is_some() {
                    return Err("a format can hold only one conversion".to_owned());
                } else {
                    continue;
                }
            }
            if format.conversion.is_some() { &mut format.after } else { &mut format.before }
                .push(*byte);
        }
        Ok(format)
    }

    pub fn number(&self, value: i64) -> Vec<u8> {
        self.around(self.conversion.as_ref().map(|conversion| conversion.number(value)))
    }

    pub fn text(&self, text: &[u8]) -> Vec<u8> {
        let cut = |conversion: &Conversion| {
            conversion
                .pad(&text[..conversion.precision.map_or(text.len(), |most| most.min(text.len()))])
        };
        self.around(self.conversion.as_ref().map(cut))
    }

    fn around(&self, middle: Option<Vec<u8>>) -> Vec<u8> {
        [&self.before[..], &middle.unwrap_or_default(), &self.after].concat()
    }
}

impl Conversion {
    /// Parses what follows a `%`.
    fn parse(rest: &mut &[u8], kind: Kind) -> Result<Self, String> {
        let start = *rest;
        let mut take = |wanted: &[u8]| {
            let (taken, left) =
                rest.split_at(rest.iter().take_while(|byte| wanted.contains(byte)).count());
            *rest = left;
            String::from_utf8_lossy(taken).into_owned()
        };
        let size = |digits: String| {
            if digits.is_empty() { 0 } else { digits.parse().unwrap_or(usize::MAX) }
        };
        let (flags, width, point) = (take(b"-+ #0"), size(take(b"0123456789")), take(b"."));
        let (precision, long) = (size(take(b"0123456789")), take(b"l"));
        let letter = rest.split_off_first().map_or('?', |&byte| char::from(byte));
        let shown =
            quote(&format!("%{}", String::from_utf8_lossy(&start[..start.len() - rest.len()])));
        let letters = if kind == Kind::Text { "s" } else { "diuxXoc" };
        if !letters.contains(letter)
            || point.len() > 1
            || long.len() > usize::from(!"cs".contains(letter))
        {
            let allowed = if kind == Kind::Text {
                "`%s`"
            } else {
                "`%d %i %u %x %X %o %c`, with `l` for 64 bits,"
            };
            return Err(format!(
                "{shown} is not a conversion for this instruction, which takes {allowed} and `%%`"
            ));
        }
        if width.max(precision) > limits::FORMAT_WIDTH {
            return Err(format!("{shown} is wider than the limit of {}", limits::FORMAT_WIDTH));
        }
        let precision = (!point.is_empty() && letter != 'c').then_some(precision);
        let matters = |&flag: &char| match flag {
            '+' => "di".contains(letter),
            ' ' => "di".contains(letter) && !flags.contains('+'),
            '#' => "xXo".contains(letter),
            '0' => !"cs".contains(letter) && precision.is_none() && !flags.contains('-'),
            _ => true,
        };
        let kept = "-+ #0".chars().filter(|&flag| flags.contains(flag)).filter(matters).collect();
        Ok(Self { flags: kept, width, precision, long: !long.is_empty(), letter })
    }

    pub fn is_signed(&self) -> bool {
        matches!(self.letter, 'd' | 'i')
    }

    fn number(&self, value: i64) -> Vec<u8> {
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
        let digits = format!("{digits:0>least$}", least = self.precision.unwrap_or(0));
        let flag = |flag: char| self.flags.contains(flag);
        let prefix = match self.letter {
            _ if value < 0 => "-",
            _ if flag('+') => "+",
            _ if flag(' ') => " ",
            'x' if flag('#') && size != 0 => "0x",
            'X' if flag('#') && size != 0 => "0X",
            'o' if flag('#') && !digits.starts_with('0') => "0",
            _ => "",
        };
        let zeros = if flag('0') { self.width.saturating_sub(prefix.len()) } else { 0 };
        self.pad(format!("{prefix}{digits:0>zeros$}").as_bytes())
    }

    fn pad(&self, text: &[u8]) -> Vec<u8> {
        let spaces = vec![b' '; self.width.saturating_sub(text.len())];
        if self.flags.contains('-') { [text, &spaces].concat() } else { [&spaces, text].concat() }
    }
}
