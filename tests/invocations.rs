//! The command line as people type it: scripts, arguments, several files, folders, and near misses.

#![allow(clippy::unwrap_used)]

mod support;
#[path = "support/watcher.rs"]
mod watcher;

use support::{FRONT, Sandbox, run, succeed};
use watcher::Watcher;

const ECHO: &str =
    "package main\nimport (\"fmt\"; \"os\")\nfunc main() { fmt.Printf(\"%q\\n\", os.Args[1:]) }\n";
const EMPTY_MAIN: &str = "package main\nfunc main() {}\n";

#[test]
fn arguments_reach_the_program_on_every_route() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.go", ECHO).write("-echo.go", ECHO);
    for route in ["-q", "-O0", "--target=wasm32-wasi"] {
        let printed =
            succeed(&mut sandbox.front(&["run", route, "echo.go", "--", "-v", "", "中 文", "b.go"]));
        assert_eq!(printed, "[\"-v\" \"\" \"中 文\" \"b.go\"]\n");
    }
    for words in [
        &["echo.go", "a", "b"][..],
        &["run", "echo.go", "a", "-q", "b"],
        &["run", "--", "-echo.go", "a", "b"],
    ] {
        assert_eq!(succeed(&mut sandbox.front(words)), "[\"a\" \"b\"]\n");
    }
}

#[test]
fn a_script_runs_by_itself_in_every_language_and_keeps_its_arguments() {
    let scripts = [
        ("mbt", "fn main { println(7) }", "7\n"),
        ("ugo", "package main\nfunc main() { println(7) }", "7\n"),
        ("c0", "fn main() -> void { putint(7); }", "7"),
        ("zero", "print(7);", "7\n"),
        ("lox", "print 7;", "7\n"),
        ("go", ECHO, "[\"--help\" \"run\"]\n"),
    ];
    let sandbox = Sandbox::new();
    for (extension, text, printed) in scripts {
        sandbox.write(&format!("script.{extension}"), format!("#!{FRONT}\n{text}"));
        sandbox.write("run", format!("#!{FRONT} --lang={extension}\n{text}"));
        for name in [&format!("script.{extension}"), "run"] {
            let line = format!("cp {name} copy; mv copy {name}; chmod +x {name}; ./{name} --help run");
            assert_eq!(succeed(&mut sandbox.command("bash", &["-c", &line])), printed);
        }
    }
}

#[test]
fn only_the_first_line_can_name_an_interpreter() {
    let sandbox = Sandbox::new();
    sandbox.write("late.lox", "#!front\nprint 1;\n#!front\nprint 2;");
    let outcome = run(&mut sandbox.front(&["check", "--message-format=short", "late.lox"]));
    assert!(outcome.stderr.starts_with("late.lox:3:1: error[E0012]"), "{outcome:?}");
}

#[test]
fn the_files_that_are_named_make_one_package() {
    let sandbox = Sandbox::new();
    sandbox.write("a.go", "package main\nimport \"fmt\"\nfunc main() { fmt.Println(answer) }\n");
    sandbox
        .write("b.go", "package main\nconst answer = 42\n")
        .write("other.go", EMPTY_MAIN)
        .write("a.lox", "");
    assert_eq!(succeed(&mut sandbox.front(&["run", "a.go", "b.go"])), "42\n");
    succeed(&mut sandbox.front(&["build", "-O0", "a.go", "b.go"]));
    assert_eq!(succeed(&mut sandbox.command("bash", &["-c", "./a"])), "42\n");
    for (first, reason) in [("a.go", "of one language"), ("a.lox", "is one file")] {
        let outcome = run(&mut sandbox.front(&["run", first, "b.lox"]));
        assert!(outcome.status == Some(2) && outcome.stderr.contains(reason), "{outcome:?}");
    }
}

#[test]
fn every_exercise_of_a_folder_is_checked() {
    let sandbox = Sandbox::new();
    sandbox
        .write("work/one/a.go", EMPTY_MAIN)
        .write("work/one/b.go", EMPTY_MAIN)
        .write("work/one/c.lox", "print 1;");
    sandbox.write("work/two/sum.go", "package two\nfunc Sum() int { return one() }\n");
    sandbox.write("work/two/one.go", "package two\nfunc one() int { return 1 }\n");
    succeed(&mut sandbox.front(&["check", "work"]));
    succeed(sandbox.front(&["check", "."]).current_dir(sandbox.path("work/two")));

    sandbox.write("work/one/d.zero", "print(x);").write("work/two/one.go", "package two\nvar one int\n");
    let outcome = run(&mut sandbox.front(&["check", "--message-format=short", "work"]));
    let files: Vec<&str> = outcome.stderr.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!((outcome.status, &files[..]), (Some(65), &["work/one/d.zero", "work/two/sum.go"][..]));
}

#[test]
fn a_watcher_notices_exercises_come_and_go() {
    let sandbox = Sandbox::new();
    sandbox.write("work/b.lox", "print 1;");
    let watcher = Watcher::start(&mut sandbox.front(&["check", "work"]));
    watcher.status("ok");
    sandbox.write("work/a.mbt", "fn main { x }");
    watcher.status("errors");
    std::fs::remove_file(sandbox.path("work/a.mbt")).unwrap();
    watcher.status("ok");
}

#[test]
fn a_near_miss_is_pointed_to_what_was_meant() {
    let misses: [(&[&str], &str); 6] = [
        (&["rnu", "x.lox"], "did you mean `run`?"),
        (&["biuld", "x.lox"], "did you mean `build`?"),
        (&["compile", "x.lox"], "did you mean `build`?"),
        (&["--emit=ast", "x.lox"], "similar value exists: 'cst'"),
        (&["--emit=llvm-ir", "x.lox"], "similar value exists: 'llvm'"),
        (&["frobnicate"], "no command or file `frobnicate`\n"),
    ];
    for (words, advice) in misses {
        let outcome = run(&mut Sandbox::new().front(words));
        assert!(outcome.status == Some(2) && outcome.stderr.contains(advice), "{outcome:?}");
    }
}

#[test]
fn the_help_of_a_command_lists_only_what_it_takes() {
    let flags = ["--output", "--backend", "--watch", "--locale"];
    let commands = [
        ("check", &flags[2..]),
        ("run", &flags[1..]),
        ("build", &flags[..]),
        ("lsp", &flags[3..]),
        ("completions", &flags[..1]),
    ];
    for (command, taken) in commands {
        for words in [[command, "--help"], ["help", command]] {
            let help = succeed(&mut Sandbox::new().front(&words));
            assert_eq!(
                flags.into_iter().filter(|flag| help.contains(flag)).collect::<Vec<_>>(),
                taken,
                "{help}"
            );
        }
    }
}
