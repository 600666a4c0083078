//! Makes up inputs: a seeded sample, or every input of a small NAC root.

use num_bigint::BigInt;

use crate::Program;
use crate::ir::Ir;
use crate::machine::numeral::float_text;
use crate::machine::{Supply, Want};
use crate::nac::ast::{Op, Role, Type};
use crate::nac::number::Value;

/// A root with up to this many bits of input is tried on all of them.
const EXHAUSTIVE_BITS: u32 = 20;
/// A program that reads on and on meets the end of its input after this many lines.
const MOST_LINES: usize = 2000;
const MOST_CONSTANTS: usize = 500;

const FLOATS: [&str; 14] = [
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
    /// The numbers and the strings that the programs mention.
    numbers: Vec<String>,
    strings: Vec<String>,
    trial: usize,
    lines: usize,
    /// Whether the run has asked for input at all.
    pub was_asked: bool,
    pub given: String,
}

impl Sampler {
    pub fn new<'t>(seed: u64, texts: impl Iterator<Item = &'t str> + Clone) -> Self {
        let words = texts.clone().flat_map(|text| {
            text.split(|c: char| !c.is_ascii_alphanumeric() && c != '.' && c != '_')
        });
        let numbers = words.map(|word| word.trim_end_matches(['.', 'u'])).filter(|word| {
            word.starts_with(|c: char| c.is_ascii_digit())
                && word.len() < 1300
                && word.parse::<f64>().is_ok()
        });
        let strings = texts
            .flat_map(str::lines)
            .flat_map(|line| line.split('"').skip(1).step_by(2))
            .filter(|text| !text.trim().is_empty() && text.len() < 80);
        let distinct = |found: &mut dyn Iterator<Item = &str>| {
            let mut seen = rustc_hash::FxHashSet::default();
            found
                .filter(|word| seen.insert(word.to_string()))
                .take(MOST_CONSTANTS)
                .map(str::to_owned)
                .collect()
        };
        Self {
            random: fastrand::Rng::with_seed(seed),
            numbers: distinct(&mut { numbers }),
            strings: distinct(&mut { strings }),
            trial: 0,
            lines: 0,
            was_asked: false,
            given: String::new(),
        }
    }

    pub fn start(&mut self, trial: usize) {
        (self.trial, self.lines) = (trial, 0);
        self.given.clear();
    }

    fn number(&mut self, ty: Type) -> String {
        let (random, one, (least, most)) =
            (&mut self.random, BigInt::from(1) << ty.fraction(), ty.limits());
        let constant = random
            .choice(&self.numbers)
            .and_then(|word| Value::parse(word, ty))
            .map(|value| value.raw());
        // The first trials give 0, 1 and so on everywhere. Every third keeps to small numbers, on
        // which a program with loops is likely to finish.
        let raw = match (if self.trial.is_multiple_of(3) { 0 } else { random.u8(..10) }, constant) {
            _ if self.trial < 3 => one * self.trial,
            (0..=1, _) => one * random.i32(-2..=12),
            (2..=5, Some(constant)) => {
                (constant + random.i32(-1..=1)) * if random.u8(..5) == 0 { -1 } else { 1 }
            }
            (6, _) => [least, most][random.usize(..2)].clone() + random.i32(-1..=1),
            (7, _) => {
                (BigInt::from(if random.bool() { 1 } else { -1 }) << random.u32(..ty.bits()))
                    + random.i32(-1..=1)
            }
            _ => {
                let bytes: Vec<u8> = (0..=ty.bits() / 8).map(|_| random.u8(..)).collect();
                BigInt::from_signed_bytes_le(&bytes)
                    >> if random.bool() { 0 } else { random.u32(..ty.bits()) }
            }
        };
        Value::Raw(ty.wrap(raw)).text(ty)
    }

    fn float(&mut self) -> String {
        match (
            self.random.u8(..4),
            self.random.choice(&self.numbers).and_then(|word| word.parse().ok()),
        ) {
            (0, _) => FLOATS[self.random.usize(..FLOATS.len())].to_owned(),
            (1, Some(constant)) => float_text(constant),
            (2, _) => float_text(f64::from(self.random.i32(-40..=80)) / 8.0),
            _ => float_text((self.random.f64() - 0.3) * 2f64.powi(self.random.i32(-12..=12))),
        }
    }

    fn text(&mut self) -> String {
        match self.random.choice(&self.strings).filter(|_| self.random.u8(..3) == 0) {
            Some(mentioned) => mentioned.clone(),
            None => (0..self.random.usize(1..12))
                .map(|place| {
                    if place > 0 && self.random.u8(..6) == 0 {
                        ' '
                    } else {
                        self.random.alphanumeric()
                    }
                })
                .collect(),
        }
    }
}

