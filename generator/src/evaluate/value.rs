//! Values, and the scopes that closures hold. Cloning a value copies it as an assignment does.

use std::rc::Rc;

use super::{Rejection, Step, reject};
use crate::program::{Function, Name, Program};
use crate::types::Type;

#[derive(Clone, PartialEq)]
pub enum Value<'a> {
    Nil,
    Bool(bool),
    /// Always within the range of its type.
    Int(i128),
    Float(f64),
    Str(Rc<str>),
    /// An array or a tuple. Also what a slice or a list points to.
    Items(Vec<Value<'a>>),
    Record(usize, Vec<Value<'a>>),
    Variant(usize, Vec<Value<'a>>),
    /// What a map points to.
    Entries(Vec<(Value<'a>, Value<'a>)>),
    /// Also a list, a map, or an interface.
    Pointer(Address),
    Slice(Slice),
    Closure(Closure<'a>),
    /// An element whose value depends on the capacity that `append` chose.
    Unknown,
}

/// An object in memory, and the fields and indices that lead to a part of it.
#[derive(Clone, PartialEq)]
pub struct Address {
    pub object: usize,
    pub path: Vec<usize>,
}

#[derive(Clone, PartialEq)]
pub struct Slice {
    pub array: Address,
    pub start: usize,
    pub length: usize,
    /// If `append` made the array, the true capacity may be greater.
    pub capacity: usize,
}

#[derive(Clone)]
pub struct Closure<'a> {
    pub function: &'a Function,
    pub scope: Scope,
    pub receiver: Option<Box<Value<'a>>>,
}

/// The local variables that are visible, as a list with the latest first.
#[derive(Clone, Default)]
pub struct Scope(Option<Rc<(Name, Address, Scope)>>);

impl Scope {
    pub fn add(&mut self, name: Name, address: Address) {
        *self = Scope(Some(Rc::new((name, address, self.clone()))));
    }

    pub fn find(&self, wanted: Name) -> Option<&Address> {
        let mut scope = self;
        while let Some((name, address, outer)) = scope.0.as_deref() {
            if *name == wanted {
                return Some(address);
            }
            scope = outer;
        }
        None
    }
}

impl PartialEq for Closure<'_> {
    fn eq(&self, _: &Self) -> bool {
        unreachable!("no program compares functions")
    }
}

impl Address {
    /// The array of a nil slice, which has no elements to reach.
    const NOWHERE: Address = Address { object: usize::MAX, path: Vec::new() };

    pub fn part(&self, index: usize) -> Address {
        let mut part = self.clone();
        part.path.push(index);
        part
    }
}

impl Slice {
    pub fn element(&self, index: usize) -> Address {
        self.array.part(self.start + index)
    }
}

impl<'a> Value<'a> {
    /// A nil slice is empty. Any use of another `Nil` gets the program rejected.
    pub fn zero(program: &Program, ty: &Type) -> Value<'a> {
        match ty {
            Type::Bool => Value::Bool(false),
            Type::Int(_) => Value::Int(0),
            Type::Float => Value::Float(0.0),
            Type::Str => Value::Str("".into()),
            Type::Array(length, element) => Value::Items(vec![Value::zero(program, element); *length]),
            Type::Tuple(parts) => Value::Items(parts.iter().map(|part| Value::zero(program, part)).collect()),
            Type::Record(record) => {
                let fields = &program.records[*record].fields;
                Value::Record(*record, fields.iter().map(|field| Value::zero(program, &field.ty)).collect())
            }
            _ => Value::Nil,
        }
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Value::Nil | Value::Bool(false))
    }

    pub fn int(&self) -> i128 {
        let Value::Int(value) = self else { unreachable!("the value is not an integer") };
        *value
    }

    /// This value as an index that must be below `limit`.
    pub fn below(&self, limit: usize) -> Step<usize> {
        match usize::try_from(self.int()) {
            Ok(index) if index < limit => Ok(index),
            _ => reject(Rejection::Fails),
        }
    }

    pub fn pointer(self) -> Step<Address> {
        match self {
            Value::Pointer(address) => Ok(address),
            Value::Nil => reject(Rejection::Fails),
            _ => unreachable!("the value is not a pointer"),
        }
    }

    pub fn slice(self) -> Step<Slice> {
        match self {
            Value::Slice(slice) => Ok(slice),
            Value::Nil => Ok(Slice { array: Address::NOWHERE, start: 0, length: 0, capacity: 0 }),
            _ => unreachable!("the value is not a slice"),
        }
    }

    pub fn parts(&mut self) -> Step<&mut Vec<Value<'a>>> {
        match self {
            Value::Items(parts) | Value::Record(_, parts) | Value::Variant(_, parts) => Ok(parts),
            Value::Unknown => reject(Rejection::Capacity),
            _ => unreachable!("the value has no parts"),
        }
    }
}
