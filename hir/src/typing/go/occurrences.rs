//! What the checker writes down of names when it works for an editor. Otherwise these do nothing.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{Term, TypeSpec};

use crate::db::{Db, Item};
use crate::model::name::{DefName, Name, qualify, short_name};
use crate::model::occurrence::{Index, Kind, Receiver, Target};
use crate::model::ty::Ty;
use crate::names::packages::{Import, imports};
use crate::names::scope::find;
use crate::typing::go::names::Meaning;
use crate::typing::go::outline::{Syntax, syntax};
use crate::typing::go::parts::{Part, PartKind};
use crate::typing::go::types::members::{Member, Selection};
use crate::typing::go::{Checker, Depth};

pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let mut checker = Checker { index: Some(Box::default()), ..Checker::new(db, item, Depth::Whole) };
    checker.item();
    let mut index = *checker.index.unwrap_or_default();
    let params = checker.body.functions.values().flat_map(|function| &function.params);
    let params: rustc_hash::FxHashSet<Span> =
        params.map(|&(param, _)| checker.body.locals[param].span).collect();
    for occurrence in &mut index.occurrences {
        if matches!(occurrence.target, Target::Local(declared) if params.contains(&declared)) {
            occurrence.kind = Kind::Parameter;
        }
    }
    index
}

/// What a name of the universe is.
pub(crate) fn predeclared_kind(name: &str) -> Kind {
    match name {
        "true" | "false" | "nil" => Kind::Constant,
        _ if crate::typing::go::expressions::builtin::Builtin::named(name).is_some() => Kind::Function,
        _ => Kind::Type,
    }
}

