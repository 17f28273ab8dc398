//! A [`Context`](crate::Context) in a window, or with no display server at all.
//!
//! ```no_run
//! use fixedgl::window::{Event, Window};
//! use fixedgl::{Buffers, Capability, shapes::Shape};
//!
//! let mut window = Window::new("Sphere", 400, 400)?;
//! window.enable(Capability::DepthTest);
//! window.enable(Capability::Lighting);
//! window.enable(Capability::Light(0));
//! window.run(|window, event| match event {
//!     Event::Draw => {
//!         window.clear(Buffers::COLOR | Buffers::DEPTH);
//!         Shape::Sphere { radius: 0.8, slices: 32, stacks: 16 }.draw_solid(window);
//!     }
//!     Event::Key('q') => window.close(),
//!     _ => {}
//! });
//! # Ok::<(), fixedgl::SetupError>(())
//! ```

// What these export is for GLUT, through the hidden `abi`.
#[allow(missing_docs)]
mod canvas;
#[allow(missing_docs)]
mod desktop;
mod drawable;
mod headless;
mod on_screen;
#[allow(missing_docs)]
mod platform;

pub use headless::Headless;
pub use on_screen::{Event, Window};
pub use winit;

/// What GLUT is built on.
#[doc(hidden)]
pub mod abi {
    pub use super::canvas::{Canvas, MAX_SIDE};
    pub use super::desktop::{Desktop, Format};
    pub use super::drawable::set_driver_gate;
    pub use super::platform::X11;
}
