//! Where an image's pixels lie in memory (OpenGL 1.5, section 3.6.4).

use std::borrow::Cow;

use super::{PixelFormat, PixelType, Pixels};
use crate::error::{Error, Outcome, check_operation, check_value, non_negative, reserved};

/// One rule for laying images out in memory, with its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PixelStoreParameter {
    /// `GL_UNPACK_SWAP_BYTES` or `GL_PACK_SWAP_BYTES`
    SwapBytes(bool),
    /// `GL_UNPACK_LSB_FIRST` or `GL_PACK_LSB_FIRST`
    LsbFirst(bool),
    /// `GL_UNPACK_ROW_LENGTH` or `GL_PACK_ROW_LENGTH`
    RowLength(i32),
    /// `GL_UNPACK_IMAGE_HEIGHT` or `GL_PACK_IMAGE_HEIGHT`
    ImageHeight(i32),
    /// `GL_UNPACK_SKIP_PIXELS` or `GL_PACK_SKIP_PIXELS`
    SkipPixels(i32),
    /// `GL_UNPACK_SKIP_ROWS` or `GL_PACK_SKIP_ROWS`
    SkipRows(i32),
    /// `GL_UNPACK_SKIP_IMAGES` or `GL_PACK_SKIP_IMAGES`
    SkipImages(i32),
    /// `GL_UNPACK_ALIGNMENT` or `GL_PACK_ALIGNMENT`: rows start on a multiple of 1, 2, 4 (at first) or 8 bytes
    Alignment(i32),
}

/// The pack or the unpack half of `glPixelStore`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: usize,
    pub image_height: usize,
    /// Pixels, rows and images.
    pub skip: [usize; 3],
    pub alignment: usize,
}

impl Default for PixelStore {
    fn default() -> PixelStore {
        PixelStore { alignment: 4, ..PixelStore::TIGHT }
    }
}

impl PixelStore {
    /// No padding and nothing skipped.
    pub const TIGHT: PixelStore =
        PixelStore { swap_bytes: false, lsb_first: false, row_length: 0, image_height: 0, skip: [0; 3], alignment: 1 };

    pub(crate) fn set(&mut self, parameter: PixelStoreParameter) -> Outcome {
        let count = |value: i32| non_negative(value, "a length or skip cannot be negative");
        match parameter {
            PixelStoreParameter::SwapBytes(on) => self.swap_bytes = on,
            PixelStoreParameter::LsbFirst(on) => self.lsb_first = on,
            PixelStoreParameter::RowLength(value) => self.row_length = count(value)?,
            PixelStoreParameter::ImageHeight(value) => self.image_height = count(value)?,
            PixelStoreParameter::SkipPixels(value) => self.skip[0] = count(value)?,
            PixelStoreParameter::SkipRows(value) => self.skip[1] = count(value)?,
            PixelStoreParameter::SkipImages(value) => self.skip[2] = count(value)?,
            PixelStoreParameter::Alignment(bytes) => {
                check_value(matches!(bytes, 1 | 2 | 4 | 8), "the alignment is 1, 2, 4 or 8")?;
                self.alignment = bytes as usize;
            }
        }
        Ok(())
    }

    /// The rules for an image that is not three-dimensional, which ignores the image height and skip.
    pub fn flat(self) -> PixelStore {
        PixelStore { image_height: 0, skip: [self.skip[0], self.skip[1], 0], ..self }
    }
}

/// An image's place in memory. Every offset in it is known not to overflow.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    size: [usize; 3],
    format: PixelFormat,
    kind: PixelType,
    store: PixelStore,
    /// The offset of the first row's first byte.
    start: usize,
    /// The bytes that one row touches.
    row_bytes: usize,
    row_stride: usize,
    image_stride: usize,
    byte_len: usize,
}

