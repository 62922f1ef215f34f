//! Makes typed HIR: every expression and every local gets its type as it is made.
//!
//! The builder sees no syntax and reports nothing. Its operands have been checked, so one of the wrong type
//! is the compiler's own mistake. Unless one is given, a new node has the span of its first operand.

mod channels;
mod complex;
mod devirtualise;
pub mod functions;
pub mod interfaces;
pub mod iterators;
pub mod loops;
mod order;
pub mod printing;

use std::rc::Rc;
use std::sync::Arc;

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{
    Assign, BinaryOp, Body, Expr, ExprId, GoExpr, Literal, Local, LocalId, LocalKind, Pat, Path, SliceField,
    Spanned, Stmt, UnaryOp,
};
use crate::model::item::ItemKind;
use crate::model::name::{DefName, Name};
use crate::model::rules::Rules;
use crate::model::ty::{Head, Ty};
use crate::model::typed::{Code, Inference, Resolution};
use crate::typing::go::types::Types;

pub(crate) struct Builder<'db> {
    types: Rc<Types<'db>>,
    rules: &'static Rules,
    body: Body,
    /// The types of the expressions and the locals of `body`, and what its paths refer to.
    typed: Inference,
    label_count: u32,
    /// The expressions of each function that has been finished.
    function_extents: Vec<std::ops::Range<usize>>,
}

impl std::ops::Index<ExprId> for Builder<'_> {
    type Output = Expr;

    fn index(&self, expr: ExprId) -> &Expr {
        &self.body[expr]
    }
}

impl std::ops::IndexMut<ExprId> for Builder<'_> {
    fn index_mut(&mut self, expr: ExprId) -> &mut Expr {
        &mut self.body.exprs[expr].value
    }
}

