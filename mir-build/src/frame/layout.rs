//! What shared code asks about the layout of types: which scalars a value has, and how it is passed.

use front_hir::ty::{Number, Ty};
use front_hir::{Db, Project};
use front_mir::{Origin, Prototype, Record, Region, Symbol, Type};
use internment::Intern;
use smallvec::SmallVec;
use ustr::Ustr;

/// The most scalars that a tuple or a struct may have and still stay out of memory.
pub(crate) const MOST_INLINE_SCALARS: usize = 10;

/// The scalars of a value. Where there are several, each has a name that tells it from the rest.
pub(crate) type Scalars = SmallVec<[(&'static str, Type); 2]>;

pub(crate) trait Layouts<'db> {
    fn new(db: &'db dyn Db, project: Project) -> Self;

    fn scalars(&mut self, ty: Ty) -> Scalars;

    /// The parameters and the result of a function type.
    fn signature(&mut self, ty: Ty) -> (&'static [Ty], Ty) {
        function_parts(ty)
    }

    /// Whether such a result is written to an address that the caller passes last.
    fn is_returned_in_memory(&mut self, _ty: Ty) -> bool {
        false
    }

    fn scalar_types(&mut self, ty: Ty) -> SmallVec<[Type; 2]> {
        self.scalars(ty).into_iter().map(|(_, ty)| ty).collect()
    }

    /// The scalars that a function returns.
    fn results(&mut self, ty: Ty) -> Vec<Type> {
        if self.is_returned_in_memory(ty) { Vec::new() } else { self.scalar_types(ty).into_vec() }
    }

    /// `hidden` are the parameters that come before those of the source.
    fn prototype(&mut self, symbol: Symbol, hidden: &[Type], params: &[Ty], result: Ty) -> Intern<Prototype> {
        let mut scalars = hidden.to_vec();
        for &param in params {
            scalars.extend(self.scalar_types(param));
        }
        if self.is_returned_in_memory(result) {
            scalars.push(Type::Ptr);
        }
        let results = self.results(result);
        Intern::new(Prototype { symbol, params: scalars, results, origin: Origin::Program })
    }

    /// The fields of a record that holds one value of `ty`.
    fn record_fields(&mut self, ty: Ty) -> Vec<(Ustr, Type)> {
        self.scalars(ty).into_iter().map(|(name, ty)| (name.into(), ty)).collect()
    }
}

pub(crate) fn function_parts(ty: Ty) -> (&'static [Ty], Ty) {
    ty.as_function().unwrap_or_else(|| unreachable!("{ty:?} is used as the type of a function"))
}

pub(crate) fn number_type(number: Number) -> Type {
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

/// C has no empty struct, so a record without fields is given one.
pub(crate) fn record(symbol: Symbol, region: Region, mut fields: Vec<(Ustr, Type)>) -> Intern<Record> {
    if fields.is_empty() {
        fields.push(("unused".into(), Type::U8));
    }
    Intern::new(Record { symbol, region, fields })
}

/// The names of the scalars of something called `name`: `n` for a number, `s_bytes` and `s_length` for a string.
pub(crate) fn named(name: Ustr, scalars: Scalars) -> impl Iterator<Item = (Ustr, Type)> {
    let is_alone = scalars.len() == 1;
    scalars
        .into_iter()
        .map(move |(part, ty)| (if is_alone { name } else { Ustr::from(&format!("{name}_{part}")) }, ty))
}
