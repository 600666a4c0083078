//! Writes a lifted and measured program as C functions.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::console;
use super::lifted::*;
use crate::c::ast::{self as c, Declaration, Expr};
use crate::graph::CallGraph;
use crate::limits;
use crate::nas::ast::{Label, Program};
use crate::passes::c_tree::emit::{Emitter, Width};
use crate::passes::c_tree::function::{
    ROOM, finish, frame_bytes, needs_room, take_room, used_globals,
};
use crate::passes::c_tree::{Node, Operator, Tree};
use crate::passes::flow::interval::Interval;
use crate::relation::Relation;
use crate::source::Span;

/// What `irx_stack_room` gives on Linux.
const STACK_BYTES: usize = 116 << 20;

/// `cells` is the length of the indexed memory. `None` if C's stack might be too small.
pub fn translate(program: &Program, lifted: &Lifted, cells: i64) -> Option<c::Program> {
    let calls = |function: &'_ Function| {
        let stmts =
            function.blocks.iter().filter(|block| block.is_reached).flat_map(|block| &block.stmts);
        stmts
            .filter_map(|stmt| {
                if let Action::Call(callee, to) = stmt.action { Some((callee, to)) } else { None }
            })
            .collect::<Vec<_>>()
    };
    let calls: Vec<Vec<(usize, Option<u32>)>> = lifted.functions.iter().map(calls).collect();
    let graph = CallGraph::new(
        calls.iter().map(|calls| calls.iter().map(|call| call.0).collect()).collect(),
    );
    let mut writer = Writer {
        program,
        lifted,
        labels: program.labels.iter().map(|label| (label.at, label)).collect(),
        names: lifted.variables.iter().map(|variable| name(variable.cell)).collect(),
        needs_room: needs_room(&graph),
        has_result: vec![false; calls.len()],
    };
    calls.iter().flatten().for_each(|(callee, to)| writer.has_result[*callee] |= to.is_some());

    let (mut locals, mut globals) = (vec![Vec::new(); calls.len()], vec![console::texts(program)]);
    for (var, variable) in (0..).zip(&lifted.variables) {
        let (name, width) = writer.variable(var);
        let head = format!("{} {name}", width.name());
        match (variable.cell, variable.owner) {
            (Cell::Memory, _) => globals.push((
                name,
                Span::NONE,
                Declaration::scalar(format!("static {head}[{}]", cells.max(1)), None),
            )),
            (_, None) => globals.push((
                name,
                Span::NONE,
                Declaration::scalar(format!("static {head}"), None),
            )),
            (_, Some(owner)) if lifted.functions[owner].params.contains(&var) => {}
            (_, Some(owner)) => locals[owner].push((name, Declaration::scalar(head, Expr::int(0)))),
        }
    }
    let is_used = graph.reachable([0]);
    let write = |(function, locals): (usize, Vec<(String, Declaration)>)| {
        let bytes = graph
            .recurs(function)
            .then(|| frame_bytes(locals.len() + lifted.functions[function].params.len()));
        bytes
            .is_none_or(|bytes| bytes * limits::PROMISED_DEPTH < STACK_BYTES)
            .then(|| writer.function(function, locals, bytes))
    };
    let used = locals.into_par_iter().enumerate().filter(|(function, _)| is_used[*function]);
    let mut functions: Vec<c::Function> = used.map(write).collect::<Option<_>>()?;
    functions.rotate_left(1);
    Some(c::Program { globals: used_globals(globals, &functions), functions })
}

struct Writer<'p> {
    program: &'p Program,
    lifted: &'p Lifted,
    /// The NAS label at each instruction that has one.
    labels: FxHashMap<usize, &'p Label>,
    names: Vec<String>,
    needs_room: Vec<bool>,
    /// Whether any caller uses what a function returns.
    has_result: Vec<bool>,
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
    fn variable(&self, var: u32) -> (String, Width) {
        (
            self.names[var as usize].clone(),
            Width::holding(self.lifted.variables[var as usize].range),
        )
    }
}

