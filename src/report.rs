//! Everything that `front` says, on standard error, in each of the three message formats.

use std::io::{self, IsTerminal, Write};

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};
use clap::ColorChoice;
use front_grammar::{LineIndex, Span};
use front_hir::Diagnostic;
use serde_json::{Value, json};

use crate::args::{MessageFormat, Options};
use crate::failure::Failure;
use crate::timings::{Timings, milliseconds};

/// How many errors of one file are drawn in full.
const MOST_REPORTS: usize = 50;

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

    pub fn diagnostics(self, path: &str, text: &str, diagnostics: &[Diagnostic]) {
        let file = File { path, text, lines: LineIndex::new(text) };
        to_stderr(&match self.format {
            MessageFormat::Human => file.human(diagnostics, self.uses_color),
            MessageFormat::Short => diagnostics.iter().map(|diagnostic| file.short(diagnostic)).collect(),
            MessageFormat::Json => {
                diagnostics.iter().map(|diagnostic| format!("{}\n", file.json(diagnostic))).collect()
            }
        });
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
    fn short(&self, diagnostic: &Diagnostic) -> String {
        let (line, column) = self.lines.position(self.text, diagnostic.span.start);
        format!("{}:{line}:{column}: error[{}]: {}\n", self.path, diagnostic.code, diagnostic.message)
    }

    fn json(&self, diagnostic: &Diagnostic) -> Value {
        let position = |offset: u32| {
            let (line, column) = self.lines.position(self.text, offset);
            json!({ "line": line, "column": column, "offset": offset })
        };
        let cause = |(span, label): &(Span, String)| json!({ "start": position(span.start), "end": position(span.end), "label": label });
        json!({
            "type": "diagnostic",
            "severity": "error",
            "code": diagnostic.code,
            "message": diagnostic.message,
            "file": self.path,
            "start": position(diagnostic.span.start),
            "end": position(diagnostic.span.end),
            "label": diagnostic.label,
            "causes": diagnostic.causes.iter().map(cause).collect::<Vec<_>>(),
            "help": diagnostic.help,
        })
    }

    fn human(&self, diagnostics: &[Diagnostic], uses_color: bool) -> String {
        let mut source = (self.path, ariadne::Source::from(self.drawable_text()));
        let config = Config::default().with_index_type(IndexType::Byte).with_color(uses_color);
        let mut out = Vec::new();
        for diagnostic in diagnostics.iter().take(MOST_REPORTS) {
            let label = |span: Span, text: &String, color| {
                Label::new((self.path, span.range())).with_message(text).with_color(color)
            };
            let mut labels = vec![(diagnostic.span, &diagnostic.label, Color::Red)];
            labels.extend(diagnostic.causes.iter().map(|(span, text)| (*span, text, Color::Blue)));
            labels.sort_by_key(|&(span, ..)| span);
            let mut report = Report::build(ReportKind::Error, (self.path, diagnostic.span.range()))
                .with_config(config)
                .with_code(diagnostic.code)
                .with_message(&diagnostic.message)
                .with_labels(labels.into_iter().map(|(span, text, color)| label(span, text, color)));
            diagnostic.help.iter().for_each(|help| report.set_help(help));
            let _ = report.finish().write(&mut source, &mut out);
        }
        if diagnostics.len() > MOST_REPORTS {
            out.extend(format!("{} more errors are not shown\n", diagnostics.len() - MOST_REPORTS).bytes());
        }
        String::from_utf8_lossy(&out).into_owned()
    }

    /// The text with the same offsets, but without what would drive a terminal, or would end a line
    /// for ariadne and not for us. A space at the end gives a label there something to point at.
    fn drawable_text(&self) -> String {
        let mut drawable = String::with_capacity(self.text.len() + 1);
        for character in self.text.chars() {
            match character {
                '\n' | '\r' | '\t' => drawable.push(character),
                _ if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') => {
                    drawable.extend(std::iter::repeat_n('?', character.len_utf8()));
                }
                _ => drawable.push(character),
            }
        }
        drawable + " "
    }
}
