//! What shared code may ask about a language. It never asks which language it is.
//!
//! A rule that one typing alone reads is kept by that typing.

use crate::model::ty::Ty;

pub struct Rules {
    // ---- Names ----
    pub(crate) visibility: Visibility,
    pub(crate) redeclaration: Redeclaration,
    /// `None` if a program is one file.
    pub(crate) packages: Option<Packages>,

    // ---- Code ----
    pub style: Style,
    /// The type of a plain integer, and of whatever inference leaves open.
    pub integer: Ty,

    // ---- Running ----
    /// `None` if a program is just its top-level statements.
    pub(crate) entry_point: Option<EntryPoint>,
    pub(crate) global_order: GlobalOrder,
    /// Whether the calls in an expression are made before the variables beside them are read. If not,
    /// everything goes from left to right.
    pub calls_come_first: bool,
    /// The exit status after a run-time error.
    pub trap_status: u8,
    pub trace: Trace,
    /// The run-time errors for a zero divisor of `/` and of `%`. `None` if there are no integers to divide.
    pub zero_divisor: Option<[&'static str; 2]>,

    pub(crate) words: Words,
}

impl Rules {
    pub fn has_packages(&self) -> bool {
        self.packages.is_some()
    }

    pub(crate) fn is_strict(&self) -> bool {
        self.packages.is_some_and(|packages| packages.is_strict)
    }

    pub(crate) fn has_book_builtins(&self) -> bool {
        self.packages.is_some_and(|packages| packages.has_book_builtins)
    }
}

/// How the values of a program are laid out and operated on. Code generation has a part for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ValueModel {
    Inferred,
    Dynamic,
    Go,
}

/// The form of a stack trace.
#[derive(Clone, Copy)]
pub enum Trace {
    /// `at Point::norm (shapes.mbt:3)`, with this between a type and its method.
    Places(&'static str),
    /// `[line 3] in norm()`, as in Crafting Interpreters.
    Book,
}

/// From where a top-level name can be used.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Visibility {
    /// An item is visible throughout the program.
    Everywhere,
    /// An item is visible below itself, and a function also in its own body.
    AfterDeclaration,
    /// The same, but a variable is also visible in its own initialiser, where it is still zero.
    FromDeclaration,
    /// Any code may name any item. It must have been declared by the time that the code runs.
    LateBound,
}

/// What a top-level declaration does if its name is already taken.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Redeclaration {
    Refused,
    /// An immutable variable hides the earlier item from the code below it. All else is refused.
    ImmutableShadows,
    /// All the declarations of one name assign to one variable.
    Assigns,
}

/// The rules of a language whose programs are packages of files, with imports, exports, `init` and `_`.
#[derive(Clone, Copy)]
pub(crate) struct Packages {
    /// Whether it refuses an unused variable or import, and an `init` that is no function.
    pub is_strict: bool,
    /// Whether it has the µGo book's package `builtin`, its `exit` and `input`, and its `println`, which
    /// writes to standard output.
    pub has_book_builtins: bool,
}

/// The function that runs after the globals are initialised.
#[derive(Clone, Copy)]
pub(crate) struct EntryPoint {
    pub name: &'static str,
    /// The name of functions that run before it. There may be many, and then it may be left out.
    pub prologue: Option<&'static str>,
    pub may_have_result: bool,
    /// How it is declared, for messages.
    pub example: &'static str,
}

impl EntryPoint {
    /// Whether a function of this name runs without being called.
    pub fn is_named(self, name: &str) -> bool {
        name == self.name || Some(name) == self.prologue
    }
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

/// The pieces of the language's own text that messages quote. None of them is a phrase of a human language.
pub(crate) struct Words {
    pub language_name: &'static str,
    /// The language's own names for types.
    pub types: &'static [(Ty, &'static str)],
    /// How it writes the rest, if not as `Ty` prints itself.
    pub notation: Option<fn(Ty) -> String>,
    /// What stands between a name and its type.
    pub type_separator: &'static str,
    pub mutable_declaration: &'static str,
    /// The characters that may follow a backslash.
    pub escapes: &'static str,
    /// One literal for each way to write a number.
    pub numbers: &'static [&'static str],
    pub leading_zero: LeadingZero,
    pub conversion: Conversion,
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
        let &(ty, _) = self.types.iter().find(|&&(_, each)| each == name)?;
        Some(ty)
    }

    /// A type as the language writes it.
    pub fn show(&self, ty: Ty) -> String {
        if let Some(&(_, name)) = self.types.iter().find(|&&(each, _)| each == ty) {
            return name.to_owned();
        }
        if let Some(notation) = self.notation {
            return notation(ty);
        }
        match ty.as_function() {
            // The language's own names are used for the parts, too.
            Some((params, result)) if !self.types.is_empty() => {
                let params: Vec<String> = params.iter().map(|&param| self.show(param)).collect();
                format!("({}) -> {}", params.join(", "), self.show(result))
            }
            _ => ty.to_string(),
        }
    }
}
