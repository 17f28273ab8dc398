//! GLX 1.4. Whatever is not defined in this folder is forwarded to the system's.

#![allow(non_snake_case)]

mod configs;
mod context;
mod drawing;
mod font;
mod x11;

use std::ffi::{c_char, c_void};

use crate::current::guard;
use crate::native::filter_names;
use crate::{driver, proc_address};

type Display = *mut c_void;

const GLX_EXTENSIONS: i32 = 3;

mod system {
    use std::ffi::{c_char, c_void};

    use crate::driver::{self, SystemLibrary, system_function};

    fn library() -> &'static SystemLibrary {
        &driver::GLX
    }

    include!(concat!(env!("OUT_DIR"), "/glx.rs"));

    // libglvnd exports these too, and the registry does not know them.
    system_function!(export glXAllocateMemoryNV(size: i32, reads: f32, writes: f32, priority: f32) -> *mut c_void);
    system_function!(export glXFreeMemoryNV(memory: *mut c_void));
    system_function!(export glXGetDriverConfig(driver: *const c_char) -> *const c_char);
    system_function!(export glXGetRefreshRateSGI(rate: *mut u32) -> i32);
    system_function!(export glXGetScreenDriver(display: *mut c_void, screen: i32) -> *const c_char);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: GLX demands a C string.
    guard(|| unsafe { proc_address::answer(name, &driver::GLX, "glX") })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddressARB(name: *const c_char) -> *const c_void {
    // SAFETY: the same demands.
    unsafe { glXGetProcAddress(name) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtensionsString(display: Display, screen: i32) -> *const c_char {
    // SAFETY: the program's arguments, and the driver's string.
    unsafe { offered(GLX_EXTENSIONS, system::glXQueryExtensionsString(display, screen)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetClientString(display: Display, name: i32) -> *const c_char {
    // SAFETY: the program's arguments, and the driver's string.
    unsafe { offered(name, system::glXGetClientString(display, name)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryServerString(display: Display, screen: i32, name: i32) -> *const c_char {
    // SAFETY: the program's arguments, and the driver's string.
    unsafe { offered(name, system::glXQueryServerString(display, screen, name)) }
}

/// Hides the extensions that name GL's objects or later versions.
unsafe fn offered(name: i32, text: *const c_char) -> *const c_char {
    let works = |extension: &str| include_str!("../../build/glx_extensions.txt").lines().any(|line| line == extension);
    // SAFETY: the caller passes null or a C string.
    if name == GLX_EXTENSIONS { guard(|| unsafe { filter_names(text, works) }) } else { text }
}
