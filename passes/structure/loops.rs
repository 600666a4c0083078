//! Moves the test of a loop into its `while`, if it comes first or last.

use super::conditions::not;
use crate::c::ast::{Block, Expr, Stmt, Test};

const INPUT_AND_OUTPUT: [&str; 7] = [
    "printf", "putchar", "puts", "fputs", "irx_read", "irx_getc", "irx_gets",
];

/// C11 6.8.5 lets a compiler assume that a loop with a test ends, unless it does input or output.
/// If the code `may_hang`, such a loop gets a call that takes the licence away.
pub fn choose_forms(block: &mut Block, may_hang: bool) {
    for (span, stmt) in block {
        for inner in stmt.blocks_mut() {
            choose_forms(inner, may_hang);
        }
        let Stmt::Loop(test, body) = stmt else {
            continue;
        };
        if let Some(ends) = body
            .first()
            .and_then(|(_, first)| condition_of_break(first))
        {
            *test = Test::Before(not(ends.clone()));
            *span = body.remove(0).0;
        } else if let Some(ends) = body.last().and_then(|(_, last)| condition_of_break(last))
            // In a `do`, `continue` would lead to the test and not past it.
            && !body.iter().any(|(_, stmt)| continues(stmt))
        {
            *test = Test::After(not(ends.clone()));
            *span = body.remove(body.len() - 1).0;
        } else {
            continue;
        }
        if may_hang && !is_seen_in_each_turn(body) {
            body.insert(0, (*span, Stmt::call("irx_may_hang", [])));
        }
    }
}

fn condition_of_break(stmt: &Stmt) -> Option<&Expr> {
    match stmt {
        Stmt::If(condition, body) if matches!(body[..], [Stmt::Break]) => Some(condition),
        _ => None,
    }
}

/// Whether a statement holds a `continue` of the loop around it.
fn continues(stmt: &Stmt) -> bool {
    match stmt {
        Stmt::Continue => true,
        Stmt::If(_, body) => body.iter().any(continues),
        Stmt::Choice(_, yes, no) => yes.iter().chain(no).any(|(_, inner)| continues(inner)),
        _ => false,
    }
}

fn is_seen_in_each_turn(body: &Block) -> bool {
    let mut is_seen = false;
    for (_, stmt) in body {
        if may_skip(stmt) {
            return false;
        }
        if let Stmt::Do(expr) | Stmt::Set(_, expr) = stmt {
            expr.names(&mut |name| is_seen |= INPUT_AND_OUTPUT.contains(&name));
        }
    }
    is_seen
}

/// Whether a statement may make a turn leave out some of the others.
fn may_skip(stmt: &Stmt) -> bool {
    match stmt {
        Stmt::Continue | Stmt::Goto(_) | Stmt::Label(_) => true,
        Stmt::If(_, body) => body.iter().any(may_skip),
        _ => stmt.blocks().flatten().any(|(_, inner)| may_skip(inner)),
    }
}
