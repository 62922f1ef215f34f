//! The code and the words of every diagnostic.
//!
//! A code is never reused for another fault. The headline says what is wrong, the label what is at
//! the place, and the help what to write.

use std::fmt::Display;

use front_grammar::{MAX_NESTING, Span, SyntaxKind};
use front_syntax::MAX_HEIGHT;

use super::{Diagnostic, Problem};
use crate::body::LocalKind;
use crate::rules::{Rules, Style};
use crate::ty::{MAX_TYPE_SIZE, Ty};

impl Problem {
    pub fn at(self, span: Span, rules: &Rules) -> Diagnostic {
        Diagnostic { span, ..self.word(rules) }
    }

    fn word(self, rules: &Rules) -> Diagnostic {
        use Problem::*;
        let words = &rules.words;
        match self {
            Unexpected { found, expected } => {
                error("E0001", format!("expected {expected}, found {found}")).label(format!("expected {expected}"))
            }
            StrayCharacter(found) => error("E0002", format!("the character `{}` has no meaning here", found.escape_debug()))
                .label(format!("this is U+{:04X}", u32::from(found))),
            UnclosedBracket(opener) => error("E0003", format!("this {} is never closed", opener.describe()))
                .label("opened here")
                .help(format!("add the missing {}", opener.closer().map_or("bracket", SyntaxKind::describe))),
            UnclosedQuote(quote) => error("E0004", "this quote is never closed")
                .label("opened here").help(format!("end it with `{quote}`")),
UnknownEscape(escape) => error("E0005", format!("`\\{escape}` is not an escape"))
                .help(format!("the escapes are {}", list(words.escapes.chars().map(|escape| format!("\\{escape}")), "and"))),
NotOneByte => error("E0006", "a character literal must hold exactly one byte")
                .help("for any other text, write a string in double quotes"),
            MalformedNumber => error("E0007", "this is not a valid number")
                .help(format!("numbers look like {}", words.numbers)),
NumberOutOfRange(number) => error("E0007", format!("this number does not fit in `{}`", words.show(Ty::Number(number))))
.help(format!("that type goes from {} to {}", number.range().start(), number.range().end())),
BlockAsOperand => error("E0008", "a block cannot be the left operand of an operator")
                .help("put the block in parentheses, or give its value a name with `let`"),
            NotUtf8 => error("E0009", "this file is not valid UTF-8")
                .label("the first bad byte is here")
                .help("save the file again with the encoding UTF-8"),
AbsentFeature { message, help } => error("E0010", message).help(help),

            Unknown { what, name } => error("E0101", format!("cannot find the {what} `{name}`")).label("not defined"),
            Duplicate { what, name, first } => error("E0102", format!("the {what} `{name}` appears twice"))
                .label("again here")
                .cause(first, "first here"),
            AmbiguousConstructor { name, owners } => {
                error("E0103", format!("more than one enum has a constructor `{name}`"))
                    .help(format!("write {}", list(owners.iter().map(|owner| format!("{owner}::{name}")), "or")))
            }
            MissingEntry(name) => error("E0104", format!("this program has no `{name}` function"))
                .label("the file ends here")
                .help(format!("add `{}`", words.entry_function)),
            EntrySignature(name) => error("E0105", format!("`{name}` must be a function with no parameters{}", if rules.entry_may_have_result { "" } else { " or result" }))
.help(format!("write `{}`", words.entry_function.replace("main", &name))),
MissingParameterList(name) => error("E0106", format!("`{name}` has no parameter list"))
                .help(format!("write `fn {name}() -> Unit`")),
            MissingParameterType(name) => error("E0107", format!("the parameter `{name}` has no type"))
                .help(format!("only a local function may leave types out; write, for example, `{name} : Int`")),
            MissingResultType { name, is_entry } => error("E0108", format!("`{name}` has no result type")).help(if is_entry {
                format!("write `fn {name} {{ ... }}`, with no parentheses")
            } else {
                "write `->` and the type after the parameters: `-> Unit` if there is no result".to_owned()
            }),
            UnknownConvention => error("E0109", "only C functions can be `extern`").help("write `extern \"C\"`"),
            BadSymbol => error("E0109", "this is not the name of a C function"),
            ForeignType(ty) => error("E0110", format!("`{ty}` cannot be used here in an `extern` function"))
                .help("C functions take numbers, `Bool`, `Char` and `String`, and return a number, `Bool`, `Char` or nothing"),
            SymbolType { symbol, expected } => {
                error("E0111", format!("the C function `{symbol}` already has another type")).label(format!("it is `{expected}`"))
            }
            MissingSymbol(symbol) => error("E0112", format!("the linker found no C function `{symbol}`"))
                .help("check the name, or add its library or object file to `CFLAGS`"),
            UsedTooEarly(name) => error("E0113", format!("`{name}` is used before it is declared")).help("move its declaration above this use"),
            PackageClause(name) => error("E0114", format!("this file must begin with `package {name}`")),
            MisplacedClause => error("E0115", "this is out of place").help("a file has its `package` line, then its imports, then everything else"),
            BadImportPath => error("E0116", "this is not the path of a package").help("name a folder below the main package, as in `\"calc/gcd\"`"),
            MissingPackage(path) => error("E0116", format!("cannot find the package `{path}`"))
                .help(format!("its source files belong in the folder `{path}`, beside those of the main package")),
            ImportCycle => error("E0117", "this import closes a cycle").help("move what both packages need into a third"),
            ImportNameTaken(name) => error("E0102", format!("the name `{name}` is already in use")).help("give the import another name: `import other \"...\"`"),
            NotImported(name) => error("E0101", format!("this file imports no package `{name}`")).help("each file has imports of its own"),
            NotExported(name) => error("E0118", format!("`{name}` is private to its package")).help("only names that begin with a capital letter are exported"),

            Mismatch { expected, found } => mismatch(expected, found, rules),
            Unsupported { operation, class, ty } => error("E0202", format!("`{operation}` does not work on `{}`", words.show(ty))).label(format!("this is `{}`", words.show(ty))).help(format!("it works on {}", class.describe())),
            ArgumentCount { expected, found } => {
                error("E0203", format!("this call needs {}, but has {found}", count(expected, "argument")))
            }
            TypeArgumentCount { name, expected, found } => {
                error("E0204", format!("`{name}` needs {}, but has {found}", count(expected, "type argument")))
            }
            NotCallable(ty) => error("E0205", "only a function can be called").label(format!("this is `{}`", words.show(ty))),
            NotIndexable(ty) => error("E0206", format!("`{ty}` cannot be indexed")).help("`[...]` works on arrays and strings"),
            UnknownField { ty, name, known } => error("E0207", format!("`{}` has no field `{name}`", words.show(ty)))
                .help_if(!known.is_empty(), format!("it has {}", list(known, "and"))),
            UnknownMethod { ty, name, is_field } => error("E0208", format!("`{}` has no method `{name}`", words.show(ty)))
                .help_if(is_field, format!("to call the function in the field, write `(value.{name})(...)`")),
            NoReceiver { ty, name } => error("E0209", format!("the first parameter of `{name}` is not `{ty}`"))
                .help(format!("call it as `{}::{name}(...)`", ty.name().unwrap_or_default())),
            MissingFields(name, missing) => error("E0210", format!("this `{name}` lacks {}", list(missing, "and")))
                .help("give every field a value"),
            MissingElse => error("E0211", "this `if` is used for its value, but has no `else`")
                .label("there is no value when this is false")
                .help("add an `else` branch"),
            UnknownBaseType => error("E0212", "the type of this value is not known")
                .help("write its type where it is declared, as in `p : Point`"),
            IncompleteGlobalType(ty) => error("E0212", "the type of this global is not fully known")
                .label(format!("this is `{}`", words.show(ty)))
                .help("write the type after the global's name"),
            GlobalCycle(name) => error("E0213", format!("`{name}` depends on itself")).help("its initialiser needs its own value, perhaps through others; break that cycle"),
InfiniteType => error("E0214", "the type of this value would have to contain itself")
                .help("declare an enum or a struct for data that is recursive"),

            NoValue => error("E0215", "this gives no value").help("use it as a statement of its own"),
            VoidValue => error("E0215", format!("no value has the type `{}`", words.show(Ty::Unit))).help("it can only be the result type of a function"),
            FunctionAsValue => error("E0216", "a function is not a value").help("to call it, add `(...)`"),
            ComparisonAsValue => error("E0217", "a comparison is not a value").help("it can only be the whole condition of an `if` or a `while`"),
            RangeAsValue => error("E0218", "a range is not a value").help("it can only follow the `in` of a `for`"),
            NotARange => error("E0218", "`for` needs a range").help("write `start..end`"),
            NotConstant => error("E0219", "this is not known at compile time").help(format!("declare it with `{}`", words.mutable_declaration)),
            ConstantZeroDivisor => error("E0220", "this divisor is zero"),

            Immutable { name, kind, declared } => immutable(&name, kind, rules).cause(Some(declared), "declared here"),
ImmutableField(name) => error("E0302", format!("the field `{name}` cannot be assigned"))
                .help(format!("declare it in its struct as `mut {name}`")),
            ImmutableGlobal(name) => error("E0303", format!("the global `{name}` cannot be assigned"))
                .help(match rules.style {
                Style::Expressions => "keep what changes in an array, or in a struct with a `mut` field".to_owned(),
                Style::Statements => format!("declare it with `{} {name}`", words.mutable_declaration),
            }),
            ImmutableString => error("E0304", "a string cannot be changed").help("build a new one with `+`"),
            NotAPlace => error("E0305", "this cannot be assigned")
                .help("the left side must be a variable, or a part of one"),
            JumpOutsideLoop(keyword) => error("E0306", format!("`{keyword}` is outside any loop"))
                .help("it acts on a loop of the same function"),
            ReturnOutsideFunction => error("E0307", "`return` is outside any function"),
            ForeignStep(name) => error("E0308", format!("`{name}` is not a variable of this `for` loop"))
                .help("a step updates a variable from before the first `;`; assign others in the body"),
            NotExhaustive(missing) => error("E0309", format!("this `match` does not cover {}", list(missing, "or")))
                .label("some values fit no arm")
                .help("add an arm for each, or `_ => ...`; an arm with a guard does not count"),
            RefutableLet(missing) => error("E0310", "the pattern of a `let` must fit every value")
                .label(format!("this does not cover {}", list(missing, "or")))
                .help("use `match`"),
            PatternFieldCount { name, expected, found } => {
                error("E0311", format!("`{name}` has {}, but this pattern has {found}", count(expected, "field")))
            }

            MissingReturn { result } => error("E0312", "this function can end without a result")
                .label("a path gets here with no `return`")
                .cause(Some(result), "it must return this")
                .help("every condition counts as able to be false, so add a `return` at the end"),
            ReturnValue { has_result: true } => error("E0313", "this `return` needs a value, as its function has a result"),
            ReturnValue { has_result: false } => error("E0313", "this function has no result, so `return` takes no value"),
            AssignmentCount { targets, values } => error("E0314", format!("this assigns {} to {}", count(values, "value"), count(targets, "variable"))),
            NothingDeclared => error("E0315", "`:=` takes names on its left, and one must be new").help("to assign to variables that exist, write `=`"),
            DeclarationAsStep => error("E0308", "the last part of a `for` header cannot declare").help("write `=`"),
            UnusedValue => error("E0316", "this value is not used").help("to discard it, write `_ = ...`"),
            OwnInitialiser(name) => error("E0119", format!("`{name}` is used in its own initialiser")).help("to read an outer variable of that name, give this one another"),
            OutsideClass(keyword) => error("E0317", format!("`{keyword}` is outside any class")),
            NoSuperclass => error("E0318", "this class has no superclass").help("give it one: `class Name < Superclass`"),
            InheritsItself => error("E0319", "a class cannot inherit from itself"),
            InitialiserResult => error("E0313", "`init` cannot return a value").help("it always returns `this`; write `return;`"),

            TooMany { what, most } => error("E0407", format!("there can be at most {most} {what}")),
            ConstantTooLarge => error("E0406", "this constant is too large"),
            NestedTooDeeply => error("E0401", format!("brackets nest more than {MAX_NESTING} deep")),
            ChainTooLong => error("E0402", format!("this chain has more than {MAX_HEIGHT} links"))
                .help("split it into several statements"),
            TypeTooLarge => error("E0403", format!("a type in this item has more than {MAX_TYPE_SIZE} parts")),
            MatchTooComplex => error("E0404", "this `match` has too many combinations to check")
                .help("split it into nested matches, or end it with `_ => ...`"),
            EndlessInstantiation(name) => error("E0405", format!("`{name}` is used at ever larger types"))
                .help("a generic function is compiled once for each type, so its recursive calls must not grow the type"),
        }
    }
}

