//! The main loop. Each turn goes in freeglut's order: events, timers, then each window's changes and display.

use std::mem;
use std::process;
use std::time::Duration;

use super::callbacks::with_calls;
use super::codes::*;
use super::frames::{self, Outcome};
use super::state::{Glut, Id, with};
use crate::current::guard;

fn turn() {
    // A new window is told its size before anything else.
    for id in with(|glut| glut.family(0)).into_iter().rev() {
        with_calls(|glut| glut.tell_geometry(id));
    }
    handle_events();
    for id in with(|glut| glut.family(0)) {
        with_calls(|glut| glut.tell_status(id));
    }
    with_calls(Glut::play_script);
    run_timers();
    for id in with(|glut| glut.family(0)) {
        work_on(id);
    }
    close_doomed_windows();
    with(Glut::end_turn).carry_out();
}

fn handle_events() {
    let Some(desktop) = with(|glut| glut.desktop) else { return };
    sleep(Some(Duration::ZERO));
    while with_calls(|glut| desktop.next_event().map(|(source, event)| glut.handle_event(source, event)).is_some()) {}
    with(|glut| glut.pointer.is_arriving = false);
}

/// Waits for events without the lock, so that another thread can post a redisplay.
fn sleep(timeout: Option<Duration>) {
    if let Some(desktop) = with(|glut| glut.desktop) {
        let is_connected = guard(|| desktop.wait(timeout));
        with(|glut| {
            glut.is_asleep = false;
            if !is_connected {
                glut.is_leaving = true;
                glut.fail("the connection to the display was lost: start the display server and the program again");
            }
        });
    }
}

fn run_timers() {
    let horizon = with(|glut| glut.timers.horizon(glut.clock.now()));
    while with_calls(|glut| {
        let due = glut.timers.pop_before(horizon);
        due.is_some_and(|(callback, value)| glut.queue(Some(callback), (value,)).is_some())
    }) {}
}

fn work_on(id: Id) {
    with_calls(|glut| glut.prepare(id));
    let Some(previous) = with_calls(|glut| glut.queue_display(id)) else {
        // Idle, timer and input callbacks draw too.
        if with(|glut| glut.windows.get_mut(&id).is_some_and(|window| window.has_new_front())) {
            frames::present(id);
        }
        return;
    };
    let is_single_buffered = with(|glut| {
        glut.set_window(if glut.windows.get(&previous).is_some_and(|window| !window.is_doomed) { previous } else { 0 });
        let is_animated = glut.callbacks.idle.is_some() || glut.timers.next_time().is_some();
        let window = glut.windows.get_mut(&id)?;
        window.canvas.gl.display_returned(is_animated || window.needs_display);
        window.is_damaged = false;
        (!window.is_double_buffered).then_some(())
    });
    if is_single_buffered.is_some() {
        frames::present(id);
    }
}

fn close_doomed_windows() {
    let (current, doomed) = with_calls(|glut| (glut.current_window, glut.bid_farewell()));
    if !doomed.is_empty() {
        with(|glut| {
            doomed.into_iter().for_each(|id| glut.remove_window(id));
            glut.set_window(current);
        });
    }
}

/// Destroys every menu and window, and goes back to the state before `glutInit`.
fn shut_down() {
    with_calls(|glut| {
        glut.menus.keys().copied().collect::<Vec<_>>().into_iter().for_each(|id| glut.queue_menu_destroy_callback(id))
    });
    with(|glut| glut.doom(0));
    close_doomed_windows();
    with(|glut| {
        // Close callbacks may have made more, and a child has to go before its parent.
        glut.open_menu = None;
        glut.remove_window(0);
        let (desktop, messages) = (glut.desktop, mem::take(&mut glut.messages));
        *glut = Glut { desktop, messages, ..Glut::default() };
    });
    // winit sends its last requests when it is next run.
    sleep(Some(Duration::ZERO));
}

impl Glut {
    fn prepare(&mut self, id: Id) {
        let Some(window) = self.windows.get_mut(&id).filter(|window| !window.is_doomed) else { return };
        if !mem::replace(&mut window.told.of_context, true) {
            self.notify(id, |window| &window.init_context, ());
        }
        self.apply_requests(id);
        // On X11 the reshape callback follows in the next turn, as in freeglut. A screenshot cannot wait for that.
        if self.desktop.is_none_or(|desktop| desktop.x11().is_none()) || self.windows[&id].told.size.is_none() {
            self.tell_geometry(id);
        }
        self.tell_status(id);
    }

    /// Returns the window that was current, if a display callback is due.
    fn queue_display(&mut self, id: Id) -> Option<Id> {
        let is_visible = self.status(id) == GLUT_FULLY_RETAINED;
        let window =
            self.windows.get_mut(&id).filter(|window| window.needs_display && is_visible && !window.is_doomed)?;
        window.needs_display = window.canvas.take_needs_second_frame();
        if self.notify(id, |window| &window.display, ()).is_none() {
            self.fail(format!("window {id} has no display callback: call glutDisplayFunc after creating it"));
        }
        Some(self.current_window)
    }

    fn end_turn(&mut self) -> Outcome {
        self.show_menus();
        if self.settings.reports_errors && self.current_window != 0 {
            self.report_gl_errors();
        }
        self.script.begin(self.clock.now());
        self.end_step()
    }

    /// How long the loop has nothing to do. None is for ever.
    fn free_time(&self) -> Option<Duration> {
        let is_busy = self.windows.iter().any(|(&id, window)| self.has_work(id, window))
            || self.desktop.is_some_and(|desktop| desktop.has_events());
        if is_busy {
            return Some(Duration::ZERO);
        }
        let next = self.timers.next_time().into_iter().chain(self.script.next_time()).min();
        next.map(|time| time.saturating_sub(self.clock.now()))
    }
}

/// Runs the idle callback, or waits until there is something to do.
fn idle() {
    if with_calls(|glut| glut.queue(glut.callbacks.idle.clone(), ()).is_some()) {
        return;
    }
    let (free_time, outcome) = with(|glut| {
        let free_time = glut.free_time();
        glut.is_asleep = true;
        free_time.into_iter().for_each(|time| glut.clock.advance_to(glut.clock.now() + time));
        (free_time, if free_time.is_none() && glut.desktop.is_none() { glut.final_frame() } else { Outcome::Nothing })
    });
    outcome.carry_out();
    sleep(free_time);
}

/// A C++ program may leave the loop by throwing from a callback.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoop() {
    with(|glut| {
        glut.is_leaving = false;
        if glut.windows.is_empty() {
            glut.fail("glutMainLoop has no window to run: call glutCreateWindow first");
        }
    });
    let is_over = || with(|glut| glut.is_leaving || glut.windows.is_empty());
    loop {
        turn();
        if is_over() {
            break;
        }
        idle();
    }
    let exits = with(|glut| glut.settings.action_on_close == GLUT_ACTION_EXIT);
    shut_down();
    if exits {
        process::exit(0);
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoopEvent() {
    turn();
    if with(|glut| mem::take(&mut glut.was_closed) && glut.settings.action_on_close == GLUT_ACTION_EXIT) {
        shut_down();
        process::exit(0);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveMainLoop() {
    with(|glut| {
        glut.is_leaving = true;
        glut.wake();
    });
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutExit() {
    shut_down();
}
