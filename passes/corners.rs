//! The corners of a NAC program, and a copy of it that shows when a run reaches one.
//!
//! A corner is a condition on the operands of one instruction: a comparison comes out in some way, a sum
//! wraps, a rounding meets a tie. The copy tests for it just before the instruction.

use std::sync::Arc;

use num_bigint::BigInt;

use super::Builder;
use crate::TrapKind;
use crate::base::range::{Range, power_of_two};
use crate::base::relation::Relation::{self, Eq, Ge, Gt, Le, Lt, Ne};
use crate::nac::ast::*;
use crate::nac::syntax::number::Decimal;
use crate::source::Span;

/// What a line of output starts with if it is the number of a corner.
pub const MARK: char = '#';

#[derive(Clone)]
pub struct Corner {
    pub span: Span,
    /// What happens there, such as "`add` wraps at its top".
    pub what: String,
}

/// What the copy does at a corner.
#[derive(Clone, Copy)]
pub enum Reaction<'r> {
    /// It prints its number, the first time.
    Print,
    /// It traps at these.
    Trap(&'r [usize]),
}

type Test = (VarId, Relation, Operand);

struct Marker<'m> {
    reaction: Reaction<'m>,
    corners: Vec<Corner>,
    mnemonic: &'static str,
}

/// `program` has been expanded and typed. The corners have the same numbers in every copy.
pub fn marked(program: &Program, reaction: Reaction) -> (Program, Vec<Corner>) {
    let mut copy = program.clone();
    let mut marker = Marker {
        reaction,
        corners: Vec::new(),
        mnemonic: "",
    };
    let is_reached = program.call_graph().reachable(program.root);
    for id in program.proc_ids().filter(|&id| is_reached[id]) {
        let mark = |b: &mut Builder, instr: Instr| {
            marker.instr(b, &instr);
            b.keep(instr);
        };
        Builder::new(&mut copy, id).rewrite(mark).finish();
    }
    (copy, marker.corners)
}

/// An input as a variable, so that a constant keeps the type that it has there.
fn input(b: &mut Builder, instr: &Instr, place: usize) -> VarId {
    let ty = b.program.input_type(instr, place);
    b.cast(instr.ins[place].clone(), ty)
}

/// The raw values that an input can have, with this many bits behind the point.
fn raw_range(b: &Builder, instr: &Instr, place: usize, fraction: u32) -> Range {
    let ty = b.program.input_type(instr, place);
    match &instr.ins[place] {
        Operand::Var(_) => range_of(ty, fraction),
        constant => Range::point(constant.value(ty).raw() << (fraction - ty.fraction())),
    }
}

fn range_of(ty: Type, fraction: u32) -> Range {
    let (low, high) = ty.limits();
    Range::new(
        low << (fraction - ty.fraction()),
        high << (fraction - ty.fraction()),
    )
}

fn holding(range: &Range, fraction: u32) -> Type {
    match (range.width().max(fraction + 1), fraction) {
        (bits, 0) => Type::int(true, bits),
        (bits, _) => Type::Fixed {
            signed: true,
            bits: bits as u16,
            fraction: fraction as u16,
        },
    }
}

/// Compares a variable with a raw value of its own type.
fn test(b: &Builder, var: VarId, relation: Relation, raw: BigInt) -> Test {
    let constant = match b.ty(var).fraction() {
        0 => raw.into(),
        fraction => Operand::Decimal(Arc::new(Decimal::exact(&raw, fraction))),
    };
    (var, relation, constant)
}