impl<'db> Builder<'db> {
    pub fn new(types: Rc<Types<'db>>, rules: &'static Rules) -> Builder<'db> {
        Builder {
            types,
            rules,
            body: Body::default(),
            typed: Inference::default(),
            label_count: 0,
            function_extents: Vec::new(),
        }
    }

    /// The code of an item of this kind, with its types.
    pub fn finish(
        mut self,
        kind: ItemKind,
        used_packages: Vec<Name>,
        instances: Vec<(DefName, Box<[Ty]>)>,
    ) -> Inference {
        self.devirtualise();
        self.share_captured_variables();
        self.body.exprs.shrink_to_fit();
        self.typed.expr_types.shrink_to_fit();
        let code =
            Code { body: self.body, kind, local_types: self.types.local_types(), used_packages, instances };
        Inference { code: Some(Arc::new(code)), ..self.typed }
    }

    // ---- Nodes ----

    pub fn body(&self) -> &Body {
        &self.body
    }

    pub fn node(&mut self, value: impl Into<Expr>, ty: Ty, span: Span) -> ExprId {
        self.typed.expr_types.push(ty);
        self.body.exprs.alloc(Spanned { value: value.into(), span })
    }

    /// A node that has the span of `operand`.
    pub fn node_over(&mut self, operand: ExprId, value: impl Into<Expr>, ty: Ty) -> ExprId {
        self.node(value, ty, self.span(operand))
    }

    pub fn span(&self, expr: ExprId) -> Span {
        self.body.span(expr)
    }

    pub fn type_of(&self, expr: ExprId) -> Ty {
        self.typed.type_of(expr)
    }

    pub fn set_type(&mut self, expr: ExprId, ty: Ty) {
        self.typed.set_type(expr, ty);
    }

    /// Stands for code whose error has been reported.
    pub fn missing(&mut self, span: Span) -> ExprId {
        self.node(Expr::Missing, Ty::Error, span)
    }

    /// Stands for code that only an instance of this generic item can have.
    pub fn placeholder(&mut self, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Missing, ty, span)
    }

    /// `value`, or a stand-in if it is in error.
    pub fn or_missing(&mut self, value: Option<ExprId>, span: Span) -> ExprId {
        match value {
            Some(value) => value,
            None => self.missing(span),
        }
    }

    // ---- Variables ----

    /// A variable that the source declares.
    pub fn source_variable(&mut self, name: &str, ty: Ty, span: Span) -> LocalId {
        let variable = self.hidden_variable(name, ty, span);
        self.body.locals[variable].kind = LocalKind::Mutable;
        variable
    }

    /// A variable that the source cannot name.
    pub fn hidden_variable(&mut self, name: &str, ty: Ty, span: Span) -> LocalId {
        self.typed.local_types.push(ty);
        self.body.locals.alloc(Local::new(name.into(), span, LocalKind::Immutable))
    }

    /// A hidden variable that starts as `value`.
    pub fn define_hidden(&mut self, name: &str, value: ExprId, out: &mut Vec<Stmt>) -> LocalId {
        let variable = self.hidden_variable(name, self.type_of(value), self.span(value));
        out.push(self.define(variable, value));
        variable
    }

    /// Evaluates `value` now. What this gives stands for the result, and may be used many times.
    pub fn temporary(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        if matches!(self[value], Expr::Literal(_)) {
            return value;
        }
        let variable = self.define_hidden("kept", value, out);
        self.read(variable)
    }

    pub fn define(&mut self, variable: LocalId, value: ExprId) -> Stmt {
        let span = self.body.locals[variable].span;
        let pat = self.body.pats.alloc(Spanned { value: Pat::Bind(variable), span });
        Stmt::Let { pat, ty: None, value }
    }

    pub fn read(&mut self, variable: LocalId) -> ExprId {
        self.node(Expr::Local(variable), self.typed.type_of_local(variable), self.body.locals[variable].span)
    }

    pub fn assign(&mut self, target: ExprId, operator: Option<BinaryOp>, value: ExprId) -> Stmt {
        if let Some(variable) = self.root_variable(target) {
            self.body.locals[variable].is_assigned = true;
        }
        Stmt::Assign(Assign { target, operator, value })
    }

    /// The local variable that `place` is, or is a part of.
    fn root_variable(&self, place: ExprId) -> Option<LocalId> {
        match self[place] {
            Expr::Local(variable) => Some(variable),
            Expr::Go(GoExpr::Part(base, _)) => self.root_variable(base),
            Expr::Index { base, .. } if self.types.is_array(self.type_of(base)) => self.root_variable(base),
            _ => None,
        }
    }

    // ---- Pointers ----

    pub fn address_of(&mut self, place: ExprId) -> ExprId {
        if let Some(variable) = self.root_variable(place) {
            self.body.locals[variable].is_addressed = true;
        }
        self.node_over(place, GoExpr::AddressOf(place), self.type_of(place).pointer())
    }

    /// A pointer to a new variable that starts as `value`.
    pub fn allocate(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, GoExpr::New(value), self.type_of(value).pointer())
    }

    /// `*pointer`, which panics if the pointer is nil.
    pub fn deref(&mut self, pointer: ExprId) -> ExprId {
        self.node_over(pointer, GoExpr::Deref { pointer, may_be_nil: true }, self.pointee(pointer))
    }

    /// `*pointer`, for a pointer that cannot be nil.
    pub fn deref_unchecked(&mut self, pointer: ExprId) -> ExprId {
        self.node_over(pointer, GoExpr::Deref { pointer, may_be_nil: false }, self.pointee(pointer))
    }

    fn pointee(&self, pointer: ExprId) -> Ty {
        let ty = self.type_of(pointer);
        let Some(target) = self.types.pointee(ty) else { unreachable!("{ty:?} was taken for a pointer") };
        target
    }

    // ---- Values and their parts ----

    pub fn integer(&mut self, value: u64, ty: Ty, span: Span) -> ExprId {
        if matches!(ty, Ty::Param(..)) {
            return self.placeholder(ty, span);
        }
        let Some(number) = self.types.number(ty) else { unreachable!("{ty:?} was taken for an integer") };
        self.node(Expr::Literal(Literal::Number(number, value)), ty, span)
    }

    /// A literal of the type `int`.
    pub fn int(&mut self, value: u64, span: Span) -> ExprId {
        self.integer(value, self.rules.integer, span)
    }

    pub fn string(&mut self, text: &str, span: Span) -> ExprId {
        self.node(Expr::Literal(Literal::String(text.as_bytes().into())), Ty::String, span)
    }

    pub fn zero(&mut self, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Zero, ty, span)
    }

    /// The number of the line at `span`, for a panic to report.
    pub fn line(&mut self, span: Span) -> ExprId {
        self.node(GoExpr::Line, Ty::INT, span)
    }

    /// A tuple, a slice or an interface value, from all of its parts in order.
    pub fn aggregate(&mut self, parts: impl IntoIterator<Item = ExprId>, ty: Ty, span: Span) -> ExprId {
        self.node(GoExpr::Composite((0..).zip(parts).collect()), ty, span)
    }

    /// A slice, of type `ty`, of the whole of a new array that has these elements at their indexes.
    pub fn new_slice(&mut self, elements: Box<[(u64, ExprId)]>, length: u64, ty: Ty, span: Span) -> ExprId {
        let Some(element) = self.types.slice_element(ty) else {
            unreachable!("{ty:?} was taken for a slice")
        };
        let array = self.node(GoExpr::Composite(elements), element.array_of(length), span);
        let pointer = self.allocate(array);
        let length = self.int(length, span);
        let capacity = length;
        self.aggregate([pointer, length, capacity], ty, span)
    }

    /// The element at `index` of a tuple, which is what a call with several results gives.
    pub fn tuple_element(&mut self, tuple: ExprId, index: usize) -> ExprId {
        let ty = self.type_of(tuple);
        let Some(elements) = ty.args_of(Head::Tuple) else { unreachable!("{ty:?} was taken for a tuple") };
        self.node_over(tuple, GoExpr::Part(tuple, index as u32), elements[index])
    }

    /// The length of a string or a slice.
    pub fn length(&mut self, base: ExprId) -> ExprId {
        self.slice_field(base, SliceField::Length, self.rules.integer)
    }

    pub fn capacity(&mut self, slice: ExprId) -> ExprId {
        self.slice_field(slice, SliceField::Capacity, self.rules.integer)
    }

    fn slice_field(&mut self, base: ExprId, field: SliceField, ty: Ty) -> ExprId {
        self.node_over(base, GoExpr::Part(base, field as u32), ty)
    }

    /// Converts between numbers, or between types that are laid out alike.
    pub fn convert(&mut self, value: ExprId, ty: Ty) -> ExprId {
        if self.type_of(value) == ty { value } else { self.node_over(value, GoExpr::Convert(value), ty) }
    }

    // ---- Conditions and control flow ----

    pub fn is_nil(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, GoExpr::IsNil(value), Ty::Bool)
    }

    pub fn not(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, Expr::Unary(UnaryOp::Not, value), Ty::Bool)
    }

    pub fn comparison(&mut self, operator: BinaryOp, left: ExprId, right: ExprId) -> ExprId {
        self.node_over(left, Expr::Binary(operator, left, right), Ty::Bool)
    }

    pub fn block(&mut self, stmts: Vec<Stmt>, span: Span) -> ExprId {
        self.node(Expr::Block { stmts: stmts.into(), tail: None }, Ty::Unit, span)
    }

    /// `value`, after some statements.
    pub fn after(&mut self, stmts: Vec<Stmt>, value: ExprId) -> ExprId {
        if stmts.is_empty() {
            return value;
        }
        self.node_over(value, Expr::Block { stmts: stmts.into(), tail: Some(value) }, self.type_of(value))
    }

    pub fn if_then(&mut self, condition: ExprId, then: Stmt) -> Stmt {
        let then = self.block(vec![then], self.span(condition));
        Stmt::Expr(self.node_over(condition, Expr::If { condition, then, otherwise: None }, Ty::Unit))
    }

    /// One of two values of the same type.
    pub fn if_else(&mut self, condition: ExprId, then: ExprId, otherwise: ExprId) -> ExprId {
        let choice = Expr::If { condition, then, otherwise: Some(otherwise) };
        self.node_over(condition, choice, self.type_of(then))
    }

    pub fn new_label(&mut self) -> u32 {
        self.label_count += 1;
        self.label_count
    }

    /// A `goto` of the source. Unlike the other jumps, it may make a loop that no [`Stmt::Loop`] shows.
    pub fn goto(&mut self, label: u32, span: Span) -> Stmt {
        self.typed.has_goto = true;
        Stmt::Goto(label, Some(span))
    }

    // ---- Names and calls ----

    /// Names a function or a global.
    pub fn path(&mut self, name: DefName, resolution: Resolution, ty: Ty, span: Span) -> ExprId {
        let (owner, name) = match name {
            DefName::Method(owner, name) => (Some(owner), name),
            DefName::Value(name) | DefName::Type(name) => (None, name),
        };
        let expr = self.node(Expr::Path(Path { owner, name, is_constructor: false }), ty, span);
        self.typed.resolutions.insert(expr, resolution);
        expr
    }

    /// Whether `expr` names a function, as against a variable that holds one.
    pub fn is_function_name(&self, expr: ExprId) -> bool {
        matches!(self[expr], Expr::Path(_)) && !matches!(self.typed.resolutions[&expr], Resolution::Global(_))
    }

    pub fn call(&mut self, callee: ExprId, args: &[ExprId], result: Ty, span: Span) -> ExprId {
        self.node(Expr::Call { callee, args: args.into() }, result, span)
    }

    /// Calls a function of the package `runtime`. Each argument must be laid out as its parameter is.
    pub fn call_runtime(
        &mut self,
        function: RuntimeFunction,
        args: &[ExprId],
        result: Ty,
        span: Span,
    ) -> ExprId {
        self.call_runtime_for(function, &[], args, result, span)
    }

    /// The same, for a generic function.
    pub fn call_runtime_for(
        &mut self,
        function: RuntimeFunction,
        type_args: &[Ty],
        args: &[ExprId],
        result: Ty,
        span: Span,
    ) -> ExprId {
        assert_eq!(args.len(), function.parameter_count(), "the arguments of {function:?}");
        let name = DefName::from(function);
        let callee = self.path(name, Resolution::Function(name, type_args.into()), Ty::Unit, span);
        self.call(callee, args, result, span)
    }

    /// Calls the instance of a runtime function that suits the map in its first argument.
    pub fn call_on_map(
        &mut self,
        function: RuntimeFunction,
        args: &[ExprId],
        result: Ty,
        span: Span,
    ) -> ExprId {
        let (key, element) = self.key_and_element(self.type_of(args[0]));
        self.call_runtime_for(function, &[element, key], args, result, span)
    }

    /// An empty map of type `ty`, with room for `size` entries.
    pub fn new_map(&mut self, size: ExprId, ty: Ty, span: Span) -> ExprId {
        let (key, element) = self.key_and_element(ty);
        self.call_runtime_for(RuntimeFunction::MakeMap, &[element, key], &[size], ty, span)
    }

    /// `map[key] = value`
    pub fn set_entry(&mut self, map: ExprId, key: ExprId, value: ExprId, span: Span) -> Stmt {
        let line = self.line(span);
        Stmt::Expr(self.call_on_map(RuntimeFunction::MapSet, &[map, key, value, line], Ty::Unit, span))
    }

    fn key_and_element(&self, map: Ty) -> (Ty, Ty) {
        let Some(types) = self.types.map(map) else { unreachable!("{map:?} was taken for a map") };
        types
    }

    /// Calls a function of the C runtime.
    pub fn call_foreign(&mut self, symbol: &str, args: &[ExprId], result: Ty, span: Span) -> ExprId {
        let symbol = Name::from(symbol);
        let callee = self.path(DefName::Value(symbol), Resolution::Foreign(symbol), Ty::Unit, span);
        self.call(callee, args, result, span)
    }
}
