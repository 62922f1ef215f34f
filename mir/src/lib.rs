//! MIR, the form in which a program goes to a back end. It knows no source language.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod analysis;
mod ir;
pub mod passes;
pub mod services;
mod settings;
pub mod tiers;
pub mod verify;

pub use ir::*;
pub use settings::{Optimiser, Settings};
