//! Makes up inputs from a seed, by answering the reads of a running program.

use crate::nac::syntax::hex::Notation;
use num_bigint::BigInt;
use num_integer::Integer;

use crate::machine::numeral::float_text;
use crate::machine::{NumberRange, Supply, Want};
use crate::nac::ast::Type;
use crate::nac::syntax::number::Value;

/// A program that reads on and on meets the end of its input after this many lines.
const MOST_LINES: usize = 2000;

/// How many calls an input has on average, for a root that is called again while input remains.
const CALLS: u8 = 6;
/// Numbers, and separately strings, that are taken from the programs' text.
const MOST_CONSTANTS: usize = 500;
/// Enough digits for any 4096-bit integer.
const LONGEST_NUMBER: usize = 1300;
const LONGEST_STRING: usize = 80;
/// After this many repeated inputs in a row, the interesting values are taken to be used up.
const REPEATS_UNTIL_UNIFORM: usize = 8;

const SPECIAL_FLOATS: [&str; 14] = [
    "0.0",
    "-0.0",
    "1.0",
    "-1.0",
    "0.5",
    "0.1",
    "2.5",
    "1.0E-7",
    "65504.0",
    "1.0E10",
    "1.0E-40",
    "Infinity",
    "-Infinity",
    "NaN",
];

/// Answers each read of a run with a value of the type that is wanted, and keeps what it gave.
pub struct Sampler {
    random: fastrand::Rng,
    range: Option<NumberRange>,
    /// The numbers and the strings that the programs mention.
    numbers: Vec<String>,
    strings: Vec<String>,
    round: usize,
    is_uniform: bool,
    given: String,
    lines: usize,
    /// Whether the next read is answered with all that has been given already.
    replays: bool,
    has_ended: bool,
}

impl Sampler {
    pub fn new(seed: u64, texts: &[&str], range: Option<NumberRange>) -> Self {
        let mut numbers = Vec::new();
        let mut strings = Vec::new();
        for line in texts.iter().flat_map(|text| text.lines()) {
            for word in line.split(|c: char| !c.is_ascii_alphanumeric() && c != '.' && c != '_') {
                // NA'VI/PL ends with a point, and C has a suffix for unsigned numbers.
                let word = word.trim_end_matches(['.', 'u']);
                let is_number =
                    word.starts_with(|c: char| c.is_ascii_digit()) && word.parse::<f64>().is_ok();
                if is_number && word.len() < LONGEST_NUMBER {
                    remember(&mut numbers, word);
                }
            }
            for quoted in line.split('"').skip(1).step_by(2) {
                if !quoted.trim().is_empty() && quoted.len() < LONGEST_STRING {
                    remember(&mut strings, quoted);
                }
            }
        }
        Self {
            random: fastrand::Rng::with_seed(seed),
            range,
            numbers,
            strings,
            round: 0,
            is_uniform: false,
            given: String::new(),
            lines: 0,
            replays: false,
            has_ended: false,
        }
    }

    /// Begins a new input. The last `repeats` of them had all been seen before.
    pub fn start(&mut self, round: usize, repeats: usize) {
        self.round = round;
        self.is_uniform = repeats >= REPEATS_UNTIL_UNIFORM;
        self.given.clear();
        self.lines = 0;
        self.has_ended = false;
    }

    /// Lets another run read the same input, and make it longer if it needs more.
    pub fn rewind(&mut self) {
        self.replays = !self.given.is_empty();
    }

    pub fn given(&self) -> &str {
        &self.given
    }

    pub fn add_numbers(&mut self, count: usize) {
        for _ in 0..count {
            self.add_line(Want::signed(32));
        }
    }

    fn add_line(&mut self, want: Want) {
        let ends_here = want == Want::Text && self.lines > 0 && self.one_in(5);
        self.has_ended |= ends_here || self.lines == MOST_LINES;
        if self.has_ended {
            return;
        }
        let line = match want {
            Want::Number {
                signed,
                bits,
                fraction: 0,
            } => self.number(Type::int(signed, bits)),
            Want::Number {
                signed,
                bits,
                fraction,
            } => self.number(Type::Fixed {
                signed,
                bits: bits as u16,
                fraction: fraction as u16,
            }),
            Want::Float => self.float_in_range(),
            Want::Hex { bits } => {
                let ty = Type::int(true, bits);
                Notation::Hex.text(&self.value(ty), ty)
            }
            Want::Any if self.range.is_some() => self.number(Type::S32),
            Want::Any => self.anything(),
            Want::Text => self.text(),
        };
        self.given += &line;
        self.given.push('\n');
        self.lines += 1;
    }

    fn one_in(&mut self, chances: u8) -> bool {
        self.random.u8(..chances) == 0
    }

    fn number(&mut self, ty: Type) -> String {
        self.value(ty).text(ty)
    }

    fn value(&mut self, ty: Type) -> Value {
        let one = BigInt::from(1) << ty.fraction();
        let raw = if self.round < 3 {
            // The first rounds give 0, 1 and 2 everywhere.
            one * self.round
        } else if self.is_uniform {
            self.random_bits(ty)
        } else if self.round.is_multiple_of(3) {
            one * self.small()
        } else {
            self.interesting(ty).unwrap_or_else(|| one * self.small())
        };
        Value::Raw(self.move_into_range(ty.wrap(raw), ty))
    }

