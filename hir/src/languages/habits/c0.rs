//! The habits that people bring to C0.

use super::shared::*;
use crate::model::diagnostic::Diagnostic;
use crate::model::habit::{Habit, Habits, TypeNames, breaks, foreign, lacks, lacks_word};
use crate::model::problem::Problem;
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Rule::*;
use crate::model::ty::Ty;

pub(in crate::languages) const HABITS: Habits = Habits {
    groups: &[
        FIRST,
        STATEMENTS,
        FUNCTIONS,
        VARIABLES,
        UPDATES,
        STEPS,
        EXPRESSIONS,
        NAMES,
        SMALL_LANGUAGES,
        EVERYWHERE,
        BRACED_BODIES,
        EARLY_BRACE,
        LAST,
    ],
    types: TypeNames {
        integer: "int",
        long: "int",
        real: "double",
        boolean: "int",
        character: "int",
        string: "int",
        nothing: "void",
    },
};

#[rustfmt::skip]
const STATEMENTS: &[Habit] = &[
    lacks_word("$start [[ for ]] ( $any ; $expr? ; $any2 )").like("while $expr { ...; i = i + 1; }"),
    lacks_word("$start [[ for ]] $operand").like("while i < n { ...; i = i + 1; }"),
    lacks_word("$start [[ for ]] let").like("while i < n { ...; i = i + 1; }"),
    lacks(DoWhile, "$start [[ do ]] {").like("while 1 { ...; if ... { break; } }"),
    lacks_word("$start [[ loop ]] {").fix("while 1"),
    lacks_word("$start [[ switch|match ]] (? $expr )? {").hint(ChainIfs).like("if $expr == ... { ... } else if ..."),
    foreign("[[ $elif ]] $expr").fix("else if"),
    lacks_word("$start [[ goto ]] $name").like("while ... { ... }"),
    lacks_word("[[ std::cout|cout ]] <<").hint(Printers),
    lacks_word("[[ std::cin|cin ]] >> $name").like("$name = getint();"),
    lacks_word("$start [[ println!|print! ]] (").hint(Printers),
    lacks_word("[[ print ]] ( $string )").unknown().fix("putstr"),
    lacks_word("[[ println|puts ( $string ) ]] ;").unknown().about("$word").fix("putstr($string); putln()"),
    lacks_word("[[ $printer ]] (").unknown().hint(Printers),
    lacks_word("$start [[ print|println ]] $bare").hint(Printers),
];

#[rustfmt::skip]
const FUNCTIONS: &[Habit] = &[
    lacks(Classes, "$start public? [[ class ]] $name").hint(Variables),
    lacks(Structs, "$start typedef? [[ struct ]] $name? {").hint(Variables),
    lacks(Enums, "$start [[ enum ]] $name? {").hint(Numbers).like("const RED: int = 0;"),
    breaks(TypeFirst, "$start [[ $type main ( void? ) ]]").fix("fn main() -> $type"),
    breaks(TypeFirst, "$top [[ $modifier? $type $name ]] (").like("fn $name(a: int) -> $type { ... }"),
    lacks_word("$start [[ $modifier ]] fn|let|const").remove(),
    breaks(BracesForColon, "$start [[ $function $name ( $any ) : ]] $break").like("fn $name(...) -> void { ... }"),
    foreign("$start [[ $function ]] $name (").fix("fn"),
    lacks(Prototypes, "[[ fn $name ( $any ) -> $name2 ; ]]").hint(DefineFirst),
    breaks(ParameterList, "fn [[ $name ]] {|->").fix("$name()"),
    lacks_word("fn $name ( [[ void ]] )").about("(void)").remove(),
    lacks(Pointers, ": [[ *|& mut? $type ]]").hint(ByValue),
    lacks(Pointers, ": [[ $type * ]]").hint(ByValue),
    breaks(TypeAfterName, "fn $name ( $any [[ $type $name2 ]] ,|)").fix("$name2: $type"),
    breaks(ColonBeforeType, "fn $name ( $any [[ $name2 $type ]] ,|)").fix("$name2: $type"),
    breaks(ParameterTypes, "fn $name ( [[ $name2 ]] ,|)").like("$name2: int"),
    breaks(ParameterTypes, "fn $name ( $any , [[ $name2 ]] ,|)").like("$name2: int"),
    breaks(ResultAfterArrow, "fn $name ( $any [[ ) :|=>? $type ]] {").fix(") -> $type"),
    breaks(ResultAfterArrow, "fn [[ $name ( $any ) ]] {").like("$name($any) -> void"),
    foreign("-> [[ ( ) ]]").fix("void"),
    lacks(Tuples, "-> [[ ( $any ) ]]").hint(Variables),
    lacks(NestedFunctions, "$inner [[ fn $name ]] (").hint(MoveOut),
];

