//! All that the builder and the evaluator know of each language: its features, and its rules.

use crate::types::{Integer, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    MiniMoonBit,
    MicroGo,
    Go,
    C0,
    Zero,
    Lox,
}

/// Something that only some languages can write.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Feature {
    /// An assignment is an expression, whose value is what it stored.
    AssignmentValues,
    /// `&`, `|` and the shifts.
    Bits,
    /// Blocks, `if` and `match` are expressions.
    BlockValues,
    /// `break` and `continue`.
    Break,
    Classes,
    Conversions,
    /// `defer`, `panic` and `recover`.
    Defer,
    /// A variable may hold values of several types.
    DynamicTypes,
    Enums,
    /// `^` and `&^`.
    ExclusiveOr,
    /// A `for` that counts up by one.
    For,
    FunctionLiterals,
    FunctionValues,
    Generics,
    Interfaces,
    /// `+` on strings.
    Joining,
    /// `break` and `continue` may name an outer loop.
    Labels,
    /// Arrays that are shared, and grow in place.
    Lists,
    LocalFunctions,
    /// Several results, and several places on the left of `=`.
    MultipleValues,
    MutableGlobals,
    MutableParameters,
    /// Records that are reached through a reference.
    Objects,
    /// Declarations in any order and in groups, constants, and several `init` functions.
    Packages,
    Range,
    Remainders,
    /// A `for` with any start, test and step.
    Strides,
    StringLength,
    StringOrder,
    Switch,
    Tuples,
    /// `+=` and its kin.
    Updates,
    /// Arrays and records that are copied, with pointers, slices and maps.
    ValueTypes,
}

impl Language {
    pub const ALL: [Language; 6] =
        [Language::MiniMoonBit, Language::MicroGo, Language::Go, Language::C0, Language::Zero, Language::Lox];

    pub fn extension(self) -> &'static str {
        match self {
            Language::MiniMoonBit => "mbt",
            Language::MicroGo => "ugo",
            Language::Go => "go",
            Language::C0 => "c0",
            Language::Zero => "zero",
            Language::Lox => "lox",
        }
    }

    #[rustfmt::skip]
    pub(crate) fn has(self, feature: Feature) -> bool {
        use Feature::*;
        let features: &[Feature] = match self {
            Language::MiniMoonBit => &[
                Bits, BlockValues, Break, Conversions, Enums, For, FunctionValues, Generics, Joining, Lists,
                LocalFunctions, Objects, Remainders, Strides, StringLength, Tuples, Updates,
            ],
            Language::MicroGo | Language::Go => &[
                Bits, Break, Conversions, Defer, ExclusiveOr, For, FunctionLiterals, FunctionValues,
                Generics, Interfaces, Joining, Labels, LocalFunctions, MultipleValues, MutableGlobals,
                MutableParameters, Objects, Packages, Range, Remainders, Strides, StringLength, StringOrder,
                Switch, Updates, ValueTypes,
            ],
            Language::C0 => &[Break, Conversions, MutableGlobals, MutableParameters],
            Language::Zero => &[
                AssignmentValues, For, LocalFunctions, MutableGlobals, MutableParameters, Remainders,
                StringOrder,
            ],
            Language::Lox => &[
                AssignmentValues, Break, Classes, DynamicTypes, For, FunctionValues, Joining, LocalFunctions,
                MutableGlobals, MutableParameters, Objects, Strides,
            ],
        };
        features.contains(&feature)
    }

    /// The type of counters, indices and lengths.
    pub(crate) fn counter(self) -> Type {
        match self {
            Language::MiniMoonBit => Type::sized(32, true),
            Language::MicroGo => Type::Int(Integer { bits: 32, is_signed: true, is_word: true }),
            Language::Go => Type::Int(Integer { bits: 64, is_signed: true, is_word: true }),
            Language::C0 | Language::Zero => Type::sized(64, true),
            Language::Lox => Type::Float,
        }
    }

    /// The types, other than the counter's, that can be printed and have no parts.
    pub(crate) fn scalars(self) -> Vec<Type> {
        let mut scalars = vec![Type::Bool, Type::Str];
        match self {
            Language::C0 => return vec![Type::Float],
            Language::Lox => scalars.push(Type::Any),
            Language::Zero => scalars.push(Type::Float),
            Language::MiniMoonBit => {
                scalars.extend([Type::sized(32, false), Type::sized(64, true), Type::sized(64, false)]);
                scalars.push(Type::Float);
            }
            Language::MicroGo | Language::Go => {
                for bits in [8, 16, 32, 64] {
                    scalars.extend([Type::sized(bits, true), Type::sized(bits, false)]);
                }
                scalars.push(Type::Float);
            }
        }
        scalars
    }

    fn is_go(self) -> bool {
        matches!(self, Language::MicroGo | Language::Go)
    }

    /// Whether a statement makes its calls before it reads its variables, as with Go's compiler.
    pub(crate) fn makes_calls_first(self) -> bool {
        self == Language::Go
    }

    /// Whether a real that is out of an integer's range becomes the nearest integer. Go leaves it open.
    pub(crate) fn saturates(self) -> bool {
        !self.is_go()
    }

    /// Whether the count of a shift is taken modulo the width.
    pub(crate) fn wraps_shift_counts(self) -> bool {
        !self.is_go()
    }

    /// Whether all passes of a `for` have one counter between them, which closures can tell.
    pub(crate) fn shares_counters(self) -> bool {
        self == Language::Lox
    }

    /// The exit status after an error at run time.
    pub(crate) fn failure_status(self) -> i32 {
        if self.is_go() { 2 } else { 70 }
    }
}
