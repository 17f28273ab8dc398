//! What winit cannot ask of an X server, on winit's own connection.

use std::ffi::CStr;
use std::mem::MaybeUninit;
use std::ptr;

use raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::event_loop::EventLoop;
use winit::window::Window;
use x11_dl::xlib::{self, Xlib};

use crate::SetupError;

/// What winit loads, with the Debian package of each. It panics without some of them.
const LIBRARIES: [(&str, &str); 5] = [
    ("libX11.so.6", "libx11-6"),
    ("libX11-xcb.so.1", "libx11-xcb1"),
    ("libXcursor.so.1", "libxcursor1"),
    ("libXi.so.6", "libxi6"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];

pub struct X11 {
    xlib: Xlib,
    display: *mut xlib::Display,
    screen: i32,
}

fn id(window: &Window) -> xlib::Window {
    u64::from(window.id()) as xlib::Window
}

impl X11 {
    pub(crate) fn check_libraries() -> Result<(), SetupError> {
        for (name, package) in LIBRARIES {
            // SAFETY: these libraries run no code of note when loaded.
            let library = unsafe { libloading::Library::new(name) }
                .map_err(|_| SetupError::new(format!("a window needs {name}: install it (on Debian, {package})")))?;
            // It stays loaded for winit.
            std::mem::forget(library);
        }
        Ok(())
    }

    pub(crate) fn is_reachable() -> bool {
        let Ok(xlib) = Xlib::open() else { return false };
        // SAFETY: a null name means DISPLAY, and only a display that opened is closed.
        unsafe {
            (xlib.XInitThreads)();
            (xlib.XOpenDisplay)(ptr::null()).as_mut().map(|display| (xlib.XCloseDisplay)(display)).is_some()
        }
    }

    pub(crate) fn of(event_loop: &EventLoop<()>) -> Option<Self> {
        let RawDisplayHandle::Xlib(handle) = event_loop.display_handle().ok()?.as_raw() else { return None };
        Some(Self { xlib: Xlib::open().ok()?, display: handle.display?.as_ptr().cast(), screen: handle.screen })
    }

    fn attributes(&self, window: xlib::Window) -> Option<xlib::XWindowAttributes> {
        let mut attributes = MaybeUninit::uninit();
        // SAFETY: the display is open for good, and the call fills the attributes when it succeeds.
        unsafe {
            let status = (self.xlib.XGetWindowAttributes)(self.display, window, attributes.as_mut_ptr());
            (status != 0).then(|| attributes.assume_init())
        }
    }

    pub fn has_window_manager(&self) -> bool {
        // SAFETY: the display is open for good.
        let root = unsafe { (self.xlib.XRootWindow)(self.display, self.screen) };
        self.attributes(root).is_some_and(|root| root.all_event_masks & xlib::SubstructureRedirectMask != 0)
    }

    pub(crate) fn is_mapped(&self, window: &Window) -> bool {
        self.attributes(id(window)).is_some_and(|window| window.map_state == xlib::IsViewable)
    }

    /// winit drops the keys of a window that has no focus, and only a window manager would give it.
    pub fn focus_if_unmanaged(&self, window: &Window) {
        if !self.has_window_manager() && self.is_mapped(window) {
            // SAFETY: the display is open for good.
            unsafe {
                (self.xlib.XSetInputFocus)(self.display, id(window), xlib::RevertToPointerRoot, xlib::CurrentTime);
                (self.xlib.XFlush)(self.display);
            }
        }
    }

    /// Puts the window above its siblings, or below them.
    pub fn stack(&self, window: &Window, on_top: bool) {
        let restack = if on_top { self.xlib.XRaiseWindow } else { self.xlib.XLowerWindow };
        // SAFETY: the display is open for good.
        unsafe {
            restack(self.display, id(window));
            (self.xlib.XFlush)(self.display);
        }
    }

    pub fn set_icon_title(&self, window: &Window, title: &CStr) {
        // SAFETY: the display is open for good, and Xlib copies the string.
        unsafe {
            (self.xlib.XSetIconName)(self.display, id(window), title.as_ptr());
            (self.xlib.XFlush)(self.display);
        }
    }

    pub fn visual_id(&self, window: &Window) -> Option<u32> {
        // SAFETY: a visual lives as long as its display.
        self.attributes(id(window)).and_then(|window| Some(unsafe { window.visual.as_ref() }?.visualid as u32))
    }

    /// The size of the whole screen, in pixels and in millimetres.
    pub fn screen_size(&self) -> [[i32; 2]; 2] {
        let Xlib { XDisplayWidth, XDisplayHeight, XDisplayWidthMM, XDisplayHeightMM, .. } = self.xlib;
        // SAFETY: the display is open for good, and the screen is its own.
        [[XDisplayWidth, XDisplayHeight], [XDisplayWidthMM, XDisplayHeightMM]]
            .map(|sides| sides.map(|side| unsafe { side(self.display, self.screen) }))
    }

    pub fn button_count(&self) -> i32 {
        // SAFETY: the display is open for good, and no entry of the map is asked for.
        unsafe { (self.xlib.XGetPointerMapping)(self.display, &mut 0, 0) }
    }
}
