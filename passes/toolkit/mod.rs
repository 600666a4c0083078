//! What passes are built with. Nothing in here is a pass, or knows of one.

pub mod adapter;
pub mod build;
pub mod c_tree;
pub mod link;
pub mod parallel;
pub mod prune;
pub mod ranges;
pub mod temporaries;

use crate::nac::ast::*;

/// Where the code goes for what a program does again and again, such as a wrap or a checked read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    InRoutines,
    InLine,
}

/// Whether an instruction needs its first two operands' values, not only their low bits.
pub fn needs_order(op: Op) -> bool {
    use Op::*;
    matches!(
        op,
        Arithmetic(Div | Rem | Mod | Min | Max) | DivRem | Set(_) | Mux(_) | Branch(..)
    )
}

/// Whether an instruction multiplies two variables that fit signed words, and one may be negative.
pub fn is_product_of_words(program: &Program, instr: &Instr) -> bool {
    let [Operand::Var(a), Operand::Var(b)] = instr.ins[..] else {
        return false;
    };
    let (a, b) = (program.vars[a].ty, program.vars[b].ty);
    instr.op == Mul.into()
        && a.signed_bits().max(b.signed_bits()) <= 64
        && (a.signed() || b.signed())
}
