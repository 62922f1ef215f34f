//! Notes what each name means, as the checker finds that out. It is present only when an editor asks.

use std::rc::Rc;

use front_grammar::Span;
use front_syntax::Leaf;

use crate::db::{Db, Project, SourceFile};
use crate::model::name::{DefName, Name, qualify, short_name};
use crate::model::occurrence::{Index, Kind, Receiver, Target};
use crate::model::ty::{Head, Ty};
use crate::names::packages::{Import, imports};
use crate::names::scope::find;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::scopes::universe::Builtin;
use crate::typing::go::types::Types;
use crate::typing::go::types::members::{Member, is_visible_in, member_name};

/// What a name of the universe is.
pub(crate) fn predeclared_kind(name: &str) -> Kind {
    match name {
        "true" | "false" | "nil" => Kind::Constant,
        _ if Builtin::named(name).is_some() => Kind::Function,
        _ => Kind::Type,
    }
}

pub(crate) struct Recorder<'db> {
    pub db: &'db dyn Db,
    pub project: Project,
    pub file: SourceFile,
    pub package: Name,
    pub types: Rc<Types<'db>>,
    pub index: Index,
}

impl Recorder<'_> {
    /// A name that the item itself declares, at `declaration`.
    pub fn local_name(&mut self, name: Leaf<'_>, declaration: Span, meaning: &Meaning) {
        self.note(name.span, Target::Local(declaration), meaning);
    }

    /// A name that the file, the package or the universe declares.
    pub fn outer_name(&mut self, name: Leaf<'_>, meaning: &Meaning) {
        let target = match meaning {
            Meaning::Package(import) => Target::Package(import.path()),
            _ => self.outer_target(name.text),
        };
        self.note(name.span, target, meaning);
    }

    fn outer_target(&self, name: &str) -> Target {
        if let Some(target) = self.declared_in(self.package, name) {
            return target;
        }
        for &(alias, import) in imports(self.db, self.project, self.file) {
            if alias == "."
                && let Some(target) = self.declared_in(import.path(), name)
            {
                return target;
            }
        }
        Target::Builtin
    }

    /// The name in `package.name`, which has no meaning if it is still being typed.
    pub fn package_member(&mut self, import: Import, name: Leaf<'_>, meaning: Option<&Meaning>) {
        self.index.receivers.push((name.span, Receiver::Package(import.path())));
        if let Some(meaning) = meaning {
            let target = self.declared_in(import.path(), name.text).unwrap_or(Target::Builtin);
            self.note(name.span, target, meaning);
        }
    }

    /// The name in `value.name`, where the value has type `base`.
    pub fn selection(&mut self, base: Ty, name: Leaf<'_>) {
        self.index.receivers.push((name.span, Receiver::Value(base)));
        let Ok(selection) = self.types.select(base, member_name(self.package, name.text)) else { return };
        let (target, kind, ty) = match selection.member {
            Member::Method(method, ty) | Member::GenericMethod(method, ty) => {
                (Target::Item(method), Kind::Method, ty)
            }
            Member::Abstract(_, ty) => (Target::AnyMember(name.text.into()), Kind::Method, ty),
            Member::Field(index, ty) => (self.field_target(base, &selection.path, index), Kind::Field, ty),
        };
        self.index.note(name.span, target, kind, ty);
    }

    /// The declaration of a field of the struct `owner`.
    pub fn field(&mut self, owner: Ty, name: Leaf<'_>, ty: Ty) {
        if name.text != "_" {
            self.index.declare(name.span, Target::Member(owner, name.text.into()), Kind::Field, ty);
        }
    }

    /// The declaration of a method in an interface.
    pub fn interface_method(&mut self, name: Leaf<'_>, ty: Ty) {
        if name.text != "_" {
            self.index.declare(name.span, Target::AnyMember(name.text.into()), Kind::Method, ty);
        }
    }

    /// Hands the fields of the struct `written` to the type that the `declaration` makes of it. Otherwise
    /// two types that look alike would share their fields.
    pub fn name_struct(&mut self, written: Ty, declaration: Span, named: Ty) {
        for occurrence in &mut self.index.occurrences {
            if let Target::Member(owner, _) = &mut occurrence.target
                && *owner == written
                && occurrence.span.start >= declaration.start
            {
                *owner = without_arguments(named);
            }
        }
    }

    fn note(&mut self, span: Span, target: Target, meaning: &Meaning) {
        let (kind, ty) = match *meaning {
            Meaning::Local(_, ty) | Meaning::Global(_, ty) => (Kind::Variable, ty),
            Meaning::Function(_, ty) => (Kind::Function, ty),
            Meaning::Constant(_, ty) => (Kind::Constant, ty),
            Meaning::Type(ty) => (Kind::Type, ty),
            Meaning::GenericType(..) => (Kind::Type, Ty::Error),
            Meaning::Builtin(_) | Meaning::GenericFunction(..) => (Kind::Function, Ty::Error),
            Meaning::Package(_) => (Kind::Package, Ty::Error),
            Meaning::Nil | Meaning::Iota => (Kind::Constant, Ty::Error),
            Meaning::Error => (Kind::Variable, Ty::Error),
        };
        self.index.note(span, target, kind, ty);
    }

    fn declared_in(&self, package: Name, name: &str) -> Option<Target> {
        let name = DefName::Value(qualify(package, name.into()));
        find(self.db, self.project, name)?;
        Some(Target::Item(name))
    }

    /// The field at `index` in the struct to which the embedded fields in `path` lead from `base`.
    fn field_target(&self, base: Ty, path: &[u32], index: u32) -> Target {
        let mut owner = self.types.through_pointer(base);
        for &embedded in path {
            let (_, ty) = self.types.field(owner, embedded);
            owner = self.types.through_pointer(ty);
        }
        let (field, ty) = self.types.field(owner, index);
        // An embedded field is called after its type, and so is renamed with it.
        if field.is_embedded
            && let Some((type_name, _)) = self.types.through_pointer(ty).as_declared()
        {
            return Target::Item(DefName::Value(type_name));
        }
        // After `type B A`, the fields of a `B` are those that the declaration of `A` spells out. The type
        // has fields, so this chain has an end.
        while let Some(base) = self.defined_from(owner) {
            owner = base;
        }
        Target::Member(without_arguments(owner), short_name(field.name).into())
    }
}

/// All instances of a generic struct have the fields of its one declaration.
fn without_arguments(ty: Ty) -> Ty {
    match ty.as_applied() {
        Some((head @ (Head::Declared(_) | Head::Local(_)), _)) => Ty::apply(head, []),
        _ => ty,
    }
}

impl Types<'_> {
    /// What may follow a dot after a value of `ty`, in code of `package`: names, kinds and types.
    pub(crate) fn visible_members(&self, ty: Ty, package: Name) -> Vec<(&'static str, Kind, Ty)> {
        let mut members = Vec::new();
        for name in self.member_names(ty) {
            if is_visible_in(package, name)
                && let Ok(selection) = self.select(ty, name)
            {
                members.push(match selection.member {
                    Member::Field(_, ty) => (short_name(name), Kind::Field, ty),
                    Member::Method(_, ty) | Member::GenericMethod(_, ty) => {
                        (short_name(name), Kind::Method, ty.without_receiver())
                    }
                    Member::Abstract(_, ty) => (short_name(name), Kind::Method, ty),
                });
            }
        }
        members
    }
}
