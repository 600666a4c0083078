//! Chooses the fastest operation for an instruction: one on machine words, a wide one, or a general one.

use super::decode::Decoder;
use super::fast::{Fit, Op, Slot};
use super::general::{General, Storage};
use super::wide::Wide;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::nac::ast::{Op as Source, *};
use crate::nac::syntax::number::Value;

/// Whether a slot holds the low bits of the raw value, which is all that wrapping arithmetic needs.
fn is_word(place: &Storage) -> bool {
    !place.ty.is_float() && !place.ty.is_wide()
}

/// Whether a slot read as signed is the raw value itself, as comparing and dividing need.
fn is_exact(place: &Storage) -> bool {
    is_word(place) && place.ty.signed_bits() <= 64
}

fn comparable(a: Storage, b: Storage) -> bool {
    is_exact(&a) && is_exact(&b) && a.ty.fraction() == b.ty.fraction()
}

/// The fast form of an addition, a subtraction, a product or a division on words.
fn arithmetic(
    op: Arithmetic,
    to: Storage,
    a: Storage,
    b: Storage,
    second: Option<i64>,
) -> Option<Op> {
    let fit = Fit::to(to.ty);
    let [to_point, a_point, b_point] = [to, a, b].map(|place| i64::from(place.ty.fraction()));
    let are_aligned = a_point == to_point && b_point == to_point;
    let are_integers = are_aligned && to_point == 0;
    let is_s32 = to.ty.raw() == Type::S32;
    Some(match op {
        Add if are_aligned && is_s32 => Op::Add32(to.slot, a.slot, b.slot),
        Sub if are_aligned && is_s32 => Op::Sub32(to.slot, a.slot, b.slot),
        Mul if are_integers && is_s32 => Op::Mul32(to.slot, a.slot, b.slot),
        Add if are_aligned => Op::Add(fit, to.slot, a.slot, b.slot),
        Sub if are_aligned => Op::Sub(fit, to.slot, a.slot, b.slot),
        Mul => match a_point + b_point - to_point {
            0 => Op::Mul(fit, to.slot, a.slot, b.slot),
            down @ 1..127 if is_exact(&a) && is_exact(&b) => {
                Op::MulShift(fit, down as u8, to.slot, a.slot, b.slot)
            }
            _ => return None,
        },
        Div if are_integers && comparable(a, b) => {
            let needs_no_wrap = to.ty.covers(a.ty) && to.ty.covers(b.ty);
            match second {
                Some(by @ 1..) if needs_no_wrap && by.count_ones() == 1 => {
                    Op::Halve(to.slot, a.slot, by.trailing_zeros() as u8)
                }
                _ => Op::Div(fit, to.slot, a.slot, b.slot),
            }
        }
        Rem if are_aligned && comparable(a, b) => Op::Rem(fit, to.slot, a.slot, b.slot),
        _ => return None,
    })
}

