//! From a name to its declaration, and to all the other places where it stands.

use front_grammar::{Span, tokenize};
use rustc_hash::FxHashSet;

use super::{Document, Found};
use crate::db::{Item, SourceFile, items};
use crate::model::name::{DefName, Name, package_of};
use crate::model::occurrence::{Kind, Target};
use crate::names::library::owns as is_in_library;
use crate::names::scope::{package_files, package_items};

#[derive(Clone, Copy, PartialEq)]
pub struct Reference {
    pub file: SourceFile,
    pub span: Span,
    pub is_declaration: bool,
}

/// Why a name cannot be changed.
#[derive(Clone, Copy)]
pub enum Refusal {
    UnknownName,
    /// A package is named by its folder.
    Package,
    /// The name is built in, or is the library's.
    DeclaredElsewhere,
}

impl<'db> Document<'db> {
    /// The library has no files that an editor could open, so what it declares is left out.
    pub fn definitions(self, offset: u32) -> Vec<Reference> {
        let Some(found) = self.name_at(offset) else { return Vec::new() };
        let mut definitions: Vec<Reference> = match found.occurrence.target {
            Target::Package(path) => {
                let start = |file| Reference { file, span: Span::default(), is_declaration: true };
                package_files(self.db, self.project, path).take(1).map(start).collect()
            }
            _ => self.declarations(found).into_iter().map(|found| self.reference(found)).collect(),
        };
        definitions.retain(|definition| !is_in_library(&definition.file.package(self.db)));
        definitions
    }

    /// In the order of the program.
    pub fn references(self, offset: u32) -> Vec<Reference> {
        let Some(found) = self.name_at(offset) else { return Vec::new() };
        let namesakes = self.namesakes(found, items(self.db, self.project).iter().copied());
        // A method that an interface asks for cannot be told from the others of its name.
        let is_method = |each: &Found<'_>| {
            matches!(each.occurrence.target, Target::AnyMember(_) | Target::Item(DefName::Method(..)))
        };
        let is_abstract = |each: &Found<'_>| matches!(each.occurrence.target, Target::AnyMember(_));
        let joins_methods = is_method(&found) && namesakes.iter().any(is_abstract);
        let same = namesakes.into_iter().filter(|each| {
            each.occurrence.target == found.occurrence.target || (joins_methods && is_method(each))
        });
        let mut references: Vec<Reference> = same.map(|each| self.reference(each)).collect();
        references.sort_by_key(|each| {
            (self.project.files(self.db).iter().position(|&file| file == each.file), each.span)
        });
        references.dedup();
        references
    }

    /// The name at `offset`, if the program is free to change it.
    pub fn renameable(self, offset: u32) -> Result<Span, Refusal> {
        let found = self.name_at(offset).ok_or(Refusal::UnknownName)?;
        if found.occurrence.kind == Kind::Package {
            return Err(Refusal::Package);
        }
        if !self.references(offset).iter().any(|reference| reference.is_declaration) {
            return Err(Refusal::DeclaredElsewhere);
        }
        Ok(found.span(self.db))
    }

    /// Whether the name at `offset` also stands in code that is too broken to say what it means there.
    pub fn has_unknown_namesakes(self, offset: u32) -> bool {
        let Some(found) = self.name_at(offset) else { return false };
        let (db, name, all) = (self.db, found.name(self.db), items(self.db, self.project));
        let key = |item: Item<'_>, span: Span| (item.file(db), span.shifted(item.offset(db)));
        let known: FxHashSet<_> = self
            .namesakes(found, all.iter().copied())
            .into_iter()
            .map(|each| key(each.item, each.occurrence.span))
            .collect();
        let mut suspects = self.searched(found, all.iter().copied()).map(|item| item.whole(db));
        suspects.any(|item| {
            let (text, tokens) = (item.text(db), tokenize(self.project.grammar(db), item.text(db)));
            tokens.iter().any(|token| token.text(text) == name && !known.contains(&key(item, token.span)))
        })
    }

    /// Where the program or the library declares what `found` refers to.
    pub(super) fn declarations(self, found: Found<'db>) -> Vec<Found<'db>> {
        let owner = match found.occurrence.target {
            Target::Item(name) => name.qualified(),
            Target::Member(ty, _) => ty.as_declared().map_or(Name::default(), |(name, _)| name),
            _ => Name::default(),
        };
        let mut namesakes = if is_in_library(&owner) {
            self.namesakes(found, package_items(self.db, self.project, package_of(owner)))
        } else {
            self.namesakes(found, items(self.db, self.project).iter().copied())
        };
        namesakes.retain(|&each| {
            each.occurrence.is_declaration && each.occurrence.target == found.occurrence.target
        });
        namesakes
    }

    /// Those of `items` that could refer to the same thing as `found`. Searching their text saves checking the rest.
    fn searched(
        self,
        found: Found<'db>,
        items: impl Iterator<Item = Item<'db>>,
    ) -> impl Iterator<Item = Item<'db>> {
        let (db, is_local) = (self.db, matches!(found.occurrence.target, Target::Local(_)));
        items.filter(move |item| {
            let whole = item.whole(db);
            if is_local { whole == found.item.whole(db) } else { whole.text(db).contains(found.name(db)) }
        })
    }

    /// The names in `items` that are spelt like `found`, whatever they mean.
    fn namesakes(self, found: Found<'db>, items: impl Iterator<Item = Item<'db>>) -> Vec<Found<'db>> {
        let all = self.searched(found, items).flat_map(|item| self.occurrences(item));
        all.filter(|each| each.name(self.db) == found.name(self.db)).collect()
    }

    fn reference(self, found: Found<'db>) -> Reference {
        Reference {
            file: found.item.file(self.db),
            span: found.span(self.db),
            is_declaration: found.occurrence.is_declaration,
        }
    }
}
