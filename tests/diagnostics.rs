//! Errors in names, types and statements, and the compiler's limits.
//!
//! In a case, a comment such as `// E0201` lists every error of its line. The full reports stand
//! beside the case, and `UPDATE_EXPECT=1` rewrites them.

mod support;

use expect_test::expect_file;
use front_grammar::{LineIndex, MAX_NESTING};
use front_syntax::MAX_HEIGHT;
use support::{Sandbox, cases, compile_cold, damage, programs, run};

#[test]
fn each_fault_gives_one_error_on_its_line() {
    for case in cases("tests/diagnostics") {
        let marked = case.marked("// E").into_iter();
        let expected: Vec<(usize, String)> = marked
            .flat_map(|(line, codes)| codes.split(" E").map(move |code| (line, format!("E{code}"))))
            .collect();
        let lines = LineIndex::new(&case.text);
        let diagnostics = compile_cold(case.language, &case.text).unwrap_err();
        let mut found: Vec<_> = diagnostics
            .iter()
            .map(|each| (lines.line(each.span.start) as usize + 1, each.code.to_owned()))
            .collect();
        let mut expected = expected;
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{}", case.name());
    }
}

#[test]
fn reports_keep_their_words() {
    for case in cases("tests/diagnostics") {
        let sandbox = Sandbox::new();
        let outcome = run(&mut sandbox.write(&case.name(), &case.text).front(&["check", &case.name()]));
        assert_eq!(outcome.status, Some(65));
        let report: String = outcome.stderr.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        expect_file![case.path.with_extension("report")].assert_eq(&report);
    }
}

#[test]
fn damaged_programs_compile_or_get_errors_inside_their_text() {
    let mut random = fastrand::Rng::with_seed(2);
    for case in programs() {
        for _ in 0..40 {
            let text = damage(case.language, &case.text, &mut random);
            let diagnostics = compile_cold(case.language, &text).err().unwrap_or_default();
            assert!(
                diagnostics.iter().all(|diagnostic| text.get(diagnostic.span.range()).is_some()),
                "{text}"
            );
        }
    }
}

/// The code of the first error in a MiniMoonBit program, if it has one.
fn first_error(program: &str) -> Option<String> {
    let sandbox = Sandbox::new();
    let args = ["--emit=c", "--message-format=short", "deep.mbt", "-o", "deep.c"];
    let outcome = run(&mut sandbox.write("deep.mbt", program).front(&args));
    let code = outcome.stderr.split(['[', ']']).nth(1).map(str::to_owned);
    assert_eq!(outcome.status, Some(if code.is_some() { 65 } else { 0 }), "{}", outcome.stderr);
    code
}

#[test]
fn nesting_works_up_to_its_limit() {
    let nested = |depth: usize| {
        format!("fn main {{ {}println(1){} }}", "if true { ".repeat(depth), " }".repeat(depth))
    };
    assert_eq!(first_error(&nested(MAX_NESTING - 2)), None);
    assert_eq!(first_error(&nested(MAX_NESTING)).as_deref(), Some("E0401"));
}

#[test]
fn chains_work_up_to_their_limit() {
    for (start, link) in
        [("let x = 1", " + 1"), ("if false {}", " else if false {}"), ("let x = 1", ".to_int()")]
    {
        let chain = |links: u32| format!("fn main {{ {start}{} }}", link.repeat(links as usize));
        assert_eq!(first_error(&chain(MAX_HEIGHT / 2 - 10)), None);
        assert_eq!(first_error(&chain(MAX_HEIGHT)).as_deref(), Some("E0402"));
    }
}

#[test]
fn types_that_grow_without_end_are_refused() {
    let doubling = format!("fn main {{ let a = 1\n{} }}", "let a = (a, a)\n".repeat(100));
    assert_eq!(first_error(&doubling).as_deref(), Some("E0403"));
    for argument in ["[x]", "(x, x)"] {
        let endless = format!("fn[T] grow(x : T) -> Unit {{ grow({argument}) }}\nfn main {{ grow(1) }}");
        assert_eq!(first_error(&endless).as_deref(), Some("E0405"));
    }
}
