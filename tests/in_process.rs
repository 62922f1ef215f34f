//! A plain `front run` needs no other tool, and its program behaves as one that is built does.

#![allow(clippy::unwrap_used)]

mod support;
#[path = "support/watcher.rs"]
mod watcher;

use std::fs;
use std::process::Command;

use support::{Sandbox, errors_on_terminal, run, succeed};
use watcher::Watcher;

const HELLOS: [(&str, &str); 6] = [
    ("a.mbt", "fn main { println(6 * 7) }"),
    ("a.ugo", "package main\nfunc main() { println(6 * 7) }"),
    ("a.go", "package main\nimport \"fmt\"\nfunc main() { fmt.Println(6 * 7) }"),
    ("a.c0", "fn main() -> void { putint(6 * 7); putln(); }"),
    ("a.zero", "print(6 * 7);"),
    ("a.lox", "print 6 * 7;"),
];

fn without_tools(sandbox: &Sandbox, args: &[&str]) -> Command {
    let mut command = sandbox.front(args);
    command.env("PATH", "");
    command
}

/// What a program prints when its functions are hot from the start, soon, and only when they really are.
fn printed(name: &str, source: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write(name, source);
    let outputs = ["0", "3", ""]
        .map(|count| succeed(sandbox.front(&["run", "-q", name]).env("FRONT_HOT_AFTER", count)));
    assert!(outputs.iter().all(|output| *output == outputs[0]), "{outputs:?}");
    outputs[0].clone()
}

#[test]
fn every_language_runs_with_an_empty_path_and_leaves_no_file() {
    for (name, source) in HELLOS {
        let sandbox = Sandbox::new();
        assert_eq!(
            succeed(&mut without_tools(sandbox.write(name, source), &["run", name])),
            "42\n",
            "{name}"
        );
        assert_eq!(sandbox.files("."), [sandbox.path("./").join(name)]);
    }
}

#[test]
fn whatever_says_how_to_build_asks_for_a_compiler() {
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", "print 6 * 7;");
    for flag in ["-O0", "-O2", "-g", "--backend=c", "--backend=llvm", "--target=native"] {
        assert_eq!(run(&mut without_tools(&sandbox, &["run", flag, "a.lox"])).status, Some(69), "{flag}");
    }
    for (variable, value) in [("CC", "cc"), ("CFLAGS", "-O1")] {
        assert_eq!(run(without_tools(&sandbox, &["run", "a.lox"]).env(variable, value)).status, Some(69));
        assert_eq!(succeed(without_tools(&sandbox, &["run", "a.lox"]).env(variable, "")), "42\n");
    }
    assert_eq!(run(&mut without_tools(&sandbox, &["build", "a.lox"])).status, Some(69));
    for level in ["-O0", "-O2"] {
        assert_eq!(
            succeed(&mut without_tools(&sandbox, &["run", "--backend=cranelift", level, "a.lox"])),
            "42\n"
        );
    }
}

#[test]
fn what_cranelift_cannot_do_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", "print 1;");
    for args in [&["build"][..], &["run", "-g"], &["run", "--target=wasm32-wasi"]] {
        let outcome = run(sandbox.front(args).args(["--backend=cranelift", "a.lox"]));
        assert!(outcome.status == Some(2) && outcome.stderr.contains("`--backend=cranelift`"), "{outcome:?}");
    }
    let outcome = run(sandbox.front(&["run", "a.lox"]).env("FRONT_HOT_AFTER", "soon"));
    assert!(outcome.status == Some(2) && outcome.stderr.contains("whole number"), "{outcome:?}");
}

#[test]
fn its_ir_can_be_printed() {
    let printed =
        succeed(&mut Sandbox::new().write("a.mbt", HELLOS[0].1).front(&["--emit=cranelift", "a.mbt"]));
    assert!(printed.contains("is front_print_signed") && printed.contains("iconst.i64 42"), "{printed}");
}

#[test]
fn c_functions_are_found_and_one_that_is_never_reached_need_not_exist() {
    let source = r#"
        extern "C" fn cbrt(x : Double) -> Double = "cbrt"
        extern "C" fn upper(c : Char) -> Int = "toupper"
        extern "C" fn puts(text : String) -> Int = "puts"
        extern "C" fn absent() -> Int = "no_such_function"
        fn unused() -> Int { absent() }
        fn main { println(cbrt(-8.0) == -2.0); let _ = puts("from C"); println(upper('a')) }"#;
    assert_eq!(printed("a.mbt", source), "true\nfrom C\n65\n");
}

