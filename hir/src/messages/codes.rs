//! The code of every problem, which is the same in every human language.
//!
//! A code is never reused for another fault, and `docs/errors.md` explains each.

mod go;

use crate::model::import::ImportFault;
use crate::model::problem::Problem;
use crate::model::problem::lessons::{Finding, Lesson, Rule};

pub(super) fn code(problem: &Problem) -> &'static str {
    use Problem::*;
    match problem {
        // ---- Tokens and syntax ----
        Unexpected { .. } => "E0001",
        StrayCharacter(..) => "E0002",
        UnclosedBracket(..) => "E0003",
        UnclosedQuote(..) => "E0004",
        UnclosedComment => "E0004",
        MissingSemicolon => "E0001",
        MissingComma { is_line_break: false } => "E0001",
        MissingComma { is_line_break: true } => "E0014",
        UnknownEscape(..) => "E0005",
        NotOneByte => "E0006",
        NotOneCharacter => "E0006",
        MalformedNumber => "E0007",
        NumberOutOfRange(..) => "E0007",
        BlockAsOperand => "E0008",
        WrongEncoding(..) => "E0009",
        BinaryFile => "E0009",
        Lookalike { .. } => "E0011",
        AssignmentAsCondition => "E0013",
        EndedByLineBreak { .. } => "E0014",

        // ---- Declarations and names ----
        Unknown { .. } => "E0101",
        NotImported(..) => "E0101",
        Duplicate { .. } => "E0102",
        ImportNameTaken(..) => "E0102",
        AmbiguousConstructor { .. } => "E0103",
        MissingEntry(..) => "E0104",
        EntrySignature(..) => "E0105",
        MissingParameterList(..) => "E0106",
        MissingParameterType(..) => "E0107",
        MissingResultType { .. } => "E0108",
        UnknownConvention => "E0109",
        BadSymbol => "E0109",
        ForeignType(..) => "E0110",
        SymbolType { .. } => "E0111",
        MissingSymbol(..) => "E0112",
        UsedTooEarly(..) => "E0113",
        PackageClause(..) => "E0114",
        MisplacedClause => "E0115",
        BadImportPath => "E0116",
        MissingPackage(..) => "E0116",
        RefusedImport(_, fault) => import_code(fault),
        ImportCycle => "E0117",
        NotExported(..) => "E0118",
        OwnInitialiser(..) => "E0119",

        // ---- Types ----
        Mismatch { .. } => "E0201",
        Unsupported { .. } => "E0202",
        ArgumentCount { .. } => "E0203",
        TypeArgumentCount { .. } => "E0204",
        NotCallable => "E0205",
        NotIndexable(..) => "E0206",
        UnknownField { .. } => "E0207",
        UnknownMethod { .. } => "E0208",
        NoReceiver { .. } => "E0209",
        MissingFields(..) => "E0210",
        MissingElse => "E0211",
        UnknownBaseType => "E0212",
        IncompleteGlobalType(..) => "E0212",
        GlobalCycle(..) => "E0213",
        InfiniteType => "E0214",
        NoValue => "E0215",
        VoidValue => "E0215",
        FunctionAsValue => "E0216",
        ComparisonAsValue => "E0217",
        RangeAsValue => "E0218",
        NotARange => "E0218",
        NotConstant => "E0219",
        ConstantZeroDivisor => "E0220",

        // ---- Statements and patterns ----
        Immutable { .. } => "E0301",
        ImmutableField(..) => "E0302",
        ImmutableGlobal(..) => "E0303",
        ImmutableString => "E0304",
        NotAPlace => "E0305",
        JumpOutsideLoop(..) => "E0306",
        ReturnOutsideFunction => "E0307",
        ForeignStep(..) => "E0308",
        DeclarationAsStep => "E0308",
        NotExhaustive(..) => "E0309",
        RefutableLet(..) => "E0310",
        PatternFieldCount { .. } => "E0311",
        MissingReturn { .. } => "E0312",
        ReturnValue { .. } => "E0313",
        InitialiserResult => "E0313",
        AssignmentCount { .. } => "E0314",
        NothingDeclared => "E0315",
        UnusedValue => "E0316",
        OutsideClass(..) => "E0317",
        NoSuperclass => "E0318",
        InheritsItself => "E0319",

        // ---- Limits ----
        NestedTooDeeply => "E0401",
        ChainTooLong(..) => "E0402",
        TypeTooLarge => "E0403",
        MatchTooComplex { .. } => "E0404",
        EndlessInstantiation(..) => "E0405",
        ConstantTooLarge => "E0406",
        TooManyParameters { .. } => "E0407",
        TooManyArguments { .. } => "E0407",

        Go(fault) => go::code(fault),
        Habit(finding) => habit_code(finding),

        // ---- Warnings ----
        UnusedVariable(..) => "W0001",
        UnreachableCode { .. } => "W0002",
        UnreachableArm => "W0003",
        UnusedImport(..) => "W0004",
        NeverDeclared(..) => "W0005",
        DoomedCall { .. } => "W0006",
        MainNeverCalled => "W0007",
        FormatVerb { .. } => "W0008",
        FormatCount { .. } => "W0008",
        DroppedResult(..) => "W0009",
    }
}

fn habit_code(finding: &Finding) -> &'static str {
    if let Some(original) = &finding.original {
        return code(original);
    }
    match finding.lesson {
        Lesson::Lacks(_) | Lesson::LacksWord => "E0010",
        Lesson::Foreign => "E0012",
        Lesson::Breaks(Rule::ElseOnSameLine | Rule::DeclarationAsBody) => "E0010",
        Lesson::Breaks(Rule::AsciiNames) => "E0002",
        Lesson::Breaks(Rule::BraceOnSameLine) => "E0014",
        Lesson::Breaks(_) => "E0001",
        Lesson::Original => unreachable!("the habit `{}` has lost its original problem", finding.pattern),
    }
}

fn import_code(fault: &ImportFault) -> &'static str {
    use ImportFault::*;
    match fault {
        EmptyFolder(..) | AllSkipped(..) | WrongPrefix { .. } | OutsideModule { .. } => "E0116",
        NoModule | NotRequired | NotDownloaded { .. } | BadReplacement { .. } => "E0122",
        Internal { .. } => "E0123",
        Program => "E0124",
    }
}
