//! Every diagnostic in English, as one table.
//!
//! The headline says what is wrong, the label what is at the place, and the help what to write.

mod go;
mod habits;
mod imports;
mod syntax;

use std::fmt::Display;

use front_grammar::MAX_NESTING;
use front_syntax::MAX_HEIGHT;

use crate::messages::wording::{MOST_LISTED, Wording, entry_point, loses_fraction, say, subject};
use crate::model::body::LocalKind;
use crate::model::diagnostic::{Advice, Cause};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::{Conversion, Rules, Style};
use crate::model::ty::{Class, MAX_TYPE_SIZE, Ty};
use crate::typing::instances::{LONGEST_CHAIN, MOST_INSTANCES};

#[rustfmt::skip]
pub(super) fn word(problem: Problem, rules: &Rules) -> Wording {
    use Problem::*;
    let words = &rules.words;
    let mutable = words.mutable_declaration;
    let ty = subject(&problem).map_or_else(String::new, |ty| words.show(ty));
    match problem {
        // ---- Tokens and syntax ----
        Unexpected { found, expected } => {
            let (found, expected) = (syntax::found(&found), syntax::expected(&expected));
            say!("expected {expected}, found {found}", label "expected {expected}")
        }
        StrayCharacter(found) => {
            let (shown, code) = (found.escape_debug(), u32::from(found));
            say!("the character `{shown}` has no meaning here", label "this is U+{code:04X}",
                help "remove it, or put it in a string or a comment")
        }
        UnclosedBracket(opener) => {
            let Some(closer) = opener.closer() else { unreachable!("{opener:?} is unclosed, but is no bracket") };
            let (opener, closer) = (syntax::token(opener), syntax::token(closer));
            say!("this {opener} is never closed", label "opened here", help "add the missing {closer}")
        }
        UnclosedQuote(quote) => say!("this quote is never closed", label "opened here",
            help "end it with `{quote}`"),
        UnclosedComment => say!("this comment is never closed", label "opened here",
            help "end it with `*/`"),
        MissingSemicolon => say!("a `;` is missing", label "expected `;`", help "add it here"),
        MissingComma { is_line_break: false } => say!("a `,` is missing", label "expected `,`",
            help "add it here"),
        MissingComma { is_line_break: true } => say!("a `,` is missing before the line break",
            label "expected `,`",
            help "in a list that spans lines, each line ends in `,`, even the last"),
        UnknownEscape(escape) => {
            let known = list(words.escapes.chars().map(|escape| format!("\\{escape}")), "and");
            say!("`\\{escape}` is not an escape", label "in this literal",
                help "the escapes are {known}")
        }
        NotOneByte => say!("a character literal must hold exactly one byte", label "not one byte",
            help "for any other text, write a string in double quotes"),
        NotOneCharacter => say!("a character literal must hold exactly one character",
            label "not one character",
            help "for any other text, write a string in double quotes"),
        MalformedNumber => say!("this is not a valid number", label "cannot be read")
            .help(syntax::how_to_write_numbers(words)),
        NumberOutOfRange(_, number) if !number.is_integer() => say!("this number does not fit in `{ty}`",
            label "too large"),
        NumberOutOfRange(_, number) => {
            let (least, most) = number.range().into_inner();
            say!("this number does not fit in `{ty}`", label "out of range",
                help "that type goes from {least} to {most}")
        }
        BlockAsOperand => say!("a block cannot be the left operand of an operator", label "this block",
            help "put it in parentheses, or give its value a name with `let`"),
        WrongEncoding(encoding) => say!("this file is not valid {encoding}",
            label "this cannot be read for certain",
            help "save it again as UTF-8, or name its encoding, as in `--encoding=gbk`"),
        BinaryFile => say!("this is not a text file", label "a zero byte",
            help "if it is UTF-16 with no byte-order mark, add `--encoding=utf-16le`"),
        Lookalike { found, meant } => say!("`{found}` is not the character that the language uses",
            label "probably from a Chinese input method, or a word processor", help "write `{meant}`"),
        AssignmentAsCondition => say!("this condition assigns where it should compare",
            label "`=` assigns",
            help "to compare, write `==`"),
        EndedByLineBreak { expected } => {
            let expected = syntax::expected(&expected);
            say!("the line break ends this too early", label "expected {expected}",
                help "finish it on this line, or break the line after an operator, a comma or an opening bracket")
        }

        // ---- Declarations and names ----
        Unknown { what, name } => {
            let what = noun(what);
            say!("cannot find the {what} `{name}`", label "not defined",
                help "check its spelling, and that it is declared where this code can see it")
        }
        NotImported(name) => say!("this file imports no package `{name}`", label "not imported",
            help "each file has imports of its own"),
        Duplicate { what, name, .. } => {
            let what = noun(what);
            say!("the {what} `{name}` appears twice", label "again here", help "rename or remove one of them")
        }
        ImportNameTaken(name) => say!("the name `{name}` is already in use", label "imported here",
            help "give the import another name: `import other \"...\"`"),
        AmbiguousConstructor { name, owners } => {
            let choices = list(owners.iter().map(|owner| format!("{owner}::{name}")), "or");
            say!("more than one enum has a constructor `{name}`", label "could be either",
                help "write {choices}")
        }
        MissingEntry(name) => {
            let example = entry_point(rules).example;
            say!("this program has no `{name}` function", label "the file ends here", help "add `{example}`")
        }
        EntrySignature(name) => {
            let entry_point = entry_point(rules);
            let rest = if entry_point.may_have_result { "" } else { " or result" };
            let example = entry_point.example.replace(entry_point.name, &name);
            say!("`{name}` must be a function with no parameters{rest}", label "declared here",
                help "write `{example}`")
        }
        MissingParameterList(name) => say!("`{name}` has no parameter list", label "`(` must follow",
            help "write `fn {name}() -> Unit`"),
        MissingParameterType(name) => say!("the parameter `{name}` has no type", label "needs a type",
            help "only a local function may leave types out; write, for example, `{name} : Int`"),
        MissingResultType { name, is_entry: true } => say!("`{name}` has no result type",
            label "declared here",
            help "write `fn {name} {{ ... }}`, with no parentheses"),
        MissingResultType { name, .. } => say!("`{name}` has no result type", label "declared here",
            help "write `->` and the type after the parameters: `-> Unit` if there is no result"),
        UnknownConvention => say!("only C functions can be `extern`", label "not \"C\"",
            help "write `extern \"C\"`"),
        BadSymbol => say!("this is not the name of a C function", label "not a name",
            help "use letters, digits and `_`"),
        ForeignType(_) => say!("`{ty}` cannot be used here in an `extern` function",
            label "C has no such type",
            help "use numbers, `Bool` and `Char`; a parameter may also be a `String`"),
        SymbolType { symbol, .. } => say!("the C function `{symbol}` already has another type",
            label "it is `{ty}`",
            help "declare it with that type"),
        MissingSymbol(symbol) => say!("the linker found no C function `{symbol}`", label "declared here",
            help "check the name, or add its library or object file to `CFLAGS`"),
        UsedTooEarly(name) => say!("`{name}` is used before it is declared", label "not visible yet",
            help "move its declaration above this use"),
        PackageClause(name) => say!("this file must begin with `package {name}`",
            label "the file begins here",
            help "all the files of a folder name one package, and the program's own is `main`"),
        MisplacedClause => say!("this is out of place", label "too late in the file",
            help "a file has its `package` line, then its imports, then everything else"),
        BadImportPath => say!("this is not the path of a package", label "not a folder's name",
            help "name a folder below the main package, as in `\"calc/gcd\"`"),
        MissingPackage(path) => say!("cannot find the package `{path}`", label "imported here",
            help "its source files belong in the folder `{path}`, beside those of the main package"),
        RefusedImport(path, fault) => imports::word(path, fault),
        ImportCycle => say!("this import closes a cycle", label "that package needs this one",
            help "move what both packages need into a third"),
        NotExported(name) => say!("`{name}` is private to its package", label "not exported",
            help "only names that begin with a capital letter are exported"),
        OwnInitialiser(name) => say!("`{name}` is used in its own initialiser",
            label "it has no value yet",
            help "to read an outer variable of that name, give this one another"),

        // ---- Types ----
        Mismatch { expected, found } => {
            let are_numbers = expected.number().and(found.number()).is_some();
            let loses_fraction = loses_fraction(found, expected);
            let expected = words.show(expected);
            let conversion = how_to_convert(&expected, words.conversion);
            let conversion = match words.conversion {
                Conversion::Impossible => conversion,
                _ if loses_fraction => format!("to keep the fraction, use `{ty}` throughout; to drop it, {conversion}"),
                _ => conversion,
            };
            say!("expected `{expected}`, found `{ty}`", label "this is `{ty}`",
                help "give a value of type `{expected}`; a variable, a parameter or a result keeps one type")
                .help_if(are_numbers, format!("numbers never convert by themselves; {conversion}"))
        }
        Unsupported { operation, class, .. } => say!("`{operation}` does not work on `{ty}`",
            label "this is `{ty}`")
            .help(format!("it works on {}", members_of(class))),
        ArgumentCount { expected, found } => {
            let (needed, given) = (count(expected, "argument"), count(found, "argument"));
            say!("this call needs {needed}, but has {found}", label "called with {given}",
                help "pass one for each parameter")
        }
        TypeArgumentCount { name, expected, found } => {
            let needed = count(expected, "type argument");
            say!("`{name}` needs {needed}, but has {found}", label "used here",
                help "they go in brackets: `Array[Int]`")
        }
        NotCallable => say!("only a function can be called", label "this is not known to be one"),
        NotIndexable(_) => say!("`{ty}` cannot be indexed", label "indexed here",
            help "`[...]` works on arrays and strings"),
        UnknownField { name, known, .. } => say!("`{ty}` has no field `{name}`", label "no such field")
            .help_if(!known.is_empty(), format!("it has {}", list(known.iter().take(MOST_LISTED), "and"))),
        UnknownMethod { name, is_field, .. } => say!("`{ty}` has no method `{name}`",
            label "no such method")
            .help_if(is_field, format!("to call the function in the field, write `(value.{name})(...)`")),
        NoReceiver { name, .. } => say!("the first parameter of `{name}` is not `{ty}`",
            label "called as a method",
            help "call it after its type's name and `::`"),
        MissingFields(name, missing) => {
            let missing = list(missing.iter().take(MOST_LISTED), "and");
            say!("this `{name}` lacks {missing}", label "incomplete", help "give every field a value")
        }
        MissingElse => say!("this `if` is used for its value, but has no `else`",
            label "there is no value when this is false", help "add an `else` branch"),
        UnknownBaseType => say!("the type of this value is not known", label "nothing decides it",
            help "write its type where it is declared, as in `p : Point`"),
        IncompleteGlobalType(_) => say!("the type of this global is not fully known",
            label "this is `{ty}`",
            help "write the type after the global's name"),
        GlobalCycle(name) => say!("`{name}` depends on itself", label "declared here",
            help "its initialiser needs its own value, perhaps through others; break that cycle"),
        InfiniteType => say!("the type of this value would have to contain itself", label "used here",
            help "declare an enum or a struct for data that is recursive"),
        NoValue => say!("this gives no value", label "a value is needed here",
            help "have the function `return` a value, or use this as a statement of its own"),
        VoidValue => say!("no value has the type `{ty}`", label "a value's type is needed here",
            help "it can only be the result type of a function"),
        FunctionAsValue => say!("a function is not a value", label "not called",
            help "to call it, add `(...)`"),
        ComparisonAsValue => say!("a comparison is not a value", label "used as one",
            help "it can only be the whole condition of an `if` or a `while`; let each branch give 1 or 0"),
        RangeAsValue => say!("a range is not a value", label "used as one",
            help "it can only follow the `in` of a `for`"),
        NotARange => say!("`for` needs a range", label "not a range", help "write `start..end`"),
        NotConstant => say!("this is not known at compile time", label "not a constant",
            help "declare it with `{mutable}`"),
        ConstantZeroDivisor => say!("this divisor is zero", label "always 0"),

        // ---- Statements and patterns ----
        Immutable { name, kind, .. } => say!("`{name}` cannot be assigned", label "assigned here")
            .help(how_to_assign(&name, kind, rules)),
        ImmutableField(name) => say!("the field `{name}` cannot be assigned", label "assigned here",
            help "declare it in its struct as `mut {name}`"),
        ImmutableGlobal(name) => say!("the global `{name}` cannot be assigned", label "assigned here")
            .help(match rules.style {
            Style::Expressions => "keep what changes in an array, or in a struct with a `mut` field".to_owned(),
            Style::Statements => format!("declare it with `{mutable} {name}`"),
        }),
        ImmutableString => say!("a string cannot be changed", label "assigned here",
            help "build a new one with `+`"),
        NotAPlace => say!("this cannot be assigned", label "not a variable",
            help "the left side must be a variable, or a part of one"),
        JumpOutsideLoop(keyword) => say!("`{keyword}` is outside any loop",
            label "no loop surrounds this",
            help "it acts on a loop of the same function"),
        ReturnOutsideFunction => say!("`return` is outside any function",
            label "nothing to return from"),
        ForeignStep(name) => say!("`{name}` is not a variable of this `for` loop", label "updated here",
            help "a step updates a variable from before the first `;`; assign others in the body"),
        DeclarationAsStep => say!("the last part of a `for` header cannot declare", label "declares",
            help "write `=`"),
        NotExhaustive(missing) => {
            let missing = list(missing, "or");
            say!("this `match` does not cover {missing}", label "some values fit no arm",
                help "add an arm for each, or `_ => ...`; an arm with a guard does not count")
        }
        RefutableLet(missing) => say!("the pattern of a `let` must fit every value", help "use `match`")
            .label(format!("this does not cover {}", list(missing, "or"))),
        PatternFieldCount { name, expected, found } => {
            let fields = count(expected, "field");
            say!("`{name}` has {fields}, but this pattern has {found}", label "matched here",
                help "write `_` for each that you do not need")
        }
        MissingReturn { .. } => say!("this function can end without a result",
            label "a path gets here with no `return`",
            help "every condition counts as able to be false, so add a `return` at the end"),
        ReturnValue { has_result: true } => say!("this `return` needs a value",
            label "its function has a result"),
        ReturnValue { has_result: false } => say!("this `return` cannot have a value",
            label "its function has no result",
            help "state the type of the result in the function's head, or leave the value out"),
        InitialiserResult => say!("`init` cannot return a value", label "it always returns `this`",
            help "write `return;`"),
        AssignmentCount { targets, values } => {
            let (values, targets) = (count(values, "value"), count(targets, "variable"));
            say!("this assigns {values} to {targets}", label "the two sides differ",
                help "give one value for each")
        }
        NothingDeclared => say!("`:=` takes names on its left, and one must be new",
            label "declares nothing",
            help "to assign to variables that exist, write `=`"),
        UnusedValue => say!("this value is not used", label "does nothing",
            help "to discard it, write `_ = ...`"),
        OutsideClass(keyword) => say!("`{keyword}` is outside any class",
            label "only a method has this"),
        NoSuperclass => say!("this class has no superclass", label "needs one",
            help "give it one: `class Name < Superclass`"),
        InheritsItself => say!("a class cannot inherit from itself", label "its own name"),

        // ---- Limits ----
        NestedTooDeeply => say!("brackets nest more than {MAX_NESTING} deep", label "one too many",
            help "move the inner part to a function"),
        ChainTooLong(limit) if limit < MAX_HEIGHT => say!(
            "this code chains or nests more than {limit} levels, the limit under this cap on memory",
            label "too deep from here on",
            help "split it into several statements, or raise `ulimit -v`"),
        ChainTooLong(limit) => say!("this chain has more than {limit} links",
            label "too long from here on",
            help "split it into several statements"),
        TypeTooLarge => say!("a type in this item has more than {MAX_TYPE_SIZE} parts",
            label "in this item",
            help "use an array or a struct in place of the nested tuples"),
        MatchTooComplex { steps } => say!("this `match` takes more than {steps} steps to check",
            label "too many combinations",
            help "split it into nested matches, or end it with `_ => ...`"),
        EndlessInstantiation(name) => say!("`{name}` is used at ever larger types",
            label "declared here",
            help "a generic function is compiled once for each type, so its recursive calls must not grow the type; \
                  the limits are {MOST_INSTANCES} instances of a function, in chains of up to {LONGEST_CHAIN}"),
        ConstantTooLarge => say!("this constant is too large",
            label "past the limit, which is 512 bits for an integer"),
        TooManyParameters { most } => say!("there can be at most {most} parameters", label "one too many",
            help "pass an instance that holds them"),
        TooManyArguments { most } => say!("there can be at most {most} arguments", label "one too many",
            help "pass an instance that holds them"),

        Go(fault) => go::word(*fault),
        Habit(finding) => habits::word(&finding, rules),

        // ---- Warnings ----
        UnusedVariable(name) => say!("`{name}` is never used", label "declared here",
            help "remove it, or if that is on purpose, call it `_{name}`"),
        UnreachableCode { .. } => say!("this code can never run", label "unreachable",
            help "remove it, or move it up"),
        UnreachableArm => say!("this arm can never be chosen",
            label "the arms above take all of its values",
            help "remove it, or move it up"),
        UnusedImport(name) => say!("the package `{name}` is never used", label "imported here",
            help "remove the import"),
        NeverDeclared(name) => say!("`{name}` is declared nowhere", label "this fails when it is reached",
            help "check its spelling, or declare it with `{mutable} {name}`"),
        DoomedCall { name, expected, found } => {
            let needed = count(expected, "argument");
            say!("`{name}` needs {needed}, but this call has {found}", label "this fails when it is reached",
                help "pass one for each parameter")
        }
        MainNeverCalled => say!("`main` is never called", label "this name has no special meaning",
            help "a program runs its top-level statements, so add `main();` at the end"),
        FormatVerb { verb: '*', .. } => say!("the `*` of a format needs an integer", label "this is `{ty}`"),
        FormatVerb { verb, usual, .. } => {
            let verb = verb.escape_debug();
            say!("`%{verb}` cannot print `{ty}`", label "this is `{ty}`",
                help "write `%{usual}`, or `%v` for a value of any type")
        }
        FormatCount { expected, found } => {
            let needed = count(expected, "value");
            say!("this format takes {needed}, but is given {found}", label "the format",
                help "each verb, such as `%v`, takes one value; for a percent sign, write `%%`")
        }
        DroppedResult(name) => say!("the result of `{name}` is dropped", label "this changes nothing",
            help "it only gives a new value; assign that to a variable, or print it"),
    }
}

