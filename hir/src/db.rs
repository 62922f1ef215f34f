//! The database, its inputs, and the step from files to their items.

pub(crate) mod current_item;
pub(crate) mod language;
pub(crate) mod stack;

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use front_grammar::split_items;
use front_syntax::Parse;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};
use salsa::Durability;

use crate::db::current_item::{ItemLabel, working_on};
use crate::db::language::{Language, Typing};
use crate::model::diagnostic::Diagnostic;
use crate::model::import::Destination;
use crate::model::name::Name;
use crate::model::rules::{Rules, ValueModel};

/// A diagnostic with positions in a file, and that file.
pub type Located = (SourceFile, Diagnostic);

/// What every query takes.
pub use salsa::Database as Db;

#[salsa::db]
#[derive(Clone, Default)]
pub struct Database {
    storage: salsa::Storage<Self>,
}

#[salsa::db]
impl salsa::Database for Database {}

impl Database {
    /// A database, and a count of the queries that it executes rather than reuses.
    pub fn counting() -> (Database, QueryCounter) {
        let counter = QueryCounter::default();
        let counts = counter.clone();
        let callback = move |event: salsa::Event| {
            if let salsa::EventKind::WillExecute { database_key } = event.kind {
                *counts.lock().entry(database_key.ingredient_index()).or_default() += 1;
            }
        };
        (Database { storage: salsa::Storage::new(Some(Box::new(callback))) }, counter)
    }

    /// Maps `keys` on all threads, keeping their order. Queries cannot fork, so callers do it here.
    pub fn par_map<K: Sync, R: Send>(&self, keys: &[K], query: impl Fn(&dyn Db, &K) -> R + Sync) -> Vec<R> {
        keys.par_iter().map_with(self.clone(), |db, key| query(db, key)).collect()
    }
}

#[derive(Clone, Default)]
pub struct QueryCounter(Arc<Mutex<FxHashMap<salsa::IngredientIndex, usize>>>);

impl QueryCounter {
    /// How often each query has run since the last call, by the query's name.
    pub fn take(&self, db: &Database) -> BTreeMap<String, usize> {
        self.lock()
            .drain()
            .map(|(query, count)| (db.ingredient_debug_name(query).into_owned(), count))
            .collect()
    }

    fn lock(&self) -> MutexGuard<'_, FxHashMap<salsa::IngredientIndex, usize>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A whole program.
#[salsa::input(debug)]
pub struct Project {
    #[returns(copy)]
    pub language: &'static Language,
    /// The main package's come first.
    #[returns(deref)]
    pub files: Vec<SourceFile>,
    /// The source of the language's library, if it has one.
    #[returns(deref)]
    pub library: Vec<SourceFile>,
}

#[salsa::input(debug)]
pub struct SourceFile {
    /// The name by which messages and run-time errors refer to the file.
    #[returns(deref)]
    pub path: String,
    /// The path by which its package is imported, with `_` for each dot. It is empty for the main package.
    #[returns(copy)]
    pub package: Name,
    #[returns(deref)]
    pub text: String,
    /// Where each path that it imports leads. One that is not listed is looked for in the library.
    #[default]
    #[returns(deref)]
    pub destinations: Vec<(Name, Destination)>,
    /// Whether a loop has one variable for all its iterations, as it had before Go 1.22.
    #[default]
    #[returns(copy)]
    pub shares_loop_variables: bool,
}

impl Project {
    pub(crate) fn with_library(
        db: &dyn Db,
        language: &'static Language,
        files: Vec<SourceFile>,
        library: Vec<SourceFile>,
    ) -> Project {
        Project::builder(language, files, library)
            .language_durability(Durability::HIGH)
            .library_durability(Durability::HIGH)
            .new(db)
    }

    pub fn grammar(self, db: &dyn Db) -> front_grammar::Language {
        self.language(db).grammar
    }

    pub fn rules(self, db: &dyn Db) -> &'static Rules {
        &self.language(db).rules
    }

    pub(crate) fn typing(self, db: &dyn Db) -> &'static dyn Typing {
        self.language(db).typing
    }

    pub fn value_model(self, db: &dyn Db) -> ValueModel {
        self.typing(db).value_model()
    }
}

/// One top-level item. It holds its text, so that it is parsed again only when that text changes.
#[salsa::tracked(debug)]
pub struct Item<'db> {
    #[returns(copy)]
    pub project: Project,
    #[returns(copy)]
    pub file: SourceFile,
    /// A hash of the item's first words, by which it is known again after an edit.
    #[returns(copy)]
    pub identity: u64,
    #[returns(copy)]
    label: ItemLabel,
    #[tracked]
    #[returns(deref)]
    pub text: Box<str>,
    /// Where the item starts in its file. No query about one item may read this.
    #[tracked]
    #[returns(copy)]
    pub offset: u32,
    /// For one name of a declaration that has several: the item that holds the text, and which name.
    #[tracked]
    #[returns(copy)]
    pub part: Option<(Item<'db>, usize)>,
}

impl<'db> Item<'db> {
    pub fn rules(self, db: &dyn Db) -> &'static Rules {
        self.project(db).rules(db)
    }

    /// The item that holds this one's text.
    pub fn whole(self, db: &'db dyn Db) -> Item<'db> {
        self.part(db).map_or(self, |(whole, _)| whole)
    }

    pub(crate) fn typing(self, db: &dyn Db) -> &'static dyn Typing {
        self.project(db).typing(db)
    }
}

#[salsa::tracked(returns(deref))]
pub fn items<'db>(db: &'db dyn Db, project: Project) -> Vec<Item<'db>> {
    project.files(db).iter().flat_map(|&file| file_items(db, project, file)).copied().collect()
}

#[salsa::tracked(returns(deref))]
pub(crate) fn file_items<'db>(db: &'db dyn Db, project: Project, file: SourceFile) -> Vec<Item<'db>> {
    let source = file.text(db);
    let path = Name::from(file.path(db));
    let typing = project.typing(db);
    let mut items = Vec::new();
    for span in split_items(project.grammar(db), source) {
        let text = &source[span.range()];
        let first_words = typing.first_words(text);
        let label = ItemLabel { first_words: shortened(first_words), path };
        let identity = FxBuildHasher.hash_one(Some(first_words));
        let whole = Item::new(db, project, file, identity, label, text.into(), span.start, None);

        let names = typing.parts(db, whole);
        if names.len() < 2 {
            items.push(whole);
            continue;
        }
        for (index, name) in names.into_iter().enumerate() {
            let (identity, label) = (name.precomputed_hash(), ItemLabel { first_words: name, path });
            let part = Some((whole, index));
            items.push(Item::new(db, project, file, identity, label, Box::default(), span.start, part));
        }
    }
    items
}

/// A name is interned for good, so a label keeps only the start of a long line.
fn shortened(words: &str) -> Name {
    const LONGEST_LABEL: usize = 60;
    words[..words.floor_char_boundary(LONGEST_LABEL)].trim_end().into()
}

// Whoever reads the tree reads positions too, so comparing a new tree with the old would save nothing.
#[salsa::tracked(no_eq)]
pub(crate) fn parse<'db>(db: &'db dyn Db, item: Item<'db>) -> Parse {
    let _guard = working_on(db, item);
    Parse::item(item.project(db).grammar(db), item.text(db))
}
