//! A NAC program with every name resolved to a number.
//!
//! Names in the tables are only wishes: the printer makes them unique, so passes need not care.

use std::sync::Arc;

use compact_str::CompactString;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use smallvec::SmallVec;

use super::hex::Notation;
use super::number::Decimal;
pub(crate) use super::op::*;
use super::radix::Spellings;
pub use super::types::Type;
use crate::base::ids::{IndexVec, id};
use crate::flow::CallGraph;
use crate::source::Span;

id!(VarId);
id!(ProcId);
id!(LabelId);

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub vars: IndexVec<VarId, Var>,
    pub labels: IndexVec<LabelId, Label>,
    pub globals: Vec<VarId>,
    pub procs: IndexVec<ProcId, Procedure>,
    /// Mnemonics that name neither an instruction nor a procedure.
    pub unknown: Vec<String>,
    /// Where a run starts. A library of procedures has no root.
    pub root: Option<ProcId>,
    /// The name by which the root was chosen. A pass may have put another procedure before it since.
    pub entry: Option<String>,
    /// Whether each write to an `out` argument of the root is printed.
    pub stream: bool,
    /// Whether the root is called again while input remains.
    pub repeat: bool,
    /// How the root's arguments are read and printed.
    pub notation: Notation,
    /// What a library is named after: the procedure that would have been its root.
    pub library_name: Option<String>,
    /// How the source wrote its constants that are not decimal. The first pass drops this.
    pub spellings: Spellings,
    /// What C needs of that, which the passes keep.
    pub hex_digits: super::radix::HexDigits,
    /// Whether types have been inferred. The layout of the source's declarations then no longer counts.
    pub is_typed: bool,
    /// Whether the printer shows the inferred type of each constant.
    pub shows_types: bool,
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: CompactString,
    pub span: Span,
    pub ty: Type,
    pub shape: Shape,
    pub role: Role,
    /// Constants for its first elements.
    pub init: Vec<Operand>,
    /// The type and the shape that it had before any pass changed them.
    pub declared: (Type, Shape),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Scalar,
    Array(u32),
    /// An argument `a[]`, as long as the caller's array.
    Unsized,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Global,
    In,
    Out,
    Local,
    /// A local that is written but not declared.
    Undeclared,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub name: CompactString,
}

#[derive(Clone, Debug)]
pub struct Procedure {
    pub name: String,
    pub span: Span,
    /// Its closing brace.
    pub end: Span,
    pub params: Vec<VarId>,
    pub locals: Vec<VarId>,
    pub body: Vec<Instr>,
    /// For a support routine, one line on what it does.
    pub job: Option<String>,
    pub intrinsic: Option<Intrinsic>,
    /// Whether another procedure stands for it in a library's interface.
    pub is_hidden: bool,
}

/// The one instruction that a support routine takes the place of. A proof takes it in turn for the routine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intrinsic {
    Read(Type, Notation),
    /// In hexadecimal, it also ends the line.
    Print(Type, Notation),
    Getc,
    HasInput,
    /// A computation on two values of this type. The amount of a shift is a `u64`.
    Compute(Op, Type),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Instr {
    pub op: Op,
    pub outs: SmallVec<[VarId; 2]>,
    pub ins: SmallVec<[Operand; 2]>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Var(VarId),
    Int(i64),
    /// A constant that is too large for `Int`, or has a fraction.
    Decimal(Arc<Decimal>),
    Text(Arc<String>),
}

impl Var {
    pub fn new(
        name: impl Into<CompactString>,
        ty: Type,
        shape: Shape,
        role: Role,
        span: Span,
    ) -> Self {
        Self {
            name: name.into(),
            span,
            ty,
            shape,
            role,
            init: Vec::new(),
            declared: (ty, shape),
        }
    }

    pub fn is_array(&self) -> bool {
        self.shape != Shape::Scalar
    }

    pub fn is_param(&self) -> bool {
        matches!(self.role, Role::In | Role::Out)
    }

    /// Its number of elements: one for a scalar, none for an unsized argument.
    pub fn length(&self) -> u32 {
        match self.shape {
            Shape::Scalar => 1,
            Shape::Array(length) => length,
            Shape::Unsized => 0,
        }
    }
}

impl Procedure {
    pub fn new(name: impl Into<String>, span: Span) -> Self {
        Self {
            name: name.into(),
            span,
            end: span,
            params: Vec::new(),
            locals: Vec::new(),
            body: Vec::new(),
            job: None,
            intrinsic: None,
            is_hidden: false,
        }
    }

    /// A routine that irx adds to the user's program.
    pub fn support(name: impl Into<String>, job: impl Into<String>) -> Self {
        Self {
            job: Some(job.into()),
            ..Self::new(name, Span::RUNTIME)
        }
    }

    pub fn is_support(&self) -> bool {
        self.job.is_some()
    }

    pub fn variables(&self) -> impl Iterator<Item = VarId> + Clone {
        self.params.iter().chain(&self.locals).copied()
    }

    pub fn callees(&self) -> impl Iterator<Item = ProcId> {
        self.body.iter().filter_map(|instr| instr.op.callee())
    }

