//! The direct route: each NAC procedure becomes a typed C function that a test bench can call.
//!
//! ```text
//! procedure twice (in u8 a, out u16 b)          static uint16_t twice(uint8_t a) {
//! {                                                 uint16_t b = a + a;
//!   b <= add a, a;                        =>        return b;
//! }                                             }
//! ```
//!
//! With `--no-main` the functions are public, and every result is written through a pointer.

mod hex;
mod library;
mod statements;
mod storage;
mod values;
mod wide;

use std::collections::BTreeSet;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use crate::base::ids::IndexVec;
use crate::c::ast::{self as c, Expr, Global, Stmt};
use crate::c::is_reserved;
use crate::flow::CallGraph;
use crate::nac::ast::*;
use crate::nac::syntax::names::{Names, Rules};
use crate::passes::toolkit::build::rewrite_where;
use crate::passes::toolkit::c_tree::function::{
    ROOM, drop_unused, finish, frame_bytes, needs_room, respell, take_room,
};
use crate::passes::toolkit::c_tree::small_type;
use crate::source::{Namer, Span};

/// The routines of the runtime that C's support code has in a quicker form.
const BUILT_IN: [(&str, &str); 3] = [
    ("_float_to_bits", "irx_bits_of"),
    ("_float_from_bits", "irx_double_of"),
    ("_float_round", "irx_round"),
];

pub fn run(mut program: Program, has_header: bool) -> c::Program {
    for procedure in program
        .procs
        .iter_mut()
        .filter(|procedure| built_in(procedure).is_some())
    {
        procedure.body.clear();
    }
    rewrite_where(
        &mut program,
        |_, instr| instr.op == Op::DivRem,
        |b, instr| b.split_divrem(&instr),
    );
    let results = program
        .proc_ids()
        .map(|id| returned(&program, id))
        .collect();
    let companions = add_companions(&mut program, &results);
    let graph = program.call_graph();
    let mut needs_room = needs_room(&graph);
    let mut names = Names::new(
        &program,
        &Rules {
            is_reserved,
            respell,
            has_one_space: true,
        },
    );
    if let Some(root) = program.root {
        names.procs[root] = "main".into();
        needs_room[root] = false;
    }
    let workers = name_workers(&program, &needs_room, &names);
    let writer = Writer {
        program: &program,
        names,
        companions,
        results,
        needs_room,
        workers,
        graph,
    };

    // A private function must not stay without a caller.
    let is_used = writer
        .graph
        .reachable(program.proc_ids().filter(|&id| is_public(&program, id)));
    let mut order: Vec<ProcId> = program.proc_ids().collect();
    order.retain(|&id| is_used[id] && built_in(&program.procs[id]).is_none());
    order.sort_by_key(|&id| program.root == Some(id));
    let mut functions: Vec<c::Function> = order
        .into_iter()
        .flat_map(|id| writer.functions(id))
        .collect();
    let global = |&var: &VarId| Global {
        name: writer.name(var).into(),
        span: program.vars[var].span,
        declaration: writer.static_declaration(var),
    };
    let globals = drop_unused(program.globals.iter().map(global).collect(), &mut functions);
    let mut exports = Vec::new();
    if has_header {
        let reset = writer.reset(&globals);
        exports = writer.exports();
        exports.push(c::Export {
            name: reset.name().to_owned(),
            params: Vec::new(),
        });
        functions.push(reset);
    }
    c::Program {
        wide_sizes: wide_sizes(&program),
        exports,
        globals,
        functions,
        ..c::Program::default()
    }
}

fn built_in(procedure: &Procedure) -> Option<&'static str> {
    let (_, name) = BUILT_IN.iter().find(|(name, _)| procedure.name == *name)?;
    procedure.is_support().then_some(name)
}

