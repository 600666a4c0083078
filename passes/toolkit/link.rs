//! Links support routines, written in NAC, into a program when a pass first calls one.

use rustc_hash::FxHashMap;

use super::build::Builder;
use crate::base::ids::IndexVec;
use crate::base::limits;
use crate::nac::{self, ast::*};
use crate::source::{Log, Severity, Span};

pub const BITS: &str = include_str!("../runtime/bits.nac");
pub const DECIMAL: &str = include_str!("../runtime/decimal.nac");
pub const FLOAT: &str = include_str!("../runtime/float.nac");
pub const FLOAT_LAYOUT: &str = include_str!("../runtime/float_layout.nac");
pub const FLOAT_NATIVE: &str = include_str!("../runtime/float_native.nac");
pub const FLOAT_PRINT: &str = include_str!("../runtime/float_print.nac");
pub const HEX: &str = include_str!("../runtime/hex.nac");
pub const INTERFACE: &str = include_str!("../runtime/interface.nac");
pub const LOOKAHEAD: &str = include_str!("../runtime/lookahead.nac");
pub const NUMBER: &str = include_str!("../runtime/number.nac");
pub const STRING: &str = include_str!("../runtime/string.nac");
pub const TAC_READ: &str = include_str!("../runtime/tac_read.nac");
pub const UNSIGNED: &str = include_str!("../runtime/unsigned.nac");
pub const WIDE: &str = include_str!("../runtime/wide.nac");
pub const WORD: &str = include_str!("../runtime/word.nac");

/// The source of routines. The pass manager gives it to each pass that calls some.
#[derive(Clone, Copy)]
pub struct Runtime {
    /// Brings routines that have just been parsed into the form that the program has.
    pub prepare: fn(&mut Program),
}

/// Some files of routines, and which of their parts one program has been given so far.
pub struct Library {
    runtime: Runtime,
    files: &'static [&'static str],
    /// Capital words in the files, such as a width, and the text that replaces each.
    settings: Vec<(&'static str, String)>,
    /// A type that stands in the text for another, which is too wide to be written there.
    stand_in: Option<(Type, Type)>,
    /// Parsed at the first call, since most programs make none.
    parsed: Option<Program>,
    procs: FxHashMap<ProcId, ProcId>,
    vars: FxHashMap<VarId, VarId>,
}

impl Library {
    pub fn new(runtime: Runtime, files: &'static [&'static str]) -> Self {
        Self {
            runtime,
            files,
            settings: Vec::new(),
            stand_in: None,
            parsed: None,
            procs: FxHashMap::default(),
            vars: FxHashMap::default(),
        }
    }

    pub fn with(mut self, word: &'static str, text: impl ToString) -> Self {
        self.settings.push((word, text.to_string()));
        self
    }

    /// As [`Self::with`], for a type of any width.
    pub fn with_type(mut self, word: &'static str, ty: Type) -> Self {
        let written = Type::int(ty.signed(), ty.bits().min(limits::SCRATCH_WIDTH));
        self.stand_in = Some((written, ty));
        self.with(word, written)
    }

    /// Calls a routine, and returns temporaries that hold its results.
    pub fn call(&mut self, b: &mut Builder, name: &str, ins: &[Operand]) -> Vec<VarId> {
        let callee = self.link(b.program, name);
        b.call(callee, ins)
    }

    /// Calls a routine that takes the place of one instruction, and returns its result.
    pub fn call_for(
        &mut self,
        b: &mut Builder,
        name: &str,
        intrinsic: Intrinsic,
        ins: &[Operand],
    ) -> VarId {
        let callee = self.link(b.program, name);
        b.program.procs[callee].intrinsic = Some(intrinsic);
        b.call(callee, ins)[0]
    }

    /// The program's copy of a routine; all that the routine uses comes with it.
    pub fn link(&mut self, program: &mut Program, name: &str) -> ProcId {
        let library = self.parsed.take().unwrap_or_else(|| self.parse());
        let routine = library.procs.position(|procedure| procedure.name == name);
        let id = self.copy(
            &library,
            routine.expect("a pass names only routines that exist"),
            program,
        );
        self.parsed = Some(library);
        id
    }

    fn parse(&self) -> Program {
        let mut text = self.files.concat();
        for (word, value) in &self.settings {
            text = text.replace(word, value);
        }
        let log = Log::default();
        let library = nac::parse(&text, &log, Severity::Error);
        let faults = log.finish();
        assert!(faults.is_empty(), "the runtime is clean NAC: {faults:?}");
        let mut library = library.expect("there was no error");
        for routine in &mut library.procs {
            routine.job = Some(job(&text[..routine.span.start as usize]).to_owned());
        }
        if let Some((written, meant)) = self.stand_in {
            for var in library.vars.iter_mut().filter(|var| var.ty == written) {
                var.ty = meant;
            }
        }
        (self.runtime.prepare)(&mut library);
        library
    }

    fn copy(&mut self, library: &Program, routine: ProcId, program: &mut Program) -> ProcId {
        if let Some(&linked) = self.procs.get(&routine) {
            return linked;
        }
        let original = &library.procs[routine];
        if let Some(linked) = earlier_copy(library, routine, program) {
            return linked;
        }
        let id = program.add_procedure(Procedure::new(&original.name, Span::RUNTIME));
        self.procs.insert(routine, id);
        let copy_var =
            |program: &mut Program, var: VarId| self.copy_variable(library, var, program);
        let mut copy = duplicate(original, program, copy_var, &library.labels);
        copy.span = Span::RUNTIME;
        copy.end = Span::RUNTIME;
        for instr in &mut copy.body {
            instr.span = Span::RUNTIME;
            if let Op::Call(callee) = &mut instr.op {
                *callee = self.copy(library, *callee, program);
            }
        }
        program.procs[id] = copy;
        id
    }

    fn copy_variable(&mut self, library: &Program, var: VarId, program: &mut Program) -> VarId {
        *self.vars.entry(var).or_insert_with(|| {
            let copy = program.add_var(Var {
                span: Span::RUNTIME,
                ..library.vars[var].clone()
            });
            if library.vars[var].role == Role::Global {
                program.globals.push(copy);
            }
            copy
        })
    }
}

