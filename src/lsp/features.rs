//! The requests that the server answers. Each asks `front_hir::ide`, and puts the answer in the protocol's terms.

use front_hir::ide::{self, Reference};
use lsp_server::ErrorCode;
use lsp_types::{CompletionItem, InlayHintKind, TextDocumentSyncKind};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::client::Client;
use super::convert::{Lines, names_of};
use super::refusal::Refusal;
use super::workspace::Snapshot;
use super::{edits, highlights, trial};

type Answer = Result<Value, Refusal>;
pub type Handler = fn(&Snapshot, &Value) -> Answer;

pub fn capabilities(client: &Client) -> Value {
    let mut capabilities = json!({
        "positionEncoding": client.encoding.name(),
        "textDocumentSync": { "openClose": true, "change": TextDocumentSyncKind::INCREMENTAL, "save": true },
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": true,
        "documentSymbolProvider": true,
        "completionProvider": { "triggerCharacters": ["."] },
        "codeActionProvider": true,
        "semanticTokensProvider": { "legend": highlights::legend(client), "full": true },
        "inlayHintProvider": true,
    });
    if client.prepares_renames {
        capabilities["renameProvider"] = json!({ "prepareProvider": true });
    }
    if client.takes_action_literals {
        capabilities["codeActionProvider"] = json!({ "codeActionKinds": [edits::QUICK_FIX] });
    } else {
        capabilities["executeCommandProvider"] = json!({ "commands": [edits::APPLY_COMMAND] });
    }
    capabilities
}

pub fn handler(method: &str) -> Option<Handler> {
    Some(match method.strip_prefix("textDocument/")? {
        "hover" => hover,
        "definition" => definitions,
        "references" => references,
        "prepareRename" => prepare_rename,
        "rename" => rename,
        "documentSymbol" => symbols,
        "completion" => completions,
        "codeAction" => code_actions,
        "semanticTokens/full" => |snapshot, _| Ok(json!(highlights::semantic_tokens(snapshot))),
        "inlayHint" => hints,
        _ => return None,
    })
}

/// The part of a message's parameters at a path such as `/context/only`. One that is missing is read as `null`.
pub fn parameter<T: DeserializeOwned>(params: &Value, path: &str) -> Result<T, Refusal> {
    T::deserialize(params.pointer(path).unwrap_or(&Value::Null))
        .map_err(|error| Refusal::invalid_parameters(format!("in `{path}`: {error}")))
}

fn offset(snapshot: &Snapshot, params: &Value) -> Result<u32, Refusal> {
    Ok(snapshot.lines(snapshot.file).offset(parameter(params, "/position")?))
}

fn refused(reason: &str) -> Refusal {
    Refusal::new(ErrorCode::RequestFailed, reason)
}

fn locations(snapshot: &Snapshot, references: &[Reference]) -> Value {
    let mut locations = Vec::new();
    for in_one_file in references.chunk_by(|left, right| left.file == right.file) {
        let file = in_one_file[0].file;
        let (uri, lines) = (snapshot.uri(file), snapshot.lines(file));
        locations
            .extend(in_one_file.iter().map(|each| json!({ "uri": uri, "range": lines.range(each.span) })));
    }
    locations.into()
}

fn hover(snapshot: &Snapshot, params: &Value) -> Answer {
    let Some(ide::Hover { span, code, comment }) = snapshot.document().hover(offset(snapshot, params)?)
    else {
        return Ok(Value::Null);
    };
    let language = snapshot.input.project.grammar(&snapshot.db).extension();
    let (kind, text) = if snapshot.client.prefers_markdown {
        ("markdown", format!("```{language}\n{code}\n```\n{comment}"))
    } else {
        ("plaintext", format!("{code}\n\n{comment}"))
    };
    let range = snapshot.lines(snapshot.file).range(span);
    Ok(json!({ "contents": { "kind": kind, "value": text.trim_end() }, "range": range }))
}

fn definitions(snapshot: &Snapshot, params: &Value) -> Answer {
    Ok(locations(snapshot, &snapshot.document().definitions(offset(snapshot, params)?)))
}

