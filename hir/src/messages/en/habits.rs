//! The habits of other languages, in English.

use crate::messages::wording::{Wording, say};
use crate::model::problem::lessons::{Feature, Finding, Hint, Home, Lesson, Rule};
use crate::model::rules::Rules;

pub(super) fn word(finding: &Finding, rules: &Rules) -> Wording {
    let (subject, language) = (&finding.subject, rules.words.language_name);
    let wording = match finding.lesson {
        Lesson::Original => match &finding.original {
            Some(original) => super::word(original.clone(), rules),
            None => unreachable!("the habit `{}` has lost its original problem", finding.pattern),
        },
        Lesson::Lacks(lacking) => lacks(feature(lacking), finding.home, language),
        Lesson::LacksWord => lacks(&format!("`{subject}`"), finding.home, language),
        Lesson::Foreign => {
            say!("`{subject}` belongs to another language", label "not how {language} writes it")
        }
        Lesson::Breaks(broken) => rule(broken, subject, language).label("written here".to_owned()),
    };
    wording.help(match (finding.hint.map(hint), finding.code.as_deref()) {
        (Some(hint), None | Some("")) => hint.to_owned(),
        (Some(hint), Some(code)) => format!("{hint}: `{code}`"),
        (None, Some("")) => "remove it".to_owned(),
        (None, Some(code)) if finding.is_exact => format!("write `{code}`"),
        (None, Some(code)) => format!("write something like `{code}`"),
        (None, None) => unreachable!("the habit `{}` has no help", finding.pattern),
    })
}

#[rustfmt::skip]
fn lacks(what: &str, home: Option<Home>, language: &str) -> Wording {
    let wording = match home {
        None => say!("{language} has no {what}"),
        Some(Home::FullMoonBit) => say!("{language} has no {what}, unlike full MoonBit"),
        Some(Home::BookChallenge) => say!("{language} has no {what}; the book leaves that as a challenge"),
        Some(Home::LaterZero) => say!("{language} has no {what}, unlike later versions"),
    };
    wording.label("not possible here".to_owned())
}

fn feature(feature: Feature) -> &'static str {
    use Feature::*;
    match feature {
        Preprocessor => "preprocessor",
        BlockComments => "block comments",
        Modules => "modules or imports",
        Exceptions => "exceptions",
        PowerOperator => "operator for powers",
        BitOperators => "bitwise operators",
        LogicalOperators => "logical operators",
        Conditional => "conditional operator `?:`",
        IfAsValue => "`if` that gives a value",
        ChainedComparisons => "chained comparisons",
        CountingLoop => "`for` with three parts",
        ForIn => "`for ... in`",
        DoWhile => "`do ... while`",
        Arrays => "arrays, lists or indexing",
        Maps => "maps or dictionaries",
        Tuples => "tuples",
        Structs => "structs",
        Classes => "classes",
        Enums => "enums",
        Pointers => "pointers",
        Booleans => "Boolean type or values",
        Strings => "string type",
        Characters => "single-quoted text",
        Interpolation => "string interpolation",
        Concatenation => "way to join strings",
        Null => "null value",
        Lambdas => "anonymous functions",
        ArrowFunctions => "arrow functions or `lambda`",
        NestedFunctions => "named functions inside functions",
        DefaultArguments => "default arguments",
        LabelledArguments => "labelled or optional arguments",
        TypeAnnotations => "type annotations",
        TypeInference => "type inference",
        Conversions => "conversions between types",
        Casts => "casts of this form",
        Constants => "constants",
        MutableGlobals => "globals that can be assigned",
        SeveralAtOnce => "way to declare or assign several variables at once",
        Prototypes => "declarations of functions without a body",
        Methods => "methods or fields",
        StaticMethods => "static methods",
        Getters => "getters",
        FieldDeclarations => "declarations of fields",
        Traits => "traits or interfaces",
        Bounds => "bounds on type parameters",
        Tests => "`test` blocks",
        Packages => "packages such as `@math`",
        RichPatterns => "patterns of this form",
        Slicing => "slices",
        Escapes => "escapes in strings",
        ChainedAssignments => "chained assignments",
        Input => "input",
        Comprehensions => "list comprehensions",
    }
}

