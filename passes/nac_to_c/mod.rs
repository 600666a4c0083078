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

use rustc_hash::FxHashMap;

use super::c_tree::emit::small_type;
use super::c_tree::function::{ROOM, finish, frame_bytes, needs_room, take_room, used_globals};
use super::nac::build::rewrite_where;
use super::narrow::selects::split_divrem;
use crate::c::ast::{self as c, Declaration, Expr, Stmt};
use crate::c::is_reserved;
use crate::graph::CallGraph;
use crate::nac::ast::*;
use crate::nac::names::Names;
use crate::source::{Namer, Span};

/// A local array of more bytes than this is kept off the C stack.
const STACK_ARRAY_BYTES: usize = 256;

pub fn run(mut program: Program) -> c::Program {
    rewrite_where(
        &mut program,
        |_, instr| instr.op == Op::DivRem,
        |b, instr| split_divrem(b, &instr),
    );
    let companions = add_companions(&mut program);
    let graph = program.call_graph();
    let mut names = Names::new(&program, is_reserved, respell, true);
    program.root.into_iter().for_each(|root| names.procs[root.index()] = "main".to_owned());
    let mut taken = Namer::new(is_reserved);
    for name in names.procs.iter().chain(&names.vars) {
        if name.contains("_within") && !taken.has(name) {
            taken.claim(name);
        }
    }
    let has_room = |(id, needs): (ProcId, bool)| {
        (needs && program.root != Some(id))
            .then(|| taken.claim(&format!("{}_within", names.procs[id.index()])))
    };
    let workers = program.proc_ids().zip(needs_room(&graph)).map(has_room).collect();
    let writer = Writer { program: &program, names, companions, workers, graph };

    // A linked routine is private to the file, so it must not stay without a caller.
    let is_used = writer.graph.reachable(
        program.proc_ids().filter(|&id| program.procs[id].span != Span::RUNTIME).map(ProcId::index),
    );
    let mut order: Vec<ProcId> = program.proc_ids().filter(|id| is_used[id.index()]).collect();
    order.sort_by_key(|&id| (program.root == Some(id), program.procs[id].span != Span::RUNTIME));
    let functions: Vec<c::Function> =
        order.into_iter().flat_map(|id| writer.functions(id)).collect();
    let global = |&var: &VarId| {
        (
            writer.name(var).to_owned(),
            program.vars[var].span,
            writer.declaration("static ", var, false),
        )
    };
    c::Program {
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

/// Gives each unsized array a variable for its length, and each scalar result one to work in, since
/// a result must not reach the caller before the return.
fn add_companions(program: &mut Program) -> FxHashMap<VarId, VarId> {
    let mut companions = FxHashMap::default();
    for id in program.proc_ids() {
        for param in program.procs[id].params.clone() {
            let Var { name, ty, shape, role, span, .. } = program.vars[param].clone();
            let (name, ty) = match (shape, role) {
                (Shape::Unsized, _) => (format!("{name}_length"), Type::S32),
                (Shape::Scalar, Role::Out) => (format!("{name}_value"), ty),
                _ => continue,
            };
            let companion = program.add_var(Var::new(
                name,
                ty,
                Shape::Scalar,
                if shape == Shape::Scalar { Role::Local } else { Role::In },
                span,
            ));
            program.procs[id].locals.push(companion);
            companions.insert(param, companion);
        }
        let is_scalar = |var: &VarId| !program.vars[*var].is_array();
        program.procs[id].body.iter_mut().for_each(|instr| {
            instr.rename(|var| {
                companions.get(&var).copied().filter(|_| is_scalar(&var)).unwrap_or(var)
            })
        });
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
    companions: FxHashMap<VarId, VarId>,
    /// For a procedure that can reach a recursion: the private function that also counts the stack.
    workers: Vec<Option<String>>,
    graph: CallGraph,
}

impl Writer<'_> {
    fn name(&self, var: VarId) -> &str {
        &self.names.vars[var.index()]
    }

    fn declaration(&self, storage: &str, var: VarId, needs_value: bool) -> Declaration {
        let Var { ty, shape, ref init, .. } = self.program.vars[var];
        let length =
            if let Shape::Array(length) = shape { format!("[{length}]") } else { String::new() };
        let values = init
            .iter()
            .map(|value| instructions::constant(value, ty))
            .chain((needs_value && init.is_empty()).then(|| Expr::int(0)));
        Declaration {
            head: format!("{storage}{} {}{length}", c_type(ty), self.name(var)),
            values: values.collect(),
            is_array: shape != Shape::Scalar,
        }
    }

    /// The name and the declaration of each of a function's parameters.
    fn params(&self, id: ProcId) -> (Vec<String>, Vec<String>) {
        let with_length = |&param: &VarId| {
            [
                Some(param),
                self.companions
                    .get(&param)
                    .copied()
                    .filter(|_| self.program.vars[param].is_array()),
            ]
        };
        let declare = |param: VarId| {
            let (var, name) = (&self.program.vars[param], self.name(param));
            let ty = format!(
                "{}{}",
                if var.is_array() && var.role == Role::In { "const " } else { "" },
                c_type(var.ty)
            );
            (
                name.to_owned(),
                match (var.shape, var.role) {
                    (Shape::Scalar, Role::In) => format!("{ty} {name}"),
                    (Shape::Scalar, _) => format!("{ty} *{name}"),
                    (Shape::Array(length), _) => format!("{ty} {name}[{length}]"),
                    (Shape::Unsized, _) => format!("{ty} {name}[]"),
                },
            )
        };
        self.program.procs[id].params.iter().flat_map(with_length).flatten().map(declare).unzip()
    }

    fn functions(&self, id: ProcId) -> Vec<c::Function> {
        let (span, name) = (self.program.procs[id].span, &self.names.procs[id.index()]);
        let (names, params) = self.params(id);
        let head = match span {
            _ if self.program.root == Some(id) => "int main".to_owned(),
            Span::RUNTIME => format!("static void {name}"),
            _ => format!("void {name}"),
        };
        let body = self.body(id, &names);
        let Some(worker) = &self.workers[id.index()] else {
            return vec![c::Function { head, params, span, body }];
        };
        let arguments: Vec<Expr> = [Expr::call("irx_stack_room", [])]
            .into_iter()
            .chain(names.into_iter().map(Expr::Name))
            .collect();
        let with_room = [format!("int32_t {ROOM}")].into_iter().chain(params.clone()).collect();
        vec![
            c::Function { head: format!("static void {worker}"), params: with_room, span, body },
            c::Function { head, params, span, body: vec![(span, Stmt::call(worker, arguments))] },
        ]
    }

    fn body(&self, id: ProcId, params: &[String]) -> Vec<(Span, Stmt)> {
        let (program, procedure) = (self.program, &self.program.procs[id]);
        let recurs = self.graph.recurs(id.index());
        let (mut locals, mut opening, mut closing, mut cells) =
            (Vec::new(), Vec::new(), Vec::new(), params.len());
        for &local in procedure.locals.iter().filter(|&&local| program.vars[local].role != Role::In)
        {
            let (var, name) = (&program.vars[local], self.name(local));
            let bytes = var.length() as usize
                * if var.ty == Type::SINGLE {
                    4
                } else {
                    var.ty.bits().max(8).next_power_of_two() as usize / 8
                };
            let is_written = || procedure.body.iter().any(|instr| instr.outs.contains(&local));
            let declaration = if bytes <= STACK_ARRAY_BYTES {
                cells += bytes.div_ceil(8) + if var.is_array() { 8 } else { 0 };
                self.declaration("", local, true)
            } else if program.root == Some(id) || !is_written() {
                self.declaration("static ", local, false)
            } else {
                let (array, size) = (|| Expr::name(name), || Expr::int(bytes as i64));
                opening.push(if recurs {
                    Stmt::Set(array(), Expr::call("irx_allocate", [size()]))
                } else {
                    Stmt::call("memset", [array(), Expr::int(0), size()])
                });
                let values = (0..).zip(&var.init).map(|(index, value)| {
                    Stmt::Set(
                        Expr::Index(name.to_owned(), Box::new(Expr::int(index))),
                        instructions::constant(value, var.ty),
                    )
                });
                opening.extend(values);
                closing.extend(recurs.then(|| Stmt::call("irx_release", [array(), size()])));
                Declaration::scalar(
                    if recurs {
                        format!("{} *{name}", c_type(var.ty))
                    } else {
                        self.declaration("static ", local, false).head
                    },
                    None,
                )
            };
            locals.push((name.to_owned(), declaration));
        }
        for out in program.params(id, Role::Out).filter(|&out| !program.vars[out].is_array()) {
            closing.push(Stmt::Set(
                Expr::name(self.name(out)).unary("*"),
                Expr::name(self.name(self.companions[&out])),
            ));
        }
        closing.extend((program.root == Some(id)).then(|| Stmt::Return(Some(Expr::exit_code()))));
        let mut body: Vec<(Span, Stmt)> = recurs
            .then(|| take_room(frame_bytes(cells), false))
            .into_iter()
            .chain(opening)
            .map(|stmt| (procedure.span, stmt))
            .collect();
        for (at, instr) in procedure.body.iter().enumerate() {
            body.extend(
                self.instruction(id, instr, procedure.body.get(at + 1).map(|next| next.op))
                    .into_iter()
                    .map(|stmt| (instr.span, stmt)),
            );
        }
        body.extend(closing.into_iter().map(|stmt| (procedure.end, stmt)));
        finish(procedure.span, params, locals, body)
    }
}
