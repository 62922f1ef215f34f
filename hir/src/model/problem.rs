//! What can be wrong with a program, as data.
//!
//! Each phase reports a [`Problem`]. Codes and words are given in one place, `messages`.

pub(crate) mod go;

use front_grammar::{Span, SyntaxKind};

use crate::model::body::LocalKind;
use crate::model::name::{DefName, Name};
use crate::model::problem::go::Fault;
use crate::model::rules::Absent;
use crate::model::ty::{Class, Number, Ty};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    // Tokens and syntax.
    Unexpected { found: String, expected: String },
    StrayCharacter(char),
    UnclosedBracket(SyntaxKind),
    UnclosedQuote(char),
    UnclosedComment,
    MissingSemicolon,
    MissingComma { is_line_break: bool },
    UnknownEscape(char),
    NotOneCharacter(&'static str),
    MalformedNumber,
    NumberOutOfRange(Ty, Number),
    BlockAsOperand,
    WrongEncoding(&'static str),
    BinaryFile,
    Lookalike { found: char, meant: String },
    ForeignWord { found: String, meant: String },
    AssignmentAsCondition,
    EndedByLineBreak { expected: String },
    AbsentFeature { message: &'static str, help: &'static str },

    NotSupported(Absent),

    // Declarations and names.
    Unknown { what: &'static str, name: String },
    Duplicate { what: &'static str, name: String, first: Option<Span> },
    AmbiguousConstructor { name: Name, owners: Vec<Name> },
    MissingEntry(&'static str),
    EntrySignature(String),
    MissingParameterList(Name),
    MissingParameterType(String),
    MissingResultType { name: Name, is_entry: bool },
    UnknownConvention,
    BadSymbol,
    ForeignType(Ty),
    SymbolType { symbol: Name, expected: Ty },
    MissingSymbol(Name),
    UsedTooEarly(Name),
    PackageClause(Name),
    MisplacedClause,
    BadImportPath,
    MissingPackage(Name),
    ImportCycle,
    ImportNameTaken(Name),
    NotImported(Name),
    NotExported(Name),

    // Types.
    Mismatch { expected: Ty, found: Ty },
    Unsupported { operation: &'static str, class: Class, ty: Ty },
    ArgumentCount { expected: usize, found: usize },
    TypeArgumentCount { name: Name, expected: usize, found: usize },
    NotCallable,
    NotIndexable(Ty),
    UnknownField { ty: Ty, name: Name, known: Vec<Name> },
    UnknownMethod { ty: Ty, name: Name, is_field: bool },
    NoReceiver { ty: Ty, name: Name },
    MissingFields(Name, Vec<Name>),
    MissingElse,
    UnknownBaseType,
    IncompleteGlobalType(Ty),
    GlobalCycle(String),
    InfiniteType,
    NoValue,
    VoidValue,
    FunctionAsValue,
    ComparisonAsValue,
    RangeAsValue,
    NotARange,
    NotConstant,
    ConstantZeroDivisor,

    // Statements and patterns.
    Immutable { name: Name, kind: LocalKind, declared: Span, keyword: Option<Span> },
    ImmutableField(Name),
    ImmutableGlobal(Name),
    ImmutableString,
    NotAPlace,
    JumpOutsideLoop(&'static str),
    ReturnOutsideFunction,
    ForeignStep(String),
    NotExhaustive(Vec<String>),
    RefutableLet(Vec<String>),
    PatternFieldCount { name: Name, expected: usize, found: usize },
    MissingReturn { result: Span },
    ReturnValue { has_result: bool },
    AssignmentCount { targets: usize, values: usize },
    NothingDeclared,
    DeclarationAsStep,
    UnusedValue,
    OwnInitialiser(Name),
    OutsideClass(&'static str),
    NoSuperclass,
    InheritsItself,
    InitialiserResult,

    // Limits.
    TooMany { what: &'static str, most: usize },
    ConstantTooLarge,
    NestedTooDeeply,
    ChainTooLong(u32),
    TypeTooLarge,
    MatchTooComplex { steps: usize },
    EndlessInstantiation(DefName),

    Go(Box<Fault>),

    // Warnings.
    UnusedVariable(Name),
    UnreachableCode { jump: Span },
    UnreachableArm,
    UnusedImport(Name),
}

impl From<Absent> for Problem {
    fn from(feature: Absent) -> Problem {
        Problem::NotSupported(feature)
    }
}
