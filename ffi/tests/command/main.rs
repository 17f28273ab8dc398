//! The `fixedgl` command, run as a user runs it.

#[path = "../support/mod.rs"]
mod support;

mod launch;
