//! Questions about Go's types, for the checker and for code generation alike.
//!
//! A question about a type whose error has been reported has a harmless answer, and never fails.

pub mod assignability;
pub mod members;
mod properties;
pub mod requirements;
pub mod type_set;
pub mod unify;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::db::{Db, Project};
use crate::model::name::{DefName, Name, implied_name};
use crate::model::notation::show_at_run_time;
use crate::model::rules::Rules;
use crate::model::ty::{Direction, Head, LocalType, Number, StructField, Ty, Untyped};
use crate::names::library;
use crate::names::packages::package_name;
use crate::names::scope::{find, header};
use crate::queries::{infer, infer_instance};
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::types::properties::Properties;

/// Answers are remembered, so that one item asks the database once about each type.
pub struct Types<'db> {
    db: &'db dyn Db,
    project: Project,
    underlying: RefCell<FxHashMap<Ty, Ty>>,
    /// `None` stands for a type whose parts are being looked at.
    properties: RefCell<FxHashMap<Ty, Option<Properties>>>,
    /// The instances of generic types whose parts are being looked at, the outermost first.
    open_instances: RefCell<Vec<Ty>>,
    /// While an item is checked, the types that its functions declare, each with its underlying type. Afterwards those
    /// are found in the item's code.
    local_types: RefCell<Vec<(Ty, Ty)>>,
    /// While an item is checked, what its type parameters stand for: themselves, or the arguments of an instance.
    own_arguments: RefCell<Vec<Ty>>,
    /// The constraints of those parameters.
    constraints: RefCell<Vec<Ty>>,
}

/// A type as `%T` prints it.
pub fn type_name(types: &Types<'_>, ty: Ty) -> String {
    let name_of_package = |path: Name| {
        if path.is_empty() {
            return Name::from("main");
        }
        if library::owns(&path) {
            return implied_name(&path);
        }
        // A package's clause may give it another name than its folder has.
        let Some(name) = package_name(types.db, types.project, path) else {
            unreachable!("the package `{path}` declares a type, but has no clause")
        };
        name
    };
    show_at_run_time(ty, &name_of_package)
}

impl Ty {
    pub const BYTE: Ty = Ty::Number(Number::U8);
    pub const RUNE: Ty = Ty::Number(Number::I32);
    pub const LONG: Ty = Ty::Number(Number::I64);

    pub fn pointer(self) -> Ty {
        Ty::apply(Head::Pointer, [self])
    }

    /// A pointer to anything. Only the library can name this type.
    pub fn raw_pointer() -> Ty {
        Ty::Unit.pointer()
    }

    pub fn slice(self) -> Ty {
        Ty::apply(Head::Slice, [self])
    }

    /// `[length]T`, where this type is `T`.
    pub(super) fn array_of(self, length: u64) -> Ty {
        Ty::apply(Head::Sized(length), [self])
    }

    /// The type that a package declares by this name.
    pub(super) fn named(qualified: Name) -> Ty {
        Ty::apply(Head::Declared(qualified), [])
    }

    /// `methods` are in the order of their names.
    pub(super) fn interface(methods: &[(Name, Ty)]) -> Ty {
        let names: Vec<Name> = methods.iter().map(|&(name, _)| name).collect();
        Ty::apply(Head::Interface(names.into()), methods.iter().map(|&(_, ty)| ty))
    }

    pub(super) fn empty_interface() -> Ty {
        Ty::interface(&[])
    }

    /// What a function with these results gives.
    pub(super) fn results(types: &[Ty]) -> Ty {
        match *types {
            [] => Ty::Unit,
            [only] => only,
            _ => Ty::apply(Head::Tuple, types.iter().copied()),
        }
    }

    /// A method's type as its callers see it.
    pub fn without_receiver(self) -> Ty {
        match self.as_applied() {
            Some((head, [_receiver, rest @ ..])) => Ty::apply(head, rest.iter().copied()),
            _ if self == Ty::Error => Ty::Error,
            _ => unreachable!("{self:?} was taken for the type of a method"),
        }
    }

