//! Warnings for valid programs: unused names, bodies that are empty, and code that cannot run.

use crate::base::ids::{IndexVec, table};
use crate::navi::ast::*;
use crate::source::{Diagnostic, Log, quote};

pub fn lint(program: &Program, log: &Log) {
    for stmt in &program.stmts {
        if let Some(warning) = empty_body(program, stmt) {
            log.add(warning);
        } else if let Some(skipped) = never_run(program, &stmt.kind) {
            let message = "this statement is unreachable: the condition never changes";
            log.warning(program.stmts[skipped].span, message);
        }
    }
    unused_symbols(program, log);
    let is_called = program.call_graph().reachable([program.main()]);
    for (id, block) in program.blocks.iter_enumerated() {
        if !is_called[id] {
            log.warning(
                block.span,
                format!(
                    "unused procedure {}: no call can reach it",
                    quote(&block.name)
                ),
            );
        }
    }
}

fn empty_body(program: &Program, stmt: &Stmt) -> Option<Diagnostic> {
    let (span, keyword, body) = match stmt.kind {
        StmtKind::While { body, .. } => (stmt.span, "si", body),
        StmtKind::If {
            then,
            otherwise: None,
            ..
        } => (stmt.span, "tsakrr", then),
        StmtKind::If {
            otherwise: Some((word, part)),
            ..
        } => (word, "txokefyaw", part),
        _ => return None,
    };
    let warning = Diagnostic::warning(
        span,
        format!("the statement after this `{keyword}` is empty"),
    );
    let help = format!("a `;` straight after `{keyword}` ends the whole statement; remove it");
    matches!(program.stmts[body].kind, StmtKind::Empty).then(|| warning.help(help))
}

fn unused_symbols(program: &Program, log: &Log) {
    let mut is_used: IndexVec<SymbolId, bool> = table(program.symbols.len(), false);
    for stmt in &program.stmts {
        for term in stmt.kind.terms() {
            if let TermKind::Symbol(id) = term.kind {
                is_used[id] = true;
            }
        }
        if let StmtKind::Assign(name, _)
        | StmtKind::Read(Some(name))
        | StmtKind::Write(Some(name)) = stmt.kind
        {
            is_used[name.id] = true;
        }
    }
    for (id, symbol) in program.symbols.iter_enumerated() {
        if !is_used[id] {
            let kind = if symbol.constant.is_some() {
                "constant"
            } else {
                "variable"
            };
            log.warning(
                symbol.span,
                format!("unused {kind} {}", quote(&symbol.name)),
            );
        }
    }
}

/// The part of a choice or a loop that a constant condition rules out.
fn never_run(program: &Program, stmt: &StmtKind) -> Option<StmtId> {
    match stmt {
        StmtKind::If {
            condition,
            then,
            otherwise,
        } => {
            if decided(program, condition)? {
                otherwise.map(|(_, part)| part)
            } else {
                Some(*then)
            }
        }
        StmtKind::While { condition, body } if !decided(program, condition)? => Some(*body),
        _ => None,
    }
}

/// The outcome of a condition on plain constants.
fn decided(program: &Program, condition: &Condition) -> Option<bool> {
    let constant = |expr: &Expr| match expr[..] {
        [
            Term {
                kind: TermKind::Number(value),
                ..
            },
        ] => Some(value),
        [
            Term {
                kind: TermKind::Symbol(id),
                ..
            },
        ] => program.symbols[id].constant,
        _ => None,
    };
    match condition {
        Condition::Odd(value) => Some(constant(value)? % 2 != 0),
        Condition::Compare(left, relation, right) => {
            Some(relation.holds(constant(left)?, constant(right)?))
        }
    }
}
