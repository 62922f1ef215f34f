//! `front lsp`: the language server.
//!
//! One thread reads messages, and this one keeps the database in step with the editor. Each request, and
//! each round of diagnostics, runs in the background with a handle to the database. An edit cancels
//! them all, so nothing stale is ever sent. An internal error ends only the piece of work that met it.

mod background;
mod client;
mod convert;
mod diagnostics;
mod edits;
mod features;
mod highlights;
mod inbox;
mod outbox;
mod refusal;
mod trial;
mod uri;
mod workspace;

use std::collections::HashSet;
use std::sync::{Arc, mpsc};

use front_grammar::Language;
use front_hir::Locale;
use lsp_server::{ErrorCode, Message, Notification, Request};
use lsp_types::MessageType;
use salsa::Database as _;
use serde_json::{Value, json};

use crate::files::module::{GO_MOD, VENDOR_LIST};
use crate::process::failure::Failure;
use crate::process::internal_error;
use crate::report::Reporter;
use background::Background;
use client::Client;
use features::parameter;
use outbox::Outbox;
use refusal::Refusal;
use workspace::Workspace;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

enum Reply {
    Now(Value),
    /// The background will answer.
    Later,
}

struct Server {
    phase: Phase,
    /// What the command line has chosen, which overrides the editor.
    chosen_locale: Option<Locale>,
    workspace: Workspace,
    outbox: Outbox,
    background: Background,
}

/// Runs until the editor says to exit, or goes away. Gives the exit status that the protocol asks for.
pub fn serve(reporter: Reporter, chosen_locale: Option<Locale>) -> Result<u8, Failure> {
    announce_internal_errors(reporter);
    let background = Background::start().map_err(Failure::no_thread)?;
    let outbox = Outbox::default();
    let mut server = Server {
        phase: Phase::Starting,
        chosen_locale,
        workspace: Workspace::default(),
        outbox: outbox.clone(),
        background,
    };
    let (sender, inbox) = mpsc::channel();
    let reader = std::thread::Builder::new().spawn(move || inbox::read_messages(&sender, &outbox));
    let reader = reader.map_err(Failure::no_thread)?;
    while let Ok(first) = inbox.recv() {
        for message in [first].into_iter().chain(inbox.try_iter()) {
            match message {
                Message::Request(request) => server.request(request),
                Message::Notification(exit) if exit.method == "exit" => return Ok(server.status()),
                Message::Notification(notification) => server.notification(notification),
                Message::Response(_) => {}
            }
        }
        // Diagnostics wait for the end of a burst of edits.
        server.publish_diagnostics();
    }
    // After a panic in the middle of a message, there is no telling where the next one starts.
    if reader.join().is_err() {
        return Err(Failure::Internal);
    }
    Ok(server.status())
}

/// Each goes to the editor's user, and to its log. The same mistake is likely to be met again at every
/// keystroke, so each place in `front` is announced once.
fn announce_internal_errors(reporter: Reporter) {
    let mut places = HashSet::new();
    internal_error::announce_with(move |error| {
        if places.insert(error.place.clone()) {
            reporter.internal_error(error);
            outbox::show(MessageType::ERROR, &error.to_string());
        }
    });
}

impl Server {
    fn status(&self) -> u8 {
        if self.phase == Phase::ShutDown { 0 } else { 1 }
    }

    /// Runs `work` on this thread, and survives its panic.
    fn guarded<T>(&mut self, work: impl FnOnce(&mut Server) -> Result<T, Refusal>) -> Result<T, Refusal> {
        internal_error::catch(|| work(self)).map_err(Refusal::of_unwinding)?
    }

    fn request(&mut self, request: Request) {
        let id = request.id.clone();
        match self.guarded(|server| server.reply_to(request)) {
            Ok(Reply::Now(result)) => self.outbox.answer(id, Ok(result)),
            Ok(Reply::Later) => {}
            Err(refusal) => self.outbox.answer(id, Err(refusal)),
        }
    }

