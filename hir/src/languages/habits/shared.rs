//! The habits that several languages answer in the same way, and the tests on errors that their tables share.

use crate::model::diagnostic::Diagnostic;
use crate::model::habit::{Habit, breaks, foreign, is_unknown, lacks, lacks_word};
use crate::model::problem::Problem;
use crate::model::problem::lessons::Feature::*;
use crate::model::problem::lessons::Hint::*;
use crate::model::problem::lessons::Rule::*;
use crate::model::ty::{Number, Ty, Untyped};

/// These come first in a table, since later rows would take their code for something else.
#[rustfmt::skip]
pub(super) const FIRST: &[Habit] = &[
    lacks(Preprocessor, "#include|#import|#pragma $line").remove(),
    lacks(Preprocessor, "#define|#ifdef|#ifndef|#endif $line").hint(Declare),
    foreign("[[ # ]] $line").fix("//"),
    foreign("\"\"\" $line").about("\"\"\"").hint(LineComments),
    foreign("if|while|for (? $operand [[ => ]] $expr )|{").fix(">="),
    breaks(OutOfScope, "$inside").at_value(is_unknown).about("$inside").hint(DeclareBefore),
];

/// These come last.
#[rustfmt::skip]
pub(super) const EVERYWHERE: &[Habit] = &[
    foreign("===").fix("=="),
    foreign("!==").fix("!="),
    foreign("<>|~=").fix("!="),
    foreign("=<").fix("<="),
    foreign("$operand [[ is not ]] $operand").fix("!="),
    foreign("$operand [[ is ]] $operand").fix("=="),
    lacks_word("$start [[ pass ]] $end").misread().remove(),
    breaks(KeywordAsName, "let|var|const|mut [[ $keyword ]] =|:|;").about("$keyword").hint(Rename),
    breaks(KeywordAsName, "fn|fun [[ $keyword ]] (").about("$keyword").hint(Rename),
    breaks(KeywordAsName, "$name ( $any [[ $keyword ]] ,|)|:").about("$keyword").hint(Rename),
    lacks(Exceptions, "$start [[ try ]] $block").misread().hint(ReturnFailure),
    lacks(Exceptions, "$start [[ try ]] :").hint(ReturnFailure),
    lacks(Exceptions, "$start [[ throw|raise ]] $bare").hint(ReturnFailure),
    lacks(DefaultArguments, "$function $name ( $any [[ = $expr ]]").hint(PassAll),
    breaks(BracesForColon, "$start if|while|for|else $some? [[ : ]]").like("... { ... }"),
    breaks(ElseWithoutCondition, "[[ else ]] $expr {").fix("else if"),
];

/// For all but Go.
#[rustfmt::skip]
pub(super) const SMALL_LANGUAGES: &[Habit] = &[
    lacks(BlockComments, "[[ /* ]] $comment").hint(LineComments),
    breaks(AsciiNames, "$letters").hint(Rename),
    lacks(Modules, "$top [[ import|using|use|from|package|mod|module|namespace|require|include ]] $operand")
        .hint(OneFile),
    lacks(PowerOperator, "$operand [[ ** ]] $operand2").hint(Multiply),
];

/// For a language that has no `+=`.
#[rustfmt::skip]
pub(super) const UPDATES: &[Habit] = &[
    lacks_word("$place += $expr $end").about("+=").fix("$place = $place + $(expr)"),
    lacks_word("$place -= $expr $end").about("-=").fix("$place = $place - $(expr)"),
    lacks_word("$place *= $expr $end").about("*=").fix("$place = $place * $(expr)"),
    lacks_word("$place /= $expr $end").about("/=").fix("$place = $place / $(expr)"),
];

/// For a language that has no `++`.
#[rustfmt::skip]
pub(super) const STEPS: &[Habit] = &[
    lacks_word("$start [[ $place ++ ]] $end").about("++").fix("$place = $place + 1"),
    lacks_word("$start [[ $place -- ]] $end").about("--").fix("$place = $place - 1"),
    lacks_word("$start [[ ++ $place ]] $end").about("++").fix("$place = $place + 1"),
    lacks_word("++").hint(OwnStatement),
    lacks_word("$place [[ -- ]] )|]|;|,").hint(OwnStatement),
];

/// For a language that has `&&`, `||` and `!`.
#[rustfmt::skip]
pub(super) const LOGIC_IN_WORDS: &[Habit] = &[
    foreign("not $operand &&|and|or").about("not").like("!$operand"),
    foreign("not $bare").about("not").fix("!$(bare)"),
    foreign("[[ not ]] (").unknown().fix("!"),
    foreign("$operand [[ and|AND ]] $operand2").fix("&&"),
    foreign("$operand [[ or|OR ]] $operand2").fix("||"),
    foreign("True|TRUE").unknown().fix("true"),
    foreign("False|FALSE").unknown().fix("false"),
];

/// For a language whose conditions have no parentheses, and whose bodies have braces.
#[rustfmt::skip]
pub(super) const BRACED_BODIES: &[Habit] = &[
    foreign("if|while $expr [[ then|do ]]").like("$word $expr { ... }"),
    breaks(Braces, "$start if|while $expr [[ $statement ]]").like("$word $expr { $statement }"),
    breaks(Braces, "else [[ $statement ]]").like("else { $statement }"),
];

/// For a language whose statements are all in functions.
#[rustfmt::skip]
pub(super) const EARLY_BRACE: &[Habit] = &[
    breaks(ClosedEarly, "} $break $top $indent [[ $statement ]]").hint(ExtraBrace),
];

pub(super) fn is_unknown_and_unlike_any(error: &Diagnostic) -> bool {
    is_unknown(error) && error.advice.is_none()
}

pub(super) fn is_about_count(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::ArgumentCount { .. })
}

pub(super) fn is_not_one_character(error: &Diagnostic) -> bool {
    matches!(error.problem, Problem::NotOneByte | Problem::NotOneCharacter)
}

/// Whether the result of one comparison is the operand of another.
pub(super) fn is_misplaced_truth(error: &Diagnostic) -> bool {
    let is_truth = |ty| matches!(ty, Ty::Bool | Ty::Untyped(Untyped::Bool));
    match error.problem {
        Problem::Mismatch { expected, found } => is_truth(expected) != is_truth(found),
        Problem::Unsupported { ty, .. } => is_truth(ty),
        Problem::ComparisonAsValue => true,
        _ => false,
    }
}

pub(super) fn is_string_as_character(error: &Diagnostic) -> bool {
    let Problem::Mismatch { expected, found: Ty::String | Ty::Untyped(Untyped::String) } = error.problem
    else {
        return false;
    };
    matches!(expected, Ty::Char | Ty::Number(Number::U8 | Number::I32))
}

pub(super) fn is_character_as_string(error: &Diagnostic) -> bool {
    matches!(
        error.problem,
        Problem::Mismatch { expected: Ty::String, found: Ty::Char | Ty::Untyped(Untyped::Rune) }
    )
}

pub(super) fn is_number_as_truth(error: &Diagnostic) -> bool {
    let Problem::Mismatch { expected: Ty::Bool, found } = error.problem else { return false };
    found.number().is_some() || found == Ty::Untyped(Untyped::Integer)
}
