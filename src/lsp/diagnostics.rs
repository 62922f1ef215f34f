//! Errors and warnings for the editor.

use std::sync::atomic::Ordering;

use front_hir::{Located, Message, SourceFile};
use lsp_types::notification::{Notification, PublishDiagnostics};
use lsp_types::{DiagnosticSeverity, DiagnosticTag, Range};
use serde_json::{Value, json};

use super::background::Background;
use super::convert::Lines;
use super::outbox;
use super::workspace::Snapshot;

/// An editor would only be slowed down by more than this in one file.
const MOST_SHOWN: usize = 1_000;

/// Checks the program in the background, and sends the diagnostics of each of its files.
pub fn publish(snapshot: Snapshot, background: &Background) {
    let work = |snapshot: &Snapshot| {
        let all = of_program(snapshot);
        for (_, file) in snapshot.input.files() {
            send(snapshot, file, of_file(snapshot, file, &all));
        }
        snapshot.is_checked.store(true, Ordering::SeqCst);
        Ok(())
    };
    // Work that an edit has cancelled leaves the program unchecked, and so is started again.
    background.run(snapshot, work, |snapshot, outcome| {
        if let Err(refusal) = outcome
            && refusal.is_internal_error()
        {
            publish_internal_error(snapshot, &refusal.message);
        }
    });
}

/// The diagnostics that the editor has are stale, and an empty list would say that all is well. So each file
/// shows the report on its first line, until a later check succeeds.
fn publish_internal_error(snapshot: &Snapshot, report: &str) {
    let diagnostic = json!({
        "range": Range::default(), "severity": DiagnosticSeverity::ERROR, "source": "front", "message": report,
    });
    for (_, file) in snapshot.input.files() {
        send(snapshot, file, vec![diagnostic.clone()]);
    }
}

fn send(snapshot: &Snapshot, file: SourceFile, diagnostics: Vec<Value>) {
    let mut params = json!({ "uri": snapshot.uri(file), "diagnostics": diagnostics });
    if let Some(version) = snapshot.version(file) {
        params["version"] = version.into();
    }
    outbox::notify(PublishDiagnostics::METHOD, params);
}

pub fn clear(uri: &str) {
    outbox::notify(PublishDiagnostics::METHOD, json!({ "uri": uri, "diagnostics": [] }));
}

pub fn of_program(snapshot: &Snapshot) -> Vec<Located> {
    if snapshot.is_skipped() {
        return Vec::new();
    }
    let (db, project) = (&snapshot.db, snapshot.input.project);
    let mut errors = snapshot.input.encoding_errors();
    errors.extend(front_hir::check(db, project));
    if errors.is_empty() { front_hir::warnings(db, project) } else { errors }
}

fn of_file(snapshot: &Snapshot, file: SourceFile, all: &[Located]) -> Vec<Value> {
    let lines = snapshot.lines(file);
    let rules = snapshot.input.project.rules(&snapshot.db);
    let own = all.iter().filter(|(each, _)| *each == file).take(MOST_SHOWN);
    own.map(|(_, each)| convert(snapshot, file, &lines, &each.message(rules, snapshot.client.locale)))
        .collect()
}

pub fn convert(snapshot: &Snapshot, file: SourceFile, lines: &Lines<'_>, diagnostic: &Message) -> Value {
    let severity =
        if diagnostic.is_warning { DiagnosticSeverity::WARNING } else { DiagnosticSeverity::ERROR };
    let mut converted = json!({
        "range": lines.range(diagnostic.span), "severity": severity, "code": diagnostic.code, "source": "front",
    });
    let locale = snapshot.client.locale;
    let mut message = vec![diagnostic.headline.clone(), diagnostic.label.clone()];
    if snapshot.client.shows_related_places {
        let related = diagnostic.causes.iter().map(|(span, label)| {
            json!({ "location": { "uri": snapshot.uri(file), "range": lines.range(*span) }, "message": label })
        });
        converted["relatedInformation"] = related.collect();
    } else {
        for (span, label) in &diagnostic.causes {
            let line = lines.position(span.start).line + 1;
            message.push(locale.choose(format!("line {line}: {label}"), format!("第 {line} 行：{label}")));
        }
    }
    if let Some(help) = &diagnostic.help {
        message.push(format!("{}{help}", locale.choose("help: ", "帮助：")));
    }
    message.retain(|part| !part.is_empty());
    converted["message"] = message.join("\n").into();
    if diagnostic.marks_dead_code && snapshot.client.fades_unused_code {
        converted["tags"] = json!([DiagnosticTag::UNNECESSARY]);
    }
    converted
}
