//! NAC's rules for integers and fixed point, on exact fractions.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational as Number;
use num_traits::{One, Signed, ToPrimitive, Zero};

#[derive(Clone, Copy, Debug)]
pub struct Type {
    pub signed: bool,
    pub bits: u32,
    /// `None` for an integer.
    pub fraction: Option<u32>,
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.signed { 's' } else { 'u' };
        match self.fraction {
            None => write!(f, "{sign}{}", self.bits),
            Some(fraction) => write!(f, "q{}.{fraction}{sign}", self.bits - fraction),
        }
    }
}

pub fn power(exponent: i64) -> Number {
    Number::from_integer(2.into()).pow(exponent as i32)
}

fn to_even(x: &Number) -> Number {
    if (x - x.floor()) == power(-1) {
        (x / power(1)).round() * power(1)
    } else {
        x.round()
    }
}

impl Type {
    fn unit(self) -> Number {
        power(-i64::from(self.fraction.unwrap_or(0)))
    }

    /// The value whose low bits are these.
    pub fn of_raw(self, raw: &BigInt) -> Number {
        let size = BigInt::one() << self.bits;
        let low = raw.mod_floor(&size);
        Number::from_integer(if self.signed && &low * 2 >= size {
            low - size
        } else {
            low
        }) * self.unit()
    }

    fn raw(self, x: &Number) -> BigInt {
        (x / self.unit()).floor().to_integer()
    }

    fn unsigned(self, raw: &BigInt) -> BigInt {
        raw.mod_floor(&(BigInt::one() << self.bits))
    }

    pub fn text(self, x: &Number) -> String {
        let mut text = format!(
            "{}{}",
            if x.is_negative() { "-" } else { "" },
            x.abs().trunc()
        );
        let mut rest = x.abs().fract();
        let mut digits = String::new();
        while self.fraction.is_some() && (digits.is_empty() || !rest.is_zero()) {
            rest *= BigInt::from(10);
            digits += &rest.trunc().to_string();
            rest = rest.fract();
        }
        text += if digits.is_empty() { "" } else { "." };
        text + &digits
    }
}

/// One instruction on `a` and `b`, into `r`. `k` chooses any constant positions.
#[derive(Clone, Debug)]
pub struct Instr {
    pub op: &'static str,
    pub types: [Type; 3],
    pub k: [u32; 2],
}

pub const OPS: &str = "mov trunc zxt sxt neg abs not add sub mul div rem mod divrem min max and ior xor nand nor xnor \
    shl shr rotl rotr shl# shr# rotl# rotr# bitext bitins popcount seteq setne setlt setle setgt setge muxeq muxne muxlt muxle muxgt muxge \
    jmpeq jmpne jmplt jmple jmpgt jmpge ceil fix floor round nearest convergent resize i2fx fx2i";

impl Instr {
    fn range(&self) -> (u32, u32) {
        let bits = self.types[if self.op == "bitins" { 2 } else { 0 }].bits;
        let [x, y] = self.k.map(|k| k % bits);
        (x.max(y), x.min(y))
    }

    fn bounds(&self) -> (i64, i64) {
        let low = i64::from(self.k[0] % 12) - 9;
        (low + i64::from(self.k[1] % 14), low)
    }

    fn amount(&self) -> u32 {
        self.k[0] % (self.types[0].bits.max(self.types[2].bits) + 3)
    }

    /// Statements that set `r`, or `None` if the instruction does not take these types.
    pub fn text(&self, r: &str, label: usize) -> Option<String> {
        let (op, [a, b, to]) = (self.op, self.types);
        let sign = |ty: Type| if ty.signed { 's' } else { 'u' };
        Some(match op {
            "shl" | "shr" | "rotl" | "rotr" if b.fraction.is_some() => return None,
            "ceil" | "fix" | "floor" | "round" | "nearest" | "convergent" | "resize" | "fx2i"
                if a.fraction.is_none() =>
            {
                return None;
            }
            "i2fx" => (a.fraction.is_none() && to.fraction.is_some())
                .then(|| format!("{r} <= i2{}fx a;", sign(to)))?,
            "fx2i" => to
                .fraction
                .is_none()
                .then(|| format!("{r} <= {}fx2i a;", sign(a)))?,
            "mov" | "trunc" | "zxt" | "sxt" | "neg" | "abs" | "not" | "ceil" | "fix" | "floor"
            | "round" | "nearest" | "convergent" | "popcount" => format!("{r} <= {op} a;"),
            "div" | "rem" | "mod" => {
                format!("{r} <= mov a; L{label} <= jmpeq b, 0; {r} <= {op} a, b; L{label}:")
            }
            "divrem" => {
                format!("{r} <= mov a; L{label} <= jmpeq b, 0; {r}, {r} <= divrem a, b; L{label}:")
            }
            "bitext" | "bitins" => {
                format!(
                    "{r} <= mov b; {r} <= {op} a, {}, {};",
                    self.range().0,
                    self.range().1
                )
            }
            "resize" => format!("{r} <= resize a, {}, {};", self.bounds().0, self.bounds().1),
            _ if op.ends_with('#') => {
                format!("{r} <= {} a, {};", op.trim_end_matches('#'), self.amount())
            }
            _ if op.starts_with("mux") => format!("{r} <= {op} a, b, b, a;"),
            _ if op.starts_with("jmp") => {
                format!("{r} <= mov b; L{label} <= {op} a, b; {r} <= mov a; L{label}:")
            }
            _ => format!("{r} <= {op} a, b;"),
        })
    }

