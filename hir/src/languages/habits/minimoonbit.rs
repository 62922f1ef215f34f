//! The habits that people bring to MiniMoonBit, most of all from full MoonBit.

use super::shared::*;
use crate::model::diagnostic::Diagnostic;
use crate::model::habit::{Habit, Habits, TypeNames, breaks, foreign, helps, is_unknown, lacks, lacks_word};
use crate::model::problem::Problem;
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Home::FullMoonBit;
use crate::model::problem::lessons::Rule::*;
use crate::model::ty::Ty;

pub(in crate::languages) const HABITS: Habits = Habits {
    groups: &[
        FIRST,
        ARMS,
        FULL_MOONBIT,
        STATEMENTS,
        FUNCTIONS,
        VARIABLES,
        TYPES,
        STEPS,
        EXPRESSIONS,
        NAMES,
        LOGIC_IN_WORDS,
        SMALL_LANGUAGES,
        EVERYWHERE,
        BRACED_BODIES,
        EARLY_BRACE,
        LAST,
    ],
    types: TypeNames {
        integer: "Int",
        long: "Int64",
        real: "Double",
        boolean: "Bool",
        character: "Char",
        string: "String",
        nothing: "Unit",
    },
};

#[rustfmt::skip]
const ARMS: &[Habit] = &[
    breaks(FatArrow, "$start [[ case $some ]] :|=>|->").like("$some => ..."),
    breaks(FatArrow, "$start $operand [[ -> ]]").fix("=>"),
    breaks(NoCommas, "=> $expr [[ , ]]").fix(";"),
    breaks(NoCommas, "=> { $any } [[ , ]]").fix(";"),
    lacks(RichPatterns, "$start [[ $operand | ]] $some =>")
        .from(FullMoonBit).hint(Guard).like("x if ... || ... => ..."),
    lacks(RichPatterns, "$start [[ $operand ..=|..< $operand2 ]] =>")
        .from(FullMoonBit).hint(Guard).like("x if x >= $operand && ... => ..."),
    lacks(RichPatterns, "$start [[ $string ]] =>").from(FullMoonBit).hint(Guard).fix("text if text == $string"),
    lacks(RichPatterns, "$start [[ $char ]] =>").from(FullMoonBit).hint(Guard).like("c if c == '...' => ..."),
    lacks(RichPatterns, "$start [[ [ $any ] ]] =>")
        .from(FullMoonBit).hint(Guard).like("xs if xs.length() == 0 => ..."),
];

