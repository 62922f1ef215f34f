//! What shared code may ask about a language. It never asks which language it is.

use front_syntax::Leaf;

use crate::model::body::Literal;
use crate::model::builtin::BuiltinDecl;
use crate::model::problem::Problem;
use crate::model::ty::{Class, Ty};

pub struct Rules {
    // ---- Names ----
    pub(crate) visibility: Visibility,
    pub(crate) shadowing: Shadowing,
    /// Whether a program is packages of files, with Go's imports, exports, `init` and `_`.
    pub has_packages: bool,
    /// Whether it refuses what Go does though it is harmless: an unused variable or import, and an `init`
    /// that is no function.
    pub(crate) is_strict: bool,
    /// Whether it has the µGo book's `exit` and `input`, and its `println`, which writes to standard output.
    pub has_book_builtins: bool,

    // ---- Statements ----
    pub style: Style,
    /// Whether `let` declares what may be assigned. `var` and `let mut` always do, `const` never.
    pub(crate) let_is_mutable: bool,
    pub(crate) assignment_has_value: bool,
    /// Whether a condition may be a number, and a comparison may be nothing but a condition.
    pub(crate) has_numeric_conditions: bool,
    /// Whether every path through a function with a result must meet a `return`.
    pub(crate) requires_return: bool,

    // ---- Types ----
    pub(crate) typing: Typing,
    /// The type of a plain integer, and of whatever inference leaves open.
    pub integer: Ty,
    /// What `+`, `%` and `<` work on.
    pub(crate) addable: Class,
    pub(crate) with_remainder: Class,
    pub(crate) ordered: Class,

    // ---- Running ----
    /// The functions that run after the globals are initialised. There may be many of each but the last,
    /// and a program needs at least one function among them all.
    pub(crate) entry_points: &'static [&'static str],
    pub(crate) entry_may_have_result: bool,
    pub(crate) global_order: GlobalOrder,
    /// Whether the calls in an expression are made before the variables beside them are read. If not,
    /// everything goes from left to right.
    pub calls_come_first: bool,
    /// The exit status after a run-time error.
    pub trap_status: u8,
    /// The run-time errors for a zero divisor of `/` and of `%`.
    pub zero_divisor: [&'static str; 2],

    pub(crate) prelude: Prelude,
    pub(crate) words: Words,
}

/// How the values of a program are laid out and operated on. Code generation has a part for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ValueModel {
    Inferred,
    Dynamic,
    Go,
}

impl Rules {
    pub fn is_dynamic(&self) -> bool {
        self.typing == Typing::Dynamic
    }

    pub fn is_elaborated(&self) -> bool {
        self.typing == Typing::Elaborated
    }

    pub(crate) fn infers_across_items(&self) -> bool {
        self.typing == Typing::AcrossItems
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Typing {
    /// Each item is checked alone, against the signatures of the others.
    PerItem,
    /// Top-level functions get their types from their uses, anywhere in the program.
    AcrossItems,
    /// Each item goes from its tree straight to typed HIR, through the checker in `go`.
    Elaborated,
    /// Every value has the one dynamic type, functions and classes are values, and a global is
    /// looked up by name when it is used.
    Dynamic,
}

/// From where a name can be used. A local is never visible before its declaration.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Visibility {
    /// An item is visible throughout the program.
    Everywhere,
    /// An item is visible below itself, and a function also in its own body.
    AfterDeclaration,
    /// The same, but a variable is also visible in its own initialiser, where it is still zero.
    FromDeclaration,
}

/// What may take a name that its own scope has already declared.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shadowing {
    AnyLocal,
    ImmutableVariables,
    Nothing,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Blocks, functions and `()` are values, parameters are immutable, and a function that calls
    /// itself last uses no stack.
    Expressions,
    /// None of that holds, and a result needs a `return`.
    Statements,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum GlobalOrder {
    Source,
    /// Source order, but a global that is read before its turn is initialised then.
    SourceOrFirstRead,
    /// Each after those that it depends on, and a cycle is an error.
    Dependencies,
}

/// What a program can use without declaring it.
pub(crate) struct Prelude {
    /// The value of a literal token. The flag says that a `-` before an integer is part of it.
    pub literal: fn(Leaf<'_>, bool) -> Result<Literal, Problem>,
    /// A built-in type by name, with [`Ty::Param`]s for its arguments.
    pub ty: fn(&str) -> Option<Ty>,
    /// A built-in by name, or one that belongs to the named type or package.
    pub value: fn(Option<&str>, &str) -> Option<BuiltinDecl>,
    /// The built-in that an `extern` declaration means by this C symbol.
    pub runtime_symbol: fn(&str) -> Option<BuiltinDecl>,
}

/// The pieces of the language's own text that messages quote. None of them is a phrase of a human language.
pub(crate) struct Words {
    pub language_name: &'static str,
    /// The language's own names for types.
    pub types: &'static [(Ty, &'static str)],
    /// How it writes the rest, if not as MiniMoonBit does.
    pub notation: Option<fn(Ty) -> String>,
    /// The built-in types, functions and methods that a misspelt name is compared with.
    pub builtin_names: &'static [&'static str],
    pub mutable_declaration: &'static str,
    pub entry_function: &'static str,
    pub escapes: &'static str,
    /// One literal for each way to write a number.
    pub numbers: &'static [&'static str],
    pub leading_zero: LeadingZero,
    pub conversion: Conversion,
    /// Given the text before a token that makes no sense, and that token: the problem, if that is a
    /// feature that the language lacks.
    pub absent_feature: fn(&str, &str) -> Option<Problem>,
}

/// What a `0` before the other digits of a whole number does.
#[derive(Clone, Copy)]
pub(crate) enum LeadingZero {
    Ignored,
    Refused,
    Octal,
}

/// How a program converts a number to another type.
#[derive(Clone, Copy)]
pub(crate) enum Conversion {
    /// `x.to_double()`
    Method,
    /// `x as double`
    Cast,
    /// `float64(x)`
    Call,
    Impossible,
}

impl Words {
    pub fn type_named(&self, name: &str) -> Option<Ty> {
        self.types.iter().find(|&&(_, each)| each == name).map(|&(ty, _)| ty)
    }

    pub fn show(&self, ty: Ty) -> String {
        match (self.types.iter().find(|&&(each, _)| each == ty), ty.as_function()) {
            (Some((_, name)), _) => (*name).to_owned(),
            (_, Some((params, result))) if !self.types.is_empty() => {
                let params: Vec<String> = params.iter().map(|&param| self.show(param)).collect();
                format!("({}) -> {}", params.join(", "), self.show(result))
            }
            _ => self.notation.map_or_else(|| ty.to_string(), |show| show(ty)),
        }
    }
}
