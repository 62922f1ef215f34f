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
    BadReceiver(ReceiverError),
    Misplaced(Placed),
    BlankAsValue,
    AbsentPackage(Name),
    /// A declared name, and the path of the import that brings in the same name.
    NameOfImport(Name, Name),
    /// A member of one of the library's packages or types, spelt as in `strings.Title`.
    NotInLibrary(String),
    UnusedVariable(Name),
    UnusedImport(Name),
    UnusedLabel(Name),

    // Types.
    NotAType,
    TypeAsValue,
    PackageAsValue,
    SeveralValues(usize),
    UntypedNil,
    NotWhole(Ty),
    /// An operation, and a type that it does not work on.
    Inapplicable(Operation, Ty),
    Inconvertible {
        from: Ty,
        to: Ty,
    },
    NotImplemented {
        ty: Ty,
        interface: Ty,
        method: Name,
        mismatch: MethodMismatch,
    },
    NotComparable(Ty),
    UnknownMember {
        ty: Ty,
        name: Name,
        known: Vec<Name>,
    },
    AmbiguousMember(Name),
    NoAddress(AddressUse),
    OutOfBounds(BoundsError),
    BadLiteral(LiteralError),
    FieldCount {
        ty: Ty,
        expected: usize,
        found: usize,
    },
    RecursiveType(Name),

    // Generics.
    TypeArgumentCount {
        name: Name,
        expected: usize,
        found: usize,
    },
    CannotInfer {
        function: Name,
        parameter: Name,
    },
    Unsatisfied {
        ty: Ty,
        constraint: Ty,
        lacks_tilde: bool,
    },
    BadConstraint(ConstraintError),

    // Limits. A number is the limit itself.
    ValueTooLarge {
        gigabytes: u64,
    },
    TypeTooLarge(u32),
    EmbeddedTooDeeply(usize),
    NumberTooLong(usize),
    ShiftTooLong(u32),
    RealTooLarge {
        power_of_ten: i64,
    },
    StringTooLong {
        megabytes: usize,
    },

    // Statements.
    ResultCount {
        expected: usize,
        found: usize,
    },
    HiddenResult(Name),
    /// `keyword` is `break` or `continue`.
    NotEnclosing {
        keyword: &'static str,
        label: Name,
    },
    JumpIntoBlock(Span),
    JumpOverVariable(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReceiverError {
    NotExactlyOne,
    /// Its type is not one that the package declares.
    ForeignType,
    InterfaceOrPointer,
    /// It has a type where the name of a type parameter belongs, as `Stack[[]int]` has.
    OneInstance,
}

/// Something that the grammar accepts anywhere, though it has only one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placed {
    /// The `...` of a parameter or an argument.
    Ellipsis,
    /// `[...]T`
    ArrayEllipsis,
    /// The `max` in `a[low:high:max]`.
    ThirdBound,
    /// The `j` in `a[i, j]`.
    SecondIndex,
    /// `x.(type)`
    TypeGuard,
    Iota,
    Defer,
    Go,
    Fallthrough,
    /// A case of a `select` that neither sends nor receives.
    SelectCase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstraintError {
    Missing,
    /// A constraint is the type of a value.
    AsType,
    /// A type parameter stands alone where it cannot: as a constraint, a term, or all of a declared type.
    BareParameter,
    /// `~T`, where `T` is not its own underlying type.
    NamedApproximation,
    /// A union has an interface with methods, or `comparable`.
    MethodsInUnion,
    OverlappingTerms,
}

/// Something that works on only some types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Append,
    Cap,
    Clear,
    Close,
    /// `complex`
    Complex,
    /// `real` and `imag`
    ComplexPart,
    Copy,
    Delete,
    Len,
    Make,
    Print,
    CompositeLiteral,
    Embedding,
    /// `*p`
    Indirection,
    Range,
    Receive,
    Send,
    Slicing,
    TypeAssertion,
    TypeSwitch,
}

/// Something that needs the address of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AddressUse {
    /// `&x`
    AddressOf,
    /// `x.field = 1` or `x[0] = 1`
    AssignToPart,
    PointerMethod,
    SliceArray,
}

/// What is wrong with a constant index, bound, size or shift count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundsError {
    Negative(i64),
    PastLength {
        index: u64,
        length: u64,
    },
    /// `a[2:1]`
    NotRising,
    /// `make([]int, 2, 1)`
    LengthAboveCapacity,
    NegativeShift,
}

/// What is wrong with a composite literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiteralError {
    MissingType,
    ParenthesisedType,
    /// An array's literal has more elements than the array.
    PastTheEnd,
    /// A map's literal has a value with no key.
    MissingKey,
    /// A struct's literal names some fields and not others.
    MixedKeys,
    /// A struct's literal names no fields, though some are private to another package.
    PrivateFields,
    KeyIsNoField,
    /// A struct's literal sets both an embedded struct and a field inside that.
    StructAndItsField,
    /// A key names a field that is promoted through an embedded pointer.
    BehindPointer,
}

/// Why a type is not an implementation of an interface.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MethodMismatch {
    Missing,
    OtherType { wanted: Ty, found: Ty },
    PointerReceiver,
}

impl From<Fault> for Problem {
    fn from(fault: Fault) -> Problem {
        Problem::Go(Box::new(fault))
    }
}