#[test]
fn tail_calls_take_no_stack() {
    // The last two have more arguments than there are registers, and not as many as each other.
    let source = "
        fn is_even(n : Int) -> Bool { if n == 0 { true } else { is_odd(n - 1) } }
        fn is_odd(n : Int) -> Bool { if n == 0 { false } else { is_even(n - 1) } }
        fn bounce(n : Int, next : Array[(Int) -> Unit]) -> Unit { if n > 0 { next[0](n - 1) } }
        fn wide(n : Int, a : Int, b : Int, c : Int, d : Int, e : Int, f : Int, g : Int) -> Int {
          if n == 0 { a + b + c + d + e + f + g } else { pick[0](n - 1, a + 1, b + c + d + e + f + g) }
        }
        fn narrow(n : Int, a : Int, rest : Int) -> Int { wide(n, a, rest, 0, 0, 0, 0, 0) }
        let pick : Array[(Int, Int, Int) -> Int] = [narrow]
        fn main {
          let n = 60000000
          println(is_even(n))
          let next : Array[(Int) -> Unit] = []
          fn again(left : Int) -> Unit { bounce(left, next) }
          next.push(again)
          bounce(n, next)
          println(wide(n, 0, 1, 2, 3, 4, 5, 6))
        }";
    assert_eq!(printed("a.mbt", source), "true\n60000021\n");
}

#[test]
fn recursion_goes_as_deep_as_in_a_built_program() {
    let source = "fn depth(n : Int) -> Int { if n == 0 { 0 } else { 1 + depth(n - 1) } }\nfn main { println(depth(15000000)) }";
    assert_eq!(printed("a.mbt", source), "15000000\n");
}

#[test]
fn a_loop_that_becomes_hot_keeps_its_variables_and_its_deferred_calls() {
    let source = r#"package main
        import "fmt"
        func count(limit int) (total float64, odd [4]int8, err any) {
            defer func() { err = recover() }()
            cursor, words := &odd[1], []string{}
            for i := 0; ; i++ {
                for j := uint8(0); j < 200; j += 50 { total += float64(j) / 4; *cursor++ }
                if i%5000 == 0 { words = append(words, fmt.Sprint(i)) }
                if i == limit { panic(words) }
            }
        }
        func main() { fmt.Println(count(10001)); fmt.Println(count(1)) }"#;
    assert_eq!(printed("a.go", source), "750150 [0 72 0 0] [0 5000 10000]\n150 [0 8 0 0] [0]\n");
}

#[test]
fn a_terminal_is_told_of_a_faster_way_only_after_long_work() {
    let start = "package main\nimport \"time\"\nconst long = 2100 * time.Millisecond\nfunc main() {";
    let busy = "for began := time.Now(); time.Since(began) < long; {}";
    let cases =
        [(busy, "--color=never", true), (busy, "-q", false), ("time.Sleep(long)", "--color=never", false)];
    for (work, flag, is_told) in cases {
        let sandbox = Sandbox::new();
        let shown = errors_on_terminal(
            sandbox.write("a.go", format!("{start} {work} }}")).front(&["run", flag, "a.go"]),
        );
        assert_eq!(
            (shown.contains("-O2"), shown.lines().count()),
            (is_told, usize::from(is_told)),
            "{shown}"
        );
    }
}

#[test]
fn watching_compiles_only_what_changed_and_outlives_any_program() {
    let endings = [("abort()", 128 + 6), ("println([1][2])", 70), ("quit(3)", 3), ("()", 0)];
    let source = |ending: &str| {
        let externs = "extern \"C\" fn abort() = \"abort\"\nextern \"C\" fn quit(status : Int) = \"exit\"";
        format!(
            "{externs}\nfn same() -> Int {{ 1 }}\nfn end() -> Unit {{ {ending} }}\nfn main {{ let _ = same(); end() }}"
        )
    };
    let sandbox = Sandbox::new();
    sandbox.write("a.mbt", source("while true {}"));
    let watcher = Watcher::start(&mut without_tools(&sandbox, &["run", "a.mbt"]));
    assert_eq!(watcher.status("ok")["emitted"], 3);
    for (ending, status) in endings {
        fs::rename(sandbox.write("saving", source(ending)).path("saving"), sandbox.path("a.mbt")).unwrap();
        assert_eq!(watcher.status("ok")["emitted"], 1, "{ending}");
        let exit = watcher.line(|line| line.contains(r#""type":"exit""#));
        assert!(exit.ends_with(&format!(r#""status":{status}}}"#)), "{ending}: {exit}");
    }
}
