//! The diagnostics that only Go and µGo have, in English.

use super::{count, list};
use crate::messages::wording::{MOST_LISTED, Wording, say};
use crate::model::name::short_name;
use crate::model::notation::show;
use crate::model::problem::go::{Fault, Lack};
use crate::names::library;
use crate::typing::go::constants::MOST_STRING_MEGABYTES;
use crate::typing::go::constants::real::LARGEST_MAGNITUDE;

#[rustfmt::skip]
pub(super) fn word(fault: Fault) -> Wording {
    use Fault::*;
    match fault {
        // ---- Declarations and names ----
        MixedParameters => say!("either every parameter has a name, or none has", label "this one lacks a name or a type",
            help "write `(a, b int, c string)`, or just `(int, int, string)`"),
        Misplaced(what, place) => say!("{what} cannot stand here", label "out of place", help "it can only stand {place}"),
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
        BadReceiver(rule) => say!("this cannot be the receiver of a method", label "declared here", help "{rule}"),

        // ---- Types ----
        NotWhole(ty) => say!("this constant is not a whole number", label "it has a fraction")
            .help(format!("a value of `{}` is needed here, and a constant is never cut short", show(ty))),
        Inapplicable(operation, ty, takes) => {
            let ty = show(ty);
            say!("{operation} does not work on `{ty}`", label "this is `{ty}`", help "it works on {takes}")
        }
        UnknownMember { ty, name, known } => {
            let ty = show(ty);
            say!("`{ty}` has no field or method `{name}`", label "no such member")
                .help_if(!known.is_empty(), format!("it has {}", list(known.iter().take(MOST_LISTED), "and")))
        }
        NotAType => say!("this is not a type", label "a type is needed here"),
        NotAValue(what) => say!("this is {what}, not a value", label "a value is needed here"),
        SeveralValues(values) => say!("this call gives {values} values, where one is needed", label "several results",
            help "assign them first, as in `value, err := f()`"),
        UntypedNil => say!("the type of this `nil` is not known", label "nothing decides it",
            help "state the type, as in `var p *T`"),
        Inconvertible { from, to } => {
            let (from, to) = (show(from), show(to));
            say!("`{from}` cannot be converted to `{to}`", label "this is `{from}`",
                help "to read or write a number as text, use `strconv`; to take a value out of an interface, write `x.(T)`")
        }
        NotImplemented { ty, interface, method, lack } => {
            let (ty, interface, method) = (show(ty), show(interface), short_name(method));
            say!("`{ty}` does not implement `{interface}`", label "this is `{ty}`").help(match lack {
                Lack::Missing => format!("it has no method `{method}`"),
                Lack::PointerReceiver => format!("`{method}` has a pointer receiver, so only `*{ty}` has it; use the address"),
                Lack::OtherType { wanted, found } =>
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
        NoAddress(need) => say!("this value is not a variable, so it has no address", label "{need} needs one",
            help "copy it to a variable first; for an entry of a map, then store that variable back"),
        OutOfBounds(complaint) => say!("{complaint}", label "known at compile time"),
        BadLiteral(complaint) => say!("{complaint}", label "in this literal"),
        FieldCount { ty, expected, found } => {
            let (ty, fields) = (show(ty), count(expected, "field"));
            say!("`{ty}` has {fields}, but this gives {found}", label "in this literal",
                help "give them all in order, or name those that you give")
        }
        RecursiveType(name) => say!("the type `{name}` contains itself", label "declared here",
            help "refer to it through a pointer, a slice or a map"),

        // ---- Limits ----
        EmbeddedTooDeeply(most) => say!("this member is embedded more than {most} levels deep", label "past the limit",
            help "select one of the embedded fields on the way first, and keep it in a variable"),
        TypeTooLarge(most) => say!("this type has more than {most} parts", label "past the limit",
            help "declare a type for some of them, with `type T ...` in place of an alias"),
        NumberTooLong(most) => say!("this number is too long", label "past the limit, which is {most} characters"),
        ShiftTooLong(most) => say!("this constant is shifted too far", label "past the limit, which is {most} bits"),
        RealTooLarge => say!("this constant is too large", label "past the limit, which is 1e{LARGEST_MAGNITUDE}"),
        StringTooLong => say!("this constant is too large",
            label "past the limit, which is {MOST_STRING_MEGABYTES} MB for a string"),
        ValueTooLarge => say!("a value of this type would take more than 1 GB",
            label "too large", help "use a slice from `make`"),

        // ---- Statements ----
        ResultCount { expected, found } => {
            let (values, results) = (count(found, "value"), count(expected, "result"));
            say!("this returns {values}, but its function has {results}",
                label "returned here", help "give one value for each")
        }
        HiddenResult(name) => say!("the result `{name}` is hidden by another `{name}`", label "this returns the outer one",
            help "write the values after `return`, or assign with `=` in place of `:=`"),
        NotEnclosing { keyword,
            label } => say!("`{label}` labels nothing that this `{keyword}` can act on", label "named here",
            help "the label must stand directly before a loop around this, or for `break` a `switch`"),
        JumpIntoBlock(_) => say!("this `goto` jumps into a block", label "from outside it",
            help "move the label out of the block"),
        JumpOverVariable(_) => say!("this `goto` jumps over a declaration", label "from here",
            help "declare the variable before the `goto`"),
    }
}
