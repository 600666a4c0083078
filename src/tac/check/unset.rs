//! Warns of a name that is set somewhere, but that every run reads before it is set.

use fixedbitset::FixedBitSet;

use crate::base::ids::{IndexVec, table};
use crate::source::{Diagnostic, Log, Span, quote};
use crate::tac::ast::*;

/// Each name takes a search of its own. Together they look at this many instructions at most.
const MOST_WORK: usize = 2_000_000;

pub fn lint(program: &Program, log: &Log) {
    let mut is_set: IndexVec<NameId, bool> = table(program.names.len(), false);
    for instr in &program.code {
        if let Some(&Place::Name(name)) = instr.op.destination() {
            is_set[name] = true;
        }
    }
    // A pointer could set a name anywhere.
    for instr in &program.code {
        if let Op::Address(_, name, _) = instr.op {
            is_set[name] = false;
        }
    }
    let mut work = 0;
    for (name, _) in is_set.iter_enumerated().filter(|(_, is_set)| **is_set) {
        if let Some(span) = first_read(program, name, &mut work) {
            let name = &program.names[name].text;
            let warning = Diagnostic::warning(
                span,
                format!("{} is read here before anything has set it", quote(name)),
            );
            log.add(warning.help(format!("give it a first value, as in `{name} = 0`")));
        }
    }
}

/// Follows every path from the start up to its first mention of a name. Gives a read, if none of those sets it.
fn first_read(program: &Program, name: NameId, work: &mut usize) -> Option<Span> {
    if *work > MOST_WORK {
        return None;
    }
    let mut is_seen = FixedBitSet::with_capacity(program.code.len());
    let mut worklist = vec![program.labels[program.main].at];
    let mut reads = Vec::new();
    while let Some(at) = worklist.pop() {
        if at == program.code.len() || is_seen.put(at) {
            continue;
        }
        *work += 1;
        let op = &program.code[at].op;
        if op.operands().any(|operand| operand.name() == Some(name)) {
            reads.push(at);
        } else if matches!(op.destination(), Some(&Place::Name(set)) if set == name) {
            return None;
        } else {
            worklist.extend(program.successors_and_callee(at));
        }
    }
    Some(program.code[reads.into_iter().min()?].span)
}