    /// `T`, if this type is written `*T`. A pointer type that has a name does not count.
    pub(super) fn written_pointee(self) -> Option<Ty> {
        match self.as_applied() {
            Some((Head::Pointer, &[target])) => Some(target),
            _ => None,
        }
    }

    /// Puts `args` where those of `declared` that are parameters stand, and leaves any other parameter.
    pub(super) fn replace_parameters(self, declared: &[Ty], args: &[Ty]) -> Ty {
        self.map_open(&mut |part| match declared.iter().zip(args).find(|(each, _)| **each == part) {
            Some((Ty::Param(..), &arg)) => arg,
            _ => part,
        })
    }

    /// Whether it has a name, as against being written out.
    pub(super) fn is_named(self) -> bool {
        matches!(self.as_applied(), None | Some((Head::Declared(_) | Head::Local(_), _)))
    }

    pub(super) fn is_untyped(self) -> bool {
        matches!(self, Ty::Untyped(_))
    }

    /// The type that an untyped constant takes when its context asks for none.
    pub(super) fn default_type(self, rules: &Rules) -> Ty {
        match self {
            Ty::Untyped(Untyped::Bool) => Ty::Bool,
            Ty::Untyped(Untyped::Integer) => rules.integer,
            Ty::Untyped(Untyped::Rune) => Ty::RUNE,
            Ty::Untyped(Untyped::Real) => Ty::DOUBLE,
            Ty::Untyped(Untyped::Complex) => Ty::Complex(Number::F64),
            Ty::Untyped(Untyped::String) => Ty::String,
            _ => self,
        }
    }
}

