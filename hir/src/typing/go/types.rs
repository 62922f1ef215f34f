//! Questions about Go's types, for the checker and for code generation alike.

pub(crate) mod facts;
pub(crate) mod members;

use rustc_hash::FxHashMap;

use crate::db::{Db, Project};
use crate::model::name::{DefName, Name};
use crate::model::notation::show_at_run_time;
use crate::model::ty::{Head, Number, StructField, Ty, Untyped};
use crate::names::library;
use crate::names::packages::package_name;
use crate::names::scope::find;
use crate::queries::infer;
use crate::typing::go::types::facts::Facts;
use crate::typing::go::{Declared, declared};

/// Answers are remembered, so that one item asks the database once about each type.
pub struct Types<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) project: Project,
    underlying: FxHashMap<Name, Ty>,
    /// While an item is checked, the underlying types of those that its functions declare.
    local_types: Option<Vec<Ty>>,
    /// `None` stands for a type whose parts are being looked at.
    pub(crate) facts: FxHashMap<Ty, Option<Facts>>,
}

/// A type as `%T` prints it.
pub fn type_name(types: &Types<'_>, ty: Ty) -> String {
    let name_of_package = |path: Name| {
        if path.is_empty() {
            return Name::from("main");
        }
        if library::owns(&path) {
            return Name::from(path.rsplit_once('/').map_or(path.as_str(), |(_, folder)| folder));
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

    /// `methods` are in the order of their names.
    pub(crate) fn interface(methods: &[(Name, Ty)]) -> Ty {
        let names = methods.iter().map(|method| method.0).collect::<Vec<_>>().into();
        Ty::apply(Head::Interface(names), methods.iter().map(|method| method.1))
    }

    /// What a function with these results gives.
    pub(crate) fn results(types: &[Ty]) -> Ty {
        match *types {
            [] => Ty::Unit,
            [only] => only,
            _ => Ty::apply(Head::Tuple, types.iter().copied()),
        }
    }

    /// A method's type as its callers see it.
    pub fn without_receiver(self) -> Ty {
        match self.as_applied() {
            Some((head, [_, rest @ ..])) => Ty::apply(head, rest.iter().copied()),
            _ => Ty::Error,
        }
    }

    /// Whether it has a name, as against being written out.
    pub(crate) fn is_named(self) -> bool {
        self.as_applied().is_none_or(|(head, _)| matches!(head, Head::Declared(_) | Head::Local(_)))
    }

    pub(crate) fn is_untyped(self) -> bool {
        matches!(self, Ty::Untyped(_))
    }

    /// The same type with no tags on its fields, which conversions ignore.
    pub(crate) fn without_tags(self) -> Ty {
        let Some((mut head, args)) = self.as_applied() else { return self };
        if let Head::Struct(fields) = head {
            let untagged = fields.iter().map(|field| StructField { tag: Box::default(), ..*field });
            head = Head::Struct(untagged.collect::<Vec<_>>().into());
        }
        Ty::apply(head, args.iter().map(|arg| arg.without_tags()))
    }
}

impl<'db> Types<'db> {
    pub fn new(db: &'db dyn Db, project: Project) -> Types<'db> {
        Types {
            db,
            project,
            underlying: FxHashMap::default(),
            local_types: None,
            facts: FxHashMap::default(),
        }
    }

    pub(crate) fn inside_item(db: &'db dyn Db, project: Project) -> Types<'db> {
        Types { local_types: Some(Vec::new()), ..Types::new(db, project) }
    }

    pub(crate) fn local_types(&mut self) -> &mut Vec<Ty> {
        self.local_types.get_or_insert_default()
    }

    pub(crate) fn into_local_types(self) -> Vec<Ty> {
        self.local_types.unwrap_or_default()
    }

    pub fn underlying(&mut self, ty: Ty) -> Ty {
        let (db, project) = (self.db, self.project);
        match ty.as_applied() {
            Some((Head::Declared(name), _)) => *self.underlying.entry(name).or_insert_with(|| {
                match find(db, project, DefName::Value(name)).map(|item| declared(db, item)) {
                    Some(&Declared::Type(underlying)) => underlying,
                    _ => Ty::Error,
                }
            }),
            Some((Head::Local(local), _)) => {
                let of_owner =
                    || Some(&infer(db, find(db, project, local.owner)?).code.as_ref()?.local_types);
                let types = self.local_types.as_ref().or_else(of_owner);
                types.and_then(|types| types.get(local.index)).copied().unwrap_or_default()
            }
            _ => ty,
        }
    }

    /// The head and the arguments of the underlying type.
    pub fn form(&mut self, ty: Ty) -> Option<(Head, &'static [Ty])> {
        self.underlying(ty).as_applied()
    }

    pub(crate) fn is_broken(&mut self, ty: Ty) -> bool {
        let target = self.pointee(ty).unwrap_or(ty);
        self.underlying(target).has_error()
    }

    pub fn number(&mut self, ty: Ty) -> Option<Number> {
        self.underlying(ty).number()
    }

    pub(crate) fn is_integer(&mut self, ty: Ty) -> bool {
        matches!(ty, Ty::Untyped(Untyped::Integer | Untyped::Rune))
            || self.number(ty).is_some_and(Number::is_integer)
    }

    pub(crate) fn is_numeric(&mut self, ty: Ty) -> bool {
        matches!(ty, Ty::Untyped(Untyped::Integer | Untyped::Rune | Untyped::Real))
            || self.number(ty).is_some()
    }

    pub fn is_string(&mut self, ty: Ty) -> bool {
        matches!(self.underlying(ty), Ty::String | Ty::Untyped(Untyped::String))
    }

    pub(crate) fn is_bool(&mut self, ty: Ty) -> bool {
        matches!(self.underlying(ty), Ty::Bool | Ty::Untyped(Untyped::Bool))
    }

    pub(crate) fn has_nil(&mut self, ty: Ty) -> bool {
        use Head::*;
        matches!(self.form(ty), Some((Pointer | Slice | Map | Function | Variadic | Interface(_), _)))
    }

    /// Whether an interface holds a value of this type itself, and not the address of a copy.
    pub fn is_one_pointer(&mut self, ty: Ty) -> bool {
        matches!(self.form(ty), Some((Head::Pointer | Head::Map, _)))
    }

    pub fn pointee(&mut self, ty: Ty) -> Option<Ty> {
        self.underlying(ty).args_of(Head::Pointer)?.first().copied()
    }

    pub(crate) fn slice_element(&mut self, ty: Ty) -> Option<Ty> {
        self.underlying(ty).args_of(Head::Slice)?.first().copied()
    }

    /// The length and the element.
    pub fn array(&mut self, ty: Ty) -> Option<(u64, Ty)> {
        if let Some((Head::Sized(length), &[element])) = self.form(ty) {
            Some((length, element))
        } else {
            None
        }
    }

    /// The same, also through a pointer, as indexing, slicing, `len` and `range` allow.
    pub fn array_or_pointer(&mut self, ty: Ty) -> Option<(u64, Ty)> {
        let target = self.pointee(ty).unwrap_or(ty);
        self.array(target)
    }

    /// The key and the value.
    pub(crate) fn map(&mut self, ty: Ty) -> Option<(Ty, Ty)> {
        if let Some((Head::Map, &[key, value])) = self.form(ty) { Some((key, value)) } else { None }
    }

    pub fn fields(&mut self, ty: Ty) -> Option<(&'static [StructField], &'static [Ty])> {
        if let Some((Head::Struct(fields), types)) = self.form(ty) {
            Some((fields.as_ref(), types))
        } else {
            None
        }
    }

    /// The names and types of an interface's methods.
    pub fn interface(&mut self, ty: Ty) -> Option<(&'static [Name], &'static [Ty])> {
        if let Some((Head::Interface(names), types)) = self.form(ty) {
            Some((names.as_ref(), types))
        } else {
            None
        }
    }

    pub fn is_interface(&mut self, ty: Ty) -> bool {
        self.interface(ty).is_some()
    }
}
