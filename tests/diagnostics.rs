//! Errors in names, types and statements, and the compiler's limits.
//!
//! In a case, a comment such as `// E0201` lists every error of its line. The full reports stand
//! beside the case, and `UPDATE_EXPECT=1` rewrites them. `explain.rs` adds a report for each code.

#![allow(clippy::unwrap_used)]

mod support;

use expect_test::{expect, expect_file};
use front_grammar::{LineIndex, MAX_NESTING, tokenize};
use front_syntax::{MAX_HEIGHT, Parse};
use support::{Case, Sandbox, cases, compile_cold, damage, programs, run, short_messages};

/// Requires the errors of a case to be those whose codes follow `marker` on their lines, and no others.
fn assert_errors_are_marked(case: &Case, marker: &str) {
    let mut marked = Vec::new();
    for (line, rest) in case.marked(marker) {
        for number in rest.split(" E") {
            marked.push((line, format!("E{number}")));
        }
    }
    let lines = LineIndex::new(&case.text);
    let diagnostics = compile_cold(case.language, &case.text).unwrap_err();
    let mut found = Vec::new();
    for diagnostic in &diagnostics {
        found.push((lines.line(diagnostic.span.start) as usize + 1, diagnostic.code.to_owned()));
    }
    marked.sort();
    found.sort();
    assert_eq!(found, marked, "{}\n{}", case.name(), short_messages(&case.text, &diagnostics));
}

#[test]
fn each_fault_gives_one_error_on_its_line() {
    for case in cases("tests/diagnostics") {
        assert_errors_are_marked(&case, "// E");
    }
}

