//! Uses of globals that are sure to fail if they are reached. The language makes them errors only at run time.

use front_grammar::Span;

use crate::db::{Db, Item};
use crate::model::body::Expr;
use crate::model::diagnostic::Diagnostic;
use crate::model::name::{DefName, Name};
use crate::model::problem::Problem;
use crate::names::scope::find;
use crate::names::spelling::{closest, item_names};
use crate::queries::lower;
use crate::typing::dynamic::NATIVES;
use crate::typing::dynamic::late_binding::fixed_function;

/// Each suggestion compares a name with all others, and a program that has warnings must still start at once.
const MOST_SUGGESTIONS: usize = 20;

pub(super) fn warnings(db: &dyn Db, item: Item<'_>) -> Vec<Diagnostic> {
    let (body, project) = (&lower(db, item).body, item.project(db));
    let mut warnings = Vec::new();
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Path(path)
                if !NATIVES.contains(&path.name.as_str())
                    && find(db, project, DefName::Value(path.name)).is_none() =>
            {
                let similar = if warnings.len() < MOST_SUGGESTIONS {
                    similar_name(db, item, expr.span, path.name)
                } else {
                    None
                };
                warnings.push(Problem::NeverDeclared(path.name).at(expr.span).suggest(expr.span, similar));
            }
            Expr::Call { callee, args } => {
                if let Expr::Path(path) = body[*callee]
                    && let Some(expected) = fixed_function(db, project, path.name)
                    && expected != args.len()
                {
                    let problem = Problem::DoomedCall { name: path.name, expected, found: args.len() };
                    warnings.push(problem.at(expr.span));
                }
            }
            _ => {}
        }
    }
    warnings
}

fn similar_name(db: &dyn Db, item: Item<'_>, used: Span, name: Name) -> Option<Name> {
    let globals = item_names(db, item.project(db)).iter().map(|global| global.qualified());
    let locals = lower(db, item).body.locals.values().filter(|local| local.span.end <= used.start);
    closest(&name, globals.chain(locals.map(|local| local.name)).chain(NATIVES.map(Name::from)))
}
