//! Someone who writes another language gets one message, which names the cause and says what to write.
//!
//! Each line of `tests/habits/*.cases` is a case, in which `⏎` is a line break. It is put in a program that has a
//! variable `n`; what stands before a `¶` goes above `main`. Its report shows the message, and what the program prints
//! once every fix has been applied.

#![allow(clippy::unwrap_used)]

mod support;

use std::collections::BTreeSet;
use std::fmt::Write;

use expect_test::expect_file;
use front_grammar::Language::{self, C0, Go, Lox, MiniMoonBit, Zero};
use front_hir::{Database, Diagnostic, Locale, Problem};
use rayon::prelude::*;
use support::{Sandbox, project, run};

const LANGUAGES: [Language; 5] = [MiniMoonBit, Go, C0, Zero, Lox];

fn path(language: Language, ending: &str) -> String {
    format!("{}/tests/habits/{}.{ending}", env!("CARGO_MANIFEST_DIR"), language.extension())
}

fn cases(language: Language) -> Vec<String> {
    std::fs::read_to_string(path(language, "cases")).unwrap().lines().map(str::to_owned).collect()
}

fn program(language: Language, case: &str) -> String {
    let code = case.replace('⏎', "\n");
    let (items, body) = code.split_once('¶').unwrap_or(("", &code));
    let body: String = body.trim().lines().map(|line| format!("  {line}\n")).collect();
    match language {
        Go if code.contains(" main(") => format!("package main\n{code}\n"),
        _ if code.contains(" main(") => code,
        MiniMoonBit => {
            format!("{items}\nfn main {{\n  let mut n = 7\n  let xs = [n, 2]\n  let _ = xs\n{body}}}\n")
        }
        Go => format!(
            "package main\nimport \"fmt\"\n{items}\nvar n, xs = 7, []int{{1, 2}}\nfunc main() {{\n{body}  fmt.Print()\n}}\n"
        ),
        C0 => format!("{items}\nfn main() -> void {{\n  let n: int = 7;\n  n = n;\n{body}}}\n"),
        _ => format!("var n = 7;\n{code}\n"),
    }
}

/// The errors, or else the warnings of code that is sure to fail.
fn diagnostics(language: Language, text: &str) -> Vec<Diagnostic> {
    let db = Database::default();
    let (project, _) = project(&db, language, text);
    let mut found = front_hir::check(&db, project);
    if found.is_empty() && language == Lox {
        found = front_hir::warnings(&db, project);
    }
    found.into_iter().map(|(_, diagnostic)| diagnostic).collect()
}

/// What the program prints once its fixes are applied, or the first message that has none.
fn outcome_of_fixes(language: Language, mut text: String) -> String {
    const MOST_FIXES: usize = 10;
    for _ in 0..MOST_FIXES {
        let Some(first) = diagnostics(language, &text).into_iter().next() else {
            let name = format!("a.{}", language.extension());
            return format!(
                "prints {:?}",
                run(&mut Sandbox::new().write(&name, &text).front(&["run", &name])).stdout
            );
        };
        let message = first.message(front_hir::rules(language), Locale::English);
        let Some((span, replacement)) = message.fix else { return format!("then: {}", message.headline) };
        text.replace_range(span.range(), &replacement);
    }
    panic!("the fixes never end:\n{text}")
}

fn report(language: Language, case: &str) -> String {
    let text = program(language, case);
    let mut report = format!("{case}\n");
    for diagnostic in diagnostics(language, &text) {
        let message = diagnostic.message(front_hir::rules(language), Locale::English);
        let help = message.help.unwrap_or_default();
        writeln!(report, "    {}: {}\n    help: {help}", message.code, message.headline).unwrap();
        if message.fix.is_some() {
            writeln!(report, "    {}", outcome_of_fixes(language, text.clone())).unwrap();
        }
    }
    report
}

#[test]
fn each_case_has_its_message_and_its_fix_gives_the_program_that_was_meant() {
    for language in LANGUAGES {
        let reports: String = cases(language).par_iter().map(|case| report(language, case)).collect();
        expect_file![path(language, "report")].assert_eq(&reports);
    }
}

#[test]
fn each_row_has_a_case() {
    let mut unseen = BTreeSet::new();
    for language in LANGUAGES {
        unseen.extend(front_hir::habit_patterns(front_hir::language(language)));
    }
    for language in LANGUAGES {
        for case in cases(language) {
            for diagnostic in diagnostics(language, &program(language, &case)) {
                if let Problem::Habit(finding) = diagnostic.problem {
                    unseen.remove(finding.pattern);
                }
            }
        }
    }
    assert!(unseen.is_empty(), "{unseen:#?}");
}

#[test]
fn a_row_leaves_alone_the_errors_that_it_does_not_explain() {
    let cases = [
        (Lox, "if (n > 1) { print n n; }"),
        (Lox, "print clokc();"),
        (Go, "k := 1⏎if k = 3 { }"),
        (Go, "type S struct{} ¶ S{}.push(1)"),
        (Go, "func f(a, b Missing) {} ¶"),
        (MiniMoonBit, "let total = 1⏎totl = 2"),
        (MiniMoonBit, "fn len(a : Int) -> Int { a } ¶ println(len(missing))"),
        (C0, "putint(n + 1.5);"),
        (Go, "fmt.printf(\"a\")"),
        (Zero, "fn f(a) { return a; }⏎print(f(1, 2));"),
    ];
    for (language, case) in cases {
        let found = diagnostics(language, &program(language, case));
        assert!(
            !found.is_empty() && !found.iter().any(|each| matches!(each.problem, Problem::Habit(_))),
            "{case}: {found:?}"
        );
    }
}

#[test]
fn damaged_habits_give_messages_and_fixes_that_lie_in_the_text() {
    for language in LANGUAGES {
        cases(language).par_iter().enumerate().for_each(|(seed, case)| {
            let mut random = fastrand::Rng::with_seed(seed as u64);
            let mut text = program(language, case);
            for _ in 0..2 {
                text = support::damage(language, &text, &mut random);
                for diagnostic in diagnostics(language, &text) {
                    let message = diagnostic.message(front_hir::rules(language), Locale::Chinese);
                    let mut spans = message
                        .causes
                        .iter()
                        .chain(&message.fix)
                        .map(|&(span, _)| span)
                        .chain([message.span]);
                    assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}\n{message:?}");
                }
            }
        });
    }
}
