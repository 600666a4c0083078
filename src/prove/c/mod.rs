//! Reads the C that irx has printed, and says in NAC what it means. The prover then follows that NAC.
//!
//! It starts from the text, through a parser that is not irx's own, so a lost parenthesis or cast shows.
//! NAC computes exactly and then wraps, so each of C's conversions is a `mov`. NAC has no undefined
//! behaviour, so an instruction that it otherwise lacks says what must hold:
//!
//! ```text
//! int8_t c = a + b;     =>     t1 <= mov a;  t2 <= mov b;                 both are promoted to s32
//!                              t3 <= add t1, t2;                          the exact sum
//!                              defined t3, -2147483648, 2147483647;
//!                              t4 <= mov t3;  c <= mov t4;
//! ```
//!
//! Only the C that irx writes is understood. Anything else is refused, and never guessed at.

mod body;
mod calls;
mod declarations;
mod effects;
mod expressions;
mod operators;
mod print;
mod statements;
mod support;
mod text;
mod types;
mod unset;

use std::collections::BTreeSet;

use lang_c::ast::{ExternalDeclaration, FunctionDefinition};
use lang_c::span::Node;
use rustc_hash::FxHashMap;

use super::Obstacle;
use super::model::{Notes, Routine, Routines};
use crate::base::stack::with_stack;
use crate::nac::ast::{Procedure, Program, VarId};
use crate::source::{Source, Span};
use body::Body;
use declarations::{Declared, Signature};
use effects::Effects;

type Read<T = ()> = Result<T, Obstacle>;

const UNKNOWN: Obstacle = Obstacle::Unsupported("this kind of C");

pub struct Meaning {
    pub program: Program,
    pub routines: Routines,
    pub trusted: BTreeSet<String>,
    pub assumes_stack: bool,
}

/// The whole file. A function or a global is read when it is first used, so the others do not matter.
struct Unit<'c> {
    source: &'c Source,
    meaning: Meaning,
    /// The parts of the support code that the file has, letter for letter.
    support: Vec<&'c str>,
    definitions: FxHashMap<&'c str, &'c Node<FunctionDefinition>>,
    linked: FxHashMap<&'c str, &'c Routine>,
    declared: FxHashMap<&'c str, Declared<'c>>,
    functions: FxHashMap<&'c str, Signature>,
    globals: FxHashMap<&'c str, VarId>,
}

pub fn read(source: &Source, notes: &Notes) -> Read<Meaning> {
    let (parsed, support) = text::parse(&source.text)?;
    let mut unit = Unit {
        source,
        meaning: Meaning {
            program: Program::default(),
            routines: Routines::default(),
            trusted: BTreeSet::new(),
            assumes_stack: false,
        },
        support,
        definitions: FxHashMap::default(),
        linked: FxHashMap::default(),
        declared: FxHashMap::default(),
        functions: FxHashMap::default(),
        globals: FxHashMap::default(),
    };
    let mut names = Vec::new();
    let mut spans = Vec::new();
    for item in &parsed.0 {
        match &item.node {
            ExternalDeclaration::FunctionDefinition(definition) => {
                let name = declarations::name(&definition.node.declarator.node)?;
                unit.definitions.insert(name, definition);
                names.push(name);
                spans.push(text::span(definition.span));
            }
            ExternalDeclaration::Declaration(declaration) => {
                for declared in Declared::all(&declaration.node) {
                    unit.declared.insert(declared.name()?, declared);
                }
            }
            ExternalDeclaration::StaticAssert(_) => return Err(UNKNOWN),
        }
    }
    for (place, routine) in notes.routines_among(&spans) {
        unit.linked.insert(names[place], routine);
    }
    unit.meaning.program.root = Some(unit.function("main")?.id);
    Ok(unit.meaning)
}

impl<'c> Unit<'c> {
    fn function(&mut self, name: &'c str) -> Read<Signature> {
        if let Some(known) = self.functions.get(name) {
            return Ok(known.clone());
        }
        let definition = *self.definitions.get(name).ok_or(UNKNOWN)?;
        let span: Span = text::span(definition.node.declarator.span);
        let program = &mut self.meaning.program;
        let id = program.add_procedure(Procedure::new(name, span));
        let mut signature = Signature::read(program, id, &definition.node)?;
        // A recursive call meets this entry, which says that the function may do anything.
        self.functions.insert(name, signature.clone());
        if let Some(routine) = self.linked.get(name) {
            self.meaning.routines.insert(id.index(), routine.intrinsic);
            self.meaning.trusted.insert(routine.name.clone());
            signature.effects = Effects::of_intrinsic(routine.intrinsic);
        } else {
            let body = Body::new(self, signature.clone(), span);
            signature.effects = with_stack(|| body.read(&definition.node.statement))?;
        }
        self.functions.insert(name, signature.clone());
        Ok(signature)
    }
}

#[cfg(test)]
mod tests;
