//! Drawing with no display server.

use std::fmt;
use std::ops::{Deref, DerefMut};

use super::canvas::Canvas;
use crate::{Context, FramebufferConfig, SetupError};

/// A [`Context`] that draws into memory and needs no display server.
///
/// Any number may live at once, on one thread or on many; each stays on the thread that made it.
///
/// ```
/// use fixedgl::{Buffers, window::Headless};
///
/// let mut gl = Headless::new(64, 48)?;
/// gl.clear_color([1.0, 0.0, 0.0]);
/// gl.clear(Buffers::COLOR);
/// assert_eq!(gl.capture().pixel(10, 10), [255, 0, 0, 255]);
/// # Ok::<(), fixedgl::SetupError>(())
/// ```
pub struct Headless(Canvas);

impl Headless {
    /// A target of this size in pixels, with a depth buffer.
    ///
    /// # Errors
    /// A side is not from 1 to 16384, or no EGL device offers an OpenGL 3.3 core profile.
    pub fn new(width: u32, height: u32) -> Result<Self, SetupError> {
        Self::with_config(width, height, FramebufferConfig::default())
    }

    /// As [`new`](Self::new), with the buffers that `config` asks for.
    pub fn with_config(width: u32, height: u32, config: FramebufferConfig) -> Result<Self, SetupError> {
        Canvas::offscreen([width, height], config, None).map(Self)
    }

    /// The width and the height, in pixels.
    pub fn size(&self) -> [u32; 2] {
        self.0.size()
    }
}

impl Deref for Headless {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.0.gl
    }
}

impl DerefMut for Headless {
    fn deref_mut(&mut self) -> &mut Context {
        &mut self.0.gl
    }
}

impl fmt::Debug for Headless {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Headless").field("size", &self.size()).finish_non_exhaustive()
    }
}