impl Writer<'_> {
    fn label(&self, start: usize) -> String {
        self.labels.get(&start).map_or_else(|| format!("at{start}"), |label| label.to_string())
    }

    fn name(&self, function: usize) -> String {
        format!("function_{}", self.label(self.lifted.functions[function].blocks[0].start))
    }

    /// `bytes` is the size of the frame, if the function can recur.
    fn function(
        &self,
        number: usize,
        locals: Vec<(String, Declaration)>,
        bytes: Option<usize>,
    ) -> c::Function {
        let function = &self.lifted.functions[number];
        let span =
            self.program.code.get(function.blocks[0].start).map_or(Span::NONE, |instr| instr.span);
        let mut body: Vec<(Span, c::Stmt)> = bytes
            .map(|bytes| (span, take_room(bytes, self.has_result[number])))
            .into_iter()
            .collect();
        let reached: Vec<usize> =
            (0..function.blocks.len()).filter(|&block| function.blocks[block].is_reached).collect();
        // A block needs no label if only the one above leads to it.
        let mut is_target = vec![false; function.blocks.len()];
        for (place, &block) in reached.iter().enumerate() {
            let jumped_to = function.blocks[block]
                .successors()
                .into_iter()
                .filter(|next| reached.get(place + 1) != Some(next));
            jumped_to.for_each(|next| is_target[next] = true);
        }
        for (place, &block) in reached.iter().enumerate() {
            let Block { start, stmts, .. } = &function.blocks[block];
            body.extend(
                is_target[block].then(|| (stmts[0].span, c::Stmt::Label(self.label(*start)))),
            );
            for stmt in stmts {
                body.extend(
                    self.statement(number, stmt, reached.get(place + 1).copied())
                        .into_iter()
                        .map(|written| (stmt.span, written)),
                );
            }
        }
        let room = (self.needs_room[number] && number > 0).then(|| (ROOM.to_owned(), Width::I32));
        let (names, params): (Vec<String>, Vec<String>) = room
            .into_iter()
            .chain(function.params.iter().map(|&param| self.variable(param)))
            .map(|(name, width)| (name.clone(), format!("{} {name}", width.name())))
            .unzip();
        let result =
            if self.has_result[number] { self.variable(function.result).1.name() } else { "void" };
        if self.has_result[number]
            && !body.iter().any(|(_, stmt)| matches!(stmt, c::Stmt::Return(_)))
        {
            // It never returns, but compilers ask for the statement all the same.
            body.push((span, c::Stmt::Return(Some(Expr::int(0)))));
        }
        let head = if number == 0 {
            "int main".to_owned()
        } else {
            format!("static {result} {}", self.name(number))
        };
        c::Function { head, params, span, body: finish(span, &names, locals, body) }
    }

    fn statement(&self, number: usize, stmt: &Stmt, next_block: Option<usize>) -> Vec<c::Stmt> {
        let (blocks, operands) = (&self.lifted.functions[number].blocks, &stmt.operands);
        let name = |var: u32| Expr::Name(self.variable(var).0);
        let goto = |block: usize| {
            (Some(block) != next_block).then(|| c::Stmt::Goto(self.label(blocks[block].start)))
        };
        let for_traps = || {
            operands[0]
                .may_trap()
                .then(|| c::Stmt::Do(self.value(&operands[0]).cast("void")))
                .into_iter()
        };
        vec![match stmt.action {
            Action::Set(var) => c::Stmt::Set(name(var), self.value(&operands[0])),
            Action::Store => c::Stmt::Set(
                Expr::Index(self.variable(MEMORY).0, Box::new(self.value(&operands[1]))),
                self.value(&operands[0]),
            ),
            Action::Get(kind, var) => c::Stmt::Set(name(var), console::get(self.program, kind)),
            Action::Put(kind, style) => {
                return console::put(
                    self.program,
                    kind,
                    style,
                    self.value(&operands[0]),
                    operands[0].constant(),
                );
            }
            Action::Discard => return for_traps().collect(),
            Action::Call(callee, to) => {
                let room = self.needs_room[callee].then(|| {
                    if number == 0 { Expr::call("irx_stack_room", []) } else { Expr::name(ROOM) }
                });
                let call = Expr::call(
                    self.name(callee),
                    room.into_iter()
                        .chain(operands.iter().map(|argument| self.value(argument)))
                        .collect::<Vec<_>>(),
                );
                if let Some(var) = to { c::Stmt::Set(name(var), call) } else { c::Stmt::Do(call) }
            }
            Action::Jump(block) => return goto(block).into_iter().collect(),
            Action::Branch(yes, no) => {
                let can_go = |holds: bool, block: usize| {
                    blocks[block].is_reached
                        && operands[0].range.decides(Relation::Ne, Interval::point(0))
                            != Some(!holds)
                };
                let (condition, target, other) =
                    match (can_go(true, yes), can_go(false, no) && yes != no) {
                        (true, true) if Some(yes) == next_block => (negated(&operands[0]), no, yes),
                        (true, true) => (operands[0].clone(), yes, no),
                        (true, false) => return for_traps().chain(goto(yes)).collect(),
                        (false, _) => {
                            return for_traps()
                                .chain(goto(no).filter(|_| blocks[no].is_reached))
                                .collect();
                        }
                    };
                return [c::Stmt::If(
                    self.condition(&condition),
                    goto(target).into_iter().collect(),
                )]
                .into_iter()
                .chain(goto(other))
                .collect();
            }
            Action::Return if self.has_result[number] => {
                c::Stmt::Return(Some(self.value(&operands[0])))
            }
            Action::Return => {
                return for_traps().chain(next_block.map(|_| c::Stmt::Return(None))).collect();
            }
            Action::End(Some(kind)) => c::Stmt::trap(kind.name()),
            Action::End(None) if number == 0 => c::Stmt::Return(Some(Expr::exit_code())),
            Action::End(None) => c::Stmt::call("exit", [Expr::exit_code()]),
        }]
    }
}

/// The opposite of a condition that can go either way.
fn negated(condition: &Tree) -> Tree {
    let node = match &condition.node {
        Node::Binary(Operator::Compare(relation), sides) => {
            Node::Binary(Operator::Compare(relation.negated()), sides.clone())
        }
        _ => condition.clone().binary(Operator::Compare(Relation::Eq), 0).node,
    };
    node.into()
}
