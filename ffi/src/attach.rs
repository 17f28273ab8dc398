//! `fixedgl.h`: attaching to a core context of the program's own.

use std::collections::BTreeSet;
use std::ffi::{CStr, c_char, c_void};
use std::ptr;
use std::sync::Mutex;

use fixedgl::Context;

use crate::current::{current, guard, lock, report, report_once, set_current, with_context};
use crate::{driver, frame, proc_address};

type Loader = unsafe extern "C" fn(name: *const c_char) -> *const c_void;

/// The addresses of the attached contexts, so that a stale handle is refused and not followed.
static ATTACHED: Mutex<BTreeSet<usize>> = Mutex::new(BTreeSet::new());

#[unsafe(no_mangle)]
pub extern "C" fn fixedgl_use_system_contexts() {
    driver::bypass_from_now_on();
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fixedgl_attach(loader: Option<Loader>) -> *mut Context {
    // SAFETY: the header demands a loader for the core context that is current.
    guard(|| unsafe { attach(loader) }.map_err(report).unwrap_or_default())
}

unsafe fn attach(loader: Option<Loader>) -> Result<*mut Context, String> {
    let loader = loader.ok_or("fixedgl_attach needs a loader, such as SDL_GL_GetProcAddress")?;
    // SAFETY: the caller vouches for the loader.
    let load = |name: &CStr| unsafe { loader(name.as_ptr()) };
    if load(c"glGetString") == proc_address::lookup(c"glGetString") {
        return Err("the loader given to fixedgl_attach leads back to fixedgl: \
                    call fixedgl_use_system_contexts before making the context"
            .into());
    }
    // SAFETY: the caller vouches for the driver's context, and the box lives until `fixedgl_detach`.
    unsafe {
        let mut context = Box::new(Context::from_loader(load).map_err(|error| error.to_string())?);
        frame::native_context_created(&mut context);
        let context = Box::into_raw(context);
        lock(&ATTACHED).insert(context.addr());
        set_current(context);
        Ok(context)
    }
}

fn report_unknown(call: &str) {
    report_once(format_args!("{call} did nothing: pass it a context from fixedgl_attach that has not been detached"));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fixedgl_make_current(context: *mut Context) {
    if !context.is_null() && !lock(&ATTACHED).contains(&context.addr()) {
        return report_unknown("fixedgl_make_current");
    }
    // SAFETY: the context is alive, and like the driver's it may be current on one thread only.
    unsafe { set_current(context) }
}

#[unsafe(no_mangle)]
pub extern "C" fn fixedgl_release_driver() {
    with_context(|gl| drop(gl.release_driver()));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fixedgl_detach(context: *mut Context) {
    if context.is_null() {
        return;
    }
    if !lock(&ATTACHED).remove(&context.addr()) {
        return report_unknown("fixedgl_detach");
    }
    // SAFETY: the pointer is from `attach`, and the header demands that the driver's context is current.
    guard(|| unsafe {
        if current() == context {
            set_current(ptr::null_mut());
        }
        Box::from_raw(context).release_driver();
    });
}
