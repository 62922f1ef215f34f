//! What can be wrong with a program, as data.
//!
//! Each phase reports a [`Problem`]. Codes and words are given in one place, the `wording` module.

mod slips;
mod wording;

use front_grammar::{Span, SyntaxKind};

use crate::body::LocalKind;
use crate::go::fault::Fault;
use crate::rules::Absent;
use crate::ty::{Class, Number, Ty};
use crate::{DefName, Name, SourceFile};

/// A diagnostic with positions in a file, and that file.
pub type Located = (SourceFile, Diagnostic);

/// An error or a warning, ready to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: &'static str,
    pub message: String,
    pub span: Span,
    /// What to say under the span.
    pub label: String,
    /// Other places that explain the error, each with its label.
    pub causes: Vec<(Span, String)>,
    pub help: Option<String>,
    /// Text to put in place of a span, which is likely to mend the fault.
    pub fix: Option<(Span, String)>,
    /// Of the diagnostics with one topic, only the first is shown.
    pub(crate) topic: Option<Name>,
}

impl Diagnostic {
    /// Whether it says only that something is never used.
    pub(crate) fn is_about_disuse(&self) -> bool {
        self.code == "E0120"
    }

    pub(crate) fn is_about_import_path(&self) -> bool {
        self.code == "E0116"
    }

    /// The same diagnostic, for an item that starts at `offset` in its file.
    pub fn shifted(&self, offset: u32) -> Diagnostic {
        let causes = self.causes.iter().map(|(span, label)| (span.shifted(offset), label.clone())).collect();
        let fix = self.fix.clone().map(|(span, text)| (span.shifted(offset), text));
        Diagnostic { span: self.span.shifted(offset), causes, fix, ..self.clone() }
    }

    pub fn is_warning(&self) -> bool {
        self.code.starts_with('W')
    }

    /// Also points at the use that fixed a type, unless that is the fault itself.
    pub(crate) fn with_type_origin(self, origin: Option<Span>) -> Diagnostic {
        let origin = origin.filter(|origin| origin.end <= self.span.start || origin.start >= self.span.end);
        self.cause(origin, "this use decides the type")
    }

    /// Offers `similar` in place of the name at `misspelt`.
    pub(crate) fn suggest(self, misspelt: Span, similar: Option<Name>) -> Diagnostic {
        let Some(similar) = similar else { return self };
        self.help(format!("did you mean `{similar}`?")).fix(misspelt, similar.to_string())
    }

    pub(crate) fn about(self, topic: &str) -> Diagnostic {
        Diagnostic { topic: Some(topic.into()), ..self }
    }

    fn new(code: &'static str, message: String) -> Diagnostic {
        Diagnostic {
            code,
            message,
            span: Span::default(),
            label: String::new(),
            causes: Vec::new(),
            help: None,
            fix: None,
            topic: None,
        }
    }

    fn label(self, label: String) -> Diagnostic {
        Diagnostic { label, ..self }
    }

    fn cause(mut self, span: Option<Span>, label: &str) -> Diagnostic {
        self.causes.extend(span.map(|span| (span, label.to_owned())));
        self
    }

    fn help(self, help: String) -> Diagnostic {
        self.help_if(true, help)
    }

    fn help_if(self, applies: bool, help: String) -> Diagnostic {
        Diagnostic { help: applies.then_some(help), ..self }
    }

    fn fix(self, span: Span, replacement: String) -> Diagnostic {
        Diagnostic { fix: Some((span, replacement)), ..self }
    }
}

#[derive(Clone, Debug)]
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
