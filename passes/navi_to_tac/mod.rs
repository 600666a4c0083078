//! Lowers NA'VI/PL to TAC.
//!
//! This file has the statements and the expressions. `calls` has procedures and their variables,
//! `value_stack` the bare `mi` and `wrrpa`, and `emit` the bookkeeping.
//!
//! ```text
//! tengkrr n > 1 si                 L1:
//!     f := f * (n - 1)      =>         if n <= 1 goto L2
//!                                      t1 = n - 1
//!                                      f = f * t1
//!                                      goto L1
//!                                  L2:
//! ```

mod calls;
mod emit;
mod value_stack;

use emit::Lowering;
pub use emit::RunsOn;

use crate::base::relation::Relation;
use crate::base::stack::with_stack;
use crate::navi::ast::{
    self as navi, Condition, StmtId, StmtKind, SymbolId, Term, TermKind, WELL_FORMED,
};
use crate::source::Span;
use crate::tac::ast::*;

const CHECKS_TYPE: &str = "_read takes any type; adding 0 traps unless it was an integer";

pub fn run(source: &navi::Program, runs_on: RunsOn) -> Program {
    let mut lowering = Lowering::new(source, runs_on);
    lowering.declare_procedures();
    lowering.declare_value_stack();
    lowering.declare_save_area();
    for block in source.blocks.indices() {
        lowering.procedure(block);
    }
    lowering.overflow_routine();
    lowering.out
}

impl Lowering<'_> {
    fn statement(&mut self, id: StmtId) {
        let stmt = &self.source.stmts[id];
        self.span = stmt.span;
        match &stmt.kind {
            StmtKind::Empty => {}
            StmtKind::Assign(target, value) => {
                let to = self.variable(target.id);
                let value = self.expression(value, 0, Some(to));
                if value.name() != Some(to) {
                    self.copy(to, value);
                }
            }
            StmtKind::Call(callee) => self.call(callee.id),
            StmtKind::Read(Some(target)) => {
                let to = self.variable(target.id);
                self.read(to);
                self.explain(CHECKS_TYPE);
                self.compute(to, to, Operator::Add, 0);
            }
            StmtKind::Read(None) => self.read_and_push(),
            StmtKind::Write(Some(symbol)) => {
                let value = self.symbol(symbol.id, 0);
                self.print(value);
            }
            StmtKind::Write(None) => self.pop_and_print(),
            StmtKind::Sequence { stmts, .. } => {
                for &inner in stmts {
                    self.nested(inner);
                }
            }
            StmtKind::If {
                condition,
                then,
                otherwise: None,
            } => {
                let after = self.fresh_label();
                self.jump_unless(condition, after);
                self.nested(*then);
                self.span = self.closing(id, *then);
                self.place(after);
            }
            StmtKind::If {
                condition,
                then,
                otherwise: Some((word, otherwise)),
            } => {
                let second = self.fresh_label();
                self.jump_unless(condition, second);
                self.nested(*then);
                self.span = *word;
                let after = self.fresh_label();
                self.emit(Op::Goto(after));
                self.place(second);
                self.nested(*otherwise);
                self.span = self.closing(id, *otherwise);
                self.place(after);
            }
            StmtKind::While { condition, body } => {
                let again = self.fresh_label();
                let after = self.fresh_label();
                self.place(again);
                self.jump_unless(condition, after);
                self.nested(*body);
                self.span = self.closing(id, *body);
                self.emit(Op::Goto(again));
                self.place(after);
            }
        }
    }

    fn nested(&mut self, id: StmtId) {
        with_stack(|| self.statement(id));
    }

    /// What stands for the end of a loop or a choice: the `fpe'` of its last part, or else its head.
    fn closing(&self, whole: StmtId, last_part: StmtId) -> Span {
        match self.source.stmts[last_part].kind {
            StmtKind::Sequence { end, .. } => end,
            _ => self.source.stmts[whole].span,
        }
    }

    fn jump_unless(&mut self, condition: &Condition, target: LabelId) {
        match condition {
            Condition::Compare(left, relation, right) => {
                let left = self.expression(left, 0, None);
                let right = self.expression(right, self.temps_in(&left), None);
                self.jump_if(left, relation.negated(), right, target);
            }

            Condition::Odd(value) => {
                let value = self.expression(value, 0, None);
                let even = self.temp(self.temps_in(&value));
                self.explain("a number is even if halving and doubling gives it back");
                self.compute(even, value.clone(), Operator::Divide, 2);
                self.compute(even, even, Operator::Multiply, 2);
                self.jump_if(even, Relation::Eq, value, target);
            }
        }
    }

    /// Evaluates postfix terms with a stack of operands. The first `held` temporaries are in use
    /// already, and the last operation writes straight to `into` if that is given.
    fn expression(&mut self, terms: &[Term], mut held: usize, into: Option<NameId>) -> Operand {
        let last = terms.iter().rposition(|term| term.kind != TermKind::Group);
        let mut operands: Vec<Operand> = Vec::new();
        for (at, term) in terms.iter().enumerate() {
            let value = match term.kind {
                TermKind::Group => continue,
                TermKind::Number(value) => self.number(value, held),
                TermKind::Symbol(symbol) => self.symbol(symbol, held),
                TermKind::Negate | TermKind::Binary(_) => {
                    let right = operands.pop().expect(WELL_FORMED);
                    let (left, operator) = match term.kind {
                        TermKind::Binary(operator) => {
                            (operands.pop().expect(WELL_FORMED), translate(operator))
                        }
                        _ => (0.into(), Operator::Subtract),
                    };
                    held -= self.temps_in(&left) + self.temps_in(&right);
                    let to = match into {
                        Some(to) if Some(at) == last => to,
                        _ => self.temp(held),
                    };
                    self.compute(to, left, operator, right);
                    to.into()
                }
            };
            held += self.temps_in(&value);
            operands.push(value);
        }
        operands.pop().expect(WELL_FORMED)
    }

    fn symbol(&mut self, symbol: SymbolId, held: usize) -> Operand {
        match self.source.symbols[symbol].constant {
            Some(value) => self.number(value, held),
            None => self.variable(symbol).into(),
        }
    }

    /// TACi has no negative literals.
    fn number(&mut self, value: i32, held: usize) -> Operand {
        if value >= 0 {
            return value.into();
        }
        let to = self.temp(held);
        self.compute(to, 0, Operator::Subtract, value.saturating_neg());
        if value == i32::MIN {
            self.compute(to, to, Operator::Subtract, 1);
        }
        to.into()
    }

    fn read(&mut self, to: NameId) {
        self.emit(Op::Call {
            result: Some(Place::Name(to)),
            callee: Callee::Library(Library::Read),
            count: 0,
        });
    }

    fn print(&mut self, value: Operand) {
        self.emit(Op::Param(value));
        self.emit(Op::Call {
            result: None,
            callee: Callee::Library(Library::Println),
            count: 1,
        });
    }
}

fn translate(operator: navi::Operator) -> Operator {
    match operator {
        navi::Operator::Add => Operator::Add,
        navi::Operator::Subtract => Operator::Subtract,
        navi::Operator::Multiply => Operator::Multiply,
        navi::Operator::Divide => Operator::Divide,
    }
}
