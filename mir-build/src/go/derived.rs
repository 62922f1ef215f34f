//! The data that follows from types: descriptors, and the tables of interfaces.

use front_hir::body::Derived;
use front_hir::go::{Types, short_name, type_name};
use front_hir::ty::{Head, Ty};
use front_hir::{Db, Name, Project};
use front_mir::{Data, DataDefinition, Value};
use front_runtime::go::descriptors::{FIELD, Kind, METHOD, StructLayout, TYPE};

use super::shape::Shapes;
use crate::frame::layout::Layouts;
use crate::frame::mangle;
use crate::frame::output::{Dependency, Lowered};

type Words = Vec<Value>;

pub(super) fn data(derived: Derived, types: &Types<'_>) -> Data {
    match derived {
        Derived::Descriptor(ty) => Data { symbol: mangle::of_type("type", ty), words: TYPE.words() as u32 },
        Derived::Table { ty, interface } => {
            // The descriptor, and then the code of each method.
            let words = 1 + method_names(types, interface).len() as u32;
            Data { symbol: mangle::of_types("table", &[ty, interface]), words }
        }
    }
}

fn method_names(types: &Types<'_>, interface: Ty) -> &'static [Name] {
    let Some((names, _)) = types.interface(interface) else { unreachable!("{interface:?} has a table") };
    names
}

pub(crate) fn derive(db: &dyn Db, project: Project, derived: Derived) -> Lowered {
    let mut deriver = Deriver { shapes: Shapes::new(db, project), output: Lowered::default() };
    let data = data(derived, deriver.types());
    let content = match derived {
        Derived::Descriptor(ty) => deriver.describe(ty, data),
        Derived::Table { ty, interface } => deriver.table(ty, interface),
    };
    deriver.output.module.data.push(DataDefinition { data, content, is_shared: true });
    deriver.output
}

pub(super) struct Deriver<'db> {
    pub shapes: Shapes<'db>,
    pub output: Lowered,
}

/// The words of a struct, from its first fields in their order. Any others are left zero.
fn fill<const N: usize>(layout: &StructLayout, fields: [(&str, Words); N]) -> Words {
    let mut words = Words::new();
    for (index, (name, content)) in fields.into_iter().enumerate() {
        assert_eq!((name, content.len()), layout.fields[index], "a field of runtime.{}", layout.name);
        words.extend(content);
    }
    words
}

fn number(number: u64) -> Words {
    vec![Value::long(number)]
}

fn string(text: &str) -> Words {
    vec![Value::text(text), Value::long(text.len() as u64)]
}

impl<'db> Deriver<'db> {
    pub fn types(&self) -> &Types<'db> {
        &self.shapes.types
    }

    fn descriptor(&mut self, ty: Ty) -> Value {
        self.output.dependencies.push(Dependency::Derived(Derived::Descriptor(ty)));
        Value::Data(data(Derived::Descriptor(ty), self.types()))
    }

    fn table(&mut self, ty: Ty, interface: Ty) -> Words {
        let mut words = vec![self.descriptor(ty)];
        for &name in method_names(self.types(), interface) {
            words.push(self.method_code(ty, name));
        }
        words
    }

    /// The field `tables` is left zero, for the runtime to fill.
    fn describe(&mut self, ty: Ty, own: Data) -> Words {
        let (kind, element) = self.kind(ty);
        let element = element.map_or(Value::NULL, |element| self.descriptor(element));
        let (fields, methods) = (self.fields(ty), self.methods(ty));
        fill(
            &TYPE,
            [
                ("self", vec![Value::Data(own)]),
                ("Kind", number(kind as u64)),
                ("Size", number(self.shapes.of(ty).size)),
                ("Name", string(&type_name(self.types(), ty))),
                ("Elem", vec![element]),
                ("Length", number(self.types().array(ty).map_or(0, |(length, _)| length))),
                ("Fields", self.slice(own, "fields", fields)),
                ("methods", self.slice(own, "methods", methods)),
                ("IsComparable", number(self.types().is_comparable(ty).into())),
            ],
        )
    }

    /// The kind of a type, and its element. That of a map is its entry: a key, then a value.
    fn kind(&mut self, ty: Ty) -> (Kind, Option<Ty>) {
        let ty = self.types().underlying(ty);
        if let Some((head, args)) = ty.as_applied() {
            return match (head, args) {
                (Head::Sized(_), &[element]) => (Kind::Array, Some(element)),
                (Head::Slice, &[element]) => (Kind::Slice, Some(element)),
                (Head::Pointer, &[target]) => (Kind::Pointer, Some(target)),
                (Head::Map, entry) => (Kind::Map, Some(Ty::apply(Head::Tuple, entry.iter().copied()))),
                (Head::Function | Head::Variadic, _) => (Kind::Func, None),
                (Head::Channel(_), &[element]) => (Kind::Chan, Some(element)),
                (Head::Interface(_), _) => (Kind::Interface, None),
                (Head::Struct(_) | Head::Tuple, _) => (Kind::Struct, None),
                _ => unreachable!("{ty:?} has no kind"),
            };
        }
        let kind = match ty.number() {
            Some(number) if !number.is_integer() => Kind::Float,
            Some(number) if number.is_unsigned() => Kind::Uint,
            Some(_) => Kind::Int,
            None if ty == Ty::String => Kind::String,
            None if matches!(ty, Ty::Complex(_)) => Kind::Complex,
            None if ty == Ty::Bool => Kind::Bool,
            // This is what the runtime's untyped pointers point to.
            None if ty == Ty::Unit => Kind::Struct,
            None => unreachable!("{ty:?} has no kind"),
        };
        (kind, None)
    }

    fn fields(&mut self, ty: Ty) -> Vec<Words> {
        let shape = self.shapes.of(ty);
        let is_map_entry = ty.args_of(Head::Tuple).is_some();
        let mut described = Vec::new();
        for ((name, field), part) in self.shapes.fields(ty).zip(&shape.parts) {
            let is_exported = is_map_entry || name.starts_with(char::is_uppercase);
            described.push(fill(
                &FIELD,
                [
                    ("Name", string(name)),
                    ("Type", vec![self.descriptor(field)]),
                    ("Offset", number(part.offset)),
                    ("IsExported", number(is_exported.into())),
                ],
            ));
        }
        described
    }

    fn methods(&mut self, ty: Ty) -> Vec<Words> {
        let mut described = Vec::new();
        for name in self.types().method_names(ty) {
            // A name that is ambiguous, hidden by a field, or only a pointer's, is not in the method set.
            let Some(method) = self.types().method(ty, name) else { continue };
            let Some(signature) = method.method_type() else { continue };
            let code = if self.types().is_interface(ty) { Value::NULL } else { self.define_method(ty, name) };
            // Only the same name with the same type has this text.
            let identity = format!("{name} {}", mangle::of_type("type", signature));
            let fields =
                [("name", string(short_name(name))), ("identity", string(&identity)), ("code", vec![code])];
            described.push(fill(&METHOD, fields));
        }
        described
    }

    /// A slice of `elements`, which become data beside `owner`.
    fn slice(&mut self, owner: Data, name: &str, elements: Vec<Words>) -> Words {
        let length = Value::long(elements.len() as u64);
        let content = elements.concat();
        if content.is_empty() {
            return vec![Value::NULL, length.clone(), length];
        }
        let data = Data { symbol: mangle::member(&owner.symbol, 0, name), words: content.len() as u32 };
        self.output.module.data.push(DataDefinition { data, content, is_shared: false });
        vec![Value::Data(data), length.clone(), length]
    }
}
