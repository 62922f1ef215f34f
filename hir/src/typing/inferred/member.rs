//! Fields, methods and indexing: the forms whose meaning depends on the type on their left.

use super::Inferrer;
use crate::model::body::{Expr, ExprId, Spanned};
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::signature::{Field, Signature};
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::names::scope::type_definition;

/// A use of a member, met before the type of its base was known.
pub(super) struct Postponed {
    expr: ExprId,
    base: ExprId,
    /// The variable that stands for the type of `expr` meanwhile.
    ty: Ty,
    result_type: Ty,
    pub is_assigned: bool,
}

impl<'db> Inferrer<'_, 'db> {
    pub(super) fn member(&mut self, expr: ExprId, base: ExprId, expected: Option<Ty>) -> Ty {
        let base_type = self.infer(base, None);
        if let Expr::Index { index, .. } = self.body[expr] {
            self.check(index, Ty::INT);
        }
        if !matches!(self.table.shallow(base_type), Ty::Var(_)) {
            return self.known_member(expr, base_type, expected);
        }
        let ty = self.table.fresh();
        self.postponed.push(Postponed { expr, base, ty, result_type: self.result_type, is_assigned: false });
        ty
    }

    /// The postponed use `expr`, if it is the one that was just inferred.
    pub(super) fn just_postponed(&mut self, expr: ExprId) -> Option<&mut Postponed> {
        let last = self.postponed.last_mut()?;
        if last.expr == expr { Some(last) } else { None }
    }

    /// Settles every postponed use. Each may fix the type of the base of another.
    pub(super) fn resume_postponed(&mut self) {
        while !self.postponed.is_empty() {
            let mut progressed = false;
            for postponed in std::mem::take(&mut self.postponed) {
                match self.table.shallow(self.output.type_of(postponed.base)) {
                    Ty::Var(_) => self.postponed.push(postponed),
                    base_type => {
                        self.resume(&postponed, base_type);
                        progressed = true;
                    }
                }
            }
            if !progressed {
                self.guess_base();
            }
        }
    }

    fn resume(&mut self, postponed: &Postponed, base_type: Ty) {
        self.result_type = postponed.result_type;
        let found = self.known_member(postponed.expr, base_type, Some(postponed.ty));
        self.unify_at(self.body.span(postponed.expr), postponed.ty, found);
        if postponed.is_assigned {
            self.check_assignable(postponed.expr);
        }
    }

    /// Nothing fixes the type of any waiting base. What is indexed is taken for an array.
    fn guess_base(&mut self) {
        let indexed =
            self.postponed.iter().find(|postponed| matches!(self.body[postponed.expr], Expr::Index { .. }));
        let (base, guess) = match indexed.map(|postponed| postponed.base) {
            Some(base) => (base, Ty::array(self.table.fresh())),
            None => {
                let base = self.postponed[0].base;
                (base, self.fail(self.body.span(base), Problem::UnknownBaseType))
            }
        };
        self.unify_at(self.body.span(base), self.output.type_of(base), guess);
    }

    fn known_member(&mut self, expr: ExprId, base_type: Ty, expected: Option<Ty>) -> Ty {
        let base_type = self.table.shallow(base_type);
        match &self.body[expr] {
            Expr::MethodCall { method, args, .. } => {
                self.method_call(expr, base_type, *method, args, expected)
            }
            Expr::Field { field, .. } => {
                let Some((index, declared)) = self.field_of(base_type, *field) else { return Ty::Error };
                let Some((_, args)) = base_type.as_declared() else {
                    unreachable!("{base_type} has a field, but is no struct")
                };
                self.output.resolutions.insert(expr, Resolution::Field(index));
                declared.ty.substitute(args)
            }
            Expr::Index { .. } => self.element_type(expr, base_type),
            other => unreachable!("{other:?} is no use of a member"),
        }
    }

    fn element_type(&mut self, expr: ExprId, base_type: Ty) -> Ty {
        if let Some(element) = base_type.element() {
            return element;
        }
        match base_type {
            Ty::String => Ty::Char,
            Ty::Error => Ty::Error,
            _ => {
                let ty = self.table.resolve(base_type);
                self.fail(self.body.span(expr), Problem::NotIndexable(ty))
            }
        }
    }

    pub(super) fn fields_of(&self, ty: Ty) -> &'db [Field] {
        match ty.as_declared().and_then(|(name, _)| type_definition(self.db, self.project, name)) {
            Some(Signature::Struct(fields)) => fields,
            _ => &[],
        }
    }

    /// A field and its index. If there is none, that is reported.
    pub(super) fn field_of(&mut self, ty: Ty, name: Spanned<Name>) -> Option<(u32, &'db Field)> {
        let fields = self.fields_of(ty);
        let found = (0..).zip(fields).find(|(_, field)| field.name == name.value);
        if found.is_none() && ty != Ty::Error {
            let known: Vec<Name> = fields.iter().map(|field| field.name).collect();
            let problem =
                Problem::UnknownField { ty: self.table.resolve(ty), name: name.value, known: known.clone() };
            self.misspelt(name.span, problem, name.value, known);
        }
        found
    }

    fn method_call(
        &mut self,
        expr: ExprId,
        receiver: Ty,
        name: Spanned<Name>,
        args: &[ExprId],
        expected: Option<Ty>,
    ) -> Ty {
        let owner = receiver.name().map(Name::from);
        let mut method = None;
        if owner.is_some() {
            method = self.item_or_builtin(expr, owner, name.value).ok();
        }
        let function = method.and_then(Ty::as_function);
        if let Some(([this, params @ ..], result)) = function
            && self.fits(name.span, *this, receiver)
        {
            return self.apply(params, result, args, expected, name.span);
        }
        if receiver != Ty::Error && method != Some(Ty::Error) {
            self.report_bad_method(receiver, name, function.is_some());
        }
        self.abandon_call(args)
    }

    /// `exists` says that the type has a function of this name, which does not take the receiver.
    fn report_bad_method(&mut self, receiver: Ty, name: Spanned<Name>, exists: bool) {
        let is_field = self.fields_of(receiver).iter().any(|field| field.name == name.value);
        let ty = self.table.resolve(receiver);
        let problem = if exists {
            Problem::NoReceiver { ty, name: name.value }
        } else {
            Problem::UnknownMethod { ty, name: name.value, is_field }
        };
        let candidates = match receiver.name() {
            Some(owner) if !is_field => self.names_near(Some(owner.into()), name.span),
            _ => Vec::new(),
        };
        self.misspelt(name.span, problem, name.value, candidates);
    }
}