impl Checker<'_> {
    /// A plain name that has been declared, or found to have this meaning.
    #[inline]
    pub(crate) fn note_name(&mut self, name: Leaf<'_>, meaning: &Meaning) {
        if self.index.is_some() {
            let target = self.target_of_name(name.text, meaning);
            self.note(name.span, target, meaning);
        }
    }

    pub(crate) fn note_package_member(&mut self, import: Import, name: Leaf<'_>, meaning: Option<&Meaning>) {
        let Some(index) = &mut self.index else { return };
        index.receivers.push((name.span, Receiver::Package(import.path())));
        let target = self.declared_in(import.path(), name.text).unwrap_or(Target::Builtin);
        meaning.into_iter().for_each(|meaning| self.note(name.span, target, meaning));
    }

    /// The member `name` of a value of type `ty`.
    pub(crate) fn note_selection(&mut self, ty: Ty, name: Leaf<'_>) {
        let Some(index) = &mut self.index else { return };
        index.receivers.push((name.span, Receiver::Value(ty)));
        let selection = self
            .types
            .select(ty, crate::typing::go::types::members::member_name(self.package, name.text))
            .ok();
        if let Some((target, kind, ty)) =
            selection.and_then(|selection| self.target_of_member(ty, &selection, name.text.into()))
            && let Some(index) = &mut self.index
        {
            index.note(name.span, target, kind, ty);
        }
    }

    /// A field of the struct `owner`, or with none a method of an interface.
    pub(crate) fn note_member(&mut self, owner: Option<Ty>, name: Leaf<'_>, ty: Ty) {
        let Some(index) = self.index.as_mut().filter(|_| name.text != "_") else { return };
        match owner {
            Some(owner) => index.declare(name.span, Target::Member(owner, name.text.into()), Kind::Field, ty),
            None => index.declare(name.span, Target::AnyMember(name.text.into()), Kind::Method, ty),
        }
    }

    /// The fields of a struct that has a name belong to that name, or two types that look alike would share them.
    pub(crate) fn note_struct_name(&mut self, written: Ty, start: u32, name: Ty) {
        for occurrence in self.index.iter_mut().flat_map(|index| &mut index.occurrences) {
            match &mut occurrence.target {
                Target::Member(owner, _) if *owner == written && occurrence.span.start >= start => {
                    *owner = name
                }
                _ => {}
            }
        }
    }

    fn note(&mut self, span: Span, target: Target, meaning: &Meaning) {
        let (kind, ty) = match *meaning {
            Meaning::Local(variable) => (Kind::Variable, self.output.type_of_local(variable)),
            Meaning::Global(_, ty) => (Kind::Variable, ty),
            Meaning::Function(_, ty) => (Kind::Function, ty),
            Meaning::Constant(_, ty) => (Kind::Constant, ty),
            Meaning::Type(ty) => (Kind::Type, ty),
            Meaning::Builtin(_) => (Kind::Function, Ty::Error),
            Meaning::Package(_) => (Kind::Package, Ty::Error),
            Meaning::Nil | Meaning::Iota => (Kind::Constant, Ty::Error),
            Meaning::Unsupported(_) | Meaning::Lost => (Kind::Variable, Ty::Error),
        };
        self.index.iter_mut().for_each(|index| index.note(span, target, kind, ty));
    }

    fn target_of_name(&self, name: &str, meaning: &Meaning) -> Target {
        let opened = imports(self.db, self.types.project, self.item.file(self.db))
            .iter()
            .filter(|(alias, _)| *alias == ".");
        let mut packages = [self.package].into_iter().chain(opened.map(|(_, import)| import.path()));
        match (self.declaration_of(name), meaning) {
            (Some(declared), _) => Target::Local(declared),
            (_, Meaning::Package(import)) => Target::Package(import.path()),
            _ => packages.find_map(|package| self.declared_in(package, name)).unwrap_or(Target::Builtin),
        }
    }

    fn declared_in(&self, package: Name, name: &str) -> Option<Target> {
        let name = DefName::Value(qualify(package, name.into()));
        find(self.db, self.types.project, name).map(|_| Target::Item(name))
    }

    fn target_of_member(
        &mut self,
        base: Ty,
        selection: &Selection,
        name: Name,
    ) -> Option<(Target, Kind, Ty)> {
        let (index, ty) = match selection.member {
            Member::Method(method, ty) => return Some((Target::Item(method), Kind::Method, ty)),
            Member::Abstract(_, ty) => return Some((Target::AnyMember(name), Kind::Method, ty)),
            Member::Field(index, ty) => (index as usize, ty),
        };
        let mut owner = self.types.pointee(base).unwrap_or(base);
        for &embedded in &selection.path {
            let inner = *self.types.fields(owner)?.1.get(embedded as usize)?;
            owner = self.types.pointee(inner).unwrap_or(inner);
        }
        // An embedded field is called after its type, and so is renamed with it.
        let embedded = self.types.pointee(ty).unwrap_or(ty).as_declared();
        let target = match embedded
            .filter(|_| self.types.fields(owner).is_some_and(|(fields, _)| fields[index].is_embedded))
        {
            Some((named, _)) => Target::Item(DefName::Value(named)),
            None => Target::Member(self.spelt_out_by(owner), name),
        };
        Some((target, Kind::Field, ty))
    }

    /// After `type B A`, the fields of a `B` are those that the declaration of `A` spells out.
    fn spelt_out_by(&self, ty: Ty) -> Ty {
        let based_on = |ty: &Ty| {
            let item = find(self.db, self.types.project, DefName::Value(ty.as_declared()?.0))?;
            let Syntax::Part(Part { kind: PartKind::Type(spec), .. }) = syntax(self.db, item)? else {
                return None;
            };
            let written =
                TypeSpec::cast(spec.node())?.ty().filter(|term| !matches!(term, Term::StructType(_)))?;
            Some(Checker::new(self.db, item, Depth::Summary).ty(Some(written)))
        };
        // It has fields, so this chain has an end.
        std::iter::successors(Some(ty), based_on).last().unwrap_or(ty)
    }
}

impl crate::typing::go::Types<'_> {
    /// What may follow a dot after a value of `ty`, in code of `package`: names, kinds and types.
    pub(crate) fn visible_members(&mut self, ty: Ty, package: Name) -> Vec<(&'static str, Kind, Ty)> {
        let is_visible =
            |&name: &Name| name == crate::typing::go::types::members::member_name(package, short_name(name));
        let names = self.member_names(ty).into_iter().filter(is_visible);
        let describe = |name| {
            let selection = self.select(ty, name).ok()?;
            Some(match selection.member {
                Member::Field(_, ty) => (short_name(name), Kind::Field, ty),
                _ => (short_name(name), Kind::Method, selection.method_type()?),
            })
        };
        names.filter_map(describe).collect()
    }
}
