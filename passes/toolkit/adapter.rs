//! Makes the small routines that read or print one type, by way of the routines for all types.
//!
//! ```text
//! procedure _read_q4_4s (out q4.4s value)
//! { (_t1) <= _number_read (1, 4, -128, 127);  value <= sxt _t1; }
//! ```

use super::build::Builder;
use crate::nac::ast::*;
use crate::nac::syntax::hex::Notation;
use crate::source::Span;

pub fn reader(
    program: &mut Program,
    ty: Type,
    notation: Notation,
    body: impl FnOnce(&mut Builder, VarId),
) -> ProcId {
    let name = format!("_read_{}", suffix(ty, notation));
    let routine = Procedure {
        intrinsic: Some(Intrinsic::Read(ty, notation)),
        ..Procedure::support(name, format!("Reads {}.", subject(ty, notation)))
    };
    with_one_argument(program, routine, (Role::Out, ty), body)
}

pub fn printer(
    program: &mut Program,
    ty: Type,
    notation: Notation,
    body: impl FnOnce(&mut Builder, VarId),
) -> ProcId {
    let name = format!("_print_{}", suffix(ty, notation));
    let routine = Procedure {
        intrinsic: Some(Intrinsic::Print(ty, notation)),
        ..Procedure::support(name, format!("Prints {}.", subject(ty, notation)))
    };
    with_one_argument(program, routine, (Role::In, ty), body)
}

pub fn with_one_argument(
    program: &mut Program,
    routine: Procedure,
    (role, ty): (Role, Type),
    body: impl FnOnce(&mut Builder, VarId),
) -> ProcId {
    let id = program.add_procedure(routine);
    let value = Var::new("value", ty, Shape::Scalar, role, Span::RUNTIME);
    let value = program.add_to(id, value);
    let mut b = Builder::new(program, id);
    body(&mut b, value);
    b.finish();
    id
}

fn suffix(ty: Type, notation: Notation) -> String {
    let ty = ty.to_string().replace('.', "_");
    match notation {
        Notation::Decimal => ty,
        Notation::Hex => format!("hex_{ty}"),
    }
}

fn subject(ty: Type, notation: Notation) -> String {
    match notation {
        Notation::Decimal => format!("a number of type {ty}"),
        Notation::Hex => format!("the bits of type {ty} in hexadecimal"),
    }
}