impl Supply for Sampler {
    fn refill(&mut self, buffer: &mut Vec<u8>, want: Want) -> bool {
        self.was_asked = true;
        self.lines += 1;
        let has_floats = self.numbers.iter().any(|word| word.contains('.'));
        let line = match want {
            _ if self.lines > MOST_LINES => return false,
            Want::Text if self.lines > 1 && self.random.u8(..5) == 0 => return false,
            Want::Number { signed, bits, fraction: 0 } => self.number(Type::int(signed, bits)),
            Want::Number { signed, bits, fraction } => {
                self.number(Type::Fixed { signed, bits: bits as u16, fraction: fraction as u16 })
            }
            Want::Float => self.float(),
            // TAC does not say what it wants. Most programs want one type throughout a run.
            Want::Any => {
                match if self.trial % 8 == 7 { self.random.usize(..8) } else { self.trial % 8 } {
                    4 | 6 if has_floats => self.float(),
                    5 if !self.strings.is_empty() => self.text(),
                    6 if self.trial % 16 == 14 => self.random.bool().to_string(),
                    _ => self.number(Type::S32),
                }
            }
            Want::Text => self.text(),
        } + "\n";
        buffer.extend(line.bytes());
        self.given += &line;
        true
    }
}

/// All the inputs of a NAC root that reads nothing else.
pub struct Exhaustive(Vec<Type>);

fn stored_bits(ty: Type) -> u32 {
    if let Type::Float { signed, exponent, mantissa } = ty {
        u32::from(signed) + u32::from(exponent) + u32::from(mantissa)
    } else {
        ty.bits()
    }
}

impl Exhaustive {
    pub fn new(program: &Program) -> Option<Self> {
        let Ir::Nac(program) = &program.ir else { return None };
        let reads = program
            .procs
            .iter()
            .flat_map(|procedure| &procedure.body)
            .any(|instr| matches!(instr.op, Op::Read | Op::Getc));
        let ins = program
            .params(program.root.filter(|_| !reads)?, Role::In)
            .map(|param| &program.vars[param]);
        let all = Self(
            ins.flat_map(|var| std::iter::repeat_n(var.ty, var.length() as usize))
                .take(EXHAUSTIVE_BITS as usize + 1)
                .collect(),
        );
        (1..=EXHAUSTIVE_BITS).contains(&all.bits()).then_some(all)
    }

    pub fn bits(&self) -> u32 {
        self.0.iter().map(|&ty| stored_bits(ty)).sum()
    }

    /// The input whose bits spell `number`.
    pub fn input(&self, mut number: usize) -> String {
        let line = |&ty: &Type| {
            let bits = number & ((1 << stored_bits(ty)) - 1);
            number >>= stored_bits(ty);
            let Type::Float { exponent, mantissa, .. } = ty else {
                return Value::Raw(ty.wrap(bits.into())).text(ty) + "\n";
            };
            let (fraction, field, top) =
                (bits % (1 << mantissa), (bits >> mantissa) % (1 << exponent), (1 << exponent) - 1);
            let size = match field {
                _ if field == top => {
                    if fraction == 0 {
                        f64::INFINITY
                    } else {
                        f64::NAN
                    }
                }
                _ => {
                    (fraction + (field.min(1) << mantissa)) as f64
                        * 0.5f64.powi(mantissa.into())
                        * 2f64.powi(field.max(1) as i32 - top as i32 / 2)
                }
            };
            float_text(if bits >> (mantissa + exponent) == 1 { -size } else { size }) + "\n"
        };
        self.0.iter().map(line).collect()
    }
}
