//! NAC's operations, and the one table of their mnemonics.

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
    Mov,
    Ldc,
    Trunc,
    Zxt,
    Sxt,
    Neg,
    Abs,
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Mod,
    DivRem,
    Min,
    Max,
    Shl,
    Shr,
    Rotl,
    Rotr,
    Not,
    And,
    Ior,
    Xor,
    Nand,
    Nor,
    Xnor,
    BitIns,
    BitExt,
    Set(Relation),
    Mux(Relation),
    Load,
    Store,
    /// `i2sfx` if true, `i2ufx` if not.
    ToFixed(bool),
    /// `sfx2i` if true, `ufx2i` if not.
    ToInt(bool),
    Resize,
    Round(Rounding),
    Read,
    Getc,
    /// Skips white space, and gives 1 if any input remains.
    HasInput,
    Print,
    Println,
    Putc,
    Exit,
    Trap(TrapKind),
}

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
pub const MNEMONICS: [(&str, Op, usize, usize); 70] = [
    ("mov", Op::Mov, 1, 1),
    ("ldc", Op::Ldc, 1, 1),
    ("add", Op::Add, 1, 2),
    ("sub", Op::Sub, 1, 2),
    ("mul", Op::Mul, 1, 2),
    ("div", Op::Div, 1, 2),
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
    ("trunc", Op::Trunc, 1, 1),
    ("zxt", Op::Zxt, 1, 1),
    ("sxt", Op::Sxt, 1, 1),
    ("neg", Op::Neg, 1, 1),
    ("abs", Op::Abs, 1, 1),
    ("rem", Op::Rem, 1, 2),
    ("mod", Op::Mod, 1, 2),
    ("divrem", Op::DivRem, 2, 2),
    ("min", Op::Min, 1, 2),
    ("max", Op::Max, 1, 2),
    ("shl", Op::Shl, 1, 2),
    ("shr", Op::Shr, 1, 2),
    ("rotl", Op::Rotl, 1, 2),
    ("rotr", Op::Rotr, 1, 2),
    ("not", Op::Not, 1, 1),
    ("and", Op::And, 1, 2),
    ("ior", Op::Ior, 1, 2),
    ("xor", Op::Xor, 1, 2),
    ("nand", Op::Nand, 1, 2),
    ("nor", Op::Nor, 1, 2),
    ("xnor", Op::Xnor, 1, 2),
    ("bitins", Op::BitIns, 1, 3),
    ("bitext", Op::BitExt, 1, 3),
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
    ("i2ufx", Op::ToFixed(false), 1, 1),
    ("i2sfx", Op::ToFixed(true), 1, 1),
    ("ufx2i", Op::ToInt(false), 1, 1),
    ("sfx2i", Op::ToInt(true), 1, 1),
    ("resize", Op::Resize, 1, 3),
    ("ceil", Op::Round(Rounding::Ceil), 1, 1),
    ("fix", Op::Round(Rounding::Fix), 1, 1),
    ("floor", Op::Round(Rounding::Floor), 1, 1),
    ("round", Op::Round(Rounding::Round), 1, 1),
    ("nearest", Op::Round(Rounding::Nearest), 1, 1),
    ("convergent", Op::Round(Rounding::Convergent), 1, 1),
    ("read", Op::Read, 1, 0),
    ("getc", Op::Getc, 1, 0),
    ("hasinput", Op::HasInput, 1, 0),
    ("print", Op::Print, 0, 1),
    ("println", Op::Println, 0, 1),
    ("putc", Op::Putc, 0, 1),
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
        use Op::*;
        !matches!(
            self,
            Label(_)
                | Jump(_)
                | Branch(..)
                | Call(_)
                | Unknown(_)
                | Nop
                | Load
                | Store
                | Read
                | Getc
                | HasInput
                | Print
                | Println
                | Putc
                | Exit
                | Trap(_)
        )
    }

    /// Whether it works on raw bits, with no regard to a fixed point.
    pub fn is_bitwise(self) -> bool {
        use Op::*;
        matches!(
            self,
            Zxt | Sxt | Rotl | Rotr | Not | And | Ior | Xor | Nand | Nor | Xnor | BitIns | BitExt
        )
    }

    /// Whether an input is an index, an amount or a bit position. A constant there keeps its value.
    pub fn is_position(self, input: usize) -> bool {
        use Op::*;
        input > 0
            && matches!(
                self,
                Load | Store | Shl | Shr | Rotl | Rotr | BitIns | BitExt | Resize
            )
    }
}
