//! What passes through `fixedgl run`, and what it says when it cannot start a program.

use crate::support::{Running, Scratch, fixedgl, fixedgl_run, run, wait_until};
use std::fs::File;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;

#[test]
fn arguments_streams_and_status_pass_through() {
    let scratch = Scratch::new();
    let source = scratch.write(
        "echo.c",
        r#"#include <stdio.h>
        int main(int argc, char **argv) {
            for (int i = 1; i < argc; i++) printf("[%s]", argv[i]);
            fputc(getchar(), stderr);
            return 7;
        }"#,
    );
    let input = File::open(scratch.write("input", "k")).unwrap();
    let arguments = ["--help", "a b", "", "--screenshot", "--", "x.c"];
    let outcome = Running::start(fixedgl_run(&source).args(arguments).stdin(input)).finish();
    assert_eq!(outcome.stdout, "[--help][a b][][--screenshot][--][x.c]");
    assert_eq!((outcome.stderr.as_str(), outcome.status.code()), ("k", Some(7)));
    assert_eq!(run(fixedgl_run(&source).args(["--", "x.c"])).stdout, "[x.c]");
}

#[test]
fn the_command_becomes_the_program() {
    let running = Running::start(fixedgl_run("sh").args(["-c", "echo $$; kill -TERM $$"]));
    let id = running.id();
    let outcome = running.finish();
    assert_eq!(outcome.stdout.trim(), id.to_string());
    assert_eq!(outcome.status.signal(), Some(libc::SIGTERM));
}

#[test]
fn the_loader_variables_are_kept() {
    let mut command = fixedgl_run("sh");
    command.args(["-c", "echo $LD_PRELOAD; echo $LD_LIBRARY_PATH"]);
    let kept = run(command.env("LD_PRELOAD", "libm.so.6").env("LD_LIBRARY_PATH", "/opt/mine")).success().stdout;
    assert!(kept.starts_with("libm.so.6\n/") && kept.ends_with("/lib:/opt/mine\n"), "{kept}");
    let alone = run(command.env("LD_LIBRARY_PATH", "")).success().stdout;
    assert!(alone.ends_with("/lib\n"), "an empty entry would search the current folder: {alone}");
}

#[test]
fn what_cannot_start_gets_one_line() {
    let scratch = Scratch::new();
    scratch.write("notes.txt", "hello");
    scratch.write("fine.c", "int main(void) { return 0; }");
    for (program, status, words) in [
        ("absent.c", 127, "absent.c: no such file"),
        ("absent", 127, "absent: no such file or command"),
        ("notes.txt", 127, "write ./notes.txt"),
        ("./notes.txt", 126, "cannot run ./notes.txt"),
        ("fine.c", 127, "apt install build-essential"),
    ] {
        let mut command = fixedgl_run(program);
        command.current_dir(scratch.root()).env("PATH", scratch.path("none")).env_remove("CC");
        assert_eq!(run(&mut command).failure(status, &[words]).stderr.lines().count(), 1);
    }
}

#[test]
fn a_waiting_command_passes_signals_on() {
    for signal in [libc::SIGTERM, libc::SIGKILL] {
        let mut running =
            Running::start(fixedgl().args(["run", "--timeout", "500", "sh", "-c", "echo $$; exec sleep 500"]));
        running.wait_for("\n");
        let status = Path::new("/proc").join(running.stdout().trim()).join("status");
        // SAFETY: the id is that of our own child, which has not been waited for.
        unsafe { libc::kill(running.id() as i32, signal) };
        assert!(!running.finish().status.success());
        let is_gone = || std::fs::read_to_string(&status).map_or(true, |text| text.contains("zombie"));
        wait_until("the program to end", || is_gone().then_some(()));
    }
}
