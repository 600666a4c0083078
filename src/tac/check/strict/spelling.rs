//! The words and the layout that TACi cannot parse.

use logos::Logos;

use crate::machine::numeral::float_text;
use crate::source::{Diagnostic, Log, Span, quote};
use crate::tac::ast::*;
use crate::tac::syntax::lexer::{RESERVED, Token};

pub fn check(program: &Program, text: &str, log: &Log) {
    let mut previous = Token::Newline;
    for (token, range) in Token::lexer(text).spanned() {
        let span = Span::new(range.start, range.end);
        match token {
            Ok(Token::BlockComment) | Err(_) => continue,
            Ok(Token::LineComment) => comment(previous, span, text, log),
            Ok(Token::Name(word)) => name(word, span, log),
            Ok(Token::Integer(digits) | Token::Float(digits)) => number(digits, span, log),
            Ok(Token::Text(words)) => string(words, span, log),
            Ok(Token::Bool(_)) if previous == Token::Symbol('!') => {
                log.error(span, "TACi takes no `true` or `false` after `!`");
            }
            Ok(_) => {}
        }
        previous = token.unwrap_or(previous);
    }
    if !text.ends_with('\n') {
        log.error(
            Span::new(text.len(), text.len()),
            "TACi needs a newline at the end of the file",
        );
    }
    for pair in program.code.windows(2) {
        let between = &text[pair[0].span.end as usize..pair[1].span.start as usize];
        if matches!(pair[0].op, Op::Label(_)) && !between.contains('\n') {
            log.error(
                pair[1].span,
                "TACi needs a label to stand on a line of its own",
            );
        }
    }
    for instr in &program.code {
        if instr.op.operands().any(is_negative) {
            let error = Diagnostic::error(instr.span, "TACi has no negative literals");
            log.add(error.help("subtract from zero"));
        }
    }
}

/// To TACi, a `//` comment takes the end of its line with it.
fn comment(previous: Token, span: Span, text: &str, log: &Log) {
    let after = text[span.end as usize..]
        .strip_prefix('\n')
        .unwrap_or_default();
    let next_line_is_blank = after
        .split_once('\n')
        .is_some_and(|(line, _)| line.trim().is_empty());
    match previous {
        Token::Newline => {}
        Token::Symbol(':') => log.error(span, "TACi takes no `//` comment after a label"),
        _ if next_line_is_blank => {}
        _ => log.error(
            span,
            "TACi takes a `//` comment after an instruction only if a blank line follows",
        ),
    }
}

fn name(word: &str, span: Span, log: &Log) {
    if word.eq_ignore_ascii_case(RESERVED) {
        log.error(span, "TACi reserves the word `label`");
    } else if word.starts_with('_') && Library::named(word).is_none() {
        log.error(span, "TACi takes no names that start with `_`");
    } else if without_leading_zeros(word) != word {
        let error = Diagnostic::error(
            span,
            "TACi takes no name in which a run of digits starts with 0",
        );
        log.add(error.help(format!("it takes {}", quote(&without_leading_zeros(word)))));
    }
}

fn number(digits: &str, span: Span, log: &Log) {
    let whole = digits.split('.').next().unwrap_or_default();
    if digits.contains(['e', 'E']) {
        log.error(span, "TACi takes no exponent in a float");
    } else if digits.starts_with('.') || digits.ends_with('.') {
        log.error(span, "TACi needs a digit on each side of the point");
    } else if whole.len() > 1 && whole.starts_with('0') {
        log.error(span, "TACi takes no number with a leading 0");
    } else if digits.contains('.')
        && let Ok(value) = digits.parse()
        && float_text(value) != digits
    {
        let (written, printed) = (quote(digits), quote(&float_text(value)));
        log.warning(
            span,
            format!("TACi prints this float as it is written, {written}, and irx as {printed}"),
        );
    }
}

fn string(words: &str, span: Span, log: &Log) {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || " '!\\".contains(c);
    if let Some(other) = words.chars().find(|&c| !is_allowed(c)) {
        let error = Diagnostic::error(
            span,
            format!("TACi takes no {} in a string", quote(&other.to_string())),
        );
        log.add(error.help("its strings hold only letters, digits, space, `'`, `!` and `\\`"));
    } else if without_leading_zeros(words) != words {
        log.error(
            span,
            "TACi takes no string in which a run of digits starts with 0",
        );
    }
}

fn is_negative(operand: &Operand) -> bool {
    match operand {
        Operand::Literal(Literal::Int(value)) => *value < 0,
        Operand::Literal(Literal::Float(value)) => value.is_sign_negative(),
        _ => false,
    }
}

/// A word with the letter `o` for each 0 that would start a run of digits.
pub fn without_leading_zeros(word: &str) -> String {
    let mut spelt = String::new();
    for c in word.chars() {
        let follows_digit = spelt.ends_with(|last: char| last.is_ascii_digit());
        spelt.push(if c == '0' && !follows_digit { 'o' } else { c });
    }
    spelt
}
