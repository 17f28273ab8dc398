//! Fixed-function OpenGL on a 3.3 core profile.

pub mod glu;
pub mod shapes;
#[cfg(feature = "window")]
pub mod window;

pub use glam;
