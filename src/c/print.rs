//! Prints a program as one C11 file, with the support code that it uses.

use std::fmt::{self, Display, Write};

use rayon::prelude::*;

use super::ast::*;
use super::support;
use crate::source::{Listing, Span};

pub fn print(program: &Program) -> Listing {
    let mut out = Listing::default();
    for header in ["stdint", "stdio", "stdlib", "string"] {
        out.line(Span::NONE, format_args!("#include <{header}.h>"));
    }
    for section in support::needed(program) {
        out.gap();
        for line in section.lines() {
            out.line(Span::RUNTIME, line);
        }
    }
    out.gap();
    for (span, global) in &program.globals {
        declaration(&mut out, *span, 0, global);
    }
    out.gap();
    // With `main` last, a lone function before it needs no prototype.
    if program.functions.len() > 2 {
        for function in program
            .functions
            .iter()
            .filter(|function| !function.head.ends_with(" main"))
        {
            signature(&mut out, function, ");");
        }
    }
    let definitions: Vec<Listing> = program.functions.par_iter().map(definition).collect();
    for definition in definitions {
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
    let params = if function.params.is_empty() {
        vec!["void".to_owned()]
    } else {
        function.params.clone()
    };
    out.list(
        function.span,
        0,
        &format!("{}(", function.head),
        params,
        tail,
    );
}

fn declaration(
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

fn statement(out: &mut Listing, span: Span, stmt: &Stmt) {
    match stmt {
        Stmt::Declare(local) => declaration(out, span, 4, local),
        Stmt::Label(_) => out.line(span, stmt),
        Stmt::Switch(value, cases) => {
            out.line(span, format_args!("    switch ({value}) {{"));
            for (value, label) in cases {
                out.line(span, format_args!("    case {value}: goto {label};"));
            }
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
                body.iter()
                    .map(Self::to_string)
                    .collect::<Vec<_>>()
                    .join(" ")
            ),
            Self::Label(label) => write!(f, "{label}:"),
            Self::Goto(label) => write!(f, "goto {label};"),
            Self::Return(None) => f.write_str("return;"),
            Self::Return(Some(value)) => write!(f, "return {value};"),
            Self::Declare(_) | Self::Switch(..) => {
                unreachable!("these stand only at the top of a function's body")
            }
        }
    }
}

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    /// Shifts, bit operations and logic always get parentheses, as compilers ask.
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
            _ => Self::Loose,
        }
    }

    /// What the left and the right operand of such an operator must have to go without parentheses.
    fn of_operands(self) -> (Self, Self) {
        match self {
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
