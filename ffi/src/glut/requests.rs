//! Changes to a window. As GLUT specifies, they wait for the main loop, which then tells the callbacks.

use std::mem;

use fixedgl::window::abi::Desktop;
use winit::dpi::PhysicalSize;
use winit::window::Fullscreen;

use super::codes::*;
use super::native::Native;
use super::state::{Glut, Id};
use super::window::Window;

#[derive(Default, PartialEq)]
pub struct Requests {
    pub position: Option<[i32; 2]>,
    pub size: Option<[u32; 2]>,
    pub full_screen: Option<bool>,
    pub on_top: Option<bool>,
    pub visible: Option<bool>,
    pub iconify: bool,
    /// `--size` overrules the program for good.
    pub is_size_imposed: bool,
}

impl Requests {
    fn none(&self) -> Self {
        Self { is_size_imposed: self.is_size_imposed, ..Self::default() }
    }

    pub fn are_waiting(&self) -> bool {
        *self != self.none()
    }
}

impl Window {
    pub fn will_be_full_screen(&self) -> bool {
        self.requests.full_screen.unwrap_or(self.windowed.is_some())
    }

    fn set_position(&mut self, position: [i32; 2]) {
        self.native.set_position(position);
        self.position = position;
    }

    fn set_size(&mut self, size: [u32; 2]) {
        let granted = match &self.native {
            Native::Offscreen => size,
            // A window manager may answer later, with an event.
            Native::Winit(window) => {
                window.request_inner_size(PhysicalSize::<u32>::from(size)).unwrap_or_else(|| window.inner_size()).into()
            }
            Native::Subsurface(surface) => {
                surface.set_size(size);
                size
            }
        };
        self.canvas.resize(granted);
    }
}

impl Glut {
    pub fn apply_requests(&mut self, id: Id) {
        let Some(window) = self.windows.get_mut(&id).filter(|window| window.requests.are_waiting()) else { return };
        let none = window.requests.none();
        let mut requests = mem::replace(&mut window.requests, none);
        if requests.is_size_imposed {
            requests.size = None;
        } else if let Some(is_full) = requests.full_screen.filter(|&is_full| is_full != window.windowed.is_some()) {
            self.set_full_screen(id, is_full, &mut requests);
        }
        let Some(window) = self.windows.get_mut(&id) else { return };
        requests.position.into_iter().for_each(|position| window.set_position(position));
        requests.size.into_iter().for_each(|size| window.set_size(size));
        requests.on_top.into_iter().for_each(|on_top| self.restack(id, on_top));
        requests.visible.into_iter().for_each(|is_visible| self.set_visible(id, is_visible));
        if requests.iconify {
            self.iconify(self.top_level(id));
        }
    }

    fn set_full_screen(&mut self, id: Id, is_full: bool, requests: &mut Requests) {
        let [screen, _] = self.screen_size();
        let is_managed = self.desktop.is_some_and(|desktop| desktop.x11().is_none_or(|x11| x11.has_window_manager()));
        let Some(window) = self.windows.get_mut(&id) else { return };
        let windowed = mem::replace(&mut window.windowed, is_full.then(|| (window.position, window.canvas.size())));
        match window.native.winit() {
            Some(native) if is_managed => native.set_fullscreen(is_full.then_some(Fullscreen::Borderless(None))),
            _ => {
                let (position, size) = windowed.unwrap_or(([0, 0], screen.map(|side| side as u32)));
                requests.position.get_or_insert(position);
                requests.size.get_or_insert(size);
            }
        }
    }

    fn restack(&mut self, id: Id, on_top: bool) {
        let Some(window) = self.windows.get(&id) else { return };
        if let (0, Some(x11), Some(native)) =
            (window.parent, self.desktop.and_then(Desktop::x11), window.native.winit())
        {
            x11.stack(native, on_top);
        }
        let parent = window.parent;
        if let Some(parent) = self.windows.get_mut(&parent) {
            parent.children.retain(|&child| child != id);
            parent.children.insert(if on_top { parent.children.len() } else { 0 }, id);
        }
        self.stack_children(parent);
    }

    fn stack_children(&self, parent: Id) {
        let children = self.windows.get(&parent).into_iter().flat_map(|parent| &parent.children);
        children.rev().for_each(|child| self.windows[child].native.lower(self.desktop));
    }

    fn set_visible(&mut self, id: Id, is_visible: bool) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        window.native.set_visible(is_visible);
        window.is_hidden = !is_visible;
        window.is_covered = false;
        let parent = window.parent;
        if let (true, 0, Some(desktop), Some(native)) = (is_visible, parent, self.desktop, window.native.winit()) {
            desktop.settle(native);
        }
        // Showing a native window also raises it, which GLUT's does not.
        self.stack_children(parent);
        for member in self.family(id) {
            self.windows.entry(member).and_modify(|window| window.needs_display = true);
        }
    }

    /// Only a window manager can do it, and tells us with an event.
    fn iconify(&mut self, id: Id) {
        if let Some(native) = self.windows.get(&id).and_then(|window| window.native.winit()) {
            native.set_minimized(true);
        }
    }

    pub fn status(&self, id: Id) -> i32 {
        if self.lineage(id).any(|(_, window)| window.is_hidden) {
            GLUT_HIDDEN
        } else if self.windows.get(&id).is_some_and(|window| window.is_covered) {
            GLUT_FULLY_COVERED
        } else {
            GLUT_FULLY_RETAINED
        }
    }

    /// Queues the position and reshape callbacks of a window that has moved, or is new.
    pub fn tell_geometry(&mut self, id: Id) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        let has_moved = window.told.position.replace(window.position) != Some(window.position);
        let is_resized = window.told.size.replace(window.canvas.size()) != Some(window.canvas.size());
        let ([x, y], [width, height]) = (window.position, window.size());
        window.needs_display |= is_resized;
        if is_resized && window.callbacks.reshape.is_none() {
            window.canvas.gl.viewport(0, 0, width, height);
        }
        if has_moved {
            self.notify(id, |window| &window.position, (x, y));
        }
        if is_resized {
            self.notify(id, |window| &window.reshape, (width, height));
        }
    }

    pub fn tell_status(&mut self, id: Id) {
        let status = self.status(id);
        if self.windows.get_mut(&id).is_some_and(|window| window.told.status.replace(status) != Some(status)) {
            self.notify(id, |window| &window.status, (status,));
        }
    }

    /// Whether the main loop has anything to do for the window.
    pub fn has_work(&self, id: Id, window: &Window) -> bool {
        let status = self.status(id);
        let told = (window.told.position, window.told.size, window.told.status);
        window.is_doomed
            || window.requests.are_waiting()
            || (window.needs_display && status == GLUT_FULLY_RETAINED)
            || told != (Some(window.position), Some(window.canvas.size()), Some(status))
    }
}
