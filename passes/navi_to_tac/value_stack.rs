//! The stack that a bare `mi` pushes on and a bare `wrrpa` pops. It is an array and its height.
//!
//! A procedure that uses it notes the height at its start as its *base*. It cannot pop below that,
//! and goes back to it when it returns.

use super::CHECKS_TYPE;
use super::emit::{Lowering, RunsOn, Stack};
use crate::base::limits;
use crate::base::relation::Relation;
use crate::navi::ast::{Stmt, StmtKind};
use crate::tac::ast::*;

impl Lowering<'_> {
    pub(super) fn read_and_push(&mut self) {
        let value = self.temp(0);
        self.read(value);
        self.explain(CHECKS_TYPE);
        self.push(self.value_stack(), value);
    }

    pub(super) fn pop_and_print(&mut self) {
        let stack = self.value_stack();
        let base = self.procedures[self.block]
            .stack_base
            .expect("a procedure that pops has a base");
        let has_own = self.fresh_label();
        let value = self.temp(0);
        self.explain("with nothing of its own to pop, a call reads element -1 and traps");
        self.jump_if(stack.top, Relation::Gt, base, has_own);
        self.copy(stack.top, 0);
        self.place(has_own);
        self.pop(stack, value);
        self.print(value.into());
    }

    /// Adding 0 on the way traps unless the value is an integer.
    pub(super) fn push(&mut self, stack: Stack, value: NameId) {
        let mut value = value;
        let cell = match self.runs_on {
            RunsOn::Irx => Place::Element(stack.array, Box::new(stack.top.into())),
            // TACi stores to a variable index only through a pointer. Moving that can trap too, and
            // a bad value must be found first.
            RunsOn::Taci => {
                let checked = self.temp(0);
                self.compute(checked, value, Operator::Add, 0);
                value = checked;
                let pointer = self.pointer.expect("it is declared with the first stack");
                self.emit(Op::Address(Place::Name(pointer), stack.array, None));
                self.compute(pointer, pointer, Operator::Add, stack.top);
                Place::Target(Box::new(pointer.into()))
            }
        };
        self.emit(Op::Binary(cell, value.into(), Operator::Add, 0.into()));
        self.compute(stack.top, stack.top, Operator::Add, 1);
    }

    pub(super) fn pop(&mut self, stack: Stack, to: NameId) {
        self.compute(stack.top, stack.top, Operator::Subtract, 1);
        self.copy(
            to,
            Operand::Place(Place::Element(stack.array, Box::new(stack.top.into()))),
        );
    }

    pub(super) fn value_stack(&self) -> Stack {
        self.value_stack
            .expect("it is declared if a statement uses it")
    }

    pub(super) fn declare_value_stack(&mut self) {
        let source = self.source;
        let is_bare =
            |stmt: &&Stmt| matches!(stmt.kind, StmtKind::Read(None) | StmtKind::Write(None));
        for (id, block) in source.blocks.iter_enumerated() {
            let Some(first) = source.statements(block).iter().find(is_bare) else {
                continue;
            };
            self.span = first.span;
            if self.value_stack.is_none() {
                self.value_stack = Some(self.declare_stack("stack", "top", limits::VALUE_STACK));
            }
            let base = self.name("base");
            self.procedures[id].owned.push(base);
            self.procedures[id].stack_base = Some(base);
        }
    }

    pub(super) fn declare_stack(&mut self, array: &str, top: &str, cells: usize) -> Stack {
        let stack = Stack {
            array: self.name(array),
            top: self.name(top),
        };
        self.out.names[stack.array].length = Some(cells as u32);
        self.emit(Op::Data(stack.array));
        if self.runs_on == RunsOn::Taci && self.pointer.is_none() {
            self.pointer = Some(self.name("cell"));
        }
        stack
    }
}
