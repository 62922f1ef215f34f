//! Everything that `front` says, on standard error, in each of the three message formats.

mod drawing;
pub mod timings;

use std::cell::LazyCell;
use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;
use front_grammar::{LineIndex, Span};
use front_hir::Message;
use serde_json::{Value, json};

use crate::command_line::{MessageFormat, Options};
use crate::process::failure::Failure;
use timings::{Timings, milliseconds};

/// How many diagnostics of one file are drawn in full, and how many get a line.
const MOST_DRAWN: usize = 50;
const MOST_LISTED: usize = 1_000;

/// With standard error closed there is nobody to tell, so a failure is ignored.
pub fn to_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

#[derive(Clone, Copy)]
pub struct Reporter {
    format: MessageFormat,
    uses_color: bool,
    is_quiet: bool,
}

impl Reporter {
    pub fn new(options: &Options) -> Reporter {
        let uses_color = match options.color {
            ColorChoice::Auto => {
                io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|set| set.is_empty())
            }
            choice => choice == ColorChoice::Always,
        };
        Reporter { format: options.message_format, uses_color, is_quiet: options.quiet }
    }

    pub fn shows_progress(self) -> bool {
        !self.is_quiet && self.format == MessageFormat::Human
    }

    pub fn diagnostics(self, path: &str, text: &str, diagnostics: &[Message]) {
        let file = File { path, text, lines: LineIndex::new(text) };
        let most = match self.format {
            MessageFormat::Human => MOST_DRAWN,
            MessageFormat::Short => MOST_LISTED,
            MessageFormat::Json => usize::MAX,
        };
        let (shown, hidden) = diagnostics.split_at(most.min(diagnostics.len()));
        let canvas = LazyCell::new(|| drawing::Canvas::new(&file, self.uses_color));
        let message = |diagnostic| match self.format {
            MessageFormat::Human => canvas.draw(diagnostic),
            MessageFormat::Short => file.short(diagnostic),
            MessageFormat::Json => format!("{}\n", file.json(diagnostic)),
        };
        let count =
            hidden.first().map(|first| format!("{} more {}s are not shown\n", hidden.len(), severity(first)));
        to_stderr(&shown.iter().map(message).chain(count).collect::<String>());
    }

    /// Says what went wrong, unless that has been said, and gives the exit status.
    pub fn failure(self, failure: &Failure) -> u8 {
        if !matches!(failure, Failure::Errors(_) | Failure::Cancelled) {
            let object =
                json!({ "type": "failure", "message": failure.to_string(), "status": failure.status() });
            self.line(&format!("error: {failure}"), object);
        }
        failure.status()
    }

    /// A line that `--quiet` leaves out.
    pub fn status(self, text: &str, object: Value) {
        if !self.is_quiet {
            self.line(text, object);
        }
    }

    pub fn timings(self, timings: &Timings) {
        for (phase, duration) in timings.phases.iter().copied().chain([("total", timings.total())]) {
            let time = milliseconds(duration);
            self.line(
                &format!("{phase:>8} {time:8.1} ms"),
                json!({ "type": "timing", "phase": phase, "milliseconds": time }),
            );
        }
    }

    fn line(self, text: &str, object: Value) {
        to_stderr(&if self.format == MessageFormat::Json {
            format!("{object}\n")
        } else {
            format!("{text}\n")
        });
    }
}

struct File<'a> {
    path: &'a str,
    text: &'a str,
    lines: LineIndex,
}

impl File<'_> {
    fn short(&self, diagnostic: &Message) -> String {
        let (line, column) = self.lines.position(self.text, diagnostic.span.start);
        format!(
            "{}:{line}:{column}: {}[{}]: {}\n",
            self.path,
            severity(diagnostic),
            diagnostic.code,
            diagnostic.headline
        )
    }

    fn json(&self, diagnostic: &Message) -> Value {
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

fn severity(diagnostic: &Message) -> &'static str {
    if diagnostic.is_warning { "warning" } else { "error" }
}
