//! The client state of C programs: array pointers, which are only numbers until a draw reads through them.

use std::sync::Arc;

use super::Context;
use super::array_draws::{ArraySource, IndexSource, Sources, Storage};
use super::arrays::check_format;
use super::buffer_objects::{BufferObject, BufferTarget};
use super::texture_units::unit_index;
use crate::error::{Outcome, check_enum, check_operation, check_value, non_negative};
use crate::geometry::{ArrayFormat, ScalarType};
use crate::pixels::PixelStore;
use crate::state::{Attribute, AttributeSet, Primitive, gl_enum};

/// Gives the `length` bytes at an address in the program's memory. It is asked only for bytes that the
/// call defines, and for the gaps between them in a strided array.
pub type ClientMemory<'a> = dyn Fn(usize, usize) -> &'a [u8] + 'a;

gl_enum! {
    /// One of a C program's vertex arrays.
    ClientArray {
        Vertex = GL_VERTEX_ARRAY,
        Normal = GL_NORMAL_ARRAY,
        Color = GL_COLOR_ARRAY,
        SecondaryColor = GL_SECONDARY_COLOR_ARRAY,
        FogCoord = GL_FOG_COORD_ARRAY,
        EdgeFlag = GL_EDGE_FLAG_ARRAY,
        /// : that of the client's active unit.
        TexCoord = GL_TEXTURE_COORD_ARRAY,
        Index = GL_INDEX_ARRAY,
    }
}

gl_enum! {
    /// The layouts of `glInterleavedArrays`.
    InterleavedFormat {
        V2f = GL_V2F,
        V3f = GL_V3F,
        C4ubV2f = GL_C4UB_V2F,
        C4ubV3f = GL_C4UB_V3F,
        C3fV3f = GL_C3F_V3F,
        N3fV3f = GL_N3F_V3F,
        C4fN3fV3f = GL_C4F_N3F_V3F,
        T2fV3f = GL_T2F_V3F,
        T4fV4f = GL_T4F_V4F,
        T2fC4ubV3f = GL_T2F_C4UB_V3F,
        T2fC3fV3f = GL_T2F_C3F_V3F,
        T2fN3fV3f = GL_T2F_N3F_V3F,
        T2fC4fN3fV3f = GL_T2F_C4F_N3F_V3F,
        T4fC4fN3fV4f = GL_T4F_C4F_N3F_V4F,
    }
}

impl InterleavedFormat {
    /// Each array in order, read from the enumerant's own name: `C4UB` is a colour of four unsigned bytes.
    fn parts(self) -> impl Iterator<Item = (ClientArray, usize, ScalarType)> {
        self.gl_name().split('_').skip(1).map(|part| {
            let array = match part.as_bytes()[0] {
                b'T' => ClientArray::TexCoord,
                b'C' => ClientArray::Color,
                b'N' => ClientArray::Normal,
                _ => ClientArray::Vertex,
            };
            let kind = if part.ends_with("UB") { ScalarType::UnsignedByte } else { ScalarType::Float };
            (array, usize::from(part.as_bytes()[1] - b'0'), kind)
        })
    }
}

#[derive(Clone)]
pub(super) struct Pointer {
    pub enabled: bool,
    pub size: usize,
    pub kind: ScalarType,
    /// As it was given: 0 for no gaps.
    pub stride: usize,
    /// An offset, if there is a buffer.
    pub address: usize,
    pub buffer: Option<Arc<BufferObject>>,
}

/// The index array comes after the attributes'. No window has colour indices, so it is never read.
const INDEX_ARRAY: usize = Attribute::COUNT;

#[derive(Clone)]
pub(super) struct ClientState {
    pub pointers: [Pointer; Attribute::COUNT + 1],
    pub active_unit: usize,
    /// The first element and the count of `glLockArraysEXT`, or zeros. A lock is only a promise, which draws ignore.
    pub locked: [i32; 2],
    /// By `BufferTarget`.
    pub buffers: [Option<Arc<BufferObject>>; 2],
    pub pack: PixelStore,
    pub unpack: PixelStore,
}

