//! Terms: what a program computes, as a formula over its inputs.
//!
//! A term stands for an integer of any size, and a wrap to some width is an operation like any
//! other. So all four languages share one set of terms: an addition of TAC is a sum and a wrap to 32
//! bits, and one of NAS a sum and a wrap to 64. A truth value is a term that is 0 or 1.
//!
//! Each term knows a range that holds all its values, which says how many bits it needs. Terms are
//! hash-consed and simplified as they are built, so most correct translations come out as the very
//! same term.

mod arithmetic;
mod conditions;
mod evaluate;
mod logic;
mod polynomial;
mod range;
mod rebuild;
mod wrap;

use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

pub use arithmetic::exponent;
pub use evaluate::Values;
pub use polynomial::Polynomial;

use crate::base::ids::{IndexVec, id};
pub use crate::base::range::{Range, power_of_two};
use crate::budget::Budget;

const WORK_OF_AN_OPERAND: u64 = 4;
/// A walk through some terms first clears a mark for every node. It clears this many in a unit of work.
const MARKS_IN_A_UNIT: usize = 2048;

id!(NodeId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Term {
    /// Most values in a run are small constants, and these take no node.
    Small(i64),
    Node(NodeId),
}

/// A node's operands always have smaller ids than it has.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// Any value of its range. The number only tells inputs apart.
    Input(usize),
    /// A large constant is a sum too.
    Sum(Polynomial),
    Wrap {
        signed: bool,
        bits: u32,
        inner: Term,
    },
    /// Division by a power of two, rounded down.
    ShiftRight(Term, u32),
    /// Division toward zero. By zero, the quotient is 0 and the remainder is the dividend.
    Quotient(Term, Term),
    Remainder(Term, Term),
    Bitwise(Logic, Term, Term),
    Less(Term, Term),
    Equal(Term, Term),
    /// A truth value, then the value if it holds, then the value if not.
    Choice(Term, Term, Term),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Logic {
    And,
    Or,
    Xor,
}

#[derive(Default)]
pub struct Terms {
    nodes: IndexVec<NodeId, (Rc<Node>, Range)>,
    ids: FxHashMap<Rc<Node>, Term>,
    /// What `low_bits` has made of each term and width.
    reduced: FxHashMap<(Term, u32), Term>,
    /// The result of each uninterpreted function, by its name and operands.
    applied: FxHashMap<(String, Vec<Term>), Term>,
    /// Whatever builds a term, or walks through one, pays into this.
    pub budget: Budget,
    /// About the memory that the terms take.
    pub bytes: usize,
    /// Whether terms are built with no rule but constant folding, so that another solver can check the rules.
    pub is_unsimplified: bool,
}

impl Term {
    pub const ZERO: Self = Self::Small(0);
    pub const FALSE: Self = Self::Small(0);
    pub const TRUE: Self = Self::Small(1);
}

impl From<i64> for Term {
    fn from(value: i64) -> Self {
        Self::Small(value)
    }
}

impl From<bool> for Term {
    fn from(holds: bool) -> Self {
        Self::Small(holds.into())
    }
}

impl Node {
    /// About its memory, with its entries in the tables.
    fn bytes(&self) -> usize {
        const OF_A_NODE: usize = 250;
        const OF_A_TREE: usize = 800;
        const OF_A_MONOMIAL: usize = 100;
        let Self::Sum(sum) = self else {
            return OF_A_NODE;
        };
        let of_monomial =
            |(_, coefficient): (_, &BigInt)| OF_A_MONOMIAL + coefficient.bits() as usize / 8;
        OF_A_NODE + OF_A_TREE.max(sum.monomials().map(of_monomial).sum())
    }

    pub fn operands(&self) -> Vec<Term> {
        match *self {
            Self::Input(_) => Vec::new(),
            Self::Sum(ref sum) => sum
                .monomials()
                .flat_map(|(factors, _)| factors)
                .copied()
                .collect(),
            Self::Wrap { inner, .. } | Self::ShiftRight(inner, _) => vec![inner],
            Self::Quotient(a, b)
            | Self::Remainder(a, b)
            | Self::Bitwise(_, a, b)
            | Self::Less(a, b)
            | Self::Equal(a, b) => vec![a, b],
            Self::Choice(condition, yes, no) => vec![condition, yes, no],
        }
    }
}

impl Terms {
    pub fn new(budget: &Budget) -> Self {
        Self {
            budget: budget.clone(),
            ..Self::default()
        }
    }

    pub fn input(&mut self, range: Range) -> Term {
        self.budget.pay(WORK_OF_AN_OPERAND);
        self.add_node(Node::Input(self.nodes.len()), range)
    }

    /// The result of an uninterpreted function: any value of a range, but the same for the same operands.
    pub fn apply(&mut self, function: String, operands: &[Term], range: Range) -> Term {
        let key = (function, operands.to_vec());
        if let Some(&known) = self.applied.get(&key) {
            return known;
        }
        let result = self.input(range);
        self.applied.insert(key, result);
        result
    }

    pub fn has_functions(&self) -> bool {
        !self.applied.is_empty()
    }

    pub fn constant(&mut self, value: BigInt) -> Term {
        match value.to_i64() {
            Some(small) => Term::Small(small),
            None => self.intern(Node::Sum(Polynomial::constant(value))),
        }
    }

    /// The value of a term that is a constant.
    pub fn value(&self, term: Term) -> Option<BigInt> {
        match term {
            Term::Small(value) => Some(value.into()),
            Term::Node(id) => self.nodes[id].1.only_value().cloned(),
        }
    }

    pub fn range(&self, term: Term) -> Range {
        match term {
            Term::Small(value) => Range::point(value.into()),
            Term::Node(id) => self.nodes[id].1.clone(),
        }
    }

    pub fn node(&self, term: Term) -> Option<&Node> {
        match term {
            Term::Small(_) => None,
            Term::Node(id) => Some(&self.nodes[id].0),
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The nodes that some terms are made of, operands first.
    pub fn cone(&self, roots: &[Term]) -> Vec<NodeId> {
        let ids = |terms: Vec<Term>| {
            terms.into_iter().filter_map(|term| {
                if let Term::Node(id) = term {
                    Some(id.index())
                } else {
                    None
                }
            })
        };
        let operands = |id: usize| ids(self.nodes[id].0.operands());
        let reached = crate::flow::reachable(self.len(), ids(roots.to_vec()), operands);
        let cone: Vec<NodeId> = reached.ones().map(NodeId::new).collect();
        self.budget
            .pay((cone.len() + self.len() / MARKS_IN_A_UNIT) as u64);
        cone
    }

    /// The one term for a node. If its range leaves only one value, that is a constant.
    fn intern(&mut self, node: Node) -> Term {
        let operands = node.operands().len() as u64;
        self.budget
            .pay(WORK_OF_AN_OPERAND * (1 + operands) + node.bytes() as u64 / 256);
        if let Some(&known) = self.ids.get(&node) {
            return known;
        }
        let range = self.range_of(&node);
        self.budget
            .pay(u64::from(range.width() / 16) + operands * u64::from(range.width() / 256));
        self.add_node(node, range)
    }

    fn add_node(&mut self, node: Node, range: Range) -> Term {
        if let Some(value) = range.only_value() {
            let is_large_constant = value.to_i64().is_none()
                && matches!(&node, Node::Sum(sum) if sum.as_constant().is_some());
            if !is_large_constant {
                return self.constant(value.clone());
            }
        }
        self.bytes += node.bytes() + range.width() as usize / 4;
        let node = Rc::new(node);
        let term = Term::Node(self.nodes.push((node.clone(), range)));
        self.ids.insert(node, term);
        term
    }
}

#[cfg(test)]
pub mod tests;
