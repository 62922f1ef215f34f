//! A program under `front run` meets signals as it would if it were run by itself.

#![allow(clippy::unwrap_used)]

mod support;

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ChildStdout, Command, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use support::{Sandbox, succeed};

const WASI: &str = "--target=wasm32-wasi";
/// The ways in which a program runs inside another.
const HOSTED: [&str; 2] = [WASI, "--backend=cranelift"];

/// Starts a program, and waits for its first line.
fn start(command: &mut Command) -> (Child, BufReader<ChildStdout>) {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    output.read_line(&mut String::new()).unwrap();
    (child, output)
}

fn rest(mut output: impl Read) -> String {
    let mut text = String::new();
    output.read_to_string(&mut text).unwrap();
    text
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let sandbox = Sandbox::new();
    sandbox.write("a.mbt", "fn main { println(0); println(read_int()) }").write("no cache", "");
    let (native, in_process) = ("--target=native", "--backend=cranelift");
    for (target, cache) in [(native, "cache"), (native, "no cache"), (WASI, "cache"), (in_process, "cache")] {
        let mut command = sandbox.front_after("trap '' HUP INT", &["run", "-O0", target, "a.mbt"]);
        let (mut child, output) = start(command.env("FRONT_CACHE_DIR", sandbox.path(cache)));
        for signal in [Signal::HUP, Signal::INT] {
            kill_process(Pid::from_child(&child), signal).unwrap();
        }
        child.stdin.take().unwrap().write_all(b"7\n").unwrap();
        assert_eq!(
            (rest(output).as_str(), child.wait().unwrap().code()),
            ("7\n", Some(0)),
            "{target} {cache}"
        );
    }
}

#[test]
fn an_ignored_sigpipe_is_handed_on() {
    let sandbox = Sandbox::new();
    let raise = "extern \"C\" fn raise(n : Int) -> Int = \"raise\"\nfn main { println(raise(13)) }";
    for way in ["-O0", "--backend=cranelift"] {
        let mut command = sandbox.write("a.mbt", raise).front_after("trap '' PIPE", &["run", way, "a.mbt"]);
        assert_eq!(succeed(&mut command), "0\n", "{way}");
    }
}

#[test]
fn front_passes_a_signal_to_its_child_and_waits() {
    let sandbox = Sandbox::new();
    let slow_to_stop = "#include <signal.h>\n#include <unistd.h>\n\
        static void stop(int number) { usleep(100000); write(1, number == SIGINT ? \"INT\" : \"END\", 3); _exit(0); }\n\
        void idle(void) { signal(SIGINT, stop); signal(SIGTERM, stop); write(1, \"\\n\", 1); for (;;) pause(); }";
    sandbox.write("idle.c", slow_to_stop).write("cache", "with no cache, the program is a child");
    sandbox.write("a.mbt", "extern \"C\" fn idle() = \"idle\"\nfn main { idle() }");
    for (signal, last_words, flag) in
        [(Signal::INT, "INT", "-O0"), (Signal::TERM, "END", "-O0"), (Signal::INT, "INT", "--watch")]
    {
        let mut command = sandbox.front(&["run", "-q", flag, "a.mbt"]);
        let (mut child, output) = start(command.env("CC", "tcc").env("CFLAGS", "idle.c"));
        kill_process(Pid::from_child(&child), signal).unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_eq!(rest(output), last_words);
    }
}

#[test]
fn a_program_stops_at_a_signal_with_its_output_written() {
    let sandbox = Sandbox::new();
    // The mark goes past the buffer, in which the word before it waits.
    let spinning = "extern \"C\" fn write(file : Int, text : String, size : Int) -> Int = \"write\"\n\
        fn main { print(\"kept\"); write(1, \"\\n\", 1); while true {} }";
    sandbox.write("spins.mbt", spinning).write("reads.mbt", "fn main { print(\"\\nkept\"); read_int(); () }");
    for (name, signal) in
        [("spins.mbt", Signal::INT), ("spins.mbt", Signal::TERM), ("reads.mbt", Signal::INT)]
    {
        for way in HOSTED {
            let (mut child, output) = start(&mut sandbox.front(&["run", way, name]));
            kill_process(Pid::from_child(&child), signal).unwrap();
            assert_eq!(rest(output), "kept", "{way}");
            assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()), "{way}");
        }
    }
}

#[test]
fn a_program_ends_when_its_reader_does() {
    let sandbox = Sandbox::new();
    sandbox.write("a.mbt", "fn main { while true { println(1) } }");
    for way in HOSTED {
        let (mut child, output) = start(&mut sandbox.front(&["run", way, "a.mbt"]));
        drop(output);
        assert_eq!(child.wait().unwrap().signal(), Some(Signal::PIPE.as_raw()), "{way}");
    }
}
