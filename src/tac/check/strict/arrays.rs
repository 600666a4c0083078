//! What TACi does differently with `.data` arrays.

use rustc_hash::FxHashSet;

use crate::source::{Diagnostic, Log, quote};
use crate::tac::ast::*;

pub fn check(program: &Program, log: &Log) {
    let can_run = program.reachable_instrs();
    for (at, instr) in program.code.iter().enumerate() {
        if can_run[at] && matches!(instr.op, Op::Data(_)) {
            let warning =
                Diagnostic::warning(instr.span, "TACi prints a line when it executes a `.data`");
            log.add(warning.help("move it above the first label"));
        }
        if let Some(Place::Element(_, index)) = instr.op.destination()
            && constant(index).is_none()
        {
            let error = Diagnostic::error(
                instr.span,
                "TACi does not store to an array element whose index is a variable",
            );
            log.add(error.help("use a pointer: `q = &p`, `q = q + i`, `*q = y + 0`"));
        }
    }
    unset_cells(program, log);
}

fn constant(index: &Operand) -> Option<i32> {
    match index {
        Operand::Literal(Literal::Int(index)) => Some(*index),
        _ => None,
    }
}

/// Warns of reading a cell that nothing stores to, or that is read before anything is stored at all.
fn unset_cells(program: &Program, log: &Log) {
    // A cell with no index stands for any cell of its array.
    let mut stored: FxHashSet<(NameId, Option<i32>)> = FxHashSet::default();
    let has_pointer_stores = program
        .code
        .iter()
        .any(|instr| matches!(instr.op.destination(), Some(Place::Target(_))));
    for instr in &program.code {
        if let Some(Place::Element(array, index)) = instr.op.destination() {
            stored.insert((*array, constant(index)));
        }
        if let Op::Address(_, array, _) = instr.op
            && has_pointer_stores
        {
            stored.insert((array, None));
        }
    }
    let is_stored = |array: NameId, index: i32| {
        stored.contains(&(array, None)) || stored.contains(&(array, Some(index)))
    };
    let written: FxHashSet<NameId> = stored.iter().map(|&(array, _)| array).collect();
    let first_store = first_chance_to_store(program);
    for (at, instr) in program.code.iter().enumerate() {
        for operand in instr.op.operands() {
            let Operand::Place(Place::Element(array, index)) = operand else {
                continue;
            };
            let may_be_set = match constant(index) {
                Some(index) => is_stored(*array, index),
                None => written.contains(array),
            };
            if !may_be_set || (program.labels[program.main].at..=first_store).contains(&at) {
                let name = quote(&program.names[*array].text);
                let message = format!(
                    "this cell of {name} is not set: irx reads 0, and TACi prints the cell's name"
                );
                log.warning(instr.span, message);
            }
        }
    }
}

/// The first instruction from `main` on that stores to a cell, or that may lead to one that does.
fn first_chance_to_store(program: &Program) -> usize {
    let start = program.labels[program.main].at;
    let may_store = |op: &Op| {
        op.destination()
            .is_some_and(|place| place.inner().is_some())
            || op.target().is_some()
            || op.callee().is_some()
            || !op.continues()
    };
    (start..program.code.len())
        .find(|&at| may_store(&program.code[at].op))
        .unwrap_or(program.code.len())
}
