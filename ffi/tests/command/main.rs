//! The `fixedgl` command, run as a user runs it.

#[path = "../support/mod.rs"]
mod support;

mod binaries;
mod cache;
mod cc;
mod compare;
mod diagnostics;
mod drivers;
mod launch;
mod options;
mod remedies;
mod sample;
mod sources;
