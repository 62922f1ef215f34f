//! The passes over MIR do their work where they should, and change no result.

#![allow(clippy::unwrap_used)]

mod support;

use std::fmt::Write;

use front_grammar::Language;
use front_hir::Database;
use front_mir::{Optimiser, Settings};
use front_mir_build::Program;
use front_runtime::Target;
use support::{Sandbox, project, run, succeed};

const WASI: Settings = Settings { target: Target::Wasi, optimiser: Optimiser::External, source_folder: None };

/// The MIR of the function `f`.
fn mir(language: Language, text: &str, settings: Settings) -> String {
    let db = Database::default();
    let (project, _) = project(&db, language, text);
    assert_eq!(front_hir::check(&db, project), []);
    let whole = Program::new(&db, project, settings).mir_text();
    whole.split("fn fn_f(").nth(1).unwrap().split("\n}\n").next().unwrap().to_owned()
}

/// How many checks are left in the fast version of a loop, if it has one.
fn checks_left(body: &str) -> Option<usize> {
    let head = "fn f(a : Array[Int], b : Array[Int], m : Array[Array[Int]], k : Int) -> Unit";
    let text = format!("{head} {{ for i = 0; i < k; i = i + 1 {{ {body} }} }}\nfn main {{ }}");
    let mir = mir(Language::MiniMoonBit, &text, Settings::default());
    Some(mir.split("\nfast.").nth(1)?.split("\nchecked.").next()?.matches("  check ").count())
}

#[test]
fn versioning_removes_the_checks_that_it_can_decide_beforehand() {
    assert_eq!(checks_left("a[i] = b[i + 1] + b[k + i - 2]"), Some(0));
    assert_eq!(checks_left("m[k][i] += m[k - 1][i] * a[k]"), Some(0));
    assert_eq!(checks_left("if a[i] > 0 { b[i] = 1 }"), Some(0));
    assert_eq!(checks_left("a[b[i]] = b[i + 1] + b[2 * i]"), Some(2));
}

#[test]
fn versioning_trusts_nothing_that_the_loop_changes_or_may_not_reach() {
    assert_eq!(checks_left("a[i] = b[i]; m[0] = a; m[0][i] = 1"), Some(1));
    assert_eq!(checks_left("a[i] = b[i]; if k > 9 { m[k][i] = 1 }"), Some(1));
    assert_eq!(checks_left("a[i] = b[i]; a.push(1)"), None);
    assert_eq!(checks_left("a[i] = 0"), None);
}

/// Functions in Go with one loop each, whose bounds and offsets are often just out of range.
fn random_loops(random: &mut fastrand::Rng) -> String {
    const INDEXES: [&str; 9] = ["i", "i", "i+1", "i-1", "i+k", "k+i-2", "k", "k-i", "i+big"];
    const RANGES: [&str; 6] = ["0, 7", "1, 6", "1, 7", "-1, 5", "5, 2", "big-3, big"];
    let (mut functions, mut calls) = (String::new(), String::new());
    for number in 0..120 {
        let mut place = || {
            format!(
                "{}[{}]",
                random.choice(["a", "b", "m[k]", "m[1]"]).unwrap(),
                random.choice(INDEXES).unwrap()
            )
        };
        let (first, second) =
            (format!("{} += {} + i", place(), place()), format!("{} = {} + 1", place(), place()));
        let rest =
            ["", "m[1] = a[1:]", "b = b[1:]", "if i == 3 { break }", "if a[0] > 5 { continue }", "k++"];
        let (between, guard) =
            (random.choice(rest).unwrap(), random.choice(["true", "i > 0", "k < 2"]).unwrap());
        let head = format!("for i := from; i {} to; i++", random.choice(["<", "<="]).unwrap());
        let body = format!("{first}; {between}; if {guard} {{ {second} }}");
        writeln!(
            functions,
            "func f{number}(a, b []int, m [][]int, k, from, to int) {{ {head} {{ {body} }} }}"
        )
        .unwrap();
        RANGES
            .iter()
            .for_each(|range| writeln!(calls, "try(f{number}, {}, {range})", random.i32(-1..4)).unwrap());
    }
    let attempt = "func try(f func(a, b []int, m [][]int, k, from, to int), k, from, to int) {
        a, b, m := make([]int, 8), make([]int, 10), [][]int{make([]int, 7), make([]int, 9), make([]int, 12)}
        defer func() { fmt.Println(recover(), a, b, m) }()
        f(a, b, m, k, from, to)
    }";
    format!(
        "package main\nimport \"fmt\"\nvar big = 1<<63 - 1\n{attempt}\n{functions}func main() {{\n{calls}}}\n"
    )
}

#[test]
fn versioned_loops_store_and_fail_exactly_as_plain_ones_do() {
    let sandbox = Sandbox::new();
    sandbox.write("a.go", random_loops(&mut fastrand::Rng::with_seed(8)));
    assert!(succeed(&mut sandbox.front(&["--emit=mir", "a.go"])).matches("\nfast.").count() > 40);
    let plain = succeed(&mut sandbox.front(&["run", "-O0", "a.go"]));
    assert!(plain.matches("<nil>").count() > 100 && plain.matches("out of range").count() > 100);
    for backend in ["--backend=c", "--backend=llvm", "--backend=cranelift"] {
        assert!(succeed(&mut sandbox.front(&["run", backend, "-O2", "a.go"])) == plain, "{backend}");
    }
}

