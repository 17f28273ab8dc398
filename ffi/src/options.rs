//! The options of `fixedgl run`, which reach the library as `FIXEDGL_*` variables.

mod input;
mod settings;

use std::sync::OnceLock;

use crate::report::report;

pub use input::{Input, Key};
pub use settings::{FAILURE_RECEIPT, Options, RECEIPT_VARIABLE, TIMED_OUT};

/// The options of this process. A value that cannot be read ends it with a message.
pub fn options() -> &'static Options {
    static OPTIONS: OnceLock<Options> = OnceLock::new();
    OPTIONS.get_or_init(|| {
        Options::from_variables(|name| std::env::var_os(name)).unwrap_or_else(|message| {
            report(message);
            std::process::exit(2)
        })
    })
}
