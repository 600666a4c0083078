//! What the original nas and nas2 would refuse or get wrong.

use logos::Logos;

use super::ast::*;
use super::lexer::Token;
use crate::source::{Diagnostic, Log, Source, Span, syntax};

/// The sizes of nas 0.6 and nas2. Their manuals give the smaller ones of an older version.
const INSTRUCTIONS: usize = 20_000;
const CELLS: i64 = 20_000;

pub fn strict(program: &Program, source: &Source, log: &Log) {
    layout(source, log);
    words(&source.text, log);
    if program.dialect == Dialect::Nas {
        for instr in program.code.iter().filter(|instr| instr.op == Op::Peek) {
            log.error(
                instr.span,
                "nas has no `dbi`; only nas2 does, and these calls are those of nas",
            );
        }
    }
    size(program, log);
}

fn layout(source: &Source, log: &Log) {
    source.require_plain_bytes("nas or nas2", log);
    if source.had_carriage_returns {
        let end = source.line_range(0).end;
        let error = Diagnostic::error(
            Span::new(end, end),
            "the original tools take no CR at the end of a line",
        );
        log.add(error.help("`irx fmt` saves the file with LF alone"));
    }
    let last_line = source.text.rsplit('\n').next().unwrap_or_default();
    let has_comment = |(token, _): (Result<Token, _>, _)| {
        matches!(token, Ok(Token::Comment | Token::End(Some(_))))
    };
    if Token::lexer(last_line).spanned().any(has_comment) {
        let end = source.text.len();
        log.error(Span::new(end, end), "the original tools need a newline after the last comment");
    }
}

fn words(text: &str, log: &Log) {
    for (start, token, end) in syntax::tokens(text, &Log::default()) {
        let message = match token {
            Token::Label(label) if label.len() != "L000".len() => {
                "the original tools know only three-digit labels, L000 to L999"
            }
            Token::Number(digits) if digits.parse::<i32>().is_err() => {
                "the original tools read only 32-bit literals"
            }
            Token::Number(digits) if digits.starts_with('+') => {
                "the original tools take no `+` before a number"
            }
            Token::Char(r"'\\'") => {
                "the original tools have no escape for a backslash; write `push 92`"
            }
            _ => continue,
        };
        log.error(Span::new(start, end), message);
    }
}

fn size(program: &Program, log: &Log) {
    if let Some(instr) = program.code.get(INSTRUCTIONS) {
        let message = format!(
            "the original tools hold {INSTRUCTIONS} instructions, and this program has {}",
            program.code.len()
        );
        log.error(instr.span, message);
    }
    if let Some((at, cells)) = overflow(program) {
        let message =
            format!("the original tools have {CELLS} stack cells, and this needs at least {cells}");
        log.error(program.code[at].span, message);
    }
}

/// The stack as far as it is known without running: its height, and the top values.
#[derive(Clone, Copy)]
struct Known {
    frame: i64,
    height: i64,
    top: [Option<i64>; 2],
}

/// The first instruction found that is sure to use a cell past the limit, if it runs.
fn overflow(program: &Program) -> Option<(usize, i64)> {
    let mut seen = vec![false; program.code.len()];
    let mut pending = vec![(0, Known { frame: 0, height: 0, top: [None; 2] })];
    while let Some((at, Known { frame, height, top })) = pending.pop() {
        if seen.get_mut(at).is_none_or(|seen| std::mem::replace(seen, true)) {
            continue;
        }
        let op = program.code[at].op;
        let moved = |by: i64, top| Known { frame, height: height.saturating_add(by), top };
        let after = match op {
            Op::Push(Place::Register(Register::Sp)) => moved(1, [Some(height), top[0]]),
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) | Op::Push(_) | Op::Get(_) => {
                moved(1, [op.literal(), top[0]])
            }
            Op::Binary(operator) => {
                moved(-1, [top[1].zip(top[0]).and_then(|(a, b)| operator.apply(a, b)), None])
            }
            Op::Pop(Place::Register(Register::Sp)) => match top[0] {
                Some(height) => Known { frame, height, top: [None; 2] },
                None => continue,
            },
            Op::Pop(_) | Op::JumpIf(..) | Op::Put(..) => moved(-1, [top[1], None]),
            Op::Call(label, count) => {
                let (params, locals) = program.frame(label).unwrap_or((count.unwrap_or(0), 0));
                let inner =
                    moved(if count.is_some() { 3 } else { 2 + i64::from(locals) }, [None; 2]);
                let frame = if count.is_some() {
                    inner.height
                } else {
                    height.saturating_sub(params.into()) + 2
                };
                pending.push((program.target(label), Known { frame, ..inner }));
                pending.push((at + 1, moved(1 - i64::from(params), [None; 2])));
                continue;
            }
            _ => moved(0, [None; 2]),
        };
        let cell = match op {
            Op::Push(Place::Cell(base, offset)) | Op::Pop(Place::Cell(base, offset)) => {
                match base {
                    Register::Sb => offset,
                    Register::Fp => frame.saturating_add(offset),
                    _ => 0,
                }
            }
            _ => 0,
        };
        let needed = after.height.max(cell.saturating_add(1));
        if needed > CELLS {
            return Some((at, needed));
        }
        pending.extend(program.successors(at).map(|next| (next, after)));
    }
    None
}
