//! How the library speaks to the user.

use std::fmt::Display;
use std::io::Write;

/// Prints one line on standard error.
pub fn report(message: impl Display) {
    print(&format!("fixedgl: {message}\n"));
}

pub fn print(text: &str) {
    // One write, so that threads do not mix their lines. A closed stream is no reason to stop.
    let _ = std::io::stderr().write_all(text.as_bytes());
}
