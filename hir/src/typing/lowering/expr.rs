//! Lowers expressions.

use front_grammar::{Span, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::{Lowering, name, path, stmt};
use crate::model::body::{Arm, BinaryOp, Expr, ExprId, Literal, LocalKind, Stmt, UnaryOp};
use crate::model::problem::{NameKind, Problem};

impl Lowering<'_> {
    pub(super) fn expr(&mut self, syntax: Option<ast::Expr<'_>>) -> ExprId {
        let syntax = syntax.map(ast::Expr::without_parentheses);
        let span = syntax.map_or(Span::default(), View::span);
        let value = match syntax.and_then(|syntax| self.expr_form(syntax)) {
            Some(Expr::Binary(operator, ..))
                if operator.compares() && self.dialect.has_numeric_conditions =>
            {
                self.report(span, Problem::ComparisonAsValue);
                None
            }
            value => value,
        };
        self.alloc(value.unwrap_or(Expr::Missing), span)
    }

    pub(super) fn condition(&mut self, syntax: Option<ast::Expr<'_>>) -> ExprId {
        let Some(syntax) =
            syntax.filter(|_| self.dialect.has_numeric_conditions).map(ast::Expr::without_parentheses)
        else {
            return self.expr(syntax);
        };
        if let ast::Expr::Assign(assign) = syntax {
            self.report(assign.span(), Problem::AssignmentAsCondition);
            return self.expr(None);
        }
        let value = self.expr_form(syntax).unwrap_or(Expr::Missing);
        let is_comparison = matches!(value, Expr::Binary(operator, ..) if operator.compares());
        let value = self.alloc(value, syntax.span());
        if is_comparison { value } else { self.alloc(Expr::Unary(UnaryOp::IsNonZero, value), syntax.span()) }
    }

    fn exprs<'a>(&mut self, syntax: impl Iterator<Item = ast::Expr<'a>>) -> Box<[ExprId]> {
        syntax.map(|expr| self.expr(Some(expr))).collect()
    }

    fn expr_form(&mut self, syntax: ast::Expr<'_>) -> Option<Expr> {
        Some(match syntax {
            ast::Expr::Paren(paren) => return self.expr_form(paren.inner()?),
            ast::Expr::Literal(literal) => match self.literal(literal.token()?, false)? {
                Literal::Handle(text) => {
                    self.body.handles.push(text);
                    Expr::Handle(self.body.handles.len() as u32 - 1)
                }
                literal => Expr::Literal(literal),
            },
            ast::Expr::Name(name) => {
                let path = path(name.path()?);
                let local = if path.owner.is_none() { self.resolve(path.name) } else { None };
                local.map_or(Expr::Path(path), Expr::Local)
            }
            ast::Expr::Tuple(tuple) => match self.exprs(tuple.elements()) {
                elements if elements.is_empty() => Expr::Literal(Literal::Unit),
                elements if elements.len() == 1 => {
                    Expr::Block { stmts: Box::default(), tail: Some(elements[0]) }
                }
                elements => Expr::Tuple(elements),
            },
            ast::Expr::Array(array) => Expr::Array(self.exprs(array.elements())),
            ast::Expr::Struct(literal) => self.struct_literal(literal)?,
            ast::Expr::Call(call) => self.call(call)?,
            ast::Expr::Index(index) => {
                Expr::Index { base: self.expr(index.base()), index: self.expr(index.index()) }
            }
            ast::Expr::Field(field) => {
                Expr::Field { base: self.expr(field.base()), field: name(field.name()?) }
            }
            ast::Expr::Prefix(prefix) => self.prefix(prefix)?,
            ast::Expr::Binary(binary) => self.binary(binary)?,
            ast::Expr::Cast(cast) => {
                Expr::Cast(self.expr(cast.operand()), Box::new(self.variable_type(cast.ty()?)))
            }
            ast::Expr::Assign(assign) if self.dialect.assignment_has_value => {
                Expr::Assign(self.assign_expr(assign))
            }
            ast::Expr::Assign(assign) => stmt::block(vec![Stmt::Assign(self.assign_expr(assign))]),
            ast::Expr::This(this) => self.this(this.span())?,
            ast::Expr::Super(inherited) => self.super_method(inherited)?,
            ast::Expr::Range(range) => {
                self.report(range.span(), Problem::RangeAsValue);
                return None;
            }
            ast::Expr::Block(block) => stmt::block(self.in_scope(|this| this.stmts(block.stmts()))),
            ast::Expr::If(branch) => self.in_scope(|this| this.branch(branch))?,
            ast::Expr::Match(matched) => Expr::Match {
                scrutinee: self.expr(matched.scrutinee()),
                arms: matched.arms().filter_map(|arm| self.in_scope(|this| this.arm(arm))).collect(),
            },
        })
    }

    pub(super) fn literal(&mut self, token: Leaf<'_>, is_negated: bool) -> Option<Literal> {
        (self.dialect.literal)(token, is_negated).map_err(|problem| self.report(token.span, problem)).ok()
    }

    fn branch(&mut self, syntax: ast::IfExpr<'_>) -> Option<Expr> {
        let mut parts = syntax.parts();
        let condition = self.condition(parts.next());
        let mut branches = parts.map(|part| self.expr(Some(part)));
        Some(Expr::If { condition, then: branches.next()?, otherwise: branches.next() })
    }

    fn struct_literal(&mut self, syntax: ast::StructExpr<'_>) -> Option<Expr> {
        let fields: Box<[_]> = syntax
            .fields()
            .filter_map(|field| Some((name(field.name()?), self.expr(field.value()))))
            .collect();
        self.require_distinct(NameKind::Field, fields.iter().map(|&(name, _)| name));
        Some(Expr::Struct { name: name(syntax.name()?), fields })
    }

    fn call(&mut self, syntax: ast::CallExpr<'_>) -> Option<Expr> {
        self.limit_count(syntax.args()?.args().map(View::span), |most| Problem::TooManyArguments { most });
        let args = syntax.args()?.args();
        Some(match syntax.callee()? {
            ast::Expr::Field(member) => Expr::MethodCall {
                receiver: self.expr(member.base()),
                method: name(member.name()?),
                args: self.exprs(args),
            },
            callee => Expr::Call { callee: self.expr(Some(callee)), args: self.exprs(args) },
        })
    }

    fn prefix(&mut self, syntax: ast::PrefixExpr<'_>) -> Option<Expr> {
        let operand = syntax.operand()?;
        match syntax.operator()?.kind {
            SyntaxKind::Bang => return Some(Expr::Unary(UnaryOp::Not, self.expr(Some(operand)))),
            SyntaxKind::Plus => return Some(Expr::Unary(UnaryOp::Plus, self.expr(Some(operand)))),
            _ => {}
        }
        // The smallest integer can only be written with its sign.
        if let ast::Expr::Literal(literal) = operand
            && let Some(token) = literal.token().filter(|token| token.kind == SyntaxKind::IntNumber)
        {
            return self.literal(token, true).map(Expr::Literal);
        }
        Some(Expr::Unary(UnaryOp::Negate, self.expr(Some(operand))))
    }

    fn binary(&mut self, syntax: ast::BinaryExpr<'_>) -> Option<Expr> {
        let left = syntax.left();
        if let Some(ast::Expr::Block(block)) = left {
            self.report(block.span(), Problem::BlockAsOperand);
        }
        Some(Expr::Binary(
            binary_operator(syntax.operator()?.kind)?,
            self.expr(left),
            self.expr(syntax.right()),
        ))
    }

    fn arm(&mut self, syntax: ast::MatchArm<'_>) -> Option<Arm> {
        let pat = self.binding_pat(syntax.pat()?, LocalKind::Immutable);
        let guard = syntax.guard().map(|guard| self.expr(guard.condition()));
        let body = match syntax.body()? {
            ast::Stmt::Expr(stmt) => self.expr(stmt.expr()),
            stmt => self.scoped(stmt.span(), |this, out| _ = this.stmt(stmt, out)),
        };
        Some(Arm { pat, guard, body })
    }
}

