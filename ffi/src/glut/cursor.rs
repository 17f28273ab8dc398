//! The pointer's picture, and moving it from the program.

use std::ffi::c_int;

use winit::dpi::PhysicalPosition;
use winit::window::CursorIcon::{self, *};

use super::codes::*;
use super::native::within_x11_range;
use super::state::{Glut, Id, with};
use super::window::sum;

/// The nearest picture to each `GLUT_CURSOR_*`, from `RIGHT_ARROW` to `BOTTOM_LEFT_CORNER`.
const ICONS: [CursorIcon; 20] = [
    Default, Default, Pointer, NotAllowed, Help, Progress, Cell, Wait, Text, Crosshair, NsResize, EwResize, NResize,
    SResize, WResize, EResize, NwResize, NeResize, SeResize, SwResize,
];

fn icon(cursor: c_int) -> Option<CursorIcon> {
    match cursor {
        GLUT_CURSOR_INHERIT | GLUT_CURSOR_NONE => Some(Default),
        GLUT_CURSOR_FULL_CROSSHAIR => Some(Crosshair),
        _ => ICONS.get(usize::try_from(cursor).ok()?).copied(),
    }
}

impl Glut {
    pub fn set_cursor(&mut self, cursor: c_int) {
        if icon(cursor).is_none() {
            self.warn_of_code("glutSetCursor", cursor as u32);
        } else if let Some(window) = self.window_for("glutSetCursor") {
            window.cursor = cursor;
            self.show_cursor_of(self.current_window);
            self.show_cursor_of(self.pointer.hovered);
        }
    }

    /// Gives the window's cursor to the native window that it is drawn in.
    pub fn show_cursor_of(&self, id: Id) {
        let chosen = self.lineage(id).map(|(_, window)| window.cursor).find(|&cursor| cursor != GLUT_CURSOR_INHERIT);
        if let Some(native) = self.lineage(id).find_map(|(_, window)| window.native.winit()) {
            native.set_cursor(chosen.and_then(icon).unwrap_or_default());
            native.set_cursor_visible(chosen != Some(GLUT_CURSOR_NONE));
        }
    }

    fn warp_pointer(&mut self, point: [c_int; 2]) {
        let id = self.current_window;
        let (top_level, point) = (self.top_level(id), within_x11_range(sum(point, self.origin(id))));
        let Some(native) = self.windows.get(&top_level).and_then(|window| window.native.winit()) else {
            self.pointer.place(top_level, point);
            return;
        };
        if native.set_cursor_position(PhysicalPosition::<i32>::from(point)).is_err() {
            self.warn(
                "glutWarpPointer did nothing, because Wayland lets no program move the pointer: set DISPLAY to use X11",
            );
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetCursor(cursor: c_int) {
    with(|glut| glut.set_cursor(cursor));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWarpPointer(x: c_int, y: c_int) {
    with(|glut| glut.window_for("glutWarpPointer").is_some().then(|| glut.warp_pointer([x, y])));
}
