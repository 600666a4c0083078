//! Turns a measured tree into a C expression.
//!
//! Signed overflow is undefined in C. An operation is written plainly where its range rules that
//! out, and on unsigned operands where it does not, or where only its low bits are wanted.

use super::{Node, Operator, Tree};
use crate::c::ast::Expr;
use crate::passes::flow::interval::Interval;

/// The types that C computes in. Anything narrower becomes an `int` first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    I32,
    U32,
    I64,
    U64,
}

impl Width {
    pub fn holding(range: Interval) -> Self {
        [Self::I32, Self::U32]
            .into_iter()
            .find(|width| width.range().contains(range))
            .unwrap_or(Self::I64)
    }

    pub fn range(self) -> Interval {
        [Interval::S32, Interval::U32, Interval::ALL, Interval::ALL][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["int32_t", "uint32_t", "int64_t", "uint64_t"][self as usize]
    }
}

/// A C expression and its type.
type Typed = (Expr, Width);

fn convert((expr, from): Typed, to: Width) -> Expr {
    if from == to { expr } else { expr.cast(to.name()) }
}

/// Gives the C name and type of each variable and array.
pub trait Emitter {
    fn variable(&self, var: u32) -> (String, Width);

    /// The tree's value, in any type that holds it.
    fn value(&self, tree: &Tree) -> Expr {
        exact(self, tree).0
    }

    /// The tree's low bits, as a value of this type.
    fn value_as(&self, tree: &Tree, width: Width) -> Expr {
        match (width, tree.constant()) {
            (Width::U32 | Width::U64, _) => low_bits(self, tree, width),
            (Width::I32, Some(value)) => Expr::int((value as i32).into()),
            _ => convert(exact(self, tree), width),
        }
    }

