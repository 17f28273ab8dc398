//! Creating, binding and destroying contexts.

use std::ffi::c_void;
use std::{mem, ptr};

use fixedgl::FramebufferConfig;
use fixedgl::abi::codes::GL_DOUBLEBUFFER;

use super::{Display, Error, NONE, Surface, fail, system};
use crate::current::{guard, report_once};
use crate::driver;
use crate::native::contexts::{self, Failure, Handle, WindowSystem};
use crate::native::request::{self, Names, Refusal};

type Config = *mut c_void;

const ALPHA_SIZE: i32 = 0x3021;
const DEPTH_SIZE: i32 = 0x3025;
const STENCIL_SIZE: i32 = 0x3026;
const CONFIG_ID: i32 = 0x3028;
const SAMPLES: i32 = 0x3031;
const HEIGHT: i32 = 0x3056;
const WIDTH: i32 = 0x3057;
pub const DRAW: i32 = 0x3059;
const OPENGL_API: u32 = 0x30A2;
const FORWARD_COMPATIBLE: i32 = 0x31B1;

const NAMES: Names = Names { major: 0x3098, minor: 0x30FB, profile: 0x30FD, flags: 0x30FC, end: NONE };

static EGL: WindowSystem = WindowSystem { library: &driver::EGL, drawable_size, framebuffer };

fn surface_attribute(name: i32) -> Option<i32> {
    let mut value = 0;
    // SAFETY: the handles are the driver's own answers.
    unsafe {
        let surface = system::eglGetCurrentSurface(DRAW);
        let is_known = !surface.is_null()
            && system::eglQuerySurface(system::eglGetCurrentDisplay(), surface, name, &mut value) != 0;
        is_known.then_some(value)
    }
}

fn drawable_size() -> [u32; 2] {
    [WIDTH, HEIGHT].map(|name| surface_attribute(name).unwrap_or(0).cast_unsigned())
}

/// The surface's configuration decides, since a context need not have one.
fn current_config() -> Option<Config> {
    let (mut id, mut config, mut count) = (0, ptr::null_mut(), 0);
    // SAFETY: the handles are the driver's own answers, and there is room for the one configuration asked for.
    unsafe {
        let display = system::eglGetCurrentDisplay();
        system::eglQueryContext(display, system::eglGetCurrentContext(), CONFIG_ID, &mut id);
        let id = surface_attribute(CONFIG_ID).or((id != 0).then_some(id))?;
        system::eglChooseConfig(display, [CONFIG_ID, id, NONE].as_ptr(), &mut config, 1, &mut count);
    }
    (count > 0).then_some(config)
}

fn framebuffer() -> FramebufferConfig {
    let mut framebuffer = FramebufferConfig::default();
    if let Some(config) = current_config() {
        let [alpha, depth, stencil, samples] = [ALPHA_SIZE, DEPTH_SIZE, STENCIL_SIZE, SAMPLES].map(|name| {
            let mut value = 0;
            // SAFETY: the handles are the driver's own answers.
            unsafe { system::eglGetConfigAttrib(system::eglGetCurrentDisplay(), config, name, &mut value) };
            value
        });
        framebuffer.alpha = alpha > 0;
        framebuffer.depth = depth > 0;
        framebuffer.stencil = stencil > 0;
        framebuffer.samples = samples.try_into().unwrap_or(u8::MAX);
    }
    framebuffer.double_buffered = surface_attribute(WIDTH).is_none() || driver_is_double_buffered();
    framebuffer
}

/// EGL leaves it to the driver whether a pbuffer is a front or a back buffer to GL.
fn driver_is_double_buffered() -> bool {
    type GetBoolean = unsafe extern "C" fn(u32, *mut u8);
    let mut value = 1;
    // SAFETY: this is the function's type, a context is current, and the variable has one value.
    unsafe {
        if let Some(get) = mem::transmute::<*mut c_void, Option<GetBoolean>>(driver::EGL.function(c"glGetBooleanv")) {
            get(GL_DOUBLEBUFFER, &mut value);
        }
    }
    value != 0
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(display: Display, config: Config, share: Handle, list: *const i32) -> Handle {
    // SAFETY: EGL demands a list that ends, and checks the handles itself.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::eglCreateContext(display, config, share, list);
        }
        let wishes = request::read_attributes(list, NONE);
        let list = match request::driver_attributes(&wishes, &NAMES) {
            _ if system::eglQueryAPI() != OPENGL_API => Err(Refusal::Embedded),
            Ok(_) if request::value_of(&wishes, FORWARD_COMPATIBLE) == Some(1) => Err(Refusal::ForwardCompatible),
            list => list,
        };
        let Ok(list) = list.map_err(report_once) else {
            return fail(Error::Match);
        };
        let handle = system::eglCreateContext(display, config, share, list.as_ptr());
        contexts::add(&EGL, display, handle, share);
        handle
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyContext(display: Display, context: Handle) -> u32 {
    // Ours goes first: once the driver has freed the handle, another thread can get the same one.
    guard(|| contexts::destroy(Some(display), context));
    // SAFETY: EGL checks the handles itself.
    unsafe { system::eglDestroyContext(display, context) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglTerminate(display: Display) -> u32 {
    // SAFETY: EGL checks the handle itself.
    unsafe {
        let result = system::eglTerminate(display);
        // A display that counts its users may live on, and then so do its contexts.
        if result != 0 && system::eglQueryString(display, super::CLIENT_APIS).is_null() {
            system::eglGetError();
            guard(|| contexts::destroy_all_of(display));
        }
        result
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglMakeCurrent(display: Display, draw: Surface, read: Surface, context: Handle) -> u32 {
    // SAFETY: EGL checks the handles itself.
    make_current(context, || unsafe { system::eglMakeCurrent(display, draw, read, context) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseThread() -> u32 {
    // SAFETY: the call has no demands.
    make_current(ptr::null_mut(), || unsafe { system::eglReleaseThread() })
}

fn make_current(context: Handle, switch: impl FnOnce() -> u32) -> u32 {
    guard(|| match contexts::make_current(&EGL, context, || switch() != 0) {
        Ok(has_worked) => has_worked.into(),
        Err(Failure::Busy) => fail(Error::Access),
        Err(Failure::Unknown | Failure::Unusable) => fail(Error::Allocation),
    })
}
