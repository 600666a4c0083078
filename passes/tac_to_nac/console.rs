//! `_read`, `_print` and `_println`, and the strings that they need.

use super::Lowering;
use super::flow::Flow;
use super::inference::Texts;
use super::kinds::Kinds;
use super::places::require;
use super::slots::{Tagged, representation};
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, Op, Operand, ProcId, Procedure, Role, Shape, Var};
use crate::nac::ast::{Print, Println, Read};
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::link::{
    DECIMAL, FLOAT, FLOAT_NATIVE, Library, Runtime, STRING, TAC_READ, WORD,
};
use crate::source::Span;
use crate::tac::ast::{Place, Type};

/// The routines for strings and input, with the program's literals as the first blocks of the heap.
pub fn library(flow: &Flow, runtime: Runtime) -> Library {
    let mut blocks = Vec::new();
    let mut starts = Vec::new();
    for (handle, text) in flow.literals.texts.iter().enumerate() {
        blocks.extend([handle, text.len()]);
        starts.push(blocks.len());
        blocks.extend(text.bytes().map(usize::from));
    }
    let list = |numbers: &[usize]| {
        numbers
            .iter()
            .map(usize::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let lengths: Vec<usize> = flow.literals.texts.iter().map(|text| text.len()).collect();
    Library::new(
        runtime,
        &[STRING, TAC_READ, DECIMAL, FLOAT, FLOAT_NATIVE, WORD],
    )
    .with("HEAP_CELLS", blocks.len() + limits::STRING_CELLS)
    .with("HANDLES", starts.len() + limits::STRING_HANDLES)
    .with("LITERALS", starts.len())
    .with("FIRST_TOP", blocks.len())
    .with("FIRST_BLOCKS", list(&blocks))
    .with("FIRST_STARTS", list(&starts))
    .with("FIRST_LENGTHS", list(&lengths))
}

impl Lowering<'_> {
    pub(super) fn read(&mut self, b: &mut Builder, to: Option<&Place>) -> Tagged {
        let kinds = self.flow.graph.kinds(self.flow.reads[&self.at]);
        if kinds == Kinds::INT {
            let var = self.receiver(b, to, Type::Int);
            b.emit(Read, &[var], &[]);
            return Tagged::of(Type::Int, var);
        }
        if kinds == Kinds::FLOAT {
            return Tagged::of(Type::Float, self.library.call(b, "_read_float", &[])[0]);
        }
        let mut value = Tagged {
            texts: Texts::Many,
            ..Tagged::absent(Kinds::READABLE)
        };
        let results = self.library.call(b, "_read_any", &[]);
        value.tag = results[0].into();
        value.parts[Type::Int as usize] = results[1].into();
        value.parts[Type::Bool as usize] = results[2].into();
        value.parts[Type::Text as usize] = results[3].into();
        if kinds.has(Kinds::FLOAT) {
            b.when(results[0], Relation::Eq, Kinds::FLOAT.tag(), |b| {
                value.parts[Type::Float as usize] =
                    self.library.call(b, "_read_value", &[])[0].into()
            });
        }
        require(b, value, kinds)
    }

    pub(super) fn print(&mut self, b: &mut Builder, value: &Tagged, op: Op) {
        let cases = [Type::Int, Type::Float, Type::Bool, Type::Text].map(|ty| [ty]);
        self.dispatch(b, [value], &cases, |this, b, case| {
            match (case, value.texts) {
                (Some([ty @ Type::Bool]), _) => {
                    b.either(value.part(ty), Relation::Ne, 0, |b, holds| {
                        b.emit(op, &[], &[if holds { "true" } else { "false" }.into()])
                    })
                }
                (Some([Type::Text]), Texts::One(number)) => b.emit(
                    op,
                    &[],
                    &[Operand::Text(
                        this.flow.literals.texts[number as usize].clone(),
                    )],
                ),
                (Some([ty @ Type::Text]), _) => {
                    let printer = if this.has_heap {
                        this.library.link(b.program, "_text_print")
                    } else {
                        this.literal_printer(b.program)
                    };
                    b.call(printer, &[value.part(ty)]);
                    if op == Op::Io(Println) {
                        b.emit(op, &[], &[]);
                    }
                }
                (Some([ty @ Type::Float]), _) => {
                    let float = b.cast(value.part(ty), representation(ty));
                    b.emit(op, &[], &[float.into()]);
                }
                (Some([ty]), _) => b.emit(op, &[], &[value.part(ty)]),
                _ => b.trap(TrapKind::BadValue),
            }
        });
    }

    /// Where no string is ever built, a string is just the number of a literal.
    fn literal_printer(&mut self, program: &mut nac::Program) -> ProcId {
        *self.literal_printer.get_or_insert_with(|| {
            let job = "Prints the program's string that has this number.";
            let id = program.add_procedure(Procedure::support("_print_literal", job));
            let number = program.add_to(
                id,
                Var::new(
                    "number",
                    nac::Type::S32,
                    Shape::Scalar,
                    Role::In,
                    Span::RUNTIME,
                ),
            );
            let mut b = Builder::new(program, id);
            for (own, text) in (0..).zip(&self.flow.literals.texts).skip(1) {
                b.when(number, Relation::Eq, Operand::Int(own), |b| {
                    b.emit(Print, &[], &[Operand::Text(text.clone())])
                });
            }
            b.finish();
            id
        })
    }
}
