//! Changes to the text: quick fixes, and the edits that they and a rename send.

use std::collections::BTreeMap;

use front_grammar::Span;
use front_hir::{Locale, SourceFile};
use lsp_types::{Range, TextEdit};
use serde_json::{Value, json};

use super::diagnostics;
use super::workspace::Snapshot;

/// The command whose one argument is an edit, for editors that take no edit in a code action.
pub const APPLY_COMMAND: &str = "front.applyEdit";
pub const QUICK_FIX: &str = "quickfix";

/// Puts `text` at each of `places`, which are in the order of their files.
pub fn workspace_edit(snapshot: &Snapshot, places: &[(SourceFile, Span)], text: &str) -> Value {
    let (mut versioned, mut plain) = (Vec::new(), BTreeMap::new());
    for in_one_file in places.chunk_by(|left, right| left.0 == right.0) {
        let file = in_one_file[0].0;
        let (uri, lines) = (snapshot.uri(file), snapshot.lines(file));
        let edits: Vec<TextEdit> =
            in_one_file.iter().map(|&(_, span)| TextEdit::new(lines.range(span), text.to_owned())).collect();
        if snapshot.client.takes_versioned_edits {
            versioned.push(
                json!({ "textDocument": { "uri": uri, "version": snapshot.version(file) }, "edits": edits }),
            );
        } else {
            plain.insert(uri, edits);
        }
    }
    if snapshot.client.takes_versioned_edits {
        json!({ "documentChanges": versioned })
    } else {
        json!({ "changes": plain })
    }
}

/// The fixes that touch `range`. If there is a list of `only` some kinds of action, ours must be among them.
pub fn quick_fixes(snapshot: &Snapshot, range: Range, only: Option<Vec<String>>) -> Vec<Value> {
    // The empty kind stands above all others.
    if only.is_some_and(|kinds| !kinds.iter().any(|kind| kind == QUICK_FIX || kind.is_empty())) {
        return Vec::new();
    }
    let (client, lines) = (&snapshot.client, snapshot.lines(snapshot.file));
    let asked = lines.span(range);
    let is_near = |span: Span| span.start <= asked.end && asked.start <= span.end;
    let mut actions = Vec::new();
    for (file, diagnostic) in diagnostics::of_program(snapshot) {
        let diagnostic = diagnostic.message(snapshot.input.project.rules(&snapshot.db), client.locale);
        let Some((span, text)) = &diagnostic.fix else { continue };
        if file != snapshot.file || !(is_near(*span) || is_near(diagnostic.span)) {
            continue;
        }
        let title = title(&file.text(&snapshot.db)[span.range()], text, client.locale);
        let edit = workspace_edit(snapshot, &[(file, *span)], text);
        if !client.takes_action_literals {
            actions.push(json!({ "title": title, "command": APPLY_COMMAND, "arguments": [edit] }));
            continue;
        }
        let mended = diagnostics::convert(snapshot, file, &lines, &diagnostic);
        let mut action = json!({ "title": title, "kind": QUICK_FIX, "diagnostics": [mended], "edit": edit });
        if client.takes_preferred_actions {
            action["isPreferred"] = true.into();
        }
        actions.push(action);
    }
    actions
}

fn title(old: &str, new: &str, locale: Locale) -> String {
    match (old.trim(), new.trim()) {
        ("", "") => locale.choose("Join the lines", "合并这两行").to_owned(),
        ("", new) => locale.choose(format!("Insert `{new}`"), format!("插入`{new}`")),
        (old, "") => locale.choose(format!("Remove `{old}`"), format!("删除`{old}`")),
        (old, new) => locale.choose(format!("Change `{old}` to `{new}`"), format!("把`{old}`改为`{new}`")),
    }
}
