//! The reference interpreter of NAC. It runs what `decode` makes of a program.
//!
//! Every scalar of up to 64 bits has one slot; the slot of an array, or of a wider scalar, holds
//! the number of its storage. A procedure that can recur sets its slots aside while it is active.
//! The loop here has the common cases on machine words, and `general` has the rest.

use std::ops::Range;

use num_bigint::BigInt;

use super::general::General;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::{Interpreter, Machine, Stop, jump_if};
use crate::nac::ast::{Op as Source, ProcId, Program, Type};
use crate::source::Span;

pub type Slot = u32;

/// Wraps a word to a type of up to 64 bits.
#[derive(Clone, Copy)]
pub struct Fit {
    unused: u8,
    signed: bool,
}

impl Fit {
    pub fn to(ty: Type) -> Self {
        Self {
            unused: (64 - ty.bits()) as u8,
            signed: ty.signed(),
        }
    }

    #[inline(always)]
    fn wrap(self, value: i64) -> i64 {
        let high = value.wrapping_shl(self.unused.into());
        if self.signed {
            high.wrapping_shr(self.unused.into())
        } else {
            (high as u64).wrapping_shr(self.unused.into()) as i64
        }
    }
}

/// Operands are slots, the destination first. A jump's last field is its target.
#[derive(Clone, Copy)]
pub enum Op {
    Copy(Slot, Slot),
    Add(Fit, Slot, Slot, Slot),
    Sub(Fit, Slot, Slot, Slot),
    Mul(Fit, Slot, Slot, Slot),
    /// The same three for `s32`, the type of all integers that come from earlier stages.
    Add32(Slot, Slot, Slot),
    Sub32(Slot, Slot, Slot),
    Mul32(Slot, Slot, Slot),
    /// A fixed-point product: the exact one, shifted down.
    MulShift(Fit, u8, Slot, Slot, Slot),
    Div(Fit, Slot, Slot, Slot),
    /// A division by the given power of two, whose result needs no wrap.
    Halve(Slot, Slot, u8),
    Rem(Fit, Slot, Slot, Slot),
    /// Logic whose result needs no wrap.
    And(Slot, Slot, Slot),
    Ior(Slot, Slot, Slot),
    Xor(Slot, Slot, Slot),
    ShlBy(Fit, Slot, Slot, u8),
    /// `ShrBy` shifts the sign in, `UshrBy` zeros. Neither wraps.
    ShrBy(Slot, Slot, u8),
    UshrBy(Slot, Slot, u8),
    Shl(Fit, Slot, Slot, Slot),
    Shr(Fit, Slot, Slot, Slot),
    Set(Relation, Slot, Slot, Slot),
    /// `add`, `sub`, `mul` or `div` on doubles; true if the result is rounded to a single.
    Float(FloatOp, bool, Slot, Slot, Slot),
    Load(Slot, Slot, Slot),
    /// The array, the value and the index.
    Store(Slot, Slot, Slot),
    Jump(u32),
    JumpEqual(Slot, Slot, u32),
    JumpUnequal(Slot, Slot, u32),
    JumpLess(Slot, Slot, u32),
    JumpLessOrEqual(Slot, Slot, u32),
    /// A counter's step and the test after it. That test is also still the next operation, since
    /// a label may stand there.
    AddJumpLess(Fit, Slot, Slot, Slot, u32),
    Call(u32),
    Return,
    Count,
    Exit,
    /// Anything else, by its place in the table of general operations.
    General(u32),
}

#[derive(Clone, Copy)]
pub enum FloatOp {
    Add,
    Sub,
    Mul,
    Div,
}

impl FloatOp {
    pub fn of(op: Source) -> Option<Self> {
        match op {
            Source::Add => Some(Self::Add),
            Source::Sub => Some(Self::Sub),
            Source::Mul => Some(Self::Mul),
            Source::Div => Some(Self::Div),
            _ => None,
        }
    }

