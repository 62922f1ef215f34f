//! Makes typed HIR. Unless one is given, a new node has the span of its first operand.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{
    Assign, BinaryOp, Derived, Expr, ExprId, GoExpr, Literal, Local, LocalId, LocalKind, Pat, Path, Spanned,
    Stmt,
};
use crate::model::name::DefName;
use crate::model::ty::{Head, Number, Ty};
use crate::model::typed::Resolution;
use crate::typing::go::Checker;

impl Checker<'_> {
    pub(crate) fn node(&mut self, value: impl Into<Expr>, ty: Ty, span: Span) -> ExprId {
        self.output.expr_types.push(ty);
        self.body.exprs.alloc(Spanned { value: value.into(), span })
    }

    pub(crate) fn node_over(&mut self, operand: ExprId, value: impl Into<Expr>, ty: Ty) -> ExprId {
        self.node(value, ty, self.body.span(operand))
    }

    pub(crate) fn type_of(&self, expr: ExprId) -> Ty {
        self.output.type_of(expr)
    }

    pub(crate) fn new_local(&mut self, name: &str, ty: Ty, span: Span) -> LocalId {
        self.output.local_types.push(ty);
        self.body.locals.alloc(Local::new(name.into(), span, LocalKind::Immutable))
    }

    pub(crate) fn define(&mut self, variable: LocalId, value: ExprId) -> Stmt {
        let span = self.body.locals[variable].span;
        Stmt::Let { pat: self.body.pats.alloc(Spanned { value: Pat::Bind(variable), span }), ty: None, value }
    }

    /// A variable that the source cannot name, which starts as `value`.
    pub(crate) fn hidden(&mut self, name: &str, value: ExprId, out: &mut Vec<Stmt>) -> LocalId {
        let variable = self.new_local(name, self.type_of(value), self.body.span(value));
        out.push(self.define(variable, value));
        variable
    }

    pub(crate) fn read(&mut self, variable: LocalId) -> ExprId {
        self.node(Expr::Local(variable), self.output.type_of_local(variable), self.body.locals[variable].span)
    }

    /// Evaluates `value` now. What this gives stands for the result, and may be used many times.
    pub(crate) fn keep(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        if matches!(self.body[value], Expr::Literal(_)) {
            return value;
        }
        let kept = self.hidden("kept", value, out);
        self.read(kept)
    }

    pub(crate) fn assign(&mut self, target: ExprId, operator: Option<BinaryOp>, value: ExprId) -> Stmt {
        if let Some(variable) = self.root_variable(target) {
            self.body.locals[variable].is_assigned = true;
        }
        Stmt::Assign(Assign { target, operator, value })
    }

    /// The local variable that `place` is, or is a part of.
    fn root_variable(&mut self, place: ExprId) -> Option<LocalId> {
        match self.body[place] {
            Expr::Local(variable) => Some(variable),
            Expr::Go(GoExpr::Part(base, _)) => self.root_variable(base),
            Expr::Index { base, .. } if self.types.array(self.type_of(base)).is_some() => {
                self.root_variable(base)
            }
            _ => None,
        }
    }

    pub(crate) fn address_of(&mut self, place: ExprId) -> ExprId {
        if let Some(variable) = self.root_variable(place) {
            self.body.locals[variable].is_addressed = true;
        }
        self.node_over(place, GoExpr::AddressOf(place), self.type_of(place).pointer())
    }

    fn target_of(&mut self, pointer: ExprId) -> Ty {
        self.types.pointee(self.type_of(pointer)).unwrap_or_default()
    }

    pub(crate) fn deref(&mut self, pointer: ExprId) -> ExprId {
        let ty = self.target_of(pointer);
        self.node_over(pointer, GoExpr::Deref { pointer, may_be_nil: true }, ty)
    }

    /// What a pointer that cannot be nil points to.
    pub(crate) fn at(&mut self, pointer: ExprId) -> ExprId {
        let ty = self.target_of(pointer);
        self.node_over(pointer, GoExpr::Deref { pointer, may_be_nil: false }, ty)
    }

    pub(crate) fn new_variable(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, GoExpr::New(value), self.type_of(value).pointer())
    }

    pub(crate) fn part(&mut self, base: ExprId, index: u32, ty: Ty) -> ExprId {
        self.node_over(base, GoExpr::Part(base, index), ty)
    }

    /// Of a string or a slice.
    pub(crate) fn length(&mut self, base: ExprId) -> ExprId {
        self.part(base, 1, self.rules.integer)
    }

    pub(crate) fn product(&mut self, parts: impl IntoIterator<Item = ExprId>, ty: Ty, span: Span) -> ExprId {
        self.node(GoExpr::Composite((0..).zip(parts).collect()), ty, span)
    }

    /// A slice of a new array that has these elements at their indexes.
    pub(crate) fn new_slice(
        &mut self,
        elements: Box<[(u64, ExprId)]>,
        length: u64,
        ty: Ty,
        span: Span,
    ) -> ExprId {
        let array = Ty::apply(Head::Sized(length), self.types.slice_element(ty));
        let array = self.node(GoExpr::Composite(elements), array, span);
        let (array, length) = (self.new_variable(array), self.int(length, span));
        self.product([array, length, length], ty, span)
    }

    pub(crate) fn convert(&mut self, value: ExprId, ty: Ty) -> ExprId {
        if self.type_of(value) == ty { value } else { self.node_over(value, GoExpr::Convert(value), ty) }
    }

    pub(crate) fn number(&mut self, value: u64, ty: Ty, span: Span) -> ExprId {
        let number = self.types.number(ty).unwrap_or(Number::I64);
        self.node(Expr::Literal(Literal::Number(number, value)), ty, span)
    }

    pub(crate) fn int(&mut self, value: u64, span: Span) -> ExprId {
        self.number(value, self.rules.integer, span)
    }

    pub(crate) fn string(&mut self, text: &str, span: Span) -> ExprId {
        self.node(Expr::Literal(Literal::String(text.as_bytes().into())), Ty::String, span)
    }

    pub(crate) fn zero(&mut self, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Zero, ty, span)
    }

    pub(crate) fn missing(&mut self, span: Span) -> ExprId {
        self.node(Expr::Missing, Ty::Error, span)
    }

    pub(crate) fn line(&mut self, span: Span) -> ExprId {
        self.node(GoExpr::Line, Ty::RUNE, span)
    }

    pub(crate) fn descriptor(&mut self, ty: Ty, span: Span) -> ExprId {
        self.node(GoExpr::Derived(Derived::Descriptor(ty)), Ty::raw_pointer(), span)
    }

    pub(crate) fn is_nil(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, GoExpr::IsNil(value), Ty::Bool)
    }

    pub(crate) fn not(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, Expr::Unary(crate::model::body::UnaryOp::Not, value), Ty::Bool)
    }

    pub(crate) fn comparison(&mut self, operator: BinaryOp, left: ExprId, right: ExprId) -> ExprId {
        self.node_over(left, Expr::Binary(operator, left, right), Ty::Bool)
    }

    pub(crate) fn block(&mut self, stmts: Vec<Stmt>, span: Span) -> ExprId {
        self.node(Expr::Block { stmts: stmts.into(), tail: None }, Ty::Unit, span)
    }

    /// `value`, after some statements.
    pub(crate) fn after(&mut self, stmts: Vec<Stmt>, value: ExprId) -> ExprId {
        if stmts.is_empty() {
            return value;
        }
        self.node_over(value, Expr::Block { stmts: stmts.into(), tail: Some(value) }, self.type_of(value))
    }

    pub(crate) fn when(&mut self, condition: ExprId, then: Stmt) -> Stmt {
        let then = self.block(vec![then], self.body.span(condition));
        Stmt::Expr(self.node_over(condition, Expr::If { condition, then, otherwise: None }, Ty::Unit))
    }

    pub(crate) fn choice(&mut self, condition: ExprId, then: ExprId, otherwise: ExprId) -> ExprId {
        self.node_over(
            condition,
            Expr::If { condition, then, otherwise: Some(otherwise) },
            self.type_of(then),
        )
    }

    pub(crate) fn new_label(&mut self) -> u32 {
        self.label_count += 1;
        self.label_count
    }

    /// Names a function or a global.
    pub(crate) fn path(&mut self, name: DefName, resolution: Resolution, ty: Ty, span: Span) -> ExprId {
        let (owner, name) = match name {
            DefName::Method(owner, name) => (Some(owner), name),
            DefName::Value(name) | DefName::Type(name) => (None, name),
        };
        let expr = self.node(Expr::Path(Path { owner, name, is_constructor: false }), ty, span);
        self.output.resolutions.insert(expr, resolution);
        expr
    }

    /// Calls a function of the package `runtime`. Each argument must be laid out as its parameter is.
    pub(crate) fn runtime(
        &mut self,
        function: RuntimeFunction,
        type_args: &[Ty],
        args: &[ExprId],
        result: Ty,
        span: Span,
    ) -> ExprId {
        assert_eq!(args.len(), function.parameter_count(), "the arguments of {function:?}");
        let function = DefName::from(function);
        let callee = self.path(function, Resolution::Function(function, type_args.into()), Ty::Unit, span);
        self.node(Expr::Call { callee, args: args.into() }, result, span)
    }

    /// Calls a function of the C runtime.
    pub(crate) fn foreign(&mut self, symbol: &str, args: &[ExprId], result: Ty, span: Span) -> ExprId {
        let callee =
            self.path(DefName::Value(symbol.into()), Resolution::Foreign(symbol.into()), Ty::Unit, span);
        self.node(Expr::Call { callee, args: args.into() }, result, span)
    }
}