    fn condition(&self, tree: &Tree) -> Expr {
        let is_truth = matches!(
            tree.node,
            Node::Binary(Operator::Compare(_) | Operator::UnsignedCompare(_), _)
        );
        if is_truth { self.value(tree) } else { self.value(tree).binary("!=", Expr::int(0)) }
    }
}

fn exact(emitter: &(impl Emitter + ?Sized), tree: &Tree) -> Typed {
    // A settled comparison must be folded here, or compilers would warn of it.
    if let Some(value) = tree.range.constant().filter(|_| !tree.traps_here()) {
        return (
            after_traps(emitter, tree, Expr::int(value)),
            if Interval::S32.has(value) { Width::I32 } else { Width::I64 },
        );
    }
    let from_bits = || match Width::holding(tree.range) {
        Width::I64 => (low_bits(emitter, tree, Width::U64).cast("int64_t"), Width::I64),
        narrow => (convert((low_bits(emitter, tree, Width::U32), Width::U32), narrow), narrow),
    };
    let (operator, [a, b]) = match &tree.node {
        Node::Constant(value) => return (Expr::int(*value), Width::I64),
        Node::Variable(_) | Node::Element(..) => {
            return match leaf(emitter, tree) {
                (expr, Width::U64) => (expr.cast("int64_t"), Width::I64),
                typed => typed,
            };
        }
        &Node::Wrap { signed, bits, ref inner } => {
            return match (signed, bits) {
                _ if inner.range == tree.range => exact(emitter, inner),
                (_, 8 | 16) => (
                    low_bits(emitter, inner, Width::U32).cast(small_type(signed, bits)),
                    Width::I32,
                ),
                (true, 32) | (false, _) => from_bits(),
                (true, _) => (
                    Expr::call(
                        "irx_signed",
                        [low_bits(emitter, inner, Width::U64), Expr::int(bits.into())],
                    ),
                    Width::I64,
                ),
            };
        }
        Node::Binary(operator, sides) => (*operator, &**sides),
    };
    let plain =
        |symbol: &'static str, width: Width| (operands(emitter, a, b, width, symbol), width);
    let helper = |name: &str, width: Width| {
        Expr::call(name, [a, b].map(|side| emitter.value_as(side, width)))
    };
    let narrowest = Width::holding(a.range.hull(b.range).hull(tree.range));
    let signed_width = if narrowest == Width::I32 { narrowest } else { Width::I64 };
    let is_safe_division =
        |width: Width| !tree.traps_here() && (!b.range.has(-1) || a.range.low > width.range().low);
    let both_32 = Interval::S32.contains(a.range.hull(b.range));
    match operator {
        Operator::Add | Operator::Sub | Operator::Mul if tree.range != Interval::ALL => {
            plain(symbol(operator), signed_width)
        }
        Operator::Div | Operator::Rem if is_safe_division(narrowest) => {
            plain(symbol(operator), narrowest)
        }
        Operator::Div => (
            if both_32 { helper("irx_div32", Width::I32) } else { helper("irx_div", Width::I64) },
            Width::I64,
        ),
        Operator::Rem if both_32 => (helper("irx_rem32", Width::I32), Width::I32),
        Operator::Rem => (helper("irx_rem", Width::I64), Width::I64),
        Operator::Mod => (helper("irx_mod", Width::I64), Width::I64),
        Operator::Shr => match exact(emitter, a) {
            (value, width) if shifts_within(b, width) => {
                (value.binary(">>", emitter.value(b)), width)
            }
            (value, _) => {
                (Expr::call("irx_shr", [value, low_bits(emitter, b, Width::U64)]), Width::I64)
            }
        },
        Operator::Compare(relation) | Operator::UnsignedCompare(relation) => {
            let width = if let Operator::Compare(_) = operator {
                Width::holding(a.range.hull(b.range))
            } else {
                Width::U64
            };
            match operands(emitter, a, b, width, relation.symbol()) {
                Expr::Binary(left, _, right) if left == right => {
                    (after_traps(emitter, tree, Expr::int(relation.holds(0, 0).into())), Width::I32)
                }
                comparison => (comparison, Width::I32),
            }
        }
        _ => from_bits(),
    }
}

/// `a symbol b`, computed in a type that holds both.
fn operands(
    emitter: &(impl Emitter + ?Sized),
    a: &Tree,
    b: &Tree,
    width: Width,
    symbol: &'static str,
) -> Expr {
    if let Width::U32 | Width::U64 = width {
        return low_bits(emitter, a, width).binary(symbol, low_bits(emitter, b, width));
    }
    let (left, right) = (exact(emitter, a), exact(emitter, b));
    match (width, left.1, right.1) {
        (Width::I32, ..) => convert(left, width).binary(symbol, convert(right, width)),
        // One 64-bit side is enough to widen the other.
        (_, _, Width::I64) => left.0.binary(symbol, right.0),
        _ => convert(left, width).binary(symbol, right.0),
    }
}

/// The low 32 or 64 bits of a tree, as an unsigned value.
fn low_bits(emitter: &(impl Emitter + ?Sized), tree: &Tree, width: Width) -> Expr {
    let size = if width == Width::U32 { 32 } else { 64 };
    let literal = |value: i64| match width {
        Width::U32 => Expr::Number(format!("{}u", value as u32)),
        _ => Expr::Number(format!("UINT64_C({})", value as u64)),
    };
    let bits = |side: &Tree| low_bits(emitter, side, width);
    let wide = |side: &Tree| low_bits(emitter, side, Width::U64);
    let typed = match &tree.node {
        Node::Constant(value) => return literal(*value),
        Node::Variable(_) | Node::Element(..) => leaf(emitter, tree),
        Node::Wrap { bits: kept, inner, .. } if *kept >= size => return bits(inner),
        Node::Wrap { signed: false, bits: 32, inner } => {
            (low_bits(emitter, inner, Width::U32), Width::U32)
        }
        Node::Wrap { signed: false, bits: kept, inner } => {
            return bits(inner).binary("&", literal(i64::MAX >> (63 - kept)));
        }
        Node::Wrap { signed: true, bits: 32, inner } => {
            (low_bits(emitter, inner, Width::U32).cast("int32_t"), Width::I32)
        }
        Node::Wrap { .. } => exact(emitter, tree),
        Node::Binary(operator, sides) => match (operator, &**sides) {
            (Operator::Sub, [a, b]) if a.constant() == Some(0) => return bits(b).unary("-"),
            (
                Operator::Add
                | Operator::Sub
                | Operator::Mul
                | Operator::And
                | Operator::Or
                | Operator::Xor,
                [a, b],
            ) => return bits(a).binary(symbol(*operator), bits(b)),
            (Operator::Shl, [a, b]) if shifts_within(b, width) => {
                return bits(a).binary("<<", emitter.value(b));
            }
            (Operator::Shl, [a, b]) => (Expr::call("irx_shl", [wide(a), wide(b)]), Width::U64),
            (Operator::UnsignedShr, [a, b]) if shifts_within(b, Width::U64) => {
                (wide(a).binary(">>", emitter.value(b)), Width::U64)
            }
            (Operator::UnsignedShr, [a, b]) => {
                (Expr::call("irx_shr_unsigned", [wide(a), wide(b)]), Width::U64)
            }
            (Operator::UnsignedDiv | Operator::UnsignedRem, [a, b]) => {
                let divisor =
                    if tree.traps_here() { Expr::call("irx_divisor", [wide(b)]) } else { wide(b) };
                (wide(a).binary(symbol(*operator), divisor), Width::U64)
            }
            _ => exact(emitter, tree),
        },
    };
    convert(typed, width)
}

fn leaf(emitter: &(impl Emitter + ?Sized), tree: &Tree) -> Typed {
    let (Node::Variable(var) | Node::Element(var, _)) = tree.node else {
        return exact(emitter, tree);
    };
    let (name, width) = emitter.variable(var);
    (
        if let [index] = tree.children() {
            Expr::Index(name, Box::new(emitter.value(index)))
        } else {
            Expr::Name(name)
        },
        width,
    )
}

/// Gives `result`, after the divisions in a tree whose own value is not needed.
fn after_traps(emitter: &(impl Emitter + ?Sized), tree: &Tree, result: Expr) -> Expr {
    let trapping = tree.children().iter().filter(|child| child.may_trap());
    trapping.fold(result, |result, child| emitter.value(child).cast("void").binary(",", result))
}

fn shifts_within(amount: &Tree, width: Width) -> bool {
    Interval::new(0, if width < Width::I64 { 31 } else { 63 }).contains(amount.range)
}

pub fn small_type(signed: bool, bits: u32) -> &'static str {
    let names = if signed {
        ["int8_t", "int16_t", "int32_t", "int64_t"]
    } else {
        ["uint8_t", "uint16_t", "uint32_t", "uint64_t"]
    };
    names[bits.max(8).next_power_of_two().ilog2() as usize - 3]
}

fn symbol(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Sub => "-",
        Operator::Mul => "*",
        Operator::Div | Operator::UnsignedDiv => "/",
        Operator::And => "&",
        Operator::Or => "|",
        Operator::Xor => "^",
        _ => "%",
    }
}
