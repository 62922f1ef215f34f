//! The errors of declarations that depend on themselves.
//!
//! Every member of a cycle is checked alone, and so every one reports it. They all tag the error with the
//! least of their names, which lets the driver show only the first.

use front_grammar::SyntaxKind;
use front_syntax::ast::View;
use front_syntax::{Leaf, Node, Subtree};
use rustc_hash::FxHashSet;

use crate::db::{Db, Item};
use crate::model::diagnostic::Diagnostic;
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::names::scope::header;
use crate::queries::lower;
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::outline::{Syntax, syntax};
use crate::typing::go::parts::{HOLDER_SUFFIX, PartKind};
use crate::typing::go::scopes::file::FileScope;

/// The error of a type that would contain itself, through the named types in `cycle`.
pub(super) fn containment_error(name: Leaf<'_>, cycle: &[Ty]) -> Diagnostic {
    let Some(least) = cycle.iter().map(|ty| format!("{ty:?}")).min() else {
        unreachable!("the cycle through `{}` has no members", name.text)
    };
    Problem::from(Fault::RecursiveType(name.text.into())).at(name.span).about_cycle(&least)
}

/// The error of an item that is [`Declared::Cyclic`].
pub(super) fn cycle_error<'db>(db: &'db dyn Db, item: Item<'db>) -> Diagnostic {
    let data = lower(db, item);
    let names = cycle_members(db, item).into_iter().filter_map(|member| header(db, member).name);
    let (Some(least), Some(own_name)) = (names.map(|name| name.to_string()).min(), data.name) else {
        unreachable!("an item that has no name refers to itself")
    };
    let own_name = own_name.to_string();
    let own_name = own_name.strip_suffix(HOLDER_SUFFIX).unwrap_or(&own_name);
    let problem = match header(db, item).global {
        Some(_) => Problem::GlobalCycle(own_name.to_owned()),
        None => Fault::RecursiveType(own_name.into()).into(),
    };
    problem.at(data.name_span).about_cycle(&least)
}

/// `item`, and the cyclic items that it leads to.
fn cycle_members<'db>(db: &'db dyn Db, item: Item<'db>) -> FxHashSet<Item<'db>> {
    let scope = FileScope::of(db, item);
    let mut members = FxHashSet::from_iter([item]);
    let mut pending = vec![item];
    while let Some(member) = pending.pop() {
        for name in mentioned_names(db, member) {
            if let Some(used) = scope.package_item(name)
                && *declared(db, used) == Declared::Cyclic
                && members.insert(used)
            {
                pending.push(used);
            }
        }
    }
    members
}

/// The names that occur in the declaration of `item`, outside the bodies of functions.
fn mentioned_names<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<Name> {
    let mut pending: Vec<Node<'_>> = match syntax(db, item) {
        Some(Syntax::Part(part)) => match &part.kind {
            PartKind::Import(_) => Vec::new(),
            PartKind::Alias(spec) | PartKind::Type(spec) | PartKind::Holder(spec) => vec![spec.node()],
            PartKind::Constant { ty, value, .. } | PartKind::Variable { ty, value } => {
                ty.iter().chain(value).map(Subtree::node).collect()
            }
            PartKind::Held { holder, .. } => return vec![*holder],
        },
        Some(Syntax::Function(function)) => function.node().children().collect(),
        Some(Syntax::Other(_)) | None => Vec::new(),
    };
    let mut names = Vec::new();
    while let Some(node) = pending.pop() {
        pending.extend(node.children().filter(|child| child.kind() != SyntaxKind::Block));
        names.extend(node.leaves().filter(|leaf| leaf.kind.is_name()).map(|leaf| Name::from(leaf.text)));
    }
    names
}
