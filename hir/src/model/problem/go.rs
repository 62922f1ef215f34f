//! What can be wrong only with a Go program. The words are in `messages`.

use front_grammar::Span;

use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::ty::Ty;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    // Declarations and names.
    MixedParameters,
    MissingBody,
    BadReceiver(&'static str),
    /// A construct, and the only place where it can stand.
    Misplaced(&'static str, &'static str),
    BlankAsValue,
    AbsentPackage(Name),
    /// A declared name, and the path of the import that brings in the same name.
    NameOfImport(Name, Name),
    NotInLibrary(String),
    UnusedVariable(Name),
    UnusedImport(Name),
    UnusedLabel(Name),

    // Types.
    NotAType,
    NotAValue(&'static str),
    SeveralValues(usize),
    UntypedNil,
    NotWhole(Ty),
    /// An operation, the type that it was given, and those that it works on.
    Inapplicable(&'static str, Ty, &'static str),
    Inconvertible {
        from: Ty,
        to: Ty,
    },
    NotImplemented {
        ty: Ty,
        interface: Ty,
        method: Name,
        lack: Lack,
    },
    NotComparable(Ty),
    UnknownMember {
        ty: Ty,
        name: Name,
        known: Vec<Name>,
    },
    AmbiguousMember(Name),
    NoAddress(&'static str),
    OutOfBounds(String),
    BadLiteral(&'static str),
    FieldCount {
        ty: Ty,
        expected: usize,
        found: usize,
    },
    RecursiveType(Name),

    // Limits. A number is the limit itself.
    ValueTooLarge,
    TypeTooLarge(u32),
    EmbeddedTooDeeply(usize),
    NumberTooLong(usize),
    ShiftTooLong(u32),
    RealTooLarge,
    StringTooLong,

    // Statements.
    ResultCount {
        expected: usize,
        found: usize,
    },
    HiddenResult(Name),
    NotEnclosing {
        keyword: &'static str,
        label: Name,
    },
    JumpIntoBlock(Span),
    JumpOverVariable(Span),
}

/// Why a type is not an implementation of an interface.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lack {
    Missing,
    OtherType { wanted: Ty, found: Ty },
    PointerReceiver,
}

impl From<Fault> for Problem {
    fn from(fault: Fault) -> Problem {
        Problem::Go(Box::new(fault))
    }
}
