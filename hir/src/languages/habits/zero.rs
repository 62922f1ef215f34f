//! The habits that people bring to Zero.

use super::shared::*;
use crate::model::diagnostic::Diagnostic;
use crate::model::habit::{Habit, Habits, TypeNames, breaks, foreign, lacks, lacks_word};
use crate::model::problem::Problem;
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Home::LaterZero;
use crate::model::problem::lessons::Rule::*;
use crate::model::ty::Ty;

pub(in crate::languages) const HABITS: Habits = Habits {
    groups: &[
        FIRST,
        LOOPS,
        STATEMENTS,
        DECLARATIONS,
        UPDATES,
        STEPS,
        EXPRESSIONS,
        NAMES,
        LOGIC_IN_WORDS,
        SMALL_LANGUAGES,
        EVERYWHERE,
        BRACED_BODIES,
    ],
    types: TypeNames::NONE,
};

#[rustfmt::skip]
const LOOPS: &[Habit] = &[
    lacks_word("[[ $operand ..= $expr ]]").about("..=").fix("$operand..$(expr) + 1"),
    foreign("$operand [[ ..<|... ]]").fix(".."),
    breaks(NoParentheses, "for [[ ( $declarer? $name in $some ) ]]").fix("$name in $some"),
    lacks(CountingLoop, "[[ for (? $some? $name =|:= $expr ; $name2 < $expr2 ]] ;")
        .like("for $name in $expr..$expr2 { ... }"),
    lacks(CountingLoop, "[[ for (? $some? ; ]]").like("while ... { ... }"),
    breaks(BracesForColon, "[[ for $name in range ( $expr ) : ]]").like("for $name in 0..$expr { ... }"),
    foreign("in [[ range ( $expr ) ]]").misread().about("range").fix("0..$expr"),
    foreign("in [[ range ( $expr , $expr2 ) ]]").misread().about("range").fix("$expr..$expr2"),
    lacks_word("in [[ range ( $any ) ]]").misread().about("range").like("while i < n { ...; i = i + step; }"),
    lacks_word("for $name in $some [[ step|by ]]").like("while $name < n { ...; $name = $name + step; }"),
    foreign("for [[ $declarer $name ]] in").about("for $declarer").fix("$name"),
    lacks(DoWhile, "$start [[ do ]] {").like("var again = true; while again { ...; again = ...; }"),
    lacks_word("$start [[ loop ]] {").fix("while true"),
    lacks_word("$start [[ break|continue ]] $end").misread().from(LaterZero).hint(Flag),
];

#[rustfmt::skip]
const STATEMENTS: &[Habit] = &[
    lacks_word("[[ else if ]]").from(LaterZero).like("else { if ... { ... } }"),
    lacks_word("[[ $elif ]] $expr").like("else { if $expr { ... } }"),
    lacks_word("$start [[ switch|match ]] (? $expr )? {")
        .hint(ChainIfs).like("if $expr == ... { ... } else { if ... }"),
    breaks(CallParentheses, "$start [[ print $bare ]] $end").about("print").fix("print($bare)"),
    foreign("$start [[ $printer ]] ( $expr )").misread().fix("print"),
    foreign("[[ std::cout|cout ]] <<").like("print(...);"),
    breaks(NoSemicolon, "} [[ ; ]]").remove(),
];

#[rustfmt::skip]
const DECLARATIONS: &[Habit] = &[
    lacks(Structs, "$start [[ struct ]] $name {").from(LaterZero).hint(Variables),
    lacks(Classes, "$start public? [[ class ]] $name").hint(Variables),
    lacks(Enums, "$start [[ enum ]] $name {").hint(Numbers),
    lacks_word("$start [[ $modifier ]] fn|let|var").remove(),
    breaks(BracesForColon, "$start [[ $function $name ( $any ) : ]] $break").like("fn $name($any) { ... }"),
    foreign("$start [[ $function ]] $name (").fix("fn"),
    foreign("$start [[ let mut ]] $name").fix("var"),
    foreign("$start [[ const|val|final ]] $name =").fix("let"),
    foreign("$start [[ auto|local ]] $name =").fix("var"),
    foreign("$start [[ $name := ]]").about(":=").fix("var $name ="),
    breaks(TypeFirst, "$start [[ $modifier? $type $name ]] ( $any ) {").like("fn $name(...) { ... }"),
    breaks(TypeFirst, "$start [[ $type ]] $name =").fix("var"),
    breaks(TypeFirst, "$start [[ $type ]] $name ;").like("var $name = ...;"),
    lacks(TypeAnnotations, "let|var $name [[ :? $name2 ]] =").from(LaterZero).hint(Inferred).remove(),
    lacks(TypeAnnotations, "fn $name ( $any [[ $name2 :? $type ]] ,|)").from(LaterZero).hint(Inferred).fix("$name2"),
    lacks(TypeAnnotations, "(|, [[ $type $name ]] ,|)").hint(Inferred).fix("$name"),
    lacks(TypeAnnotations, "fn $name ( $any ) [[ ->|:? $name2 ]] {").from(LaterZero).hint(Inferred).remove(),
    lacks(TypeAnnotations, "let|var|(|, $name [[ : ]] $operand").from(LaterZero).hint(Inferred),
    breaks(ParameterList, "fn [[ $name ]] {").fix("$name()"),
    breaks(Initialiser, "[[ let|var $name ]] ;").like("var $name = 0;"),
    lacks(SeveralAtOnce, "let|var $name =? $expr? [[ , ]] $name2").hint(OneByOne),
    lacks(SeveralAtOnce, "$start $name [[ , ]] $name2 =").hint(OneByOne),
    lacks(Tuples, "=|let|var|return [[ (? $expr , ]]").hint(Variables),
    breaks(Undeclared, "$start [[ $name ]] =").at_value(is_unknown_and_unlike_any).about("$name").fix("var $name"),
];

