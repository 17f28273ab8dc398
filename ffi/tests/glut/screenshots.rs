//! GLUT with no display: frames, the fixed clock and scripted input.

use crate::session::*;
use crate::support::{Outcome, Picture, Scratch, fixedgl, run, screenshot};

fn try_screenshot(options: &[&str], name: &'static str, arguments: &[&str]) -> (Outcome, Option<Picture>) {
    let scratch = Scratch::new();
    let out = scratch.path("out.png");
    let outcome =
        run(fixedgl().args(["run", "--screenshot"]).arg(&out).args(options).arg(program(name)).args(arguments));
    (outcome, out.exists().then(|| Picture::load(&out)))
}

fn red_at_frame(case: &str, frame: &str) -> u8 {
    screenshot(&["--frame", frame], program("cases"), &[case]).pixel(0, 0)[0]
}

#[test]
fn the_clock_moves_a_sixtieth_of_a_second_each_frame() {
    assert_eq!(["1", "2", "7"].map(|frame| red_at_frame("animated", frame)), [0, 16, 100]);
}

#[test]
fn the_clock_skips_to_the_next_timer() {
    assert_eq!(red_at_frame("slow_timer", "4"), 30);
}

#[test]
fn a_still_program_ends_with_the_picture_that_it_drew_once() {
    assert_eq!(["still", "still_but_busy"].map(|case| red_at_frame(case, "4000000000")), [1, 1]);
}

#[test]
fn frames_count_wherever_they_are_drawn() {
    assert_eq!(["drawn_when_idle", "never_returns", "own_loop"].map(|case| red_at_frame(case, "5")), [5, 5, 5]);
}

#[test]
fn a_program_that_shows_nothing_is_told_why() {
    let (outcome, picture) = try_screenshot(&[], "cases", &["never_swaps"]);
    outcome.failure(1, &["must call glutSwapBuffers"]);
    assert!(picture.is_none());
}

#[test]
fn the_size_is_the_window_s_unless_the_option_overrules_it() {
    let size = |options: &[&str]| screenshot(options, program("logger"), &["single"]).size();
    assert_eq!(size(&[]), [200, 150]);
    assert_eq!(size(&["--input", "key r"]), [260, 110]);
    assert_eq!(size(&["--size", "64x32", "--input", "key r f"]), [64, 32]);
    assert_eq!(screenshot(&[], program("cases"), &["game_mode"]).size(), [64, 48]);
}

#[test]
fn subwindows_are_composed_in_their_order() {
    let areas = |input: &str| {
        let picture = screenshot(&["--input", input], program("logger"), &["subwindows", "second"]);
        [GREEN, BLUE].map(|color| picture.count(color))
    };
    let (whole, overlap) = (60 * 50, 20 * 20);
    assert_eq!(areas("wait 0"), [whole - overlap, whole]);
    assert_eq!(areas("key p"), [whole, whole - overlap]);
    assert_eq!(areas("key h"), [0, whole]);
    assert_eq!(areas("key d"), [0, whole]);
    assert_eq!(areas("key m"), [80 * 90 - 10 * 50, whole]);
}

#[test]
fn scripted_input_reaches_the_callbacks() {
    let script = "key A Ctrl+Left; drag 15,25 100,5; click 150,5 wheel-up; move 55,55";
    let (outcome, _) = try_screenshot(&["--input", script], "logger", &["subwindows"]);
    let log = outcome.success().stdout;
    let expected = "1 key 65 at 0 0 with 1, 1 key-up 65 at 0 0, 1 special 100 at 0 0 with 2, 1 special-up 100 at 0 0, \
        2 entry 1, 2 mouse 0 0 at 5 5 with 0, 2 entry 0, 2 motion 90 -15, 2 mouse 0 1 at 90 -15 with 0, \
        1 entry 1, 1 mouse 3 0 at 150 5 with 0, 1 mouse 3 1 at 150 5 with 0, 1 entry 0, 3 entry 1, 3 passive 5 5";
    assert_eq!(log.split_once("3 display\n").unwrap().1.trim().replace('\n', ", "), expected);
}

#[test]
fn a_menu_entry_is_chosen_by_label_or_by_clicks() {
    let color = |input| screenshot(&["--input", input], program("logger"), &["menu"]).pixel(0, 0);
    assert_eq!(color("menu yellow"), YELLOW);
    assert_eq!(color("menu Yellow; menu Magenta"), MAGENTA);
    assert_eq!(color("menu Others/Magenta"), MAGENTA);
    assert_eq!(color("click 10,10 right; click 20,20"), YELLOW);
    let (outcome, _) = try_screenshot(&["--input", "menu Purple"], "logger", &["menu"]);
    outcome.failure(1, &["no menu has an entry 'Purple': choose from 'Others/Cyan', 'Others/Magenta', 'Yellow'"]);
}
