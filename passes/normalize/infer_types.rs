//! Shows what the typing rules decide: each constant becomes the value it takes in its type, and
//! each undeclared result gets a declaration. Where inference is the subject, a comment gives the type.
//!
//! ```text
//! t <= add a, -1;     =>     localvar u8 t;
//!                            t <= add a, 255;    // 255: u8
//! ```

use crate::base::limits;
use crate::nac::ast::*;
use crate::nac::syntax::number::{Decimal, Value};

pub fn run(program: &mut Program) {
    program.is_typed = true;
    for var in &mut program.vars {
        var.init = var
            .init
            .iter()
            .map(|value| settled(value, var.ty))
            .collect();
        if var.role == Role::Undeclared {
            var.role = Role::Local;
            // Only such a name can be declared with a type that is this wide.
            if var.ty.bits() > limits::WIDTH && !var.name.starts_with("__") {
                var.name.insert_str(0, "__");
            }
        }
    }
    for id in program.proc_ids() {
        let mut body = std::mem::take(&mut program.procs[id].body);
        for instr in &mut body {
            for input in 0..instr.ins.len() {
                if instr.ins[input].is_constant() {
                    instr.ins[input] = settled(&instr.ins[input], program.input_type(instr, input));
                }
            }
        }
        program.procs[id].body = body;
    }
}

fn settled(constant: &Operand, ty: Type) -> Operand {
    if matches!(constant, Operand::Int(value) if ty.is_int() && ty.fits(*value)) {
        return constant.clone();
    }
    match constant.value(ty) {
        Value::Raw(raw) if ty.is_int() => raw.into(),
        Value::Raw(raw) => Operand::Decimal(Decimal::exact(&raw, ty.fraction()).into()),
        // A float's exact digits would only be longer, and an infinity has none.
        Value::Float(_) => constant.clone(),
    }
}
