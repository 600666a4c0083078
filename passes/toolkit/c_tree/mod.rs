//! Integer expressions on their way to C, shared by both routes there.
//!
//! A tree means what it would on wrapping 64-bit cells. Each node also carries the range of its
//! value, from which `emit` chooses the narrowest C that is free of undefined behaviour.

mod dead_stores;
pub mod effects;
pub mod emit;
pub mod function;
mod low_bits;
pub mod nesting;
pub mod print;
mod unread;
mod width;

pub use width::{Width, small_type};

use crate::base::ids::id;
use crate::base::relation::Relation;
use crate::flow::interval::Interval;

id!(
    /// A variable or an array. Its name and its type are for an [`emit::Emitter`] to know.
    Symbol
);

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub node: Node,
    pub range: Interval,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Constant(i64),
    Variable(Symbol),
    /// An array, and an index that is known to be inside it.
    Element(Symbol, Box<Tree>),
    Binary(Operator, Box<[Tree; 2]>),
    /// Keeps the low bits, of which there are fewer than 64.
    Wrap {
        signed: bool,
        bits: u32,
        inner: Box<Tree>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    /// The remainder with the divisor's sign.
    Mod,
    And,
    Or,
    Xor,
    /// Shifts read their amount as unsigned.
    Shl,
    Shr,
    Compare(Relation),
    /// These read both cells as unsigned.
    UnsignedDiv,
    UnsignedRem,
    UnsignedShr,
    UnsignedCompare(Relation),
}

impl From<Node> for Tree {
    fn from(node: Node) -> Self {
        let range = if let Node::Constant(value) = node {
            Interval::point(value)
        } else {
            Interval::ALL
        };
        Self { node, range }
    }
}

impl From<i64> for Tree {
    fn from(value: i64) -> Self {
        Node::Constant(value).into()
    }
}

impl Tree {
    pub fn binary(self, operator: Operator, right: impl Into<Self>) -> Self {
        Node::Binary(operator, Box::new([self, right.into()])).into()
    }

    pub fn wrap(mut self, signed: bool, bits: u32) -> Self {
        if matches!(bits, 8 | 16) {
            self.drop_wrap_above(bits);
        }
        if bits >= 64 {
            self
        } else {
            Node::Wrap {
                signed,
                bits,
                inner: Box::new(self),
            }
            .into()
        }
    }

    /// Takes the wrap out of `wrap(x) >> n`, if it changes none of the result's low `bits`.
    ///
    /// A wrap to more than 32 bits stays, since `x` could then need a wrapping call of its own.
    fn drop_wrap_above(&mut self, bits: u32) {
        let Node::Binary(Operator::Shr, sides) = &mut self.node else {
            return;
        };
        let [value, amount] = &mut **sides;
        if let Node::Wrap {
            bits: kept @ ..=32,
            inner,
            ..
        } = &value.node
            && let Some(amount @ 0..32) = amount.constant()
            && amount as u32 + bits <= *kept
        {
            *value = Self::clone(inner);
        }
    }

    pub fn constant(&self) -> Option<i64> {
        if let Node::Constant(value) = self.node {
            Some(value)
        } else {
            None
        }
    }

    pub fn children(&self) -> &[Self] {
        match &self.node {
            Node::Constant(_) | Node::Variable(_) => &[],
            Node::Element(_, inner) | Node::Wrap { inner, .. } => std::slice::from_ref(inner),
            Node::Binary(_, sides) => &sides[..],
        }
    }

    /// Puts trees in the place of the variables for which `take` gives one.
    pub fn substitute(&mut self, take: &mut impl FnMut(Symbol) -> Option<Self>) {
        match &mut self.node {
            Node::Constant(_) => {}
            Node::Variable(var) => {
                if let Some(tree) = take(*var) {
                    *self = tree;
                }
            }
            Node::Element(_, inner) | Node::Wrap { inner, .. } => inner.substitute(take),
            Node::Binary(_, sides) => {
                for side in sides.iter_mut() {
                    side.substitute(take);
                }
            }
        }
    }

