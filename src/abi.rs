//! What only the C library and the window layer need. None of it is part of the public interface: it may
//! change in any release.

pub use crate::backend::{Host, Presentation};
pub use crate::context::{
    BufferAccess, ClientArray, ClientMemory, EXTENSIONS, Hosting, InterleavedFormat, RenderMode, Rendered, ShareGroup,
};
pub use crate::explain::Listener;

/// OpenGL's enumerants.
pub mod codes {
    pub use crate::codes::*;
}

/// Packing and unpacking images.
pub mod pixels {
    pub use crate::pixels::{Layout, PixelStore, Pixels};
}
