//! Tight images, and their conversion to and from colours, depths and indices.

use std::borrow::Cow;

use glam::Vec4;

use super::{PixelFormat, PixelType};
use crate::error::{Error, Outcome, collected, filled, reserved};
use crate::state::saturate;

/// An image with no padding, in native byte order, bottom row first.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Pixels<'a> {
    pub size: [usize; 3],
    pub format: PixelFormat,
    pub kind: PixelType,
    pub data: Cow<'a, [u8]>,
}

impl PixelType {
    /// The integer that stands for 1.
    fn one(self) -> f64 {
        match self {
            PixelType::UnsignedByte => u8::MAX.into(),
            PixelType::Byte => i8::MAX.into(),
            PixelType::UnsignedShort => u16::MAX.into(),
            PixelType::Short => i16::MAX.into(),
            PixelType::UnsignedInt => u32::MAX.into(),
            PixelType::Int => i32::MAX.into(),
            _ => 1.0,
        }
    }

    /// One number, or one packed pixel, as it is stored.
    #[inline]
    fn read(self, bytes: &[u8]) -> f64 {
        match (self, bytes) {
            (PixelType::Byte, &[a]) => (a as i8).into(),
            (PixelType::Short, &[a, b]) => i16::from_ne_bytes([a, b]).into(),
            (PixelType::Int, &[a, b, c, d]) => i32::from_ne_bytes([a, b, c, d]).into(),
            (PixelType::Float, &[a, b, c, d]) => f32::from_ne_bytes([a, b, c, d]).into(),
            (_, &[a, b, c, d]) => u32::from_ne_bytes([a, b, c, d]).into(),
            (_, &[a, b]) => u16::from_ne_bytes([a, b]).into(),
            _ => bytes[0].into(),
        }
    }

    /// Appends a number that is not negative, rounding it for an integer type.
    #[inline]
    fn write(self, number: f64, element_bytes: usize, data: &mut Vec<u8>) {
        let whole = (number + 0.5) as u32;
        match element_bytes {
            _ if self == PixelType::Float => data.extend((number as f32).to_ne_bytes()),
            4 => data.extend(whole.to_ne_bytes()),
            2 => data.extend((whole as u16).to_ne_bytes()),
            _ => data.push(whole as u8),
        }
    }
}

impl<'a> Pixels<'a> {
    /// The number of pixels.
    pub fn count(&self) -> usize {
        self.size.iter().product()
    }

