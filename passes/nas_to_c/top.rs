//! Works out where `pop sp` moves the top of the stack, if the instructions before it compute a constant.
//!
//! Compilers spell that in many ways: `push sp; push 2; add`, `push 1; push sp; add`, `push fp; push 3; add`.

use crate::nas::ast::{Instr, Op, Operator, Place, Register};

/// No compiler needs more instructions for it.
const LONGEST: usize = 16;

pub struct Move {
    /// The instructions that compute the new `sp`.
    pub length: usize,
    /// Its distance from `fp`.
    pub depth: i64,
}

/// `number + frames * fp`
#[derive(Clone, Copy)]
struct Affine {
    number: i64,
    frames: i64,
}

/// `before` is the block up to the `pop sp`, and `depth` gives `sp - fp` at a place in it.
///
/// At the top level, `fp` is 0.
pub fn find(before: &[Instr], depth: impl Fn(usize) -> i64, is_top_level: bool) -> Option<Move> {
    let start = start_of_value(before)?;
    let frames = i64::from(!is_top_level);
    let mut stack: Vec<Affine> = Vec::new();
    for (at, instr) in before.iter().enumerate().skip(start) {
        let value = match instr.op {
            Op::Push(Place::Register(Register::Sp)) => Affine {
                number: depth(at),
                frames,
            },
            Op::Push(Place::Register(Register::Fp)) => Affine { number: 0, frames },
            Op::Push(Place::Register(Register::Sb)) => Affine {
                number: 0,
                frames: 0,
            },
            Op::Negate => apply(
                Operator::Sub,
                Affine {
                    number: 0,
                    frames: 0,
                },
                stack.pop()?,
            )?,
            Op::Binary(operator) => {
                let right = stack.pop()?;
                apply(operator, stack.pop()?, right)?
            }
            op => Affine {
                number: op.literal()?,
                frames: 0,
            },
        };
        stack.push(value);
    }
    let result = stack.pop()?;
    (result.frames == frames).then_some(Move {
        length: before.len() - start,
        depth: result.number,
    })
}

/// Where the instructions start that leave the last value.
fn start_of_value(code: &[Instr]) -> Option<usize> {
    let mut wanted = 1;
    for (at, instr) in code.iter().enumerate().rev().take(LONGEST) {
        let (popped, pushed) = instr.op.stack_effect()?;
        wanted += popped - pushed;
        if wanted == 0 {
            return Some(at);
        }
    }
    None
}

fn apply(operator: Operator, a: Affine, b: Affine) -> Option<Affine> {
    let frames = match operator {
        Operator::Add | Operator::Sub => operator.apply(a.frames, b.frames)?,
        _ if a.frames == 0 && b.frames == 0 => 0,
        _ => return None,
    };
    Some(Affine {
        number: operator.apply(a.number, b.number)?,
        frames,
    })
}
