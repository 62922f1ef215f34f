//! Fields and methods: what `x.name` selects, through any embedded fields.

use std::collections::hash_map::Entry;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::db::stack::with_room;
use crate::db::{Db, Project};
use crate::model::item::Role;
use crate::model::name::{DefName, Name, package_of, short_name};
use crate::model::problem::go::Lack;
use crate::model::ty::{Head, Ty};
use crate::names::scope::{find, header, package_items};
use crate::typing::go::{Declared, Types, declared};

#[derive(Clone)]
pub struct Selection {
    /// The embedded fields that lead to the member.
    pub path: SmallVec<[u32; 2]>,
    pub member: Member,
    /// Whether a pointer is followed on the way, which makes the member addressable.
    pub(crate) is_indirect: bool,
}

#[derive(Clone, Copy)]
pub enum Member {
    Field(u32, Ty),
    /// Its type has the receiver as the first parameter.
    Method(DefName, Ty),
    /// A method of an interface, by its place there.
    Abstract(u32, Ty),
}

pub(crate) enum Miss {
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

#[salsa::tracked]
fn methods_by_type(db: &dyn Db, project: Project, package: Name) -> FxHashMap<Name, Vec<(Name, DefName)>> {
    let mut methods: FxHashMap<Name, Vec<_>> = FxHashMap::default();
    for item in package_items(db, project, package) {
        if let Some(method @ DefName::Method(receiver, name)) = header(db, item).name {
            methods
                .entry(unaliased(db, project, receiver))
                .or_default()
                .push((member_name(package, &name), method));
        }
    }
    methods.values_mut().for_each(|methods| methods.sort_by_key(|method| method.0));
    methods
}

fn unaliased(db: &dyn Db, project: Project, name: Name) -> Name {
    let alias =
        find(db, project, DefName::Value(name)).filter(|&item| header(db, item).role == Some(Role::Alias));
    let Some(&Declared::Type(ty)) = alias.map(|alias| declared(db, alias)) else { return name };
    let target = ty.args_of(Head::Pointer).map_or(ty, |args| args[0]);
    target.as_declared().map_or(name, |(target, _)| target)
}

/// The methods that are declared on a type, in the order of their names.
#[salsa::tracked(returns(deref))]
pub(crate) fn methods_of(db: &dyn Db, project: Project, ty: Name) -> Vec<(Name, DefName)> {
    methods_by_type(db, project, package_of(ty)).get(&ty).cloned().unwrap_or_default()
}

/// A query, so that in a long chain of embedded structs, each does not search all the rest for nothing.
#[salsa::tracked(returns(copy), cycle_result = assume_methods)]
fn has_or_embeds_methods(db: &dyn Db, project: Project, name: Name) -> bool {
    let (mut types, ty) = (Types::new(db, project), Ty::apply(Head::Declared(name), []));
    !methods_of(db, project, name).is_empty()
        || types.is_interface(ty)
        || with_room(|| types.embedded_types(ty).any(|embedded| types.may_have_methods(embedded)))
}

fn assume_methods(_: &dyn Db, _: salsa::Id, _: Project, _: Name) -> bool {
    true
}

/// One of the types at some depth of embedding.
struct Candidate {
    ty: Ty,
    is_indirect: bool,
    /// Whether it is embedded more than once at this depth.
    is_repeated: bool,
}

/// For each type that a breadth-first search has met, the type that embeds it and the field that does.
type Embedders = FxHashMap<Ty, Option<(Ty, u32)>>;

fn path_to(mut ty: Ty, embedders: &Embedders) -> SmallVec<[u32; 2]> {
    let mut path = SmallVec::new();
    while let Some(&Some((outer, index))) = embedders.get(&ty) {
        path.push(index);
        ty = outer;
    }
    path.reverse();
    path
}

impl Selection {
    /// Whether the method can be called on a value that has no address.
    pub(crate) fn needs_no_address(&self) -> bool {
        let takes_pointer =
            |ty: Ty| matches!(ty.as_function(), Some(([receiver, ..], _)) if !receiver.is_named());
        self.is_indirect || !matches!(self.member, Member::Method(_, ty) if takes_pointer(ty))
    }

    /// If this is a value method that is reached through a `receiver` that points straight to the value,
    /// the panic for a nil pointer in an interface or a method expression.
    pub fn complaint_about_nil(&self, receiver: Ty) -> Option<String> {
        let Member::Method(DefName::Method(_, method), signature) = self.member else { return None };
        let own = *signature.as_function()?.0.first()?;
        if !self.path.is_empty() || receiver != own.pointer() {
            return None;
        }
        let (name, _) = own.as_declared()?;
        let (package, name) = (package_of(name), short_name(name));
        let package = if package.is_empty() { "main" } else { package.trim_start_matches('/') };
        Some(format!("value method {package}.{name}.{method} called using nil *{name} pointer"))
    }

    /// A method's type, without its receiver.
    pub fn method_type(&self) -> Option<Ty> {
        match self.member {
            Member::Field(..) => None,
            Member::Method(_, ty) => Some(ty.without_receiver()),
            Member::Abstract(_, ty) => Some(ty),
        }
    }
}

impl Types<'_> {
    /// The method of this name in the method set of `ty`.
    pub fn method(&mut self, ty: Ty, name: Name) -> Option<Selection> {
        self.select(ty, name).ok().filter(|found| found.method_type().is_some() && found.needs_no_address())
    }

    /// The names in the method set of `ty`, in order.
    pub fn method_names(&mut self, ty: Ty) -> Vec<Name> {
        if !self.may_have_methods(ty) {
            return Vec::new();
        }
        self.names_in(ty, false).into_iter().filter(|&name| self.method(ty, name).is_some()).collect()
    }

