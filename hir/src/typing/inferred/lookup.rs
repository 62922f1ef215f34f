//! What a name that is no local means, as seen from one item.

use crate::db::{Db, Item};
use crate::model::builtin::BuiltinDecl;
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::Visibility;
use crate::names::scope::{find, find_before};
use crate::typing::inferred::typing::Inferred;

pub(super) enum Meaning<'db> {
    Item(Item<'db>),
    Builtin(BuiltinDecl),
}

/// `owner` is the type before the name. An item hides a built-in of the same name.
pub(super) fn lookup<'db>(
    db: &'db dyn Db,
    from: Item<'db>,
    owner: Option<Name>,
    name: Name,
) -> Result<Meaning<'db>, Problem> {
    if let Some(item) = visible_item(db, from, owner, name) {
        return Ok(Meaning::Item(item));
    }
    let prelude = &Inferred::of(db, from.project(db)).prelude;
    match (prelude.value)(owner.as_deref(), &name) {
        Some(builtin) => Ok(Meaning::Builtin(builtin)),
        None => Err(why_unknown(db, from, owner, name)),
    }
}

pub(super) fn visible_item<'db>(
    db: &'db dyn Db,
    from: Item<'db>,
    owner: Option<Name>,
    name: Name,
) -> Option<Item<'db>> {
    let project = from.project(db);
    match owner {
        Some(owner) => find(db, project, DefName::Method(owner, name)),
        None if project.rules(db).visibility == Visibility::Everywhere => {
            find(db, project, DefName::Value(name))
        }
        None => find_before(db, from, name),
    }
}

fn why_unknown(db: &dyn Db, from: Item<'_>, owner: Option<Name>, name: Name) -> Problem {
    if let Some(owner) = owner {
        return Problem::Unknown { what: NameKind::Function, name: format!("{owner}::{name}") };
    }
    if find(db, from.project(db), DefName::Value(name)).is_some() {
        return Problem::UsedTooEarly(name);
    }
    Problem::Unknown { what: NameKind::Any, name: name.to_string() }
}
