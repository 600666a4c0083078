//! NAC's operations, and the one table of their mnemonics.
//!
//! Operations come in small families. Whatever gives an operation its meaning matches its family in
//! full, so that a new one does not compile until it has a meaning everywhere.

pub use {Arithmetic::*, Bits::*, Conversion::*, Io::*, Logic::*, Shift::*, Unary::*};

use super::ast::{LabelId, ProcId};
use crate::base::relation::Relation::{self, Eq, Ge, Gt, Le, Lt, Ne};
use crate::machine::TrapKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Label(LabelId),
    Jump(LabelId),
    /// The second target is missing in the short form, which goes on with the next statement.
    Branch(Relation, LabelId, Option<LabelId>),
    Call(ProcId),
    /// A mnemonic with no meaning, by its place in the program's list of them.
    Unknown(u32),
    Nop,
    Exit,
    Trap(TrapKind),
    Load,
    Store,
    Io(Io),
    /// A `div` and a `rem`.
    DivRem,
    Convert(Conversion),
    Unary(Unary),
    Arithmetic(Arithmetic),
    Shift(Shift),
    Logic(Logic),
    Bits(Bits),
    Set(Relation),
    Mux(Relation),
}

/// The pattern for the operations that only say where control goes.
macro_rules! control_flow {
    () => {
        $crate::nac::ast::Op::Label(_)
            | $crate::nac::ast::Op::Jump(_)
            | $crate::nac::ast::Op::Branch(..)
            | $crate::nac::ast::Op::Call(_)
            | $crate::nac::ast::Op::Unknown(_)
            | $crate::nac::ast::Op::Nop
            | $crate::nac::ast::Op::Exit
            | $crate::nac::ast::Op::Trap(_)
    };
}
pub(crate) use control_flow;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Io {
    Read,
    Getc,
    /// Skips white space, and gives 1 if any input remains.
    HasInput,
    Print,
    Println,
    Putc,
}

/// These bring one number into the destination's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Conversion {
    Mov,
    Ldc,
    Trunc,
    /// `i2sfx` if true, `i2ufx` if not.
    ToFixed(bool),
    /// `sfx2i` if true, `ufx2i` if not.
    ToInt(bool),
    Round(Rounding),
    Resize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Neg,
    Abs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Mod,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shift {
    Shl,
    Shr,
}

/// These work on two's complement, extended without end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Logic {
    Not,
    And,
    Ior,
    Xor,
}

/// The other operations on raw bits. Most depend on a type's width, and `lower-fields` replaces them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bits {
    Nand,
    Nor,
    Xnor,
    Zxt,
    Sxt,
    Rotl,
    Rotr,
    BitIns,
    BitExt,
    /// The number of ones among the bits of the source's type.
    Popcount,
}

macro_rules! into_op {
    ($($family:ident => $variant:ident),*) => {$(
        impl From<$family> for Op {
            fn from(member: $family) -> Self {
                Self::$variant(member)
            }
        }
    )*};
}
into_op!(Io => Io, Conversion => Convert, Unary => Unary, Arithmetic => Arithmetic, Shift => Shift, Logic => Logic, Bits => Bits);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    Ceil,
    /// Toward zero.
    Fix,
    Floor,
    /// To nearest, ties away from zero.
    Round,
    /// To nearest, ties up.
    Nearest,
    /// To nearest, ties to even.
    Convergent,
}

const BLANK: LabelId = LabelId::from_raw_unchecked(0);

