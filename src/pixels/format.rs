//! The formats and types of pixel data.

use crate::error::{Outcome, check_enum, check_operation};
use crate::state::gl_enum;

gl_enum! {
    /// What the numbers of a pixel mean.
    PixelFormat {
        ColorIndex = GL_COLOR_INDEX,
        StencilIndex = GL_STENCIL_INDEX,
        DepthComponent = GL_DEPTH_COMPONENT,
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Rgb = GL_RGB,
        Rgba = GL_RGBA,
        Bgr = GL_BGR,
        Bgra = GL_BGRA,
        Abgr = GL_ABGR_EXT,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
    }
}

impl PixelFormat {
    /// The RGBA channel of each component. Luminance counts as red.
    pub(crate) fn channels(self) -> &'static [usize] {
        match self {
            PixelFormat::Green => &[1],
            PixelFormat::Blue => &[2],
            PixelFormat::Alpha => &[3],
            PixelFormat::Rgb => &[0, 1, 2],
            PixelFormat::Rgba => &[0, 1, 2, 3],
            PixelFormat::Bgr => &[2, 1, 0],
            PixelFormat::Bgra => &[2, 1, 0, 3],
            PixelFormat::Abgr => &[3, 2, 1, 0],
            PixelFormat::LuminanceAlpha => &[0, 3],
            _ => &[0],
        }
    }

    pub(crate) fn is_luminance(self) -> bool {
        matches!(self, PixelFormat::Luminance | PixelFormat::LuminanceAlpha)
    }

    /// Whether it is a colour format that a core profile takes as it is.
    pub(crate) fn is_core_color(self) -> bool {
        matches!(self, PixelFormat::Rgb | PixelFormat::Rgba | PixelFormat::Bgr | PixelFormat::Bgra)
    }

    #[inline]
    pub(crate) fn is_index(self) -> bool {
        matches!(self, PixelFormat::ColorIndex | PixelFormat::StencilIndex)
    }

    /// Whether `kind` can hold pixels of this format.
    #[inline]
    pub(crate) fn accepts(self, kind: PixelType) -> Outcome {
        check_enum(kind != PixelType::Bitmap || self.is_index(), "GL_BITMAP holds only colour or stencil indices")?;
        let fits = match kind.fields().map(|fields| fields.len()) {
            Some(3) => self == PixelFormat::Rgb,
            Some(count) => self.channels().len() == count,
            None => true,
        };
        check_operation(fits, "a packed type needs a format with as many components as it has fields")
    }
}

gl_enum! {
    /// How the numbers of a pixel are stored.
    PixelType {
        UnsignedByte = GL_UNSIGNED_BYTE,
        Byte = GL_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Short = GL_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
        Int = GL_INT,
        Float = GL_FLOAT,
        Bitmap = GL_BITMAP,
        UnsignedByte332 = GL_UNSIGNED_BYTE_3_3_2,
        UnsignedByte233Rev = GL_UNSIGNED_BYTE_2_3_3_REV,
        UnsignedShort565 = GL_UNSIGNED_SHORT_5_6_5,
        UnsignedShort565Rev = GL_UNSIGNED_SHORT_5_6_5_REV,
        UnsignedShort4444 = GL_UNSIGNED_SHORT_4_4_4_4,
        UnsignedShort4444Rev = GL_UNSIGNED_SHORT_4_4_4_4_REV,
        UnsignedShort5551 = GL_UNSIGNED_SHORT_5_5_5_1,
        UnsignedShort1555Rev = GL_UNSIGNED_SHORT_1_5_5_5_REV,
        UnsignedInt8888 = GL_UNSIGNED_INT_8_8_8_8,
        UnsignedInt8888Rev = GL_UNSIGNED_INT_8_8_8_8_REV,
        UnsignedInt1010102 = GL_UNSIGNED_INT_10_10_10_2,
        UnsignedInt2101010Rev = GL_UNSIGNED_INT_2_10_10_10_REV,
    }
}

impl PixelType {
    #[doc(hidden)]
    pub fn is_packed(self) -> bool {
        self.fields().is_some()
    }

    /// For a packed type, the lowest bit and the width of each component.
    #[inline]
    pub(crate) fn fields(self) -> Option<&'static [(u32, u32)]> {
        Some(match self {
            PixelType::UnsignedByte332 => &[(5, 3), (2, 3), (0, 2)],
            PixelType::UnsignedByte233Rev => &[(0, 3), (3, 3), (6, 2)],
            PixelType::UnsignedShort565 => &[(11, 5), (5, 6), (0, 5)],
            PixelType::UnsignedShort565Rev => &[(0, 5), (5, 6), (11, 5)],
            PixelType::UnsignedShort4444 => &[(12, 4), (8, 4), (4, 4), (0, 4)],
            PixelType::UnsignedShort4444Rev => &[(0, 4), (4, 4), (8, 4), (12, 4)],
            PixelType::UnsignedShort5551 => &[(11, 5), (6, 5), (1, 5), (0, 1)],
            PixelType::UnsignedShort1555Rev => &[(0, 5), (5, 5), (10, 5), (15, 1)],
            PixelType::UnsignedInt8888 => &[(24, 8), (16, 8), (8, 8), (0, 8)],
            PixelType::UnsignedInt8888Rev => &[(0, 8), (8, 8), (16, 8), (24, 8)],
            PixelType::UnsignedInt1010102 => &[(22, 10), (12, 10), (2, 10), (0, 2)],
            PixelType::UnsignedInt2101010Rev => &[(0, 10), (10, 10), (20, 10), (30, 2)],
            _ => return None,
        })
    }

    /// The bytes of one number, or of one packed pixel.
    pub(crate) fn element_bytes(self) -> usize {
        match (self, self.fields()) {
            (_, Some(fields)) => fields.iter().map(|(_, width)| *width as usize).sum::<usize>() / 8,
            (PixelType::UnsignedShort | PixelType::Short, _) => 2,
            (PixelType::UnsignedInt | PixelType::Int | PixelType::Float, _) => 4,
            _ => 1,
        }
    }

    /// The bytes of one pixel. A tight `GL_BITMAP` image has a byte for each.
    #[inline]
    pub(crate) fn pixel_bytes(self, format: PixelFormat) -> usize {
        self.element_bytes() * if self.fields().is_some() { 1 } else { format.channels().len() }
    }
}
