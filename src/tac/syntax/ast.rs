//! A TAC program: one list of instructions over numbered names and labels.

use std::sync::Arc;

use compact_str::CompactString;
use strum::{EnumString, IntoStaticStr, VariantNames};

use crate::base::ids::{IndexVec, id};
use crate::base::relation::Relation;
use crate::source::Span;

id!(NameId);
id!(LabelId);

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub names: IndexVec<NameId, Name>,
    pub labels: IndexVec<LabelId, Label>,
    pub code: Vec<Instr>,
    pub main: LabelId,
    /// Why a lowering wrote the instruction at a place, where a reader could not guess. They are in order.
    pub reasons: Vec<(usize, &'static str)>,
}

#[derive(Clone, Debug)]
pub struct Name {
    pub text: CompactString,
    /// Its `.data` line, or else its first mention.
    pub span: Span,
    /// The number of cells, if it is an array.
    pub length: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub text: CompactString,
    /// The index of its [`Op::Label`] in the code.
    pub at: usize,
}

#[derive(Clone, Debug)]
pub struct Instr {
    pub op: Op,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Op {
    Label(LabelId),
    Data(NameId),
    Copy(Place, Operand),
    Binary(Place, Operand, Operator, Operand),
    Not(Place, Operand),
    /// `&x`, `&p` or `&p[i]`.
    Address(Place, NameId, Option<Operand>),
    Goto(LabelId),
    /// `if` jumps when the test comes out true, `ifz` when it comes out false.
    Branch {
        when: bool,
        left: Operand,
        test: Test,
        right: Operand,
        target: LabelId,
    },
    Param(Operand),
    GetParam(Place, u32),
    Call {
        result: Option<Place>,
        callee: Callee,
        count: u32,
    },
    Return(Option<Operand>),
}

#[derive(Clone, Debug)]
pub enum Place {
    Name(NameId),
    Element(NameId, Box<Operand>),
    /// What a pointer points to.
    Target(Box<Operand>),
}

#[derive(Clone, Debug)]
pub enum Operand {
    Literal(Literal),
    Place(Place),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Int(i32),
    Float(f64),
    Bool(bool),
    Text(Arc<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Float,
    Bool,
    Text,
    Pointer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Compare(Relation),
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callee {
    Label(LabelId),
    Library(Library),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantNames)]
pub enum Library {
    #[strum(serialize = "_exit")]
    Exit,
    #[strum(serialize = "_read")]
    Read,
    #[strum(serialize = "_print")]
    Print,
    #[strum(serialize = "_println")]
    Println,
}

impl Program {
    pub fn has_float_literal(&self) -> bool {
        let mut operands = self.code.iter().flat_map(|instr| instr.op.operands());
        operands.any(|operand| matches!(operand, Operand::Literal(Literal::Float(_))))
    }
}

impl Library {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn named(name: &str) -> Option<Self> {
        name.parse().ok()
    }
}

impl Type {
    pub const ALL: [Self; 5] = [
        Self::Int,
        Self::Float,
        Self::Bool,
        Self::Text,
        Self::Pointer,
    ];

    pub fn described(self) -> &'static str {
        match self {
            Self::Int => "an integer",
            Self::Float => "a float",
            Self::Bool => "a boolean",
            Self::Text => "a string",
            Self::Pointer => "a pointer",
        }
    }
}

impl Literal {
    pub fn ty(&self) -> Type {
        match self {
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::Bool(_) => Type::Bool,
            Self::Text(_) => Type::Text,
        }
    }
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::And => "&&",
            Self::Or => "||",
        }
    }
}

impl Test {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Compare(relation) => relation.symbol(),
            Self::And => "&&",
            Self::Or => "||",
        }
    }
}

impl From<NameId> for Operand {
    fn from(name: NameId) -> Self {
        Self::Place(Place::Name(name))
    }
}

impl From<i32> for Operand {
    fn from(value: i32) -> Self {
        Self::Literal(Literal::Int(value))
    }
}

impl Operand {
    /// This operand, then its index or pointer, then that one's, and so on.
    fn with_inner_operands(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |operand| match operand {
            Self::Place(place) => place.inner(),
            Self::Literal(_) => None,
        })
    }

    /// The name that this is, if it is just a name.
    pub fn name(&self) -> Option<NameId> {
        if let Self::Place(Place::Name(name)) = self {
            Some(*name)
        } else {
            None
        }
    }
}

impl Place {
    /// The index or pointer that must be read to find this place.
    pub fn inner(&self) -> Option<&Operand> {
        match self {
            Self::Name(_) => None,
            Self::Element(_, inner) | Self::Target(inner) => Some(inner),
        }
    }
}

impl Op {
    pub fn destination(&self) -> Option<&Place> {
        match self {
            Self::Copy(to, _)
            | Self::Binary(to, ..)
            | Self::Not(to, _)
            | Self::Address(to, ..)
            | Self::GetParam(to, _) => Some(to),
            Self::Call { result, .. } => result.as_ref(),
            _ => None,
        }
    }

    /// Every operand that is read, indexes and pointers included.
    pub fn operands(&self) -> impl Iterator<Item = &Operand> {
        let outer = match self {
            Self::Binary(_, left, _, right) | Self::Branch { left, right, .. } => {
                [Some(left), Some(right)]
            }
            Self::Copy(_, value) | Self::Not(_, value) | Self::Param(value) => [Some(value), None],
            Self::Address(_, _, value) | Self::Return(value) => [value.as_ref(), None],
            _ => [None, None],
        };
        let in_destination = self.destination().and_then(Place::inner);
        outer
            .into_iter()
            .flatten()
            .chain(in_destination)
            .flat_map(Operand::with_inner_operands)
    }

    /// The label that this may jump to, not counting calls.
    pub fn target(&self) -> Option<LabelId> {
        match self {
            Self::Goto(target) | Self::Branch { target, .. } => Some(*target),
            _ => None,
        }
    }

    pub fn callee(&self) -> Option<LabelId> {
        match self {
            Self::Call {
                callee: Callee::Label(label),
                ..
            } => Some(*label),
            _ => None,
        }
    }

    /// How many values this takes off the parameter stack.
    pub fn removed_params(&self) -> u32 {
        if let Self::Call { count, .. } = self {
            *count
        } else {
            0
        }
    }

    /// Whether control can go on to the next instruction.
    pub fn continues(&self) -> bool {
        !matches!(
            self,
            Self::Goto(_)
                | Self::Return(_)
                | Self::Call {
                    callee: Callee::Library(Library::Exit),
                    ..
                }
        )
    }

    /// The word that names this kind of instruction.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Label(_) => "label",
            Self::Data(_) => ".data",
            Self::Copy(..) => "=",
            Self::Binary(_, _, operator, _) => operator.symbol(),
            Self::Not(..) => "!",
            Self::Address(..) => "&",
            Self::Goto(_) => "goto",
            Self::Branch { when: true, .. } => "if",
            Self::Branch { when: false, .. } => "ifz",
            Self::Param(_) => "param",
            Self::GetParam(..) => "getparam",
            Self::Call { .. } => "call",
            Self::Return(_) => "return",
        }
    }
}
