//! Chooses the processor's own operations for floats, where they give just what `eval` would.

use super::decode::Decoder;
use super::fast::{Fit, Op};
use super::general::{General, Storage};
use crate::base::relation::Relation;
use crate::nac::ast::{Op as Source, *};
use crate::nac::syntax::float::{self, ShortFormat};

/// A double holds every integer of this many bits, with the sign.
const EXACT_BITS: u32 = 54;

impl Decoder<'_> {
    /// Emits an instruction that has a float in it, if it has a fast form.
    pub(super) fn float(&mut self, op: Source, to: Storage, ins: &[Storage]) -> bool {
        use Source::*;
        let a = ins[0];
        let b = *ins.get(1).unwrap_or(&a);
        let short = ShortFormat::of(to.ty);
        if a.ty.is_float() && to.ty.is_int() && !to.ty.is_wide() && op == Convert(Mov) {
            self.emit(Op::Truncate(Fit::to(to.ty), to.slot, a.slot));
            self.general(General::Compute(op, to, ins.to_vec()));
            return true;
        }
        if to.ty != Type::DOUBLE && short.is_none() {
            return false;
        }
        let most_bits = if to.ty == Type::DOUBLE {
            64
        } else {
            EXACT_BITS
        };
        let other = |op: OtherFloat| Op::OtherFloat(op, to.slot, a.slot, b.slot);
        self.emit(match op {
            Convert(Mov) if a.ty.is_float() => Op::Copy(to.slot, a.slot),
            Convert(Mov) if a.ty.is_int() && a.ty.signed_bits() <= most_bits => {
                Op::ToFloat(to.slot, a.slot)
            }
            _ if a.ty != to.ty || b.ty != to.ty => return false,
            Arithmetic(Add) => Op::AddFloat(to.slot, a.slot, b.slot),
            Arithmetic(Sub) => Op::SubFloat(to.slot, a.slot, b.slot),
            Arithmetic(Mul) => Op::MulFloat(to.slot, a.slot, b.slot),
            Arithmetic(Div) => Op::DivFloat(to.slot, a.slot, b.slot),
            Unary(Neg) => other(OtherFloat::Neg),
            Unary(Abs) => other(OtherFloat::Abs),
            Arithmetic(Min) => other(OtherFloat::Min),
            Arithmetic(Max) => other(OtherFloat::Max),
            _ => return false,
        });
        match short {
            Some(_) if to.ty == Type::SINGLE => self.emit(Op::RoundSingle(to.slot)),
            Some(format) => self.emit(Op::Round(format, to.slot)),
            None => {}
        }
        true
    }

    /// Jumps to a label when the relation between two floats comes out as `when`.
    pub(super) fn float_branch(
        &mut self,
        relation: Relation,
        when: bool,
        a: Storage,
        b: Storage,
        label: u32,
    ) {
        let (a, b) = (a.slot, b.slot);
        self.emit(match relation {
            Relation::Eq => Op::JumpFloatEqual(when, a, b, label),
            Relation::Ne => Op::JumpFloatEqual(!when, a, b, label),
            Relation::Lt => Op::JumpFloatLess(when, a, b, label),
            Relation::Le => Op::JumpFloatLessOrEqual(when, a, b, label),
            Relation::Gt => Op::JumpFloatLess(when, b, a, label),
            Relation::Ge => Op::JumpFloatLessOrEqual(when, b, a, label),
        });
    }
}

/// The operations that are too rare for a place of their own in the interpreter's loop.
#[derive(Clone, Copy)]
pub enum OtherFloat {
    Neg,
    Abs,
    Min,
    Max,
}

impl OtherFloat {
    #[inline(never)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Neg => -a,
            Self::Abs => a.abs(),
            Self::Min => float::binary(Min, a, b, Type::DOUBLE),
            Self::Max => float::binary(Max, a, b, Type::DOUBLE),
        }
    }
}
