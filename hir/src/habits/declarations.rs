//! What the tokens of a file seem to declare. These are guesses, made only of a name that is already at fault.

use super::source::Source;

/// How many tokens are searched for a declaration.
const FARTHEST: usize = 2_000;

/// Whether the brackets around `at` follow `class Name` or `class Name < Superclass`.
pub(super) fn is_in_class(source: &Source<'_>, at: usize) -> bool {
    let Some(brace) = source.opener_around(at) else { return false };
    source.word(brace) == "{"
        && [2, 4].iter().any(|&back| brace >= back && source.word(brace - back) == "class")
}

/// Whether the class around a name has a method of that name, or uses it after `this.`.
pub(super) fn is_own_member(source: &Source<'_>, name: usize) -> bool {
    let mut brackets =
        std::iter::successors(source.opener_around(name), |&inner| source.opener_around(inner));
    let Some(body) = brackets.find(|&bracket| is_in_class(source, bracket)) else { return false };
    let Some(class) = source.opener_around(body) else { unreachable!("a method's body is in no class") };
    let declares = |at: usize| {
        source.opener_around(at) == Some(class) || (source.word(at - 1), source.word(at - 2)) == (".", "this")
    };
    (class + 1..source.after_tree(class).unwrap_or(name))
        .take(FARTHEST)
        .any(|at| source.word(at) == source.word(name) && declares(at))
}

/// Whether the name is declared between brackets, or by a `for`, since the last function began.
pub(super) fn is_declared_inside(source: &Source<'_>, name: usize) -> bool {
    for at in (1..name).rev().take(FARTHEST) {
        let (before, after) = (source.word(at - 1), source.word(at + 1));
        if matches!(before, "fn" | "fun" | "func") {
            return false;
        }
        let declares = matches!(before, "let" | "mut" | "var" | "const") || after == ":=";
        if source.word(at) == source.word(name)
            && (before == "for" || (declares && source.opener_around(at).is_some()))
        {
            return true;
        }
    }
    false
}

/// `struct Name` or `Name struct`
pub(super) fn is_struct(source: &Source<'_>, name: usize) -> bool {
    let declares = |at: usize| source.word(at - 1) == "struct" || source.word(at + 1) == "struct";
    (1..name).rev().take(FARTHEST).any(|at| source.word(at) == source.word(name) && declares(at))
}
