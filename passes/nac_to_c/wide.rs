//! The C for integers of more than 64 bits. `match_widths` has left operands of one type.
//!
//! ```text
//! localvar u100 x;
//! x <= mul x, 3;     =>     x = irx_wrap128(irx_mul128(x, irx_from_signed128(3)), 100, 0);
//! ```

use compact_str::format_compact;

use super::statements::BodyWriter;
use super::values::wrapped;
use crate::base::relation::Relation;
use crate::c::ast::Expr;
use crate::nac::ast::*;
use crate::passes::toolkit::c_tree::emit::Emitter;
use crate::passes::toolkit::is_product_of_words;

/// The bits of the C type that holds a wide value.
pub fn size(ty: Type) -> u32 {
    64 * ty.words() as u32
}

fn call(routine: &str, ty: Type, arguments: impl Into<Vec<Expr>>) -> Expr {
    Expr::call(format!("irx_{routine}{}", size(ty)), arguments)
}

fn sign(ty: Type) -> Expr {
    Expr::int(ty.signed().into())
}

fn wrap(value: Expr, ty: Type) -> Expr {
    if ty.bits() == size(ty) {
        return value;
    }
    call("wrap", ty, [value, Expr::int(ty.bits().into()), sign(ty)])
}

/// A constant as the braces that initialize a variable.
pub fn initializer(operand: &Operand, ty: Type) -> Expr {
    let mut limbs: Vec<i64> = operand.value(ty).limbs(ty.words()).collect();
    while limbs.len() > 1 && limbs.last() == Some(&0) {
        limbs.pop();
    }
    let spelt = |limb: &i64| {
        if (0..10).contains(limb) {
            limb.to_string()
        } else {
            format!("{limb:#x}")
        }
    };
    let limbs: Vec<String> = limbs.iter().map(spelt).collect();
    Expr::Number(format_compact!("{{{{{}}}}}", limbs.join(", ")))
}

pub fn constant(operand: &Operand, ty: Type) -> Expr {
    let value = operand.value(ty).raw();
    if let Ok(word) = i64::try_from(&value) {
        call("from_signed", ty, [Expr::int(word)])
    } else if let Ok(word) = u64::try_from(&value) {
        call(
            "from_unsigned",
            ty,
            [Expr::Number(format_compact!("{word}u"))],
        )
    } else {
        Expr::Number(format_compact!(
            "(irx_int{}){}",
            size(ty),
            initializer(operand, ty)
        ))
    }
}

impl BodyWriter<'_> {
    pub(super) fn wide_result(&self, instr: &Instr) -> Expr {
        let ty = self.program.vars[instr.outs[0]].ty;
        let input = |place: usize| self.wide_input(instr, place, ty);
        let amount = || {
            self.assigned(&self.measured(self.tree(instr, 1)), "uint64_t")
                .0
        };
        let routine = instr.op.mnemonic();
        match instr.op {
            Op::Convert(Mov | Ldc) => input(0),
            Op::Arithmetic(Mul) if is_product_of_words(self.program, instr) => {
                self.product_of_words(instr, ty)
            }
            Op::Logic(And | Ior | Xor) => call(routine, ty, [input(0), input(1)]),
            Op::Arithmetic(Rem | Mod) => call(routine, ty, [input(0), input(1), sign(ty)]),
            Op::Shift(Shr) => call(routine, ty, [input(0), amount(), sign(ty)]),
            Op::Unary(Neg) | Op::Logic(Not) => wrap(call(routine, ty, [input(0)]), ty),
            Op::Arithmetic(Add | Sub | Mul) => wrap(call(routine, ty, [input(0), input(1)]), ty),
            Op::Arithmetic(Div) => wrap(call(routine, ty, [input(0), input(1), sign(ty)]), ty),
            Op::Shift(Shl) => wrap(call(routine, ty, [input(0), amount()]), ty),
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(_)
            | Op::DivRem
            | Op::Convert(Trunc | ToFixed(_) | ToInt(_) | Round(_) | Resize)
            | Op::Unary(Abs)
            | Op::Arithmetic(Min | Max)
            | Op::Bits(_)
            | Op::Set(_)
            | Op::Mux(_) => {
                unreachable!("`match_widths` leaves no wide `{routine}`")
            }
        }
    }

    fn product_of_words(&self, instr: &Instr, to: Type) -> Expr {
        let factors: Vec<Expr> = instr.inputs().map(|var| self.name(var)).collect();
        let product = call("product", to, factors);
        let [a, b] = [0, 1].map(|place| self.program.input_type(instr, place));
        if to.signed() && to.bits() >= a.signed_bits() + b.signed_bits() {
            product
        } else {
            wrap(product, to)
        }
    }

    pub(super) fn wide_test(&self, instr: &Instr, relation: Relation) -> Expr {
        let ty = self.program.input_type(instr, 0);
        let [a, b] = [0, 1].map(|place| self.wide_input(instr, place, ty));
        call("compare", ty, [a, b, sign(ty)]).binary(relation.symbol(), Expr::int(0))
    }

    /// An input in another type, where at least one of the two is wide.
    pub(super) fn wide_input(&self, instr: &Instr, place: usize, to: Type) -> Expr {
        let from = self.program.input_type(instr, place);
        let Operand::Var(var) = instr.ins[place] else {
            return super::values::constant(&instr.ins[place], to);
        };
        let limbs = |part: &'static str| Expr::Member(Box::new(self.name(var)), part);
        let value = if !to.is_wide() {
            return wrapped(limbs("limb[0]"), to);
        } else if !from.is_wide() {
            let routine = if from.signed() {
                "from_signed"
            } else {
                "from_unsigned"
            };
            call(routine, to, [self.name(var)])
        } else if from.words() == to.words() {
            self.name(var)
        } else {
            call(
                "resize",
                to,
                [limbs("limb"), Expr::int(from.words() as i64), sign(from)],
            )
        };
        if to.covers(from) {
            value
        } else {
            wrap(value, to)
        }
    }
}
