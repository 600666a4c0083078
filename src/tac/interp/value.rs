//! The values of a running program, and what each operator does with them.

use std::rc::Rc;

use crate::base::limits;
use crate::machine::numeral::{Numeral, float_text, special_float};
use crate::machine::{Console, Stop, Want};
use crate::source::quote;
use crate::tac::ast::{Literal, Operator, Test, Type};

#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Unset,
    Int(i32),
    Float(f64),
    Bool(bool),
    Text(Rc<Vec<u8>>),
    /// A slot, and the run of slots that the pointer must stay in.
    Pointer {
        slot: u32,
        first: u32,
        length: u32,
    },
}

impl From<&Literal> for Value {
    fn from(literal: &Literal) -> Self {
        match literal {
            Literal::Int(value) => Self::Int(*value),
            Literal::Float(value) => Self::Float(*value),
            Literal::Bool(value) => Self::Bool(*value),
            Literal::Text(text) => Self::Text(Rc::new(text.as_bytes().to_vec())),
        }
    }
}

impl Value {
    pub fn ty(&self) -> Option<Type> {
        match self {
            Self::Unset => None,
            Self::Int(_) => Some(Type::Int),
            Self::Float(_) => Some(Type::Float),
            Self::Bool(_) => Some(Type::Bool),
            Self::Text(_) => Some(Type::Text),
            Self::Pointer { .. } => Some(Type::Pointer),
        }
    }

    pub fn described(&self) -> &'static str {
        self.ty().map_or("nothing", Type::described)
    }

    pub fn pointer(first: u32, length: u32, index: i64) -> Result<Self, Stop> {
        match u32::try_from(index) {
            Ok(offset) if offset < length => Ok(Self::Pointer {
                slot: first + offset,
                first,
                length,
            }),
            _ => Err(Stop::bad_index(index, length)),
        }
    }

    pub fn binary(&self, operator: Operator, right: &Self) -> Result<Self, Stop> {
        use {Operator::*, Value::*};
        Ok(match (self, operator, right) {
            (Int(a), Add, Int(b)) => Int(a.wrapping_add(*b)),
            (Int(a), Subtract, Int(b)) => Int(a.wrapping_sub(*b)),
            (Int(a), Multiply, Int(b)) => Int(a.wrapping_mul(*b)),
            (Int(_), Divide, Int(0)) => return Err(Stop::division_by_zero()),
            (Int(a), Divide, Int(b)) => Int(a.wrapping_div(*b)),
            (Float(a), Add, Float(b)) => Float(a + b),
            (Float(a), Subtract, Float(b)) => Float(a - b),
            (Float(a), Multiply, Float(b)) => Float(a * b),
            (Float(a), Divide, Float(b)) => Float(a / b),
            (Bool(a), And, Bool(b)) => Bool(*a && *b),
            (Bool(a), Or, Bool(b)) => Bool(*a || *b),
            (Text(a), Add, Text(b)) if a.len() + b.len() > limits::TEXT_BYTES => {
                return Err(Stop::limit("this string is too long"));
            }
            (Text(a), Add, Text(b)) => {
                // A little room, since a joined string is often joined again.
                let mut both = Vec::with_capacity((a.len() + b.len()).max(16));
                both.extend_from_slice(a);
                both.extend_from_slice(b);
                Text(Rc::new(both))
            }
            (
                &Pointer {
                    slot,
                    first,
                    length,
                },
                Add | Subtract,
                &Int(by),
            ) => {
                let by = if operator == Add {
                    i64::from(by)
                } else {
                    -i64::from(by)
                };
                Self::pointer(first, length, i64::from(slot - first) + by)?
            }
            _ => return Err(self.mismatch(operator.symbol(), right)),
        })
    }

    pub fn test(&self, test: Test, right: &Self) -> Result<bool, Stop> {
        use Value::*;
        Ok(match (self, test, right) {
            _ if self.ty() != right.ty() => false,
            (Int(a), Test::Compare(relation), Int(b)) => relation.holds(a, b),
            (Float(a), Test::Compare(relation), Float(b)) => {
                relation.accepts_partial(a.partial_cmp(b))
            }
            (Bool(a), Test::And, Bool(b)) => *a && *b,
            (Bool(a), Test::Or, Bool(b)) => *a || *b,
            (Bool(a), Test::Compare(relation), Bool(b)) if relation.is_equality() => {
                relation.holds(a, b)
            }
            (Text(a), Test::Compare(relation), Text(b)) if relation.is_equality() => {
                relation.holds(a == b, true)
            }
            (Pointer { slot: a, .. }, Test::Compare(relation), Pointer { slot: b, .. })
                if relation.is_equality() =>
            {
                relation.holds(a, b)
            }
            _ => return Err(self.mismatch(test.symbol(), right)),
        })
    }

    #[cold]
    fn mismatch(&self, symbol: &str, right: &Self) -> Stop {
        Stop::bad_value(format!(
            "`{symbol}` cannot take {} and {}",
            self.described(),
            right.described()
        ))
    }

    pub fn print(&self, console: &mut Console, newline: bool) -> Result<(), Stop> {
        match self {
            Self::Int(value) => console.print(value, newline),
            Self::Float(value) => console.print(float_text(*value), newline),
            Self::Bool(value) => console.print(value, newline),
            Self::Text(text) => {
                console.write(text)?;
                console.print("", newline)
            }
            Self::Unset | Self::Pointer { .. } => {
                Err(Stop::bad_value("a pointer cannot be printed"))
            }
        }
    }

    /// Reads the next word as an integer, float or boolean, or else the rest of the line as a string.
    pub fn read(console: &mut Console) -> Result<Self, Stop> {
        let (mut text, end) = console.word(Want::Any)?;
        let word = String::from_utf8_lossy(&text);
        if let Some(numeral) = Numeral::parse(&word) {
            let value = if numeral.is_integer() {
                word.parse().ok().map(Self::Int)
            } else {
                word.parse()
                    .ok()
                    .filter(|value: &f64| value.is_finite())
                    .map(Self::Float)
            };
            return value
                .ok_or_else(|| console.refuse(format!("the input {} is too large", quote(&word))));
        }
        if let Some(value) = special_float(&word) {
            return Ok(Self::Float(value));
        }
        if let Ok(value) = word.to_ascii_lowercase().parse() {
            return Ok(Self::Bool(value));
        }
        if let Some(space) = end.filter(|&end| end != b'\n') {
            text.push(space);
            console.line(&mut text)?;
        }
        Ok(Self::Text(Rc::new(text)))
    }
}
