//! `a.b`: a member of a package, a field, a method of a value, or a method of a type.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::Leaf;
use front_syntax::ast::{View, go as ast};

use crate::model::body::{ExprId, GoExpr, Stmt};
use crate::model::name::{Name, short_name};
use crate::model::notation::{ERROR_TYPE, show};
use crate::model::problem::go::{AddressUse, Fault};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;
use crate::names::library;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::types::members::{
    Member, Selection, SelectionError, has_pointer_receiver, is_visible_in, member_name, receiver_arguments,
};

/// A selector becomes one field access for each level, and later phases recurse over those.
const DEEPEST_EMBEDDING: usize = 2_500;

impl<'db> Checker<'db> {
    pub(super) fn selector(&mut self, syntax: ast::FieldExpr<'db>) -> Option<Operand> {
        let (term, name, span) = (syntax.base()?, syntax.name()?, syntax.span());
        let base = match term.as_name() {
            Some(first) => self.name(first, NameKind::Package)?,
            None => self.term(term)?,
        };
        match base.mode {
            // `(fmt).Println` is wrong.
            Mode::Package(import) if term.as_name().is_some() => {
                let meaning = self.resolve_in_package(import, name);
                self.operand_for(meaning, span)
            }
            Mode::GenericType(name, count) => self.lacks_arguments(name, count, base.span),
            Mode::Type => self.method_expression(base.ty, name, span),
            _ => {
                let base = self.single_value(base)?;
                let selection = self.selection(base.ty, name)?;
                self.selected_member(base, &selection, name.span)
            }
        }
    }

    /// The member `name` of a value of type `ty`. If there is none, that is reported.
    pub(super) fn selection(&mut self, ty: Ty, name: Leaf<'_>) -> Option<Selection> {
        if let Some(recorder) = &mut self.recorder {
            recorder.selection(ty, name);
        }
        match self.types.select(ty, member_name(self.package, name.text)) {
            Ok(selection) if selection.path.len() > DEEPEST_EMBEDDING => {
                self.fail(name.span, Fault::EmbeddedTooDeeply(DEEPEST_EMBEDDING))
            }
            Ok(selection) => Some(selection),
            Err(SelectionError::Broken) => None,
            Err(SelectionError::Ambiguous) => self.fail(name.span, Fault::AmbiguousMember(name.text.into())),
            Err(SelectionError::Absent) => {
                self.report_unknown_member(ty, name, &self.types.member_names(ty));
                None
            }
        }
    }

    pub(super) fn report_unknown_member(&mut self, ty: Ty, name: Leaf<'_>, members: &[Name]) {
        let written = Name::from(name.text);
        let mut known = Vec::new();
        let mut is_private = false;
        for &member in members {
            if is_visible_in(self.package, member) {
                known.push(Name::from(short_name(member)));
            } else if short_name(member) == name.text && name.text != "_" {
                is_private = true;
            }
        }
        let target = self.types.through_pointer(ty);
        let is_library_type =
            target.as_declared().is_some_and(|(name, _)| library::owns(&name) && name != ERROR_TYPE);
        let problem = if is_private && !known.contains(&written) {
            Problem::NotExported(written)
        } else if is_library_type {
            Fault::NotInLibrary(format!("{}.{written}", show(target))).into()
        } else {
            Fault::UnknownMember { ty, name: written, known: known.clone() }.into()
        };
        self.report_unknown(name, problem, known);
    }

    fn selected_member(&mut self, mut base: Operand, selection: &Selection, span: Span) -> Option<Operand> {
        for &index in &selection.path {
            base = self.field(base, index, span);
        }
        match selection.member {
            Member::Field(index, _) => Some(self.field(base, index, span)),
            Member::Abstract(index, ty) => {
                let interface = self.expr_of(base);
                let bound = self.hir.node(GoExpr::Method(interface, index), ty, span);
                Some(self.value_operand(bound, span))
            }
            Member::Method(_, Ty::Error) => None,
            Member::Method(name, ty) => {
                let receiver = self.receiver_argument(base, has_pointer_receiver(ty))?;
                let mode = Mode::Method { name, type_args: receiver_arguments(ty).into(), receiver };
                Some(Operand { mode, ty: ty.without_receiver(), span })
            }
            Member::GenericMethod(name, ty) => {
                let receiver = self.receiver_argument(base, has_pointer_receiver(ty))?;
                self.generic_method(name, ty, Some(receiver), span)
            }
        }
    }

