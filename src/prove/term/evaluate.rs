//! The value of terms for given inputs. This is the definition of what each node means.

use num_bigint::BigInt;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::wrap::wrapped;
use super::{Node, NodeId, Term, Terms};

/// The values of some terms, and of all that they are made of.
#[derive(Default)]
pub struct Values(FxHashMap<NodeId, BigInt>);

impl Values {
    pub fn of(&self, term: Term) -> BigInt {
        self.get(term).expect("the term has been evaluated")
    }

    pub fn get(&self, term: Term) -> Option<BigInt> {
        match term {
            Term::Small(value) => Some(value.into()),
            Term::Node(id) => self.0.get(&id).cloned(),
        }
    }

    /// The work that finding them took.
    pub fn work(&self) -> usize {
        const WORK_OF_A_VALUE: usize = 3;
        let of_value = |value: &BigInt| WORK_OF_A_VALUE + value.bits() as usize / 128;
        self.0.values().map(of_value).sum()
    }

    pub fn holds(&self, truth: Term) -> bool {
        !self.of(truth).is_zero()
    }

    fn compute(&self, node: &Node) -> BigInt {
        match *node {
            Node::Input(_) => unreachable!("an input is given its value"),
            Node::Sum(ref sum) => {
                let product = |factors: &[Term]| {
                    factors
                        .iter()
                        .map(|&factor| self.of(factor))
                        .product::<BigInt>()
                };
                sum.monomials()
                    .map(|(factors, coefficient)| product(factors) * coefficient)
                    .sum()
            }
            Node::Wrap {
                signed,
                bits,
                inner,
            } => wrapped(signed, bits, &self.of(inner)),
            Node::ShiftRight(inner, by) => self.of(inner) >> by,
            Node::Quotient(_, b) if !self.holds(b) => BigInt::ZERO,
            Node::Quotient(a, b) => self.of(a) / self.of(b),
            Node::Remainder(a, b) if !self.holds(b) => self.of(a),
            Node::Remainder(a, b) => self.of(a) % self.of(b),
            Node::Bitwise(logic, a, b) => logic.apply(&self.of(a), &self.of(b)),
            Node::Less(a, b) => (self.of(a) < self.of(b)).into(),
            Node::Equal(a, b) => (self.of(a) == self.of(b)).into(),
            Node::Choice(condition, yes, no) => {
                self.of(if self.holds(condition) { yes } else { no })
            }
        }
    }
}

impl Terms {
    /// A node just as it is given, unless all its operands are constants.
    pub(super) fn unsimplified(&mut self, node: Node) -> Term {
        let operands = node.operands();
        if operands
            .iter()
            .any(|&operand| self.value(operand).is_none())
        {
            return self.intern(node);
        }
        let values = self.evaluate(&operands, |_| unreachable!("an input is no constant"));
        self.constant(values.compute(&node))
    }

    pub fn evaluate(&self, roots: &[Term], mut input: impl FnMut(Term) -> BigInt) -> Values {
        let mut values = Values(FxHashMap::default());
        for id in self.cone(roots) {
            let value = match &*self.nodes[id].0 {
                Node::Input(_) => input(Term::Node(id)),
                node => values.compute(node),
            };
            values.0.insert(id, value);
        }
        self.budget.pay(values.work() as u64);
        values
    }
}
