//! Reads and prints one of the root's values, in decimal or with `--hex` as its raw bits.

use rustc_hash::FxHashMap;

use crate::nac::ast::*;
use crate::nac::syntax::hex::Notation;
use crate::passes::toolkit::adapter;
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::link::{
    FLOAT, FLOAT_LAYOUT, FLOAT_NATIVE, HEX, Library, Runtime, WORD, float_format,
};

pub struct Arguments {
    notation: Notation,
    runtime: Runtime,
    /// The routines for hexadecimal digits, by the type that they work in.
    digits: FxHashMap<Type, Library>,
    floats: Library,
    readers: FxHashMap<Type, ProcId>,
    printers: FxHashMap<Type, ProcId>,
}

impl Arguments {
    pub fn new(notation: Notation, runtime: Runtime) -> Self {
        Self {
            notation,
            runtime,
            digits: FxHashMap::default(),
            floats: Library::new(runtime, &[FLOAT_LAYOUT, FLOAT_NATIVE, FLOAT]),
            readers: FxHashMap::default(),
            printers: FxHashMap::default(),
        }
    }

    pub fn read(&mut self, b: &mut Builder, to: VarId) {
        if self.notation == Notation::Decimal {
            return b.emit(Read, &[to], &[]);
        }
        let ty = b.ty(to);
        if !self.readers.contains_key(&ty) {
            let reader =
                adapter::reader(b.program, ty, Notation::Hex, |b, to| self.read_hex(b, to));
            self.readers.insert(ty, reader);
        }
        b.emit(Op::Call(self.readers[&ty]), &[to], &[]);
    }

    fn read_hex(&mut self, b: &mut Builder, to: VarId) {
        let ty = b.ty(to);
        let first = self.words().call(b, "_hex_first", &[])[0];
        let bits = i64::from(ty.stored_bits());
        let raw = self
            .digits(ty)
            .call(b, "_hex_read", &[first.into(), bits.into()])[0];
        if ty.is_float() {
            let value = self
                .floats
                .call(b, "_float_decode", &[raw.into(), float_format(ty)])[0];
            b.mov(to, value);
        } else {
            b.emit(Zxt, &[to], &[raw.into()]);
        }
    }

    /// Whether the input has another argument.
    pub fn remain(&mut self, b: &mut Builder) -> VarId {
        match self.notation {
            Notation::Decimal => b.value(Type::U1, HasInput, &[]),
            Notation::Hex => self
                .words()
                .call_for(b, "_hex_remains", Intrinsic::HasInput, &[]),
        }
    }

    pub fn print(&mut self, b: &mut Builder, value: VarId) {
        if self.notation == Notation::Decimal {
            return b.emit(Println, &[], &[value.into()]);
        }
        let ty = b.ty(value);
        if !self.printers.contains_key(&ty) {
            let printer = adapter::printer(b.program, ty, Notation::Hex, |b, value| {
                self.print_hex(b, value)
            });
            self.printers.insert(ty, printer);
        }
        b.emit(Op::Call(self.printers[&ty]), &[], &[value.into()]);
    }

    fn print_hex(&mut self, b: &mut Builder, value: VarId) {
        let ty = b.ty(value);
        let raw = if ty.is_float() {
            self.floats
                .call(b, "_float_encode", &[value.into(), float_format(ty)])[0]
        } else {
            b.value(holder(ty), Zxt, &[value.into()])
        };
        let count = i64::from(ty.stored_bits().div_ceil(4));
        self.digits(ty)
            .call(b, "_hex_print", &[count.into(), raw.into()]);
    }

    /// The routines that find the next word keep state, so all types use the same copy.
    fn words(&mut self) -> &mut Library {
        self.digits(Type::U64)
    }

    fn digits(&mut self, ty: Type) -> &mut Library {
        let library = || Library::new(self.runtime, &[HEX, WORD]).with_type("NUMBER", holder(ty));
        self.digits.entry(holder(ty)).or_insert_with(library)
    }
}

/// An unsigned type for the raw bits. All that fit in a word share one.
fn holder(ty: Type) -> Type {
    Type::int(false, ty.stored_bits().max(64))
}
