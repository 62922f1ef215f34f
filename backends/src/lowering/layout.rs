//! How each source type is represented.
//!
//! | Type | Scalars |
//! |---|---|
//! | `Unit` | none |
//! | string | its bytes, and their number |
//! | function | its code, and its environment |
//! | array | a pointer to a header: elements, length, capacity |
//! | small tuple, or small struct with no `mut` field | the scalars of its fields |
//! | other tuple or struct | a pointer to a record |
//! | enum | see [`EnumLayout`] |
//!
//! A struct that cannot change has no identity that a program could observe, so it may be copied.
//! Go has layouts of its own, in `go::shape`.

use std::ops::Range;
use std::rc::Rc;
use std::sync::LazyLock;

use front_hir::ty::{Head, Number, Ty};
use front_hir::{Db, Project, Signature, Variant, type_definition};
use internment::Intern;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use ustr::Ustr;

use super::go::Shapes;
use super::mangle;
use crate::mir::{Origin, Prototype, Record, Region, Symbol, Type};

/// The most scalars that a tuple or a struct may have and still stay off the heap.
pub(super) const MOST_INLINE_SCALARS: usize = 10;

/// The scalars of a value. Where there are several, each has a name that tells it from the rest.
pub(super) type Scalars = SmallVec<[(&'static str, Type); 2]>;

/// A tuple, a struct, or one variant of an enum.
pub(super) struct Product {
    pub record: Intern<Record>,
    pub is_boxed: bool,
    /// For each source field, its type and which fields of the record hold it.
    pub fields: Vec<(Ty, Range<usize>)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum EnumLayout {
    /// No variant has fields: the value is the variant's index.
    Index,
    /// Only the variant at this index has fields: it is a pointer, and any other one is null.
    Nullable(u32),
    /// A pointer to an object that starts with the variant's index.
    Tagged,
}

pub(super) static TAG: LazyLock<Intern<Record>> =
    LazyLock::new(|| record("variant".into(), Region::Object, vec![("tag".into(), Type::I32)]));

pub(super) struct Layouts<'db> {
    db: &'db dyn Db,
    project: Project,
    is_go: bool,
    pub shapes: Shapes<'db>,
    products: FxHashMap<(Ty, Option<u32>), Rc<Product>>,
    enums: FxHashMap<Ty, EnumLayout>,
    elements: FxHashMap<Ty, Option<Intern<Record>>>,
}

pub(super) fn number_type(number: Number) -> Type {
    match number {
        Number::I8 => Type::I8,
        Number::U8 => Type::U8,
        Number::I16 => Type::I16,
        Number::U16 => Type::U16,
        Number::I32 => Type::I32,
        Number::U32 => Type::U32,
        Number::I64 => Type::I64,
        Number::U64 => Type::U64,
        Number::F32 => Type::F32,
        Number::F64 => Type::F64,
    }
}

pub(super) fn record(symbol: Symbol, region: Region, mut fields: Vec<(Ustr, Type)>) -> Intern<Record> {
    if fields.is_empty() {
        fields.push(("unused".into(), Type::U8));
    }
    Intern::new(Record { symbol, region, fields })
}

/// The names of the scalars of something called `name`.
pub(super) fn named(name: Ustr, scalars: Scalars) -> impl Iterator<Item = (Ustr, Type)> {
    let is_alone = scalars.len() == 1;
    scalars
        .into_iter()
        .map(move |(part, ty)| (if is_alone { name } else { Ustr::from(&format!("{name}_{part}")) }, ty))
}

impl<'db> Layouts<'db> {
    pub fn new(db: &'db dyn Db, project: Project) -> Layouts<'db> {
        Layouts {
            db,
            project,
            is_go: project.rules(db).is_elaborated(),
            shapes: Shapes::new(db, project),
            products: FxHashMap::default(),
            enums: FxHashMap::default(),
            elements: FxHashMap::default(),
        }
    }

    pub fn scalars(&mut self, ty: Ty) -> Scalars {
        let one = |ty: Type| smallvec![("value", ty)];
        match ty {
            _ if self.is_go => self.shapes.scalars(ty),
            Ty::Bool => one(Type::Bool),
            Ty::Dynamic => one(Type::Word),
            Ty::Char => one(Type::U8),
            Ty::Number(number) => one(number_type(number)),
            Ty::String => smallvec![("bytes", Type::Ptr), ("length", Type::I32)],
            Ty::Applied(applied) => match applied.head {
                Head::Array => one(Type::Ptr),
                Head::Function => smallvec![("code", Type::Code), ("env", Type::Ptr)],
                Head::Declared(_) if self.variants(ty).is_some() => {
                    one(if self.enum_layout(ty) == EnumLayout::Index { Type::I32 } else { Type::Ptr })
                }
                Head::Tuple | Head::Declared(_) if self.is_boxed(ty) => one(Type::Ptr),
                Head::Tuple | Head::Declared(_) => {
                    let product = self.product(ty);
                    let used = product.fields.last().map_or(0, |(_, range)| range.end);
                    product.record.fields[..used].iter().map(|&(name, ty)| (name.as_str(), ty)).collect()
                }
                _ => Scalars::new(),
            },
            _ => Scalars::new(),
        }
    }

    pub fn types(&mut self, ty: Ty) -> impl Iterator<Item = Type> + use<> {
        self.scalars(ty).into_iter().map(|(_, ty)| ty)
    }

    /// The parameters and the result of a function type.
    pub fn signature(&mut self, ty: Ty) -> (&'static [Ty], Ty) {
        if self.is_go { self.shapes.underlying(ty) } else { ty }.as_function().unwrap_or((&[], Ty::Unit))
    }

    fn is_returned_in_memory(&mut self, ty: Ty) -> bool {
        self.is_go && self.shapes.is_in_memory(ty)
    }

    /// The scalars that a function returns.
    pub fn results(&mut self, ty: Ty) -> Vec<Type> {
        if self.is_returned_in_memory(ty) { Vec::new() } else { self.types(ty).collect() }
    }

    /// `hidden` are the parameters that come before those of the source.
    pub fn prototype(
        &mut self,
        symbol: Symbol,
        hidden: &[Type],
        params: &[Ty],
        result: Ty,
    ) -> Intern<Prototype> {
        let result_address = self.is_returned_in_memory(result).then_some(Type::Ptr);
        let own = params.iter().flat_map(|&param| self.types(param));
        let params = hidden.iter().copied().chain(own).chain(result_address).collect();
        Intern::new(Prototype { symbol, params, results: self.results(result), origin: Origin::Program })
    }

    /// The layout of a tuple or a struct.
    pub fn product(&mut self, ty: Ty) -> Rc<Product> {
        if let Some(product) = self.products.get(&(ty, None)) {
            return product.clone();
        }
        let product =
            self.lay_out(mangle::of_type("type", ty), Vec::new(), self.fields(ty), self.is_boxed(ty));
        self.products.entry((ty, None)).or_insert(product).clone()
    }

    /// The layout of a variant that has fields.
    pub fn variant(&mut self, ty: Ty, index: u32) -> Rc<Product> {
        if let Some(product) = self.products.get(&(ty, Some(index))) {
            return product.clone();
        }
        let variant = &self.variants(ty).unwrap_or_default()[index as usize];
        let args = ty.as_declared().map_or(&[][..], |(_, args)| args);
        let symbol = mangle::member(&mangle::of_type("type", ty), index as usize, &variant.name);
        let tag = if self.enum_layout(ty) == EnumLayout::Tagged { TAG.fields.clone() } else { Vec::new() };
        let product = self.lay_out(
            symbol,
            tag,
            numbered(variant.fields.iter().map(|field| field.substitute(args))),
            true,
        );
        self.products.entry((ty, Some(index))).or_insert(product).clone()
    }

    pub fn enum_layout(&mut self, ty: Ty) -> EnumLayout {
        if let Some(&layout) = self.enums.get(&ty) {
            return layout;
        }
        let variants = self.variants(ty).unwrap_or_default();
        let mut with_fields = (0..).zip(variants).filter(|(_, variant)| !variant.fields.is_empty());
        let layout = match (with_fields.next(), with_fields.next()) {
            (None, _) => EnumLayout::Index,
            (Some((index, _)), None) if variants.len() <= 2 => EnumLayout::Nullable(index),
            _ => EnumLayout::Tagged,
        };
        *self.enums.entry(ty).or_insert(layout)
    }

    /// One element of an array of `ty`, or `None` if it takes no room.
    pub fn element(&mut self, ty: Ty) -> Option<Intern<Record>> {
        if let Some(&element) = self.elements.get(&ty) {
            return element;
        }
        let fields = self.own_fields(ty);
        let element =
            (!fields.is_empty()).then(|| record(mangle::of_type("element", ty), Region::Element, fields));
        *self.elements.entry(ty).or_insert(element)
    }

    /// The box that holds a variable which closures share.
    pub fn cell(&mut self, ty: Ty) -> Intern<Record> {
        record(mangle::of_type("cell", ty), Region::Object, self.own_fields(ty))
    }

    pub fn variants(&self, ty: Ty) -> Option<&'db [Variant]> {
        match self.definition(ty)? {
            Signature::Enum(variants) => Some(variants),
            _ => None,
        }
    }

    pub fn definition(&self, ty: Ty) -> Option<&'db Signature> {
        type_definition(self.db, self.project, ty.as_declared()?.0)
    }

    fn own_fields(&mut self, ty: Ty) -> Vec<(Ustr, Type)> {
        self.scalars(ty).into_iter().map(|(name, ty)| (name.into(), ty)).collect()
    }

    fn lay_out(
        &mut self,
        symbol: Symbol,
        mut scalars: Vec<(Ustr, Type)>,
        fields: Vec<(Ustr, Ty)>,
        is_boxed: bool,
    ) -> Rc<Product> {
        let place = |(name, ty): (Ustr, Ty)| {
            let start = scalars.len();
            scalars.extend(named(name, self.scalars(ty)));
            (ty, start..scalars.len())
        };
        let fields = fields.into_iter().map(place).collect();
        Rc::new(Product { record: record(symbol, Region::Object, scalars), is_boxed, fields })
    }

    /// The fields of a tuple or a struct.
    fn fields(&self, ty: Ty) -> Vec<(Ustr, Ty)> {
        let args = ty.as_applied().map_or(&[][..], |(_, args)| args);
        match self.definition(ty) {
            Some(Signature::Struct(fields)) => {
                fields.iter().map(|field| (field.name, field.ty.substitute(args))).collect()
            }
            _ => numbered(args.iter().copied()),
        }
    }

    fn is_immutable_product(&self, ty: Ty) -> bool {
        match self.definition(ty) {
            Some(Signature::Struct(fields)) => fields.iter().all(|field| !field.is_mutable),
            _ => ty.args_of(Head::Tuple).is_some(),
        }
    }

    /// Counts the scalars that `ty` would have if nothing immutable in it were boxed. The count is
    /// cut short, so a struct that contains itself is simply too large.
    fn is_boxed(&self, ty: Ty) -> bool {
        if !self.is_immutable_product(ty) {
            return true;
        }
        let mut pending = vec![ty];
        let mut scalars = 0;
        for _ in 0..4 * MOST_INLINE_SCALARS {
            match pending.pop() {
                None => return scalars > MOST_INLINE_SCALARS,
                Some(part) if self.is_immutable_product(part) => {
                    pending.extend(self.fields(part).iter().map(|field| field.1))
                }
                Some(part) => {
                    scalars += if part == Ty::String || part.as_function().is_some() { 2 } else { 1 }
                }
            }
        }
        true
    }
}

fn numbered(types: impl Iterator<Item = Ty>) -> Vec<(Ustr, Ty)> {
    types.enumerate().map(|(index, ty)| (Ustr::from(&format!("item{index}")), ty)).collect()
}
