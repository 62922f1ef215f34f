//! Calls through a local interface variable that only ever holds one type.
//!
//! Go's compiler makes those calls directly, and a program can tell in one case: when a method that takes
//! a value is called on a nil pointer. A direct call panics with a nil dereference, and a call through an
//! interface says "value method ... called using nil pointer".

use rustc_hash::FxHashMap;

use crate::model::body::{Derived, Expr, ExprId, GoExpr, InterfaceField, LocalId, Pat, Stmt};
use crate::model::ty::Ty;
use crate::typing::go::builder::Builder;

/// The types that the assignments to a variable put in it.
#[derive(Clone, Copy, PartialEq)]
enum Held {
    Nothing,
    Only(Ty),
    Anything,
}

impl Held {
    fn join(self, other: Held) -> Held {
        match (self, other) {
            (Held::Nothing, only) | (only, Held::Nothing) => only,
            _ if self == other => self,
            _ => Held::Anything,
        }
    }
}

/// A call of the method at `index` in `interface`, which reads `variable`.
struct InterfaceCall {
    callee: ExprId,
    interface: ExprId,
    index: u32,
    variable: LocalId,
}

impl Builder<'_> {
    pub(super) fn devirtualise(&mut self) {
        let calls = self.calls_through_variables();
        if calls.is_empty() {
            return;
        }
        let held = self.held_types();
        for InterfaceCall { callee, interface, index, variable } in calls {
            if let Some(&Held::Only(ty)) = held.get(&variable)
                && let Some((names, _)) = self.types.interface(self.type_of(interface))
                && let Some(method) = self.types.method(ty, names[index as usize])
                && method.complaint_about_nil(ty).is_some()
            {
                self[callee] = GoExpr::MethodOfPointee(interface, index).into();
            }
        }
    }

    /// A variable whose address is taken is left out, since anything may be stored in it.
    fn calls_through_variables(&self) -> Vec<InterfaceCall> {
        let mut calls = Vec::new();
        for expr in self.body.exprs.values() {
            if let Expr::Call { callee, .. } = expr.value
                && let Expr::Go(GoExpr::Method(interface, index)) = self[callee]
                && let Expr::Local(variable) = self[interface]
                && !self.body.locals[variable].is_addressed
            {
                calls.push(InterfaceCall { callee, interface, index, variable });
            }
        }
        calls
    }

    /// What each variable may hold. Parameters are left out, since they may start as anything.
    fn held_types(&self) -> FxHashMap<LocalId, Held> {
        let stmts = self.all_stmts();
        let mut held = FxHashMap::default();
        for stmt in &stmts {
            if let Stmt::Let { pat, value, .. } = **stmt
                && let Pat::Bind(variable) = self.body[pat]
            {
                held.insert(variable, self.held_in(value));
            }
        }
        for stmt in &stmts {
            if let Stmt::Assign(assign) = stmt
                && let Expr::Local(variable) = self[assign.target]
                && let Some(so_far) = held.get_mut(&variable)
            {
                *so_far = so_far.join(self.held_in(assign.value));
            }
        }
        held
    }

    fn all_stmts(&self) -> Vec<&Stmt> {
        let mut stmts = Vec::new();
        for expr in self.body.exprs.values() {
            let Expr::Block { stmts: block, .. } = &expr.value else { continue };
            for stmt in block {
                stmts.push(stmt);
                if let Stmt::Loop(repeated) = stmt {
                    stmts.extend(&repeated.step);
                }
            }
        }
        stmts
    }

    fn held_in(&self, value: ExprId) -> Held {
        match &self[value] {
            Expr::Zero => Held::Nothing,
            Expr::Go(GoExpr::Early(inner)) => self.held_in(*inner),
            Expr::Go(GoExpr::Composite(parts)) => {
                if let Some(&(_, table)) = parts.get(InterfaceField::Table as usize)
                    && let Expr::Go(GoExpr::Derived(Derived::Table { ty, .. })) = self[table]
                {
                    Held::Only(ty)
                } else {
                    Held::Anything
                }
            }
            _ => Held::Anything,
        }
    }
}
