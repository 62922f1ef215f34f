//! What to do about a name that cannot be found: suggest a similar one, or keep quiet because the
//! name may be declared in code that could not be parsed.
//!
//! This reads much of the program, but only for an item that has such an error.

use front_grammar::SyntaxErrorKind::{UnclosedComment, UnclosedQuote};
use front_grammar::SyntaxKind;
use front_syntax::{Element, Node};
use rustc_hash::FxHashSet;

use crate::db::{Db, Project, items, parse};
use crate::model::name::{DefName, Name, last_folder};
use crate::names::packages::import_path;
use crate::names::scope::header;
use crate::queries::lower;

/// The candidate that is nearest to `name`, if one is near enough to be what was meant.
pub(crate) fn closest(name: &str, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    const MOST_EDITS: usize = 3;
    const LETTERS_PER_EDIT: usize = 3;
    /// The time of a comparison grows with the square of the length.
    const LONGEST_NAME: usize = 100;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let lowercase = name.to_lowercase();
    let (edits, nearest) = candidates
        .into_iter()
        .filter(|&candidate| candidate != name && candidate.len().abs_diff(name.len()) <= MOST_EDITS)
        .map(|candidate| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
        .min()?;
    let letters = name.chars().count();
    let allowed = letters.div_ceil(LETTERS_PER_EDIT).min(MOST_EDITS);
    // Any name of one letter is one edit from any other, so something of the name must be left.
    if edits <= allowed && edits < letters { Some(nearest) } else { None }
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
    for &item in items(db, project) {
        // The parts of a declaration share its text, so the first stands for them all.
        let is_later_part = item.part(db).is_some_and(|(_, index)| index > 0);
        if !lower(db, item).has_syntax_error || is_later_part {
            continue;
        }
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

/// `is_lost` says that `node` is inside code that was given up on.
fn collect_lost(node: Node<'_>, is_lost: bool, names: &mut FxHashSet<Name>) {
    // A token directly under the root belongs to no construct.
    let are_tokens_lost = is_lost || node.kind() == SyntaxKind::SourceFile;
    for element in node.elements() {
        match element {
            Element::Node(child) => collect_lost(child, is_lost || child.kind() == SyntaxKind::Error, names),
            Element::Leaf(leaf) if are_tokens_lost => {
                if leaf.kind.is_name() {
                    names.insert(leaf.text.into());
                } else if leaf.kind == SyntaxKind::String
                    && let Some(path) = import_path(leaf.text)
                {
                    names.insert(last_folder(path));
                }
            }
            Element::Leaf(_) => {}
        }
    }
}