fn wide_sizes(program: &Program) -> Vec<u32> {
    let variables = program
        .procs
        .iter()
        .flat_map(Procedure::variables)
        .chain(program.globals.iter().copied());
    let types = variables.map(|var| program.vars[var].ty);
    let sizes: BTreeSet<u32> = types.filter(|ty| ty.is_wide()).map(wide::size).collect();
    sizes.into_iter().collect()
}

/// Whether code outside the file calls a procedure.
fn is_public(program: &Program, id: ProcId) -> bool {
    match program.root {
        Some(root) => id == root,
        None => !program.procs[id].is_support() && !program.procs[id].is_hidden,
    }
}

/// The result that a function returns as its value, if just one of its results is a scalar.
fn returned(program: &Program, id: ProcId) -> Option<VarId> {
    let mut scalars = program
        .params(id, Role::Out)
        .filter(|&out| !program.vars[out].is_array());
    let first = scalars.next()?;
    (scalars.next().is_none() && !is_public(program, id)).then_some(first)
}

fn name_workers(
    program: &Program,
    needs_room: &IndexVec<ProcId, bool>,
    names: &Names,
) -> IndexVec<ProcId, Option<CompactString>> {
    const SUFFIX: &str = "_within";
    let mut namer = Namer::new(is_reserved);
    for name in names.procs.iter().chain(&names.vars) {
        if name.contains(SUFFIX) && !namer.has(name) {
            namer.claim(name);
        }
    }
    let mut workers = IndexVec::new();
    for id in program.proc_ids() {
        let has_worker = needs_room[id] && is_public(program, id);
        workers.push(has_worker.then(|| namer.claim(&format!("{}{SUFFIX}", names.procs[id]))));
    }
    workers
}

/// The variables that C needs beside some arguments.
#[derive(Default)]
struct Companions {
    /// For each unsized array, its length.
    lengths: FxHashMap<VarId, VarId>,
    /// For each scalar result, a variable to work in: a result must not reach the caller before the return.
    values: FxHashMap<VarId, VarId>,
}

fn add_companions(program: &mut Program, results: &IndexVec<ProcId, Option<VarId>>) -> Companions {
    let mut companions = Companions::default();
    for id in program.proc_ids() {
        for param in program.procs[id].params.clone() {
            let Var {
                name,
                ty,
                shape,
                role,
                span,
                ..
            } = program.vars[param].clone();
            if shape == Shape::Unsized {
                // It is listed with the locals only to be given a name.
                let length = program.add_var(Var::new(
                    format!("{name}_length"),
                    Type::S32,
                    Shape::Scalar,
                    Role::In,
                    span,
                ));
                program.procs[id].locals.push(length);
                companions.lengths.insert(param, length);
            } else if shape == Shape::Scalar && role == Role::Out && results[id].is_none() {
                let value = program.add_to(
                    id,
                    Var::new(format!("{name}_value"), ty, shape, Role::Local, span),
                );
                companions.values.insert(param, value);
            }
        }
        for instr in &mut program.procs[id].body {
            instr.rename(|var| *companions.values.get(&var).unwrap_or(&var));
        }
    }
    companions
}

/// Ends a body. A last assignment to the result becomes the `return` itself.
fn return_result(body: &mut c::Block, result: Expr, end: Span) {
    if let Some((_, last)) = body.last_mut()
        && let Stmt::Set(place, value) = last
        && *place == result
    {
        *last = Stmt::Return(Some(value.clone()));
    } else {
        body.push((end, Stmt::Return(Some(result))));
    }
}

fn type_name(ty: Type) -> String {
    if ty.is_wide() {
        format!("irx_int{}", wide::size(ty))
    } else {
        c_type(ty).to_owned()
    }
}

/// For a type of at most 64 bits.
fn c_type(ty: Type) -> &'static str {
    match ty {
        Type::SINGLE => "float",
        Type::DOUBLE => "double",
        _ => small_type(ty.signed(), ty.bits()),
    }
}

