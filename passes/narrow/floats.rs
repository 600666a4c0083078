//! Replaces floats by integers and calls to `runtime/float.nac`.
//!
//! A float of any format is kept as the bits of the double with its value, so one set of routines
//! serves all formats: each is told the format to round to, as the digits `SEEMM`.
//!
//! ```text
//! z <= add x, y;     =>     (z) <= _float_add (x, y, 10823);
//! ```
//!
//! For a target that has singles and doubles, those stay as they are wherever it has the operation. A short
//! format becomes a double, and each of its results is rounded:
//!
//! ```text
//! z <= add x, y;     =>     _t1 <= add x, y;  (z) <= _float_round (_t1, 10510);
//! ```

use crate::nac::syntax::float::ShortFormat;
use crate::nac::syntax::number::{Decimal, Value};
use crate::passes::toolkit::prune;
use num_bigint::BigInt;

use super::{input_types, raw_inputs, retype};
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, declarations, rewrite_where};
use crate::passes::toolkit::link::{
    DECIMAL, FLOAT, FLOAT_NATIVE, FLOAT_PRINT, Library, Runtime, WORD, float_format,
};

/// A double holds every integer of this many bits, with the sign.
const EXACT_BITS: u32 = 54;
/// The most bits of a mantissa that `_float_pack` takes.
const PACKED_BITS: u32 = 62;

pub fn run(program: &mut Program, runtime: Runtime) {
    lower(program, &[], runtime);
}

pub fn keep_native(program: &mut Program, runtime: Runtime) {
    lower(program, &[Type::SINGLE, Type::DOUBLE], runtime);
}

/// The `native` formats stay.
fn lower(program: &mut Program, native: &[Type], runtime: Runtime) {
    if !program.vars.iter().any(|var| var.ty.is_float()) {
        return;
    }
    let old = declarations(program);
    let is_native = |ty: Type| native.contains(&ty);
    let is_short =
        |ty: Type| is_native(Type::DOUBLE) && !is_native(ty) && ShortFormat::of(ty).is_some();
    for var in program.vars.iter_mut().filter(|var| is_short(var.ty)) {
        var.init = var
            .init
            .iter()
            .map(|value| as_double(value, var.ty))
            .collect();
        var.ty = Type::DOUBLE;
    }
    retype(program, |ty| {
        (ty.is_float() && !is_native(ty)).then_some(Type::S64)
    });
    let is_console = |instr: &Instr| matches!(instr.op, Op::Io(Read | Print | Println));
    let changes = |_: &Program, instr: &Instr| {
        let in_c = |ty: Type| is_native(ty) || (ty.is_int() && !ty.is_wide());
        let stays = old.types(instr).all(in_c) && !is_console(instr);
        !stays && old.types(instr).any(Type::is_float)
    };
    let mut floats = Floats {
        old: &old,
        library: Library::new(runtime, &[FLOAT, FLOAT_NATIVE, FLOAT_PRINT, DECIMAL, WORD]),
    };
    rewrite_where(program, changes, |b, mut instr| {
        let in_doubles = |ty: Type| {
            is_native(ty) || is_short(ty) || (ty.is_int() && ty.signed_bits() <= EXACT_BITS)
        };
        let stays = old.types(&instr).all(in_doubles) && !is_console(&instr);
        if stays || matches!(instr.op, Op::Call(_) | Op::Load | Op::Store) {
            let types = input_types(&old, &instr);
            for (input, ty) in instr.ins.iter_mut().zip(types) {
                if input.is_constant() && is_short(ty) {
                    *input = as_double(input, ty);
                }
            }
        }
        if !stays {
            floats.lower(b, instr);
        } else if instr
            .outs
            .first()
            .is_some_and(|&out| is_short(old.vars[out].ty))
        {
            floats.round_result(b, instr);
        } else {
            b.keep(instr);
        }
    });
    if !is_native(Type::DOUBLE) {
        skip_conversions(program);
    }
    prune::support(program);
}

/// A constant with the value that it has in a short format.
fn as_double(constant: &Operand, ty: Type) -> Operand {
    match constant.value(ty) {
        Value::Float(value) if value.is_finite() => Operand::from_double(value),
        // An infinity has no digits, but a number beyond all doubles stands for it.
        infinity => {
            let sign = if infinity.low_bits() < 0 { -1 } else { 1 };
            Operand::Decimal(Decimal::exact(&(BigInt::from(sign) << 1024), 0).into())
        }
    }
}

