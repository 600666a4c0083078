//! The outline of NAC, a piece at a time: a heading, a declaration, a label or an operation.

use super::{Builder, Role, Space};
use crate::nac::syntax::lexer::Token;
use crate::nac::syntax::op::MNEMONICS;
use crate::source::Span;

type Piece<'a, 's> = &'a [(Token<'s>, Span)];

pub fn read<'s>(builder: &mut Builder<'s>) {
    let tokens: Vec<(Token<'s>, Span)> = builder.tokens();
    let mut start = 0;
    for at in 1..=tokens.len() {
        let is_heading = tokens[start].0 == Token::Procedure;
        let ends = match tokens[at - 1].0 {
            Token::Symbol(';' | ':') => true,
            Token::Symbol('{') => is_heading,
            _ => false,
        };
        // A keyword starts a new piece even if a `;` is missing before it.
        let starts = tokens.get(at).is_none_or(|(next, _)| {
            matches!(next, Token::Procedure | Token::Local | Token::Global)
        });
        if ends || starts {
            piece(builder, &tokens[start..at]);
            start = at;
        }
    }
}

fn piece<'s>(builder: &mut Builder<'s>, mut tokens: Piece<'_, 's>) {
    for &(token, span) in tokens {
        match token {
            Token::Procedure | Token::Local | Token::Global | Token::In | Token::Out => {
                if token == Token::Procedure || token == Token::Global {
                    builder.scope = None;
                }
                builder.mark(span, Role::Keyword);
            }
            Token::Text(_) => builder.mark(span, Role::Text),
            _ => {}
        }
    }
    while let [(Token::Symbol('}'), _), rest @ ..] = tokens {
        tokens = rest;
    }
    match *tokens {
        [(Token::Procedure, keyword), ..] => heading(builder, keyword, tokens),
        [(Token::Local | Token::Global, _), ..] => declarations(builder, tokens),
        [
            (Token::Name(name) | Token::Number(name), span),
            (Token::Symbol(':'), _),
        ] => {
            builder.define(
                span,
                Role::Label,
                (Space::Labels, name),
                format!("{name}: a label"),
            );
        }
        _ => operation(builder, tokens),
    }
}

fn heading<'s>(builder: &mut Builder<'s>, keyword: Span, tokens: Piece<'_, 's>) {
    let whole = keyword.to(tokens[tokens.len() - 1].1);
    let words: Vec<&str> = builder.text[whole.range()]
        .trim_end_matches('{')
        .split_whitespace()
        .collect();
    let (name, span, arguments) = match tokens {
        [_, (Token::Name(name), span), rest @ ..] => (*name, *span, rest),
        // A procedure without a name is `main`, and its keyword stands for it.
        _ => {
            builder.words.retain(|word| word.span != keyword);
            ("main", keyword, &tokens[1..])
        }
    };
    builder.scope = Some(builder.define(
        span,
        Role::Procedure,
        (Space::Procedures, name),
        words.join(" "),
    ));
    declarations(builder, arguments);
}

/// Each keyword is followed by a type, and that by names.
fn declarations<'s>(builder: &mut Builder<'s>, tokens: Piece<'_, 's>) {
    let text = builder.text;
    let mut role = Role::Variable;
    let mut keyword = "";
    let mut ty = None;
    for (at, &(token, span)) in tokens.iter().enumerate() {
        match (token, ty) {
            (Token::Local | Token::Global | Token::In | Token::Out, _) => {
                role = if matches!(token, Token::In | Token::Out) {
                    Role::Parameter
                } else {
                    Role::Variable
                };
                keyword = &text[span.range()];
                ty = None;
            }
            (Token::Name(name) | Token::DottedType(name), None) => {
                builder.mark(span, Role::Type);
                ty = Some(name);
            }
            (Token::Name(name), Some(ty)) => {
                let last = match tokens[at + 1..] {
                    [(Token::Symbol('['), _), (Token::Symbol(']'), last), ..]
                    | [(Token::Symbol('['), _), _, (Token::Symbol(']'), last), ..] => last,
                    _ => span,
                };
                let declaration = format!("{keyword} {ty} {}", &text[span.to(last).range()]);
                builder.define(span, role, (Space::Values, name), declaration);
            }
            (Token::Number(_), _) => builder.mark(span, Role::Number),
            _ => {}
        }
    }
}

/// `results <= mnemonic inputs`. The results of a jump are labels, and parentheses make a call.
fn operation<'s>(builder: &mut Builder<'s>, tokens: Piece<'_, 's>) {
    let mnemonic = tokens
        .iter()
        .position(|&(token, _)| token == Token::Assign)
        .map_or(0, |at| at + 1);
    let is_call = tokens.iter().any(|&(token, _)| token == Token::Symbol('('));
    let is_jump = !is_call
        && matches!(tokens.get(mnemonic), Some((Token::Name(name), _)) if name.starts_with("jmp"));
    for (at, &(token, span)) in tokens.iter().enumerate() {
        match token {
            Token::Name(name) if at == mnemonic => {
                if !is_call && MNEMONICS.iter().any(|entry| entry.0 == name) {
                    builder.mark(span, Role::Keyword);
                } else {
                    builder.refer(span, Role::Procedure, (Space::Procedures, name));
                }
            }
            Token::Name(name) | Token::Number(name) if at < mnemonic && is_jump => {
                builder.refer(span, Role::Label, (Space::Labels, name));
            }
            Token::Name(name) => builder.refer(span, Role::Variable, (Space::Values, name)),
            Token::Number(_) => builder.mark(span, Role::Number),
            _ => {}
        }
    }
}
