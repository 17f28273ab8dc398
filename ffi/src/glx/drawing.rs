//! The calls before which the driver must have all that was drawn.

use std::ffi::c_ulong;

use super::{Display, system};
use crate::current::with_context;
use crate::native::contexts;

fn is_current(drawable: c_ulong) -> bool {
    // SAFETY: the call has no demands.
    unsafe { system::glXGetCurrentDrawable() == drawable }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(display: Display, drawable: c_ulong) {
    // SAFETY: the program's arguments.
    contexts::swap(|| is_current(drawable), || unsafe { system::glXSwapBuffers(display, drawable) });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffersMscOML(
    display: Display,
    drawable: c_ulong,
    target: i64,
    divisor: i64,
    remainder: i64,
) -> i64 {
    // SAFETY: the program's arguments.
    let swap = || unsafe { system::glXSwapBuffersMscOML(display, drawable, target, divisor, remainder) };
    contexts::swap(|| is_current(drawable), swap)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopySubBufferMESA(
    display: Display,
    drawable: c_ulong,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) {
    contexts::submit_bound();
    // SAFETY: the program's arguments.
    unsafe { system::glXCopySubBufferMESA(display, drawable, x, y, width, height) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitGL() {
    contexts::finish_bound();
    // SAFETY: the call has no demands.
    unsafe { system::glXWaitGL() }
}

/// Programs call this after they have resized their window.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitX() {
    // SAFETY: the call has no demands.
    unsafe { system::glXWaitX() };
    if contexts::is_bound() {
        with_context(|gl| gl.surface_resized());
    }
}
