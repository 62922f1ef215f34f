//! Calls, and whatever else is written as one.

use front_grammar::Span;
use front_syntax::ast::View;
use front_syntax::ast::go::{ArgList, CallExpr, Term};

use crate::model::body::{Expr, ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, Ty};
use crate::model::typed::Resolution;
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::{Form, Operand};

/// The values of a list of terms.
#[derive(Default)]
pub(crate) struct Values {
    /// What must run first, when the list is one call that has several results.
    pub before: Vec<Stmt>,
    pub operands: Vec<Option<Operand>>,
}

impl Values {
    /// Whether one is in error, and so it is not even known how many there are.
    pub fn is_lost(&self) -> bool {
        self.operands.iter().any(Option::is_none)
    }
}

impl<'db> Checker<'db> {
    pub(crate) fn call(&mut self, syntax: CallExpr<'db>) -> Option<Operand> {
        let (args, span) = (syntax.args()?, syntax.span());
        let Some(callee) = self.term(syntax.callee()?) else { return self.abandon(args) };
        match (&callee.form, self.types.underlying(callee.ty).as_function()) {
            (&Form::Builtin(builtin), _) => self.builtin(builtin, args, span),
            (Form::Type, _) => match (args.args().count(), args.ellipsis()) {
                (1, None) => {
                    self.value(args.args().next()).and_then(|operand| self.conversion(operand, callee.ty))
                }
                (1, Some(ellipsis)) => self.misplaced_ellipsis(ellipsis.span),
                (found, _) => self
                    .abandon(args)
                    .or_else(|| self.fail(span, Problem::ArgumentCount { expected: 1, found })),
            },
            (_, Some((params, result))) => {
                let is_variadic = self.types.underlying(callee.ty).args_of(Head::Variadic).is_some();
                let mut values = self.values(args.args());
                let before = std::mem::take(&mut values.before);
                let mut args = self.arguments(values, params, is_variadic, args).unwrap_or_default();
                if let Some(first) = args.first_mut() {
                    *first = self.after(before, *first);
                }
                self.call_count += 1;
                let expr = self.call_with(callee, args, result, span);
                Some(Operand { form: Form::Call { expr, is_panic: false }, ty: result, span })
            }
            _ => self.abandon(args).or_else(|| self.refuse(callee.ty, callee.span, Problem::NotCallable)),
        }
    }

    /// Still finds the errors inside the arguments of a call that is itself in error.
    pub(crate) fn abandon<T>(&mut self, args: ArgList<'db>) -> Option<T> {
        args.args().for_each(|arg| _ = self.term(arg));
        None
    }

    pub(crate) fn misplaced_ellipsis<T>(&mut self, span: Span) -> Option<T> {
        self.fail(
            span,
            Fault::Misplaced("`...`", "on the last parameter, or after a slice that is passed for it"),
        )
    }

    pub(crate) fn call_with(
        &mut self,
        callee: Operand,
        mut args: Vec<ExprId>,
        result: Ty,
        span: Span,
    ) -> ExprId {
        let callee = match callee.form {
            Form::Method { name, receiver } => {
                args.insert(0, receiver);
                self.path(name, Resolution::Function(name, Box::default()), callee.ty, callee.span)
            }
            _ => self.code(callee),
        };
        self.node(Expr::Call { callee, args: args.into() }, result, span)
    }

    pub(crate) fn is_function_name(&self, expr: ExprId) -> bool {
        matches!(self.body[expr], Expr::Path(_))
            && !matches!(self.output.resolutions.get(&expr), Some(Resolution::Global(_)))
    }

    /// One value for each term, or for each result if the only term is a call.
    pub(crate) fn values(&mut self, terms: impl Iterator<Item = Term<'db>>) -> Values {
        let mut operands: Vec<Option<Operand>> = terms.map(|term| self.term(term)).collect();
        if let [Some(only)] = &operands[..]
            && only.ty.args_of(Head::Tuple).is_some()
        {
            return self.unpack(only.clone());
        }
        operands
            .iter_mut()
            .for_each(|operand| *operand = operand.take().and_then(|operand| self.single(operand)));
        Values { before: Vec::new(), operands }
    }

    pub(crate) fn unpack(&mut self, tuple: Operand) -> Values {
        let (ty, span, mut values) = (tuple.ty, tuple.span, Values::default());
        let whole = self.code(tuple);
        let whole = self.keep(whole, &mut values.before);
        for (index, &ty) in (0..).zip(ty.args_of(Head::Tuple).unwrap_or_default()) {
            let part = self.part(whole, index, ty);
            values.operands.push((ty != Ty::Error).then(|| self.value_of(part, span)));
        }
        values
    }

    /// One argument for each parameter. Those for `...T` go in a new slice, unless one is given.
    pub(crate) fn arguments(
        &mut self,
        values: Values,
        params: &[Ty],
        is_variadic: bool,
        list: ArgList<'db>,
    ) -> Option<Vec<ExprId>> {
        let (found, span) = (values.operands.len(), list.span());
        if let Some(ellipsis) = list.ellipsis().filter(|_| !is_variadic || found != list.args().count()) {
            return self.misplaced_ellipsis(ellipsis.span);
        }
        let rest = params.last().copied().filter(|_| is_variadic && list.ellipsis().is_none());
        let fixed = params.len() - usize::from(rest.is_some());
        if found < fixed || (found > fixed && rest.is_none()) {
            return (!values.is_lost())
                .then(|| self.fail(span, Problem::ArgumentCount { expected: fixed, found }))?;
        }
        let element = rest.and_then(|slice| self.types.slice_element(slice)).unwrap_or_default();
        let types = params[..fixed].iter().copied().chain(std::iter::repeat(element));
        let args: Vec<Option<ExprId>> =
            values.operands.into_iter().zip(types).map(|(arg, ty)| self.coerce(arg?, ty)).collect();
        let mut args: Vec<ExprId> = args.into_iter().collect::<Option<_>>()?;
        if let Some(slice) = rest {
            let elements: Box<[_]> = (0..).zip(args.drain(fixed..)).collect();
            args.push(if found == fixed {
                self.zero(slice, span)
            } else {
                self.new_slice(elements, (found - fixed) as u64, slice, span)
            });
        }
        Some(args)
    }
}