impl Layout {
    /// Refuses a negative size, and a format that does not suit the type.
    #[inline(always)]
    pub fn new(size: [i32; 3], format: PixelFormat, kind: PixelType, store: PixelStore) -> Result<Layout, Error> {
        check_value(size.iter().all(|side| *side >= 0), "a width, height or depth cannot be negative")?;
        format.accepts(kind)?;
        let size = size.map(|side| side as usize);
        let [width, height, depth] = size.map(|side| side as u128);
        let [skip_pixels, skip_rows, skip_images] = store.skip.map(|skip| skip as u128);
        let or_own = |given: usize, own: u128| if given == 0 { own } else { given as u128 };

        let bits = if kind == PixelType::Bitmap { 1 } else { 8 * kind.pixel_bytes(format) as u128 };
        let padding = store.alignment as u128 - 1;
        let row_stride = ((or_own(store.row_length, width) * bits).div_ceil(8) + padding) & !padding;
        let image_stride = row_stride * or_own(store.image_height, height);
        let start = skip_images * image_stride + skip_rows * row_stride + skip_pixels * bits / 8;
        let row_bytes = (skip_pixels * bits % 8 + width * bits).div_ceil(8);
        let byte_len = match size.contains(&0) {
            true => 0,
            false => start + (depth - 1) * image_stride + (height - 1) * row_stride + row_bytes,
        };
        // The second term is the image as floats, which overlapping rows could make the larger.
        if byte_len.max(width * height * depth * 16) > isize::MAX as u128 {
            return Err(Error::OUT_OF_MEMORY);
        }
        let [start, row_bytes, row_stride, image_stride, byte_len] =
            [start, row_bytes, row_stride, image_stride, byte_len].map(|bytes| bytes as usize);
        Ok(Layout { size, format, kind, store, start, row_bytes, row_stride, image_stride, byte_len })
    }

    /// The bytes from the image's address to the end of its last pixel.
    pub fn byte_len(&self) -> usize {
        self.byte_len
    }

    /// The bytes of the image made tight.
    pub(crate) fn tight_len(&self) -> usize {
        self.size.iter().product::<usize>() * self.kind.pixel_bytes(self.format)
    }

    /// Width, height and depth.
    pub fn size(&self) -> [usize; 3] {
        self.size
    }

    #[inline]
    fn rows(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let images = if self.byte_len == 0 { 0 } else { self.size[2] };
        (0..images).flat_map(move |image| {
            let first = self.start + image * self.image_stride;
            (0..self.size[1]).map(move |row| first + row * self.row_stride).map(|at| at..at + self.row_bytes)
        })
    }

    fn swaps_bytes(&self) -> bool {
        self.store.swap_bytes && self.kind.element_bytes() > 1
    }

    fn swap_bytes(&self, bytes: &mut [u8]) {
        if self.swaps_bytes() {
            bytes.chunks_exact_mut(self.kind.element_bytes()).for_each(<[u8]>::reverse);
        }
    }

    fn is_contiguous(&self) -> bool {
        let [_, height, depth] = self.size;
        (height == 1 || self.row_stride == self.row_bytes)
            && (depth == 1 || self.image_stride == self.row_bytes * height)
    }

    /// The byte and the mask of one pixel in a row of a bitmap.
    fn bit(&self, column: usize) -> (usize, u8) {
        let position = self.store.skip[0] % 8 + column;
        (position / 8, if self.store.lsb_first { 1 << (position % 8) } else { 0x80 >> (position % 8) })
    }

    pub(crate) fn check_room(&self, available: usize) -> Outcome {
        check_operation(available >= self.byte_len, "the slice is shorter than the image, with its row padding")
    }

