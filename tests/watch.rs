//! Watch mode, through the real binary and real file events.

#![allow(clippy::unwrap_used)]

mod support;
#[path = "support/watcher.rs"]
mod watcher;

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::time::Duration;

use rustix::process::{Pid, test_kill_process};
use support::Sandbox;
use watcher::Watcher;

fn program(word: &str) -> String {
    format!("fn word() -> String {{ \"{word}\" }}\nfn main {{ println(word()) }}\n")
}

/// Saves as careful editors do: to another name, and then by renaming.
fn save(sandbox: &Sandbox, text: &str) {
    fs::rename(sandbox.write("src/saving", text).path("src/saving"), sandbox.path("src/main.mbt")).unwrap();
}

fn watch_emit(sandbox: &Sandbox) -> Watcher {
    save(sandbox, &program("first"));
    let watcher = Watcher::start(&mut sandbox.front(&["--emit=c", "src/main.mbt", "-o", "out.c"]));
    assert_eq!(watcher.status("ok")["checked"], 2);
    watcher
}

/// A write in place may be seen half done, so more than one round can pass before the last.
fn await_word(watcher: &Watcher, sandbox: &Sandbox, word: &str) {
    while !sandbox.read("out.c").contains(word) {
        watcher.status("ok");
    }
}

fn is_alive(process: &str) -> bool {
    test_kill_process(Pid::from_raw(process.trim().parse().unwrap()).unwrap()).is_ok()
}

#[test]
fn a_save_redoes_one_function_and_errors_keep_the_last_good_output() {
    let sandbox = Sandbox::new();
    let watcher = watch_emit(&sandbox);
    save(&sandbox, &program("second"));
    let status = watcher.status("ok");
    assert_eq!([&status["checked"], &status["emitted"], &status["functions"]], [1, 1, 2]);
    let good = sandbox.read("out.c");
    assert!(good.contains("second"));

    save(&sandbox, "fn main { println( }");
    assert_eq!(watcher.status("errors")["errors"], 1);
    assert_eq!(sandbox.read("out.c"), good);

    let modified = || fs::metadata(sandbox.path("out.c")).unwrap().modified().unwrap();
    let before = modified();
    save(&sandbox, &format!("// A comment.\n{}", program("second")));
    watcher.status("ok");
    assert_eq!(modified(), before);
}

#[test]
fn it_outlives_bursts_deletion_and_a_replaced_folder() {
    let sandbox = Sandbox::new();
    let watcher = watch_emit(&sandbox);
    for number in 0..=50 {
        sandbox.write("src/main.mbt", program(&format!("burst {number}")));
    }
    await_word(&watcher, &sandbox, "burst 50");

    fs::remove_file(sandbox.path("src/main.mbt")).unwrap();
    watcher.status("failed");
    sandbox.write("src/main.mbt", program("recreated"));
    await_word(&watcher, &sandbox, "recreated");

    fs::remove_dir_all(sandbox.path("src")).unwrap();
    watcher.status("failed");
    save(&sandbox, &program("new folder"));
    await_word(&watcher, &sandbox, "new folder");
}

#[test]
fn check_watches_every_file() {
    let sandbox = Sandbox::new();
    save(sandbox.write("other.mbt", program("other")), &program("main"));
    let watcher = Watcher::start(&mut sandbox.front(&["check", "other.mbt", "src/main.mbt"]));
    assert_eq!(watcher.status("ok")["functions"], 4);
    save(&sandbox, "fn main { 1 + true }");
    assert!(watcher.line(|line| line.contains("E0201")).contains("src/main.mbt"));
}

#[test]
fn run_replaces_the_old_program_and_an_interrupt_leaves_nothing() {
    save_while_running("--backend=c");
    save_while_running("--backend=cranelift");
}

fn save_while_running(way: &str) {
    // `read_char` makes the program flush its output before it spins.
    let spinning = |tag: &str| {
        format!(
            "extern \"C\" fn id() -> Int = \"getpid\"\nfn main {{ println(id()); read_char(); while true {{ {tag} }} }}"
        )
    };
    let sandbox = Sandbox::new();
    save(&sandbox, &spinning("1"));
    fs::create_dir(sandbox.path("tmp")).unwrap();
    let mut watcher =
        Watcher::start(sandbox.front(&["run", way, "src/main.mbt"]).env("TMPDIR", sandbox.path("tmp")));
    let first = watcher.printed();

    save(&sandbox, "\n\nfn main { println([1][1]) }");
    assert!(watcher.line(|line| line.contains("runtime error")).starts_with("src/main.mbt:3:"));
    assert!(watcher.line(|line| line.contains("exit")).contains("70") && !is_alive(&first));
    save(&sandbox, "// Now lower down.\n\n\nfn main { println([1][1]) }");
    assert_eq!(watcher.status("ok")["emitted"], 0);
    assert!(watcher.line(|line| line.contains("runtime error")).starts_with("src/main.mbt:4:"));

    save(&sandbox, &spinning("2"));
    let second = watcher.printed();
    assert_eq!(watcher.interrupt().signal(), Some(2));
    assert!(!is_alive(&second));
    assert_eq!(fs::read_dir(sandbox.path("tmp")).unwrap().count(), 0);
}

#[test]
fn each_round_reads_a_redirected_file_from_its_start_even_under_a_cap() {
    let sandbox = Sandbox::new();
    save(sandbox.write("input", "9"), "fn main { println(read_int() * 2) }");
    let mut command = sandbox.front_after("ulimit -v 262144", &["run", "-O0", "src/main.mbt"]);
    let watcher = Watcher::reading(&mut command, fs::File::open(sandbox.path("input")).unwrap());
    assert_eq!(watcher.printed(), "18");
    fs::remove_dir_all(sandbox.path("cache")).unwrap();
    save(&sandbox, "fn main { println(read_int() * 3) }");
    assert_eq!(watcher.printed(), "27");
}

#[test]
fn a_program_that_will_not_stop_is_killed() {
    let sandbox = Sandbox::new();
    save(&sandbox, "fn main { println(1); read_char(); while true {} }");
    let watcher = Watcher::start(&mut sandbox.front_after("trap '' TERM", &["run", "-O0", "src/main.mbt"]));
    assert_eq!(watcher.printed(), "1");
    save(&sandbox, &program("next"));
    assert_eq!(watcher.printed(), "next");
}

#[test]
fn a_newer_save_cancels_a_compiler_that_is_still_running() {
    let sandbox = Sandbox::new();
    let marker = sandbox.path("stuck");
    let stalling = format!(
        "if grep -qs endless -- \"$@\"; then echo $$ > '{0}.new'; mv '{0}.new' '{0}'; exec sleep 1000; fi\nexec cc \"$@\"",
        marker.display()
    );
    save(sandbox.write("wrapper", stalling), &program("endless"));
    let cc = format!("sh '{}'", sandbox.path("wrapper").display());
    let watcher = Watcher::start(sandbox.front(&["build", "src/main.mbt"]).env("CC", cc));
    for _ in (0..6000).take_while(|_| !marker.exists()) {
        std::thread::sleep(Duration::from_millis(10));
    }
    save(&sandbox, &program("quick"));
    watcher.status("ok");
    assert!(!is_alive(&sandbox.read("stuck")));
    assert_eq!(support::succeed(&mut sandbox.command("./main", &[])), "quick\n");
}
