//! What becomes of a panic: in one command, in watch mode, in the language server and in the library.
//!
//! A debug build panics on any item whose first words contain `FRONT_PANIC_AT`. With `FRONT_PANIC_IN`, it does
//! so only in the queries of that folder.

#![cfg(debug_assertions)]
#![allow(clippy::unwrap_used)]

mod support;
#[path = "support/watcher.rs"]
mod watcher;

use std::process::Command;

use front::{Language, Output};
use serde_json::{Value, json};
use support::editor::Editor;
use support::{Sandbox, large_program, run, run_with_input, succeed};
use watcher::Watcher;

const HEADLINE: &str = "internal error: this is a bug in front, not in your program";
const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The protocol's code for a request that failed through the server's fault.
const INTERNAL_ERROR: i32 = -32603;

/// A program whose one function has this name.
fn program(name: &str) -> String {
    format!("fn {name}() -> Int {{\n  7\n}}\nfn main {{\n  println({name}())\n}}\n")
}

fn go_program(name: &str) -> String {
    format!("package main\nfunc {name}() int {{ return 7 }}\nfunc main() {{ println({name}()) }}\n")
}

/// `front`, set to panic at `boom` in the queries of `folder`.
fn front(sandbox: &Sandbox, folder: &str, args: &[&str]) -> Command {
    let mut command = sandbox.front(args);
    command.env("FRONT_PANIC_AT", "boom").env("FRONT_PANIC_IN", folder).env("RUST_BACKTRACE", "0");
    command.env_remove("RUST_LIB_BACKTRACE");
    command
}

#[test]
fn the_report_says_whose_fault_it_is_and_where() {
    let sandbox = Sandbox::new();
    sandbox.write("main.mbt", program("boom"));
    let outcome = run(&mut front(&sandbox, "emit/", &["--emit=c", "--quiet", "main.mbt"]));
    assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(101), ""));
    let place = outcome.stderr.split_whitespace().find(|word| word.starts_with("emit/src/lib.rs:")).unwrap();
    expect_test::expect![[r#"
        error: internal error: this is a bug in front, not in your program
          what happened:   `FRONT_PANIC_AT` asks for a panic
          where in front:  PLACE
          while compiling: `fn boom` in main.mbt
          version:         front VERSION
        Please report it, with this message and your program.
    "#]]
    .assert_eq(&outcome.stderr.replace(place, "PLACE").replace(VERSION, "VERSION"));
}

#[test]
fn it_is_reported_once_however_many_threads_meet_it() {
    let sandbox = Sandbox::new();
    sandbox.write("main.mbt", large_program(200).replace("step", "boom"));
    for folder in ["hir/", "mir-build/", "emit/"] {
        for jobs in ["-j1", "-j8"] {
            let outcome = run(&mut front(&sandbox, folder, &["--emit=llvm", jobs, "main.mbt"]));
            assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(101), ""), "{outcome:?}");
            assert_eq!(outcome.stderr.matches(HEADLINE).count(), 1, "{outcome:?}");
            assert!(outcome.stderr.contains(&format!("where in front:  {folder}")), "{outcome:?}");
            assert!(!outcome.stderr.contains("panicked"), "{outcome:?}");
        }
    }
}

#[test]
fn json_stays_json_even_with_a_backtrace() {
    let sandbox = Sandbox::new();
    sandbox.write("wrong.mbt", "fn main {\n  println(nothing)\n}\n").write("main.go", go_program("boom"));
    let mut command = front(&sandbox, "", &["check", "--message-format=json", "wrong.mbt", "main.go"]);
    let outcome = run(command.env("RUST_BACKTRACE", "1"));
    assert_eq!(outcome.status, Some(101));
    let lines: Vec<Value> = outcome.stderr.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let [diagnostic, failure] = &lines[..] else { panic!("{outcome:?}") };
    assert_eq!(diagnostic["code"], "E0101");
    assert_eq!((&failure["type"], &failure["status"]), (&json!("failure"), &json!(101)));
    assert!(failure["message"].as_str().unwrap().starts_with(HEADLINE));
    let details = &failure["internal_error"];
    assert_eq!(details["message"], "`FRONT_PANIC_AT` asks for a panic");
    assert_eq!((&details["item"], &details["version"]), (&json!("`func boom` in main.go"), &json!(VERSION)));
    assert!(details["place"].as_str().unwrap().starts_with("hir/src/"));
    assert!(details["backtrace"].as_str().unwrap().contains("working_on"));
}

#[test]
fn nothing_is_written_and_nothing_is_run() {
    let sandbox = Sandbox::new();
    sandbox.write("work/main.mbt", program("boom")).write("work/old", "as it was");
    for args in [
        &["--emit=c", "work/main.mbt", "-o", "work/old", "--depfile", "work/old.d"][..],
        &["build", "work/main.mbt", "-o", "work/new"],
        &["run", "work/main.mbt"],
    ] {
        let outcome = run(front(&sandbox, "emit/", args).env("TMPDIR", sandbox.path("work")));
        assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(101), ""), "{args:?}");
        assert_eq!(sandbox.files("work").len(), 2, "{args:?}");
        assert_eq!(sandbox.read("work/old"), "as it was");
    }
}

