//! Semantic tokens, of the types and with the modifiers that the editor knows.

use front_hir::ide::{Highlight, Kind};
use lsp_types::{SemanticToken, SemanticTokenModifier, SemanticTokens, SemanticTokensLegend};

use super::client::Client;
use super::convert::{KINDS, Lines, names_of};
use super::workspace::Snapshot;

/// A token's type and modifiers are sent as places in these lists.
pub fn legend(client: &Client) -> SemanticTokensLegend {
    let types = KINDS.into_iter().map(|(_, name, ..)| name);
    let modifiers = [SemanticTokenModifier::DECLARATION, SemanticTokenModifier::READONLY].into_iter();
    SemanticTokensLegend {
        token_types: types.filter(|name| client.knows_token_type(name)).collect(),
        token_modifiers: modifiers.filter(|name| client.knows_token_modifier(name)).collect(),
    }
}

/// Each token is placed from the one before it. Not every editor takes one that spans lines, so those are cut.
pub fn semantic_tokens(snapshot: &Snapshot) -> SemanticTokens {
    let (text, encoding) = (snapshot.file.text(&snapshot.db), snapshot.client.encoding);
    let legend = legend(&snapshot.client);
    let bit = |modifier, applies: bool| match legend.token_modifiers.iter().position(|each| *each == modifier)
    {
        Some(place) if applies => 1 << place,
        _ => 0,
    };
    let (mut data, mut previous) = (Vec::new(), 0);
    for Highlight { span, kind, is_declaration } in snapshot.document().highlights() {
        let name = names_of(kind).token;
        // The legend lacks the types that the editor does not know.
        let Some(token_type) = legend.token_types.iter().position(|each| *each == name) else { continue };
        let modifiers = bit(SemanticTokenModifier::DECLARATION, is_declaration)
            | bit(SemanticTokenModifier::READONLY, kind == Kind::Constant);
        let mut start = span.start as usize;
        for piece in text[span.range()].split(['\n', '\r']) {
            if !piece.is_empty() {
                let gap = &text[previous..start];
                let delta = Lines::new(gap, encoding).position(gap.len() as u32);
                data.push(SemanticToken {
                    delta_line: delta.line,
                    delta_start: delta.character,
                    length: encoding.width(piece),
                    token_type: token_type as u32,
                    token_modifiers_bitset: modifiers,
                });
                previous = start;
            }
            start += piece.len() + 1;
        }
    }
    SemanticTokens { result_id: None, data }
}
