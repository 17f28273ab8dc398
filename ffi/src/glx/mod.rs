//! GLX 1.4. Whatever is not defined in this folder is forwarded to the system's.

#![allow(non_snake_case)]

/// Exports a function under an extension's name too. The build script finds what is defined here by the declaration.
macro_rules! alias {
    ($original:ident as $visibility:vis unsafe extern "C" fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty) => {
        #[unsafe(no_mangle)]
        $visibility unsafe extern "C" fn $name($($parameter: $type),*) -> $result {
            // SAFETY: the two have the same demands.
            unsafe { $original($($parameter),*) }
        }
    };
}

mod configs;
mod context;
mod drawing;
mod font;
mod nulls;
mod x11;

use std::ffi::{c_char, c_void};

use crate::current::guard;
use crate::native::filter_names;
use crate::{driver, proc_address};

type Display = *mut c_void;

const GLX_EXTENSIONS: i32 = 3;
/// The failure of the queries for which zero is success.
const GLX_BAD_VALUE: i32 = 6;

mod system {
    use std::ffi::{c_char, c_void};

    use super::nulls::{Argument, refuses};
    use crate::driver::{self, SystemLibrary};

    /// The driver's macro, with a check for null pointers. Its exports are built on the imports of this one.
    macro_rules! system_function {
        (import $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
            #[allow(dead_code, clippy::too_many_arguments)]
            pub unsafe fn $name($($parameter: $type),*) $(-> $result)? {
                driver::system_function!(import $name($($parameter: $type),*) $(-> $result)?);
                let is_refused = refuses(stringify!($name), &[$((stringify!($parameter), $parameter.is_null_pointer())),*]);
                // SAFETY: the caller's promise, and zero is a value of every result type.
                unsafe { if is_refused { std::mem::zeroed() } else { $name($($parameter),*) } }
            }
        };
        (export $($declaration:tt)*) => {
            driver::system_function!(export $($declaration)*);
        };
    }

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

alias! {
    glXGetProcAddress as
    pub unsafe extern "C" fn glXGetProcAddressARB(name: *const c_char) -> *const c_void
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
