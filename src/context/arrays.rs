//! Vertex arrays for Rust, which borrow their data for the length of a draw.
//!
//! C's arrays are pointers held as state: see `client_arrays`.

use std::sync::Arc;

use bytemuck::Pod;

use super::Context;
use super::array_draws::{ArraySource, IndexSource, Sources, Storage};
use super::sharing::lock;
use super::texture_units::unit_index;
use crate::error::{Error, Outcome, check_enum, check_value};
use crate::geometry::{ArrayFormat, ScalarType};
use crate::state::{Attribute, Primitive};

/// A type of number that vertex arrays can hold.
pub trait Scalar: Pod + sealed::Typed {}

/// A type of number that can index vertex arrays.
pub trait IndexScalar: Scalar {}

mod sealed {
    pub trait Typed {
        const TYPE: super::ScalarType;
    }
}

macro_rules! scalars {
    ($($number:ty: $kind:ident),*) => {$(
        impl Scalar for $number {}

        impl sealed::Typed for $number {
            const TYPE: ScalarType = ScalarType::$kind;
        }
    )*};
}

scalars!(i8: Byte, u8: UnsignedByte, i16: Short, u16: UnsignedShort, i32: Int, u32: UnsignedInt, f32: Float, f64: Double);

impl IndexScalar for u8 {}
impl IndexScalar for u16 {}
impl IndexScalar for u32 {}

#[derive(Clone, Copy, Debug)]
enum Data<'a> {
    Slice(&'a [u8]),
    Buffer(u32),
}

/// The values of one attribute for many vertices.
#[derive(Clone, Copy, Debug)]
pub struct Array<'a> {
    data: Data<'a>,
    offset: usize,
    size: usize,
    kind: ScalarType,
    stride: usize,
}

impl<'a> Array<'a> {
    /// An element for each vertex, one after another.
    pub fn new<T: Scalar, const N: usize>(elements: &'a [[T; N]]) -> Array<'a> {
        Array::interleaved(elements.as_flattened(), 0, N, N)
    }

    /// `size` numbers for each vertex, from `offset` on and `stride` apart, all counted in numbers.
    #[doc(alias = "glInterleavedArrays")]
    pub fn interleaved<T: Scalar>(numbers: &'a [T], offset: usize, size: usize, stride: usize) -> Array<'a> {
        let [offset, stride] = [offset, stride].map(|count| count.saturating_mul(size_of::<T>()));
        Array { data: Data::Slice(bytemuck::cast_slice(numbers)), offset, size, kind: T::TYPE, stride }
    }

    /// `size` numbers for each vertex in a buffer object. `offset` and `stride` are in bytes; a stride of 0 means no gaps.
    pub fn in_buffer(buffer: u32, offset: usize, size: usize, kind: ScalarType, stride: usize) -> Array<'static> {
        Array { data: Data::Buffer(buffer), offset, size, kind, stride }
    }
}

/// The arrays of one draw. An attribute with no array keeps its current value.
///
/// ```
/// # #[cfg(feature = "window")] {
/// use fixedgl::{Array, Arrays, Primitive};
///
/// # let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
/// let corners = [[-1, -1], [1, -1], [1, 1], [-1, 1_i16]];
/// let colors = [[0, 255, 0_u8]; 4];
/// let arrays = Arrays::new(Array::new(&corners)).colors(Array::new(&colors));
/// gl.draw_elements(Primitive::Quads, &[0_u8, 1, 2, 3], &arrays);
/// assert_eq!(gl.capture().pixel(4, 4), [0, 255, 0, 255]);
/// # }
/// ```
#[derive(Clone, Debug)]
#[doc(alias("glEnableClientState", "glDisableClientState", "glClientActiveTexture"))]
pub struct Arrays<'a>(Outcome<[Option<Array<'a>>; Attribute::COUNT]>);