#[rustfmt::skip]
fn rule(rule: Rule, subject: &str, language: &str) -> Wording {
    use Rule::*;
    match rule {
        AsciiNames => say!("a name may hold only English letters, digits and `_`"),
        KeywordAsName => say!("`{subject}` is a keyword, so it cannot be a name"),
        TypeAfterName => say!("in {language}, the type comes after the name"),
        TypeFirst => say!("in {language}, a declaration does not start with a type"),
        NoColonBeforeType => say!("in {language}, nothing stands between a name and its type"),
        ColonBeforeType => say!("in {language}, a `:` stands between a name and its type"),
        ResultAfterArrow => say!("in {language}, a function states its result type after `->`"),
        ResultAfterParameters => say!("in {language}, the result type follows the parameters directly"),
        ParameterList => say!("a function needs `()` after its name, even with no parameters"),
        ParameterTypes => say!("in {language}, each parameter needs a type"),
        Braces => say!("in {language}, a body needs braces, even for one statement"),
        BracesForColon => say!("in {language}, a body goes in braces, and not after `:`"),
        Parentheses => say!("in {language}, what follows `{subject}` needs parentheses"),
        NoParentheses => say!("in {language}, the header of a `for` has no parentheses"),
        CallParentheses => say!("`{subject}` is a function, so its argument goes in parentheses"),
        BraceOnSameLine => say!("`{{` must be on the line of the header that it follows"),
        ElseOnSameLine => say!("`else` must be on the line of the `}}` before it"),
        ElseWithoutCondition => say!("`else` takes no condition"),
        DeclarationAsBody => say!("a declaration cannot be the whole body of `if`, `while` or `for`"),
        NoSemicolon => say!("in {language}, no `;` belongs here"),
        NoTrailingComma => say!("in {language}, a list cannot end in a comma"),
        NoCommas => say!("in {language}, line breaks or `;` separate these, and not commas"),
        Undeclared => say!("`{subject}` is assigned, but was never declared"),
        Initialiser => say!("in {language}, a variable needs a value when it is declared"),
        OutsideFunction => say!("in {language}, a statement must be inside a function"),
        StepIsStatement => say!("in {language}, `{subject}` is a statement that follows a variable, and has no value"),
        OneValue => say!("`{subject}` takes exactly one value"),
        WrongPrinter => say!("`{subject}` cannot print this kind of value"),
        DoubleQuotes => say!("in {language}, a string goes in double quotes"),
        Quotes => say!("the path of an import goes in double quotes"),
        MethodWithoutKeyword => say!("in {language}, a method starts with its name"),
        Superclass => say!("in {language}, a superclass follows `<`"),
        ThroughThis => say!("`{subject}` belongs to the instance, so it needs `this.` before it"),
        OutOfScope => say!("`{subject}` is declared in a block that has ended"),
        SingleQuotes => say!("this is a string, but a character goes in single quotes"),
        FromTheEnd => say!("in {language}, an index cannot count from the end"),
        StructByCall => say!("`{subject}` is a struct, and is not built by a call"),
        ClosedEarly => say!("this statement is outside its function, which a `}}` above has closed"),
        ConstantLength => say!("the length of an array must be known at compile time"),
        ArrayAsSlice => say!("this is an array, but a slice is needed"),
        SuperCall => say!("in {language}, `super` must be followed by a method's name"),
        StructLiteral => say!("in {language}, a struct is built by its name, `::` and its fields"),
        TypeArguments => say!("in {language}, type arguments go in square brackets"),
        TypeParameters => say!("in {language}, type parameters follow `fn`"),
        ArrayType => say!("{language} writes the type of an array in another way"),
        ArrayLiteral => say!("{language} writes an array's elements in another way"),
        MapLiteral => say!("in {language}, a literal starts with its type"),
        TypeDeclaration => say!("in {language}, a type is declared by `type` and its name"),
        FatArrow => say!("in {language}, an arm is a pattern, `=>` and its value"),
        Condition => say!("a condition must be true or false, and cannot be a number"),
        ForeignCall => say!("in {language}, `{subject}` is written in another way"),
        NotCalled => say!("`{subject}` is a method, so it needs `()`"),
        ShortDeclaration => say!("`:=` declares by itself, and only inside a function"),
    }
}

#[rustfmt::skip]
fn hint(hint: Hint) -> &'static str {
    use Hint::*;
    match hint {
        LineComments => "start each line of the comment with `//`",
        Declare => "declare a variable or a function instead",
        OneFile => "a program is one file, whose built-ins need no import; remove this",
        ReturnFailure => "test for the failure with `if`, and return a value that tells of it",
        Multiply => "multiply, in a loop if need be",
        Arithmetic => "use `*`, `/` and `-` in their place",
        WholeDivision => "subtract the divisor in a loop, for as long as it fits",
        NestIfs => "put one `if` inside another",
        ChainIfs => "test each case in a branch of its own",
        CompareBoth => "compare twice, and join the two",
        Flag => "test a flag in the loop's condition, or `return` from a function",
        OwnStatement => "change the variable in a statement of its own",
        Variables => "keep each value in a variable of its own",
        Instances => "keep the values in the fields of instances, which can link to each other",
        Numbers => "give each case a number of its own",
        ZeroAndOne => "use an `int`, with 1 for true and 0 for false",
        Handle => "a string literal is an `int` that only `putstr` can use",
        PrintEach => "print each piece on its own",
        Join => "join the pieces with `+`",
        Format => "format the values",
        Sentinel => "use a value such as 0 that stands for none",
        OwnEnum => "declare an enum of your own",
        NamedFunction => "declare a function with a name, and use that",
        MoveOut => "move it to the top level, above its first use",
        PassAll => "pass every argument, in order and with no names",
        Inferred => "leave the type out",
        OneKind => "use one kind of number throughout: `2` is an `Integer`, `2.0` a `Float`",
        Cell => "keep what changes in an array, or in a struct with a `mut` field",
        OneByOne => "give each variable a statement of its own; to swap two, use a third",
        DefineFirst => "define the whole function above its first use",
        PlainFunction => "write a function at the top level",
        PassFunction => "pass the operation as a function",
        SetInInit => "a field exists once it is assigned, usually in `init`",
        CheckInMain => "check the results in `fn main`",
        WriteIt => "write it yourself, as a function or a loop",
        Guard => "bind a name, and test it in a guard",
        DeclareBefore => "declare it before that block, and only assign it inside",
        Elements => "print the parts one by one, in a loop or a function of your own",
        SearchLoop => "search a slice with a loop, and a map by indexing",
        ExtraBrace => "remove the extra `}`, or add the missing `{`",
        Rename => "choose another name",
        Printers => "`putint`, `putdouble`, `putchar` and `putstr` each print one value, and `putln()` ends the line",
        Literal => "put the value in the program",
        TopLevelCode => "write the statements at the top level, where the program starts",
        Capitals => "a name that starts with a capital is exported, and any other is private",
        Receiver => "a method names its receiver before its own name",
        ByValue => "pass the value, and return the new one",
    }
}
