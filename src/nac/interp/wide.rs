//! Integer and fixed-point instructions that do not fit one machine word, without any allocation.
//!
//! A value of any width lies in a row of slots, as 64-bit limbs of two's complement. An instruction
//! is done in the fewest limbs that give its result rightly: in an `i128` if two are enough.

#![warn(clippy::wildcard_enum_match_arm)]

use std::cmp::Ordering;

use super::fast::{Fit, Slot};
use super::general::Storage;
use super::limbs;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::Stop;
use crate::nac::ast::*;

/// An input, and how far it moves up to meet the other's point.
#[derive(Clone, Copy)]
struct Input {
    slot: usize,
    limbs: usize,
    signed: bool,
    up: usize,
}

/// What is done to the operands once their points are aligned.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    Move,
    Unary(Unary),
    Arithmetic(Arithmetic),
    /// By a variable amount.
    Shift(Shift),
    Logic(Logic),
    Set(Relation),
}

pub struct Wide {
    work: Work,
    a: Input,
    /// For a shift by a variable, the amount.
    b: Input,
    to: Slot,
    to_limbs: usize,
    top: Fit,
    /// How far the exact result moves up to meet the destination's point.
    up: i64,
    /// The limbs that the work is done in, and whether their top bit is a sign.
    limbs: usize,
    signed: bool,
}

/// Room for two operands and a product.
#[derive(Default)]
pub struct Registers(Vec<u64>);

impl Input {
    fn new(place: Storage, up: u32) -> Self {
        Self {
            slot: place.slot as usize,
            limbs: place.ty.words(),
            signed: place.ty.signed(),
            up: up as usize,
        }
    }

    #[inline(always)]
    fn small(self, slots: &[i64]) -> i128 {
        let low = slots[self.slot];
        let high = match (self.limbs, self.signed) {
            (1, true) => low >> 63,
            (1, false) => 0,
            _ => slots[self.slot + 1],
        };
        let value = i128::from(high) << 64 | i128::from(low as u64);
        if self.up == 0 {
            value
        } else {
            value.unbounded_shl(self.up as u32)
        }
    }

    fn load(self, slots: &[i64], register: &mut [u64]) {
        let own = &slots[self.slot..][..self.limbs];
        let fill = if self.signed {
            own[own.len() - 1] >> 63
        } else {
            0
        };
        for (place, limb) in register.iter_mut().enumerate() {
            *limb = *own.get(place).unwrap_or(&fill) as u64;
        }
        limbs::shift_left(register, self.up);
    }
}

impl Wide {
    /// `amount` is the second input of a shift, if that is a constant.
    pub fn new(op: Op, to: Storage, ins: &[Storage], amount: Option<i64>) -> Option<Self> {
        let a = ins[0];
        let b = *ins.get(1).unwrap_or(&a);
        let is_shift = matches!(op, Op::Shift(_));
        if [to, a, b].iter().any(|place| place.ty.is_float()) || (is_shift && b.ty.is_wide()) {
            return None;
        }
        let [to_point, a_point, b_point] = [to, a, b].map(|place| place.ty.fraction());
        let common = a_point.max(b_point);
        let far = limits::FURTHEST_SHIFT as i64;
        let (work, moved) = match (op, amount) {
            (Op::Convert(Mov | Ldc | Trunc | ToFixed(_)), _) => (Work::Move, 0),
            (Op::Shift(Shl), Some(by)) => (Work::Move, by.clamp(-far, far)),
            (Op::Shift(Shr), Some(by)) => (Work::Move, -by.clamp(-far, far)),
            (Op::Shift(op), None) => (Work::Shift(op), 0),
            (Op::Unary(op), _) => (Work::Unary(op), 0),
            (Op::Arithmetic(op), _) => (Work::Arithmetic(op), 0),
            (Op::Logic(op), _) => (Work::Logic(op), 0),
            (Op::Set(relation), _) => (Work::Set(relation), 0),
            // The exact rules do all else.
            _ => return None,
        };
        // The points of the two operands once they are aligned, and that of the exact result.
        let (a_aligned, b_aligned, point) = match work {
            Work::Logic(_) => (a_point, b_point, to_point),
            Work::Move | Work::Unary(_) | Work::Shift(_) => (a_point, b_point, a_point),
            Work::Arithmetic(Add | Sub | Rem | Mod | Min | Max) => (common, common, common),
            Work::Arithmetic(Mul) => (a_point, b_point, a_point + b_point),
            Work::Arithmetic(Div) => (common + to_point, common, to_point),
            Work::Set(_) => (common, common, 0),
        };
        let may_turn_negative = matches!(
            work,
            Work::Arithmetic(Sub) | Work::Unary(Neg) | Work::Logic(Not)
        );
        let mut wide = Self {
            work,
            a: Input::new(a, a_aligned - a_point),
            b: Input::new(b, b_aligned - b_point),
            to: to.slot,
            to_limbs: to.ty.words(),
            top: Fit::to(to.ty),
            up: i64::from(to_point) - i64::from(point) + moved,
            limbs: 0,
            signed: a.ty.signed() || (b.ty.signed() && !is_shift) || may_turn_negative,
        };
        let size = |place: Storage, input: Input| place.ty.signed_bits() as usize - 1 + input.up;
        let sizes = [size(a, wide.a), if is_shift { 0 } else { size(b, wide.b) }];
        wide.limbs = wide.bits_needed(sizes, to.ty.bits() as usize).div_ceil(64);
        Some(wide)
    }

