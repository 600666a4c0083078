//! Sets of the things that a TAC value may turn out to be.

use crate::tac::ast::{Operator, Type};

bitflags::bitflags! {
    /// Bit `n` stands for the kind whose run-time tag is `n`. An integer's is 0, so that memory
    /// which starts as zeros holds the integer 0.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Kinds: u8 {
        const INT = 1 << Type::Int as u8;
        const FLOAT = 1 << Type::Float as u8;
        const BOOL = 1 << Type::Bool as u8;
        const TEXT = 1 << Type::Text as u8;
        const POINTER = 1 << Type::Pointer as u8;
        /// A name that was never set, or the result of a call that returned none.
        const UNSET = 1 << 5;
        /// A parameter that does not exist.
        const MISSING = 1 << 6;
        /// Input whose type is not yet decided. It never reaches the translation.
        const INPUT = 1 << 7;
    }
}

impl Kinds {
    pub const NONE: Self = Self::empty();
    pub const ALL: Self = Self::all();
    pub const READABLE: Self = Self::INT
        .union(Self::FLOAT)
        .union(Self::BOOL)
        .union(Self::TEXT);
    /// All but the two kinds of absence, which trap when they are read.
    pub const PRESENT: Self = Self::ALL.difference(Self::UNSET.union(Self::MISSING));

    pub const fn of(ty: Type) -> Self {
        Self::from_bits_retain(1 << ty as u8)
    }

    /// Whether it has any of these.
    pub fn has(self, any: Self) -> bool {
        self.intersects(any)
    }

    pub fn is_mixed(self) -> bool {
        self.bits().count_ones() > 1
    }

    /// The tag of a set of one kind. An empty set belongs to code that cannot run, where any will do.
    pub fn tag(self) -> i64 {
        if self.is_empty() {
            0
        } else {
            self.bits().trailing_zeros().into()
        }
    }

    pub fn types(self) -> impl Iterator<Item = Type> {
        Type::ALL
            .into_iter()
            .filter(move |&ty| self.has(Self::of(ty)))
    }

    /// What an operator can make of its operands.
    pub fn result(self, operator: Operator, right: Self) -> Self {
        // Undecided input takes the type that the other side calls for, and stays open if both are.
        let can_become = |side: Self, ty: Self| side.has(Self::INPUT) && Self::READABLE.has(ty);
        let mut result = self & right & Self::INPUT;
        for &[left_type, right_type] in pairs(operator) {
            let (a, b) = (Self::of(left_type), Self::of(right_type));
            if (self.has(a) && (right.has(b) || can_become(right, b)))
                || (can_become(self, a) && right.has(b))
            {
                result |= a;
            }
        }
        result
    }
}

/// The operand types that an operator takes. The result has the type of the left one.
pub fn pairs(operator: Operator) -> &'static [[Type; 2]] {
    use Type::*;
    match operator {
        Operator::Add => &[[Int, Int], [Float, Float], [Text, Text], [Pointer, Int]],
        Operator::Subtract => &[[Int, Int], [Float, Float], [Pointer, Int]],
        Operator::Multiply | Operator::Divide => &[[Int, Int], [Float, Float]],
        Operator::And | Operator::Or => &[[Bool, Bool]],
    }
}