#[test]
fn a_local_function_has_an_environment_only_if_it_is_a_value() {
    let allocations = |last: &str| {
        let text = format!(
            "fn f(n : Int) -> Int {{\n  fn add(x : Int) -> Int {{ x + n }}\n  \
             fn sum(i : Int) -> Int {{ if i == 0 {{ n }} else {{ add(i) + sum(i - 1) }} }}\n  {last}\n}}\nfn main {{ }}"
        );
        mir(Language::MiniMoonBit, &text, Settings::default()).matches("allocate").count()
    };
    assert_eq!(allocations("sum(add(1))"), 0);
    assert_eq!(allocations("[sum][0](1)"), 1 + allocations("[f][0](1)"));
}

#[test]
fn a_variable_of_lox_is_a_real_only_if_nothing_else_can_reach_it() {
    let is_real = |body: &str| {
        let mir = mir(Language::Lox, &format!("fun f(p) {{ {body} }}"), Settings::default());
        mir.lines().any(|line| line.contains("var x#") && line.contains(": f64"))
    };
    assert!(is_real("for (var x = 0; x < p; x = x + p) print x;"));
    assert!(is_real("var y = -p; var x = y; y = x = x + y; fun g() { return 1; }"));
    assert!(is_real("var x = p * 2; fun g() { return x; }"));
    assert!(!is_real("var x = p + p;"));
    assert!(!is_real("var y = 1; var x = 1; while (p) { x = y; print y = p; }"));
    assert!(!is_real("var x = 1; for (; p; x = nil) {}"));
    assert!(!is_real("var x = 1; fun g() { x = 2; }"));
}

/// The statements of `f` that fill and empty roots, in MiniMoonBit.
fn roots(body: &str) -> Vec<String> {
    let text = format!(
        "struct S {{ mut n : Int }}\nfn work() -> Unit {{ }}\nfn f(p : S) -> Int {{ {body} }}\nfn main {{ }}"
    );
    let mir = mir(Language::MiniMoonBit, &text, Settings::default());
    let is_shown =
        |line: &&str| ["root", "call fn_", "loop", "refill"].iter().any(|start| line.contains(start));
    let lines = mir.lines().filter(is_shown).filter(|line| !line.contains("goto"));
    lines.map(|line| line.trim().to_owned()).collect()
}

#[test]
fn a_pointer_has_a_root_only_while_it_must_outlast_a_collection() {
    assert_eq!(roots("p.n += 1; work(); 0"), ["call fn_work()"]);
    assert_eq!(roots("work(); p.n"), ["root 0 = p#0", "call fn_work()", "root 0 = null"]);
    assert_eq!(
        roots("work(); p.n += 1; work(); p.n += 1; work(); 0"),
        ["root 0 = p#0", "call fn_work()", "call fn_work()", "root 0 = null", "call fn_work()"]
    );
    assert_eq!(
        roots("while p.n < 9 { work() }; 0"),
        ["root 0 = p#0", "loop.1:", "call fn_work()", "root 0 = null"]
    );
    assert_eq!(roots("let q = S::{ n: 1 }; p.n + q.n"), ["refill.1:", "root 0 = p#0", "root 0 = null"]);
}

#[test]
fn a_call_in_go_is_followed_by_a_test_for_a_panic_only_without_longjmp() {
    let text = "package main\nfunc g() int { return 1 }\nfunc f() int { return g() + g() }\nfunc main() {}";
    let tests = |settings| mir(Language::Go, text, settings).matches("front_is_unwinding").count();
    assert_eq!((tests(WASI), tests(Settings::default())), (2, 0));
}

#[test]
fn a_module_is_written_and_collects_more_than_its_memory_could_hold() {
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", "class A {}\nvar s = \"ab\"; for (var i = 0; i < 19; i = i + 1) s = s + s;\nvar t; for (var i = 0; i < 3000; i = i + 1) t = s + \"!\";\nprint t == s + \"!\";");
    succeed(&mut sandbox.front(&["build", "--target=wasm32-wasi", "a.lox"]));
    assert!(std::fs::read(sandbox.path("a.wasm")).unwrap().starts_with(b"\0asm"));
    assert_eq!(succeed(&mut sandbox.front(&["run", "--target=wasm32-wasi", "a.lox"])), "true\n");
}

#[test]
fn a_missing_host_or_compiler_for_webassembly_is_named() {
    let sandbox = Sandbox::new();
    let outcome = run(sandbox
        .write("a.lox", "print 1;")
        .front(&["run", "--target=wasm32-wasi", "a.lox"])
        .env("PATH", ""));
    assert!(
        outcome.status == Some(69) && outcome.stderr.contains("apt install clang lld wasi-libc"),
        "{outcome:?}"
    );
}
