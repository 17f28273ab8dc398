//! The only code that calls the driver, and only with OpenGL 3.3 core calls.
//!
//! The driver's state is cached here, so that a draw sets only what differs from the last. Every method
//! that calls the driver starts with [`Backend::enter`], which makes the context current. That, and
//! passing only slices whose lengths were checked, is what makes the `unsafe` blocks of this folder sound.

mod debug;
mod draw;
mod driver;
mod framebuffer;
mod host;
mod program;
mod program_store;
mod query;
mod raster;
mod resource;
mod stream;
mod table;
mod target;
mod texture;
mod vertex_arrays;

use std::ffi::{CStr, c_void};
use std::sync::Arc;

use glow::HasContext;

pub(crate) use draw::{Indices, Pipeline, TextureBindings};
pub(crate) use driver::Limits;
pub use host::{FramebufferConfig, Host, Presentation};
pub(crate) use program::ProgramFamily;
pub(crate) use query::QueryName;
pub(crate) use raster::{Clear, RasterState};
pub(crate) use resource::{Buffer, BufferHandle, Garbage, Texture, TextureHandle};
pub(crate) use texture::TextureImage;
pub(crate) use vertex_arrays::{Feed, Input};

use crate::error::SetupError;
use crate::shader::IMAGE_UNIT;

/// What the driver has been asked to do, for statistics.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counters {
    pub draws: u64,
    pub shader_compiles: u64,
}

pub(crate) struct Backend {
    gl: Arc<glow::Context>,
    extra: driver::ExtraFunctions,
    pub limits: Limits,
    pub counters: Counters,
    pub debug: debug::Debugging,
    garbage: Arc<Garbage>,
    target: target::Target,
    programs: program::ProgramCache,
    streams: stream::Streams,
    vertex_arrays: vertex_arrays::VertexArrays,
    table: table::TableTexture,
    /// `None` while others may have changed the driver's state.
    known: Option<KnownState>,
    /// Last, so that it is dropped after the buffers above.
    last_collection: Option<LastCollection>,
}

/// The driver's state as we last set it.
#[derive(Default)]
struct KnownState {
    raster: Option<RasterState>,
    program: Option<glow::Program>,
    textures: texture::Bindings,
    arrays: vertex_arrays::Bindings,
    /// The buffer behind the table of objects.
    table: Option<BufferHandle>,
    may_lack_memory: bool,
}

impl Backend {
    /// # Safety
    /// The context that `loader` belongs to must be current, and be so again whenever the back end is
    /// used, unless `host` sees to that.
    pub unsafe fn new(
        mut loader: impl FnMut(&CStr) -> *const c_void,
        host: Option<(Box<dyn Host>, FramebufferConfig, Presentation)>,
        garbage: Arc<Garbage>,
    ) -> Result<Backend, SetupError> {
        // SAFETY: the caller vouches for the loader and the context.
        let (gl, extra) = unsafe { driver::load(&mut loader)? };
        let limits = Limits::of(&gl);
        let streams = stream::Streams::new(&gl, &garbage);
        if driver::is_llvmpipe(&gl) {
            driver::keep_freed_memory();
        }
        let target = target::Target::new(&gl, host, extra.flip_parameter)?;
        let (counters, programs) = Default::default();
        let debug = debug::Debugging::new(&gl);
        let gl = Arc::new(gl);
        let last_collection = (!target.is_hosted()).then(|| LastCollection(Arc::clone(&gl), Arc::clone(&garbage)));
        Ok(Backend {
            gl,
            extra,
            limits,
            counters,
            debug,
            garbage,
            target,
            programs,
            streams,
            vertex_arrays: Default::default(),
            table: Default::default(),
            known: None,
            last_collection,
        })
    }

    #[inline]
    fn enter(&mut self) {
        self.target.make_current();
        if self.known.is_none() {
            self.take_over();
        }
    }

    fn known(&mut self) -> &mut KnownState {
        self.known.get_or_insert_default()
    }

