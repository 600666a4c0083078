//! Reads and prints NAC's values, in decimal or as raw bits in hexadecimal.

use super::super::Halt;
use super::super::context::Context;
use super::compute::Typed;
use super::floats;
use crate::nac::ast::Type;
use crate::nac::syntax::hex::Notation;
use crate::prove::output::Piece;
use crate::prove::term::Term;

pub fn read(ty: Type, notation: Notation, cx: &mut Context) -> Result<Term, Halt> {
    let item = cx.read(notation.want(ty))?;
    Ok(if ty.is_float() {
        floats::unknown("read", &[(item, ty)], ty, cx)
    } else if notation == Notation::Hex {
        cx.terms().wrap(ty.signed(), ty.bits(), item)
    } else {
        item
    })
}

pub fn piece(value: Typed, notation: Notation, cx: &mut Context) -> Result<Piece, Halt> {
    let (mut raw, ty) = value;
    if ty.is_float()
        && let Some(known) = floats::constants(&[value], cx)?
    {
        raw = known[0].0.low_bits().into();
    }
    Ok(match notation {
        Notation::Decimal if ty.is_float() => Piece::Opaque(raw, ty),
        Notation::Decimal => Piece::Number(raw, ty),
        Notation::Hex => {
            let stored = Type::int(false, ty.stored_bits());
            let bits = if ty.is_float() {
                floats::unknown("bits", &[(raw, ty)], stored, cx)
            } else {
                cx.terms().wrap(false, ty.bits(), raw)
            };
            // Only the number of digits shows.
            Piece::Opaque(bits, Type::int(false, stored.bits().next_multiple_of(4)))
        }
    })
}

/// Nothing is printed until all of it is known, since a float may split the path.
pub fn print_lines(values: &[Typed], notation: Notation, cx: &mut Context) -> Result<(), Halt> {
    let mut pieces = Vec::new();
    for &value in values {
        pieces.push(piece(value, notation, cx)?);
        pieces.extend(Piece::bytes(b"\n"));
    }
    cx.print(pieces)
}
