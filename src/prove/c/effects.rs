//! C leaves open in which order it evaluates operands and arguments. The model takes them from left to
//! right, and so must refuse an expression in which the order could matter.

use super::Read;
use crate::TrapKind;
use crate::nac::ast::{Div, Intrinsic, Op, Rem};
use crate::prove::Obstacle;

/// What evaluating something may do, besides giving a value.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Effects {
    /// It reads, prints, changes a global or an array, may not end, or may trap in several ways.
    acts: bool,
    /// It uses a global or an array.
    looks: bool,
    trap: Option<TrapKind>,
}

impl Effects {
    pub const NONE: Self = Self {
        acts: false,
        looks: false,
        trap: None,
    };
    pub const ANY: Self = Self {
        acts: true,
        ..Self::NONE
    };
    pub const LOOKS: Self = Self {
        looks: true,
        ..Self::NONE
    };

    pub const fn trap(kind: TrapKind) -> Self {
        Self {
            trap: Some(kind),
            ..Self::NONE
        }
    }

    pub fn of_intrinsic(intrinsic: Intrinsic) -> Self {
        match intrinsic {
            Intrinsic::Compute(Op::Arithmetic(Div | Rem), _) => {
                Self::trap(TrapKind::DivisionByZero)
            }
            Intrinsic::Compute(..) => Self::NONE,
            Intrinsic::Read(..) | Intrinsic::Print(..) | Intrinsic::Getc | Intrinsic::HasInput => {
                Self::ANY
            }
        }
    }

    fn traps_otherwise(self, other: Self) -> bool {
        self.trap.zip(other.trap).is_some_and(|(a, b)| a != b)
    }

    pub fn add(&mut self, other: Self) {
        self.acts |= other.acts || self.traps_otherwise(other);
        self.looks |= other.looks;
        self.trap = self.trap.or(other.trap);
    }

    /// Adds those of something that C may evaluate before or after.
    pub fn add_unsequenced(&mut self, other: Self) -> Read {
        let disturbs = |a: Self, b: Self| a.acts && b != Self::NONE;
        if disturbs(*self, other) || disturbs(other, *self) || self.traps_otherwise(other) {
            return Err(Obstacle::Unsupported(
                "C whose order of evaluation may matter",
            ));
        }
        self.add(other);
        Ok(())
    }
}
