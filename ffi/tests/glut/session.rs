//! The test programs, and one of them running in a real window.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use crate::support::{Outcome, Running, Scratch, Xvfb, fixedgl_run, repository, run, wait_until};

pub const BLACK: [u8; 3] = [0, 0, 0];
pub const RED: [u8; 3] = [255, 0, 0];
pub const GREEN: [u8; 3] = [0, 255, 0];
pub const BLUE: [u8; 3] = [0, 0, 255];
pub const YELLOW: [u8; 3] = [255, 255, 0];
pub const MAGENTA: [u8; 3] = [255, 0, 255];
pub const WHITE: [u8; 3] = [255, 255, 255];

/// A C file of this folder, built once against the system's freeglut.
pub fn program(name: &'static str) -> PathBuf {
    static BUILT: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("glut-{name}"));
    let mut built = BUILT.lock().unwrap();
    if !built.contains(&name) {
        let scratch = Scratch::new();
        let flags = ["-Wall", "-Wextra", "-Werror", "-pthread", "-lX11"];
        fs::copy(scratch.compile_for_system(repository(&format!("ffi/tests/glut/{name}.c")), &flags), &path).unwrap();
        built.push(name);
    }
    path
}

/// One of `cases.c`, to its end, on a private X server.
pub fn case_on_x11(name: &str) -> Outcome {
    run(fixedgl_run(program("cases")).arg(name).env("DISPLAY", Xvfb::start().display()))
}

/// `logger.c` at work. Its first window is 200 by 150 pixels, at 20,30 on X11.
pub struct Session {
    pub logger: Running,
    pub screen: Xvfb,
    lines_read: usize,
}

impl Session {
    pub fn start(arguments: &str) -> Self {
        let screen = Xvfb::start();
        Self::of(
            fixedgl_run(program("logger")).args(arguments.split_whitespace()).env("DISPLAY", screen.display()),
            screen,
        )
    }

    /// Returns once the first window's display callback has run.
    pub fn of(command: &mut Command, screen: Xvfb) -> Self {
        let mut logger = Running::start(command);
        logger.wait_for("1 display");
        Self { logger, screen, lines_read: 0 }
    }

    /// Runs xdotool, then waits until the program has printed the comma-separated `lines` in this order.
    #[track_caller]
    pub fn after(&mut self, xdotool: &str, lines: &str) {
        self.screen.xdotool(&xdotool.split(' ').collect::<Vec<_>>());
        self.expect(lines);
    }

    #[track_caller]
    pub fn expect(&mut self, lines: &str) {
        for wanted in lines.split(", ") {
            let find = || self.logger.stdout().lines().skip(self.lines_read).position(|line| line == wanted);
            self.lines_read += 1 + wait_until(&format!("'{wanted}' after:\n{}", self.logger.stdout()), find);
        }
    }

    #[track_caller]
    pub fn expect_pixel(&self, at: [u32; 2], color: [u8; 3]) {
        wait_until(&format!("{color:?} at {at:?}"), || {
            (self.screen.capture(at, [1, 1]).pixel(0, 0) == color).then_some(())
        });
    }

    pub fn count(&self, start: &str) -> usize {
        self.logger.stdout().lines().filter(|line| line.starts_with(start)).count()
    }

    pub fn window(&self, title: &str) -> String {
        self.screen.xdotool(&["search", "--name", title]).stdout.trim().to_owned()
    }

    pub fn close(&self, title: &str) {
        run(Command::new(program("close")).arg(self.window(title)).env("DISPLAY", self.screen.display())).success();
    }
}
