//! The tree of windows: making, finding and destroying them, and which is current.

use std::ffi::{c_int, c_void};
use std::ops::{Deref, DerefMut};
use std::ptr::{self, NonNull};

use fixedgl::window::abi::{Canvas, MAX_SIDE};
use fixedgl::{Context, Picture};

use super::callbacks::WindowCallbacks;
use super::codes::*;
use super::display_mode;
use super::init::DEFAULT_SIZE;
use super::native::{Blueprint, Native, Role, within_x11_range};
use super::requests::Requests;
use super::state::{Glut, Id};
use crate::current::{current, set_current};
use crate::frame;
use crate::options::options;

/// Each window has a context of many megabytes, and some programs open one in every frame by mistake.
const MAX_WINDOWS: usize = 256;

pub struct Window {
    pub canvas: PinnedCanvas,
    pub native: Native,
    pub parent: Id,
    /// From the bottom of the stack to its top.
    pub children: Vec<Id>,
    pub position: [i32; 2],
    pub is_double_buffered: bool,
    pub callbacks: WindowCallbacks,
    pub requests: Requests,
    pub told: Told,
    /// The menu of each mouse button.
    pub menus: [Id; 3],
    pub cursor: c_int,
    pub ignores_key_repeat: bool,
    pub joystick_interval: c_int,
    pub data: *mut c_void,
    /// While the window fills the screen: the position and size to go back to.
    pub windowed: Option<([i32; 2], [u32; 2])>,
    /// What an offscreen window last showed.
    pub picture: Option<Picture>,
    pub needs_display: bool,
    pub is_damaged: bool,
    pub is_hidden: bool,
    pub is_covered: bool,
    /// The program has destroyed it, and it goes at the end of this turn of the main loop.
    pub is_doomed: bool,
}

/// What the callbacks of a window have last been told.
#[derive(Default)]
pub struct Told {
    pub position: Option<[i32; 2]>,
    pub size: Option<[u32; 2]>,
    pub status: Option<c_int>,
    pub of_context: bool,
}

/// A canvas at a fixed address, to which the GL entry points may hold a pointer.
pub struct PinnedCanvas(NonNull<Canvas>);

impl PinnedCanvas {
    pub fn context(&self) -> *mut Context {
        // SAFETY: the canvas lives until the drop.
        unsafe { &raw mut (*self.0.as_ptr()).gl }
    }
}

impl Deref for PinnedCanvas {
    type Target = Canvas;

    fn deref(&self) -> &Canvas {
        // SAFETY: the canvas lives until the drop, and no GL entry point runs during a call of GLUT.
        unsafe { self.0.as_ref() }
    }
}

impl DerefMut for PinnedCanvas {
    fn deref_mut(&mut self) -> &mut Canvas {
        // SAFETY: as in `deref`.
        unsafe { self.0.as_mut() }
    }
}

impl Drop for PinnedCanvas {
    fn drop(&mut self) {
        // SAFETY: null is always allowed, and the canvas came from a box.
        unsafe {
            if current() == self.context() {
                set_current(ptr::null_mut());
            }
            drop(Box::from_raw(self.0.as_ptr()));
        }
    }
}

impl Window {
    fn new(blueprint: &Blueprint, parent: Id, native: Native, canvas: Canvas) -> Self {
        Self {
            canvas: PinnedCanvas(NonNull::from(Box::leak(Box::new(canvas)))),
            native,
            parent,
            children: Vec::new(),
            position: within_x11_range(blueprint.position.unwrap_or_default()),
            is_double_buffered: blueprint.config.double_buffered,
            callbacks: WindowCallbacks::default(),
            requests: Requests::default(),
            told: Told::default(),
            menus: [0; 3],
            cursor: GLUT_CURSOR_INHERIT,
            ignores_key_repeat: false,
            joystick_interval: 0,
            data: ptr::null_mut(),
            windowed: None,
            picture: None,
            needs_display: true,
            is_damaged: true,
            is_hidden: false,
            is_covered: false,
            is_doomed: false,
        }
    }

    pub fn size(&self) -> [i32; 2] {
        self.canvas.size().map(|side| side as i32)
    }

    /// Whether a single-buffered window was drawn in since its last frame.
    pub fn has_new_front(&self) -> bool {
        !self.is_double_buffered && (self.canvas.take_shown() || self.canvas.gl.front_is_drawn())
    }

