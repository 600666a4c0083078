//! The rules that give each constant its type.

use super::ast::*;

impl Program {
    /// The type that a constant takes at an input; `None` where it keeps its written value.
    pub fn constant_type(&self, instr: &Instr, input: usize) -> Option<Type> {
        let destination = || instr.outs.first().map(|&out| self.vars[out].ty);
        match instr.op {
            op if op.is_position(input) => None,
            Op::Call(callee) => self
                .params(callee, Role::In)
                .nth(input)
                .map(|param| self.vars[param].ty),
            Op::Convert(Ldc) | Op::Store => destination(),
            // The first input lends its type to the others, and a constant there borrows one first.
            _ => match instr.inputs().next() {
                Some(first) => Some(self.vars[first].ty),
                None => Some(destination().unwrap_or(Type::S64)),
            },
        }
    }

    /// The type that an input is read in.
    pub fn input_type(&self, instr: &Instr, input: usize) -> Type {
        match &instr.ins[input] {
            Operand::Var(var)
                if input == 1
                    && matches!(instr.op, Op::Shift(Shl | Shr) | Op::Bits(Rotl | Rotr)) =>
            {
                Type::int(false, self.vars[*var].ty.bits())
            }
            Operand::Var(var) => self.vars[*var].ty,
            constant => self
                .constant_type(instr, input)
                .unwrap_or_else(|| Type::holding(&constant.whole().unwrap_or_default())),
        }
    }

    /// The types of an instruction's results, and of its inputs other than constant positions.
    pub fn types<'a>(&'a self, instr: &'a Instr) -> impl Iterator<Item = Type> + 'a {
        let inputs = instr
            .ins
            .iter()
            .enumerate()
            .filter_map(|(input, operand)| match operand {
                Operand::Var(var) => Some(self.vars[*var].ty),
                Operand::Text(_) => None,
                _ => self.constant_type(instr, input),
            });
        instr
            .outs
            .iter()
            .map(|&out| self.vars[out].ty)
            .chain(inputs)
    }
}
