//! Warnings for valid programs: unused names and code that cannot run.

use super::ast::*;
use crate::source::{Log, quote};

pub fn lint(program: &Program, log: &Log) {
    let mut used = vec![false; program.symbols.len()];
    for stmt in &program.stmts {
        for term in stmt.kind.terms() {
            if let TermKind::Symbol(id) = term.kind {
                used[id.index()] = true;
            }
        }
        let unreachable = match &stmt.kind {
            StmtKind::Assign(name, _)
            | StmtKind::Read(Some(name))
            | StmtKind::Write(Some(name)) => {
                used[name.id.index()] = true;
                None
            }
            StmtKind::If { condition, then, otherwise } => match decided(program, condition) {
                Some(true) => otherwise.map(|(_, stmt)| stmt),
                Some(false) => Some(*then),
                None => None,
            },
            StmtKind::While { condition, body } => {
                (decided(program, condition) == Some(false)).then_some(*body)
            }
            _ => None,
        };
        if let Some(stmt) = unreachable {
            log.warning(
                program.stmts[stmt].span,
                "this statement is unreachable: the condition never changes",
            );
        }
    }
    for (symbol, _) in program.symbols.iter().zip(used).filter(|(_, used)| !used) {
        let kind = if symbol.constant.is_some() { "constant" } else { "variable" };
        log.warning(symbol.span, format!("unused {kind} {}", quote(&symbol.name)));
    }
    let called = program.call_graph().reachable([program.main().index()]);
    for (block, _) in program.blocks.iter().zip(called).filter(|(_, called)| !called) {
        log.warning(
            block.span,
            format!("unused procedure {}: no call can reach it", quote(&block.name)),
        );
    }
}

/// The outcome of a condition on plain constants.
fn decided(program: &Program, condition: &Condition) -> Option<bool> {
    let constant = |expr: &Expr| match expr[..] {
        [Term { kind: TermKind::Number(value), .. }] => Some(value),
        [Term { kind: TermKind::Symbol(id), .. }] => program.symbols[id].constant,
        _ => None,
    };
    match condition {
        Condition::Odd(value) => Some(constant(value)? % 2 != 0),
        Condition::Compare(left, relation, right) => {
            Some(relation.holds(constant(left)?, constant(right)?))
        }
    }
}
