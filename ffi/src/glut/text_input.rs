//! Keeps winit from preparing for composed text, which GLUT does not have.
//!
//! Left to itself, winit changes the program's locale, and spends a fifth of the start-up in
//! reading the locale's table of compose sequences, once for Xlib and once for xkbcommon.

use std::ffi::{CStr, CString};
use std::fs::{self, File};
use std::io::Write;
use std::os::fd::{AsRawFd, FromRawFd};
use std::path::Path;
use std::{env, ptr};

const TABLE_VARIABLE: &str = "XCOMPOSEFILE";

pub fn left_alone<R>(connect: impl FnOnce() -> R) -> R {
    // SAFETY: a null locale only asks, and the answer is copied before the next call.
    let locale = unsafe {
        libc::setlocale(libc::LC_CTYPE, ptr::null()).as_ref().map(|name| CString::from(CStr::from_ptr(name)))
    };
    let table = (env::var_os(TABLE_VARIABLE).is_none() && is_only_thread()).then(empty_table).flatten();
    if let Some((_, path)) = &table {
        // SAFETY: no other thread can be reading the environment.
        unsafe { env::set_var(TABLE_VARIABLE, path) };
    }
    let result = connect();
    if table.is_some() {
        // SAFETY: connecting starts no thread.
        unsafe { env::remove_var(TABLE_VARIABLE) };
    }
    if let Some(locale) = locale {
        // SAFETY: the name is a C string.
        unsafe { libc::setlocale(libc::LC_CTYPE, locale.as_ptr()) };
    }
    result
}

fn is_only_thread() -> bool {
    fs::read_dir("/proc/self/task").is_ok_and(|threads| threads.count() == 1)
}

/// A file of one blank line, and its path. xkbcommon complains of one that has no bytes.
fn empty_table() -> Option<(File, String)> {
    // SAFETY: the name is a C string, and a descriptor that the call returns is ours alone.
    let mut file = unsafe {
        let descriptor = libc::memfd_create(c"compose".as_ptr(), libc::MFD_CLOEXEC);
        (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?
    };
    file.write_all(b"\n").ok()?;
    let path = format!("/proc/self/fd/{}", file.as_raw_fd());
    Path::new(&path).exists().then_some((file, path))
}
