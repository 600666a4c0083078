//! Replaces integers of more than 64 bits by arrays of 30-bit limbs and calls to `runtime/wide.nac`.
//!
//! The routines are a calculator with two registers of unbounded integers, so NAC's one rule carries
//! over as it stands: load the operands, compute exactly, wrap, store.
//!
//! ```text
//! z <= add x, y;     =>     _wide_load (y, 0, 5);  () <= _wide_swap ();  _wide_load (x, 0, 5);
//!                           () <= _wide_add ();  _wide_wrap (128, 0);  (z) <= _wide_store (0, 5);
//! ```

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::needs_order;
use crate::limits;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::nac::build::{Builder, declarations};
use crate::passes::nac::link::{Library, WIDE};

const LIMB_BITS: u32 = 30;

/// The limbs of a type, with room for a sign bit even if it is unsigned.
fn limb_count(ty: Type) -> u32 {
    ty.bits() / LIMB_BITS + 1
}

fn limbs(value: &BigInt, ty: Type) -> impl Iterator<Item = Operand> {
    let mask = BigInt::from((1 << LIMB_BITS) - 1);
    (0..limb_count(ty)).map(move |limb| ((value >> (limb * LIMB_BITS)) & &mask).into())
}

pub fn run(program: &mut Program) {
    let widest = program
        .vars
        .iter()
        .map(|var| var.ty)
        .filter(|ty| ty.signed_bits() > 64)
        .map(limb_count)
        .max();
    let Some(widest) = widest else { return };
    let old = declarations(program);
    for var in program.vars.iter_mut().filter(|var| var.ty.is_wide()) {
        var.init = var
            .init
            .iter()
            .flat_map(|value| limbs(&value.value(var.ty).raw(), var.ty).collect::<Vec<_>>())
            .collect();
        if var.shape != Shape::Unsized {
            var.shape = Shape::Array(var.length() * limb_count(var.ty));
        }
        var.ty = Type::S64;
    }
    // A product of the widest operands, and a few limbs for the steps on the way.
    let library = Library::new(&[WIDE]).with("LIMBS", 2 * widest + 6);
    let mut wide = Wide { old: &old, library, constants: FxHashMap::default() };
    program.proc_ids().for_each(|id| wide.procedure(program, id));
}

struct Wide<'p> {
    old: &'p Program,
    library: Library,
    constants: FxHashMap<(BigInt, Type), VarId>,
}