#[rustfmt::skip]
const EXPRESSIONS: &[Habit] = &[
    lacks_word("$name %= $expr $end").about("%=").fix("$name = $name % $(expr)"),
    lacks(Conditional, "$expr [[ ? ]] $expr2 : $expr3").like("if $expr { x = $expr2; } else { x = $expr3; }"),
    lacks(IfAsValue, "=|return $expr? [[ if ]] $expr2").like("if $expr2 { x = ...; } else { x = ...; }"),
    lacks(PowerOperator, "$operand [[ ^ ]] $operand2").hint(Multiply),
    lacks(Lambdas, "[[ $function ]] ( $any ) {").hint(NamedFunction).like("fn name($any) { ... }"),
    lacks(Lambdas, "=|(|, [[ | $some | ]]").hint(NamedFunction).like("fn name($some) { ... }"),
    lacks(ArrowFunctions, "=|(|,|return $operand [[ =>|-> ]]").hint(NamedFunction).like("fn name(...) { ... }"),
    lacks(ArrowFunctions, "[[ lambda ]] $some? :").hint(NamedFunction).like("fn name($some) { ... }"),
    lacks(BitOperators, "$operand [[ &|<<|>> ]] $operand2").hint(Arithmetic),
    lacks(BitOperators, "$operand [[ | ]] $operand2").hint(Arithmetic),
    lacks(Arrays, "[[ [ ]] $any ]").from(LaterZero).hint(Variables),
    lacks(Maps, "= [[ { ]] $any }").hint(Variables),
    lacks(Interpolation, "[[ f $string ]]").hint(PrintEach),
    lacks(Interpolation, "[[ ` ]] $line").hint(PrintEach),
    lacks(Characters, "$char").fix("$char"),
    lacks(Conversions, "$operand [[ as $name ]]").hint(OneKind),
    lacks(Conversions, "[[ ( $type ) ]] $operand").hint(OneKind),
    lacks(Methods, "$operand [[ . $name ]]").hint(PlainFunction),
    breaks(NoTrailingComma, "[[ , ]] )").remove(),
    lacks(Concatenation, "$operand + $operand2").at_value(is_about_string).hint(PrintEach),
    lacks(ChainedComparisons, "[[ $operand <|<=|>|>= $operand2 ]] <|<=|>|>= $operand3")
        .at_value(is_misplaced_truth).hint(CompareBoth).like("... && ..."),
    breaks(Condition, "if|while (? [[ $place ]] )? {").at_value(is_number_as_truth).fix("$place != 0"),
    breaks(Condition, "if|while [[ $expr ]] {").at_value(is_number_as_truth).like("$expr != 0"),
];

#[rustfmt::skip]
const NAMES: &[Habit] = &[
    breaks(OneValue, "print ( $any )").at_value(is_about_count).about("print").hint(PrintEach),
    foreign("[[ $formatter ]] (").unknown().hint(PrintEach).like("print(...);"),
    lacks(Null, "$null").unknown().hint(Sentinel),
    lacks(Input, "[[ $reader ]] (").unknown().hint(Literal),
    lacks(Conversions, "[[ str|String|to_string|toString ]] (").unknown().hint(PrintEach),
    lacks(Conversions, "[[ $type ]] (").unknown().hint(OneKind),
    lacks_word("[[ len|sqrt|abs|pow|floor|round|min|max ]] (").unknown().hint(WriteIt),
];

fn is_about_string(error: &Diagnostic) -> bool {
    matches!(
        error.problem,
        Problem::Unsupported { ty: Ty::String, .. }
            | Problem::Mismatch { expected: Ty::String, .. }
            | Problem::Mismatch { found: Ty::String, .. }
    )
}
