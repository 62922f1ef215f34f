//! A real `front --watch` process, read through its JSON messages.

#![allow(dead_code, clippy::unwrap_used)]

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

/// Only a hang takes this long, however busy the machine.
const PATIENCE: Duration = Duration::from_secs(300);

pub struct Watcher {
    child: Child,
    messages: Receiver<String>,
    printed: Receiver<String>,
}

fn lines_of(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    receiver
}

impl Watcher {
    pub fn start(command: &mut Command) -> Watcher {
        Watcher::reading(command, Stdio::null())
    }

    pub fn reading(command: &mut Command, input: impl Into<Stdio>) -> Watcher {
        command.args(["--watch", "--message-format=json"]).stdin(input);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let (messages, printed) =
            (lines_of(child.stderr.take().unwrap()), lines_of(child.stdout.take().unwrap()));
        Watcher { child, messages, printed }
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Waits for the next line of standard error that passes `test`.
    pub fn line(&self, test: impl Fn(&str) -> bool) -> String {
        std::iter::repeat_with(|| self.messages.recv_timeout(PATIENCE).unwrap())
            .find(|line| test(line))
            .unwrap()
    }

    /// Waits for the next round that ends with `outcome`.
    pub fn status(&self, outcome: &str) -> Value {
        serde_json::from_str(&self.line(|line| line.contains(&format!(r#""outcome":"{outcome}""#)))).unwrap()
    }

    /// The next line that the running program prints.
    pub fn printed(&self) -> String {
        self.printed.recv_timeout(PATIENCE).unwrap()
    }

    /// Sends what Ctrl-C would, and waits for the end.
    pub fn interrupt(&mut self) -> ExitStatus {
        if self.child.try_wait().unwrap().is_none() {
            kill_process(Pid::from_child(&self.child), Signal::INT).unwrap();
        }
        self.child.wait().unwrap()
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.interrupt();
    }
}
