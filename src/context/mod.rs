//! The public [`Context`], one file a topic.
//!
//! A setter checks its arguments, stores them and marks what is dirty; it never draws. At the next draw,
//! `pipeline` works out what the state means, and ends the batch only if that has really changed.

mod accumulation;
mod array_draws;
mod arrays;
mod attribute_stack;
mod batching;
mod bitmaps;
mod buffer_draws;
mod buffer_objects;
mod client_arrays;
mod command;
mod evaluators;
mod feedback;
mod fragments;
mod framebuffer;
mod image;
mod immediate;
mod instances;
mod lighting;
mod list_compiler;
mod lists;
mod memory;
mod meshes;
mod names;
mod occlusion;
mod picture;
mod pipeline;
mod pixel_drawing;
mod pixel_reading;
mod quads;
mod raster_position;
mod rasterization;
mod setup;
mod sharing;
mod software;
mod state_variables;
mod statistics;
mod strings;
mod texture_images;
mod texture_objects;
mod texture_units;
mod transform;
mod value;
mod watch;

pub use accumulation::AccumOperation;
pub use arrays::{Array, Arrays, IndexScalar, Indices, Scalar};
pub use bitmaps::Bitmap;
pub use buffer_objects::{BufferAccess, BufferInfo, BufferTarget, BufferUsage};
pub use client_arrays::{ClientArray, ClientMemory, InterleavedFormat};
pub use feedback::{FeedbackToken, FeedbackType, Hit, RenderMode, Rendered};
pub use image::Image;
pub use lists::ListMode;
pub use picture::Picture;
pub use pixel_drawing::CopiedBuffer;
pub use setup::Hosting;
pub use sharing::ShareGroup;
pub use state_variables::StateVariable;
pub use statistics::Statistics;
pub use strings::{EXTENSIONS, StringName};
pub use texture_images::LevelParameter;
pub use value::Value;

use crate::backend::Backend;
use crate::error::Error;
use crate::geometry::Batch;
use crate::state::{Matrices, Settings};

/// A fixed-function OpenGL 1.5 context.
///
/// Each method is a C function in snake case, and can be found by its C name too. As in C, a call with
/// bad arguments changes nothing and leaves an error for [`get_error`](Context::get_error). A getter
/// that returns `None` was refused.
///
/// Drawing is batched: it reaches the driver at a swap, a [`flush`](Context::flush), a read, or a change
/// of state that the batch cannot hold.
///
/// ```
/// # #[cfg(feature = "window")] {
/// use fixedgl::{Buffers, Capability, Primitive};
///
/// let mut gl = fixedgl::window::Headless::new(32, 32).unwrap();
/// gl.clear(Buffers::COLOR);
/// gl.enable(Capability::Lighting);
/// gl.enable(Capability::Light(0));
/// gl.draw(Primitive::Triangles, |gl| {
///     gl.normal([0.0, 0.0, 1.0]);
///     gl.vertex([-1.0, -1.0]);
///     gl.vertex([1.0, -1.0]);
///     gl.vertex([0.0, 1.0]);
/// });
/// // 0.2 × 0.2 of ambient light, and 0.8 of diffuse.
/// assert_eq!(gl.capture().pixel(16, 16), [214, 214, 214, 255]);
/// # }
/// ```
pub struct Context {
    mode: command::Mode,
    open: immediate::OpenPrimitive,
    batch: Batch,
    batching: batching::Batching,
    resolved: pipeline::Resolved,
    software: software::Software,
    settings: Settings,
    matrices: Matrices,
    error: Option<Error>,
    textures: texture_objects::Textures,
    client: client_arrays::ClientState,
    lists: lists::Lists,
    stacks: attribute_stack::Stacks,
    evaluators: evaluators::Evaluators,
    feedback: feedback::Feedback,
    pixel_maps: crate::pixels::PixelMaps,
    images: pixel_drawing::Images,
    accumulation: accumulation::Accumulation,
    queries: occlusion::Queries,
    tally: statistics::Tally,
    watcher: watch::Watcher,
    shared: ShareGroup,
    /// Last, so that it can delete what the fields above leave when they are dropped.
    backend: Backend,
}

impl std::fmt::Debug for Context {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Context").field("renderer", &self.backend.limits.renderer).finish_non_exhaustive()
    }
}