impl Default for ClientState {
    fn default() -> ClientState {
        let pointers = std::array::from_fn(|index| {
            let size = *[4, 3, 4, 3, 1, 1].get(index).unwrap_or(if index == INDEX_ARRAY { &1 } else { &4 });
            let kind = if index == Attribute::TAG.index() { ScalarType::UnsignedByte } else { ScalarType::Float };
            Pointer { enabled: false, size, kind, stride: 0, address: 0, buffer: None }
        });
        ClientState {
            pointers,
            active_unit: 0,
            locked: [0; 2],
            buffers: [None, None],
            pack: PixelStore::default(),
            unpack: PixelStore::default(),
        }
    }
}

impl ClientState {
    #[inline]
    fn attribute(&self, array: ClientArray) -> Option<Attribute> {
        match array {
            ClientArray::Vertex => Some(Attribute::POSITION),
            ClientArray::Normal => Some(Attribute::NORMAL),
            ClientArray::Color => Some(Attribute::COLOR),
            ClientArray::SecondaryColor => Some(Attribute::SECONDARY_COLOR),
            ClientArray::FogCoord => Some(Attribute::FOG),
            ClientArray::EdgeFlag => Some(Attribute::TAG),
            ClientArray::TexCoord => Some(Attribute::tex_coord(self.active_unit)),
            ClientArray::Index => None,
        }
    }

    pub fn pointer(&self, array: ClientArray) -> &Pointer {
        &self.pointers[self.attribute(array).map_or(INDEX_ARRAY, Attribute::index)]
    }

    #[inline]
    fn pointer_mut(&mut self, array: ClientArray) -> &mut Pointer {
        &mut self.pointers[self.attribute(array).map_or(INDEX_ARRAY, Attribute::index)]
    }

    #[inline]
    fn point(&mut self, array: ClientArray, size: usize, kind: ScalarType, stride: usize, address: usize) {
        let buffer = self.buffers[BufferTarget::Array as usize].clone();
        let pointer = self.pointer_mut(array);
        *pointer = Pointer { enabled: pointer.enabled, size, kind, stride, address, buffer };
    }

    /// An array with a null pointer counts as disabled, since reading it could only crash.
    #[inline(always)]
    fn source(&self, attribute: Attribute) -> Option<ArraySource<'static>> {
        let pointer = &self.pointers[attribute.index()];
        (pointer.enabled && (pointer.address != 0 || pointer.buffer.is_some())).then(|| ArraySource {
            storage: pointer.buffer.clone().map_or(Storage::Client, Storage::Buffer),
            offset: pointer.address,
            format: ArrayFormat::new(pointer.size, pointer.kind, pointer.stride),
        })
    }

    #[inline]
    fn sources(&self) -> Sources<'static> {
        let mut sources = Sources::default();
        self.enabled().iter().for_each(|attribute| sources[attribute.index()] = self.source(attribute));
        sources
    }

    #[inline]
    fn enabled(&self) -> AttributeSet {
        AttributeSet::from_flags(std::array::from_fn(|index| self.pointers[index].enabled))
    }
}

#[doc(hidden)]
impl Context {
    /// `glVertexPointer` and its kin. Those that take no size or type pass the one that they imply.
    #[inline]
    pub fn array_pointer(&mut self, array: ClientArray, size: i32, kind: ScalarType, stride: i32, address: usize) {
        let checked = self.checked_stride(stride).and_then(|stride| {
            let is_index = !matches!(kind, ScalarType::Byte | ScalarType::UnsignedShort | ScalarType::UnsignedInt);
            match self.client.attribute(array) {
                Some(attribute) => check_format(attribute, size as usize, kind)?,
                None => check_enum(is_index, "this array cannot hold that type")?,
            }
            Ok(stride)
        });
        let outcome = checked.map(|stride| self.client.point(array, size as usize, kind, stride, address));
        self.report(outcome);
    }

    /// The specification lets the client's state be set inside `glBegin`, or not. Mesa refuses it.
    #[inline]
    fn checked_stride(&self, stride: i32) -> Outcome<usize> {
        self.check_outside().and_then(|()| non_negative(stride, "the stride cannot be negative"))
    }

    /// `glGetPointerv`.
    pub fn array_address(&mut self, array: ClientArray) -> Option<usize> {
        self.immediately(|gl| Ok(Some(gl.client.pointer(array).address)))
    }