#[rustfmt::skip]
const VARIABLES: &[Habit] = &[
    lacks(Arrays, "$start $type $name? [[ [ ]]").hint(Variables),
    breaks(TypeFirst, "$start [[ const $type $name ]] =").fix("const $name: $type"),
    breaks(TypeFirst, "$start [[ let? $type $name ]] =|;|,").fix("let $name: $type"),
    lacks_word("let [[ mut $name ]]").about("mut").fix("$name"),
    foreign("$start [[ var|val|auto ]] $name :").fix("let"),
    lacks(TypeInference, "$start [[ let|const $name ]] = -? $int ;").fix("$word $name: int"),
    lacks(TypeInference, "$start [[ let|const $name ]] = -? $real ;").fix("$word $name: double"),
    lacks(TypeInference, "$start [[ let|const $name ]] =|;").like("$word $name: int"),
    foreign("$start [[ var|val|auto ]] $name").like("let $name: int = ...;"),
    foreign("$start $name [[ := ]] $expr").like("let $name: int = $expr;"),
    breaks(ColonBeforeType, "let|const [[ $name $type ]]").fix("$name: $type"),
    lacks(SeveralAtOnce, "let $some [[ , ]] $name").hint(OneByOne),
    lacks(SeveralAtOnce, "$start $name [[ , ]] $name2 =").hint(OneByOne),
    breaks(Initialiser, "[[ const $name : $name2 ]] ;").like("const $name: $name2 = ...;"),
    breaks(Undeclared, "$start [[ $name ]] =")
        .at_value(is_unknown_and_unlike_any).about("$name").like("let $name: int = ...;"),
];

#[rustfmt::skip]
const EXPRESSIONS: &[Habit] = &[
    lacks_word("$name %= $operand $end").about("%=").like("$name = $name - $name / $operand * $operand"),
    lacks_word("$term % $operand").about("%").like("($term - $term / $operand * $operand)"),
    lacks(LogicalOperators, "$operand [[ &&|and ]] $operand2").hint(NestIfs).like("if ... { if ... { ... } }"),
    lacks(LogicalOperators, "$operand [[ || ]]").hint(ChainIfs).like("if ... { ... } else if ... { ... }"),
    lacks(LogicalOperators, "$operand [[ or ]]").hint(ChainIfs).like("if ... { ... } else if ... { ... }"),
    lacks(LogicalOperators, "[[ !|not ]] $place $end").like("$place == 0"),
    lacks(LogicalOperators, "[[ !|not ]] $operand").like("if $operand {} else { ... }"),
    lacks(Tuples, "return (? $expr [[ , ]]").hint(Variables),
    lacks(Conditional, "$expr [[ ? ]] $expr2 : $expr3").like("if $expr { x = $expr2; } else { x = $expr3; }"),
    lacks(IfAsValue, "=|return $expr? [[ if ]] $expr2").like("if $expr2 { x = ...; } else { x = ...; }"),
    lacks(PowerOperator, "$operand [[ ^ ]] $operand2").hint(Multiply),
    lacks_word("[[ scanf ]] ( $any & $name").like("$name = getint();"),
    lacks(BitOperators, "$operand [[ &|<<|>> ]] $operand2").hint(Arithmetic),
    lacks(BitOperators, "$operand [[ | ]] $operand2").hint(Arithmetic),
    lacks(Pointers, "(|,|= [[ & $name ]]").hint(ByValue),
    lacks(Casts, "( $type ) $operand").misread().fix("$operand as $type"),
    lacks(Casts, "$type ( $expr )").unknown().fix("$(expr) as $type"),
    lacks(Arrays, "[[ [ ]] $any ]").hint(Variables),
    lacks_word("[[ System.out.println|System.out.print|console.log|fmt.Println ]]").hint(Printers),
    lacks(Methods, "$name [[ . $name2 ]]").hint(PlainFunction),
    lacks(ChainedComparisons, "[[ $operand <|<=|>|>= $operand2 ]] <|<=|>|>= $operand3")
        .at_value(is_misplaced_truth).hint(NestIfs),
    breaks(DoubleQuotes, "$char").at_value(is_not_one_character).fix("$char"),
    breaks(NoTrailingComma, "[[ , ]] )").remove(),
];

#[rustfmt::skip]
const NAMES: &[Habit] = &[
    lacks(Booleans, "true|True").unknown().hint(ZeroAndOne).fix("1"),
    lacks(Booleans, "false|False").unknown().hint(ZeroAndOne).fix("0"),
    lacks(Booleans, "bool|boolean|Bool").unknown().hint(ZeroAndOne).fix("int"),
    lacks(Strings, "string|String|str").unknown().hint(Handle).fix("int"),
    lacks_word(":|->|as [[ $type ]]").unknown().fix("$type"),
    lacks(Null, "$null").unknown().hint(Sentinel),
    lacks_word("[[ $formatter ]] (").unknown().hint(Printers),
    lacks_word("[[ $reader ]] (").unknown().like("x = getint();"),
    lacks_word("[[ sqrt|abs|pow|floor|min|max|len|rand|exit ]] (").unknown().hint(WriteIt),
    breaks(WrongPrinter, "[[ putint ]] ( $expr )").at_value(is_real).about("putint").fix("putdouble"),
    breaks(OneValue, "[[ putint|putdouble|putchar|putstr ( $any ) ]]")
        .at_value(is_about_count).about("$word").hint(Printers),
    lacks_word("getint|getdouble|getchar ( $name )")
        .at_value(is_about_count).about("$word($name)").fix("$name = $word()"),
    lacks(ChainedAssignments, "$name = [[ $name2 = $expr ]]")
        .at_value(has_no_value).like("$name2 = $expr; $name = $name2;"),
    lacks_word("[[ putln ( $any ) ]]").at_value(is_about_count).about("putln(...)").hint(Printers),
];

#[rustfmt::skip]
const LAST: &[Habit] = &[
    breaks(OutsideFunction, "$top [[ $name ]] (|=").like("fn main() -> void { ... }"),
];

fn has_no_value(error: &Diagnostic) -> bool {
    error.problem == Problem::NoValue
}

fn is_real(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::Mismatch { found: Ty::DOUBLE, .. })
}
