//! Stack traces. Each program in `traces/` fails, and has what `front run` then writes in a snapshot beside it.

#![allow(clippy::unwrap_used)]

mod support;

use expect_test::{expect, expect_file};
use support::{Sandbox, cases, errors_on_terminal, in_parallel, run};

/// How many calls fit on the stack depends on the processor.
fn without_depth(trace: &str) -> String {
    let is_depth = |word: &str| word.len() > 5 && word.bytes().all(|byte| byte.is_ascii_digit());
    trace.split(' ').map(|word| if is_depth(word) { "MANY" } else { word }).collect::<Vec<_>>().join(" ")
}

/// So inlining loses no frame, and a continuation adds none.
#[test]
fn a_trace_is_the_same_whether_its_code_is_hot_or_cold() {
    in_parallel(cases("tests/traces"), |case| {
        let sandbox = Sandbox::new();
        sandbox.write(&case.name(), &case.text);
        let trace = |flags: &[&str], hot_after: &str| {
            let mut command = sandbox.front_after("ulimit -v 400000", &["run", "-q", &case.name()]);
            without_depth(&run(command.args(flags).env("FRONT_HOT_AFTER", hot_after)).stderr)
        };
        let usual = trace(&[], "");
        expect_file![case.path.with_added_extension("trace")].assert_eq(&usual);
        assert_eq!(trace(&[], "1"), usual, "{}", case.name());
        assert_eq!(trace(&["--backend=cranelift", "-O2"], ""), usual, "{}", case.name());
    });
}

#[test]
fn a_tail_call_that_is_not_hot_keeps_its_frame() {
    let source =
        "fn inner(n : Int) -> Unit { println(1 / n) }\nfn outer() -> Unit { inner(0) }\nfn main { outer() }";
    expect![[r#"
        a.mbt:1: runtime error: division by zero
            at inner (a.mbt:1)
            at outer (a.mbt:2)
            at main (a.mbt:3)
    "#]]
    .assert_eq(&run(&mut Sandbox::new().write("a.mbt", source).front(&["run", "a.mbt"])).stderr);
}

#[test]
fn a_terminal_also_shows_the_failing_line_as_plain_text() {
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", "fun f() {\r\n\treturn -\"名\"; // \x1b[2J\r\n}\r\nf();");
    expect![[r#"
        Operand must be a number.
        [line 2] in f()
               2 | return -"名"; //  [2J
        [line 4] in script
    "#]]
    .assert_eq(&errors_on_terminal(sandbox.front(&["run", "a.lox"])));
}

#[test]
fn on_every_back_end_a_panic_in_the_library_has_the_line_that_called_it() {
    // In turn: a plain call, one within a call back, one after a call back, one after a recovery, and a map.
    let source = r#"package main
        import ("math/rand"; "os"; "sort"; "strings")
        func main() {
            switch len(os.Args) + int(read()) - '1' {
            case 1: rand.Intn(0)
            case 2: sort.Slice([]int{1, 2}, func(i, j int) bool {
                return strings.Repeat("x", -1) == "" })
            case 3: strings.Map(func(r rune) rune {
                return rune(len(strings.ToUpper("a"))) }, "b"); _ = strings.Repeat("x", -1)
            case 4: func() { defer func() { recover() }(); rand.Intn(0) }()
                rand.Intn(-1)
            case 5: _ = map[any]int{1: 1}[[]int{}]
            }
        }
        func read() byte { b := []byte{0}; os.Stdin.Read(b); return b[0] }"#;
    let ways = [
        ["--backend=cranelift", "-q"],
        ["--backend=c", "-O0"],
        ["--backend=llvm", "-O2"],
        ["--target=wasm32-wasi", "-O0"],
    ];
    in_parallel(ways, |flags| {
        let sandbox = Sandbox::new();
        sandbox.write("a.go", source);
        for (case, line) in [("1", 5), ("2", 7), ("3", 9), ("4", 11), ("5", 12)] {
            let outcome = support::run_with_input(sandbox.front(&["run", "a.go"]).args(flags), case);
            assert!(outcome.stderr.starts_with(&format!("a.go:{line}: ")), "{flags:?} {case}: {outcome:?}");
        }
    });
}
