//! Xlib, loaded on first use, and the X errors with which GLX reports failure.

use std::sync::OnceLock;

use x11_dl::xlib::{self, XErrorEvent, Xlib};

use super::{Display, system};
use crate::current::report;

pub fn xlib() -> Option<&'static Xlib> {
    static XLIB: OnceLock<Option<Xlib>> = OnceLock::new();
    let complain = |error| report(format_args!("cannot load Xlib ({error}): install libX11"));
    XLIB.get_or_init(|| Xlib::open().map_err(complain).ok()).as_ref()
}

#[derive(Clone, Copy)]
pub enum Error {
    Access,
    Font,
    Match,
    Value,
    Context,
    ContextState,
    Config,
    Profile,
}

/// The protocol's number for each call that can fail here.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    CreateContext = 3,
    MakeCurrent = 5,
    CopyContext = 10,
    UseXFont = 12,
    CreateNewContext = 24,
    CreateContextAttribs = 34,
}

/// Calls the program's error handler as Xlib would for an error from the server. The default one exits.
///
/// # Safety
/// `display` is null or open. The handler is the program's own code, so no lock or context may be held.
pub unsafe fn raise(display: Display, error: Error, request: Request) {
    let Some(xlib) = xlib().filter(|_| !display.is_null()) else {
        return;
    };
    let [mut opcode, mut first_event, mut first_error] = [0; 3];
    // SAFETY: the display is open, and the pointers are to live values.
    unsafe {
        // This connects the driver, which teaches Xlib the names of GLX's errors.
        system::glXQueryVersion(display, &mut 0, &mut 0);
        (xlib.XQueryExtension)(display.cast(), c"GLX".as_ptr(), &mut opcode, &mut first_event, &mut first_error);
        let mut event = XErrorEvent {
            type_: 0,
            display: display.cast(),
            resourceid: 0,
            serial: (xlib.XLastKnownRequestProcessed)(display.cast()),
            error_code: code(error, first_error as u8),
            request_code: opcode as u8,
            minor_code: request as u8,
        };
        // Replacing the handler is the only public way to learn it.
        let handler = (xlib.XSetErrorHandler)(None);
        (xlib.XSetErrorHandler)(handler);
        if let Some(handler) = handler {
            handler(display.cast(), &mut event);
        }
    }
}

fn code(error: Error, first_of_glx: u8) -> u8 {
    match error {
        Error::Access => xlib::BadAccess,
        Error::Font => xlib::BadFont,
        Error::Match => xlib::BadMatch,
        Error::Value => xlib::BadValue,
        Error::Context => first_of_glx,
        Error::ContextState => first_of_glx.wrapping_add(1),
        Error::Config => first_of_glx.wrapping_add(9),
        Error::Profile => first_of_glx.wrapping_add(13),
    }
}

/// Takes over an array that Xlib allocated.
///
/// # Safety
/// `array` is null or has `count` elements, and is not used again.
pub unsafe fn take_array<T: Copy>(array: *mut T, count: i32) -> Vec<T> {
    let Some(xlib) = xlib().filter(|_| !array.is_null()) else {
        return Vec::new();
    };
    // SAFETY: the caller's promise.
    unsafe {
        let elements = std::slice::from_raw_parts(array, count.max(0) as usize).to_vec();
        (xlib.XFree)(array.cast());
        elements
    }
}
