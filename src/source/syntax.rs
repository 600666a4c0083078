//! What the four lexers and parsers share: the token stream and the wording of syntax errors.
//!
//! Grammars name their terminals for people ("a name", ";"), so an error never shows a token's
//! internal name.

use lalrpop_util::ParseError;
use logos::{Lexer, Logos};

use super::{Diagnostic, Log, Span, quote};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum LexError {
    #[default]
    Unexpected,
    OpenComment,
    OpenString,
}

/// The tokens of one language.
pub trait Lexeme<'s>: Logos<'s, Source = str, Error = LexError, Extras = ()> + Clone {
    fn is_comment(&self) -> bool;

    /// What to write in place of a character that means something only in other languages.
    fn instead_of(_character: char) -> Option<&'static str> {
        None
    }
}

/// A word of the source and where it stands.
#[derive(Clone, Copy, Debug)]
pub struct Word<'s> {
    pub text: &'s str,
    pub span: Span,
}

/// The tokens of `text` without its comments. Bad characters are logged and skipped.
pub fn tokens<'s, T: Lexeme<'s>>(
    text: &'s str,
    log: &Log,
) -> impl Iterator<Item = (usize, T, usize)> {
    let mut lexer = T::lexer(text);
    let mut reported_until = 0;
    std::iter::from_fn(move || {
        while !log.is_full() {
            match lexer.next()? {
                Ok(token) if token.is_comment() => {}
                Ok(token) => return Some((lexer.span().start, token, lexer.span().end)),
                // A line of something else altogether needs only one error.
                Err(LexError::Unexpected) if lexer.span().start < reported_until => {}
                Err(error) => {
                    log.add(lex_error(text, error, lexer.span().start, T::instead_of));
                    let rest = lexer.remainder();
                    let rest_of_line = rest.find('\n').unwrap_or(rest.len());
                    reported_until = lexer.span().end + rest_of_line;
                    if lexer.slice() == "#" {
                        lexer.bump(rest_of_line);
                    }
                }
            }
        }
        None
    })
}

pub fn comments<'s, T: Lexeme<'s>>(text: &'s str) -> Vec<Span> {
    let spanned = T::lexer(text).spanned();
    let comments = spanned.filter(|(token, _)| token.as_ref().is_ok_and(T::is_comment));
    comments
        .map(|(_, range)| Span::new(range.start, range.end))
        .collect()
}

fn lex_error(
    text: &str,
    error: LexError,
    at: usize,
    instead_of: fn(char) -> Option<&'static str>,
) -> Diagnostic {
    match error {
        LexError::OpenComment => {
            Diagnostic::error(Span::new(at, at + 2), "this comment is never closed")
                .help("end it with `*/`")
        }
        LexError::OpenString => Diagnostic::error(
            Span::new(at, at + 1),
            "this string is not closed on its line",
        ),
        LexError::Unexpected => {
            let character = text[at..].chars().next().unwrap_or(' ');
            let message = format!(
                "the character {} has no meaning here",
                quote(&character.to_string())
            );
            let error = Diagnostic::error(Span::new(at, at + character.len_utf8()), message);
            match character {
                _ if let Some(help) = instead_of(character) => error.help(help),
                '#' => error.help("a comment starts with `//`"),
                '“' | '”' => error.help("use the straight quote `\"`"),
                '‘' | '’' => error.help("use the straight apostrophe `'`"),
                '−' | '–' | '—' => error.help("use the plain minus sign `-`"),
                _ if !character.is_ascii() => {
                    error.help(format!("it is U+{:04X}", character as u32))
                }
                _ => error,
            }
        }
    }
}

/// Lexer callback: skips the rest of a `/* */` comment.
pub fn block_comment<'s, T: Lexeme<'s>>(lexer: &mut Lexer<'s, T>) -> Result<(), LexError> {
    let end = lexer.remainder().find("*/");
    lexer.bump(end.map_or(lexer.remainder().len(), |at| at + 2));
    if end.is_some() {
        Ok(())
    } else {
        Err(LexError::OpenComment)
    }
}

/// Lexer callback: the rest of a `"` string, as written. With `escapes`, `\"` does not end it.
pub fn string<'s, T: Lexeme<'s>>(
    lexer: &mut Lexer<'s, T>,
    escapes: bool,
) -> Result<&'s str, LexError> {
    let rest = lexer.remainder();
    let mut escaped = false;
    let end = rest.bytes().position(|byte| {
        let ends = byte == b'\n' || (byte == b'"' && !escaped);
        escaped = escapes && byte == b'\\' && !escaped;
        ends
    });
    let end = end.unwrap_or(rest.len());
    let closed = rest[end..].starts_with('"');
    lexer.bump(end + usize::from(closed));
    if closed {
        Ok(&rest[..end])
    } else {
        Err(LexError::OpenString)
    }
}

/// The value of some digits with a sign, if it fits in 32 bits.
pub fn signed_i32(digits: &str, negative: bool) -> Option<i32> {
    let size: i64 = digits.parse().ok()?;
    i32::try_from(if negative { -size } else { size }).ok()
}

/// Each token and each entry of a parser's stack has room for one of these, so the box keeps them small.
pub type SyntaxError<T> = ParseError<usize, T, Box<Diagnostic>>;

