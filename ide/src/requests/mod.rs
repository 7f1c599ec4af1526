//! Answering requests, in their order, on one thread. One that may wait for the prover gets a
//! thread of its own.

mod actions;
mod completion;
mod cursor;
mod definition;
mod hover;
mod outline;
mod references;
mod rename;

use crate::checking::Revision;
use crate::transport::Client;
use crate::view::View;
use crate::workspace::Documents;
use crate::{contained, uris};
use lsp_server::{ErrorCode, Request, Response};
use lsp_types::{TextDocumentIdentifier, TextDocumentPositionParams};
use rgcert_checker::limits::spawn_with_large_stack;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::io;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

const MAY_WAIT: [&str; 2] = ["textDocument/hover", "textDocument/codeAction"];

pub enum Job {
    Answer(Request, Context),
    /// It only has to wait for the earlier ones.
    Reply(Response),
}

/// The state of the server when a request came.
pub struct Context {
    pub documents: Documents,
    pub revisions: Vec<Arc<Revision>>,
    pub abilities: Abilities,
}

/// What the client has said that it understands.
#[derive(Clone, Copy)]
pub struct Abilities {
    pub progress: bool,
    /// Our own notification `rgcert/status`.
    pub status: bool,
    markdown: bool,
}

impl Abilities {
    pub fn of(initialize: &Value) -> Self {
        let capabilities = &initialize["capabilities"];
        let formats = capabilities["textDocument"]["hover"]["contentFormat"].as_array();
        Self {
            progress: capabilities["window"]["workDoneProgress"] == true,
            status: initialize["initializationOptions"]["status"] == true,
            markdown: formats.is_some_and(|it| it.contains(&json!("markdown"))),
        }
    }
}

/// The answer to `initialize`.
pub fn offer() -> Value {
    json!({
        "serverInfo": { "name": "rgcert", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": "utf-16",
            // With whole texts, a message that is lost does no lasting harm.
            "textDocumentSync": { "openClose": true, "change": 1 },
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "renameProvider": { "prepareProvider": true },
            "documentSymbolProvider": true,
            "completionProvider": { "triggerCharacters": ["\\", "("] },
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        },
    })
}

/// The error is for the user to read.
type Answer<T> = Result<T, String>;

/// The receiver is disconnected once the sender is dropped and all its jobs are done.
pub fn start(client: Client) -> io::Result<(Sender<Job>, Receiver<()>)> {
    let ((sender, jobs), (running, ended)) = (mpsc::channel(), mpsc::channel());
    spawn_with_large_stack(move || {
        for job in jobs {
            match job {
                Job::Reply(response) => client.send(response),
                Job::Answer(request, context) if MAY_WAIT.contains(&request.method.as_str()) => {
                    let (id, own, running) = (request.id.clone(), client.clone(), running.clone());
                    let answer = move || {
                        own.send(context.respond(request));
                        drop(running);
                    };
                    if let Err(why) = spawn_with_large_stack(answer) {
                        client.send(Response::new_err(
                            id,
                            ErrorCode::InternalError as i32,
                            why.to_string(),
                        ));
                    }
                }
                Job::Answer(request, context) => client.send(context.respond(request)),
            }
        }
    })?;
    Ok((sender, ended))
}

impl Context {
    fn respond(&self, Request { id, method, params }: Request) -> Response {
        let answer = contained(|| self.answer(&method, params));
        match answer.unwrap_or_else(|why| Err((ErrorCode::InternalError, why))) {
            Ok(result) => Response::new_ok(id, result),
            Err((code, why)) => Response::new_err(id, code as i32, why),
        }
    }

    fn answer(&self, method: &str, params: Value) -> Result<Value, (ErrorCode, String)> {
        match method {
            "textDocument/hover" => self.call(hover::hover, params),
            "textDocument/definition" => self.call(definition::definition, params),
            "textDocument/references" => self.call(references::references, params),
            "textDocument/prepareRename" => self.call(rename::prepare, params),
            "textDocument/rename" => self.call(rename::rename, params),
            "textDocument/documentSymbol" => self.call(outline::outline, params),
            "textDocument/completion" => self.call(completion::completion, params),
            "textDocument/codeAction" => self.call(actions::actions, params),
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method `{method}`"))),
        }
    }

    fn call<P: DeserializeOwned, R: Serialize>(
        &self,
        handler: fn(&Self, P) -> Answer<R>,
        params: Value,
    ) -> Result<Value, (ErrorCode, String)> {
        let params = serde_json::from_value(params)
            .map_err(|why| (ErrorCode::InvalidParams, why.to_string()))?;
        let result = handler(self, params).map_err(|why| (ErrorCode::RequestFailed, why))?;
        Ok(json!(result))
    }

    /// A file that is not open is read from the disk.
    fn revision(&self, document: &TextDocumentIdentifier) -> Answer<Arc<Revision>> {
        let path = uris::to_path(&document.uri);
        let open = self.revisions.iter().find(|it| it.path == path).cloned();
        let revision = open.unwrap_or_else(|| Revision::new(&path, self.documents.clone()));
        match revision.snapshot.text(&path) {
            Some(_) => Ok(revision),
            None => Err(format!("{} is not open, and cannot be read", document.uri.as_str())),
        }
    }

    fn view(&self, document: &TextDocumentIdentifier) -> Answer<Arc<View>> {
        Ok(self.revision(document)?.view())
    }

    /// With the offset of the position.
    fn view_at(&self, place: &TextDocumentPositionParams) -> Answer<(Arc<View>, usize)> {
        let view = self.view(&place.text_document)?;
        let offset = view.offset(place.position);
        Ok((view, offset))
    }
}
