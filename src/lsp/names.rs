//! Where a name is defined and used, the names of a file, and renaming.

use lsp_types::{DocumentSymbol, SymbolKind, TextEdit};
use serde_json::{Value, json};

use super::client::Client;
use super::document::Document;
use super::outline::{Outline, Role, Symbol};
use crate::Stage;
use crate::base::limits;
use crate::nac::ast::ProcId;
use crate::program::Ir;
use crate::source::{Severity, Span, quote};

pub fn definition(document: &Document, offset: u32) -> Option<Value> {
    let (_, symbol) = document.outline.mention_at(offset)?;
    Some(document.location(document.outline.symbols[symbol].span))
}

pub fn references(document: &Document, offset: u32, with_definition: bool) -> Option<Vec<Value>> {
    let (_, symbol) = document.outline.mention_at(offset)?;
    let definition = document.outline.symbols[symbol].span;
    let wanted = document
        .outline
        .mentions(symbol)
        .filter(|&span| with_definition || span != definition);
    Some(wanted.map(|span| document.location(span)).collect())
}

/// The renamed text is read again. Every word must mean what it did, and there must be no new error.
pub fn rename(document: &Document, offset: u32, name: &str) -> Result<Vec<TextEdit>, String> {
    let Some((_, symbol)) = document.outline.mention_at(offset) else {
        return Err("there is no name here that this file defines".to_owned());
    };
    let spans: Vec<Span> = document.outline.mentions(symbol).collect();
    let mut text = String::new();
    let mut copied = 0;
    for span in &spans {
        text += &document.source.text[copied..span.start as usize];
        text += name;
        copied = span.end as usize;
    }
    text += &document.source.text[copied..];
    let renamed = Document::new(&document.uri, document.stage, text);
    let is_word = !name.is_empty() && crate::source::words(name).eq([name]);
    if !is_word || meanings(&renamed.outline) != meanings(&document.outline) {
        return Err(format!(
            "{} is taken, or cannot be such a name in {}",
            quote(name),
            document.stage.title()
        ));
    }
    let [before, after] = [document, &renamed].map(errors);
    if let Some(error) = after
        .iter()
        .find(|error| after.len() > before.len() && !before.contains(error))
    {
        return Err(format!("the new name would cause an error: {error}"));
    }
    if may_change_root(document, &renamed, &document.outline.symbols[symbol], name) {
        return Err("the new name could change which procedure is the root".to_owned());
    }
    Ok(spans
        .iter()
        .map(|&span| TextEdit::new(document.range(span), name.to_owned()))
        .collect())
}

/// In NAC, a procedure named `main` is the root.
fn may_change_root(before: &Document, after: &Document, symbol: &Symbol, name: &str) -> bool {
    let root = |document: &Document| -> Option<ProcId> {
        match &document.program.as_ref()?.ir {
            Ir::Nac(program) => program.root,
            _ => None,
        }
    };
    let moves_main = before.stage == Stage::Nac
        && symbol.role == Role::Procedure
        && (symbol.name == "main") != (name == "main");
    // In a text with errors, the root is not known.
    moves_main
        && (before.program.is_none() || (root(before).is_some() && root(before) != root(after)))
}

fn meanings(outline: &Outline) -> Vec<(Role, Option<usize>)> {
    outline
        .words
        .iter()
        .map(|word| (word.role, word.symbol))
        .collect()
}

fn errors(document: &Document) -> Vec<&str> {
    let errors = document
        .diagnostics
        .iter()
        .filter(|own| own.severity == Severity::Error);
    errors.map(|error| error.message.as_str()).collect()
}

/// The names as a tree: each procedure holds its own. Those nested too deep to be a program are left out.
pub fn symbol_tree(document: &Document, client: &Client) -> Vec<DocumentSymbol> {
    let symbols = &document.outline.symbols;
    let mut children: Vec<Vec<DocumentSymbol>> = vec![Vec::new(); symbols.len()];
    let mut outermost = Vec::new();
    // A procedure comes before what it holds, so going backward finishes its children first.
    for (index, symbol) in symbols.iter().enumerate().rev() {
        let mut own = std::mem::take(&mut children[index]);
        own.reverse();
        let entry = entry(document, symbol, own, client);
        match symbol.owner {
            Some(_) if symbol.depth > limits::NESTING => {}
            Some(owner) => children[owner].push(entry),
            None => outermost.push(entry),
        }
    }
    outermost.reverse();
    outermost
}

/// The names in a row, for an editor that shows no tree.
pub fn symbol_list(document: &Document, client: &Client) -> Vec<Value> {
    let symbols = &document.outline.symbols;
    let mut list = Vec::new();
    for symbol in symbols {
        let mut entry = json!({"name": symbol.name, "kind": kind(symbol, client), "location": document.location(symbol.extent)});
        if let Some(owner) = symbol.owner {
            entry["containerName"] = symbols[owner].name.as_str().into();
        }
        list.push(entry);
    }
    list
}

fn kind(symbol: &Symbol, client: &Client) -> SymbolKind {
    match symbol.role {
        Role::Procedure => SymbolKind::FUNCTION,
        Role::Label if client.takes_all_symbol_kinds => SymbolKind::KEY,
        Role::Constant | Role::Label => SymbolKind::CONSTANT,
        _ => SymbolKind::VARIABLE,
    }
}

#[expect(
    deprecated,
    reason = "the protocol's type has a field that is no longer used"
)]
fn entry(
    document: &Document,
    symbol: &Symbol,
    children: Vec<DocumentSymbol>,
    client: &Client,
) -> DocumentSymbol {
    DocumentSymbol {
        name: symbol.name.clone(),
        detail: Some(symbol.declaration.clone()),
        kind: kind(symbol, client),
        tags: None,
        deprecated: None,
        range: document.range(symbol.extent),
        selection_range: document.range(symbol.span),
        children: (!children.is_empty()).then_some(children),
    }
}