    /// `sizes` are the operands' bits without their signs.
    fn bits_needed(&self, [a, b]: [usize; 2], to_bits: usize) -> usize {
        let sign = usize::from(self.signed);
        let operands = a.max(b) + sign;
        // The bits of the exact result, and whether its low bits depend on the operands' high ones.
        let (exact, needs_all) = match self.work {
            Work::Arithmetic(Add | Sub) | Work::Unary(Neg) => (operands + 1, false),
            Work::Arithmetic(Div) | Work::Unary(Abs) => (operands + 1, true),
            Work::Arithmetic(Mul) => (a + b + 2 * sign, false),
            Work::Arithmetic(Rem | Mod | Min | Max) | Work::Set(_) | Work::Shift(Shr) => {
                (operands, true)
            }
            Work::Move | Work::Logic(_) | Work::Shift(Shl) => (operands, false),
        };
        let kept = exact.min(to_bits + (-self.up).max(0) as usize).max(to_bits);
        if needs_all { kept.max(operands) } else { kept }
    }

    #[inline(never)]
    pub fn run(&self, slots: &mut [i64], registers: &mut Registers) -> Result<(), Stop> {
        let far = limits::FURTHEST_SHIFT as u64;
        let mut up = self.up;
        if let Work::Shift(op) = self.work {
            let by = (slots[self.b.slot] as u64).min(far) as i64;
            up += match op {
                Shl => by,
                Shr => -by,
            };
        }
        let to = self.to as usize;
        if self.limbs <= 2 {
            let result = self.small(self.a.small(slots), self.b.small(slots))?;
            let result = match up {
                0 => result,
                1.. => result.unbounded_shl(up as u32),
                _ if self.signed => result.unbounded_shr(-up as u32),
                _ => (result as u128).unbounded_shr(-up as u32) as i128,
            };
            slots[to] = result as i64;
            if self.to_limbs == 2 {
                slots[to + 1] = (result >> 64) as i64;
            }
        } else {
            let result = self.large(slots, registers)?;
            limbs::shift_left(result, up.max(0) as usize);
            limbs::shift_right(result, (-up).max(0) as usize, self.signed);
            for (slot, &limb) in slots[to..][..self.to_limbs].iter_mut().zip(&*result) {
                *slot = limb as i64;
            }
        }
        let top = &mut slots[to + self.to_limbs - 1];
        *top = self.top.wrap(*top);
        Ok(())
    }

