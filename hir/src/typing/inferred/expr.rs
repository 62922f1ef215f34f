//! The types of expressions.

use front_grammar::Span;

use super::Inferrer;
use crate::model::body::{Arm, BinaryOp, Expr, ExprId, Literal, Spanned, Stmt, UnaryOp};
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::Style;
use crate::model::signature::Signature;
use crate::model::ty::{Class, Head, Ty};
use crate::model::type_ref::TypeRef;
use crate::names::scope::{find, header};
use crate::queries::signature;

impl Inferrer<'_, '_> {
    /// Requires `expr` to have the type `expected`.
    pub(super) fn check(&mut self, expr: ExprId, expected: Ty) {
        let found = self.infer(expr, Some(expected));
        self.require_type(expr, expected, found);
    }

    fn require_type(&mut self, expr: ExprId, expected: Ty, found: Ty) {
        if self.refuse_integer_as_real(expr, expected, found)
            || !self.unify_at(self.value_span(expr), expected, found)
        {
            self.output.set_type(expr, Ty::Error);
        }
    }

    /// In `if x = 1`, the slip is named rather than the mismatch of types that follows from it.
    pub(super) fn condition(&mut self, condition: ExprId) {
        if let Expr::Assign(assign) = self.body[condition] {
            let target = self.infer(assign.target, None);
            match self.table.shallow(target) {
                Ty::Bool | Ty::Var(_) => {}
                Ty::Error => return,
                _ => return self.report(self.body.span(condition), Problem::AssignmentAsCondition),
            }
        }
        self.check(condition, Ty::Bool);
    }

    /// Infers an expression whose value is not used.
    pub(super) fn discard(&mut self, expr: ExprId) {
        let ty = match &self.body[expr] {
            &Expr::If { condition, then, otherwise }
                if otherwise.is_none() || self.rules.style == Style::Statements =>
            {
                self.condition(condition);
                self.discard(then);
                if let Some(otherwise) = otherwise {
                    self.discard(otherwise);
                }
                Ty::Unit
            }
            Expr::Call { .. } => self.infer_form(expr, None),
            Expr::Block { stmts, tail } => {
                self.stmts(stmts);
                match *tail {
                    Some(tail) => {
                        self.discard(tail);
                        self.output.type_of(tail)
                    }
                    None => Ty::Unit,
                }
            }
            _ => self.infer(expr, None),
        };
        self.output.set_type(expr, ty);
    }

    /// The type of `expr`. If `expected` is given, the caller goes on to require it.
    pub(super) fn infer(&mut self, expr: ExprId, expected: Option<Ty>) -> Ty {
        let ty = self.infer_form(expr, expected);
        let problem = match self.rules.style {
            Style::Statements if ty == Ty::Unit => Problem::NoValue,
            Style::Statements if ty.as_function().is_some() => Problem::FunctionAsValue,
            _ => return ty,
        };
        self.output.set_type(expr, Ty::Error);
        self.fail(self.body.span(expr), problem)
    }

    /// Like `infer`, but also for what the language does not count as a value.
    pub(super) fn infer_form(&mut self, expr: ExprId, expected: Option<Ty>) -> Ty {
        let span = self.body.span(expr);
        let ty = match &self.body[expr] {
            Expr::Missing => Ty::Error,
            form @ (Expr::Go(_)
            | Expr::Closure(..)
            | Expr::Class(_)
            | Expr::Super { .. }
            | Expr::Print(_)) => {
                unreachable!("{form:?} belongs to another typing")
            }
            Expr::Literal(literal) => self.literal_type(literal),
            // Only a syntax error leaves a variable with neither a type nor a value.
            Expr::Zero => expected.unwrap_or(Ty::Error),
            Expr::Handle(_) => self.rules.integer,
            Expr::Cast(operand, ty) => self.cast(*operand, ty),
            Expr::Assign(assign) => self.assign(assign),
            Expr::Local(local) => self.output.type_of_local(*local),
            Expr::Path(path) => self.path(expr, *path, expected),
            Expr::Unary(operator, operand) => self.unary(*operator, *operand, span),
            Expr::Binary(operator, left, right) => {
                let left_type = self.infer(*left, None);
                self.binary(*operator, (*left, left_type), *right, false)
            }
            Expr::Call { callee, args } => self.call(*callee, args, expected, span),
            Expr::MethodCall { receiver: base, .. } | Expr::Field { base, .. } | Expr::Index { base, .. } => {
                self.member(expr, *base, expected)
            }
            Expr::Tuple(elements) => self.tuple(elements, expected),
            Expr::Array(elements) => self.array(elements, expected),
            Expr::Struct { name, fields } => self.struct_literal(*name, fields, expected),
            Expr::Block { stmts, tail } => self.block(stmts, *tail, expected),
            Expr::If { condition, then, otherwise } => self.if_expr(*condition, *then, *otherwise, expected),
            Expr::Match { scrutinee, arms } => self.match_expr(*scrutinee, arms, expected),
        };
        self.output.set_type(expr, ty);
        ty
    }

