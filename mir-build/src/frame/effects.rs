//! Which expressions may assign to something, and so force the operands before them to be frozen.

use front_hir::body::{Body, Expr, ExprId, GoExpr};
use front_hir::{Db, Inference, Project, Resolution};
use la_arena::ArenaMap;

use super::representation::Representation;

/// One pass is enough, because an expression's children come before it.
pub(super) fn writes<R: Representation>(
    db: &dyn Db,
    project: Project,
    body: &Body,
    inference: &Inference,
) -> ArenaMap<ExprId, bool> {
    let mut writes: ArenaMap<ExprId, bool> = ArenaMap::with_capacity(body.exprs.len());
    for (id, expr) in body.exprs.iter() {
        let any = |exprs: &[ExprId]| exprs.iter().any(|&expr| writes[expr]);
        let call_writes = |callee: ExprId| R::call_may_write(inference.resolutions.get(&callee));
        let result = match &expr.value {
            Expr::Missing | Expr::Literal(_) | Expr::Zero | Expr::Handle(_) | Expr::Local(_) => false,
            Expr::Closure(..) | Expr::Super { .. } => false,
            &Expr::Go(GoExpr::Late { operand, .. }) => writes[operand],
            Expr::Go(form) => form.operands().any(|operand| writes[operand]),
            Expr::Assign(_) | Expr::Class(_) | Expr::Print(_) => true,
            Expr::Path(_) => match inference.resolutions.get(&id) {
                Some(&Resolution::Global(name)) => R::read_may_write(db, project, name),
                _ => false,
            },
            Expr::Unary(_, operand) | Expr::Cast(operand, _) | Expr::Field { base: operand, .. } => {
                writes[*operand]
            }
            Expr::Binary(_, left, right) | Expr::Index { base: left, index: right } => any(&[*left, *right]),
            Expr::Call { callee, args } => call_writes(*callee) || writes[*callee] || any(args),
            Expr::MethodCall { receiver, args, .. } => call_writes(id) || writes[*receiver] || any(args),
            Expr::Tuple(elements) | Expr::Array(elements) => any(elements),
            Expr::Struct { fields, .. } => fields.iter().any(|&(_, value)| writes[value]),
            Expr::Block { stmts, tail } => !stmts.is_empty() || any(tail.as_slice()),
            Expr::If { condition, then, otherwise } => any(&[*condition, *then]) || any(otherwise.as_slice()),
            Expr::Match { scrutinee, arms } => {
                writes[*scrutinee] || arms.iter().any(|arm| writes[arm.body] || any(arm.guard.as_slice()))
            }
        };
        writes.insert(id, result);
    }
    writes
}
