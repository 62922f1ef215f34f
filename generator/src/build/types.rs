//! Chooses the types of one program, and declares its records and enums.

use super::{Builder, Form};
use crate::language::Feature::*;
use crate::program::{Enum, Record, Variable};
use crate::types::{Signature, Type};

/// The most scalars that a literal of one type may take to write.
const MAX_SIZE: usize = 14;

type NewType = fn(&mut Builder) -> Type;

const TYPES: &[Form<NewType>] = &[
    (1, None, Builder::scalar_type),
    (5, Some(Objects), Builder::record_type),
    (3, Some(ValueTypes), |b| Type::Array(b.between(2, 5), Box::new(b.part_type(4)))),
    (5, Some(ValueTypes), |b| Type::Slice(Box::new(b.part_type(4)))),
    (3, Some(ValueTypes), Builder::map_type),
    (4, Some(ValueTypes), Builder::pointer_type),
    (4, Some(Lists), |b| Type::List(Box::new(b.part_type(4)))),
    (3, Some(Tuples), |b| Type::Tuple(b.part_types(2, 3))),
    (4, Some(Enums), Builder::enum_type),
    (2, Some(FunctionValues), |b| Type::Function(Signature::new(b.part_types(0, 2), b.part_type(4)))),
];

impl Builder {
    pub(super) fn choose_types(&mut self) {
        self.palette = vec![self.counter.clone(); 3];
        for _ in 0..3 {
            let scalar = self.pick(&self.program.language.scalars());
            self.palette.push(scalar);
        }
        for _ in 0..self.between(3, 7) {
            let ty = self.draw(TYPES)(self);
            if self.size(&ty) <= MAX_SIZE {
                self.palette.push(ty);
            }
        }
    }

    pub(super) fn any_type(&mut self) -> Type {
        self.type_where(|_, _| true)
    }

    /// The counter's type is always in the palette, and must pass the test.
    pub(super) fn type_where(&mut self, test: impl Fn(&Builder, &Type) -> bool) -> Type {
        let fitting: Vec<Type> = self.palette.iter().filter(|ty| test(self, ty)).cloned().collect();
        self.pick(&fitting)
    }

    pub(super) fn scalar_type(&mut self) -> Type {
        self.type_where(|_, ty| ty.is_scalar())
    }

    fn part_type(&mut self, max_size: usize) -> Type {
        // The later types of the palette have parts of their own, and are the more interesting.
        let latest = self.palette[self.palette.len() - 1].clone();
        if self.size(&latest) <= max_size && self.one_in(3) {
            return latest;
        }
        self.type_where(|b, ty| b.size(ty) <= max_size)
    }

    fn part_types(&mut self, least: usize, most: usize) -> Vec<Type> {
        (0..self.between(least, most)).map(|_| self.part_type(5)).collect()
    }

    fn record_type(&mut self) -> Type {
        let mut record = Record { parent: None, embeds: false, fields: Vec::new() };
        let earlier: Vec<usize> = (0..self.program.records.len()).collect();
        if let Some(base) = self.pick_if_any(&earlier) {
            if self.has(Classes) && !self.one_in(4) {
                record.parent = Some(base);
                record.fields = self.program.records[base].fields.clone();
            } else if self.has(ValueTypes) && self.one_in(2) {
                record.embeds = true;
                record.fields.push(Variable { name: self.name('x'), ty: Type::Record(base) });
            }
        }
        for ty in self.part_types(1, 3) {
            record.fields.push(Variable { name: self.name('x'), ty });
        }
        self.program.records.push(record);
        let ty = Type::Record(self.program.records.len() - 1);
        if self.has(ValueTypes) { ty } else { ty.pointer() }
    }

    /// A missing key gives a zero, so the elements are of a type whose zero can be used.
    fn map_type(&mut self) -> Type {
        let key = self.pick(&[self.counter.clone(), Type::Str]);
        Type::Map(Box::new(key), Box::new(self.type_where(|b, ty| b.is_plain(ty))))
    }

    fn pointer_type(&mut self) -> Type {
        let has_parts = |ty: &Type| ty.element().is_some() || matches!(ty, Type::Record(_));
        if self.palette.iter().any(has_parts) && !self.one_in(4) {
            return self.type_where(|_, ty| has_parts(ty)).pointer();
        }
        self.scalar_type().pointer()
    }

    fn enum_type(&mut self) -> Type {
        let (id, is_generic) = (self.program.enums.len(), self.one_in(2));
        let own = Type::Enum(id, Box::new(if is_generic { Type::Parameter } else { Type::UNIT }));
        let mut variants = Vec::new();
        for index in 0..self.between(2, 4) {
            let mut parts = self.part_types(0, 2);
            // With a `T` in every variant, no constructor's type is left open.
            if is_generic {
                parts.insert(0, Type::Parameter);
            }
            if index > 0 && self.one_in(3) {
                parts.push(own.clone());
            }
            variants.push(parts);
        }
        self.program.enums.push(Enum { is_generic, variants });
        own.instance(&self.part_type(3))
    }

    /// What each variant of an enum holds.
    pub(super) fn variants(&self, id: usize, argument: &Type) -> Vec<Vec<Type>> {
        let instance = |parts: &Vec<Type>| parts.iter().map(|part| part.instance(argument)).collect();
        self.program.enums[id].variants.iter().map(instance).collect()
    }

    /// Whether the type holds no reference, so that its zero can be used and `==` compares contents.
    pub(super) fn is_plain(&self, ty: &Type) -> bool {
        match ty {
            Type::Array(_, element) => self.is_plain(element),
            Type::Record(record) => self.program.records[*record].fields.iter().all(|x| self.is_plain(&x.ty)),
            _ => ty.is_scalar(),
        }
    }

    /// About how many scalars a literal of the type has.
    fn size(&self, ty: &Type) -> usize {
        match ty {
            Type::Array(length, element) => length * self.size(element),
            Type::Slice(element) | Type::List(element) | Type::Map(_, element) => 3 * self.size(element),
            Type::Pointer(target) => self.size(target),
            Type::Record(record) => {
                self.program.records[*record].fields.iter().map(|x| self.size(&x.ty)).sum()
            }
            Type::Tuple(parts) => parts.iter().map(|part| self.size(part)).sum(),
            Type::Enum(..) | Type::Function(_) | Type::Interface(..) => 4,
            _ => 1,
        }
    }
}