#[rustfmt::skip]
const FULL_MOONBIT: &[Habit] = &[
    lacks(Comprehensions, "[ $expr [[ for ]] $name in").like("for i = 0; i < n; i += 1 { xs.push(...) }"),
    lacks(ForIn, "for [[ $name in $expr ..<|.. $expr2 ]] {")
        .from(FullMoonBit).fix("$name = $expr; $name < $expr2; $name += 1"),
    lacks(ForIn, "for [[ $name in $expr ..=|..<= $expr2 ]] {")
        .from(FullMoonBit).fix("$name = $expr; $name <= $expr2; $name += 1"),
    lacks(ForIn, "for [[ $name in range ( $expr ) ]]").like("for $name = 0; $name < $expr; $name += 1 { ... }"),
    lacks(ForIn, "for [[ (? $declarer? $name ,? $name2? in|of|: $place ]] )? {")
        .from(FullMoonBit).like("for i = 0; i < $place.length(); i += 1 { ... $place[i] ... }"),
    lacks(ForIn, "for [[ (? $name in ]] $some").from(FullMoonBit).like("for i = 0; i < n; i += 1 { ... }"),
    lacks(Interpolation, "$string")
        .at_value(is_interpolation).from(FullMoonBit).hint(Join).like("\"n = \" + n.to_string()"),
    lacks_word("} [[ derive ( $any ) ]]").about("derive").from(FullMoonBit).hint(WriteIt),
    lacks(Traits, "$start pub? [[ trait|interface ]] $name").from(FullMoonBit).hint(PassFunction),
    lacks(Traits, "$start pub? [[ impl $name for ]] $name2")
        .from(FullMoonBit).like("fn $name2::method(self : $name2) -> ... { ... }"),
    lacks_word("$start [[ impl ]] $name {").like("fn $name::method(self : $name) -> ... { ... }"),
    lacks(Bounds, "[|, $Name [[ : $Name2 ]] ]|,|+").from(FullMoonBit).hint(PassFunction),
    lacks(Tests, "$top [[ test ]] $string? {").from(FullMoonBit).hint(CheckInMain),
    lacks_word("$start [[ pub ( $any ) ]]").about("pub").from(FullMoonBit).remove(),
    lacks_word("$start [[ pub|priv ]] fn|let|struct|enum|const").from(FullMoonBit).remove(),
    lacks_word("$start [[ const ]] $name :|=").from(FullMoonBit).fix("let"),
    lacks(Packages, "[[ @ $name . ]] sqrt|sin|cos|atan|floor").from(FullMoonBit).remove(),
    lacks(Packages, "[[ @ $name ]]").from(FullMoonBit).hint(WriteIt),
    lacks(LabelledArguments, "(|, [[ $name ?|~ ]] :|,|)|=").from(FullMoonBit).hint(PassAll),
    lacks(LabelledArguments, "(|, [[ ~ $name ]]").from(FullMoonBit).hint(PassAll),
    lacks(LabelledArguments, "$name ( $any [[ $name2 = ]] $expr ,|)").from(FullMoonBit).hint(PassAll),
    lacks_word(":|-> $Name [[ ? ]]")
        .about("Option").from(FullMoonBit).hint(OwnEnum).like("enum Option[T] { None; Some(T) }"),
    lacks_word("Option|Some|None")
        .unknown().about("Option").from(FullMoonBit).hint(OwnEnum).like("enum Option[T] { None; Some(T) }"),
    lacks_word("Result|Ok|Err")
        .unknown().about("Result").from(FullMoonBit).hint(OwnEnum).like("enum Result[T, E] { Ok(T); Err(E) }"),
    lacks_word("List|Cons|Nil")
        .unknown().about("List").from(FullMoonBit).hint(OwnEnum).like("enum List[T] { Nil; Cons(T, List[T]) }"),
    lacks_word("FixedArray").unknown().from(FullMoonBit).fix("Array"),
    lacks_word("Ref").unknown().from(FullMoonBit).hint(Cell),
    lacks(Maps, "Map|HashMap").unknown().from(FullMoonBit).hint(WriteIt),
    lacks(Maps, "= [[ { $string : ]]").from(FullMoonBit).hint(WriteIt),
    lacks(Lambdas, "[[ fn ]] ( $any )").from(FullMoonBit).hint(NamedFunction).like("fn name($any) { ... }"),
    lacks(ArrowFunctions, "=|(|,|return $operand [[ => ]]")
        .from(FullMoonBit).hint(NamedFunction).like("fn name(...) { ... }"),
    lacks_word("$expr |> $name ( $some )").about("|>").from(FullMoonBit).like("$name($expr, $some)"),
    lacks_word("$expr |> $name").about("|>").from(FullMoonBit).like("$name($expr)"),
    lacks_word("$operand [[ is ]] $operand2").from(FullMoonBit).like("match $operand { $operand2 => ...; _ => ... }"),
    lacks_word("$start [[ guard ]] $expr").from(FullMoonBit).like("if !$(expr) { return ... }"),
    lacks_word("$start [[ loop ]] $some {").from(FullMoonBit).like("while true { ... }"),
    lacks_word("$top [[ type|typealias ]] $Name").from(FullMoonBit).like("struct $Name { value : ... }"),
    lacks_word("$place . $int").from(FullMoonBit).like("let (first, second) = $place"),
    lacks(Slicing, "$name [[ [ $expr? : $expr2? ] ]]").from(FullMoonBit).hint(WriteIt),
    lacks(Exceptions, "-> $Name [[ raise|! ]]").from(FullMoonBit).hint(ReturnFailure),
    breaks(TypeParameters, "[[ fn $name [ $any ] ]] (").fix("fn[$any] $name"),
    breaks(StructLiteral, "=|(|,|[|return [[ $Name { ]] $name :").fix("$Name::{"),
    breaks(StructLiteral, "$start [[ $Name { ]] $name :").fix("$Name::{"),
    breaks(StructLiteral, "let mut? $name : $Name = [[ { ]] $name2 :").fix("$Name::{"),
    breaks(StructLiteral, "=|(|,|[|{|return [[ { ]] $name :|,").like("Point::{ $name: ... }"),
    breaks(StructLiteral, ":: { [[ $name ]] ,|}").like("$name: $name"),
];

