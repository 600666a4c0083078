//! TAC's operators and conditions. Each possible pair of types gets its own code, behind a test of
//! the tags if more than one pair is possible.

use smallvec::SmallVec;

use super::Lowering;
use super::kinds::{Kinds, pairs};
use super::slots::Tagged;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, LabelId, Op};
use crate::nac::ast::{Add, And, Div, Ior, Mul, Sub};
use crate::passes::toolkit::build::Builder;
use crate::tac::ast::{Operand, Operator, Place, Test, Type};

impl Lowering<'_> {
    /// Writes `arm` for each of the `cases` that the values' types may match, and with `None` for the rest.
    pub(super) fn dispatch<const N: usize>(
        &mut self,
        b: &mut Builder,
        values: [&Tagged; N],
        cases: &[[Type; N]],
        mut arm: impl FnMut(&mut Self, &mut Builder, Option<[Type; N]>),
    ) {
        let is_possible = |case: &[Type; N]| {
            values
                .iter()
                .zip(case)
                .all(|(value, &ty)| value.kinds.has(Kinds::of(ty)))
        };
        let possible: SmallVec<[[Type; N]; 5]> =
            cases.iter().copied().filter(is_possible).collect();
        let combinations: usize = values
            .iter()
            .map(|value| value.kinds.types().count())
            .product();
        // If the cases cover every combination, the last needs no test.
        let (tested, otherwise) = match possible.split_last() {
            Some((last, others)) if possible.len() == combinations => (others, Some(*last)),
            _ => (&possible[..], None),
        };
        if tested.is_empty() {
            return arm(self, b, otherwise);
        }
        let done = b.label();
        for &case in tested {
            let next = b.label();
            for (value, ty) in values.iter().zip(case) {
                if value.kinds.is_mixed() {
                    b.branch(next, value.tag.clone(), Relation::Ne, Kinds::of(ty).tag());
                }
            }
            arm(self, b, Some(case));
            b.jump(done);
            b.place(next);
        }
        arm(self, b, otherwise);
        b.place(done);
    }

    pub(super) fn binary(
        &mut self,
        b: &mut Builder,
        to: &Place,
        left: &Operand,
        operator: Operator,
        right: &Operand,
    ) {
        let x = self.operand(b, left);
        let y = self.operand(b, right);
        let op = match operator {
            Operator::Add => Op::Arithmetic(Add),
            Operator::Subtract => Op::Arithmetic(Sub),
            Operator::Multiply => Op::Arithmetic(Mul),
            Operator::Divide => Op::Arithmetic(Div),
            Operator::And => Op::Logic(And),
            Operator::Or => Op::Logic(Ior),
        };
        self.dispatch(b, [&x, &y], pairs(operator), |this, b, case| {
            let Some([ty, other]) = case else {
                return b.trap(TrapKind::BadValue);
            };
            let (x, y) = (x.part(ty), y.part(other));
            let result = match ty {
                Type::Pointer => this.move_pointer(b, op, x, y),
                Type::Text => {
                    let extends = matches!(to, Place::Name(to) if left.name() == Some(*to));
                    let routine = if extends {
                        "_text_append"
                    } else {
                        "_text_join"
                    };
                    this.library.call(b, routine, &[x, y])[0]
                }
                // Adding 0 only checks the type, and that has been done by now.
                Type::Int if op == Op::Arithmetic(Add) && y == 0.into() => {
                    return this.assign(b, to, &Tagged::of(ty, x));
                }
                _ => {
                    let result = this.receiver(b, Some(to), ty);
                    b.set(result, op, x, y);
                    result
                }
            };
            this.assign(b, to, &Tagged::of(ty, result));
        });
    }

    pub(super) fn branch(
        &mut self,
        b: &mut Builder,
        when: bool,
        [left, right]: [&Operand; 2],
        test: Test,
        target: LabelId,
    ) {
        let x = self.operand(b, left);
        let y = self.operand(b, right);
        self.dispatch(
            b,
            [&x, &y],
            &Type::ALL.map(|ty| [ty, ty]),
            |this, b, case| {
                // Between unlike types every condition is false.
                let Some([ty, _]) = case else {
                    if !when {
                        b.jump(target);
                    }
                    return;
                };
                let (x, y) = (x.part(ty), y.part(ty));
                let (x, relation, y) = match (test, ty) {
                    (Test::And | Test::Or, Type::Bool) => {
                        let op = if test == Test::And {
                            Op::Logic(And)
                        } else {
                            Op::Logic(Ior)
                        };
                        (
                            b.binary(nac::Type::U1, op, x, y).into(),
                            Relation::Ne,
                            0.into(),
                        )
                    }
                    (Test::Compare(relation), Type::Float) => {
                        // With a NaN, a relation and its opposite can both be false.
                        let x = b.cast(x, nac::Type::DOUBLE);
                        if when {
                            return b.branch(target, x, relation, y);
                        }
                        let next = b.label();
                        b.emit(
                            Op::Branch(relation, next, Some(target)),
                            &[],
                            &[x.into(), y],
                        );
                        return b.place(next);
                    }
                    (Test::Compare(relation), Type::Text)
                        if relation.is_equality() && this.has_heap =>
                    {
                        (
                            this.library.call(b, "_text_equal", &[x, y])[0].into(),
                            relation,
                            1.into(),
                        )
                    }
                    (Test::Compare(relation), _) if relation.is_equality() || ty == Type::Int => {
                        (x, relation, y)
                    }
                    _ => return b.trap(TrapKind::BadValue),
                };
                b.branch(target, x, relation.or_negated(when), y);
            },
        );
    }
}
