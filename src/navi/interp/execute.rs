//! The reference interpreter of NA'VI/PL. It runs what `decode` makes of a program.

use super::view::Snapshot;
use crate::base::ids::IndexVec;
use crate::base::limits;
use crate::machine::view::Phase;
use crate::machine::{Cursor, Interpreter, Machine, Stop, Want, is_interrupted};
use crate::navi::ast::{BlockId, Operator, Program, StmtId};
use crate::source::Span;

pub type Slot = u32;

/// Operands are slots, the destination first. A jump's last field is its target.
#[derive(Clone, Copy)]
pub enum Op {
    Copy(Slot, Slot),
    Add(Slot, Slot, Slot),
    Subtract(Slot, Slot, Slot),
    Multiply(Slot, Slot, Slot),
    Divide(Slot, Slot, Slot),
    /// Divides by two this many times, which is much faster than a division.
    Halve(Slot, Slot, u32),
    Jump(u32),
    /// Jumps if the lowest bit is the one given.
    JumpParity(Slot, i32, u32),
    JumpEqual(Slot, Slot, u32),
    JumpUnequal(Slot, Slot, u32),
    JumpLess(Slot, Slot, u32),
    JumpLessOrEqual(Slot, Slot, u32),
    Call(BlockId),
    Return,
    Read(Slot),
    Write(Slot),
    ReadAndPush,
    PopAndWrite,
    Count,
    /// Looks whether the operation that follows will wrap.
    CheckOverflow(Slot, Operator, Slot),
    Report(StmtId, Phase),
}

pub struct Routine {
    pub entry: u32,
    pub variables: Vec<Slot>,
}

pub struct Code<'p> {
    pub(super) program: &'p Program,
    pub(super) ops: Vec<Op>,
    pub(super) spans: Vec<Span>,
    /// The value of every slot at the start.
    pub(super) slots: Vec<i32>,
    pub(super) routines: IndexVec<BlockId, Routine>,
    /// The block that declares each procedure.
    pub(super) parents: IndexVec<BlockId, Option<BlockId>>,
    pub(super) entry: u32,
}

pub struct Frame {
    pub callee: BlockId,
    resume: u32,
    /// The height of the value stack at the call; the callee cannot pop below it.
    floor: u32,
}

#[derive(Default)]
pub struct Stacks {
    pub frames: Vec<Frame>,
    /// The variables that active calls have set aside.
    saved: Vec<i32>,
    pub values: Vec<i32>,
}

impl Interpreter for Code<'_> {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop> {
        let mut stacks = Stacks::default();
        let mut slots = self.slots.clone();
        let mut next = self.entry as usize;
        let stop = loop {
            next = self.compute(next, &mut slots, &mut stacks, machine);
            if is_interrupted() {
                break Stop::interrupted();
            }
            if let Op::Return = self.ops[next - 1] {
                return Ok(());
            }
            if let Err(stop) = self.interact(next, &mut slots, &mut stacks, machine) {
                break stop;
            }
        };
        Err(stop.at(self.spans[next - 1], self.calls(&stacks)))
    }
}

