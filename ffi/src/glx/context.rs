//! Creating, binding, copying and destroying contexts.

use std::ffi::c_ulong;
use std::ptr;

use fixedgl::AttributeGroups;
use x11_dl::xlib::XVisualInfo;

use super::configs::{self, Config, RENDER_TYPE};
use super::nulls::refuses;
use super::x11::{self, Error, Request};
use super::{Display, GLX_BAD_VALUE, system};
use crate::current::{guard, report_once};
use crate::driver;
use crate::native::contexts::{self, Failure, Handle, WindowSystem};
use crate::native::request::{self, Attribute, Names, Refusal};

const WIDTH: i32 = 0x801D;
const HEIGHT: i32 = 0x801E;
const RGBA_TYPE: i32 = 0x8014;
const COLOR_INDEX_TYPE: i32 = 0x8015;

const NAMES: Names = Names { major: 0x2091, minor: 0x2092, profile: 0x9126, flags: 0x2094, end: 0 };

/// What the driver decides alone: flushing on release, reset notification, error checking and the screen.
const OTHER_NAMES: [i32; 4] = [0x2097, 0x8256, 0x31B3, 0x800C];

static GLX: WindowSystem =
    WindowSystem { library: &driver::GLX, drawable_size, framebuffer: configs::current_framebuffer };

fn drawable_size() -> [u32; 2] {
    [WIDTH, HEIGHT].map(|name| {
        let mut value = 0;
        // SAFETY: the handles are the driver's own answers.
        unsafe {
            let drawable = system::glXGetCurrentDrawable();
            if drawable != 0 {
                system::glXQueryDrawable(system::glXGetCurrentDisplay(), drawable, name, &mut value);
            }
        }
        value
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    display: Display,
    visual: *mut XVisualInfo,
    share: Handle,
    direct: i32,
) -> Handle {
    // SAFETY: GLX demands an open display, and its visual and context.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXCreateContext(display, visual, share, direct);
        }
        if refuses("glXCreateContext", &[("dpy", display.is_null())]) {
            return ptr::null_mut();
        }
        match configs::config_of_visual(display, visual) {
            Some(config) => create(display, config, share, &[], Request::CreateContext),
            None => {
                report_once(
                    "glXCreateContext got a null visual, or one with no OpenGL: check glXChooseVisual's result",
                );
                fail(display, Error::Value, Request::CreateContext)
            }
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    display: Display,
    config: Config,
    kind: i32,
    share: Handle,
    direct: i32,
) -> Handle {
    // SAFETY: GLX demands an open display, and its configuration and context.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXCreateNewContext(display, config, kind, share, direct);
        }
        create(display, config, share, &[[RENDER_TYPE, kind]], Request::CreateNewContext)
    })
}

alias! {
    glXCreateNewContext as
    pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
        display: Display, config: Config, kind: i32, share: Handle, direct: i32
    ) -> Handle
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    display: Display,
    config: Config,
    share: Handle,
    direct: i32,
    list: *const i32,
) -> Handle {
    // SAFETY: as in `glXCreateNewContext`, and a list that ends.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXCreateContextAttribsARB(display, config, share, direct, list);
        }
        create(display, config, share, &request::read_attributes(list, NAMES.end), Request::CreateContextAttribs)
    })
}

/// The context is always direct: the GLX protocol has no core profile.
unsafe fn create(display: Display, config: Config, share: Handle, wishes: &[Attribute], call: Request) -> Handle {
    // SAFETY: the caller passes on the program's promises.
    unsafe {
        if refuses(&format!("glX{call:?}"), &[("dpy", display.is_null())]) {
            return ptr::null_mut();
        }
        // The driver would follow a destroyed context. This call raises GLXBadContext for one.
        if !share.is_null() && !contexts::is_ours(share) && system::glXIsDirect(display, share) == 0 {
            return ptr::null_mut();
        }
        let list = match driver_attributes(display, config, wishes) {
            Ok(list) => list,
            Err(error) => return fail(display, error, call),
        };
        let handle = system::glXCreateContextAttribsARB(display, config, share, 1, list.as_ptr());
        contexts::add(&GLX, display, handle, share);
        handle
    }
}

