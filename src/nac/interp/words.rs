//! The interpreter's loop for machine words. It stops at anything else, before changing anything.
//!
//! It calls as little as it can, so that the compiler keeps all of its state in registers.

use super::fast::{Code, Frame, Op, Routine, State};
use crate::base::limits;
use crate::machine::{Cursor, Machine};

/// Runs until an operation needs more than words, or fails; returns the place after that operation.
#[inline(never)]
#[expect(
    clippy::too_many_lines,
    reason = "one `match` over all operations is the fastest dispatch"
)]
pub fn run(code: &Code, next: usize, state: &mut State, machine: &mut Machine) -> usize {
    // A mask that changes nothing is cheaper than a bounds check.
    assert!(state.slots.len().is_power_of_two());
    let mask = state.slots.len() - 1;
    let slots = &mut state.slots[..=mask];
    let mut cursor = Cursor::new(&code.ops, next);
    let arrays = &mut state.arrays[..];
    macro_rules! slot {
        ($slot:expr) => {
            slots[$slot as usize & mask]
        };
    }
    macro_rules! float {
        ($slot:expr) => {
            f64::from_bits(slot!($slot) as u64)
        };
    }
    let bits = |value: f64| value.to_bits() as i64;
    while let Some(op) = cursor.next() {
        match *op {
            Op::Copy(to, a) => slot!(to) = slot!(a),
            Op::Add(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_add(slot!(b))),
            Op::Sub(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_sub(slot!(b))),
            Op::Mul(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a).wrapping_mul(slot!(b))),
            Op::Add32(to, a, b) => slot!(to) = (slot!(a).wrapping_add(slot!(b)) as i32).into(),
            Op::Sub32(to, a, b) => slot!(to) = (slot!(a).wrapping_sub(slot!(b)) as i32).into(),
            Op::Mul32(to, a, b) => slot!(to) = (slot!(a).wrapping_mul(slot!(b)) as i32).into(),
            Op::MulShift(fit, by, to, a, b) => {
                slot!(to) =
                    fit.wrap(((i128::from(slot!(a)) * i128::from(slot!(b))) >> (by & 127)) as i64)
            }
            Op::Div(fit, to, a, b) if slot!(b) != 0 => {
                slot!(to) = fit.wrap(slot!(a).wrapping_div(slot!(b)))
            }
            Op::Rem(fit, to, a, b) if slot!(b) != 0 => {
                slot!(to) = fit.wrap(slot!(a).wrapping_rem(slot!(b)))
            }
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
            Op::Shr(fit, to, a, b) => slot!(to) = fit.wrap(slot!(a) >> (slot!(b) as u64).min(63)),
            Op::Bits(op, fit, to, a, b) => slot!(to) = fit.wrap(op.apply(slot!(a), slot!(b))),
            Op::Set(relation, to, a, b) => slot!(to) = relation.holds(slot!(a), slot!(b)).into(),
            Op::AddFloat(to, a, b) => slot!(to) = bits(float!(a) + float!(b)),
            Op::SubFloat(to, a, b) => slot!(to) = bits(float!(a) - float!(b)),
            Op::MulFloat(to, a, b) => slot!(to) = bits(float!(a) * float!(b)),
            Op::DivFloat(to, a, b) => slot!(to) = bits(float!(a) / float!(b)),
            Op::ToFloat(to, a) => slot!(to) = bits(slot!(a) as f64),
            Op::RoundSingle(to) => slot!(to) = bits((float!(to) as f32).into()),
            Op::Truncate(fit, to, a) => {
                if float!(a).abs() < i64::MAX as f64 {
                    slot!(to) = fit.wrap(float!(a) as i64);
                    cursor.next();
                }
            }
            Op::JumpFloatEqual(when, a, b, target) => {
                cursor.jump_if((float!(a) == float!(b)) == when, target)
            }
            Op::JumpFloatLess(when, a, b, target) => {
                cursor.jump_if((float!(a) < float!(b)) == when, target)
            }
            Op::JumpFloatLessOrEqual(when, a, b, target) => {
                cursor.jump_if((float!(a) <= float!(b)) == when, target)
            }
            // A negative index turns into a huge one, so one comparison checks both ends.
            Op::Load(to, array, index) => {
                let array = &arrays[slot!(array) as usize];
                match array.get(slot!(index) as usize) {
                    Some(&element) => slot!(to) = element,
                    None => break,
                }
            }
            Op::Store(array, a, index) => {
                let array = &mut arrays[slot!(array) as usize];
                match array.get_mut(slot!(index) as usize) {
                    Some(element) => *element = slot!(a),
                    None => break,
                }
            }
            Op::Jump(target) => cursor.jump(target),
            Op::JumpEqual(a, b, target) => cursor.jump_if(slot!(a) == slot!(b), target),
            Op::JumpUnequal(a, b, target) => cursor.jump_if(slot!(a) != slot!(b), target),
            Op::JumpLess(a, b, target) => cursor.jump_if(slot!(a) < slot!(b), target),
            Op::JumpLessOrEqual(a, b, target) => cursor.jump_if(slot!(a) <= slot!(b), target),
            Op::AddJumpLess(fit, to, by, end, target) => {
                slot!(to) = fit.wrap(slot!(to).wrapping_add(slot!(by)));
                cursor.next();
                cursor.jump_if(slot!(to) < slot!(end), target);
            }
            Op::Add32JumpLess(to, by, end, target) => {
                slot!(to) = (slot!(to).wrapping_add(slot!(by)) as i32).into();
                cursor.next();
                cursor.jump_if(slot!(to) < slot!(end), target);
            }
            Op::Call(routine) => {
                if state.frames.len() >= limits::CALL_DEPTH
                    || state.saved.len() as u64 > limits::NAC_CELLS
                {
                    break;
                }
                let Routine { entry, saved, .. } = &code.routines[routine as usize];
                for slot in saved.clone() {
                    state.saved.push(slots[slot]);
                }
                state.frames.push(Frame {
                    routine,
                    resume: cursor.place() as u32,
                });
                cursor.jump(*entry);
            }
            Op::Return => {
                let frame = state.frames.pop().expect("even the root is called");
                let saved = code.routines[frame.routine as usize].saved.clone();
                for slot in saved.rev() {
                    slots[slot] = state.saved.pop().expect("the call has saved it");
                }
                cursor.jump(frame.resume);
            }
            Op::Count if machine.take_steps(1) => {}
            // With every operation named here, the jump table needs no test before it.
            Op::Div(..)
            | Op::Rem(..)
            | Op::Count
            | Op::Wide(_)
            | Op::OtherFloat(..)
            | Op::Round(..)
            | Op::LoadWide(..)
            | Op::StoreWide(..)
            | Op::Exit
            | Op::General(_) => break,
        }
    }
    cursor.place()
}
