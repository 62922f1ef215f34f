//! The ways in which the languages that share this lowering differ in what their statements mean.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use crate::model::body::Literal;
use crate::model::problem::Problem;

pub(crate) struct Dialect {
    /// The value of a literal token. The flag says that a `-` before an integer is part of it.
    pub literal: fn(Leaf<'_>, bool) -> Result<Literal, Problem>,

    // ---- Variables ----
    pub shadowing: Shadowing,
    pub own_initialiser: OwnInitialiser,
    /// The keyword with which a declaration makes a variable that can be assigned.
    pub mutable_keyword: SyntaxKind,

    // ---- Statements ----
    pub assignment_has_value: bool,
    /// Whether a condition may be a number, and a comparison may be nothing but a condition.
    pub has_numeric_conditions: bool,
    /// If not, `break` and `continue` are plain names, except where one is a whole statement.
    pub jumps_are_keywords: bool,

    // ---- Functions ----
    pub functions: Functions,
    /// Whether every path through a function with a result must meet a `return`.
    pub requires_return: bool,
    /// The limit on the arguments of a call, and on the parameters of a function.
    pub most_arguments: Option<usize>,
}

/// Which locals may take a name that their own scope has already declared.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shadowing {
    AnyLocal,
    ImmutableVariables,
    Nothing,
}

/// What the second `x` means in a local `let x = x`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OwnInitialiser {
    /// The `x` of the code around it.
    ReadsOuter,
    /// The new variable, which is still zero.
    ReadsZero,
    Refused,
}

/// What the declaration of a function is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Functions {
    /// It can state its types.
    Annotated,
    /// It states no types, and has a result if some `return` in it has a value.
    Unannotated,
    /// It declares a variable, whose first value is a closure. A `return` with no value gives `nil`.
    Values,
}