impl Decoder<'_> {
    /// `second` is the slot value of the second input, if that is a constant.
    pub(super) fn compute(
        &mut self,
        op: Source,
        to: Storage,
        ins: &[Storage],
        second: Option<i64>,
    ) {
        if let Some(fast) = self.fast(op, to, ins, second) {
            self.emit(fast);
        } else if let Some(wide) = Wide::new(op, to, ins, second) {
            self.emit(Op::Wide(self.code.wides.len() as u32));
            self.code.wides.push(wide);
        } else if !self.float(op, to, ins) {
            self.general(General::Compute(op, to, ins.to_vec()));
        }
    }

    /// The last operation of a fast form, if the instruction has one. Any before it are emitted.
    fn fast(
        &mut self,
        op: Source,
        to: Storage,
        ins: &[Storage],
        second: Option<i64>,
    ) -> Option<Op> {
        use Source::*;
        let a = ins[0];
        let b = *ins.get(1).unwrap_or(&a);
        if matches!(op, Convert(Mov | Ldc)) && a.ty == to.ty && !to.ty.is_wide() {
            return Some(Op::Copy(to.slot, a.slot));
        }
        if !is_word(&to) || !ins.iter().all(is_word) {
            return None;
        }
        let fit = Fit::to(to.ty);
        // How far the first input's raw value moves up to meet the destination's point.
        let up = i64::from(to.ty.fraction()) - i64::from(a.ty.fraction());
        // A constant amount beyond any type's width is left to the general rule.
        let amount = second.filter(|by| (0..i64::from(limits::WIDTH)).contains(by));
        match op {
            Convert(Mov | Ldc | Trunc | ToFixed(_)) => self.shift(to, a, up),
            Shift(Shl) if second.is_some() => self.shift(to, a, up + amount?),
            Shift(Shr) if second.is_some() => self.shift(to, a, up - amount?),
            Shift(Shl) if up == 0 => Some(Op::Shl(fit, to.slot, a.slot, b.slot)),
            Shift(Shr) if up == 0 && is_exact(&a) => Some(Op::Shr(fit, to.slot, a.slot, b.slot)),

            Unary(Neg) if up == 0 => Some(Op::Sub(fit, to.slot, self.number(0), a.slot)),
            Logic(Not) => Some(Op::Sub(fit, to.slot, self.number(-1), a.slot)),
            Logic(And) => Some(self.logic(Op::And, to, a, b)),
            Logic(Ior) => Some(self.logic(Op::Ior, to, a, b)),
            Logic(Xor) => Some(self.logic(Op::Xor, to, a, b)),
            Set(relation) if comparable(a, b) && to.ty.is_int() && to.ty.fits(1) => {
                Some(Op::Set(relation, to.slot, a.slot, b.slot))
            }
            Arithmetic(op) => arithmetic(op, to, a, b, second),
            _ => None,
        }
    }

    fn number(&mut self, value: i64) -> Slot {
        self.constant(Value::Raw(value.into()), Type::S64).slot
    }

    fn logic(&mut self, op: fn(Slot, Slot, Slot) -> Op, to: Storage, a: Storage, b: Storage) -> Op {
        let result = op(to.slot, a.slot, b.slot);
        if to.ty.covers(a.ty) && to.ty.covers(b.ty) {
            result
        } else {
            self.then_wrap(result, to)
        }
    }

    /// Emits an operation that does not wrap, and gives the one that wraps its result.
    fn then_wrap(&mut self, op: Op, to: Storage) -> Op {
        self.emit(op);
        Op::ShlBy(Fit::to(to.ty), to.slot, to.slot, 0)
    }

    /// Stores a raw value times two to the power `up`.
    fn shift(&mut self, to: Storage, a: Storage, up: i64) -> Option<Op> {
        let fit = Fit::to(to.ty);
        Some(match up {
            0 if to.ty.covers(a.ty) => Op::Copy(to.slot, a.slot),
            0..64 => Op::ShlBy(fit, to.slot, a.slot, up as u8),
            -63..0 => {
                let by = -up as u8;
                let down = if a.ty.signed() {
                    Op::ShrBy(to.slot, a.slot, by)
                } else {
                    Op::UshrBy(to.slot, a.slot, by)
                };
                if to.ty.covers(a.ty) {
                    down
                } else {
                    self.then_wrap(down, to)
                }
            }
            _ => return None,
        })
    }

    /// Jumps to a label when the relation comes out as `when`.
    pub(super) fn branch(
        &mut self,
        relation: Relation,
        when: bool,
        a: Storage,
        b: Storage,
        label: u32,
    ) {
        if a.ty.is_float() {
            return self.float_branch(relation, when, a, b, label);
        }
        if !comparable(a, b) {
            let (holds, zero) = (self.place(Type::U1), self.place(Type::U1));
            self.compute(Source::Set(relation), holds, &[a, b], None);
            return self.branch(Relation::Ne, when, holds, zero, label);
        }
        self.emit(match relation.or_negated(when) {
            Relation::Eq => Op::JumpEqual(a.slot, b.slot, label),
            Relation::Ne => Op::JumpUnequal(a.slot, b.slot, label),
            Relation::Lt => Op::JumpLess(a.slot, b.slot, label),
            Relation::Le => Op::JumpLessOrEqual(a.slot, b.slot, label),
            Relation::Gt => Op::JumpLess(b.slot, a.slot, label),
            Relation::Ge => Op::JumpLessOrEqual(b.slot, a.slot, label),
        });
    }

    pub(super) fn load(&mut self, to: Storage, array: Storage, index: Storage) {
        if !is_exact(&index) {
            return self.general(General::Load { to, array, index });
        }
        let element = if to.ty == array.ty {
            to
        } else {
            self.place(array.ty)
        };
        self.emit(match array.ty.words() {
            1 => Op::Load(element.slot, array.slot, index.slot),
            words => Op::LoadWide(words as u16, element.slot, array.slot, index.slot),
        });
        if to.ty != array.ty {
            self.compute(Mov.into(), to, &[element], None);
        }
    }

    pub(super) fn store(&mut self, array: Storage, value: Storage, index: Storage) {
        if !is_exact(&index) || self.code.program.stream {
            return self.general(General::Store {
                array,
                value,
                index,
            });
        }
        let element = if value.ty == array.ty {
            value
        } else {
            self.place(array.ty)
        };
        if value.ty != array.ty {
            self.compute(Mov.into(), element, &[value], None);
        }
        self.emit(match array.ty.words() {
            1 => Op::Store(array.slot, element.slot, index.slot),
            words => Op::StoreWide(words as u16, array.slot, element.slot, index.slot),
        });
    }
}