    #[inline(always)]
    fn small(&self, a: i128, b: i128) -> Result<i128, Stop> {
        let order = || {
            if self.signed {
                a.cmp(&b)
            } else {
                (a as u128).cmp(&(b as u128))
            }
        };
        Ok(match self.work {
            Work::Move | Work::Shift(_) => a,
            Work::Unary(Neg) => a.wrapping_neg(),
            Work::Unary(Abs) if self.signed => a.wrapping_abs(),
            Work::Unary(Abs) => a,
            Work::Logic(Not) => !a,
            Work::Logic(And) => a & b,
            Work::Logic(Ior) => a | b,
            Work::Logic(Xor) => a ^ b,
            Work::Set(relation) => relation.accepts_partial(Some(order())).into(),
            Work::Arithmetic(op) => match op {
                Add => a.wrapping_add(b),
                Sub => a.wrapping_sub(b),
                Mul => a.wrapping_mul(b),
                Min | Max if takes_second(op, order()) => b,
                Min | Max => a,
                Div | Rem | Mod if b == 0 => return Err(Stop::division_by_zero()),
                Div if self.signed => a.wrapping_div(b),
                Div => (a as u128 / b as u128) as i128,
                Rem | Mod if !self.signed => (a as u128 % b as u128) as i128,
                Rem => a.wrapping_rem(b),
                Mod => match a.wrapping_rem(b) {
                    rest if rest != 0 && (rest < 0) != (b < 0) => rest + b,
                    rest => rest,
                },
            },
        })
    }

    /// Gives the register that holds the result.
    fn large<'r>(
        &self,
        slots: &[i64],
        registers: &'r mut Registers,
    ) -> Result<&'r mut [u64], Stop> {
        if registers.0.len() < 3 * self.limbs {
            registers.0.resize(3 * self.limbs, 0);
        }
        let (a, others) = registers.0[..3 * self.limbs].split_at_mut(self.limbs);
        let (b, spare) = others.split_at_mut(self.limbs);
        self.a.load(slots, a);
        if !matches!(self.work, Work::Move | Work::Shift(_)) {
            self.b.load(slots, b);
        }
        match self.work {
            Work::Move | Work::Shift(_) => {}
            Work::Unary(Neg) => limbs::negate(a),
            Work::Unary(Abs) => _ = limbs::take_sign(a, self.signed),
            Work::Logic(Not) => limbs::combine(a, b, |a, _| !a),
            Work::Logic(And) => limbs::combine(a, b, |a, b| a & b),
            Work::Logic(Ior) => limbs::combine(a, b, |a, b| a | b),
            Work::Logic(Xor) => limbs::combine(a, b, |a, b| a ^ b),
            Work::Set(relation) => {
                let holds = relation.accepts_partial(Some(limbs::compare(a, b, self.signed)));
                a.fill(0);
                a[0] = holds.into();
            }
            Work::Arithmetic(Add) => limbs::add(a, b),
            Work::Arithmetic(Sub) => limbs::subtract(a, b),
            Work::Arithmetic(Mul) => {
                limbs::multiply(spare, a, b);
                return Ok(spare);
            }
            Work::Arithmetic(op @ (Min | Max)) => {
                if takes_second(op, limbs::compare(a, b, self.signed)) {
                    return Ok(b);
                }
            }
            Work::Arithmetic(op @ (Div | Rem | Mod)) => return self.divide(op, a, b, spare),
        }
        Ok(a)
    }

    fn divide<'r>(
        &self,
        op: Arithmetic,
        a: &'r mut [u64],
        b: &'r mut [u64],
        divisor: &mut [u64],
    ) -> Result<&'r mut [u64], Stop> {
        if limbs::is_zero(b) {
            return Err(Stop::division_by_zero());
        }
        divisor.copy_from_slice(b);
        let signs_differ = limbs::divide(a, b, self.signed);
        if op == Mod && signs_differ && !limbs::is_zero(b) {
            limbs::add(b, divisor);
        }
        Ok(if op == Div { a } else { b })
    }
}

fn takes_second(op: Arithmetic, order: Ordering) -> bool {
    order.is_gt() == (op == Min)
}
