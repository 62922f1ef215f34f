//! Lowers assignments.

use front_grammar::SyntaxKind;
use front_syntax::ast::{self, View};

use super::{Lowering, name};
use crate::model::body::{Assign, BinaryOp, Expr, ExprId, Spanned};
use crate::model::problem::Problem;

impl Lowering<'_> {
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
}

pub(super) fn plain_name(expr: ast::Expr<'_>) -> Option<Spanned<crate::model::name::Name>> {
    match expr {
        ast::Expr::Name(written) => written.path().map(|path| name(path.name)),
        _ => None,
    }
}
