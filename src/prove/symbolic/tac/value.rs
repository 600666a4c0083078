//! TAC's values, and what each operator does with them.

use std::cell::RefCell;

use super::super::context::{Context, trap};
use super::super::{Halt, Merge};
use crate::TrapKind;
use crate::base::relation::Relation;
use crate::machine::numeral::float_text;
use crate::prove::Obstacle;
use crate::prove::output::Piece;
use crate::prove::term::{Term, Terms};
use crate::tac::ast::{Literal, Operator, Test};

const LONGEST_TEXT: usize = 1 << 12;
const NEEDS_ITS_TYPE: Obstacle = Obstacle::Unsupported("input to TAC that is no integer");

/// A path knows the type of each value. Paths on which the types differ stay apart.
#[derive(Clone, Copy, PartialEq)]
pub struct Symbolic {
    pub kind: Kind,
    pub term: Term,
    /// A name may be set on some of the ways to a place, and not on others.
    pub is_set: Term,
}

/// A type, and what the term stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Int,
    Bool,
    /// The bits of a double.
    Float,
    /// A number in the table of strings.
    Text,
    /// An offset into some cells.
    Pointer {
        first: i64,
        length: i64,
    },
    /// A [word](crate::prove::inputs::Item::word) of input that is a float, a boolean or a string.
    Other,
}

/// Each string once, so that two are equal if their numbers are.
#[derive(Default)]
pub struct Texts(RefCell<Vec<Vec<u8>>>);

impl Texts {
    fn number(&self, text: Vec<u8>, cx: &mut Context) -> Result<Symbolic, Halt> {
        let mut texts = self.0.borrow_mut();
        if text.len() > LONGEST_TEXT {
            return Err(Obstacle::Unsupported("long strings").into());
        }
        cx.session.spend(texts.len() + text.len())?;
        let number = texts
            .iter()
            .position(|known| *known == text)
            .unwrap_or(texts.len());
        if number == texts.len() {
            texts.push(text);
        }
        Ok(Symbolic::new(Kind::Text, number as i64))
    }

    fn bytes(&self, value: Symbolic, cx: &mut Context) -> Result<Vec<u8>, Halt> {
        let number = cx.concrete_word(value.term)?;
        Ok(self.0.borrow()[number as usize].clone())
    }
}

impl Default for Symbolic {
    /// What the cells of an array start as.
    fn default() -> Self {
        Self::new(Kind::Int, 0)
    }
}

impl Merge for Symbolic {
    fn can_merge(&self, other: &Self) -> bool {
        self.kind == other.kind || self.is_set == Term::FALSE || other.is_set == Term::FALSE
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        let is_set = terms.choice(condition, self.is_set, other.is_set);
        if self.is_set == Term::FALSE {
            *self = *other;
        } else if other.is_set != Term::FALSE {
            self.term.merge(terms, condition, &other.term);
        }
        self.is_set = is_set;
    }
}

impl Symbolic {
    pub const UNSET: Self = Self {
        kind: Kind::Int,
        term: Term::ZERO,
        is_set: Term::FALSE,
    };

    pub fn new(kind: Kind, term: impl Into<Term>) -> Self {
        Self {
            kind,
            term: term.into(),
            is_set: Term::TRUE,
        }
    }

    fn of_float(value: f64) -> Self {
        Self::new(Kind::Float, value.to_bits() as i64)
    }

    pub fn of_literal(literal: &Literal, texts: &Texts, cx: &mut Context) -> Result<Self, Halt> {
        Ok(match literal {
            Literal::Int(value) => Self::new(Kind::Int, i64::from(*value)),
            Literal::Bool(value) => Self::new(Kind::Bool, *value),
            Literal::Float(value) => Self::of_float(*value),
            Literal::Text(text) => texts.number(text.as_bytes().to_vec(), cx)?,
        })
    }

    pub fn pointer(first: i64, length: i64, offset: Term, cx: &mut Context) -> Result<Self, Halt> {
        cx.require_index(offset, length)?;
        Ok(Self::new(Kind::Pointer { first, length }, offset))
    }

    /// Traps if the value is not set.
    pub fn checked(self, cx: &mut Context) -> Result<Self, Halt> {
        cx.require(self.is_set, TrapKind::BadValue)?;
        Ok(Self::new(self.kind, self.term))
    }

    fn float(self, cx: &mut Context) -> Result<f64, Halt> {
        Ok(f64::from_bits(cx.concrete_word(self.term)? as u64))
    }

