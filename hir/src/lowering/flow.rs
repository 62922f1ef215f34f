//! Whether a function can run off its end. Every condition is taken as able to go either way.

use crate::body::{Body, Expr, ExprId, Stmt};
use crate::rules::MissingReturn;

pub(super) fn can_finish(body: &Body, expr: ExprId, rule: MissingReturn) -> bool {
    match &body[expr] {
        Expr::Block { stmts, tail } => {
            let stmts = stmts.iter().map(|stmt| match stmt {
                Stmt::Return(..) => false,
                Stmt::Expr(expr) => can_finish(body, *expr, rule),
                Stmt::Loop(repeated) => repeated.condition.is_some() || repeated.has_break,
                _ => true,
            });
            let mut each = stmts.chain(tail.iter().map(|&tail| can_finish(body, tail, rule)));
            if rule == MissingReturn::AtTheEnd {
                each.next_back().unwrap_or(true)
            } else {
                each.all(|finishes| finishes)
            }
        }
        &Expr::If { then, otherwise: Some(otherwise), .. } => {
            can_finish(body, then, rule) || can_finish(body, otherwise, rule)
        }
        _ => true,
    }
}