/// Each mnemonic, its operation, and its numbers of results and inputs. Labels and the class of a
/// trap are left blank.
pub const MNEMONICS: [(&str, Op, usize, usize); 71] = [
    ("mov", Op::Convert(Mov), 1, 1),
    ("ldc", Op::Convert(Ldc), 1, 1),
    ("add", Op::Arithmetic(Add), 1, 2),
    ("sub", Op::Arithmetic(Sub), 1, 2),
    ("mul", Op::Arithmetic(Mul), 1, 2),
    ("div", Op::Arithmetic(Div), 1, 2),
    ("jmpun", Op::Jump(BLANK), 1, 0),
    ("jmpeq", Op::Branch(Eq, BLANK, None), 2, 2),
    ("jmpne", Op::Branch(Ne, BLANK, None), 2, 2),
    ("jmplt", Op::Branch(Lt, BLANK, None), 2, 2),
    ("jmple", Op::Branch(Le, BLANK, None), 2, 2),
    ("jmpgt", Op::Branch(Gt, BLANK, None), 2, 2),
    ("jmpge", Op::Branch(Ge, BLANK, None), 2, 2),
    ("load", Op::Load, 1, 2),
    ("store", Op::Store, 1, 2),
    ("nop", Op::Nop, 0, 0),
    ("trunc", Op::Convert(Trunc), 1, 1),
    ("zxt", Op::Bits(Zxt), 1, 1),
    ("sxt", Op::Bits(Sxt), 1, 1),
    ("neg", Op::Unary(Neg), 1, 1),
    ("abs", Op::Unary(Abs), 1, 1),
    ("rem", Op::Arithmetic(Rem), 1, 2),
    ("mod", Op::Arithmetic(Mod), 1, 2),
    ("divrem", Op::DivRem, 2, 2),
    ("min", Op::Arithmetic(Min), 1, 2),
    ("max", Op::Arithmetic(Max), 1, 2),
    ("shl", Op::Shift(Shl), 1, 2),
    ("shr", Op::Shift(Shr), 1, 2),
    ("rotl", Op::Bits(Rotl), 1, 2),
    ("rotr", Op::Bits(Rotr), 1, 2),
    ("not", Op::Logic(Not), 1, 1),
    ("and", Op::Logic(And), 1, 2),
    ("ior", Op::Logic(Ior), 1, 2),
    ("xor", Op::Logic(Xor), 1, 2),
    ("nand", Op::Bits(Nand), 1, 2),
    ("nor", Op::Bits(Nor), 1, 2),
    ("xnor", Op::Bits(Xnor), 1, 2),
    ("bitins", Op::Bits(BitIns), 1, 3),
    ("bitext", Op::Bits(BitExt), 1, 3),
    ("popcount", Op::Bits(Popcount), 1, 1),
    ("seteq", Op::Set(Eq), 1, 2),
    ("setne", Op::Set(Ne), 1, 2),
    ("setlt", Op::Set(Lt), 1, 2),
    ("setle", Op::Set(Le), 1, 2),
    ("setgt", Op::Set(Gt), 1, 2),
    ("setge", Op::Set(Ge), 1, 2),
    ("muxeq", Op::Mux(Eq), 1, 4),
    ("muxne", Op::Mux(Ne), 1, 4),
    ("muxlt", Op::Mux(Lt), 1, 4),
    ("muxle", Op::Mux(Le), 1, 4),
    ("muxgt", Op::Mux(Gt), 1, 4),
    ("muxge", Op::Mux(Ge), 1, 4),
    ("i2ufx", Op::Convert(ToFixed(false)), 1, 1),
    ("i2sfx", Op::Convert(ToFixed(true)), 1, 1),
    ("ufx2i", Op::Convert(ToInt(false)), 1, 1),
    ("sfx2i", Op::Convert(ToInt(true)), 1, 1),
    ("resize", Op::Convert(Resize), 1, 3),
    ("ceil", Op::Convert(Round(Rounding::Ceil)), 1, 1),
    ("fix", Op::Convert(Round(Rounding::Fix)), 1, 1),
    ("floor", Op::Convert(Round(Rounding::Floor)), 1, 1),
    ("round", Op::Convert(Round(Rounding::Round)), 1, 1),
    ("nearest", Op::Convert(Round(Rounding::Nearest)), 1, 1),
    ("convergent", Op::Convert(Round(Rounding::Convergent)), 1, 1),
    ("read", Op::Io(Read), 1, 0),
    ("getc", Op::Io(Getc), 1, 0),
    ("hasinput", Op::Io(HasInput), 1, 0),
    ("print", Op::Io(Print), 0, 1),
    ("println", Op::Io(Println), 0, 1),
    ("putc", Op::Io(Putc), 0, 1),
    ("exit", Op::Exit, 0, 0),
    ("trap", Op::Trap(TrapKind::Limit), 0, 1),
];

impl Op {
    pub fn mnemonic(self) -> &'static str {
        let blank = match self {
            Self::Label(_) => return "label",
            Self::Call(_) | Self::Unknown(_) => return "call",
            Self::Jump(_) => Self::Jump(BLANK),
            Self::Branch(relation, ..) => Self::Branch(relation, BLANK, None),
            Self::Trap(_) => Self::Trap(TrapKind::Limit),
            other => other,
        };
        MNEMONICS
            .iter()
            .find(|entry| entry.1 == blank)
            .expect("the table is complete")
            .0
    }

    /// Whether a procedure of its name hides it. So it is for each instruction that is newer than
    /// the first release, whose programs were free to use the name.
    pub fn yields_to_procedure(self) -> bool {
        matches!(self, Self::Io(HasInput) | Self::Bits(Popcount))
    }

    /// The label that this defines.
    pub fn label(self) -> Option<LabelId> {
        if let Self::Label(label) = self {
            Some(label)
        } else {
            None
        }
    }

    pub fn callee(self) -> Option<ProcId> {
        if let Self::Call(callee) = self {
            Some(callee)
        } else {
            None
        }
    }

    /// The labels that this may jump to.
    pub fn targets(self) -> impl Iterator<Item = LabelId> {
        let (first, second) = match self {
            Self::Jump(target) => (Some(target), None),
            Self::Branch(_, yes, no) => (Some(yes), no),
            _ => (None, None),
        };
        first.into_iter().chain(second)
    }

    /// The same operation with each label that it jumps to changed.
    pub fn retargeted(self, mut change: impl FnMut(LabelId) -> LabelId) -> Self {
        match self {
            Self::Jump(target) => Self::Jump(change(target)),
            Self::Branch(relation, yes, no) => Self::Branch(relation, change(yes), no.map(change)),
            other => other,
        }
    }

    /// Whether control can go on to the next statement without a jump.
    pub fn continues(self) -> bool {
        !matches!(
            self,
            Self::Jump(_) | Self::Branch(_, _, Some(_)) | Self::Exit | Self::Trap(_)
        )
    }

    /// Whether the result depends on the inputs alone, and nothing else happens but perhaps a trap.
    pub fn is_computation(self) -> bool {
        !matches!(
            self,
            control_flow!() | Self::Load | Self::Store | Self::Io(_)
        )
    }

    /// Whether it works on raw bits, with no regard to a fixed point.
    pub fn is_bitwise(self) -> bool {
        matches!(self, Self::Logic(_) | Self::Bits(_))
    }

    /// Whether an input is an index, an amount or a bit position. A constant there keeps its value.
    pub fn is_position(self, input: usize) -> bool {
        use Op::*;
        input > 0
            && matches!(
                self,
                Load | Store | Shift(_) | Bits(Rotl | Rotr | BitIns | BitExt) | Convert(Resize)
            )
    }
}
