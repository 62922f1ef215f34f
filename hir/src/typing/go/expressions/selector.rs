//! `a.b`: a member of a package, a field, a method of a value, or a method of a type.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::FieldExpr;

use crate::model::body::{GoExpr, Stmt};
use crate::model::name::{Name, short_name};
use crate::model::notation::{ERROR_TYPE, show};
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;
use crate::names::library;
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::go::types::members::{Member, Miss, Selection, member_name};

/// A selector becomes one field access for each level, and later phases recurse over those.
const DEEPEST_EMBEDDING: usize = 2_500;

impl<'db> Checker<'db> {
    pub(crate) fn selector(&mut self, syntax: FieldExpr<'db>) -> Option<Operand> {
        let (term, name, span) = (syntax.base()?, syntax.name()?, syntax.span());
        let base = match term.as_name() {
            Some(first) => self.named(first, NameKind::Package),
            None => self.term(term),
        }?;
        match base.form {
            Form::Package(import) if term.as_name().is_some() => {
                let meaning = self.package_member(import, name);
                self.meant(meaning, span)
            }
            Form::Type => self.method_expression(base.ty, name, span),
            _ => {
                let base = self.single(base)?;
                let selection = self.selection(base.ty, name)?;
                self.selected(base, &selection, name.span)
            }
        }
    }

    pub(crate) fn selection(&mut self, ty: Ty, name: Leaf<'_>) -> Option<Selection> {
        self.note_selection(ty, name);
        match self.types.select(ty, member_name(self.package, name.text)) {
            Ok(selection) if selection.path.len() > DEEPEST_EMBEDDING => {
                self.report(name.span, Fault::EmbeddedTooDeeply(DEEPEST_EMBEDDING))
            }
            Ok(selection) => return Some(selection),
            Err(Miss::Broken) => {}
            Err(Miss::Ambiguous) => self.report(name.span, Fault::AmbiguousMember(name.text.into())),
            Err(Miss::Absent) => {
                let names = self.types.member_names(ty);
                self.unknown_member(ty, name, &names);
            }
        }
        None
    }

    pub(crate) fn unknown_member(&mut self, ty: Ty, name: Leaf<'_>, members: &[Name]) {
        let is_visible = |&member: &Name| member == member_name(self.package, short_name(member));
        let known: Vec<Name> =
            members.iter().copied().filter(is_visible).map(|member| short_name(member).into()).collect();
        let target = self.types.pointee(ty).unwrap_or(ty);
        let library_type =
            target.as_declared().filter(|&(name, _)| library::owns(&name) && name != ERROR_TYPE);
        let problem = match members.iter().any(|&member| short_name(member) == name.text && name.text != "_")
        {
            true if !known.contains(&name.text.into()) => Problem::NotExported(name.text.into()),
            _ if library_type.is_some() => {
                Fault::NotInLibrary(format!("{}.{}", show(target), name.text)).into()
            }
            _ => Fault::UnknownMember { ty, name: name.text.into(), known: known.clone() }.into(),
        };
        self.misspelt(name, problem, known);
    }

    fn selected(&mut self, mut base: Operand, selection: &Selection, span: Span) -> Option<Operand> {
        for &index in &selection.path {
            base = self.field(base, index, span)?;
        }
        match selection.member {
            Member::Field(index, _) => self.field(base, index, span),
            Member::Abstract(index, ty) => {
                let interface = self.code(base);
                let bound = self.node(GoExpr::Method(interface, index), ty, span);
                Some(self.value_of(bound, span))
            }
            Member::Method(name, ty) => {
                let wants_pointer = !ty.as_function()?.0.first()?.is_named();
                let receiver = match (&base.form, wants_pointer, base.ty.is_named()) {
                    (&Form::Variable(place), true, true) => self.address_of(place),
                    (_, true, true) => {
                        return self.fail(base.span, Fault::NoAddress("a method with a pointer receiver"));
                    }
                    (_, false, false) => {
                        let pointer = self.code(base);
                        self.deref(pointer)
                    }
                    _ => self.typed_code(base)?,
                };
                Some(Operand { form: Form::Method { name, receiver }, ty: ty.without_receiver(), span })
            }
        }
    }

    /// A field of a struct, or of the one that `base` points to.
    fn field(&mut self, base: Operand, index: u32, span: Span) -> Option<Operand> {
        let target = self.types.pointee(base.ty);
        let has_address = target.is_some() || matches!(base.form, Form::Variable(_));
        let ty = *self.types.fields(target.unwrap_or(base.ty))?.1.get(index as usize)?;
        let whole = self.code(base);
        let whole = if target.is_some() { self.deref(whole) } else { whole };
        let field = self.node(GoExpr::Part(whole, index), ty, span);
        Some(if has_address { self.variable_at(field, span) } else { self.value_of(field, span) })
    }

    /// `T.M`, which is `func(receiver T, ...) { return receiver.M(...) }`.
    fn method_expression(&mut self, receiver: Ty, name: Leaf<'db>, span: Span) -> Option<Operand> {
        let selection = self.selection(receiver, name)?;
        let Some(method) = selection.method_type() else {
            return self.fail(
                name.span,
                Problem::UnknownMethod { ty: receiver, name: name.text.into(), is_field: false },
            );
        };
        if !selection.needs_no_address() {
            return self.fail(span, Fault::NoAddress("a method with a pointer receiver"));
        }
        let ((head, types), (params, result)) = (method.as_applied()?, method.as_function()?);
        let start = self.start_of_function();
        let params: Vec<_> =
            [receiver].iter().chain(params).map(|&ty| self.new_local("arg", ty, span)).collect();
        let mut args: Vec<_> = params.iter().map(|&param| self.read(param)).collect();
        let mut stmts = Vec::new();
        if let Some(complaint) = selection.complaint_about_nil(receiver) {
            let message = [self.string(&complaint, span), self.line(span)];
            let (is_nil, panic) = (
                self.is_nil(args[0]),
                self.runtime(RuntimeFunction::FailWith, &[], &message, Ty::Unit, span),
            );
            stmts.push(self.when(is_nil, Stmt::Expr(panic)));
        }
        let callee = self.selected(self.value_of(args.remove(0), span), &selection, span)?;
        let call = self.call_with(callee, args, result, span);
        stmts.push(if result == Ty::Unit { Stmt::Expr(call) } else { Stmt::Return(Some(call), span) });
        let function = self.finish_function(start, &params, stmts, span);
        let closure = self.closure_of(
            name.text,
            function,
            Ty::apply(head, [receiver].iter().chain(types).copied()),
            span,
        );
        Some(self.value_of(closure, span))
    }
}
