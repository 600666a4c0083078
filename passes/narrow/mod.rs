//! The passes that narrow NAC, one concern at a time, to what NAS can do. Each leaves NAC that the
//! NAC interpreter can run, and relies on those before it in the table of passes.

pub mod check_bounds;
pub mod console;
pub mod fields;
pub mod fixed;
pub mod flatten_arrays;
pub mod floats;
pub mod inline;
pub mod interface;
pub mod logic;
pub mod match_types;
pub mod match_widths;
pub mod remove_recursion;
pub mod roundings;
pub mod selects;
pub mod store_initializers;
pub mod unsigned;
pub mod wide;
pub mod widen;

use crate::nac::ast::*;

/// An instruction's inputs with each constant replaced by its raw bits, by the types in `old`.
fn raw_inputs(old: &Program, instr: &Instr) -> Vec<Operand> {
    let mut inputs = instr.ins.to_vec();
    for (place, input) in inputs.iter_mut().enumerate() {
        if input.is_constant() {
            *input = input.value(old.input_type(instr, place)).raw().into();
        }
    }
    inputs
}

fn input_types(old: &Program, instr: &Instr) -> Vec<Type> {
    (0..instr.ins.len())
        .map(|input| old.input_type(instr, input))
        .collect()
}

/// Makes each variable whose type `to` maps an integer that holds its raw bits.
fn retype(program: &mut Program, to: impl Fn(Type) -> Option<Type>) {
    for var in &mut program.vars {
        if let Some(ty) = to(var.ty) {
            var.init = var
                .init
                .iter()
                .map(|value| ty.wrap(value.value(var.ty).raw()).into())
                .collect();
            var.ty = ty;
        }
    }
}