#[test]
fn go_is_refused_on_exactly_the_lines_that_go_refuses_and_with_the_marked_codes() {
    for case in cases("tests/go/reject") {
        let without_code = case.marked("// refused").into_iter().find(|(_, rest)| !rest.starts_with(" E"));
        assert_eq!(without_code, None, "this line of {} names no code", case.name());
        assert_errors_are_marked(&case, "// refused E");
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

#[test]
fn a_missing_token_nearly_always_gives_exactly_one_error() {
    let (mut broken, mut with_one_error) = (0, 0);
    for case in programs()
        .into_iter()
        .filter(|case| case.path.parent().is_some_and(|folder| folder.ends_with("examples")))
    {
        for token in tokenize(case.language, &case.text).into_iter().filter(|token| !token.kind.is_trivia()) {
            let mut text = case.text.clone();
            text.replace_range(token.span.range(), "");
            if !Parse::file(case.language, &text).errors.is_empty() {
                broken += 1;
                with_one_error += usize::from(compile_cold(case.language, &text).unwrap_err().len() == 1);
            }
        }
    }
    println!("{with_one_error} of {broken}");
    assert!(with_one_error * 100 >= broken * 95, "{with_one_error} of {broken}");
}

#[test]
fn warnings_leave_the_status_alone_and_quiet_hides_them() {
    let program = "enum T { A; B(Bool) }
fn main {
  let (unused, _meant) = (1, 2)
  match A { B(true) => (); A if false => (); A => (); B(false) => (); B(_) => () }
  match (1, 2) { (1, _) => (); (n, 2) => return; (1, 2) => (); _ => () }
  return
  println(1)
  println(2)
}";
    let sandbox = Sandbox::new();
    let check = |flag| run(&mut sandbox.write("a.mbt", program).front(&["check", flag, "a.mbt"]));
    let outcome = check("--message-format=short");
    assert_eq!((outcome.status, check("--quiet").stderr.as_str()), (Some(0), ""));
    expect![[r#"
        a.mbt:3:8: warning[W0001]: `unused` is never used
        a.mbt:4:71: warning[W0003]: this arm can never be chosen
        a.mbt:5:33: warning[W0001]: `n` is never used
        a.mbt:5:50: warning[W0003]: this arm can never be chosen
        a.mbt:7:3: warning[W0002]: this code can never run
    "#]]
    .assert_eq(&outcome.stderr);
}

#[test]
fn suggested_replacements_mend_the_program() {
    use front_grammar::Language::{C0, MiniMoonBit, Zero};
    let cases = [
        (
            MiniMoonBit,
            "func main {\n  var total = 1\n}\nfn f(a : Itn) -> Unit { if a = 1 { pritnln（“好”） } }",
            "fn main {\n  let mut total = 1\n}\nfn f(a : Int) -> Unit { if a == 1 { println(\"好\") } }",
        ),
        (MiniMoonBit, "\nfn main { let n = 1; n += 1 }", "\nfn main { let mut n = 1; n += 1 }"),
        (
            C0,
            "fn main() -> void { const n: int = 1; n = 2; }",
            "fn main() -> void { let n: int = 1; n = 2; }",
        ),
        (Zero, "let a = 1;\nfn f() { let n = 1; n = 2; }", "let a = 1;\nfn f() { var n = 1; n = 2; }"),
    ];
    for (language, wrong, right) in cases {
        let mut text = wrong.to_owned();
        for _ in 0..5 {
            let diagnostics = compile_cold(language, &text).err().unwrap_or_default();
            let fixes = diagnostics.iter().rev().filter_map(|each| each.fix.as_ref());
            fixes.for_each(|(span, fix)| text.replace_range(span.range(), fix));
        }
        assert_eq!(text, right);
    }
}

#[test]
fn a_match_of_exponential_cost_is_refused() {
    let arm = |column: usize, value| {
        let cells = (0..40).map(|each| if each == column { value } else { "_" });
        format!("({}, true) => ()\n", cells.collect::<Vec<_>>().join(", "))
    };
    let arms: String = (0..40).flat_map(|column| [arm(column, "true"), arm(column, "false")]).collect();
    let program =
        |last: &str| format!("fn main {{ match ({}true) {{\n{arms}{last} }} }}", "true, ".repeat(40));
    assert_eq!(
        first_error(&program(&format!("({}false) => ()", "_, ".repeat(40)))).as_deref(),
        Some("E0404")
    );
    assert_eq!(first_error(&program("_ => ()")), None);
}

/// The code of the first error in a MiniMoonBit program, if it has one.
fn first_error(program: &str) -> Option<String> {
    let sandbox = Sandbox::new();
    let args = ["--emit=c", "-q", "--message-format=short", "deep.mbt", "-o", "deep.c"];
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
fn a_chain_of_unbraced_else_ifs_has_the_same_limit() {
    let sandbox = Sandbox::new();
    sandbox.write("deep.lox", "if (false) print 1; else ".repeat(MAX_HEIGHT as usize - 10) + "print 2;");
    assert_eq!(run(&mut sandbox.front(&["--emit=llvm", "deep.lox", "-o", "deep.ll"])).status, Some(0));
}

#[test]
fn a_chain_of_declarations_may_outgrow_the_stack() {
    let links: String = (0..50_000).map(|index| format!("const c{index} = c{}\n", index + 1)).collect();
    let text = format!("package main\n{links}const c50000 = 1\nfunc main() {{}}\n");
    support::succeed(&mut Sandbox::new().write("chain.go", text).front(&["check", "chain.go"]));
}

/// With work in the square of their size, either would hold up the suite for minutes.
#[test]
fn go_takes_a_long_line_of_variables_and_a_long_chain_of_structs() {
    let list = |prefix: &str| Vec::from_iter((0..5_000).map(|index| format!("{prefix}{index}"))).join(", ");
    let variables = format!("var {} = {}\nfunc main() {{ println(v4999) }}", list("v"), list(""));
    let links: String =
        (0..5_000).map(|index| format!("type T{index} struct {{ next T{} }}\n", index + 1)).collect();
    let structs = format!("{links}type T5000 int\nvar a, b T0\nfunc main() {{ println(a == b) }}");
    for text in [variables, structs] {
        let sandbox = Sandbox::new();
        sandbox.write("long.go", format!("package main\n{text}\n"));
        support::succeed(&mut sandbox.front(&["--emit=c", "long.go", "-o", "long.c"]));
    }
}

#[test]
fn each_limit_of_go_names_itself() {
    let embedded: String =
        (0..2_501).map(|index| format!("type T{index} struct {{ T{} }}\n", index + 1)).collect();
    let aliases: String =
        (0..17).map(|index| format!("type A{} = struct {{ a, b A{index} }}\n", index + 1)).collect();
    let strings: String =
        (0..7).map(|index| format!("const s{} = s{index} + s{index}\n", index + 1)).collect();
    let generic = |count: usize, body: &str| -> String {
        let body = |index: usize| body.replace("next", &format!("f{}", index + 1));
        (0..count).map(|index| format!("func f{index}[T any]() {{ {} }}\n", body(index))).collect()
    };
    let (doubling, branching) = (generic(17, "next[func(T) T]()"), generic(13, "next[[]T](); next[*T]()"));
    let cases = [
        (format!("{embedded}type T2501 struct {{ x int }}\nvar v = T0{{}}.x"), "more than 2500 levels"),
        (format!("type A0 = int\n{aliases}"), "more than 100000 parts"),
        (format!("const s0 = \"{}\"\n{strings}", "x".repeat(1 << 20)), "64 MB for a string"),
        (format!("const c = 0.{}", "1".repeat(10_000)), "10000 characters"),
        ("const c = 1 << 512".to_owned(), "512 bits for an integer"),
        ("const c = 0 << 1075".to_owned(), "1074 bits"),
        ("const c = 1e600000002".to_owned(), "1e600000000"),
        ("var v [1 << 31]byte".to_owned(), "more than 1 GB"),
        (
            format!("type P[T any] struct {{ a, b T }}\nvar v {}int{}", "P[".repeat(30), "]".repeat(30)),
            "more than 1 GB",
        ),
        (format!("{doubling}func f17[T any]() {{}}\nvar v = f0[int]"), "ever larger types"),
        (
            "type B[T any] int\nfunc (B[T]) M() { _ = [99]T{} }\nvar v any = B[[1 << 24]int](0)".to_owned(),
            "more than 1 GB",
        ),
        (format!("{branching}func f13[T any]() {{}}\nvar v = f0[int]"), "5000 instances"),
    ];
    for (text, limit) in cases {
        let sandbox = Sandbox::new();
        sandbox.write("limit.go", format!("package main\n{text}\nfunc main() {{}}\n"));
        let report = run(&mut sandbox.front(&["check", "limit.go"])).stderr;
        assert!(report.contains(limit), "no `{limit}` in {report}");
    }
}

#[test]
fn a_type_that_is_too_large_is_refused_when_a_whole_program_is_inferred() {
    let params: Vec<String> = (0..front_hir::ty::MAX_TYPE_SIZE).map(|index| format!("p{index}")).collect();
    let program = format!("fn wide({}) {{ return p0; }}", params.join(", "));
    let errors = compile_cold(front_grammar::Language::Zero, &program).unwrap_err();
    assert_eq!(errors.iter().map(|error| error.code).collect::<Vec<_>>(), ["E0403"]);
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
