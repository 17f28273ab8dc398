//! What a program that misuses GLUT, or asks for what is not there, is told.

use crate::session::{case_on_x11, program};
use crate::support::{Running, Xvfb, fixedgl_run, run, screenshot, wait_until};

#[test]
fn a_window_that_cannot_be_ends_the_program_with_one_line() {
    let cases = [
        ("color_index", "GLUT_INDEX"),
        ("stereo", "GLUT_STEREO"),
        ("huge", "sides up to 16384"),
        ("no_display_callback", "call glutDisplayFunc"),
        ("nothing", "call glutCreateWindow"),
    ];
    for (case, words) in cases {
        assert_eq!(case_on_x11(case).failure(1, &["fixedgl: ", words]).stderr.lines().count(), 1, "{case}");
    }
}

#[test]
fn no_display_and_no_driver_are_one_line_each() {
    let screen = Xvfb::start();
    let without_display = run(&mut fixedgl_run(program("logger"))).failure(1, &["no display", "--screenshot"]);
    let mut command = fixedgl_run(program("logger"));
    command.env("DISPLAY", screen.display()).env("MESA_GL_VERSION_OVERRIDE", "2.1");
    let without_driver = run(&mut command).failure(1, &["OpenGL 3.3 core profile", "install Mesa"]);
    assert_eq!([without_display, without_driver].map(|outcome| outcome.stderr.lines().count()), [1, 1]);
}

#[test]
fn bad_arguments_are_named_and_drawing_goes_on() {
    assert_eq!(screenshot(&[], program("cases"), &["abused"]).count([1, 0, 255]), 40 * 30);
    let screen = Xvfb::start();
    let running = Running::start(fixedgl_run(program("cases")).arg("abused").env("DISPLAY", screen.display()));
    wait_until("the picture", || (screen.capture([10, 10], [1, 1]).pixel(0, 0)[2] == 255).then_some(()));
    let warnings = running.stderr();
    for words in ["there is no window 99", "there is no menu -1", "has no item 0", "no overlays", "glutSolidTeacup"] {
        assert!(warnings.contains(words), "{words}:\n{warnings}");
    }
    assert!(warnings.lines().all(|line| line.starts_with("fixedgl: ")), "{warnings}");
    assert_eq!(warnings.matches("glutEstablishOverlay").count(), 1);
}

#[test]
fn the_program_may_take_warnings_and_errors_itself() {
    let outcome = case_on_x11("handles_messages").success();
    let lines: Vec<_> = outcome.stdout.lines().collect();
    assert!(
        lines[0].starts_with("told: glutInitDisplayString ignores '100%s'") && lines[1].starts_with("told: stereo")
    );
    assert_eq!((lines[2], outcome.stderr.as_str()), ("glutCreateWindow(\"stereo\") = 0", ""));
}
