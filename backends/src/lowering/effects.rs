//! Which expressions may assign to something, and so force the operands before them to be frozen.

use front_hir::body::{Body, Expr, ExprId, GoExpr};
use front_hir::{Builtin, Db, Inference, Project, Resolution};
use la_arena::ArenaMap;

use super::global::is_lazy;

/// One pass is enough, because an expression's children come before it.
pub(super) fn writes(
    db: &dyn Db,
    project: Project,
    body: &Body,
    inference: &Inference,
) -> ArenaMap<ExprId, bool> {
    let is_go = project.rules(db).is_elaborated();
    let mut writes: ArenaMap<ExprId, bool> = ArenaMap::with_capacity(body.exprs.len());
    for (id, expr) in body.exprs.iter() {
        let any = |exprs: &[ExprId]| exprs.iter().any(|&expr| writes[expr]);
        let call_writes = |callee: ExprId| match inference.resolutions.get(&callee) {
            Some(Resolution::Builtin(builtin)) => *builtin == Builtin::Push,
            Some(Resolution::Variant(_)) => false,
            Some(Resolution::Foreign(_)) => is_go,
            other => !is_lookup(other),
        };
        let result = match &expr.value {
            Expr::Missing | Expr::Literal(_) | Expr::Zero | Expr::Handle(_) | Expr::Local(_) => false,
            Expr::Closure(..) | Expr::Super { .. } => false,
            &Expr::Go(GoExpr::Late { operand, .. }) => writes[operand],
            Expr::Go(form) => form.operands().any(|operand| writes[operand]),
            Expr::Assign(_) | Expr::Class(_) | Expr::Print(_) => true,
            Expr::Path(_) => {
                matches!(inference.resolutions.get(&id), Some(&Resolution::Global(name)) if !is_go && is_lazy(db, project, name))
            }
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

/// Whether a call is Go's `m[key]`, which only reads.
pub(super) fn is_lookup(callee: Option<&Resolution>) -> bool {
    matches!(callee, Some(Resolution::Function(name, _)) if name.qualified() == "/runtime.mapGet")
}
