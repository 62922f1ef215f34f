//! The code and the words of every diagnostic, as one table.
//!
//! A code is never reused for another fault, and `docs/errors.md` explains each. The headline says
//! what is wrong, the label what is at the place, and the help what to write.

use std::fmt::Display;

use front_grammar::{MAX_NESTING, Span, SyntaxKind};
use front_syntax::MAX_HEIGHT;

use crate::model::body::LocalKind;
use crate::model::diagnostic::Diagnostic;
use crate::model::problem::Problem;
use crate::model::rules::{Absent, Rules, Style};
use crate::model::ty::{MAX_TYPE_SIZE, Ty};
use crate::typing::inferred::instances::{LONGEST_CHAIN, MOST_INSTANCES};

/// `say!(CODE "headline", label "...", help "...")`, where each text is a format string.
macro_rules! say {
    ($code:ident $message:literal $(, $part:ident $text:literal)*) => {
        Diagnostic::new(stringify!($code), format!($message))$(.$part(format!($text)))*
    };
}

mod go;

impl Problem {
    pub fn at(self, span: Span, rules: &Rules) -> Diagnostic {
        Diagnostic { span, ..self.word(span, rules) }
    }

    #[rustfmt::skip]
    fn word(self, span: Span, rules: &Rules) -> Diagnostic {
        use Problem::*;
        let words = &rules.words;
        let (mutable, entry) = (words.mutable_declaration, words.entry_function);
        let ty = self.subject().map(|ty| words.show(ty)).unwrap_or_default();
        match self {
            // ---- Tokens and syntax ----
            Unexpected { found, expected } => say!(E0001 "expected {expected}, found {found}",
                label "expected {expected}"),
            StrayCharacter(found) => {
                let (shown, code) = (found.escape_debug(), u32::from(found));
                say!(E0002 "the character `{shown}` has no meaning here", label "this is U+{code:04X}",
                    help "remove it, or put it in a string or a comment")
            }
            UnclosedBracket(opener) => {
                let (opener, closer) = (opener.describe(), opener.closer().map_or("bracket", SyntaxKind::describe));
                say!(E0003 "this {opener} is never closed", label "opened here", help "add the missing {closer}")
            }
            UnclosedQuote(quote) => say!(E0004 "this quote is never closed", label "opened here",
                help "end it with `{quote}`"),
            UnclosedComment => say!(E0004 "this comment is never closed", label "opened here",
                help "end it with `*/`"),
            MissingSemicolon => say!(E0001 "a `;` is missing", label "expected `;`", help "add it here")
                .fix(span, ";".to_owned()),
            MissingComma { is_line_break: false } => say!(E0001 "a `,` is missing", label "expected `,`",
                help "add it here").fix(span, ",".to_owned()),
            MissingComma { is_line_break: true } => say!(E0014 "a `,` is missing before the line break",
                label "expected `,`",
                help "in a list that spans lines, each line ends in `,`, even the last").fix(span, ",".to_owned()),
            UnknownEscape(escape) => {
                let known = list(words.escapes.chars().map(|escape| format!("\\{escape}")), "and");
                say!(E0005 "`\\{escape}` is not an escape", label "in this literal",
                    help "the escapes are {known}")
            }
            NotOneCharacter(unit) => say!(E0006 "a character literal must hold exactly one {unit}", label "not one {unit}",
                help "for any other text, write a string in double quotes"),
            MalformedNumber => say!(E0007 "this is not a valid number", label "cannot be read")
                .help(format!("numbers look like {}", words.numbers)),
            NumberOutOfRange(_, number) if !number.is_integer() => say!(E0007 "this number does not fit in `{ty}`",
                label "too large"),
            NumberOutOfRange(_, number) => {
                let (least, most) = number.range().into_inner();
                say!(E0007 "this number does not fit in `{ty}`", label "out of range",
                    help "that type goes from {least} to {most}")
            }
            BlockAsOperand => say!(E0008 "a block cannot be the left operand of an operator", label "this block",
                help "put it in parentheses, or give its value a name with `let`"),
            WrongEncoding(encoding) => say!(E0009 "this file is not valid {encoding}",
                label "this cannot be read for certain",
                help "save it again as UTF-8, or name its encoding, as in `--encoding=gbk`"),
            BinaryFile => say!(E0009 "this is not a text file", label "a zero byte",
                help "if it is UTF-16 with no byte-order mark, add `--encoding=utf-16le`"),
            AbsentFeature { message, help } => say!(E0010 "{message}", label "not possible here", help "{help}"),
            NotSupported(Absent { message, help }) => say!(E0010 "{message}", label "used here", help "{help}").about(message),
            Lookalike { found, meant } => say!(E0011 "`{found}` is not the character that the language uses",
                label "probably from a Chinese input method, or a word processor", help "write `{meant}`")
                .fix(span, meant),
            ForeignWord { found, meant } => say!(E0012 "`{found}` belongs to another language",
                label "not a keyword here",
                help "write `{meant}`").fix(span, meant),
            AssignmentAsCondition => say!(E0013 "this condition assigns where it should compare",
                label "`=` assigns",
                help "to compare, write `==`"),
            EndedByLineBreak { expected } => say!(E0014 "the line break ends this too early",
                label "expected {expected}",
                help "finish it on this line, or break the line after an operator, a comma or an opening bracket"),

            // ---- Declarations and names ----
            Unknown { what, name } => say!(E0101 "cannot find the {what} `{name}`", label "not defined",
                help "check its spelling, and that it is declared where this code can see it"),
            NotImported(name) => say!(E0101 "this file imports no package `{name}`", label "not imported",
                help "each file has imports of its own"),
            Duplicate { what, name, first } => say!(E0102 "the {what} `{name}` appears twice", label "again here",
                help "rename or remove one of them").cause(first, "first here"),
            ImportNameTaken(name) => say!(E0102 "the name `{name}` is already in use", label "imported here",
                help "give the import another name: `import other \"...\"`"),
            AmbiguousConstructor { name, owners } => {
                let choices = list(owners.iter().map(|owner| format!("{owner}::{name}")), "or");
                say!(E0103 "more than one enum has a constructor `{name}`", label "could be either",
                    help "write {choices}")
            }
            MissingEntry(name) => say!(E0104 "this program has no `{name}` function", label "the file ends here",
                help "add `{entry}`"),
            EntrySignature(name) => {
                let (rest, example) = (if rules.entry_may_have_result { "" } else { " or result" }, entry.replace("main", &name));
                say!(E0105 "`{name}` must be a function with no parameters{rest}", label "declared here",
                    help "write `{example}`")
            }
            MissingParameterList(name) => say!(E0106 "`{name}` has no parameter list", label "`(` must follow",
                help "write `fn {name}() -> Unit`"),
            MissingParameterType(name) => say!(E0107 "the parameter `{name}` has no type", label "needs a type",
                help "only a local function may leave types out; write, for example, `{name} : Int`"),
            MissingResultType { name, is_entry: true } => say!(E0108 "`{name}` has no result type",
                label "declared here",
                help "write `fn {name} {{ ... }}`, with no parentheses"),
            MissingResultType { name, .. } => say!(E0108 "`{name}` has no result type", label "declared here",
                help "write `->` and the type after the parameters: `-> Unit` if there is no result"),
            UnknownConvention => say!(E0109 "only C functions can be `extern`", label "not \"C\"",
                help "write `extern \"C\"`"),
            BadSymbol => say!(E0109 "this is not the name of a C function", label "not a name",
                help "use letters, digits and `_`"),
            ForeignType(_) => say!(E0110 "`{ty}` cannot be used here in an `extern` function",
                label "C has no such type",
                help "use numbers, `Bool` and `Char`; a parameter may also be a `String`"),
            SymbolType { symbol, .. } => say!(E0111 "the C function `{symbol}` already has another type",
                label "it is `{ty}`",
                help "declare it with that type"),
            MissingSymbol(symbol) => say!(E0112 "the linker found no C function `{symbol}`", label "declared here",
                help "check the name, or add its library or object file to `CFLAGS`"),
            UsedTooEarly(name) => say!(E0113 "`{name}` is used before it is declared", label "not visible yet",
                help "move its declaration above this use"),
            PackageClause(name) => say!(E0114 "this file must begin with `package {name}`",
                label "the file begins here",
                help "all the files of a folder name one package, and the program's own is `main`"),
            MisplacedClause => say!(E0115 "this is out of place", label "too late in the file",
                help "a file has its `package` line, then its imports, then everything else"),
            BadImportPath => say!(E0116 "this is not the path of a package", label "not a folder's name",
                help "name a folder below the main package, as in `\"calc/gcd\"`"),
            MissingPackage(path) => say!(E0116 "cannot find the package `{path}`", label "imported here",
                help "its source files belong in the folder `{path}`, beside those of the main package"),
            ImportCycle => say!(E0117 "this import closes a cycle", label "that package needs this one",
                help "move what both packages need into a third"),
            NotExported(name) => say!(E0118 "`{name}` is private to its package", label "not exported",
                help "only names that begin with a capital letter are exported"),
            OwnInitialiser(name) => say!(E0119 "`{name}` is used in its own initialiser",
                label "it has no value yet",
                help "to read an outer variable of that name, give this one another"),

            // ---- Types ----
            Mismatch { expected, found } => {
                let are_numbers = expected.number().and(found.number()).is_some();
                let (expected, conversion) = (words.show(expected), (words.conversion)(&words.show(expected)));
                say!(E0201 "expected `{expected}`, found `{ty}`", label "this is `{ty}`")
                    .help_if(are_numbers, format!("numbers never convert by themselves; {conversion}"))
            }
            Unsupported { operation, class, .. } => say!(E0202 "`{operation}` does not work on `{ty}`",
                label "this is `{ty}`")
                .help(format!("it works on {}", class.describe())),
            ArgumentCount { expected, found } => {
                let (needed, given) = (count(expected, "argument"), count(found, "argument"));
                say!(E0203 "this call needs {needed}, but has {found}", label "called with {given}",
                    help "pass one for each parameter")
            }
            TypeArgumentCount { name, expected, found } => {
                let needed = count(expected, "type argument");
                say!(E0204 "`{name}` needs {needed}, but has {found}", label "used here",
                    help "they go in brackets: `Array[Int]`")
            }
            NotCallable => say!(E0205 "only a function can be called", label "this is not known to be one"),
            NotIndexable(_) => say!(E0206 "`{ty}` cannot be indexed", label "indexed here",
                help "`[...]` works on arrays and strings"),
            UnknownField { name, known, .. } => say!(E0207 "`{ty}` has no field `{name}`", label "no such field")
                .help_if(!known.is_empty(), format!("it has {}", list(known.iter().take(10), "and"))),
            UnknownMethod { name, is_field, .. } => say!(E0208 "`{ty}` has no method `{name}`",
                label "no such method")
                .help_if(is_field, format!("to call the function in the field, write `(value.{name})(...)`")),
            NoReceiver { name, .. } => say!(E0209 "the first parameter of `{name}` is not `{ty}`",
                label "called as a method",
                help "call it after its type's name and `::`"),
            MissingFields(name, missing) => {
                let missing = list(missing.iter().take(10), "and");
                say!(E0210 "this `{name}` lacks {missing}", label "incomplete", help "give every field a value")
            }
            MissingElse => say!(E0211 "this `if` is used for its value, but has no `else`",
                label "there is no value when this is false", help "add an `else` branch"),
            UnknownBaseType => say!(E0212 "the type of this value is not known", label "nothing decides it",
                help "write its type where it is declared, as in `p : Point`"),
            IncompleteGlobalType(_) => say!(E0212 "the type of this global is not fully known",
                label "this is `{ty}`",
                help "write the type after the global's name"),
            GlobalCycle(name) => say!(E0213 "`{name}` depends on itself", label "declared here",
                help "its initialiser needs its own value, perhaps through others; break that cycle"),
            InfiniteType => say!(E0214 "the type of this value would have to contain itself", label "used here",
                help "declare an enum or a struct for data that is recursive"),
            NoValue => say!(E0215 "this gives no value", label "a value is needed here",
                help "use it as a statement of its own"),
            VoidValue => say!(E0215 "no value has the type `{ty}`", label "a value's type is needed here",
                help "it can only be the result type of a function"),
            FunctionAsValue => say!(E0216 "a function is not a value", label "not called",
                help "to call it, add `(...)`"),
            ComparisonAsValue => say!(E0217 "a comparison is not a value", label "used as one",
                help "it can only be the whole condition of an `if` or a `while`"),
            RangeAsValue => say!(E0218 "a range is not a value", label "used as one",
                help "it can only follow the `in` of a `for`"),
            NotARange => say!(E0218 "`for` needs a range", label "not a range", help "write `start..end`"),
            NotConstant => say!(E0219 "this is not known at compile time", label "not a constant",
                help "declare it with `{mutable}`"),
            ConstantZeroDivisor => say!(E0220 "this divisor is zero", label "always 0"),

            // ---- Statements and patterns ----
            Immutable { name, kind, declared, keyword } => Diagnostic {
                fix: keyword.map(|keyword| (keyword, mutable.to_owned())),
                ..say!(E0301 "`{name}` cannot be assigned", label "assigned here")
                    .help(how_to_assign(&name, kind, rules)).cause(Some(declared), "declared here")
            },
            ImmutableField(name) => say!(E0302 "the field `{name}` cannot be assigned", label "assigned here",
                help "declare it in its struct as `mut {name}`"),
            ImmutableGlobal(name) => say!(E0303 "the global `{name}` cannot be assigned", label "assigned here")
                .help(match rules.style {
                Style::Expressions => "keep what changes in an array, or in a struct with a `mut` field".to_owned(),
                Style::Statements => format!("declare it with `{mutable} {name}`"),
            }),
            ImmutableString => say!(E0304 "a string cannot be changed", label "assigned here",
                help "build a new one with `+`"),
            NotAPlace => say!(E0305 "this cannot be assigned", label "not a variable",
                help "the left side must be a variable, or a part of one"),
            JumpOutsideLoop(keyword) => say!(E0306 "`{keyword}` is outside any loop",
                label "no loop surrounds this",
                help "it acts on a loop of the same function"),
            ReturnOutsideFunction => say!(E0307 "`return` is outside any function",
                label "nothing to return from"),
            ForeignStep(name) => say!(E0308 "`{name}` is not a variable of this `for` loop", label "updated here",
                help "a step updates a variable from before the first `;`; assign others in the body"),
            DeclarationAsStep => say!(E0308 "the last part of a `for` header cannot declare", label "declares",
                help "write `=`"),
            NotExhaustive(missing) => {
                let missing = list(missing, "or");
                say!(E0309 "this `match` does not cover {missing}", label "some values fit no arm",
                    help "add an arm for each, or `_ => ...`; an arm with a guard does not count")
            }
            RefutableLet(missing) => say!(E0310 "the pattern of a `let` must fit every value", help "use `match`")
                .label(format!("this does not cover {}", list(missing, "or"))),
            PatternFieldCount { name, expected, found } => {
                let fields = count(expected, "field");
                say!(E0311 "`{name}` has {fields}, but this pattern has {found}", label "matched here",
                    help "write `_` for each that you do not need")
            }
            MissingReturn { result } => say!(E0312 "this function can end without a result",
                label "a path gets here with no `return`",
                help "every condition counts as able to be false, so add a `return` at the end")
                .cause(Some(result), "it must return this"),
            ReturnValue { has_result: true } => say!(E0313 "this `return` needs a value",
                label "its function has a result"),
            ReturnValue { has_result: false } => say!(E0313 "this `return` cannot have a value",
                label "its function has no result"),
            InitialiserResult => say!(E0313 "`init` cannot return a value", label "it always returns `this`",
                help "write `return;`"),
            AssignmentCount { targets, values } => {
                let (values, targets) = (count(values, "value"), count(targets, "variable"));
                say!(E0314 "this assigns {values} to {targets}", label "the two sides differ",
                    help "give one value for each")
            }
            NothingDeclared => say!(E0315 "`:=` takes names on its left, and one must be new",
                label "declares nothing",
                help "to assign to variables that exist, write `=`"),
            UnusedValue => say!(E0316 "this value is not used", label "does nothing",
                help "to discard it, write `_ = ...`"),
            OutsideClass(keyword) => say!(E0317 "`{keyword}` is outside any class",
                label "only a method has this"),
            NoSuperclass => say!(E0318 "this class has no superclass", label "needs one",
                help "give it one: `class Name < Superclass`"),
            InheritsItself => say!(E0319 "a class cannot inherit from itself", label "its own name"),

            // ---- Limits ----
            NestedTooDeeply => say!(E0401 "brackets nest more than {MAX_NESTING} deep", label "one too many",
                help "move the inner part to a function"),
            ChainTooLong(limit) if limit < MAX_HEIGHT => say!(
                E0402 "this code chains or nests more than {limit} levels, the limit under this cap on memory",
                label "too deep from here on",
                help "split it into several statements, or raise `ulimit -v`"),
            ChainTooLong(limit) => say!(E0402 "this chain has more than {limit} links",
                label "too long from here on",
                help "split it into several statements"),
            TypeTooLarge => say!(E0403 "a type in this item has more than {MAX_TYPE_SIZE} parts",
                label "in this item",
                help "use an array or a struct in place of the nested tuples"),
            MatchTooComplex { steps } => say!(E0404 "this `match` takes more than {steps} steps to check",
                label "too many combinations",
                help "split it into nested matches, or end it with `_ => ...`"),
            EndlessInstantiation(name) => say!(E0405 "`{name}` is used at ever larger types",
                label "declared here",
                help "a generic function is compiled once for each type, so its recursive calls must not grow the type; \
                      the limits are {MOST_INSTANCES} instances of a function, in chains of up to {LONGEST_CHAIN}"),
            ConstantTooLarge => say!(E0406 "this constant is too large",
                label "past the limit, which is 512 bits for an integer"),
            TooMany { what, most } => say!(E0407 "there can be at most {most} {what}", label "one too many",
                help "pass an instance that holds them"),

            Go(fault) => go::word(*fault),

            // ---- Warnings ----
            UnusedVariable(name) => say!(W0001 "`{name}` is never used", label "declared here",
                help "remove it, or if that is on purpose, call it `_{name}`"),
            UnreachableCode { jump } => say!(W0002 "this code can never run", label "unreachable",
                help "remove it, or move it up").cause(Some(jump), "control leaves here"),
            UnreachableArm => say!(W0003 "this arm can never be chosen",
                label "the arms above take all of its values",
                help "remove it, or move it up"),
            UnusedImport(name) => say!(W0004 "the package `{name}` is never used", label "imported here",
                help "remove the import"),
        }
    }

    /// The type that the problem is about.
    fn subject(&self) -> Option<Ty> {
        use Problem::*;
        match *self {
            ForeignType(ty) | NotIndexable(ty) | IncompleteGlobalType(ty) => Some(ty),
            Mismatch { found: ty, .. } | SymbolType { expected: ty, .. } | Unsupported { ty, .. } => Some(ty),
            UnknownField { ty, .. } | UnknownMethod { ty, .. } | NoReceiver { ty, .. } => Some(ty),
            NumberOutOfRange(ty, _) => Some(ty),
            VoidValue => Some(Ty::Unit),
            _ => None,
        }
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
    let mut quoted: Vec<String> = items.into_iter().map(|item| format!("`{item}`")).collect();
    let last = quoted.pop().unwrap_or_default();
    if quoted.is_empty() { last } else { format!("{} {conjunction} {last}", quoted.join(", ")) }
}
