//! Makes up inputs from a seed, by answering the reads of a running program.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::domain::{Domain, Untyped, Values};
use crate::machine::numeral::float_text;
use crate::machine::{Supply, Want};
use crate::nac::ast::Type;
use crate::nac::syntax::number::Value;

/// A program that reads on and on meets the end of its input after this many lines, besides
/// the arguments of a root.
const MOST_LINES: usize = 2000;

/// How many calls an input has on average, for a root that is called again while input remains.
const CALLS: u8 = 6;
/// The lines of text that an input has on average: at first, and once the program has often refused its end.
const FEWEST_TEXT_LINES: u8 = 5;
const MOST_TEXT_LINES: u8 = 160;
/// Numbers, and separately strings, that are taken from the programs' text.
const MOST_CONSTANTS: usize = 500;
/// Enough digits for any 4096-bit integer.
const LONGEST_NUMBER: usize = 1300;
const LONGEST_STRING: usize = 80;
/// After this many repeated inputs in a row, the interesting values are taken to be used up.
const REPEATS_UNTIL_UNIFORM: usize = 8;
/// Of this many rounds, one is a wave and one has unusual spellings.
const ROUNDS_IN_A_CYCLE: usize = 10;
/// The numbers in a wave. A filter needs many calls to be driven to its limits.
const WAVE_LENGTH: usize = 96;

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    /// As irx prints it, with each value on a line of its own.
    Plain,
    Varied,
}

/// What kind of numbers one input has.
#[derive(Clone, Copy)]
enum Shape {
    /// Mostly those where faults gather.
    Mixed,
    Uniform,
    /// One end of the type's range, then the other from some line on. From line 0, it is just held.
    Step {
        starts_high: bool,
        at: usize,
    },
    /// The two ends in turn.
    Square {
        starts_high: bool,
        half_period: usize,
    },
}

/// Answers each read of a run with a value of the type that is wanted, and keeps what it gave.
pub struct Sampler {
    random: fastrand::Rng,
    domain: Domain,
    pub spelling: Spelling,
    /// The numbers, the strings and the characters that the programs mention.
    numbers: Vec<String>,
    strings: Vec<String>,
    characters: Vec<char>,
    text_lines: u8,
    most_lines: usize,
    round: usize,
    shape: Shape,
    given: String,
    lines: usize,
    /// Whether the next read is answered with all that has been given already.
    replays: bool,
    has_ended: bool,
}