/// A float type as the routines are told of it: the digits `SEEMM`.
pub fn float_format(ty: Type) -> Operand {
    let Type::Float {
        signed,
        exponent,
        mantissa,
    } = ty
    else {
        unreachable!("only a float is rounded to")
    };
    (i64::from(signed) * 10_000 + i64::from(exponent) * 100 + i64::from(mantissa)).into()
}

/// A routine's job is the first line of the comment above it. `before` is all the text before its name.
fn job(before: &str) -> &str {
    let above = before.split('\n').rev().skip(1);
    let comment = above.map_while(|line| line.strip_prefix("// "));
    comment.last().expect("each routine has a comment")
}

/// The copy of a routine that an earlier pass has linked. One that keeps state is never shared.
fn earlier_copy(library: &Program, routine: ProcId, program: &Program) -> Option<ProcId> {
    let signature = |program: &Program, procedure: &Procedure| -> Vec<Type> {
        let params = procedure.params.iter();
        params.map(|&param| program.vars[param].ty).collect()
    };
    let original = &library.procs[routine];
    let earlier = program.procs.position(|procedure| {
        procedure.is_support()
            && procedure.name == original.name
            && signature(program, procedure) == signature(library, original)
    })?;
    let uses_a_global = |id: ProcId| {
        let mut mentions = library.procs[id].body.iter().flat_map(Instr::mentions);
        mentions.any(|var| library.vars[var].role == Role::Global)
    };
    let keeps_state = library.call_graph().callers_of(uses_a_global)[routine];
    (!keeps_state).then_some(earlier)
}

/// A copy of a procedure for `program`, with labels of its own and the variables that `var` gives.
pub fn duplicate(
    original: &Procedure,
    program: &mut Program,
    mut var: impl FnMut(&mut Program, VarId) -> VarId,
    labels: &IndexVec<LabelId, Label>,
) -> Procedure {
    let mut copy = original.clone();
    for own in copy.params.iter_mut().chain(&mut copy.locals) {
        *own = var(program, *own);
    }
    let mut copies: FxHashMap<LabelId, LabelId> = FxHashMap::default();
    for instr in &mut copy.body {
        instr.rename(|old| var(program, old));
        let mut label = |old: LabelId| {
            *copies
                .entry(old)
                .or_insert_with(|| program.add_label(labels[old].name.as_str()))
        };
        instr.op = if let Op::Label(old) = instr.op {
            Op::Label(label(old))
        } else {
            instr.op.retargeted(label)
        };
    }
    copy
}
