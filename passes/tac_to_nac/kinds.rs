//! Sets of the things that a TAC value may turn out to be.

use std::ops::{BitAnd, BitOr};

use crate::tac::ast::{Operator, Type};

/// Bit `n` stands for the kind whose run-time tag is `n`. An integer's is 0, so that memory which
/// starts as zeros holds the integer 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kinds(u8);

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const INT: Self = Self::of(Type::Int);
    pub const FLOAT: Self = Self::of(Type::Float);
    pub const BOOL: Self = Self::of(Type::Bool);
    pub const TEXT: Self = Self::of(Type::Text);
    pub const POINTER: Self = Self::of(Type::Pointer);
    /// A name that was never set, or the result of a call that returned none.
    pub const UNSET: Self = Self(1 << 5);
    /// A parameter that does not exist.
    pub const MISSING: Self = Self(1 << 6);
    /// Input whose type is not yet decided. It never reaches the translation.
    pub const INPUT: Self = Self(1 << 7);
    pub const READABLE: Self = Self(0b1111);
    /// All but the two kinds of absence, which trap when they are read.
    pub const PRESENT: Self = Self(0b1001_1111);
    pub const ALL: Self = Self(u8::MAX);

    pub const fn of(ty: Type) -> Self {
        Self(1 << ty as u8)
    }

    pub fn has(self, any: Self) -> bool {
        self.0 & any.0 != 0
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn is_mixed(self) -> bool {
        self.0.count_ones() > 1
    }

    /// The tag of a set of one kind.
    pub fn tag(self) -> i64 {
        (self.0.trailing_zeros() % 8).into()
    }

    pub fn types(self) -> impl Iterator<Item = Type> {
        Type::ALL.into_iter().filter(move |&ty| self.has(Self::of(ty)))
    }

    /// What an operator can make of its operands.
    pub fn result(self, operator: Operator, right: Self) -> Self {
        let [lefts, rights] = [self, right]
            .map(|side| if side.has(Self::INPUT) { side | Self::READABLE } else { side });
        let outcome = |lefts: Self, rights: Self| {
            pairs(operator)
                .iter()
                .filter(|(a, b)| lefts.has(Self::of(*a)) && rights.has(Self::of(*b)))
                .fold(Self::NONE, |all, (a, _)| all | Self::of(*a))
        };
        let both_open =
            if self.has(Self::INPUT) && right.has(Self::INPUT) { Self::INPUT } else { Self::NONE };
        outcome(lefts, right) | outcome(self, rights) | both_open
    }
}

/// The operand types that an operator takes. The result has the type of the left one.
pub fn pairs(operator: Operator) -> &'static [(Type, Type)] {
    use Type::*;
    match operator {
        Operator::Add => &[(Int, Int), (Float, Float), (Text, Text), (Pointer, Int)],
        Operator::Subtract => &[(Int, Int), (Float, Float), (Pointer, Int)],
        Operator::Multiply | Operator::Divide => &[(Int, Int), (Float, Float)],
        Operator::And | Operator::Or => &[(Bool, Bool)],
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Kinds {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
