//! Spells a constant in hexadecimal where the source did.

use compact_str::{CompactString, format_compact};

use crate::c::ast::{Block, Expr};
use crate::nac::syntax::radix::HexDigits;
use crate::source::Span;

/// Where a number stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// Its type plays a part in an operation.
    Operand,
    /// It is converted at once.
    FirstValue,
}

pub fn respell_body(body: &mut Block, written: &HexDigits) {
    if written.is_empty() {
        return;
    }
    for (span, stmt) in body {
        stmt.rewrite(&mut |expr| respell(expr, Usage::Operand, *span, written));
    }
}

pub fn respell(expr: &mut Expr, usage: Usage, owner: Span, written: &HexDigits) {
    if let Expr::Number(text) = expr
        && let Some(hex) = in_hex(text, usage, owner, written)
    {
        *text = hex;
    }
}

fn in_hex(text: &str, usage: Usage, owner: Span, written: &HexDigits) -> Option<CompactString> {
    let (before, decimal, after) = if let Some(inner) = text.strip_prefix("UINT64_C(") {
        ("UINT64_C(", inner.strip_suffix(')')?, ")")
    } else if let Some(inner) = text.strip_suffix('u') {
        ("", inner, "u")
    } else {
        ("", text, "")
    };
    let value: u64 = decimal.parse().ok()?;
    let digits = written.get(&(owner, value))?;
    // In C, 2147483648 has a sign and 0x80000000 has none.
    let would_lose_sign = after.is_empty() && value >> 31 == 1;
    if would_lose_sign && usage == Usage::Operand {
        return Some(format_compact!("INT64_C(0x{digits})"));
    }
    Some(format_compact!("{before}0x{digits}{after}"))
}
