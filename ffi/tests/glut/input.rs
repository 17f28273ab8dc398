//! Keys and the mouse in a real window.

use crate::session::{Session, program};
use crate::support::{Xvfb, system};

#[test]
fn keys_and_the_mouse_give_the_callbacks_that_freeglut_gives() {
    let screen = Xvfb::start();
    let reference = Session::of(system(program("logger")).env("DISPLAY", screen.display()), screen);
    let [reference, ours] = [reference, Session::start("")].map(|mut session| {
        session.after("mousemove 50 70", "1 passive 30 40");
        let keys = "a A 1 plus space Return Tab BackSpace Escape Delete ctrl+b alt+x shift+Left Up Right Down";
        session.after(&format!("key {keys} Prior Next Home End Insert F1 F12 Shift_R z"), "1 key-up 122 at 30 40");
        session.after("click 1 click 2 click 3 click 4 click 5 click 8", "1 mouse 7 1 at 30 40 with 0");
        session.after("keydown shift mousedown 1 mousemove 60 80", "1 motion 40 50");
        session.after("mouseup 1 keyup shift", "1 special-up 112 at 40 50");
        let log = session.logger.stdout();
        // freeglut repeats the entry and visibility callbacks, and either may be asked to draw twice.
        let is_input = |line: &&str| ["entry", "visible", "display"].iter().all(|word| !line.contains(word));
        log.lines().filter(is_input).map(str::to_owned).collect::<Vec<_>>()
    });
    assert_eq!(ours, reference);
}

#[test]
fn keys_arrive_with_no_window_manager_and_the_pointer_elsewhere() {
    let mut session = Session::start("");
    session.after("key x", "1 key 120 at 620 482 with 0");
    assert_eq!(session.count("1 passive") + session.count("1 entry"), 0);
}

#[test]
fn the_wheel_has_its_own_callback_when_there_is_one() {
    let mut session = Session::start("wheel");
    session.after(
        "mousemove 50 70 click 4 click 5 key z",
        "1 wheel 0 1 at 30 40, 1 wheel 0 -1 at 30 40, 1 key-up 122 at 30 40",
    );
    assert_eq!([session.count("1 wheel"), session.count("1 mouse")], [2, 0]);
}

#[test]
fn a_held_key_repeats_unless_that_is_ignored() {
    let mut session = Session::start("second no-repeat");
    session.after("mousemove 50 70", "1 entry 1");
    session.after("keydown z sleep 1.2 keyup z", "1 key-up 122 at 30 40");
    assert_eq!(session.count("1 key 122"), 1);

    let mut session = Session::start("");
    session.after("mousemove 50 70 keydown z", &["1 key 122 at 30 40 with 0"; 3].join(", "));
}

#[test]
fn input_goes_to_the_subwindow_under_the_pointer_and_a_drag_stays_there() {
    let mut session = Session::start("subwindows");
    session.after("mousemove 200 40", "1 entry 1, 1 passive 180 10");
    session.after("mousemove 40 60 key z", "1 entry 0, 2 entry 1, 2 passive 10 10, 2 key 122 at 10 10 with 0");
    session.after(
        "mousedown 1 mousemove 120 120 mouseup 1",
        "2 mouse 0 0 at 10 10 with 0, 2 motion 90 70, 2 mouse 0 1 at 90 70 with 0",
    );
    session.after("mousemove 75 85", "3 passive 5 5");
    session.after("mousemove 600 600", "3 entry 0");
}

#[test]
fn the_program_moves_the_pointer() {
    let mut session = Session::start("");
    session.after("mousemove 50 70 key c w", "1 passive 33 44");
    assert!(session.screen.xdotool(&["getmouselocation"]).stdout.starts_with("x:53 y:74"));
}
