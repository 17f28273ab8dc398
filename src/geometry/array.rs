//! Reading vertex arrays and their indices from bytes.

use std::ops::RangeInclusive;

use bytemuck::{AnyBitPattern, pod_read_unaligned};
use glam::Vec4;

use crate::state::{Attribute, gl_enum};

gl_enum! {
    /// The type of the numbers in a vertex array, or of its indices.
    ScalarType {
        Byte = GL_BYTE,
        UnsignedByte = GL_UNSIGNED_BYTE,
        Short = GL_SHORT,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Int = GL_INT,
        UnsignedInt = GL_UNSIGNED_INT,
        Float = GL_FLOAT,
        Double = GL_DOUBLE,
    }
}

impl ScalarType {
    /// The size of one number.
    #[doc(hidden)]
    #[inline]
    pub fn bytes(self) -> usize {
        [1, 1, 2, 2, 4, 4, 4, 8][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ArrayFormat {
    /// The numbers in each element.
    pub size: usize,
    pub kind: ScalarType,
    /// The bytes from one element to the next; never 0.
    pub stride: usize,
}

impl ArrayFormat {
    pub fn new(size: usize, kind: ScalarType, stride: usize) -> ArrayFormat {
        ArrayFormat { size, kind, stride: if stride == 0 { size * kind.bytes() } else { stride } }
    }

    #[inline]
    pub fn element_bytes(self) -> usize {
        self.size * self.kind.bytes()
    }
}

impl Attribute {
    /// Whether its integers stand for fractions.
    pub fn is_normalized(self) -> bool {
        matches!(self, Attribute::NORMAL | Attribute::COLOR | Attribute::SECONDARY_COLOR)
    }
}

/// One array, ready to read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ArrayView<'a> {
    pub attribute: Attribute,
    pub format: ArrayFormat,
    /// Interleaved arrays have the same block, so that it is uploaded once.
    pub block: &'a [u8],
    /// Where element `first` lies in the block.
    pub offset: usize,
    pub first: u32,
}

impl ArrayView<'_> {
    pub const EMPTY: ArrayView<'static> = ArrayView {
        attribute: Attribute::POSITION,
        format: ArrayFormat { size: 1, kind: ScalarType::Float, stride: 4 },
        block: &[],
        offset: 0,
        first: 0,
    };

    /// The bytes that follow the first element, if the block holds that.
    #[inline]
    fn room(&self) -> Option<usize> {
        self.block.len().checked_sub(self.offset.saturating_add(self.format.element_bytes()))
    }

    /// How many elements the block holds.
    pub fn len(&self) -> usize {
        self.room().map_or(0, |room| room / self.format.stride + 1)
    }

    #[inline]
    pub fn holds(&self, index: u32) -> bool {
        self.room().is_some_and(|room| u64::from(index - self.first) * self.format.stride as u64 <= room as u64)
    }

    #[inline]
    pub fn element(&self, index: u32) -> Vec4 {
        let mut value = Vec4::W;
        self.read([index].into_iter(), |element| value = element);
        value
    }

    /// Stores the first elements of the block in successive vertices.
    #[inline]
    pub fn gather_run(&self, slots: &mut [Vec4], stride: usize) {
        let is_plain = self.format.kind == ScalarType::Float && self.attribute.lanes().start == 0;
        match self.format.size {
            2 if is_plain => self.copy_floats::<2>(slots, stride),
            3 if is_plain => self.copy_floats::<3>(slots, stride),
            4 if is_plain => self.copy_floats::<4>(slots, stride),
            _ => self.gather((0..(slots.len() / stride) as u32).map(|n| self.first + n), slots, stride),
        }
    }

    #[inline(never)]
    fn copy_floats<const N: usize>(&self, slots: &mut [Vec4], stride: usize) {
        let (slot, mask) = (self.attribute.slot(), self.attribute.mask());
        let mut rest = self.block.get(self.offset..).unwrap_or_default();
        for vertex in slots.chunks_exact_mut(stride) {
            vertex[slot] = Vec4::select(mask, floats::<N>(rest), vertex[slot]);
            rest = rest.get(self.format.stride..).unwrap_or_default();
        }
    }

    /// Stores the elements at `indices` in successive vertices.
    #[inline]
    pub fn gather(&self, indices: impl Iterator<Item = u32>, slots: &mut [Vec4], stride: usize) {
        let attribute = self.attribute;
        let mut vertices = slots.chunks_exact_mut(stride);
        self.read(indices, |element| {
            if let Some(vertex) = vertices.next() {
                attribute.write(vertex, element);
            }
        });
    }

