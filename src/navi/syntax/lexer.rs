//! The tokens of NA'VI/PL. Their text is found by their place, which keeps them quick to pass around.

use logos::Logos;

use crate::base::relation::Relation;
use crate::source::syntax::{self, LexError, Lexeme};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, skip r"[\s\u{FEFF}\u{200B}\x1A]+")]
pub enum Token {
    #[token("/*", syntax::block_comment)]
    Comment,
    /// A comment as C++ or Pascal has it; `scan` reports and drops it.
    #[regex(r"//[^\n]*|\(\*([^*]|\*+[^*)])*\*+\)", allow_greedy = true)]
    ForeignComment,
    // Underscores are not allowed, but `scan` can say so better than an error about one character.
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex("[0-9]+")]
    Number,

    #[token("const")]
    Const,
    #[token("int")]
    Int,
    #[token("procedure")]
    Procedure,
    #[token("syaw")]
    Call,
    #[token("mi")]
    Read,
    #[token("wrrpa")]
    Write,
    #[regex("snga['’]i")]
    Begin,
    #[regex("fpe['’]")]
    End,
    #[token("txo")]
    If,
    #[token("tsakrr")]
    Then,
    #[token("txokefyaw")]
    Else,
    #[token("tengkrr")]
    While,
    #[token("si")]
    Do,
    #[token("odd")]
    Odd,

    #[token(":=")]
    Becomes,
    #[token("=")]
    Equals,
    #[token("!=", |_| Relation::Ne)]
    #[token("<", |_| Relation::Lt)]
    #[token("<=", |_| Relation::Le)]
    #[token(">", |_| Relation::Gt)]
    #[token(">=", |_| Relation::Ge)]
    Relation(Relation),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(".")]
    Period,

    /// Something that is plainly meant as another token; `scan` reports and replaces it.
    #[regex(r"snga[ \t]+['’][ \t]*i|snga['’][ \t]+i|snga[`´‘]i|fpe[ \t]+['’]|fpe[`´‘]|<>|==|#")]
    Misspelt,
}

impl Lexeme<'_> for Token {
    fn is_comment(&self) -> bool {
        *self == Self::Comment
    }
}