    /// Moves a raw value into the user's range: often to an end of it, and otherwise around and around.
    fn move_into_range(&mut self, raw: BigInt, ty: Type) -> BigInt {
        let Some((low, high)) = self
            .range
            .as_ref()
            .map(|range| range.raw_ends(ty.fraction()))
        else {
            return raw;
        };
        let (least, most) = ty.limits();
        let (low, high) = (low.max(least), high.min(most));
        if low > high {
            // The type has no value in the range, so the program is given one to refuse.
            self.range
                .as_ref()
                .map_or(low, |range| range.raw_ends(ty.fraction()).0)
        } else if self.one_in(3) {
            raw.clamp(low, high)
        } else {
            (raw - &low).mod_floor(&(high - &low + 1)) + low
        }
    }

    fn float_in_range(&mut self) -> String {
        let word = self.float();
        let Some(range) = self.range.as_ref().filter(|range| range.excludes(&word)) else {
            return word;
        };
        let (low, high) = range.float_ends();
        float_text((low + self.random.f64() * (high - low)).clamp(low, high))
    }

    /// A number on which a program with loops is likely to finish. The range grows with the
    /// rounds, so that there are always new ones.
    fn small(&mut self) -> i64 {
        let most = if self.one_in(2) {
            12
        } else {
            12 + self.round as i64
        };
        self.random.i64(-2..=most)
    }

    /// A raw value where faults gather, or a random one. `None` asks for a small one.
    fn interesting(&mut self, ty: Type) -> Option<BigInt> {
        let nudge = self.random.i32(-1..=1);
        let sign = if self.one_in(4) { -1 } else { 1 };
        let (least, most) = ty.limits();
        Some(match self.random.u8(..10) {
            0..=1 => return None,
            2..=5 if let Some(constant) = self.mentioned(ty) => (constant + nudge) * sign,
            6 if self.random.bool() => least + nudge,
            6 => most + nudge,
            7 => (BigInt::from(sign) << self.random.u32(..ty.bits())) + nudge,
            _ if self.random.bool() => self.random_bits(ty),
            _ => self.random_bits(ty) >> self.random.u32(..ty.bits()),
        })
    }

    fn mentioned(&mut self, ty: Type) -> Option<BigInt> {
        Some(Value::parse(self.random.choice(&self.numbers)?, ty)?.raw())
    }

    fn random_bits(&mut self, ty: Type) -> BigInt {
        let bytes: Vec<u8> = (0..=ty.bits() / 8).map(|_| self.random.u8(..)).collect();
        BigInt::from_signed_bytes_le(&bytes)
    }

    fn float(&mut self) -> String {
        let mentioned = self
            .random
            .choice(&self.numbers)
            .and_then(|word| word.parse().ok());
        match (self.random.u8(..4), mentioned) {
            (0, _) => SPECIAL_FLOATS[self.random.usize(..SPECIAL_FLOATS.len())].to_owned(),
            (1, Some(constant)) => float_text(constant),
            (2, _) => float_text(f64::from(self.random.i32(-40..=80)) / 8.0),
            _ => float_text((self.random.f64() - 0.3) * 2f64.powi(self.random.i32(-12..=12))),
        }
    }

    /// TAC does not say what it wants. Most programs want one type throughout a run, so only every
    /// eighth round mixes them.
    fn anything(&mut self) -> String {
        let has_floats = self.numbers.iter().any(|word| word.contains('.'));
        let choice = if self.round % 8 == 7 {
            self.random.usize(..8)
        } else {
            self.round % 8
        };
        match choice {
            4 | 6 if has_floats => self.float(),
            5 if !self.strings.is_empty() => self.text(),
            6 if self.round % 16 == 14 => self.random.bool().to_string(),
            _ => self.number(Type::S32),
        }
    }

    fn text(&mut self) -> String {
        if self.one_in(3)
            && let Some(mentioned) = self.random.choice(&self.strings)
        {
            return mentioned.clone();
        }
        let mut text = String::from(self.random.alphanumeric());
        for _ in 0..self.random.usize(..11) {
            text.push(if self.one_in(6) {
                ' '
            } else {
                self.random.alphanumeric()
            });
        }
        text
    }
}

fn remember(known: &mut Vec<String>, word: &str) {
    if known.len() < MOST_CONSTANTS && !known.iter().any(|other| other == word) {
        known.push(word.to_owned());
    }
}

impl Supply for Sampler {
    fn refill(&mut self, buffer: &mut Vec<u8>, want: Want) -> bool {
        let mut start = 0;
        if !std::mem::take(&mut self.replays) {
            start = self.given.len();
            self.add_line(want);
        }
        buffer.extend(self.given[start..].bytes());
        start < self.given.len()
    }

    fn may_end(&mut self) {
        self.has_ended |= !self.replays && self.one_in(CALLS);
    }

    fn is_fixed(&self) -> bool {
        false
    }
}
