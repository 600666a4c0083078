//! Writes a lifted and measured program as C functions.

mod body;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::frames::{FunctionId, TOP_LEVEL};
use super::lifted::*;
use super::{Unstructured, console};
use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::c::ast::{self as c, Declaration, Expr};
use crate::flow::{CallGraph, Graph};
use crate::nas::ast::{Label, Program};
use crate::passes::toolkit::c_tree::Symbol;
use crate::passes::toolkit::c_tree::emit::{Emitter, Width};
use crate::passes::toolkit::c_tree::function::{
    Global, Local, ROOM, finish, frame_bytes, needs_room, take_room, used_globals,
};
use crate::source::Span;

/// What `irx_stack_room` gives on Linux.
const STACK_BYTES: usize = 116 << 20;

/// `cells` is the length of the indexed memory.
pub fn translate(
    program: &Program,
    lifted: &Lifted,
    cells: i64,
) -> Result<c::Program, Unstructured> {
    let mut callees = table(lifted.functions.len(), Vec::new());
    let mut has_result = table(lifted.functions.len(), false);
    for (caller, function) in lifted.functions.iter_enumerated() {
        for stmt in function.reached_stmts() {
            if let Action::Call(callee, result) = stmt.action {
                callees[caller].push(callee);
                has_result[callee] |= result.is_some();
            }
        }
    }
    let graph = CallGraph::new(callees);
    let writer = Writer {
        program,
        lifted,
        labels: program
            .labels
            .iter()
            .map(|label| (label.at, label))
            .collect(),
        names: lifted
            .variables
            .iter()
            .map(|variable| name(variable.cell))
            .collect(),
        needs_room: needs_room(&graph),
        has_result,
        graph,
    };
    let (globals, locals) = writer.declarations(cells);
    let is_used = writer.graph.reachable([TOP_LEVEL]);
    let mut used: Vec<(FunctionId, Vec<Local>)> = locals
        .into_iter_enumerated()
        .filter(|(id, _)| is_used[*id])
        .collect();
    // `main` goes last.
    used.rotate_left(1);
    let functions: Vec<c::Function> = used
        .into_par_iter()
        .map(|(id, locals)| writer.function(id, locals))
        .collect::<Result<_, _>>()?;
    Ok(c::Program {
        has_floats: false,
        globals: used_globals(globals, &functions),
        functions,
    })
}

struct Writer<'p> {
    program: &'p Program,
    lifted: &'p Lifted,
    graph: CallGraph<FunctionId>,
    /// The NAS label at each instruction that has one.
    labels: FxHashMap<usize, &'p Label>,
    names: IndexVec<Symbol, String>,
    needs_room: IndexVec<FunctionId, bool>,
    /// Whether any caller uses what a function returns.
    has_result: IndexVec<FunctionId, bool>,
}

fn name(cell: Cell) -> String {
    match cell {
        Cell::Memory => "memory".to_owned(),
        Cell::In => "in".to_owned(),
        Cell::Global(cell) => format!("sb{cell}"),
        Cell::Frame(_, cell @ 0..) => format!("fp{cell}"),
        Cell::Frame(_, cell) => format!("fp_{}", -cell),
        Cell::Waiting(_, height) => format!("t{height}"),
        Cell::Result(_) => "result".to_owned(),
    }
}

impl Emitter for Writer<'_> {
    fn variable(&self, var: Symbol) -> (String, Width) {
        (self.names[var].clone(), self.width(var))
    }
}

impl Writer<'_> {
    fn width(&self, var: Symbol) -> Width {
        Width::holding(self.lifted.variables[var].range)
    }

    /// The type and the name of a variable.
    fn declarator(&self, var: Symbol) -> String {
        format!("{} {}", self.width(var).name(), self.names[var])
    }

    fn declarations(&self, cells: i64) -> (Vec<Global>, IndexVec<FunctionId, Vec<Local>>) {
        let mut globals = vec![console::texts(self.program)];
        let mut locals: IndexVec<FunctionId, Vec<Local>> =
            table(self.lifted.functions.len(), Vec::new());
        for (var, variable) in self.lifted.variables.iter_enumerated() {
            let name = self.names[var].clone();
            match variable.owner {
                None => {
                    let length = if var == MEMORY {
                        format!("[{}]", cells.max(1))
                    } else {
                        String::new()
                    };
                    let declaration = Declaration::scalar(
                        format!("static {}{length}", self.declarator(var)),
                        None,
                    );
                    globals.push(Global {
                        name,
                        span: Span::NONE,
                        declaration,
                    });
                }
                Some(owner) if self.lifted.functions[owner].params.contains(&var) => {}
                Some(owner) => {
                    let declaration = Declaration::scalar(self.declarator(var), Expr::int(0));
                    locals[owner].push(Local { name, declaration });
                }
            }
        }
        (globals, locals)
    }

    /// The C label for an instruction.
    fn label(&self, at: usize) -> String {
        match self.labels.get(&at) {
            Some(label) => label.to_string(),
            None => format!("at{at}"),
        }
    }

    fn entry(&self, id: FunctionId) -> usize {
        self.lifted.functions[id].graph[Graph::ENTRY].instrs.start
    }

    fn name(&self, id: FunctionId) -> String {
        format!("function_{}", self.label(self.entry(id)))
    }

    fn function(&self, id: FunctionId, locals: Vec<Local>) -> Result<c::Function, Unstructured> {
        let function = &self.lifted.functions[id];
        let span = self
            .program
            .code
            .get(self.entry(id))
            .map_or(Span::NONE, |instr| instr.span);
        let mut body = Vec::new();
        if self.graph.recurs(id) {
            let bytes = frame_bytes(locals.len() + function.params.len());
            if bytes * limits::PROMISED_DEPTH >= STACK_BYTES {
                return Err(Unstructured::FrameTooLarge);
            }
            body.push((span, take_room(bytes, self.has_result[id])));
        }
        self.write_body(id, &mut body);
        if self.has_result[id]
            && !body
                .iter()
                .any(|(_, stmt)| matches!(stmt, c::Stmt::Return(_)))
        {
            // It never returns, but compilers ask for the statement all the same.
            body.push((span, c::Stmt::Return(Some(Expr::int(0)))));
        }

        let mut names = Vec::new();
        let mut params = Vec::new();
        if self.needs_room[id] && id != TOP_LEVEL {
            names.push(ROOM.to_owned());
            params.push(format!("int32_t {ROOM}"));
        }
        for &param in &function.params {
            names.push(self.names[param].clone());
            params.push(self.declarator(param));
        }
        let result = if self.has_result[id] {
            self.width(function.result).name()
        } else {
            "void"
        };
        let head = if id == TOP_LEVEL {
            "int main".to_owned()
        } else {
            format!("static {result} {}", self.name(id))
        };
        Ok(c::Function {
            head,
            params,
            span,
            body: finish(span, &names, locals, body),
        })
    }
}
