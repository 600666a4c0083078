//! Decodes a program into instructions over numbered slots.
//!
//! Names, array cells and literals all get slots. An element or a pointer's target is fetched into
//! a scratch slot first, so that the common instructions need to know of plain slots only.

use super::execute::{Array, Code, NO_SLOT, Op, Slot};
use super::slots::{Slots, word};
use super::value::Value;
use crate::base::ids::IndexVec;
use crate::machine::Watch;
use crate::machine::view::Phase;
use crate::tac::ast::{self, Callee, Literal, Operand, Operator, Place, Program, Test};

pub fn load(program: &Program, watch: Watch) -> Code<'_> {
    let mut code = Code {
        program,
        ops: Vec::new(),
        origins: Vec::new(),
        slots: Slots::default(),
        first_slots: IndexVec::new(),
        entry: 0,
    };
    for name in &program.names {
        code.first_slots.push(code.slots.len() as Slot);
        match name.length {
            Some(length) => code
                .slots
                .words
                .resize(code.slots.len() + length as usize, word(0)),
            None => code.slots.push(Value::Unset),
        }
    }
    let mut scratch = || {
        code.slots.push(Value::Unset);
        code.slots.len() as Slot - 1
    };
    let scratch = Scratch {
        left: scratch(),
        right: scratch(),
        result: scratch(),
    };
    let targets = vec![UNPLACED; program.labels.len()];
    let mut decoder = Decoder {
        code,
        watch,
        scratch,
        origin: 0,
        targets,
    };
    for (origin, instr) in program.code.iter().enumerate() {
        decoder.origin = origin as u32;
        match &instr.op {
            ast::Op::Label(label) => decoder.targets[label.index()] = decoder.code.ops.len() as u32,
            ast::Op::Data(_) => {}
            op => decoder.instruction(op),
        }
    }
    decoder.emit(Op::Return(NO_SLOT));
    let Decoder {
        mut code, targets, ..
    } = decoder;
    for op in &mut code.ops {
        if let Op::Goto(target) | Op::Branch { target, .. } | Op::Call { target, .. } = op {
            *target = targets[*target as usize];
        }
    }
    code.entry = targets[program.main.index()];
    code
}

/// The target of a label that the decoder has not yet come to.
const UNPLACED: u32 = u32::MAX;

/// The slots for an instruction's operands and result, where those are not plain names.
#[derive(Clone, Copy)]
struct Scratch {
    left: Slot,
    right: Slot,
    result: Slot,
}

struct Decoder<'p> {
    code: Code<'p>,
    watch: Watch,
    scratch: Scratch,
    /// The instruction that is being decoded.
    origin: u32,
    /// Where each label ended up.
    targets: Vec<u32>,
}