impl Wide<'_> {
    fn procedure(&mut self, program: &mut Program, id: ProcId) {
        // Arrays pass by reference, so a scalar argument is copied in at the start or out at the end.
        let mut b = Builder::new(program, id);
        let mut results = Vec::new();
        for (place, &own) in self.old.procs[id].params.iter().enumerate() {
            let Var { ty, shape, role, .. } = self.old.vars[own];
            if ty.is_wide() && shape == Shape::Scalar {
                let passed = b.program.add_var(b.program.vars[own].clone());
                b.program.vars[own].role = Role::Local;
                b.program.procs[id].params[place] = passed;
                b.program.procs[id].locals.push(own);
                if role == Role::In {
                    self.copy(&mut b, own, passed, ty)
                } else {
                    results.push((passed, own, ty))
                }
            }
        }
        let mut b =
            b.rewrite(
                |b, instr| if self.is_wide(&instr) { self.lower(b, instr) } else { b.keep(instr) },
            );
        results.into_iter().for_each(|(passed, own, ty)| self.copy(&mut b, passed, own, ty));
        b.finish();
    }

    /// Comparing or dividing a `u64` and a signed number takes 65 bits too.
    fn is_wide(&self, instr: &Instr) -> bool {
        let pair = || [0, 1].map(|input| self.old.input_type(instr, input));
        let mixed = needs_order(instr.op)
            && pair().contains(&Type::U64)
            && pair().iter().any(|ty| ty.signed());
        mixed || self.old.types(instr).any(Type::is_wide)
    }

    fn lower(&mut self, b: &mut Builder, mut instr: Instr) {
        let types: Vec<Type> =
            (0..instr.ins.len()).map(|input| self.old.input_type(&instr, input)).collect();
        let (ins, outs) = (&instr.ins, &instr.outs);
        match instr.op {
            Op::Call(_) => {
                for (input, ty) in instr
                    .ins
                    .iter_mut()
                    .zip(types)
                    .filter(|(input, ty)| ty.is_wide() && input.is_constant())
                {
                    *input = self.constant(b, input.value(ty).raw(), ty).into();
                }
                return b.keep(instr);
            }
            Op::Load | Op::Store => return self.element(b, &instr, types[0]),
            Op::Putc => {
                self.load(b, &ins[0]);
                let low = self.call(b, "low", &[]);
                return b.emit(Op::Putc, &[], &low);
            }
            Op::Getc => {
                let byte = b.value(Type::S64, Op::Getc, &[]);
                self.call(b, "set", &[byte.into()]);
            }
            Op::Mov | Op::Ldc => self.load(b, &ins[0]),
            Op::Neg | Op::Abs | Op::Not => {
                self.load(b, &ins[0]);
                self.call(b, instr.op.mnemonic(), &[]);
            }
            Op::Shl | Op::Shr => {
                // Past the destination's width a left shift gives zero, and needs no more limbs.
                let most = i64::from(
                    if instr.op == Op::Shl { self.old.vars[outs[0]].ty } else { types[0] }.bits(),
                );
                let amount = self.small(b, &ins[1]);
                let amount = amount.int().map_or_else(
                    || b.binary(Type::S64, Op::Min, amount.clone(), most).into(),
                    |by| by.min(most).into(),
                );
                self.load(b, &ins[0]);
                self.call(b, instr.op.mnemonic(), &[amount]);
            }
            Op::Branch(..) | Op::Set(_) | Op::Mux(_) | Op::Min | Op::Max => {
                return self.choose(b, &instr, types[0]);
            }
            Op::DivRem => {
                self.binary(b, Op::Div, ins);
                self.store(b, outs[0]);
                self.call(b, "remainder", &[]);
                return self.store(b, outs[1]);
            }
            op => self.binary(b, op, ins),
        }
        self.store(b, outs[0]);
    }

    fn binary(&mut self, b: &mut Builder, op: Op, ins: &[Operand]) {
        self.load(b, &ins[1]);
        self.call(b, "swap", &[]);
        self.load(b, &ins[0]);
        self.call(b, op.mnemonic(), &[]);
    }

    /// Comparisons go by the sign of the difference.
    fn choose(&mut self, b: &mut Builder, instr: &Instr, compared: Type) {
        use crate::relation::Relation::{Gt, Lt};
        let [x, y] = if compared.is_float() {
            [instr.ins[0].clone(), instr.ins[1].clone()]
        } else {
            self.binary(b, Op::Sub, &instr.ins);
            [self.call(b, "small", &[]).remove(0), 0.into()]
        };
        let (relation, yes, no) = match instr.op {
            Op::Set(relation) => (relation, 1.into(), 0.into()),
            Op::Mux(relation) => (relation, instr.ins[2].clone(), instr.ins[3].clone()),
            Op::Min | Op::Max => (
                if instr.op == Op::Min { Lt } else { Gt },
                instr.ins[0].clone(),
                instr.ins[1].clone(),
            ),
            branch => return b.emit(branch, &[], &[x, y]),
        };
        b.either(x, relation, y, |b, holds| self.load(b, if holds { &yes } else { &no }));
        self.store(b, instr.outs[0]);
    }

    fn element(&mut self, b: &mut Builder, instr: &Instr, element: Type) {
        let index = self.small(b, &instr.ins[1]);
        if !element.is_wide() {
            return b.emit(instr.op, &instr.outs, &[instr.ins[0].clone(), index]);
        }
        // This bound only keeps the product small; the routine's own loads check the real one.
        b.require_within(&index, 0, limits::NAC_CELLS as i64, TrapKind::OutOfBounds);
        let count = i64::from(limb_count(element));
        let at = b.binary(Type::S64, Op::Mul, index, count).into();
        if instr.op == Op::Load {
            self.call(b, "load", &[instr.ins[0].clone(), at, count.into()]);
            self.write(b, instr.outs[0], 0.into(), element);
        } else {
            self.load(b, &instr.ins[0]);
            self.write(b, instr.outs[0], at, element);
        }
    }

    /// An index or amount as a constant or an `s64`, saturated if it is larger.
    fn small(&mut self, b: &mut Builder, operand: &Operand) -> Operand {
        match operand.var().map(|var| self.type_of(b, var)) {
            Some(ty) if ty.signed_bits() > 64 => {
                self.load(b, operand);
                self.call(b, "small", &[]).remove(0)
            }
            Some(_) => b.cast(operand.clone(), Type::S64).into(),
            None => operand.clone(),
        }
    }

    fn type_of(&self, b: &Builder, var: VarId) -> Type {
        self.old.vars.get(var.index()).map_or_else(|| b.ty(var), |old| old.ty)
    }

    /// Puts an operand in the first register.
    fn load(&mut self, b: &mut Builder, operand: &Operand) {
        let (array, ty) = match (operand.var(), operand.whole()) {
            (Some(var), _) if self.type_of(b, var).is_wide() => (var, self.type_of(b, var)),
            (None, Some(value)) if value.to_i64().is_none() => {
                let ty = Type::holding(&value);
                (self.constant(b, value, ty), ty)
            }
            (var, _) => {
                let word = if var.is_some() {
                    b.cast(operand.clone(), Type::S64).into()
                } else {
                    operand.clone()
                };
                self.call(b, "set", &[word]);
                if var.is_some_and(|var| b.ty(var) == Type::U64) {
                    self.call(b, "wrap", &[64.into(), 0.into()]);
                }
                return;
            }
        };
        self.call(b, "load", &[array.into(), 0.into(), i64::from(limb_count(ty)).into()]);
    }

    /// Wraps the first register into a variable.
    fn store(&mut self, b: &mut Builder, to: VarId) {
        let ty = self.type_of(b, to);
        if ty.is_wide() {
            self.call(b, "wrap", &[i64::from(ty.bits()).into(), i64::from(ty.signed()).into()]);
            self.write(b, to, 0.into(), ty);
        } else {
            let low = self.call(b, "low", &[]);
            b.emit(Op::Mov, &[to], &low);
        }
    }

    fn write(&mut self, b: &mut Builder, array: VarId, at: Operand, ty: Type) {
        let store = self.library.link(b.program, "_wide_store");
        b.emit(Op::Call(store), &[array], &[at, i64::from(limb_count(ty)).into()]);
    }

    fn copy(&mut self, b: &mut Builder, to: VarId, from: VarId, ty: Type) {
        self.call(b, "load", &[from.into(), 0.into(), i64::from(limb_count(ty)).into()]);
        self.write(b, to, 0.into(), ty);
    }

    fn constant(&mut self, b: &mut Builder, value: BigInt, ty: Type) -> VarId {
        let name = format!("_wide_constant{}", self.constants.len() + 1);
        *self.constants.entry((value, ty)).or_insert_with_key(|(value, _)| {
            let array = b.program.add_global(name, Type::S64, Shape::Array(limb_count(ty)), b.span);
            b.program.vars[array].init = limbs(value, ty).collect();
            array
        })
    }

    fn call(&mut self, b: &mut Builder, routine: &str, ins: &[Operand]) -> Vec<Operand> {
        self.library
            .call(b, &format!("_wide_{routine}"), ins)
            .into_iter()
            .map(Operand::Var)
            .collect()
    }
}
