//! The reference interpreter of TAC. It runs what `decode` makes of a program.
//!
//! Integers take the loop in `fast`. All else comes here, and goes by the rules in `value`.

use crate::base::ids::IndexVec;
use std::borrow::Cow;
use std::rc::Rc;

use super::fast;
use super::slots::{Slots, is_integer};
use super::value::Value::{self, Int};
use super::view::Snapshot;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::view::Phase;
use crate::machine::{Interpreter, Machine, Stop, is_interrupted};
use crate::source::{Span, count, quote};
use crate::tac::ast::{self, Library, Operator, Program};

pub type Slot = u32;
pub const NO_SLOT: Slot = Slot::MAX;

#[derive(Clone, Copy)]
pub struct Array {
    pub first: Slot,
    pub length: u32,
}

/// Operands are slots, the destination first.
#[derive(Clone, Copy)]
pub enum Op {
    Copy(Slot, Slot),
    Add(Slot, Slot, Slot),
    Subtract(Slot, Slot, Slot),
    Multiply(Slot, Slot, Slot),
    Divide(Slot, Slot, Slot),
    /// A division by the given power of two.
    Halve(Slot, Slot, Slot, u8),
    Logic(Slot, Slot, Slot, Operator),
    Not(Slot, Slot),
    Load(Slot, Array, Slot),
    /// The value, the array and the index.
    Store(Slot, Array, Slot),
    Address(Slot, Array, Slot),
    LoadTarget(Slot, Slot),
    StoreTarget(Slot, Slot),
    Goto(u32),
    /// `integers` is the relation under which two integers take the jump.
    Branch {
        a: Slot,
        b: Slot,
        integers: Option<Relation>,
        target: u32,
    },
    Param(Slot),
    GetParam(Slot, u32),
    Call {
        to: Slot,
        target: u32,
        count: u32,
    },
    Library(Library, Slot, u32),
    Return(Slot),
    Count,
    /// Looks whether the operation that follows will wrap.
    CheckOverflow(Slot, Operator, Slot),
    /// With the slot that the step has put its result in.
    Report(Phase, Slot),
}

pub struct Code<'p> {
    pub(super) program: &'p Program,
    pub(super) ops: Vec<Op>,
    /// The instruction that each op came from.
    pub(super) origins: Vec<u32>,
    /// The value of every slot at the start.
    pub(super) slots: Slots,
    /// The first slot of each name.
    pub(super) first_slots: IndexVec<ast::NameId, Slot>,
    pub(super) entry: u32,
}

pub struct Frame {
    pub resume: u32,
    pub to: Slot,
    pub count: u32,
}

#[derive(Default)]
pub struct Stacks {
    pub params: Slots,
    pub frames: Vec<Frame>,
    /// Bytes of strings made since the live ones were last added up.
    allocated: usize,
    pub next: usize,
    /// After a store through a pointer, the cell that it wrote.
    pub last_stored: Slot,
}

/// What comes after a step.
#[derive(PartialEq)]
enum Then {
    GoOn,
    End,
}

impl Interpreter for Code<'_> {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop> {
        self.run_in(&mut self.slots.clone(), machine)
    }
}

