//! `front lsp`: the language server.
//!
//! One thread reads messages, and this one keeps the database in step with the editor. Each request, and
//! each round of diagnostics, runs in the background with a handle to the database. An edit cancels
//! them all, so nothing stale is ever sent.

mod background;
mod client;
mod convert;
mod diagnostics;
mod edits;
mod features;
mod highlights;
mod outbox;
mod program;
mod trial;
mod uri;
mod workspace;

use std::io;
use std::sync::{Arc, mpsc};

use front_grammar::Language;
use lsp_server::{ErrorCode, Message, Notification, Request};
use serde_json::{Value, json};

use crate::process::failure::Failure;
use background::Background;
use client::Client;
use features::parameter;
use outbox::{Outbox, Refusal};
use workspace::{Snapshot, Workspace};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

struct Server {
    phase: Phase,
    workspace: Workspace,
    outbox: Outbox,
    background: Background,
}

/// Runs until the editor says to exit, or goes away. Gives the exit status that the protocol asks for.
pub fn serve() -> Result<u8, Failure> {
    let background = Background::start()
        .map_err(|error| Failure::Unavailable(format!("cannot start a thread: {error}")))?;
    let (sender, inbox) = mpsc::channel();
    let outbox = Outbox::default();
    let mut server = Server {
        phase: Phase::Starting,
        workspace: Workspace::default(),
        outbox: outbox.clone(),
        background,
    };
    std::thread::spawn(move || read_messages(&sender, &outbox));
    while let Ok(first) = inbox.recv() {
        // Diagnostics wait for the end of a burst of edits.
        for message in [first].into_iter().chain(inbox.try_iter()) {
            match message {
                Message::Request(request) => server.request(request),
                Message::Notification(exit) if exit.method == "exit" => return Ok(server.status()),
                Message::Notification(Notification { method, params }) => {
                    // There is no way to answer a notification, so the user is told.
                    if let Err(refusal) = server.notification(&method, &params) {
                        outbox::warn(&format!("{} (`{method}` is ignored)", refusal.message));
                    }
                }
                Message::Response(_) => {}
            }
        }
        server
            .workspace
            .take_unchecked()
            .for_each(|snapshot| diagnostics::publish(snapshot, &server.background));
    }
    Ok(server.status())
}

/// Unlike the loop that lsp-server offers, this goes on after a message that makes no sense.
fn read_messages(sender: &mpsc::Sender<Message>, outbox: &Outbox) {
    loop {
        match Message::read(&mut io::stdin().lock()) {
            Ok(Some(message)) => _ = sender.send(message),
            Err(error) if error.kind() == io::ErrorKind::InvalidData => outbox.complain(&error.to_string()),
            Ok(None) | Err(_) => return,
        }
    }
}

impl Server {
    fn status(&self) -> u8 {
        u8::from(self.phase != Phase::ShutDown)
    }

    fn request(&mut self, Request { id, method, params }: Request) {
        let answer = match (self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => {
                self.phase = Phase::Serving;
                self.workspace.client = Arc::new(Client::new(&params["capabilities"]));
                Ok(json!({
                    "capabilities": features::capabilities(&self.workspace.client),
                    "serverInfo": { "name": "front", "version": env!("CARGO_PKG_VERSION") },
                }))
            }
            (Phase::Starting, _) => {
                Err(Refusal::new(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Phase::ShutDown, _) => {
                Err(Refusal::new(ErrorCode::InvalidRequest, "the server has been shut down"))
            }
            (Phase::Serving, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Serving, "workspace/executeCommand") => self.execute(&params),
            (Phase::Serving, _) => {
                match features::handler(&method).map(|found| (found, self.snapshot_for(&params))) {
                    Some((handler, Ok(snapshot))) => {
                        let work = move |snapshot: &Snapshot| handler(snapshot, &params);
                        return self.outbox.answer_later(&self.background, id, snapshot, work);
                    }
                    Some((_, Err(refusal))) => Err(refusal),
                    None => Err(Refusal::new(ErrorCode::MethodNotFound, "no such method")),
                }
            }
        };
        self.outbox.answer(id, answer);
    }

    fn snapshot_for(&self, params: &Value) -> Result<Snapshot, Refusal> {
        self.workspace.snapshot(&uri(params)?).map_err(invalid)
    }

    /// Has the editor make the edit of a quick fix.
    fn execute(&self, params: &Value) -> Result<Value, Refusal> {
        let edit = &params["arguments"][0];
        if params["command"] != edits::APPLY_COMMAND || !edit.is_object() {
            return Err(invalid("no such command".to_owned()));
        }
        if !self.workspace.client.applies_edits {
            return Err(Refusal::new(ErrorCode::RequestFailed, "this editor lets no server edit its text"));
        }
        outbox::request("workspace/applyEdit", json!({ "edit": edit }));
        Ok(Value::Null)
    }

    fn notification(&mut self, method: &str, params: &Value) -> Result<(), Refusal> {
        let version =
            || parameter::<Option<i32>>(params, "/textDocument/version").map(Option::unwrap_or_default);
        match method {
            "initialized" if self.workspace.client.watches_files => watch_source_files(),
            "textDocument/didOpen" => {
                let language_id = params["textDocument"]["languageId"].as_str().unwrap_or_default();
                let text = parameter(params, "/textDocument/text")?;
                self.workspace.open(uri(params)?, language_id, version()?, text).map_err(invalid)?;
            }
            "textDocument/didChange" => {
                self.workspace.change(&uri(params)?, version()?, parameter(params, "/contentChanges")?);
            }
            "textDocument/didClose" => self.workspace.close(&uri(params)?),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.workspace.reload(),
            "$/cancelRequest" => self.outbox.cancel(&parameter(params, "/id")?),
            _ => {}
        }
        self.workspace.take_abandoned().for_each(|uri| diagnostics::clear(&uri));
        Ok(())
    }
}

fn uri(params: &Value) -> Result<uri::Uri, Refusal> {
    parameter(params, "/textDocument/uri")
}

fn invalid(reason: String) -> Refusal {
    Refusal::new(ErrorCode::InvalidParams, reason)
}

/// Asks to be told of changes on the disk, since a program of packages has files that are not open.
fn watch_source_files() {
    let with_packages = Language::ALL.iter().filter(|&&language| front_hir::rules(language).has_packages());
    let watchers: Vec<Value> = with_packages
        .map(|language| json!({ "globPattern": format!("**/*.{}", language.extension()) }))
        .collect();
    let registration = json!({
        "id": "sources", "method": "workspace/didChangeWatchedFiles", "registerOptions": { "watchers": watchers },
    });
    outbox::request("client/registerCapability", json!({ "registrations": [registration] }));
}
