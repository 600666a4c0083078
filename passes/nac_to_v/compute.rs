//! Makes the nets of one instruction.

#![warn(clippy::wildcard_enum_match_arm)]

use std::rc::Rc;

use num_bigint::BigInt;

use super::arithmetic::Value;
use super::cycle::{Trapped, Walk};
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::verilog::ast::Operator;

impl Walk<'_, '_> {
    /// Jumps are left to the end of the block.
    pub fn instr(&mut self, instr: &Instr) -> Result<(), Trapped> {
        match instr.op {
            Op::Label(_) | Op::Jump(_) | Op::Branch(..) | Op::Nop => {}
            Op::Trap(kind) => {
                let always = self.design.nets.all(&[]);
                self.trap_if(always, kind)?;
            }
            Op::Load => {
                let array = instr.array().expect("a load has an array");
                let index = self.index(array, instr)?;
                let element = self.load(array, &index);
                self.assign(instr.outs[0], element);
            }
            Op::Store => {
                let value = self.operand(instr, 0);
                let index = self.index(instr.outs[0], instr)?;
                self.store(instr.outs[0], index, value);
            }
            Op::DivRem => {
                let quotient = self.compute(Op::Arithmetic(Div), instr, instr.outs[0])?;
                let remainder = self.compute(Op::Arithmetic(Rem), instr, instr.outs[1])?;
                self.assign(instr.outs[0], quotient);
                self.assign(instr.outs[1], remainder);
            }
            Op::Convert(_)
            | Op::Unary(_)
            | Op::Arithmetic(_)
            | Op::Shift(_)
            | Op::Logic(_)
            | Op::Set(_)
            | Op::Mux(_) => {
                let value = self.compute(instr.op, instr, instr.outs[0])?;
                self.assign(instr.outs[0], value);
            }
            Op::Call(_) | Op::Unknown(_) | Op::Exit | Op::Io(_) | Op::Bits(_) => {
                unreachable!(
                    "an earlier pass has refused or replaced `{}`",
                    instr.op.mnemonic()
                )
            }
        }
        Ok(())
    }

    pub fn operand(&mut self, instr: &Instr, place: usize) -> Value {
        let ty = self.design.kernel.program.input_type(instr, place);
        let operand = &instr.ins[place];
        match operand.var() {
            Some(var) => self.path.values[&var][0].clone(),
            None => self.design.nets.known(operand.value(ty).raw(), ty),
        }
    }

    fn assign(&mut self, var: VarId, value: Value) {
        let value = self
            .design
            .nets
            .wrapped(&value, self.design.kernel.var(var).ty);
        self.design.name(value.net, (var, 0));
        self.path.values.insert(var, Rc::new(vec![value]));
    }

    fn compute(&mut self, op: Op, instr: &Instr, out: VarId) -> Result<Value, Trapped> {
        let to = self.design.kernel.var(out).ty;
        let ins: Vec<Value> = (0..instr.ins.len())
            .map(|place| self.operand(instr, place))
            .collect();
        if let Op::Arithmetic(Div | Rem | Mod) = op {
            let zero = self.design.nets.known(BigInt::ZERO, Type::U1);
            let is_zero = self.design.nets.compare(&ins[1], Relation::Eq, &zero);
            self.trap_if(is_zero, TrapKind::DivisionByZero)?;
        }
        let nets = &mut self.design.nets;
        let a = &ins[0];
        let b = || &ins[1];
        Ok(match op {
            Op::Convert(Mov | Ldc | Trunc | ToFixed(_)) => nets.wrapped(a, to),
            Op::Unary(Neg) => nets.negated(a, to),
            Op::Unary(Abs) => nets.absolute(a, to),
            Op::Arithmetic(Add) => nets.sum(a, b(), to),
            Op::Arithmetic(Sub) => nets.difference(a, b(), to),
            Op::Arithmetic(Mul) => nets.product(a, b(), to),
            Op::Arithmetic(Div) => nets.quotient(a, b(), to),
            Op::Arithmetic(Rem) => nets.remainder(a, b(), to),
            Op::Arithmetic(Mod) => nets.modulo(a, b(), to),
            Op::Arithmetic(Min) => nets.extreme(Relation::Lt, a, b(), to),
            Op::Arithmetic(Max) => nets.extreme(Relation::Gt, a, b(), to),
            Op::Shift(Shl) => nets.shifted(Operator::ShiftLeft, a, b(), to),
            Op::Shift(Shr) => nets.shifted(Operator::ShiftRight, a, b(), to),
            Op::Logic(Not) => nets.inverted(a, to),
            Op::Logic(And) => nets.logic(Operator::And, a, b(), to),
            Op::Logic(Ior) => nets.logic(Operator::Or, a, b(), to),
            Op::Logic(Xor) => nets.logic(Operator::Xor, a, b(), to),
            Op::Set(relation) => {
                let holds = nets.compare(a, relation, b());
                nets.any_value(holds)
            }
            Op::Mux(relation) => {
                let holds = nets.compare(a, relation, b());
                nets.select(holds, &ins[2], &ins[3], to)
            }
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(_)
            | Op::DivRem
            | Op::Convert(ToInt(_) | Round(_) | Resize)
            | Op::Bits(_) => {
                unreachable!("an earlier pass has replaced `{}`", op.mnemonic())
            }
        })
    }
}
