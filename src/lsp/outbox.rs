//! All that the server sends. Each request is answered exactly once, whatever becomes of the work on it.

use std::collections::HashMap;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lsp_server::{ErrorCode, Message, Notification, RequestId, Response};
use salsa::Database as _;
use serde_json::{Value, json};

use super::workspace::Snapshot;

/// Why a request has no result.
pub struct Refusal {
    code: ErrorCode,
    message: String,
}

/// The requests that are still to be answered, each with the means to stop its work.
#[derive(Clone, Default)]
pub struct Outbox(Arc<Mutex<HashMap<RequestId, salsa::CancellationToken>>>);

impl Refusal {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Refusal {
        Refusal { code, message: message.into() }
    }
}

pub fn to_json(result: impl serde::Serialize) -> Result<Value, Refusal> {
    serde_json::to_value(result).map_err(|error| Refusal::new(ErrorCode::InternalError, error.to_string()))
}

/// Runs `work` on a thread of its own, and then `finish`. Until both are done, no edit reaches the database.
pub fn in_background<T>(
    snapshot: Snapshot,
    work: impl FnOnce(&Snapshot) -> Result<T, Refusal> + Send + 'static,
    finish: impl FnOnce(Result<T, Refusal>) + Send + 'static,
) -> io::Result<()> {
    let run = move || {
        finish(catch_unwind(AssertUnwindSafe(|| work(&snapshot))).unwrap_or_else(|panic| {
            Err(match panic.is::<salsa::Cancelled>() {
                true => Refusal::new(ErrorCode::ContentModified, "the text has changed"),
                false => Refusal::new(ErrorCode::InternalError, "this is a bug in front; please report it"),
            })
        }));
    };
    std::thread::Builder::new().stack_size(front_syntax::stack_size()).spawn(run).map(drop)
}

impl Outbox {
    pub fn notify<N: lsp_types::notification::Notification>(&self, params: N::Params) {
        send(&Notification::new(N::METHOD.to_owned(), params).into());
    }

    pub fn answer(&self, id: RequestId, answer: Result<Value, Refusal>) {
        send(&Message::Response(match answer {
            Ok(result) => Response::new_ok(id, result),
            Err(Refusal { code, message }) => Response::new_err(id, code as i32, message),
        }));
    }

    pub fn answer_later(
        &self,
        id: RequestId,
        snapshot: Snapshot,
        work: impl FnOnce(&Snapshot) -> Result<Value, Refusal> + Send + 'static,
    ) {
        self.pending().insert(id.clone(), snapshot.db.cancellation_token());
        let (outbox, own_id) = (self.clone(), id.clone());
        if let Err(error) = in_background(snapshot, work, move |answer| outbox.settle(&own_id, answer)) {
            self.settle(
                &id,
                Err(Refusal::new(ErrorCode::InternalError, format!("cannot start a thread: {error}"))),
            );
        }
    }

    pub fn cancel(&self, id: &RequestId) {
        let token = self.pending().get(id).cloned();
        self.settle(id, Err(Refusal::new(ErrorCode::RequestCanceled, "cancelled")));
        token.iter().for_each(salsa::CancellationToken::cancel);
    }

    /// Answers a message that could not be read, and so has no id.
    pub fn complain(&self, message: &str) {
        let error = json!({ "code": ErrorCode::ParseError as i32, "message": message });
        let text = json!({ "jsonrpc": "2.0", "id": null, "error": error }).to_string();
        let mut stdout = io::stdout().lock();
        let _ = write!(stdout, "Content-Length: {}\r\n\r\n{text}", text.len()).and_then(|()| stdout.flush());
    }

    fn settle(&self, id: &RequestId, answer: Result<Value, Refusal>) {
        if self.pending().remove(id).is_some() {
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
