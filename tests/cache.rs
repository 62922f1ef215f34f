//! The build cache saves work, and can never make a build wrong or fail.

#![allow(clippy::unwrap_used)]

mod support;

use std::fs;
use std::process::{Command, Stdio};

use support::{Sandbox, large_program, run, succeed};

const HELLO: &str = "fn main { println(\"hello\") }";

/// A sandbox whose C compiler writes a line to `calls` each time it runs.
struct Counted(Sandbox);

impl Counted {
    fn new(program: &str) -> Counted {
        let sandbox = Sandbox::new();
        let wrapper = format!("echo >> '{}'\nexec cc \"$@\"\n", sandbox.path("calls").display());
        sandbox.write("main.mbt", program).write("wrapper", wrapper);
        Counted(sandbox)
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = self.0.front(&["run", "-O0", "main.mbt"]);
        command.args(args).env("CC", format!("sh '{}'", self.0.path("wrapper").display()));
        command
    }

    /// What the program printed, and how often the compiler ran.
    fn run(&self, command: &mut Command) -> (String, usize) {
        self.0.write("calls", "");
        (succeed(command), self.0.read("calls").len())
    }

    fn calls(&self) -> usize {
        let (printed, calls) = self.run(&mut self.command(&[]));
        assert_eq!(printed, "hello\n");
        calls
    }
}

#[test]
fn an_unchanged_program_starts_no_compiler_and_the_runtime_is_compiled_once() {
    let build = Counted::new(HELLO);
    assert_eq!(build.calls(), 4, "the program, two parts of the runtime, and the link");
    assert_eq!(build.calls(), 0);
    build.0.write("main.mbt", "fn main { println(\"hel\") }");
    assert_eq!(build.run(&mut build.command(&[])), ("hel\n".to_owned(), 2));
}

#[test]
fn other_flags_or_another_compiler_miss() {
    let build = Counted::new(HELLO);
    build.calls();
    assert_eq!(build.run(build.command(&[]).env("CFLAGS", "-DOTHER")).1, 4);
    build.0.write("wrapper", build.0.read("wrapper") + "# a new version\n");
    assert_eq!(build.calls(), 4);
}

#[test]
fn damaged_entries_are_rebuilt() {
    let build = Counted::new(HELLO);
    build.calls();
    for kind in ["data", "key"] {
        for file in build.0.files("cache").iter().filter(|file| file.extension().unwrap() == kind) {
            fs::write(file, "damaged").unwrap();
        }
        assert_eq!((build.calls(), build.calls()), (4, 0));
    }
}

#[test]
fn builds_work_without_a_cache() {
    let build = Counted::new(HELLO);
    build.0.write("cache", "a file, where the folder should be");
    assert_eq!((build.calls(), build.calls()), (4, 4));
}

#[test]
fn the_cache_may_be_deleted_in_the_middle_of_a_build() {
    let build = Counted::new(HELLO);
    build.0.write(
        "wrapper",
        format!("rm -rf '{}'\n{}", build.0.path("cache").display(), build.0.read("wrapper")),
    );
    assert_eq!(build.calls(), 4);
}

#[test]
fn a_cached_program_that_cannot_be_started_runs_from_a_copy() {
    let build = Counted::new(HELLO);
    build.calls();
    // A file that is open for writing cannot be run.
    let open = |file| fs::OpenOptions::new().append(true).open(file).unwrap();
    let _busy: Vec<fs::File> = build.0.files("cache").into_iter().map(open).collect();
    assert_eq!(build.calls(), 0);
}

#[test]
fn without_a_temporary_folder_builds_work_in_the_cache() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.write("main.mbt", HELLO).front(&["run", "-O0", "main.mbt"]);
    assert_eq!(succeed(command.env("TMPDIR", sandbox.path("absent"))), "hello\n");
}

#[test]
fn the_cache_keeps_to_its_size() {
    let sandbox = Sandbox::new();
    for number in 0..60 {
        sandbox.write("main.mbt", format!("fn main {{ println(\"{number}{}\") }}", "x".repeat(20_000)));
        succeed(sandbox.front(&["run", "main.mbt"]).env("CC", "tcc").env("FRONT_CACHE_SIZE", "1"));
    }
    let size: u64 = sandbox.files("cache").iter().map(|file| fs::metadata(file).unwrap().len()).sum();
    assert!((100_000..=1 << 20).contains(&size), "{size} bytes");
}

#[test]
fn concurrent_and_killed_builds_do_no_harm() {
    let sandbox = Sandbox::new();
    let start = || {
        sandbox
            .front(&["run", "-O2", "main.mbt"])
            .env("TMPDIR", sandbox.path("."))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap()
    };
    sandbox.write("main.mbt", HELLO);
    for delay in [5, 30, 80] {
        let mut doomed = start();
        std::thread::sleep(std::time::Duration::from_millis(delay));
        doomed.kill().unwrap();
        doomed.wait().unwrap();
    }
    for build in [(); 6].map(|()| start()) {
        assert_eq!(build.wait_with_output().unwrap().stdout, b"hello\n");
    }
}

#[test]
fn a_large_program_is_built_in_units_and_an_edit_compiles_one() {
    let program = large_program(400);
    let build = Counted::new(&program);
    let (printed, calls) = build.run(&mut build.command(&[]));
    assert!(printed == "400\n" && calls > 8, "{printed} after {calls} calls");
    build.0.write("main.mbt", program.replacen("cells[0] + 1", "cells[0] + 2", 1));
    assert_eq!(build.run(&mut build.command(&[])), ("401\n".to_owned(), 2));

    build.0.write("main.mbt", format!("\n{}", program.replacen("cells[0] = n", "cells[1] = n", 1)));
    for backend in ["--backend=c", "--backend=llvm"] {
        assert!(run(&mut build.command(&[backend])).stderr.starts_with("main.mbt:4: runtime error: index 1"));
    }
}

#[test]
fn the_units_of_a_large_dynamic_program_agree_on_names_and_globals() {
    let body = "box.count = box.count + 1 - 0;".repeat(12);
    let functions: String = (0..200)
        .map(|index| format!("fun f{index}() {{ {body} box.own{index} = \"s{index}\"; }} f{index}();\n"))
        .collect();
    let sandbox = Sandbox::new();
    sandbox.write(
        "main.lox",
        format!(
            "class Box {{}} var box = Box(); box.count = 0;\n{functions}print box.count; print box.own199;"
        ),
    );
    for backend in ["--backend=c", "--backend=llvm"] {
        assert_eq!(succeed(&mut sandbox.front(&["run", "-O0", backend, "main.lox"])), "2400\ns199\n");
    }
    assert!(sandbox.files("cache").len() > 40);
}

#[test]
fn ccache_serves_a_build_whose_own_cache_is_empty() {
    let sandbox = Sandbox::new();
    sandbox.write("main.mbt", HELLO);
    for cache in ["first", "second"] {
        let mut command = sandbox.front(&["run", "-O2", "main.mbt"]);
        command
            .env("CC", "ccache gcc")
            .env("CCACHE_DIR", sandbox.path("ccache"))
            .env("FRONT_CACHE_DIR", sandbox.path(cache));
        assert_eq!(succeed(&mut command), "hello\n");
    }
    let statistics =
        succeed(sandbox.command("ccache", &["--print-stats"]).env("CCACHE_DIR", sandbox.path("ccache")));
    let hits = statistics.lines().filter_map(|line| line.split_once("_cache_hit\t")?.1.parse::<u32>().ok());
    assert_eq!(hits.sum::<u32>(), 3, "{statistics}");
}
