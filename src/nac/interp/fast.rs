//! The reference interpreter of NAC. It runs what `decode` makes of a program.
//!
//! A scalar has a slot for each 64 bits, and a float holds the bits of a double. The slot of an array
//! holds the number of its storage. A procedure that can recur sets its slots aside while it is active.
//! `words` has the common cases on machine words, `wide` those on limbs, and `general` the rest.

use std::ops::Range;

use super::bits::OnWord;
use super::floats::OtherFloat;
use super::general::{General, Storage};
use super::wide::{Registers, Wide};
use super::words;
use crate::base::ids::IndexVec;
use crate::base::relation::Relation;
use crate::machine::{Interpreter, Machine, Stop, is_interrupted};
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
    Bits(OnWord, Fit, Slot, Slot, Slot),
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
    Add32JumpLess(Slot, Slot, Slot, u32),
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
    pub(super) places: IndexVec<VarId, Storage>,
    pub(super) routines: Vec<Routine>,
    /// The value of every slot at the start.
    pub(super) slots: Vec<i64>,
}

pub struct Frame {
    pub routine: u32,
    pub resume: u32,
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
    pub saved: Vec<i64>,
}

impl Interpreter for Code<'_> {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop> {
        let mut state = State {
            slots: self.slots.clone(),
            ..State::default()
        };
        state.slots.resize(self.slots.len().next_power_of_two(), 0);
        let mut next = 0;
        let stop = loop {
            if let Some(Op::Wide(_)) = self.ops.get(next) {
                // Wide operations come in runs, so going through the loop for words would be a detour.
                next += 1;
            } else {
                next = words::run(self, next, &mut state, machine);
            }
            let op = self.ops[next - 1];
            if is_interrupted() {
                break Stop::interrupted();
            }
            if let Op::Exit = op {
                return Ok(());
            }
            if let Err(stop) = self.step(op, &mut state, machine) {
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

    /// Runs an operation at which the loop for words has stopped.
    #[inline(always)]
    fn step(&self, op: Op, state: &mut State, machine: &mut Machine) -> Result<(), Stop> {
        let slots = &mut state.slots[..];
        let word = |slot: Slot| slots[slot as usize];
        let float = |slot: Slot| f64::from_bits(word(slot) as u64);
        match op {
            Op::Wide(wide) => self.wides[wide as usize].run(slots, &mut state.registers)?,
            Op::OtherFloat(op, to, a, b) => {
                slots[to as usize] = op.apply(float(a), float(b)).to_bits() as i64
            }
            Op::Round(format, to) => slots[to as usize] = format.round(float(to)).to_bits() as i64,
            Op::LoadWide(words, to, array, index) => {
                let array = &state.arrays[word(array) as usize];
                let cells = element(array.len(), words, word(index))?;
                slots[to as usize..][..words.into()].copy_from_slice(&array[cells]);
            }
            Op::StoreWide(words, array, a, index) => {
                let array = &mut state.arrays[word(array) as usize];
                let cells = element(array.len(), words, word(index))?;
                array[cells].copy_from_slice(&slots[a as usize..][..words.into()]);
            }
            Op::General(index) => self.general(&self.generals[index as usize], state, machine)?,
            // The loop stops at the rest only when they fail.
            Op::Div(..) | Op::Rem(..) => return Err(Stop::division_by_zero()),
            Op::Load(_, array, index) | Op::Store(array, _, index) => {
                return Err(Stop::bad_index(
                    word(index),
                    state.arrays[word(array) as usize].len(),
                ));
            }
            Op::Call(_) => return Err(Stop::too_deep()),
            Op::Count => machine.tick()?,
            _ => unreachable!("the loop for words runs all other operations"),
        }
        Ok(())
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