impl Code<'_> {
    pub(super) fn run_in(&self, slots: &mut Slots, machine: &mut Machine) -> Result<(), Stop> {
        let mut stacks = Stacks {
            next: self.entry as usize,
            ..Stacks::default()
        };
        let stop = loop {
            stacks.next = fast::run(&self.ops, &mut slots.words, &mut stacks, machine);
            if is_interrupted() {
                break Stop::interrupted();
            }
            match self.step(self.ops[stacks.next - 1], slots, &mut stacks, machine) {
                Ok(Then::GoOn) => {}
                Ok(Then::End) => return Ok(()),
                Err(stop) => break stop,
            }
        };
        Err(stop.at(self.instr(stacks.next).span, self.calls(&stacks)))
    }

    pub(super) fn calls(&self, stacks: &Stacks) -> impl Iterator<Item = (String, Span)> {
        let call = |frame: &Frame| {
            (
                self.callee(frame).to_owned(),
                self.instr(frame.resume as usize).span,
            )
        };
        stacks.frames.iter().rev().map(call)
    }

    /// Runs one op by the full rules.
    fn step(
        &self,
        op: Op,
        slots: &mut Slots,
        stacks: &mut Stacks,
        machine: &mut Machine,
    ) -> Result<Then, Stop> {
        let get = |slot: Slot| self.get(slots, slot);
        let element = |array: Array, index: Slot| match &*get(index)? {
            Int(index) => Value::pointer(array.first, array.length, i64::from(*index)),
            other => Err(Stop::bad_value(format!(
                "an index must be an integer, not {}",
                other.described()
            ))),
        };
        let (to, value) = match op {
            Op::Copy(to, a) => (to, get(a)?.into_owned()),
            Op::Add(to, a, b) => {
                self.add(to, a, b, slots, stacks)?;
                return Ok(Then::GoOn);
            }
            Op::Subtract(to, a, b) => (to, get(a)?.binary(Operator::Subtract, &*get(b)?)?),
            Op::Multiply(to, a, b) => (to, get(a)?.binary(Operator::Multiply, &*get(b)?)?),
            Op::Divide(to, a, b) | Op::Halve(to, a, b, _) => {
                (to, get(a)?.binary(Operator::Divide, &*get(b)?)?)
            }
            Op::Logic(to, a, b, operator) => (to, get(a)?.binary(operator, &*get(b)?)?),
            Op::Not(to, a) => match &*get(a)? {
                Value::Bool(value) => (to, Value::Bool(!value)),
                other => {
                    return Err(Stop::bad_value(format!(
                        "`!` cannot take {}",
                        other.described()
                    )));
                }
            },
            Op::Load(to, array, index) => (to, get(target(&element(array, index)?)?)?.into_owned()),
            Op::Store(a, array, index) => (target(&element(array, index)?)?, get(a)?.into_owned()),
            Op::Address(to, array, index) => (to, element(array, index)?),
            Op::LoadTarget(to, pointer) => (to, get(target(&*get(pointer)?)?)?.into_owned()),
            Op::StoreTarget(pointer, a) => (target(&*get(pointer)?)?, get(a)?.into_owned()),
            Op::GetParam(to, place) => (to, param(stacks, place)?.into_owned()),
            _ => return self.control(op, slots, stacks, machine),
        };
        slots.set(to as usize, value);
        stacks.last_stored = to;
        Ok(Then::GoOn)
    }

    fn control(
        &self,
        op: Op,
        slots: &mut Slots,
        stacks: &mut Stacks,
        machine: &mut Machine,
    ) -> Result<Then, Stop> {
        match op {
            Op::Branch { a, b, target, .. } => {
                if let ast::Op::Branch { when, test, .. } = self.instr(stacks.next).op {
                    let holds = self.get(slots, a)?.test(test, &*self.get(slots, b)?)?;
                    if holds == when {
                        stacks.next = target as usize;
                    }
                }
            }
            Op::Param(_) if stacks.params.len() >= limits::CELLS => {
                return Err(Stop::limit("the parameter stack is full"));
            }
            Op::Param(a) => stacks.params.push(self.get(slots, a)?.into_owned()),
            Op::Call { .. } => return Err(Stop::too_deep()),
            Op::Return(a) => {
                let result = if a == NO_SLOT {
                    Value::Unset
                } else {
                    self.get(slots, a)?.into_owned()
                };
                let Some(frame) = stacks.frames.pop() else {
                    return Ok(Then::End);
                };
                stacks.next = frame.resume as usize;
                finish_call(result, frame.to, frame.count, slots, stacks)?;
            }
            Op::Library(Library::Exit, ..) => return Ok(Then::End),
            Op::Library(Library::Read, to, count) => {
                finish_call(Value::read(&mut machine.console)?, to, count, slots, stacks)?
            }
            Op::Library(routine, to, count) => {
                param(stacks, 1)?.print(&mut machine.console, routine == Library::Println)?;
                finish_call(Value::Unset, to, count, slots, stacks)?;
            }
            Op::Count => machine.tick()?,
            Op::CheckOverflow(a, operator, b) => {
                if let (&Int(a), &Int(b)) = (&*self.get(slots, a)?, &*self.get(slots, b)?) {
                    let (a, b) = (i64::from(a), i64::from(b));
                    let exact = match operator {
                        Operator::Add => a + b,
                        Operator::Subtract => a - b,
                        Operator::Multiply => a * b,
                        Operator::Divide => a.checked_div(b).unwrap_or(0),
                        Operator::And | Operator::Or => 0,
                    };
                    machine.note_result(exact, self.instr(stacks.next).span);
                }
            }
            Op::Report(phase, result) => {
                let snapshot = Snapshot {
                    code: self,
                    slots,
                    stacks,
                    result,
                };
                snapshot.report(phase, machine)?;
            }
            _ => unreachable!("`step` and the fast loop run all other ops"),
        }
        Ok(Then::GoOn)
    }

    pub(super) fn get<'v>(&self, slots: &'v Slots, slot: Slot) -> Result<Cow<'v, Value>, Stop> {
        match slots.get(slot as usize) {
            value if matches!(*value, Value::Unset) => Err(Stop::bad_value(format!(
                "{} is read before it is set",
                quote(&self.slot_name(slot))
            ))),
            value => Ok(value),
        }
    }

    /// `+` is the one operator that can make a string, and so use up memory.
    fn add(
        &self,
        to: Slot,
        a: Slot,
        b: Slot,
        slots: &mut Slots,
        stacks: &mut Stacks,
    ) -> Result<(), Stop> {
        let is_appended = to == a && append(slots, to, b, stacks);
        if !is_appended {
            let sum = self
                .get(slots, a)?
                .binary(Operator::Add, &*self.get(slots, b)?)?;
            if let Value::Text(text) = &sum {
                stacks.allocated += text.len();
            }
            slots.set(to as usize, sum);
        }
        // Adding up the strings in use is slow, so it is done only now and then.
        if stacks.allocated > limits::HEAP_BYTES / 2 {
            stacks.allocated = 0;
            if slots.string_bytes() + stacks.params.string_bytes() > limits::HEAP_BYTES {
                return Err(Stop::limit("the program's strings fill the memory"));
            }
        }
        Ok(())
    }

    /// The instruction of the op before `next`.
    pub(super) fn instr(&self, next: usize) -> &ast::Instr {
        &self.program.code[self.origins[next - 1] as usize]
    }

    pub(super) fn callee(&self, frame: &Frame) -> &str {
        let label = self
            .instr(frame.resume as usize)
            .op
            .callee()
            .expect("only a call makes a frame");
        &self.program.labels[label].text
    }
}

