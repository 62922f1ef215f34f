//! What each name in an item refers to, for an editor. The checker finds that out in any case, and tells a
//! [`Recorder`] when it has one.

use std::rc::Rc;

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashSet;

use crate::db::{Db, Item, Project, SourceFile};
use crate::model::body::Body;
use crate::model::name::{DefName, Name, qualify, short_name};
use crate::model::occurrence::{Index, Kind, Receiver, Target};
use crate::model::ty::Ty;
use crate::names::packages::{Import, imports};
use crate::names::scope::find;
use crate::typing::go::outline::{Syntax, syntax};
use crate::typing::go::parts::{Part, PartKind, view};
use crate::typing::go::scopes::Meaning;
use crate::typing::go::scopes::universe::Builtin;
use crate::typing::go::types::Types;
use crate::typing::go::types::members::{Member, is_visible_in, member_name};
use crate::typing::go::{Checker, Depth};

pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let mut checker = Checker::new(db, item, Depth::Whole);
    checker.recorder = Some(Box::new(Recorder {
        db,
        project: checker.project,
        file: item.file(db),
        package: checker.package,
        types: Rc::clone(&checker.types),
        index: Index::default(),
    }));
    checker.item();
    let Some(recorder) = checker.recorder else { unreachable!("the checker has dropped its recorder") };
    let mut index = recorder.index;
    mark_parameters(&mut index, checker.hir.body());
    index
}

/// The checker declares a parameter as it does any other variable.
fn mark_parameters(index: &mut Index, body: &Body) {
    let mut parameters = FxHashSet::default();
    for function in body.functions.values() {
        for &(parameter, _) in &function.params {
            parameters.insert(body.locals[parameter].span);
        }
    }
    for occurrence in &mut index.occurrences {
        if let Target::Local(declaration) = occurrence.target
            && parameters.contains(&declaration)
        {
            occurrence.kind = Kind::Parameter;
        }
    }
}

/// What a name of the universe is.
pub(crate) fn predeclared_kind(name: &str) -> Kind {
    match name {
        "true" | "false" | "nil" => Kind::Constant,
        _ if Builtin::named(name).is_some() => Kind::Function,
        _ => Kind::Type,
    }
}

pub(crate) struct Recorder<'db> {
    db: &'db dyn Db,
    project: Project,
    file: SourceFile,
    package: Name,
    types: Rc<Types<'db>>,
    index: Index,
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
            Member::Method(method, ty) => (Target::Item(method), Kind::Method, ty),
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
                *owner = named;
            }
        }
    }

    fn note(&mut self, span: Span, target: Target, meaning: &Meaning) {
        let (kind, ty) = match *meaning {
            Meaning::Local(_, ty) | Meaning::Global(_, ty) => (Kind::Variable, ty),
            Meaning::Function(_, ty) => (Kind::Function, ty),
            Meaning::Constant(_, ty) => (Kind::Constant, ty),
            Meaning::Type(ty) => (Kind::Type, ty),
            Meaning::Builtin(_) => (Kind::Function, Ty::Error),
            Meaning::Package(_) => (Kind::Package, Ty::Error),
            Meaning::Nil | Meaning::Iota => (Kind::Constant, Ty::Error),
            Meaning::Unsupported(_) | Meaning::Error => (Kind::Variable, Ty::Error),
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
        Target::Member(owner, short_name(field.name).into())
    }

    /// `A`, if `ty` is declared as `type B A`, and not as `type B struct { ... }`.
    fn defined_from(&self, ty: Ty) -> Option<Ty> {
        let (name, _) = ty.as_declared()?;
        let item = find(self.db, self.project, DefName::Value(name))?;
        let Syntax::Part(Part { kind: PartKind::Type(spec), .. }) = syntax(self.db, item)? else {
            return None;
        };
        match view::<ast::TypeSpec<'_>>(spec).ty()? {
            Term::StructType(_) => None,
            written => Some(Checker::new(self.db, item, Depth::Summary).ty(Some(written))),
        }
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
                    Member::Method(_, ty) => (short_name(name), Kind::Method, ty.without_receiver()),
                    Member::Abstract(_, ty) => (short_name(name), Kind::Method, ty),
                });
            }
        }
        members
    }
}