impl<'a> Arrays<'a> {
    /// Positions of 2, 3 or 4 numbers.
    #[doc(alias = "glVertexPointer")]
    pub fn new(positions: Array<'a>) -> Arrays<'a> {
        Arrays(Ok([None; Attribute::COUNT])).with(Attribute::POSITION, positions)
    }

    /// Normals of 3 numbers.
    #[doc(alias = "glNormalPointer")]
    pub fn normals(self, array: Array<'a>) -> Arrays<'a> {
        self.with(Attribute::NORMAL, array)
    }

    /// Colours of 3 or 4 numbers.
    #[doc(alias = "glColorPointer")]
    pub fn colors(self, array: Array<'a>) -> Arrays<'a> {
        self.with(Attribute::COLOR, array)
    }

    /// Secondary colours of 3 numbers.
    #[doc(alias = "glSecondaryColorPointer")]
    pub fn secondary_colors(self, array: Array<'a>) -> Arrays<'a> {
        self.with(Attribute::SECONDARY_COLOR, array)
    }

    /// Fog coordinates of 1 number.
    #[doc(alias = "glFogCoordPointer")]
    pub fn fog_coords(self, array: Array<'a>) -> Arrays<'a> {
        self.with(Attribute::FOG, array)
    }

    /// Edge flags of 1 byte.
    #[doc(alias = "glEdgeFlagPointer")]
    pub fn edge_flags(self, array: Array<'a>) -> Arrays<'a> {
        self.with(Attribute::TAG, array)
    }

    /// Texture coordinates of 1 to 4 numbers, for a unit from 0 to 7.
    #[doc(alias = "glTexCoordPointer")]
    pub fn tex_coords(self, unit: u32, array: Array<'a>) -> Arrays<'a> {
        unit_index(unit).map_or_else(|error| Arrays(Err(error)), |unit| self.with(Attribute::tex_coord(unit), array))
    }

    /// A bad array is reported by the draw.
    fn with(self, attribute: Attribute, array: Array<'a>) -> Arrays<'a> {
        Arrays(self.0.and_then(|mut arrays| {
            check_format(attribute, array.size, array.kind)?;
            check_value(array.stride <= i32::MAX as usize, "the stride is too long")?;
            arrays[attribute.index()] = Some(array);
            Ok(arrays)
        }))
    }
}

/// Table 2.4.
pub(super) fn check_format(attribute: Attribute, size: usize, kind: ScalarType) -> Outcome {
    use ScalarType::*;
    let coordinate = matches!(kind, Short | Int | Float | Double);
    let (sizes, has_type) = match attribute {
        Attribute::POSITION => (2..=4, coordinate),
        Attribute::NORMAL => (3..=3, coordinate || kind == Byte),
        Attribute::COLOR => (3..=4, true),
        Attribute::SECONDARY_COLOR => (3..=3, true),
        Attribute::FOG => (1..=1, matches!(kind, Float | Double)),
        Attribute::TAG => (1..=1, kind == UnsignedByte),
        _ => (1..=4, coordinate),
    };
    check_enum(has_type, "this array cannot hold that type")?;
    check_value(sizes.contains(&size), "this array cannot have that many numbers for a vertex")
}

/// The indices of one draw: a slice of `u8`, `u16` or `u32`, or part of a buffer object.
#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    data: Data<'a>,
    offset: usize,
    count: usize,
    kind: ScalarType,
}

impl Indices<'static> {
    /// `count` indices of type `T` in a buffer object, from `offset` bytes on.
    pub fn in_buffer<T: IndexScalar>(buffer: u32, offset: usize, count: usize) -> Indices<'static> {
        Indices { data: Data::Buffer(buffer), offset, count, kind: T::TYPE }
    }
}

impl<'a, T: IndexScalar> From<&'a [T]> for Indices<'a> {
    fn from(indices: &'a [T]) -> Indices<'a> {
        Indices { data: Data::Slice(bytemuck::cast_slice(indices)), offset: 0, count: indices.len(), kind: T::TYPE }
    }
}

impl<'a, T: IndexScalar, const N: usize> From<&'a [T; N]> for Indices<'a> {
    fn from(indices: &'a [T; N]) -> Indices<'a> {
        indices.as_slice().into()
    }
}

impl<'a, T: IndexScalar> From<&'a Vec<T>> for Indices<'a> {
    fn from(indices: &'a Vec<T>) -> Indices<'a> {
        indices.as_slice().into()
    }
}

impl Context {
    /// Draws consecutive vertices of the arrays. Those past the end of an array are left out.
    #[doc(alias("glDrawArrays", "glMultiDrawArrays"))]
    pub fn draw_arrays(&mut self, primitive: Primitive, vertices: std::ops::Range<u32>, arrays: &Arrays) {
        let indices = IndexSource::Range { first: vertices.start, count: vertices.len() as u32 };
        self.draw_borrowed(primitive, Ok(indices), arrays);
    }

    /// Draws the vertices that `indices` name. One past the end of an array reads as zeros.
    #[doc(alias("glDrawElements", "glDrawRangeElements", "glMultiDrawElements", "glArrayElement"))]
    pub fn draw_elements<'a>(&mut self, primitive: Primitive, indices: impl Into<Indices<'a>>, arrays: &Arrays) {
        let Indices { data, offset, count, kind } = indices.into();
        let indices = self.storage(data).map(|storage| IndexSource::Stored { storage, offset, count, kind });
        self.draw_borrowed(primitive, indices, arrays);
    }

    fn storage<'a>(&self, data: Data<'a>) -> Outcome<Storage<'a>> {
        match data {
            Data::Slice(bytes) => Ok(Storage::Slice(bytes)),
            Data::Buffer(name) => {
                let buffer = lock(&self.shared.buffers).get(name).map(Arc::clone);
                buffer.map(Storage::Buffer).ok_or(Error::operation("no buffer of that name has been bound yet"))
            }
        }
    }

    fn draw_borrowed(&mut self, primitive: Primitive, indices: Outcome<IndexSource>, arrays: &Arrays) {
        self.array_command(|gl| {
            let mut sources = Sources::default();
            for (source, array) in sources.iter_mut().zip(arrays.0.as_ref().map_err(|error| *error)?) {
                if let Some(Array { data, offset, size, kind, stride }) = *array {
                    *source = Some(ArraySource {
                        storage: gl.storage(data)?,
                        offset,
                        format: ArrayFormat::new(size, kind, stride),
                    });
                }
            }
            gl.draw_sources(primitive, &indices?, &sources, &|_, _| &[])
        });
    }
}
