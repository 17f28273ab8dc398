//! All that differs between systems. This is for X11, Wayland and EGL devices.

#[cfg(any(not(unix), target_vendor = "apple"))]
compile_error!("the `window` feature needs X11 or Wayland: set default-features = false and use Context::from_loader");

mod x11;

use std::env;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::OnceLock;

use glutin::api::egl;
use glutin::config::{Api, Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::PossiblyCurrentContext;
use glutin::display::{Display, DisplayApiPreference, GetGlDisplay};
use glutin::error::ErrorKind;
use glutin::platform::x11::X11GlConfigExt;
use glutin::prelude::*;
use raw_window_handle::HasDisplayHandle;
use winit::error::EventLoopError;
use winit::event_loop::EventLoop;
use winit::platform::x11::{EventLoopBuilderExtX11, WindowAttributesExtX11, register_xlib_error_hook};
use winit::window::WindowAttributes;
pub use x11::X11;

use super::canvas::{core_profile, no_driver};
use crate::SetupError;

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

pub fn event_loop(prefers_x11: bool) -> Result<EventLoop<()>, SetupError> {
    let wayland = ["WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().find(|name| variable(name).is_some());
    let has_x11 = variable("DISPLAY").is_some();
    let source = match wayland {
        Some(_) if prefers_x11 && has_x11 && X11::is_reachable() => "DISPLAY",
        Some(name) => name,
        None if has_x11 => "DISPLAY",
        None => return Err(no_display("neither DISPLAY nor WAYLAND_DISPLAY is set")),
    };
    let mut builder = EventLoop::builder();
    builder.with_any_thread(true);
    if source == "DISPLAY" {
        X11::check_libraries()?;
        builder.with_x11();
    }
    match catch_unwind(AssertUnwindSafe(|| builder.build())) {
        Ok(Ok(event_loop)) => Ok(event_loop),
        Ok(Err(EventLoopError::RecreationAttempt)) => Err(SetupError::new(
            "this process has made an event loop already: open every window on one thread, \
             or use Context::from_loader inside your own loop"
                .to_owned(),
        )),
        _ => Err(no_display(&format!("cannot connect to {source}={}", variable(source).unwrap_or_default()))),
    }
}

fn no_display(cause: &str) -> SetupError {
    SetupError::new(format!(
        "no display ({cause}): run in a desktop session or under xvfb-run, \
         or save a picture with `fixedgl run --screenshot OUT.png`"
    ))
}

/// GLX comes first on X11: Mesa's software drivers present through shared memory there, and through the socket in EGL.
pub fn display(event_loop: &EventLoop<()>) -> Result<Display, SetupError> {
    let handle = event_loop.display_handle().map_err(no_driver)?.as_raw();
    let preference = DisplayApiPreference::GlxThenEgl(Box::new(register_xlib_error_hook));
    // SAFETY: the event loop owns the handle and is never dropped.
    unsafe { Display::new(handle, preference) }.map_err(no_driver)
}

pub fn is_glx(display: &Display) -> bool {
    matches!(display, Display::Glx(_))
}

pub fn with_format(attributes: WindowAttributes, format: &Config) -> WindowAttributes {
    match format.x11_visual() {
        Some(visual) => attributes.with_x11_visual(visual.visual_id() as u32),
        None => attributes,
    }
}

/// A format of the first EGL device that works. Its display stays open, since closing it would end every context.
pub fn offscreen_format() -> Result<Config, SetupError> {
    static FORMAT: OnceLock<Result<egl::config::Config, String>> = OnceLock::new();
    let format = FORMAT.get_or_init(|| {
        let mut devices = egl::device::Device::query_devices().map_err(|error| format!("EGL: {error}"))?.peekable();
        while let Some(device) = devices.next() {
            // A trial context takes time, and the last device has no alternative.
            if let Some(format) =
                format_of(&device).filter(|format| devices.peek().is_none() || has_core_profile(format))
            {
                return Ok(format);
            }
        }
        Err("no EGL device works".to_owned())
    });
    format.clone().map(Config::Egl).map_err(no_driver)
}

fn format_of(device: &egl::device::Device) -> Option<egl::config::Config> {
    let template = ConfigTemplateBuilder::new().with_surface_type(ConfigSurfaceTypes::empty()).with_api(Api::OPENGL);
    // SAFETY: neither call is given a native handle.
    unsafe { egl::display::Display::with_device(device, None).ok()?.find_configs(template.build()).ok()?.next() }
}

fn has_core_profile(format: &egl::config::Config) -> bool {
    // SAFETY: the attributes name no window.
    unsafe { format.display().create_context(format, &core_profile().build(None)) }.is_ok()
}

pub fn make_current_without_surface(context: &PossiblyCurrentContext) -> glutin::error::Result<()> {
    match context {
        PossiblyCurrentContext::Egl(context) => context.make_current_surfaceless(),
        _ => Err(ErrorKind::NotSupported("only EGL draws with no surface").into()),
    }
}
