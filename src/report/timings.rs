//! How long each phase took, for `--timings`.

use std::time::{Duration, Instant};

pub struct Timings {
    pub started: Instant,
    pub phases: Vec<(&'static str, Duration)>,
}

impl Timings {
    pub fn start() -> Timings {
        Timings { started: Instant::now(), phases: Vec::new() }
    }

    /// Gives `phase` the time since the phase before it ended.
    pub fn end(&mut self, phase: &'static str) {
        self.phases.push((phase, self.started.elapsed().saturating_sub(self.total())));
    }

    pub fn total(&self) -> Duration {
        self.phases.iter().map(|&(_, duration)| duration).sum()
    }
}

/// To a tenth of a millisecond.
pub fn milliseconds(duration: Duration) -> f64 {
    const TENTHS_IN_A_SECOND: f64 = 10_000.0;
    (duration.as_secs_f64() * TENTHS_IN_A_SECOND).round() / 10.0
}
