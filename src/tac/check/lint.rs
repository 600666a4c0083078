//! Warnings for valid programs: unused names, names that are not set, and code that cannot run.

use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::source::{Diagnostic, Log, closest, quote};
use crate::tac::ast::*;

pub fn lint(program: &Program, log: &Log) {
    names(program, log);
    super::unset::lint(program, log);
    labels(program, log);
    unreachable_code(program, log);
    super::calls::lint(program, log);
}

fn names(program: &Program, log: &Log) {
    let mut is_read: IndexVec<NameId, bool> = table(program.names.len(), false);
    let mut is_set = is_read.clone();
    for Instr { op, .. } in &program.code {
        for operand in op.operands() {
            if let Operand::Place(Place::Name(name) | Place::Element(name, _)) = *operand {
                is_read[name] = true;
            }
        }
        if let Some(&Place::Name(name)) = op.destination() {
            is_set[name] = true;
        }
        if let Op::Address(_, name, _) = *op {
            is_read[name] = true;
            is_set[name] = true;
        }
    }
    // Looking for a similar name is slow, and the log would drop further warnings anyway.
    let mut searches_left = limits::DIAGNOSTICS;
    for (id, name) in program.names.iter_enumerated() {
        if !is_read[id] {
            log.warning(
                name.span,
                format!("unused name {}: it is never read", quote(&name.text)),
            );
        } else if !is_set[id] && name.length.is_none() && searches_left > 0 {
            searches_left -= 1;
            let guess = closest(
                &name.text,
                program.names.iter().map(|other| other.text.as_str()),
            );
            log.add(
                Diagnostic::warning(name.span, format!("{} is never set", quote(&name.text)))
                    .suggest(guess),
            );
        }
    }
}

fn labels(program: &Program, log: &Log) {
    let mut used = program.entries();
    used.extend(
        program
            .code
            .iter()
            .filter_map(|instr| instr.op.target())
            .map(LabelId::index),
    );
    for instr in &program.code {
        if let Op::Label(label) = instr.op
            && !used[label.index()]
        {
            log.warning(
                instr.span,
                format!("unused label {}", quote(&program.labels[label].text)),
            );
        }
    }
}

/// Warns once at the start of each stretch.
fn unreachable_code(program: &Program, log: &Log) {
    let can_run = program.reachable_instrs();
    let mut previous_can_run = true;
    for (at, instr) in program.code.iter().enumerate() {
        if matches!(instr.op, Op::Label(_) | Op::Data(_)) {
            continue;
        }
        if previous_can_run && !can_run[at] {
            log.warning(instr.span, "this code is unreachable");
        }
        previous_can_run = can_run[at];
    }
}
