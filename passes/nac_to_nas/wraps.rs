//! Keeps the low bits of a value, with nothing but NAS's arithmetic.

use super::Selector;
use crate::base::relation::Relation;
use crate::nac::ast::Type;
use crate::nas::ast::*;
use crate::passes::toolkit::Placement;
use crate::source::Span;

/// The largest power of two that a factor is, so that it fits a literal.
const LONGEST_STEP: u32 = 30;

impl Selector<'_> {
    /// Wraps the top of the stack to a narrow type.
    pub(super) fn wrap(&mut self, ty: Type) {
        if ty.bits() == 64 {
            return;
        }
        if self.placement == Placement::InRoutines {
            let routine = self.wrap_routine(ty);
            self.call_label(routine, 1);
        } else {
            self.starts_line = true;
            self.keep_low_bits(ty, Place::Cell(Register::Sb, self.extra));
        }
    }

    /// The label of the routine for a type. Its code is written at the end.
    fn wrap_routine(&mut self, ty: Type) -> LabelId {
        if let Some(&(_, label)) = self.wraps.iter().find(|(known, _)| *known == ty) {
            return label;
        }
        let label = LabelId::new(self.targets.len());
        self.targets.push(0);
        self.wraps.push((ty, label));
        label
    }

    pub(super) fn write_wrap_routines(&mut self) {
        let offset = self.out.dialect.first_param(1);
        let argument = Place::Cell(Register::Fp, offset);
        for (ty, label) in std::mem::take(&mut self.wraps) {
            let sign = if ty.signed() {
                "a signed"
            } else {
                "an unsigned"
            };
            self.targets[label.index()] = self.out.code.len();
            self.out.headings.push(Heading {
                at: self.out.code.len(),
                name: format!("_wrap_{ty}"),
                job: Some(format!(
                    "Keeps the low {} bits, as {sign} number.",
                    ty.bits()
                )),
                variables: vec![Variable {
                    base: Register::Fp,
                    offset,
                    name: "value".into(),
                    length: None,
                }],
            });
            if self.out.dialect == Dialect::Nas2 {
                self.line(Span::RUNTIME);
                self.emit(Op::Var {
                    params: 1,
                    locals: 0,
                });
            }
            self.line(Span::RUNTIME);
            self.emit(Op::Push(argument));
            self.keep_low_bits(ty, argument);
            self.emit(Op::Return);
        }
    }

    /// `spare` is a cell that may be overwritten.
    fn keep_low_bits(&mut self, ty: Type, spare: Place) {
        match (ty.signed(), ty.bits()) {
            // Multiplying pushes the unwanted bits out of the cell, and dividing brings the sign back.
            (true, bits) => {
                let shift = 64 - bits;
                let steps = shift.div_ceil(LONGEST_STEP);
                let factor = |step: u32| 1 << ((shift + step) / steps);
                for step in 0..steps {
                    self.apply(Operator::Mul, factor(step));
                }
                for step in (0..steps).rev() {
                    self.apply(Operator::Div, factor(step));
                }
            }
            // 2^63 is no modulus, so it is added to a negative value instead.
            (false, 63) => {
                self.emit(Op::Pop(spare));
                self.emit(Op::Push(spare));
                self.emit(Op::Push(spare));
                self.apply(Operator::Compare(Relation::Lt), 0);
                self.apply(Operator::Mul, i64::MIN);
                self.emit(Op::Binary(Operator::Add));
            }
            (false, bits) => self.modulo(1 << bits),
        }
    }

    /// NAS's `mod` keeps the dividend's sign, so it takes two to get a result from 0 up.
    pub(super) fn modulo(&mut self, modulus: i64) {
        self.apply(Operator::Mod, modulus);
        self.apply(Operator::Add, modulus);
        self.apply(Operator::Mod, modulus);
    }
}
