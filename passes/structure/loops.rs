//! Moves the test of a loop into its `while`, where that is safe.
//!
//! A C compiler may assume that a loop with a test ends, unless it does input or output (C11 6.8.5).
//! A program that hangs must hang in C too, so any other loop stays a `while (1)` with a `break`.

use super::conditions::Logic;
use crate::c::ast::{Block, Expr, Stmt, Test};

const INPUT_AND_OUTPUT: [&str; 7] = [
    "printf", "putchar", "puts", "fputs", "irx_read", "irx_getc", "irx_gets",
];

pub fn choose_forms(block: &mut Block, logic: Logic) {
    for (span, stmt) in block {
        for inner in stmt.blocks_mut() {
            choose_forms(inner, logic);
        }
        let Stmt::Loop(test, body) = stmt else {
            continue;
        };
        if !is_seen_in_each_turn(body) {
            continue;
        }
        let last = body.len() - 1;
        if let Some(ends) = condition_of_break(&body[0].1) {
            *test = Test::Before(logic.not(ends.clone()));
            *span = body.remove(0).0;
        } else if let Some(ends) = condition_of_break(&body[last].1) {
            *test = Test::After(logic.not(ends.clone()));
            *span = body.remove(last).0;
        }
    }
}

fn condition_of_break(stmt: &Stmt) -> Option<&Expr> {
    match stmt {
        Stmt::If(condition, body) if matches!(body[..], [Stmt::Break]) => Some(condition),
        _ => None,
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
        _ => stmt
            .blocks()
            .into_iter()
            .flatten()
            .any(|(_, inner)| may_skip(inner)),
    }
}
