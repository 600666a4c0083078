//! The language server: it keeps the editor's open files, and hands each request to its answer.

mod colours;
mod document;
mod hover;
mod names;
mod outline;

use std::collections::HashMap;
use std::path::Path;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    DocumentSymbolRequest, Formatting, GotoDefinition, HoverRequest, References, Rename,
    Request as _, SemanticTokensFullRequest,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, OneOf,
    PublishDiagnosticsParams, ReferenceParams, RenameParams, ServerCapabilities,
    TextDocumentIdentifier, TextDocumentPositionParams, TextDocumentSyncKind,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::{Error, Stage};
use document::Document;

/// Why a request has no answer.
type Refusal = (ErrorCode, String);

/// Serves until the editor says to stop, or goes away.
pub fn serve(connection: &Connection) -> Result<(), Error> {
    let failed = |error: lsp_server::ProtocolError| {
        Error::other(format!("the editor breaks the protocol: {error}"))
    };
    let (id, _) = connection.initialize_start().map_err(failed)?;
    let greeting = json!({
        "capabilities": capabilities(),
        "serverInfo": {"name": "irx", "version": env!("CARGO_PKG_VERSION")},
    });
    connection.initialize_finish(id, greeting).map_err(failed)?;
    let mut server = Server::default();
    for message in &connection.receiver {
        let reply: Message = match message {
            Message::Request(request)
                if connection.handle_shutdown(&request).map_err(failed)? =>
            {
                break;
            }
            Message::Request(request) => match server.answer(&request) {
                Ok(answer) => Response::new_ok(request.id, answer).into(),
                Err((code, reason)) => Response::new_err(request.id, code as i32, reason).into(),
            },
            Message::Notification(news) if news.method == Exit::METHOD => {
                return Err(Error::other(
                    "the editor ended the server without shutting it down",
                ));
            }
            Message::Notification(news) => match server.learn(&news) {
                Some(diagnostics) => {
                    Notification::new(PublishDiagnostics::METHOD.to_owned(), diagnostics).into()
                }
                None => continue,
            },
            Message::Response(_) => continue,
        };
        if connection.sender.send(reply).is_err() {
            break;
        }
    }
    Ok(())
}

fn capabilities() -> ServerCapabilities {
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        semantic_tokens_provider: Some(colours::options().into()),
        ..ServerCapabilities::default()
    }
}

#[derive(Default)]
struct Server {
    /// By their addresses.
    documents: HashMap<String, Document>,
}

impl Server {
    /// Follows a file as it is opened, changed and closed, and gives its new diagnostics.
    fn learn(&mut self, news: &Notification) -> Option<PublishDiagnosticsParams> {
        let (uri, stage, text, version) = match news.method.as_str() {
            DidOpenTextDocument::METHOD => {
                let file = parse::<DidOpenTextDocumentParams>(&news.params)
                    .ok()?
                    .text_document;
                let stage = Stage::of_path(Path::new(file.uri.as_str()))
                    .or(Stage::named(&file.language_id));
                (
                    file.uri,
                    stage.filter(|&stage| stage != Stage::C)?,
                    file.text,
                    file.version,
                )
            }
            DidChangeTextDocument::METHOD => {
                let change: DidChangeTextDocumentParams = parse(&news.params).ok()?;
                let file = change.text_document;
                let document = self.documents.get(file.uri.as_str())?;
                (
                    file.uri,
                    document.stage,
                    document.changed(change.content_changes),
                    file.version,
                )
            }
            DidCloseTextDocument::METHOD => {
                let uri = parse::<DidCloseTextDocumentParams>(&news.params)
                    .ok()?
                    .text_document
                    .uri;
                self.documents.remove(uri.as_str());
                return Some(PublishDiagnosticsParams::new(uri, Vec::new(), None));
            }
            _ => return None,
        };
        let document = Document::new(uri.clone(), stage, text);
        let diagnostics = document.diagnostics();
        self.documents.insert(uri.as_str().to_owned(), document);
        Some(PublishDiagnosticsParams::new(
            uri,
            diagnostics,
            Some(version),
        ))
    }

    fn answer(&self, request: &Request) -> Result<Value, Refusal> {
        let params = &request.params;
        let document = || {
            let file: TextDocumentIdentifier = parse(&params["textDocument"])?;
            let unknown = (
                ErrorCode::InvalidParams,
                "irx has not been given this file".to_owned(),
            );
            self.documents.get(file.uri.as_str()).ok_or(unknown)
        };
        let offset =
            || Ok(document()?.offset(parse::<TextDocumentPositionParams>(params)?.position));
        let failed = |reason: String| (ErrorCode::RequestFailed, reason);
        Ok(match request.method.as_str() {
            HoverRequest::METHOD => json!(hover::hover(document()?, offset()?)),
            GotoDefinition::METHOD => json!(names::definition(document()?, offset()?)),
            References::METHOD => {
                let context = parse::<ReferenceParams>(params)?.context;
                json!(names::references(
                    document()?,
                    offset()?,
                    context.include_declaration
                ))
            }
            Rename::METHOD => {
                let name = parse::<RenameParams>(params)?.new_name;
                let edits = names::rename(document()?, offset()?, &name).map_err(failed)?;
                json!({"changes": {document()?.uri.as_str(): edits}})
            }
            DocumentSymbolRequest::METHOD => json!(names::symbols(document()?)),
            Formatting::METHOD => json!(document()?.formatted().map_err(failed)?),
            SemanticTokensFullRequest::METHOD => json!(colours::colours(document()?)),
            method => {
                return Err((
                    ErrorCode::MethodNotFound,
                    format!("irx does not answer {method}"),
                ));
            }
        })
    }
}

fn parse<T: DeserializeOwned>(params: &Value) -> Result<T, Refusal> {
    T::deserialize(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}
