//! Parameters, results and receivers, as they are written.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::{View, go as ast};
use rustc_hash::FxHashMap;

use crate::model::name::package_of;
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Head, Ty};
use crate::typing::go::types::members::member_name;
use crate::typing::go::{Checker, Depth};

#[derive(Clone, Copy)]
pub(crate) struct Param<'db> {
    pub name: Option<Leaf<'db>>,
    pub ty: Ty,
    pub span: Span,
}

pub(crate) struct Signature<'db> {
    pub params: Vec<Param<'db>>,
    pub results: Vec<Param<'db>>,
    pub is_variadic: bool,
}

impl Signature<'_> {
    pub fn ty(&self) -> Ty {
        let types = self.params.iter().map(|param| param.ty).chain([result_type(&self.results)]);
        Ty::apply(if self.is_variadic { Head::Variadic } else { Head::Function }, types)
    }
}

pub(crate) fn result_type(results: &[Param<'_>]) -> Ty {
    Ty::results(&results.iter().map(|result| result.ty).collect::<smallvec::SmallVec<[Ty; 2]>>())
}

impl<'db> Checker<'db> {
    pub(crate) fn function_type(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Ty {
        let (signature, mut seen) = (self.signature(params, result), FxHashMap::default());
        for name in signature.params.iter().chain(&signature.results).filter_map(|param| param.name) {
            self.is_first(&mut seen, name, NameKind::Any);
        }
        signature.ty()
    }

    pub(crate) fn signature(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Signature<'db> {
        let is_variadic = params.and_then(|list| list.params().last()?.ellipsis()).is_some();
        let params = self.params(params, true);
        let results = match result.and_then(ast::ResultClause::ty) {
            Some(only) => vec![Param { name: None, ty: self.ty(Some(only)), span: only.span() }],
            None => self.params(result.and_then(ast::ResultClause::list), false),
        };
        Signature { params, results, is_variadic }
    }

    /// In `(a, b int)`, the parser has taken `a` for a type.
    fn params(&mut self, list: Option<ast::ParamList<'db>>, may_be_variadic: bool) -> Vec<Param<'db>> {
        let written: Vec<ast::Param<'db>> = list.into_iter().flat_map(ast::ParamList::params).collect();
        let has_names = written.iter().any(|param| param.name().is_some());
        let mut params = Vec::with_capacity(written.len());
        for group in written.split_inclusive(|param| !has_names || param.name().is_some()) {
            let Some((last, others)) = group.split_last() else { continue };
            let name_of = |param: &ast::Param<'db>| {
                param.name().map_or_else(|| param.ty()?.as_name(), ast::NamePat::name)
            };
            let is_mixed = has_names
                && (last.name().is_none()
                    || others.iter().any(|other| name_of(other).is_none() || other.ellipsis().is_some()));
            let mut ty = if is_mixed {
                self.fail(last.span(), Fault::MixedParameters).unwrap_or_default()
            } else {
                self.ty(last.ty())
            };
            if let Some(ellipsis) = last.ellipsis() {
                let is_in_place = may_be_variadic && params.len() + 1 == written.len();
                ty = if is_in_place {
                    ty.slice()
                } else {
                    self.misplaced_ellipsis(ellipsis.span).unwrap_or_default()
                };
            }
            params.extend(group.iter().map(|param| Param {
                name: name_of(param).filter(|_| has_names),
                ty,
                span: param.span(),
            }));
        }
        params
    }

    pub(crate) fn receiver(&mut self, syntax: ast::Receiver<'db>, method: Leaf<'db>) -> Option<Param<'db>> {
        let [receiver] = self.params(syntax.params(), false)[..] else {
            return self.fail(syntax.span(), Fault::BadReceiver("a method has exactly one receiver"));
        };
        let base = receiver.ty.args_of(Head::Pointer).map_or(receiver.ty, |args| args[0]);
        let complaint = match base.as_declared().filter(|&(name, _)| package_of(name) == self.package) {
            None => "it must be a type that this package declares, or a pointer to one",
            Some(_) if self.depth == Depth::Summary => return Some(receiver),
            Some(_) if self.types.is_interface(base) || self.types.pointee(base).is_some() => {
                "an interface or a pointer type cannot be given methods"
            }
            Some(_) => {
                let (fields, name) =
                    (self.types.fields(base).unwrap_or_default().0, member_name(self.package, method.text));
                if method.text != "_" && fields.iter().any(|field| field.name == name) {
                    self.report(
                        method.span,
                        Problem::Duplicate {
                            what: NameKind::FieldOrMethod,
                            name: method.text.to_owned(),
                            first: None,
                        },
                    );
                }
                return Some(receiver);
            }
        };
        self.refuse(base, receiver.span, Fault::BadReceiver(complaint))
    }
}
