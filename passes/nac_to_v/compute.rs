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
        Ok(match (op, &ins[..]) {
            (Op::Convert(Mov | Ldc | Trunc | ToFixed(_)), [a]) => nets.wrapped(a, to),
            (Op::Unary(Neg), [a]) => nets.negated(a, to),
            (Op::Unary(Abs), [a]) => nets.absolute(a, to),
            (Op::Arithmetic(op), [a, b]) => match op {
                Add => nets.sum(a, b, to),
                Sub => nets.difference(a, b, to),
                Mul => nets.product(a, b, to),
                Div => nets.quotient(a, b, to),
                Rem => nets.remainder(a, b, to),
                Mod => nets.modulo(a, b, to),
                Min => nets.extreme(Relation::Lt, a, b, to),
                Max => nets.extreme(Relation::Gt, a, b, to),
            },
            (Op::Shift(Shl), [a, amount]) => nets.shifted(Operator::ShiftLeft, a, amount, to),
            (Op::Shift(Shr), [a, amount]) => nets.shifted(Operator::ShiftRight, a, amount, to),
            (Op::Logic(op), [a, .., b] | [a @ b]) => match op {
                Not => nets.inverted(a, to),
                And => nets.logic(Operator::And, a, b, to),
                Ior => nets.logic(Operator::Or, a, b, to),
                Xor => nets.logic(Operator::Xor, a, b, to),
            },
            (Op::Set(relation), [a, b]) => {
                let holds = nets.compare(a, relation, b);
                nets.any_value(holds)
            }
            (Op::Mux(relation), [a, b, yes, no]) => {
                let holds = nets.compare(a, relation, b);
                nets.select(holds, yes, no, to)
            }
            _ => unreachable!("an earlier pass has replaced `{}`", op.mnemonic()),
        })
    }
}
