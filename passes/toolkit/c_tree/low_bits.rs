//! Computes the low 32 or 64 bits of a tree in unsigned arithmetic, which cannot overflow.

use compact_str::format_compact;

use super::emit::{
    Emitter, Typed, convert, exact, is_plain_mask, is_plain_shift, leaf, shifts_within,
};
use super::{Node, Operator, Tree, Width};
use crate::c::ast::Expr;
use crate::flow::interval::Interval;

/// The low bits of a tree, as a value of an unsigned type.
pub(super) fn low_bits(emitter: &impl Emitter, tree: &Tree, width: Width) -> Expr {
    match tree.constant() {
        Some(value) => literal(value, width),
        None => convert(any_sign(emitter, tree, width), width),
    }
}

/// A value of any type that gives the tree's low bits when C converts it to `width`.
pub(super) fn any_sign(emitter: &impl Emitter, tree: &Tree, width: Width) -> Typed {
    match &tree.node {
        Node::Constant(value) if i32::try_from(*value).is_ok_and(|value| value >= 0) => {
            (Expr::int(*value), Width::I32)
        }
        Node::Constant(value) => (literal(*value, width), width),
        Node::Variable(var) | Node::Element(var, _) => leaf(emitter, *var, tree),
        Node::Wrap { bits, inner, .. } if *bits >= width.bits() || inner.range == tree.range => {
            any_sign(emitter, inner, width)
        }
        Node::Wrap {
            signed: false,
            bits: 32,
            inner,
        } => (low_bits(emitter, inner, Width::U32), Width::U32),
        Node::Wrap {
            signed: false,
            bits,
            inner,
        } if !matches!(bits, 8 | 16) && !is_plain_mask(tree) => {
            let mask = Tree::from(i64::MAX >> (63 - bits));
            let width = if *bits < 32 { Width::U32 } else { width };
            (operands(emitter, inner, "&", &mask, width), width)
        }
        Node::Wrap { .. } => exact(emitter, tree),
        Node::Binary(operator, sides) => operation(emitter, tree, *operator, sides, width),
    }
}

fn operation(
    emitter: &impl Emitter,
    tree: &Tree,
    operator: Operator,
    [a, b]: &[Tree; 2],
    width: Width,
) -> Typed {
    use Operator::*;
    let wide = |side: &Tree| low_bits(emitter, side, Width::U64);
    let shift = |name: &str| {
        let arguments = [a, b].map(|side| any_sign(emitter, side, Width::U64).0);
        (Expr::call(name, arguments), Width::U64)
    };
    let fits_an_int = Interval::S32.contains(tree.range.hull(a.range).hull(b.range));
    match operator {
        Add | Sub | Mul | And | Or | Xor if fits_an_int => exact(emitter, tree),
        Sub if a.constant() == Some(0) => (low_bits(emitter, b, width).unary("-"), width),
        Sub if a.constant() == Some(-1) => (low_bits(emitter, b, width).unary("~"), width),
        Add | Sub | Mul | And | Or | Xor => {
            (operands(emitter, a, operator.symbol(), b, width), width)
        }
        Shl if is_plain_shift(tree) => exact(emitter, tree),
        Shl if shifts_within(b, width) => (
            low_bits(emitter, a, width).binary("<<", emitter.value(b)),
            width,
        ),
        Shl => shift("irx_shl"),
        UnsignedShr if shifts_within(b, Width::U64) => {
            (wide(a).binary(">>", emitter.value(b)), Width::U64)
        }
        UnsignedShr => shift("irx_shr_unsigned"),
        UnsignedDiv | UnsignedRem if tree.traps_here() => {
            let divisor = Expr::call("irx_divisor", [wide(b)]);
            (wide(a).binary(operator.symbol(), divisor), Width::U64)
        }
        UnsignedDiv | UnsignedRem => (
            operands(emitter, a, operator.symbol(), b, Width::U64),
            Width::U64,
        ),
        Div | Rem | Mod | Shr | Compare(_) | UnsignedCompare(_) => exact(emitter, tree),
    }
}

/// `a symbol b` in an unsigned type. If one side has that type, C converts a narrower other side.
fn operands(
    emitter: &impl Emitter,
    a: &Tree,
    symbol: &'static str,
    b: &Tree,
    width: Width,
) -> Expr {
    let narrowed = |side: &Tree| match any_sign(emitter, side, width) {
        (expr, own) if own > width => (expr.cast(width.name()), width),
        typed => typed,
    };
    let (left, right) = (narrowed(a), narrowed(b));
    if left.1 == width || right.1 == width {
        return left.0.binary(symbol, right.0);
    }
    match (a.constant(), b.constant()) {
        (_, Some(value)) if width == Width::U32 => left.0.binary(symbol, literal(value, width)),
        (Some(value), _) => literal(value, width).binary(symbol, right.0),
        _ => convert(left, width).binary(symbol, right.0),
    }
}

fn literal(value: i64, width: Width) -> Expr {
    if width == Width::U32 {
        Expr::Number(format_compact!("{}u", value as u32))
    } else {
        Expr::Number(format_compact!("UINT64_C({})", value as u64))
    }
}