    /// Shows `visit` each node, children first.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        for child in self.children() {
            child.walk(visit);
        }
        visit(self);
    }

    fn without_idle_wraps(&self) -> &Self {
        match &self.node {
            Node::Wrap { inner, .. } if inner.range == self.range => inner.without_idle_wraps(),
            _ => self,
        }
    }

    /// The bits that an `|` with a constant is sure to set.
    fn ones(&self) -> i64 {
        match &self.node {
            Node::Binary(Operator::Or, sides) => sides
                .iter()
                .filter_map(|side| side.range.constant())
                .fold(0, |all, ones| all | ones),
            _ => 0,
        }
    }

    pub fn depth(&self) -> usize {
        1 + self.children().iter().map(Self::depth).max().unwrap_or(0)
    }

    /// Whether this node itself may divide by zero.
    pub fn traps_here(&self) -> bool {
        use Operator::*;
        let Node::Binary(operator, sides) = &self.node else {
            return false;
        };
        matches!(operator, Div | Rem | Mod | UnsignedDiv | UnsignedRem) && sides[1].range.has(0)
    }

    pub fn may_trap(&self) -> bool {
        self.traps_here() || self.children().iter().any(Self::may_trap)
    }

    /// Works out the range of every node from those of the variables and arrays.
    pub fn measure(&mut self, known: &impl Fn(Symbol) -> Interval) -> Interval {
        self.range = match &mut self.node {
            Node::Constant(value) => Interval::point(*value),
            Node::Variable(var) => known(*var),
            Node::Element(array, index) => {
                index.measure(known);
                known(*array)
            }
            Node::Wrap {
                signed,
                bits,
                inner,
            } => {
                let range = inner.measure(known);
                let kept = i64::MAX >> (63 - *bits);
                if let Some(value) = range.constant() {
                    let spare = 64 - *bits;
                    Interval::point(if *signed {
                        value << spare >> spare
                    } else {
                        value & kept
                    })
                } else if kept & !inner.ones() == 0 {
                    Interval::point(if *signed { -1 } else { kept })
                } else {
                    range.wrapped(Interval::of_bits(*signed, *bits))
                }
            }
            Node::Binary(operator, sides) => {
                let range = operator.range(sides[0].measure(known), sides[1].measure(known));
                let settled = tautology(*operator, sides)
                    .map(i64::from)
                    .or(masked_constant(*operator, sides));
                settled.map_or(range, Interval::point)
            }
        };
        self.range
    }
}

/// The value of `(x | a) & b`, if `a` sets every bit of `b`. gcc folds that itself, and then warns
/// of an overflow in the constant.
fn masked_constant(operator: Operator, sides: &[Tree; 2]) -> Option<i64> {
    if operator != Operator::And {
        return None;
    }
    let [a, b] = sides.each_ref().map(Tree::without_idle_wraps);
    [(a, b), (b, a)].into_iter().find_map(|(value, mask)| {
        let mask = mask.range.constant()?;
        (mask & !value.ones() == 0).then_some(mask)
    })
}

/// The outcome of a comparison that its form alone settles. Compilers warn of those.
fn tautology(operator: Operator, sides: &[Tree; 2]) -> Option<bool> {
    let (Operator::Compare(relation) | Operator::UnsignedCompare(relation)) = operator else {
        return None;
    };
    let [a, b] = sides.each_ref().map(Tree::without_idle_wraps);
    if a == b {
        return Some(relation.holds(0, 0));
    }
    // A mask rules out every value with other bits.
    let rules_out = |masked: &Tree, value: &Tree| {
        let mask = masked
            .children()
            .iter()
            .find_map(|side| side.range.constant());
        match (&masked.node, mask.zip(value.range.constant())) {
            (Node::Binary(Operator::And, _), Some((mask, value))) => value & !mask != 0,
            (Node::Binary(Operator::Or, _), Some((mask, value))) => mask & !value != 0,
            _ => false,
        }
    };
    (relation.is_equality() && (rules_out(a, b) || rules_out(b, a)))
        .then_some(relation == Relation::Ne)
}

impl Operator {
    fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Sub => "-",
            Self::Mul => "*",
            Self::Div | Self::UnsignedDiv => "/",
            Self::And => "&",
            Self::Or => "|",
            Self::Xor => "^",
            Self::Rem | Self::UnsignedRem => "%",
            _ => unreachable!("this operator is more than a symbol in C"),
        }
    }

    fn range(self, a: Interval, b: Interval) -> Interval {
        match self {
            Self::Add => a.plus(b),
            Self::Sub => a.minus(b),
            Self::Mul => a.times(b),
            Self::Div => a.quotient(b),
            Self::Rem => a.remainder(b),
            Self::Mod if b.low > 0 => Interval::new(0, b.high - 1),
            Self::And | Self::Or | Self::Xor if a.low == a.high && b.low == b.high => {
                Interval::point(match self {
                    Self::And => a.low & b.low,
                    Self::Or => a.low | b.low,
                    _ => a.low ^ b.low,
                })
            }
            Self::And => a.and(b),
            // Setting bits makes no number smaller, unless it is the sign.
            Self::Or if a.low >= 0 && b.low >= 0 => {
                Interval::new(a.low.max(b.low), a.mixed(b).high)
            }
            Self::Or | Self::Xor => a.mixed(b),
            Self::Shl => a.shifted_left(b),
            Self::Shr => a.shifted_right(b),
            Self::Compare(relation) => a
                .decides(relation, b)
                .map_or(Interval::BOOL, |holds| Interval::point(holds.into())),
            // Flipping the top bit of a constant or of every value keeps their order.
            Self::UnsignedCompare(relation) => {
                let flipped = |side: Interval| {
                    if side.low >= 0 || side.high < 0 {
                        Interval::new(side.low ^ i64::MIN, side.high ^ i64::MIN)
                    } else {
                        Interval::ALL
                    }
                };
                Self::Compare(relation).range(flipped(a), flipped(b))
            }
            Self::Mod | Self::UnsignedDiv | Self::UnsignedRem | Self::UnsignedShr => Interval::ALL,
        }
    }
}