#[rustfmt::skip]
const STATEMENTS: &[Habit] = &[
    breaks(NoParentheses, "[[ for ( $declarer? mut? $type? $name = $expr ; $expr2 ; $name2 ++ ) ]]")
        .fix("for $name = $expr; $expr2; $name2 += 1"),
    breaks(NoParentheses, "[[ for ( $declarer? mut? $type? $name = $expr ; $expr2 ; $some ) ]]")
        .fix("for $name = $expr; $expr2; $some"),
    foreign("for [[ $declarer mut? $name ]] =").about("for $declarer").fix("$name"),
    foreign("for $name [[ := ]]").fix("="),
    foreign("$start [[ for ]] $expr {").fix("while"),
    lacks_word("$start [[ loop ]] {").fix("while true"),
    lacks(DoWhile, "$start [[ do ]] {").like("while true { ...; if ... { break } }"),
    foreign("[[ $elif ]] $expr").fix("else if"),
    foreign("$start [[ switch ]] (? $expr )? {").like("match $expr { 1 => ...; _ => ... }"),
    foreign("[[ println!|print! ]] (").hint(Join).like("println(\"n = \" + n.to_string())"),
    foreign("[[ std::cout|cout ]] <<").misread().like("println(...)"),
    breaks(CallParentheses, "$start [[ print|println $bare ]] $end").about("$word").fix("$word($bare)"),
];

#[rustfmt::skip]
const FUNCTIONS: &[Habit] = &[
    lacks(Classes, "$start public? [[ class ]] $name").like("struct $name { ... }"),
    breaks(TypeFirst, "$start [[ $type main ( void? ) ]]").like("fn main { ... }"),
    breaks(TypeFirst, "$top [[ $modifier? $type $name ]] (").like("fn $name(a : Int) -> $type { ... }"),
    breaks(BracesForColon, "$start [[ $function $name ( $any ) : ]] $break").like("fn $name(...) -> Unit { ... }"),
    foreign("$start [[ $function ]] $name (|{").fix("fn"),
    breaks(TypeParameters, "[[ fn $name < $some > ]] (").fix("fn[$some] $name"),
    breaks(TypeAfterName, "fn $some ( $any [[ $type $name2 ]] ,|)").fix("$name2 : $type"),
    breaks(ColonBeforeType, "fn $some ( $any [[ $name2 $type ]] ,|)").fix("$name2 : $type"),
    breaks(ResultAfterArrow, "fn $some ( $any [[ ) :|=>? $type ]] {").fix(") -> $type"),
    foreign("-> [[ ( ) ]] {").fix("Unit"),
    lacks(Lambdas, "=|(|, [[ | $some | ]]").hint(NamedFunction).like("fn name($some) { ... }"),
    lacks(ArrowFunctions, "[[ lambda ]] $some? :").hint(NamedFunction).like("fn name($some) { ... }"),
    lacks(Pointers, ":|(|, [[ & mut? ]] $name").remove(),
];

