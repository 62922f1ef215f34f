//! The collector keeps all that is alive, and nothing else for long. Memory is measured by running
//! programs under a cap on addresses, where one that keeps too much runs out.

#![allow(clippy::unwrap_used)]

mod support;

use std::fmt::Write;

use support::{Outcome, Sandbox, cases, in_parallel, run, succeed};

const EVERY_WAY: [[&str; 2]; 4] =
    [["--backend=c", "-O0"], ["--backend=c", "-O2"], ["--backend=llvm", "-O0"], ["--backend=llvm", "-O2"]];

/// Builds the sandbox's program `name`, and runs it with 256 MB of addresses.
fn run_capped(sandbox: &Sandbox, name: &str, flags: &[&str]) -> Outcome {
    succeed(sandbox.front(&["build", "-q", name, "-o", "program"]).args(flags));
    run(&mut sandbox.command("bash", &["-c", "ulimit -v 262144; exec ./program"]))
}

/// Each of these programs has less than 200 MB alive at any time, and ends by printing `done`.
#[test]
fn what_fits_under_the_cap_runs() {
    in_parallel(EVERY_WAY, |flags| {
        let sandbox = Sandbox::new();
        for case in cases("tests/memory") {
            let outcome = run_capped(sandbox.write(&case.name(), &case.text), &case.name(), &flags);
            assert_eq!(outcome.stdout + &outcome.stderr, "done\n", "{} {flags:?}", case.name());
        }
    });
}

/// The cap is higher by what `front` itself takes, in a debug build.
#[test]
fn it_also_runs_in_the_process_of_front() {
    in_parallel(cases("tests/memory"), |case| {
        let sandbox = Sandbox::new();
        sandbox.write(&case.name(), &case.text);
        let outcome = run(&mut sandbox.front_after("ulimit -v 300000", &["run", "-q", &case.name()]));
        assert_eq!(outcome.stdout + &outcome.stderr, "done\n", "{}", case.name());
    });
}

#[test]
fn what_does_not_fit_is_reported_after_the_output_so_far() {
    let sandbox = Sandbox::new();
    sandbox.write("heap.mbt", "fn main { println(1); let all = [[0]]; while true { all.push([1, 2, 3]) } }");
    sandbox
        .write("stack.mbt", "fn f(n : Int) -> Int { 1 + f(n + 1) }\nfn main { println(1); println(f(0)) }");
    for (name, message) in [("heap.mbt", "out of memory"), ("stack.mbt", "stack overflow")] {
        let (stdout, stderr) = ("1\n".to_owned(), format!("{name}: runtime error: {message}\n"));
        let in_process = run(&mut sandbox.front_after("ulimit -v 262144", &["run", name]));
        assert_eq!((in_process.status, &in_process.stdout), (Some(70), &stdout), "{in_process:?}");
        assert!(
            in_process.stderr.starts_with(&stderr) && in_process.stderr.contains("at main"),
            "{in_process:?}"
        );
        assert_eq!(run_capped(&sandbox, name, &[]), Outcome { status: Some(70), stdout, stderr });
    }
}

#[test]
fn webassembly_collects_before_it_gives_up() {
    let program = "package main\nvar buffer []byte\nfunc main() {
        for i := 0; i < 4; i++ { buffer = nil; buffer = make([]byte, 600<<20) }
        println(len(buffer) >> 20)\n}";
    let outcome =
        run(&mut Sandbox::new().write("a.go", program).front(&["run", "--target=wasm32-wasi", "a.go"]));
    assert_eq!(outcome.stderr, "600\n");
}

