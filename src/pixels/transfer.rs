//! Scaling, biasing and looking up pixels on their way in or out (OpenGL 1.5, section 3.6.5).

use glam::Vec4;

use super::{PixelFormat, Pixels};
use crate::error::{Outcome, check_value};
use crate::state::{PixelArithmetic, gl_enum, saturate, unit_range};

pub(crate) const MAX_PIXEL_MAP_SIZE: usize = 256;

/// One operation on pixels in transfer, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PixelTransferParameter {
    /// `GL_MAP_COLOR`
    MapColor(bool),
    /// `GL_MAP_STENCIL`
    MapStencil(bool),
    /// `GL_INDEX_SHIFT`
    IndexShift(i32),
    /// `GL_INDEX_OFFSET`
    IndexOffset(i32),
    /// `GL_RED_SCALE`
    RedScale(f32),
    /// `GL_GREEN_SCALE`
    GreenScale(f32),
    /// `GL_BLUE_SCALE`
    BlueScale(f32),
    /// `GL_ALPHA_SCALE`
    AlphaScale(f32),
    /// `GL_DEPTH_SCALE`
    DepthScale(f32),
    /// `GL_RED_BIAS`
    RedBias(f32),
    /// `GL_GREEN_BIAS`
    GreenBias(f32),
    /// `GL_BLUE_BIAS`
    BlueBias(f32),
    /// `GL_ALPHA_BIAS`
    AlphaBias(f32),
    /// `GL_DEPTH_BIAS`
    DepthBias(f32),
}

impl PixelTransferParameter {
    pub(crate) fn apply_to(self, arithmetic: &mut PixelArithmetic) {
        match self {
            Self::MapColor(on) => arithmetic.map_color = on,
            Self::MapStencil(on) => arithmetic.map_stencil = on,
            Self::IndexShift(bits) => arithmetic.index_shift = bits,
            Self::IndexOffset(offset) => arithmetic.index_offset = offset,
            Self::RedScale(scale) => arithmetic.scale.x = scale,
            Self::GreenScale(scale) => arithmetic.scale.y = scale,
            Self::BlueScale(scale) => arithmetic.scale.z = scale,
            Self::AlphaScale(scale) => arithmetic.scale.w = scale,
            Self::DepthScale(scale) => arithmetic.depth_scale = scale,
            Self::RedBias(bias) => arithmetic.bias.x = bias,
            Self::GreenBias(bias) => arithmetic.bias.y = bias,
            Self::BlueBias(bias) => arithmetic.bias.z = bias,
            Self::AlphaBias(bias) => arithmetic.bias.w = bias,
            Self::DepthBias(bias) => arithmetic.depth_bias = bias,
        }
    }
}

gl_enum! {
    /// A look-up table for pixels in transfer.
    PixelMap {
        IndexToIndex = GL_PIXEL_MAP_I_TO_I,
        StencilToStencil = GL_PIXEL_MAP_S_TO_S,
        IndexToRed = GL_PIXEL_MAP_I_TO_R,
        IndexToGreen = GL_PIXEL_MAP_I_TO_G,
        IndexToBlue = GL_PIXEL_MAP_I_TO_B,
        IndexToAlpha = GL_PIXEL_MAP_I_TO_A,
        RedToRed = GL_PIXEL_MAP_R_TO_R,
        GreenToGreen = GL_PIXEL_MAP_G_TO_G,
        BlueToBlue = GL_PIXEL_MAP_B_TO_B,
        AlphaToAlpha = GL_PIXEL_MAP_A_TO_A,
    }
}

impl PixelMap {
    /// Whether its entries are indices. The others hold colours, which integer calls give as fractions.
    #[doc(hidden)]
    pub fn holds_indices(self) -> bool {
        matches!(self, PixelMap::IndexToIndex | PixelMap::StencilToStencil)
    }

