//! Lowers expressions.

use front_grammar::{Span, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::{Lowering, name, path, stmt};
use crate::model::body::{Arm, BinaryOp, Expr, ExprId, Literal, LocalKind, Stmt, UnaryOp};
use crate::model::problem::{NameKind, Problem};

impl Lowering<'_> {
    /// An expression that the grammar requires. It is `None` only in broken code.
    pub(super) fn expr(&mut self, syntax: Option<ast::Expr<'_>>) -> ExprId {
        let Some(syntax) = syntax else { return self.missing(Span::default()) };
        let syntax = syntax.without_parentheses();
        let Some(value) = self.expr_form(syntax) else { return self.missing(syntax.span()) };
        if self.dialect.has_numeric_conditions && is_comparison(&value) {
            self.report(syntax.span(), Problem::ComparisonAsValue);
            return self.missing(syntax.span());
        }
        self.alloc(value, syntax.span())
    }

    pub(super) fn optional_expr(&mut self, syntax: Option<ast::Expr<'_>>) -> Option<ExprId> {
        Some(self.expr(Some(syntax?)))
    }

    pub(super) fn condition(&mut self, syntax: Option<ast::Expr<'_>>) -> ExprId {
        match syntax {
            Some(syntax) if self.dialect.has_numeric_conditions => {
                self.numeric_condition(syntax.without_parentheses())
            }
            _ => self.expr(syntax),
        }
    }

    /// A comparison, or a number that is compared with zero.
    fn numeric_condition(&mut self, syntax: ast::Expr<'_>) -> ExprId {
        let span = syntax.span();
        if let ast::Expr::Assign(_) = syntax {
            self.report(span, Problem::AssignmentAsCondition);
            return self.missing(span);
        }
        let number = match self.expr_form(syntax) {
            Some(value) if is_comparison(&value) => return self.alloc(value, span),
            Some(value) => self.alloc(value, span),
            None => self.missing(span),
        };
        self.alloc(Expr::Unary(UnaryOp::IsNonZero, number), span)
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
            ast::Expr::If(branch) => self.in_scope(|this| this.if_expr(branch))?,
            ast::Expr::Match(matched) => self.match_expr(matched),
        })
    }

    pub(super) fn literal(&mut self, token: Leaf<'_>, is_negated: bool) -> Option<Literal> {
        match (self.dialect.literal)(token, is_negated) {
            Ok(literal) => Some(literal),
            Err(problem) => {
                self.report(token.span, problem);
                None
            }
        }
    }

    fn if_expr(&mut self, syntax: ast::IfExpr<'_>) -> Option<Expr> {
        let mut parts = syntax.parts();
        let condition = self.condition(parts.next());
        let then = self.optional_expr(parts.next())?;
        let otherwise = self.optional_expr(parts.next());
        Some(Expr::If { condition, then, otherwise })
    }

    fn match_expr(&mut self, syntax: ast::MatchExpr<'_>) -> Expr {
        let scrutinee = self.expr(syntax.scrutinee());
        let mut arms = Vec::new();
        for arm in syntax.arms() {
            match self.in_scope(|this| this.arm(arm)) {
                Some(lowered) => arms.push(lowered),
                None => self.assert_excused(arm.span()),
            }
        }
        Expr::Match { scrutinee, arms: arms.into() }
    }

    fn struct_literal(&mut self, syntax: ast::StructExpr<'_>) -> Option<Expr> {
        let mut fields = Vec::new();
        for field in syntax.fields() {
            match field.name() {
                Some(leaf) => fields.push((name(leaf), self.expr(field.value()))),
                None => self.assert_excused(field.span()),
            }
        }
        self.require_distinct(NameKind::Field, fields.iter().map(|&(name, _)| name));
        Some(Expr::Struct { name: name(syntax.name()?), fields: fields.into() })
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
            SyntaxKind::Minus => {}
            _ => return None,
        }
        // The smallest integer can only be written with its sign.
        if let ast::Expr::Literal(literal) = operand
            && let Some(token) = literal.token()
            && token.kind == SyntaxKind::IntNumber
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
        let mut guard = None;
        if let Some(written) = syntax.guard() {
            guard = Some(self.expr(written.condition()));
        }
        let body = match syntax.body()? {
            ast::Stmt::Expr(stmt) => self.expr(stmt.expr()),
            stmt => self.scoped(stmt.span(), |this, out| this.stmt(stmt, out)),
        };
        Some(Arm { pat, guard, body })
    }
}

fn is_comparison(expr: &Expr) -> bool {
    matches!(expr, Expr::Binary(operator, ..) if operator.compares())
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
