//! Prints a program as one C11 file, with the support code that it uses.

use std::fmt::{self, Display, Write};

use rayon::prelude::*;

use super::ast::*;
use super::support;
use crate::source::{Listing, Span};

pub fn print(program: &Program) -> Listing {
    let mut out = Listing::default();
    ["stdint", "stdio", "stdlib", "string"]
        .iter()
        .for_each(|header| out.line(Span::NONE, format_args!("#include <{header}.h>")));
    for section in support::needed(program) {
        out.gap();
        section.lines().for_each(|line| out.line(Span::RUNTIME, line));
    }
    out.gap();
    program.globals.iter().for_each(|(span, global)| declaration(&mut out, *span, 0, global));
    out.gap();
    // With `main` last, a lone function before it needs no prototype.
    for function in program
        .functions
        .iter()
        .filter(|function| program.functions.len() > 2 && !function.head.ends_with(" main"))
    {
        signature(&mut out, function, ");");
    }
    for definition in program.functions.par_iter().map(definition).collect::<Vec<_>>() {
        out.gap();
        out.append(definition);
    }
    out
}

fn definition(function: &Function) -> Listing {
    let mut out = Listing::default();
    signature(&mut out, function, ") {");
    for (at, (span, stmt)) in function.body.iter().enumerate() {
        match stmt {
            // A label needs a statement after it.
            Stmt::Label(label) if at + 1 == function.body.len() => {
                out.line(*span, format_args!("{label}:;"))
            }
            _ => statement(&mut out, *span, stmt),
        }
    }
    out.line(function.span, "}");
    out
}

fn signature(out: &mut Listing, function: &Function, tail: &str) {
    let params =
        if function.params.is_empty() { vec!["void".to_owned()] } else { function.params.clone() };
    out.list(function.span, 0, &format!("{}(", function.head), params, tail);
}

fn declaration(
    out: &mut Listing,
    span: Span,
    indent: usize,
    Declaration { head, values, is_array }: &Declaration,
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

fn statement(out: &mut Listing, span: Span, stmt: &Stmt) {
    match stmt {
        Stmt::Declare(local) => declaration(out, span, 4, local),
        Stmt::Label(_) => out.line(span, stmt),
        Stmt::Switch(value, cases) => {
            out.line(span, format_args!("    switch ({value}) {{"));
            cases.iter().for_each(|(value, label)| {
                out.line(span, format_args!("    case {value}: goto {label};"))
            });
            out.line(span, "    }");
        }
        _ => out.line(span, format_args!("    {stmt}")),
    }
}

/// The statements that take one line.
impl Display for Stmt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Do(expr) => write!(f, "{expr};"),
            Self::Set(place, value) => write!(f, "{place} = {value};"),
            Self::If(condition, body) if body.len() == 1 => {
                write!(f, "if ({condition}) {}", body[0])
            }
            Self::If(condition, body) => write!(
                f,
                "if ({condition}) {{ {} }}",
                body.iter().map(Self::to_string).collect::<Vec<_>>().join(" ")
            ),
            Self::Label(label) => write!(f, "{label}:"),
            Self::Goto(label) => write!(f, "goto {label};"),
            Self::Return(None) => f.write_str("return;"),
            Self::Return(Some(value)) => write!(f, "return {value};"),
            Self::Declare(_) | Self::Switch(..) => Ok(()),
        }
    }
}

/// How tightly an operator binds. Those at 0 always get parentheses, as compilers ask.
fn strength(operator: &str) -> u8 {
    match operator {
        "*" | "/" | "%" => 3,
        "+" | "-" => 2,
        "<" | "<=" | ">" | ">=" | "==" | "!=" => 1,
        _ => 0,
    }
}

/// An operand, in parentheses if it binds less tightly than this.
struct Within<'e>(&'e Expr, u8);

impl Display for Within<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let is_loose = match self.0 {
            Expr::Binary(_, operator, _) => strength(operator) < self.1,
            Expr::Choice(_) => true,
            Expr::Unary(..) => self.1 > 4,
            _ => false,
        };
        if is_loose { write!(f, "({})", self.0) } else { self.0.fmt(f) }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Name(text) | Self::Number(text) => f.write_str(text),
            Self::Text(bytes) => string(f, bytes),
            Self::Unary(operator, inner) => write!(f, "{operator}{}", Within(inner, 5)),
            Self::Cast(ty, inner) => write!(f, "({ty}){}", Within(inner, 4)),
            Self::Binary(left, ",", right) => write!(f, "({left}, {right})"),
            Self::Binary(left, operator, right) => {
                let (before, after) = match strength(operator) {
                    0 => (4, 4),
                    1 => (2, 2),
                    own => (own, own + 1),
                };
                write!(f, "{} {operator} {}", Within(left, before), Within(right, after))
            }
            Self::Choice(parts) => write!(
                f,
                "{} ? {} : {}",
                Within(&parts[0], 1),
                Within(&parts[1], 1),
                Within(&parts[2], 1)
            ),
            Self::Index(array, index) => write!(f, "{array}[{index}]"),
            Self::Call(function, arguments) => {
                write!(f, "{function}(")?;
                arguments.iter().enumerate().try_for_each(|(place, argument)| {
                    write!(f, "{}{argument}", if place == 0 { "" } else { ", " })
                })?;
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
