//! Leaves only the reading of an `s64` and the printing of integers up to 64 bits.
//!
//! A narrower integer is read as an `s64` and checked. Anything wider, and fixed point, goes a
//! character at a time through `runtime/number.nac`. So does every read in a program that asks whether
//! input remains, since NAS cannot put back the character that tells.
//!
//! ```text
//! a <= read;     =>     (a) <= _read_u8 ();
//!         with -O       _t1 <= read;  (trap unless 0 <= _t1 < 256)  a <= mov _t1;
//! ```

use rustc_hash::FxHashMap;

use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::nac::syntax::hex::Notation;
use crate::passes::toolkit::build::{Builder, rewrite_where};
use crate::passes::toolkit::link::{LOOKAHEAD, Library, NUMBER, Runtime, WORD};
use crate::passes::toolkit::parallel::{for_each_procedure, has_instr};
use crate::passes::toolkit::{Placement, adapter};

/// Bits that the routines need beyond a value's own: for the sign, and to multiply by ten.
const HEADROOM: u32 = 6;

pub fn run(program: &mut Program, placement: Placement, runtime: Runtime) {
    let looks_ahead = has_instr(program, |instr| instr.op == Op::Io(HasInput));
    lower_numbers(program, placement, runtime, looks_ahead);
    if looks_ahead {
        let mut library = Library::new(runtime, &[LOOKAHEAD, WORD]);
        let wanted = |_: &Program, instr: &Instr| matches!(instr.op, Op::Io(Getc | HasInput));
        rewrite_where(program, wanted, |b, instr| {
            let result = if instr.op == Op::Io(Getc) {
                library.call_for(b, "_input_take", Intrinsic::Getc, &[])
            } else {
                library.call_for(b, "_input_remains", Intrinsic::HasInput, &[])
            };
            b.mov(instr.outs[0], result);
        });
    }
}

fn lower_numbers(program: &mut Program, placement: Placement, runtime: Runtime, looks_ahead: bool) {
    let subject = |program: &Program, instr: &Instr| subject(program, instr, looks_ahead);
    let widest_in = for_each_procedure(program, |id| {
        let instrs = program.procs[id].body.iter();
        instrs
            .filter_map(|instr| subject(program, instr))
            .map(Type::bits)
            .max()
    });
    let Some(widest) = widest_in.into_iter().flatten().max() else {
        return;
    };
    let mut in_a_word = Routines::new(runtime, 64);
    let mut wider = Routines::new(runtime, widest + HEADROOM);
    let mut readers: FxHashMap<Type, ProcId> = FxHashMap::default();
    let mut printers: FxHashMap<Type, ProcId> = FxHashMap::default();
    let wanted = |program: &Program, instr: &Instr| subject(program, instr).is_some();
    rewrite_where(program, wanted, |b, instr| {
        let ty = subject(b.program, &instr).expect("only wanted instructions come here");
        let routines = if ty.bits() + HEADROOM > 64 {
            &mut wider
        } else {
            &mut in_a_word
        };
        let is_narrow = ty.is_int() && ty.signed_bits() <= 64 && !looks_ahead;
        if instr.op != Op::Io(Read) {
            let printer = printers
                .entry(ty)
                .or_insert_with(|| routines.printer(b.program, ty));
            b.emit(Op::Call(*printer), &[], &instr.ins);
        } else if !is_narrow {
            let reader = readers
                .entry(ty)
                .or_insert_with(|| routines.reader(b.program, ty));
            b.emit(Op::Call(*reader), &instr.outs, &[]);
        } else if placement == Placement::InLine {
            read_narrow(b, instr.outs[0]);
        } else {
            let reader = readers
                .entry(ty)
                .or_insert_with(|| narrow_reader(b.program, ty));
            b.emit(Op::Call(*reader), &instr.outs, &[]);
        }
        if instr.op == Op::Io(Println) {
            b.emit(Println, &[], &[]);
        }
    });
}

/// The routines that read and print, made for numbers of one type.
struct Routines {
    number: Type,
    library: Library,
}

impl Routines {
    fn new(runtime: Runtime, bits: u32) -> Self {
        let number = Type::int(true, bits);
        let library = Library::new(runtime, &[NUMBER, WORD])
            .with_type("NUMBER", number)
            .with("DIGITS", bits);
        Self { number, library }
    }

    fn reader(&mut self, program: &mut Program, ty: Type) -> ProcId {
        adapter::reader(program, ty, Notation::Decimal, |b, value| {
            let (low, high) = ty.limits();
            let [is_fixed, fraction] = point(ty);
            let arguments = [is_fixed, fraction, low.into(), high.into()];
            let raw = self.library.call(b, "_number_read", &arguments)[0];
            b.emit(Sxt, &[value], &[raw.into()]);
        })
    }

    fn printer(&mut self, program: &mut Program, ty: Type) -> ProcId {
        adapter::printer(program, ty, Notation::Decimal, |b, value| {
            let extend = if ty.signed() { Sxt } else { Zxt };
            let raw = b.value(self.number, extend, &[value.into()]);
            let [is_fixed, fraction] = point(ty);
            self.library
                .call(b, "_number_print", &[is_fixed, fraction, raw.into()]);
        })
    }
}

/// How the routines are told of a type: whether it has a point, and the bits behind that.
fn point(ty: Type) -> [Operand; 2] {
    [
        i64::from(ty.is_fixed()).into(),
        i64::from(ty.fraction()).into(),
    ]
}

/// The type that an instruction reads or prints, if that needs lowering.
fn subject(program: &Program, instr: &Instr, looks_ahead: bool) -> Option<Type> {
    match instr.op {
        Op::Io(Read) => {
            Some(program.vars[instr.outs[0]].ty).filter(|&ty| ty != Type::S64 || looks_ahead)
        }
        Op::Io(Print | Println) => {
            Some(program.vars[instr.inputs().next()?].ty).filter(|ty| ty.is_fixed() || ty.is_wide())
        }
        _ => None,
    }
}

/// A proof can follow this routine, so it does not say what it stands for.
fn narrow_reader(program: &mut Program, ty: Type) -> ProcId {
    let job = format!("Reads an integer, and traps unless it fits in {ty}.");
    let routine = Procedure::support(format!("_read_{ty}"), job);
    adapter::with_one_argument(program, routine, (Role::Out, ty), read_narrow)
}

fn read_narrow(b: &mut Builder, out: VarId) {
    let (low, high) = b.ty(out).limits();
    let word = b.value(Type::S64, Read, &[]);
    let (bad, good) = (b.label(), b.label());
    b.branch(bad, word, Relation::Lt, low);
    b.emit(
        Op::Branch(Relation::Gt, bad, Some(good)),
        &[],
        &[word.into(), high.into()],
    );
    b.place(bad);
    b.trap(TrapKind::BadValue);
    b.place(good);
    b.mov(out, word);
}
