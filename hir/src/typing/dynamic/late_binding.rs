//! What can be known before running about globals that are looked up by name at run time.
//!
//! Each answer is a small query, so a body is compiled again only when an answer that it used changes.

use rustc_hash::FxHashSet;

use crate::db::{Db, Item, Project, items};
use crate::model::body::{Assign, Expr, Stmt};
use crate::model::item::ItemKind;
use crate::model::name::{DefName, Name};
use crate::names::scope::{find, positions, scope};
use crate::queries::lower;
use crate::typing::dynamic::NATIVES;

/// Whether the global is sure to exist whenever code of `user` runs.
#[salsa::tracked(returns(copy))]
pub fn is_defined_for<'db>(db: &'db dyn Db, user: Item<'db>, name: Name) -> bool {
    if NATIVES.contains(&name.as_str()) {
        return true;
    }
    let project = user.project(db);
    let Some(first) = find(db, project, DefName::Value(name)) else { return false };
    if first == user {
        // The code inside a function or a class cannot run before its declaration has.
        return declared_form(db, user) != Form::Other;
    }
    let positions = positions(db, project);
    positions[&first] < positions[&user]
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
    if changes { None } else { Some(arity) }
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
    let mut names = FxHashSet::default();
    let mut note = |assign: &Assign| {
        if let Expr::Path(path) = body[assign.target] {
            names.insert(path.name);
        }
    };
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Assign(assign) => note(assign),
            Expr::Block { stmts, .. } => for_each_assignment(stmts, &mut note),
            _ => {}
        }
    }
    names
}

/// The body of a loop is an expression of its own, but its step is not.
fn for_each_assignment(stmts: &[Stmt], visit: &mut impl FnMut(&Assign)) {
    for stmt in stmts {
        match stmt {
            Stmt::Assign(assign) => visit(assign),
            Stmt::Loop(repeated) => for_each_assignment(&repeated.step, visit),
            _ => {}
        }
    }
}