    pub fn result(&self, a: &Number, b: &Number) -> Number {
        let [first, second, to] = self.types;
        let amount = self.distance(&second.raw(b));
        let holds = || match &self.op[3..] {
            "eq" => a == b,
            "ne" => a != b,
            "lt" => a < b,
            "le" => a <= b,
            "gt" => a > b,
            _ => a >= b,
        };
        let far = || {
            power(
                amount
                    .to_i64()
                    .unwrap_or(i64::MAX)
                    .min((first.bits + to.bits + 2).into()),
            )
        };
        let exact = match self.op.trim_end_matches('#') {
            "mov" | "trunc" | "i2fx" => a.clone(),
            "neg" => -a,
            "abs" => a.abs(),
            "add" => a + b,
            "sub" => a - b,
            "mul" => a * b,
            "div" | "rem" | "mod" | "divrem" if b.is_zero() => a.clone(),
            "div" => (a / b / to.unit()).trunc() * to.unit(),
            "rem" | "divrem" => a - (a / b).trunc() * b,
            "mod" => a - (a / b).floor() * b,
            "min" => a.min(b).clone(),
            "max" => a.max(b).clone(),
            "shl" => a * far(),
            "shr" => a / far(),
            "ceil" => a.ceil(),
            "fix" | "fx2i" => a.trunc(),
            "floor" => a.floor(),
            "round" => a.round(),
            "nearest" => (a + power(-1)).floor(),
            "convergent" => to_even(a),
            "resize" => {
                let (high, low) = self.bounds();
                let (least, end) = if first.signed {
                    (-power(high), power(high))
                } else {
                    (Number::zero(), power(high + 1))
                };
                (to_even(&(a / power(low))) * power(low)).clamp(least, end - power(low))
            }
            op if op.starts_with("set") => Number::from_integer(u8::from(holds()).into()),
            op if op.starts_with("mux") || op.starts_with("jmp") => {
                if holds() { b } else { a }.clone()
            }
            _ => return to.of_raw(&self.bits(a, b)),
        };
        to.of_raw(&to.raw(&exact))
    }

    /// How far a shift or a rotation goes, given the raw bits of `b`.
    fn distance(&self, y: &BigInt) -> BigInt {
        if self.op.ends_with('#') {
            self.amount().into()
        } else {
            self.types[1].unsigned(y)
        }
    }

    /// The raw result of an instruction that works on bits.
    fn bits(&self, a: &Number, b: &Number) -> BigInt {
        let [first, second, to] = self.types;
        let (x, y) = (first.raw(a), second.raw(b));
        let bit = |raw: &BigInt, place: u32| BigInt::from(u8::from(raw.bit(place.into())));
        let turned = |left: u32| {
            let bits: BigInt = (0..first.bits)
                .map(|place| bit(&x, place) << ((place + left) % first.bits))
                .sum();
            first.raw(&first.of_raw(&bits))
        };
        let by = self
            .distance(&y)
            .mod_floor(&first.bits.into())
            .to_u32()
            .unwrap();
        let (high, low) = self.range();
        let inserted = |place: u32| {
            if (low..=high).contains(&place) {
                bit(&x, place - low)
            } else {
                bit(&to.raw(b), place)
            }
        };
        match self.op.trim_end_matches('#') {
            "zxt" => first.unsigned(&x),
            "sxt" => first.unsigned(&x) - (bit(&x, first.bits - 1) << first.bits),
            "popcount" => (0..first.bits).map(|place| bit(&x, place)).sum(),
            "not" => -x - 1,
            "and" => x & y,
            "ior" => x | y,
            "xor" => x ^ y,
            "nand" => -(x & y) - 1,
            "nor" => -(x | y) - 1,
            "xnor" => -(x ^ y) - 1,
            "rotl" => turned(by),
            "rotr" => turned(first.bits - by),
            "bitext" => (low..=high)
                .map(|place| bit(&x, place) << (place - low))
                .sum(),
            "bitins" => (0..to.bits).map(|place| inserted(place) << place).sum(),
            other => panic!("the model has no {other}"),
        }
    }
}
