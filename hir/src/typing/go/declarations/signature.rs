//! Parameters, results and receivers, as they are written.

use front_syntax::Leaf;
use front_syntax::ast::{View, go as ast};

use crate::model::name::package_of;
use crate::model::problem::NameKind;
use crate::model::problem::go::{Fault, Placed, ReceiverError};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::{Checker, Depth};
use crate::typing::go::names::SeenNames;
use crate::typing::go::open_function::{Param, result_type};
use crate::typing::go::outline::receiver_type_parameters;
use crate::typing::go::types::members::member_name;

pub(crate) struct Signature<'db> {
    pub params: Vec<Param<'db>>,
    pub results: Vec<Param<'db>>,
    is_variadic: bool,
}

impl Signature<'_> {
    pub fn ty(&self) -> Ty {
        let types = self.params.iter().map(|param| param.ty).chain([result_type(&self.results)]);
        Ty::apply(if self.is_variadic { Head::Variadic } else { Head::Function }, types)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Ellipsis {
    AllowedLast,
    Forbidden,
}

impl<'db> Checker<'db> {
    /// A signature that has no body, in whose scope the names would otherwise be checked.
    pub(super) fn function_type(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Ty {
        let signature = self.signature(params, result);
        let mut seen = SeenNames::default();
        for param in signature.params.iter().chain(&signature.results) {
            if let Some(name) = param.name {
                self.check_unique(&mut seen, name, NameKind::Any);
            }
        }
        signature.ty()
    }

    pub(super) fn signature(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Signature<'db> {
        let last = params.and_then(|list| list.params().last());
        let is_variadic = last.is_some_and(|last| last.ellipsis().is_some());
        let params = self.params(params, Ellipsis::AllowedLast);
        let results = match result.and_then(ast::ResultClause::ty) {
            Some(only) => vec![Param { name: None, ty: self.ty(Some(only)), span: only.span() }],
            None => self.params(result.and_then(ast::ResultClause::list), Ellipsis::Forbidden),
        };
        Signature { params, results, is_variadic }
    }

    fn params(&mut self, list: Option<ast::ParamList<'db>>, ellipsis: Ellipsis) -> Vec<Param<'db>> {
        let Some(list) = list else { return Vec::new() };
        let written: Vec<ast::Param<'db>> = list.params().collect();
        let has_names = written.iter().any(|param| param.name().is_some());
        let mut params = Vec::with_capacity(written.len());
        // A group shares one type, as `a, b int` does. Without names, each parameter is a group.
        for group in written.split_inclusive(|param| !has_names || param.name().is_some()) {
            let is_last_param = params.len() + 1 == written.len();
            let ty = self.group_type(group, has_names, is_last_param && ellipsis == Ellipsis::AllowedLast);
            for &param in group {
                let name = if has_names { param_name(param) } else { None };
                params.push(Param { name, ty, span: param.span() });
            }
        }
        params
    }

    fn group_type(&mut self, group: &[ast::Param<'db>], has_names: bool, may_be_variadic: bool) -> Ty {
        let [others @ .., last] = group else { unreachable!("a group of parameters is empty") };
        let is_bare_name =
            |&param: &ast::Param<'db>| param_name(param).is_some() && param.ellipsis().is_none();
        let ty = if has_names && (last.name().is_none() || !others.iter().all(is_bare_name)) {
            self.report(last.span(), Fault::MixedParameters);
            Ty::Error
        } else {
            self.ty(last.ty())
        };
        match last.ellipsis() {
            None => ty,
            Some(_) if may_be_variadic => ty.slice(),
            Some(ellipsis) => {
                self.report(ellipsis.span, Fault::Misplaced(Placed::Ellipsis));
                Ty::Error
            }
        }
    }

    pub(super) fn receiver(&mut self, syntax: ast::Receiver<'db>, method: Leaf<'db>) -> Option<Param<'db>> {
        let [receiver] = self.params(syntax.params(), Ellipsis::Forbidden)[..] else {
            return self.fail(syntax.span(), Fault::BadReceiver(ReceiverError::NotExactlyOne));
        };
        let base = receiver.ty.written_pointee().unwrap_or(receiver.ty);
        let is_own_type = base.as_declared().is_some_and(|(name, _)| package_of(name) == self.package);
        if !is_own_type {
            return self.refuse(base, receiver.span, Fault::BadReceiver(ReceiverError::ForeignType));
        }
        if base.as_declared().is_some_and(|(_, args)| args.len() != receiver_type_parameters(syntax).len()) {
            return self.refuse(base, receiver.span, Fault::BadReceiver(ReceiverError::OneInstance));
        }
        // The rest needs the underlying type, whose declaration may be waiting for this summary.
        if self.depth == Depth::Summary {
            return Some(receiver);
        }
        if self.types.is_interface(base) || self.types.is_pointer(base) {
            return self.refuse(base, receiver.span, Fault::BadReceiver(ReceiverError::InterfaceOrPointer));
        }
        let name = member_name(self.package, method.text);
        if method.text != "_"
            && let Some((fields, _)) = self.types.fields(base)
            && fields.iter().any(|field| field.name == name)
        {
            self.report_duplicate(NameKind::FieldOrMethod, method, None);
        }
        Some(receiver)
    }
}

/// The name of a parameter in a list that has names. In `(a, b int)`, the parser has taken `a` for a type.
fn param_name(param: ast::Param<'_>) -> Option<Leaf<'_>> {
    match param.name() {
        Some(binding) => binding.name(),
        None => param.ty()?.as_name(),
    }
}