    /// The image made tight. It is borrowed where it is tight already.
    pub fn unpack<'a>(&self, data: &'a [u8]) -> Result<Pixels<'a>, Error> {
        self.check_room(data.len())?;
        let pixels = |data| Pixels { size: self.size, format: self.format, kind: self.kind, data };
        if self.byte_len > 0 && self.kind != PixelType::Bitmap && self.is_contiguous() && !self.swaps_bytes() {
            return Ok(pixels(Cow::Borrowed(&data[self.start..self.byte_len])));
        }
        let mut tight = reserved(self.tight_len())?;
        for row in self.rows().map(|range| &data[range]) {
            if self.kind == PixelType::Bitmap {
                let bits = (0..self.size[0]).map(|column| self.bit(column));
                tight.extend(bits.map(|(byte, mask)| u8::from(row[byte] & mask != 0)));
            } else {
                tight.extend_from_slice(row);
            }
        }
        self.swap_bytes(&mut tight);
        Ok(pixels(Cow::Owned(tight)))
    }

    /// Appends a bitmap as rows of whole bytes, with the leftmost pixel in the highest bit.
    #[inline]
    pub(crate) fn unpack_bits(&self, data: &[u8], packed: &mut Vec<u8>) -> Outcome {
        self.check_room(data.len())?;
        let width = self.size[0];
        // With a spare byte, which makes a glyph's key of it.
        packed.try_reserve(width.div_ceil(8) * self.size[1] + 1)?;
        if self.store.lsb_first || !self.store.skip[0].is_multiple_of(8) {
            for row in self.unpack(data)?.data.chunks(width.max(1)) {
                let byte = |bits: &[u8]| bits.iter().enumerate().fold(0, |byte, (at, bit)| byte | bit << (7 - at));
                packed.extend(row.chunks(8).map(byte));
            }
        } else if self.byte_len > 0 && self.is_contiguous() {
            packed.extend_from_slice(&data[self.start..self.byte_len]);
        } else {
            self.rows().for_each(|range| packed.extend_from_slice(&data[range]));
        }
        Ok(())
    }

    /// Writes a tight image of this layout's size, format and type. Padding is left as it was.
    pub fn pack(&self, pixels: &Pixels, data: &mut [u8]) -> Result<(), Error> {
        self.check_room(data.len())?;
        let tight_row = self.size[0] * self.kind.pixel_bytes(self.format);
        for (range, source) in self.rows().zip(pixels.data.chunks(tight_row.max(1))) {
            let row = &mut data[range];
            if self.kind == PixelType::Bitmap {
                for (column, value) in source.iter().enumerate() {
                    let (byte, mask) = self.bit(column);
                    row[byte] = if value & 1 != 0 { row[byte] | mask } else { row[byte] & !mask };
                }
            } else {
                row.copy_from_slice(source);
                self.swap_bytes(row);
            }
        }
        Ok(())
    }

    /// The part of the image that starts at `offset` and has `size`, in the same memory.
    pub(crate) fn part(&self, offset: [usize; 2], size: [usize; 2]) -> Outcome<Layout> {
        let mut store = self.store;
        store.skip[0] += offset[0];
        store.skip[1] += offset[1];
        if store.row_length == 0 {
            store.row_length = self.size[0];
        }
        Layout::new([size[0] as i32, size[1] as i32, 1], self.format, self.kind, store)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_row_is_not_padded() {
        let layout = Layout::new([3, 2, 1], PixelFormat::Rgb, PixelType::UnsignedByte, PixelStore::default());
        assert_eq!(layout.unwrap().byte_len(), 12 + 9);
    }

    #[test]
    fn skips_row_length_and_byte_swapping_pick_the_right_numbers() {
        let store = PixelStore { swap_bytes: true, row_length: 3, skip: [1, 1, 0], ..PixelStore::default() };
        let layout = Layout::new([1, 2, 1], PixelFormat::Red, PixelType::UnsignedShort, store).unwrap();
        let data: Vec<u8> = (0..20).collect();
        let pixels = layout.unpack(&data).unwrap();
        assert_eq!(*pixels.data, [11, 10, 19, 18]);
        let mut written = [0; 20];
        layout.pack(&pixels, &mut written).unwrap();
        assert_eq!(written[8..], [0, 0, 10, 11, 0, 0, 0, 0, 0, 0, 18, 19]);
    }

    #[test]
    fn a_bitmap_may_start_inside_a_byte_from_either_end() {
        let store = PixelStore { lsb_first: true, skip: [6, 0, 0], ..PixelStore::TIGHT };
        let layout = Layout::new([4, 1, 1], PixelFormat::ColorIndex, PixelType::Bitmap, store).unwrap();
        let mut packed = Vec::new();
        layout.unpack_bits(&[0b0100_0000, 0b0000_0011], &mut packed).unwrap();
        assert_eq!(packed, [0b1011_0000]);
    }

    #[test]
    fn sizes_beyond_the_address_space_are_refused() {
        let layout = Layout::new([i32::MAX; 3], PixelFormat::Rgba, PixelType::Float, PixelStore::default());
        assert_eq!(layout.unwrap_err(), Error::OUT_OF_MEMORY);
    }
}
