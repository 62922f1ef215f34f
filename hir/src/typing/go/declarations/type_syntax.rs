//! Types as they are written.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use crate::model::name::{Name, short_name};
use crate::model::problem::go::Fault;
use crate::model::problem::{Absent, NameKind, Problem};
use crate::model::ty::{Head, StructField, Ty};
use crate::typing::go::Checker;
use crate::typing::go::constants::literal;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::go::names::Meaning;
use crate::typing::go::types::members::member_name;

/// The most bytes that one value may take.
pub(crate) const LARGEST_VALUE: u64 = 1 << 30;

/// The most parts that a type may have, written out in full.
const LARGEST_TYPE: u32 = 100_000;

/// What a type must be. While types are being declared, asking could go round in a circle.
pub(crate) struct Requirement {
    ty: Ty,
    span: Span,
    role: Use,
}

#[derive(Clone, Copy)]
enum Use {
    MapKey,
    Embedded,
    Value,
}

impl<'db> Checker<'db> {
    pub(crate) fn ty(&mut self, term: Option<Term<'db>>) -> Ty {
        let ty = term.and_then(|term| self.written_type(term));
        ty.filter(|ty| {
            !ty.has_error()
                || ty.as_function().is_some()
                || matches!(ty.as_applied(), Some((Head::Struct(_), _)))
        })
        .unwrap_or_default()
    }

    fn written_type(&mut self, term: Term<'db>) -> Option<Ty> {
        let span = term.span();
        let ty = match term {
            Term::NamedType(_) | Term::Name(_) => return self.type_name(term),
            Term::Paren(paren) => self.ty(paren.inner()),
            Term::PointerType(pointer) => self.ty(pointer.target()).pointer(),
            Term::SliceType(slice) => self.ty(slice.element()).slice(),
            Term::ArrayType(array) => self.array_type(array)?,
            Term::MapType(map) => {
                let key = self.ty(map.key());
                self.later.push(Requirement { ty: key, span: map.key()?.span(), role: Use::MapKey });
                Ty::apply(Head::Map, [key, self.ty(map.value())])
            }
            Term::FnType(function) => self.function_type(function.params(), function.result()),
            Term::StructType(written) => self.struct_type(written),
            Term::InterfaceType(written) => self.interface_type(written)?,
            _ => return self.term(term).and_then(|operand| self.as_type(operand)),
        };
        // Aliases, and names that share a type, can double its size at each step.
        if ty.size() > LARGEST_TYPE { self.fail(span, Fault::TypeTooLarge(LARGEST_TYPE)) } else { Some(ty) }
    }

    fn as_type(&mut self, operand: Operand) -> Option<Ty> {
        if matches!(operand.form, Form::Type) {
            Some(operand.ty)
        } else {
            self.fail(operand.span, Fault::NotAType)
        }
    }

    fn type_name(&mut self, term: Term<'db>) -> Option<Ty> {
        let mut names = term.node().leaves().filter(|leaf| leaf.kind.is_name());
        let meaning = match (names.next()?, names.next()) {
            (name, None) => self.resolve(name, NameKind::Type),
            (package, Some(name)) => match self.resolve(package, NameKind::Package) {
                Meaning::Package(import) => self.package_member(import, name),
                Meaning::Type(_) => Meaning::Nil,
                other => other,
            },
        };
        match meaning {
            Meaning::Type(ty) => Some(ty),
            Meaning::Lost => None,
            Meaning::Unsupported(feature) => self.fail(term.span(), feature),
            _ => self.fail(term.span(), Fault::NotAType),
        }
    }

    fn array_type(&mut self, syntax: ast::ArrayType<'db>) -> Option<Ty> {
        let element = self.ty(syntax.parts().last());
        if let Some(ellipsis) = syntax.ellipsis() {
            return self.fail(ellipsis.span, Fault::Misplaced("`[...]`", "before the elements of a literal"));
        }
        let written = syntax.parts().next()?;
        let length =
            self.position(written, None)?.1.or_else(|| self.fail(written.span(), Problem::NotConstant))?;
        Some(self.bounded(Ty::apply(Head::Sized(length), [element]), syntax.span()))
    }

    /// Requires a value of the type to fit in memory.
    pub(crate) fn bounded(&mut self, ty: Ty, span: Span) -> Ty {
        self.later.push(Requirement { ty, span, role: Use::Value });
        ty
    }