pub(super) fn cause(cause: Cause) -> &'static str {
    match cause {
        Cause::FirstOccurrence => "first here",
        Cause::Declaration => "declared here",
        Cause::TypeOrigin => "this use decides the type",
        Cause::ResultType => "it must return this",
        Cause::Jump => "control leaves here",
        Cause::RepeatedValue => "it repeats this",
        Cause::Label => "the label is here",
        Cause::Repeat => "and again here",
        Cause::SkippedVariable => "this would have no value",
    }
}

#[rustfmt::skip]
pub(super) fn advice(advice: &Advice) -> String {
    match advice {
        Advice::SimilarName(name) => format!("did you mean `{name}`?"),
        Advice::Write(code) => format!("write `{code}`"),
        Advice::ConvertOperands =>
            "dividing integers drops the fraction, so convert each operand, and not the quotient".to_owned(),
        Advice::TakeError =>
            "the second result says whether the call has failed; write `value, err := ...`, and test `err`".to_owned(),
        Advice::NumberToText =>
            "`+` joins only strings; write `fmt.Sprint(...)`, or for an `int` `strconv.Itoa(...)`".to_owned(),
    }
}

fn noun(kind: NameKind) -> &'static str {
    match kind {
        NameKind::Any => "name",
        NameKind::Variable => "variable",
        NameKind::LoopVariable => "loop variable",
        NameKind::Parameter => "parameter",
        NameKind::Function => "function",
        NameKind::Type => "type",
        NameKind::TypeParameter => "type parameter",
        NameKind::Struct => "struct",
        NameKind::Field => "field",
        NameKind::Method => "method",
        NameKind::FieldOrMethod => "field or method",
        NameKind::Constructor => "constructor",
        NameKind::Package => "package",
        NameKind::Label => "label",
        NameKind::Case => "case",
        NameKind::Index => "index",
        NameKind::Key => "key",
    }
}

