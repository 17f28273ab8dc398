//! What GLX and EGL have in common: a program asks for a legacy context, and gets a core context of
//! the driver with fixedgl in front.

pub mod contexts;
pub mod request;

use std::ffi::{CStr, c_char};

use crate::driver;
use crate::strings::lasting;

/// A list of names from the driver, such as its extensions, with only those that work under fixedgl.
///
/// # Safety
/// `list` is null or a C string.
pub unsafe fn filter_names(list: *const c_char, works: impl Fn(&str) -> bool) -> *const c_char {
    if list.is_null() || driver::is_bypassed() {
        return list;
    }
    // SAFETY: the caller's promise.
    let list = unsafe { CStr::from_ptr(list) }.to_string_lossy();
    // Programs search for a name with the space that follows it.
    lasting(list.split_whitespace().filter(|name| works(name)).flat_map(|name| [name, " "]).collect())
}
