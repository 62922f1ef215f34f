//! What a name that is no local means, as seen from one item.

use crate::db::{Db, Item};
use crate::model::builtin::BuiltinDecl;
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::Visibility;
use crate::names::scope::{find, find_before};

pub(crate) enum Meaning<'db> {
    Item(Item<'db>),
    Builtin(BuiltinDecl),
}

/// `owner` is the type before the name.
pub(crate) fn lookup<'db>(
    db: &'db dyn Db,
    from: Item<'db>,
    owner: Option<Name>,
    name: Name,
) -> Result<Meaning<'db>, Problem> {
    let (project, rules) = (from.project(db), from.rules(db));
    let item = match owner {
        Some(owner) => find(db, project, DefName::Method(owner, name)),
        None if rules.visibility != Visibility::Everywhere => find_before(db, from, name),
        None => find(db, project, DefName::Value(name)),
    };
    let builtin = || (rules.prelude.value)(owner.map(|owner| owner.as_str()), &name).map(Meaning::Builtin);
    item.map(Meaning::Item).or_else(builtin).ok_or_else(|| {
        match (owner, (rules.words.absent_feature)("", &name)) {
            (Some(owner), _) => {
                Problem::Unknown { what: NameKind::Function, name: format!("{owner}::{name}") }
            }
            (_, Some(absent)) => absent,
            _ if rules.visibility != Visibility::Everywhere
                && find(db, project, DefName::Value(name)).is_some() =>
            {
                Problem::UsedTooEarly(name)
            }
            _ => Problem::Unknown { what: NameKind::Any, name: name.to_string() },
        }
    })
}