/// A double that is held as its bits needs no routine to go to them or from them.
fn skip_conversions(program: &mut Program) {
    let converts = |program: &Program, instr: &Instr| {
        instr.op.callee().is_some_and(|callee| {
            let callee = &program.procs[callee];
            callee.is_support()
                && ["_float_from_bits", "_float_to_bits"].contains(&callee.name.as_str())
        })
    };
    rewrite_where(program, converts, |b, instr| {
        b.mov(instr.outs[0], instr.ins[0].clone());
    });
}

struct Floats<'p> {
    old: &'p Program,
    library: Library,
}

impl Floats<'_> {
    fn lower(&mut self, b: &mut Builder, instr: Instr) {
        if matches!(instr.op, Op::Call(_) | Op::Load | Op::Store) {
            return self.pass_on(b, instr);
        }
        let types = input_types(self.old, &instr);
        let mut ins = self.inputs(b, &instr, &types);
        match instr.op {
            Op::Convert(Mov | Ldc) => self.convert(b, instr.outs[0], ins[0].clone(), types[0]),
            Op::Branch(relation, yes, no) => {
                let (x, relation, y) = self.test(b, relation, &ins, Type::DOUBLE);
                b.emit(Op::Branch(relation, yes, no), &[], &[x, y]);
            }
            Op::Set(relation) => {
                let (x, relation, y) = self.test(b, relation, &ins, types[0]);
                let holds = b.binary(Type::U1, Op::Set(relation), x, y);
                self.convert(b, instr.outs[0], holds.into(), Type::U1);
            }
            Op::Mux(relation) => {
                let (x, relation, y) = self.test(b, relation, &ins, types[0]);
                b.either(x, relation, y, |b, holds| {
                    let chosen = if holds { 2 } else { 3 };
                    self.convert(b, instr.outs[0], ins[chosen].clone(), types[chosen]);
                });
            }
            Op::Io(Print | Println) => {
                self.library.call(b, "_float_print", &ins);
                if instr.op == Op::Io(Println) {
                    b.emit(Println, &[], &[]);
                }
            }
            op => {
                let is_exact = matches!(op, Op::Unary(Abs) | Op::Arithmetic(Min | Max));
                if !is_exact {
                    ins.push(float_format(self.old.vars[instr.outs[0]].ty));
                }
                let bits = self.call(b, &format!("_float_{}", op.mnemonic()), &ins);
                self.store(b, instr.outs[0], bits.into());
            }
        }
    }

    /// Does an instruction on a short format in doubles, and rounds if the result may not fit that.
    fn round_result(&mut self, b: &mut Builder, mut instr: Instr) {
        let to = instr.outs[0];
        let ty = self.old.vars[to].ty;
        let is_exact = match instr.op {
            Op::Call(_) | Op::Load | Op::Store | Op::Convert(Ldc) => true,
            Op::Convert(Mov) | Op::Unary(Abs) | Op::Arithmetic(Min | Max) | Op::Mux(_) => {
                self.old.types(&instr).all(|own| own == ty)
            }
            _ => false,
        };
        if is_exact {
            return b.keep(instr);
        }
        let unrounded = b.temp(Type::DOUBLE);
        instr.outs[0] = unrounded;
        b.keep(instr);
        let rounded = self.call(b, "_float_round", &[unrounded.into(), float_format(ty)]);
        b.mov(to, rounded);
    }

    /// In an instruction that only moves values, just the constants of changed types need new forms.
    fn pass_on(&self, b: &mut Builder, mut instr: Instr) {
        let types = input_types(self.old, &instr);
        for (input, raw) in raw_inputs(self.old, &instr).into_iter().enumerate() {
            if raw.is_constant()
                && types[input].is_float()
                && !b.program.input_type(&instr, input).is_float()
            {
                instr.ins[input] = raw;
            }
        }
        b.keep(instr);
    }

    /// Each input as bits if it is a float, and as a variable if it is not.
    fn inputs(&mut self, b: &mut Builder, instr: &Instr, types: &[Type]) -> Vec<Operand> {
        let mut ins = raw_inputs(self.old, instr);
        for (place, input) in ins.iter_mut().enumerate() {
            if let Some(var) = input.var()
                && b.ty(var).is_float()
            {
                let double = b.cast(var, Type::DOUBLE);
                *input = self.call(b, "_float_to_bits", &[double.into()]).into();
            } else if input.is_constant() && !types[place].is_float() {
                *input = b.cast(instr.ins[place].clone(), types[place]).into();
            }
        }
        ins
    }

    /// A comparison without floats that holds when this one does.
    fn test(
        &mut self,
        b: &mut Builder,
        relation: Relation,
        ins: &[Operand],
        ty: Type,
    ) -> (Operand, Relation, Operand) {
        if !ty.is_float() {
            return (ins[0].clone(), relation, ins[1].clone());
        }
        // The routine answers 1 for NaN, which only `<`, `<=`, `==` and `!=` take rightly.
        let (relation, x, y) = if matches!(relation, Relation::Gt | Relation::Ge) {
            (relation.swapped(), 1, 0)
        } else {
            (relation, 0, 1)
        };
        let order = self.call(b, "_float_compare", &[ins[x].clone(), ins[y].clone()]);
        (order.into(), relation, 0.into())
    }

    fn convert(&mut self, b: &mut Builder, out: VarId, value: Operand, from: Type) {
        let to = self.old.vars[out].ty;
        match (from.is_float(), to.is_float()) {
            (false, false) => b.mov(out, value),
            (true, true) if from == to => self.store(b, out, value),
            (true, true) => {
                let bits = self.call(b, "_float_narrow", &[value, float_format(to)]);
                self.store(b, out, bits.into());
            }
            (true, false) => self.truncate(b, out, value),
            (false, true) => {
                let bits = self.round(b, value, from, to);
                self.store(b, out, bits.into());
            }
        }
    }

    /// Cuts a float toward zero into an integer or fixed-point variable.
    fn truncate(&mut self, b: &mut Builder, out: VarId, bits: Operand) {
        let to = b.ty(out);
        let [negative, class, mantissa, exponent] =
            self.library.call(b, "_float_unpack", &[bits])[..]
        else {
            unreachable!("the routine has four results");
        };
        // Infinities and NaN have a class other than 0.
        b.trap_if(class, Relation::Ne, 0, TrapKind::BadValue);
        b.set(exponent, Add, exponent, i64::from(to.fraction()));
        let raw = b.temp(to.raw());
        b.either(exponent, Relation::Ge, 0, |b, up| {
            let amount = b.value(Type::int(false, 16), Abs, &[exponent.into()]);
            b.set(
                raw,
                if up { Op::Shift(Shl) } else { Op::Shift(Shr) },
                mantissa,
                amount,
            );
        });
        b.when(negative, Relation::Ne, 0, |b| {
            b.emit(Neg, &[raw], &[raw.into()])
        });
        b.emit(Sxt, &[out], &[raw.into()]);
    }

    /// Rounds an integer or fixed-point value to a float.
    fn round(&mut self, b: &mut Builder, value: Operand, from: Type, to: Type) -> VarId {
        let raw = b.value(from.raw(), Sxt, &[value]);
        let negative = b.binary(Type::S64, Op::Set(Relation::Lt), raw, 0);
        let size = b.value(Type::int(false, from.bits()), Abs, &[raw.into()]);
        let exponent = b.cast(-i64::from(from.fraction()), Type::S64);
        if from.bits() > PACKED_BITS {
            // Drop four bits at a time; the lowest bit that stays remembers whether any was set.
            let (again, done) = (b.label(), b.label());
            b.place(again);
            b.branch(done, size, Relation::Lt, BigInt::from(1) << PACKED_BITS);
            let dropped = b.cast(size, Type::int(false, 4));
            let sticky = b.binary(Type::U1, Op::Set(Relation::Ne), dropped, 0);
            b.set(size, Shr, size, 4);
            b.set(size, Ior, size, sticky);
            b.set(exponent, Add, exponent, 4);
            b.jump(again);
            b.place(done);
        }
        let mantissa = b.cast(size, Type::S64);
        self.call(
            b,
            "_float_pack",
            &[
                negative.into(),
                mantissa.into(),
                exponent.into(),
                float_format(to),
            ],
        )
    }

    fn store(&mut self, b: &mut Builder, out: VarId, bits: Operand) {
        let value = if b.ty(out).is_float() {
            self.call(b, "_float_from_bits", &[bits]).into()
        } else {
            bits
        };
        b.mov(out, value);
    }

    fn call(&mut self, b: &mut Builder, routine: &str, ins: &[Operand]) -> VarId {
        self.library.call(b, routine, ins)[0]
    }
}
