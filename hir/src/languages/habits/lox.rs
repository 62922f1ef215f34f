//! The habits that people bring to Lox.

use super::shared::*;
use crate::model::habit::{Habit, Habits, TypeNames, breaks, foreign, is_unknown, lacks, lacks_word};
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Home::BookChallenge;
use crate::model::problem::lessons::Rule::*;

pub(in crate::languages) const HABITS: Habits = Habits {
    groups: &[
        FIRST,
        CLASSES,
        DECLARATIONS,
        STATEMENTS,
        UPDATES,
        STEPS,
        EXPRESSIONS,
        NAMES,
        SMALL_LANGUAGES,
        EVERYWHERE,
    ],
    types: TypeNames::NONE,
};

#[rustfmt::skip]
const CLASSES: &[Habit] = &[
    lacks_word("[[ public ]] class Main|Program").hint(TopLevelCode),
    lacks(StaticMethods, "$member [[ class|static ]] $some (").from(BookChallenge).hint(PlainFunction),
    breaks(Superclass, "class $name [[ extends|:|> ]] $name2").fix("<"),
    breaks(Superclass, "class $name [[ ( $name2 ) ]]").fix(" < $name2"),
    foreign("class [[ $name ( ) ]]").fix("$name"),
    lacks(Traits, "class $name [[ implements|with ]] $name2").from(BookChallenge).like("class $name < $name2"),
    lacks(Traits, "$start [[ interface|trait ]] $name {").from(BookChallenge).like("class $name { ... }"),
    breaks(BracesForColon, "class $name [[ : ]]").like("class $name { ... }"),
    breaks(MethodWithoutKeyword, "$member [[ $function $name ]] (").fix("$name"),
    breaks(MethodWithoutKeyword, "$member [[ $modifier? $type $name ]] (").fix("$name"),
    breaks(MethodWithoutKeyword, "$member [[ $modifier $name ]] (").fix("$name"),
    lacks(Getters, "$member [[ get? $name ]] {").from(BookChallenge).like("$name() { ... }"),
    lacks(FieldDeclarations, "$member [[ $modifier? var|let? $type? $name ]] =|;|:")
        .hint(SetInInit).like("init() { this.$name = ...; }"),
    breaks(SuperCall, "[[ super ]] ( ) .").like("super.method(...)"),
    breaks(SuperCall, "[[ super ]] (").fix("super.init"),
    breaks(ThroughThis, "$own").at_value(is_unknown).about("$own").fix("this.$own"),
    lacks_word("[[ new $name ]] (").about("new").fix("$name"),
    foreign("this [[ -> ]] $name").fix("."),
    lacks(Structs, "$start [[ struct ]] $name {").like("class $name { init() { ... } }"),
    lacks(Enums, "$start [[ enum ]] $name {").hint(Numbers),
];

#[rustfmt::skip]
const DECLARATIONS: &[Habit] = &[
    lacks_word("$start [[ $modifier ]] fun|var|class").remove(),
    breaks(BracesForColon, "$start [[ $function $name ( $any ) : ]] $break").like("fun $name($any) { ... }"),
    foreign("$start [[ $function ]] $name (").fix("fun"),
    lacks(Constants, "$start [[ const|final ]] $name =").from(BookChallenge).fix("var"),
    foreign("$start [[ $declarer mut? ]] $name =|;").fix("var"),
    foreign("$start [[ $name := ]]").about(":=").fix("var $name ="),
    breaks(TypeFirst, "$start [[ $modifier? $type $name ]] ( $any ) {").like("fun $name(...) { ... }"),
    breaks(TypeFirst, "$start [[ $type ]] $name =|;").fix("var"),
    breaks(TypeFirst, "$start [[ $Name ]] $name =").fix("var"),
    lacks(TypeAnnotations, "var $name [[ : $name2 ]]").remove(),
    lacks(TypeAnnotations, "fun|{|} $name ( $any [[ $name2 : $name3 ]]").hint(Inferred).fix("$name2"),
    lacks(TypeAnnotations, "(|, [[ $type $name ]] ,|)").hint(Inferred).fix("$name"),
    lacks(TypeAnnotations, "fun $name ( $any ) [[ ->|:? $name2 ]] {").hint(Inferred).remove(),
    breaks(ParameterList, "fun [[ $name ]] {").fix("$name()"),
    lacks(SeveralAtOnce, "var $name =? $expr? [[ , ]] $name2").hint(OneByOne),
    lacks(SeveralAtOnce, "$start $place [[ , ]] $place2 =").hint(OneByOne),
    breaks(Undeclared, "$start [[ $name ]] =").at_value(is_unknown_and_unlike_any).about("$name").fix("var $name"),
];

