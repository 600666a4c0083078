//! What the original nas and nas2 would refuse or get wrong.

use logos::Logos;

use super::stack_size;

use crate::nas::ast::*;
use crate::nas::syntax::lexer::Token;
use crate::source::{Diagnostic, Log, Source, Span, syntax};

/// The sizes of nas 0.6 and nas2. Their manuals give the smaller ones of an older version.
const INSTRUCTIONS: usize = 20_000;
const CELLS: i64 = 20_000;

pub fn check_strict(program: &Program, source: &Source, log: &Log) {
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
        log.error(
            Span::new(end, end),
            "the original tools need a newline after the last comment",
        );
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
            Token::Char("'''") => {
                "the original tools cannot scan a quote between quotes; write `push 39`"
            }
            Token::Char(written) if !written.is_ascii() => {
                "the original tools take only ASCII between single quotes"
            }
            Token::Text(written) if written.ends_with('\\') => {
                "the original tools cannot scan a string that ends in a backslash; print that with `push 92; putc_`"
            }
            Token::Text(written) if written.len() > Text::LONGEST => {
                "the original tools cut a string to 500 characters"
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
    if let Some((at, cells)) = stack_size::first_use_past(program, CELLS) {
        let message =
            format!("the original tools have {CELLS} stack cells, and this needs at least {cells}");
        log.error(program.code[at].span, message);
    }
}
