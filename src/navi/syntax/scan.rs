//! Sits between the lexer and the parser. It mends words that are plainly meant as keywords, so
//! that each gives one error with the right spelling, and it bounds nesting before the parser's
//! stack can grow.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::Token;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::source::{Diagnostic, Log, Span, quote, syntax};

/// Each keyword, its token, and what people write instead: PL/0's word or a near miss.
pub(super) const KEYWORDS: [(&str, Token, &[&str]); 14] = [
    ("const", Token::Const, &[]),
    ("int", Token::Int, &["var"]),
    ("procedure", Token::Procedure, &[]),
    ("syaw", Token::Call, &["call"]),
    ("mi", Token::Read, &["read"]),
    ("wrrpa", Token::Write, &["write", "writeln", "print"]),
    ("snga'i", Token::Begin, &["begin", "sngai"]),
    ("fpe'", Token::End, &["end", "fpe"]),
    ("txo", Token::If, &["if"]),
    ("tsakrr", Token::Then, &["then"]),
    ("txokefyaw", Token::Else, &["else"]),
    ("tengkrr", Token::While, &["while"]),
    ("si", Token::Do, &["do"]),
    ("odd", Token::Odd, &[]),
];

type Spanned = (usize, Token, usize);

pub fn tokens(text: &str, log: &Log) -> impl Iterator<Item = Result<Spanned, Box<Diagnostic>>> {
    let mut speller = Speller {
        text,
        log,
        declared: FxHashSet::default(),
        declaring: false,
        previous: None,
    };
    let mut nesting = Nesting::default();
    let is_code = |&(start, token, _): &Spanned| {
        if token == Token::ForeignComment {
            let opening = if text[start..].starts_with(['#', '{']) {
                1
            } else {
                2
            };
            let error = Diagnostic::error(
                Span::new(start, start + opening),
                "NA'VI/PL has no such comments",
            );
            log.add(error.help("write a comment between `/*` and `*/`"));
        }
        token != Token::ForeignComment
    };
    syntax::tokens::<Token>(text, log)
        .filter(is_code)
        .map(move |(start, token, end)| {
            let span = Span::new(start, end);
            let token = speller.mend(token, span);
            if nesting.enter(token) > limits::NESTING {
                let message = format!("this is nested more than {} levels deep", limits::NESTING);
                return Err(Box::new(Diagnostic::error(span, message)));
            }
            Ok((start, token, end))
        })
}

struct Speller<'s, 'l> {
    text: &'s str,
    log: &'l Log,
    /// Declared names that look like keywords. A program may well have a variable named `end`.
    declared: FxHashSet<&'s str>,
    declaring: bool,
    previous: Option<Token>,
}

impl Speller<'_, '_> {
    fn mend(&mut self, token: Token, span: Span) -> Token {
        let written = &self.text[span.range()];
        let mut mended = token;
        if let Some((right, meant)) = self.meant(token, span) {
            let message = format!("NA'VI/PL spells {} as `{right}`", quote(written));
            self.log.error(span, message);
            mended = meant;
        } else if matches!(token, Token::Begin | Token::End) && !written.is_ascii() {
            let warning = Diagnostic::warning(span, "this apostrophe is a curly one");
            self.log
                .add(warning.help(format!("write `{}`", written.replace('’', "'"))));
        } else if self.declaring && written.contains('_') {
            self.log
                .error(span, "a name holds only letters and digits, not `_`");
        }
        match mended {
            Token::Const | Token::Int | Token::Procedure => self.declaring = true,
            Token::Semicolon => self.declaring = false,
            _ => {}
        }
        self.previous = Some(mended);
        mended
    }

    fn meant(&mut self, token: Token, span: Span) -> Option<(&'static str, Token)> {
        match (token, &self.text[span.range()]) {
            (Token::Misspelt, "<>" | "#") => Some(("!=", Token::Relation(Relation::Ne))),
            (Token::Misspelt, "==") => Some(("=", Token::Equals)),
            (Token::Misspelt, word) if word.starts_with('s') => Some(("snga'i", Token::Begin)),
            (Token::Misspelt, _) => Some(("fpe'", Token::End)),
            (Token::Name, name) => {
                let keyword = keyword_like(name)?;
                if self.declaring {
                    self.declared.insert(name);
                }
                let is_assigned = self.text[span.end as usize..]
                    .trim_start()
                    .starts_with(":=");
                let is_called = self.previous == Some(Token::Call);
                if self.declared.contains(name) || is_assigned || is_called {
                    return None;
                }
                Some(keyword)
            }
            _ => None,
        }
    }
}

/// The spelling and the token of the keyword that people mean when they write this word.
pub(super) fn keyword_like(word: &str) -> Option<(&'static str, Token)> {
    static MEANT: LazyLock<FxHashMap<&str, (&str, Token)>> = LazyLock::new(|| {
        let mut meant = FxHashMap::default();
        for (keyword, token, mistakes) in KEYWORDS {
            for &word in mistakes.iter().chain([&keyword]) {
                meant.insert(word, (keyword, token));
            }
        }
        meant
    });
    if word.bytes().any(|byte| byte.is_ascii_uppercase()) {
        return keyword_like(&word.to_ascii_lowercase());
    }
    MEANT.get(word).copied()
}

/// Counts the constructs that are open at each token.
#[derive(Default)]
struct Nesting {
    depth: usize,
    /// The depth just inside each open `snga'i`.
    sequences: Vec<usize>,
    procedures: usize,
    /// The next `;` ends a declaration or a heading, not a procedure.
    in_declaration: bool,
}

impl Nesting {
    fn enter(&mut self, token: Token) -> usize {
        match token {
            Token::Open | Token::Then | Token::Do => self.depth += 1,
            Token::Close => self.depth = self.depth.saturating_sub(1),
            Token::Begin => {
                self.depth += 1;
                self.sequences.push(self.depth);
            }
            Token::End => self.depth = self.sequences.pop().map_or(0, |inside| inside - 1),
            Token::Const | Token::Int | Token::Procedure => {
                self.in_declaration = true;
                if token == Token::Procedure {
                    self.procedures += 1;
                }
            }
            Token::Semicolon => {
                self.depth = self.sequences.last().copied().unwrap_or(0);
                if !self.in_declaration && self.sequences.is_empty() {
                    self.procedures = self.procedures.saturating_sub(1);
                }
                self.in_declaration = false;
            }
            _ => {}
        }
        self.depth + self.procedures
    }
}
