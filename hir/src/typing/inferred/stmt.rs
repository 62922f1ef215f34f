//! Checks statements, and that what is assigned may be.

use front_grammar::Span;

use super::Inferrer;
use crate::model::body::{Assign, Expr, ExprId, FunctionId, Local, LocalId, LocalKind, Loop, Pat, Stmt};
use crate::model::problem::Problem;
use crate::model::rules::Style;
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::names::scope::header;
use crate::names::start::referenced_item;

impl Inferrer<'_, '_> {
    pub(super) fn stmts(&mut self, stmts: &[Stmt]) {
        for stmt in stmts {
            self.stmt(stmt);
        }
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Let { pat, ty: Some(written), value } => {
                let ty = self.resolve_type(written);
                // The variable may be visible in its own initialiser.
                self.pat(*pat, ty);
                self.check(*value, ty);
            }
            Stmt::Let { pat, ty: None, value } => {
                let kind = if let Pat::Bind(local) = self.body[*pat] {
                    self.body.locals[local].kind
                } else {
                    LocalKind::Immutable
                };
                let ty = self.initial_type(*value, kind);
                self.pat(*pat, ty);
            }
            Stmt::Assign(assign) => {
                self.assign(assign);
            }
            Stmt::Step(steps) => {
                for step in steps {
                    let ty = self.infer(step.target, None);
                    self.assigned_value(step, ty);
                }
            }
            Stmt::Expr(expr) => self.discard(*expr),
            Stmt::Return(value, span) => self.return_stmt(*value, *span),
            Stmt::Break(_) | Stmt::Continue(_) => {}
            Stmt::Label(_) | Stmt::Goto(..) | Stmt::Renew(_) => {
                unreachable!("{stmt:?} belongs to another typing")
            }
            Stmt::Loop(repeated) => self.loop_stmt(repeated),
            Stmt::Function(local, function) => self.local_function(*local, *function),
        }
    }

    fn return_stmt(&mut self, value: Option<ExprId>, span: Span) {
        let has_result = self.result_type != Ty::Unit;
        if self.rules.style == Style::Statements
            && self.result_type != Ty::Error
            && value.is_some() != has_result
        {
            self.report(span, Problem::ReturnValue { has_result });
        } else if let Some(value) = value {
            self.check(value, self.result_type);
        } else {
            self.unify_at(span, self.result_type, Ty::Unit);
        }
    }

    /// Gives the type of the target.
    pub(super) fn assign(&mut self, assign: &Assign) -> Ty {
        let ty = self.infer(assign.target, None);
        match self.just_postponed(assign.target) {
            Some(postponed) => postponed.is_assigned = true,
            None => self.check_assignable(assign.target),
        }
        self.assigned_value(assign, ty);
        ty
    }

    fn assigned_value(&mut self, assign: &Assign, target_type: Ty) {
        match assign.operator {
            Some(operator) => {
                self.binary(operator, (assign.target, target_type), assign.value, true);
            }
            None => self.check(assign.value, target_type),
        }
    }

    fn loop_stmt(&mut self, repeated: &Loop) {
        if let Some(condition) = repeated.condition {
            self.condition(condition);
        }
        self.stmts(&repeated.step);
        self.discard(repeated.body);
    }

    /// A local function has one type, which its body and its callers fix between them.
    fn local_function(&mut self, local: LocalId, function: FunctionId) {
        let function = &self.body.functions[function];
        let ty = self.function_type(function);
        self.set_local_type(local, ty);
        self.function(function, ty);
    }

    pub(super) fn check_assignable(&mut self, target: ExprId) {
        let (is_assignable, problem) = match (&self.body[target], self.output.resolutions.get(&target)) {
            (&Expr::Local(local), _) => {
                let Local { name, kind, span: declared, keyword, .. } = self.body.locals[local];
                (kind == LocalKind::Mutable, Problem::Immutable { name, kind, declared, keyword })
            }
            (&Expr::Field { base, .. }, Some(&Resolution::Field(index))) => {
                let ty = self.table.shallow(self.output.type_of(base));
                let field = &self.fields_of(ty)[index as usize];
                (field.is_mutable, Problem::ImmutableField(field.name))
            }
            (&Expr::Index { base, .. }, _) => {
                let ty = self.table.shallow(self.output.type_of(base));
                (ty != Ty::String, Problem::ImmutableString)
            }
            (Expr::Path(path), Some(&Resolution::Global(name))) => {
                let kind = header(self.db, referenced_item(self.db, self.project, name)).global;
                (kind == Some(LocalKind::Mutable), Problem::ImmutableGlobal(path.name))
            }
            // A target that has an error already gets no second one.
            _ => (self.output.type_of(target) == Ty::Error, Problem::NotAPlace),
        };
        if !is_assignable {
            self.report(self.body.span(target), problem);
        }
    }
}