impl Decoder<'_> {
    fn instruction(&mut self, op: &ast::Op) {
        if self.watch >= Watch::Count {
            self.emit(Op::Count);
        }
        self.report(Op::Report(Phase::Before, NO_SLOT));
        let to = match op.destination() {
            Some(Place::Name(name)) => self.code.first_slots[*name],
            Some(_) => self.scratch.result,
            None => NO_SLOT,
        };
        let decoded = self.operation(op, to);
        // A step that goes elsewhere is reported before it does, and its result when it comes back.
        let goes_elsewhere = !op.continues() || op.target().is_some() || op.callee().is_some();
        if goes_elsewhere {
            self.report(Op::Report(Phase::Done, NO_SLOT));
        }
        if let Op::Goto(label) = decoded {
            self.test_again(label);
        }
        self.emit(decoded);
        match op.destination() {
            Some(Place::Element(name, index)) => {
                let index = self.operand(index);
                self.emit(Op::Store(to, self.array(*name), index));
            }
            Some(Place::Target(pointer)) => {
                let pointer = self.operand(pointer);
                self.emit(Op::StoreTarget(pointer, to));
            }
            _ => {}
        }
        if !goes_elsewhere {
            self.report(Op::Report(Phase::Done, to));
        } else if to != NO_SLOT || op.removed_params() > 0 {
            self.report(Op::Report(Phase::Returned, to));
        }
    }

    /// A jump back to a loop's test first makes that test itself, which saves a dispatch in each
    /// round. On anything but integers this copy does nothing.
    fn test_again(&mut self, label: u32) {
        let head = self.targets[label as usize];
        if let Some(&Op::Branch {
            a,
            b,
            integers: Some(relation),
            ..
        }) = self.code.ops.get(head as usize)
        {
            self.targets.push(head + 1);
            let target = self.targets.len() as u32 - 1;
            self.emit(Op::Branch {
                a,
                b,
                integers: Some(relation.negated()),
                target,
            });
        }
    }

    fn operation(&mut self, op: &ast::Op, to: Slot) -> Op {
        match op {
            ast::Op::Copy(_, value) => Op::Copy(to, self.operand(value)),
            ast::Op::Binary(_, left, operator, right) => {
                let (a, b) = self.pair(left, right);
                if self.watch == Watch::Overflow {
                    self.emit(Op::CheckOverflow(a, *operator, b));
                }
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
            ast::Op::Not(_, value) => Op::Not(to, self.operand(value)),
            ast::Op::Address(_, name, index) => {
                let index = self.operand(index.as_ref().unwrap_or(&0.into()));
                Op::Address(to, self.array(*name), index)
            }
            ast::Op::Goto(target) => Op::Goto(target.raw()),
            ast::Op::Branch {
                when,
                left,
                test,
                right,
                target,
            } => {
                let (a, b) = self.pair(left, right);
                let integers = match test {
                    Test::Compare(relation) => Some(relation.or_negated(*when)),
                    Test::And | Test::Or => None,
                };
                Op::Branch {
                    a,
                    b,
                    integers,
                    target: target.raw(),
                }
            }
            ast::Op::Param(value) => Op::Param(self.operand(value)),
            ast::Op::GetParam(_, place) => Op::GetParam(to, *place),
            ast::Op::Call {
                callee: Callee::Label(label),
                count,
                ..
            } => Op::Call {
                to,
                target: label.raw(),
                count: *count,
            },
            ast::Op::Call {
                callee: Callee::Library(routine),
                count,
                ..
            } => Op::Library(*routine, to, *count),
            ast::Op::Return(Some(value)) => Op::Return(self.operand(value)),
            ast::Op::Return(None) => Op::Return(NO_SLOT),
            ast::Op::Label(_) | ast::Op::Data(_) => unreachable!("these do nothing at run time"),
        }
    }

    fn pair(&mut self, left: &Operand, right: &Operand) -> (Slot, Slot) {
        let mut a = self.operand(left);
        // Operands fail from left to right, so an unset name must be found before a bad index.
        let right_is_fetched = matches!(right, Operand::Place(place) if place.inner().is_some());
        if right_is_fetched && a != self.scratch.left {
            self.emit(Op::Copy(self.scratch.left, a));
            a = self.scratch.left;
        }
        (a, self.fetch(right, self.scratch.right))
    }

    fn operand(&mut self, operand: &Operand) -> Slot {
        self.fetch(operand, self.scratch.left)
    }

    /// The slot that holds an operand. An element or a pointer's target is fetched into `scratch`.
    fn fetch(&mut self, operand: &Operand, scratch: Slot) -> Slot {
        match operand {
            Operand::Literal(literal) => {
                self.code.slots.push(literal.into());
                self.code.slots.len() as Slot - 1
            }
            Operand::Place(Place::Name(name)) => self.code.first_slots[*name],
            Operand::Place(Place::Element(name, index)) => {
                let index = self.fetch(index, scratch);
                self.emit(Op::Load(scratch, self.array(*name), index));
                scratch
            }
            Operand::Place(Place::Target(pointer)) => {
                let pointer = self.fetch(pointer, scratch);
                self.emit(Op::LoadTarget(scratch, pointer));
                scratch
            }
        }
    }

    /// A name's run of slots. To a pointer, a scalar is an array of one.
    fn array(&self, name: ast::NameId) -> Array {
        Array {
            first: self.code.first_slots[name],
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
