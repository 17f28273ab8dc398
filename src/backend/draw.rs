//! Draw calls: of a batch, and of vertices that are in buffers already.

use std::rc::Rc;

use glam::Vec4;
use glow::HasContext;

use super::program::TABLE_BINDING;
use super::{Backend, BufferHandle, ProgramFamily, RasterState, TextureHandle};
use crate::error::{Error, Outcome};
use crate::geometry::{ArrayFormat, Batch, ObjectTable, ScalarType};
use crate::shader::IMAGE_UNIT;
use crate::state::{Attribute, AttributeSet, Primitive, Topology};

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

/// An array in a buffer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Feed {
    pub buffer: BufferHandle,
    pub offset: usize,
    pub format: ArrayFormat,
    /// It has an element for each object, not for each vertex. Only colours can.
    pub per_instance: bool,
}

impl Feed {
    /// One attribute of vertices that are runs of `stride` slots.
    pub fn of_slots(buffer: BufferHandle, attribute: Attribute, stride: usize) -> Feed {
        let lanes = attribute.lanes();
        let offset = attribute.slot() * size_of::<Vec4>() + lanes.start * size_of::<f32>();
        let format = ArrayFormat::new(lanes.len(), ScalarType::Float, stride * size_of::<Vec4>());
        Feed { buffer, offset, format, per_instance: false }
    }
}

/// Where a draw takes one attribute from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Input {
    Constant(Vec4),
    Array(Feed),
}

/// Which vertices a draw takes. `base` is added to each index.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices<'a> {
    Range { first: u32, count: u32 },
    Memory { bytes: &'a [u8], kind: ScalarType, base: i32 },
    Buffer { buffer: BufferHandle, offset: usize, count: u32, kind: ScalarType, base: i32 },
}

/// The buffer and array bindings that the driver has now.
#[derive(Default)]
pub(super) struct Bindings {
    /// An index into `Streams::vertex_arrays`.
    vertex_array: Option<usize>,
    array_buffer: Option<BufferHandle>,
    /// These belong to the general vertex array.
    inputs: [Option<Input>; Attribute::COUNT],
    element_buffer: Option<BufferHandle>,
}

/// The vertex array that is not tied to a stride.
const GENERAL: usize = 0;

