//! What the integration tests share. Include it with `#[path = "../support/mod.rs"] mod support;`.

// Each test binary uses its own part.
#![allow(dead_code, unused_imports)]

mod picture;
mod process;
mod xvfb;

pub use picture::Picture;
pub use process::{Outcome, Running, run, wait_until};
pub use xvfb::Xvfb;

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// With these, Mesa gives only a forward-compatible 3.3 core profile, as macOS does.
pub const CORE_ONLY: [(&str, &str); 2] = [("MESA_GL_VERSION_OVERRIDE", "3.3FC"), ("MESA_GLSL_VERSION_OVERRIDE", "330")];

/// Undoes [`CORE_ONLY`]. Either variable alone would hold Mesa to 3.3.
pub fn lift_core_only(command: &mut Command) -> &mut Command {
    for (name, _) in CORE_ONLY {
        command.env_remove(name);
    }
    command
}

/// A file of the repository, by its path from the root.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A program as it is, on the system's legacy GL, with no display and no `FIXEDGL_*` variable.
pub fn system(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for (name, _) in std::env::vars_os().filter(|(name, _)| name.as_encoded_bytes().starts_with(b"FIXEDGL_")) {
        command.env_remove(name);
    }
    lift_core_only(&mut command).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command
}

/// The real `fixedgl` command, on a core-only driver and with no display.
pub fn fixedgl() -> Command {
    let mut command = system(env!("CARGO_BIN_EXE_fixedgl"));
    command.envs(CORE_ONLY);
    command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR")).env("XDG_DATA_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

/// `fixedgl run PROGRAM`, where the program is a source file or an executable.
pub fn fixedgl_run(program: impl AsRef<OsStr>) -> Command {
    let mut command = fixedgl();
    command.arg("run").arg(program);
    command
}

/// The picture of `fixedgl run --screenshot OUT OPTIONS PROGRAM ARGUMENTS`, which must succeed.
pub fn screenshot(options: &[&str], program: impl AsRef<OsStr>, arguments: &[&str]) -> Picture {
    let scratch = Scratch::new();
    let out = scratch.path("out.png");
    run(fixedgl().args(["run", "--screenshot"]).arg(&out).args(options).arg(program).args(arguments)).success();
    Picture::load(&out)
}

/// A folder that is removed when the test ends.
pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().expect("a temporary folder"))
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root().join(name)
    }

    /// Writes a file, and any folders that lead to it.
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    /// Builds a C file against the system's headers, GLUT, GLU and GL. `flags` may add libraries.
    pub fn compile_for_system(&self, source: impl AsRef<Path>, flags: &[&str]) -> PathBuf {
        let source = source.as_ref();
        let program = self.path(source.file_stem().unwrap());
        let libraries = ["-lglut", "-lGLU", "-lGL", "-lm"];
        run(Command::new("cc").args(["-O1", "-o"]).arg(&program).arg(source).args(flags).args(libraries)).success();
        program
    }
}
