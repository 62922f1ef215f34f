//! Calls through a local interface variable that only ever holds one type.
//!
//! Go's compiler makes those calls directly, and a program can tell in one case: when a method that takes
//! a value is called on a nil pointer. A direct call panics with a nil dereference, and a call through an
//! interface says "value method ... called using nil pointer".

use rustc_hash::FxHashMap;

use crate::model::body::{Derived, Expr, ExprId, GoExpr, LocalId, Pat, Stmt};
use crate::model::ty::Ty;
use crate::typing::go::Checker;

/// What the assignments to a variable put in it.
#[derive(Clone, Copy, PartialEq)]
enum Held {
    Nothing,
    Only(Ty),
    Anything,
}

impl Checker<'_> {
    pub(crate) fn devirtualise(&mut self) {
        let mut calls = Vec::new();
        for expr in self.body.exprs.values() {
            if let Expr::Call { callee, .. } = expr.value
                && let Expr::Go(GoExpr::Method(interface, index)) = self.body[callee]
                && let Expr::Local(variable) = self.body[interface]
                && !self.body.locals[variable].is_addressed
            {
                calls.push((callee, interface, index, variable));
            }
        }
        if calls.is_empty() {
            return;
        }
        let held = self.held_types();
        for (callee, interface, index, variable) in calls {
            if let Some(&Held::Only(ty)) = held.get(&variable)
                && let Some((names, _)) = self.types.interface(self.type_of(interface))
                && let Some(method) = self.types.method(ty, names[index as usize])
                && method.complaint_about_nil(ty).is_some()
            {
                self.body.exprs[callee].value = GoExpr::MethodOfPointee(interface, index).into();
            }
        }
    }

    /// For each variable but the parameters, which may start as anything.
    fn held_types(&self) -> FxHashMap<LocalId, Held> {
        let mut stmts: Vec<&Stmt> = Vec::new();
        for expr in self.body.exprs.values() {
            let Expr::Block { stmts: block, .. } = &expr.value else { continue };
            for stmt in block {
                stmts.push(stmt);
                if let Stmt::Loop(repeated) = stmt {
                    stmts.extend(&repeated.step);
                }
            }
        }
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
                && let Expr::Local(variable) = self.body[assign.target]
                && let Some(so_far) = held.get_mut(&variable)
            {
                *so_far = match (*so_far, self.held_in(assign.value)) {
                    (Held::Nothing, other) | (other, Held::Nothing) => other,
                    (old, new) if old == new => old,
                    _ => Held::Anything,
                };
            }
        }
        held
    }

    fn held_in(&self, value: ExprId) -> Held {
        match &self.body[value] {
            Expr::Zero => Held::Nothing,
            Expr::Go(GoExpr::Early(inner)) => self.held_in(*inner),
            Expr::Go(GoExpr::Composite(parts)) => match parts.first().map(|&(_, table)| &self.body[table]) {
                Some(&Expr::Go(GoExpr::Derived(Derived::Table { ty, .. }))) => Held::Only(ty),
                _ => Held::Anything,
            },
            _ => Held::Anything,
        }
    }
}
