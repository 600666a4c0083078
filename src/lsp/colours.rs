//! Semantic colours.

use lsp_types::{
    SemanticToken, SemanticTokenType, SemanticTokens, SemanticTokensFullOptions,
    SemanticTokensLegend, SemanticTokensOptions,
};

use super::client::Client;
use super::document::{Document, units};
use super::outline::Role;

/// Labels and constants take the nearest kinds that every editor has a colour for.
const LEGEND: [(Role, SemanticTokenType); 10] = [
    (Role::Keyword, SemanticTokenType::KEYWORD),
    (Role::Number, SemanticTokenType::NUMBER),
    (Role::Text, SemanticTokenType::STRING),
    (Role::Comment, SemanticTokenType::COMMENT),
    (Role::Type, SemanticTokenType::TYPE),
    (Role::Variable, SemanticTokenType::VARIABLE),
    (Role::Parameter, SemanticTokenType::PARAMETER),
    (Role::Constant, SemanticTokenType::ENUM_MEMBER),
    (Role::Procedure, SemanticTokenType::FUNCTION),
    (Role::Label, SemanticTokenType::NAMESPACE),
];

pub fn options() -> SemanticTokensOptions {
    SemanticTokensOptions {
        legend: SemanticTokensLegend {
            token_types: LEGEND.map(|(_, kind)| kind).to_vec(),
            token_modifiers: Vec::new(),
        },
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..SemanticTokensOptions::default()
    }
}

/// Each token's place is given from the start of the one before, and no token may span lines.
pub fn colours(document: &Document, client: &Client) -> SemanticTokens {
    let text = &document.source.text;
    let mut data = Vec::new();
    let mut previous = 0;
    for word in &document.outline.words {
        let kind = LEGEND
            .iter()
            .position(|(role, _)| *role == word.role)
            .expect("every role has a colour");
        if let Some(kinds) = &client.token_kinds
            && !kinds.iter().any(|known| known == LEGEND[kind].1.as_str())
        {
            continue;
        }
        let mut start = word.span.start as usize;
        for piece in text[word.span.range()].split('\n') {
            if !piece.is_empty() {
                let between = &text[previous..start];
                data.push(SemanticToken {
                    delta_line: between.matches('\n').count() as u32,
                    delta_start: units(between.rsplit('\n').next().unwrap_or_default()),
                    length: units(piece),
                    token_type: kind as u32,
                    token_modifiers_bitset: 0,
                });
                previous = start;
            }
            start += piece.len() + 1;
        }
    }
    SemanticTokens {
        result_id: None,
        data,
    }
}
