//! However long a function or a table is, the C compiler gets short functions, and the result is right.

#![allow(clippy::unwrap_used)]

mod support;

use std::fmt::Write;

use front_backends::backend;
use front_grammar::Language;
use front_hir::Database;
use front_mir_build::Program;
use support::{Sandbox, in_parallel, run, succeed};

const WAYS: [&[&str]; 4] = [&[], &["-O0"], &["--backend=llvm", "-O1"], &["--target=wasm32-wasi", "-O0"]];

/// `count` copies of what `line` gives for each number.
fn repeated(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// Checks that no function in the program's MIR has more than `longest` lines, and what it prints.
fn check(name: &str, text: &str, longest: usize, expected: &str) {
    let sandbox = Sandbox::new();
    let mir = succeed(&mut sandbox.write(name, text).front(&["--emit=mir", "-q", name]));
    let is_code = |line: &&str| line.starts_with("  ") && !line.starts_with("  var ");
    let lines = mir.split("\n}\n").map(|function| function.lines().filter(is_code).count()).max().unwrap();
    assert!(lines <= longest, "{name} has a function of {lines} lines");
    in_parallel(WAYS, |flags| {
        let outcome = run(sandbox.front(&["run", "-q", name]).args(flags).env("FRONT_GC_STRESS", "1"));
        assert!(outcome.stdout.clone() + &outcome.stderr == expected, "{name} {flags:?} gave {outcome:?}");
    });
}

#[test]
fn a_table_is_data() {
    let (numbers, rows) = (
        repeated(4000, |i| format!("{}, ", (i * i % 1000) as i32 - 500)),
        repeated(500, |i| format!("({i}, {}.5, \"s{i}\", {}, [{i}, {}]), ", i % 7, i % 3 == 0, i % 5)),
    );
    let text = format!(
        "let numbers = [{numbers}]\nfn main {{\n  let rows = [{rows}]\n  println(numbers[3999] + numbers[2])
        let (a, b, c, d, e) = rows[498]\n  println(a); println(b); println(c); println(d); println(e[1])\n}}"
    );
    check("a.mbt", &text, 100, "-995\n498\n1.500000\ns498\ntrue\n3\n");

    let entries =
        repeated(500, |i| format!("\"k{i}\": {{{}, {i}.25, []int8{{{}}}}},\n", i * i, 50 - (i % 99) as i32));
    let text = format!(
        "package main\ntype row struct {{ square int; real float32; small []int8 }}
        var table = map[string]*row{{\n{entries}}}
        func main() {{ r := table[\"k98\"]; println(len(table), r.square, r.real, r.small[0]) }}"
    );
    check("a.go", &text, 400, "500 9604 98.25 -48\n");
}

#[test]
fn a_long_match_or_switch_is_cut_into_pieces() {
    let variants = repeated(2000, |i| format!("  V{i}(Int)\n"));
    let arms = repeated(2000, |i| format!("    V{i}(x) => x * {i}\n"));
    let text = format!(
        "enum E {{\n{variants}}}\nfn f(e : E) -> Int {{\n  match e {{\n{arms}  }}\n}}
        fn main {{ println(f(V0(5)) + f(V777(2)) + f(V1999(1))) }}"
    );
    // The piece that chooses has a short way out for each case.
    check("a.mbt", &text, 2500, "3553\n");

    let cases = repeated(1000, |i| format!("case \"key{i}\": return {i}, s\n"));
    let text = format!(
        "package main\nfunc f(s string) (int, string) {{\nswitch s {{\n{cases}}}\nreturn -1, \"none\"\n}}
        func main() {{ println(f(\"key999\")); println(f(\"key\")) }}"
    );
    check("a.go", &text, 3000, "999 key999\n-1 none\n");
}

#[test]
fn variables_loops_and_panics_work_across_pieces() {
    let (mut lines, mut counts, mut sum) = (String::new(), [0; 7], 0);
    for line in 0..600 {
        writeln!(lines, "if sum%3 == {} {{ counts[{}]++; text = text[1:] + \"x\" }}", line % 3, line % 7)
            .unwrap();
        writeln!(lines, "sum += *p + {}", line % 11).unwrap();
    }
    for _round in 0..3 {
        for line in 0..600 {
            counts[line % 7] += usize::from(sum % 3 == line % 3);
            sum += counts[0] + line % 11;
        }
    }
    let text = format!(
        "package main\nfunc long(text string, rounds int) (int, int) {{
        var counts [7]int\np, sum := &counts[0], 0
        for round := 0; round < 3; round++ {{\n{lines}}}\nreturn sum / rounds, counts[6] + len(text)\n}}
        func main() {{ defer func() {{ println(recover() != nil) }}(); println(long(\"abc\", 1)); long(\"a\", 0) }}"
    );
    check("a.go", &text, 1000, &format!("{sum} {}\ntrue\n", counts[6] + 3));

    let statements = repeated(1000, |i| format!("if (n > {i}) n = n - 1; else n = n + {};\n", i % 3 + 1));
    let n = (0..1000).fold(0, |n, i| if n > i { n - 1 } else { n + i % 3 + 1 });
    check("a.lox", &format!("var n = 0;\n{statements}print n;"), 1000, &format!("{n}\n"));
}

#[test]
fn initialisers_without_loops_are_not_optimised_one_by_one() {
    let variables = repeated(2000, |i| format!("var v{} = v{i} + {i};\n", i + 1));
    let text = format!("var v0 = 0;\n{variables}while (v0 < v2000) v0 = v0 + 1;\nprint v0;");
    let db = Database::default();
    let (project, _) = support::project(&db, Language::Lox, &text);
    let program = Program::new(&db, project, Default::default());
    for (name, mark) in [("c", "UNOPTIMISED void init_"), ("llvm", " optnone {")] {
        let backend = backend(name).unwrap();
        let emitted = front_emit::emit(&program, backend);
        let units: String = emitted.units().iter().map(|unit| backend.unit(unit)).collect();
        // The statements have a loop.
        assert_eq!(units.matches(mark).count(), 2001, "{name}");
        assert!(!emitted.standalone().contains(mark), "{name}");
    }
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", &text);
    in_parallel([("gcc", "c"), ("clang", "c"), ("clang", "llvm")], |(cc, backend)| {
        let mut command = sandbox.front(&["run", "--backend", backend, "a.lox"]);
        assert_eq!(succeed(command.env("CC", cc)), "1999000\n", "{cc} {backend}");
    });
}
