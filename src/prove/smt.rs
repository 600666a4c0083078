//! Writes a question in SMT-LIB, for any other solver. Each term is a bit-vector that is just wide
//! enough for its range, read as a signed number.

use num_bigint::BigInt;
use num_integer::Integer;

use super::term::{Logic, Node, Polynomial, Term, Terms, power_of_two};

/// `names` says what some of the inputs stand for. A solver answers `sat` if the question can hold.
pub fn script(terms: &Terms, question: Term, names: &[(Term, String)]) -> String {
    let writer = Writer { terms };
    let mut lines = vec!["(set-logic QF_BV)".to_owned()];
    for id in terms.cone(&[question]) {
        let term = Term::Node(id);
        let width = writer.width(term);
        let node = terms.node(term).expect("a cone holds only nodes");
        let name = format!("t{}", id.index());
        if let Node::Input(_) = node {
            let meaning = names
                .iter()
                .find(|(input, _)| *input == term)
                .map_or("", |(_, meaning)| meaning);
            let range = terms.range(term);
            lines.push(format!(
                "(declare-const {name} (_ BitVec {width})) ; {meaning}"
            ));
            let (low, high) = (number(&range.low, width), number(&range.high, width));
            lines.push(format!(
                "(assert (and (bvsle {low} {name}) (bvsle {name} {high})))"
            ));
        } else {
            lines.push(format!(
                "(define-fun {name} () (_ BitVec {width}) {})",
                writer.node(node, width)
            ));
        }
    }
    lines.push(format!("(assert {})", writer.truth(question)));
    lines.push("(check-sat)\n".to_owned());
    lines.join("\n")
}

fn number(value: &BigInt, width: u32) -> String {
    format!("(_ bv{} {width})", value.mod_floor(&power_of_two(width)))
}

/// Cuts a signed bit-vector down, or extends its sign.
fn resized(text: String, from: u32, to: u32) -> String {
    match to.cmp(&from) {
        std::cmp::Ordering::Less => format!("((_ extract {} 0) {text})", to - 1),
        std::cmp::Ordering::Equal => text,
        std::cmp::Ordering::Greater => format!("((_ sign_extend {}) {text})", to - from),
    }
}

struct Writer<'t> {
    terms: &'t Terms,
}

impl Writer<'_> {
    fn width(&self, term: Term) -> u32 {
        self.terms.range(term).width()
    }

    fn term(&self, term: Term, width: u32) -> String {
        match term {
            Term::Small(value) => number(&value.into(), width),
            Term::Node(id) => resized(format!("t{}", id.index()), self.width(term), width),
        }
    }

    fn truth(&self, term: Term) -> String {
        format!("(= {} #b1)", self.term(term, 1))
    }

    fn apply(&self, operator: &str, a: Term, b: Term, width: u32) -> String {
        format!(
            "({operator} {} {})",
            self.term(a, width),
            self.term(b, width)
        )
    }

    fn node(&self, node: &Node, width: u32) -> String {
        // The spare bit holds the quotient of the lowest value and -1.
        let common = |a: Term, b: Term| self.width(a).max(self.width(b)) + 1;
        let as_number = |truth: String| format!("(ite {truth} #b01 #b00)");
        match *node {
            Node::Input(_) => unreachable!("an input is declared, not defined"),
            Node::Sum(ref sum) => self.sum(sum, width),
            Node::Wrap {
                signed: true,
                bits,
                inner,
            } => self.term(inner, bits),
            Node::Wrap {
                signed: false,
                bits,
                inner,
            } => format!("((_ zero_extend 1) {})", self.term(inner, bits)),
            Node::ShiftRight(inner, by) => format!(
                "((_ extract {} {by}) {})",
                by + width - 1,
                self.term(inner, by + width)
            ),
            Node::Quotient(a, b) => {
                let is_by_zero = self.apply("=", b, Term::ZERO, self.width(b));
                let quotient = resized(
                    self.apply("bvsdiv", a, b, common(a, b)),
                    common(a, b),
                    width,
                );
                format!(
                    "(ite {is_by_zero} {} {quotient})",
                    self.term(Term::ZERO, width)
                )
            }
            Node::Remainder(a, b) => resized(
                self.apply("bvsrem", a, b, common(a, b)),
                common(a, b),
                width,
            ),
            Node::Bitwise(Logic::And, a, b) => self.apply("bvand", a, b, width),
            Node::Bitwise(Logic::Or, a, b) => self.apply("bvor", a, b, width),
            Node::Bitwise(Logic::Xor, a, b) => self.apply("bvxor", a, b, width),
            Node::Less(a, b) => as_number(self.apply("bvslt", a, b, common(a, b))),
            Node::Equal(a, b) => as_number(self.apply("=", a, b, common(a, b))),
            Node::Choice(condition, yes, no) => {
                format!(
                    "(ite {} {} {})",
                    self.truth(condition),
                    self.term(yes, width),
                    self.term(no, width)
                )
            }
        }
    }

    fn sum(&self, sum: &Polynomial, width: u32) -> String {
        let mut total = self.term(Term::ZERO, width);
        for (factors, coefficient) in sum.monomials() {
            let mut product = number(coefficient, width);
            for &factor in factors {
                product = format!("(bvmul {product} {})", self.term(factor, width));
            }
            total = format!("(bvadd {total} {product})");
        }
        total
    }
}