    /// An image whose bytes are all zero.
    pub(crate) fn zeroed(size: [usize; 3], format: PixelFormat, kind: PixelType) -> Outcome<Pixels<'static>> {
        let data = filled(0, size.iter().product::<usize>() * kind.pixel_bytes(format))?;
        Ok(Pixels { size, format, kind, data: data.into() })
    }

    pub(crate) fn into_owned(self) -> Outcome<Pixels<'static>> {
        let data = match self.data {
            Cow::Owned(bytes) => bytes,
            Cow::Borrowed(bytes) => collected(bytes.iter().copied())?,
        };
        Ok(Pixels { size: self.size, format: self.format, kind: self.kind, data: data.into() })
    }

    pub(crate) fn borrowed(&self) -> Pixels<'_> {
        Pixels { data: Cow::Borrowed(&self.data), ..*self }
    }

    /// The image of `size` whose pixel at each place is this one's at `source(axis, place)`.
    pub(crate) fn resampled(
        &self,
        size: [usize; 3],
        source: impl Fn(usize, usize) -> usize,
    ) -> Outcome<Pixels<'static>> {
        let mut result = Pixels::zeroed(size, self.format, self.kind)?;
        let bytes = self.kind.pixel_bytes(self.format);
        for (index, pixel) in result.data.to_mut().chunks_exact_mut(bytes).enumerate() {
            let place = [index % size[0], index / size[0] % size[1], index / (size[0] * size[1])];
            let [x, y, z] = [0, 1, 2].map(|axis| source(axis, place[axis]));
            let from = ((z * self.size[1] + y) * self.size[0] + x) * bytes;
            pixel.copy_from_slice(&self.data[from..from + bytes]);
        }
        Ok(result)
    }

    /// The part of `size` from `start` on.
    pub(crate) fn cropped(&self, start: [usize; 3], size: [usize; 3]) -> Outcome<Pixels<'static>> {
        let bytes = self.kind.pixel_bytes(self.format);
        Pixels::encoded(size, self.format, self.kind, |data| {
            for (z, y) in
                (start[2]..start[2] + size[2]).flat_map(|z| (start[1]..start[1] + size[1]).map(move |y| (z, y)))
            {
                let first = (z * self.size[1] + y) * self.size[0] + start[0];
                data.extend_from_slice(&self.data[first * bytes..(first + size[0]) * bytes]);
            }
        })
    }

    /// An image of unsigned bytes as RGBA bytes, with no trip through floats. `arrange` may only move
    /// channels about and set them to 0 or 1, so one probing pixel shows where each comes from.
    pub(crate) fn rearranged(&self, arrange: impl Fn(Vec4) -> Vec4) -> Outcome<Pixels<'static>> {
        let count = self.format.channels().len();
        let probe = Pixels { size: [1; 3], data: [1, 2, 3, 4][..count].into(), ..*self };
        let marks = probe.colors().map(arrange).next().unwrap_or_default();
        let sources = marks.to_array().map(|mark| ((mark * 255.0).round() as usize).min(5));
        let mut result = Pixels::zeroed(self.size, PixelFormat::Rgba, PixelType::UnsignedByte)?;
        let texels = result.data.to_mut().as_chunks_mut().0;
        match count {
            1 => shuffle::<1>(&self.data, sources, texels),
            2 => shuffle::<2>(&self.data, sources, texels),
            3 => shuffle::<3>(&self.data, sources, texels),
            _ => shuffle::<4>(&self.data, sources, texels),
        }
        Ok(result)
    }

    /// The numbers of a format with one component, as they are stored.
    fn numbers(&self) -> impl ExactSizeIterator<Item = f64> {
        self.data.chunks_exact(self.kind.element_bytes()).map(|bytes| self.kind.read(bytes))
    }

    pub(crate) fn indices(&self) -> impl ExactSizeIterator<Item = u32> {
        self.numbers().map(|number| number as i64 as u32)
    }

    pub(crate) fn depths(&self) -> impl ExactSizeIterator<Item = f64> {
        let one = self.kind.one();
        self.numbers().map(move |number| number / one)
    }

    /// Each pixel as RGBA. Luminance fills red, green and blue; any other lone number is red.
    pub fn colors(&self) -> impl ExactSizeIterator<Item = Vec4> {
        let (kind, fields, element_bytes) = (self.kind, self.kind.fields(), self.kind.element_bytes());
        let (channels, is_luminance, scale) = (self.format.channels(), self.format.is_luminance(), kind.one().recip());
        self.data.chunks_exact(kind.pixel_bytes(self.format)).map(move |pixel| {
            let mut color = [0.0, 0.0, 0.0, 1.0];
            if let Some(fields) = fields {
                let word = kind.read(pixel) as u32;
                for (&channel, &(shift, width)) in channels.iter().zip(fields) {
                    let largest = (1 << width) - 1;
                    color[channel] = (word >> shift & largest) as f32 / largest as f32;
                }
            } else {
                for (&channel, bytes) in channels.iter().zip(pixel.chunks_exact(element_bytes)) {
                    color[channel] = (kind.read(bytes) * scale) as f32;
                }
            }
            let [red, green, blue, alpha] = color;
            if is_luminance { Vec4::new(red, red, red, alpha) } else { Vec4::new(red, green, blue, alpha) }
        })
    }

    fn encoded(
        size: [usize; 3],
        format: PixelFormat,
        kind: PixelType,
        write: impl FnOnce(&mut Vec<u8>),
    ) -> Outcome<Pixels<'static>> {
        let mut data = reserved(size.iter().product::<usize>() * kind.pixel_bytes(format))?;
        write(&mut data);
        Ok(Pixels { size, format, kind, data: data.into() })
    }

    /// Stores colours, clamped to 0..=1. Luminance is taken from red.
    pub fn from_colors(
        size: [usize; 3],
        format: PixelFormat,
        kind: PixelType,
        colors: impl Iterator<Item = Vec4>,
    ) -> Result<Pixels<'static>, Error> {
        let (channels, element_bytes, one) = (format.channels(), kind.element_bytes(), kind.one());
        Pixels::encoded(size, format, kind, |data| {
            for color in colors.map(saturate) {
                if (format, kind) == (PixelFormat::Rgba, PixelType::UnsignedByte) {
                    data.extend((color * 255.0 + 0.5).to_array().map(|level| level as u8));
                } else if let Some(fields) = kind.fields() {
                    let parts = channels.iter().zip(fields).map(|(&channel, &(shift, width))| {
                        ((color[channel] * ((1 << width) - 1) as f32 + 0.5) as u32) << shift
                    });
                    kind.write(parts.sum::<u32>().into(), element_bytes, data);
                } else {
                    channels
                        .iter()
                        .for_each(|&channel| kind.write(f64::from(color[channel]) * one, element_bytes, data));
                }
            }
        })
    }

    pub(crate) fn from_depths(
        size: [usize; 3],
        kind: PixelType,
        depths: impl Iterator<Item = f64>,
    ) -> Outcome<Pixels<'static>> {
        let (element_bytes, one) = (kind.element_bytes(), kind.one());
        Pixels::encoded(size, PixelFormat::DepthComponent, kind, |data| {
            depths.for_each(|depth| kind.write(depth.clamp(0.0, 1.0) * one, element_bytes, data));
        })
    }

    /// Stores stencil indices, masked to what the type holds: table 4.6.
    pub(crate) fn from_indices(
        size: [usize; 3],
        kind: PixelType,
        indices: impl Iterator<Item = u32>,
    ) -> Outcome<Pixels<'static>> {
        let mask = if kind == PixelType::Float { u32::MAX } else { kind.one() as u32 };
        Pixels::encoded(size, PixelFormat::StencilIndex, kind, |data| {
            indices.for_each(|index| kind.write((index & mask).into(), kind.element_bytes(), data));
        })
    }
}

