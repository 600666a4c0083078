//! Turns a measured tree into a C expression.
//!
//! Signed overflow is undefined in C. An operation is written plainly where its range rules that out.
//! Where it does not, a small function such as `irx_add32` wraps, or `low_bits` computes without a sign.

use compact_str::CompactString;

use super::low_bits::{any_sign, low_bits};
use super::{Node, Operator, Symbol, Tree, Width, small_type, tautology};
use crate::base::relation::Relation;
use crate::c::ast::Expr;
use crate::flow::interval::Interval;

/// A C expression and its type.
pub type Typed = (Expr, Width);

pub(super) fn convert((expr, from): Typed, to: Width) -> Expr {
    if from == to {
        expr
    } else {
        expr.cast(to.name())
    }
}

/// Gives the C name and type of each variable and array.
pub trait Emitter: Sized {
    fn variable(&self, var: Symbol) -> (CompactString, Width);

    fn element(&self, array: Symbol, index: &Tree) -> Expr {
        Expr::Index(self.variable(array).0, Box::new(self.value(index)))
    }

    /// The tree's value, in any type that holds it.
    fn value(&self, tree: &Tree) -> Expr {
        exact(self, tree).0
    }

    fn typed(&self, tree: &Tree) -> Typed {
        exact(self, tree)
    }

    /// The tree's low 64 bits, as a `uint64_t`.
    fn unsigned(&self, tree: &Tree) -> Expr {
        low_bits(self, tree, Width::U64)
    }

    /// The value to assign to a variable of a C type. The assignment itself keeps the low bits.
    fn assigned(&self, tree: &Tree, c_type: &str) -> Typed {
        if c_type == Width::U64.name() {
            return any_sign(self, tree, Width::U64);
        }
        match &tree.node {
            Node::Wrap {
                signed,
                bits: bits @ (8 | 16 | 32),
                inner,
            } if small_type(*signed, *bits) == c_type && narrows_quietly(inner) => {
                match (signed, bits, inner.children()) {
                    (true, 32, [_, _]) => exact(self, tree),
                    _ => any_sign(self, inner, Width::U32),
                }
            }
            _ => exact(self, tree),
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
            self.value(&tree.clone().binary(Operator::Compare(Relation::Ne), 0))
        }
    }
}

/// Compilers warn if they can work out that an assignment changes a value, as that of `x * 256` to a byte.
fn narrows_quietly(tree: &Tree) -> bool {
    let is_plain = |side: &Tree| matches!(side.node, Node::Variable(_) | Node::Element(..));
    let is_constant = |side: &Tree| side.constant().is_some();
    if tree.range.constant().is_some() {
        return false;
    }
    match (&tree.node, tree.children()) {
        (Node::Binary(Operator::Add | Operator::Sub | Operator::Xor, _), [a, b]) => [a, b]
            .into_iter()
            .all(|side| is_plain(side) || is_constant(side)),
        (Node::Binary(..), [a, b]) => is_plain(a) && is_plain(b),
        _ => is_plain(tree),
    }
}

/// `condition ? yes : no`, for a variable of a C type.
pub fn choice(condition: Expr, yes: Typed, no: Typed, c_type: &'static str) -> Expr {
    // C would convert a signed arm to match an unsigned one.
    let changes_sign = |(arm, own): &Typed, (_, other): &Typed| {
        own.is_signed() && !other.is_signed() && own < other && !matches!(arm, Expr::Number(_))
    };
    let arms = if changes_sign(&yes, &no) || changes_sign(&no, &yes) {
        [yes.0.cast(c_type), no.0.cast(c_type)]
    } else {
        [yes.0, no.0]
    };
    let [yes, no] = arms;
    Expr::Choice(Box::new([condition, yes, no]))
}

/// The tree's value, in whichever type it is natural to compute it.
pub(super) fn exact(emitter: &impl Emitter, tree: &Tree) -> Typed {
    // A settled comparison must be folded here, or compilers would warn of it.
    if let Some(value) = tree.range.constant()
        && !tree.traps_here()
    {
        let width = Width::signed_for(tree.range);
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
            bits,
            inner,
        } => wrap(emitter, tree, *signed, *bits, inner),
        Node::Binary(operator, sides) => operation(emitter, tree, *operator, sides),
    }
}

fn wrap(emitter: &impl Emitter, tree: &Tree, signed: bool, bits: u32, inner: &Tree) -> Typed {
    match (signed, bits) {
        (_, 8 | 16) => {
            let (value, _) = any_sign(emitter, inner, Width::U32);
            (value.cast(small_type(signed, bits)), Width::I32)
        }
        (true, 32) => {
            let value = wrapping_call(emitter, inner, Width::I32)
                .unwrap_or_else(|| convert(any_sign(emitter, inner, Width::U32), Width::I32));
            (value, Width::I32)
        }
        (true, _) => {
            let (value, _) = if inner.range == Interval::ALL {
                any_sign(emitter, inner, Width::U64)
            } else {
                exact(emitter, inner)
            };
            let bits = Expr::int(bits.into());
            (Expr::call("irx_signed", [value, bits]), Width::I64)
        }
        (false, _) if is_plain_mask(tree) => {
            let mask = Tree::from(i64::MAX >> (63 - bits));
            plain(emitter, inner, "&", &mask, inner.range.hull(mask.range))
        }
        (false, _) => from_low_bits(emitter, tree),
    }
}

