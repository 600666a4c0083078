//! Leaves only the reading of an `s64` and the printing of integers up to 64 bits.
//!
//! A narrower integer is read as an `s64` and checked. Anything wider, and fixed point, goes a
//! character at a time through `runtime/number.nac`.
//!
//! ```text
//! a <= read;     =>     _t1 <= read;  (trap unless 0 <= _t1 < 256)  a <= mov _t1;
//! ```

use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::nac::build::{Builder, rewrite_where};
use crate::passes::nac::link::{Library, NUMBER, WORD};
use crate::relation::Relation;

/// Bits that the routines need beyond a value's own: for the sign, and to multiply by ten.
const HEADROOM: u32 = 6;

pub fn run(program: &mut Program) {
    let instrs = || program.procs.iter().flat_map(|procedure| &procedure.body);
    let widest =
        instrs().filter_map(|instr| subject(program, instr)).map(Type::bits).max().unwrap_or(0);
    let mut libraries = [64, widest + HEADROOM].map(|bits| {
        (
            Type::int(true, bits),
            Library::new(&[NUMBER, WORD])
                .with_type("NUMBER", Type::int(true, bits))
                .with("DIGITS", bits),
        )
    });
    rewrite_where(
        program,
        |program, instr| subject(program, instr).is_some(),
        |b, instr| {
            let Some(ty) = subject(b.program, &instr) else { return };
            let (word, library) = &mut libraries[usize::from(ty.bits() + HEADROOM > 64)];
            let point = [i64::from(ty.is_fixed()).into(), i64::from(ty.fraction()).into()];
            match (instr.op, ty.is_int() && ty.signed_bits() <= 64) {
                (Op::Read, true) => read_narrow(b, instr.outs[0]),
                (Op::Read, false) => {
                    let (low, high) = ty.limits();
                    let raw = library.call(
                        b,
                        "_number_read",
                        &[point, [low.into(), high.into()]].concat(),
                    )[0];
                    b.emit(Op::Sxt, &instr.outs, &[raw.into()]);
                }
                (op, _) => {
                    let raw =
                        b.value(*word, if ty.signed() { Op::Sxt } else { Op::Zxt }, &instr.ins);
                    library.call(b, "_number_print", &[&point[..], &[raw.into()]].concat());
                    if op == Op::Println {
                        b.emit(Op::Println, &[], &[]);
                    }
                }
            }
        },
    );
}

/// The type that an instruction reads or prints, if that needs lowering.
fn subject(program: &Program, instr: &Instr) -> Option<Type> {
    match instr.op {
        Op::Read => Some(program.vars[instr.outs[0]].ty).filter(|&ty| ty != Type::S64),
        Op::Print | Op::Println => {
            Some(program.vars[instr.inputs().next()?].ty).filter(|ty| ty.is_fixed() || ty.is_wide())
        }
        _ => None,
    }
}

fn read_narrow(b: &mut Builder, out: VarId) {
    let (low, high) = b.ty(out).limits();
    let word = b.value(Type::S64, Op::Read, &[]);
    let (bad, good) = (b.label(), b.label());
    b.branch(bad, word, Relation::Lt, low);
    b.emit(Op::Branch(Relation::Gt, bad, Some(good)), &[], &[word.into(), high.into()]);
    b.place(bad);
    b.trap(TrapKind::BadValue);
    b.place(good);
    b.mov(out, word);
}
