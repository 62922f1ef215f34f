//! The order of evaluation, in the cases that code generation cannot work out for itself.
//!
//! Go's compiler makes all the calls of a statement before it reads the variables beside them, so in
//! `a, b = x, next()` the variable `a` gets what `next` has left in `x`. Code generation does that within
//! one expression. This module extends it to a statement that becomes several, and marks the few
//! operations that Go's compiler times otherwise than their form here suggests. µGo needs none of it.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use rustc_hash::FxHashSet;

use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, Stmt};
use crate::model::ty::{Head, Number, Ty};
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::{Form, Operand};

impl Checker<'_> {
    /// Makes the calls in `exprs`, which must all be evaluated next. In µGo each waits for its turn.
    pub(crate) fn make_calls_in(&mut self, exprs: &[ExprId], out: &mut Vec<Stmt>) {
        let is_simple = |&expr: &ExprId| matches!(self.body[expr], Expr::Literal(_) | Expr::Local(_));
        if self.rules.calls_come_first && exprs.len() > 1 && !exprs[1..].iter().all(is_simple) {
            out.push(Stmt::Expr(self.node_over(exprs[0], GoExpr::CallsIn(exprs.into()), Ty::Unit)));
        }
    }

    /// Evaluates `values` now, as the operands of one expression.
    pub(crate) fn keep_all(&mut self, values: &[ExprId], out: &mut Vec<Stmt>) -> Vec<ExprId> {
        self.make_calls_in(values, out);
        values.iter().map(|&value| self.keep(value, out)).collect()
    }

    /// `value`, computed in turn with the calls around it.
    pub(crate) fn early(&mut self, value: ExprId) -> ExprId {
        if !self.rules.calls_come_first || matches!(self.body[value], Expr::Literal(_)) {
            return value;
        }
        self.node_over(value, GoExpr::Early(value), self.type_of(value))
    }

    /// `result`, computed from `operand` after the calls around it.
    pub(crate) fn late(&mut self, operand: ExprId, result: ExprId) -> ExprId {
        if !self.rules.calls_come_first {
            return result;
        }
        self.node_over(result, GoExpr::Late { operand, result }, self.type_of(result))
    }

    /// Whether Go's compiler puts the operand in an interface early. It passes most values to its runtime
    /// by address, and so first computes one that is no variable, such as `x == 1`, into a temporary.
    pub(crate) fn is_boxed_early(&mut self, operand: &Operand) -> bool {
        if matches!(operand.form, Form::Variable(_) | Form::Constant(_))
            || self.types.is_interface(operand.ty)
        {
            return false;
        }
        let ty = self.sole_component(operand.ty);
        let is_passed_by_value = self.types.number(ty).is_some_and(|number| number.bits() >= 16)
            || self.types.is_string(ty)
            || self.types.slice_element(ty).is_some();
        !is_passed_by_value
    }

    /// The key in `m[key]`, which is computed early for the same reason.
    pub(crate) fn map_key(&mut self, key: Operand, ty: Ty) -> Option<ExprId> {
        let is_variable = matches!(key.form, Form::Variable(_)) && self.is_interchangeable(key.ty, ty);
        let is_passed_by_value =
            self.types.number(ty).is_some_and(|number| number.is_integer() && number.bits() >= 32)
                || self.types.is_string(ty)
                || self.types.pointee(ty).is_some();
        let key = self.coerce(key, ty)?;
        Some(if is_variable || is_passed_by_value { key } else { self.early(key) })
    }

    /// `left == right` or its kin, in the type `ty`. Structs and arrays are compared by address too.
    pub(crate) fn compare_as(
        &mut self,
        ty: Ty,
        operator: BinaryOp,
        operands: [Operand; 2],
        span: Span,
    ) -> Option<ExprId> {
        let is_aggregate = matches!(self.types.form(ty), Some((Head::Struct(_) | Head::Sized(_), _)));
        let is_early =
            operands.each_ref().map(|operand| is_aggregate && !matches!(operand.form, Form::Variable(_)));
        let [left, right] = operands;
        let (mut left, mut right) = (self.coerce(left, ty)?, self.coerce(right, ty)?);
        match is_early {
            [true, false] => left = self.early(left),
            [false, true] => right = self.early(right),
            _ => {}
        }
        let comparison = self.node(Expr::Binary(operator, left, right), Ty::Bool, span);
        Some(if is_early == [true, true] { self.early(comparison) } else { comparison })
    }

    /// `m[key]` as a value. For `m[string(bytes)]`, Go's compiler copies no bytes, and so looks early.
    pub(crate) fn look_up(&mut self, map: ExprId, key: ExprId, ty: Ty, span: Span) -> ExprId {
        let value = self.on_map(RuntimeFunction::MapGet, &[map, key], ty, span);
        match self.body[key] {
            Expr::Go(GoExpr::Late { operand, .. }) if self.type_of(operand) == Ty::BYTE.slice() => {
                self.early(value)
            }
            _ => value,
        }
    }

    /// In `m[key] = append(m[key], f())`, Go's compiler works out the map and the key once, before it calls
    /// `f`. Only a plain variable waits, unless its runtime wants that converted, as it does an `int`.
    pub(crate) fn append_to_entry(&mut self, mut entry: [ExprId; 2], appended: ExprId, out: &mut Vec<Stmt>) {
        let Expr::Call { callee, args } = &self.body[appended] else {
            unreachable!("`append` is a call of the runtime")
        };
        let (callee, more) = (*callee, args[1]);
        for operand in &mut entry {
            let ty = self.type_of(*operand);
            let is_converted = self.types.pointee(ty).is_some()
                || matches!(self.types.number(ty), Some(Number::I32 | Number::I64));
            if is_converted || !matches!(self.body[*operand], Expr::Local(_) | Expr::Path(_)) {
                *operand = self.keep(*operand, out);
            }
        }
        let (ty, span) = (self.type_of(appended), self.body.span(appended));
        let slice = self.on_map(RuntimeFunction::MapGet, &entry, ty, span);
        let appended = self.node(Expr::Call { callee, args: [slice, more].into() }, ty, span);
        let args = [entry[0], entry[1], appended, self.line(span)];
        out.push(Stmt::Expr(self.on_map(RuntimeFunction::MapSet, &args, Ty::Unit, span)));
    }

    /// What is inside a struct of one field or an array of one element, however deeply.
    fn sole_component(&mut self, mut ty: Ty) -> Ty {
        // A type that contains itself is an error, and has no innermost part.
        let mut seen = FxHashSet::default();
        while let Some((Head::Struct(_) | Head::Sized(1), &[only])) = self.types.form(ty)
            && seen.insert(ty)
        {
            ty = only;
        }
        ty
    }

    /// At the top level, Go's compiler fills in a literal element by element, each with its own calls.
    pub(crate) fn evaluate_elements_in_turn(&mut self, value: ExprId) -> ExprId {
        let ordered = match self.body[value] {
            Expr::Go(GoExpr::Composite(ref parts)) => {
                let mut parts = parts.clone();
                for (_, part) in &mut parts {
                    *part = self.evaluate_elements_in_turn(*part);
                }
                GoExpr::Composite(parts)
            }
            Expr::Go(GoExpr::New(inner)) => GoExpr::New(self.evaluate_elements_in_turn(inner)),
            Expr::Go(GoExpr::Early(inner)) => return self.evaluate_elements_in_turn(inner),
            Expr::Call { .. } | Expr::Block { .. } | Expr::Zero => return value,
            _ => return self.early(value),
        };
        self.node_over(value, ordered, self.type_of(value))
    }
}
