//! Reads the editor's messages.
//!
//! Unlike the loop that lsp-server offers, this goes on after a message that makes no sense, and takes no
//! memory on the word of a header.

use std::io::{self, BufRead, Read};
use std::sync::mpsc::Sender;

use lsp_server::Message;

use super::outbox::Outbox;

/// Runs until the input ends.
pub fn read_messages(sender: &Sender<Message>, outbox: &Outbox) {
    loop {
        match read_message(&mut io::stdin().lock()) {
            // The receiver has gone only if the server is exiting.
            Ok(message) => _ = sender.send(message),
            Err(error) if error.kind() == io::ErrorKind::InvalidData => outbox.complain(&error.to_string()),
            Err(_) => return,
        }
    }
}

fn read_message(input: &mut impl BufRead) -> io::Result<Message> {
    let length = read_headers(input)?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    if (body.len() as u64) < length {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    let text = String::from_utf8(body).map_err(malformed)?;
    serde_json::from_str(&text)
        .map_err(|error| malformed(format!("malformed LSP payload `{error:?}`: {text:?}")))
}

/// Reads up to an empty line, and gives the length of the body.
fn read_headers(input: &mut impl BufRead) -> io::Result<u64> {
    let mut length = None;
    loop {
        let mut line = String::new();
        if input.read_line(&mut line)? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        if line == "\r\n" {
            return length.ok_or_else(|| malformed("no Content-Length"));
        }
        let Some((name, value)) = line.strip_suffix("\r\n").and_then(|header| header.split_once(": ")) else {
            return Err(malformed(format!("malformed header: {line:?}")));
        };
        if name.eq_ignore_ascii_case("Content-Length") {
            length = Some(value.parse().map_err(malformed)?);
        }
    }
}

fn malformed(reason: impl ToString) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, reason.to_string())
}
