//! Draw calls: of a batch, and of vertices that are in buffers already.

use std::rc::Rc;

use glam::Vec4;
use glow::HasContext;

use super::{Backend, BufferHandle, Input, ProgramFamily, RasterState, TextureHandle};
use crate::error::Outcome;
use crate::geometry::{Batch, ObjectTable, ScalarType};
use crate::shader::IMAGE_UNIT;
use crate::state::{Attribute, Primitive, Topology};

pub(crate) type TextureBindings = [Option<TextureHandle>; IMAGE_UNIT + 1];

/// All that the geometry of one draw shares.
pub(crate) struct Pipeline {
    pub family: Rc<ProgramFamily>,
    /// The rows of the family's uniforms.
    pub values: Vec<Vec4>,
    pub raster: RasterState,
    pub textures: TextureBindings,
    pub topology: Topology,
}

/// Which vertices a draw takes. `base` is added to each index.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices<'a> {
    Range { first: u32, count: u32 },
    Memory { bytes: &'a [u8], kind: ScalarType, base: i32 },
    Buffer { buffer: BufferHandle, offset: usize, count: u32, kind: ScalarType, base: i32 },
}

impl Indices<'_> {
    pub fn count(self) -> u32 {
        match self {
            Indices::Range { count, .. } | Indices::Buffer { count, .. } => count,
            Indices::Memory { bytes, kind, .. } => (bytes.len() / kind.bytes()) as u32,
        }
    }
}

/// The same, with any indices in a buffer.
#[derive(Clone, Copy)]
enum Vertices {
    Range { first: u32, count: u32 },
    Indexed { offset: usize, count: u32, kind: ScalarType, base: i32 },
}

impl Backend {
    pub fn draw_batch(&mut self, pipeline: &Pipeline, batch: &Batch) -> Outcome {
        self.prepare(pipeline, &batch.objects)?;
        let stride = batch.vertices.stride();
        let vertex_bytes = stride * size_of::<Vec4>();
        let slots = bytemuck::cast_slice(batch.vertices.slots());
        let (vertex_buffer, start) = self.streams.vertices.write(&self.gl, slots, vertex_bytes)?;
        let (index_buffer, offset) = self.stream_indices(bytemuck::cast_slice(batch.indices.as_slice()))?;
        self.feed_batch(stride, vertex_buffer, index_buffer)?;
        let (count, base) = (batch.indices.len() as u32, (start / vertex_bytes) as i32);
        let vertices = Vertices::Indexed { offset, count, kind: ScalarType::UnsignedInt, base };
        self.labelled(pipeline, batch.objects.count(), |gl| issue(gl, pipeline.topology.primitive(), vertices, 1));
        Ok(())
    }

    /// Draws once for each object. Every index must lie within every array.
    pub fn draw_arrays(
        &mut self,
        pipeline: &Pipeline,
        objects: &ObjectTable,
        input: impl Fn(Attribute) -> Input,
        primitive: Primitive,
        indices: Indices,
    ) -> Outcome {
        self.prepare(pipeline, objects)?;
        let (elements, vertices) = match indices {
            Indices::Range { first, count } => (None, Vertices::Range { first, count }),
            Indices::Memory { bytes, kind, base } => {
                let (buffer, offset) = self.stream_indices(bytes)?;
                (Some(buffer), Vertices::Indexed { offset, count: indices.count(), kind, base })
            }
            Indices::Buffer { buffer, offset, count, kind, base } => {
                (Some(buffer), Vertices::Indexed { offset, count, kind, base })
            }
        };
        // Instances find their objects by their number, so their tag is 0.
        let read = pipeline.family.attributes.with(Attribute::TAG, objects.count() > 1);
        let input = |attribute| if attribute == Attribute::TAG { Input::Constant(Vec4::W) } else { input(attribute) };
        self.feed_inputs(read, input, elements)?;
        self.labelled(pipeline, objects.count(), |gl| issue(gl, primitive, vertices, objects.count()));
        Ok(())
    }

    /// Makes room for `total` bytes of [`stream_block`](Self::stream_block) in `count` blocks, for one draw.
    pub fn reserve_blocks(&mut self, total: usize, count: usize) -> Outcome {
        self.enter();
        self.streams.vertices.reserve(&self.gl, total + count * size_of::<Vec4>())
    }

    /// Uploads arrays from the program's memory, and returns where they are.
    pub fn stream_block(&mut self, block: &[u8]) -> Outcome<(BufferHandle, usize)> {
        self.enter();
        self.streams.vertices.write(&self.gl, block, size_of::<Vec4>())
    }

    fn stream_indices(&mut self, bytes: &[u8]) -> Outcome<(BufferHandle, usize)> {
        self.streams.indices.write(&self.gl, bytes, size_of::<u32>())
    }

    fn prepare(&mut self, pipeline: &Pipeline, objects: &ObjectTable) -> Outcome {
        self.enter();
        self.target.note_drawing();
        self.apply_raster(&pipeline.raster);
        self.bind_textures(&pipeline.textures);
        self.use_program(&pipeline.family, &pipeline.values, objects)?;
        self.counters.draws += 1;
        Ok(())
    }
}

#[inline]
fn issue(gl: &glow::Context, primitive: Primitive, vertices: Vertices, instances: u32) {
    let (mode, instances) = (primitive.to_gl(), instances as i32);
    // SAFETY: the indices and the arrays are in buffers, and the vertices were checked against the arrays.
    unsafe {
        match vertices {
            Vertices::Range { first, count } => gl.draw_arrays_instanced(mode, first as i32, count as i32, instances),
            Vertices::Indexed { offset, count, kind, base } => {
                gl.draw_elements_instanced_base_vertex(mode, count as i32, kind.to_gl(), offset as i32, instances, base)
            }
        }
    }
}
