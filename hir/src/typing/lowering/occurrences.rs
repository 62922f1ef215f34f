//! Indexes the locals of a lowered item. Lowering has resolved them already, whatever the typing.

use front_grammar::Span;
use la_arena::ArenaMap;

use crate::model::body::{Body, Expr, LocalId, Pat, Stmt};
use crate::model::occurrence::{Index, Kind, Target};
use crate::model::typed::Inference;
use crate::names::occurrences::value_kind;

/// An index of the declarations and the uses of the locals in `body`, whose source is `text`.
pub(crate) fn index_locals(text: &str, body: &Body, inference: &Inference) -> Index {
    let kinds = kinds_of_locals(body);
    let mut index = Index::default();
    let mut note = |local: LocalId, span: Span| {
        let declared = &body.locals[local];
        // Lowering makes up some locals and some uses. Those have the span of something else.
        let is_written = |span: Span| declared.name != "_" && text.get(span.range()) == Some(&declared.name);
        if is_written(declared.span) && is_written(span) {
            index.note(span, Target::Local(declared.span), kinds[local], inference.type_of_local(local));
        }
    };
    for (local, declared) in body.locals.iter() {
        note(local, declared.span);
    }
    for expr in body.exprs.values() {
        if let Expr::Local(local) = expr.value {
            note(local, expr.span);
        }
    }
    index
}

fn kinds_of_locals(body: &Body) -> ArenaMap<LocalId, Kind> {
    let mut kinds: ArenaMap<_, _> = body.locals.iter().map(|(local, _)| (local, Kind::Variable)).collect();
    for function in body.functions.values() {
        for &(param, _) in &function.params {
            kinds[param] = Kind::Parameter;
        }
    }
    for expr in body.exprs.values() {
        let Expr::Block { stmts, .. } = &expr.value else { continue };
        for stmt in stmts {
            match *stmt {
                Stmt::Function(local, _) => kinds[local] = Kind::Function,
                Stmt::Let { pat, value, .. } if let Pat::Bind(local) = body[pat] => {
                    kinds[local] = value_kind(&body[value]);
                }
                _ => {}
            }
        }
    }
    kinds
}