impl Marker<'_> {
    fn instr(&mut self, b: &mut Builder, instr: &Instr) {
        if instr.inputs().next().is_none() || matches!(instr.op, Op::Call(_)) {
            return;
        }
        self.mnemonic = instr.op.mnemonic();
        let has_float = b.program.types(instr).any(Type::is_float);
        match instr.op {
            Op::Branch(relation, ..) | Op::Set(relation) | Op::Mux(relation) => {
                self.comparison(b, instr, relation)
            }
            Op::Arithmetic(Min | Max) => self.comparison(b, instr, Lt),
            _ if has_float => {}
            Op::Arithmetic(Add | Sub | Mul) | Op::Unary(Neg | Abs) => self.wraps(b, instr),
            Op::Arithmetic(Div | Rem | Mod) | Op::DivRem => self.division(b, instr),
            Op::Convert(Round(_) | ToInt(_)) => self.rounding(b, instr, 0),
            Op::Convert(Resize) => {
                let [high, low] = [1, 2].map(|place| {
                    instr.ins[place]
                        .int()
                        .expect("its bounds are small constants")
                });
                self.rounding(b, instr, low);
                self.saturation(b, instr, high, low);
            }
            Op::Load | Op::Store => self.index(b, instr),
            _ => {}
        }
    }

    fn corner(&mut self, b: &mut Builder, tests: &[Test], what: &str) {
        let number = self.corners.len();
        self.corners.push(Corner {
            span: b.span,
            what: format!("`{}` {what}", self.mnemonic),
        });
        if matches!(self.reaction, Reaction::Trap(wanted) if !wanted.contains(&number)) {
            return;
        }
        let after = b.label();
        for (var, relation, other) in tests {
            let next = b.label();
            b.emit(
                Op::Branch(*relation, next, Some(after)),
                &[],
                &[(*var).into(), other.clone()],
            );
            b.place(next);
        }
        if let Reaction::Print = self.reaction {
            let is_seen = b
                .program
                .add_global("is_seen", Type::U1, Shape::Scalar, b.span);
            b.branch(after, is_seen, Ne, 0);
            b.mov(is_seen, 1);
            b.emit(Println, &[], &[format!("{MARK}{number}").as_str().into()]);
        } else {
            b.trap(TrapKind::BadValue);
        }
        b.place(after);
    }

    fn comparison(&mut self, b: &mut Builder, instr: &Instr, relation: Relation) {
        let [x, y] = [0, 1].map(|place| input(b, instr, place));
        let outcomes: &[(Relation, &str)] = if relation.is_equality() {
            &[(Eq, "meets equal operands"), (Ne, "meets unequal operands")]
        } else {
            &[
                (Lt, "meets a smaller first operand"),
                (Eq, "meets equal operands"),
                (Gt, "meets a larger first operand"),
            ]
        };
        for &(outcome, what) in outcomes {
            self.corner(b, &[(x, outcome, y.into())], what);
        }
    }

    fn wraps(&mut self, b: &mut Builder, instr: &Instr) {
        let to = b.ty(instr.outs[0]);
        let fractions =
            (0..instr.ins.len()).map(|place| b.program.input_type(instr, place).fraction());
        let fraction = fractions.sum::<u32>().max(to.fraction());
        let x = raw_range(b, instr, 0, fraction);
        let exact = match instr.op {
            Op::Arithmetic(Add) => x.plus(&raw_range(b, instr, 1, fraction)),
            Op::Arithmetic(Sub) => x.plus(&raw_range(b, instr, 1, fraction).negated()),
            Op::Arithmetic(_) => {
                let product = x.times(&raw_range(b, instr, 1, fraction));
                Range::new(product.low >> fraction, product.high >> fraction)
            }
            Op::Unary(Abs) => Range::new(0, x.largest_size()),
            _ => x.negated(),
        };
        if instr.op == Op::Unary(Abs) && !x.is_natural() {
            let x = input(b, instr, 0);
            self.corner(b, &[(x, Lt, 0.into())], "meets a negative number");
        }
        let fits = range_of(to, fraction);
        let beyond = &fits.high + power_of_two(fraction - to.fraction());
        if fits.low <= exact.low && exact.high < beyond {
            return;
        }
        let result = b.temp(holding(&exact.hull(&fits), fraction));
        b.keep(Instr {
            outs: [result][..].into(),
            ..instr.clone()
        });
        if exact.high >= beyond {
            self.corner(b, &[test(b, result, Ge, beyond)], "wraps at its top");
        }
        if exact.low < fits.low {
            self.corner(b, &[test(b, result, Lt, fits.low)], "wraps at its bottom");
        }
    }

    fn division(&mut self, b: &mut Builder, instr: &Instr) {
        for (place, what) in [
            (0, "meets a negative dividend"),
            (1, "meets a negative divisor"),
        ] {
            if let Operand::Var(var) = instr.ins[place]
                && b.ty(var).signed()
            {
                self.corner(b, &[(var, Lt, 0.into())], what);
            }
        }
        if let Operand::Var(divisor) = instr.ins[1] {
            self.corner(b, &[(divisor, Eq, 0.into())], "divides by zero");
        }
    }

    /// Of a rounding to the bit `low`.
    fn rounding(&mut self, b: &mut Builder, instr: &Instr, low: i64) {
        let x = input(b, instr, 0);
        let ty = b.ty(x);
        let dropped = i64::from(ty.fraction()) + low;
        if dropped < 1 || dropped >= ty.bits().into() {
            return;
        }
        // Bit operations work on the raw value.
        let half = power_of_two(dropped as u32 - 1);
        let rest = b.binary(Type::int(false, dropped as u32), And, x, x);
        let with_parity = b.binary(Type::int(false, dropped as u32 + 1), And, x, x);
        for (sign, side) in [(Gt, "positive"), (Lt, "negative")] {
            if sign == Lt && !ty.signed() {
                continue;
            }
            let is_on_side = (x, sign, 0.into());
            let mut cases = vec![
                (
                    test(b, with_parity, Eq, half.clone()),
                    "halfway above an even step",
                ),
                (
                    test(b, with_parity, Eq, 3 * &half),
                    "halfway above an odd step",
                ),
            ];
            if dropped > 1 {
                cases.push((
                    test(b, rest, Gt, half.clone()),
                    "more than halfway between two steps",
                ));
                cases.push((
                    test(b, rest, Lt, half.clone()),
                    "less than halfway between two steps",
                ));
            }
            for (case, what) in cases {
                self.corner(
                    b,
                    &[is_on_side.clone(), case, (rest, Ne, 0.into())],
                    &format!("rounds a {side} number {what}"),
                );
            }
        }
    }

    fn saturation(&mut self, b: &mut Builder, instr: &Instr, high: i64, low: i64) {
        let x = input(b, instr, 0);
        let ty = b.ty(x);
        let all = range_of(ty, ty.fraction());
        // A number of steps of the result, as a raw value of the source. Both count in halves.
        let raw = |halves: BigInt| match i64::from(ty.fraction()) + low - 1 {
            up @ 0.. => halves << up,
            down => halves >> -down,
        };
        let Range {
            low: least,
            high: most,
        } = Range::of_bits(ty.signed(), (high - low + 1) as u32);
        let (top, bottom) = (raw(2 * &most + 2), raw(2 * &least));
        let mut cases = vec![
            (
                Range::new(top.clone(), all.high.clone()),
                "saturates at its top",
            ),
            (
                Range::new(all.low.clone(), raw(2 * &least - 1) - 1),
                "saturates at its bottom",
            ),
        ];
        if i64::from(ty.fraction()) + low > 0 {
            cases.push((
                Range::new(raw(2 * &most + 1), top - 1),
                "rounds up past its top",
            ));
            cases.push((
                Range::new(raw(2 * &least - 1), bottom - 1),
                "rounds up to its bottom",
            ));
        }
        for (range, what) in cases {
            if let Some(range) = range.intersect(&all) {
                self.corner(
                    b,
                    &[test(b, x, Ge, range.low), test(b, x, Le, range.high)],
                    what,
                );
            }
        }
    }

    fn index(&mut self, b: &mut Builder, instr: &Instr) {
        let array = &b.program.vars[instr.array().expect("it is a load or a store")];
        let (Operand::Var(index), Shape::Array(length)) = (&instr.ins[1], array.shape) else {
            return;
        };
        let last = i64::from(length) - 1;
        for (relation, place, what) in [
            (Eq, 0, "uses the first element"),
            (Eq, last, "uses the last element"),
            (Gt, last, "goes past the last element"),
        ] {
            if b.ty(*index).fits(place + i64::from(relation == Gt)) {
                self.corner(b, &[(*index, relation, place.into())], what);
            }
        }
    }
}
