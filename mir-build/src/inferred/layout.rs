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

use std::ops::Range;
use std::rc::Rc;
use std::sync::LazyLock;

use front_hir::ty::{Head, Ty};
use front_hir::{Db, Project, Signature, Variant, type_definition};
use front_mir::{Record, Region, Symbol, Type};
use internment::Intern;
use rustc_hash::FxHashMap;
use smallvec::smallvec;
use ustr::Ustr;

use crate::frame::layout::{Layouts, MOST_INLINE_SCALARS, Scalars, named, number_type, record};
use crate::frame::mangle;

/// A tuple, a struct, or one variant of an enum.
pub(super) struct Product {
    pub record: Intern<Record>,
    pub is_boxed: bool,
    pub fields: Vec<SourceField>,
}

pub(super) struct SourceField {
    pub ty: Ty,
    /// Which fields of the record hold it.
    pub scalars: Range<usize>,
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

pub(crate) struct InferredLayouts<'db> {
    db: &'db dyn Db,
    project: Project,
    /// By type, and for an enum by variant.
    products: FxHashMap<(Ty, Option<u32>), Rc<Product>>,
    enums: FxHashMap<Ty, EnumLayout>,
    elements: FxHashMap<Ty, Option<Intern<Record>>>,
}

impl<'db> Layouts<'db> for InferredLayouts<'db> {
    fn new(db: &'db dyn Db, project: Project) -> Self {
        InferredLayouts {
            db,
            project,
            products: FxHashMap::default(),
            enums: FxHashMap::default(),
            elements: FxHashMap::default(),
        }
    }

    fn scalars(&mut self, ty: Ty) -> Scalars {
        let one = |ty: Type| smallvec![("value", ty)];
        match ty {
            Ty::Unit => Scalars::new(),
            Ty::Bool => one(Type::Bool),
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
                    // A record is never empty, so it may have a field more than the value has.
                    let product = self.product(ty);
                    let used = product.fields.last().map_or(0, |last| last.scalars.end);
                    product.record.fields[..used].iter().map(|&(name, ty)| (name.as_str(), ty)).collect()
                }
                _ => unreachable!("an inferred language has no such type as {ty:?}"),
            },
            _ => unreachable!("{ty:?} has reached code generation"),
        }
    }
}

impl<'db> InferredLayouts<'db> {
    /// The layout of a tuple or a struct.
    pub(super) fn product(&mut self, ty: Ty) -> Rc<Product> {
        if let Some(product) = self.products.get(&(ty, None)) {
            return product.clone();
        }
        let product =
            self.lay_out(mangle::of_type("type", ty), Vec::new(), self.fields(ty), self.is_boxed(ty));
        self.products.entry((ty, None)).or_insert(product).clone()
    }

    /// The layout of a variant that has fields.
    pub(super) fn variant(&mut self, ty: Ty, index: u32) -> Rc<Product> {
        if let Some(product) = self.products.get(&(ty, Some(index))) {
            return product.clone();
        }
        let variant = &self.variants_of_enum(ty)[index as usize];
        let symbol = mangle::member(&mangle::of_type("type", ty), index as usize, &variant.name);
        let tag = if self.enum_layout(ty) == EnumLayout::Tagged { TAG.fields.clone() } else { Vec::new() };
        let fields = numbered(variant.fields.iter().map(|field| field.substitute(type_args(ty))));
        let product = self.lay_out(symbol, tag, fields, true);
        self.products.entry((ty, Some(index))).or_insert(product).clone()
    }

    pub(super) fn enum_layout(&mut self, ty: Ty) -> EnumLayout {
        if let Some(&layout) = self.enums.get(&ty) {
            return layout;
        }
        let variants = self.variants_of_enum(ty);
        let mut with_fields = (0..).zip(variants).filter(|(_, variant)| !variant.fields.is_empty());
        let layout = match (with_fields.next(), with_fields.next()) {
            (None, _) => EnumLayout::Index,
            (Some((index, _)), None) if variants.len() <= 2 => EnumLayout::Nullable(index),
            _ => EnumLayout::Tagged,
        };
        *self.enums.entry(ty).or_insert(layout)
    }

    /// One element of an array of `ty`, or `None` if it takes no room.
    pub(super) fn element(&mut self, ty: Ty) -> Option<Intern<Record>> {
        if let Some(&element) = self.elements.get(&ty) {
            return element;
        }
        let fields = self.record_fields(ty);
        let mut element = None;
        if !fields.is_empty() {
            element = Some(record(mangle::of_type("element", ty), Region::Element, fields));
        }
        *self.elements.entry(ty).or_insert(element)
    }

    pub(super) fn variants(&self, ty: Ty) -> Option<&'db [Variant]> {
        match self.definition(ty)? {
            Signature::Enum(variants) => Some(variants),
            _ => None,
        }
    }

    pub(super) fn definition(&self, ty: Ty) -> Option<&'db Signature> {
        type_definition(self.db, self.project, ty.as_declared()?.0)
    }

    fn variants_of_enum(&self, ty: Ty) -> &'db [Variant] {
        self.variants(ty).unwrap_or_else(|| unreachable!("{ty:?} is laid out as an enum"))
    }

    fn lay_out(
        &mut self,
        symbol: Symbol,
        mut scalars: Vec<(Ustr, Type)>,
        fields: Vec<(Ustr, Ty)>,
        is_boxed: bool,
    ) -> Rc<Product> {
        let mut placed = Vec::new();
        for (name, ty) in fields {
            let start = scalars.len();
            scalars.extend(named(name, self.scalars(ty)));
            placed.push(SourceField { ty, scalars: start..scalars.len() });
        }
        Rc::new(Product { record: record(symbol, Region::Object, scalars), is_boxed, fields: placed })
    }

    /// The fields of a tuple or a struct.
    fn fields(&self, ty: Ty) -> Vec<(Ustr, Ty)> {
        let args = type_args(ty);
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
        const MOST_TYPES_VISITED: usize = 4 * MOST_INLINE_SCALARS;
        let mut pending = vec![ty];
        let mut scalars = 0;
        for _ in 0..MOST_TYPES_VISITED {
            match pending.pop() {
                None => return scalars > MOST_INLINE_SCALARS,
                Some(part) if self.is_immutable_product(part) => {
                    pending.extend(self.fields(part).iter().map(|&(_, field)| field))
                }
                Some(part) => {
                    scalars += if part == Ty::String || part.as_function().is_some() { 2 } else { 1 }
                }
            }
        }
        true
    }
}

fn type_args(ty: Ty) -> &'static [Ty] {
    let Some((_, args)) = ty.as_applied() else { unreachable!("{ty:?} is laid out as if it had fields") };
    args
}

fn numbered(types: impl Iterator<Item = Ty>) -> Vec<(Ustr, Ty)> {
    types.enumerate().map(|(index, ty)| (Ustr::from(&format!("item{index}")), ty)).collect()
}
