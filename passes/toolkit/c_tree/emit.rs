//! Turns a measured tree into a C expression.
//!
//! Signed overflow is undefined in C. An operation is written plainly where its range rules that
//! out, and on unsigned operands where it does not, or where only its low bits are wanted.

use super::{Node, Operator, Symbol, Tree};
use crate::base::relation::Relation;
use crate::c::ast::Expr;
use crate::flow::interval::Interval;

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
        match self {
            Self::I32 => Interval::S32,
            Self::U32 => Interval::U32,
            Self::I64 | Self::U64 => Interval::ALL,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::I32 => "int32_t",
            Self::U32 => "uint32_t",
            Self::I64 => "int64_t",
            Self::U64 => "uint64_t",
        }
    }
}

/// A C expression and its type.
type Typed = (Expr, Width);

fn convert((expr, from): Typed, to: Width) -> Expr {
    if from == to {
        expr
    } else {
        expr.cast(to.name())
    }
}

/// Gives the C name and type of each variable and array.
pub trait Emitter: Sized {
    fn variable(&self, var: Symbol) -> (String, Width);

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
        if is_truth {
            self.value(tree)
        } else {
            self.value(tree).binary("!=", Expr::int(0))
        }
    }
}

/// The tree's value, in whichever type it is natural to compute it.
fn exact(emitter: &impl Emitter, tree: &Tree) -> Typed {
    // A settled comparison must be folded here, or compilers would warn of it.
    if let Some(value) = tree.range.constant()
        && !tree.traps_here()
    {
        let width = if Interval::S32.has(value) {
            Width::I32
        } else {
            Width::I64
        };
        return (after_traps(emitter, tree, Expr::int(value)), width);
    }
    match &tree.node {
        Node::Constant(value) => (Expr::int(*value), Width::I64),
        Node::Variable(var) | Node::Element(var, _) => match leaf(emitter, *var, tree) {
            (expr, Width::U64) => (expr.cast("int64_t"), Width::I64),
            typed => typed,
        },
        Node::Wrap { inner, .. } if inner.range == tree.range => exact(emitter, inner),
        Node::Wrap {
            signed,
            bits: bits @ (8 | 16),
            inner,
        } => (
            low_bits(emitter, inner, Width::U32).cast(small_type(*signed, *bits)),
            Width::I32,
        ),
        Node::Wrap { signed: false, .. } | Node::Wrap { bits: 32, .. } => {
            from_low_bits(emitter, tree)
        }
        Node::Wrap { bits, inner, .. } => {
            let arguments = [
                low_bits(emitter, inner, Width::U64),
                Expr::int((*bits).into()),
            ];
            (Expr::call("irx_signed", arguments), Width::I64)
        }
        Node::Binary(operator, sides) => operation(emitter, tree, *operator, sides),
    }
}

/// Computes without a sign, where nothing overflows, and converts the result.
fn from_low_bits(emitter: &impl Emitter, tree: &Tree) -> Typed {
    let width = Width::holding(tree.range);
    let unsigned = if width == Width::I64 {
        Width::U64
    } else {
        Width::U32
    };
    (
        convert((low_bits(emitter, tree, unsigned), unsigned), width),
        width,
    )
}

fn operation(emitter: &impl Emitter, tree: &Tree, operator: Operator, [a, b]: &[Tree; 2]) -> Typed {
    let plain = |width: Width| (operands(emitter, a, b, width, symbol(operator)), width);
    let helper = |name: &str, width: Width| {
        Expr::call(
            name,
            [emitter.value_as(a, width), emitter.value_as(b, width)],
        )
    };
    let both = a.range.hull(b.range);
    let narrowest = Width::holding(both.hull(tree.range));
    // The one quotient that overflows is that of the lowest value and -1.
    let is_safe_division =
        !tree.traps_here() && (!b.range.has(-1) || a.range.low > narrowest.range().low);
    match operator {
        Operator::Add | Operator::Sub | Operator::Mul if tree.range != Interval::ALL => {
            plain(if narrowest == Width::I32 {
                Width::I32
            } else {
                Width::I64
            })
        }
        Operator::Div | Operator::Rem if is_safe_division => plain(narrowest),
        Operator::Div if Interval::S32.contains(both) => {
            (helper("irx_div32", Width::I32), Width::I64)
        }
        Operator::Div => (helper("irx_div", Width::I64), Width::I64),
        Operator::Rem if Interval::S32.contains(both) => {
            (helper("irx_rem32", Width::I32), Width::I32)
        }
        Operator::Rem => (helper("irx_rem", Width::I64), Width::I64),
        Operator::Mod => (helper("irx_mod", Width::I64), Width::I64),
        Operator::Shr => {
            let (value, width) = exact(emitter, a);
            if shifts_within(b, width) {
                (value.binary(">>", emitter.value(b)), width)
            } else {
                (
                    Expr::call("irx_shr", [value, low_bits(emitter, b, Width::U64)]),
                    Width::I64,
                )
            }
        }
        Operator::Compare(relation) => (
            comparison(emitter, tree, relation, Width::holding(both)),
            Width::I32,
        ),
        Operator::UnsignedCompare(relation) => {
            (comparison(emitter, tree, relation, Width::U64), Width::I32)
        }
        _ => from_low_bits(emitter, tree),
    }
}

