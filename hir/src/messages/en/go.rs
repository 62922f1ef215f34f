//! The diagnostics that only Go and µGo have, in English.

use super::{count, list};
use crate::messages::wording::{MOST_LISTED, Wording, say};
use crate::model::name::short_name;
use crate::model::notation::show;
use crate::model::problem::go::{
    AddressUse, BoundsError, ConstraintError, Fault, LiteralError, MethodMismatch, Operation, Placed,
    ReceiverError,
};
use crate::names::library;

#[rustfmt::skip]
pub(super) fn word(fault: Fault) -> Wording {
    use Fault::*;
    match fault {
        // ---- Declarations and names ----
        MixedParameters => say!("either every parameter has a name, or none has", label "this one lacks a name or a type",
            help "write `(a, b int, c string)`, or just `(int, int, string)`"),
        Misplaced(construct) => {
            let (what, place) = construct_and_place(construct);
            say!("{what} cannot stand here", label "out of place", help "it can only stand {place}")
        }
        MissingBody => say!("this function has no body", label "declared here", help "put its `{{` on this line"),
        AbsentPackage(path) => say!("the package `{path}` is not supported", label "imported here")
            .help(format!("the library has {}", list(library::public_packages(), "and"))),
        NameOfImport(name, path) => say!("the name `{name}` is already in use", label "declared here")
            .help(format!("the import of `{}` brings it in; rename one of the two", path.trim_start_matches('/'))),
        NotInLibrary(name) => say!("`{name}` does not exist, or is not supported", label "not in the library",
            help "the manual's page on Go lists what each package has"),
        BlankAsValue => say!("`_` names nothing",
            label "cannot be used", help "it only discards a value, or leaves something unnamed"),
        UnusedVariable(name) => say!("`{name}` is declared and not used", label "declared here",
            help "remove it, or write `_` in its place"),
        UnusedImport(name) => say!("the package `{name}` is imported and not used",
            label "imported here", help "remove the import"),
        UnusedLabel(name) => say!("the label `{name}` is declared and not used", label "declared here", help "remove it"),
        BadReceiver(error) => {
            let rule = receiver_rule(error);
            say!("this cannot be the receiver of a method", label "declared here", help "{rule}")
        }

        // ---- Types ----
        NotWhole(ty) => say!("this constant is not a whole number", label "it has a fraction")
            .help(format!("a value of `{}` is needed here, and a constant is never cut short", show(ty))),
        Inapplicable(operation, ty) => {
            let (operation, takes) = operation_and_types(operation);
            let ty = show(ty);
            say!("{operation} does not work on `{ty}`", label "this is `{ty}`", help "it works on {takes}")
        }
        UnknownMember { ty, name, known } => {
            let ty = show(ty);
            say!("`{ty}` has no field or method `{name}`", label "no such member")
                .help_if(!known.is_empty(), format!("it has {}", list(known.iter().take(MOST_LISTED), "and")))
        }
        NotAType => say!("this is not a type", label "a type is needed here"),
        TypeAsValue => say!("this is a type, not a value", label "a value is needed here"),
        PackageAsValue => say!("this is a package, not a value", label "a value is needed here"),
        SeveralValues(values) => say!("this call gives {values} values, where one is needed", label "several results",
            help "assign them first, as in `value, err := f()`"),
        UntypedNil => say!("the type of this `nil` is not known", label "nothing decides it",
            help "state the type, as in `var p *T`"),
        Inconvertible { from, to } => {
            let (from, to) = (show(from), show(to));
            say!("`{from}` cannot be converted to `{to}`", label "this is `{from}`",
                help "to read or write a number as text, use `strconv`; to take a value out of an interface, write `x.(T)`")
        }
        NotImplemented { ty, interface, method, mismatch } => {
            let (ty, interface, method) = (show(ty), show(interface), short_name(method));
            say!("`{ty}` does not implement `{interface}`", label "this is `{ty}`").help(match mismatch {
                MethodMismatch::Missing => format!("it has no method `{method}`"),
                MethodMismatch::PointerReceiver =>
                    format!("`{method}` has a pointer receiver, so only `*{ty}` has it; use the address"),
                MethodMismatch::OtherType { wanted, found } =>
                    format!("its `{method}` is `{}`, and must be `{}`", show(found), show(wanted)),
            })
        }
        NotComparable(ty) => {
            let ty = show(ty);
            say!("values of `{ty}` cannot be compared", label "this needs `==`",
                help "a slice, a map or a function can only be compared with `nil`, and what contains one not at all")
        }
        AmbiguousMember(name) => say!("more than one embedded field has a `{name}`", label "could be either",
            help "name the embedded field first, as in `value.Inner.{name}`"),
        NoAddress(purpose) => {
            let user = address_user(purpose);
            say!("this value is not a variable, so it has no address", label "{user} needs one",
                help "copy it to a variable first; for an entry of a map, then store that variable back")
        }
        OutOfBounds(error) => {
            let message = bounds_message(error);
            say!("{message}", label "known at compile time")
        }
        BadLiteral(error) => {
            let message = literal_message(error);
            say!("{message}", label "in this literal")
        }
        FieldCount { ty, expected, found } => {
            let (ty, fields) = (show(ty), count(expected, "field"));
            say!("`{ty}` has {fields}, but this gives {found}", label "in this literal",
                help "give them all in order, or name those that you give")
        }
        RecursiveType(name) => say!("the type `{name}` contains itself", label "declared here",
            help "refer to it through a pointer, a slice or a map"),

        // ---- Generics ----
        TypeArgumentCount { name, expected, found } => {
            let needed = count(expected, "type argument");
            say!("`{name}` needs {needed}, but has {found}", label "used here",
                help "they go in brackets, as in `{name}[int]`; only a call of a function may leave them out")
        }
        CannotInfer { function, parameter } => say!("cannot infer the type `{parameter}` of `{function}`",
            label "nothing here decides it", help "give the type arguments, as in `{function}[int]`"),
        Unsatisfied { ty, constraint, lacks_tilde } => {
            let (ty, constraint) = (show(ty), show(constraint));
            say!("`{ty}` does not satisfy `{constraint}`", label "used with `{ty}`",
                help "use a type that the constraint allows, or widen the constraint")
                .help_if(lacks_tilde, "to allow every type with that underlying type, write `~` before its term".to_owned())
        }
        BadConstraint(error) => match error {
            ConstraintError::Missing => say!("this type parameter has no constraint", label "declared here",
                help "write one after the name; `any` allows every type"),
            ConstraintError::AsType => say!("this interface can only be a constraint", label "used as a type",
                help "it lists types or has `comparable`; declare a type parameter, as in `func f[T Number](x T)`"),
            ConstraintError::BareParameter => say!("a type parameter cannot stand alone here", label "a type parameter",
                help "it can be a part of a type, as in `[]T` or a struct's field"),
            ConstraintError::NamedApproximation => say!("`~` needs a type that is its own underlying type",
                label "this is not", help "write the underlying type, as in `~int`, or leave out the `~`"),
            ConstraintError::MethodsInUnion => say!("a union cannot hold methods or `comparable`", label "in this term",
                help "put it on a line of its own in the interface"),
            ConstraintError::OverlappingTerms => say!("the terms of this union overlap", label "covered twice",
                help "remove one of them"),
        },

        // ---- Limits ----
        EmbeddedTooDeeply(most) => say!("this member is embedded more than {most} levels deep", label "past the limit",
            help "select one of the embedded fields on the way first, and keep it in a variable"),
        TypeTooLarge(most) => say!("this type has more than {most} parts", label "past the limit",
            help "declare a type for some of them, with `type T ...` in place of an alias"),
        NumberTooLong(most) => say!("this number is too long", label "past the limit, which is {most} characters"),
        ShiftTooLong(most) => say!("this constant is shifted too far", label "past the limit, which is {most} bits"),
        RealTooLarge { power_of_ten } => say!("this constant is too large",
            label "past the limit, which is 1e{power_of_ten}"),
        StringTooLong { megabytes } => say!("this constant is too large",
            label "past the limit, which is {megabytes} MB for a string"),
        ValueTooLarge { gigabytes } => say!("a value of this type would take more than {gigabytes} GB",
            label "too large", help "use a slice from `make`"),

        // ---- Statements ----
        ResultCount { expected, found } => {
            let (values, results) = (count(found, "value"), count(expected, "result"));
            say!("this returns {values}, but its function has {results}",
                label "returned here", help "give one value for each")
        }
        HiddenResult(name) => say!("the result `{name}` is hidden by another `{name}`", label "this returns the outer one",
            help "write the values after `return`, or assign with `=` in place of `:=`"),
        NotEnclosing { keyword, label } => say!("`{label}` labels nothing that this `{keyword}` can act on",
            label "named here",
            help "the label must stand directly before a loop around this, or for `break` a `switch`"),
        JumpIntoBlock(_) => say!("this `goto` jumps into a block", label "from outside it",
            help "move the label out of the block"),
        JumpOverVariable(_) => say!("this `goto` jumps over a declaration", label "from here",
            help "declare the variable before the `goto`"),
    }
}

