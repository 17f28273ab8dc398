//! `--explain`, `--probe` and `--dump-shaders`, through the real command.

#[path = "../support/mod.rs"]
mod support;

mod inside;
mod warnings;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use support::{Picture, Scratch, fixedgl, repository, run};

/// A test program, built once with debug information.
struct Program(&'static str, OnceLock<PathBuf>);

static MISTAKES: Program = Program("mistakes", OnceLock::new());
static IDIOMS: Program = Program("idioms", OnceLock::new());
static SURFACES: Program = Program("surfaces", OnceLock::new());

impl Program {
    fn source(&self) -> PathBuf {
        repository(&format!("ffi/tests/explain/{}.c", self.0))
    }

    fn path(&self) -> &Path {
        self.1.get_or_init(|| {
            let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("explain-{}", self.0));
            run(fixedgl().args(["cc", "-g", "-O0", "-o"]).arg(&program).arg(self.source())).success();
            program
        })
    }
}

/// Standard error and the picture of `fixedgl run --screenshot OUT OPTIONS PROGRAM ARGUMENTS`.
fn observe(options: &[&str], program: &Path, arguments: &[&str]) -> (String, Picture) {
    let scratch = Scratch::new();
    let out = scratch.path("out.png");
    let mut command = fixedgl();
    command.args(["run", "--screenshot"]).arg(&out).args(options).arg(program).args(arguments);
    (run(&mut command).success().stderr, Picture::load(&out))
}

/// `FILE:LINE` of the line of a test program that ends with this comment.
fn marked(mark: &str) -> String {
    let find = |file: &str| {
        let text = std::fs::read_to_string(repository(&format!("ffi/tests/explain/{file}"))).unwrap();
        text.lines().position(|line| line.ends_with(&format!("/* {mark} */"))).map(|at| format!("{file}:{}\n", at + 1))
    };
    ["scene.h", "mistakes.c"].into_iter().find_map(find).expect("a marked line")
}

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "no '{phrase}' in:\n{text}"));
}