    /// Computes on the bits of doubles.
    #[inline(always)]
    fn apply(self, a: i64, b: i64, is_single: bool) -> i64 {
        let a = f64::from_bits(a as u64);
        let b = f64::from_bits(b as u64);
        let mut result = match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
        };
        // A double has over twice a single's digits, so rounding twice is harmless.
        if is_single {
            result = f64::from(result as f32);
        }
        result.to_bits() as i64
    }
}

pub struct Routine {
    pub procedure: ProcId,
    pub entry: u32,
    /// The slots to set aside during a call; none if it cannot recur.
    pub saved: Range<usize>,
}

pub struct Code<'p> {
    pub(super) program: &'p Program,
    pub(super) ops: Vec<Op>,
    pub(super) spans: Vec<Span>,
    pub(super) generals: Vec<General<'p>>,
    pub(super) routines: Vec<Routine>,
    /// The value of every slot at the start.
    pub(super) slots: Vec<i64>,
}

pub struct Frame {
    pub routine: u32,
    resume: u32,
}

#[derive(Default)]
pub struct State {
    pub slots: Vec<i64>,
    /// The storage of arrays, and of wide scalars as arrays of one; each is a stack.
    pub arrays: Vec<Vec<i64>>,
    pub wides: Vec<Vec<BigInt>>,
    /// Cells in that storage.
    pub cells: u64,
    /// The storage of the root's `out` arrays, if writes to them are printed.
    pub streamed: Vec<(bool, i64)>,
    pub frames: Vec<Frame>,
    saved: Vec<i64>,
}

impl Interpreter for Code<'_> {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop> {
        let mut state = State {
            slots: self.slots.clone(),
            ..State::default()
        };
        let mut next = 0;
        let stop = loop {
            if let Err(stop) = self.words(&mut next, &mut state, machine) {
                break stop;
            }
            let Op::General(index) = self.ops[next - 1] else {
                return Ok(());
            };
            if let Err(stop) = self.general(&self.generals[index as usize], &mut state, machine) {
                break stop;
            }
        };
        // The first frame is the root's, which nothing in the source calls.
        let call = |frame: &Frame| {
            (
                self.name(frame).to_owned(),
                self.spans[frame.resume as usize - 1],
            )
        };
        Err(stop.at(
            self.spans[next - 1],
            state.frames.iter().skip(1).rev().map(call),
        ))
    }
}

