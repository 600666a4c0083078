//! Prints C's functions, statements and expressions.

use std::fmt::{self, Display, Write};

use super::ast::*;
use crate::source::{Listing, Span};

const INDENT: usize = 4;

pub fn definition(function: &Function) -> Listing {
    let mut out = Listing::default();
    if let Some(job) = function.job.as_deref().filter(|job| !job.is_empty()) {
        out.line(function.span, format_args!("/* {} */", comment(job)));
    }
    signature(&mut out, function, function.span, ") {");
    block(&mut out, INDENT, &function.body);
    out.line(function.span, "}");
    out
}

pub fn prototype(out: &mut Listing, function: &Function, span: Span) {
    signature(out, function, span, ");");
}

/// A job may come from a user's comment, and must stay a comment.
fn comment(text: &str) -> String {
    let printable = text.replace(|c: char| !(' '..='~').contains(&c), " ");
    printable
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replace("??", "? ")
}

fn block(out: &mut Listing, indent: usize, stmts: &Block) {
    for (at, (span, stmt)) in stmts.iter().enumerate() {
        if let Stmt::Label(label) = stmt {
            // A label needs a statement after it.
            let tail = if at + 1 == stmts.len() { ":;" } else { ":" };
            line(out, *span, indent - INDENT, format_args!("{label}{tail}"));
        } else {
            statement(out, *span, indent, stmt);
        }
    }
}

fn line(out: &mut Listing, span: Span, indent: usize, text: impl Display) {
    out.text.extend(std::iter::repeat_n(' ', indent));
    out.line(span, text);
}

fn signature(out: &mut Listing, function: &Function, span: Span, tail: &str) {
    let params = if function.params.is_empty() {
        vec!["void".to_owned()]
    } else {
        function.params.clone()
    };
    out.list(span, 0, &format!("{}(", function.head), params, tail);
}

pub fn declaration(
    out: &mut Listing,
    span: Span,
    indent: usize,
    Declaration {
        head,
        values,
        is_array,
    }: &Declaration,
) {
    let (open, close) = match (values.is_empty(), is_array) {
        (true, _) => ("", ";"),
        (false, true) => (" = {", "};"),
        (false, false) => (" = ", ";"),
    };
    out.list(
        span,
        indent,
        &format!("{head}{open}"),
        values.iter().map(Expr::to_string).collect(),
        close,
    );
}

fn statement(out: &mut Listing, span: Span, indent: usize, stmt: &Stmt) {
    match stmt {
        Stmt::Declare(local) => declaration(out, span, indent, local),
        Stmt::Switch(value, cases) => {
            line(out, span, indent, format_args!("switch ({value}) {{"));
            for (value, label) in cases {
                line(
                    out,
                    span,
                    indent,
                    format_args!("case {value}: goto {label};"),
                );
            }
            line(out, span, indent, "}");
        }
        Stmt::Choice(condition, yes, no) => match (&yes[..], &no[..]) {
            // Each line stands for one piece of source.
            ([(own, only)], []) if *own == span && is_simple(only) => {
                line(out, span, indent, format_args!("if ({condition}) {only}"));
            }
            _ => {
                line(out, span, indent, format_args!("if ({condition}) {{"));
                arms(out, span, indent, yes, no);
            }
        },
        Stmt::Loop(test, body) => {
            let (opening, closing) = match test {
                Test::None => ("for (;;) {".to_owned(), "}".to_owned()),
                Test::Before(condition) => (format!("while ({condition}) {{"), "}".to_owned()),
                Test::After(condition) => ("do {".to_owned(), format!("}} while ({condition});")),
            };
            line(out, span, indent, opening);
            block(out, indent + INDENT, body);
            line(out, span, indent, closing);
        }
        _ => line(out, span, indent, stmt),
    }
}

/// All of a choice that comes after its opening brace.
fn arms(out: &mut Listing, span: Span, indent: usize, yes: &Block, no: &Block) {
    block(out, indent + INDENT, yes);
    if let [(span, Stmt::Choice(condition, yes, no))] = &no[..] {
        line(
            out,
            *span,
            indent,
            format_args!("}} else if ({condition}) {{"),
        );
        return arms(out, *span, indent, yes, no);
    }
    if !no.is_empty() {
        line(out, span, indent, "} else {");
        block(out, indent + INDENT, no);
    }
    line(out, span, indent, "}");
}

fn is_simple(stmt: &Stmt) -> bool {
    matches!(
        stmt,
        Stmt::Do(_)
            | Stmt::Set(..)
            | Stmt::Goto(_)
            | Stmt::Break
            | Stmt::Continue
            | Stmt::Return(_)
    )
}

