//! The tokens of NA'VI/PL. Their text is found by their place, which keeps them quick to pass around.

use logos::{Lexer, Logos};

use crate::base::relation::Relation;
use crate::source::syntax::{self, LexError, Lexeme};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, skip r"[\s\u{FEFF}\u{200B}\x1A]+")]
pub enum Token {
    #[token("/*", syntax::block_comment)]
    Comment,
    /// A comment as C++, Pascal, Ada or a shell has it; `scan` reports and drops it.
    #[regex(r"//[^\n]*|\(\*([^*]|\*+[^*)])*\*+\)", allow_greedy = true)]
    #[regex(r"\{[^{}:;]*\}|--[ \t]+[A-Za-z][^\n]*", allow_greedy = true)]
    #[token("#", hash)]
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
    #[regex(r"snga[ \t]+['’][ \t]*i|snga['’][ \t]+i|snga[`´‘]i|fpe[ \t]+['’]|fpe[`´‘]|<>|==")]
    Misspelt,
}

impl Lexeme<'_> for Token {
    fn is_comment(&self) -> bool {
        *self == Self::Comment
    }

    fn instead_of(character: char) -> Option<&'static str> {
        Some(match character {
            '%' => REMAINDER,
            '^' => "NA'VI/PL has no powers; multiply, as in `a * a`",
            '&' | '|' => ONE_COMPARISON,
            '!' => "there is no `not`; turn the comparison around, as in `a != b` or `a >= b`",
            '{' | '}' => {
                "a block stands between `snga'i` and `fpe'`, and a comment between `/*` and `*/`"
            }
            '[' | ']' => "NA'VI/PL has no arrays",
            '"' | '\'' => "NA'VI/PL has no strings; `wrrpa` prints one variable or constant",
            _ => return None,
        })
    }
}

pub const REMAINDER: &str = "NA'VI/PL has no remainder; write `a - a / b * b`";
pub const ONE_COMPARISON: &str = "a condition is one comparison; put one `txo` inside another";

/// Within a condition, `#` is PL/0's way to write `!=`. Anywhere else it starts a comment.
fn hash(lexer: &mut Lexer<Token>) -> Token {
    const OPENING: [&str; 4] = ["txo", "tengkrr", "if", "while"];
    const CLOSING: [&str; 4] = ["tsakrr", "si", "then", "do"];
    let before = &lexer.source()[..lexer.span().start];
    let statement = before.rsplit([';', '\n']).next().unwrap_or_default();
    let mut words = statement.rsplit(|c: char| !c.is_ascii_alphanumeric());
    if words
        .find(|word| OPENING.contains(word) || CLOSING.contains(word))
        .is_some_and(|word| OPENING.contains(&word))
    {
        return Token::Misspelt;
    }
    lexer.bump(
        lexer
            .remainder()
            .find('\n')
            .unwrap_or(lexer.remainder().len()),
    );
    Token::ForeignComment
}
