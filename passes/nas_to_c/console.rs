//! The C for NAS's input and output, which both tiers share.

use crate::c::ast::{Declaration, Expr, Stmt};
use crate::nas::ast::*;
use crate::source::Span;

const TEXTS: &str = "texts";

/// The table of the program's strings. It ends with a spare one, since C has no empty arrays.
pub fn texts(program: &Program) -> (String, Span, Declaration) {
    let values =
        program.texts.iter().map(|text| Expr::text(text.bytes())).chain([Expr::text("")]).collect();
    (
        TEXTS.to_owned(),
        Span::NONE,
        Declaration { head: format!("static const char *const {TEXTS}[]"), values, is_array: true },
    )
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
    value: Expr,
    constant: Option<i64>,
) -> Vec<Stmt> {
    if let Style::Formatted(format) = style
        && program.formats[format].conversion.is_none()
    {
        let text = Expr::text(program.formats[format].before.clone());
        return vec![Stmt::Do(value.cast("void")), Stmt::call("printf", [Expr::text("%s"), text])];
    }
    let literal = constant.and_then(text_at).and_then(|(number, offset)| {
        Some(program.texts.get(number)?.bytes().get(offset..)?.to_vec())
    });
    let value = match (kind, literal) {
        (Kind::Text, Some(text)) => Expr::text(text),
        (Kind::Text, None) => Expr::call(
            "irx_text",
            [Expr::name(TEXTS), Expr::int(program.texts.len() as i64), value],
        ),
        _ => value,
    };
    let Style::Formatted(format) = style else {
        let (conversion, value) = match kind {
            Kind::Integer => ("%lld", value.cast("long long")),
            Kind::Char => ("%c", value.cast("unsigned char")),
            Kind::Text => ("%s", value),
        };
        return vec![Stmt::call(
            "printf",
            [
                Expr::text(format!("{conversion}{}", if style == Style::Line { "\n" } else { "" })),
                value,
            ],
        )];
    };
    let format = &program.formats[format];
    let conversion = format.conversion.as_ref().expect("a format without one is handled above");
    // The format is written anew from its checked parts, so no other `%` can reach `printf`.
    let plain =
        |bytes: &[u8]| bytes.split(|&byte| byte == b'%').collect::<Vec<_>>().join(&b"%%"[..]);
    let width = if conversion.width == 0 { String::new() } else { conversion.width.to_string() };
    let precision = conversion.precision.map_or(String::new(), |precision| format!(".{precision}"));
    let spelt = format!(
        "%{}{width}{precision}{}{}",
        conversion.flags,
        if conversion.long { "ll" } else { "" },
        conversion.letter
    );
    let value = match (conversion.letter, conversion.is_signed(), conversion.long) {
        ('s', ..) => value,
        ('c', ..) => value.cast("unsigned char"),
        (_, true, long) => value.cast(if long { "long long" } else { "int" }),
        (_, false, long) => value.cast(if long { "unsigned long long" } else { "unsigned" }),
    };
    vec![Stmt::call(
        "printf",
        [
            Expr::text([plain(&format.before), spelt.into_bytes(), plain(&format.after)].concat()),
            value,
        ],
    )]
}