#[test]
fn no_frame_steps_over_the_guard_of_the_stack() {
    let calls = "s += call(board)\n".repeat(300);
    let program = format!(
        "package main\nvar board [8000]int\nvar never bool\nvar call = func(b [8000]int) int {{ return b[1] }}
        var again func(int) int
        func walk(n int) int {{\ns := again(n + 1)\nif never {{\n{calls}}}\nreturn s + n\n}}
        func main() {{ never = call(board) != 0; again = walk; println(walk(0)) }}"
    );
    in_parallel(EVERY_WAY, |flags| {
        let outcome = run_capped(Sandbox::new().write("a.go", &program), "a.go", &flags);
        assert_eq!(outcome.stderr, "a.go: runtime error: stack overflow\n", "{flags:?}");
    });
    let outcome =
        run(&mut Sandbox::new().write("a.go", &program).front_after("ulimit -v 262144", &["run", "a.go"]));
    assert!(outcome.stderr.starts_with("a.go: runtime error: stack overflow\n    at walk"), "{outcome:?}");
}

/// Loops that hold the last pointer to an array, and call something that allocates before each read.
/// An optimiser likes to step such a pointer ahead, or behind. Each loop prints 1000.
fn loops_over_arrays() -> String {
    const HOLDERS: [(&str, &str, &str); 3] = [
        ("*[10]item", "new([10]item)", "items"),
        ("[]item", "make([]item, 10)", "items"),
        ("crate", "crate{items: new([10]item)}", "items.items"),
    ];
    const LOOPS: [(&str, &str); 4] = [
        ("i := 0; i < 10; i++", "i"),
        ("i := 9; i >= 0; i--", "i"),
        ("i := 5000; i < 5010; i++", "i-5000"),
        ("i := 0; i < 10; i++", "9-i"),
    ];
    let mut program = "package main\ntype item struct{ id, weight, price int }
        type crate struct { items *[10]item; labels [9]int }\nvar scratch []int
        var work = func() { for k := 0; k < 40; k++ { scratch = make([]int, 30) } }\n"
        .to_owned();
    let mut calls = String::new();
    for (holder, (ty, make, items)) in HOLDERS.into_iter().enumerate() {
        let fill = format!("for i := range {items} {{ {items}[i].price = 100 }}");
        writeln!(program, "var stock{holder} = func() {ty} {{ items := {make}; {fill}; return items }}")
            .unwrap();
        for (number, (head, index)) in LOOPS.into_iter().enumerate() {
            let start = format!("items := stock{holder}(); sum := {items}[0].id");
            let body = format!("for {head} {{ work(); sum += {items}[{index}].price }}");
            writeln!(program, "var total{holder}{number} = func() int {{ {start}; {body}; return sum }}")
                .unwrap();
            writeln!(calls, "println(total{holder}{number}())").unwrap();
        }
    }
    format!("{program}func main() {{\n{calls}}}\n")
}

#[test]
fn no_optimiser_can_hide_a_pointer_from_the_collector() {
    let sandbox = Sandbox::new();
    sandbox.write("a.go", loops_over_arrays());
    for (emit, name) in [("--emit=c", "out.c"), ("--emit=llvm", "out.ll")] {
        succeed(&mut sandbox.front(&[emit, "a.go", "-o", name]));
    }
    succeed(&mut sandbox.front(&["--emit=runtime", "-o", "runtime.c"]));
    let builds: [&[&str]; 4] = [
        &["gcc", "-O2", "out.c"],
        &["gcc", "-O3", "out.c"],
        &["clang", "-O3", "out.c"],
        &["clang", "-O3", "-Wno-override-module", "out.ll", "runtime.c"],
    ];
    for build in builds {
        succeed(sandbox.command(build[0], &build[1..]).args(["-lm", "-o", "program"]));
        let outcome = run(sandbox.command("./program", &[]).env("FRONT_GC_STRESS", "1"));
        assert_eq!(outcome.stderr, "1000\n".repeat(12), "{build:?}");
    }
    let mut optimised = sandbox.front(&["run", "--backend=cranelift", "-O2", "a.go"]);
    assert_eq!(run(optimised.env("FRONT_GC_STRESS", "1")).stderr, "1000\n".repeat(12));
}
