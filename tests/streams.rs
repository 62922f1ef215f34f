//! A program's input and output: pipes that are slow, terminals, and signals.

#![allow(clippy::unwrap_used)]

mod support;

use std::io::{BufRead, BufReader, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use support::{Sandbox, run_with_input, succeed};

fn built(sandbox: &Sandbox, name: &str, text: &str) -> Command {
    succeed(&mut sandbox.write(name, text).front(&["build", "-q", "-O0", name, "-o", "program"]));
    sandbox.command("./program", &[])
}

#[test]
fn a_signal_loses_no_output_and_repeats_none() {
    let sandbox = Sandbox::new();
    // The mark goes past the buffer, in which the word before it waits.
    let spinning = "extern \"C\" fn write(file : Int, text : String, size : Int) -> Int = \"write\"\n\
        fn main { write(1, \"\\n\", 1); print(\"kept\"); write(1, \"\\n\", 1); while true {} }";
    let counting = "fn main { let mut n = 0; while true { println(n); n += 1 } }";
    for signal in [Signal::INT, Signal::TERM] {
        let rest_after = |text: &str, lines: usize| {
            let mut child = built(&sandbox, "a.mbt", text).stdout(Stdio::piped()).spawn().unwrap();
            let (mut output, mut rest) = (BufReader::new(child.stdout.take().unwrap()), String::new());
            assert_eq!(output.by_ref().lines().take(lines).count(), lines);
            kill_process(Pid::from_child(&child), signal).unwrap();
            output.read_to_string(&mut rest).unwrap();
            assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
            rest
        };
        assert_eq!(rest_after(spinning, 2), "kept");
        let rest = rest_after(counting, 50_000);
        let whole: String =
            (50_000..).take(rest.lines().count()).map(|number| format!("{number}\n")).collect();
        assert!(!rest.is_empty() && whole.starts_with(&rest));
    }
}

#[test]
fn a_terminal_shows_half_a_line_at_once() {
    let (mut screen, terminal) = support::terminal();
    let sandbox = Sandbox::new();
    let mut child = built(&sandbox, "a.mbt", "fn main { print(\"wait\"); while true {} }")
        .stdout(terminal)
        .spawn()
        .unwrap();
    let mut shown = [0; 4];
    screen.read_exact(&mut shown).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(&shown, b"wait");
}

#[test]
fn streams_that_do_not_block_are_waited_for() {
    let (ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let sandbox = Sandbox::new();
    let text = "fn main { println(0); for i = read_int(); i > 0; i = i - 1 { println(i) } }";
    let mut command = built(&sandbox, "a.mbt", text);
    command.stdin(OwnedFd::from(theirs.try_clone().unwrap())).stdout(OwnedFd::from(theirs));
    let mut child = command.spawn().unwrap();
    drop(command);
    let mut lines = BufReader::new(&ours).lines();
    lines.next();
    (&ours).write_all(b"300000\n").unwrap();
    assert!(lines.map(|line| line.unwrap().parse::<u32>().unwrap()).eq((1..=300_000).rev()));
    assert!(child.wait().unwrap().success());
}

#[test]
fn only_the_built_ins_that_read_numbers_skip_a_byte_order_mark() {
    let sandbox = Sandbox::new();
    for (name, text, expected) in [
        ("a.mbt", "fn main { println(read_int() + read_int()) }", "30\n"),
        ("a.c0", "fn main() -> void { putint(getint() + getint()); }", "30"),
        ("a.c0", "fn main() -> void { putdouble(getdouble()); }", "10.000000"),
        ("a.lox", "print getc();", "239\n"),
    ] {
        let outcome = run_with_input(&mut built(&sandbox, name, text), "\u{feff}10\r\n20\r\n");
        assert_eq!(outcome.stdout, expected, "{text}");
    }
}

#[test]
fn what_extern_code_prints_keeps_its_place() {
    let text = "extern \"C\" fn putchar(byte : Int) -> Int = \"putchar\"\n\
        fn main { for i = 0; i < 3; i = i + 1 { print(i); putchar(97 + i); () }; println(\"!\") }";
    assert_eq!(succeed(&mut built(&Sandbox::new(), "a.mbt", text)), "0a1b2c!\n");
}
