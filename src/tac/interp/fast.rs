//! The interpreter's loop for integers. It stops at anything else, before changing anything.

use super::execute::{Frame, NO_SLOT, Op, Stacks};
use super::slots::{is_integer, word};
use crate::base::limits;
use crate::machine::{Cursor, Machine};

/// Runs until an op needs more than integers, or fails; returns the place after that op.
#[inline(never)]
#[expect(
    clippy::too_many_lines,
    reason = "a dispatch loop is one `match`, with an arm for each op"
)]
pub fn run(ops: &[Op], words: &mut [u64], stacks: &mut Stacks, machine: &mut Machine) -> usize {
    let Stacks { params, frames, .. } = stacks;
    let mut cursor = Cursor::new(ops, stacks.next);
    /// The integers in some slots, all found to be integers by one test.
    macro_rules! ints {
        ($($slot:expr),+) => {{
            let found = [$(words[$slot as usize]),+];
            if !is_integer(found[0] | found[found.len() - 1]) {
                break;
            }
            found.map(|word| word as i32)
        }};
    }
    macro_rules! compute {
        ($to:expr, $a:expr, $b:expr, $operation:ident) => {{
            let [a, b] = ints!($a, $b);
            words[$to as usize] = word(a.$operation(b));
        }};
    }
    macro_rules! call {
        ($to:expr, $target:expr, $count:expr) => {{
            if frames.len() >= limits::CALL_DEPTH {
                break;
            }
            frames.push(Frame {
                resume: cursor.place() as u32,
                to: $to,
                count: $count,
            });
            cursor.jump($target);
        }};
    }
    macro_rules! leave {
        ($a:expr) => {{
            let Some(&Frame { resume, to, count }) = frames.last() else {
                break;
            };
            // Anything but integers among the parameters must be freed by the full rules.
            if params.len() < params.others.len() + count as usize {
                break;
            }
            match (to, $a) {
                (NO_SLOT, NO_SLOT) => {}
                (NO_SLOT, _) | (_, NO_SLOT) => break,
                _ => words[to as usize] = word(ints!($a)[0]),
            }
            params.words.truncate(params.len() - count as usize);
            frames.pop();
            cursor.jump(resume);
        }};
    }
    while let Some(op) = cursor.next() {
        match *op {
            Op::Copy(to, a) => words[to as usize] = word(ints!(a)[0]),
            Op::Add(to, a, b) => compute!(to, a, b, wrapping_add),
            Op::Subtract(to, a, b) => compute!(to, a, b, wrapping_sub),
            Op::Multiply(to, a, b) => compute!(to, a, b, wrapping_mul),
            Op::Divide(to, a, b) if words[b as usize] != 0 => compute!(to, a, b, wrapping_div),
            Op::Halve(to, a, _, times) => {
                // A shift rounds down, so a negative value is first moved toward zero.
                let [value] = ints!(a);
                words[to as usize] = word((value + ((value >> 31) & ((1 << times) - 1))) >> times);
            }
            // The word of a negative index, or of anything but an integer, is past every length.
            Op::Load(to, array, index) if words[index as usize] < array.length.into() => {
                words[to as usize] = word(ints!(array.first + words[index as usize] as u32)[0]);
            }
            Op::Store(a, array, index) if words[index as usize] < array.length.into() => {
                let to = array.first + words[index as usize] as u32;
                words[to as usize] = word(ints!(a)[0]);
            }
            Op::Goto(target) => cursor.jump(target),
            Op::Branch {
                a,
                b,
                integers: Some(relation),
                target,
            } => {
                let [a, b] = ints!(a, b);
                cursor.jump_if(relation.holds(a, b), target);
            }
            // A push is usually followed by a call, and a restore by a return. Looking for those
            // here saves the dispatches that the processor is worst at predicting.
            Op::Param(a) if params.len() < limits::CELLS => {
                params.words.push(word(ints!(a)[0]));
                if let Some(&Op::Call { to, target, count }) = cursor.peek() {
                    cursor.next();
                    call!(to, target, count);
                }
            }
            Op::GetParam(to, place) => {
                match params.words.get(params.len().wrapping_sub(place as usize)) {
                    Some(&found) if is_integer(found) => words[to as usize] = found,
                    _ => break,
                }
                if let Some(&Op::Return(a)) = cursor.peek() {
                    cursor.next();
                    leave!(a);
                }
            }
            Op::Call { to, target, count } => call!(to, target, count),
            Op::Return(a) => leave!(a),
            Op::Count if machine.tick().is_ok() => {}
            Op::Divide(..)
            | Op::Logic(..)
            | Op::Not(..)
            | Op::Load(..)
            | Op::Store(..)
            | Op::Address(..)
            | Op::LoadTarget(..)
            | Op::StoreTarget(..)
            | Op::Branch { integers: None, .. }
            | Op::Param(_)
            | Op::Library(..)
            | Op::Count
            | Op::CheckOverflow(..)
            | Op::Report(..) => break,
        }
    }
    cursor.place()
}
