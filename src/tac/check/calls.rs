//! Warns of calls that are sure to be wrong, and of a routine that falls into the next.

use crate::base::ids::{IndexVec, table};
use crate::source::{Diagnostic, Log, Span, count, quote};
use crate::tac::ast::*;

/// What is known before an instruction.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Unreached,
    /// It belongs to one routine, which has pushed this many parameters that are still there.
    Known {
        routine: LabelId,
        pushed: u32,
    },
    Unknown,
}

const HOW_TO_COUNT: &str =
    "`getparam 1` is the value of the last `param`, and `getparam 2` the one before";

pub fn lint(program: &Program, log: &Log) {
    let states = follow_routines(program);
    warn_of_falling(program, &states, log);
    let mut calls: IndexVec<LabelId, Vec<(u32, Span)>> = table(program.labels.len(), Vec::new());
    for (instr, state) in program.code.iter().zip(&states) {
        let Op::Call { callee, count, .. } = instr.op else {
            continue;
        };
        if let (Callee::Label(label), false) = (callee, *state == State::Unreached) {
            calls[label].push((count, instr.span));
        }
        if let State::Known { pushed, .. } = *state {
            check_call(callee, count, pushed, instr.span, log);
        }
    }
    let mut is_reported = table(program.labels.len(), false);
    for (instr, state) in program.code.iter().zip(&states) {
        if let Op::GetParam(_, 0) = instr.op {
            let warning = Diagnostic::warning(instr.span, "there is no parameter 0, so this traps");
            log.add(warning.help(HOW_TO_COUNT));
        }
        if let (&Op::GetParam(_, depth), &State::Known { routine, pushed }) = (&instr.op, state)
            && !is_reported[routine]
            && depth > pushed
            && let Some(warning) = too_deep(
                program,
                routine,
                depth - pushed,
                instr.span,
                &calls[routine],
            )
        {
            is_reported[routine] = true;
            log.add(warning);
        }
    }
}

fn check_call(callee: Callee, passed: u32, pushed: u32, span: Span, log: &Log) {
    let wanted = match callee {
        Callee::Library(Library::Exit) => return,
        Callee::Library(Library::Read) => 0,
        Callee::Library(_) => 1,
        Callee::Label(_) => passed,
    };
    if passed != wanted {
        let message = format!(
            "this routine takes {}, not {passed}",
            count(wanted as usize, "parameter")
        );
        log.add(Diagnostic::warning(span, message).help(format!("end the call with `, {wanted}`")));
    } else if passed > pushed {
        let passed = count(passed as usize, "parameter");
        let warning = Diagnostic::warning(
            span,
            format!("this call takes {passed}, but has been given {pushed}"),
        );
        log.add(warning.help("give each with `param` before the call"));
    }
}

/// For a `getparam` that needs this many parameters from the routine's callers.
fn too_deep(
    program: &Program,
    routine: LabelId,
    needed: u32,
    span: Span,
    calls: &[(u32, Span)],
) -> Option<Diagnostic> {
    let name = quote(&program.labels[routine].text);
    let needs = format!("{name} needs {}", count(needed as usize, "parameter"));
    if calls.iter().all(|&(passed, _)| passed < needed) {
        let warning =
            Diagnostic::warning(span, format!("here {needs}, and no call passes that many"));
        return Some(warning.help(HOW_TO_COUNT));
    }
    let &(passed, call) = calls.iter().find(|&&(passed, _)| passed < needed)?;
    let warning = Diagnostic::warning(call, format!("{needs}, but this call passes {passed}"));
    Some(warning.related(span, "it is needed here"))
}

/// Counts the parameters along each routine's paths.
fn follow_routines(program: &Program) -> Vec<State> {
    let is_entry = program.entries();
    let mut states = vec![State::Unreached; program.code.len() + 1];
    let mut worklist = Vec::new();
    let can_run = program.reachable_instrs();
    for routine in is_entry.ones().map(LabelId::new) {
        if can_run[program.labels[routine].at] {
            worklist.push((
                program.labels[routine].at,
                State::Known { routine, pushed: 0 },
            ));
        }
    }
    while let Some((at, arriving)) = worklist.pop() {
        let state = if states[at] == State::Unreached {
            arriving
        } else if states[at] == arriving {
            continue;
        } else {
            State::Unknown
        };
        if std::mem::replace(&mut states[at], state) == state || at == program.code.len() {
            continue;
        }
        let instr = &program.code[at];
        let after = match (state, &instr.op) {
            (State::Known { routine, pushed }, Op::Param(_)) => State::Known {
                routine,
                pushed: pushed + 1,
            },
            (State::Known { routine, pushed }, op) => match pushed.checked_sub(op.removed_params())
            {
                Some(pushed) => State::Known { routine, pushed },
                None => State::Unknown,
            },
            _ => state,
        };
        worklist.extend(program.successors(at).map(|next| (next, after)));
    }
    states
}

fn warn_of_falling(program: &Program, states: &[State], log: &Log) {
    let is_entry = program.entries();
    let starts_routine =
        |instr: &Instr| matches!(instr.op, Op::Label(label) if is_entry[label.index()]);
    for at in 1..program.code.len() {
        let before = &program.code[at - 1];
        // Two labels in a row are two names for one routine.
        if let Op::Label(label) = program.code[at].op
            && is_entry[label.index()]
            && states[at - 1] != State::Unreached
            && before.op.continues()
            && !starts_routine(before)
        {
            let name = quote(&program.labels[label].text);
            let warning = Diagnostic::warning(
                before.span,
                format!("after this, the run falls into the routine {name}"),
            );
            log.add(warning.help("end the routine with `return`"));
        }
    }
}
