//! The direct road: each NAC procedure becomes a typed C function that a test bench can call.
//!
//! ```text
//! procedure twice (in u8 a, out u16 b)          void twice(uint8_t a, uint16_t *b) {
//! {                                                 uint16_t b_value = 0;
//!   b <= add a, a;                        =>        b_value = a + a;
//! }                                                 *b = b_value;
//!                                               }
//! ```

mod instructions;
mod storage;

use rustc_hash::FxHashMap;

use crate::base::ids::IndexVec;
use crate::c::ast::{self as c, Expr, Stmt};
use crate::c::is_reserved;
use crate::flow::CallGraph;
use crate::nac::ast::*;
use crate::nac::syntax::names::{Names, Rules};
use crate::passes::toolkit::build::rewrite_where;
use crate::passes::toolkit::c_tree::emit::small_type;
use crate::passes::toolkit::c_tree::function::{
    Global, ROOM, finish, frame_bytes, needs_room, take_room, used_globals,
};
use crate::source::{Namer, Span};

pub fn run(mut program: Program) -> c::Program {
    rewrite_where(
        &mut program,
        |_, instr| instr.op == Op::DivRem,
        |b, instr| b.split_divrem(&instr),
    );
    let companions = add_companions(&mut program);
    let graph = program.call_graph();
    let mut names = Names::new(
        &program,
        &Rules {
            is_reserved,
            respell,
            has_one_space: true,
        },
    );
    if let Some(root) = program.root {
        names.procs[root] = "main".to_owned();
    }
    let workers = name_workers(&program, &graph, &names);
    let writer = Writer {
        program: &program,
        names,
        companions,
        workers,
        graph,
    };

    // A linked routine is private to the file, so it must not stay without a caller.
    let is_own = |id: ProcId| program.procs[id].span != Span::RUNTIME;
    let is_used = writer
        .graph
        .reachable(program.proc_ids().filter(|&id| is_own(id)));
    let mut order: Vec<ProcId> = program.proc_ids().filter(|&id| is_used[id]).collect();
    order.sort_by_key(|&id| (program.root == Some(id), is_own(id)));
    let functions: Vec<c::Function> = order
        .into_iter()
        .flat_map(|id| writer.functions(id))
        .collect();
    let global = |&var: &VarId| Global {
        name: writer.name(var).to_owned(),
        span: program.vars[var].span,
        declaration: writer.static_declaration(var),
    };
    c::Program {
        has_floats: program.vars.iter().any(|var| var.ty.is_float()),
        globals: used_globals(program.globals.iter().map(global).collect(), &functions),
        functions,
    }
}

/// C keeps names with a leading underscore for itself, and a label of NAC may be a number.
fn respell(name: &str) -> String {
    let rest = name.trim_start_matches('_');
    if rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
        rest.to_owned()
    } else if name.starts_with('_') {
        "v".to_owned()
    } else {
        format!("L{}", name.replace('.', "_"))
    }
}

fn name_workers(
    program: &Program,
    graph: &CallGraph<ProcId>,
    names: &Names,
) -> IndexVec<ProcId, Option<String>> {
    const SUFFIX: &str = "_within";
    let mut namer = Namer::new(is_reserved);
    for name in names.procs.iter().chain(&names.vars) {
        if name.contains(SUFFIX) && !namer.has(name) {
            namer.claim(name);
        }
    }
    let mut workers = IndexVec::new();
    for (id, needs_room) in needs_room(graph).into_iter_enumerated() {
        let has_worker = needs_room && program.root != Some(id);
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

fn add_companions(program: &mut Program) -> Companions {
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
            } else if shape == Shape::Scalar && role == Role::Out {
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
    /// For a procedure that can reach a recursion: the private function that also counts the stack.
    workers: IndexVec<ProcId, Option<String>>,
    graph: CallGraph<ProcId>,
}

impl Writer<'_> {
    fn name(&self, var: VarId) -> &str {
        &self.names.vars[var]
    }

    /// A procedure's function, and its worker if it has one.
    fn functions(&self, id: ProcId) -> Vec<c::Function> {
        let span = self.program.procs[id].span;
        let name = &self.names.procs[id];
        let head = if self.program.root == Some(id) {
            "int main".to_owned()
        } else if span == Span::RUNTIME {
            format!("static void {name}")
        } else {
            format!("void {name}")
        };
        let mut names = Vec::new();
        let mut params = Vec::new();
        for param in &self.program.procs[id].params {
            for &var in std::iter::once(param).chain(self.companions.lengths.get(param)) {
                names.push(self.name(var).to_owned());
                params.push(self.parameter(var));
            }
        }
        let body = self.body(id, &names);
        let Some(worker) = &self.workers[id] else {
            return vec![c::Function {
                head,
                params,
                span,
                body,
            }];
        };
        let mut arguments = vec![Expr::call("irx_stack_room", [])];
        arguments.extend(names.into_iter().map(Expr::Name));
        let mut with_room = vec![format!("int32_t {ROOM}")];
        with_room.extend(params.clone());
        vec![
            c::Function {
                head: format!("static void {worker}"),
                params: with_room,
                span,
                body,
            },
            c::Function {
                head,
                params,
                span,
                body: vec![(span, Stmt::call(worker, arguments))],
            },
        ]
    }

    fn body(&self, id: ProcId, params: &[String]) -> Vec<(Span, Stmt)> {
        let procedure = &self.program.procs[id];
        let mut frame = self.frame(id);
        if self.graph.recurs(id) {
            frame
                .opening
                .insert(0, take_room(frame_bytes(params.len() + frame.words), false));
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
        for (at, instr) in procedure.body.iter().enumerate() {
            let next = procedure.body.get(at + 1).map(|next| next.op);
            body.extend(
                self.instruction(id, instr, next)
                    .into_iter()
                    .map(|stmt| (instr.span, stmt)),
            );
        }
        body.extend(frame.closing.into_iter().map(|stmt| (procedure.end, stmt)));
        finish(procedure.span, params, frame.locals, body)
    }
}
