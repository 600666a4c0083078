//! The outline of TAC. Every name is global, and a variable is defined where it is first set.

use rustc_hash::FxHashSet;

use super::{Builder, Role, Space};
use crate::source::Span;
use crate::tac::Token;

pub fn read(builder: &mut Builder) {
    let tokens: Vec<(Token, Span)> = builder.tokens();
    let mut routines = FxHashSet::from_iter(["main"]);
    let mut arrays = FxHashSet::default();
    for pair in tokens.windows(2) {
        match (pair[0].0, pair[1].0) {
            (Token::Call, Token::Name(name)) => _ = routines.insert(name),
            (Token::Name(name), Token::Data) => _ = arrays.insert(name),
            _ => {}
        }
    }
    let mut previous = Token::Newline;
    for (at, &(token, span)) in tokens.iter().enumerate() {
        let next = tokens.get(at + 1).map_or(Token::Newline, |&(next, _)| next);
        match token {
            Token::Name(name) => {
                let is_set = next == Token::Symbol('=') && previous != Token::Symbol('*');
                let is_scalar_made =
                    !arrays.contains(name) && (is_set || previous == Token::Symbol('&'));
                if next == Token::Symbol(':') && routines.contains(name) {
                    builder.define(
                        span,
                        Role::Procedure,
                        (Space::Labels, name),
                        format!("{name}: a routine"),
                    );
                } else if next == Token::Symbol(':') {
                    builder.define(
                        span,
                        Role::Label,
                        (Space::Labels, name),
                        format!("{name}: a label"),
                    );
                } else if previous == Token::Call {
                    builder.refer(span, Role::Procedure, (Space::Labels, name));
                } else if previous == Token::Goto {
                    builder.refer(span, Role::Label, (Space::Labels, name));
                } else if next == Token::Data {
                    builder.define(
                        span,
                        Role::Variable,
                        (Space::Values, name),
                        format!("{name}: an array"),
                    );
                } else if is_scalar_made && !builder.is_defined(Space::Values, name) {
                    builder.define(
                        span,
                        Role::Variable,
                        (Space::Values, name),
                        format!("{name}: a variable"),
                    );
                } else {
                    builder.refer(span, Role::Variable, (Space::Values, name));
                }
            }
            Token::Integer(_) | Token::Float(_) => builder.mark(span, Role::Number),
            Token::Text(_) => builder.mark(span, Role::Text),
            _ if builder.text[span.range()].ends_with(char::is_alphabetic) => {
                builder.mark(span, Role::Keyword)
            }
            _ => {}
        }
        previous = token;
    }
}
