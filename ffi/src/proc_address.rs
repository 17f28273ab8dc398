//! Finds our own entry points by name, for every GetProcAddress.

use std::ffi::{CStr, c_char, c_void};
use std::{mem, ptr};

use crate::driver::{self, SystemLibrary};

macro_rules! exports {
    ($($name:ident)*) => {
        // Only the addresses are taken, so the signatures do not matter.
        unsafe extern "C" { $(fn $name();)* }
        /// Every function of GL, GLX and EGL, sorted by name. `dlsym` would not find them in a static link.
        static EXPORTS: &[(&str, unsafe extern "C" fn())] = &[$((stringify!($name), $name)),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

/// The address of this library's function with that name, or null.
pub fn lookup(name: &CStr) -> *const c_void {
    let bytes = name.to_bytes();
    match EXPORTS.binary_search_by(|(export, _)| export.as_bytes().cmp(bytes)) {
        Ok(index) => EXPORTS[index].1 as *const c_void,
        Err(_) if bytes.starts_with(b"glu") || bytes.starts_with(b"fixedgl_") => dynamic_symbol(name),
        Err(_) => ptr::null(),
    }
}

/// GetProcAddress of the window system whose names start with `prefix`. It gives out the driver's
/// pointers for that system's other extensions, and never for GL: a call to one would miss our state.
///
/// # Safety
/// `name` is null or a C string.
pub unsafe fn answer(name: *const c_char, system: &SystemLibrary, prefix: &str) -> *const c_void {
    if name.is_null() {
        return ptr::null();
    }
    // SAFETY: the caller's promise.
    let name = unsafe { CStr::from_ptr(name) };
    if driver::is_bypassed() {
        return system.function(name);
    }
    match lookup(name) {
        ours if ours.is_null() && name.to_bytes().starts_with(prefix.as_bytes()) => system.function(name),
        ours => ours,
    }
}

/// Looks in the shared object that holds this code, whatever name it was loaded by.
fn dynamic_symbol(name: &CStr) -> *const c_void {
    // SAFETY: `dladdr` fills in plain data, and the other calls get C strings and the handle just opened.
    unsafe {
        let mut place: libc::Dl_info = mem::zeroed();
        if libc::dladdr(dynamic_symbol as *const c_void, &mut place) == 0 {
            return ptr::null();
        }
        let library = libc::dlopen(place.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD);
        if library.is_null() {
            return ptr::null();
        }
        let address = libc::dlsym(library, name.as_ptr());
        libc::dlclose(library);
        address
    }
}
