//! Decodes the instructions that are quickest as several simpler ones.

use num_bigint::BigInt;

use super::decode::{Decoder, UNPLACED};
use super::fast::Op as Fast;
use super::general::Storage;
use crate::base::relation::Relation;
use crate::nac::ast::{Instr, Op, Type};
use crate::nac::syntax::number::Value;

/// The same slots, read as an integer.
fn raw(place: Storage) -> Storage {
    Storage {
        ty: place.ty.raw(),
        ..place
    }
}

impl Decoder<'_> {
    /// Says whether the instruction was one of them.
    pub(super) fn expand(&mut self, instr: &Instr, to: Storage, ins: &[Storage]) -> bool {
        let constant = |place: usize| instr.ins.get(place)?.int();
        let a = ins[0];
        let field = |within: Type| {
            let (high, low) = (constant(1)?, constant(2)?);
            (0 <= low && low <= high && high < within.bits().into()).then_some((high, low))
        };
        match instr.op {
            Op::Mux(relation) => self.choose(relation, to, ins, [ins[2], ins[3]]),
            Op::Set(relation) if a.ty.is_float() => {
                let [one, zero] =
                    [1, 0].map(|value| self.constant(Value::from_bits(value, Type::U1), Type::U1));
                self.choose(relation, to, ins, [one, zero]);
            }
            Op::Nand => self.invert(Op::And, to, ins),
            Op::Nor => self.invert(Op::Ior, to, ins),
            Op::Xnor => self.invert(Op::Xor, to, ins),
            Op::Zxt | Op::Sxt => {
                let read = self.cast(raw(a), Type::int(instr.op == Op::Sxt, a.ty.bits()));
                self.compute(Op::Mov, raw(to), &[read], None);
            }
            Op::BitExt if let Some((high, low)) = field(a.ty) => {
                let bits = self.shifted(
                    Op::Shr,
                    raw(a),
                    low,
                    Type::int(false, (high - low + 1) as u32),
                );
                self.compute(Op::Mov, raw(to), &[bits], None);
            }
            Op::BitIns if let Some((high, low)) = field(to.ty) => {
                self.insert(raw(to), raw(a), high, low)
            }
            Op::Rotl if let Some(by) = constant(1) => self.rotate(raw(to), raw(a), by.into()),
            Op::Rotr if let Some(by) = constant(1) => self.rotate(raw(to), raw(a), -i128::from(by)),
            _ => return false,
        }
        true
    }

    fn choose(
        &mut self,
        relation: Relation,
        to: Storage,
        ins: &[Storage],
        [yes, no]: [Storage; 2],
    ) {
        let otherwise = self.labels.push(UNPLACED);
        let after = self.labels.push(UNPLACED);
        self.branch(relation, false, ins[0], ins[1], otherwise.raw());
        self.compute(Op::Mov, to, &[yes], None);
        self.emit(Fast::Jump(after.raw()));
        self.labels[otherwise] = self.here();
        self.compute(Op::Mov, to, &[no], None);
        self.labels[after] = self.here();
    }

    fn invert(&mut self, op: Op, to: Storage, ins: &[Storage]) {
        self.compute(op, to, ins, None);
        self.compute(Op::Not, to, &[to], None);
    }

    /// Flips just those bits of the field that differ.
    fn insert(&mut self, to: Storage, value: Storage, high: i64, low: i64) {
        let ty = Type::int(false, to.ty.bits());
        let mask = (BigInt::from(2) << high) - (BigInt::from(1) << low);
        let mask = self.constant(Value::Raw(mask), ty);
        let change = self.shifted(Op::Shl, value, low, ty);
        self.compute(Op::Xor, change, &[change, to], None);
        self.compute(Op::And, change, &[change, mask], None);
        self.compute(Op::Xor, to, &[to, change], None);
    }

    fn rotate(&mut self, to: Storage, value: Storage, left: i128) {
        let width = value.ty.bits();
        let unsigned = Type::int(false, width);
        let left = left.rem_euclid(width.into()) as i64;
        let bits = self.cast(value, unsigned);
        let high = self.shifted(Op::Shl, bits, left, unsigned);
        let low = self.shifted(Op::Shr, bits, i64::from(width) - left, unsigned);
        let turned = self.place(value.ty);
        self.compute(Op::Ior, turned, &[high, low], None);
        self.compute(Op::Mov, to, &[turned], None);
    }

    fn cast(&mut self, value: Storage, ty: Type) -> Storage {
        if value.ty == ty {
            return value;
        }
        let result = self.place(ty);
        self.compute(Op::Mov, result, &[value], None);
        result
    }

    fn shifted(&mut self, op: Op, value: Storage, by: i64, ty: Type) -> Storage {
        let result = self.place(ty);
        let amount = self.constant(Value::from_bits(by, Type::S64), Type::S64);
        self.compute(op, result, &[value, amount], Some(by));
        result
    }
}
