//! The data that follows from types: descriptors, and the tables of interfaces.
//!
//! `Type` in the package `runtime` is the same layout, seen from Go.

use front_hir::body::Derived;
use front_hir::go::{Types, short_name, type_name};
use front_hir::ty::{Head, Ty};
use front_hir::{Db, Name, Project};

use crate::lowering::layout::Layouts;
use crate::lowering::{Lowered, Need, mangle};
use crate::mir::{Data, DataDefinition, Value};

const DESCRIPTOR_WORDS: u32 = 15;

/// In the order of the constants in the package `runtime`.
enum Kind {
    Bool = 1,
    Int,
    Uint,
    Float,
    String,
    Array,
    Slice,
    Map,
    Struct,
    Pointer,
    Func,
    Interface,
}

pub(super) fn data(derived: Derived, types: &mut Types<'_>) -> Data {
    match derived {
        Derived::Descriptor(ty) => Data { symbol: mangle::of_type("type", ty), words: DESCRIPTOR_WORDS },
        Derived::Table { ty, interface } => {
            let methods = types.interface(interface).map_or(0, |(names, _)| names.len());
            Data { symbol: mangle::of_types("table", &[ty, interface]), words: 1 + methods as u32 }
        }
    }
}

pub(in crate::lowering) fn derive(db: &dyn Db, project: Project, derived: Derived) -> Lowered {
    let mut deriver = Deriver { layouts: Layouts::new(db, project), output: Lowered::default() };
    let data = data(derived, deriver.types());
    let content = match derived {
        Derived::Descriptor(ty) => deriver.describe(ty, data),
        Derived::Table { ty, interface } => deriver.table(ty, interface),
    };
    deriver.output.module.data.push(DataDefinition { data, content, is_shared: true });
    deriver.output
}

pub(super) struct Deriver<'db> {
    pub layouts: Layouts<'db>,
    pub output: Lowered,
}

fn string(text: &str) -> [Value; 2] {
    [Value::text(text), Value::long(text.len() as u64)]
}

impl<'db> Deriver<'db> {
    pub fn types(&mut self) -> &mut Types<'db> {
        &mut self.layouts.shapes.types
    }

    fn descriptor(&mut self, ty: Ty) -> Value {
        self.output.needs.push(Need::Derived(Derived::Descriptor(ty)));
        Value::Data(data(Derived::Descriptor(ty), self.types()))
    }

    fn table(&mut self, ty: Ty, interface: Ty) -> Vec<Value> {
        let (names, _) = self.types().interface(interface).unwrap_or_default();
        [self.descriptor(ty)]
            .into_iter()
            .chain(names.iter().map(|&name| self.method_code(ty, name)))
            .collect()
    }

    /// The last word is left zero, for the tables that the runtime makes.
    fn describe(&mut self, ty: Ty, own: Data) -> Vec<Value> {
        let (kind, element) = self.kind(ty);
        let mut words =
            vec![Value::Data(own), Value::long(kind as u64), Value::long(self.layouts.shapes.of(ty).size)];
        words.extend(string(&type_name(self.types(), ty)));
        words.push(element.map_or(Value::NULL, |element| self.descriptor(element)));
        words.push(Value::long(self.types().array(ty).map_or(0, |(length, _)| length)));
        let (fields, methods) = (self.fields(ty), self.methods(ty));
        words.extend(self.slice(own, "fields", fields));
        words.extend(self.slice(own, "methods", methods));
        words.push(Value::long(self.types().is_comparable(ty).into()));
        words
    }

    /// The element of a map is its entry: a key, then a value.
    fn kind(&mut self, ty: Ty) -> (Kind, Option<Ty>) {
        let ty = self.types().underlying(ty);
        let kind = match (ty.number(), ty.as_applied()) {
            (_, Some((Head::Sized(_), &[element]))) => return (Kind::Array, Some(element)),
            (_, Some((Head::Slice, &[element]))) => return (Kind::Slice, Some(element)),
            (_, Some((Head::Pointer, &[target]))) => return (Kind::Pointer, Some(target)),
            (_, Some((Head::Map, entry))) => {
                return (Kind::Map, Some(Ty::apply(Head::Tuple, entry.iter().copied())));
            }
            (_, Some((Head::Function | Head::Variadic, _))) => Kind::Func,
            (_, Some((Head::Interface(_), _))) => Kind::Interface,
            (Some(number), _) if !number.is_integer() => Kind::Float,
            (Some(number), _) if number.is_unsigned() => Kind::Uint,
            (Some(_), _) => Kind::Int,
            _ if ty == Ty::String => Kind::String,
            _ if ty == Ty::Bool => Kind::Bool,
            _ => Kind::Struct,
        };
        (kind, None)
    }

    /// Each has a name, a type, an offset, and whether it is exported.
    fn fields(&mut self, ty: Ty) -> Vec<Vec<Value>> {
        let shape = self.layouts.shapes.of(ty);
        let fields = self.layouts.shapes.fields(ty).zip(&shape.parts);
        let describe = |((name, field), part): ((&str, Ty), &super::shape::Part)| {
            let is_exported = name.starts_with(char::is_uppercase) || ty.args_of(Head::Tuple).is_some();
            let rest = [self.descriptor(field), Value::long(part.offset), Value::long(is_exported.into())];
            string(name).into_iter().chain(rest).collect()
        };
        fields.map(describe).collect()
    }

    /// Each has a name, a text that only the same name with the same type has, and code.
    fn methods(&mut self, ty: Ty) -> Vec<Vec<Value>> {
        let names = self.types().method_names(ty);
        let describe = |name: Name| {
            let signature = self.types().method(ty, name)?.method_type()?;
            let code = if self.types().is_interface(ty) { Value::NULL } else { self.define_method(ty, name) };
            let identity = format!("{name} {}", mangle::of_type("type", signature));
            Some(string(short_name(name)).into_iter().chain(string(&identity)).chain([code]).collect())
        };
        names.into_iter().filter_map(describe).collect()
    }

    fn slice(&mut self, owner: Data, name: &str, elements: Vec<Vec<Value>>) -> [Value; 3] {
        let (length, content) = (Value::long(elements.len() as u64), elements.concat());
        if content.is_empty() {
            return [Value::NULL, length.clone(), length];
        }
        let data = Data { symbol: mangle::member(&owner.symbol, 0, name), words: content.len() as u32 };
        self.output.module.data.push(DataDefinition { data, content, is_shared: false });
        [Value::Data(data), length.clone(), length]
    }
}
