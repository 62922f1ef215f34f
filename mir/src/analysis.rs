//! Analyses that the passes and the verifier share. They read a function and change nothing.

pub(crate) mod dataflow;
pub(crate) mod liveness;
pub(crate) mod loops;
pub(crate) mod set;
