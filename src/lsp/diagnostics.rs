//! Errors and warnings for the editor, and their fixes.

use std::collections::HashMap;
use std::sync::atomic::Ordering;

use front_hir::{Diagnostic, Located, SourceFile};
use lsp_types::notification::PublishDiagnostics;
use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, DiagnosticRelatedInformation,
    DiagnosticSeverity, DiagnosticTag, Location, NumberOrString, PublishDiagnosticsParams, TextEdit, Uri,
    WorkspaceEdit,
};

use super::convert::Lines;
use super::outbox::{Outbox, in_background};
use super::workspace::Snapshot;

/// An editor would only be slowed down by more than this in one file.
const MOST_SHOWN: usize = 1_000;

/// Checks the program in the background, and sends the diagnostics of each of its files.
pub fn publish(snapshot: Snapshot, outbox: &Outbox) {
    let outbox = outbox.clone();
    let work = move |snapshot: &Snapshot| {
        let all = of_program(snapshot);
        let files = snapshot.input.files().filter_map(|(_, file)| of_file(snapshot, file, &all));
        files.for_each(|params| outbox.notify::<PublishDiagnostics>(params));
        snapshot.is_checked.store(true, Ordering::SeqCst);
        Ok(())
    };
    // If it cannot run, the program stays unchecked, and the next edit tries again.
    let _ = in_background(snapshot, work, drop);
}

pub fn clear(uri: Uri, outbox: &Outbox) {
    outbox.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(uri, Vec::new(), None));
}

pub fn quick_fixes(snapshot: &Snapshot, params: CodeActionParams) -> Vec<CodeActionOrCommand> {
    let (lines, uri) = (snapshot.lines(snapshot.file), params.text_document.uri);
    let asked = lines.span(params.range);
    let fix = |(file, diagnostic): Located| {
        let (span, text) = diagnostic.fix.clone()?;
        let is_near =
            [span, diagnostic.span].iter().any(|span| span.start <= asked.end && asked.start <= span.end);
        (file == snapshot.file && is_near).then_some(())?;
        let title = match (file.text(&snapshot.db).get(span.range())?.trim(), text.trim()) {
            ("", "") => "Join the lines".to_owned(),
            ("", new) => format!("Insert `{new}`"),
            (old, "") => format!("Remove `{old}`"),
            (old, new) => format!("Change `{old}` to `{new}`"),
        };
        Some(CodeActionOrCommand::CodeAction(CodeAction {
            title,
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![convert(&diagnostic, &lines, &uri)]),
            edit: Some(WorkspaceEdit::new(HashMap::from([(
                uri.clone(),
                vec![TextEdit::new(lines.range(span), text)],
            )]))),
            is_preferred: Some(true),
            ..CodeAction::default()
        }))
    };
    of_program(snapshot).into_iter().filter_map(fix).collect()
}

fn of_program(snapshot: &Snapshot) -> Vec<Located> {
    let (db, project) = (&snapshot.db, snapshot.input.project);
    let mut errors = snapshot.input.encoding_errors(db);
    errors.extend(front_hir::check(db, project));
    if errors.is_empty() { front_hir::warnings(db, project) } else { errors }
}

fn of_file(snapshot: &Snapshot, file: SourceFile, all: &[Located]) -> Option<PublishDiagnosticsParams> {
    let (lines, uri) = (snapshot.lines(file), snapshot.uri(file)?);
    let own = all.iter().filter(|(each, _)| *each == file).take(MOST_SHOWN);
    let diagnostics = own.map(|(_, diagnostic)| convert(diagnostic, &lines, &uri)).collect();
    Some(PublishDiagnosticsParams::new(uri, diagnostics, snapshot.version(file)))
}

fn convert(diagnostic: &Diagnostic, lines: &Lines<'_>, uri: &Uri) -> lsp_types::Diagnostic {
    let help = diagnostic.help.as_ref().map(|help| format!("help: {help}"));
    let parts = [diagnostic.message.clone(), diagnostic.label.clone()]
        .into_iter()
        .chain(help)
        .filter(|part| !part.is_empty());
    let related = diagnostic.causes.iter().map(|(span, label)| DiagnosticRelatedInformation {
        location: Location::new(uri.clone(), lines.range(*span)),
        message: label.clone(),
    });
    lsp_types::Diagnostic {
        range: lines.range(diagnostic.span),
        severity: Some(if diagnostic.is_warning() {
            DiagnosticSeverity::WARNING
        } else {
            DiagnosticSeverity::ERROR
        }),
        code: Some(NumberOrString::String(diagnostic.code.to_owned())),
        source: Some("front".to_owned()),
        message: parts.collect::<Vec<_>>().join("\n"),
        related_information: Some(related.collect()),
        // Every warning is about something that is never used or never reached.
        tags: diagnostic.is_warning().then(|| vec![DiagnosticTag::UNNECESSARY]),
        ..lsp_types::Diagnostic::default()
    }
}