impl Sampler {
    pub fn new(seed: u64, texts: &[&str], domain: Domain) -> Self {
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
            domain,
            spelling: Spelling::Plain,
            characters: characters(texts, &numbers),
            numbers,
            strings,
            text_lines: FEWEST_TEXT_LINES,
            most_lines: MOST_LINES,
            round: 0,
            shape: Shape::Mixed,
            given: String::new(),
            lines: 0,
            replays: false,
            has_ended: false,
        }
    }

    /// Makes room for the arguments of a root. If that is called again, the input must end between two calls.
    pub fn for_arguments(mut self, count: usize) -> Self {
        self.most_lines = (MOST_LINES + count).next_multiple_of(count.max(1));
        self
    }

    /// Begins a new input. The last `repeats` of them had all been seen before.
    pub fn start(&mut self, round: usize, repeats: usize) {
        self.round = round;
        self.shape = if repeats >= REPEATS_UNTIL_UNIFORM {
            Shape::Uniform
        } else if round % ROUNDS_IN_A_CYCLE == 9 {
            self.wave(round / ROUNDS_IN_A_CYCLE)
        } else {
            Shape::Mixed
        };
        self.given.clear();
        self.lines = 0;
        self.has_ended = false;
    }

    fn wave(&mut self, number: usize) -> Shape {
        let starts_high = number.is_multiple_of(2);
        let length = self.random.usize(1..=WAVE_LENGTH / 4);
        match number / 2 % 4 {
            0 => Shape::Step {
                starts_high,
                at: length,
            },
            1 => Shape::Step { starts_high, at: 0 },
            2 => Shape::Square {
                starts_high,
                half_period: length,
            },
            _ => Shape::Square {
                starts_high,
                half_period: self.random.usize(1..=3),
            },
        }
    }

    pub fn is_in_wave(&self) -> bool {
        self.level().is_some()
    }

    /// Within a wave, whether the next number is the highest one, and not the lowest.
    fn level(&self) -> Option<bool> {
        match self.shape {
            _ if self.lines >= WAVE_LENGTH => None,
            Shape::Mixed | Shape::Uniform => None,
            Shape::Step { starts_high, at } => Some(starts_high == (self.lines < at)),
            Shape::Square {
                starts_high,
                half_period,
            } => Some(starts_high == (self.lines / half_period).is_multiple_of(2)),
        }
    }

    /// Lets another run read the same input, and make it longer if it needs more.
    pub fn rewind(&mut self) {
        self.replays = !self.given.is_empty();
    }

    /// Is told that the program has refused this input. If that was for its end, later ones are longer.
    pub fn note_refusal(&mut self) {
        if self.has_ended && self.lines < self.most_lines && self.text_lines < MOST_TEXT_LINES {
            self.text_lines *= 2;
        }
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
        let ends_here = want == Want::Text && self.lines > 0 && self.one_in(self.text_lines);
        self.has_ended |= ends_here || self.lines == self.most_lines;
        if self.has_ended {
            return;
        }
        let line = self.word(want);
        self.given += &line;
        let end = if self.respells() && want != Want::Text {
            *self.pick(&[" ", "\t", " \n", "\n\n"])
        } else {
            "\n"
        };
        self.given += end;
        self.lines += 1;
    }

    fn word(&mut self, want: Want) -> String {
        let values = self.domain.values(want);
        match (want, self.domain.untyped(), values) {
            (Want::Text, ..) => self.text(),
            (Want::Any, Untyped::Anything, Some(values)) => self.anything(&values),
            (Want::Any, Untyped::Numbers, Some(values)) if self.round.is_multiple_of(2) => {
                self.number(&values)
            }
            (Want::Any, Untyped::Numbers, _) | (Want::Float { .. }, ..) | (.., None) => {
                self.float_in_range(want)
            }
            (Want::Hex { .. }, _, Some(values)) => values.word(&self.raw(&values)),
            (.., Some(values)) => self.number(&values),
        }
    }

    fn one_in(&mut self, chances: u8) -> bool {
        self.random.u8(..chances) == 0
    }

    fn pick<'c, T>(&mut self, choices: &'c [T]) -> &'c T {
        &choices[self.random.usize(..choices.len())]
    }

    fn respells(&self) -> bool {
        self.spelling == Spelling::Varied && self.round % ROUNDS_IN_A_CYCLE == 4
    }

    fn number(&mut self, values: &Values) -> String {
        let word = values.word(&self.raw(values));
        if !self.respells() {
            return word;
        }
        let (sign, digits) = match word.strip_prefix('-') {
            Some(digits) => ("-", digits),
            None if word == "0" => ("-", "0"),
            None => (*self.pick(&["", "+"]), word.trim_start_matches('+')),
        };
        let zero = self.pick(&["", "0"]);
        // More digits give a number that the read must round.
        let more = if digits.contains('.') {
            *self.pick(&["", "0", "3", "77"])
        } else {
            ""
        };
        values.moved_into_range(format!("{sign}{zero}{digits}{more}"))
    }

    fn raw(&mut self, values: &Values) -> BigInt {
        let Values { low, high, ty, .. } = values;
        let one = BigInt::from(1) << ty.fraction();
        let raw = match (self.level(), self.shape) {
            (Some(true), _) => return high.clone(),
            (Some(false), _) => return low.clone(),
            // The first rounds give 0, 1 and 2 everywhere.
            _ if self.round < 3 => one * self.round,
            (_, Shape::Uniform) => self.random_bits(*ty),
            _ if self.round.is_multiple_of(3) => one * self.small(),
            _ => self.interesting(*ty).unwrap_or_else(|| one * self.small()),
        };
        let raw = ty.wrap(raw);
        // A value outside the user's range often goes to an end of it, and otherwise around and around.
        if self.domain.range().is_some() && self.one_in(3) {
            raw.clamp(low.clone(), high.clone())
        } else {
            (raw - low).mod_floor(&values.count()) + low
        }
    }

    fn float_in_range(&mut self, want: Want) -> String {
        let word = self.float();
        match self.domain.range() {
            Some(range) if range.excludes(&word) && !self.domain.is_exempt(want) => {
                let (low, high) = range.float_ends();
                float_text((low + self.random.f64() * (high - low)).clamp(low, high))
            }
            _ => word,
        }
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
    fn anything(&mut self, integers: &Values) -> String {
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
            _ => self.number(integers),
        }
    }

    fn text(&mut self) -> String {
        if self.one_in(3)
            && let Some(mentioned) = self.random.choice(&self.strings)
        {
            return mentioned.clone();
        }
        // Every other round begins its lines with one of the programs' characters, and each has its turn.
        let mut text = match self.characters.len() {
            count @ 1.. if self.round % 2 == 1 => {
                String::from(self.characters[self.round / 2 % count])
            }
            _ => String::from(self.character()),
        };
        for _ in 0..self.random.usize(..11) {
            text.push(self.character());
        }
        text
    }

    fn character(&mut self) -> char {
        match self.random.u8(..12) {
            0..=1 => ' ',
            2..=5 if let Some(&mentioned) = self.random.choice(&self.characters) => mentioned,
            6 => self.random.char('!'..='~'),
            _ => self.random.alphanumeric(),
        }
    }
}

/// Those that stand in single quotes, those whose codes are among the numbers, and then their neighbours.
fn characters(texts: &[&str], numbers: &[String]) -> Vec<char> {
    let mut codes = Vec::new();
    for three in texts.iter().flat_map(|text| text.as_bytes().windows(3)) {
        if let [b'\'', code, b'\''] = *three {
            codes.push(code);
        }
    }
    codes.extend(
        numbers
            .iter()
            .filter_map(|number| number.parse::<u8>().ok()),
    );
    let neighbours = codes
        .iter()
        .flat_map(|code| [code.wrapping_sub(1), code.wrapping_add(1)]);
    let mut characters = Vec::new();
    for character in codes.iter().copied().chain(neighbours).map(char::from) {
        let is_plain = matches!(character, '\t' | '\n' | ' '..='~');
        if is_plain && !characters.contains(&character) {
            characters.push(character);
        }
    }
    characters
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
        self.has_ended |= !self.replays && self.level().is_none() && self.one_in(CALLS);
    }

    fn is_fixed(&self) -> bool {
        false
    }
}
