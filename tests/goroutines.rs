//! What goroutines do that a program's output alone cannot show: reports, waiting for input, and what they cost.

#![allow(clippy::unwrap_used)]

mod support;

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use expect_test::expect;
use support::{Sandbox, run, succeed};

const BACK_ENDS: [&str; 3] = ["--backend=cranelift", "--backend=c", "--backend=llvm"];

const DEADLOCK: &str = "package main
import (\"sync\"; \"time\")
func main() {
    var wg sync.WaitGroup
    var mu sync.Mutex
    results := make(chan int)
    mu.Lock()
    wg.Go(func() { results <- 1 })
    wg.Go(func() { mu.Lock() })
    wg.Go(func() { time.Sleep(time.Millisecond)
        select {} })
    wg.Wait()
}
";

#[test]
fn a_deadlock_says_where_each_goroutine_waits() {
    let sandbox = Sandbox::new();
    sandbox.write("stuck.go", DEADLOCK);
    for backend in BACK_ENDS {
        let outcome = run(&mut sandbox.front(&["run", "-O0", backend, "stuck.go"]));
        assert_eq!(outcome.status, Some(2));
        expect![[r#"
            fatal error: all goroutines are asleep - deadlock!

            stuck.go:12: goroutine 1 [sync.WaitGroup.Wait]
            stuck.go:8: goroutine 2 [chan send]
            stuck.go:9: goroutine 3 [sync.Mutex.Lock]
            stuck.go:11: goroutine 4 [select (no cases)]
        "#]]
        .assert_eq(&outcome.stderr);
    }
}

#[test]
fn a_failure_in_any_goroutine_ends_the_program() {
    let sandbox = Sandbox::new();
    for (work, report) in [("panic(\"lost\")", "a.go:3: panic: lost"), ("deep(1)", "stack overflow")] {
        let text = format!(
            "package main\nfunc deep(n int) int {{ return deep(n+1) + 1 }}\n\
            func main() {{ defer func() {{ recover() }}(); go func() {{ {work} }}(); select {{}} }}\n"
        );
        for backend in BACK_ENDS {
            let outcome =
                run(&mut sandbox.write("a.go", &text).front(&["run", "-q", "-O0", backend, "a.go"]));
            assert!(outcome.status == Some(2) && outcome.stderr.contains(report), "{backend}: {outcome:?}");
        }
    }
}

#[test]
fn reading_input_holds_up_no_other_goroutine() {
    let text = "package main
import (\"fmt\"; \"time\")
func main() {
    go func() { time.Sleep(time.Millisecond); fmt.Println(\"still here\") }()
    var word string
    fmt.Scan(&word)
    fmt.Println(word)
}
";
    let sandbox = Sandbox::new();
    let mut command = sandbox.write("a.go", text).front(&["run", "a.go"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "still here");
    child.stdin.take().unwrap().write_all(b"typed\n").unwrap();
    assert_eq!(lines.next().unwrap().unwrap(), "typed");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_goroutine_that_prints_for_ever_lets_main_end() {
    let text = "package main
import (\"fmt\"; \"time\")
func main() {
    go func() { for { fmt.Print(\"\") } }()
    time.Sleep(time.Millisecond)
    fmt.Println(\"awake\")
}
";
    assert_eq!(succeed(&mut Sandbox::new().write("a.go", text).front(&["run", "a.go"])), "awake\n");
}

#[test]
fn a_program_with_no_go_statement_has_no_coroutines() {
    let sandbox = Sandbox::new();
    for (call, has_them) in [("time.Sleep(1)", false), ("go time.Sleep(1)", true)] {
        sandbox.write("a.go", format!("package main\nimport \"time\"\nfunc main() {{ {call} }}\n"));
        let c = succeed(&mut sandbox.front(&["--emit=c", "a.go"]));
        assert_eq!(c.contains("struct coroutine"), has_them, "{call}");
    }
}

#[test]
fn webassembly_refuses_the_first_goroutine() {
    let sandbox = Sandbox::new();
    sandbox.write("a.go", "package main\nfunc main() {\ngo main()\n}\n");
    let outcome = run(&mut sandbox.front(&["run", "-q", "--target=wasm32-wasi", "a.go"]));
    assert_eq!(outcome.status, Some(2));
    assert_eq!(outcome.stderr, "a.go:3: fatal error: goroutines are not supported on WebAssembly\n");
}
