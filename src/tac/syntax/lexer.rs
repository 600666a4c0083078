//! The tokens of TAC, in which the end of a line counts.

use logos::{Lexer, Logos};

use crate::base::limits;
use crate::base::relation::Relation;
use crate::source::syntax::{self, Advice, LexError, Lexeme, Mistake};
use crate::source::{Diagnostic, Log, Span, closest};

const KEYWORDS: [&str; 9] = [
    "goto", "if", "ifz", "param", "getparam", "call", "return", "true", "false",
];

/// A word that TACi takes for a keyword, although it has no use for it.
pub const RESERVED: &str = "label";

pub fn is_keyword(word: &str) -> bool {
    KEYWORDS
        .iter()
        .chain([&RESERVED])
        .any(|keyword| keyword.eq_ignore_ascii_case(word))
}

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, skip r"[[\s\u{FEFF}\u{200B}\x1A]--\n]+")]
pub enum Token<'s> {
    #[regex(r"//[^\n]*", allow_greedy = true)]
    LineComment,
    #[token("/*", nested_comment)]
    BlockComment,
    #[token("\n")]
    Newline,
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Integer(&'s str),
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[regex("[0-9]+[eE][+-]?[0-9]+")]
    Float(&'s str),
    #[token("\"", |lexer| syntax::string(lexer, false))]
    Text(&'s str),
    #[token("true", |_| true, ignore(case))]
    #[token("false", |_| false, ignore(case))]
    Bool(bool),

    #[token("goto", ignore(case))]
    Goto,
    #[token("if", ignore(case))]
    If,
    #[token("ifz", ignore(case))]
    Ifz,
    #[token("param", ignore(case))]
    Param,
    #[token("getparam", ignore(case))]
    GetParam,
    #[token("call", ignore(case))]
    Call,
    #[token("return", ignore(case))]
    Return,
    #[token(".data", ignore(case))]
    Data,

    #[token("==", |_| Relation::Eq)]
    #[token("!=", |_| Relation::Ne)]
    #[token("<", |_| Relation::Lt)]
    #[token("<=", |_| Relation::Le)]
    #[token(">", |_| Relation::Gt)]
    #[token(">=", |_| Relation::Ge)]
    Relation(Relation),
    /// `tokens` reports it, and goes on as if it were `=`.
    #[token(":=")]
    ForeignAssignment,
    #[token("&&")]
    And,
    #[token("||")]
    Or,
    #[regex(r"[=+\-*/!&,:\[\]();%]", |lexer| lexer.slice().chars().next())]
    Symbol(char),
}

impl<'s> Lexeme<'s> for Token<'s> {
    fn is_comment(&self) -> bool {
        matches!(self, Self::LineComment | Self::BlockComment)
    }

    fn instead_of(character: char) -> Option<&'static str> {
        (character == '%')
            .then_some("TAC has no remainder; write `q = a / b`, `p = q * b` and `r = a - p`")
    }
}

fn nested_comment<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Result<(), LexError> {
    let rest = lexer.remainder().as_bytes();
    let mut depth = 1;
    let mut at = 0;
    while depth > 0 && at < rest.len() {
        if rest[at..].starts_with(b"/*") {
            depth += 1;
            at += 2;
        } else if rest[at..].starts_with(b"*/") {
            depth -= 1;
            at += 2;
        } else {
            at += 1;
        }
    }
    lexer.bump(at);
    if depth == 0 {
        Ok(())
    } else {
        Err(LexError::OpenComment)
    }
}

/// The tokens, with the last line always ended and the nesting of operands bounded.
pub fn tokens<'s>(
    text: &'s str,
    log: &Log,
) -> impl Iterator<Item = Result<(usize, Token<'s>, usize), Box<Diagnostic>>> {
    let mut depth = 0;
    let last = (text.len(), Token::Newline, text.len());
    syntax::tokens(text, log)
        .chain([last])
        .map(move |(start, mut token, end)| {
            if token == Token::ForeignAssignment {
                log.error(Span::new(start, end), "TAC assigns with `=`, not `:=`");
                token = Token::Symbol('=');
            }
            match token {
                Token::Symbol('[' | '*') => depth += 1,
                Token::Newline | Token::Symbol(']' | '=') => depth = 0,
                _ => {}
            }
            if depth > limits::OPERAND_NESTING {
                let message = format!(
                    "this operand is nested more than {} levels deep",
                    limits::OPERAND_NESTING
                );
                return Err(Box::new(Diagnostic::error(Span::new(start, end), message)));
            }
            Ok((start, token, end))
        })
}

pub fn advice(mistake: &Mistake) -> Option<Advice> {
    let line = mistake.before.rsplit('\n').next().unwrap_or("").trim();
    let at_end = mistake.expects("the end of the line");
    let advice = match mistake.found {
        "+" | "-" | "*" | "/" | "&&" | "||" if at_end => {
            "an instruction has at most one operator; use a temporary for the rest"
        }
        _ if mistake.expects("]") && !matches!(mistake.found, "\n" | "") => {
            "an index is one name or number; compute it in a temporary first"
        }
        "+" | "-" | "*" | "/" if mistake.expects("a comparison") || mistake.expects("goto") => {
            "a condition compares two names or numbers; compute this in a temporary first"
        }
        "(" | ")" => "TAC has no parentheses: an instruction has at most one operator",
        "%" => "TAC has no remainder operator; compute `a - a / b * b` in three steps",
        ";" => "an instruction ends at the end of its line, with no `;`",
        "==" | "!=" | "<" | "<=" | ">" | ">=" if at_end => {
            "a comparison can only stand in `if` or `ifz`"
        }
        "=" if mistake.expects("a comparison") => "`==` compares",
        "goto" if mistake.expects("a comparison") => {
            "a condition has two operands, as in `if x == true goto done`"
        }
        "\n" | "" if mistake.expects(",") => {
            "a call gives its number of parameters, as in `call f, 0`"
        }
        _ if line.ends_with('-') => {
            "only a number can have a sign; to negate a name, write `0 - x`"
        }
        _ => {
            return closest(line, KEYWORDS.into_iter())
                .map(|keyword| Advice::new(format!("did you mean `{keyword}`?")));
        }
    };
    Some(Advice::new(advice))
}
