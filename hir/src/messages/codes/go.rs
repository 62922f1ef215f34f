//! The codes of the problems that only Go and µGo have.

use crate::model::problem::go::Fault;

pub(super) fn code(fault: &Fault) -> &'static str {
    use Fault::*;
    match fault {
        // ---- Declarations and names ----
        MixedParameters => "E0015",
        Misplaced(..) => "E0016",
        MissingBody => "E0017",
        AbsentPackage(..) => "E0010",
        NameOfImport(..) => "E0102",
        NotInLibrary(..) => "E0101",
        BlankAsValue => "E0101",
        UnusedVariable(..) => "E0120",
        UnusedImport(..) => "E0120",
        UnusedLabel(..) => "E0120",
        BadReceiver(..) => "E0121",

        // ---- Types ----
        NotWhole(..) => "E0007",
        Inapplicable(..) => "E0202",
        UnknownMember { .. } => "E0207",
        NotAType => "E0221",
        TypeAsValue | PackageAsValue => "E0221",
        SeveralValues(..) => "E0222",
        UntypedNil => "E0223",
        Inconvertible { .. } => "E0224",
        NotImplemented { .. } => "E0225",
        NotComparable(..) => "E0226",
        AmbiguousMember(..) => "E0227",
        NoAddress(..) => "E0228",
        OutOfBounds(..) => "E0229",
        BadLiteral(..) => "E0230",
        FieldCount { .. } => "E0230",
        RecursiveType(..) => "E0231",

        // ---- Generics ----
        TypeArgumentCount { .. } => "E0204",
        Unsatisfied { .. } => "E0232",
        CannotInfer { .. } => "E0233",
        BadConstraint(..) => "E0234",

        // ---- Limits ----
        EmbeddedTooDeeply(..) => "E0401",
        TypeTooLarge(..) => "E0403",
        NumberTooLong(..) => "E0406",
        ShiftTooLong(..) => "E0406",
        RealTooLarge { .. } => "E0406",
        StringTooLong { .. } => "E0406",
        ValueTooLarge { .. } => "E0408",

        // ---- Statements ----
        ResultCount { .. } => "E0313",
        HiddenResult(..) => "E0313",
        NotEnclosing { .. } => "E0306",
        JumpIntoBlock(..) => "E0320",
        JumpOverVariable(..) => "E0320",
    }
}
