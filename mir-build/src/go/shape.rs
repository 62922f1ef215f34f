//! How Go's types are laid out. Sizes and offsets are the same on every target.
//!
//! | Type | Scalars |
//! |---|---|
//! | pointer, map | an address |
//! | string | its bytes, and their number |
//! | slice | its elements, length and capacity |
//! | function | its code, and its environment |
//! | interface | a table, and the data |
//! | small struct, or several results | those of its fields |
//! | array, or any other struct | none: it is always in memory |

use std::ops::Range;
use std::rc::Rc;

use front_hir::go::{Types, short_name};
use front_hir::ty::{Head, Ty, Untyped};
use front_hir::{Db, Project, with_room};
use front_mir::{Type, Value, WORD_SIZE};
use rustc_hash::FxHashMap;
use smallvec::smallvec;
use ustr::Ustr;

use crate::frame::Values;
use crate::frame::layout::{Layouts, MOST_INLINE_SCALARS, Scalars, function_parts, number_type};

/// The scalars of a function or of an interface.
pub(super) fn two_words(values: Values) -> [Value; 2] {
    values.into_inner().unwrap_or_else(|other| unreachable!("{other:?} should be two words"))
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Shape {
    pub size: u64,
    alignment: u64,
    pub holds_pointers: bool,
    /// Whether two values are equal exactly when their bytes are.
    pub is_plain: bool,
    /// `None` if a value is always in memory.
    pub scalars: Option<Vec<Scalar>>,
    /// The fields of a struct, or what a string, a slice, a function or an interface is made of.
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Scalar {
    name: &'static str,
    pub ty: Type,
    pub offset: u64,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Part {
    pub offset: u64,
    /// Which of the whole's scalars it has.
    pub scalars: Range<usize>,
}

impl Shape {
    pub fn is_in_memory(&self) -> bool {
        self.scalars.is_none()
    }

    fn scalar_count(&self) -> usize {
        self.scalars.as_ref().map_or(0, Vec::len)
    }

    fn of_scalar(ty: Type) -> Shape {
        let size = u64::from(ty.bits().div_ceil(8));
        Shape {
            size,
            alignment: size,
            holds_pointers: ty == Type::Ptr,
            is_plain: !ty.is_real() && !ty.is_address(),
            scalars: Some(vec![Scalar { name: "value", ty, offset: 0 }]),
            parts: Vec::new(),
        }
    }

    /// A word for each scalar, whatever its width.
    fn of_words(words: &[(&'static str, Type)]) -> Shape {
        let offset = |index: usize| index as u64 * WORD_SIZE;
        let scalars =
            words.iter().enumerate().map(|(index, &(name, ty))| Scalar { name, ty, offset: offset(index) });
        Shape {
            size: offset(words.len()),
            alignment: WORD_SIZE,
            holds_pointers: true,
            is_plain: false,
            scalars: Some(scalars.collect()),
            parts: (0..words.len())
                .map(|index| Part { offset: offset(index), scalars: index..index + 1 })
                .collect(),
        }
    }

    fn of_array(length: u64, element: &Shape) -> Shape {
        Shape { size: element.size.saturating_mul(length), scalars: None, parts: Vec::new(), ..*element }
    }

    fn of_nothing() -> Shape {
        let (scalars, parts) = (Some(Vec::new()), Vec::new());
        Shape { size: 0, alignment: 1, holds_pointers: false, is_plain: true, scalars, parts }
    }

    fn add_field(&mut self, name: &'static str, field: &Shape) {
        let offset = self.size.next_multiple_of(field.alignment);
        let first = self.scalar_count();
        self.is_plain &= field.is_plain && offset == self.size && name != "_";
        self.size = offset.saturating_add(field.size);
        self.alignment = self.alignment.max(field.alignment);
        self.holds_pointers |= field.holds_pointers;
        self.parts.push(Part { offset, scalars: first..first + field.scalar_count() });
        match (&mut self.scalars, &field.scalars) {
            (Some(own), Some(added)) if first + added.len() <= MOST_INLINE_SCALARS => {
                for scalar in added {
                    let name = match added.len() {
                        1 => name,
                        _ => Ustr::from(&format!("{name}_{}", scalar.name)).as_str(),
                    };
                    own.push(Scalar { name, ty: scalar.ty, offset: offset + scalar.offset });
                }
            }
            _ => self.scalars = None,
        }
    }

    /// Rounds the size up, so that every element of an array is aligned.
    fn padded(self) -> Shape {
        let size = self.size.next_multiple_of(self.alignment);
        Shape { size, is_plain: self.is_plain && size == self.size, ..self }
    }
}

/// A query, so that a chain of types that each hold the next is laid out once for the whole program.
#[salsa::tracked]
fn declared_shape(db: &dyn Db, project: Project, ty: Ty) -> Shape {
    with_room(|| Shapes::new(db, project).lay_out(ty))
}

pub(crate) struct Shapes<'db> {
    db: &'db dyn Db,
    project: Project,
    pub(super) types: Types<'db>,
    pub(super) int: Type,
    known: FxHashMap<Ty, Rc<Shape>>,
}

impl<'db> Layouts<'db> for Shapes<'db> {
    fn new(db: &'db dyn Db, project: Project) -> Self {
        let Some(int) = project.rules(db).integer.number() else { unreachable!("`int` is no number") };
        let types = Types::new(db, project);
        Shapes { db, project, types, int: number_type(int), known: FxHashMap::default() }
    }

    fn scalars(&mut self, ty: Ty) -> Scalars {
        match &self.of(ty).scalars {
            Some(scalars) => scalars.iter().map(|scalar| (scalar.name, scalar.ty)).collect(),
            None => smallvec![("address", Type::Ptr)],
        }
    }

    fn signature(&mut self, ty: Ty) -> (&'static [Ty], Ty) {
        function_parts(self.types.underlying(ty))
    }

    fn is_returned_in_memory(&mut self, ty: Ty) -> bool {
        self.of(ty).is_in_memory()
    }
}

impl Shapes<'_> {
    pub(super) fn of(&mut self, ty: Ty) -> Rc<Shape> {
        if let Some(shape) = self.known.get(&ty) {
            return shape.clone();
        }
        let shape = Rc::new(match ty.as_declared() {
            Some(_) => declared_shape(self.db, self.project, ty).clone(),
            None => self.lay_out(ty),
        });
        self.known.entry(ty).or_insert(shape).clone()
    }

    fn lay_out(&mut self, ty: Ty) -> Shape {
        let (ty, int) = (self.types.underlying(ty), self.int);
        match (ty, ty.as_applied()) {
            (Ty::Bool | Ty::Untyped(Untyped::Bool), _) => Shape::of_scalar(Type::Bool),
            (Ty::String, _) => Shape::of_words(&[("bytes", Type::Ptr), ("length", int)]),
            (_, Some((Head::Pointer | Head::Map | Head::Channel(_), _))) => Shape::of_scalar(Type::Ptr),
            (_, Some((Head::Slice, _))) => {
                Shape::of_words(&[("elements", Type::Ptr), ("length", int), ("capacity", int)])
            }
            (_, Some((Head::Function | Head::Variadic, _))) => {
                Shape::of_words(&[("code", Type::Code), ("env", Type::Ptr)])
            }
            (_, Some((Head::Interface(_), _))) => {
                Shape::of_words(&[("table", Type::Ptr), ("data", Type::Ptr)])
            }
            (_, Some((Head::Sized(length), &[element]))) => Shape::of_array(length, &self.of(element)),
            (_, Some((Head::Struct(_) | Head::Tuple, _))) | (Ty::Complex(_), _) => {
                let mut shape = Shape::of_nothing();
                for (name, field) in self.fields(ty) {
                    shape.add_field(name, &self.of(field));
                }
                shape.padded()
            }
            (Ty::Unit, _) => Shape::of_nothing(),
            _ => match ty.number() {
                Some(number) => Shape::of_scalar(number_type(number)),
                None => unreachable!("{ty:?} has reached code generation"),
            },
        }
    }

    /// The names and types in a struct, or in a list of results. Any other type has none.
    pub(super) fn fields(&mut self, ty: Ty) -> impl Iterator<Item = (&'static str, Ty)> + use<> {
        // A complex number is laid out as a list of two reals.
        let ty = self.types.complex_part(ty).map_or(ty, |part| Ty::apply(Head::Tuple, [part, part]));
        let (fields, types) =
            self.types.fields(ty).unwrap_or((&[], ty.args_of(Head::Tuple).unwrap_or_default()));
        let name = |index: usize| fields.get(index).map_or("item", |field| short_name(field.name));
        types.iter().enumerate().map(move |(index, &ty)| (name(index), ty))
    }
}
