//! Lowers assignments. One of several values at once becomes plain ones, through hidden variables.

use front_grammar::SyntaxKind;
use front_syntax::ast::{self, View};

use super::{Lowering, name};
use crate::Problem;
use crate::body::{Assign, BinaryOp, Expr, ExprId, LocalKind, Spanned, Stmt};

impl Lowering {
    fn target(&mut self, syntax: Option<ast::Expr<'_>>) -> ExprId {
        let target = self.expr(syntax);
        if let Expr::Local(variable) = self.body[target] {
            self.body.locals[variable].is_assigned = true;
        }
        target
    }

    pub(super) fn assign(&mut self, syntax: ast::AssignStmt<'_>) -> Assign {
        let operator = syntax.operator().and_then(|operator| match operator.kind {
            SyntaxKind::PlusEq => Some(BinaryOp::Add),
            SyntaxKind::MinusEq => Some(BinaryOp::Subtract),
            SyntaxKind::StarEq => Some(BinaryOp::Multiply),
            SyntaxKind::SlashEq => Some(BinaryOp::Divide),
            SyntaxKind::PercentEq => Some(BinaryOp::Remainder),
            _ => None,
        });
        Assign { target: self.target(syntax.target()), operator, value: self.expr(syntax.value()) }
    }

    /// An assignment that is written as an expression. Its target is a bare name or a field.
    pub(super) fn assign_expr(&mut self, syntax: ast::AssignExpr<'_>) -> Assign {
        if let Some(target) =
            syntax.target().filter(|target| !matches!(target, ast::Expr::Name(_) | ast::Expr::Field(_)))
        {
            self.report(target.span(), Problem::NotAPlace);
            return Assign { target: self.expr(None), operator: None, value: self.expr(syntax.value()) };
        }
        self.note_field(syntax.target());
        Assign { target: self.target(syntax.target()), operator: None, value: self.expr(syntax.value()) }
    }

    /// `a, b = x, y` and `a, b := x, y`: every value is computed before any is stored.
    pub(super) fn assign_list(&mut self, syntax: ast::AssignListStmt<'_>, out: &mut Vec<Stmt>) -> Option<()> {
        let targets: Vec<ast::Expr<'_>> = syntax.targets()?.exprs().collect();
        let mut values: Vec<ExprId> = syntax.values()?.exprs().map(|value| self.expr(Some(value))).collect();
        if targets.len() != values.len() {
            self.report(
                syntax.span(),
                Problem::AssignmentCount { targets: targets.len(), values: values.len() },
            );
            values = targets.iter().map(|target| self.alloc(Expr::Missing, target.span())).collect();
        }
        if targets.len() > 1 {
            values.iter_mut().for_each(|value| *value = self.keep(*value, out));
        }
        if syntax.declares() {
            self.check_new_names(syntax, &targets);
        }
        for (target, value) in targets.into_iter().zip(values) {
            let stmt = match plain_name(target) {
                Some(name) if name.value == "_" => {
                    let ignored = self.hidden_local("ignored", name.span);
                    self.define(ignored, None, value)
                }
                Some(name) if syntax.declares() && !self.is_in_this_scope(name.value) => {
                    let variable = self.declare(name, LocalKind::Mutable);
                    self.define(variable, None, value)
                }
                _ => Stmt::Assign(Assign { target: self.target(Some(target)), operator: None, value }),
            };
            out.push(stmt);
        }
        Some(())
    }

    /// Evaluates `value` now, and gives an expression that reads the result.
    fn keep(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        let span = self.body.span(value);
        let kept = self.hidden_local("value", span);
        out.push(self.define(kept, None, value));
        self.alloc(Expr::Local(kept), span)
    }

    fn check_new_names(&mut self, syntax: ast::AssignListStmt<'_>, targets: &[ast::Expr<'_>]) {
        let names: Vec<_> = targets.iter().copied().filter_map(plain_name).collect();
        let is_new = |name: &Spanned<crate::Name>| name.value != "_" && !self.is_in_this_scope(name.value);
        if names.len() < targets.len() || !names.iter().any(is_new) {
            self.report(syntax.span(), Problem::NothingDeclared);
        }
        self.require_distinct("variable", names.into_iter());
    }
}

pub(super) fn plain_name(expr: ast::Expr<'_>) -> Option<Spanned<crate::Name>> {
    match expr {
        ast::Expr::Name(written) => written.path().map(|path| name(path.name)),
        _ => None,
    }
}
