//! Error strings, the version and extensions.

use std::ffi::{CStr, c_char};
use std::ptr;

use fixedgl::glu::abi::error_string;

const VERSION: u32 = 100_800;
const EXTENSIONS: u32 = 100_801;

#[unsafe(no_mangle)]
extern "C" fn gluErrorString(error: u32) -> *const c_char {
    error_string(error).map_or(ptr::null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
extern "C" fn gluGetString(name: u32) -> *const c_char {
    match name {
        VERSION => c"1.3".as_ptr(),
        EXTENSIONS => c"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ".as_ptr(),
        _ => ptr::null(),
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluCheckExtension(name: *const c_char, extensions: *const c_char) -> u8 {
    if name.is_null() || extensions.is_null() {
        return 0;
    }
    // SAFETY: both are strings, by the specification.
    let [name, extensions] = [name, extensions].map(|text| unsafe { CStr::from_ptr(text) }.to_bytes());
    (!name.is_empty() && extensions.split(|&byte| byte == b' ').any(|word| word == name)).into()
}