unsafe fn driver_attributes(display: Display, config: Config, wishes: &[Attribute]) -> Result<Vec<i32>, Error> {
    if config.is_null() {
        report_once("a context needs a framebuffer configuration: check glXChooseFBConfig's result");
        return Err(Error::Config);
    }
    let is_color_index = request::value_of(wishes, RENDER_TYPE).unwrap_or(RGBA_TYPE) == COLOR_INDEX_TYPE;
    // SAFETY: the caller passes an open display and one of its configurations.
    if !configs::is_offered(&[], is_color_index) || !unsafe { configs::config_is_offered(display, config) } {
        return Err(Error::Match);
    }
    let is_known =
        |&[name, value]: &Attribute| OTHER_NAMES.contains(&name) || [name, value] == [RENDER_TYPE, RGBA_TYPE];
    if let Some([name, value]) = wishes.iter().find(|wish| !NAMES.contains(wish[0]) && !is_known(wish)) {
        report_once(format_args!(
            "a context cannot have the attribute {name:#x} with the value {value:#x}: leave it out"
        ));
        return Err(Error::Value);
    }
    request::driver_attributes(wishes, &NAMES).map_err(|refusal| {
        report_once(refusal);
        match refusal {
            Refusal::LaterVersion(..) | Refusal::CoreProfile(..) => Error::Config,
            Refusal::NoSuchProfile | Refusal::Embedded => Error::Profile,
            Refusal::NoSuchVersion(..) | Refusal::ForwardCompatible => Error::Match,
        }
    })
}

unsafe fn fail(display: Display, error: Error, call: Request) -> Handle {
    // SAFETY: the caller passes an open display, and holds nothing.
    unsafe { x11::raise(display, error, call) };
    ptr::null_mut()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(display: Display, context: Handle) {
    if !display.is_null() {
        guard(|| contexts::destroy(None, context));
    }
    // SAFETY: the program's arguments.
    unsafe { system::glXDestroyContext(display, context) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(display: Display, context: Handle, name: i32, value: *mut i32) -> i32 {
    if refuses("glXQueryContext", &[("dpy", display.is_null()), ("value", value.is_null())]) {
        return GLX_BAD_VALUE;
    }
    // SAFETY: the program's arguments.
    unsafe { system::glXQueryContext(display, context, name, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(display: Display, drawable: c_ulong, context: Handle) -> i32 {
    // SAFETY: the program's arguments.
    unsafe { make_current(display, context, || system::glXMakeCurrent(display, drawable, context)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(display: Display, draw: c_ulong, read: c_ulong, context: Handle) -> i32 {
    // SAFETY: the program's arguments.
    unsafe { make_current(display, context, || system::glXMakeContextCurrent(display, draw, read, context)) }
}

alias! {
    glXMakeContextCurrent as
    pub unsafe extern "C" fn glXMakeCurrentReadSGI(
        display: Display, draw: c_ulong, read: c_ulong, context: Handle
    ) -> i32
}

unsafe fn make_current(display: Display, context: Handle, switch: impl FnOnce() -> i32) -> i32 {
    guard(|| {
        let result = contexts::make_current(&GLX, context, || switch() != 0);
        // SAFETY: the caller passes an open display.
        result.inspect_err(|&failure| unsafe { raise(display, failure, Request::MakeCurrent) }).unwrap_or(false).into()
    })
}

unsafe fn raise(display: Display, failure: Failure, call: Request) {
    let error = match failure {
        Failure::Busy => Error::Access,
        Failure::Unknown => Error::Context,
        Failure::Unusable => Error::ContextState,
    };
    // SAFETY: the caller passes an open display, and holds nothing.
    unsafe { x11::raise(display, error, call) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(display: Display, source: Handle, target: Handle, mask: c_ulong) {
    // SAFETY: GLX demands an open display and its contexts.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXCopyContext(display, source, target, mask);
        }
        if refuses("glXCopyContext", &[("dpy", display.is_null())]) {
            return;
        }
        for context in [source, target] {
            give_state(display, context);
        }
        contexts::submit_bound();
        let groups = AttributeGroups::from_bits_truncate(mask as u32);
        if let Err(failure) = contexts::with_pair(source, target, |from, to| to.copy_attributes(from, groups)) {
            raise(display, failure, Request::CopyContext);
        }
    });
}

/// A context gets its state when it is first current, so this makes a new one current for a moment.
unsafe fn give_state(display: Display, context: Handle) {
    if !contexts::is_ours(context) || contexts::has_state(context) {
        return;
    }
    // SAFETY: the caller passes an open display and its context, which as a core context needs no drawable.
    unsafe {
        let (previous, previous_display) = (system::glXGetCurrentContext(), system::glXGetCurrentDisplay());
        let (draw, read) = (system::glXGetCurrentDrawable(), system::glXGetCurrentReadDrawable());
        glXMakeContextCurrent(display, 0, 0, context);
        glXMakeContextCurrent(if previous.is_null() { display } else { previous_display }, draw, read, previous);
    }
}
