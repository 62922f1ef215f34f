//! Calls, and whatever else is written as one.

use front_grammar::Span;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::{Fault, Placed};
use crate::model::ty::{Head, Ty};
use crate::model::typed::Resolution;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::generic::Use;
use crate::typing::go::expressions::operand::{Mode, Operand};

/// The values of a list of terms.
pub(crate) struct Values {
    /// What must run first, when the list is one call that has several results.
    pub before: Vec<Stmt>,
    pub operands: Vec<Option<Operand>>,
}

impl Values {
    pub fn new(operands: Vec<Option<Operand>>) -> Values {
        Values { before: Vec::new(), operands }
    }

    /// Whether one is in error. It might have given several values, so their number is not known.
    pub fn has_error(&self) -> bool {
        self.operands.iter().any(Option::is_none)
    }
}

/// The items of a list in which each has been checked, unless any is in error.
pub(crate) fn all_or_none<T>(items: Vec<Option<T>>) -> Option<Vec<T>> {
    items.into_iter().collect()
}

impl<'db> Checker<'db> {
    pub(super) fn call(&mut self, syntax: ast::CallExpr<'db>) -> Option<Operand> {
        let (list, span) = (syntax.args()?, syntax.span());
        let Some(callee) = self.term(syntax.callee()?) else {
            self.check_unused_args(list);
            return None;
        };
        // Asked before the arguments are checked, so that their errors cannot hide a cycle through `T(x)`.
        let underlying = self.types.underlying(callee.ty);
        match callee.mode {
            Mode::Builtin(builtin) => self.builtin_call(builtin, list, span),
            Mode::GenericType(name, count) => self.lacks_arguments(name, count, callee.span),
            Mode::Type => {
                let converted = self.conversion_call(callee.ty, list, span)?;
                if converted.is_constant() && self.is_type_parameter(syntax.callee()?) {
                    // `T(1)` is no constant, so `-T(1)` wraps in the instance where `T` is unsigned.
                    let value = self.expr_of(converted);
                    return Some(self.value_operand(value, span));
                }
                Some(converted)
            }
            _ => self.function_call(callee, underlying, list, span),
        }
    }

    /// Still finds the errors inside the arguments of a call that is itself in error.
    pub(super) fn check_unused_args(&mut self, list: ast::ArgList<'db>) {
        for arg in list.args() {
            self.term(arg);
        }
    }

    fn conversion_call(&mut self, to: Ty, list: ast::ArgList<'db>, span: Span) -> Option<Operand> {
        let found = list.args().count();
        if found != 1 {
            self.check_unused_args(list);
            return self.fail(span, Problem::ArgumentCount { expected: 1, found });
        }
        if let Some(ellipsis) = list.ellipsis() {
            return self.fail(ellipsis.span, Fault::Misplaced(Placed::Ellipsis));
        }
        let operand = self.value(list.args().next())?;
        self.conversion(operand, to)
    }

    fn function_call(
        &mut self,
        mut callee: Operand,
        mut signature: Ty,
        list: ast::ArgList<'db>,
        span: Span,
    ) -> Option<Operand> {
        if signature.as_function().is_none() {
            self.check_unused_args(list);
            return self.refuse_operand(&callee, Problem::NotCallable);
        }
        let Values { before, operands } = self.values(list.args());
        if matches!(callee.mode, Mode::GenericFunction(_)) {
            let args = all_or_none(operands.clone())?;
            callee =
                self.instantiated(callee, Use::Call { args: &args, is_spread: list.ellipsis().is_some() })?;
            signature = callee.ty;
        }
        let (params, result) = signature.as_function()?;
        let is_variadic = signature.args_of(Head::Variadic).is_some();
        if is_variadic && list.ellipsis().is_none() {
            self.warn_of_format(&callee, &operands);
        }
        // Whatever is wrong with the arguments, the type of the result is known, and checking can go on.
        let mut args = match self.arguments(operands, params, is_variadic, list) {
            Some(args) => args,
            None => vec![self.hir.missing(list.span())],
        };
        if let Some(first) = args.first_mut() {
            *first = self.hir.after(before, *first);
        }
        self.call_count += 1;
        let expr = self.call_expr(callee, args, result, span);
        Some(Operand { mode: Mode::Call { expr, is_panic: false }, ty: result, span })
    }

