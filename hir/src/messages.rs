//! The words of diagnostics.

mod en;
