//! A process has one display, so each of these tests runs itself again in a process of its own.

use std::process::Command;
use std::time::Duration;
use std::{env, thread};

use fixedgl::Buffers;
use fixedgl::window::winit::event::WindowEvent;
use fixedgl::window::{Event, Headless, Window};

const CHILD: &str = "WINDOW_TEST_CHILD";

/// Runs `test` in a new process, with `launcher` in front of it and no display but what that gives.
fn in_child(launcher: &[&str], test: impl FnOnce()) {
    if env::var_os(CHILD).is_some() {
        return test();
    }
    let mut command = Command::new("env");
    command.args(launcher).args(["timeout", "120"]).arg(env::current_exe().unwrap());
    command.args(["--exact", thread::current().name().unwrap()]);
    let output = command.env(CHILD, "1").env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(text.contains("1 passed"), "{text}{}", String::from_utf8_lossy(&output.stderr));
}

fn xdotool(arguments: &str) {
    assert!(Command::new("xdotool").args(arguments.split(' ')).status().unwrap().success());
}

#[test]
fn a_window_draws_and_hears_keys_the_mouse_and_a_resize() {
    in_child(&["xvfb-run", "-a"], || {
        let window = Window::new("under test", 120, 80).unwrap();
        let mut beside = Headless::new(4, 4).unwrap();
        let mut log = Vec::new();
        window.run(|window, event| match event {
            Event::Resized { width, height } => log.push(format!("{width}x{height}")),
            Event::Draw => {
                window.clear_color([0.0, 1.0, 0.0]);
                window.clear(Buffers::COLOR);
                // The window is GLX and this is EGL.
                beside.clear_color([0.0, 0.0, 1.0]);
                beside.clear(Buffers::COLOR);
                assert_eq!(beside.capture().pixel(0, 0), [0, 0, 255, 255]);
                let [width, height] = window.size();
                assert_eq!(window.capture().pixel(width - 1, height - 1), [0, 255, 0, 255]);
                match log.last().unwrap().as_str() {
                    "120x80" => xdotool("mousemove 30 20 click 1 key A"),
                    "200x150" => window.request_redraw_after(Duration::from_millis(20)),
                    "drawn after 200x150" => window.close(),
                    _ => return,
                }
                log.push(format!("drawn after {}", log.last().unwrap()));
            }
            Event::Key(key) => {
                log.push(key.to_string());
                xdotool(&format!("windowsize {} 200 150", u64::from(window.winit_window().id())));
            }
            Event::Winit(WindowEvent::MouseInput { state, button, .. }) => log.push(format!("{button:?} {state:?}")),
            _ => {}
        });
        let expected = "120x80, drawn after 120x80, Left Pressed, Left Released, A, 200x150, drawn after 200x150";
        assert_eq!(log[..log.len() - 1].join(", "), expected);

        let mut draws = 0;
        Window::new("another", 10, 10).unwrap().run(|window, event| {
            draws += usize::from(event == Event::Draw);
            if draws < 3 { window.request_redraw() } else { window.close() }
        });
        assert_eq!(draws, 3);
    });
}

fn assert_refused(cause: &str, remedy: &str) {
    let message = Window::new("none", 10, 10).unwrap_err().to_string();
    assert!(message.contains(cause) && message.contains(remedy) && !message.contains('\n'), "{message}");
}

#[test]
fn no_display_is_one_line_with_a_remedy() {
    in_child(&[], || assert_refused("neither DISPLAY nor WAYLAND_DISPLAY is set", "xvfb-run"));
}

#[test]
fn an_old_driver_is_one_line_with_a_remedy() {
    in_child(&["MESA_GL_VERSION_OVERRIDE=2.1", "xvfb-run", "-a"], || {
        assert_refused("OpenGL 3.3 core profile", "install Mesa");
        assert!(Headless::new(4, 4).unwrap_err().to_string().contains("install Mesa"));
    });
}
