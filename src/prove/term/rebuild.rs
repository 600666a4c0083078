//! Builds a term again from other operands, so that it is simplified again.

use rustc_hash::FxHashMap;

use super::{Node, Term, Terms};

impl Terms {
    /// Some terms, with each part replaced that has a replacement.
    pub fn substituted(
        &mut self,
        roots: &[Term],
        mut replacements: FxHashMap<Term, Term>,
    ) -> Vec<Term> {
        for id in self.cone(roots) {
            let term = Term::Node(id);
            if !replacements.contains_key(&term) {
                let new = self.rebuilt(term, &replacements);
                replacements.insert(term, new);
            }
        }
        let new = |root: &Term| replacements.get(root).copied().unwrap_or(*root);
        roots.iter().map(new).collect()
    }

    /// The inputs that some terms depend on.
    pub fn inputs_of(&self, roots: &[Term]) -> Vec<Term> {
        let all = self.cone(roots).into_iter().map(Term::Node);
        all.filter(|&term| self.is_input(term)).collect()
    }

    pub fn is_input(&self, term: Term) -> bool {
        matches!(self.node(term), Some(Node::Input(_)))
    }

    /// The term, with those of its own operands replaced that have a replacement.
    pub fn rebuilt(&mut self, term: Term, replacements: &FxHashMap<Term, Term>) -> Term {
        let new = |operand: Term| replacements.get(&operand).copied().unwrap_or(operand);
        let Some(node) = self.node(term).cloned() else {
            return term;
        };
        if node
            .operands()
            .into_iter()
            .all(|operand| new(operand) == operand)
        {
            return term;
        }
        match node {
            Node::Input(_) => term,
            Node::Sum(sum) => {
                let mut total = Term::ZERO;
                for (factors, coefficient) in sum.monomials() {
                    let mut product = self.constant(coefficient.clone());
                    for &factor in factors {
                        product = self.multiply(product, new(factor));
                    }
                    total = self.add(total, product);
                }
                total
            }
            Node::Wrap {
                signed,
                bits,
                inner,
            } => self.wrap(signed, bits, new(inner)),
            Node::ShiftRight(inner, by) => self.shift_right(new(inner), by),
            Node::Quotient(a, b) => self.quotient(new(a), new(b)),
            Node::Remainder(a, b) => self.remainder(new(a), new(b)),
            Node::Bitwise(logic, a, b) => self.bitwise(logic, new(a), new(b)),
            Node::Less(a, b) => self.less(new(a), new(b)),
            Node::Equal(a, b) => self.equal(new(a), new(b)),
            Node::Choice(condition, yes, no) => {
                let condition = self.is_not_zero(new(condition));
                self.choice(condition, new(yes), new(no))
            }
        }
    }
}
