//! Real windows: their place, size, stacking, exposure and end.

use crate::session::*;
use crate::support::{Xvfb, fixedgl_run, run, system};

#[test]
fn callbacks_start_in_the_order_of_freeglut() {
    let mut session = Session::start("timers");
    session.expect("1 timer 3");
    let start = "1 2 arguments\n1 position 20 30\n1 reshape 200 150\n1 visible 1\n1 timer 1\n1 timer 2\n";
    assert!(session.logger.stdout().starts_with(start), "{}", session.logger.stdout());
    session.expect_pixel([20, 30], RED);
    assert_eq!(session.screen.capture([0, 0], [300, 300]).count(RED), 200 * 150);
}

#[test]
fn geometry_and_display_arguments_are_taken_from_the_program() {
    let screen = Xvfb::start();
    let arguments = ["one", "-display", screen.display(), "-geometry", "60x40-10+5", "two"].map(str::to_owned);
    let mut session = Session::of(fixedgl_run(program("logger")).args(arguments), screen);
    session.expect("1 3 arguments, 1 position 1210 5, 1 reshape 60 40");
    session.expect_pixel([1269, 44], RED);
}

#[test]
fn a_window_follows_a_resize_from_outside_and_from_inside() {
    for mode in ["double", "single"] {
        let mut session = Session::start(mode);
        session.after(&format!("windowsize {} 320 240", session.window("first")), "1 reshape 320 240, 1 display");
        session.expect_pixel([339, 269], RED);
        session.after("key r", "1 reshape 260 110, 1 display");
        session.expect_pixel([339, 269], BLACK);
        session.expect_pixel([279, 139], RED);
    }
}

#[test]
fn a_single_buffered_picture_outlasts_an_expose() {
    let mut session = Session::start("single once");
    session.expect_pixel([100, 100], RED);
    let window = session.window("first");
    session.screen.xdotool(&["windowunmap", "--sync", &window]);
    session.expect_pixel([100, 100], BLACK);
    session.after(&format!("windowmap {window}"), "1 not drawn again");
    session.expect_pixel([100, 100], RED);
}

#[test]
fn subwindows_stack_hide_move_and_go() {
    let mut session = Session::start("subwindows");
    let (only_second, overlap) = ([35, 55], [80, 90]);
    session.expect_pixel(only_second, GREEN);
    session.expect_pixel(overlap, BLUE);
    session.screen.xdotool(&["key", "p"]);
    session.expect_pixel(overlap, GREEN);
    session.after("key h", "2 visible 0");
    session.expect_pixel(only_second, RED);
    session.expect_pixel(overlap, BLUE);
    session.after("key s", "2 visible 1, 2 display");
    session.expect_pixel(overlap, GREEN);
    session.after("key m", "2 position 100 10, 2 reshape 80 90");
    session.expect_pixel([199, 129], GREEN);
    session.after("key d", "2 close");
    session.expect_pixel([199, 129], RED);
}

#[test]
fn full_screen_and_game_mode_fill_the_screen_and_give_it_back() {
    let mut session = Session::start("");
    session.after("key f", "1 reshape 1280 1024");
    session.expect_pixel([1279, 1023], RED);
    session.after("key f", "1 position 20 30, 1 reshape 200 150");
    session.after("key g", "2 reshape 1280 1024, 2 display");
    session.expect_pixel([100, 100], GREEN);
    session.after("key G", "2 close");
    session.expect_pixel([100, 100], RED);
}

#[test]
fn a_latin1_title_reaches_the_server() {
    let mut session = Session::start("");
    session.after("key t z", "1 key 122 at 620 482 with 0");
    assert!(!session.window("^caf.+$").is_empty());
}

#[test]
fn closing_a_window_does_what_the_option_says() {
    for (arguments, ending) in [("subwindows", "3 close\n2 close\n1 close\n"), ("returns", "1 close\n0 returned\n")] {
        let session = Session::start(arguments);
        session.close("first");
        let outcome = session.logger.finish().success();
        assert!(outcome.stdout.ends_with(ending) && outcome.stderr.is_empty(), "{outcome:?}");
    }
    let mut session = Session::start("second continues");
    session.close("first");
    session.expect("1 close");
    session.after("mousemove 410 40", "2 entry 1");
    session.after("key z", "2 key 122 at 10 10 with 0");
    session.close("second");
    assert!(session.logger.finish().success().stdout.ends_with("2 close\n0 returned\n"));
}

#[test]
fn a_window_that_another_client_destroys_counts_as_closed() {
    let session = Session::start("subwindows");
    session.screen.xdotool(&["windowclose", &session.window("first")]);
    let outcome = session.logger.finish().success();
    assert!(outcome.stdout.ends_with("1 close\n") && outcome.stderr.is_empty(), "{outcome:?}");
}

#[test]
fn a_callback_may_exit_or_leave_the_loop() {
    let mut session = Session::start("handler");
    session.after("key e", "1 exit handler");
    assert_eq!(session.logger.finish().failure(7, &[]).stderr, "");
    let mut session = Session::start("returns");
    session.after("key l", "1 close, 0 returned");
}

#[test]
fn the_loop_sleeps_until_there_is_work() {
    assert_eq!(case_on_x11("sleeps").success().stdout, "slept\n");
    case_on_x11("posted_from_a_thread").success();
}

#[test]
fn questions_a_second_start_and_sharing_give_the_answers_of_freeglut() {
    let screen = Xvfb::start();
    for case in ["questions", "twice", "sharing"] {
        let [reference, ours] = [system(program("cases")), fixedgl_run(program("cases"))].map(|mut command| {
            run(command.arg(case).env("DISPLAY", screen.display()).env("LANG", "C.UTF-8")).success()
        });
        assert_eq!(ours.stdout.lines().collect::<Vec<_>>(), reference.stdout.lines().collect::<Vec<_>>());
        assert_eq!(ours.stderr, "");
    }
}
