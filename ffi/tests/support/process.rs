//! Child processes that cannot hang a test or outlive it.

use std::fs;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use tempfile::NamedTempFile;

/// Long enough for a busy machine: it is only there to end a hang.
const PATIENCE: Duration = Duration::from_secs(120);

/// Polls until `ready` gives a value, and panics with `what` if it never does.
#[track_caller]
pub fn wait_until<T>(what: &str, mut ready: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = ready() {
            return value;
        }
        assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Runs a command to its end, with no standard input.
#[track_caller]
pub fn run(command: &mut Command) -> Outcome {
    Running::start(command.stdin(Stdio::null())).finish()
}

#[derive(Debug)]
pub struct Outcome {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Asserts a status of 0.
    #[track_caller]
    pub fn success(self) -> Self {
        assert!(self.status.success(), "{}\n{}{}", self.status, self.stdout, self.stderr);
        self
    }

    /// Asserts this status, and that standard error holds each of `words`.
    #[track_caller]
    pub fn failure(self, status: i32, words: &[&str]) -> Self {
        assert_eq!(self.status.code(), Some(status), "{}", self.stderr);
        for word in words {
            assert!(self.stderr.contains(word), "no '{word}' in:\n{}", self.stderr);
        }
        self
    }
}

/// A process whose output can be read while it runs. Dropping it kills it.
pub struct Running {
    child: Child,
    description: String,
    stdout: NamedTempFile,
    stderr: NamedTempFile,
}

impl Running {
    #[track_caller]
    pub fn start(command: &mut Command) -> Self {
        let [stdout, stderr] = [(); 2].map(|()| NamedTempFile::new().unwrap());
        let description = format!("{command:?}");
        let child = command.stdout(stdout.reopen().unwrap()).stderr(stderr.reopen().unwrap()).spawn();
        let child = child.unwrap_or_else(|error| panic!("{description}: {error}"));
        Self { child, description, stdout, stderr }
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn stdout(&self) -> String {
        read(&self.stdout)
    }

    pub fn stderr(&self) -> String {
        read(&self.stderr)
    }

    /// Waits until standard output holds `text`. A C program must flush it.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        wait_until(&format!("'{text}' from {}", self.description), || {
            let ended = self.child.try_wait().unwrap();
            let found = self.stdout().contains(text);
            assert!(found || ended.is_none(), "ended without '{text}':\n{}{}", self.stdout(), self.stderr());
            found.then_some(())
        });
    }

    #[track_caller]
    pub fn finish(mut self) -> Outcome {
        let status = wait_until(&self.description, || self.child.try_wait().unwrap());
        Outcome { status, stdout: self.stdout(), stderr: self.stderr() }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // Both fail only when the process is gone already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn read(file: &NamedTempFile) -> String {
    String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned()
}
