//! What a name that is no local means, as seen from one item.

use crate::packages::{BUILTIN, Import, imports, qualify};
use crate::rules::{BuiltinDecl, Visibility};
use crate::scope::find_before;
use crate::{Db, DefName, Item, Name, Problem, find};

pub(crate) enum Meaning<'db> {
    Item(Item<'db>),
    Builtin(BuiltinDecl),
    /// Part of something whose error has been reported.
    Lost,
}

/// `owner` is the type or the package before the name.
pub(crate) fn lookup<'db>(
    db: &'db dyn Db,
    from: Item<'db>,
    owner: Option<Name>,
    name: Name,
) -> Result<Meaning<'db>, Problem> {
    let (project, rules) = (from.project(db), from.rules(db));
    let item = match owner {
        Some(package) if rules.has_packages => return package_member(db, from, package, name),
        Some(owner) => find(db, project, DefName::Method(owner, name)),
        None if rules.visibility != Visibility::Everywhere => find_before(db, from, name),
        None => find(db, project, DefName::Value(qualify(from.file(db).package(db), name))),
    };
    let builtin = || (rules.prelude.value)(owner.map(|owner| owner.as_str()), &name).map(Meaning::Builtin);
    item.map(Meaning::Item).or_else(builtin).ok_or_else(|| {
        match (owner, (rules.words.absent_feature)("", &name)) {
            (Some(owner), _) => Problem::Unknown { what: "function", name: format!("{owner}::{name}") },
            (_, Some((message, help))) => Problem::AbsentFeature { message, help },
            _ if rules.visibility != Visibility::Everywhere
                && find(db, project, DefName::Value(name)).is_some() =>
            {
                Problem::UsedTooEarly(name)
            }
            _ => Problem::Unknown { what: "name", name: name.to_string() },
        }
    })
}

fn package_member<'db>(
    db: &'db dyn Db,
    from: Item<'db>,
    package: Name,
    name: Name,
) -> Result<Meaning<'db>, Problem> {
    let project = from.project(db);
    let unknown = || Problem::Unknown { what: "name", name: format!("{package}.{name}") };
    let import = imports(db, project, from.file(db)).iter().find(|&&(alias, _)| alias == package);
    match import.ok_or(Problem::NotImported(package))?.1 {
        Import::Missing => Ok(Meaning::Lost),
        Import::Builtin => {
            (from.rules(db).prelude.value)(Some(BUILTIN), &name).map(Meaning::Builtin).ok_or_else(unknown)
        }
        Import::Package(path) => {
            let item = find(db, project, DefName::Value(qualify(path, name))).ok_or_else(unknown)?;
            if name.starts_with(char::is_uppercase) {
                Ok(Meaning::Item(item))
            } else {
                Err(Problem::NotExported(name))
            }
        }
    }
}
