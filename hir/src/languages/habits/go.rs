//! The habits that people bring to Go and µGo.

use super::shared::*;
use crate::model::diagnostic::Diagnostic;
use crate::model::habit::{Habit, Habits, TypeNames, breaks, foreign, lacks, lacks_word};
use crate::model::problem::Problem;
use crate::model::problem::go::{BoundsError, Fault};
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Rule::*;
use crate::model::ty::{Head, Ty};

pub(in crate::languages) const HABITS: Habits = Habits {
    groups: &[
        FIRST,
        STATEMENTS,
        FUNCTIONS,
        VARIABLES,
        TYPES,
        EXPRESSIONS,
        NAMES,
        MEMBERS,
        LOGIC_IN_WORDS,
        EVERYWHERE,
        BRACED_BODIES,
        EARLY_BRACE,
        LAST,
    ],
    types: TypeNames {
        integer: "int",
        long: "int64",
        real: "float64",
        boolean: "bool",
        character: "rune",
        string: "string",
        nothing: "",
    },
};

#[rustfmt::skip]
const STATEMENTS: &[Habit] = &[
    foreign("$start [[ while (? true )? ]] $block").misread().about("while").fix("for"),
    foreign("$start [[ while ( $expr ) ]] $block").misread().about("while").fix("for $expr"),
    foreign("$start [[ while ]] $expr").fix("for"),
    foreign("$start [[ loop ]] $block").misread().fix("for"),
    lacks(DoWhile, "$start [[ do ]] $block").misread().like("for { ...; if ... { break } }"),
    breaks(NoParentheses, "for [[ ( $declarer? $type? $name =|:= $expr ; $expr2 ; $some ) ]]")
        .fix("$name := $expr; $expr2; $some"),
    lacks(Comprehensions, "[ $expr [[ for ]] $name in").like("for ... { xs = append(xs, ...) }"),
    lacks(ForIn, "for [[ $name in range ( $expr ) ]]").fix("$name := range $expr"),
    lacks(ForIn, "for [[ $name in ]] $place {").fix("_, $name := range"),
    lacks(ForIn, "for [[ (? $declarer? $type? $name in|of|: ]] $place )? {")
        .like("for _, $name := range $place { ... }"),
    lacks(ForIn, "for [[ $name ,? $name2? in ]] $some").like("for $name := 0; $name < n; $name++ { ... }"),
    foreign("for [[ $name :=|in range ( $expr , $expr2 ) ]]")
        .about("range(...)").fix("$name := $expr; $name < $expr2; $name++"),
    breaks(NoParentheses, "for [[ ( $some range $expr ) ]]").fix("$some range $expr"),
    breaks(NoParentheses, "[[ for ( $some? ; ]]").like("for i := 0; i < n; i++ { ... }"),
    breaks(ShortDeclaration, "for [[ var $name $type? = ]]").fix("$name :="),
    breaks(TypeFirst, "for [[ $type $name = ]]").fix("$name :="),
    breaks(ElseOnSameLine, "[[ } $break else ]]").fix("} else"),
    breaks(BraceOnSameLine, "func|if|for|switch|else|struct $some? [[ $break { ]]").like("$word $some {"),
    breaks(BraceOnSameLine, "if|for|switch $some? ; $some2? ;? $some3? [[ $break { ]]").like("$word ... {"),
    foreign("[[ $elif ]] $expr").fix("else if"),
    foreign("$start [[ match ]] $expr {").like("switch $expr { case 1: ... }"),
    foreign("[[ std::cout|cout ]] <<").misread().like("fmt.Println(...)"),
    breaks(StepIsStatement, "$start [[ ++|-- $place ]] $end").about("$word").fix("$place$word"),
    breaks(StepIsStatement, "=|:=|(|[|,|return $expr [[ ++|-- ]]").about("++").hint(OwnStatement),
    breaks(StepIsStatement, "=|:=|(|[|,|return [[ ++|-- ]]").about("++").hint(OwnStatement),
    breaks(Quotes, "import (? [[ $name ]] $end").fix("\"$name\""),
    breaks(Quotes, "import (? [[ $char ]]").fix("$char"),
    breaks(NoCommas, "import (? $string [[ , ]]").like("import (\"fmt\"; \"os\")"),
];

