//! The types of calls.

use front_grammar::Span;

use super::Inferrer;
use crate::model::body::{Expr, ExprId, Path};
use crate::model::problem::Problem;
use crate::model::rules::Style;
use crate::model::ty::Ty;

impl Inferrer<'_, '_> {
    pub(super) fn call(&mut self, callee: ExprId, args: &[ExprId], expected: Option<Ty>, span: Span) -> Ty {
        // The type expected of `Some(1)` also says which enum's `Some` is meant.
        let is_constructor = matches!(self.body[callee], Expr::Path(Path { is_constructor: true, .. }));
        let callee_type = self.infer_form(callee, if is_constructor { expected } else { None });
        let mut callee_type = self.table.shallow(callee_type);
        if let unknown @ Ty::Var(_) = callee_type
            && self.rules.style == Style::Expressions
        {
            callee_type = Ty::function(self.table.fresh_list(args.len()), self.table.fresh());
            self.unify_at(span, unknown, callee_type);
        }
        match callee_type.as_function() {
            Some((params, result)) => self.apply(params, result, args, expected, span),
            None if callee_type == Ty::Error => self.abandon_call(args),
            None => {
                self.report(self.body.span(callee), Problem::NotCallable);
                self.abandon_call(args)
            }
        }
    }

    pub(super) fn apply(
        &mut self,
        params: &[Ty],
        result: Ty,
        args: &[ExprId],
        expected: Option<Ty>,
        span: Span,
    ) -> Ty {
        if params.len() != args.len() {
            self.report(span, Problem::ArgumentCount { expected: params.len(), found: args.len() });
            self.abandon_call(args);
            return if result.has_variable() { Ty::Error } else { result };
        }
        // What is expected of the result may fix type arguments, and so tell constructors apart in
        // the arguments.
        if let Some(expected) = expected
            && let Ty::Applied(_) = self.table.shallow(expected)
        {
            self.unify_early(span, expected, result);
        }
        for (&arg, &param) in args.iter().zip(params) {
            self.check(arg, param);
        }
        result
    }

    /// Still finds the errors inside the arguments of a call that is itself in error.
    pub(super) fn abandon_call(&mut self, args: &[ExprId]) -> Ty {
        for &arg in args {
            self.check(arg, Ty::Error);
        }
        Ty::Error
    }
}
