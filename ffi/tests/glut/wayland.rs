//! GLUT on Weston: with no screen at all, and in a window of Xvfb, which gives it a pointer and pixels to read.

use std::process::Command;

use crate::session::*;
use crate::support::{Running, Scratch, Xvfb, fixedgl_run, run, wait_until};

struct Weston {
    server: Option<Running>,
    runtime: Scratch,
}

impl Weston {
    fn start(screen: Option<&Xvfb>) -> Self {
        let runtime = Scratch::new();
        let mut command = Command::new("weston");
        command.args(["--no-config", "--socket=test", "--width=640", "--height=480"]);
        match screen {
            // This shell gives a window the whole output, so that the test knows where it is.
            Some(screen) => command
                .args(["--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so"])
                .env("DISPLAY", screen.display()),
            None => command.arg("--backend=headless-backend.so"),
        };
        let server = Running::start(command.env("XDG_RUNTIME_DIR", runtime.root()));
        wait_until("Weston's socket", || runtime.path("test").exists().then_some(()));
        Self { server: Some(server), runtime }
    }

    fn client(&self, name: &'static str) -> Command {
        let mut command = fixedgl_run(program(name));
        command.env("XDG_RUNTIME_DIR", self.runtime.root()).env("WAYLAND_DISPLAY", "test");
        command
    }
}

impl Drop for Weston {
    fn drop(&mut self) {
        // Asked politely, it also ends the clients that it started.
        if let Some(server) = self.server.take() {
            run(Command::new("kill").arg(server.id().to_string()));
            server.finish();
        }
    }
}

#[test]
fn programs_run_and_sleep_on_a_headless_compositor() {
    let weston = Weston::start(None);
    let script = "menu Magenta; click 150,5 right; key m h s p r d f f l";
    let outcome =
        run(weston.client("logger").args(["subwindows", "menu", "single"]).env("FIXEDGL_INPUT", script)).success();
    for line in
        ["1 reshape 200 150", "3 display", "1 menu 1 value 6", "2 reshape 80 90", "1 reshape 260 110", "1 close"]
    {
        assert!(outcome.stdout.contains(line), "no '{line}' in {outcome:?}");
    }
    assert_eq!(outcome.stderr, "");
    assert_eq!(run(weston.client("cases").arg("sleeps")).success().stdout, "slept\n");
}

#[test]
fn subwindows_and_menus_show_and_take_input() {
    let screen = Xvfb::start();
    let weston = Weston::start(Some(&screen));
    // It starts at its final size: Weston 10's pixman renderer can crash when Mesa frees a resized window's buffer.
    let mut session = Session::of(weston.client("logger").args(["subwindows", "menu", "-geometry", "640x480"]), screen);
    session.expect("1 reshape 640 480");
    // The clear colour has an alpha of 0, and the window is opaque all the same.
    session.expect_pixel([600, 400], RED);
    session.expect_pixel([15, 25], GREEN);
    session.expect_pixel([60, 60], BLUE);
    session.after("mousemove 20 30 click 1", "2 mouse 0 1 at 10 10 with 0");
    session.after("key p", "2 key-up 112 at 10 10");
    session.expect_pixel([60, 60], GREEN);
    session.after("key h", "2 visible 0");
    session.expect_pixel([15, 25], RED);
    session.after("mousemove 300 200 click 3", "1 menu-status 1 at 300 200");
    session.screen.xdotool(&["mousemove", "320", "210"]);
    session.expect_pixel([303, 203], WHITE);
    session.after("click 1", "1 menu 2 value 4");
    session.expect_pixel([303, 203], YELLOW);
}