/// Each source is 0 for zero, 1 to 4 for a byte of the pixel, or 5 for full. Whole words let the loop be vectorised.
fn shuffle<const BYTES: usize>(pixels: &[u8], sources: [usize; 4], texels: &mut [[u8; 4]]) {
    let full = u32::from_le_bytes(sources.map(|source| if source == 5 { u8::MAX } else { 0 }));
    let picks = sources.map(|source| if (1..=4).contains(&source) { (8 * (source as u32 - 1), 0xff) } else { (0, 0) });
    for (texel, pixel) in texels.iter_mut().zip(pixels.as_chunks::<BYTES>().0) {
        let word = u32::from_le_bytes(std::array::from_fn(|index| pixel.get(index).copied().unwrap_or(0)));
        let [red, green, blue, alpha] = picks.map(|(shift, mask)| word >> shift & mask);
        *texel = (red | green << 8 | blue << 16 | alpha << 24 | full).to_le_bytes();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packed_fields_follow_the_order_of_the_format() {
        let data = 0xf00a_u16.to_ne_bytes();
        let kind = PixelType::UnsignedShort4444Rev;
        let pixels = Pixels { size: [1; 3], format: PixelFormat::Bgra, kind, data: data[..].into() };
        assert_eq!(pixels.colors().collect::<Vec<_>>(), [Vec4::new(0.0, 0.0, 10.0 / 15.0, 1.0)]);
    }

    #[test]
    fn every_type_keeps_a_colour_to_its_precision() {
        let color = Vec4::new(0.21, 0.62, 0.87, 1.0);
        for kind in (0x1400..0x8400).filter_map(PixelType::from_gl).filter(|kind| *kind != PixelType::Bitmap) {
            let format = if PixelFormat::Bgra.accepts(kind).is_ok() { PixelFormat::Bgra } else { PixelFormat::Rgb };
            let narrowest = kind.fields().map_or(7, |fields| fields[..3].iter().map(|field| field.1).min().unwrap());
            let pixels = Pixels::from_colors([1; 3], format, kind, [color].into_iter()).unwrap();
            let tolerance = 0.5 / ((1 << narrowest) - 1) as f32;
            assert!(pixels.colors().next().unwrap().abs_diff_eq(color, tolerance), "{kind:?}");
        }
    }
}
