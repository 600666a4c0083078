//! What TACi, the original interpreter, would refuse or get wrong.

use logos::Logos;

use super::ast::*;
use super::lexer::{RESERVED, Token};
use crate::source::{Diagnostic, Log, Span, quote};

pub fn strict(program: &Program, text: &str, log: &Log) {
    spelling(text, log);
    layout(program, text, log);
    pointers(program, log);
    for instr in &program.code {
        if let Op::Copy(Place::Element(_, index), _) = &instr.op
            && matches!(**index, Operand::Place(_))
        {
            log.error(instr.span, "TACi cannot copy to an array element whose index is a variable");
        }
        for operand in instr.op.operands() {
            let negative = match operand {
                Operand::Literal(Literal::Int(value)) => *value < 0,
                Operand::Literal(Literal::Float(value)) => value.is_sign_negative(),
                _ => false,
            };
            if negative {
                log.add(
                    Diagnostic::error(instr.span, "TACi has no negative literals")
                        .help("subtract from zero"),
                );
            }
        }
    }
    leaks(program, log);
}

fn spelling(text: &str, log: &Log) {
    let mut in_instruction = false;
    for (token, range) in Token::lexer(text).spanned() {
        let span = Span::new(range.start, range.end);
        let Ok(token) = token else { continue };
        match token {
            Token::LineComment if in_instruction => {
                log.error(span, "TACi takes no `//` comment after an instruction")
            }
            Token::Name(name) if name.eq_ignore_ascii_case(RESERVED) => {
                log.error(span, "TACi reserves the word `label`")
            }
            Token::Name(name)
                if name.starts_with('_')
                    && Library::ALL.iter().all(|routine| routine.name() != name) =>
            {
                log.error(span, "TACi takes no names that start with `_`");
            }
            Token::Float(digits) if digits.contains(['e', 'E']) => {
                log.error(span, "TACi takes no exponent in a float")
            }
            Token::Text(string) => {
                if let Some(other) =
                    string.chars().find(|&c| !c.is_ascii_alphanumeric() && !" '!\\".contains(c))
                {
                    let error = Diagnostic::error(
                        span,
                        format!("TACi takes no {} in a string", quote(&other.to_string())),
                    );
                    log.add(
                        error.help(
                            "its strings hold only letters, digits, space, `'`, `!` and `\\`",
                        ),
                    );
                }
            }
            _ => {}
        }
        if token != Token::BlockComment {
            in_instruction = !matches!(token, Token::Newline | Token::Symbol(':'));
        }
    }
    if !text.ends_with('\n') {
        log.error(Span::new(text.len(), text.len()), "TACi needs a newline at the end of the file");
    }
}

fn layout(program: &Program, text: &str, log: &Log) {
    for pair in program.code.windows(2) {
        let between = &text[pair[0].span.end as usize..pair[1].span.start as usize];
        if matches!(pair[0].op, Op::Label(_)) && !between.contains('\n') {
            log.error(pair[1].span, "TACi needs a label to stand on a line of its own");
        }
    }
}

/// In TACi a pointer is not a value: it lives only in the name that `&` or arithmetic put it in.
fn pointers(program: &Program, log: &Log) {
    let mut is_pointer = vec![false; program.names.len()];
    let holds = |is_pointer: &[bool], operand: &Operand| {
        operand.name().is_some_and(|name| is_pointer[name.index()])
    };
    for instr in &program.code {
        match &instr.op {
            Op::Address(Place::Name(to), ..) => is_pointer[to.index()] = true,
            Op::Binary(Place::Name(to), left, ..) if holds(&is_pointer, left) => {
                is_pointer[to.index()] = true
            }
            _ => {}
        }
    }
    for instr in &program.code {
        let escapes = match &instr.op {
            Op::Address(to, ..) => !matches!(to, Place::Name(_)),
            Op::Copy(_, value) | Op::Param(value) | Op::Return(Some(value)) => {
                holds(&is_pointer, value)
            }
            _ => false,
        };
        if escapes {
            log.error(instr.span, "TACi cannot copy, store, pass or return a pointer");
        }
    }
}

/// TACi leaves a value on the parameter stack at each call that returns one, which shifts what
/// a later `getparam` sees.
fn leaks(program: &Program, log: &Log) {
    let mut leak = None;
    let mut pushed = 0;
    for instr in &program.code {
        match &instr.op {
            Op::Param(_) => pushed += 1,
            Op::Call { result, callee, count } => {
                pushed -= (*count).min(pushed);
                if result.is_some() && matches!(callee, Callee::Label(_)) {
                    leak = Some(instr.span);
                    if pushed > 0 {
                        log.error(
                            instr.span,
                            "TACi leaks a value onto the parameters that wait during this call",
                        );
                    }
                }
            }
            Op::GetParam(..) => {
                if let Some(call) = leak {
                    let error = Diagnostic::error(
                        instr.span,
                        "in TACi this `getparam` reads the wrong value",
                    );
                    log.add(
                        error.related(call, "TACi leaks a value onto the parameter stack here"),
                    );
                }
            }
            op if !op.continues() => (leak, pushed) = (None, 0),
            _ => {}
        }
    }
}
