//! The C for printing, as both routes write it.

use super::Width;
use super::emit::Typed;
use crate::c::ast::{Expr, Stmt};

pub fn number((value, width): Typed, ends_line: bool) -> Stmt {
    let (conversion, value) = match width {
        Width::I32 => ("%d", value),
        Width::U32 => ("%u", value),
        Width::I64 => ("%lld", value.cast("long long")),
        Width::U64 => ("%llu", value.cast("unsigned long long")),
    };
    let ending = if ends_line { "\n" } else { "" };
    Stmt::call(
        "printf",
        [Expr::text(format!("{conversion}{ending}")), value],
    )
}

pub fn text(text: Expr, ends_line: bool) -> Stmt {
    if ends_line {
        Stmt::call("puts", [text])
    } else {
        Stmt::call("fputs", [text, Expr::name("stdout")])
    }
}

/// Prints the low 8 bits of a value.
pub fn character((value, width): Typed, ends_line: bool) -> Stmt {
    let value = if value == Expr::int(b'\n'.into()) {
        Expr::Number(r"'\n'".into())
    } else if width == Width::I32 && !matches!(value, Expr::Binary(..)) {
        value
    } else {
        value.cast("unsigned char")
    };
    if ends_line {
        Stmt::call("printf", [Expr::text("%c\n"), value])
    } else {
        Stmt::call("putchar", [value])
    }
}