fn receiver_rule(error: ReceiverError) -> &'static str {
    match error {
        ReceiverError::NotExactlyOne => "a method has exactly one receiver",
        ReceiverError::ForeignType => "it must be a type that this package declares, or a pointer to one",
        ReceiverError::OneInstance => {
            "a method is for every instance of a generic type, so only names go in the brackets"
        }
        ReceiverError::InterfaceOrPointer => "an interface or a pointer type cannot be given methods",
    }
}

/// A construct, and the only place where it can stand.
fn construct_and_place(construct: Placed) -> (&'static str, &'static str) {
    match construct {
        Placed::Ellipsis => ("`...`", "on the last parameter, or after a slice that is passed for it"),
        Placed::ArrayEllipsis => ("`[...]`", "before the elements of a literal"),
        Placed::ThirdBound => ("a third bound", "after a second, and not on a string"),
        Placed::SecondIndex => ("a second index", "in brackets of its own, as in `a[i][j]`"),
        Placed::TypeGuard => ("`.(type)`", "in the header of a `switch`"),
        Placed::Iota => ("`iota`", "in the declaration of a constant"),
        Placed::Defer => ("`defer`", "before a call that could stand as a statement"),
        Placed::Go => ("`go`", "before a call that could stand as a statement"),
        Placed::SelectCase => {
            ("this statement", "in the body of a case; a case of `select` sends or receives")
        }
        Placed::Fallthrough => {
            ("`fallthrough`", "at the end of a case that has another after it, and not in a type switch")
        }
    }
}

