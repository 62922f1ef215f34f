//! What an editor asks about a place in a file. Every answer comes from one query, [`index`], which
//! says what each name in an item means.
//!
//! Unlike the compiler, this checks items that have syntax errors, as far as they could be parsed.

mod completion;
mod hover;
mod navigation;
mod outline;

use front_grammar::Span;
use front_syntax::Node;

pub use completion::Completion;
pub use hover::Hover;
pub use navigation::{Reference, Refusal};
pub use outline::{Highlight, Symbol};

use crate::db::language::Typing;
use crate::db::{Db, Item, Project, SourceFile, file_items, parse};
pub use crate::model::occurrence::Kind;
use crate::model::occurrence::Occurrence;
use crate::model::ty::Ty;
use crate::names::occurrences::index;

/// One file of a program. All offsets that go in or come out count from the start of their file.
#[derive(Clone, Copy)]
pub struct Document<'db> {
    pub db: &'db dyn Db,
    pub project: Project,
    pub file: SourceFile,
}

/// An occurrence, and the item that it is in.
#[derive(Clone, Copy)]
struct Found<'db> {
    item: Item<'db>,
    occurrence: &'db Occurrence,
}

impl<'db> Document<'db> {
    fn items(self) -> impl Iterator<Item = Item<'db>> {
        file_items(self.db, self.project, self.file).iter().copied()
    }

    /// The items whose text touches `span`.
    fn items_in(self, span: Span) -> impl Iterator<Item = Item<'db>> {
        self.items().filter(move |item| {
            let start = item.offset(self.db);
            start <= span.end && span.start <= start + item.whole(self.db).text(self.db).len() as u32
        })
    }

    fn occurrences(self, item: Item<'db>) -> impl Iterator<Item = Found<'db>> {
        index(self.db, item).occurrences.iter().map(move |occurrence| Found { item, occurrence })
    }

    /// The name that `offset` is in, or just behind.
    fn name_at(self, offset: u32) -> Option<Found<'db>> {
        let mut near = self.items_in(Span::empty(offset)).flat_map(|item| self.occurrences(item));
        near.find(|found| touches(found.span(self.db), offset))
    }

    /// A type as the language writes it, if it is worth showing.
    fn show(self, ty: Ty) -> Option<String> {
        if ty.has_error() || self.typing().only_type() == Some(ty) {
            return None;
        }
        Some(self.project.rules(self.db).words.show(ty))
    }

    /// The type to show beside a name. The name of a type says it all.
    fn detail(self, kind: Kind, ty: Ty) -> Option<String> {
        if kind == Kind::Type { None } else { self.show(ty) }
    }

    fn type_separator(self) -> &'static str {
        self.project.rules(self.db).words.type_separator
    }

    fn typing(self) -> &'static dyn Typing {
        self.project.typing(self.db)
    }
}

impl<'db> Found<'db> {
    fn span(self, db: &dyn Db) -> Span {
        self.occurrence.span.shifted(self.item.offset(db))
    }

    fn name(self, db: &'db dyn Db) -> &'db str {
        &self.item.whole(db).text(db)[self.occurrence.span.range()]
    }

    /// The nodes that hold the name, from the innermost outwards. Their spans count from the item's start.
    fn ancestors(self, db: &'db dyn Db) -> impl Iterator<Item = Node<'db>> {
        let span = self.occurrence.span;
        let inward = |node: &Node<'db>| {
            node.children().find(|child| child.span().start <= span.start && span.end <= child.span().end)
        };
        let path: Vec<Node<'db>> =
            std::iter::successors(Some(parse(db, self.item.whole(db)).root()), inward).collect();
        path.into_iter().rev()
    }
}

fn touches(span: Span, offset: u32) -> bool {
    (span.start..=span.end).contains(&offset)
}