    /// Whether a label is among those that come straight after an instruction.
    pub fn falls_into(&self, at: usize, label: LabelId) -> bool {
        // Looking further would take quadratic time on a long row of labels, and save only a jump.
        const LOOKAHEAD: usize = 4;
        let following = self.body[at + 1..].iter().take(LOOKAHEAD);
        following
            .map_while(|next| next.op.label())
            .any(|next| next == label)
    }
}

impl Instr {
    pub fn new(op: Op, outs: &[VarId], ins: &[Operand], span: Span) -> Self {
        Self {
            op,
            outs: outs.into(),
            ins: ins.into(),
            span,
        }
    }

    /// The variables among the inputs.
    pub fn inputs(&self) -> impl Iterator<Item = VarId> {
        self.ins.iter().filter_map(Operand::var)
    }

    /// The variables whose values matter: the inputs, and the destination of `bitins`.
    pub fn reads(&self) -> impl Iterator<Item = VarId> {
        let kept_bits = if self.op == Op::Bits(BitIns) {
            Some(self.outs[0])
        } else {
            None
        };
        self.inputs().chain(kept_bits)
    }

    /// The array of a `load` or a `store`.
    pub fn array(&self) -> Option<VarId> {
        match self.op {
            Op::Load => self.ins[0].var(),
            Op::Store => Some(self.outs[0]),
            _ => None,
        }
    }

    pub fn mentions(&self) -> impl Iterator<Item = VarId> {
        self.inputs().chain(self.outs.iter().copied())
    }

    pub fn rename(&mut self, mut change: impl FnMut(VarId) -> VarId) {
        for out in &mut self.outs {
            *out = change(*out);
        }
        for operand in &mut self.ins {
            if let Operand::Var(var) = operand {
                *var = change(*var);
            }
        }
    }
}

impl Operand {
    pub fn var(&self) -> Option<VarId> {
        if let Self::Var(var) = self {
            Some(*var)
        } else {
            None
        }
    }

    pub fn int(&self) -> Option<i64> {
        if let Self::Int(value) = self {
            Some(*value)
        } else {
            None
        }
    }

    pub fn is_constant(&self) -> bool {
        matches!(self, Self::Int(_) | Self::Decimal(_))
    }

    /// The value of a constant that is a whole number.
    pub fn whole(&self) -> Option<BigInt> {
        match self {
            Self::Int(value) => Some((*value).into()),
            Self::Decimal(decimal) => decimal.whole(),
            _ => None,
        }
    }
}

impl From<VarId> for Operand {
    fn from(var: VarId) -> Self {
        Self::Var(var)
    }
}

impl From<i64> for Operand {
    fn from(value: i64) -> Self {
        Self::Int(value)
    }
}

impl From<BigInt> for Operand {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(
            || Self::Decimal(Arc::new(Decimal::exact(&value, 0))),
            Self::Int,
        )
    }
}

impl From<&str> for Operand {
    fn from(text: &str) -> Self {
        Self::Text(Arc::new(text.to_owned()))
    }
}

impl Program {
    pub fn add_var(&mut self, var: Var) -> VarId {
        self.vars.push(var)
    }

    /// Declares a variable in a procedure, as an argument or as a local, by its role.
    pub fn add_to(&mut self, procedure: ProcId, var: Var) -> VarId {
        let procedure = &mut self.procs[procedure];
        let list = if var.is_param() {
            &mut procedure.params
        } else {
            &mut procedure.locals
        };
        let id = self.vars.push(var);
        list.push(id);
        id
    }

    pub fn add_global(
        &mut self,
        name: impl Into<CompactString>,
        ty: Type,
        shape: Shape,
        span: Span,
    ) -> VarId {
        let var = self.add_var(Var::new(name, ty, shape, Role::Global, span));
        self.globals.push(var);
        var
    }

    pub fn add_label(&mut self, name: impl Into<CompactString>) -> LabelId {
        self.labels.push(Label { name: name.into() })
    }

    pub fn add_procedure(&mut self, procedure: Procedure) -> ProcId {
        self.procs.push(procedure)
    }

    pub fn proc_ids(&self) -> impl Iterator<Item = ProcId> + use<> {
        (0..self.procs.len()).map(ProcId::new)
    }

    /// A procedure's `in` or `out` arguments, in order.
    pub fn params(&self, procedure: ProcId, role: Role) -> impl Iterator<Item = VarId> {
        self.procs[procedure]
            .params
            .iter()
            .copied()
            .filter(move |&param| self.vars[param].role == role)
    }

    /// The instructions of all the procedures.
    pub fn instrs(&self) -> impl Iterator<Item = &Instr> {
        self.procs.iter().flat_map(|procedure| &procedure.body)
    }

    /// Whether the root is really called again. One that cannot read would never use its input up.
    pub fn repeats(&self, root: ProcId) -> bool {
        let reads = |instr: &Instr| matches!(instr.op, Op::Io(Read | Getc));
        self.repeat && (self.params(root, Role::In).next().is_some() || self.instrs().any(reads))
    }

    /// Gives up the root, so that any procedure may be called from outside.
    pub fn make_library(&mut self) {
        self.entry = None;
        if let Some(root) = self.root.take() {
            self.library_name = Some(self.procs[root].name.clone());
        }
    }

    pub fn call_graph(&self) -> CallGraph<ProcId> {
        CallGraph::new(
            self.procs
                .iter()
                .map(|procedure| procedure.callees().collect())
                .collect(),
        )
    }
}