/// An operation, and the types that it works on.
fn operation_and_types(operation: Operation) -> (&'static str, &'static str) {
    match operation {
        Operation::Append => ("`append`", "slices"),
        Operation::Cap => ("`cap`", "arrays, slices and channels"),
        Operation::Clear => ("`clear`", "slices and maps"),
        Operation::Complex => ("`complex`", "two reals of one type"),
        Operation::ComplexPart => ("taking a part", "complex numbers"),
        Operation::Copy => ("`copy`", "slices"),
        Operation::Delete => ("`delete`", "maps"),
        Operation::Len => ("`len`", "strings, arrays, slices, maps and channels"),
        Operation::Make => ("`make`", "slices, maps and channels"),
        Operation::Print => ("`print`", "single values; `fmt.Println` prints anything"),
        Operation::CompositeLiteral => ("`{...}`", "structs, arrays, slices and maps"),
        Operation::Embedding => {
            ("embedding", "types that are no pointers, and pointers to those that are no interfaces")
        }
        Operation::Indirection => ("`*`", "pointers"),
        Operation::Range => ("`range`", "integers, strings, arrays, slices, maps, channels and iterators"),
        Operation::Close => ("`close`", "channels that can send"),
        Operation::Receive => ("receiving", "channels that are not send-only"),
        Operation::Send => ("sending", "channels that are not receive-only"),
        Operation::Slicing => ("slicing", "arrays, slices and strings"),
        Operation::TypeAssertion => ("a type assertion", "interfaces"),
        Operation::TypeSwitch => ("a type switch", "interfaces"),
    }
}

fn address_user(purpose: AddressUse) -> &'static str {
    match purpose {
        AddressUse::AddressOf => "`&`",
        AddressUse::AssignToPart => "assigning to a part",
        AddressUse::PointerMethod => "a method with a pointer receiver",
        AddressUse::SliceArray => "slicing an array",
    }
}

fn bounds_message(error: BoundsError) -> String {
    match error {
        BoundsError::Negative(value) => format!("{value} is negative, so it is no index or size"),
        BoundsError::PastLength { index, length } => format!("{index} is out of range for length {length}"),
        BoundsError::NotRising => "these bounds are not in rising order".to_owned(),
        BoundsError::LengthAboveCapacity => "the length is larger than the capacity".to_owned(),
        BoundsError::NegativeShift => "a shift count cannot be negative".to_owned(),
    }
}

fn literal_message(error: LiteralError) -> &'static str {
    match error {
        LiteralError::MissingType => "this literal needs its type before the `{`",
        LiteralError::ParenthesisedType => "the type of a literal cannot be in parentheses",
        LiteralError::PastTheEnd => "this element is past the end of the array",
        LiteralError::MissingKey => "this value needs a key",
        LiteralError::MixedKeys => "name either every field or none",
        LiteralError::PrivateFields => "this struct has private fields, so the others must be named",
        LiteralError::KeyIsNoField => "this must be the name of a field",
        LiteralError::StructAndItsField => "give either an embedded struct or its fields, not both",
        LiteralError::BehindPointer => "this field is behind an embedded pointer, so give that pointer",
    }
}
