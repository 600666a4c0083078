//! Decodes a program into instructions over numbered slots.
//!
//! Names, array cells and literals all get slots. An element or a pointer's target is fetched into
//! a scratch slot first, so that the common instructions need to know of plain slots only.

use super::ast::{self, Callee, Library, Literal, Operand, Operator, Place, Program, Test};
use super::interp::{Array, Code, NO_SLOT, Op, Slot};
use super::slots::{Slots, word};
use super::value::Value;
use crate::machine::Watch;
use crate::relation::Relation;

pub fn load(program: &Program, watch: Watch) -> Code<'_> {
    let mut code = Code {
        program,
        ops: Vec::new(),
        origins: Vec::new(),
        slots: Slots::default(),
        homes: Vec::new(),
        entry: 0,
    };
    for name in &program.names {
        code.homes.push(code.slots.len() as Slot);
        match name.length {
            Some(length) => code.slots.words.resize(code.slots.len() + length as usize, word(0)),
            None => code.slots.push(Value::Unset),
        }
    }
    let scratch = code.slots.len() as Slot;
    (0..3).for_each(|_| code.slots.push(Value::Unset));
    let mut decoder =
        Decoder { code, watch, scratch, origin: 0, targets: vec![u32::MAX; program.labels.len()] };
    for (origin, instr) in program.code.iter().enumerate() {
        decoder.origin = origin as u32;
        decoder.instruction(&instr.op);
    }
    decoder.emit(Op::Return(NO_SLOT));
    let Decoder { mut code, targets, .. } = decoder;
    for op in &mut code.ops {
        if let Op::Goto(target) | Op::Branch { target, .. } | Op::Call { target, .. } = op {
            *target = targets[*target as usize];
        }
    }
    code.entry = targets[program.main.index()];
    code
}

struct Decoder<'p> {
    code: Code<'p>,
    watch: Watch,
    /// Three slots: for the left operand, for the right one, and for the result.
    scratch: Slot,
    origin: u32,
    /// Where each label ended up.
    targets: Vec<u32>,
}

