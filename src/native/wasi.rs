//! Runs a WebAssembly module under whichever host is installed.

use std::env;
use std::path::Path;
use std::process::Command;

use rustix::process::Signal;

use crate::process::failure::Failure;
use crate::process::signals;

/// The one variable that the runtime reads.
const GC_STRESS: &str = "FRONT_GC_STRESS";

/// Node forgets which signals were ignored, so it is told.
const SIGNALS: [(Signal, &str); 5] = [
    (Signal::INT, "SIGINT"),
    (Signal::TERM, "SIGTERM"),
    (Signal::HUP, "SIGHUP"),
    (Signal::QUIT, "SIGQUIT"),
    (Signal::PIPE, "SIGPIPE"),
];

/// Node comes first, because there we can choose the size of the stack, and report its overflow.
pub fn command(module: &Path) -> Result<Command, Failure> {
    if let Ok(node) = which::which("node").or_else(|_| which::which("nodejs")) {
        let mut node = Command::new(node);
        // With fast calls, Node 20 crashes in WASI once a module's memory has grown.
        node.args(["--no-warnings", "--no-turbo-fast-api-calls", "-e", include_str!("wasi.js")]);
        let ignored = SIGNALS.into_iter().filter(|&(signal, _)| signals::is_ignored(signal));
        node.arg(module).arg(ignored.map(|(_, name)| name).collect::<Vec<_>>().join(","));
        Ok(node)
    } else if let Ok(wasmtime) = which::which("wasmtime") {
        let mut wasmtime = Command::new(wasmtime);
        wasmtime.arg("run");
        if env::var_os(GC_STRESS).is_some() {
            wasmtime.arg(format!("--env={GC_STRESS}=1"));
        }
        wasmtime.arg(module);
        Ok(wasmtime)
    } else {
        let advice = "install Node 20 or later (`apt install nodejs`), or wasmtime";
        Err(Failure::Unavailable(format!("found nothing that runs WebAssembly; {advice}")))
    }
}
