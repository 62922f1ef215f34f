//! What can be wrong with a program, as data.
//!
//! Each phase reports a [`Problem`]. Codes and words are given in one place, `messages`. Any text that a
//! problem holds is a piece of source code, such as a name or an operator, and never a phrase.

pub(crate) mod go;
pub(crate) mod lessons;

use front_grammar::{Expected, Span, SyntaxKind};

use crate::model::body::LocalKind;
use crate::model::import::ImportFault;
use crate::model::name::{DefName, Name};
use crate::model::problem::go::Fault;
use crate::model::problem::lessons::Finding;
use crate::model::ty::{Class, Number, Ty};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    // Tokens and syntax.
    Unexpected {
        found: Found,
        expected: Vec<Expected>,
    },
    StrayCharacter(char),
    UnclosedBracket(SyntaxKind),
    UnclosedQuote(char),
    UnclosedComment,
    MissingSemicolon,
    MissingComma {
        is_line_break: bool,
    },
    UnknownEscape(char),
    NotOneByte,
    NotOneCharacter,
    MalformedNumber,
    NumberOutOfRange(Ty, Number),
    BlockAsOperand,
    WrongEncoding(&'static str),
    BinaryFile,
    Lookalike {
        found: char,
        meant: String,
    },
    AssignmentAsCondition,
    EndedByLineBreak {
        expected: Vec<Expected>,
    },

    // Declarations and names.
    Unknown {
        what: NameKind,
        name: String,
    },
    Duplicate {
        what: NameKind,
        name: String,
        first: Option<Span>,
    },
    AmbiguousConstructor {
        name: Name,
        owners: Vec<Name>,
    },
    MissingEntry(&'static str),
    EntrySignature(String),
    MissingParameterList(Name),
    MissingParameterType(String),
    MissingResultType {
        name: Name,
        is_entry: bool,
    },
    UnknownConvention,
    BadSymbol,
    ForeignType(Ty),
    SymbolType {
        symbol: Name,
        expected: Ty,
    },
    MissingSymbol(Name),
    UsedTooEarly(Name),
    PackageClause(Name),
    MisplacedClause,
    BadImportPath,
    MissingPackage(Name),
    RefusedImport(Name, ImportFault),
    ImportCycle,
    ImportNameTaken(Name),
    NotImported(Name),
    NotExported(Name),

    // Types.
    Mismatch {
        expected: Ty,
        found: Ty,
    },
    Unsupported {
        operation: &'static str,
        class: Class,
        ty: Ty,
    },
    ArgumentCount {
        expected: usize,
        found: usize,
    },
    TypeArgumentCount {
        name: Name,
        expected: usize,
        found: usize,
    },
    NotCallable,
    NotIndexable(Ty),
    UnknownField {
        ty: Ty,
        name: Name,
        known: Vec<Name>,
    },
    UnknownMethod {
        ty: Ty,
        name: Name,
        is_field: bool,
    },
    NoReceiver {
        ty: Ty,
        name: Name,
    },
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
    Immutable {
        name: Name,
        kind: LocalKind,
        declared: Span,
        keyword: Option<Span>,
    },
    ImmutableField(Name),
    ImmutableGlobal(Name),
    ImmutableString,
    NotAPlace,
    JumpOutsideLoop(&'static str),
    ReturnOutsideFunction,
    ForeignStep(String),
    NotExhaustive(Vec<String>),
    RefutableLet(Vec<String>),
    PatternFieldCount {
        name: Name,
        expected: usize,
        found: usize,
    },
    MissingReturn {
        result: Span,
    },
    ReturnValue {
        has_result: bool,
    },
    AssignmentCount {
        targets: usize,
        values: usize,
    },
    NothingDeclared,
    DeclarationAsStep,
    UnusedValue,
    OwnInitialiser(Name),
    OutsideClass(&'static str),
    NoSuperclass,
    InheritsItself,
    InitialiserResult,

    // Limits.
    TooManyParameters {
        most: usize,
    },
    TooManyArguments {
        most: usize,
    },
    ConstantTooLarge,
    NestedTooDeeply,
    ChainTooLong(u32),
    TypeTooLarge,
    MatchTooComplex {
        steps: usize,
    },
    EndlessInstantiation(DefName),

    Go(Box<Fault>),
    /// Another problem, put down to the habits of another language.
    Habit(Box<Finding>),

    // Warnings.
    UnusedVariable(Name),
    UnreachableCode {
        jump: Span,
    },
    UnreachableArm,
    UnusedImport(Name),
    NeverDeclared(Name),
    DoomedCall {
        name: Name,
        expected: usize,
        found: usize,
    },
    MainNeverCalled,
    FormatVerb {
        verb: char,
        ty: Ty,
        usual: char,
    },
    FormatCount {
        expected: usize,
        found: usize,
    },
    DroppedResult(Name),
}

/// What stood where the parser wanted something else.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Found {
    /// The end of the item.
    End,
    Token(SyntaxKind),
    Constructor(Name),
}

/// What a name that is unknown, or given twice, was to stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    /// Anything that can be declared.
    Any,
    Variable,
    LoopVariable,
    Parameter,
    Function,
    Type,
    TypeParameter,
    Struct,
    Field,
    Method,
    FieldOrMethod,
    Constructor,
    Package,
    Label,
    /// The constants of a `switch`, of an array's literal and of a map's literal.
    Case,
    Index,
    Key,
}

impl Problem {
    pub(crate) fn is_warning(&self) -> bool {
        use Problem::*;
        if let Habit(finding) = self {
            return finding.original.as_ref().is_some_and(Problem::is_warning);
        }
        self.marks_dead_code()
            || matches!(self, NeverDeclared(_) | DoomedCall { .. } | MainNeverCalled)
            || matches!(self, FormatVerb { .. } | FormatCount { .. } | DroppedResult(_))
    }

    /// Whether it is a warning about code that could be removed.
    pub(crate) fn marks_dead_code(&self) -> bool {
        use Problem::*;
        matches!(self, UnusedVariable(_) | UnreachableCode { .. } | UnreachableArm | UnusedImport(_))
    }

    /// Whether the parser refused the code, for a reason other than a limit or a character that looks like another.
    pub(crate) fn is_about_syntax(&self) -> bool {
        use Problem::*;
        matches!(self, Unexpected { .. } | StrayCharacter(_) | UnclosedBracket(_) | UnclosedQuote(_))
            || matches!(
                self,
                MissingSemicolon | MissingComma { .. } | EndedByLineBreak { .. } | AssignmentAsCondition
            )
    }

    /// Whether it is an error that says only that something is never used.
    pub(crate) fn is_about_disuse(&self) -> bool {
        let Problem::Go(fault) = self else { return false };
        matches!(**fault, Fault::UnusedVariable(_) | Fault::UnusedImport(_) | Fault::UnusedLabel(_))
    }

    /// Whether it says that a number is malformed, or is no value of its type.
    pub(crate) fn is_about_number(&self) -> bool {
        match self {
            Problem::MalformedNumber | Problem::NumberOutOfRange(..) => true,
            Problem::Go(fault) => matches!(**fault, Fault::NotWhole(_)),
            _ => false,
        }
    }
}
