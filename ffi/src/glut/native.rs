//! What stands behind a window or a menu: a window of winit, a Wayland subsurface, or only memory.

use std::rc::Rc;
use std::sync::Arc;

use fixedgl::window::abi::{Canvas, Desktop, set_driver_gate};
use fixedgl::{FramebufferConfig, SetupError};
use raw_window_handle::HasWindowHandle;
use winit::dpi::PhysicalPosition;
use winit::platform::x11::{WindowAttributesExtX11, WindowType};
use winit::window::{Window, WindowAttributes, WindowId};

use super::state::Glut;
use super::subsurface::Subsurface;
use super::text_input;
use super::window::sum;
use crate::driver;
use crate::options::options;

/// The screen that a program finds under `--screenshot`.
const IMAGINARY_SCREEN: [i32; 2] = [1920, 1080];
const MILLIMETRES_PER_PIXEL: f64 = 25.4 / 96.0;

pub enum Native {
    Offscreen,
    Winit(Arc<Window>),
    Subsurface(Rc<Subsurface>),
}

#[derive(Clone, Copy)]
pub enum Role<'a> {
    TopLevel {
        title: &'a str,
        is_decorated: bool,
    },
    Child(&'a Native),
    /// A menu of this top-level window.
    Popup(&'a Native),
}

pub struct Blueprint<'a> {
    pub role: Role<'a>,
    /// On the screen for a top-level window, else in the window that the role names.
    pub position: Option<[i32; 2]>,
    pub size: [u32; 2],
    pub config: FramebufferConfig,
    pub share: Option<&'a Canvas>,
}

impl Blueprint<'_> {
    pub fn build(&self, desktop: Option<&Desktop>) -> Result<(Native, Canvas), SetupError> {
        let Some(desktop) = desktop else {
            return Ok((Native::Offscreen, Canvas::offscreen(self.size, self.config, self.share)?));
        };
        let format = desktop.format(self.config)?;
        let (native, canvas) = match self.role {
            Role::Child(parent) | Role::Popup(parent) if desktop.x11().is_none() => {
                let surface = Rc::new(Subsurface::new(parent, self.position.unwrap_or_default(), self.size)?);
                // SAFETY: the handle is the subsurface's.
                let canvas = unsafe {
                    desktop.attach(surface.handle(), Box::new(Rc::clone(&surface)), self.size, &format, self.share)
                }?;
                (Native::Subsurface(surface), canvas)
            }
            _ => {
                let (window, canvas) = desktop.open(self.attributes(), self.size, &format, self.share)?;
                (Native::Winit(window), canvas)
            }
        };
        // Waiting for the monitor on each glFlush, or once for each subwindow, would divide the frame rate.
        if !self.config.double_buffered || !matches!(self.role, Role::TopLevel { .. }) {
            canvas.set_vsync(false);
        }
        Ok((native, canvas))
    }

    fn attributes(&self) -> WindowAttributes {
        let mut attributes = Window::default_attributes().with_title("");
        let mut position = self.position;
        match self.role {
            Role::TopLevel { title, is_decorated } => {
                attributes = attributes.with_title(title).with_decorations(is_decorated);
            }
            Role::Child(parent) => {
                let handle = parent.winit().and_then(|parent| parent.window_handle().ok());
                // SAFETY: a parent is destroyed after its children.
                attributes = unsafe { attributes.with_parent_window(handle.map(|handle| handle.as_raw())) };
            }
            Role::Popup(owner) => {
                position = position.zip(owner.screen_position()).map(|(at, origin)| sum(at, origin));
                attributes = attributes.with_title("fixedgl menu").with_override_redirect(true);
                attributes = attributes.with_x11_window_type(vec![WindowType::PopupMenu]);
            }
        }
        attributes.position = position.map(|position| PhysicalPosition::<i32>::from(within_x11_range(position)).into());
        attributes
    }
}

pub fn within_x11_range(position: [i32; 2]) -> [i32; 2] {
    position.map(|at| at.clamp(i16::MIN.into(), i16::MAX.into()))
}

impl Native {
    pub fn winit(&self) -> Option<&Arc<Window>> {
        match self {
            Self::Winit(window) => Some(window),
            _ => None,
        }
    }

    pub fn is(&self, id: WindowId) -> bool {
        self.winit().is_some_and(|window| window.id() == id)
    }

    /// Only X11 tells.
    pub fn screen_position(&self) -> Option<[i32; 2]> {
        self.winit()?.inner_position().ok().map(Into::into)
    }

    pub fn set_position(&self, position: [i32; 2]) {
        match self {
            Self::Offscreen => {}
            Self::Winit(window) => window.set_outer_position(PhysicalPosition::<i32>::from(position)),
            Self::Subsurface(surface) => surface.set_position(position),
        }
    }

    pub fn set_visible(&self, is_visible: bool) {
        match self {
            Self::Offscreen => {}
            // A Wayland window cannot be withdrawn, only minimised.
            Self::Winit(window) if window.is_visible().is_none() => window.set_minimized(!is_visible),
            Self::Winit(window) => {
                if is_visible && window.is_minimized() == Some(true) {
                    window.set_visible(false);
                }
                window.set_visible(is_visible);
            }
            Self::Subsurface(surface) => surface.set_visible(is_visible),
        }
    }

    /// Call after the first swap. A compositor may not notice a new subsurface until its parent is committed.
    pub fn reveal(&self) {
        if let Self::Subsurface(surface) = self {
            surface.commit_parent();
        }
    }

    /// Puts the window below its siblings.
    pub fn lower(&self, desktop: Option<&Desktop>) {
        match (self, desktop.and_then(Desktop::x11)) {
            (Self::Winit(window), Some(x11)) => x11.stack(window, false),
            (Self::Subsurface(surface), _) => surface.lower(),
            _ => {}
        }
    }
}

impl Glut {
    /// Opens the display, unless a screenshot is asked for.
    pub fn connect(&mut self) -> Result<(), SetupError> {
        // The names of the system's libraries may lead back to this one.
        set_driver_gate(|work| driver::bypass(work));
        if self.desktop.is_none() && options().screenshot.is_none() {
            // Only on X11 can a program place its window and its pointer, so Xwayland serves it better.
            self.desktop = Some(text_input::left_alone(|| Desktop::connect(true))?);
        }
        Ok(())
    }

    /// In pixels and in millimetres.
    pub fn screen_size(&mut self) -> [[i32; 2]; 2] {
        if let Err(error) = self.connect() {
            self.fail(error);
        }
        if let Some(x11) = self.desktop.and_then(Desktop::x11) {
            return x11.screen_size();
        }
        let pixels = match self.desktop.and_then(Desktop::monitor) {
            Some(monitor) => monitor.size().into(),
            None => options().size.map_or(IMAGINARY_SCREEN, |size| size.map(|side| side as i32)),
        };
        [pixels, pixels.map(|side| (f64::from(side) * MILLIMETRES_PER_PIXEL) as i32)]
    }
}
