//! What the editor has said that it can show.

use serde_json::Value;

/// Each answer is the plainest that the protocol has, unless the editor asks for more.
pub struct Client {
    pub takes_markdown: bool,
    pub takes_symbol_trees: bool,
    /// Whether it knows more kinds of symbol than the protocol's first version had.
    pub takes_all_symbol_kinds: bool,
    pub takes_related_places: bool,
    /// The kinds of token that it has colours for, if it lists them.
    pub token_kinds: Option<Vec<Value>>,
}

impl Client {
    /// From the arguments of `initialize`.
    pub fn new(params: &Value) -> Self {
        let text = &params["capabilities"]["textDocument"];
        Self {
            // The editor lists its favourite first.
            takes_markdown: text["hover"]["contentFormat"][0] == "markdown",
            takes_symbol_trees: text["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            takes_all_symbol_kinds: text["documentSymbol"]["symbolKind"]["valueSet"].is_array(),
            takes_related_places: text["publishDiagnostics"]["relatedInformation"] == true,
            token_kinds: text["semanticTokens"]["tokenTypes"].as_array().cloned(),
        }
    }
}