pub(crate) fn binary_operator(token: SyntaxKind) -> Option<BinaryOp> {
    Some(match token {
        SyntaxKind::Plus => BinaryOp::Add,
        SyntaxKind::Minus => BinaryOp::Subtract,
        SyntaxKind::Star => BinaryOp::Multiply,
        SyntaxKind::Slash => BinaryOp::Divide,
        SyntaxKind::Percent => BinaryOp::Remainder,
        SyntaxKind::Amp | SyntaxKind::AmpCaret => BinaryOp::BitAnd,
        SyntaxKind::Caret => BinaryOp::BitXor,
        SyntaxKind::Pipe => BinaryOp::BitOr,
        SyntaxKind::Shl => BinaryOp::ShiftLeft,
        SyntaxKind::Shr => BinaryOp::ShiftRight,
        SyntaxKind::EqEq => BinaryOp::Equal,
        SyntaxKind::BangEq => BinaryOp::NotEqual,
        SyntaxKind::Lt => BinaryOp::Less,
        SyntaxKind::LtEq => BinaryOp::LessOrEqual,
        SyntaxKind::Gt => BinaryOp::Greater,
        SyntaxKind::GtEq => BinaryOp::GreaterOrEqual,
        SyntaxKind::AmpAmp | SyntaxKind::AndKw => BinaryOp::And,
        SyntaxKind::PipePipe | SyntaxKind::OrKw => BinaryOp::Or,
        _ => return None,
    })
}
