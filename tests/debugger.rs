//! With `-g`, gdb breaks on a source line, steps by source lines, and shows the source's names.

#![allow(clippy::unwrap_used)]

mod support;

use support::{Sandbox, run, succeed};

/// In each, `outer` calls `inner` on line 8, which adds on line 4 and returns on line 5; line 9 prints.
const PROGRAMS: [(&str, &str); 6] = [
    (
        "a.mbt",
        "\n\nfn inner(n : Int) -> Int {\n  let sum = n + 1\n  sum\n}\nfn outer() -> Unit {\n  let got = inner(41)\n  println(got)\n}\nfn main { outer() }\n",
    ),
    (
        "a.ugo",
        "package main\n\nfunc inner(n int) int {\n  sum := n + 1\n  return sum\n}\nfunc outer() {\n  got := inner(41)\n  println(got)\n}\nfunc main() { outer() }\n",
    ),
    (
        "a.go",
        "package main\nimport \"fmt\"\nfunc inner(n int) int {\n  sum := n + 1\n  return sum\n}\nfunc outer() {\n  got := inner(41)\n  fmt.Println(got)\n}\nfunc main() { outer() }\n",
    ),
    (
        "a.c0",
        "\n\nfn inner(n: int) -> int {\n  let sum: int = n + 1;\n  return sum;\n}\nfn outer() -> void {\n  let got: int = inner(41);\n  putint(got);\n}\nfn main() -> void { outer(); }\n",
    ),
    (
        "a.zero",
        "\n\nfn inner(n) {\n  let sum = n + 1;\n  return sum;\n}\nfn outer() {\n  let got = inner(41);\n  print(got);\n}\nouter();\n",
    ),
    (
        "a.lox",
        "\n\nfun inner(n) {\n  var sum = n + 1;\n  return sum;\n}\nfun outer() {\n  var got = inner(41);\n  print got;\n}\nouter();\n",
    ),
];

/// What gdb prints for `commands`, on the program as each tool builds it. It runs in another folder.
fn sessions(sandbox: &Sandbox, name: &str, commands: &[&str]) -> Vec<String> {
    let session = |(backend, cc): (&str, &str)| {
        succeed(sandbox.front(&["build", "-g", "-q", backend, name, "-o", "program"]).env("CC", cc));
        let mut gdb = sandbox.command("gdb", &["-batch", "-nx"]);
        gdb.args(commands.iter().flat_map(|command| ["-ex", command])).arg(sandbox.path("program"));
        run(gdb.current_dir("/").env("LC_ALL", "C.UTF-8")).stdout
    };
    [("--backend=c", "gcc"), ("--backend=c", "clang"), ("--backend=llvm", "gcc")].map(session).into()
}

/// The lines of source that gdb showed, which it can only if it has found the file.
fn lines_shown(session: &str, source: &str) -> Vec<usize> {
    let number = |shown: &str| {
        let (number, text) = shown.split_once('\t')?;
        number.parse().ok().filter(|number: &usize| source.lines().nth(number - 1) == Some(text))
    };
    session.lines().filter_map(number).collect()
}

fn backtrace(session: &str) -> Vec<&str> {
    let frames = session.lines().filter(|line| line.starts_with('#'));
    frames.filter_map(|frame| frame.split(" (").next()?.rsplit(' ').next()).collect()
}

#[test]
fn every_language_breaks_steps_and_names_its_functions() {
    let sandbox = Sandbox::new();
    for (name, source) in PROGRAMS {
        let commands = [
            &format!("break {name}:8"),
            "run",
            "step",
            "until 5",
            "backtrace 2",
            "print sum",
            "step",
            "step",
            "step",
            "step",
        ];
        for session in sessions(sandbox.write(name, source), name, &commands) {
            let lines: Vec<usize> =
                lines_shown(&session, source).into_iter().filter(|line| ![3, 4, 6].contains(line)).collect();
            assert!(lines.starts_with(&[8, 5, 9]), "{name}: {lines:?} in {session}");
            assert_eq!(backtrace(&session), ["inner", "outer"], "{name}: {session}");
            assert!(session.contains("$1 = 42") || name == "a.lox", "{name}: {session}");
        }
    }
}

#[test]
fn stepping_follows_loops_and_jumps_from_a_breakpoint_on_main() {
    let source = "fn main {\n  let cells = [0]\n  for i = 0; i < 2; i = i + 1 {\n    if i == 0 {\n      continue\n    }\n    cells.push(i)\n  }\n  println(cells.length())\n}\n";
    let (sandbox, name) = (Sandbox::new(), "循环 \"a\".mbt");
    for session in
        sessions(sandbox.write(name, source), name, &[&["break main", "run"][..], &["step"; 8]].concat())
    {
        assert_eq!(lines_shown(&session, source), [2, 3, 4, 5, 3, 4, 7, 3, 9], "{session}");
    }
}

#[test]
fn names_that_c_has_taken_still_compile() {
    let source = "fn double(int : Int) -> Int { let word = int; let sin = word; sin * 2 }\n\
        fn exit(unix : Int) -> Int { let t = double(unix); t }\nfn sin(x : Double) -> Double { cos(x) }\n\
        fn main { println(exit(2)); println(sin(0.0)) }\n";
    let sandbox = Sandbox::new();
    for cc in ["gcc", "clang", "tcc"] {
        assert_eq!(
            succeed(sandbox.write("a.mbt", source).front(&["run", "-g", "a.mbt"]).env("CC", cc)),
            "4\n1.000000\n"
        );
    }
}
