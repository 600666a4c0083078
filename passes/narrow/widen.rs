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
use crate::base::ids::IndexVec;
use crate::flow::interval::Interval;
use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::prune;
use crate::passes::toolkit::ranges::{result_range, type_range};

pub fn run(program: &mut Program) {
    prune::variables(program);
    let old_types: IndexVec<VarId, Type> = program.vars.iter().map(|var| var.ty).collect();
    retype(program, |ty| (ty != Type::S64).then_some(Type::S64));
    for id in program.proc_ids() {
        let mut widening = Widening {
            old_types: &old_types,
            scratches: FxHashMap::default(),
        };
        Builder::new(program, id)
            .rewrite(|b, instr| widening.lower(b, instr))
            .finish();
    }
}

struct Widening<'t> {
    old_types: &'t IndexVec<VarId, Type>,
    /// One procedure's scratch for each type.
    scratches: FxHashMap<Type, VarId>,
}

impl Widening<'_> {
    fn lower(&mut self, b: &mut Builder, mut instr: Instr) {
        for input in &mut instr.ins {
            if let Operand::Decimal(_) = input {
                *input = input.value(Type::S64).raw().into();
            }
        }
        // A `u64` goes through a scratch to be printed without a sign.
        if matches!(instr.op, Op::Io(Print | Println))
            && let Some(Operand::Var(printed)) = instr.ins.first_mut()
            && self.old_types[*printed] == Type::U64
        {
            let unsigned = self.scratch(b, Type::U64);
            b.mov(unsigned, *printed);
            *printed = unsigned;
        }
        if self.may_wrap(&instr) {
            self.wrap(b, instr)
        } else {
            b.keep(instr)
        }
    }

    fn may_wrap(&self, instr: &Instr) -> bool {
        if !instr.op.is_computation() && instr.op != Op::Io(Getc) {
            return false;
        }
        let result = result_range(instr, |var| {
            type_range(self.old_types[var]).unwrap_or(Interval::ALL)
        });
        type_range(self.old_types[instr.outs[0]]).is_some_and(|range| !range.contains(result))
    }

    fn wrap(&mut self, b: &mut Builder, mut instr: Instr) {
        let to = instr.outs[0];
        let scratch = self.scratch(b, self.old_types[to]);
        if !instr.ins.is_empty() && instr.ins.iter().all(Operand::is_constant) {
            // With no variable beside them, the constants would take the scratch's narrow type.
            b.keep(instr);
            b.mov(scratch, to);
        } else {
            instr.outs[0] = scratch;
            b.keep(instr);
        }
        b.mov(to, scratch);
    }

    fn scratch(&mut self, b: &mut Builder, ty: Type) -> VarId {
        *self
            .scratches
            .entry(ty)
            .or_insert_with(|| b.local(format!("_{ty}"), ty, Shape::Scalar))
    }
}
