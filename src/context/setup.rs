//! Making a context, and lending its driver to other code.

use std::ffi::{CStr, c_void};
use std::sync::Arc;

use super::Context;
use super::pipeline::Resolved;
use super::sharing::ShareGroup;
use super::statistics::BatchEnd;
use crate::backend::{Backend, FramebufferConfig, Host, Presentation};
use crate::error::SetupError;
use crate::state::{ColorBuffer, Settings};

/// What a context needs from the owner of its driver context and surface.
#[allow(missing_docs)]
pub struct Hosting {
    pub host: Box<dyn Host>,
    pub config: FramebufferConfig,
    pub presentation: Presentation,
    /// The driver's contexts must share their objects too.
    pub share: Option<ShareGroup>,
}

// The constructors are `unsafe` only to hand the back end's conditions on to their callers.
impl Context {
    /// Draws inside an OpenGL 3.3 core context that the caller made, into whichever framebuffer is bound.
    ///
    /// The viewport starts as the driver's. Call [`flush`](Self::flush) before swapping buffers, and do any
    /// drawing of your own inside [`with_driver`](Self::with_driver).
    ///
    /// # Safety
    /// `loader` must give the address of each of that context's functions, or null. The context must be
    /// current on this thread now, whenever the result is used, and when it is dropped.
    pub unsafe fn from_loader(loader: impl FnMut(&CStr) -> *const c_void) -> Result<Context, SetupError> {
        let shared = ShareGroup::default();
        // SAFETY: the conditions are the caller's.
        let backend = unsafe { Backend::new(loader, None, Arc::clone(&shared.garbage))? };
        Ok(Context::on(backend, shared))
    }

    /// # Safety
    /// `loader` must give the functions of the host's context, which must be current now.
    #[doc(hidden)]
    pub unsafe fn hosted(loader: impl FnMut(&CStr) -> *const c_void, hosting: Hosting) -> Result<Context, SetupError> {
        let Hosting { host, config, presentation, share } = hosting;
        let shared = share.unwrap_or_default();
        // SAFETY: the conditions are the caller's.
        let backend = unsafe { Backend::new(loader, Some((host, config, presentation)), Arc::clone(&shared.garbage))? };
        Ok(Context::on(backend, shared))
    }
}

impl Context {
    fn on(mut backend: Backend, shared: ShareGroup) -> Context {
        super::framebuffer::thread_is_running();
        let mut settings = Settings::default();
        let [width, height] = backend.size().map(|side| side as i32);
        settings.viewport.area = [0, 0, width, height];
        settings.scissor = settings.viewport.area;
        if !backend.config().double_buffered {
            settings.color.draw_buffer = ColorBuffer::Front;
            settings.pixel_mode.read_buffer = ColorBuffer::Front;
        }
        Context {
            mode: Default::default(),
            open: Default::default(),
            batch: Default::default(),
            batching: Default::default(),
            resolved: Resolved::new(&mut backend),
            software: Default::default(),
            settings,
            matrices: Default::default(),
            error: None,
            textures: Default::default(),
            client: Default::default(),
            lists: Default::default(),
            stacks: Default::default(),
            evaluators: Default::default(),
            feedback: Default::default(),
            pixel_maps: Default::default(),
            images: Default::default(),
            accumulation: Default::default(),
            queries: Default::default(),
            tally: Default::default(),
            watcher: Default::default(),
            shared,
            backend,
        }
    }

    /// Lends the core context to other drawing code, such as a user interface.
    ///
    /// What is pending is drawn first. `draw` finds the driver in its default state, but for the viewport and
    /// the framebuffer, and may leave it in any state.
    pub fn with_driver<T>(&mut self, draw: impl FnOnce(&Arc<glow::Context>) -> T) -> T {
        draw(&self.release_driver())
    }

    /// The start of [`with_driver`](Self::with_driver). The next drawing takes the driver back.
    #[doc(hidden)]
    pub fn release_driver(&mut self) -> Arc<glow::Context> {
        self.flush_and_collect(BatchEnd::Flush);
        self.backend.release(self.settings.viewport.area)
    }

    /// Follows a binding through GLX or EGL. An error that the driver had in that is no GL call's: Mesa runs out
    /// of memory when it is given a destroyed window.
    #[doc(hidden)]
    pub fn surface_bound(&mut self) {
        self.backend.forget_errors();
        self.surface_resized();
    }

    /// Keeps the driver's compiled programs in `folder`, where later runs find them. Only the user may be able
    /// to write there, since the driver trusts what it loads.
    #[doc(hidden)]
    pub fn keep_programs_in(&mut self, folder: std::path::PathBuf) {
        self.backend.keep_programs_in(folder);
    }

    #[doc(hidden)]
    pub fn share_group(&self) -> ShareGroup {
        self.shared.clone()
    }
}
