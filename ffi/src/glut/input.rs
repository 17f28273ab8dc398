//! Keys and the mouse, real or scripted, on their way to the right window's callback.

use std::ffi::c_int;
use std::mem;

use super::callbacks::Call;
use super::codes::*;
use super::state::{Glut, Id, with, with_window};
use super::window::difference;
use crate::options::Key;

#[derive(Default)]
pub struct Pointer {
    /// The top-level window that `position` is counted in.
    pub top_level: Id,
    pub position: [i32; 2],
    pub hovered: Id,
    /// The window where the first of `buttons` went down. It gets all mouse input until the last goes up.
    grabbed: Id,
    buttons: Vec<c_int>,
    /// The vertical and the horizontal scrolling that has not made a whole notch.
    pub scrolled: [f64; 2],
    pub is_arriving: bool,
}

impl Pointer {
    pub fn place(&mut self, top_level: Id, position: [i32; 2]) {
        self.top_level = top_level;
        self.position = position;
    }
}

fn during_input(call: Option<&mut Call>, modifiers: c_int) {
    if let Some(call) = call {
        call.modifiers = Some(modifiers);
    }
}

impl Glut {
    /// The pointer's position in a window.
    pub fn pointer_in(&self, id: Id) -> [i32; 2] {
        difference(self.pointer.position, self.origin(id))
    }

    fn window_under_pointer(&self) -> Id {
        self.window_at(self.pointer.top_level, self.pointer.position)
    }

    fn window_for_mouse(&self) -> Id {
        if self.pointer.buttons.is_empty() { self.window_under_pointer() } else { self.pointer.grabbed }
    }

    /// As on X11, keys go to the subwindow under the pointer.
    pub fn window_for_keys(&self, top_level: Id) -> Id {
        if self.top_level(self.pointer.hovered) == top_level { self.pointer.hovered } else { top_level }
    }

    pub fn hover(&mut self, id: Id) {
        let previous = mem::replace(&mut self.pointer.hovered, id);
        if previous != id {
            self.show_cursor_of(id);
            self.notify(previous, |window| &window.entry, (GLUT_LEFT,));
            self.notify(id, |window| &window.entry, (GLUT_ENTERED,));
        }
    }

    /// Puts the pointer somewhere without a motion callback.
    pub fn place_pointer(&mut self, top_level: Id, position: [i32; 2]) {
        self.pointer.place(top_level, position);
        if self.open_menu.is_some() {
            self.track_menu();
        } else {
            let id = self.window_under_pointer();
            self.hover(if id == self.window_for_mouse() { id } else { 0 });
        }
    }

    pub fn move_pointer(&mut self, top_level: Id, position: [i32; 2]) {
        self.place_pointer(top_level, position);
        if self.open_menu.is_none() {
            let (id, modifiers, is_passive) =
                (self.window_for_mouse(), self.modifiers, self.pointer.buttons.is_empty());
            let [x, y] = self.pointer_in(id);
            let call =
                self.notify(id, |window| if is_passive { &window.passive_motion } else { &window.motion }, (x, y));
            during_input(call, modifiers);
        }
    }

    pub fn press_button(&mut self, button: c_int, is_pressed: bool) {
        let (id, modifiers) = (self.window_for_mouse(), self.modifiers);
        // The program hears of a release only if it heard of the press.
        let was_held = self.pointer.buttons.contains(&button);
        self.pointer.buttons.retain(|&held| held != button);
        if is_pressed || !was_held {
            let is_for_menu = self.offer_button_to_menus(id, button, is_pressed);
            if is_for_menu || !is_pressed {
                return;
            }
            self.pointer.buttons.push(button);
            self.pointer.grabbed = id;
        }
        let [x, y] = self.pointer_in(id);
        let has_wheel = self.windows.get(&id).is_some_and(|window| window.callbacks.wheel.is_some());
        let call = match button {
            WHEEL_UP | WHEEL_DOWN if has_wheel && !is_pressed => None,
            WHEEL_UP if has_wheel => self.notify(id, |window| &window.wheel, (0, 1, x, y)),
            WHEEL_DOWN if has_wheel => self.notify(id, |window| &window.wheel, (0, -1, x, y)),
            _ => self.notify(id, |window| &window.mouse, (button, if is_pressed { GLUT_DOWN } else { GLUT_UP }, x, y)),
        };
        during_input(call, modifiers);
    }

    pub fn press_key(&mut self, id: Id, key: Key, is_pressed: bool, modifiers: c_int) {
        let [x, y] = self.pointer_in(id);
        let call = match (key, is_pressed) {
            (Key::Character(code), true) => self.notify(id, |window| &window.keyboard, (code, x, y)),
            (Key::Character(code), false) => self.notify(id, |window| &window.keyboard_up, (code, x, y)),
            (Key::Special(code), true) => self.notify(id, |window| &window.special, (code, x, y)),
            (Key::Special(code), false) => self.notify(id, |window| &window.special_up, (code, x, y)),
        };
        during_input(call, modifiers);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetModifiers() -> c_int {
    with(|glut| {
        if glut.callback_modifiers.is_none() {
            glut.warn(
                "glutGetModifiers gives 0 outside input callbacks: call it from a keyboard, special or mouse callback",
            );
        }
        glut.callback_modifiers.unwrap_or(0)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIgnoreKeyRepeat(ignore: c_int) {
    with_window("glutIgnoreKeyRepeat", |window| window.ignores_key_repeat = ignore != 0);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetKeyRepeat(mode: c_int) {
    with(|glut| match mode {
        GLUT_KEY_REPEAT_OFF => glut.settings.repeats_keys = false,
        GLUT_KEY_REPEAT_ON | GLUT_KEY_REPEAT_DEFAULT => glut.settings.repeats_keys = true,
        _ => glut.warn_of_code("glutSetKeyRepeat", mode as u32),
    });
}