    /// Table 2.9 maps an integer c of b bits to (2c + 1) / (2^b - 1) if it is signed.
    #[inline]
    fn read(&self, indices: impl Iterator<Item = u32>, mut take: impl FnMut(Vec4)) {
        let fraction = |largest: f64, signed: bool| match (self.attribute.is_normalized(), signed) {
            (false, _) => [1.0, 0.0],
            (true, false) => [largest.recip(), 0.0],
            (true, true) => [2.0 / largest, largest.recip()],
        };
        let [byte, short, int] = [u8::MAX.into(), u16::MAX.into(), u32::MAX.into()];
        match (self.format.kind, self.format.size) {
            (ScalarType::Float, 2) => self.each(indices, |bytes| take(floats::<2>(bytes))),
            (ScalarType::Float, 3) => self.each(indices, |bytes| take(floats::<3>(bytes))),
            (ScalarType::Float, 4) => self.each(indices, |bytes| take(floats::<4>(bytes))),
            (kind, _) => {
                let (convert, scale): (Converter, [f64; 2]) = match kind {
                    ScalarType::Byte => (numbers::<i8>, fraction(byte, true)),
                    ScalarType::UnsignedByte => (numbers::<u8>, fraction(byte, false)),
                    ScalarType::Short => (numbers::<i16>, fraction(short, true)),
                    ScalarType::UnsignedShort => (numbers::<u16>, fraction(short, false)),
                    ScalarType::Int => (numbers::<i32>, fraction(int, true)),
                    ScalarType::UnsignedInt => (numbers::<u32>, fraction(int, false)),
                    ScalarType::Float => (numbers::<f32>, [1.0, 0.0]),
                    ScalarType::Double => (numbers::<f64>, [1.0, 0.0]),
                };
                self.each(indices, |bytes| take(convert(bytes, scale)));
            }
        }
    }

    /// An element outside the block has no bytes, and reads as (0, 0, 0, 1).
    #[inline(always)]
    fn each(&self, indices: impl Iterator<Item = u32>, mut take: impl FnMut(&[u8])) {
        let elements = self.block.get(self.offset..).unwrap_or_default();
        let length = self.format.element_bytes();
        for index in indices {
            let at = (index.wrapping_sub(self.first) as usize).saturating_mul(self.format.stride);
            take(elements.get(at..at.saturating_add(length)).unwrap_or_default());
        }
    }
}

type Converter = fn(&[u8], [f64; 2]) -> Vec4;

#[inline(always)]
fn floats<const N: usize>(bytes: &[u8]) -> Vec4 {
    let Some(given) = bytes.as_chunks::<4>().0.first_chunk::<N>() else { return Vec4::W };
    let lane = |index: usize| given.get(index).map_or(Vec4::W[index], |bytes| f32::from_ne_bytes(*bytes));
    Vec4::new(lane(0), lane(1), lane(2), lane(3))
}

fn numbers<T: AnyBitPattern + Into<f64>>(bytes: &[u8], [scale, bias]: [f64; 2]) -> Vec4 {
    let mut value = [0.0, 0.0, 0.0, 1.0];
    for (lane, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
        *lane = (pod_read_unaligned::<T>(bytes).into() * scale + bias) as f32;
    }
    value.into()
}

/// Which elements of the arrays a draw uses, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Elements<'a> {
    Range { first: u32, count: u32 },
    Indexed { bytes: &'a [u8], kind: ScalarType },
}

impl Elements<'_> {
    #[inline]
    pub fn count(&self) -> u32 {
        match *self {
            Elements::Range { count, .. } => count,
            Elements::Indexed { bytes, kind } => (bytes.len() >> kind.bytes().trailing_zeros()) as u32,
        }
    }

    #[inline]
    pub fn get(&self, n: u32) -> u32 {
        match *self {
            Elements::Range { first, .. } => first + n,
            Elements::Indexed { bytes, kind: ScalarType::UnsignedByte } => bytes[n as usize].into(),
            Elements::Indexed { bytes, kind: ScalarType::UnsignedShort } => {
                u16::from_ne_bytes(bytes.as_chunks().0[n as usize]).into()
            }
            Elements::Indexed { bytes, .. } => u32::from_ne_bytes(bytes.as_chunks().0[n as usize]),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = u32> {
        (0..self.count()).map(|n| self.get(n))
    }

    /// The lowest and the highest. There must be at least one.
    pub fn bounds(&self) -> RangeInclusive<u32> {
        match *self {
            Elements::Range { first, count } => first..=first + (count - 1),
            Elements::Indexed { bytes, kind: ScalarType::UnsignedByte } => extremes(bytes.iter().copied()),
            Elements::Indexed { bytes, kind: ScalarType::UnsignedShort } => {
                extremes(bytes.as_chunks().0.iter().map(|index| u16::from_ne_bytes(*index)))
            }
            Elements::Indexed { bytes, .. } => {
                extremes(bytes.as_chunks().0.iter().map(|index| u32::from_ne_bytes(*index)))
            }
        }
    }
}

#[inline(always)]
fn extremes<T: Ord + Copy + Default + std::ops::Not<Output = T> + Into<u32>>(
    indices: impl Iterator<Item = T>,
) -> RangeInclusive<u32> {
    let (low, high) =
        indices.fold((!T::default(), T::default()), |(low, high), index| (low.min(index), high.max(index)));
    low.into()..=high.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_are_fractions_only_for_normals_and_colours() {
        let format = ArrayFormat::new(3, ScalarType::Byte, 4);
        let block = [9, 9, 9, 9, 127, 128, 0];
        let view = |attribute| ArrayView { attribute, format, block: &block, offset: 0, first: 5 };
        assert_eq!(view(Attribute::NORMAL).element(6), Vec4::new(1.0, -1.0, 1.0 / 255.0, 1.0));
        assert_eq!(view(Attribute::POSITION).element(6), Vec4::new(127.0, -128.0, 0.0, 1.0));
        assert_eq!(view(Attribute::POSITION).len(), 2);
        assert_eq!(view(Attribute::POSITION).element(7), Vec4::W);
    }
}
