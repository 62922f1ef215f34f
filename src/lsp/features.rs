//! The requests that the server answers. Each asks `front_hir::ide`, and puts the answer in the protocol's terms.

use std::collections::HashMap;

use front_hir::ide::{self, Reference};
use lsp_server::ErrorCode;
use lsp_types::request::{self, Request};
use lsp_types::*;
use serde_json::Value;

use super::convert::{KINDS, Lines, number_of, width};
use super::outbox::{Refusal, to_json};
use super::workspace::Snapshot;
use super::{diagnostics, trial};

pub type Handler = fn(&Snapshot, Value) -> Result<Value, Refusal>;

pub fn capabilities() -> ServerCapabilities {
    let legend = SemanticTokensLegend {
        token_types: KINDS.map(|(_, name, ..)| name).into(),
        token_modifiers: vec![SemanticTokenModifier::DECLARATION, SemanticTokenModifier::READONLY],
    };
    let tokens = SemanticTokensOptions {
        legend,
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    };
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(TextDocumentSyncSaveOptions::Supported(true)),
        ..Default::default()
    };
    ServerCapabilities {
        text_document_sync: Some(sync.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        })),
        document_symbol_provider: Some(OneOf::Left(true)),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(vec![".".into()]),
            ..Default::default()
        }),
        code_action_provider: Some(true.into()),
        semantic_tokens_provider: Some(tokens.into()),
        inlay_hint_provider: Some(OneOf::Left(true)),
        ..ServerCapabilities::default()
    }
}

pub fn handler(method: &str) -> Option<Handler> {
    macro_rules! handlers {
        ($($request:ident => $answer:expr,)*) => {
            match method {
                $(request::$request::METHOD => Some(|snapshot, params| handle::<request::$request>(snapshot, params, $answer)),)*
                _ => None,
            }
        };
    }
    handlers! {
        HoverRequest => |snapshot, params| Ok(hover(snapshot, &params)),
        GotoDefinition => |snapshot, params| Ok(Some(definitions(snapshot, &params).into())),
        References => |snapshot, params| Ok(Some(references(snapshot, &params))),
        PrepareRenameRequest => |snapshot, params| prepare_rename(snapshot, &params).map(Some),
        Rename => |snapshot, params| rename(snapshot, &params).map(Some),
        DocumentSymbolRequest => |snapshot, _| {
            Ok(Some(symbols(snapshot.document().symbols(), &snapshot.lines(snapshot.file)).into()))
        },
        Completion => |snapshot, params| Ok(Some(completions(snapshot, &params).into())),
        CodeActionRequest => |snapshot, params| Ok(Some(diagnostics::quick_fixes(snapshot, params))),
        SemanticTokensFullRequest => |snapshot, _| Ok(Some(semantic_tokens(snapshot).into())),
        InlayHintRequest => |snapshot, params| Ok(Some(hints(snapshot, &params))),
    }
}

fn handle<R: Request>(
    snapshot: &Snapshot,
    params: Value,
    answer: fn(&Snapshot, R::Params) -> Result<R::Result, ide::Refusal>,
) -> Result<Value, Refusal> {
    let params = serde_json::from_value(params)
        .map_err(|error| Refusal::new(ErrorCode::InvalidParams, error.to_string()))?;
    to_json(answer(snapshot, params).map_err(|reason| Refusal::new(ErrorCode::RequestFailed, reason))?)
}

fn offset(snapshot: &Snapshot, params: &TextDocumentPositionParams) -> u32 {
    snapshot.lines(snapshot.file).offset(params.position)
}

fn locations(snapshot: &Snapshot, references: &[Reference]) -> Vec<Location> {
    let in_one_file = |same: &[Reference]| -> Option<Vec<Location>> {
        let (lines, uri) = (snapshot.lines(same[0].file), snapshot.uri(same[0].file)?);
        Some(same.iter().map(|reference| Location::new(uri.clone(), lines.range(reference.span))).collect())
    };
    references.chunk_by(|left, right| left.file == right.file).filter_map(in_one_file).flatten().collect()
}

fn hover(snapshot: &Snapshot, params: &HoverParams) -> Option<Hover> {
    let ide::Hover { span, code, comment } =
        snapshot.document().hover(offset(snapshot, &params.text_document_position_params))?;
    let language = snapshot.input.project.language(&snapshot.db).extension();
    let value = format!("```{language}\n{code}\n```\n{comment}").trim_end().to_owned();
    let contents = HoverContents::Markup(MarkupContent { kind: MarkupKind::Markdown, value });
    Some(Hover { contents, range: Some(snapshot.lines(snapshot.file).range(span)) })
}