impl Code<'_> {
    pub(super) fn name(&self, frame: &Frame) -> &str {
        &self.program.procs[self.routines[frame.routine as usize].procedure].name
    }

    /// Runs up to a general operation, the end or a trap, and leaves `place` just after it.
    #[inline(never)]
    #[expect(
        clippy::too_many_lines,
        reason = "one `match` over all operations is the fastest dispatch"
    )]
    fn words(
        &self,
        place: &mut usize,
        state: &mut State,
        machine: &mut Machine,
    ) -> Result<(), Stop> {
        let mut next = *place;
        let (ops, slots) = (&self.ops[..], &mut state.slots[..]);
        macro_rules! slot {
            ($slot:expr) => {
                slots[$slot as usize]
            };
        }
        let outcome = loop {
            let op = &ops[next];
            next += 1;
            match *op {
                Op::Copy(to, a) => slot!(to) = slot!(a),
                Op::Add(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_add(slot!(b))),
                Op::Sub(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_sub(slot!(b))),
                Op::Mul(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_mul(slot!(b))),
                Op::Add32(to, a, b) => slot!(to) = (slot!(a).wrapping_add(slot!(b)) as i32).into(),
                Op::AddJumpLess(fit, to, by, end, target) => {
                    let sum = fit.wrap(slot!(to).wrapping_add(slot!(by)));
                    slot!(to) = sum;
                    next += 1;
                    jump_if(sum < slot!(end), &mut next, target);
                }
                Op::Sub32(to, a, b) => slot!(to) = (slot!(a).wrapping_sub(slot!(b)) as i32).into(),
                Op::Mul32(to, a, b) => slot!(to) = (slot!(a).wrapping_mul(slot!(b)) as i32).into(),
                Op::MulShift(fit, by, to, a, b) => {
                    slot!(to) = fit
                        .wrap(((i128::from(slot!(a)) * i128::from(slot!(b))) >> (by & 127)) as i64)
                }
                Op::Div(.., b) | Op::Rem(.., b) if slot!(b) == 0 => {
                    break Err(Stop::division_by_zero());
                }
                Op::Div(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_div(slot!(b))),
                Op::Rem(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_rem(slot!(b))),
                Op::Halve(to, a, times) => {
                    // A shift rounds down, so a negative value is first moved toward zero.
                    let value = slot!(a);
                    slot!(to) = (value + ((value >> 63) & ((1 << times) - 1))) >> times;
                }
                Op::And(to, a, b) => slot!(to) = slot!(a) & slot!(b),
                Op::Ior(to, a, b) => slot!(to) = slot!(a) | slot!(b),
                Op::Xor(to, a, b) => slot!(to) = slot!(a) ^ slot!(b),
                Op::ShlBy(fit, to, a, by) => slot!(to) = fit.wrap(slot!(a) << by),
                Op::ShrBy(to, a, by) => slot!(to) = slot!(a) >> by,
                Op::UshrBy(to, a, by) => slot!(to) = (slot!(a) as u64 >> by) as i64,
                Op::Shl(fit, to, a, b) => {
                    slot!(to) = if slot!(b) as u64 >= 64 {
                        0
                    } else {
                        fit.wrap(slot!(a) << slot!(b))
                    }
                }
                Op::Shr(fit, to, a, b) => {
                    slot!(to) = fit.wrap(slot!(a) >> (slot!(b) as u64).min(63))
                }
                Op::Set(relation, to, a, b) => {
                    slot!(to) = relation.holds(slot!(a), slot!(b)).into()
                }
                Op::Float(op, is_single, to, a, b) => {
                    slot!(to) = op.apply(slot!(a), slot!(b), is_single)
                }
                // A negative index turns into a huge one, so one comparison checks both ends.
                Op::Load(to, array, index) => {
                    let array = &state.arrays[slot!(array) as usize];
                    match array.get(slot!(index) as usize) {
                        Some(&element) => slot!(to) = element,
                        None => break Err(Stop::bad_index(slot!(index), array.len())),
                    }
                }
                Op::Store(array, a, index) => {
                    let array = &mut state.arrays[slot!(array) as usize];
                    match array.get_mut(slot!(index) as usize) {
                        Some(element) => *element = slot!(a),
                        None => break Err(Stop::bad_index(slot!(index), array.len())),
                    }
                }
                Op::Jump(target) => next = target as usize,
                Op::JumpEqual(a, b, target) => jump_if(slot!(a) == slot!(b), &mut next, target),
                Op::JumpUnequal(a, b, target) => jump_if(slot!(a) != slot!(b), &mut next, target),
                Op::JumpLess(a, b, target) => jump_if(slot!(a) < slot!(b), &mut next, target),
                Op::JumpLessOrEqual(a, b, target) => {
                    jump_if(slot!(a) <= slot!(b), &mut next, target)
                }
                Op::Call(routine) => {
                    if state.frames.len() >= limits::CALL_DEPTH
                        || state.saved.len() as u64 > limits::NAC_CELLS
                    {
                        break Err(Stop::too_deep());
                    }
                    let Routine { entry, saved, .. } = &self.routines[routine as usize];
                    for slot in saved.clone() {
                        state.saved.push(slots[slot]);
                    }
                    state.frames.push(Frame {
                        routine,
                        resume: next as u32,
                    });
                    next = *entry as usize;
                }
                Op::Return => {
                    let frame = state.frames.pop().expect("even the root is called");
                    let saved = self.routines[frame.routine as usize].saved.clone();
                    for slot in saved.rev() {
                        slots[slot] = state.saved.pop().expect("the call has saved it");
                    }
                    next = frame.resume as usize;
                }
                Op::Count => {
                    if let Err(stop) = machine.tick() {
                        break Err(stop);
                    }
                }
                Op::Exit | Op::General(_) => break Ok(()),
            }
        };
        *place = next;
        outcome
    }
}