/// `s = s + t` extends `s` where it lies, if nothing else holds it.
fn append(slots: &mut Slots, to: Slot, from: Slot, stacks: &mut Stacks) -> bool {
    if !is_integer(slots.words[to as usize])
        && !is_integer(slots.words[from as usize])
        && let Ok([Value::Text(text), Value::Text(more)]) =
            slots.others.get_disjoint_mut([to as usize, from as usize])
        && text.len() + more.len() <= limits::TEXT_BYTES
        && let Some(text) = Rc::get_mut(text)
    {
        text.extend_from_slice(more);
        stacks.allocated += more.len();
        return true;
    }
    false
}

fn target(pointer: &Value) -> Result<Slot, Stop> {
    match pointer {
        Value::Pointer { slot, .. } => Ok(*slot),
        other => Err(Stop::bad_value(format!(
            "`*` needs a pointer, not {}",
            other.described()
        ))),
    }
}

/// The value `depth` places from the top of the parameter stack, counted from 1.
fn param(stacks: &Stacks, depth: u32) -> Result<Cow<'_, Value>, Stop> {
    let held = stacks.params.len();
    if depth == 0 || depth as usize > held {
        let held = count(held, "value");
        return Err(Stop::out_of_bounds(format!(
            "there is no parameter {depth}: the stack holds {held}"
        )));
    }
    Ok(stacks.params.get(held - depth as usize))
}

/// Removes a call's parameters and delivers its result.
fn finish_call(
    result: Value,
    to: Slot,
    params: u32,
    slots: &mut Slots,
    stacks: &mut Stacks,
) -> Result<(), Stop> {
    if params > 0 {
        param(stacks, params)?;
    }
    stacks
        .params
        .truncate(stacks.params.len() - params as usize);
    match (to, result) {
        (NO_SLOT, _) => {}
        (_, Value::Unset) => return Err(Stop::bad_value("this call returned no value")),
        (_, result) => slots.set(to as usize, result),
    }
    Ok(())
}
