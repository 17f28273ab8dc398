//! Strings that a program may keep pointers to for ever.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString, c_char};
use std::sync::Mutex;

use crate::current::lock;

/// A C string that is never freed. Equal texts share one, so asking again leaks nothing.
pub fn lasting(text: String) -> *const c_char {
    static KEPT: Mutex<BTreeSet<&CStr>> = Mutex::new(BTreeSet::new());
    let text = CString::new(text).unwrap_or_default();
    let mut kept = lock(&KEPT);
    let lasting = kept.get(text.as_c_str()).copied().unwrap_or_else(|| Box::leak(text.into_boxed_c_str()));
    kept.insert(lasting);
    lasting.as_ptr()
}
