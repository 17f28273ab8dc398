//! Plays the events of `--input`, one in each turn of the main loop after the first.

use std::collections::VecDeque;
use std::ffi::c_int;
use std::time::Duration;

use super::clock::STEP;
use super::codes::*;
use super::menu::Action;
use super::state::{Glut, Id};
use crate::options::{Input, Key, options};

pub struct Script {
    events: VecDeque<Input>,
    /// When the next event is due. None until the windows have first been drawn.
    due: Option<Duration>,
}

impl Default for Script {
    fn default() -> Self {
        Self { events: options().input.iter().cloned().collect(), due: None }
    }
}

impl Script {
    pub fn is_over(&self) -> bool {
        self.events.is_empty()
    }

    pub fn next_time(&self) -> Option<Duration> {
        self.due.filter(|_| !self.is_over())
    }

    /// Call at the end of each turn of the main loop.
    pub fn begin(&mut self, now: Duration) {
        self.due.get_or_insert(now);
    }

    fn next(&mut self, now: Duration) -> Option<Input> {
        self.next_time().filter(|&due| due <= now)?;
        self.due = Some(now + STEP);
        match self.events.pop_front()? {
            Input::Wait(steps @ 2..) => {
                self.events.push_front(Input::Wait(steps - 1));
                None
            }
            event => Some(event),
        }
    }

    /// Takes the release that makes a click of a press, so that one frame follows both.
    fn take_release(&mut self, button: c_int, position: [i32; 2]) -> bool {
        self.events.pop_front_if(|next| *next == Input::Button { button, pressed: false, position }).is_some()
    }
}

/// An entry that can be chosen, with the labels that lead to it.
struct Choice {
    path: String,
    window: Id,
    root: Id,
    menu: Id,
    value: c_int,
}

impl Glut {
    pub fn play_script(&mut self) {
        let top_level = self.main_window();
        match self.script.next(self.clock.now()) {
            Some(Input::Key { key, modifiers }) => {
                let id = self.window_for_scripted_key(top_level, key);
                self.press_key(id, key, true, modifiers);
                self.press_key(id, key, false, modifiers);
            }
            Some(Input::Button { button, pressed, position }) => {
                self.place_pointer(top_level, position);
                self.press_button(button, pressed);
                if pressed && self.script.take_release(button, position) {
                    self.press_button(button, false);
                }
            }
            Some(Input::Move(position)) => self.move_pointer(top_level, position),
            Some(Input::Menu(label)) => self.choose_by_label(&label),
            Some(Input::Wait(_)) | None => {}
        }
    }

    /// The window under the pointer or, if that has no callback for the key, the first that has.
    fn window_for_scripted_key(&self, top_level: Id, key: Key) -> Id {
        let listens = |id: &Id| {
            self.windows.get(id).is_some_and(|window| match (key, &window.callbacks) {
                (Key::Character(_), callbacks) => callbacks.keyboard.is_some() || callbacks.keyboard_up.is_some(),
                (Key::Special(_), callbacks) => callbacks.special.is_some() || callbacks.special_up.is_some(),
            })
        };
        [self.window_for_keys(top_level)].into_iter().chain(self.family(0)).find(listens).unwrap_or(0)
    }

    fn choose_by_label(&mut self, label: &str) {
        let mut choices = Vec::new();
        for window in [self.pointer.hovered].into_iter().chain(self.family(0)) {
            for root in self.windows.get(&window).into_iter().flat_map(|window| window.menus) {
                self.list_choices(
                    &Choice { path: String::new(), window, root, menu: root, value: 0 },
                    &mut Vec::new(),
                    &mut choices,
                );
            }
        }
        let wanted = label.to_lowercase();
        let whole = choices.iter().find(|choice| choice.path.to_lowercase() == wanted);
        match whole
            .or_else(|| choices.iter().find(|choice| choice.path.to_lowercase().ends_with(&format!("/{wanted}"))))
        {
            Some(&Choice { window, root, menu, value, .. }) => {
                self.close_menu();
                self.tell_menu_status(window, root, GLUT_MENU_IN_USE);
                self.tell_menu_status(window, root, GLUT_MENU_NOT_IN_USE);
                self.choose(window, menu, value);
            }
            None if choices.is_empty() => {
                self.fail(format!("--input: cannot choose '{label}': the program has attached no menu"))
            }
            None => {
                let mut paths: Vec<_> = choices.iter().map(|choice| format!("'{}'", choice.path)).collect();
                paths.sort();
                paths.dedup();
                self.fail(format!("--input: no menu has an entry '{label}': choose from {}", paths.join(", ")));
            }
        }
    }

    /// Lists the entries of `start.menu` and of its submenus. `seen` keeps a menu from being listed twice.
    fn list_choices(&self, start: &Choice, seen: &mut Vec<Id>, choices: &mut Vec<Choice>) {
        let Some(menu) = self.menus.get(&start.menu).filter(|_| !seen.contains(&start.menu)) else { return };
        seen.push(start.menu);
        for entry in &menu.entries {
            let path = format!("{}{}", start.path, entry.label.trim());
            match entry.action {
                Action::Value(value) => choices.push(Choice { path, value, ..*start }),
                Action::Submenu(menu) => self.list_choices(&Choice { path: path + "/", menu, ..*start }, seen, choices),
            }
        }
    }
}
