//! Fields and methods: what `x.name` selects, through any embedded fields.

use std::collections::hash_map::Entry;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::db::stack::with_room;
use crate::db::{Db, Project};
use crate::model::item::Role;
use crate::model::name::{DefName, Name, package_of, short_name};
use crate::model::ty::{Head, Ty};
use crate::names::scope::{find, header, name_of, package_items};
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::types::Types;

/// The indexes of a chain of fields, each inside the one before.
pub(crate) type FieldPath = SmallVec<[u32; 2]>;

#[derive(Clone)]
pub struct Selection {
    /// The embedded fields that lead to the member.
    pub path: FieldPath,
    pub member: Member,
    /// Whether a pointer is followed on the way, which makes the member addressable.
    pub(crate) is_indirect: bool,
}

#[derive(Clone, Copy)]
pub enum Member {
    Field(u32, Ty),
    /// Its type has the receiver as the first parameter.
    Method(DefName, Ty),
    /// A method that has type parameters of its own, which are variables in its type. It is in no method set.
    GenericMethod(DefName, Ty),
    /// A method of an interface, by its place there.
    Abstract(u32, Ty),
}

pub(crate) enum SelectionError {
    Absent,
    Ambiguous,
    /// The search met a type whose error has been reported.
    Broken,
}

/// A name that is not capitalised belongs to its package: another package's `x` is another member.
pub(crate) fn member_name(package: Name, name: &str) -> Name {
    if package.is_empty() || name.starts_with(char::is_uppercase) {
        name.into()
    } else {
        format!("{package}.{name}").into()
    }
}

/// Whether code in `package` can select the member.
pub(crate) fn is_visible_in(package: Name, member: Name) -> bool {
    member == member_name(package, short_name(member))
}

/// Whether a method of this type has a receiver such as `*T`.
pub(crate) fn has_pointer_receiver(method: Ty) -> bool {
    matches!(method.as_function(), Some(([receiver, ..], _)) if !receiver.is_named())
}

/// The type arguments of the receiver, in the type of a method.
pub fn receiver_arguments(method: Ty) -> &'static [Ty] {
    let Some((&[receiver, ..], _)) = method.as_function() else { return &[] };
    receiver.written_pointee().unwrap_or(receiver).as_declared().map_or(&[], |(_, args)| args)
}

impl Selection {
    /// Whether it is a method that can be called only on a value that has an address.
    pub(crate) fn needs_address(&self) -> bool {
        !self.is_indirect && matches!(self.member, Member::Method(_, ty) if has_pointer_receiver(ty))
    }

    /// If this is a value method that is reached through a `receiver` that points straight to the value,
    /// the message of Go's panic for a nil pointer in an interface or a method expression.
    pub fn complaint_about_nil(&self, receiver: Ty) -> Option<String> {
        let Member::Method(DefName::Method(_, method), signature) = self.member else { return None };
        let (&[own_receiver, ..], _) = signature.as_function()? else { return None };
        if !self.path.is_empty() || receiver != own_receiver.pointer() {
            return None;
        }
        let (name, args) = own_receiver.as_declared()?;
        let (package, name) =
            (package_of(name), short_name(name).to_owned() + if args.is_empty() { "" } else { "[...]" });
        let package = if package.is_empty() { "main" } else { package.trim_start_matches('/') };
        Some(format!("value method {package}.{name}.{method} called using nil *{name} pointer"))
    }

    /// A method's type, without its receiver.
    pub fn method_type(&self) -> Option<Ty> {
        match self.member {
            Member::Field(..) | Member::GenericMethod(..) => None,
            Member::Method(_, ty) => Some(ty.without_receiver()),
            Member::Abstract(_, ty) => Some(ty),
        }
    }
}

// ---- The methods that a package declares ----

#[salsa::tracked]
fn methods_by_type(db: &dyn Db, project: Project, package: Name) -> FxHashMap<Name, Vec<(Name, DefName)>> {
    let mut methods: FxHashMap<Name, Vec<_>> = FxHashMap::default();
    for item in package_items(db, project, package) {
        if let Some(method @ DefName::Method(receiver, name)) = name_of(db, item) {
            let owner = unaliased(db, project, receiver);
            methods.entry(owner).or_default().push((member_name(package, &name), method));
        }
    }
    for of_one_type in methods.values_mut() {
        of_one_type.sort_by_key(|&(name, _)| name);
    }
    methods
}