    /// Input that is no integer goes with neither an integer nor a pointer, whatever else it is.
    fn check_other(self, right: Self) -> Result<(), Halt> {
        let kinds = [self.kind, right.kind];
        let is_settled = kinds
            .iter()
            .any(|kind| matches!(kind, Kind::Int | Kind::Pointer { .. }));
        if kinds.contains(&Kind::Other) && !is_settled {
            Err(NEEDS_ITS_TYPE.into())
        } else {
            Ok(())
        }
    }

    pub fn not(self, cx: &mut Context) -> Result<Self, Halt> {
        match self.kind {
            Kind::Bool => Ok(Self::new(Kind::Bool, cx.terms().not(self.term))),
            Kind::Other => Err(NEEDS_ITS_TYPE.into()),
            _ => Err(trap(TrapKind::BadValue)),
        }
    }

    pub fn binary(
        self,
        operator: Operator,
        right: Self,
        texts: &Texts,
        cx: &mut Context,
    ) -> Result<Self, Halt> {
        use {Kind::*, Operator::*};
        self.check_other(right)?;
        let (a, b) = (self.term, right.term);
        let exact = match (self.kind, operator, right.kind) {
            (Int | Pointer { .. }, Add, Int) => cx.terms().add(a, b),
            (Int | Pointer { .. }, Subtract, Int) => cx.terms().subtract(a, b),
            (Int, Multiply, Int) => cx.terms().multiply(a, b),
            (Int, Divide, Int) => {
                cx.require_divisor(b)?;
                cx.terms().quotient(a, b)
            }
            (Bool, And, Bool) => cx.terms().and(a, b),
            (Bool, Or, Bool) => cx.terms().or(a, b),
            (Float, Add, Float) => return Ok(Self::of_float(self.float(cx)? + right.float(cx)?)),
            (Float, Subtract, Float) => {
                return Ok(Self::of_float(self.float(cx)? - right.float(cx)?));
            }
            (Float, Multiply, Float) => {
                return Ok(Self::of_float(self.float(cx)? * right.float(cx)?));
            }
            (Float, Divide, Float) => {
                return Ok(Self::of_float(self.float(cx)? / right.float(cx)?));
            }
            (Text, Add, Text) => {
                return texts.number(
                    [texts.bytes(self, cx)?, texts.bytes(right, cx)?].concat(),
                    cx,
                );
            }
            _ => return Err(trap(TrapKind::BadValue)),
        };
        match self.kind {
            Pointer { first, length } => Self::pointer(first, length, exact, cx),
            kind => Ok(Self::new(kind, cx.in_32_bits(exact)?)),
        }
    }

    pub fn test(self, test: Test, right: Self, cx: &mut Context) -> Result<Term, Halt> {
        use Kind::*;
        self.check_other(right)?;
        let (a, b) = (self.term, right.term);
        Ok(match (self.kind, test, right.kind) {
            (
                Pointer { first: ours, .. },
                Test::Compare(relation),
                Pointer { first: theirs, .. },
            ) if relation.is_equality() => {
                if ours == theirs {
                    cx.terms().compare(a, relation, b)
                } else {
                    (relation == Relation::Ne).into()
                }
            }
            (Pointer { .. }, _, Pointer { .. }) => return Err(trap(TrapKind::BadValue)),
            (ours, _, theirs) if ours != theirs => Term::FALSE,
            (Int, Test::Compare(relation), _) => cx.terms().compare(a, relation, b),
            (Bool | Text, Test::Compare(relation), _) if relation.is_equality() => {
                cx.terms().compare(a, relation, b)
            }
            (Float, Test::Compare(relation), _) => relation
                .accepts_partial(self.float(cx)?.partial_cmp(&right.float(cx)?))
                .into(),
            (Bool, Test::And, _) => cx.terms().and(a, b),
            (Bool, Test::Or, _) => cx.terms().or(a, b),
            _ => return Err(trap(TrapKind::BadValue)),
        })
    }

    pub fn print(self, texts: &Texts, cx: &mut Context) -> Result<(), Halt> {
        let bytes = match self.kind {
            Kind::Int => return cx.print([Piece::integer(self.term)]),
            Kind::Other => return cx.print([Piece::Echo(self.term)]),
            Kind::Bool => cx.decide(self.term)?.to_string().into_bytes(),
            Kind::Float => float_text(self.float(cx)?).into_bytes(),
            Kind::Text => texts.bytes(self, cx)?,
            Kind::Pointer { .. } => return Err(trap(TrapKind::BadValue)),
        };
        cx.print(Piece::bytes(&bytes))
    }
}