    /// Sets the state that we rely on and never change, whatever the caller's own drawing left.
    #[cold]
    fn take_over(&mut self) {
        self.known = Some(KnownState::default());
        let gl = &self.gl;
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            for switch in [glow::DEPTH_CLAMP, glow::FRAMEBUFFER_SRGB, glow::PRIMITIVE_RESTART, glow::RASTERIZER_DISCARD]
            {
                gl.disable(switch);
            }
            gl.disable(glow::TEXTURE_CUBE_MAP_SEAMLESS);
            gl.enable(glow::PROGRAM_POINT_SIZE);
            gl.polygon_mode(glow::FRONT_AND_BACK, glow::FILL);
            (self.extra.provoking_vertex)(glow::LAST_VERTEX_CONVENTION);
            gl.bind_buffer(glow::PIXEL_PACK_BUFFER, None);
            gl.bind_buffer(glow::PIXEL_UNPACK_BUFFER, None);
            (0..=IMAGE_UNIT as u32).for_each(|unit| gl.bind_sampler(unit, None));
        }
        self.reset_pixel_store(1);
        self.target.bind(&self.gl);
    }

    fn reset_pixel_store(&self, alignment: i32) {
        use glow::*;
        let zeroed = [
            [PACK_SWAP_BYTES, PACK_ROW_LENGTH, PACK_IMAGE_HEIGHT, PACK_SKIP_PIXELS, PACK_SKIP_ROWS, PACK_SKIP_IMAGES],
            [
                UNPACK_SWAP_BYTES,
                UNPACK_ROW_LENGTH,
                UNPACK_IMAGE_HEIGHT,
                UNPACK_SKIP_PIXELS,
                UNPACK_SKIP_ROWS,
                UNPACK_SKIP_IMAGES,
            ],
        ];
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            zeroed.into_iter().flatten().for_each(|name| self.gl.pixel_store_i32(name, 0));
            self.gl.pixel_store_i32(PACK_ALIGNMENT, alignment);
            self.gl.pixel_store_i32(UNPACK_ALIGNMENT, alignment);
        }
    }

    /// Leaves the driver in its default state but for the viewport and the framebuffer, for others to draw.
    pub fn release(&mut self, viewport: crate::state::Rectangle) -> Arc<glow::Context> {
        self.enter();
        self.target.note_drawing();
        self.apply_raster(&RasterState::plain(viewport));
        self.reset_pixel_store(4);
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            self.gl.disable(glow::PROGRAM_POINT_SIZE);
            self.gl.use_program(None);
            self.gl.bind_vertex_array(None);
            self.gl.bind_buffer(glow::ARRAY_BUFFER, None);
            self.gl.active_texture(glow::TEXTURE0);
        }
        self.known = None;
        Arc::clone(&self.gl)
    }

    /// Whether the driver has run out of memory. Asking may wait for the driver's thread, so it is asked only after
    /// work that waits or allocates much, and never while it is released, when its errors are the caller's.
    pub fn check_memory(&mut self) -> crate::error::Outcome {
        if !self.known.as_mut().is_some_and(|known| std::mem::take(&mut known.may_lack_memory)) {
            return Ok(());
        }
        self.enter();
        driver::check_memory(&self.gl)
    }

    pub fn forget_errors(&mut self) {
        self.enter();
        let _ = driver::check_memory(&self.gl);
    }

    /// Deletes the textures and buffers that were dropped. No pending batch may still name one.
    #[inline]
    pub fn collect_garbage(&mut self) {
        if !self.garbage.is_empty() {
            self.enter();
            self.garbage.collect(&self.gl);
        }
    }
}

impl Drop for Backend {
    fn drop(&mut self) {
        self.programs.discard_all(&self.garbage);
        self.table.discard(&self.garbage);
        if self.last_collection.is_some() {
            self.streams.release(&self.gl);
            self.vertex_arrays.delete(&self.gl);
        }
    }
}

/// Deletes what a dropped back end leaves in a context that lives on. A hosted context goes too, and takes
/// its objects with it; it may not even be current.
struct LastCollection(Arc<glow::Context>, Arc<Garbage>);

impl Drop for LastCollection {
    fn drop(&mut self) {
        self.1.collect(&self.0);
    }
}
