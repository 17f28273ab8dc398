//! The calls before which the driver must have all that was drawn, and those that name GL's objects.

use std::ffi::c_void;

use super::context::DRAW;
use super::{Display, Error, Surface, fail, system};
use crate::current::report_once;
use crate::native::contexts::{self, Handle};

fn swap(surface: Surface, swap: impl FnOnce() -> u32) -> u32 {
    // SAFETY: the call has no demands.
    contexts::swap(|| unsafe { system::eglGetCurrentSurface(DRAW) } == surface, swap)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffers(display: Display, surface: Surface) -> u32 {
    // SAFETY: EGL checks the handles itself.
    swap(surface, || unsafe { system::eglSwapBuffers(display, surface) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageEXT(
    display: Display,
    surface: Surface,
    boxes: *const i32,
    count: i32,
) -> u32 {
    // SAFETY: the program's arguments.
    swap(surface, || unsafe { system::eglSwapBuffersWithDamageEXT(display, surface, boxes, count) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageKHR(
    display: Display,
    surface: Surface,
    boxes: *const i32,
    count: i32,
) -> u32 {
    // SAFETY: the program's arguments.
    swap(surface, || unsafe { system::eglSwapBuffersWithDamageKHR(display, surface, boxes, count) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCopyBuffers(display: Display, surface: Surface, pixmap: *mut c_void) -> u32 {
    contexts::submit_bound();
    // SAFETY: the program's arguments.
    unsafe { system::eglCopyBuffers(display, surface, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(display: Display, kind: u32, list: *const isize) -> *mut c_void {
    contexts::submit_bound();
    // SAFETY: the program's arguments.
    unsafe { system::eglCreateSync(display, kind, list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(display: Display, kind: u32, list: *const i32) -> *mut c_void {
    contexts::submit_bound();
    // SAFETY: the program's arguments.
    unsafe { system::eglCreateSyncKHR(display, kind, list) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitClient() -> u32 {
    contexts::finish_bound();
    // SAFETY: the call has no demands.
    unsafe { system::eglWaitClient() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitGL() -> u32 {
    contexts::finish_bound();
    // SAFETY: the call has no demands.
    unsafe { system::eglWaitGL() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindTexImage(display: Display, surface: Surface, buffer: i32) -> u32 {
    if contexts::is_bound() {
        report_once("eglBindTexImage is for OpenGL ES, and fixedgl offers OpenGL 1.5: use glCopyTexImage2D");
        return fail(Error::Match);
    }
    // SAFETY: EGL checks the handles itself.
    unsafe { system::eglBindTexImage(display, surface, buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(
    display: Display,
    context: Handle,
    target: u32,
    buffer: *mut c_void,
    list: *const isize,
) -> *mut c_void {
    if contexts::is_ours(context) {
        report_once(
            "eglCreateImage cannot take fixedgl's textures, whose names the driver does not know: use glGetTexImage",
        );
        return fail(Error::Parameter);
    }
    // SAFETY: the program's arguments.
    unsafe { system::eglCreateImage(display, context, target, buffer, list) }
}
