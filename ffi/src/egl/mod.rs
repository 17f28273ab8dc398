//! EGL 1.5. Whatever is not defined in this folder is forwarded to the system's.

#![allow(non_snake_case)]

mod context;
mod drawing;

use std::cell::Cell;
use std::ffi::{c_char, c_void};

use crate::current::guard;
use crate::native::filter_names;
use crate::{driver, proc_address};

type Display = *mut c_void;
type Surface = *mut c_void;

const NONE: i32 = 0x3038;
const EXTENSIONS: i32 = 0x3055;
const CLIENT_APIS: i32 = 0x308D;

/// The starts of names that would hand GL's objects to the driver, or present a frame unseen by fixedgl.
const NOT_OFFERED: [&str; 8] = [
    "OpenGL_ES",
    "EGL_ANDROID_native_fence_sync",
    "EGL_EXT_create_context_robustness",
    "EGL_KHR_gl_renderbuffer_image",
    "EGL_KHR_gl_texture_",
    "EGL_NOK_swap_region",
    "EGL_NOK_texture_from_pixmap",
    "EGL_NV_post_sub_buffer",
];

#[derive(Clone, Copy)]
enum Error {
    Access = 0x3002,
    Allocation = 0x3003,
    Match = 0x3009,
    Parameter = 0x300C,
}

thread_local! {
    /// Set when the last EGL call failed here, without reaching the driver.
    static OWN_ERROR: Cell<Option<Error>> = const { Cell::new(None) };
}

/// Fails the current call: the default is EGL's failure value for every type.
fn fail<R: Default>(error: Error) -> R {
    OWN_ERROR.set(Some(error));
    R::default()
}

mod system {
    use std::ffi::c_void;

    use super::{Display, Surface};
    use crate::driver::{self, SystemLibrary, system_function};

    /// Each call of the driver replaces the last error.
    fn library() -> &'static SystemLibrary {
        super::OWN_ERROR.set(None);
        &driver::EGL
    }

    include!(concat!(env!("OUT_DIR"), "/egl.rs"));

    system_function!(import eglCreateSyncKHR(display: Display, kind: u32, list: *const i32) -> *mut c_void);
    system_function!(
        import eglSwapBuffersWithDamageEXT(display: Display, surface: Surface, boxes: *const i32, count: i32) -> u32
    );
    system_function!(
        import eglSwapBuffersWithDamageKHR(display: Display, surface: Surface, boxes: *const i32, count: i32) -> u32
    );
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetError() -> i32 {
    let own = OWN_ERROR.get();
    // SAFETY: the call has no demands.
    let drivers = unsafe { system::eglGetError() };
    own.map_or(drivers, |error| error as i32)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: EGL demands a C string.
    guard(|| unsafe { proc_address::answer(name, &driver::EGL, "egl") })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryString(display: Display, name: i32) -> *const c_char {
    let works = |name: &str| !NOT_OFFERED.iter().any(|start| name.starts_with(start));
    // SAFETY: the program's arguments, and the driver's string.
    guard(|| unsafe {
        let text = system::eglQueryString(display, name);
        if matches!(name, EXTENSIONS | CLIENT_APIS) { filter_names(text, works) } else { text }
    })
}