    fn reply_to(&mut self, request: Request) -> Result<Reply, Refusal> {
        match (self.phase, request.method.as_str()) {
            (Phase::Starting, "initialize") => {
                self.phase = Phase::Serving;
                self.workspace.client = Arc::new(Client::new(&request.params, self.chosen_locale));
                Ok(Reply::Now(json!({
                    "capabilities": features::capabilities(&self.workspace.client),
                    "serverInfo": { "name": "front", "version": env!("CARGO_PKG_VERSION") },
                })))
            }
            (Phase::Starting, _) => {
                Err(Refusal::new(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Phase::ShutDown, _) => {
                Err(Refusal::new(ErrorCode::InvalidRequest, "the server has been shut down"))
            }
            (Phase::Serving, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Reply::Now(Value::Null))
            }
            (Phase::Serving, "workspace/executeCommand") => Ok(Reply::Now(self.execute(&request.params)?)),
            (Phase::Serving, _) => self.reply_later(request),
        }
    }

    /// Hands a question about a document to the background.
    fn reply_later(&self, Request { id, method, params }: Request) -> Result<Reply, Refusal> {
        let Some(handler) = features::handler(&method) else {
            return Err(Refusal::new(ErrorCode::MethodNotFound, "no such method"));
        };
        let snapshot = self.workspace.snapshot(&uri(&params)?).map_err(Refusal::invalid_parameters)?;
        let outbox = self.outbox.clone();
        outbox.defer(id.clone(), snapshot.db.cancellation_token());
        self.background.run(
            snapshot,
            move |snapshot| handler(snapshot, &params),
            move |_, answer| outbox.settle(&id, answer),
        );
        Ok(Reply::Later)
    }

    /// Has the editor make the edit of a quick fix.
    fn execute(&self, params: &Value) -> Result<Value, Refusal> {
        let edit = &params["arguments"][0];
        if params["command"] != edits::APPLY_COMMAND || !edit.is_object() {
            return Err(Refusal::invalid_parameters("no such command"));
        }
        if !self.workspace.client.applies_edits {
            return Err(Refusal::new(ErrorCode::RequestFailed, "this editor lets no server edit its text"));
        }
        outbox::request("workspace/applyEdit", json!({ "edit": edit }));
        Ok(Value::Null)
    }

    fn notification(&mut self, Notification { method, params }: Notification) {
        // There is no way to answer a notification, so the user is told. An internal error has been announced.
        if let Err(refusal) = self.guarded(|server| server.heed(&method, &params))
            && !refusal.is_internal_error()
        {
            outbox::warn(&format!("{} (`{method}` is ignored)", refusal.message));
        }
    }

    fn heed(&mut self, method: &str, params: &Value) -> Result<(), Refusal> {
        match method {
            "initialized" if self.workspace.client.watches_files => watch_source_files(),
            "textDocument/didOpen" => {
                let language_id = params["textDocument"]["languageId"].as_str().unwrap_or_default();
                let text = parameter(params, "/textDocument/text")?;
                let opened = self.workspace.open(uri(params)?, language_id, version(params)?, text);
                opened.map_err(Refusal::invalid_parameters)?;
            }
            "textDocument/didChange" => {
                self.workspace.change(&uri(params)?, version(params)?, parameter(params, "/contentChanges")?);
            }
            "textDocument/didClose" => self.workspace.close(&uri(params)?),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.workspace.reload(),
            "$/cancelRequest" => self.outbox.cancel(&parameter(params, "/id")?),
            // The protocol lets a server ignore a notification that it does not know.
            _ => {}
        }
        for uri in self.workspace.take_abandoned() {
            diagnostics::clear(&uri);
        }
        Ok(())
    }

    fn publish_diagnostics(&mut self) {
        // An internal error has been announced, and the next edit gets a fresh try.
        let Ok(unchecked) = internal_error::catch(|| self.workspace.take_unchecked()) else { return };
        for snapshot in unchecked {
            diagnostics::publish(snapshot, &self.background);
        }
    }
}

fn uri(params: &Value) -> Result<uri::Uri, Refusal> {
    parameter(params, "/textDocument/uri")
}

/// Some editors leave the version out.
fn version(params: &Value) -> Result<i32, Refusal> {
    let version: Option<i32> = parameter(params, "/textDocument/version")?;
    Ok(version.unwrap_or(0))
}

/// Asks to be told of changes on the disk, since a program of packages has files that are not open.
fn watch_source_files() {
    let with_packages = Language::ALL.iter().filter(|&&language| front_hir::rules(language).has_packages());
    let sources = with_packages.map(|language| format!("*.{}", language.extension()));
    let names = sources.chain([GO_MOD, VENDOR_LIST].map(str::to_owned));
    let watchers: Vec<Value> = names.map(|name| json!({ "globPattern": format!("**/{name}") })).collect();
    let registration = json!({
        "id": "sources", "method": "workspace/didChangeWatchedFiles", "registerOptions": { "watchers": watchers },
    });
    outbox::request("client/registerCapability", json!({ "registrations": [registration] }));
}