    pub fn contains(&self, point: [i32; 2]) -> bool {
        (0..2).all(|axis| (0..self.size()[axis]).contains(&point[axis]))
    }
}

/// A size that a window can have. A subwindow that a layout squeezes to nothing keeps one pixel.
pub fn checked_size(function: &str, size: [c_int; 2]) -> Result<[u32; 2], String> {
    let sides = size.map(|side| side.max(1) as u32);
    if sides.iter().any(|&side| side > MAX_SIDE) {
        return Err(format!(
            "{function}: {} by {} pixels is too large: ask for sides up to {MAX_SIDE}",
            size[0], size[1]
        ));
    }
    Ok(sides)
}

pub fn difference(point: [i32; 2], origin: [i32; 2]) -> [i32; 2] {
    [point[0].saturating_sub(origin[0]), point[1].saturating_sub(origin[1])]
}

pub fn sum(point: [i32; 2], offset: [i32; 2]) -> [i32; 2] {
    [point[0].saturating_add(offset[0]), point[1].saturating_add(offset[1])]
}

impl Glut {
    /// The current window. With none, warns that `function` needs one.
    pub fn window_for(&mut self, function: &str) -> Option<&mut Window> {
        if !self.windows.contains_key(&self.current_window) {
            self.warn(format!(
                "{function} did nothing, because there is no current window: call glutCreateWindow first"
            ));
        }
        self.windows.get_mut(&self.current_window)
    }

    /// Whether `id` is a window. If not, warns that `function` was given it.
    pub fn check_window(&mut self, function: &str, id: Id) -> bool {
        let exists = self.windows.contains_key(&id);
        if !exists {
            self.warn(format!("{function}: there is no window {id}: pass a number that glutCreateWindow returned"));
        }
        exists
    }

    pub fn set_window(&mut self, id: Id) {
        if id != self.current_window
            && let Some(previous) = self.windows.get_mut(&self.current_window)
        {
            previous.canvas.gl.submit();
        }
        let context = self.windows.get(&id).map(|window| window.canvas.context());
        self.current_window = context.map_or(0, |_| id);
        // SAFETY: a canvas stays where it is, and stops being current when it is dropped.
        unsafe { set_current(context.unwrap_or(ptr::null_mut())) };
    }

    /// The window, its parent, and so on up to its top-level window.
    pub fn lineage(&self, id: Id) -> impl Iterator<Item = (Id, &Window)> {
        let find = |id| Some((id, self.windows.get(&id)?));
        std::iter::successors(find(id), move |(_, window)| find(window.parent))
    }

    pub fn top_level(&self, id: Id) -> Id {
        self.lineage(id).last().map_or(0, |(id, _)| id)
    }

    /// Where the window's corner is in its top-level window.
    pub fn origin(&self, id: Id) -> [i32; 2] {
        self.lineage(id).filter(|(_, window)| window.parent != 0).map(|(_, window)| window.position).fold([0, 0], sum)
    }

    /// The window and all below it: parents before their children, and siblings from the oldest. Zero gives every window.
    pub fn family(&self, id: Id) -> Vec<Id> {
        let children = self.windows.iter().filter(|(_, window)| window.parent == id);
        let descendants = children.flat_map(|(&child, _)| self.family(child));
        self.windows.get(&id).map(|_| id).into_iter().chain(descendants).collect()
    }

    /// The topmost window, `id` or one below it, that shows at a point of `id`. Zero when the point is outside.
    pub fn window_at(&self, id: Id, point: [i32; 2]) -> Id {
        let Some(window) = self.windows.get(&id).filter(|window| !window.is_hidden && window.contains(point)) else {
            return 0;
        };
        let in_child = |child: &Id| self.window_at(*child, difference(point, self.windows[child].position));
        window.children.iter().rev().map(in_child).find(|&found| found != 0).unwrap_or(id)
    }

    pub fn create_top_level(&mut self, title: &str) -> Id {
        let is_first = self.windows.values().all(|window| window.is_doomed);
        let imposed = options().size.filter(|_| is_first).map(|size| size.map(|side| side as c_int));
        let size = imposed.or(self.settings.chosen_size()).unwrap_or(DEFAULT_SIZE);
        let id = self.create_window(0, title, self.settings.chosen_position(), size);
        if let Some(window) = self.windows.get_mut(&id) {
            window.requests.is_size_imposed = imposed.is_some();
            window.requests.iconify = self.settings.is_iconic;
        }
        id
    }

