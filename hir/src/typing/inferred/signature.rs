//! Gives written types their meaning, and so finds the signature of an item.

use front_grammar::Span;

use crate::db::{Db, Item, Project};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind, TypeForm, TypeRef};
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::signature::{Field, Signature, Variant};
use crate::model::ty::{Head, Ty};
use crate::names::scope::{find, header};
use crate::names::spelling::{closest, item_names, may_be_lost};
use crate::queries::lower;
use crate::typing::go::{Declared, declared};

pub(crate) fn resolve<'db>(db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
    let data = lower(db, item);
    if let ItemKind::Outline(_) = data.kind {
        let signature = if let Declared::Function(ty) = *declared(db, item) {
            Signature::Function(ty)
        } else {
            Signature::Broken
        };
        return (signature, Vec::new());
    }
    let mut diagnostics = Vec::new();
    let mut resolver = TypeResolver {
        db,
        project: item.project(db),
        params: &data.type_params,
        diagnostics: &mut diagnostics,
    };
    (resolver.signature(data), diagnostics)
}

/// Gives written types their meaning inside one item.
pub(crate) struct TypeResolver<'a> {
    pub db: &'a dyn Db,
    pub project: Project,
    pub params: &'a [Name],
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl TypeResolver<'_> {
    pub fn resolve(&mut self, written: &TypeRef) -> Ty {
        let args: Vec<Ty> = written.args.iter().map(|arg| self.resolve(arg)).collect();
        match written.form {
            TypeForm::Given(ty) => ty,
            TypeForm::Tuple => Ty::apply(Head::Tuple, args),
            TypeForm::Function => Ty::apply(Head::Function, args),
            TypeForm::Named(name) => self.named(name, args, written.span),
        }
    }

    pub fn unknown(&mut self, what: NameKind, name: Name, span: Span) -> Ty {
        if !may_be_lost(self.db, self.project, name) {
            let rules = self.project.rules(self.db);
            let declared = item_names(self.db, self.project)
                .iter()
                .filter_map(|name| if let DefName::Type(name) = name { Some(*name) } else { None });
            let builtin = rules
                .words
                .builtin_names
                .iter()
                .filter(|name| (rules.prelude.ty)(name).is_some())
                .map(|&name| name.into());
            let diagnostic = Problem::Unknown { what, name: name.to_string() }.at(span);
            let written = Span::new(span.start, span.start + name.len() as u32);
            self.diagnostics.push(diagnostic.suggest(written, closest(&name, declared.chain(builtin))));
        }
        Ty::Error
    }

    fn report(&mut self, span: Span, problem: Problem) {
        self.diagnostics.push(problem.at(span));
    }

    fn named(&mut self, name: Name, args: Vec<Ty>, span: Span) -> Ty {
        let found = args.len();
        let (ty, expected) = if let Some(index) = self.params.iter().position(|&param| param == name) {
            (Ty::Param(index as u32, name), 0)
        } else if let Some(item) = find(self.db, self.project, DefName::Type(name)) {
            let header = header(self.db, item);
            if header.is_broken {
                return Ty::Error;
            }
            (Ty::apply(Head::Declared(name), args), header.type_params)
        } else {
            let Some(ty) = self.builtin_type(name) else { return self.unknown(NameKind::Type, name, span) };
            (ty.substitute(&args), ty.as_applied().map_or(0, |(_, params)| params.len()))
        };
        if found != expected {
            self.report(span, Problem::TypeArgumentCount { name, expected, found });
            return Ty::Error;
        }
        ty
    }

    fn builtin_type(&self, name: Name) -> Option<Ty> {
        (self.project.rules(self.db).prelude.ty)(&name)
    }

    fn signature(&mut self, data: &ItemData) -> Signature {
        let span = data.name_span;
        match &data.kind {
            ItemKind::Broken | ItemKind::Clause(_) | ItemKind::Outline(_) => Signature::Broken,
            ItemKind::Function(function) => {
                self.check_owner(data.name, span);
                let function = &data.body.functions[*function];
                let written = function.params.iter().map(|(_, ty)| ty).chain([&function.result]);
                let types: Vec<Ty> =
                    written.map(|ty| ty.as_ref().map_or(Ty::Error, |ty| self.resolve(ty))).collect();
                Signature::Function(Ty::apply(Head::Function, types))
            }
            ItemKind::Extern { params, result, symbol } => {
                self.extern_function(params, result, *symbol, span)
            }
            ItemKind::Global { ty, .. } => Signature::Global(ty.as_ref().map(|ty| self.resolve(ty))),
            ItemKind::Struct(fields) => Signature::Struct(
                (fields.iter())
                    .map(|field| Field {
                        name: field.name,
                        is_mutable: field.is_mutable,
                        ty: self.resolve(&field.ty),
                    })
                    .collect(),
            ),
            ItemKind::Enum(variants) => Signature::Enum(
                (variants.iter())
                    .map(|variant| Variant { name: variant.name, fields: self.resolve_all(&variant.fields) })
                    .collect(),
            ),
        }
    }

    fn resolve_all(&mut self, written: &[TypeRef]) -> Vec<Ty> {
        written.iter().map(|ty| self.resolve(ty)).collect()
    }

    fn check_owner(&mut self, name: Option<DefName>, span: Span) {
        if let Some(DefName::Method(owner, _)) = name
            && find(self.db, self.project, DefName::Type(owner)).is_none()
            && self.builtin_type(owner).is_none()
        {
            self.unknown(NameKind::Type, owner, span);
        }
    }

    fn extern_function(
        &mut self,
        params: &[TypeRef],
        result: &TypeRef,
        symbol: Name,
        span: Span,
    ) -> Signature {
        let params: Vec<Ty> = params.iter().map(|param| self.foreign_type(param, Ty::String)).collect();
        let ty = Ty::function(params, self.foreign_type(result, Ty::Unit));
        let Some(declared) = (self.project.rules(self.db).prelude.runtime_symbol)(&symbol) else {
            return Signature::Foreign(ty, symbol);
        };
        if declared.ty != ty && !ty.has_error() {
            self.report(span, Problem::SymbolType { symbol, expected: declared.ty });
        }
        Signature::Builtin(ty, declared.builtin)
    }

    /// Resolves a type that crosses into C: a scalar, or else `also_allowed`.
    fn foreign_type(&mut self, written: &TypeRef, also_allowed: Ty) -> Ty {
        let ty = self.resolve(written);
        if matches!(ty, Ty::Number(_) | Ty::Bool | Ty::Char | Ty::Error) || ty == also_allowed {
            return ty;
        }
        self.report(written.span, Problem::ForeignType(ty));
        Ty::Error
    }
}