impl Decoder<'_> {
    fn instruction(&mut self, op: &ast::Op) {
        match op {
            ast::Op::Label(label) => {
                return self.targets[label.index()] = self.code.ops.len() as u32;
            }
            ast::Op::Data(_) => return,
            _ if self.watch >= Watch::Count => self.emit(Op::Count),
            _ => {}
        }
        let to = match op.destination() {
            Some(Place::Name(name)) => self.code.homes[name.index()],
            Some(_) => self.scratch + 2,
            None => NO_SLOT,
        };
        let decoded = self.operation(op, to);
        let transfers = matches!(
            decoded,
            Op::Goto(_)
                | Op::Branch { .. }
                | Op::Call { .. }
                | Op::Return(_)
                | Op::Library(Library::Exit, ..)
        );
        if transfers {
            self.report(Op::Report { value: NO_SLOT, resumed: false });
        }
        if let Op::Goto(label) = decoded {
            self.test_again(label);
        }
        self.emit(decoded);
        match op.destination() {
            Some(Place::Element(name, index)) => {
                let index = self.operand(index, 0);
                self.emit(Op::Store(to, self.array(*name), index));
            }
            Some(Place::Target(pointer)) => {
                let pointer = self.operand(pointer, 0);
                self.emit(Op::StoreTarget(pointer, to));
            }
            _ => {}
        }
        if !transfers || to != NO_SLOT {
            let value = if let Op::Param(value) = decoded { value } else { to };
            self.report(Op::Report { value, resumed: transfers });
        }
    }

    /// A jump back to a loop's test first makes that test itself, which saves a dispatch in each
    /// round. On anything but integers this copy does nothing.
    fn test_again(&mut self, label: u32) {
        let head = self.targets[label as usize];
        if let Some(&Op::Branch { a, b, integers: Some(relation), .. }) =
            self.code.ops.get(head as usize)
        {
            self.targets.push(head + 1);
            let target = self.targets.len() as u32 - 1;
            self.emit(Op::Branch { a, b, integers: Some(relation.negated()), target });
        }
    }

    fn operation(&mut self, op: &ast::Op, to: Slot) -> Op {
        match op {
            ast::Op::Copy(_, value) => Op::Copy(to, self.operand(value, 0)),
            ast::Op::Binary(_, left, operator, right) => {
                let (a, b) = self.pair(left, right);
                match (operator, right) {
                    (Operator::Divide, Operand::Literal(Literal::Int(by @ 1..)))
                        if by.count_ones() == 1 =>
                    {
                        Op::Halve(to, a, b, by.trailing_zeros() as u8)
                    }
                    (Operator::Add, _) => Op::Add(to, a, b),
                    (Operator::Subtract, _) => Op::Subtract(to, a, b),
                    (Operator::Multiply, _) => Op::Multiply(to, a, b),
                    (Operator::Divide, _) => Op::Divide(to, a, b),
                    (Operator::And | Operator::Or, _) => Op::Logic(to, a, b, *operator),
                }
            }
            ast::Op::Not(_, value) => Op::Not(to, self.operand(value, 0)),
            ast::Op::Address(_, name, index) => {
                let index = self.operand(index.as_ref().unwrap_or(&0.into()), 0);
                Op::Address(to, self.array(*name), index)
            }
            ast::Op::Goto(target) => Op::Goto(target.0),
            ast::Op::Branch { when, left, test, right, target } => {
                let (a, b) = self.pair(left, right);
                let integers = match test {
                    Test::Compare(relation) if *when => Some(*relation),
                    Test::Compare(relation) => Some(Relation::negated(*relation)),
                    Test::And | Test::Or => None,
                };
                Op::Branch { a, b, integers, target: target.0 }
            }
            ast::Op::Param(value) => Op::Param(self.operand(value, 0)),
            ast::Op::GetParam(_, place) => Op::GetParam(to, *place),
            ast::Op::Call { callee: Callee::Label(label), count, .. } => {
                Op::Call { to, target: label.0, count: *count }
            }
            ast::Op::Call { callee: Callee::Library(routine), count, .. } => {
                Op::Library(*routine, to, *count)
            }
            ast::Op::Return(Some(value)) => Op::Return(self.operand(value, 0)),
            ast::Op::Return(None) | ast::Op::Label(_) | ast::Op::Data(_) => Op::Return(NO_SLOT),
        }
    }

    fn pair(&mut self, left: &Operand, right: &Operand) -> (Slot, Slot) {
        let mut a = self.operand(left, 0);
        // Operands fail from left to right, so an unset name must be found before a bad index.
        if matches!(right, Operand::Place(place) if place.inner().is_some()) && a != self.scratch {
            self.emit(Op::Copy(self.scratch, a));
            a = self.scratch;
        }
        (a, self.operand(right, 1))
    }

    fn operand(&mut self, operand: &Operand, side: Slot) -> Slot {
        let scratch = self.scratch + side;
        match operand {
            Operand::Literal(literal) => {
                self.code.slots.push(literal.into());
                return self.code.slots.len() as Slot - 1;
            }
            Operand::Place(Place::Name(name)) => return self.code.homes[name.index()],
            Operand::Place(Place::Element(name, index)) => {
                let index = self.operand(index, side);
                self.emit(Op::Load(scratch, self.array(*name), index));
            }
            Operand::Place(Place::Target(pointer)) => {
                let pointer = self.operand(pointer, side);
                self.emit(Op::LoadTarget(scratch, pointer));
            }
        }
        scratch
    }

    /// A name's run of slots. To a pointer, a scalar is an array of one.
    fn array(&self, name: ast::NameId) -> Array {
        Array {
            first: self.code.homes[name.index()],
            length: self.code.program.names[name].length.unwrap_or(1),
        }
    }

    fn report(&mut self, report: Op) {
        if self.watch == Watch::Report {
            self.emit(report);
        }
    }

    fn emit(&mut self, op: Op) {
        self.code.ops.push(op);
        self.code.origins.push(self.origin);
    }
}
