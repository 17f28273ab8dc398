//! winit's events, as changes to windows and as input.

use std::ffi::c_int;
use std::mem;

use winit::event::{KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use winit::window::WindowId;

use super::codes::*;
use super::keys;
use super::state::{Glut, Id};
use super::window::sum;

/// How far a touchpad scrolls for one notch of a wheel.
const PIXELS_PER_NOTCH: f64 = 15.0;
/// One event gives no more notches than this.
const MAX_NOTCHES: f64 = 100.0;

impl Glut {
    pub fn handle_event(&mut self, source: WindowId, event: WindowEvent) {
        if let Some((&id, _)) = self.windows.iter().find(|(_, window)| window.native.is(source)) {
            self.handle_window_event(id, &event);
            self.handle_input_event(self.top_level(id), self.origin(id), event);
        } else if let Some(open) = &mut self.open_menu
            && let Some(level) = open.levels.iter_mut().find(|level| level.is_shown_in(source))
        {
            level.needs_drawing |= event == WindowEvent::RedrawRequested;
            let (top_level, origin) = (open.top_level, level.origin);
            self.handle_input_event(top_level, origin, event);
        }
    }

    fn handle_window_event(&mut self, id: Id, event: &WindowEvent) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        let is_top_level = window.parent == 0;
        match *event {
            WindowEvent::Resized(size) if is_top_level => window.canvas.resize(size.into()),
            WindowEvent::Moved(_) if is_top_level => {
                window.position = window.native.screen_position().unwrap_or(window.position);
            }
            WindowEvent::Occluded(is_covered) => window.is_covered = is_covered,
            WindowEvent::RedrawRequested => {
                window.needs_display = true;
                window.is_damaged = true;
                // A new window has no picture to show again.
                if window.told.of_context {
                    window.canvas.gl.repaint();
                }
            }
            WindowEvent::Focused(false) if is_top_level => {
                // winit has no event for an iconified window, but one loses the focus.
                window.is_covered |= window.native.winit().is_some_and(|native| native.is_minimized() == Some(true));
                if self.open_menu.as_ref().is_some_and(|open| open.top_level == id) {
                    self.close_menu();
                }
            }
            WindowEvent::CloseRequested | WindowEvent::Destroyed if is_top_level && !window.is_doomed => {
                self.is_leaving |= self.settings.action_on_close != GLUT_ACTION_CONTINUE_EXECUTION;
                self.was_closed = true;
                self.doom(id);
            }
            _ => return,
        }
        self.tell_geometry(id);
    }

    /// `origin` is where the event's own window lies in `top_level`.
    fn handle_input_event(&mut self, top_level: Id, origin: [i32; 2], event: WindowEvent) {
        match event {
            WindowEvent::Focused(true) | WindowEvent::CursorEntered { .. } => self.pointer.is_arriving = true,
            WindowEvent::CursorMoved { position, .. } => {
                let point = sum(origin, [position.x, position.y].map(|at| at.floor() as i32));
                let is_stale =
                    self.settings.skips_stale_motion && self.desktop.is_some_and(|desktop| desktop.moves_next());
                // On arrival winit reports where the pointer is, although it has not moved.
                if mem::take(&mut self.pointer.is_arriving) || is_stale {
                    self.place_pointer(top_level, point);
                } else {
                    self.move_pointer(top_level, point);
                }
            }
            WindowEvent::CursorLeft { .. } => self.hover(0),
            WindowEvent::MouseInput { state, button, .. } => {
                self.press_button(button_number(button), state.is_pressed())
            }
            WindowEvent::MouseWheel { delta, .. } => self.scroll(delta),
            WindowEvent::ModifiersChanged(modifiers) => self.modifiers = keys::modifier_bits(modifiers.state()),
            // The releases that winit makes up when the focus goes keep a game's keys from sticking.
            WindowEvent::KeyboardInput { event, is_synthetic, .. } if !(is_synthetic && event.state.is_pressed()) => {
                self.handle_key(top_level, &event);
            }
            _ => {}
        }
    }

    fn handle_key(&mut self, top_level: Id, event: &KeyEvent) {
        let id = self.window_for_keys(top_level);
        let repeats =
            self.settings.repeats_keys && self.windows.get(&id).is_some_and(|window| !window.ignores_key_repeat);
        if let Some(key) = keys::translate(event).filter(|_| repeats || !event.repeat) {
            self.press_key(id, key, event.state.is_pressed(), keys::with_caps_lock(self.modifiers, key));
        }
    }

    fn scroll(&mut self, delta: MouseScrollDelta) {
        let notches = match delta {
            MouseScrollDelta::LineDelta(x, y) => [y, x].map(f64::from),
            MouseScrollDelta::PixelDelta(pixels) => [pixels.y, pixels.x].map(|pixels| pixels / PIXELS_PER_NOTCH),
        };
        for (axis, forward) in [WHEEL_UP, WHEEL_LEFT].into_iter().enumerate() {
            let total = (self.pointer.scrolled[axis] + notches[axis]).clamp(-MAX_NOTCHES, MAX_NOTCHES);
            self.pointer.scrolled[axis] = total.fract();
            let button = forward + c_int::from(total < 0.0);
            for _ in 0..total.abs() as u32 {
                self.press_button(button, true);
                self.press_button(button, false);
            }
        }
    }
}

/// X11's numbers, less one.
fn button_number(button: MouseButton) -> c_int {
    match button {
        MouseButton::Left => 0,
        MouseButton::Middle => 1,
        MouseButton::Right => 2,
        MouseButton::Back => 7,
        MouseButton::Forward => 8,
        MouseButton::Other(number) => c_int::from(number) - 1,
    }
}