/// The statements that take one line.
impl Display for Stmt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Do(expr) => write!(f, "{expr};"),
            Self::Set(place, value) => match self.as_compound() {
                Some((name, operator, operand)) => write!(f, "{name} {operator}= {operand};"),
                None => write!(f, "{place} = {value};"),
            },
            Self::If(condition, body) if body.len() == 1 => {
                write!(f, "if ({condition}) {}", body[0])
            }
            Self::If(condition, body) => write!(
                f,
                "if ({condition}) {{ {} }}",
                body.iter()
                    .map(Self::to_string)
                    .collect::<Vec<_>>()
                    .join(" ")
            ),
            Self::Break => f.write_str("break;"),
            Self::Continue => f.write_str("continue;"),
            Self::Goto(label) => write!(f, "goto {label};"),
            Self::Return(None) => f.write_str("return;"),
            Self::Return(Some(value)) => write!(f, "return {value};"),
            Self::Declare(_)
            | Self::Switch(..)
            | Self::Choice(..)
            | Self::Loop(..)
            | Self::Label(_) => {
                unreachable!("these stand only in a block")
            }
        }
    }
}

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Logic,
    /// Shifts and bit operations always get parentheses, as compilers ask.
    Loose,
    Comparison,
    Sum,
    Product,
    Prefix,
    Primary,
}

impl Precedence {
    fn of(operator: &str) -> Self {
        match operator {
            "*" | "/" | "%" => Self::Product,
            "+" | "-" => Self::Sum,
            "<" | "<=" | ">" | ">=" | "==" | "!=" => Self::Comparison,
            "&&" | "||" => Self::Logic,
            _ => Self::Loose,
        }
    }

    /// What the left and the right operand of such an operator must have to go without parentheses.
    fn of_operands(self) -> (Self, Self) {
        match self {
            Self::Logic => (Self::Comparison, Self::Comparison),
            Self::Comparison => (Self::Sum, Self::Sum),
            Self::Sum => (Self::Sum, Self::Product),
            Self::Product => (Self::Product, Self::Prefix),
            _ => (Self::Prefix, Self::Prefix),
        }
    }
}

/// An operand, in parentheses if it binds less tightly than this.
struct Within<'e>(&'e Expr, Precedence);

impl Display for Within<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let is_loose = match self.0 {
            Expr::Binary(_, operator, _) => Precedence::of(operator) < self.1,
            Expr::Unordered(_) => Precedence::Comparison < self.1,
            Expr::Choice(_) => true,
            Expr::Unary(..) => Precedence::Prefix < self.1,
            _ => false,
        };
        if is_loose {
            write!(f, "({})", self.0)
        } else {
            self.0.fmt(f)
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Name(text) | Self::Number(text) => f.write_str(text),
            Self::Text(bytes) => string(f, bytes),
            Self::Unary(operator, inner) => {
                write!(f, "{operator}{}", Within(inner, Precedence::Primary))
            }
            Self::Cast(ty, inner) => write!(f, "({ty}){}", Within(inner, Precedence::Prefix)),
            Self::Binary(left, ",", right) => write!(f, "({left}, {right})"),
            Self::Binary(left, operator, right) => {
                let (before, after) = Precedence::of(operator).of_operands();
                write!(
                    f,
                    "{} {operator} {}",
                    Within(left, before),
                    Within(right, after)
                )
            }
            Self::Choice(parts) => {
                let [condition, yes, no] = parts
                    .each_ref()
                    .map(|part| Within(part, Precedence::Comparison));
                write!(f, "{condition} ? {yes} : {no}")
            }
            Self::Index(array, index) => write!(f, "{array}[{index}]"),
            Self::Unordered(comparison) => comparison.fmt(f),
            Self::Member(whole, part) => write!(f, "{whole}.{part}"),
            Self::Call(function, arguments) => {
                write!(f, "{function}(")?;
                for (place, argument) in arguments.iter().enumerate() {
                    let separator = if place == 0 { "" } else { ", " };
                    write!(f, "{separator}{argument}")?;
                }
                f.write_char(')')
            }
        }
    }
}

/// Users' text stays text: nothing in it can end the literal or form a trigraph.
fn string(f: &mut fmt::Formatter, bytes: &[u8]) -> fmt::Result {
    f.write_char('"')?;
    for (place, &byte) in bytes.iter().enumerate() {
        match byte {
            b'\n' => f.write_str(r"\n"),
            b'"' | b'\\' => write!(f, "\\{}", char::from(byte)),
            b'?' if bytes[..place].ends_with(b"?") => f.write_str(r"\?"),
            b' '..=b'~' => f.write_char(byte.into()),
            _ => write!(f, "\\{byte:03o}"),
        }?;
    }
    f.write_char('"')
}
