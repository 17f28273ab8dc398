//! The C programs of `c/`, each of which runs the case that its first argument names.

use std::path::PathBuf;
use std::process::Command;

use crate::support::{self, Outcome, Scratch, Xvfb, repository, run};

const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

pub struct Program {
    pub path: PathBuf,
    is_linked_to_fixedgl: bool,
    server: Option<Xvfb>,
    _scratch: Scratch,
}

impl Program {
    /// Builds `c/NAME.c` against the system's headers and libraries, as a distribution would.
    pub fn for_system(name: &str, libraries: &[&str]) -> Self {
        Self::build(Command::new("cc").arg("-Wl,-z,now"), &source(name), libraries, false)
    }

    /// Builds a file of the repository with `fixedgl cc`.
    pub fn for_fixedgl(source: &str, libraries: &[&str]) -> Self {
        Self::build(support::fixedgl().arg("cc"), source, libraries, true)
    }

    pub fn build(compiler: &mut Command, source: &str, libraries: &[&str], is_linked_to_fixedgl: bool) -> Self {
        let scratch = Scratch::new();
        let path = scratch.path("program");
        run(compiler.args(WARNINGS).arg("-o").arg(&path).arg(repository(source)).args(libraries)).success();
        Self { path, is_linked_to_fixedgl, server: None, _scratch: scratch }
    }

    pub fn with_display(self) -> Self {
        Self { server: Some(Xvfb::start()), ..self }
    }

    pub fn server(&self) -> &Xvfb {
        self.server.as_ref().expect("a program with a display")
    }

    /// The program on fixedgl and a core-only driver.
    pub fn on_fixedgl(&self) -> Command {
        if !self.is_linked_to_fixedgl {
            return self.displayed(support::fixedgl_run(&self.path));
        }
        let mut command = self.on_system();
        command.envs(support::CORE_ONLY);
        command
    }

    pub fn on_system(&self) -> Command {
        self.displayed(support::system(&self.path))
    }

    fn displayed(&self, mut command: Command) -> Command {
        command.envs(self.server.iter().map(|server| ("DISPLAY", server.display())));
        command
    }

    /// Asserts that each case passes and that fixedgl says nothing.
    #[track_caller]
    pub fn passes(&self, cases: &[&str]) {
        for case in cases {
            assert_eq!(own_lines(&passed(self.on_fixedgl().arg(case))), [""; 0], "{case}");
        }
    }

    /// As [`Self::passes`], and on the system's legacy GL too, which shows that the case is right.
    #[track_caller]
    pub fn passes_on_both(&self, cases: &[&str]) {
        for case in cases {
            passed(self.on_system().arg(case));
        }
        self.passes(cases);
    }

    /// Asserts that the case passes, and that fixedgl prints one line, which holds `words`.
    #[track_caller]
    pub fn is_told(&self, case: &str, words: &str) {
        let outcome = passed(self.on_fixedgl().arg(case));
        assert!(matches!(own_lines(&outcome)[..], [line] if line.contains(words)), "{case}: {}", outcome.stderr);
    }
}

pub fn source(name: &str) -> String {
    format!("ffi/tests/entry/c/{name}.c")
}

#[track_caller]
pub fn passed(command: &mut Command) -> Outcome {
    let outcome = run(command);
    assert!(outcome.status.success() && outcome.stdout == "passed\n", "{command:?}\n{outcome:#?}");
    outcome
}

/// The driver and the toolkits print lines of their own.
pub fn own_lines(outcome: &Outcome) -> Vec<&str> {
    outcome.stderr.lines().filter(|line| line.starts_with("fixedgl") || line.contains("panicked")).collect()
}

/// A file that Cargo built beside this test, such as `libfixedgl_ffi.so`.
pub fn built(name: &str) -> PathBuf {
    std::env::current_exe().unwrap().with_file_name(name)
}
