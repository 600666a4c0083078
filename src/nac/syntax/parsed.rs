//! A program as the grammar sees it, before any name has a meaning.

use smallvec::SmallVec;

use super::ast::Role;
use crate::source::Span;
use crate::source::syntax::Word;

pub enum Item<'s> {
    Globals(Declarations<'s>),
    Procedure(Definition<'s>),
}

pub struct Definition<'s> {
    pub name: Word<'s>,
    pub params: Vec<(Role, Declarations<'s>)>,
    pub body: Vec<Statement<'s>>,
    pub end: Span,
}

/// A type and the variables that have it.
pub struct Declarations<'s> {
    pub ty: Word<'s>,
    pub items: Vec<Declaration<'s>>,
}

pub struct Declaration<'s> {
    pub name: Word<'s>,
    pub brackets: Brackets<'s>,
    pub init: Vec<Argument<'s>>,
}

/// What follows a declared name.
#[derive(Clone, Copy)]
pub enum Brackets<'s> {
    None,
    Empty,
    Length(Argument<'s>),
}

pub enum Statement<'s> {
    Locals(Declarations<'s>),
    Label(Word<'s>),
    Operation(Operation<'s>),
    /// A statement with a syntax error.
    Broken,
}

pub struct Operation<'s> {
    pub outs: Arguments<'s>,
    pub mnemonic: Word<'s>,
    pub ins: Arguments<'s>,
    /// Parentheses mark a call, even of a procedure named like an instruction.
    pub is_call: bool,
    pub span: Span,
}

pub type Arguments<'s> = SmallVec<[Argument<'s>; 2]>;

#[derive(Clone, Copy)]
pub struct Argument<'s> {
    pub kind: Kind,
    pub word: Word<'s>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number { negative: bool },
    Text,
}