#[test]
fn watch_mode_survives_and_the_next_round_is_right() {
    let mbt: fn(&str) -> String = program;
    // Go's declarations are queries that may form cycles, and salsa marks those when they panic.
    for (name, program, folder) in
        [("main.mbt", mbt, "hir/"), ("main.mbt", mbt, "emit/"), ("main.go", go_program, "hir/src/typing/go")]
    {
        let sandbox = Sandbox::new();
        let save =
            |text: String| std::fs::rename(sandbox.write("saving", text).path("saving"), sandbox.path(name));
        save(program("boom")).unwrap();
        let watcher = Watcher::start(&mut front(&sandbox, folder, &["--emit=c", name, "-o", "out.c"]));
        let next = || serde_json::from_str::<Value>(&watcher.line(|_| true)).unwrap();
        let mut last_good = None;
        for mended in ["first", "second"] {
            assert_eq!(next()["status"], 101);
            assert_eq!(next()["outcome"], "failed");
            assert_eq!(std::fs::read_to_string(sandbox.path("out.c")).ok(), last_good);

            save(program(mended)).unwrap();
            assert_eq!(next()["outcome"], "ok");
            assert_eq!(sandbox.read("out.c"), succeed(&mut sandbox.front(&["--emit=c", name])));
            last_good = Some(sandbox.read("out.c"));
            save(program("boom")).unwrap();
        }
    }
}

#[test]
fn a_cancelled_round_is_no_internal_error() {
    let sandbox = Sandbox::new();
    sandbox.write("main.mbt", large_program(1_000));
    let watcher = Watcher::start(&mut front(&sandbox, "", &["--emit=c", "-j8", "main.mbt", "-o", "out.c"]));
    for count in 1_001..1_020 {
        std::thread::sleep(std::time::Duration::from_millis(30));
        sandbox.write("main.mbt", large_program(count));
    }
    sandbox.write("main.mbt", "fn main {\n  println(the_last_save)\n}\n");
    let line = watcher.line(|line| ["the_last_save", "fail"].iter().any(|word| line.contains(word)));
    assert!(line.contains("the_last_save"), "{line}");
}

#[test]
fn the_language_server_survives_and_the_next_answers_are_right() {
    let mbt: fn(&str) -> String = program;
    for (name, program, folder) in [("main.mbt", mbt, "hir/"), ("main.go", go_program, "hir/src/typing/go")] {
        let setup =
            format!("export FRONT_PANIC_AT=boom FRONT_PANIC_IN={folder} RUST_BACKTRACE=0; exec 2>log");
        let mut editor = Editor::after(&setup, json!({}));
        let at_call = |name: &str| program(name).replace("println(", "println(‸");
        let is_report = |message: &Value| message.as_str().unwrap().contains(HEADLINE);
        for (round, mended) in ["first", "second"].into_iter().enumerate() {
            editor.show(name, &at_call("boom"));
            if round == 0 {
                let shown = editor.expect("window/showMessage");
                assert!(shown["type"] == 1 && is_report(&shown["message"]), "{shown}");
            }
            editor.diagnostics(name, |all| all.len() == 1 && is_report(&all[0]["message"]));
            // There are more requests than the server has threads, and none of those may be lost.
            for method in ["hover", "completion"].repeat(5) {
                let error = &editor.ask(method, json!({}))["error"];
                assert!(error["code"] == INTERNAL_ERROR && is_report(&error["message"]), "{method}: {error}");
            }

            editor.show(name, &at_call(mended)).diagnostics(name, <[Value]>::is_empty);
            for method in ["hover", "completion"] {
                let answer = editor.ask(method, json!({}));
                assert!(answer["result"].to_string().contains(mended), "{answer}");
            }
        }
        let log = editor.sandbox.read("log");
        let places: Vec<&str> = log.lines().filter(|line| line.contains("where in front")).collect();
        assert!(!places.is_empty() && places.iter().all(|place| log.matches(place).count() == 1), "{log}");
        editor.request("shutdown", Value::Null);
        editor.notify("exit", Value::Null);
        assert_eq!(editor.child.wait().unwrap().code(), Some(0));
    }
}

/// The variable is read once for a process, so this test starts itself again with it set.
#[test]
fn the_library_panics_on_the_callers_thread() {
    if std::env::var_os("FRONT_PANIC_AT").is_none() {
        let mut again = Command::new(std::env::current_exe().unwrap());
        again.args(["--exact", "the_library_panics_on_the_callers_thread"]).env("FRONT_PANIC_AT", "boom");
        let outcome = run(again.env("RUST_BACKTRACE", "0"));
        assert!(outcome.status == Some(0) && outcome.stdout.contains("1 passed"), "{outcome:?}");
        return;
    }
    let compile = |name| front::compile("main.mbt", &program(name), Language::MiniMoonBit, Output::C);
    let payload = std::panic::catch_unwind(|| compile("boom")).unwrap_err();
    let message = payload.downcast_ref::<String>().unwrap();
    assert!(message.contains(&format!("this is a bug in front {VERSION}, not in main.mbt")), "{message}");
    assert!(compile("mended").output.is_some());
}

#[test]
fn a_length_that_no_message_could_have_is_no_internal_error() {
    let sandbox = Sandbox::new();
    for length in [u64::MAX, 1 << 50] {
        let outcome =
            run_with_input(&mut sandbox.front(&["lsp"]), &format!("Content-Length: {length}\r\n\r\n{{}}"));
        // The input has ended without `shutdown`.
        assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(1), ""));
    }
}
