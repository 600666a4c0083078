//! Fields, rotations and extensions on one machine word.
//!
//! Each is stated directly, and not as the shifts and masks that `lower-fields` makes of it. With the
//! same recipe in both, a mistake would agree with itself.

#![warn(clippy::wildcard_enum_match_arm)]

use super::decode::Decoder;
use super::fast::{Fit, Op as Fast};
use super::general::{General, Storage};
use crate::nac::ast::*;

/// An operation of the [`Bits`] family whose positions are constants.
#[derive(Clone, Copy)]
pub enum OnWord {
    Nand,
    Nor,
    Xnor,
    /// Reads the source as this type.
    Extend(Fit),
    /// The source's type, its width, and the turn to the left.
    Rotate(Fit, u8, u8),
    /// The low position of the field, and how many bits of a word it leaves out.
    Extract(u8, u8),
    Insert(u8, u8),
    /// How many bits of a word the source leaves out.
    Popcount(u8),
}

impl OnWord {
    /// The result before it is wrapped. For `bitins`, `b` is the destination's old value.
    #[inline(always)]
    pub fn apply(self, a: i64, b: i64) -> i64 {
        let ones = |left_out: u8| (u64::MAX >> left_out) as i64;
        match self {
            Self::Nand => !(a & b),
            Self::Nor => !(a | b),
            Self::Xnor => !(a ^ b),
            Self::Extend(read_as) => read_as.wrap(a),
            Self::Rotate(source, width, left) => {
                // Of the bits written twice in a row, each run of `width` is one rotation.
                let bits = u128::from((a & ones(64 - width)) as u64);
                source.wrap(((bits << width | bits) >> (width - left)) as i64)
            }
            Self::Extract(low, left_out) => (a >> low) & ones(left_out),
            Self::Popcount(left_out) => (a & ones(left_out)).count_ones().into(),
            Self::Insert(low, left_out) => {
                (b & !(ones(left_out) << low)) | ((a & ones(left_out)) << low)
            }
        }
    }

    fn of(op: Bits, instr: &Instr, source: Type, to: Type) -> Option<Self> {
        let width = source.bits();
        let constant = |place: usize| instr.ins[place].int();
        let rotation = |left: i128| {
            Self::Rotate(
                Fit::to(source),
                width as u8,
                left.rem_euclid(width.into()) as u8,
            )
        };
        let field = |within: Type, make: fn(u8, u8) -> Self| {
            let (high, low) = (constant(1)?, constant(2)?);
            let is_inside = 0 <= low && low <= high && high < within.bits().into();
            is_inside.then(|| make(low as u8, (63 - high + low) as u8))
        };
        match op {
            Nand => Some(Self::Nand),
            Nor => Some(Self::Nor),
            Xnor => Some(Self::Xnor),
            Zxt => Some(Self::Extend(Fit::to(Type::int(false, width)))),
            Sxt => Some(Self::Extend(Fit::to(Type::int(true, width)))),
            Rotl => Some(rotation(constant(1)?.into())),
            Rotr => Some(rotation(-i128::from(constant(1)?))),
            BitExt => field(source, Self::Extract),
            BitIns => field(to, Self::Insert),
            Popcount => Some(Self::Popcount(64 - width as u8)),
        }
    }
}

impl Decoder<'_> {
    /// Wide operands and variable positions go by the exact rules.
    pub(super) fn bits(&mut self, op: Bits, instr: &Instr, to: Storage, ins: &[Storage]) {
        let mut ins = ins.to_vec();
        if op == BitIns {
            ins.push(to);
        }
        let are_words = ins.iter().chain([&to]).all(|operand| !operand.ty.is_wide());
        if are_words && let Some(on_word) = OnWord::of(op, instr, ins[0].ty, to.ty) {
            let last = ins[ins.len() - 1];
            self.emit(Fast::Bits(
                on_word,
                Fit::to(to.ty),
                to.slot,
                ins[0].slot,
                last.slot,
            ));
        } else {
            self.general(General::Compute(op.into(), to, ins));
        }
    }
}
