//! The passes that narrow NAC, one concern at a time, to what NAS can do. Each leaves NAC that the
//! NAC interpreter can run, and relies on those before it in the table of passes.

pub mod check_bounds;
pub mod console;
pub mod fields;
pub mod fixed;
pub mod flatten_arrays;
pub mod floats;
pub mod logic;
pub mod match_types;
pub mod selects;
pub mod unsigned;
pub mod wide;
pub mod widen;

use crate::nac::ast::*;

/// An instruction's inputs with each constant replaced by its raw bits, by the types in `old`.
fn raw_inputs(old: &Program, instr: &Instr) -> Vec<Operand> {
    let raw = |(input, operand): (usize, &Operand)| match operand.is_constant() {
        true => operand.value(old.input_type(instr, input)).raw().into(),
        false => operand.clone(),
    };
    instr.ins.iter().enumerate().map(raw).collect()
}

/// Makes each variable whose type `to` maps an integer that holds its raw bits.
fn retype(program: &mut Program, to: impl Fn(Type) -> Option<Type>) {
    for var in &mut program.vars {
        if let Some(ty) = to(var.ty) {
            var.init =
                var.init.iter().map(|value| ty.wrap(value.value(var.ty).raw()).into()).collect();
            var.ty = ty;
        }
    }
}

/// Whether an instruction needs its operands' values, not only their low bits.
fn needs_order(op: Op) -> bool {
    use Op::*;
    matches!(op, Div | Rem | Mod | DivRem | Min | Max | Set(_) | Mux(_) | Branch(..))
}
