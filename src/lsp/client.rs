//! What the editor said that it can do. The server sends nothing that goes beyond it.

use front_hir::Locale;
use lsp_types::{CompletionItemKind, DiagnosticTag, SemanticTokenModifier, SemanticTokenType, SymbolKind};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::convert::Encoding;

/// The default is an editor that declares nothing.
#[derive(Default)]
pub struct Client {
    pub locale: Locale,
    pub encoding: Encoding,
    pub prefers_markdown: bool,
    pub nests_symbols: bool,
    pub shows_related_places: bool,
    pub fades_unused_code: bool,
    /// Whether a code action may carry its own edit. If not, it is a command that the server carries out.
    pub takes_action_literals: bool,
    pub takes_preferred_actions: bool,
    pub takes_versioned_edits: bool,
    pub applies_edits: bool,
    pub prepares_renames: bool,
    pub watches_files: bool,
    symbol_kinds: Option<Vec<SymbolKind>>,
    completion_kinds: Option<Vec<CompletionItemKind>>,
    token_types: Option<Vec<SemanticTokenType>>,
    token_modifiers: Option<Vec<SemanticTokenModifier>>,
}

impl Client {
    /// A capability that is missing or malformed counts as absent. A `chosen_locale` overrides the editor's.
    pub fn new(initialize_params: &Value, chosen_locale: Option<Locale>) -> Client {
        let capabilities = &initialize_params["capabilities"];
        let own_locale = initialize_params["locale"].as_str().map(Locale::of_tag);
        let of_documents = &capabilities["textDocument"];
        let has = |path: &str| capabilities.pointer(path) == Some(&Value::Bool(true));
        let encodings: Vec<String> = list(&capabilities["general"]["positionEncodings"]).unwrap_or_default();
        let formats: Vec<String> = list(&of_documents["hover"]["contentFormat"]).unwrap_or_default();
        let tags = list(&of_documents["publishDiagnostics"]["tagSupport"]["valueSet"]).unwrap_or_default();
        Client {
            locale: chosen_locale.or(own_locale).unwrap_or_default(),
            encoding: encodings.iter().find_map(|name| Encoding::named(name)).unwrap_or_default(),
            prefers_markdown: formats.first().is_some_and(|format| format == "markdown"),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            shows_related_places: has("/textDocument/publishDiagnostics/relatedInformation"),
            fades_unused_code: tags.contains(&DiagnosticTag::UNNECESSARY),
            takes_action_literals: of_documents["codeAction"]["codeActionLiteralSupport"].is_object(),
            takes_preferred_actions: has("/textDocument/codeAction/isPreferredSupport"),
            takes_versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            applies_edits: has("/workspace/applyEdit"),
            prepares_renames: has("/textDocument/rename/prepareSupport"),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            symbol_kinds: list(&of_documents["documentSymbol"]["symbolKind"]["valueSet"]),
            completion_kinds: list(&of_documents["completion"]["completionItemKind"]["valueSet"]),
            token_types: list(&of_documents["semanticTokens"]["tokenTypes"]),
            token_modifiers: list(&of_documents["semanticTokens"]["tokenModifiers"]),
        }
    }

    /// `kind`, or if the editor does not list it, the nearest that the protocol's first version had.
    pub fn symbol_kind(&self, kind: SymbolKind) -> SymbolKind {
        match kind {
            _ if self.symbol_kinds.as_ref().is_some_and(|kinds| kinds.contains(&kind)) => kind,
            SymbolKind::STRUCT | SymbolKind::TYPE_PARAMETER => SymbolKind::CLASS,
            SymbolKind::ENUM_MEMBER => SymbolKind::CONSTRUCTOR,
            _ => kind,
        }
    }

    /// The same for a completion.
    pub fn completion_kind(&self, kind: CompletionItemKind) -> CompletionItemKind {
        match kind {
            _ if self.completion_kinds.as_ref().is_some_and(|kinds| kinds.contains(&kind)) => kind,
            CompletionItemKind::STRUCT | CompletionItemKind::TYPE_PARAMETER => CompletionItemKind::CLASS,
            CompletionItemKind::ENUM_MEMBER => CompletionItemKind::CONSTRUCTOR,
            CompletionItemKind::CONSTANT => CompletionItemKind::VALUE,
            _ => kind,
        }
    }

    pub fn knows_token_type(&self, name: &SemanticTokenType) -> bool {
        self.token_types.as_ref().is_none_or(|known| known.contains(name))
    }

    pub fn knows_token_modifier(&self, name: &SemanticTokenModifier) -> bool {
        self.token_modifiers.as_ref().is_none_or(|known| known.contains(name))
    }
}

fn list<T: DeserializeOwned>(value: &Value) -> Option<Vec<T>> {
    Vec::deserialize(value).ok()
}
