//! The language server: it keeps the editor's open files, and hands each request to its answer.

mod client;
mod colours;
mod document;
mod hover;
mod names;
mod outline;
mod transport;

use std::collections::HashMap;
use std::io::{self, BufRead, Write};
use std::path::Path;

use lsp_server::{ErrorCode, Message, Notification, Request};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    DocumentSymbolRequest, Formatting, GotoDefinition, HoverRequest, Initialize, References,
    Rename, Request as _, SemanticTokensFullRequest, Shutdown,
};
use lsp_types::{OneOf, ServerCapabilities, TextDocumentSyncKind};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::{Error, Stage};
use client::Client;
use document::Document;

/// Why a request has no answer.
type Refusal = (ErrorCode, String);

enum State {
    Starting,
    Serving(Server),
    ShutDown,
}

/// Serves until the editor says to exit, or goes away.
pub fn serve(input: &mut dyn BufRead, output: &mut dyn Write) -> Result<(), Error> {
    let unreadable = |error| Error::other(format!("the editor's message cannot be read: {error}"));
    let mut state = State::Starting;
    while let Some(message) = transport::read(input).map_err(unreadable)? {
        let reply = match (message, &mut state) {
            (Err(refusal), _) => Some(response(Value::Null, Err(refusal))),
            (Ok(Message::Request(request)), state) => {
                Some(response(json!(request.id), state.answer(&request)))
            }
            (Ok(Message::Notification(news)), State::ShutDown) if news.method == Exit::METHOD => {
                break;
            }
            (Ok(Message::Notification(news)), _) if news.method == Exit::METHOD => {
                return Err(Error::other(
                    "the editor ended the server without shutting it down",
                ));
            }
            (Ok(Message::Notification(news)), State::Serving(server)) => server.learn(&news),
            (Ok(Message::Notification(_) | Message::Response(_)), _) => None,
        };
        if let Some(reply) = reply
            && send(output, reply).is_err()
        {
            break;
        }
    }
    Ok(())
}

fn response(id: Value, answer: Result<Value, Refusal>) -> Value {
    match answer {
        Ok(result) => json!({"id": id, "result": result}),
        Err((code, reason)) => json!({"id": id, "error": {"code": code as i32, "message": reason}}),
    }
}

fn send(output: &mut dyn Write, mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

impl State {
    fn answer(&mut self, request: &Request) -> Result<Value, Refusal> {
        let refused = |code: ErrorCode, reason: &str| Err((code, reason.to_owned()));
        match (&*self, request.method.as_str()) {
            (Self::Starting, Initialize::METHOD) => {
                *self = Self::Serving(Server {
                    client: Client::new(&request.params),
                    documents: HashMap::new(),
                });
                let server = json!({"name": "irx", "version": env!("CARGO_PKG_VERSION")});
                Ok(json!({"capabilities": capabilities(), "serverInfo": server}))
            }
            (Self::Starting, _) => refused(
                ErrorCode::ServerNotInitialized,
                "`initialize` must come first",
            ),
            (Self::Serving(_), Initialize::METHOD) => {
                refused(ErrorCode::InvalidRequest, "the server has started already")
            }
            (Self::Serving(_), Shutdown::METHOD) => {
                *self = Self::ShutDown;
                Ok(Value::Null)
            }
            (Self::Serving(server), _) => server.answer(request),
            (Self::ShutDown, _) => {
                refused(ErrorCode::InvalidRequest, "the server has been shut down")
            }
        }
    }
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

struct Server {
    client: Client,
    /// By their URIs. Those are kept as the editor spells them, since some leave a `[` or an `é` raw.
    documents: HashMap<String, Document>,
}

impl Server {
    /// Follows a file as it is opened, changed and closed, and gives the news of its diagnostics.
    fn learn(&mut self, news: &Notification) -> Option<Value> {
        let file = &news.params["textDocument"];
        let uri = file["uri"].as_str()?;
        match news.method.as_str() {
            DidOpenTextDocument::METHOD => {
                let named = file["languageId"].as_str().and_then(Stage::named);
                let stage = Stage::of_path(Path::new(uri))
                    .or(named)
                    .filter(|stage| !stage.is_foreign())?;
                let document = Document::new(uri, stage, file["text"].as_str()?.to_owned());
                self.documents.insert(uri.to_owned(), document);
            }
            DidChangeTextDocument::METHOD => {
                let document = self.documents.get_mut(uri)?;
                let text = document.changed(parse(&news.params["contentChanges"]).ok()?);
                *document = Document::new(uri, document.stage, text);
            }
            DidCloseTextDocument::METHOD => drop(self.documents.remove(uri)),
            _ => return None,
        }
        let mut params = json!({"uri": uri, "diagnostics": []});
        if let Some(document) = self.documents.get(uri) {
            params["diagnostics"] = document.diagnostics(&self.client).into();
            params["version"] = file["version"].clone();
        }
        Some(json!({"method": PublishDiagnostics::METHOD, "params": params}))
    }

    fn answer(&self, request: &Request) -> Result<Value, Refusal> {
        let params = &request.params;
        let client = &self.client;
        let document = || {
            let uri: String = parse(&params["textDocument"]["uri"])?;
            let unknown = (
                ErrorCode::InvalidParams,
                "irx has not been given this file".to_owned(),
            );
            self.documents.get(&uri).ok_or(unknown)
        };
        let offset = || Ok(document()?.offset(parse(&params["position"])?));
        let failed = |reason: String| (ErrorCode::RequestFailed, reason);
        Ok(match request.method.as_str() {
            HoverRequest::METHOD => json!(hover::hover(document()?, offset()?, client)),
            GotoDefinition::METHOD => json!(names::definition(document()?, offset()?)),
            References::METHOD => {
                let with_definition = parse(&params["context"]["includeDeclaration"])?;
                json!(names::references(document()?, offset()?, with_definition))
            }
            Rename::METHOD => {
                let name: String = parse(&params["newName"])?;
                let edits = names::rename(document()?, offset()?, &name).map_err(failed)?;
                json!({"changes": {&document()?.uri: edits}})
            }
            DocumentSymbolRequest::METHOD if client.takes_symbol_trees => {
                json!(names::symbol_tree(document()?, client))
            }
            DocumentSymbolRequest::METHOD => json!(names::symbol_list(document()?, client)),
            Formatting::METHOD => json!(document()?.formatted().map_err(failed)?),
            SemanticTokensFullRequest::METHOD => json!(colours::colours(document()?, client)),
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