fn members_of(class: Class) -> &'static str {
    match class {
        Class::INTEGER => "integers",
        Class::NUMERIC => "numbers",
        Class::BOOL => "`true` and `false`",
        Class::PRIMITIVE => "single values such as numbers",
        _ if class.contains(Ty::String) => "numbers and strings",
        _ => "numbers and characters",
    }
}

fn how_to_convert(ty: &str, conversion: Conversion) -> String {
    match conversion {
        Conversion::Method => format!("write `.to_{}()`", ty.to_ascii_lowercase()),
        Conversion::Cast => format!("write `as {ty}`"),
        Conversion::Call => format!("write `{ty}(...)`"),
        Conversion::Impossible => "use one kind throughout: `2` is an `Integer`, `2.0` a `Float`".to_owned(),
    }
}

fn how_to_assign(name: &str, kind: LocalKind, rules: &Rules) -> String {
    let declaration = format!("{} {name}", rules.words.mutable_declaration);
    match (kind, rules.style) {
        (LocalKind::LoopVariable, _) => "only its `for` changes it; for more freedom, use `while`".to_owned(),
        (LocalKind::Parameter, Style::Statements) => "remove its `const`".to_owned(),
        (LocalKind::Parameter | LocalKind::Function, _) => {
            format!("make a copy that can change: `{declaration} = {name}`")
        }
        _ => format!("declare it with `{declaration}`"),
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "`a`, `b` or `c`"
fn list(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let quoted: Vec<String> = items.into_iter().map(|item| format!("`{item}`")).collect();
    join(&quoted, conjunction)
}

/// "a, b or c"
fn join(phrases: &[String], conjunction: &str) -> String {
    match phrases {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}