    pub(crate) fn check_size(self, size: usize) -> Outcome {
        check_value((1..=MAX_PIXEL_MAP_SIZE).contains(&size), "a pixel map has 1 to 256 entries")?;
        let takes_indices = (self as usize) < PixelMap::RedToRed as usize;
        check_value(!takes_indices || size.is_power_of_two(), "the size of a map of indices is a power of two")
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PixelMaps([Vec<f32>; 10]);

impl Default for PixelMaps {
    fn default() -> PixelMaps {
        PixelMaps(std::array::from_fn(|_| vec![0.0]))
    }
}

impl PixelMaps {
    pub fn get(&self, map: PixelMap) -> &[f32] {
        &self.0[map as usize]
    }

    pub fn set(&mut self, map: PixelMap, values: &[f32]) {
        let stored = |value: &f32| match map {
            PixelMap::IndexToIndex => *value,
            PixelMap::StencilToStencil => value.round(),
            _ => unit_range(*value),
        };
        self.0[map as usize] = values.iter().map(stored).collect();
    }

    fn at_index(&self, map: usize, index: u32) -> f32 {
        self.0[map][index as usize & (self.0[map].len() - 1)]
    }

    fn at_fraction(&self, map: usize, fraction: f32) -> f32 {
        self.0[map][(fraction * (self.0[map].len() - 1) as f32).round_ties_even() as usize]
    }
}

/// The transfer operations in force.
#[derive(Clone, Copy)]
pub(crate) struct Transfer<'a> {
    pub arithmetic: &'a PixelArithmetic,
    pub maps: &'a PixelMaps,
}

impl<'a> Transfer<'a> {
    pub fn changes(&self, format: PixelFormat) -> bool {
        let now = self.arithmetic;
        match format {
            PixelFormat::ColorIndex => true,
            PixelFormat::StencilIndex => now.map_stencil || now.index_shift != 0 || now.index_offset != 0,
            PixelFormat::DepthComponent => now.depth_scale != 1.0 || now.depth_bias != 0.0,
            _ => now.map_color || now.scale != Vec4::ONE || now.bias != Vec4::ZERO,
        }
    }

    fn shifted(&self, index: u32) -> u32 {
        let shift = self.arithmetic.index_shift;
        let moved = if shift > 0 { index.checked_shl(shift as u32) } else { index.checked_shr(shift.unsigned_abs()) };
        moved.unwrap_or(0).wrapping_add_signed(self.arithmetic.index_offset)
    }

    /// The image as RGBA from 0 to 1, whether it holds colours or colour indices.
    pub fn colors(self, pixels: &'a Pixels) -> impl Iterator<Item = Vec4> {
        let indexed = pixels.format == PixelFormat::ColorIndex;
        let from_indices = indexed.then(|| pixels.indices().map(move |index| self.color_of_index(index)));
        let from_colors = (!indexed).then(|| pixels.colors().map(move |color| self.color(color)));
        from_indices.into_iter().flatten().chain(from_colors.into_iter().flatten())
    }

    fn color_of_index(&self, index: u32) -> Vec4 {
        let index = self.shifted(index);
        [0, 1, 2, 3].map(|channel| self.maps.at_index(PixelMap::IndexToRed as usize + channel, index)).into()
    }

    #[inline]
    fn color(&self, color: Vec4) -> Vec4 {
        let color = saturate(color * self.arithmetic.scale + self.arithmetic.bias);
        if !self.arithmetic.map_color {
            return color;
        }
        [0, 1, 2, 3].map(|channel| self.maps.at_fraction(PixelMap::RedToRed as usize + channel, color[channel])).into()
    }

    pub fn depths(self, pixels: &'a Pixels) -> impl Iterator<Item = f64> {
        let (scale, bias) = (f64::from(self.arithmetic.depth_scale), f64::from(self.arithmetic.depth_bias));
        pixels.depths().map(move |depth| depth * scale + bias)
    }

    pub fn stencils(self, pixels: &'a Pixels) -> impl Iterator<Item = u32> {
        pixels.indices().map(move |index| match (self.shifted(index), self.arithmetic.map_stencil) {
            (index, true) => self.maps.at_index(PixelMap::StencilToStencil as usize, index) as i64 as u32,
            (index, false) => index,
        })
    }
}