    /// The code for a call. A method that is known by name gets its receiver as the first argument.
    pub(super) fn call_expr(
        &mut self,
        callee: Operand,
        mut args: Vec<ExprId>,
        result: Ty,
        span: Span,
    ) -> ExprId {
        let callee = match callee.mode {
            Mode::Method { name, type_args, receiver } => {
                args.insert(0, receiver);
                self.hir.path(name, Resolution::Function(name, type_args), callee.ty, callee.span)
            }
            _ => self.expr_of(callee),
        };
        self.hir.call(callee, &args, result, span)
    }

    /// One value for each term, or for each result if the only term is a call.
    pub fn values(&mut self, terms: impl Iterator<Item = Term<'db>>) -> Values {
        let mut operands = Vec::new();
        for term in terms {
            operands.push(self.term(term));
        }
        if let [Some(only)] = &operands[..]
            && only.ty.args_of(Head::Tuple).is_some()
        {
            let tuple = self.expr_of(only.clone());
            return self.unpack(tuple, only.span);
        }
        for slot in &mut operands {
            if let Some(operand) = slot.take() {
                *slot = self.single_value(operand);
            }
        }
        Values::new(operands)
    }

    /// The elements of a tuple, which is evaluated once.
    pub fn unpack(&mut self, tuple: ExprId, span: Span) -> Values {
        let ty = self.hir.type_of(tuple);
        let Some(types) = ty.args_of(Head::Tuple) else { unreachable!("{ty:?} was taken for a tuple") };
        let mut values = Values::new(Vec::with_capacity(types.len()));
        let tuple = self.hir.temporary(tuple, &mut values.before);
        for (index, &ty) in types.iter().enumerate() {
            let element = self.hir.tuple_element(tuple, index);
            values.operands.push(if ty == Ty::Error {
                None
            } else {
                Some(self.value_operand(element, span))
            });
        }
        values
    }

    /// One argument for each parameter. Those for `...T` go in a new slice, unless one is given.
    pub(super) fn arguments(
        &mut self,
        operands: Vec<Option<Operand>>,
        params: &[Ty],
        is_variadic: bool,
        list: ast::ArgList<'db>,
    ) -> Option<Vec<ExprId>> {
        let (found, span) = (operands.len(), list.span());
        // `f(g()...)` is wrong if `g` has several results.
        if let Some(ellipsis) = list.ellipsis()
            && (!is_variadic || found != list.args().count())
        {
            return self.fail(ellipsis.span, Fault::Misplaced(Placed::Ellipsis));
        }
        let (fixed, new_slice) = match params {
            [fixed @ .., slice] if is_variadic && list.ellipsis().is_none() => (fixed, Some(*slice)),
            _ => (params, None),
        };
        if found < fixed.len() || (found > fixed.len() && new_slice.is_none()) {
            if operands.iter().all(Option::is_some) {
                self.report(span, Problem::ArgumentCount { expected: fixed.len(), found });
            }
            return None;
        }
        // The last parameter has no element type if its declaration is in error.
        let element = new_slice.and_then(|slice| self.types.slice_element(slice)).unwrap_or(Ty::Error);
        let mut args = Vec::with_capacity(found);
        for (index, operand) in operands.into_iter().enumerate() {
            let ty = if index < fixed.len() { fixed[index] } else { element };
            args.push(match operand {
                Some(operand) => self.coerce(operand, ty),
                None => None,
            });
        }
        let mut args = all_or_none(args)?;
        if let Some(slice) = new_slice {
            let elements = args.split_off(fixed.len());
            args.push(self.variadic_slice(elements, slice, span));
        }
        Some(args)
    }

    /// With no elements, the slice is nil.
    fn variadic_slice(&mut self, elements: Vec<ExprId>, ty: Ty, span: Span) -> ExprId {
        if elements.is_empty() {
            return self.hir.zero(ty, span);
        }
        let length = elements.len() as u64;
        self.hir.new_slice((0..).zip(elements).collect(), length, ty, span)
    }
}