    /// Where to point when the value of `expr` is wrong: for a block, at how it ends.
    pub(super) fn value_span(&self, expr: ExprId) -> Span {
        let value = self.value_of(expr);
        let span = self.body.span(value);
        if let Expr::Block { .. } = self.body[value] { span.last_byte() } else { span }
    }

    /// The expression that gives a block its value, or the block itself if it has no tail.
    pub(super) fn value_of(&self, mut expr: ExprId) -> ExprId {
        while let Expr::Block { tail: Some(tail), .. } = self.body[expr] {
            expr = tail;
        }
        expr
    }

    /// The arguments of the expected type, if it is known to have the given head.
    fn expected_args(&mut self, expected: Option<Ty>, head: Head) -> Option<&'static [Ty]> {
        self.table.shallow(expected?).args_of(head)
    }

    /// The arguments of the expected type if it has the given head, or else `count` new variables.
    pub(super) fn type_args(&mut self, expected: Option<Ty>, head: Head, count: usize) -> Box<[Ty]> {
        match self.expected_args(expected, head) {
            Some(args) => args.into(),
            None => self.table.fresh_list(count),
        }
    }

    fn unary(&mut self, operator: UnaryOp, operand: ExprId, span: Span) -> Ty {
        if operator == UnaryOp::Not {
            self.check(operand, Ty::Bool);
            return Ty::Bool;
        }
        let ty = self.infer(operand, None);
        let operation = match operator {
            UnaryOp::Plus => "+",
            UnaryOp::Negate => "-",
            UnaryOp::IsNonZero => "if",
            UnaryOp::Not | UnaryOp::Complement => unreachable!("{operator:?} is no operator on numbers here"),
        };
        self.require(ty, Class::NUMERIC, operation, span);
        if operator == UnaryOp::IsNonZero { Ty::Bool } else { ty }
    }

    fn cast(&mut self, operand: ExprId, target: &TypeRef) -> Ty {
        let ty = self.infer(operand, None);
        self.require(ty, Class::NUMERIC, "as", self.body.span(operand));
        self.resolve_type(target)
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOp,
        (left, left_type): (ExprId, Ty),
        right: ExprId,
        is_assignment: bool,
    ) -> Ty {
        use BinaryOp::*;
        let (class, right_type, result) = match operator {
            And | Or => {
                self.unify_at(self.body.span(left), Ty::Bool, left_type);
                self.check(right, Ty::Bool);
                return Ty::Bool;
            }
            Add => (self.typing.addable, left_type, left_type),
            Subtract | Multiply | Divide => (Class::NUMERIC, left_type, left_type),
            Remainder => (self.typing.with_remainder, left_type, left_type),
            BitAnd | BitOr | BitXor => (Class::INTEGER, left_type, left_type),
            ShiftLeft | ShiftRight => (Class::INTEGER, Ty::INT, left_type),
            Equal | NotEqual => (Class::PRIMITIVE, left_type, Ty::Bool),
            Less | LessOrEqual | Greater | GreaterOrEqual => (self.typing.ordered, left_type, Ty::Bool),
        };
        let found = self.infer(right, Some(right_type));
        // The target of `n += 0.5` cannot be converted.
        let may_convert_left = !is_assignment && class.contains(Ty::DOUBLE);
        if may_convert_left && self.refuse_integer_as_real(left, found, left_type) {
            return if operator.compares() { Ty::Bool } else { Ty::Error };
        }
        self.require_type(right, right_type, found);
        let works = self.output.type_of(right) != Ty::Error
            && self.require(left_type, class, operator.symbol(), self.body.span(left));
        // Either operand may be the wrong one, so nothing more can be said of the result.
        if works || result == Ty::Bool { result } else { Ty::Error }
    }

    fn tuple(&mut self, elements: &[ExprId], expected: Option<Ty>) -> Ty {
        if let Some(types) = self.expected_args(expected, Head::Tuple)
            && types.len() == elements.len()
        {
            for (&element, &ty) in elements.iter().zip(types) {
                self.check(element, ty);
            }
            return Ty::apply(Head::Tuple, types.iter().copied());
        }
        let types: Vec<Ty> = elements.iter().map(|&element| self.infer(element, None)).collect();
        self.table.resolve(Ty::apply(Head::Tuple, types))
    }

    fn array(&mut self, elements: &[ExprId], expected: Option<Ty>) -> Ty {
        let mut element_type = self.expected_args(expected, Head::Array).map(|args| args[0]);
        for &element in elements {
            element_type = Some(self.join(element, element_type));
        }
        Ty::array(element_type.unwrap_or_else(|| self.table.fresh()))
    }

    /// Infers one of several expressions that must agree, and gives their common type. If that is not yet
    /// known, this one sets it.
    fn join(&mut self, expr: ExprId, common: Option<Ty>) -> Ty {
        let Some(common) = common else { return self.infer(expr, None) };
        self.check(expr, common);
        common
    }

    fn struct_literal(
        &mut self,
        name: Spanned<Name>,
        given: &[(Spanned<Name>, ExprId)],
        expected: Option<Ty>,
    ) -> Ty {
        let item = find(self.db, self.project, DefName::Type(name.value));
        let definition = item.map(|item| (signature(self.db, item), header(self.db, item).type_params));
        let Some((Signature::Struct(fields), type_params)) = definition else {
            for &(_, value) in given {
                self.check(value, Ty::Error);
            }
            return match definition {
                Some((Signature::Broken, _)) => Ty::Error,
                _ => self.unknown_type(NameKind::Struct, name),
            };
        };
        let head = Head::Declared(name.value);
        let args = self.type_args(expected, head, type_params);
        let ty = Ty::apply(head, args.iter().copied());
        let mut has_unknown_field = false;
        for &(field, value) in given {
            let field_type = self.field_of(ty, field).map(|(_, declared)| declared.ty.substitute(&args));
            has_unknown_field |= field_type.is_none();
            self.check(value, field_type.unwrap_or(Ty::Error));
        }
        let is_missing = |name: &Name| !given.iter().any(|(field, _)| field.value == *name);
        let missing: Vec<Name> = fields.iter().map(|field| field.name).filter(is_missing).collect();
        // An unknown field is most likely a missing one, misspelt.
        if !missing.is_empty() && !has_unknown_field {
            self.report(name.span, Problem::MissingFields(name.value, missing));
        }
        ty
    }

    fn block(&mut self, stmts: &[Stmt], tail: Option<ExprId>, expected: Option<Ty>) -> Ty {
        self.stmts(stmts);
        match tail {
            Some(tail) => self.infer(tail, expected),
            None if stmts.last().is_some_and(Stmt::jumps) => expected.unwrap_or_else(|| self.table.fresh()),
            None => Ty::Unit,
        }
    }

    fn if_expr(
        &mut self,
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
        expected: Option<Ty>,
    ) -> Ty {
        self.condition(condition);
        let Some(otherwise) = otherwise else { return self.if_without_else(condition, then, expected) };
        let ty = self.join(then, expected);
        self.check(otherwise, ty);
        ty
    }

    /// An `if` with no `else` is `Unit`. Where that is what is wanted, its branch may end in anything.
    fn if_without_else(&mut self, condition: ExprId, then: ExprId, expected: Option<Ty>) -> Ty {
        let expected = expected.map(|ty| self.table.shallow(ty));
        if matches!(expected, Some(Ty::Unit | Ty::Error)) {
            self.discard(then);
            return Ty::Unit;
        }
        let found = self.infer(then, None);
        let unit_will_do = matches!(expected, None | Some(Ty::Var(_)));
        if unit_will_do && self.fits(self.body.span(then), found, Ty::Unit) {
            return Ty::Unit;
        }
        self.fail(self.body.span(condition), Problem::MissingElse)
    }

    fn match_expr(&mut self, scrutinee: ExprId, arms: &[Arm], mut expected: Option<Ty>) -> Ty {
        let scrutinee_type = self.infer(scrutinee, None);
        for arm in arms {
            self.pat(arm.pat, scrutinee_type);
            if let Some(guard) = arm.guard {
                self.check(guard, Ty::Bool);
            }
            expected = Some(self.join(arm.body, expected));
        }
        expected.unwrap_or_else(|| self.table.fresh())
    }

    pub(super) fn literal_type(&self, literal: &Literal) -> Ty {
        match literal {
            Literal::Unit => Ty::Unit,
            Literal::Bool(_) => Ty::Bool,
            Literal::Char(_) => Ty::Char,
            Literal::Number(number, _) => Ty::Number(*number),
            Literal::Handle(_) => self.rules.integer,
            Literal::String(_) => Ty::String,
        }
    }
}