#[rustfmt::skip]
const FUNCTIONS: &[Habit] = &[
    lacks(Classes, "$start public? [[ class ]] $name").like("type $name struct { ... }"),
    breaks(TypeFirst, "$top [[ $type main ( void? ) ]]").like("func main() { ... }"),
    breaks(TypeFirst, "$top [[ $modifier? $type $name ]] (").like("func $name(a int) $type { ... }"),
    lacks_word("$start [[ $modifier ]] func|var|type|const").hint(Capitals),
    breaks(BracesForColon, "$start [[ $function $name ( $any ) : ]] $break").like("func $name(...) { ... }"),
    foreign("$start [[ $function ]] $name (").fix("func"),
    breaks(TypeAfterName, "func $operand? $name? ( $any [[ $type $name2 ]] ,|)").misread().like("$name2 $type"),
    breaks(TypeAfterName, "func [[ $type $name ]] (").like("func $name(...) $type { ... }"),
    breaks(NoColonBeforeType, "func $operand? $name? ( $any [[ $name2 : ]]").fix("$name2"),
    breaks(ResultAfterParameters, "func $some? ( $any [[ ) ->|: ]]").fix(")"),
    breaks(ParameterTypes, "func $name ( [[ $name2 ]] ,|)").misread().like("$name2 int"),
    lacks_word("func $some [[ void ]] {").misread().remove(),
    breaks(ParameterList, "func [[ $name ]] {").fix("$name()"),
    lacks(NestedFunctions, "$inner [[ func $name ]] (").fix("$name := func"),
    foreign("$name $tight [[ -> ]] $name2").fix("."),
    lacks(ArrowFunctions, "=|:=|(|,|return $operand [[ =>|-> ]]").like("func(x int) int { return ... }"),
    lacks(ArrowFunctions, "[[ lambda ]] $some? :").like("func(x int) int { return ... }"),
    lacks(LabelledArguments, "$name ( $any [[ $name2 =|: ]] $expr ,|)").hint(PassAll),
];

#[rustfmt::skip]
const VARIABLES: &[Habit] = &[
    foreign("$start [[ let mut? ]] $name").fix("var"),
    foreign("$start [[ val|auto|local ]] $name =").fix("var"),
    breaks(ShortDeclaration, "[[ var|const $name $name2? := ]]").fix("$word $name $name2 ="),
    breaks(ShortDeclaration, "$top [[ $name := ]]").fix("var $name ="),
    breaks(NoColonBeforeType, "var|const [[ $name : ]]").fix("$name"),
    breaks(NoColonBeforeType, "struct { $any [[ $name : ]]").fix("$name"),
    breaks(TypeAfterName, "var|const [[ $type $name ]]").misread().fix("$name $type"),
    breaks(TypeAfterName, "struct { $any [[ $type $name ]] $end").misread().fix("$name $type"),
    breaks(TypeFirst, "$code [[ $type $name ]] =|;").fix("var $name $type"),
    breaks(TypeFirst, "$code [[ $type $name ]] $break").fix("var $name $type"),
    breaks(TypeFirst, "$start [[ $type [ ] $name ]]").like("$name := []$type{...}"),
    breaks(TypeFirst, "$start [[ $type $name [ $any ] ]]").like("var $name [$any]$type"),
    breaks(TypeFirst, "$start [[ $Name $name = ]]").fix("$name :="),
    breaks(KeywordAsName, "$start [[ $keyword ]] :=").about("$keyword").hint(Rename),
    breaks(KeywordAsName, "struct { $any [[ $keyword ]] $type").about("$keyword").hint(Rename),
    breaks(KeywordAsName, "var [[ $keyword ]] $type").about("$keyword").hint(Rename),
    // Among parameters, `chan int` is a type.
    breaks(KeywordAsName, "(|, [[ case|const|default|func|go|import|interface|map|package|range|select|type|var ]] $type")
        .about("$focus").hint(Rename),
    lacks(ChainedAssignments, "$start $place =|:= $place2 [[ = ]] $expr").like("$place2 = $expr; $place = $place2"),
    breaks(Undeclared, "$start [[ $name = ]]").at_value(is_unknown_and_unlike_any).about("$name").fix("$name :="),
];