impl Backend {
    pub fn draw_batch(&mut self, pipeline: &Pipeline, batch: &Batch) -> Outcome {
        self.prepare(pipeline, &batch.objects)?;
        let stride = batch.vertices.stride();
        self.bind_vertex_array(stride)?;
        self.bind_array_buffer(self.streams.vertices.handle());
        let vertex_bytes = stride * size_of::<Vec4>();
        let slots = bytemuck::cast_slice(batch.vertices.slots());
        let first = self.streams.vertices.write(&self.gl, glow::ARRAY_BUFFER, slots, vertex_bytes)? / vertex_bytes;
        let bytes = bytemuck::cast_slice(batch.indices.as_slice());
        let indices = Indices::Memory { bytes, kind: ScalarType::UnsignedInt, base: first as i32 };
        self.labelled(pipeline, batch.objects.count(), |backend| {
            backend.issue(pipeline.topology.primitive(), indices, 1)
        })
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
        self.bind_vertex_array(GENERAL)?;
        let read = pipeline.family.attributes;
        read.iter().for_each(|attribute| self.set_input(attribute, input(attribute)));
        if objects.count() > 1 {
            self.set_input(Attribute::TAG, Input::Constant(Vec4::W));
        }
        // An array that is left enabled would keep a deleted buffer alive.
        for attribute in AttributeSet::ALL.without(read).iter() {
            if matches!(self.known().arrays.inputs[attribute.index()], Some(Input::Array(_))) {
                self.set_input(attribute, Input::Constant(Vec4::W));
            }
        }
        let elements = match indices {
            Indices::Range { .. } => None,
            Indices::Memory { .. } => Some(self.streams.indices.handle()),
            Indices::Buffer { buffer, .. } => Some(buffer),
        };
        if let Some(buffer) = elements
            && self.known().arrays.element_buffer.replace(buffer) != elements
        {
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { self.gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer.name)) };
        }
        self.labelled(pipeline, objects.count(), |backend| backend.issue(primitive, indices, objects.count()))
    }

    /// Makes room for `total` bytes of [`stream_block`](Self::stream_block) in `count` blocks, for one draw.
    pub fn reserve_blocks(&mut self, total: usize, count: usize) -> Outcome {
        self.enter();
        self.bind_array_buffer(self.streams.vertices.handle());
        self.streams.vertices.reserve(&self.gl, glow::ARRAY_BUFFER, total + count * size_of::<Vec4>())
    }

    /// Uploads arrays from the program's memory, and returns where they are.
    pub fn stream_block(&mut self, block: &[u8]) -> Outcome<(BufferHandle, usize)> {
        self.enter();
        let buffer = self.streams.vertices.handle();
        self.bind_array_buffer(buffer);
        Ok((buffer, self.streams.vertices.write(&self.gl, glow::ARRAY_BUFFER, block, size_of::<Vec4>())?))
    }

    fn prepare(&mut self, pipeline: &Pipeline, objects: &ObjectTable) -> Outcome {
        self.enter();
        self.target.note_drawing();
        self.apply_raster(&pipeline.raster);
        self.bind_textures(&pipeline.textures);
        self.use_program(&pipeline.family, &pipeline.values, objects)?;
        if objects.count() > 1 {
            self.upload_table(objects)?;
        }
        Ok(())
    }

    fn upload_table(&mut self, objects: &ObjectTable) -> Outcome {
        let (gl, ring) = (&self.gl, &mut self.streams.objects);
        let buffer = Some(ring.handle().name);
        // The bound range must cover the whole block, however little of it is filled.
        let (size, alignment) = (self.limits.table_rows * size_of::<Vec4>(), self.limits.uniform_alignment);
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            gl.bind_buffer(glow::UNIFORM_BUFFER, buffer);
            ring.reserve(gl, glow::UNIFORM_BUFFER, size + alignment)?;
            let offset = ring.write(gl, glow::UNIFORM_BUFFER, bytemuck::cast_slice(objects.rows()), alignment)?;
            gl.bind_buffer_range(glow::UNIFORM_BUFFER, TABLE_BINDING, buffer, offset as i32, size as i32);
        }
        Ok(())
    }

    /// For indices in memory, the index ring must be the bound element buffer.
    fn issue(&mut self, primitive: Primitive, indices: Indices, instances: u32) -> Outcome {
        self.counters.draws += 1;
        let (gl, mode, instances) = (&self.gl, primitive.to_gl(), instances as i32);
        let (offset, count, kind, base) = match indices {
            Indices::Range { first, count } => {
                // SAFETY: the arrays are in buffers that hold these vertices.
                unsafe { gl.draw_arrays_instanced(mode, first as i32, count as i32, instances) };
                return Ok(());
            }
            Indices::Memory { bytes, kind, base } => {
                let offset = self.streams.indices.write(gl, glow::ELEMENT_ARRAY_BUFFER, bytes, size_of::<u32>())?;
                (offset, (bytes.len() / kind.bytes()) as u32, kind, base)
            }
            Indices::Buffer { offset, count, kind, base, .. } => (offset, count, kind, base),
        };
        // SAFETY: the indices and the arrays are in buffers, and the indices were checked against the arrays.
        unsafe {
            gl.draw_elements_instanced_base_vertex(mode, count as i32, kind.to_gl(), offset as i32, instances, base)
        };
        Ok(())
    }

    fn bind_array_buffer(&mut self, buffer: BufferHandle) {
        if self.known().arrays.array_buffer.replace(buffer) != Some(buffer) {
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { self.gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.name)) };
        }
    }

    fn bind_vertex_array(&mut self, stride: usize) -> Outcome {
        let arrays = &mut self.known().arrays;
        if arrays.vertex_array.replace(stride) == Some(stride) {
            return Ok(());
        }
        // A draw from an array leaves that attribute's constant undefined.
        for input in &mut arrays.inputs {
            input.take_if(|input| matches!(input, Input::Constant(_)));
        }
        let existing = self.streams.vertex_arrays[stride];
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            let array = existing.map_or_else(|| self.gl.create_vertex_array(), Ok).map_err(|_| Error::OUT_OF_MEMORY)?;
            self.streams.vertex_arrays[stride] = Some(array);
            self.gl.bind_vertex_array(Some(array));
            if existing.is_none() && stride != GENERAL {
                self.gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(self.streams.indices.handle().name));
                for attribute in AttributeSet::ALL.iter().filter(|attribute| attribute.slot() < stride) {
                    self.gl.enable_vertex_attrib_array(attribute.index() as u32);
                    self.point_at(attribute, Feed::of_slots(self.streams.vertices.handle(), attribute, stride));
                }
            }
        }
        Ok(())
    }

    fn set_input(&mut self, attribute: Attribute, input: Input) {
        let old = self.known().arrays.inputs[attribute.index()].replace(input);
        if old == Some(input) {
            return;
        }
        let location = attribute.index() as u32;
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            match (old, input) {
                (Some(Input::Array(_)), Input::Array(_)) | (Some(Input::Constant(_)), Input::Constant(_)) => {}
                (_, Input::Array(_)) => self.gl.enable_vertex_attrib_array(location),
                (_, Input::Constant(_)) => self.gl.disable_vertex_attrib_array(location),
            }
            match input {
                Input::Array(feed) => self.point_at(attribute, feed),
                Input::Constant(value) => self.gl.vertex_attrib_4_f32(location, value.x, value.y, value.z, value.w),
            }
        }
    }

    fn point_at(&mut self, attribute: Attribute, Feed { buffer, offset, format, per_instance }: Feed) {
        self.bind_array_buffer(buffer);
        let (location, size, stride) = (attribute.index() as u32, format.size as i32, format.stride as i32);
        let normalized = attribute.is_normalized() && !matches!(format.kind, ScalarType::Float | ScalarType::Double);
        // SAFETY: a buffer is bound, so the offset is no pointer.
        unsafe {
            self.gl.vertex_attrib_pointer_f32(location, size, format.kind.to_gl(), normalized, stride, offset as i32);
            if attribute == Attribute::COLOR {
                self.gl.vertex_attrib_divisor(location, per_instance.into());
            }
        }
    }
}