    fn may_have_methods(&mut self, ty: Ty) -> bool {
        let ty = self.start(ty).ty;
        match ty.as_declared() {
            Some((name, _)) => has_or_embeds_methods(self.db, self.project, name),
            None => self.is_interface(ty) || self.embedded_types(ty).next().is_some(),
        }
    }

    fn embedded_types(&mut self, ty: Ty) -> impl Iterator<Item = Ty> + use<> {
        let (fields, types) = self.fields(ty).unwrap_or_default();
        fields.iter().zip(types).filter(|(field, _)| field.is_embedded).map(|(_, &ty)| ty)
    }

    /// Every name that could be selected, in order.
    pub(crate) fn member_names(&mut self, ty: Ty) -> Vec<Name> {
        self.names_in(ty, true)
    }

    fn names_in(&mut self, ty: Ty, with_fields: bool) -> Vec<Name> {
        let (mut names, mut embedders) = (Vec::new(), Embedders::default());
        let mut level = vec![self.start(ty)];
        while !level.is_empty() {
            for &Candidate { ty, .. } in &level {
                names.extend(self.declared_methods(ty).iter().map(|method| method.0));
                names.extend(self.interface(ty).map_or(&[][..], |(names, _)| names));
                names.extend(
                    self.fields(ty)
                        .iter()
                        .filter(|_| with_fields)
                        .flat_map(|(fields, _)| *fields)
                        .map(|field| field.name),
                );
            }
            level = self.embedded_in(&level, &mut embedders);
        }
        names.sort();
        names.dedup();
        names
    }

    /// The member of this name that is embedded least deeply. There must be just one.
    pub(crate) fn select(&mut self, ty: Ty, name: Name) -> Result<Selection, Miss> {
        let start = self.start(ty);
        // A pointer to an interface has no methods, and nor has a pointer type with a name of its own.
        let has_methods = !start.is_indirect || !(ty.is_named() || self.is_interface(start.ty));
        let (mut level, mut embedders, mut miss) = (vec![start], Embedders::default(), Miss::Absent);
        while !level.is_empty() {
            let mut found = None;
            for candidate in &level {
                if self.underlying(candidate.ty) == Ty::Error {
                    miss = Miss::Broken;
                }
                let Some(member) = self.own_member(candidate.ty, name) else { continue };
                if found.is_some() || candidate.is_repeated {
                    return Err(Miss::Ambiguous);
                }
                found = Some(Selection {
                    path: path_to(candidate.ty, &embedders),
                    member,
                    is_indirect: candidate.is_indirect,
                });
            }
            if let Some(found) = found {
                return if has_methods || matches!(found.member, Member::Field(..)) {
                    Ok(found)
                } else {
                    Err(miss)
                };
            }
            level = self.embedded_in(&level, &mut embedders);
        }
        Err(miss)
    }

    fn start(&mut self, ty: Ty) -> Candidate {
        let target = self.pointee(ty);
        Candidate { ty: target.unwrap_or(ty), is_indirect: target.is_some(), is_repeated: false }
    }

    fn declared_methods(&self, ty: Ty) -> &[(Name, DefName)] {
        ty.as_declared().map_or(&[], |(name, _)| methods_of(self.db, self.project, name))
    }

    fn own_member(&mut self, ty: Ty, name: Name) -> Option<Member> {
        match self.form(ty) {
            _ if name.ends_with("._") || name == "_" => return None,
            Some((Head::Struct(fields), types)) => {
                if let Some(index) = fields.iter().position(|field| field.name == name) {
                    return Some(Member::Field(index as u32, types[index]));
                }
            }
            Some((Head::Interface(names), types)) => {
                return names
                    .binary_search(&name)
                    .ok()
                    .map(|index| Member::Abstract(index as u32, types[index]));
            }
            _ => {}
        }
        let methods = self.declared_methods(ty);
        let (_, method) = methods[methods.binary_search_by_key(&name, |method| method.0).ok()?];
        Some(match *declared(self.db, find(self.db, self.project, method)?) {
            Declared::Function(ty) => Member::Method(method, ty),
            _ => Member::Method(method, Ty::Error),
        })
    }

    /// The next depth. A type that was met higher up can add nothing.
    fn embedded_in(&mut self, level: &[Candidate], embedders: &mut Embedders) -> Vec<Candidate> {
        let mut next: IndexMap<Ty, Candidate> = IndexMap::new();
        for outer in level {
            embedders.entry(outer.ty).or_insert(None);
            let Some((fields, types)) = self.fields(outer.ty) else { continue };
            for (index, &ty) in (0..).zip(types).filter(|&(index, _)| fields[index as usize].is_embedded) {
                let mut inner = self.start(ty);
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

    /// The first method of `interface` that `ty` does not have.
    pub(crate) fn lacking_method(&mut self, ty: Ty, interface: Ty) -> Option<(Name, Lack)> {
        let (names, types) = self.interface(interface)?;
        names.iter().zip(types).find_map(|(&name, &wanted)| Some((name, self.lack(ty, name, wanted)?)))
    }

    pub(crate) fn lack(&mut self, ty: Ty, name: Name, wanted: Ty) -> Option<Lack> {
        match self.select(ty, name).map(|found| (found.method_type(), found.needs_no_address())) {
            Err(Miss::Broken) => None,
            Ok((Some(found), _)) if found.has_error() || wanted.has_error() => None,
            Ok((Some(found), _)) if found != wanted => Some(Lack::OtherType { wanted, found }),
            Ok((Some(_), needs_no_address)) => (!needs_no_address).then_some(Lack::PointerReceiver),
            _ => Some(Lack::Missing),
        }
    }
}