impl<'db> Types<'db> {
    pub fn new(db: &'db dyn Db, project: Project) -> Types<'db> {
        Types {
            db,
            project,
            underlying: RefCell::default(),
            properties: RefCell::default(),
            open_instances: RefCell::default(),
            local_types: RefCell::default(),
            own_arguments: RefCell::default(),
            constraints: RefCell::default(),
        }
    }

    // ---- Types that functions declare ----

    /// A new type inside the item `owner`, whose arguments come before its own `params`. Until it is completed it
    /// counts as broken.
    pub(super) fn declare_local(&self, name: Name, owner: DefName, params: &[Ty]) -> Ty {
        let mut types = self.local_types.borrow_mut();
        let local = LocalType { name, owner, index: types.len() };
        let ty = Ty::apply(Head::Local(local), [&self.own_arguments(), params].concat());
        types.push((ty, Ty::Error));
        ty
    }

    pub(super) fn complete_local(&self, local: LocalType, underlying: Ty) {
        self.local_types.borrow_mut()[local.index].1 = underlying;
    }

    /// All that have been declared, each with its underlying type.
    pub(super) fn local_types(&self) -> Vec<(Ty, Ty)> {
        self.local_types.borrow().clone()
    }

    // ---- The type parameters of the item that is being checked ----

    pub(super) fn own_arguments(&self) -> Vec<Ty> {
        self.own_arguments.borrow().clone()
    }

    pub(super) fn add_own_argument(&self, ty: Ty) {
        self.own_arguments.borrow_mut().push(ty);
    }

    /// Those of the parameters from the index `first` on. An instance has none for the item's own.
    pub(super) fn add_constraints(&self, first: usize, constraints: &[Ty]) {
        let mut all = self.constraints.borrow_mut();
        all.resize(first, Ty::empty_interface());
        all.extend(constraints);
    }

    /// The constraints of a generic item, with these arguments for its parameters, and then its type.
    pub(super) fn instance(&self, name: DefName, args: &[Ty]) -> Option<(Vec<Ty>, Ty)> {
        match declared(self.db, find(self.db, self.project, name)?) {
            Declared::Generic(ty, constraints) if constraints.len() == args.len() => {
                Some((constraints.iter().map(|each| each.substitute(args)).collect(), ty.substitute(args)))
            }
            _ => None,
        }
    }

    // ---- Underlying types ----

    /// For a type parameter, this is the underlying type of all that it may stand for, if they have only one.
    pub fn underlying(&self, ty: Ty) -> Ty {
        match ty.as_applied() {
            Some((Head::Declared(name), args)) => *self
                .underlying
                .borrow_mut()
                .entry(ty)
                .or_insert_with(|| self.underlying_declared(name, args)),
            Some((Head::Local(local), args)) => self.underlying_local(local, args),
            None if matches!(ty, Ty::Param(..)) => {
                self.terms_of(ty).and_then(|terms| self.core_of(&terms)).unwrap_or(ty)
            }
            _ => ty,
        }
    }

    /// With no `args`, that of a generic type mentions its parameters.
    fn underlying_declared(&self, name: Name, args: &[Ty]) -> Ty {
        let Some(item) = find(self.db, self.project, DefName::Value(name)) else { return Ty::Error };
        match *declared(self.db, item) {
            Declared::Type(underlying) => underlying,
            Declared::Generic(underlying, ref constraints)
                if args.is_empty() || args.len() == constraints.len() =>
            {
                underlying.substitute(args)
            }
            // The declaration is cyclic, or something else has taken its name.
            _ => Ty::Error,
        }
    }

    fn underlying_local(&self, local: LocalType, args: &[Ty]) -> Ty {
        let instance_in = |declarations: &[(Ty, Ty)]| {
            let &(declared, underlying) = declarations.get(local.index)?;
            Some(underlying.replace_parameters(declared.args_of(Head::Local(local))?, args))
        };
        if args.starts_with(&self.own_arguments.borrow())
            && let Some(underlying) = instance_in(&self.local_types.borrow())
        {
            return underlying;
        }
        let Some(owner) = find(self.db, self.project, local.owner) else { return Ty::Error };
        let of_owner = &args[..header(self.db, owner).type_params.min(args.len())];
        let is_open = of_owner.iter().any(|arg| arg.has_parameter());
        let inference =
            if is_open { infer(self.db, owner) } else { infer_instance(self.db, owner, of_owner) };
        // It has none if an editor is asking about an item that has a syntax error, or shares its name with another.
        inference.code.as_ref().and_then(|code| instance_in(&code.local_types)).unwrap_or(Ty::Error)
    }

    /// The head and the arguments of the underlying type.
    pub fn form(&self, ty: Ty) -> Option<(Head, &'static [Ty])> {
        self.underlying(ty).as_applied()
    }

    /// Whether an error has been reported in the type, or in the one that it points to.
    pub(super) fn is_broken(&self, ty: Ty) -> bool {
        self.underlying(self.through_pointer(ty)).has_error()
    }

    // ---- Kinds of type ----

    pub fn number(&self, ty: Ty) -> Option<Number> {
        self.underlying(ty).number()
    }

    pub(super) fn is_integer(&self, ty: Ty) -> bool {
        matches!(ty, Ty::Untyped(Untyped::Integer | Untyped::Rune))
            || self.every(ty, |each| each.number().is_some_and(Number::is_integer))
    }

    pub(super) fn is_numeric(&self, ty: Ty) -> bool {
        matches!(ty, Ty::Untyped(Untyped::Integer | Untyped::Rune | Untyped::Real))
            || self.every(ty, |each| each.number().is_some())
    }

    /// The type of each part of a complex number that has a type.
    pub fn complex_part(&self, ty: Ty) -> Option<Ty> {
        if let Ty::Complex(part) = self.underlying(ty) { Some(Ty::Number(part)) } else { None }
    }

    /// [`Self::is_numeric`] leaves complex numbers out, as nearly every rule does.
    pub(super) fn is_any_number(&self, ty: Ty) -> bool {
        self.is_numeric(ty) || ty == Ty::Untyped(Untyped::Complex) || self.complex_part(ty).is_some()
    }

    pub fn is_string(&self, ty: Ty) -> bool {
        matches!(self.underlying(ty), Ty::String | Ty::Untyped(Untyped::String))
    }

    /// Whether it is a string, or a type parameter that stands only for strings and slices of bytes.
    pub(super) fn is_text(&self, ty: Ty) -> bool {
        let is_mixed = matches!(self.underlying(ty), Ty::Param(..));
        self.is_string(ty)
            || (is_mixed && self.every(ty, |each| each == Ty::String || each == Ty::BYTE.slice()))
    }

    pub(super) fn is_bool(&self, ty: Ty) -> bool {
        matches!(self.underlying(ty), Ty::Bool | Ty::Untyped(Untyped::Bool))
    }

    pub(super) fn is_pointer(&self, ty: Ty) -> bool {
        self.pointee(ty).is_some()
    }

    pub(super) fn is_slice(&self, ty: Ty) -> bool {
        self.slice_element(ty).is_some()
    }

    pub(super) fn is_array(&self, ty: Ty) -> bool {
        self.array(ty).is_some()
    }

    pub(super) fn is_map(&self, ty: Ty) -> bool {
        self.map(ty).is_some()
    }

    pub fn is_interface(&self, ty: Ty) -> bool {
        self.interface(ty).is_some()
    }

    pub(super) fn has_nil(&self, ty: Ty) -> bool {
        use Head::*;
        self.every(ty, |each| {
            matches!(
                each.as_applied(),
                Some((Pointer | Slice | Map | Channel(_) | Function | Variadic | Interface(_), _))
            )
        })
    }

    /// Whether an interface holds a value of this type itself, and not the address of a copy.
    pub fn is_one_pointer(&self, ty: Ty) -> bool {
        matches!(self.form(ty), Some((Head::Pointer | Head::Map | Head::Channel(_), _)))
    }

    // ---- The parts of a type ----

    pub fn pointee(&self, ty: Ty) -> Option<Ty> {
        self.underlying(ty).written_pointee()
    }

    /// What `ty` points to, or `ty` itself if it is no pointer.
    pub(super) fn through_pointer(&self, ty: Ty) -> Ty {
        self.pointee(ty).unwrap_or(ty)
    }

    pub(super) fn slice_element(&self, ty: Ty) -> Option<Ty> {
        match self.form(ty) {
            Some((Head::Slice, &[element])) => Some(element),
            _ => None,
        }
    }

    /// The length and the element type of an array.
    pub fn array(&self, ty: Ty) -> Option<(u64, Ty)> {
        match self.form(ty) {
            Some((Head::Sized(length), &[element])) => Some((length, element)),
            _ => None,
        }
    }

    /// Like `array`, but also through a pointer, as indexing, slicing, `len` and `range` allow.
    pub fn array_or_pointer(&self, ty: Ty) -> Option<(u64, Ty)> {
        self.array(self.through_pointer(ty))
    }

    /// The key type and the element type of a map.
    pub(super) fn map(&self, ty: Ty) -> Option<(Ty, Ty)> {
        match self.form(ty) {
            Some((Head::Map, &[key, element])) => Some((key, element)),
            _ => None,
        }
    }

    /// The direction and the element type of a channel.
    pub(super) fn channel(&self, ty: Ty) -> Option<(Direction, Ty)> {
        match self.form(ty) {
            Some((Head::Channel(direction), &[element])) => Some((direction, element)),
            _ => None,
        }
    }

    /// The fields of a struct, and their types.
    pub fn fields(&self, ty: Ty) -> Option<(&'static [StructField], &'static [Ty])> {
        match self.form(ty) {
            Some((Head::Struct(fields), types)) => Some((fields.as_ref(), types)),
            _ => None,
        }
    }

    /// One field of a type that is known to be a struct, and the field's type.
    pub(super) fn field(&self, ty: Ty, index: u32) -> (&'static StructField, Ty) {
        let Some((fields, types)) = self.fields(ty) else { unreachable!("{ty:?} was taken for a struct") };
        (&fields[index as usize], types[index as usize])
    }

    /// The names and types of an interface's methods.
    pub fn interface(&self, ty: Ty) -> Option<(&'static [Name], &'static [Ty])> {
        match self.form(ty) {
            Some((Head::Interface(names), types)) => Some((names.as_ref(), types)),
            _ => None,
        }
    }
}
