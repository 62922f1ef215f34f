//! Checks statements, and that what is assigned may be.

use super::{Inferrer, Resolution};
use crate::Problem;
use crate::body::{Assign, Expr, ExprId, FunctionId, LocalId, LocalKind, Loop, Stmt};
use crate::item::TypeRef;
use crate::ty::{Head, Ty};

impl Inferrer<'_> {
    pub(super) fn stmts(&mut self, stmts: &[Stmt]) {
        stmts.iter().for_each(|stmt| self.stmt(stmt));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Let { pat, ty: Some(written), value } => {
                let ty = self.resolve_type(written);
                self.check(*value, ty);
                self.pat(*pat, ty);
            }
            Stmt::Let { pat, ty: None, value } => {
                let ty = self.infer(*value, None);
                self.pat(*pat, ty);
            }
            Stmt::Assign(assign) => {
                let ty = self.infer(assign.target, None);
                match self.just_postponed(assign.target) {
                    Some(postponed) => postponed.is_assigned = true,
                    None => self.check_assignable(assign.target),
                }
                self.assigned_value(assign, ty);
            }
            Stmt::Expr(expr) => self.discard(*expr),
            Stmt::Return(Some(value), _) => self.check(*value, self.result_type),
            Stmt::Return(None, span) => drop(self.unify_at(*span, self.result_type, Ty::Unit)),
            Stmt::Break | Stmt::Continue => {}
            Stmt::Loop(repeated) => self.repeat(repeated),
            Stmt::Function(local, function) => self.local_function(*local, *function),
        }
    }

    fn assigned_value(&mut self, assign: &Assign, target_type: Ty) {
        match assign.operator {
            Some(operator) => drop(self.binary(operator, (assign.target, target_type), assign.value)),
            None => self.check(assign.value, target_type),
        }
    }

    fn repeat(&mut self, repeated: &Loop) {
        for &(variable, value) in &repeated.variables {
            let ty = self.infer(value, None);
            self.set_local_type(variable, ty);
        }
        repeated.condition.iter().for_each(|&condition| self.check(condition, Ty::Bool));
        for step in &repeated.steps {
            let ty = self.infer(step.target, None);
            self.assigned_value(step, ty);
        }
        self.discard(repeated.body);
    }

    /// A local function has one type, which its body and its callers fix between them.
    fn local_function(&mut self, local: LocalId, function: FunctionId) {
        let function = &self.body.functions[function];
        let written = function.params.iter().map(|(_, ty)| ty).chain([&function.result]);
        let resolve = |written: &Option<TypeRef>| match written {
            Some(written) => self.resolve_type(written),
            None => self.table.fresh(),
        };
        let ty = Ty::apply(Head::Function, written.map(resolve));
        self.set_local_type(local, ty);
        self.function(function, ty);
    }

    pub(super) fn check_assignable(&mut self, target: ExprId) {
        let problem = match (&self.body[target], self.output.resolutions.get(&target)) {
            (&Expr::Local(local), _) => {
                let local = &self.body.locals[local];
                let problem = Problem::Immutable { name: local.name, kind: local.kind, declared: local.span };
                (local.kind != LocalKind::Mutable).then_some(problem)
            }
            (&Expr::Field { base, .. }, Some(&Resolution::Field(index))) => {
                let ty = self.table.shallow(self.output.type_of(base));
                let field = &self.fields_of(ty)[index as usize];
                (!field.is_mutable).then_some(Problem::ImmutableField(field.name))
            }
            (&Expr::Index { base, .. }, _) => (self.table.shallow(self.output.type_of(base)) == Ty::String)
                .then_some(Problem::ImmutableString),
            (_, Some(&Resolution::Global(name))) => Some(Problem::ImmutableGlobal(name)),
            _ => (self.output.type_of(target) != Ty::Error).then_some(Problem::NotAPlace),
        };
        problem.into_iter().for_each(|problem| self.report(self.body.span(target), problem));
    }
}
