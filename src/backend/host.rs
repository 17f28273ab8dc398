//! What the back end needs from whoever made its context.

/// The buffers that a window or a headless target has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FramebufferConfig {
    /// Whether there is a back buffer as well as the front one. On by default.
    pub double_buffered: bool,
    /// Whether colours have alpha.
    pub alpha: bool,
    /// Whether there is a depth buffer. On by default.
    pub depth: bool,
    /// Whether there is a stencil buffer.
    pub stencil: bool,
    /// Whether there is an accumulation buffer.
    pub accumulation: bool,
    /// Samples for each pixel, or 0 for no multisampling.
    pub samples: u8,
}

impl Default for FramebufferConfig {
    fn default() -> FramebufferConfig {
        FramebufferConfig {
            double_buffered: true,
            alpha: false,
            depth: true,
            stencil: false,
            accumulation: false,
            samples: 0,
        }
    }
}

/// The owner of a driver context and its surface.
pub trait Host {
    /// Called before every use of the driver, so it must be cheap when the context is current already.
    fn make_current(&self);
    /// The surface's width and height in pixels.
    fn size(&self) -> [u32; 2];
    /// Shows the surface's back buffer.
    fn swap_buffers(&self);
}

/// Who keeps the colour buffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presentation {
    /// The program's own drawable has them.
    Native,
    /// A double-buffered window has them, until the program uses the front buffer. From then on they
    /// are framebuffer objects, since several modern systems show nothing of a window's front buffer.
    Window,
    /// There is no surface: they are framebuffer objects.
    Offscreen,
}
