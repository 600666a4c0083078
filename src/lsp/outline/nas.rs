//! The outline of NAS, whose only names are labels.

use rustc_hash::FxHashSet;

use super::{Builder, Role, Space};
use crate::nas::syntax::lexer::{Token, classify};
use crate::source::Span;

pub fn read(builder: &mut Builder) {
    let tokens: Vec<(Token, Span)> = builder.tokens();
    let mut routines = FxHashSet::default();
    for pair in tokens.windows(2) {
        if let (Token::Word(word), Token::Label(label)) = (pair[0].0, pair[1].0)
            && classify(word) == Some(Token::Call)
        {
            routines.insert(number(label));
        }
    }
    for (at, &(token, span)) in tokens.iter().enumerate() {
        match token {
            Token::Label(label) => {
                let key = (Space::Labels, number(label));
                if !matches!(tokens.get(at + 1), Some((Token::Symbol(':'), _))) {
                    builder.refer(span, Role::Label, key);
                } else if routines.contains(number(label)) {
                    builder.define(span, Role::Procedure, key, format!("{label}: a routine"));
                } else {
                    builder.define(span, Role::Label, key, format!("{label}: a label"));
                }
            }
            Token::Word(word) => match classify(word) {
                Some(Token::Register(_)) => builder.mark(span, Role::Variable),
                Some(_) => builder.mark(span, Role::Keyword),
                None => {}
            },
            Token::End(_) => builder.mark(span, Role::Keyword),
            Token::Number(_) => builder.mark(span, Role::Number),
            Token::Char(_) | Token::Text(_) => builder.mark(span, Role::Text),
            _ => {}
        }
    }
}

/// `L7` and `L007` are one label.
fn number(label: &str) -> &str {
    label[1..].trim_start_matches('0')
}
