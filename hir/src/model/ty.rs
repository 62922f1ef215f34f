//! Types. They are interned: a [`Ty`] is copied and compared in constant time, however large.

use std::fmt;

use internment::Intern;

use crate::model::name::{DefName, Name};

/// How many parts a type may have, written out in full. Types can double in size at every step.
pub const MAX_TYPE_SIZE: u32 = 10_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Ty {
    /// The type of something whose error has been reported. It fits everywhere.
    #[default]
    Error,
    Unit,
    Bool,
    Char,
    String,
    Number(Number),
    /// Go's `int` and `uint`, which are stored as this but are types of their own.
    Word(Number),
    /// Go's `uintptr`.
    Address,
    /// Go's complex numbers, each of whose two parts is this real.
    Complex(Number),
    /// The type of a Go constant until its context gives it one.
    Untyped(Untyped),
    /// Any value of a dynamic language.
    Dynamic,
    /// The type parameter at this index in the enclosing item.
    Param(u32, Name),
    /// Not known yet. None is left once inference is over.
    Var(u32),
    Applied(Intern<Applied>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
}

/// Of two numbers, the later kind wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Untyped {
    Bool,
    Integer,
    Rune,
    Real,
    Complex,
    String,
    Nil,
}

/// A type made from other types.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Applied {
    pub head: Head,
    pub args: Box<[Ty]>,
    size: u32,
    /// Whether a parameter, a variable or an error occurs anywhere inside.
    is_open: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    Array,
    Tuple,
    /// Its arguments are the parameters and then the result.
    Function,
    /// A type that is declared at the top level.
    Declared(Name),
    // Only in Go.
    Pointer,
    Slice,
    /// An array of this length, which is a value.
    Sized(u64),
    Map,
    /// A function whose last parameter, a slice, is written `...T`.
    Variadic,
    /// Its arguments are the types of its fields.
    Struct(Intern<Vec<StructField>>),
    /// The names of its methods, in order. Its arguments are their types.
    Interface(Intern<Vec<Name>>),
    /// Its arguments are the type arguments of the function that declares it.
    Local(LocalType),
    Channel(Direction),
    /// An interface that only a type parameter can have. Its arguments are an interface with its methods, and then
    /// its terms. With no terms, any type will do, unless `has_terms` says that none is left.
    Constraint {
        is_comparable: bool,
        has_terms: bool,
    },
    /// `~T`, as a term of a constraint.
    Approximation,
}

/// What can be done with a channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    Both,
    Send,
    Receive,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct StructField {
    pub name: Name,
    pub is_embedded: bool,
    pub tag: Box<str>,
}

/// A type that a function declares: the one at `index` among those of the item `owner`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LocalType {
    pub name: Name,
    pub owner: DefName,
    pub index: usize,
}

impl Number {
    /// Those of 8 and 16 bits, which only Go has.
    pub const NARROW: [Number; 4] = [Self::I8, Self::U8, Self::I16, Self::U16];
    /// All the others.
    pub const ALL: [Number; 6] = [Self::I32, Self::U32, Self::I64, Self::U64, Self::F32, Self::F64];

    pub fn name(self) -> &'static str {
        match self {
            Self::I8 => "Int8",
            Self::U8 => "UInt8",
            Self::I16 => "Int16",
            Self::U16 => "UInt16",
            Self::I32 => "Int",
            Self::U32 => "UInt",
            Self::I64 => "Int64",
            Self::U64 => "UInt64",
            Self::F32 => "Float",
            Self::F64 => "Double",
        }
    }

    pub fn bits(self) -> u32 {
        match self {
            Self::I8 | Self::U8 => 8,
            Self::I16 | Self::U16 => 16,
            Self::I32 | Self::U32 | Self::F32 => 32,
            Self::I64 | Self::U64 | Self::F64 => 64,
        }
    }

    pub fn all_bits(self) -> u64 {
        u64::MAX >> (64 - self.bits())
    }

    /// The values of an integer type.
    pub fn range(self) -> std::ops::RangeInclusive<i128> {
        let all = i128::from(self.all_bits());
        if self.is_unsigned() { 0..=all } else { -(all / 2) - 1..=all / 2 }
    }

    pub fn is_integer(self) -> bool {
        !matches!(self, Self::F32 | Self::F64)
    }

    pub fn is_unsigned(self) -> bool {
        matches!(self, Self::U8 | Self::U16 | Self::U32 | Self::U64)
    }
}

impl Ty {
    pub const INT: Ty = Ty::Number(Number::I32);
    pub const DOUBLE: Ty = Ty::Number(Number::F64);

    pub fn apply(head: Head, args: impl IntoIterator<Item = Ty>) -> Ty {
        let args: Box<[Ty]> = args.into_iter().collect();
        let size = args.iter().fold(1u32, |size, arg| size.saturating_add(arg.size()));
        let is_open = args.iter().any(|arg| arg.is_open());
        Ty::Applied(Intern::new(Applied { head, args, size, is_open }))
    }

    /// The one type parameter that a built-in may have.
    pub(crate) fn any() -> Ty {
        Ty::Param(0, Name::from("T"))
    }

    pub fn array(element: Ty) -> Ty {
        Ty::apply(Head::Array, [element])
    }

    pub fn function(params: impl IntoIterator<Item = Ty>, result: Ty) -> Ty {
        Ty::apply(Head::Function, params.into_iter().chain([result]))
    }

    pub fn as_applied(self) -> Option<(Head, &'static [Ty])> {
        match self {
            Ty::Applied(applied) => Some((applied.head, &applied.as_ref().args)),
            _ => None,
        }
    }