/// Where a parser stopped, for a language's own advice to look at.
pub struct Mistake<'a> {
    /// The text of the unexpected token; empty at the end of the file.
    pub found: &'a str,
    /// All the text before it, without trailing white space.
    pub before: &'a str,
    /// The whole source.
    pub text: &'a str,
    expected: Vec<String>,
}

/// What a language has to say of a mistake.
pub struct Advice {
    help: String,
    /// A better place and message than the parser's.
    instead: Option<(Span, String)>,
    is_last: bool,
}

impl Advice {
    pub fn new(help: impl Into<String>) -> Self {
        Self {
            help: help.into(),
            instead: None,
            is_last: false,
        }
    }

    pub fn at(self, span: Span, message: impl Into<String>) -> Self {
        Self {
            instead: Some((span, message.into())),
            ..self
        }
    }

    /// For a block whose end is missing. Nothing after it can be trusted.
    pub fn unclosed(opening: Span, open: &str, close: &str) -> Self {
        let advice = Self::new(format!("add the `{close}` that ends it"));
        Self {
            is_last: true,
            ..advice.at(opening, format!("this `{open}` has no `{close}`"))
        }
    }
}

impl<'a> Mistake<'a> {
    /// Of the unexpected token.
    pub fn span(&self) -> Span {
        let start = self.text.len() - self.text[self.before.len()..].trim_start().len();
        Span::new(start, start + self.found.len())
    }

    /// The words of letters and digits before the unexpected token, the nearest first.
    pub fn words_before(&self) -> impl Iterator<Item = &'a str> {
        let pieces = self
            .before
            .rsplit(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        pieces.filter(|word| !word.is_empty())
    }

    /// The word just before the unexpected token, if that is what stands there.
    pub fn last_word(&self) -> &'a str {
        self.words_before()
            .next()
            .filter(|word| self.before.ends_with(word))
            .unwrap_or_default()
    }
    pub fn expects(&self, terminal: &str) -> bool {
        self.expected.iter().any(|expected| expected == terminal)
    }
}

/// Logs a parser's error, with whatever `advice` the language has for it.
pub fn report<T>(
    text: &str,
    log: &Log,
    error: SyntaxError<T>,
    advice: fn(&Mistake) -> Option<Advice>,
) {
    let (start, end, expected) = match error {
        ParseError::User { error } => return log.add(*error),
        ParseError::UnrecognizedToken {
            token: (start, _, end),
            expected,
        } => (start, end, expected),
        ParseError::ExtraToken {
            token: (start, _, end),
        } => (start, end, Vec::new()),
        // An earlier error, such as an open comment, explains a file that ends too soon.
        _ if log.has_errors() => return,
        ParseError::UnrecognizedEof { location, expected } => (location, location, expected),
        ParseError::InvalidToken { location } => (location, location, Vec::new()),
    };
    let before = text[..start].trim_end();
    if log.is_full()
        || is_echo(text, log, start)
        || (expected.len() == 1 && is_echo(text, log, before.len()))
    {
        return;
    }
    let expected = expected
        .iter()
        .map(|name| name.trim_matches('"').replace('\\', ""))
        .collect();
    let mistake = Mistake {
        found: &text[start..end],
        before,
        text,
        expected,
    };
    let found = match mistake.found {
        "" => "the end of the file".to_owned(),
        "\n" => "the end of the line".to_owned(),
        other => quote(other),
    };
    let message = match describe(&mistake.expected) {
        Some(wanted) => format!("expected {wanted}, found {found}"),
        None => format!("{found} is out of place here"),
    };
    let end = if mistake.found == "\n" { start } else { end };
    let mut error = Diagnostic::error(Span::new(start, end), message);
    let Some(advice) = advice(&mistake) else {
        if mistake.expects(";") && text[before.len()..start].contains('\n') {
            error = error.related(
                Span::new(before.len(), before.len()),
                "a `;` may be missing here",
            );
        }
        return log.add(error);
    };
    if let Some((span, message)) = advice.instead {
        error = Diagnostic::error(span, message);
    }
    log.add(error.help(advice.help));
    if advice.is_last {
        log.close();
    }
}

/// A second error on one line is nearly always an echo of the first.
fn is_echo(text: &str, log: &Log, at: usize) -> bool {
    log.any_error(|other| {
        let other = other.start as usize;
        text.get(other.min(at)..other.max(at))
            .is_some_and(|between| !between.contains('\n'))
    })
}

/// "a name, `(` or `;`", unless the list is too long to help.
fn describe(expected: &[String]) -> Option<String> {
    const OPERATORS: [&str; 6] = ["+", "-", "*", "/", "&&", "||"];
    const LONGEST_LIST: usize = 7;
    let any_operator = expected.iter().any(|terminal| terminal == "/");
    let mut names: Vec<String> = Vec::new();
    for terminal in expected {
        let name = match terminal.as_str() {
            operator if any_operator && OPERATORS.contains(&operator) => "an operator".to_owned(),
            phrase if phrase.contains(' ') => phrase.to_owned(),
            literal => format!("`{literal}`"),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    match names.as_slice() {
        [only] => Some(only.clone()),
        [most @ .., last] if most.len() < LONGEST_LIST => {
            Some(format!("{} or {last}", most.join(", ")))
        }
        _ => None,
    }
}
