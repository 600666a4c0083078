//! Makes hidden conversions into `mov`s, so that later passes meet them in one form only.
//!
//! Afterwards arguments, results and array elements have exactly the type that is asked for, a
//! variable amount is unsigned, a constant amount is small and not negative, and an operand whose
//! width matters is a variable.
//!
//! ```text
//! bytes <= store word, i;     =>     _t1 <= mov word;  bytes <= store _t1, i;
//! ```

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use crate::base::limits;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};

pub fn run(program: &mut Program) {
    let wanted = |_: &Program, instr: &Instr| {
        instr.op.is_position(1)
            || matches!(
                instr.op,
                Op::Call(_) | Op::Bits(Zxt | Sxt) | Op::Convert(Trunc)
            )
    };
    rewrite_where(program, wanted, lower);
}

fn lower(b: &mut Builder, mut instr: Instr) {
    let mut result_types: Vec<Type> = instr.outs.iter().map(|&out| b.ty(out)).collect();
    match instr.op {
        Op::Convert(Trunc) => instr.op = Op::Convert(Mov),
        Op::Call(callee) => {
            result_types = b
                .program
                .params(callee, Role::Out)
                .map(|param| b.ty(param))
                .collect();
            let param_types: Vec<Type> = b
                .program
                .params(callee, Role::In)
                .map(|param| b.ty(param))
                .collect();
            for (input, ty) in instr.ins.iter_mut().zip(param_types) {
                convert(b, input, ty);
            }
        }
        Op::Load => result_types[0] = b.program.input_type(&instr, 0),
        Op::Store => convert(b, &mut instr.ins[0], result_types[0]),
        _ if instr.ins[0].is_constant() => {
            let source = b.temp(b.program.input_type(&instr, 0));
            b.keep(Instr::new(
                Op::Convert(Ldc),
                &[source],
                &instr.ins[..1],
                instr.span,
            ));
            instr.ins[0] = source.into();
        }
        _ => {}
    }
    if instr.op.is_position(1) {
        position(b, &mut instr);
    }
    convert_results(b, instr, &result_types);
}

/// Writes an instruction whose results have these types, and the copies to where they belong.
fn convert_results(b: &mut Builder, mut instr: Instr, types: &[Type]) {
    let mut copies = Vec::new();
    // Results arrive in order, so once one goes by way of a temporary, the later ones must too.
    let mut needs_temp = false;
    for (out, &ty) in instr.outs.iter_mut().zip(types) {
        needs_temp |= b.ty(*out) != ty;
        if needs_temp && !b.program.vars[*out].is_array() {
            let temp = b.temp(ty);
            copies.push((*out, temp));
            *out = temp;
        }
    }
    b.keep(instr);
    for (to, from) in copies {
        b.mov(to, from);
    }
}

fn convert(b: &mut Builder, operand: &mut Operand, ty: Type) {
    if let Operand::Var(var) = operand {
        *var = b.cast(*var, ty);
    }
}

/// Brings an index or an amount into its plainest form.
fn position(b: &mut Builder, instr: &mut Instr) {
    let Some(value) = instr.ins[1].whole() else {
        let ty = b.program.input_type(instr, 1);
        return convert(b, &mut instr.ins[1], ty);
    };
    let far = BigInt::from(limits::FURTHEST_SHIFT);
    instr.ins[1] = match instr.op {
        Op::Shift(Shl | Shr) if value.is_negative() => {
            instr.op = if instr.op == Op::Shift(Shl) {
                Op::Shift(Shr)
            } else {
                Op::Shift(Shl)
            };
            (-value).min(far)
        }
        Op::Shift(Shl | Shr) => value.min(far),
        Op::Bits(Rotl | Rotr) => value.mod_floor(&b.program.input_type(instr, 0).bits().into()),
        Op::Load | Op::Store => value.clamp((-1).into(), limits::NAC_CELLS.into()),
        _ => value,
    }
    .into();
}
