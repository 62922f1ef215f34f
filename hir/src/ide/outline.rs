//! What an editor shows of a whole file: its symbols, its colours, and the types that it leaves out.

use front_grammar::{Span, SyntaxKind, tokenize};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Document, Found};
use crate::model::name::{DefName, short_name};
use crate::model::occurrence::{Kind, Target};

pub struct Symbol {
    pub name: String,
    pub kind: Kind,
    pub detail: Option<String>,
    pub name_span: Span,
    pub span: Span,
    pub members: Vec<Symbol>,
}

pub struct Highlight {
    pub span: Span,
    pub kind: Kind,
    pub is_declaration: bool,
}

impl<'db> Document<'db> {
    pub fn symbols(self) -> Vec<Symbol> {
        let of_item = |item| {
            let declarations = || self.occurrences(item).filter(|found| found.occurrence.is_declaration);
            let mut symbol =
                self.symbol(declarations().find(|found| matches!(found.occurrence.target, Target::Item(_)))?);
            if !matches!(symbol.kind, Kind::Function | Kind::Method) {
                let mut seen = FxHashSet::default();
                let members = declarations().filter(|found| {
                    matches!(found.occurrence.target, Target::Member(..) | Target::AnyMember(_))
                });
                symbol.members = members
                    .filter(|found| seen.insert(found.name(self.db)))
                    .map(|found| self.symbol(found))
                    .collect();
            }
            Some(symbol)
        };
        self.items().filter_map(of_item).collect()
    }

    fn symbol(self, found: Found<'db>) -> Symbol {
        let (name_span, kind) = (found.span(self.db), found.occurrence.kind);
        let node = found.ancestors(self.db).find(|node| node.kind() != SyntaxKind::NamePat);
        let span = node.map_or(name_span, |node| node.span().shifted(found.item.offset(self.db)));
        let detail = self.detail(kind, found.occurrence.ty);
        let name = match found.occurrence.target {
            Target::Item(DefName::Method(owner, name)) => format!("{}.{name}", short_name(owner)),
            _ => found.name(self.db).to_owned(),
        };
        Symbol { name, kind, detail, name_span, span, members: Vec::new() }
    }

    /// Keywords and literals too, since few editors know these languages by themselves.
    pub fn highlights(self) -> Vec<Highlight> {
        let all = self.items().flat_map(|item| self.occurrences(item));
        let names: FxHashMap<Span, _> = all.map(|found| (found.span(self.db), found.occurrence)).collect();
        let highlight = |token: front_grammar::Token| {
            let name = names.get(&token.span);
            let kind = match token.kind {
                SyntaxKind::Comment => Kind::Comment,
                SyntaxKind::String | SyntaxKind::Char => Kind::String,
                SyntaxKind::IntNumber | SyntaxKind::RealNumber => Kind::Number,
                kind if kind.is_keyword() => Kind::Keyword,
                _ => name?.kind,
            };
            Some(Highlight {
                span: token.span,
                kind,
                is_declaration: name.is_some_and(|name| name.is_declaration),
            })
        };
        tokenize(self.project.grammar(self.db), self.file.text(self.db))
            .into_iter()
            .filter_map(highlight)
            .collect()
    }

    /// For each variable in `span` whose type is inferred, the end of its name and the text that would state it.
    pub fn hints(self, span: Span) -> Vec<(u32, String)> {
        let hint = |found: Found<'db>| {
            let (end, occurrence) = (found.span(self.db).end, found.occurrence);
            let is_variable =
                occurrence.is_declaration && matches!(occurrence.kind, Kind::Variable | Kind::Parameter);
            let is_wanted = is_variable && super::touches(span, end) && !self.states_type(found);
            Some((end, format!("{}{}", self.type_separator(), is_wanted.then(|| self.show(occurrence.ty))??)))
        };
        self.items_in(span).flat_map(|item| self.occurrences(item)).filter_map(hint).collect()
    }

    fn states_type(self, variable: Found<'db>) -> bool {
        use SyntaxKind::*;
        let declaration = variable
            .ancestors(self.db)
            .find(|node| !matches!(node.kind(), NamePat | TuplePat | VariantPat | NamedType));
        declaration.is_some_and(|node| self.typing().states_type(node))
    }
}
