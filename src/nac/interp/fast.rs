//! The reference interpreter of NAC. It runs what `decode` makes of a program.
//!
//! A scalar has a slot for each 64 bits, and a float holds the bits of a double. The slot of an array
//! holds the number of its storage. A procedure that can recur sets its slots aside while it is active.
//! The loop here has the common cases on machine words, and `general` has the rest.

use std::ops::Range;

use super::floats::OtherFloat;
use super::general::{General, Place};
use super::wide::{Registers, Wide};
use crate::base::ids::IndexVec;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::{Interpreter, Machine, Stop, jump_if, true_target};
use crate::nac::ast::{ProcId, Program, Type, VarId};
use crate::nac::syntax::float::ShortFormat;
use crate::source::Span;

pub type Slot = u32;

/// Wraps a word to a type. Of a wide type, that word is the top limb.
#[derive(Clone, Copy)]
pub struct Fit {
    unused: u8,
    signed: bool,
}

impl Fit {
    pub fn to(ty: Type) -> Self {
        Self {
            unused: (64 * ty.words() as u32 - ty.bits()) as u8,
            signed: ty.signed(),
        }
    }

    #[inline(always)]
    pub fn wrap(self, value: i64) -> i64 {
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
    /// By its place in the table of wide operations.
    Wide(u32),
    /// These work on doubles. A shorter format takes a rounding after them.
    AddFloat(Slot, Slot, Slot),
    SubFloat(Slot, Slot, Slot),
    MulFloat(Slot, Slot, Slot),
    DivFloat(Slot, Slot, Slot),
    OtherFloat(OtherFloat, Slot, Slot, Slot),
    ToFloat(Slot, Slot),
    RoundSingle(Slot),
    Round(ShortFormat, Slot),
    /// Cuts a float toward zero, and skips the next operation. That one is for floats beyond a word.
    Truncate(Fit, Slot, Slot),
    Load(Slot, Slot, Slot),
    /// The array, the value and the index.
    Store(Slot, Slot, Slot),
    /// The same two for elements of this many words.
    LoadWide(u16, Slot, Slot, Slot),
    StoreWide(u16, Slot, Slot, Slot),
    Jump(u32),
    JumpEqual(Slot, Slot, u32),
    JumpUnequal(Slot, Slot, u32),
    JumpLess(Slot, Slot, u32),
    JumpLessOrEqual(Slot, Slot, u32),
    /// These jump if the comparison comes out as their first field. With a NaN it is false.
    JumpFloatEqual(bool, Slot, Slot, u32),
    JumpFloatLess(bool, Slot, Slot, u32),
    JumpFloatLessOrEqual(bool, Slot, Slot, u32),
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
    pub(super) wides: Vec<Wide>,
    pub(super) places: IndexVec<VarId, Place>,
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
    /// The storage of arrays, which is a stack.
    pub arrays: Vec<Vec<i64>>,

    /// Cells in that storage.
    pub cells: u64,
    /// The storage of the root's `out` arrays, if writes to them are printed.
    pub streamed: Vec<usize>,
    registers: Registers,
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
        Err(stop.at(self.spans[next - 1], self.calls(&state)))
    }
}

impl Code<'_> {
    /// The first frame is the root's, which nothing in the source calls.
    pub(super) fn calls(&self, state: &State) -> impl Iterator<Item = (String, Span)> {
        let call = |frame: &Frame| {
            (
                self.name(frame).to_owned(),
                self.spans[frame.resume as usize - 1],
            )
        };
        state.frames.iter().skip(1).rev().map(call)
    }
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
        macro_rules! float {
            ($slot:expr) => {
                f64::from_bits(slot!($slot) as u64)
            };
        }
        let bits = |value: f64| value.to_bits() as i64;
        let outcome = loop {
            let Some(op) = ops.get(next) else {
                next = true_target(next) + 1;
                break Err(Stop::interrupted());
            };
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
                Op::Wide(wide) => {
                    if let Err(stop) = self.wides[wide as usize].run(slots, &mut state.registers) {
                        break Err(stop);
                    }
                }
                Op::AddFloat(to, a, b) => slot!(to) = bits(float!(a) + float!(b)),
                Op::SubFloat(to, a, b) => slot!(to) = bits(float!(a) - float!(b)),
                Op::MulFloat(to, a, b) => slot!(to) = bits(float!(a) * float!(b)),
                Op::DivFloat(to, a, b) => slot!(to) = bits(float!(a) / float!(b)),
                Op::OtherFloat(op, to, a, b) => slot!(to) = bits(op.apply(float!(a), float!(b))),
                Op::ToFloat(to, a) => slot!(to) = bits(slot!(a) as f64),
                Op::RoundSingle(to) => slot!(to) = bits((float!(to) as f32).into()),
                Op::Round(format, to) => slot!(to) = bits(format.round(float!(to))),
                Op::Truncate(fit, to, a) => {
                    if float!(a).abs() < i64::MAX as f64 {
                        slot!(to) = fit.wrap(float!(a) as i64);
                        next += 1;
                    }
                }
                Op::LoadWide(words, to, array, index) => {
                    let array = &state.arrays[slot!(array) as usize];
                    match element(array.len(), words, slot!(index)) {
                        Ok(cells) => {
                            slots[to as usize..][..cells.len()].copy_from_slice(&array[cells])
                        }
                        Err(stop) => break Err(stop),
                    }
                }
                Op::StoreWide(words, array, a, index) => {
                    let array = &mut state.arrays[slot!(array) as usize];
                    match element(array.len(), words, slot!(index)) {
                        Ok(cells) => {
                            array[cells].copy_from_slice(&slots[a as usize..][..words.into()])
                        }
                        Err(stop) => break Err(stop),
                    }
                }
                Op::JumpFloatEqual(when, a, b, target) => {
                    jump_if((float!(a) == float!(b)) == when, &mut next, target)
                }
                Op::JumpFloatLess(when, a, b, target) => {
                    jump_if((float!(a) < float!(b)) == when, &mut next, target)
                }
                Op::JumpFloatLessOrEqual(when, a, b, target) => {
                    jump_if((float!(a) <= float!(b)) == when, &mut next, target)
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
                Op::Jump(target) => jump_if(true, &mut next, target),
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

/// The cells of one element, in an array of this many cells.
fn element(cells: usize, words: u16, index: i64) -> Result<Range<usize>, Stop> {
    let words = usize::from(words);
    let first = (index as usize).saturating_mul(words);
    if first < cells {
        Ok(first..first + words)
    } else {
        Err(Stop::bad_index(index, cells / words))
    }
}
