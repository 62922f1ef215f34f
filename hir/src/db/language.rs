//! A language as shared code sees it: a grammar, a table of rules, a table of habits, and a typing.
//!
//! The folder `typing` implements these traits, and the folder `languages` picks one for each language.

use std::any::Any;
use std::fmt;

use front_syntax::Node;

use crate::db::{Database, Db, Item, Located, Project, SourceFile};
use crate::model::diagnostic::Diagnostic;
use crate::model::habit::Habits;
use crate::model::item::ItemData;
use crate::model::name::Name;
use crate::model::occurrence::{Candidate, Index};
use crate::model::rules::{Rules, ValueModel};
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::model::typed::Inference;

pub struct Language {
    pub grammar: front_grammar::Language,
    pub rules: Rules,
    pub(crate) habits: Habits,
    pub(crate) typing: &'static dyn Typing,
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.grammar.fmt(f)
    }
}

/// One way to give code its meaning.
///
/// Nothing here is cached. `lower`, `signature`, `infer` and `instantiate` are called only by the queries of the same
/// names, and everything else asks those.
pub(crate) trait Typing: EditorSupport + Any + Sync {
    fn value_model(&self) -> ValueModel;

    /// An item's text up to the end of its name, by which it is known again after an edit.
    fn first_words<'a>(&self, text: &'a str) -> &'a str {
        &text[..length_of_first_words(text)]
    }

    /// The names of a declaration that may have several. With two or more, each becomes an item.
    fn parts<'db>(&self, _db: &'db dyn Db, _whole: Item<'db>) -> Vec<Name> {
        Vec::new()
    }

    fn lower<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> ItemData;

    /// What the item offers to others, and the errors in the types that it states for them.
    fn signature<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>);

    fn infer<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Inference;

    /// The item's code for these type arguments, if that is more than its generic code with the types put in.
    fn instantiate<'db>(&self, _db: &'db dyn Db, _item: Item<'db>, _type_args: &[Ty]) -> Option<Inference> {
        None
    }

    /// The errors in the names and types of an item that has no syntax error, counted from its start.
    fn check_item<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Vec<Diagnostic>;

    /// The errors that show only when items are taken together.
    fn check_program(&self, _db: &dyn Db, _project: Project) -> Vec<Located> {
        Vec::new()
    }

    /// The last check, which is made only of a program that has passed all the others.
    fn check_well_typed(&self, _db: &Database, _project: Project) -> Option<Located> {
        None
    }
}

/// All that the folder `ide` needs to know of a typing.
pub(crate) trait EditorSupport {
    /// What each name in the item means, even if the item has a syntax error.
    fn occurrences<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Index;

    /// The type of the item's own name. It checks no body that it need not.
    fn item_type<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Ty;

    /// The names that a program can use without declaring them.
    fn predeclared(&self) -> Vec<Candidate<'static>>;

    /// What code in `file` may write after a value of this type and a dot.
    fn members<'db>(
        &self,
        db: &'db dyn Db,
        project: Project,
        file: SourceFile,
        ty: Ty,
    ) -> Vec<Candidate<'db>>;

    /// What may follow `Owner::`.
    fn associated<'db>(&self, _db: &'db dyn Db, _project: Project, _owner: Name) -> Vec<Candidate<'db>> {
        Vec::new()
    }

    /// Whether this node, which declares a variable or a parameter, states its type.
    fn states_type(&self, declaration: Node<'_>) -> bool;

    /// Whether the head of a top-level function says all that is known of its type.
    fn states_signatures(&self) -> bool {
        true
    }

    /// The type of every value, if there is only one.
    fn only_type(&self) -> Option<Ty> {
        None
    }
}

/// How much of `text` comes before its parameters, its body, its value or its second line.
pub(crate) fn length_of_first_words(text: &str) -> usize {
    text.find(['(', '{', '=', '\n', '\r']).unwrap_or(text.len())
}
