//! `front lsp`: the language server.
//!
//! One thread reads messages, and this one keeps the database in step with the editor. Each request, and
//! each round of diagnostics, runs on a thread of its own with a handle to the database. An edit cancels
//! them all, so nothing stale is ever sent.

mod convert;
mod diagnostics;
mod features;
mod outbox;
mod program;
mod trial;
mod workspace;

use std::io;
use std::sync::mpsc;

use lsp_server::{ErrorCode, Message, Notification, Request};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::{InitializeResult, NumberOrString, ServerInfo};
use serde_json::Value;

use outbox::{Outbox, Refusal};
use workspace::Workspace;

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
}

/// Runs until the editor says to exit, or goes away. Gives the exit status that the protocol asks for.
pub fn serve() -> u8 {
    let (sender, inbox) = mpsc::channel();
    let outbox = Outbox::default();
    let mut server =
        Server { phase: Phase::Starting, workspace: Workspace::default(), outbox: outbox.clone() };
    std::thread::spawn(move || read_messages(&sender, &outbox));
    while let Ok(first) = inbox.recv() {
        // Diagnostics wait for the end of a burst of edits.
        for message in [first].into_iter().chain(inbox.try_iter()) {
            match message {
                Message::Request(request) => server.request(request),
                Message::Notification(exit) if exit.method == notification::Exit::METHOD => {
                    return server.status();
                }
                Message::Notification(notification) => _ = server.notification(notification),
                Message::Response(_) => {}
            }
        }
        server.workspace.take_unchecked().for_each(|snapshot| diagnostics::publish(snapshot, &server.outbox));
    }
    server.status()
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
            (Phase::Starting, request::Initialize::METHOD) => {
                self.phase = Phase::Serving;
                let server_info = Some(ServerInfo {
                    name: "front".into(),
                    version: Some(env!("CARGO_PKG_VERSION").into()),
                });
                outbox::to_json(InitializeResult { capabilities: features::capabilities(), server_info })
            }
            (Phase::Starting, _) => {
                Err(Refusal::new(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Phase::ShutDown, _) => {
                Err(Refusal::new(ErrorCode::InvalidRequest, "the server has been shut down"))
            }
            (Phase::Serving, request::Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Serving, _) => match features::handler(&method).zip(self.snapshot_for(&params)) {
                Some((handler, snapshot)) => {
                    return self.outbox.answer_later(id, snapshot, move |snapshot| handler(snapshot, params));
                }
                None if features::handler(&method).is_none() => {
                    Err(Refusal::new(ErrorCode::MethodNotFound, "no such method"))
                }
                None => Err(Refusal::new(ErrorCode::InvalidParams, "no such document is open")),
            },
        };
        self.outbox.answer(id, answer);
    }

    fn snapshot_for(&self, params: &Value) -> Option<workspace::Snapshot> {
        self.workspace.snapshot(&params["textDocument"]["uri"].as_str()?.parse().ok()?)
    }

    /// There is no way to answer a notification, so one that is malformed is dropped.
    fn notification(&mut self, Notification { method, params }: Notification) -> serde_json::Result<()> {
        use serde_json::from_value;
        match method.as_str() {
            notification::DidOpenTextDocument::METHOD => self.workspace.open(from_value(params)?),
            notification::DidChangeTextDocument::METHOD => self.workspace.change(from_value(params)?),
            notification::DidCloseTextDocument::METHOD => self.workspace.close(&from_value(params)?),
            notification::DidSaveTextDocument::METHOD | notification::DidChangeWatchedFiles::METHOD => {
                self.workspace.reload()
            }
            notification::Cancel::METHOD => {
                self.outbox.cancel(&match from_value::<lsp_types::CancelParams>(params)?.id {
                    NumberOrString::Number(number) => number.into(),
                    NumberOrString::String(text) => text.into(),
                })
            }
            _ => {}
        }
        self.workspace.take_abandoned().for_each(|uri| diagnostics::clear(uri, &self.outbox));
        Ok(())
    }
}