/// Compilers warn of a comparison whose two sides are spelt the same.
fn comparison(emitter: &impl Emitter, tree: &Tree, relation: Relation, width: Width) -> Expr {
    let sides = tree.children();
    match operands(emitter, &sides[0], &sides[1], width, relation.symbol()) {
        Expr::Binary(left, _, right) if left == right => {
            after_traps(emitter, tree, Expr::int(relation.holds(0, 0).into()))
        }
        comparison => comparison,
    }
}

/// `a symbol b`, computed in a type that holds both.
fn operands(
    emitter: &impl Emitter,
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
fn low_bits(emitter: &impl Emitter, tree: &Tree, width: Width) -> Expr {
    let size = if width == Width::U32 { 32 } else { 64 };
    let literal = |value: i64| match width {
        Width::U32 => Expr::Number(format!("{}u", value as u32)),
        _ => Expr::Number(format!("UINT64_C({})", value as u64)),
    };
    let bits = |side: &Tree| low_bits(emitter, side, width);
    let wide = |side: &Tree| low_bits(emitter, side, Width::U64);
    let typed = match &tree.node {
        Node::Constant(value) => return literal(*value),
        Node::Variable(var) | Node::Element(var, _) => leaf(emitter, *var, tree),
        Node::Wrap {
            bits: kept, inner, ..
        } if *kept >= size => return bits(inner),
        Node::Wrap {
            signed: false,
            bits: 32,
            inner,
        } => (low_bits(emitter, inner, Width::U32), Width::U32),
        Node::Wrap {
            signed: false,
            bits: kept,
            inner,
        } => {
            return bits(inner).binary("&", literal(i64::MAX >> (63 - kept)));
        }
        Node::Wrap {
            signed: true,
            bits: 32,
            inner,
        } => (
            low_bits(emitter, inner, Width::U32).cast("int32_t"),
            Width::I32,
        ),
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
            (Operator::UnsignedShr, [a, b]) => (
                Expr::call("irx_shr_unsigned", [wide(a), wide(b)]),
                Width::U64,
            ),
            (Operator::UnsignedDiv | Operator::UnsignedRem, [a, b]) => {
                let divisor = if tree.traps_here() {
                    Expr::call("irx_divisor", [wide(b)])
                } else {
                    wide(b)
                };
                (wide(a).binary(symbol(*operator), divisor), Width::U64)
            }
            _ => exact(emitter, tree),
        },
    };
    convert(typed, width)
}

fn leaf(emitter: &impl Emitter, var: Symbol, tree: &Tree) -> Typed {
    let (name, width) = emitter.variable(var);
    match &tree.node {
        Node::Element(_, index) => (Expr::Index(name, Box::new(emitter.value(index))), width),
        _ => (Expr::Name(name), width),
    }
}

/// Gives `result`, after the divisions in a tree whose own value is not needed.
fn after_traps(emitter: &impl Emitter, tree: &Tree, result: Expr) -> Expr {
    let trapping = tree.children().iter().filter(|child| child.may_trap());
    trapping.fold(result, |result, child| {
        emitter.value(child).cast("void").binary(",", result)
    })
}

fn shifts_within(amount: &Tree, width: Width) -> bool {
    Interval::new(0, if width < Width::I64 { 31 } else { 63 }).contains(amount.range)
}

/// The narrowest C type that holds an integer of up to 64 bits.
pub fn small_type(signed: bool, bits: u32) -> &'static str {
    match (signed, bits) {
        (true, ..=8) => "int8_t",
        (true, ..=16) => "int16_t",
        (true, ..=32) => "int32_t",
        (true, _) => "int64_t",
        (false, ..=8) => "uint8_t",
        (false, ..=16) => "uint16_t",
        (false, ..=32) => "uint32_t",
        (false, _) => "uint64_t",
    }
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
        Operator::Rem | Operator::UnsignedRem => "%",
        _ => unreachable!("this operator is more than a symbol in C"),
    }
}
