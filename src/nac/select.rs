//! Chooses a fast operation for an instruction whose numbers fit machine words, and a general one
//! for any other.

use super::ast::{Op as Source, Type};
use super::decode::Decoder;
use super::general::{General, Place};
use super::interp::{Fit, FloatOp, Op};
use super::number::Value;
use crate::relation::Relation;

/// Whether a slot holds the low bits of the raw value, which is all that wrapping arithmetic needs.
fn is_word(place: &Place) -> bool {
    !place.ty.is_float() && !place.ty.is_wide()
}

/// Whether a slot read as signed is the raw value itself, as comparing and dividing need.
fn is_exact(place: &Place) -> bool {
    is_word(place) && place.ty.signed_bits() <= 64
}

fn comparable(a: Place, b: Place) -> bool {
    is_exact(&a) && is_exact(&b) && a.ty.fraction() == b.ty.fraction()
}

impl Decoder<'_> {
    /// `second` is the slot value of the second input, if that is a constant.
    pub(super) fn compute(&mut self, op: Source, to: Place, ins: &[Place], second: Option<i64>) {
        match self.fast(op, to, ins, second) {
            Some(fast) => self.emit(fast),
            None => self.general(General::Compute(op, to, ins.to_vec())),
        }
    }

    fn fast(&mut self, op: Source, to: Place, ins: &[Place], second: Option<i64>) -> Option<Op> {
        use Source::*;
        let (a, b) = (ins[0], *ins.get(1).unwrap_or(&ins[0]));
        if matches!(op, Mov | Ldc) && a.ty == to.ty && !to.ty.is_wide() {
            return Some(Op::Copy(to.slot, a.slot));
        }
        if a.ty == to.ty && (to.ty == Type::DOUBLE || to.ty == Type::SINGLE) {
            return Some(Op::Float(
                FloatOp::of(op)?,
                to.ty == Type::SINGLE,
                to.slot,
                a.slot,
                b.slot,
            ));
        }
        if !is_word(&to) || !ins.iter().all(is_word) {
            return None;
        }
        let fit = Fit::to(to.ty);
        // How far the first input's raw value moves up to meet the destination's point.
        let up = i64::from(to.ty.fraction()) - i64::from(a.ty.fraction());
        let aligned = up == 0 && b.ty.fraction() == a.ty.fraction();
        let integers = aligned && to.ty.fraction() == 0;
        let unwrapped = to.ty.covers(a.ty) && to.ty.covers(b.ty);
        let is_s32 = to.ty.raw() == Type::S32;
        let mut number = |value: i64| self.constant(Value::Raw(value.into()), Type::S64).slot;
        Some(match (op, second) {
            (Mov | Ldc | Trunc | ToFixed(_), _) => return self.shift(to, a, up),
            (Shl, Some(by @ 0..4096)) => return self.shift(to, a, up + by),
            (Shr, Some(by @ 0..4096)) => return self.shift(to, a, up - by),
            (Zxt, _) if !a.ty.signed() => return self.shift(to, a, 0),
            (Sxt, _) if a.ty.signed() => return self.shift(to, a, 0),
            (Shl, None) if up == 0 => Op::Shl(fit, to.slot, a.slot, b.slot),
            (Shr, None) if up == 0 && is_exact(&a) => Op::Shr(fit, to.slot, a.slot, b.slot),
            (Add, _) if aligned && is_s32 => Op::Add32(to.slot, a.slot, b.slot),
            (Sub, _) if aligned && is_s32 => Op::Sub32(to.slot, a.slot, b.slot),
            (Mul, _) if integers && is_s32 => Op::Mul32(to.slot, a.slot, b.slot),
            (Add, _) if aligned => Op::Add(fit, to.slot, a.slot, b.slot),
            (Sub, _) if aligned => Op::Sub(fit, to.slot, a.slot, b.slot),
            (Neg, _) if aligned => Op::Sub(fit, to.slot, number(0), a.slot),
            (Not, _) => Op::Sub(fit, to.slot, number(-1), a.slot),
            (Mul, _) => match i64::from(b.ty.fraction()) - up {
                0 => Op::Mul(fit, to.slot, a.slot, b.slot),
                down @ 1..127 if is_exact(&a) && is_exact(&b) => {
                    Op::MulShift(fit, down as u8, to.slot, a.slot, b.slot)
                }
                _ => return None,
            },
            (Div, Some(by @ 1..))
                if integers && unwrapped && comparable(a, b) && by.count_ones() == 1 =>
            {
                Op::Halve(to.slot, a.slot, by.trailing_zeros() as u8)
            }
            (Div, _) if integers && comparable(a, b) => Op::Div(fit, to.slot, a.slot, b.slot),
            (Rem, _) if aligned && comparable(a, b) => Op::Rem(fit, to.slot, a.slot, b.slot),
            (Set(relation), _) if comparable(a, b) && to.ty.is_int() && to.ty.fits(1) => {
                Op::Set(relation, to.slot, a.slot, b.slot)
            }
            (And | Ior | Xor, _) => {
                let logic = if op == And {
                    Op::And
                } else if op == Ior {
                    Op::Ior
                } else {
                    Op::Xor
                };
                if unwrapped {
                    return Some(logic(to.slot, a.slot, b.slot));
                }
                self.emit(logic(to.slot, a.slot, b.slot));
                Op::ShlBy(fit, to.slot, to.slot, 0)
            }
            _ => return None,
        })
    }

    /// Stores a raw value times two to the power `up`.
    fn shift(&mut self, to: Place, a: Place, up: i64) -> Option<Op> {
        let fit = Fit::to(to.ty);
        Some(match up {
            0 if to.ty.covers(a.ty) => Op::Copy(to.slot, a.slot),
            0..64 => Op::ShlBy(fit, to.slot, a.slot, up as u8),
            -63..0 => {
                let down =
                    if a.ty.signed() { Op::ShrBy } else { Op::UshrBy }(to.slot, a.slot, -up as u8);
                if to.ty.covers(a.ty) {
                    return Some(down);
                }
                self.emit(down);
                Op::ShlBy(fit, to.slot, to.slot, 0)
            }
            _ => return None,
        })
    }

    /// Jumps to a label when the relation comes out as `when`.
    pub(super) fn branch(
        &mut self,
        relation: Relation,
        when: bool,
        a: Place,
        b: Place,
        label: u32,
    ) {
        if !comparable(a, b) {
            let (holds, zero) = (self.scratch(Type::U1), self.scratch(Type::U1));
            self.compute(Source::Set(relation), holds, &[a, b], None);
            return self.branch(Relation::Ne, when, holds, zero, label);
        }
        self.emit(match if when { relation } else { relation.negated() } {
            Relation::Eq => Op::JumpEqual(a.slot, b.slot, label),
            Relation::Ne => Op::JumpUnequal(a.slot, b.slot, label),
            Relation::Lt => Op::JumpLess(a.slot, b.slot, label),
            Relation::Le => Op::JumpLessOrEqual(a.slot, b.slot, label),
            Relation::Gt => Op::JumpLess(b.slot, a.slot, label),
            Relation::Ge => Op::JumpLessOrEqual(b.slot, a.slot, label),
        });
    }

    pub(super) fn load(&mut self, to: Place, array: Place, index: Place) {
        if array.ty.is_wide() || !is_exact(&index) {
            return self.general(General::Load { to, array, index });
        }
        let element = if to.ty == array.ty { to } else { self.scratch(array.ty) };
        self.emit(Op::Load(element.slot, array.slot, index.slot));
        if to.ty != array.ty {
            self.compute(Source::Mov, to, &[element], None);
        }
    }

    pub(super) fn store(&mut self, array: Place, value: Place, index: Place) {
        if array.ty.is_wide() || !is_exact(&index) || self.code.program.stream {
            return self.general(General::Store { array, value, index });
        }
        let element = if value.ty == array.ty { value } else { self.scratch(array.ty) };
        if value.ty != array.ty {
            self.compute(Source::Mov, element, &[value], None);
        }
        self.emit(Op::Store(array.slot, element.slot, index.slot));
    }
}
