//! Warns of a routine that takes the wrong cell: a link for an argument, or one that its own pushes overwrite.

use super::routines::Routine;
use crate::nas::ast::*;
use crate::source::{Diagnostic, Log};

/// `call` is a call of this routine, unless it is the main program.
pub(super) fn lint(routine: &Routine, call: Option<&Instr>, log: &Log) {
    let mut places: Vec<usize> = routine.depths.keys().copied().collect();
    places.sort_unstable();
    let (params, locals) = match call.map(|call| call.op) {
        Some(Op::Call(label, count)) => routine.program.call_counts(label, count),
        _ => (0, 0),
    };
    // In the 2011 form, the arguments lie under `fp`.
    let frame = if routine.program.dialect == Dialect::Nas {
        0
    } else {
        i64::from(params) + i64::from(locals)
    };
    let base = if call.is_some() {
        Register::Fp
    } else {
        Register::Sb
    };
    let warning = misplaced_argument(routine, &places, params.into())
        .or_else(|| overwritten_cell(routine, &places, base, frame));
    if let Some(warning) = warning {
        log.add(warning);
    }
}

/// A routine that reads none of its arguments, but a cell beside them that it has not set.
fn misplaced_argument(routine: &Routine, places: &[usize], params: i64) -> Option<Diagnostic> {
    let Program { code, dialect, .. } = routine.program;
    let first = dialect.first_param(params);
    let may_be_argument = |place: Place| match place {
        Place::Cell(Register::Fp, offset) => {
            offset < first + params
                && offset >= first.min(-dialect.links())
                && !(-dialect.links()..0).contains(&offset)
        }
        Place::Cell(Register::Sb, _) | Place::Register(Register::In) => false,
        _ => true,
    };
    if params == 0 || routine.has(may_be_argument) {
        return None;
    }
    for &at in places {
        let Op::Push(place @ Place::Cell(Register::Fp, offset)) = code[at].op else {
            continue;
        };
        let what = match offset {
            -1 => "the return address",
            -2 => "the caller's `fp`",
            -3 if *dialect == Dialect::Nas => "the caller's `sp`",
            0.. if *dialect == Dialect::Nas
                && offset >= routine.depths[&at]
                && places.iter().all(|&other| code[other].op != Op::Pop(place)) =>
            {
                "above the stack"
            }
            _ => continue,
        };
        let help = match dialect {
            Dialect::Nas => "the last argument is `fp[-4]`, and the one before it `fp[-5]`",
            Dialect::Nas2 => "with `var`, the first argument is `fp[0]`, and the next `fp[1]`",
        };
        return Some(
            Diagnostic::warning(
                code[at].span,
                format!("`{place}` is {what}, and not an argument"),
            )
            .help(help),
        );
    }
    None
}

/// A store above the top of the stack, which a push overwrites before the cell is read. `frame` cells lie
/// between `base` and the first that the routine pushes.
fn overwritten_cell(
    routine: &Routine,
    places: &[usize],
    base: Register,
    frame: i64,
) -> Option<Diagnostic> {
    /// Each store takes a search of its own.
    const MOST_STORES: usize = 200;
    let code = &routine.program.code;
    let moves_base = |instr: &Instr| instr.op == Op::Pop(Place::Register(base));
    if !routine.has_exact_depths() || code.iter().any(moves_base) {
        return None;
    }
    let top_before = |at: usize| frame + routine.depths[&at];
    let unreserved = places
        .iter()
        .enumerate()
        .filter_map(|(place, &at)| match code[at].op {
            Op::Pop(cell @ Place::Cell(own, offset))
                if own == base && offset >= top_before(at) - 1 =>
            {
                Some((place, cell, offset))
            }
            _ => None,
        });
    for (place, cell, offset) in unreserved.take(MOST_STORES) {
        let mut clobber = None;
        for &at in &places[place + 1..] {
            match (code[at].op, clobber) {
                (op, _) if op == Op::Pop(cell) => break,
                (op, Some(clobber)) if op == Op::Push(cell) => {
                    let warning = Diagnostic::warning(
                        code[places[place]].span,
                        format!("`{cell}` is not reserved, so the stack grows over it"),
                    );
                    let help = format!(
                        "reserve the cells first, as in `push sp; push {}; add; pop sp`",
                        offset + 1 - frame
                    );
                    return Some(warning.related(clobber, "this overwrites it").help(help));
                }
                (op, None)
                    if op != Op::Push(cell)
                        && top_before(at) == offset
                        && routine.change(at) > 0 =>
                {
                    clobber = Some(code[at].span)
                }
                _ => {}
            }
        }
    }
    None
}
