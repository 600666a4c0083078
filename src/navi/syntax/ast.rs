//! The syntax tree. Nodes live in flat tables and expressions are postfix lists, so that a sum of
//! a million terms or a deep nest of statements never needs a deep call stack.

use std::ops::Range;

use crate::base::ids::{IndexVec, id};
use crate::base::relation::Relation;
use crate::flow::CallGraph;
use crate::source::Span;

id!(SymbolId);
id!(BlockId);
id!(StmtId);

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub symbols: IndexVec<SymbolId, Symbol>,
    /// Inner blocks come before the block that declares them, so the main block is last.
    pub blocks: IndexVec<BlockId, Block>,
    pub stmts: IndexVec<StmtId, Stmt>,
}

/// A constant or a variable.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    pub span: Span,
    pub constant: Option<i32>,
}

/// A procedure, or the main program.
#[derive(Clone, Debug)]
pub struct Block {
    /// Empty for the main program.
    pub name: String,
    pub span: Span,
    /// The symbols of each `const` or `int` line.
    pub lines: Vec<Vec<SymbolId>>,
    pub children: Vec<BlockId>,
    /// Where the block's own statements lie in the table. The last one is its body.
    pub stmts: Range<usize>,
    /// The `;` or `.` that ends it.
    pub end: Span,
}

/// A name in use. The checker fills in what it refers to.
#[derive(Clone, Copy, Debug)]
pub struct Use<Id> {
    pub id: Id,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    /// The statement, or just its head if it holds others.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    Empty,
    Assign(Use<SymbolId>, Expr),
    Call(Use<BlockId>),
    /// `mi`; without a name it pushes on the value stack.
    Read(Option<Use<SymbolId>>),
    /// `wrrpa`; without a name it pops the value stack.
    Write(Option<Use<SymbolId>>),
    Sequence {
        stmts: Vec<StmtId>,
        end: Span,
    },
    If {
        condition: Condition,
        then: StmtId,
        otherwise: Option<(Span, StmtId)>,
    },
    While {
        condition: Condition,
        body: StmtId,
    },
}

#[derive(Clone, Debug)]
pub enum Condition {
    Odd(Expr),
    Compare(Expr, Relation, Expr),
}

/// An expression in postfix order.
pub type Expr = Vec<Term>;

/// Why an operator always finds its operands on the stack.
pub const WELL_FORMED: &str = "the parser makes only complete expressions";

#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub kind: TermKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermKind {
    Number(i32),
    Symbol(SymbolId),
    Binary(Operator),
    Negate,
    /// Parentheses around the value before. They mean nothing, but are printed again.
    Group,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Program {
    pub fn main(&self) -> BlockId {
        self.blocks.last_idx()
    }

    /// The variables that a block declares.
    pub fn variables<'a>(&'a self, block: &'a Block) -> impl Iterator<Item = SymbolId> + 'a {
        block
            .symbols()
            .filter(|&id| self.symbols[id].constant.is_none())
    }

    /// A block's own statements, inner ones first.
    pub fn statements(&self, block: &Block) -> &[Stmt] {
        &self.stmts.raw[block.stmts.clone()]
    }

    pub fn calls<'a>(&'a self, block: &Block) -> impl Iterator<Item = Use<BlockId>> + use<'a> {
        self.statements(block)
            .iter()
            .filter_map(|stmt| match stmt.kind {
                StmtKind::Call(callee) => Some(callee),
                _ => None,
            })
    }

    pub fn call_graph(&self) -> CallGraph<BlockId> {
        let callees = |block: &Block| self.calls(block).map(|callee| callee.id).collect();
        CallGraph::new(self.blocks.iter().map(callees).collect())
    }

    pub(super) fn add_stmt(&mut self, kind: StmtKind, start: usize, end: usize) -> StmtId {
        self.stmts.push(Stmt {
            kind,
            span: Span::new(start, end.max(start)),
        })
    }

    pub(super) fn add_symbol(&mut self, name: &str, span: Span, constant: Option<i32>) -> SymbolId {
        self.symbols.push(Symbol {
            name: name.to_owned(),
            span,
            constant,
        })
    }
}

impl Term {
    pub(super) fn new(kind: TermKind, start: usize, end: usize) -> Self {
        Self {
            kind,
            span: Span::new(start, end),
        }
    }
}

impl Operator {
    pub fn symbol(self) -> char {
        match self {
            Self::Add => '+',
            Self::Subtract => '-',
            Self::Multiply => '*',
            Self::Divide => '/',
        }
    }
}

impl Block {
    pub fn body(&self) -> StmtId {
        StmtId::new(self.stmts.end - 1)
    }

    pub fn symbols(&self) -> impl Iterator<Item = SymbolId> {
        self.lines.iter().flatten().copied()
    }
}

impl StmtKind {
    /// The terms of the statement's own expressions.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let (first, second): (&[Term], &[Term]) = match self {
            Self::Assign(_, value) => (value, &[]),
            Self::If { condition, .. } | Self::While { condition, .. } => match condition {
                Condition::Odd(value) => (value, &[]),
                Condition::Compare(left, _, right) => (left, right),
            },
            _ => (&[], &[]),
        };
        first.iter().chain(second)
    }

    /// The word that names this kind of statement.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Empty => "",
            Self::Assign(..) => ":=",
            Self::Call(_) => "syaw",
            Self::Read(_) => "mi",
            Self::Write(_) => "wrrpa",
            Self::Sequence { .. } => "snga'i",
            Self::If { .. } => "txo",
            Self::While { .. } => "tengkrr",
        }
    }
}
