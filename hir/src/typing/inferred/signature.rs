//! Gives written types their meaning, and so finds the signature of an item.

use front_grammar::Span;
use rustc_hash::FxHashMap;

use crate::db::{Db, Item, Located, Project, items};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{FieldDecl, ItemData, ItemKind, VariantDecl};
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::signature::{Field, Signature, Variant};
use crate::model::ty::{Head, Ty};
use crate::model::type_ref::{TypeForm, TypeRef};
use crate::names::scope::{find, header};
use crate::names::spelling::{closest, item_names, may_be_lost};
use crate::queries::{lower, signature};
use crate::typing::inferred::typing::{Inferred, Prelude};

pub(super) fn resolve_signature<'db>(db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
    let data = lower(db, item);
    let mut diagnostics = Vec::new();
    let mut resolver = TypeResolver {
        db,
        project: item.project(db),
        params: &data.type_params,
        diagnostics: &mut diagnostics,
    };
    (resolver.signature(data), diagnostics)
}

/// A C function has one type, however many `extern` declarations name it.
pub(super) fn symbol_conflicts(db: &dyn Db, project: Project) -> Vec<Located> {
    let mut types = FxHashMap::default();
    let mut errors = Vec::new();
    for &item in items(db, project) {
        if header(db, item).is_extern
            && let Signature::Foreign(ty, symbol) = *signature(db, item)
        {
            let expected = *types.entry(symbol).or_insert(ty);
            if ty != expected {
                errors.push(item.blame(db, Problem::SymbolType { symbol, expected }));
            }
        }
    }
    errors
}

/// Gives written types their meaning inside one item.
pub(super) struct TypeResolver<'a> {
    pub db: &'a dyn Db,
    pub project: Project,
    pub params: &'a [Name],
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl TypeResolver<'_> {
    pub fn resolve(&mut self, written: &TypeRef) -> Ty {
        let args = self.resolve_all(&written.args);
        match written.form {
            TypeForm::Given(ty) => ty,
            TypeForm::Tuple => Ty::apply(Head::Tuple, args),
            TypeForm::Function => Ty::apply(Head::Function, args),
            TypeForm::Named(name) => self.named(name, args, written.span),
        }
    }

    pub fn unknown(&mut self, what: NameKind, name: Name, span: Span) -> Ty {
        if may_be_lost(self.db, self.project, name) {
            return Ty::Error;
        }
        let mut candidates = Vec::new();
        for &declared in item_names(self.db, self.project) {
            if let DefName::Type(declared) = declared {
                candidates.push(declared);
            }
        }
        let builtins = self.prelude().names.iter().map(|&builtin| Name::from(builtin));
        candidates.extend(builtins.filter(|&builtin| self.builtin_type(builtin).is_some()));

        let diagnostic = Problem::Unknown { what, name: name.to_string() }.at(span);
        let written = Span::new(span.start, span.start + name.len() as u32);
        self.diagnostics.push(diagnostic.suggest(written, closest(&name, candidates)));
        Ty::Error
    }

    fn prelude(&self) -> &'static Prelude {
        &Inferred::of(self.db, self.project).prelude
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
        (self.prelude().ty)(&name)
    }

    fn signature(&mut self, data: &ItemData) -> Signature {
        let span = data.name_span;
        match &data.kind {
            ItemKind::Broken => Signature::Broken,
            ItemKind::Clause(_) | ItemKind::Outline(_) => unreachable!("lowering made {:?}", data.kind),
            ItemKind::Function(function) => {
                self.check_owner(data.name, span);
                let function = &data.body.functions[*function];
                let written = function.params.iter().map(|(_, ty)| ty).chain([&function.result]);
                // A type that is left to inference is no part of the signature.
                let types: Vec<Ty> =
                    written.map(|ty| ty.as_ref().map_or(Ty::Error, |ty| self.resolve(ty))).collect();
                Signature::Function(Ty::apply(Head::Function, types))
            }
            ItemKind::Extern { params, result, symbol } => {
                self.extern_function(params, result, *symbol, span)
            }
            ItemKind::Global { ty, .. } => Signature::Global(ty.as_ref().map(|ty| self.resolve(ty))),
            ItemKind::Struct(fields) => {
                Signature::Struct(fields.iter().map(|field| self.field(field)).collect())
            }
            ItemKind::Enum(variants) => {
                Signature::Enum(variants.iter().map(|variant| self.variant(variant)).collect())
            }
        }
    }

    fn field(&mut self, field: &FieldDecl) -> Field {
        Field { name: field.name, is_mutable: field.is_mutable, ty: self.resolve(&field.ty) }
    }

    fn variant(&mut self, variant: &VariantDecl) -> Variant {
        Variant { name: variant.name, fields: self.resolve_all(&variant.fields) }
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
        let Some(declared) = (self.prelude().runtime_symbol)(&symbol) else {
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