struct Writer<'p> {
    program: &'p Program,
    names: Names,
    companions: Companions,
    results: IndexVec<ProcId, Option<VarId>>,
    /// Whether a procedure can reach a recursion, and so is told how much stack is left.
    needs_room: IndexVec<ProcId, bool>,
    /// For a public procedure that needs room: the private function that does the work.
    workers: IndexVec<ProcId, Option<CompactString>>,
    graph: CallGraph<ProcId>,
}

impl Writer<'_> {
    fn name(&self, var: VarId) -> &str {
        &self.names.vars[var]
    }

    /// The function that a call of a procedure goes to.
    fn function_name(&self, id: ProcId) -> &str {
        let own = self.workers[id].as_ref().unwrap_or(&self.names.procs[id]);
        built_in(&self.program.procs[id]).unwrap_or(own)
    }

    /// The stack that is left at a first call. A library is a guest, and must take it as it finds it.
    fn first_room(&self) -> Expr {
        let is_guest = self.program.root.is_none();
        Expr::call(
            if is_guest {
                "irx_thread_room"
            } else {
                "irx_stack_room"
            },
            [],
        )
    }

    /// A procedure's function, and the public one that calls it if it is a worker.
    fn functions(&self, id: ProcId) -> Vec<c::Function> {
        let procedure = &self.program.procs[id];
        let span = procedure.span;
        let mut names = Vec::new();
        let mut params = Vec::new();
        for param in procedure
            .params
            .iter()
            .filter(|&&param| self.results[id] != Some(param))
        {
            for &var in std::iter::once(param).chain(self.companions.lengths.get(param)) {
                names.push(self.name(var).into());
                params.push(self.parameter(var));
            }
        }
        let name = self.function_name(id);
        let result = self.results[id].map_or("void".to_owned(), |var| {
            type_name(self.program.vars[var].ty)
        });
        let head = if self.program.root == Some(id) {
            "int main".to_owned()
        } else if is_public(self.program, id) && self.workers[id].is_none() {
            format!("void {name}")
        } else {
            format!("static {result} {name}")
        };
        let room = self.needs_room[id].then(|| format!("int32_t {ROOM}"));
        let mut functions = vec![c::Function {
            head,
            params: room.into_iter().chain(params.clone()).collect(),
            span,
            body: self.body(id, &names),
            job: procedure.job.clone(),
        }];
        if self.workers[id].is_some() {
            let mut arguments = vec![self.first_room()];
            arguments.extend(names.into_iter().map(Expr::Name));
            functions.push(c::Function {
                head: format!("void {}", self.names.procs[id]),
                params,
                span,
                body: vec![(span, Stmt::call(name, arguments))],
                job: None,
            });
        }
        functions
    }

    fn body(&self, id: ProcId, params: &[CompactString]) -> Vec<(Span, Stmt)> {
        let procedure = &self.program.procs[id];
        let mut frame = self.frame(id);
        if self.graph.recurs(id) {
            let bytes = frame_bytes(params.len() + frame.words);
            frame
                .opening
                .insert(0, take_room(bytes, self.results[id].is_some()));
        }
        for param in &procedure.params {
            if let Some(&value) = self.companions.values.get(param) {
                frame.closing.push(Stmt::Set(
                    Expr::name(self.name(*param)).unary("*"),
                    Expr::name(self.name(value)),
                ));
            }
        }
        if self.program.root == Some(id) {
            frame.closing.push(Stmt::Return(Some(Expr::exit_code())));
        }

        let mut body: Vec<(Span, Stmt)> = frame
            .opening
            .into_iter()
            .map(|stmt| (procedure.span, stmt))
            .collect();
        statements::write(self, id, &mut body);
        hex::respell_body(&mut body, &self.program.hex_digits);
        body.extend(frame.closing.into_iter().map(|stmt| (procedure.end, stmt)));
        if let Some(result) = self.results[id] {
            return_result(&mut body, Expr::name(self.name(result)), procedure.end);
        }
        finish(procedure.span, frame.locals, body)
    }
}