#[rustfmt::skip]
const VARIABLES: &[Habit] = &[
    lacks(MutableGlobals, "$top [[ let mut ]] $name").hint(Cell).like("let $name = [...]"),
    foreign("$start [[ var ]] $name =|:").fix("let mut"),
    foreign("$start [[ mut ]] $name =").fix("let mut"),
    foreign("$start [[ $declarer ]] $name =|:").fix("let"),
    foreign("$start [[ $name := ]]").about(":=").fix("let mut $name ="),
    breaks(TypeFirst, "$start [[ $type $name ]] =").fix("let mut $name : $type"),
    breaks(TypeFirst, "$start [[ $type [ ] $name ]] =").fix("let $name : Array[$type]"),
    breaks(TypeFirst, "$start [[ $type $name [ $any ] ]]").like("let $name = Array::make(n, ...)"),
    breaks(TypeAfterName, "$start [[ $type $name ]] $end").like("$name : $type"),
    breaks(ColonBeforeType, "let mut? [[ $name $type ]]").fix("$name : $type"),
    breaks(Initialiser, "[[ let mut? $name :? $Name? ]] $end").like("let mut $name = 0"),
    lacks(SeveralAtOnce, "let [[ $name , $name2 = $expr , $expr2 ]]").fix("($name, $name2) = ($expr, $expr2)"),
    lacks(SeveralAtOnce, "let mut? $name =? $expr? [[ , ]] $name2").hint(OneByOne),
    lacks(SeveralAtOnce, "$start $place [[ , ]] $place2 =").hint(OneByOne),
    lacks(ChainedAssignments, "$start $place =|:= $place2 [[ = ]] $expr").like("$place2 = $expr; $place = $place2"),
    breaks(Undeclared, "$start [[ $name ]] =")
        .at_value(is_unknown_and_unlike_any).about("$name").fix("let mut $name"),
];

#[rustfmt::skip]
const TYPES: &[Habit] = &[
    breaks(TypeArguments, ":|-> [[ Vec|List|ArrayList|vector|Array < $type > ]]").fix("Array[$type]"),
    breaks(TypeArguments, ":|->|struct|enum [[ $Name < $some > ]]").fix("$Name[$some]"),
    breaks(ArrayType, ":|-> [[ [ $type ;? $int? ] ]]").fix("Array[$type]"),
    breaks(ArrayType, ":|-> [[ $type [ ] ]]").fix("Array[$type]"),
    breaks(ArrayType, ":|-> [[ [ ] $type ]]").fix("Array[$type]"),
    foreign(":|->|[ [[ $type ]]").misread().fix("$type"),
    breaks(ArrayLiteral, "= [[ { $expr , $any } ]]").fix("[$expr, $any]"),
    breaks(ArrayLiteral, "[[ [ $expr ; $expr2 ] ]]").fix("Array::make($expr2, $expr)"),
    foreign("[[ vec! ]] [").remove(),
    breaks(NoCommas, "struct|enum $some { $any [[ , ]]").fix(";"),
];