    /// `glEnableClientState` and `glDisableClientState`.
    #[inline]
    pub fn set_array_enabled(&mut self, array: ClientArray, enabled: bool) {
        let outcome = self.check_outside().map(|()| self.client.pointer_mut(array).enabled = enabled);
        self.report(outcome);
    }

    /// `glEnable` and `glDisable` of an array, which a display list holds.
    #[cold]
    pub fn switch_array(&mut self, array: ClientArray, enabled: bool) {
        self.command(move |gl| {
            gl.set_array_enabled(array, enabled);
            Ok(())
        });
    }

    pub fn is_array_enabled(&mut self, array: ClientArray) -> bool {
        self.immediately(|gl| Ok(gl.client.pointer(array).enabled))
    }

    #[inline]
    pub fn client_active_texture(&mut self, unit: u32) {
        self.immediately(|gl| unit_index(unit).map(|unit| gl.client.active_unit = unit));
    }

    pub fn interleaved_arrays(&mut self, format: InterleavedFormat, stride: i32, address: usize) {
        let outcome = self.checked_stride(stride).map(|stride| {
            let bytes = |(_, size, kind): (ClientArray, usize, ScalarType)| size * kind.bytes();
            let stride = if stride == 0 { format.parts().map(bytes).sum() } else { stride };
            use ClientArray::*;
            for array in [Normal, Color, SecondaryColor, FogCoord, EdgeFlag, TexCoord, Index] {
                self.set_array_enabled(array, false);
            }
            format.parts().fold(address, |address, part @ (array, size, kind)| {
                self.client.point(array, size, kind, stride, address);
                self.set_array_enabled(array, true);
                address.wrapping_add(bytes(part))
            });
        });
        self.report(outcome);
    }

    /// `glLockArraysEXT`.
    pub fn lock_arrays(&mut self, first: i32, count: i32) {
        self.immediately(|gl| {
            check_value(first >= 0 && count > 0, "the first index cannot be negative, and the count is at least 1")?;
            check_operation(gl.client.locked == [0; 2], "the arrays are locked already")?;
            gl.client.locked = [first, count];
            Ok(())
        })
    }

    /// `glUnlockArraysEXT`.
    pub fn unlock_arrays(&mut self) {
        self.immediately(|gl| {
            check_operation(std::mem::take(&mut gl.client.locked) != [0; 2], "the arrays are not locked")
        })
    }

    /// `glArrayElement`.
    pub fn array_element(&mut self, index: i32, memory: &ClientMemory) {
        let index = non_negative(index, "the index cannot be negative");
        // The position comes last, since it is what adds the vertex.
        let attributes = self.client.enabled().without(AttributeSet::POSITION);
        let outcome = index.and_then(|index| {
            for attribute in attributes.iter().chain([Attribute::POSITION]) {
                if let Some(source) = self.client.source(attribute) {
                    self.give_element(attribute, &source, index as u32, memory)?;
                }
            }
            Ok(())
        });
        self.report(outcome);
    }

    /// `glDrawArrays`.
    pub fn draw_client_arrays(&mut self, primitive: Primitive, first: i32, count: i32, memory: &ClientMemory) {
        self.array_command(|gl| {
            check_value(first >= 0 && count >= 0, "the first index and the count cannot be negative")?;
            let indices = IndexSource::Range { first: first as u32, count: count as u32 };
            gl.draw_sources(primitive, &indices, &gl.client.sources(), memory)
        });
    }

    /// `glDrawElements`, and `glDrawRangeElements`, whose range is not trusted. `address` is an offset
    /// while an element buffer is bound.
    pub fn draw_client_elements(
        &mut self,
        primitive: Primitive,
        count: i32,
        kind: ScalarType,
        address: usize,
        memory: &ClientMemory,
    ) {
        self.array_command(|gl| -> Outcome {
            let count = non_negative(count, "the count cannot be negative")?;
            let is_unsigned =
                matches!(kind, ScalarType::UnsignedByte | ScalarType::UnsignedShort | ScalarType::UnsignedInt);
            check_enum(is_unsigned, "indices are unsigned bytes, shorts or ints")?;
            let storage =
                gl.client.buffers[BufferTarget::ElementArray as usize].clone().map_or(Storage::Client, Storage::Buffer);
            gl.draw_sources(
                primitive,
                &IndexSource::Stored { storage, offset: address, count, kind },
                &gl.client.sources(),
                memory,
            )
        });
    }
}
