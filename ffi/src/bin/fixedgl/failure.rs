//! Why the command stopped, and the status that says so.

use std::fmt::Display;
use std::io;
use std::path::Path;
use std::process::{Command, ExitStatus};

pub const FAILED: u8 = 1;
pub const BAD_USAGE: u8 = 2;
// These two are the shell's.
pub const CANNOT_RUN: u8 = 126;
pub const NOT_FOUND: u8 = 127;

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    pub status: u8,
    /// One line with the cause and, where there is one, the remedy.
    pub message: String,
}

impl Failure {
    pub fn new(status: u8, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    /// For `map_err`: "cannot VERB PATH: ERROR".
    pub fn cannot<'a, E: Display>(verb: &'a str, path: &'a Path) -> impl Fn(E) -> Self + 'a {
        move |error| Self::new(FAILED, format!("cannot {verb} {}: {error}", path.display()))
    }
}

/// The number that a shell would report.
pub fn shell_status(status: ExitStatus) -> u8 {
    use std::os::unix::process::ExitStatusExt;
    status.code().or(status.signal().map(|signal| 128 + signal)).map_or(FAILED, |code| code as u8)
}

pub fn cannot_start(command: &Command, error: &io::Error) -> Failure {
    let program = Path::new(command.get_program());
    let name = program.display();
    match error.kind() {
        io::ErrorKind::NotFound if !program.exists() => {
            Failure::new(NOT_FOUND, format!("{name}: no such file or command; give a .c or .cpp file, or a program"))
        }
        io::ErrorKind::NotFound if program.components().count() == 1 => {
            Failure::new(NOT_FOUND, format!("{name}: no such command on PATH; for the file here, write ./{name}"))
        }
        _ => Failure::new(CANNOT_RUN, format!("cannot run {name}: {error}; give a .c or .cpp file, or a program")),
    }
}