/// The type that gets a method whose receiver is written `name`, which may be an alias of `T` or `*T`.
fn unaliased(db: &dyn Db, project: Project, name: Name) -> Name {
    if let Some(item) = find(db, project, DefName::Value(name))
        && header(db, item).role == Some(Role::Alias)
        && let Declared::Type(ty) = *declared(db, item)
        && let Some((target, _)) = ty.written_pointee().unwrap_or(ty).as_declared()
    {
        return target;
    }
    name
}

/// The methods that are declared on a type, in the order of their names.
#[salsa::tracked(returns(deref))]
fn methods_of(db: &dyn Db, project: Project, ty: Name) -> Vec<(Name, DefName)> {
    match methods_by_type(db, project, package_of(ty)).get(&ty) {
        Some(methods) => methods.clone(),
        None => Vec::new(),
    }
}

/// A query, so that in a long chain of embedded structs, each does not search all the rest for nothing.
#[salsa::tracked(returns(copy), cycle_result = assume_methods)]
fn has_or_embeds_methods(db: &dyn Db, project: Project, name: Name) -> bool {
    let (types, ty) = (Types::new(db, project), Ty::named(name));
    !methods_of(db, project, name).is_empty()
        || types.is_interface(ty)
        || with_room(|| types.embedded_fields(ty).into_iter().any(|(_, inner)| types.may_have_methods(inner)))
}

fn assume_methods(_: &dyn Db, _: salsa::Id, _: Project, _: Name) -> bool {
    true
}

// ---- The breadth-first search through embedded fields ----

/// One of the types at some depth of embedding.
struct Candidate {
    ty: Ty,
    /// Whether a pointer is followed on the way to it.
    is_indirect: bool,
    /// Whether it is embedded more than once at this depth.
    is_repeated: bool,
}

/// For each type that the search has met, the type that embeds it and the field that does.
type Embedders = FxHashMap<Ty, Option<(Ty, u32)>>;

fn path_to(mut ty: Ty, embedders: &Embedders) -> FieldPath {
    let mut path = FieldPath::new();
    while let Some(&Some((outer, index))) = embedders.get(&ty) {
        path.push(index);
        ty = outer;
    }
    path.reverse();
    path
}

