//! Lowers assignments.

use front_grammar::SyntaxKind;
use front_syntax::ast::{self, View};

use super::Lowering;
use crate::model::body::{Assign, BinaryOp, Expr, ExprId};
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
        let operator = match syntax.operator().map(|token| token.kind) {
            Some(SyntaxKind::Eq) => None,
            Some(SyntaxKind::PlusEq) => Some(BinaryOp::Add),
            Some(SyntaxKind::MinusEq) => Some(BinaryOp::Subtract),
            Some(SyntaxKind::StarEq) => Some(BinaryOp::Multiply),
            Some(SyntaxKind::SlashEq) => Some(BinaryOp::Divide),
            Some(SyntaxKind::PercentEq) => Some(BinaryOp::Remainder),
            _ => {
                self.assert_excused(syntax.span());
                None
            }
        };
        Assign { target: self.target(syntax.target()), operator, value: self.expr(syntax.value()) }
    }

    /// An assignment that is written as an expression. Its target is a bare name or a field.
    pub(super) fn assign_expr(&mut self, syntax: ast::AssignExpr<'_>) -> Assign {
        let mut target = syntax.target();
        match target {
            Some(ast::Expr::Name(_)) | None => {}
            Some(ast::Expr::Field(field)) => self.note_field(field),
            Some(other) => {
                self.report(other.span(), Problem::NotAPlace);
                target = None;
            }
        }
        Assign { target: self.target(target), operator: None, value: self.expr(syntax.value()) }
    }
}