/// The call of the function that does an operation in a signed type and wraps, if there is one.
fn wrapping_call(emitter: &impl Emitter, tree: &Tree, width: Width) -> Option<Expr> {
    let (Node::Binary(operator, _), [a, b]) = (&tree.node, tree.children()) else {
        return None;
    };
    if !width.range().contains(a.range.hull(b.range)) {
        return None;
    }
    let (name, operands) = match operator {
        Operator::Sub if a.constant() == Some(0) => ("irx_neg", std::slice::from_ref(b)),
        Operator::Add => ("irx_add", tree.children()),
        Operator::Sub => ("irx_sub", tree.children()),
        Operator::Mul => ("irx_mul", tree.children()),
        Operator::Div => ("irx_div", tree.children()),
        Operator::Rem => ("irx_rem", tree.children()),
        _ => return None,
    };
    let mut name = CompactString::new(name);
    if width == Width::I32 {
        name.push_str("32");
    }
    let arguments = operands.iter().map(|side| emitter.value(side)).collect();
    Some(Expr::Call(name, arguments))
}

/// Computes without a sign, where nothing overflows, and converts the result if it may be negative.
fn from_low_bits(emitter: &impl Emitter, tree: &Tree) -> Typed {
    let width = Width::holding(tree.range);
    let unsigned = if width == Width::I64 {
        Width::U64
    } else {
        Width::U32
    };
    let (value, own) = any_sign(emitter, tree, unsigned);
    if own == Width::U32 && Interval::U32.contains(tree.range) {
        (value, own)
    } else {
        (convert((value, own), width), width)
    }
}

fn operation(emitter: &impl Emitter, tree: &Tree, operator: Operator, sides: &[Tree; 2]) -> Typed {
    use Operator::*;
    let [a, b] = sides;
    let needed = a.range.hull(b.range).hull(tree.range);
    // The one quotient that overflows is that of the lowest value and -1.
    let is_safe_division = !tree.traps_here()
        && (!b.range.has(-1) || a.range.low > Width::signed_for(needed).range().low);
    match operator {
        Sub if a.constant() == Some(-1) => prefix(emitter, "~", b, needed),
        Sub if a.constant() == Some(0) && tree.range != Interval::ALL => {
            prefix(emitter, "-", b, needed)
        }
        Add | Sub | Mul if tree.range != Interval::ALL => {
            plain(emitter, a, operator.symbol(), b, needed)
        }
        // clang would ask whether `&&` was meant.
        And | Or if Interval::BOOL.contains(needed) && a.depth().min(b.depth()) > 2 => {
            let left = emitter.value(a).cast(Width::I32.name());
            let right = convert(exact(emitter, b), Width::I32);
            (left.binary(operator.symbol(), right), Width::I32)
        }
        And | Or | Xor => plain(emitter, a, operator.symbol(), b, needed),
        Div | Rem if is_safe_division => division(emitter, a, operator.symbol(), b, needed),
        Add | Sub | Mul | Div | Rem => {
            let width = Width::signed_for(needed);
            let call = wrapping_call(emitter, tree, width).expect("the width holds both operands");
            (call, width)
        }
        Mod => (
            Expr::call("irx_mod", [emitter.value(a), emitter.value(b)]),
            Width::I64,
        ),
        Shr if b.constant() == Some(0) => exact(emitter, a),
        Shr => {
            let (value, width) = exact(emitter, a);
            if shifts_within(b, width) {
                (value.binary(">>", emitter.value(b)), width)
            } else {
                (Expr::call("irx_shr", [value, emitter.value(b)]), Width::I64)
            }
        }
        Compare(relation) | UnsignedCompare(relation) => {
            let value = match tautology(operator, sides) {
                Some(holds) => after_traps(emitter, tree, Expr::int(holds.into())),
                None => comparison(emitter, tree, operator, relation),
            };
            (value, Width::I32)
        }
        Shl if is_plain_shift(tree) => {
            let value = convert(exact(emitter, a), Width::I32);
            (value.binary("<<", emitter.value(b)), Width::I32)
        }
        Shl | UnsignedDiv | UnsignedRem | UnsignedShr => from_low_bits(emitter, tree),
    }
}

fn prefix(emitter: &impl Emitter, symbol: &'static str, operand: &Tree, needed: Interval) -> Typed {
    let (value, own) = exact(emitter, operand);
    let width = if own == Width::I64 {
        own
    } else {
        Width::signed_for(needed)
    };
    // Compilers take `~` of a comparison for a slip.
    if symbol == "~" && Interval::BOOL.contains(operand.range) {
        return (
            Expr::int(-1).binary("-", convert((value, own), width)),
            width,
        );
    }
    (convert((value, own), width).unary(symbol), width)
}