#[rustfmt::skip]
const TYPES: &[Habit] = &[
    breaks(TypeDeclaration, "$start [[ struct|interface $name ]] {").fix("type $name $word"),
    lacks(Enums, "$start [[ enum ]] $name {").like("const ( Red = iota; Green; Blue )"),
    lacks_word("type $name struct? [[ extends|implements ]] $name2").like("type $name struct { $name2; ... }"),
    breaks(NoCommas, "struct { $any $name $name2 [[ , ]] $break").remove(),
    breaks(ArrayType, "var|(|, $name [[ $type [ $any ] ]]").misread().fix("[$any]$type"),
    breaks(ArrayLiteral, "=|:= [[ [ $int ,? $any ] ]] $end").fix("[]int{$int, $any}"),
    breaks(ArrayLiteral, "=|:= [[ [ $string ,? $any ] ]] $end").fix("[]string{$string, $any}"),
    breaks(ArrayLiteral, "=|:=|(|, [[ [ $any ] ]] $end").like("[]int{$any}"),
    breaks(MapLiteral, "[ $any ] $name = [[ { ]]").fix("[$any]$name{"),
    breaks(MapLiteral, "=|:= [[ { ]] $operand :").like("map[string]int{...}"),
    breaks(MapLiteral, "=|:= [[ { ]]").like("[]int{...}"),
    breaks(TypeArguments, "[[ map < $type , $type2 > ]]").fix("map[$type]$type2"),
    lacks_word("[[ new ]] $type [ $expr ]").like("make([]$type, $expr)"),
    lacks_word("[[ new ]] $Name").like("$Name{...}"),
];

#[rustfmt::skip]
const EXPRESSIONS: &[Habit] = &[
    lacks(Conditional, "$expr [[ ? ]] $expr2 : $expr3").like("if $expr { x = $expr2 } else { x = $expr3 }"),
    lacks(IfAsValue, "=|:=|return $expr? [[ if ]] $expr2").like("if $expr2 { x = ... } else { x = ... }"),
    lacks(PowerOperator, "$operand ** $operand2").misread().like("math.Pow($operand, $operand2)"),
    lacks(Casts, "=|:=|(|,|return|+|-|*|/ [[ ( $type ) $operand ]]").fix("$type($operand)"),
    lacks(Casts, "$operand as $type").fix("$type($operand)"),
    lacks(Interpolation, "[[ f $string ]]").hint(Format).like("fmt.Sprintf(\"n = %v\", n)"),
    lacks_word("if $operand not? [[ in ]] $place").hint(SearchLoop).like("if _, ok := $place[$operand]; ok { ... }"),
    breaks(DoubleQuotes, "$char").at_value(is_not_one_character).fix("$char"),
    breaks(DoubleQuotes, "$char").at_value(is_character_as_string).fix("$char"),
    breaks(SingleQuotes, "==|!=|case [[ $letter ]]").at_value(is_string_as_character).fix("$letter"),
    breaks(StructByCall, "$struct ( $any )").at_value(is_about_count).about("$struct").fix("$struct{$any}"),
    breaks(ConstantLength, "[ $expr ] $name").at_value(is_not_constant).like("make([]$name, $expr)"),
    breaks(ArrayAsSlice, "$place").at_value(is_array_as_slice).fix("$place[:]"),
    breaks(FromTheEnd, "$place [ [[ - $int ]] ]").at_value(is_negative).fix("len($place)-$int"),
    lacks(ChainedComparisons, "[[ $operand <|<=|>|>= $operand2 ]] <|<=|>|>= $operand3")
        .at_value(is_misplaced_truth).hint(CompareBoth).like("... && ..."),
    breaks(Condition, "if|for (? [[ $place ]] )? {").at_value(is_number_as_truth).fix("$place != 0"),
    breaks(Condition, "if|for [[ $expr ]] {").at_value(is_number_as_truth).like("$expr != 0"),
];