#[rustfmt::skip]
const EXPRESSIONS: &[Habit] = &[
    lacks(Conditional, "$expr ? $expr2 : $expr3").fix("if $expr { $expr2 } else { $expr3 }"),
    lacks(Conditional, "=|(|return [[ $expr if $expr2 else $expr3 ]]").fix("if $expr2 { $expr } else { $expr3 }"),
    lacks_word("$operand [[ ^ ]] $operand2").hint(WriteIt),
    lacks(Casts, "$operand as Double|double|f64").fix("$operand.to_double()"),
    lacks(Casts, "$operand as $type").like("$operand.to_int()"),
    lacks(Casts, "( Double|double|float ) $operand").fix("$operand.to_double()"),
    lacks(Casts, "( $type ) $operand").like("$operand.to_int()"),
    lacks(Casts, "Double|double|float|float64 ( $expr )").unknown().fix("$(expr).to_double()"),
    lacks(Casts, "Int|int ( $expr )").unknown().fix("$(expr).to_int()"),
    foreign("String|str|string|to_string ( $expr )").unknown().about("$word").fix("$(expr).to_string()"),
    lacks_word("[[ new ]] $type [").like("Array::make(n, ...)"),
    lacks_word("[[ new ]] $Name").like("$Name::{ field: ... }"),
    lacks(Interpolation, "[[ f $string ]]").hint(Join).like("\"n = \" + n.to_string()"),
    lacks(Interpolation, "[[ ` ]] $line").hint(Join).like("\"n = \" + n.to_string()"),
    foreign("$Name [[ . ]] $Name2").fix("::"),
    breaks(DoubleQuotes, "$char").at_value(is_not_one_character).fix("$char"),
    breaks(DoubleQuotes, "$char").at_value(is_character_as_string).fix("$char"),
    breaks(SingleQuotes, "] ==|!= [[ $letter ]]").at_value(is_string_as_character).fix("$letter"),
    breaks(StructByCall, "[[ $struct ]] (").at_value(is_unknown).about("$struct").like("$struct::{ field: ... }"),
    helps("print|println ( $expr )").at_value(is_unprintable).hint(Elements),
    lacks(ChainedComparisons, "[[ $operand <|<=|>|>= $operand2 ]] <|<=|>|>= $operand3")
        .at_value(is_misplaced_truth).hint(CompareBoth).like("... && ..."),
    breaks(Condition, "if|while (? [[ $place ]] )? {").at_value(is_number_as_truth).fix("$place != 0"),
    breaks(Condition, "if|while [[ $expr ]] {").at_value(is_number_as_truth).like("$expr != 0"),
    helps("$operand2 + [[ $operand ]]").at_value(is_number_as_text).fix("$operand.to_string()"),
];

#[rustfmt::skip]
const NAMES: &[Habit] = &[
    breaks(OneValue, "print|println ( $any )")
        .at_value(is_about_count).about("$word").hint(Join).like("println(\"n = \" + n.to_string())"),
    foreign("[[ $printer ]] ( $expr )").unknown().fix("println"),
    foreign("[[ $formatter ]] (").unknown().hint(Join).like("println(\"n = \" + n.to_string())"),
    lacks_word("[[ $reader ]] (").unknown().like("read_int()"),
    lacks(Null, "$null").unknown().hint(OwnEnum).like("enum Option[T] { None; Some(T) }"),
    foreign("len|length|size ( $expr )").unknown().about("$word").fix("$(expr).length()"),
    breaks(NotCalled, ". [[ length ]]").at_word(is_missing_member).about("length").fix("length()"),
    foreign(". [[ len|size|count|Length (? )? ]]").at_word(is_missing_member).about("$word").fix("length()"),
    foreign(". [[ append|add|push_back ]] (").at_word(is_missing_member).fix("push"),
    foreign(". [[ toString ]] (").at_word(is_missing_from_number).fix("to_string"),
    lacks_word(". [[ each|map|filter|fold|iter|pop|sort|contains|rev|join|is_empty|copy ]] (")
        .at_word(is_missing_member).from(FullMoonBit).hint(WriteIt),
    foreign("[[ Array::new ( ) ]]").unknown().fix("[]"),
    foreign("[[ Math.|math. ]] sqrt|sin|cos|atan|floor").misread().remove(),
    lacks_word("[[ abs|pow|min|max|round ]] (").unknown().hint(WriteIt),
    lacks_word("[[ this ]] .").unknown().like("fn Point::method(self : Point) -> ... { ... }"),
];

#[rustfmt::skip]
const LAST: &[Habit] = &[
    breaks(OutsideFunction, "$top [[ $name ]] (|=").like("fn main { ... }"),
];

fn is_interpolation(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::UnknownEscape('{' | '('))
}

fn is_unprintable(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::Unsupported { operation: "print" | "println", .. })
}

fn is_number_as_text(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::Mismatch { expected: Ty::String, found: Ty::Number(_) | Ty::Char })
}

/// Whether an array or a string lacks a member.
fn is_missing_member(error: &Diagnostic) -> bool {
    let (Problem::UnknownField { ty, .. } | Problem::UnknownMethod { ty, .. }) = error.problem else {
        return false;
    };
    ty == Ty::String || ty.element().is_some()
}

fn is_missing_from_number(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::UnknownMethod { ty: Ty::Number(_), .. })
}
