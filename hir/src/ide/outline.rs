//! What an editor shows of a whole file: its symbols, its colours, and the types that it leaves out.

use front_grammar::{Span, SyntaxKind, tokenize};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Document, Found, touches};
use crate::db::Item;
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
        self.items().filter_map(|item| self.item_symbol(item)).collect()
    }

    /// `None` if the item declares no name.
    fn item_symbol(self, item: Item<'db>) -> Option<Symbol> {
        let declarations = || self.occurrences(item).filter(|found| found.occurrence.is_declaration);
        let own = declarations().find(|found| matches!(found.occurrence.target, Target::Item(_)))?;
        let mut symbol = self.symbol(own);
        if matches!(symbol.kind, Kind::Function | Kind::Method) {
            return Some(symbol);
        }
        // A property may be declared by many assignments.
        let mut seen = FxHashSet::default();
        for found in declarations() {
            let is_member = matches!(found.occurrence.target, Target::Member(..) | Target::AnyMember(_));
            if is_member && seen.insert(found.name(self.db)) {
                symbol.members.push(self.symbol(found));
            }
        }
        Some(symbol)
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
        let mut highlights = Vec::new();
        for token in tokenize(self.project.grammar(self.db), self.file.text(self.db)) {
            let name = names.get(&token.span);
            let kind = match (token.kind, name) {
                (SyntaxKind::Comment, _) => Kind::Comment,
                (SyntaxKind::String | SyntaxKind::Char, _) => Kind::String,
                (SyntaxKind::IntNumber | SyntaxKind::RealNumber, _) => Kind::Number,
                (kind, _) if kind.is_keyword() => Kind::Keyword,
                (_, Some(name)) => name.kind,
                (_, None) => continue,
            };
            let is_declaration = name.is_some_and(|name| name.is_declaration);
            highlights.push(Highlight { span: token.span, kind, is_declaration });
        }
        highlights
    }

    /// For each variable in `span` whose type is inferred, the end of its name and the text that would state it.
    pub fn hints(self, span: Span) -> Vec<(u32, String)> {
        let mut hints = Vec::new();
        for found in self.items_in(span).flat_map(|item| self.occurrences(item)) {
            let (end, occurrence) = (found.span(self.db).end, found.occurrence);
            if occurrence.is_declaration
                && matches!(occurrence.kind, Kind::Variable | Kind::Parameter)
                && touches(span, end)
                && !self.states_type(found)
                && let Some(ty) = self.show(occurrence.ty)
            {
                hints.push((end, format!("{}{ty}", self.type_separator())));
            }
        }
        hints
    }

    fn states_type(self, variable: Found<'db>) -> bool {
        use SyntaxKind::*;
        let declaration = variable
            .ancestors(self.db)
            .find(|node| !matches!(node.kind(), NamePat | TuplePat | VariantPat | NamedType));
        declaration.is_some_and(|node| self.typing().states_type(node))
    }
}