fn definitions(snapshot: &Snapshot, params: &GotoDefinitionParams) -> Vec<Location> {
    locations(
        snapshot,
        &snapshot.document().definitions(offset(snapshot, &params.text_document_position_params)),
    )
}

fn references(snapshot: &Snapshot, params: &ReferenceParams) -> Vec<Location> {
    let mut references = snapshot.document().references(offset(snapshot, &params.text_document_position));
    references.retain(|reference| params.context.include_declaration || !reference.is_declaration);
    locations(snapshot, &references)
}

fn prepare_rename(
    snapshot: &Snapshot,
    params: &TextDocumentPositionParams,
) -> Result<PrepareRenameResponse, ide::Refusal> {
    let span = snapshot.document().renameable(offset(snapshot, params))?;
    Ok(PrepareRenameResponse::Range(snapshot.lines(snapshot.file).range(span)))
}

#[expect(clippy::mutable_key_type, reason = "the protocol's types put URIs in maps")]
fn rename(snapshot: &Snapshot, params: &RenameParams) -> Result<WorkspaceEdit, ide::Refusal> {
    let references =
        trial::rename(snapshot, offset(snapshot, &params.text_document_position), &params.new_name)?;
    let mut changes: HashMap<Uri, Vec<TextEdit>> = HashMap::new();
    for Location { uri, range } in locations(snapshot, &references) {
        changes.entry(uri).or_default().push(TextEdit::new(range, params.new_name.clone()));
    }
    Ok(WorkspaceEdit::new(changes))
}

#[expect(deprecated, reason = "the struct cannot be made without its old field")]
fn symbols(symbols: Vec<ide::Symbol>, lines: &Lines<'_>) -> Vec<DocumentSymbol> {
    let convert = |symbol: ide::Symbol| DocumentSymbol {
        name: symbol.name,
        detail: symbol.detail,
        kind: KINDS[number_of(symbol.kind)].3,
        tags: None,
        deprecated: None,
        range: lines.range(symbol.span),
        selection_range: lines.range(symbol.name_span),
        children: Some(self::symbols(symbol.members, lines)),
    };
    symbols.into_iter().map(convert).collect()
}

fn completions(snapshot: &Snapshot, params: &CompletionParams) -> Vec<CompletionItem> {
    let convert = |(rank, completion): (usize, ide::Completion)| CompletionItem {
        label: completion.name,
        kind: Some(KINDS[number_of(completion.kind)].2),
        detail: completion.detail,
        sort_text: Some(format!("{rank:06}")),
        ..CompletionItem::default()
    };
    trial::completions(snapshot, offset(snapshot, &params.text_document_position))
        .into_iter()
        .enumerate()
        .map(convert)
        .collect()
}

/// Each token is placed from the one before it. Not every editor takes one that spans lines, so those are cut.
fn semantic_tokens(snapshot: &Snapshot) -> SemanticTokens {
    let text = snapshot.file.text(&snapshot.db);
    let (mut data, mut previous) = (Vec::new(), 0);
    for ide::Highlight { span, kind, is_declaration } in snapshot.document().highlights() {
        let mut start = span.start as usize;
        for piece in text[span.range()].split(['\n', '\r']) {
            if !piece.is_empty() {
                let gap = &text[std::mem::replace(&mut previous, start)..start];
                let Position { line: delta_line, character: delta_start } =
                    Lines::new(gap).position(gap.len() as u32);
                let token_modifiers_bitset =
                    u32::from(is_declaration) | u32::from(kind == ide::Kind::Constant) << 1;
                let (length, token_type) = (width(piece), number_of(kind) as u32);
                data.push(SemanticToken {
                    delta_line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset,
                });
            }
            start += piece.len() + 1;
        }
    }
    SemanticTokens { result_id: None, data }
}

fn hints(snapshot: &Snapshot, params: &InlayHintParams) -> Vec<InlayHint> {
    let lines = snapshot.lines(snapshot.file);
    let convert = |(offset, text): (u32, String)| InlayHint {
        position: lines.position(offset),
        label: text.into(),
        kind: Some(InlayHintKind::TYPE),
        text_edits: None,
        tooltip: None,
        padding_left: None,
        padding_right: None,
        data: None,
    };
    snapshot.document().hints(lines.span(params.range)).into_iter().map(convert).collect()
}
