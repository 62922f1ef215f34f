//! What can be known before running about globals that are looked up by name at run time.
//!
//! Each answer is a small query, so a body is compiled again only when an answer that it used changes.

use rustc_hash::FxHashSet;

use crate::db::{Db, Item, Project, items};
use crate::languages::lox::NATIVES;
use crate::model::body::{Expr, Stmt};
use crate::model::item::ItemKind;
use crate::model::name::{DefName, Name};
use crate::names::scope::{find, positions, scope};
use crate::queries::lower;

/// Whether the global is sure to exist whenever code of `user` runs.
#[salsa::tracked(returns(copy))]
pub fn is_defined_for<'db>(db: &'db dyn Db, user: Item<'db>, name: Name) -> bool {
    let project = user.project(db);
    let is_earlier = |first: Item<'db>| {
        // The code inside a function or a class cannot run before its declaration has.
        let is_own_body = first == user && declared_form(db, user) != Form::Other;
        is_own_body || positions(db, project).get(&first) < positions(db, project).get(&user)
    };
    NATIVES.contains(&name.as_str()) || find(db, project, DefName::Value(name)).is_some_and(is_earlier)
}

/// If the global never holds anything but the one function that declares it, that function's arity.
#[salsa::tracked(returns(copy))]
pub fn fixed_function(db: &dyn Db, project: Project, name: Name) -> Option<usize> {
    let Form::Function { arity } = declared_form(db, find(db, project, DefName::Value(name))?) else {
        return None;
    };
    let changes = NATIVES.contains(&name.as_str())
        || scope(db, project).is_repeated(DefName::Value(name))
        || assigned_anywhere(db, project).contains(&name);
    (!changes).then_some(arity)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Function { arity: usize },
    Class,
    Other,
}

#[salsa::tracked(returns(copy))]
fn declared_form<'db>(db: &'db dyn Db, item: Item<'db>) -> Form {
    let data = lower(db, item);
    let ItemKind::Global { value, .. } = data.kind else { return Form::Other };
    match data.body[value] {
        Expr::Closure(_, function) => Form::Function { arity: data.body.functions[function].params.len() },
        Expr::Class(_) => Form::Class,
        _ => Form::Other,
    }
}

#[salsa::tracked]
fn assigned_anywhere(db: &dyn Db, project: Project) -> FxHashSet<Name> {
    items(db, project).iter().flat_map(|&item| assigned_globals(db, item)).copied().collect()
}

#[salsa::tracked]
fn assigned_globals<'db>(db: &'db dyn Db, item: Item<'db>) -> FxHashSet<Name> {
    let body = &lower(db, item).body;
    let mut targets = Vec::new();
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Assign(assign) => targets.push(assign.target),
            Expr::Block { stmts, .. } => {
                let steps = stmts
                    .iter()
                    .flat_map(|stmt| if let Stmt::Loop(repeated) = stmt { &repeated.step[..] } else { &[] });
                let all = stmts.iter().chain(steps);
                targets.extend(all.filter_map(|stmt| {
                    if let Stmt::Assign(assign) = stmt { Some(assign.target) } else { None }
                }));
            }
            _ => {}
        }
    }
    targets
        .into_iter()
        .filter_map(|target| if let Expr::Path(path) = body[target] { Some(path.name) } else { None })
        .collect()
}