    /// `x.M()` is short for `(&x).M()` or `(*x).M()`, if that is what the method takes.
    fn receiver_argument(&mut self, base: Operand, wants_pointer: bool) -> Option<ExprId> {
        let is_pointer = !base.ty.is_named();
        if is_pointer == wants_pointer {
            self.typed_expr(base)
        } else if is_pointer {
            let pointer = self.expr_of(base);
            Some(self.hir.deref(pointer))
        } else if let Mode::Variable(place) = base.mode {
            Some(self.hir.address_of(place))
        } else {
            self.fail(base.span, Fault::NoAddress(AddressUse::PointerMethod))
        }
    }

    /// A field of a struct, or of the one that `base` points to.
    fn field(&mut self, base: Operand, index: u32, span: Span) -> Operand {
        let is_pointer = self.types.is_pointer(base.ty);
        let has_address = is_pointer || base.is_variable();
        let (_, ty) = self.types.field(self.types.through_pointer(base.ty), index);
        let mut whole = self.expr_of(base);
        if is_pointer {
            whole = self.hir.deref(whole);
        }
        let field = self.hir.node(GoExpr::Part(whole, index), ty, span);
        if has_address { self.variable_operand(field, span) } else { self.value_operand(field, span) }
    }

    /// `T.M`, which is `func(receiver T, ...) { return receiver.M(...) }`.
    fn method_expression(&mut self, receiver_type: Ty, name: Leaf<'db>, span: Span) -> Option<Operand> {
        let selection = self.selection(receiver_type, name)?;
        if let Member::GenericMethod(method, ty) = selection.member
            && ty.as_function().is_some_and(|(params, _)| params.first() == Some(&receiver_type))
        {
            return self.generic_method(method, ty, None, span);
        }
        let Some(method) = selection.method_type() else {
            let problem =
                Problem::UnknownMethod { ty: receiver_type, name: name.text.into(), is_field: false };
            return self.fail(name.span, problem);
        };
        if selection.needs_address() {
            return self.fail(span, Fault::NoAddress(AddressUse::PointerMethod));
        }
        // These fail only if the method's declaration is in error.
        let (head, params_and_result) = method.as_applied()?;
        let (param_types, result) = method.as_function()?;

        let start = self.hir.start_function();
        let mut params = Vec::new();
        let mut args = Vec::new();
        for &ty in [receiver_type].iter().chain(param_types) {
            let param = self.hir.hidden_variable("arg", ty, span);
            params.push(param);
            args.push(self.hir.read(param));
        }
        let receiver = args.remove(0);
        let mut stmts = Vec::new();
        if let Some(message) = selection.complaint_about_nil(receiver_type) {
            stmts.push(self.panic_if_nil(receiver, &message, span));
        }
        let callee = self.selected_member(self.value_operand(receiver, span), &selection, span)?;
        let call = self.call_expr(callee, args, result, span);
        stmts.push(if result == Ty::Unit { Stmt::Expr(call) } else { Stmt::Return(Some(call), span) });
        let function = self.hir.finish_function(start, &params, stmts, span);

        let ty = Ty::apply(head, [receiver_type].iter().chain(params_and_result).copied());
        let closure = self.hir.closure(name.text, function, ty, span);
        Some(self.value_operand(closure, span))
    }

    fn panic_if_nil(&mut self, pointer: ExprId, message: &str, span: Span) -> Stmt {
        let args = [self.hir.string(message, span), self.hir.line(span)];
        let is_nil = self.hir.is_nil(pointer);
        let panic = self.hir.call_runtime(RuntimeFunction::FailWith, &args, Ty::Unit, span);
        self.hir.if_then(is_nil, Stmt::Expr(panic))
    }
}
