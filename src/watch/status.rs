//! The line that ends each round: how it went, how long it took, and how little was done again.

use std::time::Duration;

use front_hir::{Database, QueryCounter, header, items};
use serde_json::json;

use crate::files::input::Input;
use crate::process::failure::Failure;
use crate::report::Reporter;
use crate::report::timings::milliseconds;

/// A global's initialiser counts as a function, and each instance of a generic one is emitted apart.
#[derive(Default)]
pub struct Status {
    time: Duration,
    checked: usize,
    emitted: usize,
    functions: usize,
}

impl Status {
    /// Work that a cancelled round finished is counted with the round that used it.
    pub fn of_round(db: &Database, inputs: &[Input], counter: &QueryCounter, time: Duration) -> Status {
        let executed = counter.take(db);
        let count = |query: &str| executed.get(query).copied().unwrap_or(0);
        let items = inputs.iter().flat_map(|input| items(db, input.project));
        let functions = items.filter(|&&item| header(db, item).has_body).count();
        Status { time, checked: count("infer"), emitted: count("print") + count("machine_code"), functions }
    }

    pub fn report(&self, reporter: Reporter, failure: Option<&Failure>) {
        if let Some(failure) = failure {
            reporter.failure(failure);
        }
        let (outcome, errors, headline) = match failure {
            None => ("ok", 0, "ok".to_owned()),
            Some(failure @ Failure::Errors(count)) => ("errors", *count, failure.to_string()),
            Some(_) => ("failed", 0, "failed".to_owned()),
        };
        let Status { checked, emitted, functions, .. } = self;
        let time = milliseconds(self.time);
        let work = format!("checked {checked} and emitted {emitted} of {functions} functions");
        reporter.status(
            &format!("[front] {headline} in {time:.1} ms: {work}"),
            json!({
                "type": "status", "outcome": outcome, "errors": errors, "milliseconds": time,
                "checked": checked, "emitted": emitted, "functions": functions,
            }),
        );
    }
}

pub fn report_exit(reporter: Reporter, status: u8) {
    reporter.status(
        &format!("[front] the program exited with status {status}"),
        json!({ "type": "exit", "status": status }),
    );
}
