//! What to do about a name that cannot be found: suggest a similar one, or keep quiet because the
//! name may be declared in code that could not be parsed.
//!
//! This reads much of the program, but only for an item that has such an error.

use front_grammar::SyntaxErrorKind::{UnclosedComment, UnclosedQuote};
use front_grammar::SyntaxKind;
use front_syntax::{Element, Node};
use rustc_hash::FxHashSet;

use crate::db::{Db, Project, items, parse};
use crate::model::name::{DefName, Name};
use crate::names::packages::import_path;
use crate::names::scope::header;
use crate::queries::lower;

/// The candidate that is nearest to `name`, if one is near enough to be what was meant.
pub(crate) fn closest(name: &str, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let allowed = name.chars().count().div_ceil(3).min(3);
    let is_close_in_length =
        |candidate: &Name| candidate.len().abs_diff(name.len()) <= 3 && name.len() <= 100;
    let distance =
        |candidate: Name| (strsim::osa_distance(&name.to_lowercase(), &candidate.to_lowercase()), candidate);
    let nearest = candidates
        .into_iter()
        .filter(|candidate| *candidate != name)
        .filter(is_close_in_length)
        .map(distance)
        .min();
    // Any name of one letter is one edit from any other.
    nearest
        .filter(|&(distance, _)| distance <= allowed && distance < name.chars().count())
        .map(|(_, candidate)| candidate)
}

#[salsa::tracked(returns(deref))]
pub(crate) fn item_names(db: &dyn Db, project: Project) -> Vec<DefName> {
    /// Beyond this many items, comparing every unknown name with all of them would take too long.
    const MOST: usize = 2_000;
    items(db, project).iter().filter_map(|&item| lower(db, item).name).take(MOST).collect()
}

/// Whether the name occurs in code that recovery skipped, or in an item that it gave up on.
pub(crate) fn may_be_lost(db: &dyn Db, project: Project, name: Name) -> bool {
    lost_names(db, project).contains(&name)
}

#[salsa::tracked]
fn lost_names(db: &dyn Db, project: Project) -> FxHashSet<Name> {
    let mut names = FxHashSet::default();
    for &item in items(db, project).iter().filter(|&&item| {
        lower(db, item).has_syntax_error && item.part(db).is_none_or(|(_, index)| index == 0)
    }) {
        let parse = parse(db, item.whole(db));
        collect_lost(parse.root(), header(db, item).is_broken, &mut names);
        // After a quote or a comment that is left open, a declaration may have been taken for text.
        if parse.errors.iter().any(|error| matches!(error.kind, UnclosedQuote(_) | UnclosedComment)) {
            let words = item.whole(db).text(db).split(|c: char| !c.is_alphanumeric() && c != '_');
            names.extend(words.map(Name::from));
        }
    }
    names
}

fn collect_lost(node: Node<'_>, is_lost: bool, names: &mut FxHashSet<Name>) {
    for element in node.elements() {
        match element {
            Element::Node(child) => collect_lost(child, is_lost || child.kind() == SyntaxKind::Error, names),
            Element::Leaf(leaf)
                if leaf.kind.is_name() && (is_lost || node.kind() == SyntaxKind::SourceFile) =>
            {
                names.insert(leaf.text.into());
            }
            // It may be the path of an import.
            Element::Leaf(leaf)
                if leaf.kind == SyntaxKind::String && (is_lost || node.kind() == SyntaxKind::SourceFile) =>
            {
                names.extend(import_path(leaf.text).and_then(|path| path.rsplit('/').next()).map(Name::from));
            }
            Element::Leaf(_) => {}
        }
    }
}
