//! Makes every variable an `s64`, like a NAS cell, and every wrap an instruction of its own.
//!
//! A result that its operands' types do not prove to fit goes through a narrow scratch variable.
//! Those are the only narrow variables left, and `nac-to-nas` never gives them a cell.
//!
//! ```text
//! localvar s32 n;            localvar s64 n;  localvar s32 _s32;
//! n <= sub n, 1;      =>     _s32 <= sub n, 1;  n <= mov _s32;
//! ```

use rustc_hash::FxHashMap;

use super::retype;
use crate::nac::ast::*;
use crate::passes::flow::interval::Interval;
use crate::passes::nac::build::Builder;
use crate::passes::nac::prune;
use crate::passes::opt::ranges::{bounds, outcome};

pub fn run(program: &mut Program) {
    prune::variables(program);
    let types: Vec<Type> = program.vars.iter().map(|var| var.ty).collect();
    retype(program, |ty| (ty != Type::S64).then_some(Type::S64));
    let range = |operand: &Operand| match operand {
        Operand::Var(var) => bounds(types[var.index()]).unwrap_or(Interval::ALL),
        constant => constant.int().map_or(Interval::ALL, Interval::point),
    };
    for id in program.proc_ids() {
        let mut scratches: FxHashMap<Type, VarId> = FxHashMap::default();
        let lower = |b: &mut Builder, mut instr: Instr| {
            let mut scratch = |b: &mut Builder, ty: Type| {
                *scratches.entry(ty).or_insert_with(|| b.local(format!("_{ty}"), ty, Shape::Scalar))
            };
            for constant in
                instr.ins.iter_mut().filter(|input| matches!(input, Operand::Decimal(_)))
            {
                *constant = constant.value(Type::S64).raw().into();
            }
            if let (Op::Print | Op::Println, Some(Operand::Var(var))) =
                (instr.op, instr.ins.first_mut())
                && types[var.index()] == Type::U64
            {
                let unsigned = scratch(b, Type::U64);
                b.mov(unsigned, std::mem::replace(var, unsigned));
            }
            let computed = instr
                .outs
                .first()
                .copied()
                .filter(|_| instr.op.is_computation() || instr.op == Op::Getc);
            let Some(to) = computed else { return b.keep(instr) };
            let (ty, result) = (types[to.index()], outcome(&instr, range));
            if bounds(ty).is_none_or(|room| room.contains(result)) {
                return b.keep(instr);
            }
            let wrapped = scratch(b, ty);
            if instr.ins.iter().all(Operand::is_constant) && !instr.ins.is_empty() {
                // With no variable beside them, the constants would take the scratch's narrow type.
                b.keep(std::mem::replace(
                    &mut instr,
                    Instr::new(Op::Mov, &[to], &[to.into()], b.span),
                ));
            }
            instr.outs[0] = wrapped;
            b.keep(instr);
            b.mov(to, wrapped);
        };
        Builder::new(program, id).rewrite(lower).finish();
    }
}
