//! Takes a linked routine for the one instruction that it stands for, in whichever language it is called.

use super::Halt;
use super::context::Context;
use super::nac::{compute, console};
use crate::machine::Want;
use crate::nac::ast::{Intrinsic, Op, Type};
use crate::nac::syntax::hex::Notation;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term};

/// The raw result, or 0 if there is none.
pub fn perform(intrinsic: Intrinsic, arguments: &[Term], cx: &mut Context) -> Result<Term, Halt> {
    match (intrinsic, arguments) {
        (Intrinsic::Read(ty, notation), []) => console::read(ty, notation, cx),
        (Intrinsic::Getc, []) => cx.read(Want::Text),
        (Intrinsic::HasInput, []) => cx.has_more_input(),
        (Intrinsic::Print(ty, notation), &[value]) => {
            let value = (in_type(value, ty, cx)?, ty);
            let piece = console::piece(value, notation, cx)?;
            cx.print([piece])?;
            if notation == Notation::Hex {
                cx.end_line()?;
            }
            Ok(Term::ZERO)
        }
        (Intrinsic::Compute(op, ty), &[a, b]) => {
            let second_type = if let Op::Shift(_) = op { Type::U64 } else { ty };
            let a = (in_type(a, ty, cx)?, ty);
            let b = (in_type(b, second_type, cx)?, second_type);
            compute::compute(op, &[a, b], ty, cx)
        }
        _ => Err(Obstacle::Unsupported("a linked routine that has lost an argument").into()),
    }
}

/// Whole words are the same bits with or without a sign. Any other argument must fit its type already.
fn in_type(argument: Term, ty: Type, cx: &mut Context) -> Result<Term, Halt> {
    if ty.is_float() {
        return Ok(argument);
    }
    if !ty.bits().is_multiple_of(64) {
        let fits = cx.is_within(argument, &Range::of_bits(ty.signed(), ty.bits()))?;
        cx.rely_on(
            fits,
            Obstacle::Unsupported("a linked routine whose argument does not fit its type"),
        )?;
    }
    Ok(cx.terms().wrap(ty.signed(), ty.bits(), argument))
}