#[rustfmt::skip]
const NAMES: &[Habit] = &[
    foreign("$null").unknown().fix("nil"),
    foreign("[[ System.out.println|console.log|Console.WriteLine|Println|puts ]] (").unknown().fix("fmt.Println"),
    foreign("[[ System.out.printf|printf|Printf ]] (").unknown().fix("fmt.Printf"),
    lacks_word("[[ input|scanf|readline|readLine ]] (").unknown().like("fmt.Scan(&x)"),
    foreign("[[ str|toString|String ]] (").unknown().fix("fmt.Sprint"),
    foreign("$type").unknown().fix("$type"),
    foreign("[[ length|size|strlen ]] (").unknown().fix("len"),
    foreign("[[ Math.sqrt|sqrt ]] (").unknown().fix("math.Sqrt"),
    foreign("[[ Math.pow|pow ]] (").unknown().fix("math.Pow"),
    foreign("[[ Math.abs|abs ]] (").unknown().like("math.Abs(...)"),
    lacks_word("[[ this|self ]] .").unknown().hint(Receiver).like("func (p *Point) Move() { p.x++ }"),
];

#[rustfmt::skip]
const MEMBERS: &[Habit] = &[
    breaks(ForeignCall, "$place . length|len|size|Length|Len|Size|count ( )")
        .at_word(is_missing_member).about(".$word()").fix("len($place)"),
    breaks(ForeignCall, "$place . length|len|size|Length|Len|Size|count")
        .at_word(is_missing_member).about(".$word").fix("len($place)"),
    breaks(ForeignCall, "$start [[ $place . append|push|add|push_back ( $any ) ]]")
        .at_word(is_missing_member).about(".$word(...)").fix("$place = append($place, $any)"),
    breaks(ForeignCall, "$start [[ $place . pop ( ) ]]")
        .at_word(is_missing_member).about(".pop()").fix("$place = $place[:len($place)-1]"),
    breaks(ForeignCall, "$place . put|set ( $expr , $expr2 )")
        .at_word(is_missing_member).about(".$word(...)").fix("$place[$expr] = $expr2"),
    breaks(ForeignCall, "$place . get|charAt ( $expr )")
        .at_word(is_missing_member).about(".$word(...)").like("$place[$expr]"),
    breaks(ForeignCall, "$place . upper|toUpperCase|ToUpper ( )")
        .at_word(is_missing_member).about(".$word()").fix("strings.ToUpper($place)"),
    breaks(ForeignCall, "$place . lower|toLowerCase|ToLower ( )")
        .at_word(is_missing_member).about(".$word()").fix("strings.ToLower($place)"),
    breaks(ForeignCall, "$place . split|Split ( $expr )")
        .at_word(is_missing_member).about(".$word(...)").fix("strings.Split($place, $expr)"),
    breaks(ForeignCall, "$place . equals ( $expr )")
        .at_word(is_missing_member).about(".equals(...)").like("$place == $expr"),
];

#[rustfmt::skip]
const LAST: &[Habit] = &[
    breaks(OutsideFunction, "$top [[ $name ]] (|=|.").like("func main() { ... }"),
];

fn is_not_constant(error: &Diagnostic) -> bool {
    error.problem == Problem::NotConstant
}

fn is_array_as_slice(error: &Diagnostic) -> bool {
    let Problem::Mismatch { expected, found } = error.problem else { return false };
    matches!(found.as_applied(), Some((Head::Sized(_), element)) if expected.args_of(Head::Slice) == Some(element))
}

fn is_negative(error: &Diagnostic) -> bool {
    matches!(&error.problem, Problem::Go(fault) if matches!(**fault, Fault::OutOfBounds(BoundsError::Negative(_))))
}

/// Whether a string, a slice, an array or a map lacks a member. None of them has any.
fn is_missing_member(error: &Diagnostic) -> bool {
    let Problem::Go(fault) = &error.problem else { return false };
    let Fault::UnknownMember { ty, .. } = **fault else { return false };
    ty == Ty::String || matches!(ty.as_applied(), Some((Head::Slice | Head::Sized(_) | Head::Map, _)))
}