impl Code<'_> {
    pub(super) fn calls(&self, stacks: &Stacks) -> impl Iterator<Item = (String, Span)> {
        stacks.frames.iter().rev().map(|frame| {
            let name = self.program.blocks[frame.callee].name.clone();
            (name, self.spans[frame.resume as usize - 1])
        })
    }

    /// Runs up to an operation that reaches outside, fails or ends the program; returns the place after it.
    #[inline(never)]
    fn compute(
        &self,
        next: usize,
        slots: &mut [i32],
        stacks: &mut Stacks,
        machine: &mut Machine,
    ) -> usize {
        let mut cursor = Cursor::new(&self.ops, next);
        macro_rules! slot {
            ($slot:expr) => {
                slots[$slot as usize]
            };
        }
        while let Some(op) = cursor.next() {
            match *op {
                Op::Copy(to, a) => slot!(to) = slot!(a),
                Op::Add(to, a, b) => slot!(to) = slot!(a).wrapping_add(slot!(b)),
                Op::Subtract(to, a, b) => slot!(to) = slot!(a).wrapping_sub(slot!(b)),
                Op::Multiply(to, a, b) => slot!(to) = slot!(a).wrapping_mul(slot!(b)),
                Op::Divide(to, a, b) if slot!(b) != 0 => {
                    slot!(to) = slot!(a).wrapping_div(slot!(b))
                }
                Op::Halve(to, a, times) => {
                    // A shift rounds down, so a negative value is first moved toward zero.
                    let value = slot!(a);
                    slot!(to) = (value + ((value >> 31) & ((1 << times) - 1))) >> times;
                }
                Op::Jump(target) => cursor.jump(target),
                Op::JumpParity(a, bit, target) => cursor.jump_if(slot!(a) & 1 == bit, target),
                Op::JumpEqual(a, b, target) => cursor.jump_if(slot!(a) == slot!(b), target),
                Op::JumpUnequal(a, b, target) => cursor.jump_if(slot!(a) != slot!(b), target),
                Op::JumpLess(a, b, target) => cursor.jump_if(slot!(a) < slot!(b), target),
                Op::JumpLessOrEqual(a, b, target) => cursor.jump_if(slot!(a) <= slot!(b), target),
                Op::Call(callee) => {
                    if stacks.frames.len() >= limits::CALL_DEPTH
                        || stacks.saved.len() as u64 > limits::NAC_CELLS
                    {
                        break;
                    }
                    let routine = &self.routines[callee];
                    for &variable in &routine.variables {
                        stacks.saved.push(std::mem::take(&mut slot!(variable)));
                    }
                    stacks.frames.push(Frame {
                        callee,
                        resume: cursor.place() as u32,
                        floor: stacks.values.len() as u32,
                    });
                    cursor.jump(routine.entry);
                }
                Op::Return => {
                    let Some(frame) = stacks.frames.pop() else {
                        break;
                    };
                    for &variable in self.routines[frame.callee].variables.iter().rev() {
                        slot!(variable) = stacks.saved.pop().expect("the call has saved it");
                    }
                    stacks.values.truncate(frame.floor as usize);
                    cursor.jump(frame.resume);
                }
                Op::Count if machine.take_steps(1) => {}
                _ => break,
            }
        }
        cursor.place()
    }

    /// Runs an operation at which `compute` has stopped.
    fn interact(
        &self,
        next: usize,
        slots: &mut [i32],
        stacks: &mut Stacks,
        machine: &mut Machine,
    ) -> Result<(), Stop> {
        let mut read = || {
            machine
                .console
                .parse(Want::signed(32), "a 32-bit integer", |word| {
                    word.parse().ok()
                })
        };
        match self.ops[next - 1] {
            Op::Read(to) => slots[to as usize] = read()?,
            Op::ReadAndPush => {
                stacks.values.push(read()?);
                if stacks.values.len() > limits::VALUE_STACK {
                    return Err(Stop::out_of_bounds(format!(
                        "the value stack holds only {}",
                        limits::VALUE_STACK
                    )));
                }
            }
            Op::Write(from) => machine.console.print(slots[from as usize], true)?,
            Op::PopAndWrite => {
                let floor = stacks.frames.last().map_or(0, |frame| frame.floor as usize);
                let Some(&value) = stacks.values[floor..].last() else {
                    return Err(Stop::out_of_bounds(
                        "this call has pushed no value to print",
                    ));
                };
                stacks.values.pop();
                machine.console.print(value, true)?;
            }
            Op::Report(stmt, phase) => {
                let snapshot = Snapshot {
                    code: self,
                    slots,
                    stacks,
                    stmt,
                    next,
                };
                snapshot.report(phase, machine)?;
            }
            Op::CheckOverflow(a, operator, b) => {
                let [a, b] = [a, b].map(|slot| i64::from(slots[slot as usize]));
                let exact = match operator {
                    Operator::Add => a + b,
                    Operator::Subtract => a - b,
                    Operator::Multiply => a * b,
                    Operator::Divide => a.checked_div(b).unwrap_or(0),
                };
                machine.note_result(exact, self.spans[next - 1]);
            }
            Op::Divide(..) => return Err(Stop::division_by_zero()),
            Op::Call(_) => return Err(Stop::too_deep()),
            Op::Count => machine.tick()?,
            _ => unreachable!("`compute` runs all other operations"),
        }
        Ok(())
    }
}