    /// The arguments of this type, if it has the given head.
    pub fn args_of(self, head: Head) -> Option<&'static [Ty]> {
        match self.as_applied()? {
            (own, args) if own == head => Some(args),
            _ => None,
        }
    }

    pub fn element(self) -> Option<Ty> {
        self.args_of(Head::Array)?.first().copied()
    }

    pub fn as_function(self) -> Option<(&'static [Ty], Ty)> {
        match self.as_applied()? {
            (Head::Function | Head::Variadic, [params @ .., result]) => Some((params, *result)),
            _ => None,
        }
    }

    /// How a number of this type is stored.
    pub fn number(self) -> Option<Number> {
        match self {
            Ty::Number(number) | Ty::Word(number) => Some(number),
            Ty::Address => Some(Number::U64),
            _ => None,
        }
    }

    pub fn as_declared(self) -> Option<(Name, &'static [Ty])> {
        match self.as_applied()? {
            (Head::Declared(name), args) => Some((name, args)),
            _ => None,
        }
    }

    /// The name before `::` in the methods of this type.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Ty::Unit => Some("Unit"),
            Ty::Bool => Some("Bool"),
            Ty::Char => Some("Char"),
            Ty::String => Some("String"),
            Ty::Dynamic => Some("Dynamic"),
            Ty::Number(number) => Some(number.name()),
            Ty::Applied(applied) => match applied.head {
                Head::Array => Some("Array"),
                Head::Declared(name) => Some(name.as_str()),
                _ => None,
            },
            _ => None,
        }
    }

    /// How many parts the type has, written out in full.
    pub fn size(self) -> u32 {
        if let Ty::Applied(applied) = self { applied.size } else { 1 }
    }

    fn is_open(self) -> bool {
        match self {
            Ty::Error | Ty::Param(..) | Ty::Var(_) => true,
            Ty::Applied(applied) => applied.is_open,
            _ => false,
        }
    }

    /// Replaces each parameter, variable and error in this type.
    pub(crate) fn map_open(self, replace: &mut impl FnMut(Ty) -> Ty) -> Ty {
        match self.as_applied() {
            _ if !self.is_open() => self,
            Some((head, args)) => Ty::apply(head, args.iter().map(|arg| arg.map_open(replace))),
            None => replace(self),
        }
    }

    /// Whether any parameter, variable or error in this type passes `test`.
    pub(crate) fn any_open(self, test: &impl Fn(Ty) -> bool) -> bool {
        match self.as_applied() {
            _ if !self.is_open() => false,
            Some((_, args)) => args.iter().any(|arg| arg.any_open(test)),
            None => test(self),
        }
    }

    pub(crate) fn has_error(self) -> bool {
        self.any_open(&|ty| ty == Ty::Error)
    }

    pub(crate) fn has_parameter(self) -> bool {
        self.any_open(&|ty| matches!(ty, Ty::Param(..)))
    }

    pub(crate) fn has_variable(self) -> bool {
        self.any_open(&|ty| matches!(ty, Ty::Var(_)))
    }

    /// Puts `args` in the place of the type parameters.
    pub fn substitute(self, args: &[Ty]) -> Ty {
        if args.is_empty() {
            return self;
        }
        self.map_open(&mut |ty| match ty {
            Ty::Param(index, name) => match args.get(index as usize) {
                Some(&arg) => arg,
                None => unreachable!("{args:?} has no type for the parameter `{name}`"),
            },
            other => other,
        })
    }
}

impl fmt::Display for Ty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LARGEST_SHOWN: u32 = 200;
        let list = |types: &[Ty]| match self.size() {
            ..=LARGEST_SHOWN => types.iter().map(Ty::to_string).collect::<Vec<_>>().join(", "),
            _ => "...".to_owned(),
        };
        if let Some((params, result)) = self.as_function() {
            return write!(f, "({}) -> {result}", list(params));
        }
        match (*self, self.as_applied()) {
            (Ty::Param(_, name), _) => f.write_str(&name),
            (_, Some((Head::Tuple, elements))) => write!(f, "({})", list(elements)),
            (_, Some((_, args @ [_, ..]))) => write!(f, "{}[{}]", self.name().unwrap_or("_"), list(args)),
            _ => f.write_str(self.name().unwrap_or("_")),
        }
    }
}

/// A set of types that an operator or a built-in function works on, with a bit for each sort of type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class(u8);

impl Class {
    pub(crate) const INTEGER: Class = Class(1 << 0);
    const REAL: Class = Class(1 << 1);
    pub(crate) const CHAR: Class = Class(1 << 2);
    pub(crate) const STRING: Class = Class(1 << 3);
    pub(crate) const BOOL: Class = Class(1 << 4);
    pub(crate) const NUMERIC: Class = Class::INTEGER.or(Class::REAL);
    /// What can be compared for equality, and printed.
    pub(crate) const PRIMITIVE: Class = Class::NUMERIC.or(Class::CHAR).or(Class::STRING).or(Class::BOOL);

    pub(crate) const fn or(self, other: Class) -> Class {
        Class(self.0 | other.0)
    }

    pub(crate) fn and(self, other: Class) -> Class {
        Class(self.0 & other.0)
    }

    pub(crate) fn contains(self, ty: Ty) -> bool {
        let own = match ty {
            Ty::Error => return true,
            Ty::Number(number) if number.is_integer() => Class::INTEGER,
            Ty::Number(_) => Class::REAL,
            Ty::Char => Class::CHAR,
            Ty::String => Class::STRING,
            Ty::Bool => Class::BOOL,
            _ => return false,
        };
        self.and(own) == own
    }
}
