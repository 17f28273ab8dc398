//! Where the driver takes each vertex attribute from.

use glam::Vec4;
use glow::HasContext;

use super::{Backend, BufferHandle};
use crate::error::{Error, Outcome};
use crate::geometry::{ArrayFormat, ScalarType};
use crate::state::{Attribute, AttributeSet, SLOTS};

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

/// The buffer and array bindings that the driver has now.
pub(super) struct Bindings {
    /// An index into [`VertexArrays`].
    vertex_array: Option<usize>,
    array_buffer: Option<BufferHandle>,
    /// These belong to the general vertex array.
    inputs: [Option<Input>; Attribute::COUNT],
    /// The arrays that may be enabled.
    enabled: AttributeSet,
    element_buffer: Option<BufferHandle>,
}

impl Default for Bindings {
    fn default() -> Bindings {
        let inputs = [None; Attribute::COUNT];
        Bindings { vertex_array: None, array_buffer: None, inputs, enabled: AttributeSet::ALL, element_buffer: None }
    }
}

/// The vertex array that is not tied to a stride.
const GENERAL: usize = 0;

/// One for batches of each stride, with the vertex and index buffers that it points at, after the general one.
#[derive(Default)]
pub(super) struct VertexArrays {
    names: [Option<glow::VertexArray>; SLOTS + 1],
    buffers: [Option<[BufferHandle; 2]>; SLOTS + 1],
}

impl VertexArrays {
    pub fn delete(&mut self, gl: &glow::Context) {
        for array in self.names.iter_mut().filter_map(Option::take) {
            // SAFETY: the context is current, and nothing else owns the name.
            unsafe { gl.delete_vertex_array(array) };
        }
    }
}

impl Backend {
    /// Feeds every attribute from vertices of `stride` slots.
    #[inline]
    pub(super) fn feed_batch(&mut self, stride: usize, vertices: BufferHandle, indices: BufferHandle) -> Outcome {
        self.bind_vertex_array(stride)?;
        if self.vertex_arrays.buffers[stride].replace([vertices, indices]) == Some([vertices, indices]) {
            return Ok(());
        }
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            self.gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(indices.name));
            for attribute in AttributeSet::ALL.iter().filter(|attribute| attribute.slot() < stride) {
                self.gl.enable_vertex_attrib_array(attribute.index() as u32);
                self.point_at(attribute, Feed::of_slots(vertices, attribute, stride));
            }
        }
        Ok(())
    }

    /// Feeds the attributes that are `read`, each from its own place.
    #[inline]
    pub(super) fn feed_inputs(
        &mut self,
        read: AttributeSet,
        input: impl Fn(Attribute) -> Input,
        elements: Option<BufferHandle>,
    ) -> Outcome {
        self.bind_vertex_array(GENERAL)?;
        read.iter().for_each(|attribute| self.set_input(attribute, input(attribute)));
        // An array that is left enabled would keep a deleted buffer alive.
        for attribute in self.known().arrays.enabled.without(read).iter() {
            self.set_input(attribute, Input::Constant(Vec4::W));
        }
        if let Some(buffer) = elements
            && self.known().arrays.element_buffer.replace(buffer) != elements
        {
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { self.gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer.name)) };
        }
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
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            let name = &mut self.vertex_arrays.names[stride];
            *name = Some(name.map_or_else(|| self.gl.create_vertex_array(), Ok).map_err(|_| Error::OUT_OF_MEMORY)?);
            self.gl.bind_vertex_array(*name);
        }
        Ok(())
    }

    fn set_input(&mut self, attribute: Attribute, input: Input) {
        let old = self.known().arrays.inputs[attribute.index()].replace(input);
        if old == Some(input) {
            return;
        }
        let arrays = &mut self.known().arrays;
        arrays.enabled = arrays.enabled.with(attribute, matches!(input, Input::Array(_)));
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
