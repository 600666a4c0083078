//! The tokens of NAS. Line ends and `;` are white space, and words ignore letter case.

use logos::{Lexer, Logos};

use super::ast::{Kind, Op, Register, Style, WORDS};
use crate::machine::TrapKind;
use crate::source::syntax::{self, LexError, Lexeme};
use crate::source::{Diagnostic, Log, Span, quote};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, skip r"[\s;\u{FEFF}\u{200B}\x1A]+")]
pub enum Token<'s> {
    #[regex(r"//[^\n]*", allow_greedy = true)]
    Comment,
    #[regex("[Ll][0-9]+", priority = 5)]
    Label(&'s str),
    #[regex("[+-]?[0-9]+")]
    Number(&'s str),
    #[regex(r"'([\s\S]|\\[^\n])?'")]
    Char(&'s str),
    #[token("\"", |lexer| syntax::string(lexer, true))]
    Text(&'s str),
    #[regex(r"[,:\[\]]", |lexer| lexer.slice().chars().next())]
    Symbol(char),
    /// `end`, with the class from a `//! trap` comment after it.
    #[token("end", trap_marker, ignore(case))]
    End(Option<&'s str>),
    /// Any other word; [`tokens`] turns the known ones into the variants below.
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Word(&'s str),

    Push,
    Pop,
    Jump,
    JumpIf(bool),
    Call,
    Var,
    /// `puti`, `putc` or `puts`, which may take a format.
    Put(Kind),
    Plain(Op),
    Register(Register),
}

pub(super) const KEYWORDS: [(&str, Token); 12] = [
    ("push", Token::Push),
    ("pop", Token::Pop),
    ("sb", Token::Register(Register::Sb)),
    ("fp", Token::Register(Register::Fp)),
    ("in", Token::Register(Register::In)),
    ("ac", Token::Register(Register::In)),
    ("sp", Token::Register(Register::Sp)),
    ("jmp", Token::Jump),
    ("j0", Token::JumpIf(false)),
    ("j1", Token::JumpIf(true)),
    ("call", Token::Call),
    ("var", Token::Var),
];

impl<'s> Lexeme<'s> for Token<'s> {
    fn is_comment(&self) -> bool {
        *self == Self::Comment
    }
}

/// After `end`, takes a comment of the form `//! trap CLASS` with the rest of its line.
fn trap_marker<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<Option<&'s str>> {
    let rest = lexer.remainder();
    let Some(after) = words_after_trap(rest) else {
        return Some(None);
    };
    let words = after.split('\n').next().unwrap_or_default();
    lexer.bump(rest.len() - after.len() + words.trim_end().len());
    Some(Some(words.split_whitespace().next().unwrap_or_default()))
}

fn words_after_trap(line: &str) -> Option<&str> {
    let is_blank = |c: char| c != '\n' && (c.is_whitespace() || c == ';');
    let comment = line.trim_start_matches(is_blank).strip_prefix("//!")?;
    comment
        .trim_start_matches(is_blank)
        .strip_prefix("trap")?
        .strip_prefix(is_blank)
}

pub fn tokens<'s>(
    text: &'s str,
    log: &Log,
) -> impl Iterator<Item = Result<(usize, Token<'s>, usize), Box<Diagnostic>>> {
    syntax::tokens(text, log).map(|(start, token, end)| {
        let token = match token {
            Token::Word(word) => classify(word).unwrap_or(token),
            Token::End(None) => Token::Plain(Op::End(None)),
            Token::End(Some(class)) => {
                let kind = TrapKind::named(class);
                if kind.is_none() {
                    let classes = TrapKind::ALL.map(TrapKind::name).join(", ");
                    let error = Diagnostic::error(
                        Span::new(start, end),
                        format!("there is no trap class {}", quote(class)),
                    );
                    log.add(error.help(format!("the classes are {classes}")));
                }
                Token::Plain(Op::End(kind))
            }
            _ => token,
        };
        Ok((start, token, end))
    })
}

pub fn classify(word: &str) -> Option<Token<'static>> {
    if let Some((_, token)) = KEYWORDS
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(word))
    {
        return Some(*token);
    }
    Some(
        match WORDS
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(word))?
            .1
        {
            Op::Put(kind, Style::Line) => Token::Put(kind),
            op => Token::Plain(op),
        },
    )
}

/// The comments, and with them the words after a trap marker's class, which are part of its token.
pub fn comments(text: &str) -> Vec<Span> {
    let mut comments = Vec::new();
    for (token, range) in Token::lexer(text).spanned() {
        let start = match token {
            Ok(Token::Comment) => range.start,
            Ok(Token::End(Some(class))) => {
                let (_, words) = text[range.clone()].split_once(class).unwrap_or_default();
                range.end - words.trim_start().len()
            }
            _ => continue,
        };
        if start < range.end {
            comments.push(Span::new(start, range.end));
        }
    }
    comments
}
