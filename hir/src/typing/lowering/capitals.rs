//! Variables whose names start with a capital, as in `let N = 8`.
//!
//! Such a name is a variable where it is a parameter or the whole pattern of a `let`, unless some constructor
//! has it. Only an item that has such a name comes to depend on the program's enums.

use front_grammar::{Expected, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::{self, View};
use rustc_hash::FxHashSet;

use super::Lowering;
use crate::db::{Db, Project, items, parse};
use crate::model::name::Name;
use crate::model::problem::{Found, Problem};

impl Lowering<'_> {
    /// The name of a pattern that looks like a constructor, and is none.
    pub(super) fn capital_variable<'a>(&self, pat: ast::Pat<'a>) -> Option<Leaf<'a>> {
        let ast::Pat::Variant(variant) = pat else { return None };
        let path = variant.path()?;
        let is_bare = path.owner.is_none() && variant.fields().next().is_none();
        if is_bare && !self.is_constructor(path.name) { Some(path.name) } else { None }
    }

    /// For a name that can only be a variable's.
    pub(super) fn refuse_constructor(&mut self, name: Leaf<'_>) {
        if self.is_constructor(name) {
            let (found, expected) = (Found::Constructor(name.text.into()), vec![Expected::Name]);
            self.report(name.span, Problem::Unexpected { found, expected });
        }
    }

    fn is_constructor(&self, name: Leaf<'_>) -> bool {
        name.kind == SyntaxKind::UpperIdent && constructors(self.db, self.project).contains(&name.text.into())
    }
}

/// These are read from the trees, because the program's scope is made of items that are lowered already.
#[salsa::tracked]
fn constructors(db: &dyn Db, project: Project) -> FxHashSet<Name> {
    let mut names = FxHashSet::default();
    for &item in items(db, project) {
        if let Some(declared) = parse(db, item).root().children().find_map(ast::EnumDecl::cast) {
            names.extend(declared.variants().filter_map(|variant| Some(Name::from(variant.name()?.text))));
        }
    }
    names
}
