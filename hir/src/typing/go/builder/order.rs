//! The order of evaluation, in the cases that code generation cannot work out for itself.
//!
//! Go's compiler makes all the calls of a statement before it reads the variables beside them, so in
//! `a, b = x, next()` the variable `a` gets what `next` has left in `x`. Code generation does that within
//! one expression. This module extends it to a statement that becomes several, and marks the few
//! operations that Go's compiler times otherwise than their form here suggests. µGo needs none of it.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{Expr, ExprId, GoExpr, Stmt};
use crate::model::ty::{Number, Ty};
use crate::typing::go::builder::Builder;

impl Builder<'_> {
    /// Makes the calls in `exprs`, which must all be evaluated next. In µGo each waits for its turn.
    pub fn make_calls_in(&mut self, exprs: &[ExprId], out: &mut Vec<Stmt>) {
        let [first, rest @ ..] = exprs else { return };
        let is_simple = |&expr: &ExprId| matches!(self[expr], Expr::Literal(_) | Expr::Local(_));
        if self.rules.calls_come_first && !rest.iter().all(is_simple) {
            out.push(Stmt::Expr(self.node_over(*first, GoExpr::CallsIn(exprs.into()), Ty::Unit)));
        }
    }

    /// Evaluates `values` now, as the operands of one expression, and gives a temporary for each.
    pub fn temporaries(&mut self, values: &[ExprId], out: &mut Vec<Stmt>) -> Vec<ExprId> {
        self.make_calls_in(values, out);
        let mut temporaries = Vec::with_capacity(values.len());
        for &value in values {
            temporaries.push(self.temporary(value, out));
        }
        temporaries
    }

    /// `value`, computed in turn with the calls around it.
    pub fn early(&mut self, value: ExprId) -> ExprId {
        if !self.rules.calls_come_first || matches!(self[value], Expr::Literal(_)) {
            return value;
        }
        self.node_over(value, GoExpr::Early(value), self.type_of(value))
    }

    /// `result`, computed from `operand` after the calls around it.
    pub fn late(&mut self, operand: ExprId, result: ExprId) -> ExprId {
        if !self.rules.calls_come_first {
            return result;
        }
        self.node_over(result, GoExpr::Late { operand, result }, self.type_of(result))
    }

    /// `m[key]` as a value. For `m[string(bytes)]`, Go's compiler copies no bytes, and so looks early.
    pub fn get_entry(&mut self, map: ExprId, key: ExprId, ty: Ty, span: Span) -> ExprId {
        let value = self.call_on_map(RuntimeFunction::MapGet, &[map, key], ty, span);
        match self[key] {
            Expr::Go(GoExpr::Late { operand, .. }) if self.type_of(operand) == Ty::BYTE.slice() => {
                self.early(value)
            }
            _ => value,
        }
    }

    /// In `m[key] = append(m[key], f())`, Go's compiler works out the map and the key once, before it calls
    /// `f`. `appended` is the right side, whose own `m[key]` is dropped.
    pub fn append_to_entry(&mut self, map: ExprId, key: ExprId, appended: ExprId, out: &mut Vec<Stmt>) {
        let Expr::Call { callee, ref args } = self[appended] else {
            unreachable!("`append` became {:?}, which is no call of the runtime", self[appended])
        };
        let mut args = args.to_vec();
        let map = self.entry_operand(map, out);
        let key = self.entry_operand(key, out);
        let (ty, span) = (self.type_of(appended), self.span(appended));
        args[0] = self.call_on_map(RuntimeFunction::MapGet, &[map, key], ty, span);
        let appended = self.call(callee, &args, ty, span);
        out.push(self.set_entry(map, key, appended, span));
    }

    /// Only a plain variable waits for the calls, unless Go's runtime wants it converted, as it does an `int`.
    fn entry_operand(&mut self, operand: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        let ty = self.type_of(operand);
        let is_converted =
            self.types.is_pointer(ty) || matches!(self.types.number(ty), Some(Number::I32 | Number::I64));
        let is_variable = matches!(self[operand], Expr::Local(_) | Expr::Path(_));
        if is_variable && !is_converted { operand } else { self.temporary(operand, out) }
    }

    /// The same place, with its indexes and pointers evaluated now.
    pub fn fixed_place(&mut self, place: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        let fixed = match self[place] {
            Expr::Local(_) | Expr::Path(_) => return place,
            Expr::Go(GoExpr::Part(base, index)) => GoExpr::Part(self.fixed_place(base, out), index).into(),
            Expr::Go(GoExpr::Deref { pointer, may_be_nil }) => {
                GoExpr::Deref { pointer: self.temporary(pointer, out), may_be_nil }.into()
            }
            Expr::Index { base, index } => {
                let is_array = self.types.is_array(self.type_of(base));
                let base = if is_array { self.fixed_place(base, out) } else { self.temporary(base, out) };
                Expr::Index { base, index: self.temporary(index, out) }
            }
            ref other => unreachable!("{other:?} was taken for a place"),
        };
        self.node_over(place, fixed, self.type_of(place))
    }

    /// At the top level, Go's compiler fills in a literal element by element, each with its own calls.
    pub fn evaluate_elements_in_turn(&mut self, value: ExprId) -> ExprId {
        let ordered = match self[value] {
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
