//! Warnings for valid programs: unused names, names never set, and code that cannot run.

use super::ast::*;
use crate::graph::reachable;
use crate::source::{Diagnostic, Log, closest, quote};

pub fn lint(program: &Program, log: &Log) {
    names(program, log);
    control(program, log);
}

fn names(program: &Program, log: &Log) {
    let mut read = vec![false; program.names.len()];
    let mut set = read.clone();
    for Instr { op, .. } in &program.code {
        for operand in op.operands() {
            if let Operand::Place(Place::Name(name) | Place::Element(name, _)) = operand {
                read[name.index()] = true;
            }
        }
        if let Some(Place::Name(name)) = op.destination() {
            set[name.index()] = true;
        }
        if let Op::Address(_, name, _) = op {
            (read[name.index()], set[name.index()]) = (true, true);
        }
    }
    let mut suggestions = 0..crate::limits::DIAGNOSTICS;
    for (id, name) in program.names.iter().enumerate() {
        if !read[id] {
            log.warning(name.span, format!("unused name {}: it is never read", quote(&name.text)));
        } else if !set[id] && name.length.is_none() && suggestions.next().is_some() {
            let mut warning =
                Diagnostic::warning(name.span, format!("{} is never set", quote(&name.text)));
            let guess = closest(&name.text, program.names.iter().map(|other| other.text.as_str()));
            warning.help = guess.map(|guess| format!("did you mean {}?", quote(guess)));
            log.add(warning);
        }
    }
}

fn control(program: &Program, log: &Log) {
    let code = &program.code;
    let named = |op: &Op| op.target().or(op.callee());
    let live = reachable(code.len(), [program.labels[program.main].at], |at| {
        let op = &code[at].op;
        named(op)
            .map(|label| program.labels[label].at)
            .into_iter()
            .chain(op.continues().then_some(at + 1))
    });
    let mut used = vec![false; program.labels.len()];
    code.iter()
        .filter_map(|instr| named(&instr.op))
        .chain([program.main])
        .for_each(|label| used[label.index()] = true);
    let mut warned = false;
    for (instr, live) in code.iter().zip(live) {
        match instr.op {
            Op::Label(label) if !used[label.index()] => {
                log.warning(
                    instr.span,
                    format!("unused label {}", quote(&program.labels[label].text)),
                );
            }
            Op::Label(_) | Op::Data(_) => {}
            _ if !live && !warned => {
                log.warning(instr.span, "this code is unreachable");
                warned = true;
            }
            _ => warned &= !live,
        }
    }
}
