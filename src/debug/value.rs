//! The values that the debugger computes with. Whole numbers are exact and never wrap; any other is a double.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::numeral::float_text;
use crate::nac::syntax::radix;

#[derive(Clone, PartialEq, PartialOrd)]
pub enum Value {
    Whole(BigInt),
    Real(f64),
    Truth(bool),
    /// With its quotes.
    Text(String),
}

impl Value {
    /// A literal, or a value as an interpreter shows it.
    pub fn parse(text: &str) -> Option<Self> {
        if text.starts_with('"') {
            return Some(Self::Text(text.to_owned()));
        }
        let whole = text.parse().ok().or_else(|| radix::value(text));
        whole
            .map(Self::Whole)
            .or(text.parse().ok().map(Self::Truth))
            .or(text.parse().ok().map(Self::Real))
    }

    pub fn truth(&self) -> Result<bool, String> {
        match self {
            Self::Truth(truth) => Ok(*truth),
            _ => Ok(self.real()? != 0.0),
        }
    }

    fn real(&self) -> Result<f64, String> {
        match self {
            Self::Whole(number) => Ok(number.to_f64().unwrap_or(f64::NAN)),
            Self::Real(number) => Ok(*number),
            Self::Truth(truth) => Ok(f64::from(*truth)),
            Self::Text(text) => Err(format!("{text} is not a number")),
        }
    }

    pub fn unary(self, symbol: &str) -> Result<Self, String> {
        match (symbol, self) {
            ("!", value) => Ok(Self::Truth(!value.truth()?)),
            ("-", Self::Whole(number)) => Ok(Self::Whole(-number)),
            ("-", value) => Ok(Self::Real(-value.real()?)),
            (_, Self::Whole(number)) => Ok(Self::Whole(!number)),
            _ => Err(format!("`{symbol}` needs a whole number")),
        }
    }

    pub fn binary(self, symbol: &str, other: Self) -> Result<Self, String> {
        let is_meant = |relation: &Relation| {
            relation.symbol() == symbol || (*relation == Relation::Eq && symbol == "=")
        };
        if let Some(relation) = Relation::ALL.into_iter().find(is_meant) {
            let is_alike = std::mem::discriminant(&self) == std::mem::discriminant(&other);
            let order = if is_alike {
                self.partial_cmp(&other)
            } else {
                self.real()?.partial_cmp(&other.real()?)
            };
            return Ok(Self::Truth(relation.accepts_partial(order)));
        }
        if let (Self::Whole(a), Self::Whole(b)) = (&self, &other) {
            return of_whole_numbers(a, symbol, b).map(Self::Whole);
        }
        let (a, b) = (self.real()?, other.real()?);
        Ok(Self::Real(match symbol {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => a / b,
            _ => return Err(format!("`{symbol}` needs whole numbers")),
        }))
    }
}

fn of_whole_numbers(a: &BigInt, symbol: &str, b: &BigInt) -> Result<BigInt, String> {
    let amount = || {
        b.to_u32()
            .filter(|&amount| amount <= limits::WIDTH)
            .ok_or(format!("a shift is by 0 to {} bits", limits::WIDTH))
    };
    Ok(match symbol {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" | "%" if b.is_zero() => return Err("this divides by zero".to_owned()),
        "/" => a / b,
        "%" => a % b,
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        "<<" => a << amount()?,
        ">>" => a >> amount()?,
        _ => unreachable!("the parser knows no other operator"),
    })
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Whole(number) => number.fmt(f),
            Self::Real(number) => f.write_str(&float_text(*number)),
            Self::Truth(truth) => truth.fmt(f),
            Self::Text(text) => f.write_str(text),
        }
    }
}
