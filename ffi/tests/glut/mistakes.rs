//! What a program that misuses GLUT, or asks for what is not there, is told.

use crate::session::{case_on_x11, program};
use crate::support::{Running, Xvfb, fixedgl_run, run, screenshot, wait_until};

#[test]
fn a_window_that_cannot_be_ends_the_program_with_one_line() {
    let cases = [
        ("color_index", "GLUT_INDEX"),
        ("stereo", "GLUT_STEREO"),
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
    for words in ["there is no window 99", "there is no menu -1", "has no item 0", "no overlays", "for shaders"] {
        assert!(warnings.contains(words), "{words}:\n{warnings}");
    }
    assert!(warnings.lines().all(|line| line.starts_with("fixedgl: ")), "{warnings}");
    assert_eq!(warnings.matches("glutEstablishOverlay").count(), 1);
}

#[test]
fn what_is_beyond_a_limit_is_named_and_the_program_goes_on() {
    let outcome = case_on_x11("beyond_limits").success();
    assert_eq!(outcome.stdout, "widths 300 and 300, 65536 timers\n");
    let lines: Vec<_> = outcome.stderr.lines().collect();
    assert!(matches!(lines[..], [size, _, timers] if size.contains("sides up to 16384") && timers.contains("65536")));
}

#[test]
fn random_absurd_calls_are_survived_in_every_callback() {
    let screen = Xvfb::start();
    let input = "click 5,5; key a; click 9,9 right; move 14,16; click 14,16; drag 1,1 20,20;".repeat(30);
    for seed in ["1", "2", "3"] {
        let mut command = fixedgl_run(program("chaos"));
        command.args([seed, "1500"]).env("FIXEDGL_INPUT", &input).env("DISPLAY", screen.display());
        let outcome = run(&mut command).success();
        assert_eq!(outcome.stdout, "green 255, error 0\n");
        let is_clear = |line: &str| line.starts_with("fixedgl: ") && line.len() < 300;
        assert!(outcome.stderr.lines().all(is_clear), "{}", outcome.stderr);
    }
}

#[test]
fn any_callback_may_exit_to_handlers_that_use_glut() {
    let screen = Xvfb::start();
    for callback in ["reshape", "status", "display", "idle", "timer", "key", "menu", "close", "warning"] {
        let mut command = fixedgl_run(program("cases"));
        command.args(["exits", callback]).env("FIXEDGL_INPUT", "key a; menu close").env("DISPLAY", screen.display());
        let outcome = run(&mut command).failure(7, &[]);
        assert_eq!((outcome.stdout.as_str(), outcome.stderr.as_str()), ("cleaned up\n", ""), "{callback}");
    }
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
