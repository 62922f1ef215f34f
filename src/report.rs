//! Everything that `front` says, on standard error, in each of the message formats.

mod book;
mod drawing;
mod file;
pub mod timings;

use std::cell::LazyCell;
use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;
use front_grammar::Language;
use front_hir::{Locale, Message};
use serde_json::{Value, json};

use crate::command_line::{MessageFormat, Options};
use crate::process::failure::Failure;
use crate::process::internal_error::{InternalError, VERSION};
use drawing::Canvas;
use file::{File, severity};
use timings::{Timings, milliseconds};

/// How many diagnostics of one file are drawn in full, and how many get a line.
const MOST_DRAWN: usize = 50;
const MOST_LISTED: usize = 1_000;

/// With standard error closed there is nobody to tell, so a failure is ignored.
fn to_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

#[derive(Clone, Copy)]
pub struct Reporter {
    format: MessageFormat,
    locale: Locale,
    uses_color: bool,
    is_quiet: bool,
}

impl Reporter {
    /// For people, and without colour.
    pub const PLAIN: Reporter = Reporter {
        format: MessageFormat::Human,
        locale: Locale::English,
        uses_color: false,
        is_quiet: false,
    };

    pub fn new(options: &Options) -> Reporter {
        let uses_color = match options.color {
            ColorChoice::Auto => {
                io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|set| set.is_empty())
            }
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        Reporter {
            format: options.message_format,
            locale: options.locale(),
            uses_color,
            is_quiet: options.quiet,
        }
    }

    pub fn shows_progress(self) -> bool {
        !self.is_quiet && self.format == MessageFormat::Human
    }

    pub fn shows_warnings(self) -> bool {
        !self.is_quiet && self.format != MessageFormat::Book
    }

    pub fn diagnostics(self, path: &str, text: &str, language: Language, diagnostics: &[Message]) {
        let file = File::new(path, text);
        let most = match self.format {
            MessageFormat::Human => MOST_DRAWN,
            MessageFormat::Short => MOST_LISTED,
            MessageFormat::Json => usize::MAX,
            MessageFormat::Book => return to_stderr(&book::errors(&file, language, diagnostics)),
        };
        let (shown, hidden) = diagnostics.split_at(most.min(diagnostics.len()));
        let canvas = LazyCell::new(|| Canvas::new(&file, self.locale, self.uses_color));
        let mut out = String::new();
        for diagnostic in shown {
            out += &match self.format {
                MessageFormat::Human => canvas.draw(diagnostic),
                MessageFormat::Short => file.short(diagnostic),
                MessageFormat::Json => format!("{}\n", file.json(diagnostic)),
                MessageFormat::Book => unreachable!("the book's format takes a file's errors together"),
            };
        }
        if let Some(first) = hidden.first() {
            let (count, kind) = (hidden.len(), if first.is_warning { "警告" } else { "错误" });
            out += &self.locale.choose(
                format!("{count} more {}s are not shown\n", severity(first)),
                format!("另有 {count} 个{kind}未显示\n"),
            );
        }
        to_stderr(&out);
    }

    /// Says what went wrong, unless that has been said.
    pub fn failure(self, failure: &Failure) {
        if matches!(failure, Failure::Errors(_) | Failure::Cancelled | Failure::Internal) {
            return;
        }
        let object = json!({ "type": "failure", "message": failure.to_string(), "status": failure.status() });
        self.line(&format!("error: {failure}"), object);
    }

    pub fn internal_error(self, error: &InternalError) {
        let mut text = format!("error: {error}");
        if let Some(backtrace) = &error.backtrace {
            text += &format!("\n{}", backtrace.trim_end());
        }
        let details = json!({
            "message": error.message, "place": error.place, "item": error.item, "version": VERSION,
            "backtrace": error.backtrace,
        });
        let object = json!({
            "type": "failure", "message": error.to_string(), "status": Failure::Internal.status(),
            "internal_error": details,
        });
        self.line(&text, object);
    }

    /// A line that `--quiet` leaves out.
    pub fn status(self, text: &str, object: Value) {
        if !self.is_quiet {
            self.line(text, object);
        }
    }

    /// A line for people, which `--quiet` leaves out.
    pub fn advice(self, text: &str) {
        if !self.is_quiet && self.format != MessageFormat::Json {
            to_stderr(&format!("{text}\n"));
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
        match self.format {
            MessageFormat::Human | MessageFormat::Short | MessageFormat::Book => {
                to_stderr(&format!("{text}\n"))
            }
            MessageFormat::Json => to_stderr(&format!("{object}\n")),
        }
    }
}