    fn struct_type(&mut self, syntax: ast::StructType<'db>) -> Ty {
        let (mut fields, mut types, mut seen) = (Vec::new(), Vec::new(), FxHashMap::default());
        let mut declared = Vec::new();
        for declaration in syntax.fields() {
            let ty = self.ty(declaration.ty());
            let tag = declaration.tag().and_then(|tag| {
                literal::string(tag.text).map_err(|problem| self.report(tag.span, problem)).ok()
            });
            let tag: Box<str> = String::from_utf8_lossy(&tag.unwrap_or_default()).into();
            let mut names: Vec<Leaf<'_>> = declaration.names().filter_map(ast::NamePat::name).collect();
            let is_embedded = names.is_empty();
            declared.extend(names.iter().map(|&name| (name, ty)));
            if is_embedded {
                self.later.push(Requirement { ty, span: declaration.span(), role: Use::Embedded });
                if declaration.ty().is_some_and(is_parenthesised) {
                    self.report(
                        declaration.span(),
                        Fault::Misplaced("a parenthesis", "in the type of a field that has a name"),
                    );
                }
                names.extend(declaration.ty().and_then(embedded_name));
            }
            for name in names {
                if self.is_first(&mut seen, name, NameKind::Field) {
                    fields.push(StructField {
                        name: member_name(self.package, name.text),
                        is_embedded,
                        tag: tag.clone(),
                    });
                    types.push(ty);
                }
            }
        }
        let whole = Ty::apply(Head::Struct(fields.into()), types);
        declared.into_iter().for_each(|(name, ty)| self.note_member(Some(whole), name, ty));
        self.bounded(whole, syntax.span())
    }

    /// Whether no earlier name of a list is the same. If one is, that is reported.
    pub(crate) fn is_first(
        &mut self,
        seen: &mut FxHashMap<&'db str, Span>,
        name: Leaf<'db>,
        what: NameKind,
    ) -> bool {
        let first = seen.insert(name.text, name.span).filter(|_| name.text != "_");
        if first.is_some() {
            self.report(name.span, Problem::Duplicate { what, name: name.text.to_owned(), first });
        }
        first.is_none()
    }

    fn interface_type(&mut self, syntax: ast::InterfaceType<'db>) -> Option<Ty> {
        let (mut methods, mut seen) = (FxHashMap::<Name, Ty>::default(), FxHashMap::default());
        for method in syntax.methods() {
            let (name, ty) = (method.name()?, self.function_type(method.params(), method.result()));
            self.note_member(None, name, ty);
            if name.text == "_" {
                self.report(name.span, Fault::BlankAsValue);
            } else if self.is_first(&mut seen, name, NameKind::Method) {
                methods.insert(member_name(self.package, name.text), ty);
            }
        }
        for written in syntax.embedded() {
            let embedded = self.ty(Some(written));
            let (names, types) = self
                .types
                .interface(embedded)
                .or_else(|| self.refuse(embedded, written.span(), Absent::Generics))?;
            let mut merged =
                names.iter().zip(types).filter(|&(&name, &ty)| *methods.entry(name).or_insert(ty) != ty);
            if let Some((&name, _)) = merged.next() {
                self.report(
                    written.span(),
                    Problem::Duplicate {
                        what: NameKind::Method,
                        name: short_name(name).to_owned(),
                        first: None,
                    },
                );
            }
        }
        let mut methods: Vec<(Name, Ty)> = methods.into_iter().collect();
        methods.sort_by_key(|method| method.0);
        Some(Ty::interface(&methods))
    }

    pub(crate) fn check_requirements(&mut self) {
        let mut is_too_large = false;
        for Requirement { ty, span, role } in std::mem::take(&mut self.later) {
            let target = ty.args_of(Head::Pointer).map(|args| args[0]);
            let fault = match role {
                Use::MapKey if !self.types.is_comparable(ty) => Fault::NotComparable(ty),
                Use::Embedded
                    if self.types.pointee(target.unwrap_or(ty)).is_some()
                        || target.is_some_and(|target| self.types.is_interface(target)) =>
                {
                    Fault::Inapplicable(
                        "embedding",
                        ty,
                        "types that are no pointers, and pointers to those that are no interfaces",
                    )
                }
                // Whatever contains a type that is too large is too large as well.
                Use::Value
                    if self.types.facts(ty).size > LARGEST_VALUE
                        && !std::mem::replace(&mut is_too_large, true) =>
                {
                    Fault::ValueTooLarge
                }
                _ => continue,
            };
            self.report(span, fault);
        }
    }
}

/// Whether it reads `(T)` or `*(T)`.
fn is_parenthesised(ty: Term<'_>) -> bool {
    match ty {
        Term::PointerType(pointer) => pointer.target().is_some_and(is_parenthesised),
        _ => matches!(ty, Term::Paren(_)),
    }
}

/// An embedded field has the name of its type.
fn embedded_name(ty: Term<'_>) -> Option<Leaf<'_>> {
    match ty {
        Term::PointerType(pointer) => embedded_name(pointer.target()?),
        _ => ty.node().leaves().last(),
    }
}
