//! A real `front lsp` process, driven as an editor would drive it.

#![allow(dead_code, clippy::unwrap_used)]

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use super::Sandbox;

/// Marks the cursor in a text.
const CURSOR: char = '‸';

pub struct Editor {
    pub sandbox: Sandbox,
    pub child: Child,
    output: BufReader<ChildStdout>,
    texts: HashMap<String, String>,
    /// The diagnostics that have come and not been asked for yet.
    published: Vec<Value>,
    /// Counts requests and versions alike.
    counter: i64,
    /// The document and position that the latest cursor marked.
    pub cursor: Value,
    /// What the server said that it can do.
    pub offered: Value,
}

impl Editor {
    /// An editor that takes the richer form of most answers.
    pub fn start() -> Editor {
        Editor::with(json!({ "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": {} },
        } }))
    }

    pub fn with(capabilities: Value) -> Editor {
        Editor::after("true", capabilities)
    }

    /// The shell that starts the server first runs `setup`.
    pub fn after(setup: &str, capabilities: Value) -> Editor {
        Editor::initialised(setup, json!({ "capabilities": capabilities }))
    }

    pub fn initialised(setup: &str, params: Value) -> Editor {
        let sandbox = Sandbox::new();
        let mut command = sandbox.front_after(setup, &["lsp"]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut editor = Editor {
            sandbox,
            child,
            output,
            texts: HashMap::new(),
            published: Vec::new(),
            counter: 0,
            cursor: Value::Null,
            offered: Value::Null,
        };
        let answer = editor.request("initialize", params);
        editor.offered = answer["result"]["capabilities"].clone();
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        let escape = |byte: u8| {
            if byte.is_ascii_graphic() { char::from(byte).to_string() } else { format!("%{byte:02X}") }
        };
        format!(
            "file://{}",
            self.sandbox.path(name).to_str().unwrap().bytes().map(escape).collect::<String>()
        )
    }

    pub fn send_raw(&mut self, body: &[u8]) {
        let input = self.child.stdin.as_mut().unwrap();
        input
            .write_all(&[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat())
            .unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send_raw(json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string().as_bytes());
    }

    /// Sends a request, and gives its id.
    pub fn send(&mut self, method: &str, params: Value) -> Value {
        self.counter += 1;
        self.send_raw(
            json!({ "jsonrpc": "2.0", "id": self.counter, "method": method, "params": params })
                .to_string()
                .as_bytes(),
        );
        self.counter.into()
    }

    pub fn response(&mut self, id: &Value) -> Value {
        std::iter::repeat_with(|| self.receive()).find(|message| message.get("id") == Some(id)).unwrap()
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.send(method, params);
        self.response(&id)
    }

    /// The response to `textDocument/{method}` at the cursor, with `more` parameters.
    pub fn ask(&mut self, method: &str, more: Value) -> Value {
        let mut params = self.cursor.clone();
        params.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
        self.request(&format!("textDocument/{method}"), params)
    }

    /// Opens a document or replaces its text, without saving it.
    pub fn show(&mut self, name: &str, marked: &str) -> &mut Editor {
        let (uri, text, before) =
            (self.uri(name), marked.replace(CURSOR, ""), marked.split(CURSOR).next().unwrap());
        let (line, character) =
            (before.matches('\n').count(), before.rsplit('\n').next().unwrap().encode_utf16().count());
        self.cursor =
            json!({ "textDocument": { "uri": uri }, "position": { "line": line, "character": character } });
        if self.texts.insert(uri.clone(), text.clone()).is_some() {
            return self.change(json!({ "text": text }));
        }
        let document = json!({ "uri": uri, "languageId": "", "version": self.counter, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self
    }

    /// Changes the document that has the cursor.
    pub fn change(&mut self, change: Value) -> &mut Editor {
        self.counter += 1;
        let document = json!({ "uri": self.cursor["textDocument"]["uri"], "version": self.counter });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
        self
    }

    /// Waits for diagnostics of the file that pass `test`.
    pub fn diagnostics(&mut self, name: &str, test: impl Fn(&[Value]) -> bool) -> Value {
        let uri = self.uri(name);
        loop {
            let fits =
                |params: &Value| params["uri"] == uri && test(params["diagnostics"].as_array().unwrap());
            match self.published.iter().position(fits) {
                Some(index) => return self.published.drain(..=index).next_back().unwrap(),
                None => drop(self.receive()),
            }
        }
    }

    /// Waits for the server to send a request or a notification of this kind, and gives its parameters.
    pub fn expect(&mut self, method: &str) -> Value {
        std::iter::repeat_with(|| self.receive()).find(|message| message["method"] == method).unwrap()["params"].take()
    }

    fn receive(&mut self) -> Value {
        let headers: Vec<String> =
            self.output.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        let mut body = vec![0; headers[0].strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        let message: Value = serde_json::from_slice(&body).unwrap();
        self.published.extend(
            (message["method"] == "textDocument/publishDiagnostics").then(|| message["params"].clone()),
        );
        message
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.child.stdin.take());
        self.child.wait().unwrap();
    }
}

/// `line:first-end`, counted from 0 as the protocol does.
pub fn brief(range: &Value) -> String {
    format!("{}:{}-{}", range["start"]["line"], range["start"]["character"], range["end"]["character"])
}
