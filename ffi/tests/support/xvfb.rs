//! A private X server.

use super::{Outcome, Picture, Running, Scratch, run};
use std::process::Command;

const SCREEN: [usize; 2] = [1280, 1024];

pub struct Xvfb {
    server: Option<Running>,
    display: String,
    screen: Scratch,
}

impl Xvfb {
    /// Starts a server with no window manager. Dropping the value stops it.
    pub fn start() -> Self {
        let screen = Scratch::new();
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor", "-screen", "0"]);
        command.arg(format!("{}x{}x24", SCREEN[0], SCREEN[1])).arg("-fbdir").arg(screen.root());
        let mut server = Running::start(&mut command);
        server.wait_for("\n");
        let display = format!(":{}", server.stdout().trim());
        Self { server: Some(server), display, screen }
    }

    /// The value for `DISPLAY`.
    pub fn display(&self) -> &str {
        &self.display
    }

    /// Runs xdotool, which must succeed.
    pub fn xdotool(&self, arguments: &[&str]) -> Outcome {
        run(Command::new("xdotool").args(arguments).env("DISPLAY", &self.display)).success()
    }

    /// What a rectangle of the screen shows now.
    pub fn capture(&self, [left, top]: [u32; 2], [width, height]: [u32; 2]) -> Picture {
        // The server keeps the screen in an XWD file, which ends with its BGRX pixels.
        let file = std::fs::read(self.screen.path("Xvfb_screen0")).unwrap();
        let screen = &file[file.len() - SCREEN[0] * SCREEN[1] * 4..];
        let pixel = |x: u32, y: u32| {
            let at = (y as usize * SCREEN[0] + x as usize) * 4;
            [screen[at + 2], screen[at + 1], screen[at]]
        };
        let pixels = (top..top + height).flat_map(|y| (left..left + width).map(move |x| pixel(x, y))).collect();
        Picture { width, height, pixels }
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // Asked politely, the server removes its socket.
        if let Some(server) = self.server.take() {
            // SAFETY: the id is that of our own child, which has not been waited for.
            unsafe { libc::kill(server.id() as i32, libc::SIGTERM) };
            server.finish();
        }
    }
}
