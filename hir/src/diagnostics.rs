//! What can be wrong with a program, as data.
//!
//! Each phase reports a [`Problem`]. Codes and words are given in one place, the `wording` module.

mod wording;

use front_grammar::{Span, SyntaxError, SyntaxErrorKind, SyntaxKind};

use crate::body::LocalKind;
use crate::ty::{Class, Number, Ty};
use crate::{DefName, Name, Rules, SourceFile};

/// A diagnostic with positions in a file, and that file.
pub type Located = (SourceFile, Diagnostic);

/// An error, ready to be shown.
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
}

impl Diagnostic {
    /// The same diagnostic, for an item that starts at `offset` in its file.
    pub fn shifted(&self, offset: u32) -> Diagnostic {
        let causes = self.causes.iter().map(|(span, label)| (span.shifted(offset), label.clone())).collect();
        Diagnostic { span: self.span.shifted(offset), causes, ..self.clone() }
    }

    /// `text` is what the error's span counts from.
    pub fn of_syntax(error: &SyntaxError, text: &str, rules: &Rules) -> Diagnostic {
        let (before, found) = (text[..error.span.range().start].trim_end(), &text[error.span.range()]);
        if let Some((message, help)) = (rules.words.absent_feature)(before, found)
            && matches!(error.kind, SyntaxErrorKind::Unexpected { .. })
        {
            return Problem::AbsentFeature { message, help }.at(error.span, rules);
        }
        let problem = match &error.kind {
            SyntaxErrorKind::Unexpected { found: Some(SyntaxKind::BadChar), .. } if found == "\"" => {
                Problem::UnclosedQuote('"')
            }
            SyntaxErrorKind::Unexpected { found: Some(SyntaxKind::BadChar), .. } => {
                Problem::StrayCharacter(found.chars().next().unwrap_or_default())
            }
            SyntaxErrorKind::Unexpected { found: kind, expected } => {
                let found = match kind {
                    Some(SyntaxKind::Reserved) => format!("`{found}`"),
                    kind => kind.map_or("nothing more", SyntaxKind::describe).to_owned(),
                };
                Problem::Unexpected { found, expected: expected.clone() }
            }
            SyntaxErrorKind::Unclosed(opener) => Problem::UnclosedBracket(*opener),
            SyntaxErrorKind::NestedTooDeeply => Problem::NestedTooDeeply,
            SyntaxErrorKind::ChainTooLong => Problem::ChainTooLong,
        };
        problem.at(error.span, rules)
    }
}

#[derive(Clone, Debug)]
pub enum Problem {
    // Tokens and syntax.
    Unexpected { found: String, expected: String },
    StrayCharacter(char),
    UnclosedBracket(SyntaxKind),
    UnclosedQuote(char),
    UnknownEscape(char),
    NotOneByte,
    MalformedNumber,
    NumberOutOfRange(Number),
    BlockAsOperand,
    NotUtf8,
    AbsentFeature { message: &'static str, help: &'static str },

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
    NotCallable(Ty),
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
    Immutable { name: Name, kind: LocalKind, declared: Span },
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
    ChainTooLong,
    TypeTooLarge,
    MatchTooComplex,
    EndlessInstantiation(DefName),
}