    /// Makes a window, and makes it current. Zero after an error.
    pub fn create_window(&mut self, parent: Id, title: &str, position: Option<[i32; 2]>, size: [c_int; 2]) -> Id {
        if self.windows.values().filter(|window| !window.is_doomed).count() == MAX_WINDOWS {
            self.warn(format!(
                "no window was made, because {MAX_WINDOWS} are open: make each once, not in every frame"
            ));
            return 0;
        }
        let size = self.possible_size(parent, size);
        let mut window = match self.build_window(parent, title, position, size) {
            Ok(window) => window,
            Err(error) => {
                self.fail(error);
                return 0;
            }
        };
        if let (Some(desktop), Some(native), 0) = (self.desktop, window.native.winit(), parent) {
            desktop.settle(native);
        }
        // On Wayland a window, and any subwindow in it, appears only once it has a picture.
        if self.desktop.is_some_and(|desktop| desktop.x11().is_none()) {
            window.canvas.gl.swap_buffers();
            window.native.reveal();
        }
        frame::context_created(&mut window.canvas.gl);
        self.last_window += 1;
        let id = self.last_window;
        self.windows.insert(id, window);
        self.windows.entry(parent).and_modify(|parent| parent.children.push(id));
        self.set_window(id);
        id
    }

    /// A size that cannot be is mostly a variable that was never set, so any other serves.
    fn possible_size(&mut self, parent: Id, size: [c_int; 2]) -> [u32; 2] {
        checked_size("a new window", size).unwrap_or_else(|error| {
            self.warn(error);
            self.windows.get(&parent).map_or(DEFAULT_SIZE, Window::size).map(c_int::cast_unsigned)
        })
    }

    fn build_window(
        &mut self,
        parent: Id,
        title: &str,
        position: Option<[i32; 2]>,
        size: [u32; 2],
    ) -> Result<Window, String> {
        let config = display_mode::config(self.settings.mode, self.settings.samples)?;
        self.connect().map_err(|error| error.to_string())?;
        self.settings.is_initialized = true;
        if let [major, minor] = self.settings.version
            && [major, minor] > [1, 5]
        {
            self.warn(format!(
                "the program asks for OpenGL {major}.{minor} and gets 1.5: if it uses shaders, run it without fixedgl"
            ));
        }
        let is_decorated = self.settings.mode & (GLUT_BORDERLESS | GLUT_CAPTIONLESS) == 0;
        let role = self
            .windows
            .get(&parent)
            .map_or(Role::TopLevel { title, is_decorated }, |parent| Role::Child(&parent.native));
        let share = self.windows.get(&self.current_window).filter(|_| self.settings.shares_context);
        let blueprint = Blueprint { role, position, size, config, share: share.map(|window| &*window.canvas) };
        let (native, canvas) = blueprint.build(self.desktop).map_err(|error| error.to_string())?;
        Ok(Window::new(&blueprint, parent, native, canvas))
    }

    /// Marks a window and its subwindows for destruction. Their contexts last until the callback returns.
    pub fn doom(&mut self, id: Id) {
        for member in self.family(id) {
            self.windows.entry(member).and_modify(|window| window.is_doomed = true);
            if self.current_window == member {
                self.current_window = 0;
            }
        }
        self.game_mode.forget(id);
    }

    /// Queues the close callbacks of the doomed windows, children first, and returns those windows.
    pub fn bid_farewell(&mut self) -> Vec<Id> {
        let mut doomed = self.family(0);
        doomed.retain(|id| self.windows[id].is_doomed);
        doomed.reverse();
        if self.open_menu.as_ref().is_some_and(|menu| doomed.contains(&menu.window)) {
            self.close_menu();
        }
        for &id in &doomed {
            if let Some(call) = self.notify(id, |window| &window.close, ()) {
                call.is_farewell = true;
            }
            self.windows.entry(id).and_modify(|window| window.callbacks.close = None);
        }
        doomed
    }

    pub fn remove_window(&mut self, id: Id) {
        for member in self.family(id).into_iter().rev() {
            if let Some(window) = self.windows.remove(&member) {
                self.windows.entry(window.parent).and_modify(|parent| parent.children.retain(|&child| child != member));
            }
        }
    }
}
