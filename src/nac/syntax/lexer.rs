//! The tokens of NAC. Mnemonics and most type names are plain names.

use logos::Logos;

use super::op::MNEMONICS;
use crate::source::syntax::{self, Advice, LexError, Lexeme, Mistake};
use crate::source::{Span, closest};

pub const KEYWORDS: [&str; 5] = ["procedure", "localvar", "globalvar", "in", "out"];

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, skip r"[\s\u{FEFF}\u{200B}\x1A]+")]
pub enum Token<'s> {
    #[regex(r"//[^\n]*", allow_greedy = true)]
    LineComment,
    #[token("/*", syntax::block_comment)]
    BlockComment,
    /// A line such as `constant u8 3;`. The manual has discontinued them, so it counts as a comment.
    #[regex(r"constant[ \t]+[usqfUSQF][0-9][0-9A-Za-z.]*[ \t]+[-.0-9A-Za-z_][-.0-9A-Za-z_,= \t]*;")]
    ConstantLine,
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'s str),
    /// A fixed-point or float type, such as `q4.12s`.
    #[regex(r"[A-Za-z][0-9]+(\.[0-9]+)+[A-Za-z]*")]
    DottedType(&'s str),
    #[regex(r"[0-9]+|[0-9]*\.[0-9]+")]
    #[regex(r"0[xX]_*[0-9A-Fa-f][0-9A-Fa-f_]*|0[bB]_*[01][01_]*")]
    Number(&'s str),
    #[token("\"", |lexer| syntax::string(lexer, false))]
    Text(&'s str),
    #[token("procedure")]
    Procedure,
    #[token("localvar")]
    Local,
    #[token("globalvar")]
    Global,
    #[token("in")]
    In,
    #[token("out")]
    Out,
    #[token("<=")]
    Assign,
    #[regex(r"[(){}\[\],:;=\-]", |lexer| lexer.slice().chars().next())]
    Symbol(char),
    /// NAC has none, but [`advice`] can say what to write instead.
    #[regex(r"[+*/%&|^~<>!]")]
    Operator,
}

impl<'s> Lexeme<'s> for Token<'s> {
    fn is_comment(&self) -> bool {
        matches!(
            self,
            Self::LineComment | Self::BlockComment | Self::ConstantLine
        )
    }
}

pub fn advice(mistake: &Mistake) -> Option<Advice> {
    if matches!(mistake.found, "" | "procedure" | "globalvar")
        && let Some(opening) = open_brace(mistake.before)
    {
        return Some(Advice::unclosed(opening, "{", "}"));
    }
    if let Some(help) = instead_of_operator(mistake) {
        return Some(Advice::new(help).at(
            mistake.span(),
            "NAC has no operators: an instruction is a mnemonic and its inputs",
        ));
    }
    let first_word = mistake
        .before
        .rsplit(['\n', ';'])
        .next()
        .and_then(|line| line.split_whitespace().next());
    let advice = match mistake.found {
        "=" if mistake.expects("<=") => "a result is assigned with `<=`, as in `x <= mov y;`",
        "constant" => "NAC no longer declares constants; write the number itself",
        "[" if mistake.expects(";") => "an element is read with `load` and written with `store`",
        found
            if mistake.before.ends_with("<=")
                && found.starts_with(|c: char| c.is_ascii_digit() || c == '-') =>
        {
            "a constant is loaded with `ldc`"
        }
        found
            if found.starts_with(['x', 'X', 'b', 'B', 'e', 'E', 'h', 'H'])
                && mistake.before.ends_with(|c: char| c.is_ascii_digit())
                && mistake.expects(",") =>
        {
            "a constant is decimal with no exponent, or is written like `0xff` or `0b101`"
        }
        found => {
            let keyword = |word: &str| closest(word, KEYWORDS[..3].iter().copied());
            return keyword(found)
                .or_else(|| keyword(first_word?))
                .map(|word| Advice::new(format!("did you mean `{word}`?")));
        }
    };
    Some(Advice::new(advice))
}

/// For a statement such as `y <= a + 1`.
fn instead_of_operator(mistake: &Mistake) -> Option<String> {
    const OPERATORS: [(&str, &str); 17] = [
        ("<<", "shl"),
        (">>", "shr"),
        ("<=", "setle"),
        (">=", "setge"),
        ("==", "seteq"),
        ("!=", "setne"),
        ("<", "setlt"),
        (">", "setgt"),
        ("+", "add"),
        ("*", "mul"),
        ("/", "div"),
        ("%", "rem"),
        ("&", "and"),
        ("|", "ior"),
        ("^", "xor"),
        ("~", "not"),
        ("-", "sub"),
    ];
    let start = mistake
        .before
        .rfind([';', ':', '{', '\n'])
        .map_or(0, |end| end + 1);
    let statement = mistake.text[start..]
        .trim_start()
        .split([';', '\n'])
        .next()?;
    let (result, value) = statement.split_once("<=").unwrap_or(("", statement));
    let (symbol, mnemonic) = OPERATORS
        .into_iter()
        .find(|(symbol, _)| value.contains(symbol))?;
    let (left, right) = value.split_once(symbol)?;
    let is_operand = |text: &str| {
        !text.is_empty()
            && text
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '.')
    };
    let [result, left, right] = [result, left, right].map(str::trim);
    match (left, symbol) {
        _ if is_operand(result)
            && is_operand(left)
            && is_operand(right)
            && !MNEMONICS.iter().any(|entry| entry.0 == left) =>
        {
            Some(format!("write `{result} <= {mnemonic} {left}, {right};`"))
        }
        ("", "-") if right.starts_with(char::is_alphabetic) => {
            Some(format!("write `{result} <= neg {right};`"))
        }
        // A minus sign may belong to a constant, and an arrow to the next statement.
        _ if mistake
            .found
            .starts_with(|c: char| "+*/%&|^~<>!".contains(c))
            && mistake.found != "<=" =>
        {
            Some(format!(
                "`{symbol}` is `{mnemonic}`, and each operation is a statement of its own"
            ))
        }
        _ => None,
    }
}

/// The innermost `{` that is still open at the end of a text.
fn open_brace(text: &str) -> Option<Span> {
    let mut open = Vec::new();
    for (token, range) in Token::lexer(text).spanned() {
        match token {
            Ok(Token::Symbol('{')) => open.push(Span::new(range.start, range.end)),
            Ok(Token::Symbol('}')) => _ = open.pop(),
            _ => {}
        }
    }
    open.pop()
}
