//! A source file that has diagnostics, and each of those on one line: short, or as JSON.

use front_grammar::{LineIndex, Span};
use front_hir::Message;
use serde_json::{Value, json};

pub(super) struct File<'a> {
    pub path: &'a str,
    pub text: &'a str,
    pub lines: LineIndex,
}

impl<'a> File<'a> {
    pub fn new(path: &'a str, text: &'a str) -> File<'a> {
        File { path, text, lines: LineIndex::new(text) }
    }

    pub fn short(&self, diagnostic: &Message) -> String {
        let (line, column) = self.lines.position(self.text, diagnostic.span.start);
        format!(
            "{}:{line}:{column}: {}[{}]: {}\n",
            self.path,
            severity(diagnostic),
            diagnostic.code,
            diagnostic.headline
        )
    }

    pub fn json(&self, diagnostic: &Message) -> Value {
        let position = |offset: u32| {
            let (line, column) = self.lines.position(self.text, offset);
            json!({ "line": line, "column": column, "offset": offset })
        };
        let spanned = |key: &str, (span, text): &(Span, String)| {
            let (start, end) = (position(span.start), position(span.end));
            json!({ "start": start, "end": end, key: text })
        };
        json!({
            "type": "diagnostic",
            "severity": severity(diagnostic),
            "code": diagnostic.code,
            "message": diagnostic.headline,
            "file": self.path,
            "start": position(diagnostic.span.start),
            "end": position(diagnostic.span.end),
            "label": diagnostic.label,
            "causes": diagnostic.causes.iter().map(|cause| spanned("label", cause)).collect::<Vec<_>>(),
            "help": diagnostic.help,
            "fix": diagnostic.fix.as_ref().map(|fix| spanned("replacement", fix)),
        })
    }
}

pub(super) fn severity(diagnostic: &Message) -> &'static str {
    if diagnostic.is_warning { "warning" } else { "error" }
}