impl Types<'_> {
    /// The member of this name that is embedded least deeply. There must be just one.
    pub(crate) fn select(&self, ty: Ty, name: Name) -> Result<Selection, SelectionError> {
        if let Some(set) = self.parameter_set(ty) {
            return self.select(set.methods, name);
        }
        let start = self.candidate(ty);
        // A pointer to an interface has no methods, and nor has a pointer type with a name of its own.
        let has_only_fields = start.is_indirect && (ty.is_named() || self.is_interface(start.ty));
        let mut level = vec![start];
        let mut embedders = Embedders::default();
        let mut error = SelectionError::Absent;
        while !level.is_empty() {
            let mut found = None;
            for candidate in &level {
                if self.underlying(candidate.ty) == Ty::Error {
                    error = SelectionError::Broken;
                }
                let Some(member) = self.own_member(candidate.ty, name) else { continue };
                if found.is_some() || candidate.is_repeated {
                    return Err(SelectionError::Ambiguous);
                }
                let path = path_to(candidate.ty, &embedders);
                found = Some(Selection { path, member, is_indirect: candidate.is_indirect });
            }
            if let Some(found) = found {
                let is_field = matches!(found.member, Member::Field(..));
                return if has_only_fields && !is_field { Err(error) } else { Ok(found) };
            }
            level = self.next_level(&level, &mut embedders);
        }
        Err(error)
    }

    /// The method of this name in the method set of `ty`.
    pub fn method(&self, ty: Ty, name: Name) -> Option<Selection> {
        let found = self.select(ty, name).ok()?;
        if found.method_type().is_none() || found.needs_address() { None } else { Some(found) }
    }

    /// The names in the method set of `ty`, in order.
    pub fn method_names(&self, ty: Ty) -> Vec<Name> {
        if !self.may_have_methods(ty) {
            return Vec::new();
        }
        let mut names = self.method_names_in(&self.with_embedded_types(ty));
        names.sort();
        names.dedup();
        names.retain(|&name| self.method(ty, name).is_some());
        names
    }

    /// The name of every field and method of `ty` and of what it embeds, in order.
    pub(crate) fn member_names(&self, ty: Ty) -> Vec<Name> {
        let types = self.with_embedded_types(self.parameter_set(ty).map_or(ty, |set| set.methods));
        let mut names = self.method_names_in(&types);
        for ty in types {
            if let Some((fields, _)) = self.fields(ty) {
                names.extend(fields.iter().map(|field| field.name));
            }
        }
        names.sort();
        names.dedup();
        names
    }

    fn method_names_in(&self, types: &[Ty]) -> Vec<Name> {
        let mut names = Vec::new();
        for &ty in types {
            names.extend(self.declared_methods(ty).iter().map(|&(name, _)| name));
            if let Some((of_interface, _)) = self.interface(ty) {
                names.extend(of_interface);
            }
        }
        names
    }

    /// `ty`, and every type that is embedded in it at any depth.
    fn with_embedded_types(&self, ty: Ty) -> Vec<Ty> {
        let mut types = Vec::new();
        let mut level = vec![self.candidate(ty)];
        let mut embedders = Embedders::default();
        while !level.is_empty() {
            types.extend(level.iter().map(|candidate| candidate.ty));
            level = self.next_level(&level, &mut embedders);
        }
        types
    }

    /// The types that those of `level` embed. One that was met higher up can add nothing, and is left out.
    fn next_level(&self, level: &[Candidate], embedders: &mut Embedders) -> Vec<Candidate> {
        let mut next: IndexMap<Ty, Candidate> = IndexMap::new();
        for outer in level {
            embedders.entry(outer.ty).or_insert(None);
            for (index, ty) in self.embedded_fields(outer.ty) {
                let mut inner = self.candidate(ty);
                inner.is_indirect |= outer.is_indirect;
                inner.is_repeated = outer.is_repeated;
                if let Some(other) = next.get_mut(&inner.ty) {
                    other.is_repeated = true;
                } else if let Entry::Vacant(embedder) = embedders.entry(inner.ty) {
                    embedder.insert(Some((outer.ty, index)));
                    next.insert(inner.ty, inner);
                }
            }
        }
        next.into_values().collect()
    }

    fn candidate(&self, ty: Ty) -> Candidate {
        match self.pointee(ty) {
            Some(target) => Candidate { ty: target, is_indirect: true, is_repeated: false },
            None => Candidate { ty, is_indirect: false, is_repeated: false },
        }
    }

    /// The index and the type of each embedded field. What is no struct has none.
    fn embedded_fields(&self, ty: Ty) -> Vec<(u32, Ty)> {
        let mut embedded = Vec::new();
        if let Some((fields, types)) = self.fields(ty) {
            for (index, field) in fields.iter().enumerate() {
                if field.is_embedded {
                    embedded.push((index as u32, types[index]));
                }
            }
        }
        embedded
    }

    fn may_have_methods(&self, ty: Ty) -> bool {
        let ty = self.through_pointer(ty);
        match ty.as_declared() {
            Some((name, _)) => has_or_embeds_methods(self.db, self.project, name),
            None => self.is_interface(ty) || !self.embedded_fields(ty).is_empty(),
        }
    }

    fn declared_methods(&self, ty: Ty) -> &[(Name, DefName)] {
        match ty.as_declared() {
            Some((name, _)) => methods_of(self.db, self.project, name),
            None => &[],
        }
    }

    /// The field or method of `ty` itself, as against one that it has from an embedded field.
    fn own_member(&self, ty: Ty, name: Name) -> Option<Member> {
        if name == "_" || name.ends_with("._") || matches!(ty, Ty::Param(..)) {
            return None;
        }
        match self.form(ty) {
            Some((Head::Struct(fields), types)) => {
                if let Some(index) = fields.iter().position(|field| field.name == name) {
                    return Some(Member::Field(index as u32, types[index]));
                }
            }
            Some((Head::Interface(names), types)) => {
                let index = names.binary_search(&name).ok()?;
                return Some(Member::Abstract(index as u32, types[index]));
            }
            _ => {}
        }
        let methods = self.declared_methods(ty);
        let index = methods.binary_search_by_key(&name, |&(name, _)| name).ok()?;
        let (_, method) = methods[index];
        let Some(item) = find(self.db, self.project, method) else {
            unreachable!("the method `{method}` is declared, but cannot be found")
        };
        let own = ty.as_declared().map_or(&[][..], |(_, args)| args);
        match *declared(self.db, item) {
            Declared::Function(ty) => Some(Member::Method(method, ty)),
            Declared::Generic(ty, ref constraints) if constraints.len() > own.len() => {
                let args: Vec<Ty> =
                    own.iter().copied().chain((0..).map(Ty::Var)).take(constraints.len()).collect();
                Some(Member::GenericMethod(method, ty.substitute(&args)))
            }
            Declared::Generic(ty, _) => Some(Member::Method(method, ty.substitute(own))),
            Declared::Broken | Declared::Cyclic => Some(Member::Method(method, Ty::Error)),
            ref other => unreachable!("the method `{method}` declares {other:?}"),
        }
    }
}