#[rustfmt::skip]
const STATEMENTS: &[Habit] = &[
    lacks(ForIn, "[[ for (? $declarer? $name in|of|: ]] $operand")
        .like("for (var $name = 0; $name < ...; $name = $name + 1)"),
    breaks(BracesForColon, "[[ if|while ( $any ) : ]]").like("$word ($any) { ... }"),
    breaks(BracesForColon, "[[ if|while $expr : ]]").like("$word ($expr) { ... }"),
    breaks(Parentheses, "if|while [[ $bare ]] {").about("$word").fix("($bare)"),
    breaks(Parentheses, "if|while [[ $bare ]] $break? print|return").about("$word").fix("($bare)"),
    breaks(Parentheses, "[[ for ]] var? $name").about("for").like("for (var i = 0; i < n; i = i + 1)"),
    foreign("[[ $elif ]] $expr").fix("else if"),
    lacks_word("$start [[ switch|match ]] (? $expr )? {")
        .from(BookChallenge).hint(ChainIfs).like("if ($expr == ...) { ... } else if ..."),
    lacks(DoWhile, "$start [[ do ]] {").like("while (true) { ...; if (!condition) break; }"),
    lacks_word("$start [[ loop ]] {").fix("while (true)"),
    breaks(DeclarationAsBody, "if|while|for ( $any ) $break? [[ var|fun|class ]]").like("{ $focus ... }"),
    breaks(DeclarationAsBody, "else $break? [[ var|fun|class ]]").like("{ $focus ... }"),
    breaks(NoSemicolon, "} [[ ; ]]").remove(),
    breaks(NoSemicolon, "if|while|for ( $any ) [[ ; ]]").remove(),
    breaks(OneValue, "[[ print (? $expr , ]]").about("print").hint(PrintEach),
    breaks(OneValue, "[[ print ( ) ]]").about("print").fix("print \"\""),
    foreign("[[ std::cout|cout ]] <<").like("print ...;"),
];

#[rustfmt::skip]
const EXPRESSIONS: &[Habit] = &[
    lacks(Escapes, "$escaped $line").hint(Join).like("\"say \" + chr(34)"),
    lacks(Tuples, "return (? $expr [[ , ]]").hint(Instances),
    lacks(Conditional, "$expr [[ ? ]] $expr2 : $expr3")
        .from(BookChallenge).like("if ($expr) x = $expr2; else x = $expr3;"),
    lacks(IfAsValue, "=|return|print $expr? [[ if ]] $expr2").like("if (...) x = ...; else x = ...;"),
    lacks_word("$operand [[ &&|AND ]]").fix("and"),
    lacks_word("$operand [[ || ]]").fix("or"),
    foreign("not $expr").about("not").fix("!$(expr)"),
    lacks_word("$operand [[ %|%= ]] $operand2")
        .hint(WholeDivision).like("while (rest >= $operand2) rest = rest - $operand2;"),
    lacks(PowerOperator, "$operand [[ ^ ]] $operand2").hint(Multiply),
    lacks(BitOperators, "$operand [[ &|<<|>> ]] $operand2").hint(Arithmetic),
    lacks(BitOperators, "$operand [[ | ]] $operand2").hint(Arithmetic),
    lacks(Lambdas, "=|(|,|return [[ $function ]] ( $any ) {")
        .from(BookChallenge).hint(NamedFunction).like("fun name($any) { ... }"),
    lacks(ArrowFunctions, "=|(|,|return $operand [[ =>|-> ]]").hint(NamedFunction).like("fun name(...) { ... }"),
    lacks(ArrowFunctions, "[[ lambda ]] $some? :").hint(NamedFunction).like("fun name($some) { ... }"),
    lacks(Arrays, "[[ [ ]] $any ]").hint(Instances),
    lacks(Maps, "=|(|,|return [[ { ]] $any }").hint(Instances),
    lacks(Interpolation, "[[ f $string ]]").hint(Join),
    lacks(Interpolation, "[[ ` ]] $line").from(BookChallenge).hint(Join),
    breaks(DoubleQuotes, "$char").fix("$char"),
    breaks(NoTrailingComma, "[[ , ]] )").remove(),
    lacks_word("[[ typeof|instanceof ]] $name").like("this.kind = ...;"),
];

/// These give only warnings, as the program still compiles.
#[rustfmt::skip]
const NAMES: &[Habit] = &[
    foreign("$null").unknown().fix("nil"),
    foreign("True|TRUE").unknown().fix("true"),
    foreign("False|FALSE").unknown().fix("false"),
    foreign("[[ self ]] .").unknown().fix("this"),
    foreign("[[ $printer ]] ( $expr )").unknown().fix("print"),
    foreign("[[ $printer ]] (").unknown().hint(PrintEach).like("print ...;"),
    foreign("[[ $formatter ]] (").unknown().hint(PrintEach).like("print ...;"),
    lacks_word("[[ $reader ]] (").unknown().hint(WriteIt).like("getc()"),
    lacks_word("[[ str|String|toString|to_string ]] (").unknown().hint(PrintEach),
    lacks_word("[[ len|sqrt|abs|pow|floor|round|min|max|int|range|random|Math|math ]] (|.").unknown().hint(WriteIt),
    foreign("[[ time|now|Date.now ]] ( )").unknown().fix("clock"),
];
