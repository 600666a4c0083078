//! TACi leaves a value on the parameter stack at each `_read`, and at each call that returns one,
//! whether or not the result is used. What was pushed before is then one place too deep.

use crate::graph::reachable;
use crate::source::{Diagnostic, Log, Span};
use crate::tac::ast::*;

/// The topmost value that may have leaked.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Leak {
    /// The values that have been pushed on top of it.
    above: u32,
    call: Span,
}

pub fn check(program: &Program, log: &Log) {
    for (instr, leak) in program.code.iter().zip(leaks(program)) {
        let Some(leak) = leak else { continue };
        let message = match instr.op {
            Op::GetParam(_, depth) if depth > leak.above => {
                "in TACi this `getparam` reads the wrong value"
            }
            Op::Call { count, .. } if count > leak.above => {
                "in TACi this call gets a wrong parameter"
            }
            _ => continue,
        };
        let error = Diagnostic::error(instr.span, message);
        log.add(
            error.related(leak.call, "TACi leaks a value onto the parameter stack in this call"),
        );
    }
}

/// The leak before each instruction, on the path that leaves it nearest to the top.
fn leaks(program: &Program) -> Vec<Option<Leak>> {
    let leaks_from = leaking_code(program);
    let mut before: Vec<Option<Leak>> = vec![None; program.code.len()];
    let mut worklist: Vec<usize> = (0..program.code.len()).rev().collect();
    while let Some(at) = worklist.pop() {
        let Instr { op, span } = &program.code[at];
        let is_leaky =
            is_read(op) || op.callee().is_some_and(|callee| leaks_from[program.labels[callee].at]);
        let after = match (op, before[at]) {
            _ if is_leaky => Leak { above: 0, call: *span },
            (_, None) => continue,
            (Op::Param(_), Some(leak)) => Leak { above: leak.above + 1, ..leak },
            (Op::Call { count, .. }, Some(leak)) => {
                Leak { above: leak.above.saturating_sub(*count), ..leak }
            }
            (_, Some(leak)) => leak,
        };
        for next in program.successors(at) {
            if before[next].is_none_or(|known| after.above < known.above) {
                before[next] = Some(after);
                worklist.push(next);
            }
        }
    }
    before
}

/// Marks the instructions from which a leak can be reached, in this call or in one that it makes.
fn leaking_code(program: &Program) -> Vec<bool> {
    let size = program.code.len();
    let mut predecessors = vec![Vec::new(); size];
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
    matches!(op, Op::Call { callee: Callee::Library(Library::Read), .. })
}
