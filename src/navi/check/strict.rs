//! What PM/0, the original compiler, would refuse or run differently.

use crate::base::ids::{IndexVec, table};
use crate::base::relation::Relation;
use crate::navi::ast::*;
use crate::navi::syntax::lexer::Token;
use crate::source::{Diagnostic, Log, Source, Span, quote, syntax};

const NAME_LETTERS: usize = 11;
const NUMBER_DIGITS: usize = 5;
const INSTRUCTIONS: usize = 500;

pub fn check_strict(program: &Program, source: &Source, log: &Log) {
    source.require_plain_bytes("PM/0", log);
    words(&source.text, log);
    empty_statements(program, log);
    calls(program, log);
    size(program, log);
    for symbol in program
        .symbols
        .iter()
        .filter(|symbol| symbol.constant.is_some_and(|value| value < 0))
    {
        log.error(symbol.span, "PM/0 has no negative constants");
    }
    for block in &program.blocks {
        declarations(program, block, log);
        hidden_constants(program, block, log);
    }
}

fn words(text: &str, log: &Log) {
    for (start, token, end) in syntax::tokens::<Token>(text, &Log::default()) {
        let message = match token {
            Token::Name if end - start > NAME_LETTERS => {
                format!("PM/0 takes names of at most {NAME_LETTERS} letters")
            }
            Token::Number if end - start > NUMBER_DIGITS => {
                format!("PM/0 takes numbers of at most {NUMBER_DIGITS} digits")
            }
            Token::Number if text[end..].starts_with(|c: char| c.is_ascii_alphabetic()) => {
                "PM/0 needs a space between a number and the word after it".to_owned()
            }
            Token::Relation(Relation::Ne) => "PM/0 cannot scan `!=`".to_owned(),
            Token::Begin | Token::End if !text[start..end].is_ascii() => {
                "PM/0 takes only the straight apostrophe".to_owned()
            }
            _ => continue,
        };
        log.error(Span::new(start, end), message);
    }
}

/// PM/0 takes at most one `const` line, and after it at most one `int` line.
fn declarations(program: &Program, block: &Block, log: &Log) {
    let mut has_constants = false;
    let mut has_variables = false;
    for line in &block.lines {
        let first = &program.symbols[line[0]];
        let is_constant = first.constant.is_some();
        if is_constant && has_constants {
            log.error(first.span, "PM/0 takes only one `const` line in a block");
        } else if is_constant && has_variables {
            log.error(
                first.span,
                "PM/0 needs the `const` line before the `int` line",
            );
        } else if has_variables {
            log.error(first.span, "PM/0 takes only one `int` line in a block");
        }
        has_constants |= is_constant;
        has_variables |= !is_constant;
    }
}

fn empty_statements(program: &Program, log: &Log) {
    for stmt in &program.stmts {
        if let StmtKind::If {
            then,
            otherwise: Some((word, _)),
            ..
        } = stmt.kind
            && ends_empty(program, then)
        {
            log.error(word, "PM/0 takes no empty statement before `txokefyaw`");
        }
    }
    let main = &program.blocks[program.main()];
    let is_empty = matches!(program.stmts[main.body()].kind, StmtKind::Empty);
    if is_empty && main.lines.is_empty() && main.children.is_empty() {
        log.error(main.end, "PM/0 takes no program that is only a `.`");
    }
}

/// Whether the last thing in a statement is an empty one.
fn ends_empty(program: &Program, mut stmt: StmtId) -> bool {
    loop {
        match program.stmts[stmt].kind {
            StmtKind::Empty => return true,
            StmtKind::While { body, .. } => stmt = body,
            StmtKind::If {
                otherwise: Some((_, last)),
                ..
            } => stmt = last,
            _ => return false,
        }
    }
}

fn calls(program: &Program, log: &Log) {
    let mut parents: IndexVec<BlockId, Option<BlockId>> = table(program.blocks.len(), None);
    for (parent, block) in program.blocks.iter_enumerated() {
        for &child in &block.children {
            parents[child] = Some(parent);
        }
    }
    for (caller, block) in program.blocks.iter_enumerated() {
        for Use { id: callee, span } in program.calls(block) {
            let is_child = parents[callee] == Some(caller);
            let is_earlier_sibling_or_itself =
                parents[callee] == parents[caller] && callee <= caller;
            if !is_child && !is_earlier_sibling_or_itself {
                let message = format!(
                    "PM/0 cannot call {} from here",
                    quote(&program.blocks[callee].name)
                );
                let rule =
                    "a procedure may call only its children, itself and its earlier siblings";
                log.add(Diagnostic::error(span, message).help(rule));
            }
        }
    }
}

/// Counts instructions as the textbook PL/0 code generator emits them.
fn size(program: &Program, log: &Log) {
    let mut total = 0;
    for block in &program.blocks {
        // The jump over inner procedures, the frame, and the return.
        total += 3;
        for stmt in program.statements(block) {
            total += stmt
                .kind
                .terms()
                .filter(|term| term.kind != TermKind::Group)
                .count();
            total += match &stmt.kind {
                StmtKind::Empty | StmtKind::Sequence { .. } => 0,
                StmtKind::Assign(..)
                | StmtKind::Call(_)
                | StmtKind::Read(None)
                | StmtKind::Write(None) => 1,
                StmtKind::Read(_)
                | StmtKind::Write(_)
                | StmtKind::If {
                    otherwise: None, ..
                } => 2,
                StmtKind::If { .. } | StmtKind::While { .. } => 3,
            };
            if total > INSTRUCTIONS {
                return log.error(
                    stmt.span,
                    format!("PM/0's limit of {INSTRUCTIONS} instructions is passed about here"),
                );
            }
        }
    }
}

/// PM/0 prefers any constant to a variable of the same name, however near the variable is.
fn hidden_constants(program: &Program, block: &Block, log: &Log) {
    // Larger programs have already failed the instruction limit, and this search is quadratic.
    if program.symbols.len() > 10 * INSTRUCTIONS {
        return;
    }
    for variable in program.variables(block).map(|id| &program.symbols[id]) {
        let hides = |other: &&Symbol| {
            other.constant.is_some() && other.name == variable.name && other.span < variable.span
        };
        if let Some(constant) = program.symbols.iter().find(hides) {
            let message = format!(
                "PM/0 may read {} as the constant, not this variable",
                quote(&variable.name)
            );
            log.add(
                Diagnostic::warning(variable.span, message).related(constant.span, "the constant"),
            );
        }
    }
}
