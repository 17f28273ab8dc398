//! Sequences of any OpenGL 1.5 calls through the C entry points, each on a new headless context.
//!
//! libFuzzer's panic hook aborts, so a panic is a crash even though the entry point would catch it.

#![no_main]

// Only the tests compare and draw.
#[allow(dead_code, unused_imports)]
#[path = "../../ffi/tests/differential/calls/mod.rs"]
mod calls;

extern crate fixedgl_ffi;

use std::cell::{Cell, RefCell};
use std::ffi::{c_char, c_void};

use calls::generate::{Call, Choices};
use calls::library::Library;
use calls::{Audience, Session};

unsafe extern "C" {
    fn eglGetProcAddress(name: *const c_char) -> *const c_void;
}

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new(Library::open(eglGetProcAddress));
}

/// Prints the calls if `FUZZ_TRACE` is set.
struct Trace(bool);

impl Audience for Trace {
    fn note_call(&mut self, call: &Call) {
        if self.0 {
            eprintln!("{call}");
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let rest = Cell::new(bytes);
    let mut below = |limit: usize| {
        let (taken, left) = rest.get().split_at_checked(if limit > 256 { 2 } else { 1 }).unwrap_or_default();
        rest.set(left);
        taken.iter().fold(0, |number, byte| number << 8 | usize::from(*byte)) % limit
    };
    let choices = &mut Choices(&mut below);
    LIBRARY.with_borrow_mut(|gl| {
        let mut session = Session::new(gl, Trace(std::env::var_os("FUZZ_TRACE").is_some()), choices);
        assert!(session.gl.version().contains("fixedgl"));
        while !rest.get().is_empty() {
            session.step(choices);
        }
        session.gl.call("Finish", &[]);
    });
});
