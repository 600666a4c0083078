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

use super::input_types;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, declarations};
use crate::passes::toolkit::link::{Library, Runtime, WIDE};
use crate::passes::toolkit::needs_order;

/// The registers hold a product of the widest operands, and this many limbs for the steps on the way.
const SPARE_LIMBS: u32 = 6;

/// A value's limbs, the lowest first.
pub(super) fn limbs(value: &BigInt, ty: Type) -> Vec<Operand> {
    let mask = BigInt::from((1 << Type::LIMB_BITS) - 1);
    (0..ty.limbs())
        .map(|limb| ((value >> (limb * Type::LIMB_BITS)) & &mask).into())
        .collect()
}

pub(super) fn is_wide(program: &Program, instr: &Instr) -> bool {
    if needs_order(instr.op) {
        // Comparing or dividing a `u64` and a signed number takes 65 bits too.
        let pair = [program.input_type(instr, 0), program.input_type(instr, 1)];
        if pair.contains(&Type::U64) && pair.iter().any(|ty| ty.signed()) {
            return true;
        }
    }
    program.types(instr).any(Type::is_wide)
}

pub fn run(program: &mut Program, runtime: Runtime) {
    let beyond_a_cell = program.vars.iter().filter(|var| var.ty.signed_bits() > 64);
    let Some(most_limbs) = beyond_a_cell.map(|var| var.ty.limbs()).max() else {
        return;
    };
    let old = declarations(program);
    for var in program.vars.iter_mut().filter(|var| var.ty.is_wide()) {
        var.init = var
            .init
            .iter()
            .flat_map(|value| limbs(&value.value(var.ty).raw(), var.ty))
            .collect();
        if var.shape != Shape::Unsized {
            var.shape = Shape::Array(var.length() * var.ty.limbs());
        }
        var.ty = Type::S64;
    }
    let library = Library::new(runtime, &[WIDE]).with("LIMBS", 2 * most_limbs + SPARE_LIMBS);
    let mut wide = Wide {
        old: &old,
        library,
        constants: FxHashMap::default(),
    };
    for id in program.proc_ids() {
        wide.procedure(program, id);
    }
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
            let Var {
                ty, shape, role, ..
            } = self.old.vars[own];
            if ty.is_wide() && shape == Shape::Scalar {
                let passed = b.program.add_var(b.program.vars[own].clone());
                b.program.vars[own].role = Role::Local;
                b.program.procs[id].params[place] = passed;
                b.program.procs[id].locals.push(own);
                if role == Role::In {
                    self.copy(&mut b, own, passed, ty);
                } else {
                    results.push((passed, own, ty));
                }
            }
        }
        let mut b = b.rewrite(|b, instr| {
            if is_wide(self.old, &instr) {
                self.lower(b, instr)
            } else {
                b.keep(instr)
            }
        });
        for (passed, own, ty) in results {
            self.copy(&mut b, passed, own, ty);
        }
        b.finish();
    }

    fn lower(&mut self, b: &mut Builder, mut instr: Instr) {
        let types = input_types(self.old, &instr);
        match instr.op {
            Op::Call(_) => {
                for (input, ty) in instr.ins.iter_mut().zip(types) {
                    if ty.is_wide() && input.is_constant() {
                        *input = self.constant(b, input.value(ty).raw(), ty).into();
                    }
                }
                b.keep(instr);
            }
            Op::Load | Op::Store => self.element(b, &instr, types[0]),
            Op::Io(Putc) => {
                self.load(b, &instr.ins[0]);
                let low = self.call(b, "low", &[]);
                b.emit(Putc, &[], &low);
            }
            Op::Branch(..) | Op::Set(_) | Op::Mux(_) | Op::Arithmetic(Min | Max) => {
                self.choose(b, &instr, types[0])
            }
            Op::DivRem => {
                self.binary(b, Op::Arithmetic(Div), &instr.ins);
                self.store(b, instr.outs[0]);
                self.call(b, "remainder", &[]);
                self.store(b, instr.outs[1]);
            }
            _ => {
                self.compute(b, &instr, &types);
                self.store(b, instr.outs[0]);
            }
        }
    }

    /// Leaves an instruction's exact result in the first register.
    fn compute(&mut self, b: &mut Builder, instr: &Instr, types: &[Type]) {
        let ins = &instr.ins;
        match instr.op {
            Op::Io(Getc) => {
                let byte = b.value(Type::S64, Getc, &[]);
                self.call(b, "set", &[byte.into()]);
            }
            Op::Convert(Mov | Ldc) => self.load(b, &ins[0]),
            Op::Unary(Neg | Abs) | Op::Logic(Not) => {
                self.load(b, &ins[0]);
                self.call(b, instr.op.mnemonic(), &[]);
            }
            Op::Shift(Shl | Shr) => {
                // Past the destination's width a left shift gives zero, and needs no more limbs.
                let bounding = if instr.op == Op::Shift(Shl) {
                    self.old.vars[instr.outs[0]].ty
                } else {
                    types[0]
                };
                let furthest = i64::from(bounding.bits());
                let amount = match self.small(b, &ins[1]) {
                    Operand::Int(by) => by.min(furthest).into(),
                    amount => b.binary(Type::S64, Min, amount, furthest).into(),
                };
                self.load(b, &ins[0]);
                self.call(b, instr.op.mnemonic(), &[amount]);
            }
            // Each has a routine of its name.
            Op::Arithmetic(Add | Sub | Mul | Div | Rem | Mod) | Op::Logic(And | Ior | Xor) => {
                self.binary(b, instr.op, ins)
            }
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(_)
            | Op::DivRem
            | Op::Set(_)
            | Op::Mux(_)
            | Op::Arithmetic(Min | Max)
            | Op::Bits(_)
            | Op::Convert(Trunc | ToFixed(_) | ToInt(_) | Round(_) | Resize) => {
                unreachable!("`{}` is lowered elsewhere", instr.op.mnemonic())
            }
        }
    }

    fn binary(&mut self, b: &mut Builder, op: Op, ins: &[Operand]) {
        self.load(b, &ins[1]);
        self.call(b, "swap", &[]);
        self.load(b, &ins[0]);
        self.call(b, op.mnemonic(), &[]);
    }

    /// Comparisons go by the sign of the difference.
    fn choose(&mut self, b: &mut Builder, instr: &Instr, compared: Type) {
        let [x, y] = if compared.is_float() {
            [instr.ins[0].clone(), instr.ins[1].clone()]
        } else {
            self.binary(b, Op::Arithmetic(Sub), &instr.ins);
            [self.call(b, "small", &[]).remove(0), 0.into()]
        };
        let (relation, yes, no) = match instr.op {
            Op::Set(relation) => (relation, 1.into(), 0.into()),
            Op::Mux(relation) => (relation, instr.ins[2].clone(), instr.ins[3].clone()),
            Op::Arithmetic(Min) => (Relation::Lt, instr.ins[0].clone(), instr.ins[1].clone()),
            Op::Arithmetic(Max) => (Relation::Gt, instr.ins[0].clone(), instr.ins[1].clone()),
            branch => return b.emit(branch, &[], &[x, y]),
        };
        b.either(x, relation, y, |b, holds| {
            self.load(b, if holds { &yes } else { &no })
        });
        self.store(b, instr.outs[0]);
    }

    fn element(&mut self, b: &mut Builder, instr: &Instr, element: Type) {
        let index = self.small(b, &instr.ins[1]);
        if !element.is_wide() {
            return b.emit(instr.op, &instr.outs, &[instr.ins[0].clone(), index]);
        }
        // This bound only keeps the product small; the routine's own loads check the real one.
        b.require_within(&index, 0, limits::NAC_CELLS as i64, TrapKind::OutOfBounds);
        let count = i64::from(element.limbs());
        let at = b.binary(Type::S64, Mul, index, count).into();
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

    /// A variable's type before this pass, if it is that old.
    fn type_of(&self, b: &Builder, var: VarId) -> Type {
        self.old
            .vars
            .get(var.index())
            .map_or_else(|| b.ty(var), |old| old.ty)
    }

    /// Puts an operand in the first register.
    fn load(&mut self, b: &mut Builder, operand: &Operand) {
        match *operand {
            Operand::Var(var) if self.type_of(b, var).is_wide() => {
                self.load_limbs(b, var, self.type_of(b, var))
            }
            Operand::Var(var) => {
                let word = b.cast(var, Type::S64);
                self.call(b, "set", &[word.into()]);
                if b.ty(var) == Type::U64 {
                    self.wrap(b, Type::U64);
                }
            }
            _ => match operand.whole() {
                Some(value) if value.to_i64().is_none() => {
                    let ty = Type::holding(&value);
                    let array = self.constant(b, value, ty);
                    self.load_limbs(b, array, ty);
                }
                _ => _ = self.call(b, "set", std::slice::from_ref(operand)),
            },
        }
    }

    fn load_limbs(&mut self, b: &mut Builder, array: VarId, ty: Type) {
        self.call(
            b,
            "load",
            &[array.into(), 0.into(), i64::from(ty.limbs()).into()],
        );
    }

    fn wrap(&mut self, b: &mut Builder, ty: Type) {
        self.call(
            b,
            "wrap",
            &[i64::from(ty.bits()).into(), i64::from(ty.signed()).into()],
        );
    }

    /// Wraps the first register into a variable.
    fn store(&mut self, b: &mut Builder, to: VarId) {
        let ty = self.type_of(b, to);
        if ty.is_wide() {
            self.wrap(b, ty);
            self.write(b, to, 0.into(), ty);
        } else {
            let low = self.call(b, "low", &[]);
            b.emit(Mov, &[to], &low);
        }
    }

    fn write(&mut self, b: &mut Builder, array: VarId, at: Operand, ty: Type) {
        let store = self.library.link(b.program, "_wide_store");
        b.emit(
            Op::Call(store),
            &[array],
            &[at, i64::from(ty.limbs()).into()],
        );
    }

    fn copy(&mut self, b: &mut Builder, to: VarId, from: VarId, ty: Type) {
        self.load_limbs(b, from, ty);
        self.write(b, to, 0.into(), ty);
    }

    fn constant(&mut self, b: &mut Builder, value: BigInt, ty: Type) -> VarId {
        let name = format!("_wide_constant{}", self.constants.len() + 1);
        *self
            .constants
            .entry((value, ty))
            .or_insert_with_key(|(value, _)| {
                let array = b
                    .program
                    .add_global(name, Type::S64, Shape::Array(ty.limbs()), b.span);
                b.program.vars[array].init = limbs(value, ty);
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
