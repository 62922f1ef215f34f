//! All that the server sends. Each request is answered exactly once, whatever becomes of the work on it.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::MessageType;
use serde_json::{Value, json};

use super::refusal::Refusal;

/// The requests that are still to be answered, each with the means to stop its work.
#[derive(Clone, Default)]
pub struct Outbox(Arc<Mutex<HashMap<RequestId, salsa::CancellationToken>>>);

pub fn notify(method: &str, params: Value) {
    send(&Notification::new(method.to_owned(), params).into());
}

/// Has the editor show a warning to its user.
pub fn warn(message: &str) {
    show(MessageType::WARNING, message);
}

pub fn show(severity: MessageType, message: &str) {
    notify("window/showMessage", json!({ "type": severity, "message": format!("front: {message}") }));
}

/// Asks the editor to do something. Nothing depends on its answer.
pub fn request(method: &str, params: Value) {
    static COUNT: AtomicU64 = AtomicU64::new(0);
    let id = format!("front-{}", COUNT.fetch_add(1, Ordering::Relaxed));
    send(&Request::new(id.into(), method.to_owned(), params).into());
}

impl Outbox {
    pub fn answer(&self, id: RequestId, answer: Result<Value, Refusal>) {
        send(&Message::Response(match answer {
            Ok(result) => Response::new_ok(id, result),
            Err(Refusal { code, message }) => Response::new_err(id, code as i32, message),
        }));
    }

    /// Notes that a request is being worked on. [`Outbox::settle`] or [`Outbox::cancel`] will answer it.
    pub fn defer(&self, id: RequestId, token: salsa::CancellationToken) {
        self.pending().insert(id, token);
    }

    pub fn cancel(&self, id: &RequestId) {
        let token = self.pending().get(id).cloned();
        self.settle(id, Err(Refusal::new(ErrorCode::RequestCanceled, "cancelled")));
        if let Some(token) = token {
            token.cancel();
        }
    }

    /// Answers a message that could not be read, and so has no id.
    pub fn complain(&self, message: &str) {
        let error = json!({ "code": ErrorCode::ParseError as i32, "message": message });
        let text = json!({ "jsonrpc": "2.0", "id": null, "error": error }).to_string();
        let mut stdout = io::stdout().lock();
        let _ = write!(stdout, "Content-Length: {}\r\n\r\n{text}", text.len()).and_then(|()| stdout.flush());
    }

    /// Answers a deferred request, unless that has been done.
    pub fn settle(&self, id: &RequestId, answer: Result<Value, Refusal>) {
        let was_pending = self.pending().remove(id).is_some();
        if was_pending {
            self.answer(id.clone(), answer);
        }
    }

    fn pending(&self) -> MutexGuard<'_, HashMap<RequestId, salsa::CancellationToken>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// If the editor has gone, the end of the input will soon say so.
fn send(message: &Message) {
    let _ = message.write(&mut io::stdout().lock());
}
