//! Types as they are written.

use front_grammar::{Span, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use crate::model::name::{Name, short_name};
use crate::model::problem::go::{Fault, Placed};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Direction, Head, StructField, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::literal::string_value;
use crate::typing::go::expressions::index::Limit;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::names::SeenNames;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::types::members::member_name;
use crate::typing::go::types::requirements::Requirement;
use crate::typing::go::types::type_set::TypeSet;

/// The most parts that a type may have, written out in full.
const LARGEST_TYPE: u32 = 100_000;

impl<'db> Checker<'db> {
    /// The type that `term` stands for, or [`Ty::Error`].
    pub fn ty(&mut self, term: Option<Term<'db>>) -> Ty {
        let Some(term) = term else { return Ty::Error };
        let Some(ty) = self.written_type(term) else { return Ty::Error };
        self.note_use_of_type(ty, term.span());
        // A function or a struct is still of use when one of its parts is in error.
        let survives_errors =
            matches!(ty.as_applied(), Some((Head::Function | Head::Variadic | Head::Struct(_), _)));
        if ty.has_error() && !survives_errors { Ty::Error } else { ty }
    }

    /// A constraint is no type for a value, but whether a name is one cannot be asked yet.
    pub fn note_use_of_type(&mut self, ty: Ty, span: Span) {
        let may_be_constraint = matches!(
            ty.as_applied(),
            Some((Head::Declared(_) | Head::Local(_) | Head::Constraint { .. }, _))
        );
        if may_be_constraint && self.constraint_position != Some(span) && !self.is_instance() {
            self.requirements.add(Requirement::NoConstraint, ty, span);
        }
    }

    /// For a declaration that may leave its type out.
    pub(super) fn optional_type(&mut self, term: Option<Term<'db>>) -> Option<Ty> {
        Some(self.ty(Some(term?)))
    }

    fn written_type(&mut self, term: Term<'db>) -> Option<Ty> {
        let ty = match term {
            Term::NamedType(_) | Term::Name(_) => return self.named_type(term),
            Term::Paren(paren) => self.ty(paren.inner()),
            Term::PointerType(pointer) => self.ty(pointer.target()).pointer(),
            Term::SliceType(slice) => self.ty(slice.element()).slice(),
            Term::ArrayType(array) => self.array_type(array)?,
            Term::MapType(map) => {
                let key = self.ty(map.key());
                self.requirements.add(Requirement::Comparable, key, map.key()?.span());
                Ty::apply(Head::Map, [key, self.ty(map.value())])
            }
            Term::ChanType(channel) => {
                let direction = match channel.first()?.kind {
                    SyntaxKind::LeftArrow => Direction::Receive,
                    _ if channel.has_arrow() => Direction::Send,
                    _ => Direction::Both,
                };
                Ty::apply(Head::Channel(direction), [self.ty(channel.element())])
            }
            Term::FnType(function) => self.function_type(function.params(), function.result()),
            Term::StructType(written) => self.struct_type(written),
            Term::InterfaceType(written) => self.interface_type(written)?,
            // The parser has taken it for an expression, as it does `*T` or `p.T` among arguments.
            _ => {
                return match self.term(term)? {
                    Operand { mode: Mode::Type, ty, .. } => Some(ty),
                    Operand { mode: Mode::GenericType(name, count), span, .. } => {
                        self.lacks_arguments(name, count, span)
                    }
                    other => self.fail(other.span, Fault::NotAType),
                };
            }
        };
        // Aliases, and names that share a type, can double its size at each step.
        if ty.size() > LARGEST_TYPE {
            return self.fail(term.span(), Fault::TypeTooLarge(LARGEST_TYPE));
        }
        Some(ty)
    }

    /// `T` or `package.T`.
    pub fn meaning_of_type_name(&mut self, term: Term<'db>) -> Option<Meaning> {
        let mut names = term.node().leaves().filter(|leaf| leaf.kind.is_name());
        let meaning = match (names.next()?, names.next()) {
            (name, None) => self.resolve(name, NameKind::Type),
            (package, Some(name)) => match self.resolve(package, NameKind::Package) {
                Meaning::Package(import) => self.resolve_in_package(import, name),
                Meaning::Type(_) => return self.fail(term.span(), Fault::NotAType),
                other => other,
            },
        };
        Some(meaning)
    }

    fn named_type(&mut self, term: Term<'db>) -> Option<Ty> {
        match self.meaning_of_type_name(term)? {
            Meaning::Type(ty) => Some(ty),
            Meaning::GenericType(name, count) => self.lacks_arguments(name, count, term.span()),
            Meaning::Error => None,
            _ => self.fail(term.span(), Fault::NotAType),
        }
    }

    fn array_type(&mut self, syntax: ast::ArrayType<'db>) -> Option<Ty> {
        let element = self.ty(syntax.parts().last());
        if let Some(ellipsis) = syntax.ellipsis() {
            return self.fail(ellipsis.span, Fault::Misplaced(Placed::ArrayEllipsis));
        }
        let length = self.constant_index(syntax.parts().next()?, Limit::None)?;
        let ty = element.array_of(length);
        self.requirements.add(Requirement::FitsInMemory, ty, syntax.span());
        Some(ty)
    }

    fn struct_type(&mut self, syntax: ast::StructType<'db>) -> Ty {
        let (mut fields, mut types) = (Vec::new(), Vec::new());
        let mut seen = SeenNames::default();
        let mut written_names = Vec::new();
        for declaration in syntax.fields() {
            let ty = self.ty(declaration.ty());
            let tag = self.field_tag(declaration);
            let mut names: Vec<Leaf<'_>> = declaration.names().filter_map(ast::NamePat::name).collect();
            written_names.extend(names.iter().map(|&name| (name, ty)));
            let is_embedded = names.is_empty();
            if is_embedded {
                self.requirements.add(Requirement::Embeddable, ty, declaration.span());
                names.extend(declaration.ty().and_then(embedded_name));
            }
            for name in names {
                if self.check_unique(&mut seen, name, NameKind::Field) {
                    let name = member_name(self.package, name.text);
                    fields.push(StructField { name, is_embedded, tag: tag.clone() });
                    types.push(ty);
                }
            }
        }
        let whole = Ty::apply(Head::Struct(fields.into()), types);
        if let Some(recorder) = &mut self.recorder {
            for (name, ty) in written_names {
                recorder.field(whole, name, ty);
            }
        }
        self.requirements.add(Requirement::FitsInMemory, whole, syntax.span());
        whole
    }

    /// The string after a field's type. It is empty if there is none.
    fn field_tag(&mut self, declaration: ast::FieldDecl<'db>) -> Box<str> {
        let Some(tag) = declaration.tag() else { return Box::default() };
        match string_value(tag.text) {
            Ok(bytes) => String::from_utf8_lossy(&bytes).into(),
            Err(problem) => {
                self.report(tag.span, problem);
                Box::default()
            }
        }
    }

    fn interface_type(&mut self, syntax: ast::InterfaceType<'db>) -> Option<Ty> {
        let mut methods: FxHashMap<Name, Ty> = FxHashMap::default();
        let mut seen = SeenNames::default();
        for method in syntax.methods() {
            let name = method.name()?;
            let ty = self.function_type(method.params(), method.result());
            if let Some(recorder) = &mut self.recorder {
                recorder.interface_method(name, ty);
            }
            if name.text == "_" {
                self.report(name.span, Fault::BlankAsValue);
            } else if self.check_unique(&mut seen, name, NameKind::Method) {
                methods.insert(member_name(self.package, name.text), ty);
            }
        }
        let mut set = TypeSet::everything();
        for element in syntax.embedded() {
            let written = element.ty()?;
            let embedded = self.constraint(written)?;
            if self.types.underlying(embedded) == Ty::Error {
                return None;
            }
            let embedded = self.types.type_set(embedded);
            self.embed_methods(embedded.methods, written.span(), &mut methods);
            set.terms = self.types.intersect(set.terms, embedded.terms);
            set.is_comparable |= embedded.is_comparable;
        }
        let mut methods: Vec<(Name, Ty)> = methods.into_iter().collect();
        methods.sort_by_key(|&(name, _)| name);
        Some(TypeSet { methods: Ty::interface(&methods), ..set }.ty())
    }

    /// Adds the methods of another interface. One that is there already must have the same type.
    fn embed_methods(&mut self, embedded: Ty, span: Span, methods: &mut FxHashMap<Name, Ty>) {
        let Some((names, types)) = self.types.interface(embedded) else {
            unreachable!("{embedded:?} was taken for an interface")
        };
        for (&name, &ty) in names.iter().zip(types) {
            let known = *methods.entry(name).or_insert(ty);
            if known != ty {
                let name = short_name(name).to_owned();
                self.report(span, Problem::Duplicate { what: NameKind::Method, name, first: None });
                break;
            }
        }
    }
}

/// An embedded field is written `T`, `package.T` or a pointer to one of these, and is called `T`.
fn embedded_name(ty: Term<'_>) -> Option<Leaf<'_>> {
    match ty {
        Term::PointerType(pointer) => embedded_name(pointer.target()?),
        Term::Index(instance) => embedded_name(instance.base()?),
        _ => ty.node().leaves().last(),
    }
}