fn mismatch(expected: Ty, found: Ty, rules: &Rules) -> Diagnostic {
    let are_numbers = matches!((expected, found), (Ty::Number(_), Ty::Number(_)));
    let (expected, found) = (rules.words.show(expected), rules.words.show(found));
    error("E0201", format!("expected `{expected}`, found `{found}`"))
        .label(format!("this is `{found}`"))
        .help_if(
            are_numbers,
            format!("numbers never convert by themselves; {}", (rules.words.conversion)(&expected)),
        )
}

fn immutable(name: &str, kind: LocalKind, rules: &Rules) -> Diagnostic {
    let declaration = format!("{} {name}", rules.words.mutable_declaration);
    error("E0301", format!("`{name}` cannot be assigned")).label("assigned here").help(
        match (kind, rules.style) {
            (LocalKind::LoopVariable, _) => {
                "only its `for` changes it; for more freedom, use `while`".to_owned()
            }
            (LocalKind::Parameter, Style::Statements) => "remove its `const`".to_owned(),
            (LocalKind::Parameter | LocalKind::Function, _) => {
                format!("make a copy that can change: `{declaration} = {name}`")
            }
            _ => format!("declare it with `{declaration}`"),
        },
    )
}

fn error(code: &'static str, message: impl Into<String>) -> Diagnostic {
    let label = "here".to_owned();
    Diagnostic { code, message: message.into(), span: Span::default(), label, causes: Vec::new(), help: None }
}

impl Diagnostic {
    fn label(self, label: impl Into<String>) -> Diagnostic {
        Diagnostic { label: label.into(), ..self }
    }

    fn cause(mut self, span: Option<Span>, label: &str) -> Diagnostic {
        self.causes.extend(span.map(|span| (span, label.to_owned())));
        self
    }

    /// Also points at the use that fixed a type, unless that is the fault itself.
    pub(crate) fn with_type_origin(self, origin: Option<Span>) -> Diagnostic {
        let origin = origin.filter(|origin| origin.end <= self.span.start || origin.start >= self.span.end);
        self.cause(origin, "this use decides the type")
    }

    fn help(self, help: impl Into<String>) -> Diagnostic {
        self.help_if(true, help)
    }

    fn help_if(self, applies: bool, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: applies.then(|| help.into()), ..self }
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
