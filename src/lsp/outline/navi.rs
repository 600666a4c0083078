//! The outline of NA'VI/PL. A procedure ends at the first `;` that is outside its declarations and blocks.

use super::{Builder, Role, Space};
use crate::navi::Token;
use crate::source::Span;

pub fn read(builder: &mut Builder) {
    let tokens: Vec<(Token, Span)> = builder.tokens();
    // The keyword of the declaration that is being read.
    let mut declaring = None;
    let mut open_blocks: usize = 0;
    let mut previous = None;
    for (at, &(token, span)) in tokens.iter().enumerate() {
        let name = &builder.text[span.range()];
        match token {
            Token::Name => match (declaring, previous) {
                (_, Some(Token::Procedure)) => {
                    let declaration = format!("procedure {name}");
                    builder.scope = Some(builder.define(
                        span,
                        Role::Procedure,
                        (Space::Procedures, name),
                        declaration,
                    ));
                }
                (_, Some(Token::Call)) => {
                    builder.refer(span, Role::Procedure, (Space::Procedures, name))
                }
                (Some(Token::Int), _) => {
                    builder.define(
                        span,
                        Role::Variable,
                        (Space::Values, name),
                        format!("int {name}"),
                    );
                }
                (Some(Token::Const), _) => {
                    let declaration = format!("const {}", constant(builder.text, &tokens[at..]));
                    builder.define(span, Role::Constant, (Space::Values, name), declaration);
                }
                _ => builder.refer(span, Role::Variable, (Space::Values, name)),
            },
            Token::Number => builder.mark(span, Role::Number),
            Token::ForeignComment => builder.mark(span, Role::Comment),
            Token::Semicolon if declaring.is_some() => declaring = None,
            Token::Semicolon if open_blocks == 0 => builder.leave_procedure(),
            _ if builder.text[span.range()].starts_with(char::is_alphabetic) => {
                builder.mark(span, Role::Keyword);
                declaring =
                    matches!(token, Token::Const | Token::Int | Token::Procedure).then_some(token);
            }
            _ => {}
        }
        match token {
            Token::Begin => open_blocks += 1,
            Token::End => open_blocks = open_blocks.saturating_sub(1),
            // The procedure before this one lacks its `fpe'`.
            Token::Procedure if open_blocks > 0 => {
                open_blocks = 0;
                builder.leave_procedure();
            }
            _ => {}
        }
        previous = Some(token);
    }
}

/// The `n = -5` that some tokens start with.
fn constant<'s>(text: &'s str, tokens: &[(Token, Span)]) -> &'s str {
    let name = tokens[0].1;
    let is_value =
        |(token, _): &&(Token, Span)| matches!(token, Token::Equals | Token::Minus | Token::Number);
    let last = tokens[1..]
        .iter()
        .take_while(is_value)
        .last()
        .map_or(name, |&(_, span)| span);
    &text[name.to(last).range()]
}
