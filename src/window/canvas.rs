//! A `Context` together with the drawable that hosts it.

use std::fmt::Display;
use std::num::NonZeroU32;
use std::rc::Rc;

use glutin::config::Config;
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, Version};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::SwapInterval;

use super::drawable::{Drawable, Target, through_gate};
use super::platform;
use crate::abi::{Hosting, Presentation};
use crate::{Context, FramebufferConfig, SetupError};

/// The longest side of a window or a headless target, in pixels.
pub const MAX_SIDE: u32 = 16384;

pub struct Canvas {
    pub gl: Context,
    drawable: Rc<Drawable>,
    was_resized: bool,
}

impl Canvas {
    /// A canvas that needs no display server. It shares lists, textures and buffers with `share`.
    pub fn offscreen(size: [u32; 2], config: FramebufferConfig, share: Option<&Self>) -> Result<Self, SetupError> {
        checked_size(size)?;
        through_gate(|| Self::new(&platform::offscreen_format()?, None, size, config, share))
    }

    pub(super) fn new(
        format: &Config,
        target: Option<Target>,
        size: [u32; 2],
        config: FramebufferConfig,
        share: Option<&Self>,
    ) -> Result<Self, SetupError> {
        let display = format.display();
        let attributes = match share {
            Some(other) => core_profile().with_sharing(other.drawable.context()),
            None => core_profile(),
        };
        // SAFETY: the attributes name no window.
        let context = unsafe { display.create_context(format, &attributes.build(None)) }.map_err(no_driver)?;
        let presentation = if target.is_some() { Presentation::Window } else { Presentation::Offscreen };
        let drawable = Drawable::new(context.treat_as_possibly_current(), target, size);
        drawable.bind().map_err(no_driver)?;
        let share = share.map(|other| other.gl.share_group());
        let hosting = Hosting { host: Box::new(Rc::clone(&drawable)), config, presentation, share };
        // SAFETY: the loader belongs to the context, which is current and lives as long as the host.
        let gl = unsafe { Context::hosted(|name| display.get_proc_address(name), hosting) }?;
        Ok(Self { gl, drawable, was_resized: false })
    }

    pub fn size(&self) -> [u32; 2] {
        self.drawable.size.get()
    }

    /// Follows the window to a new size.
    pub fn resize(&mut self, size: [u32; 2]) {
        let size = size.map(|side| side.clamp(1, MAX_SIDE));
        if size != self.size() {
            self.gl.submit();
            self.drawable.resize(size);
            self.gl.surface_resized();
            self.was_resized = self.drawable.surface().is_some();
        }
    }

    /// Whether the coming frame has to be drawn a second time. Mesa's software drivers may learn of a
    /// window's new size only at a swap, and then cut that frame to the old one.
    pub fn take_needs_second_frame(&mut self) -> bool {
        std::mem::take(&mut self.was_resized)
    }

    /// Whether swaps wait for the monitor, where the driver gives a choice.
    pub fn set_vsync(&self, waits: bool) {
        let interval = if waits { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait };
        if let Some(surface) = self.drawable.surface()
            && self.drawable.bind().is_ok()
        {
            let _ = through_gate(|| surface.set_swap_interval(self.drawable.context(), interval));
        }
    }

    /// Whether a picture was shown, by a swap or a flush, since this was last asked.
    pub fn take_shown(&self) -> bool {
        self.drawable.has_swapped.take()
    }
}

pub(super) fn core_profile() -> ContextAttributesBuilder {
    let version = ContextApi::OpenGl(Some(Version::new(3, 3)));
    ContextAttributesBuilder::new().with_profile(GlProfile::Core).with_context_api(version)
}

pub(super) fn checked_size(size: [u32; 2]) -> Result<[NonZeroU32; 2], SetupError> {
    match size.map(|side| NonZeroU32::new(side).filter(|side| side.get() <= MAX_SIDE)) {
        [Some(width), Some(height)] => Ok([width, height]),
        _ => Err(SetupError::new(format!(
            "cannot draw in {} by {} pixels: ask for sides from 1 to {MAX_SIDE}",
            size[0], size[1]
        ))),
    }
}

pub(super) fn no_driver(cause: impl Display) -> SetupError {
    SetupError::new(format!(
        "no driver offers an OpenGL 3.3 core profile ({cause}): install Mesa \
         (on Debian, libgl1-mesa-dri, libglx-mesa0 and libegl1) or your graphics card's driver"
    ))
}