/// `a symbol b`, in a type that holds the `needed` values. Most often C's own choice does.
fn plain(
    emitter: &impl Emitter,
    a: &Tree,
    symbol: &'static str,
    b: &Tree,
    needed: Interval,
) -> Typed {
    let (left, right) = (exact(emitter, a), exact(emitter, b));
    let natural = left.1.max(right.1);
    if natural.range().contains(needed) {
        (left.0.binary(symbol, right.0), natural)
    } else if Interval::S32.contains(needed) {
        let (left, right) = (convert(left, Width::I32), convert(right, Width::I32));
        (left.binary(symbol, right), Width::I32)
    } else {
        // One 64-bit side is enough to widen the other.
        (
            convert(left, Width::I64).binary(symbol, right.0),
            Width::I64,
        )
    }
}

/// A processor divides 32 bits faster than 64, so here a narrowing cast is worth its space.
fn division(
    emitter: &impl Emitter,
    a: &Tree,
    symbol: &'static str,
    b: &Tree,
    needed: Interval,
) -> Typed {
    let width = Width::holding(needed);
    if width == Width::I64 {
        return plain(emitter, a, symbol, b, needed);
    }
    let operand = |side: &Tree| match exact(emitter, side) {
        (number @ Expr::Number(_), Width::I32) => number,
        typed => convert(typed, width),
    };
    let dividend = convert(exact(emitter, a), width);
    (dividend.binary(symbol, operand(b)), width)
}

fn comparison(emitter: &impl Emitter, tree: &Tree, operator: Operator, relation: Relation) -> Expr {
    let (a, b) = (&tree.children()[0], &tree.children()[1]);
    let both = a.range.hull(b.range);
    let (left, right) = if operator == Operator::UnsignedCompare(relation) && both.low < 0 {
        let width = if Interval::S32.contains(both) {
            Width::U32
        } else {
            Width::U64
        };
        let side = |side: &Tree| match any_sign(emitter, side, width) {
            (number @ Expr::Number(_), _) => number,
            typed => convert(typed, width),
        };
        (side(a), side(b))
    } else {
        comparable(exact(emitter, a), exact(emitter, b), both)
    };
    // Compilers warn of a comparison whose two sides they can see to be the same.
    if is_same(&left, &right) {
        return after_traps(emitter, tree, Expr::int(relation.holds(0, 0).into()));
    }
    left.binary(relation.symbol(), right)
}

/// Whether two expressions differ at most in the order of operands that can change places.
fn is_same(left: &Expr, right: &Expr) -> bool {
    match (left, right) {
        (Expr::Binary(a, symbol, b), Expr::Binary(c, other, d)) if symbol == other => {
            let commutes = matches!(*symbol, "+" | "*" | "&" | "|" | "^" | "==" | "!=");
            (is_same(a, c) && is_same(b, d)) || (commutes && is_same(a, d) && is_same(b, c))
        }
        (Expr::Cast(symbol, a), Expr::Cast(other, b))
        | (Expr::Unary(symbol, a), Expr::Unary(other, b)) => symbol == other && is_same(a, b),
        _ => left == right,
    }
}

/// C would compare an `int32_t` with a `uint32_t` without its sign.
fn comparable(left: Typed, right: Typed, both: Interval) -> (Expr, Expr) {
    let is_signed =
        |(expr, width): &Typed| *width == Width::I32 && !matches!(expr, Expr::Number(_));
    if left.1.max(right.1) != Width::U32 || !(is_signed(&left) || is_signed(&right)) {
        return (left.0, right.0);
    }
    match Width::holding(both) {
        Width::I64 => (convert(left, Width::I64), right.0),
        width => (convert(left, width), convert(right, width)),
    }
}

pub(super) fn leaf(emitter: &impl Emitter, var: Symbol, tree: &Tree) -> Typed {
    let (name, width) = emitter.variable(var);
    match &tree.node {
        Node::Element(_, index) => (emitter.element(var, index), width),
        _ => (Expr::Name(name), width),
    }
}

/// Gives `result`, after the divisions in a tree whose own value is not needed.
fn after_traps(emitter: &impl Emitter, tree: &Tree, result: Expr) -> Expr {
    let trapping = tree.children().iter().filter(|child| child.may_trap());
    trapping.fold(result, |result, child| match emitter.value(child) {
        call @ Expr::Call(..) => call.binary(",", result),
        value => value.cast("void").binary(",", result),
    })
}

/// Whether a wrap to an unsigned type can be an `&` of two `int`s.
pub(super) fn is_plain_mask(tree: &Tree) -> bool {
    Interval::S32.contains(tree.range.hull(tree.children()[0].range))
        && matches!(tree.node, Node::Wrap { bits: ..32, .. })
}

/// Whether a left shift is defined for an `int`: it moves no bit into the sign, or out of it.
pub(super) fn is_plain_shift(tree: &Tree) -> bool {
    let (value, amount) = (&tree.children()[0], &tree.children()[1]);
    value.range.low >= 0 && shifts_within(amount, Width::I32) && Interval::S32.contains(tree.range)
}

pub(super) fn shifts_within(amount: &Tree, width: Width) -> bool {
    Interval::new(0, i64::from(width.bits()) - 1).contains(amount.range)
}
