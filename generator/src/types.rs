//! The types of generated programs. Even a Lox program has them, so that it does not fail by accident.

use crate::program::Name;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Bool,
    Int(Integer),
    /// IEEE 754, with 64 bits.
    Float,
    Str,
    /// In Lox: `nil`, or a value of any other scalar type.
    Any,
    /// The `T` of a generic function or enum.
    Parameter,
    /// Go's array, which is copied.
    Array(usize, Box<Type>),
    Slice(Box<Type>),
    /// MiniMoonBit's array, which is shared and can grow.
    List(Box<Type>),
    Map(Box<Type>, Box<Type>),
    /// An object of Lox or a struct of MiniMoonBit is a pointer to a record.
    Pointer(Box<Type>),
    /// An index into `Program::records`.
    Record(usize),
    /// An index into `Program::enums`, and the type's argument, which is `UNIT` if it takes none.
    Enum(usize, Box<Type>),
    /// Also the results of a Go function that has several.
    Tuple(Vec<Type>),
    Function(Signature),
    /// Holds a pointer to any record that has the method.
    Interface(Name, Signature),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub params: Vec<Type>,
    pub result: Box<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Integer {
    pub bits: u32,
    pub is_signed: bool,
    /// Go's `int` is another type than the sized one of its width.
    pub is_word: bool,
}

impl Integer {
    pub fn min(self) -> i128 {
        if self.is_signed { -(1 << (self.bits - 1)) } else { 0 }
    }

    pub fn max(self) -> i128 {
        self.min() + (1 << self.bits) - 1
    }

    /// The value of this type that has the same low bits.
    pub fn wrap(self, value: i128) -> i128 {
        value.wrapping_sub(self.min()).rem_euclid(1 << self.bits) + self.min()
    }
}

impl Type {
    pub const UNIT: Type = Type::Tuple(Vec::new());

    pub fn sized(bits: u32, is_signed: bool) -> Type {
        Type::Int(Integer { bits, is_signed, is_word: false })
    }

    pub fn pointer(self) -> Type {
        Type::Pointer(Box::new(self))
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Type::Int(_) | Type::Float)
    }

    pub fn is_scalar(&self) -> bool {
        self.is_number() || matches!(self, Type::Bool | Type::Str | Type::Any)
    }

    /// What an index gives, if this is a collection.
    pub fn element(&self) -> Option<&Type> {
        match self {
            Type::Array(_, element) | Type::Slice(element) | Type::List(element) | Type::Map(_, element) => {
                Some(element)
            }
            _ => None,
        }
    }

    /// The record that this is, or that it points to.
    pub fn record(&self) -> Option<usize> {
        match self {
            Type::Record(record) => Some(*record),
            Type::Pointer(target) => target.record(),
            _ => None,
        }
    }

    /// This type with `argument` for `T`.
    pub fn instance(&self, argument: &Type) -> Type {
        match self {
            Type::Parameter => argument.clone(),
            Type::Array(length, element) => Type::Array(*length, Box::new(element.instance(argument))),
            Type::Slice(element) => Type::Slice(Box::new(element.instance(argument))),
            Type::List(element) => Type::List(Box::new(element.instance(argument))),
            Type::Pointer(target) => target.instance(argument).pointer(),
            Type::Enum(id, inner) => Type::Enum(*id, Box::new(inner.instance(argument))),
            Type::Tuple(parts) => Type::Tuple(parts.iter().map(|part| part.instance(argument)).collect()),
            Type::Function(signature) => Type::Function(signature.instance(argument)),
            // The builder puts a `T` in no other type.
            _ => self.clone(),
        }
    }
}

impl Signature {
    pub fn new(params: Vec<Type>, result: Type) -> Signature {
        Signature { params, result: Box::new(result) }
    }

    pub fn instance(&self, argument: &Type) -> Signature {
        let params = self.params.iter().map(|param| param.instance(argument)).collect();
        Signature::new(params, self.result.instance(argument))
    }
}
