//! TACi leaves a value on the parameter stack at each `_read`, and at each call that returns one,
//! whether or not the result is used. What was pushed before is then one place too deep.

use fixedbitset::FixedBitSet;

use crate::flow::solver::{Analysis, solve};
use crate::flow::{BlockId, Calls, Graph, reachable};
use crate::source::{Diagnostic, Log, Span};
use crate::tac::ast::*;

/// The topmost value that may have leaked.
#[derive(Clone, Copy)]
struct Leak {
    /// The values that have been pushed on top of it.
    above: u32,
    call: Span,
}

struct Leaks<'p> {
    program: &'p Program,
    graph: &'p Graph,
    /// The instructions from which a leak can be reached, in their own call or in one that it makes.
    leaking: FixedBitSet,
}

pub fn check(program: &Program, log: &Log) {
    let graph = program.graph(Calls::StayInside);
    let mut analysis = Leaks {
        program,
        graph: &graph,
        leaking: leaking_code(program),
    };
    let solution = solve(&graph, &mut analysis, graph.ids(), None);
    for block in graph.ids() {
        let mut leak = solution[block].flatten();
        for instr in &program.code[graph[block].instrs.clone()] {
            if let Some(leak) = leak {
                report(instr, leak, log);
            }
            analysis.step(instr, &mut leak);
        }
    }
}

fn report(instr: &Instr, leak: Leak, log: &Log) {
    let message = match instr.op {
        Op::GetParam(_, depth) if depth > leak.above => {
            "in TACi this `getparam` reads the wrong value"
        }
        Op::Call { count, .. } if count > leak.above => "in TACi this call gets a wrong parameter",
        _ => return,
    };
    let error = Diagnostic::error(instr.span, message);
    log.add(error.related(
        leak.call,
        "TACi leaks a value onto the parameter stack in this call",
    ));
}

impl Leaks<'_> {
    fn step(&self, instr: &Instr, leak: &mut Option<Leak>) {
        let callee_leaks = |callee: LabelId| self.leaking[self.program.labels[callee].at];
        if is_read(&instr.op) || instr.op.callee().is_some_and(callee_leaks) {
            *leak = Some(Leak {
                above: 0,
                call: instr.span,
            });
        } else if let Some(leak) = leak {
            match instr.op {
                Op::Param(_) => leak.above += 1,
                Op::Call { count, .. } => leak.above = leak.above.saturating_sub(count),
                _ => {}
            }
        }
    }
}

impl Analysis for Leaks<'_> {
    type Fact = Option<Leak>;

    fn transfer(&mut self, block: BlockId, leak: &mut Option<Leak>) {
        for instr in &self.program.code[self.graph[block].instrs.clone()] {
            self.step(instr, leak);
        }
    }

    /// The leak that lies nearer to the top does more harm.
    fn join(&self, known: &mut Option<Leak>, other: &Option<Leak>) -> bool {
        let Some(other) = *other else { return false };
        let is_nearer = known.is_none_or(|known| other.above < known.above);
        if is_nearer {
            *known = Some(other);
        }
        is_nearer
    }
}

fn leaking_code(program: &Program) -> FixedBitSet {
    let size = program.code.len();
    let mut predecessors = vec![Vec::new(); size + 1];
    for at in 0..size {
        for next in program.successors_and_callee(at) {
            predecessors[next].push(at);
        }
    }
    let leaks = |&at: &usize| {
        is_read(&program.code[at].op) || matches!(program.code[at].op, Op::Return(Some(_)))
    };
    reachable(size, (0..size).filter(leaks), |at| predecessors[at].clone())
}

fn is_read(op: &Op) -> bool {
    matches!(
        op,
        Op::Call {
            callee: Callee::Library(Library::Read),
            ..
        }
    )
}
