//! Converts the arguments of a library between the form that its users hold and the one it works in.
//!
//! Outside, a wide value is an array of 30-bit limbs, and a short float is the bits of a double.
//! A procedure with such a scalar argument is hidden behind one that converts it. An array stays in the
//! outer form, since it is passed by reference, and each `load` and `store` converts an element.
//!
//! ```text
//! procedure next (in u128 a, out u8 b)     =>     procedure next (in s64 a[5], out u8 b)
//!                                                 { (_t1) <= _limbs_join (a, 0, 5);
//!                                                   (b) <= next_native (_t1); }
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::wide::limbs;
use crate::base::limits;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::nac::syntax::float::ShortFormat;
use crate::passes::toolkit::build::{Builder, declarations, rewrite_where};
use crate::passes::toolkit::link::{FLOAT, FLOAT_NATIVE, INTERFACE, Library, Runtime};

fn has_outer_form(ty: Type) -> bool {
    ty.is_wide() || (ShortFormat::of(ty).is_some() && ty != Type::SINGLE)
}

pub fn run(program: &mut Program, runtime: Runtime) {
    let mut converter = Converter {
        runtime,
        wide: FxHashMap::default(),
        floats: Library::new(runtime, &[FLOAT_NATIVE, FLOAT]),
    };
    let public: Vec<ProcId> = program
        .proc_ids()
        .filter(|&id| !program.procs[id].is_support())
        .collect();
    let mut array_types = FxHashSet::default();
    let mut to_hide = Vec::new();
    for id in public {
        for &param in &program.procs[id].params {
            let var = &program.vars[param];
            if has_outer_form(var.ty) && var.is_array() {
                array_types.insert(var.ty);
            } else if has_outer_form(var.ty) && to_hide.last() != Some(&id) {
                to_hide.push(id);
            }
        }
    }
    converter.arrays(program, &array_types);
    let hidden: FxHashMap<ProcId, ProcId> =
        to_hide.iter().map(|&id| (id, hide(program, id))).collect();
    for instr in program
        .procs
        .iter_mut()
        .flat_map(|procedure| &mut procedure.body)
    {
        if let Op::Call(callee) = &mut instr.op {
            *callee = *hidden.get(callee).unwrap_or(callee);
        }
    }
    for id in to_hide {
        converter.front(program, id, hidden[&id]);
    }
}

/// Moves a procedure to a new place, and leaves an empty one of its name.
fn hide(program: &mut Program, id: ProcId) -> ProcId {
    let front = Procedure::new(&program.procs[id].name, program.procs[id].span);
    let mut original = std::mem::replace(&mut program.procs[id], front);
    original.name += "_native";
    original.is_hidden = true;
    program.add_procedure(original)
}

fn give_outer_form(var: &mut Var) {
    let ty = var.ty;
    let raws = var.init.iter().map(|value| value.value(ty).raw());
    if ty.is_wide() {
        var.init = raws.flat_map(|raw| limbs(&raw, ty)).collect();
        if var.shape != Shape::Unsized {
            var.shape = Shape::Array(var.length() * ty.limbs());
        }
    } else {
        var.init = raws.map(Operand::from).collect();
    }
    var.ty = Type::S64;
}

struct Converter {
    runtime: Runtime,
    wide: FxHashMap<Type, Library>,
    floats: Library,
}

impl Converter {
    /// Any array of such a type may be passed on to a public procedure, so all of them change.
    fn arrays(&mut self, program: &mut Program, types: &FxHashSet<Type>) {
        let old = declarations(program);
        let changes = |var: &Var| var.is_array() && types.contains(&var.ty);
        for var in program.vars.iter_mut().filter(|var| changes(var)) {
            give_outer_form(var);
        }
        let is_access = |_: &Program, instr: &Instr| {
            instr.array().is_some_and(|array| changes(&old.vars[array]))
        };
        rewrite_where(program, is_access, |b, instr| {
            let array = instr.array().expect("only accesses come here");
            let (ty, index) = (old.vars[array].ty, instr.ins[1].clone());
            if ty.is_float() && instr.op == Op::Load {
                let bits = b.binary(Type::S64, Op::Load, array, index);
                return self.take(b, instr.outs[0], bits, 0.into());
            }
            let mut value = instr.outs[0];
            if instr.op == Op::Store {
                value = b.cast(instr.ins[0].clone(), ty);
            }
            if ty.is_float() {
                let bits = b.temp(Type::S64);
                self.give(b, value, bits, 0.into());
                return b.set(array, Op::Store, bits, index);
            }
            // This bound only keeps the product small; the routine's own accesses check the real one.
            b.require_within(&index, 0, limits::NAC_CELLS as i64, TrapKind::OutOfBounds);
            let index = b.cast(index, Type::S64);
            let at = b
                .binary(Type::S64, Op::Arithmetic(Mul), index, i64::from(ty.limbs()))
                .into();
            if instr.op == Op::Load {
                self.take(b, value, array, at);
            } else {
                self.give(b, value, array, at);
            }
        });
    }

    /// Writes the procedure that stands before a hidden one.
    fn front(&mut self, program: &mut Program, id: ProcId, hidden: ProcId) {
        let mut b = Builder::new(program, id);
        let (mut ins, mut outs, mut results) = (Vec::new(), Vec::new(), Vec::new());
        for param in b.program.procs[hidden].params.clone() {
            let mut var = b.program.vars[param].clone();
            let (ty, role) = (var.ty, var.role);
            let converts = has_outer_form(ty);
            if converts {
                give_outer_form(&mut var);
            }
            let outer = b.program.add_to(id, var);
            let inner = if converts { b.temp(ty) } else { outer };
            if role == Role::In {
                ins.push(inner.into());
            } else {
                outs.push(inner);
            }
            if converts && role == Role::In {
                self.take(&mut b, inner, outer, 0.into());
            } else if converts {
                results.push((inner, outer));
            }
        }
        b.emit(Op::Call(hidden), &outs, &ins);
        for (inner, outer) in results {
            self.give(&mut b, inner, outer, 0.into());
        }
        b.finish();
    }

    /// Sets `inner` from a word of bits, or from the limbs in an array from `at` on.
    fn take(&mut self, b: &mut Builder, inner: VarId, outer: VarId, at: Operand) {
        let ty = b.ty(inner);
        if ty.is_float() {
            let double = self.floats.call(b, "_float_from_bits", &[outer.into()])[0];
            b.mov(inner, double);
        } else {
            let ins = [outer.into(), at, i64::from(ty.limbs()).into()];
            let raw = self.library(ty).call(b, "_limbs_join", &ins)[0];
            b.emit(Sxt, &[inner], &[raw.into()]);
        }
    }

    /// The opposite of [`Self::take`].
    fn give(&mut self, b: &mut Builder, inner: VarId, outer: VarId, at: Operand) {
        let ty = b.ty(inner);
        if ty.is_float() {
            let double = b.cast(inner, Type::DOUBLE);
            let bits = self.floats.call(b, "_float_to_bits", &[double.into()])[0];
            b.mov(outer, bits);
        } else {
            let raw = b.value(ty.raw(), Sxt, &[inner.into()]);
            let split = self.library(ty).link(b.program, "_limbs_split");
            b.emit(
                Op::Call(split),
                &[outer],
                &[raw.into(), at, i64::from(ty.limbs()).into()],
            );
        }
    }

    fn library(&mut self, ty: Type) -> &mut Library {
        let library = || Library::new(self.runtime, &[INTERFACE]).with_type("NUMBER", ty.raw());
        self.wide.entry(ty.raw()).or_insert_with(library)
    }
}
