//! What hovering shows: a name's type, and what its line becomes at the next stage.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind};

use super::client::Client;
use super::document::Document;
use super::outline::{Role, Symbol};
use crate::program::Ir;
use crate::{Program, Stage, tac};

const MOST_LINES: usize = 24;

pub fn hover(document: &Document, offset: u32, client: &Client) -> Option<Hover> {
    let mut parts = Vec::new();
    let mention = document.outline.mention_at(offset);
    if let Some((_, symbol)) = mention {
        let symbol = &document.outline.symbols[symbol];
        let inferred = document
            .program
            .as_ref()
            .and_then(|program| tac_type(program, symbol));
        parts.push(code_block(
            client,
            document.stage,
            inferred.as_ref().unwrap_or(&symbol.declaration),
        ));
    }
    parts.extend(translation(
        document,
        document.source.line_of(offset),
        client,
    ));
    if parts.is_empty() {
        return None;
    }
    Some(Hover {
        contents: HoverContents::Markup(MarkupContent {
            kind: if client.takes_markdown {
                MarkupKind::Markdown
            } else {
                MarkupKind::PlainText
            },
            value: parts.join("\n\n"),
        }),
        range: mention.map(|(span, _)| document.range(span)),
    })
}

/// TAC declares no types, so a name's comes from what is assigned to it.
fn tac_type(program: &Program, symbol: &Symbol) -> Option<String> {
    let Ir::Tac(tac) = &program.ir else {
        return None;
    };
    if symbol.role != Role::Variable {
        return None;
    }
    let name = tac.names.position(|name| name.text == symbol.name)?;
    let ty = if let Some(length) = tac.names[name].length {
        format!("an array of length {length}")
    } else if let Some(ty) = tac::types_of_names(tac)[name] {
        ty.described().to_owned()
    } else {
        "a value whose type is known only when the program runs".to_owned()
    };
    Some(format!("{}: {ty}", symbol.name))
}

fn translation(document: &Document, line: usize, client: &Client) -> Option<String> {
    let (stage, listing) = document.next_stage()?;
    let mut lines = Vec::new();
    for (text, &origin) in listing.text.lines().zip(&listing.origins) {
        if document.source.line(origin) == Some(line) {
            lines.push(text.trim());
        }
    }
    if lines.is_empty() {
        return None;
    }
    let mut text = format!("In {}, this line becomes:\n", stage.title());
    text += &code_block(
        client,
        *stage,
        &lines[..lines.len().min(MOST_LINES)].join("\n"),
    );
    if lines.len() > MOST_LINES {
        text += &format!("\nand {} more lines", lines.len() - MOST_LINES);
    }
    Some(text)
}

/// In Markdown, code stands in a fence that nothing in it can close.
fn code_block(client: &Client, stage: Stage, code: &str) -> String {
    if !client.takes_markdown {
        return code.to_owned();
    }
    let longest = code
        .split(|character| character != '`')
        .map(str::len)
        .max()
        .unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{stage}\n{code}\n{fence}")
}
