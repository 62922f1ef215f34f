//! `--message-format=book`. The expected lines are those that clox prints for the same programs.

mod support;

use support::{Sandbox, run};

#[track_caller]
fn assert_says(text: &str, lines: &[&str]) {
    let outcome = run(&mut Sandbox::new().write("a.lox", text).front(&["--message-format=book", "a.lox"]));
    assert_eq!(outcome.stderr.lines().collect::<Vec<_>>(), lines, "{text}");
    assert_eq!(outcome.status, Some(if lines.is_empty() { 0 } else { 65 }));
}

#[test]
fn a_syntax_error_names_the_rule_that_it_is_in() {
    let cases = [
        ("print 1 2;", " at '2': Expect ';' after value."),
        ("var total = 1", " at end: Expect ';' after variable declaration."),
        ("var 7;", " at '7': Expect variable name."),
        ("print (1 + );", " at ')': Expect expression."),
        ("while (ready print 1;", " at 'print': Expect ')' after condition."),
        ("point.1;", " at '1': Expect property name after '.'."),
        ("-point.x = 1;", " at '=': Invalid assignment target."),
        ("f(1 2);", " at '2': Expect ')' after arguments."),
        ("print 7 % 2;", ": Unexpected character."),
        ("print \"open;", ": Unterminated string."),
    ];
    for (text, rest) in cases {
        assert_says(text, &[&format!("[line 1] Error{rest}")]);
    }
    let call = format!("f({}last);", "0, ".repeat(255));
    assert_says(&call, &["[line 1] Error at 'last': Can't have more than 255 arguments."]);
}

#[test]
fn errors_of_scope_and_of_syntax_come_in_source_order() {
    assert_says(
        "return;\nfun f() { print ; }\n{ var n; var n; }\nclass Leaf { grow() { super.grow(); } }\nprint this;\n",
        &[
            "[line 1] Error at 'return': Can't return from top-level code.",
            "[line 2] Error at ';': Expect expression.",
            "[line 3] Error at 'n': Already a variable with this name in this scope.",
            "[line 4] Error at 'super': Can't use 'super' in a class with no superclass.",
            "[line 5] Error at 'this': Can't use 'this' outside of a class.",
        ],
    );
}

#[test]
fn there_are_no_warnings() {
    assert_says("fun f() { var unused; return; print 1; }", &[]);
}

#[test]
fn what_the_book_has_no_words_for_keeps_ours() {
    let text = format!("print {}1{};", "(".repeat(100_000), ")".repeat(100_000));
    assert_says(&text, &["[line 1] Error: brackets nest more than 2500 deep"]);
}
