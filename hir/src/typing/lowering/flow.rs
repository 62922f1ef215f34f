//! Whether a function can run off its end. Every condition is taken as able to go either way.

use crate::model::body::{Body, Expr, ExprId, Stmt};

pub(super) fn can_finish(body: &Body, expr: ExprId) -> bool {
    let stmt_can_finish = |stmt: &Stmt| match stmt {
        Stmt::Return(..) => false,
        Stmt::Expr(expr) => can_finish(body, *expr),
        Stmt::Loop(repeated) => repeated.condition.is_some() || repeated.has_break,
        _ => true,
    };
    match &body[expr] {
        Expr::Block { stmts, tail } => {
            stmts.iter().all(stmt_can_finish) && tail.is_none_or(|tail| can_finish(body, tail))
        }
        &Expr::If { then, otherwise: Some(otherwise), .. } => {
            can_finish(body, then) || can_finish(body, otherwise)
        }
        _ => true,
    }
}