fn references(snapshot: &Snapshot, params: &Value) -> Answer {
    let includes_declaration: bool = parameter(params, "/context/includeDeclaration")?;
    let mut references = snapshot.document().references(offset(snapshot, params)?);
    references.retain(|reference| includes_declaration || !reference.is_declaration);
    Ok(locations(snapshot, &references))
}

fn prepare_rename(snapshot: &Snapshot, params: &Value) -> Answer {
    let span =
        snapshot.document().renameable(offset(snapshot, params)?).map_err(trial::reason).map_err(refused)?;
    Ok(json!(snapshot.lines(snapshot.file).range(span)))
}

fn rename(snapshot: &Snapshot, params: &Value) -> Answer {
    let new_name: String = parameter(params, "/newName")?;
    let references = trial::rename(snapshot, offset(snapshot, params)?, &new_name).map_err(refused)?;
    let places: Vec<_> = references.iter().map(|reference| (reference.file, reference.span)).collect();
    Ok(edits::workspace_edit(snapshot, &places, &new_name))
}

fn code_actions(snapshot: &Snapshot, params: &Value) -> Answer {
    Ok(edits::quick_fixes(snapshot, parameter(params, "/range")?, parameter(params, "/context/only")?).into())
}

fn symbols(snapshot: &Snapshot, _: &Value) -> Answer {
    let (symbols, lines) = (snapshot.document().symbols(), snapshot.lines(snapshot.file));
    if snapshot.client.nests_symbols {
        return Ok(nested_symbols(&symbols, &snapshot.client, &lines));
    }
    let mut flat = Vec::new();
    flatten_symbols(&symbols, None, snapshot, &lines, &mut flat);
    Ok(flat.into())
}

fn nested_symbols(symbols: &[ide::Symbol], client: &Client, lines: &Lines<'_>) -> Value {
    let convert = |symbol: &ide::Symbol| {
        let mut converted = json!({
            "name": symbol.name,
            "kind": client.symbol_kind(names_of(symbol.kind).symbol),
            "range": lines.range(symbol.span),
            "selectionRange": lines.range(symbol.name_span),
            "children": nested_symbols(&symbol.members, client, lines),
        });
        if let Some(detail) = &symbol.detail {
            converted["detail"] = detail.as_str().into();
        }
        converted
    };
    symbols.iter().map(convert).collect()
}

fn flatten_symbols(
    symbols: &[ide::Symbol],
    container: Option<&str>,
    snapshot: &Snapshot,
    lines: &Lines<'_>,
    flat: &mut Vec<Value>,
) {
    for symbol in symbols {
        let mut converted = json!({
            "name": symbol.name,
            "kind": snapshot.client.symbol_kind(names_of(symbol.kind).symbol),
            "location": { "uri": snapshot.uri(snapshot.file), "range": lines.range(symbol.span) },
        });
        if let Some(container) = container {
            converted["containerName"] = container.into();
        }
        flat.push(converted);
        flatten_symbols(&symbol.members, Some(&symbol.name), snapshot, lines, flat);
    }
}

/// Each is a plain name, never a snippet.
fn completions(snapshot: &Snapshot, params: &Value) -> Answer {
    let convert = |(rank, completion): (usize, ide::Completion)| {
        json!(CompletionItem {
            label: completion.name,
            kind: Some(snapshot.client.completion_kind(names_of(completion.kind).completion)),
            detail: completion.detail,
            sort_text: Some(format!("{rank:06}")),
            ..CompletionItem::default()
        })
    };
    Ok(trial::completions(snapshot, offset(snapshot, params)?).into_iter().enumerate().map(convert).collect())
}

fn hints(snapshot: &Snapshot, params: &Value) -> Answer {
    let lines = snapshot.lines(snapshot.file);
    let mut hints = Vec::new();
    for (offset, label) in snapshot.document().hints(lines.span(parameter(params, "/range")?)) {
        hints
            .push(json!({ "position": lines.position(offset), "label": label, "kind": InlayHintKind::TYPE }));
    }
    Ok(hints.into())
}
