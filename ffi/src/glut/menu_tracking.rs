//! An open menu: where it and its submenus go, what the pointer is over, and choosing an entry.

use std::ffi::c_int;

use fixedgl::window::abi::Canvas;
use winit::window::WindowId;

use super::codes::*;
use super::menu::Action;
use super::native::Native;
use super::state::{Glut, Id};
use super::window::{difference, sum};

/// A menu may hold itself, so this is what ends a chain of submenus.
const MAX_LEVELS: usize = 32;

pub struct OpenMenu {
    /// The window that the menu is attached to.
    pub window: Id,
    pub top_level: Id,
    /// The corners of the area that menus should stay in.
    bounds: [[i32; 2]; 2],
    /// The menu, then each open submenu.
    pub levels: Vec<Level>,
}

/// All positions are in the top-level window.
pub struct Level {
    pub menu: Id,
    pub origin: [i32; 2],
    pub highlighted: Option<usize>,
    pub view: Option<(Canvas, Native)>,
    pub needs_drawing: bool,
}

impl Level {
    pub fn is_shown_in(&self, window: WindowId) -> bool {
        self.view.as_ref().is_some_and(|(_, native)| native.is(window))
    }

    fn highlight(&mut self, row: Option<usize>) {
        self.needs_drawing |= self.highlighted != row;
        self.highlighted = row;
    }
}

impl OpenMenu {
    /// Opens a level that starts at `start` or, on an axis where it would not fit, ends at `end`.
    fn push(&mut self, menu: Id, size: [i32; 2], start: [i32; 2], end: [i32; 2]) {
        let [low, high] = self.bounds;
        let origin = [0, 1].map(|axis| match start[axis].saturating_add(size[axis]) <= high[axis] {
            true => start[axis],
            false => end[axis].saturating_sub(size[axis]).max(low[axis]),
        });
        self.levels.push(Level { menu, origin, highlighted: None, view: None, needs_drawing: true });
    }
}

impl Glut {
    /// Whether a menu takes this press or release, which happened in `window`.
    pub fn offer_button_to_menus(&mut self, window: Id, button: c_int, is_pressed: bool) -> bool {
        let was_open = self.open_menu.is_some();
        if was_open && (WHEEL_UP..=WHEEL_RIGHT).contains(&button) {
            return true;
        }
        if let Some((menu, action)) = self.track_menu() {
            if let Action::Value(value) = action {
                let window = self.close_menu();
                self.choose(window, menu, value);
            }
            return true;
        }
        if !is_pressed {
            return was_open;
        }
        self.close_menu();
        let attached = self.windows.get(&window).and_then(|window| window.menus.get(usize::try_from(button).ok()?));
        match attached.filter(|menu| self.menus.contains_key(menu)) {
            Some(&menu) => self.open(window, menu),
            None => return was_open,
        }
        true
    }

    pub fn choose(&mut self, window: Id, menu: Id, value: c_int) {
        let (callback, modifiers) = (self.menus.get(&menu).and_then(|menu| menu.on_choice.clone()), self.modifiers);
        if let Some(call) = self.queue(callback, (value,)) {
            call.window = window;
            call.menu = menu;
            call.modifiers = Some(modifiers);
        }
    }

    fn open(&mut self, window: Id, menu: Id) {
        let top_level = self.top_level(window);
        let frame = &self.windows[&top_level];
        // Wayland does not tell where the screen's edges are, and sends no input from outside the window.
        let bounds = match (frame.native.screen_position(), frame.size()) {
            (None, size) if self.desktop.is_some() => [[0, 0], size],
            (corner, _) => [[0, 0], self.screen_size()[0]].map(|edge| difference(edge, corner.unwrap_or_default())),
        };
        let mut open = OpenMenu { window, top_level, bounds, levels: Vec::new() };
        open.push(menu, self.menus[&menu].size(), self.pointer.position, self.pointer.position);
        self.open_menu = Some(open);
        self.tell_menu_status(window, menu, GLUT_MENU_IN_USE);
    }

    /// Returns the window whose menu was open.
    pub fn close_menu(&mut self) -> Id {
        let Some(OpenMenu { window, levels, .. }) = self.open_menu.take() else { return 0 };
        self.tell_menu_status(window, levels[0].menu, GLUT_MENU_NOT_IN_USE);
        window
    }

    pub fn tell_menu_status(&mut self, window: Id, menu: Id, status: c_int) {
        let ([x, y], queued) = (self.pointer_in(window), self.calls.len());
        self.queue(self.callbacks.menu_state.clone(), (status,));
        self.queue(self.callbacks.menu_status.clone(), (status, x, y));
        for call in self.calls.range_mut(queued..) {
            call.window = window;
            call.menu = menu;
        }
    }

    /// Highlights the entry under the pointer, opens its submenu, and returns its menu and action.
    pub fn track_menu(&mut self) -> Option<(Id, Action)> {
        let open = self.open_menu.as_mut()?;
        let point = Some(self.pointer.position).filter(|_| self.pointer.top_level == open.top_level)?;
        let found = open.levels.iter().enumerate().rev().find_map(|(depth, level)| {
            let menu = self.menus.get(&level.menu)?;
            Some((depth, menu, menu.row_at(difference(point, level.origin))?))
        });
        let Some((depth, menu, row)) = found else {
            open.levels.last_mut()?.highlight(None);
            return None;
        };
        let (Level { menu: id, origin, highlighted, .. }, action) = (&open.levels[depth], menu.entries[row].action);
        let (id, origin) = (*id, *origin);
        if *highlighted != Some(row) {
            open.levels.truncate(depth + 1);
            open.levels[depth].highlight(Some(row));
            if let Action::Submenu(submenu) = action
                && let Some(size) =
                    self.menus.get(&submenu).filter(|_| depth < MAX_LEVELS).map(|submenu| submenu.size())
            {
                let [top, bottom] = menu.span_beside(row);
                open.push(submenu, size, sum(origin, [menu.size()[0], top]), sum(origin, [0, bottom]));
            }
        }
        Some((id, action))
    }

    /// Shows a menu that was edited while open as it now is.
    pub fn refresh_open_menu(&mut self, menu: Id) {
        let Some(open) = &mut self.open_menu else { return };
        let Some(depth) = open.levels.iter().position(|level| level.menu == menu) else { return };
        open.levels.truncate(depth + 1);
        open.levels[depth] =
            Level { menu, origin: open.levels[depth].origin, highlighted: None, view: None, needs_drawing: true };
        if !self.menus.contains_key(&menu) {
            self.close_menu();
        }
    }
}
