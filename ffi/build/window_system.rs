//! Writes the bindings to the system's GLX or EGL, and an export that only forwards for each
//! function that the crate does not define itself.

use std::collections::BTreeSet;

use crate::registry::{Command, Registry};
use crate::{offer, rust_syntax};

pub struct Bindings {
    pub source: String,
    /// Every function of this interface that the library exports.
    pub exports: BTreeSet<String>,
}

pub fn glx(registry: &Registry) -> Bindings {
    // These take types of IRIX's media libraries, and no other system exports them.
    let is_for_irix =
        |command: &Command| ["VideoSourceSGIX", "DMPbufferSGIX"].iter().any(|end| command.name.ends_with(end));
    bindings(registry.commands.values().filter(|command| !is_for_irix(command)).collect(), "src/glx")
}

pub fn egl(registry: &Registry) -> Bindings {
    bindings(registry.commands_of(&offer::EGL_VERSIONS), "src/egl")
}

fn bindings(commands: Vec<&Command>, folder: &str) -> Bindings {
    let mut exports = rust_syntax::defined_in(folder, "pub unsafe extern \"C\" fn ");
    let mut source = String::new();
    for command in commands {
        let role = if exports.insert(command.name.clone()) { "export" } else { "import" };
        source += &format!("system_function!({role} {}{});\n", command.name, rust_syntax::signature(command));
    }
    Bindings { source, exports }
}
