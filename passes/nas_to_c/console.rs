//! The C for NAS's input and output, which both tiers share.

use crate::c::ast::{Declaration, Expr, Global, Stmt};
use crate::nas::ast::*;
use crate::nas::syntax::format::{Conversion, Format};
use crate::passes::toolkit::c_tree::effects::effects;
use crate::passes::toolkit::c_tree::emit::Typed;
use crate::passes::toolkit::c_tree::print;
use crate::source::Span;

pub const TEXTS: &str = "texts";

/// The table of the program's strings. It ends with a spare one, since C has no empty arrays.
pub fn texts(program: &Program) -> Global {
    let values = program
        .texts
        .iter()
        .map(|text| Expr::text(text.bytes()))
        .chain([Expr::text("")])
        .collect();
    let declaration = Declaration {
        head: format!("static const char *const {TEXTS}[]"),
        values,
        is_array: true,
    };
    Global {
        name: TEXTS.into(),
        span: Span::NONE,
        declaration,
    }
}

pub fn get(program: &Program, kind: Kind) -> Expr {
    match kind {
        Kind::Integer => Expr::call("irx_read", []),
        Kind::Char => Expr::call("irx_getc", []),
        Kind::Text => Expr::call("irx_gets", [Expr::int(text_address(program.texts.len()))]),
    }
}

/// `constant` is the value, if it is known and nothing is lost by not evaluating it.
pub fn put(
    program: &Program,
    kind: Kind,
    style: Style,
    (value, width): Typed,
    constant: Option<i64>,
) -> Vec<Stmt> {
    let argument = |value: Expr| {
        if kind == Kind::Text {
            string(program, value, constant)
        } else {
            value
        }
    };
    let Style::Formatted(format) = style else {
        let ends_line = style == Style::Line;
        return vec![match kind {
            Kind::Integer => print::number((value, width), ends_line),
            Kind::Char => print::character((value, width), ends_line),
            Kind::Text => print::text(argument(value), ends_line),
        }];
    };
    let format = &program.formats[format];
    match &format.conversion {
        Some(conversion) => vec![formatted(format, conversion, argument(value))],
        None => {
            let mut stmts = effects(&value);
            stmts.push(print::text(Expr::text(format.before.clone()), false));
            stmts
        }
    }
}

/// The string at an address.
fn string(program: &Program, address: Expr, constant: Option<i64>) -> Expr {
    if let Some((number, offset)) = constant.and_then(text_at)
        && let Some(text) = program.texts.raw.get(number)
        && let Some(rest) = text.bytes().get(offset..)
    {
        return Expr::text(rest);
    }
    Expr::call(
        "irx_text",
        [
            Expr::name(TEXTS),
            Expr::int(program.texts.len() as i64),
            address,
        ],
    )
}

/// The format is written anew from its checked parts, so no other `%` can reach `printf`.
fn formatted(format: &Format, conversion: &Conversion, value: Expr) -> Stmt {
    let escaped = |bytes: &[u8]| {
        bytes
            .split(|&byte| byte == b'%')
            .collect::<Vec<_>>()
            .join(&b"%%"[..])
    };
    let width = if conversion.width == 0 {
        String::new()
    } else {
        conversion.width.to_string()
    };
    let precision = conversion
        .precision
        .map_or(String::new(), |precision| format!(".{precision}"));
    let length = if conversion.long { "ll" } else { "" };
    let spelt = format!(
        "%{}{width}{precision}{length}{}",
        conversion.flags(),
        conversion.letter
    );
    let value = match (conversion.letter, conversion.is_signed(), conversion.long) {
        ('s', ..) => value,
        ('c', ..) => value.cast("unsigned char"),
        (_, true, true) => value.cast("long long"),
        (_, true, false) => value.cast("int"),
        (_, false, true) => value.cast("unsigned long long"),
        (_, false, false) => value.cast("unsigned"),
    };
    let text = [
        escaped(&format.before),
        spelt.into_bytes(),
        escaped(&format.after),
    ]
    .concat();
    Stmt::call("printf", [Expr::text(text), value])
}
