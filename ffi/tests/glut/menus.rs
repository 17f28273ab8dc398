//! Pop-up menus on the screen. An entry is 25 pixels high, inside a border of 2.

use crate::session::*;
use crate::support::wait_until;

fn open_menu_windows(session: &Session) -> usize {
    let mut search = std::process::Command::new("xdotool");
    search.args(["search", "--name", "fixedgl menu"]).env("DISPLAY", session.screen.display());
    crate::support::run(&mut search).stdout.lines().count()
}

#[test]
fn a_menu_appears_highlights_and_is_clicked() {
    let mut session = Session::start("menu");
    session.after("mousemove 200 150 click 3", "1 menu-status 1 at 180 120");
    // It reaches past the window's edge, and has text in it.
    wait_until("the menu's text", || {
        let entry = session.screen.capture([202, 152], [50, 25]);
        (entry.count(RED) == 0 && (50..500).contains(&entry.count(BLACK))).then_some(())
    });
    session.screen.xdotool(&["mousemove", "230", "160"]);
    session.expect_pixel([203, 153], WHITE);
    session.after("click 1", "1 menu-status 0 at 210 130, 1 menu 2 value 4");
    session.expect_pixel([203, 153], YELLOW);
    assert_eq!([session.count("1 mouse"), open_menu_windows(&session)], [0, 0]);
}

#[test]
fn a_submenu_opens_under_a_drag_and_the_release_chooses() {
    let mut session = Session::start("menu");
    session.after("mousemove 100 50 mousedown 3", "1 menu-status 1 at 80 20");
    session.screen.xdotool(&["mousemove", "110", "90"]);
    wait_until("the submenu", || (open_menu_windows(&session) == 2).then_some(()));
    session.after("mousemove 200 115 mouseup 3", "1 menu 1 value 6");
    session.expect_pixel([200, 115], MAGENTA);
}

#[test]
fn a_click_elsewhere_closes_the_menu_and_chooses_nothing() {
    let mut session = Session::start("menu");
    session.after("mousemove 100 50 click 3", "1 menu-status 1 at 80 20");
    session.after("mousemove 30 40 click 1", "1 menu-status 0 at 10 10");
    session.after("click 1", "1 mouse 0 1 at 10 10 with 0");
    assert_eq!([session.count("1 mouse"), session.count("1 menu ")], [2, 0]);
}

#[test]
fn a_menu_stays_on_the_screen() {
    let mut session = Session::start("menu -geometry -0-0");
    session.after("mousemove 1270 1014 click 3", "1 menu-status 1 at 190 140");
    wait_until("the menu", || (open_menu_windows(&session) == 1).then_some(()));
    session.after("mousemove 1260 970 click 1", "1 menu 2 value 4");
}
