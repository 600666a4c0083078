//! Moves values between NAC's variables and the stack.

use super::Selector;
use crate::nac::ast::{Operand, Type, VarId};
use crate::nas::ast::*;
use crate::source::Span;

impl Selector<'_> {
    /// A narrow variable only passes a value to the next instruction, so it stays on the stack.
    pub(super) fn is_scratch(&self, var: VarId) -> bool {
        self.source.vars[var].ty != Type::S64
    }

    pub(super) fn place(&self, var: VarId) -> Place {
        self.places[var].expect("every variable but a scratch has a cell")
    }

    pub(super) fn push(&mut self, operand: &Operand) {
        match *operand {
            Operand::Var(var) if self.is_scratch(var) => {}
            Operand::Var(var) => self.emit(Op::Push(self.place(var))),
            _ => self.number(
                operand
                    .int()
                    .expect("the cells-only form has only 64-bit constants"),
            ),
        }
    }

    pub(super) fn pop(&mut self, var: VarId) {
        if self.is_scratch(var) {
            self.wrap(self.source.vars[var].ty);
        } else {
            self.emit(Op::Pop(self.place(var)));
        }
    }

    /// Puts an element's address in `in`.
    pub(super) fn element(&mut self, array: VarId, index: &Operand) -> Place {
        let Place::Cell(Register::Sb, first) = self.place(array) else {
            unreachable!("an array is global by now")
        };
        if let Some(index) = index.int() {
            self.number(first.wrapping_add(index));
        } else {
            self.push(index);
            self.apply(Operator::Add, first);
        }
        self.emit(Op::Pop(Place::Register(Register::In)));
        Place::Indexed(Register::Sb, Register::In)
    }

    /// The original tools read 32-bit literals, so a larger number is built 16 bits at a time.
    pub(super) fn number(&mut self, value: i64) {
        if i32::try_from(value).is_ok() {
            return self.emit(Op::PushNumber(value));
        }
        self.number(value >> 16);
        self.apply(Operator::Mul, 1 << 16);
        if value & 0xFFFF != 0 {
            self.apply(Operator::Add, value & 0xFFFF);
        }
    }

    /// Combines the top of the stack with a constant.
    pub(super) fn apply(&mut self, operator: Operator, constant: i64) {
        self.number(constant);
        self.emit(Op::Binary(operator));
    }

    /// Starts a new line, for the code that stands for some source.
    pub(super) fn line(&mut self, span: Span) {
        self.span = span;
        self.starts_line = true;
    }

    pub(super) fn emit(&mut self, op: Op) {
        self.out.code.push(Instr {
            op,
            span: self.span,
            starts_line: self.starts_line,
        });
        self.starts_line = false;
    }
}
