//! Writes a lifted and measured program as C functions.

mod body;
mod diamond;
mod initializers;

use compact_str::{CompactString, format_compact};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::frames::{FunctionId, TOP_LEVEL};
use super::lifted::*;
use super::names::{Headings, Names};
use super::{Refusal, Unstructured, console};
use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::c::ast::{self as c, Declaration, Expr, Global};
use crate::flow::CallGraph;
use crate::flow::interval::Interval;
use crate::nas::ast::{Label, Program};
use crate::passes::toolkit::c_tree::emit::Emitter;
use crate::passes::toolkit::c_tree::function::{
    Local, ROOM, drop_unused, finish, frame_bytes, needs_room, take_room,
};
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree, Width};
use crate::source::Span;

/// What `irx_stack_room` gives on Linux.
const STACK_BYTES: usize = 116 << 20;

/// `indexed` has the cells that live in arrays.
pub fn translate(
    program: &Program,
    mut lifted: Lifted,
    headings: &Headings,
    indexed: &[Interval],
) -> Result<c::Program, Refusal> {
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
    let labels = Labels(
        program
            .labels
            .iter()
            .map(|label| (label.at, label))
            .collect(),
    );
    let names = Names::new(&lifted, headings, indexed, |id| {
        labels.at(lifted.functions[id].entry())
    });
    let first_values = initializers::take(&mut lifted, |cell| names.array_at(cell).cells.low);
    let lifted = &lifted;
    let writer = Writer {
        program,
        lifted,
        headings,
        labels,
        names,
        needs_room: needs_room(&graph),
        has_result,
        graph,
    };
    let (globals, locals) = writer.declarations(&first_values);
    let is_used = writer.graph.reachable([TOP_LEVEL]);
    let mut used: Vec<(FunctionId, Vec<Local>)> = locals
        .into_iter_enumerated()
        .filter(|(id, _)| is_used[*id])
        .collect();
    used.sort_by_key(|&(id, _)| (id == TOP_LEVEL, lifted.functions[id].entry()));
    let functions: Vec<Result<c::Function, Refusal>> = used
        .into_par_iter()
        .map(|(id, locals)| writer.function(id, locals))
        .collect();
    let mut functions: Vec<c::Function> = functions.into_iter().collect::<Result<_, _>>()?;
    Ok(c::Program {
        globals: drop_unused(globals, &mut functions),
        functions,
        ..c::Program::default()
    })
}

struct Writer<'p> {
    program: &'p Program,
    lifted: &'p Lifted,
    graph: CallGraph<FunctionId>,
    headings: &'p Headings<'p>,
    labels: Labels<'p>,
    names: Names,
    needs_room: IndexVec<FunctionId, bool>,
    /// Whether any caller uses what a function returns.
    has_result: IndexVec<FunctionId, bool>,
}

/// The NAS label at each instruction that has one.
struct Labels<'p>(FxHashMap<usize, &'p Label>);

impl Labels<'_> {
    /// The C label for an instruction.
    fn at(&self, at: usize) -> CompactString {
        match self.0.get(&at) {
            Some(label) => format_compact!("{label}"),
            None => format_compact!("at{at}"),
        }
    }
}

impl Emitter for Writer<'_> {
    fn variable(&self, var: Symbol) -> (CompactString, Width) {
        (self.names.variables[var].clone(), self.width(var))
    }

    fn element(&self, _: Symbol, address: &Tree) -> Expr {
        let array = self.names.array_at(address.range.low);
        let index = self.value(&index_from(array.cells.low, address));
        Expr::Index(array.name.clone(), Box::new(index))
    }
}

/// An address as the distance from an array's first cell. Most often that undoes an addition.
fn index_from(first: i64, address: &Tree) -> Tree {
    match (&address.node, address.children()) {
        _ if first == 0 => address.clone(),
        (Node::Binary(Operator::Add, _), [index, base]) if base.constant() == Some(first) => {
            index.clone()
        }
        _ => Tree {
            range: address.range.minus(Interval::point(first)),
            ..address.clone().binary(Operator::Sub, first)
        },
    }
}

impl Writer<'_> {
    fn width(&self, var: Symbol) -> Width {
        Width::holding(self.lifted.variables[var].range)
    }

    /// The type and the name of a variable.
    fn declarator(&self, var: Symbol) -> String {
        format!("{} {}", self.width(var).name(), self.names.variables[var])
    }

    fn declarations(
        &self,
        first_values: &FxHashMap<i64, Vec<i64>>,
    ) -> (Vec<Global>, IndexVec<FunctionId, Vec<Local>>) {
        let global = |name: &str, declarator: String| Global {
            name: name.into(),
            span: Span::NONE,
            declaration: Declaration::scalar(format!("static {declarator}"), None),
        };
        let mut globals = vec![console::texts(self.program)];
        for array in &self.names.arrays {
            let length = array.cells.high - array.cells.low + 1;
            let declarator = format!("{} {}[{length}]", self.width(MEMORY).name(), array.name);
            let mut global = global(&array.name, declarator);
            let values = first_values.get(&array.cells.low).into_iter().flatten();
            global.declaration.values = values.map(|&value| Expr::int(value)).collect();
            global.declaration.is_array = true;
            globals.push(global);
        }
        let mut locals: IndexVec<FunctionId, Vec<Local>> =
            table(self.lifted.functions.len(), Vec::new());
        for (var, variable) in self.lifted.variables.iter_enumerated() {
            let name = &self.names.variables[var];
            match variable.owner {
                None if var == MEMORY => {}
                None => globals.push(global(name, self.declarator(var))),
                Some(owner) if self.lifted.functions[owner].params.contains(&var) => {}
                Some(owner) => locals[owner].push(Local {
                    name: name.clone(),
                    declaration: Declaration::scalar(self.declarator(var), Expr::int(0)),
                }),
            }
        }
        (globals, locals)
    }

    fn function(&self, id: FunctionId, locals: Vec<Local>) -> Result<c::Function, Refusal> {
        let function = &self.lifted.functions[id];
        let span = self
            .program
            .code
            .get(function.entry())
            .map_or(Span::NONE, |instr| instr.span);
        let mut body = Vec::with_capacity(locals.len() + function.reached_stmts().count());
        if self.graph.recurs(id) {
            let bytes = frame_bytes(locals.len() + function.params.len());
            if bytes * limits::PROMISED_DEPTH >= STACK_BYTES {
                return Err((Unstructured::FrameTooLarge, span));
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

        let mut params = Vec::new();
        if self.needs_room[id] && id != TOP_LEVEL {
            params.push(format!("int32_t {ROOM}"));
        }
        for &param in &function.params {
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
            format!("static {result} {}", self.names.functions[id])
        };
        let job = match self.headings.functions[id] {
            Some(heading) if id != TOP_LEVEL => heading.job.clone(),
            _ => None,
        };
        Ok(c::Function {
            head,
            params,
            span,
            body: finish(span, locals, body),
            job,
        })
    }
}
