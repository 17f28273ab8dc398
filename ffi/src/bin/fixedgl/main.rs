//! The `fixedgl` command.
//!
//! It does not link the C library. It carries the shared one, unpacks it and gives it to programs.

mod binary;
mod cc;
mod cli;
mod compare;
mod compiler;
mod diagnostics;
mod failure;
mod lacking;
mod private;
mod program;
mod remedies;
mod run;
mod runtime;
mod source;
mod supervise;

/// The library reads the same table.
#[path = "../../options"]
#[allow(dead_code, reason = "only the library applies most options")]
mod options {
    mod input;
    pub mod settings;
}

use clap::Parser;
use cli::Cli;
use source::Language;
use std::process::ExitCode;

fn main() -> ExitCode {
    let outcome = match Cli::parse() {
        Cli::Run(arguments) => run::run(arguments),
        Cli::Cc { arguments } => cc::run(Language::C, arguments),
        Cli::Cxx { arguments } => cc::run(Language::Cxx, arguments),
        Cli::Compare(arguments) => compare::run(&arguments),
    };
    ExitCode::from(outcome.unwrap_or_else(|failure| {
        eprintln!("fixedgl: {}", failure.message);
        failure.status
    }))
}
