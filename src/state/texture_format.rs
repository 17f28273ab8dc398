//! The internal formats of textures.

use glam::{Vec4, Vec4Swizzles};

use super::gl_enum;
use crate::codes;

/// Which components a texture has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BaseFormat {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rgb,
    Rgba,
    Depth,
}

impl BaseFormat {
    pub fn has_alpha(self) -> bool {
        !matches!(self, BaseFormat::Luminance | BaseFormat::Rgb | BaseFormat::Depth)
    }

    /// The texel that sampling gives for a colour stored in this format. Textures are stored so, because
    /// a core profile has no luminance or intensity, and drivers disagree on swizzled border colours.
    #[inline]
    pub fn texel(self, color: Vec4) -> Vec4 {
        match self {
            BaseFormat::Alpha => Vec4::ZERO.with_w(color.w),
            BaseFormat::Luminance => color.xxxx().with_w(1.0),
            BaseFormat::LuminanceAlpha => color.xxxw(),
            BaseFormat::Intensity | BaseFormat::Depth => color.xxxx(),
            BaseFormat::Rgb => color.with_w(1.0),
            BaseFormat::Rgba => color,
        }
    }

    /// The colour that `glGetTexImage` gives for a stored texel: table 6.1.
    pub fn read_back(self, texel: Vec4) -> Vec4 {
        match self {
            BaseFormat::Luminance | BaseFormat::Intensity => Vec4::new(texel.x, 0.0, 0.0, 1.0),
            BaseFormat::LuminanceAlpha => Vec4::new(texel.x, 0.0, 0.0, texel.w),
            _ => texel,
        }
    }
}

/// Declares each format once: its components, the core format that stores it, and that format's bits.
macro_rules! internal_formats {
    ($($(#[$meta:meta])* $name:ident = $code:ident, $base:ident, $storage:ident, $bits:expr;)*) => {
        gl_enum! {
            /// How a texture stores its texels. The compressed formats are stored uncompressed.
            InternalFormat { $($(#[$meta])* $name = $code,)* }
        }

        impl InternalFormat {
            pub(crate) fn base(self) -> BaseFormat {
                match self {
                    $(InternalFormat::$name => BaseFormat::$base,)*
                }
            }

            pub(crate) fn storage(self) -> u32 {
                match self {
                    $(InternalFormat::$name => codes::$storage,)*
                }
            }

            /// The bits of each colour or depth component.
            pub(crate) fn bits(self) -> u8 {
                match self {
                    $(InternalFormat::$name => $bits,)*
                }
            }
        }
    };
}

internal_formats! {
    Alpha = GL_ALPHA, Alpha, GL_RGBA8, 8;
    Alpha4 = GL_ALPHA4, Alpha, GL_RGBA8, 8;
    Alpha8 = GL_ALPHA8, Alpha, GL_RGBA8, 8;
    Alpha12 = GL_ALPHA12, Alpha, GL_RGBA16, 16;
    Alpha16 = GL_ALPHA16, Alpha, GL_RGBA16, 16;
    Luminance = GL_LUMINANCE, Luminance, GL_RGB8, 8;
    Luminance4 = GL_LUMINANCE4, Luminance, GL_RGB8, 8;
    Luminance8 = GL_LUMINANCE8, Luminance, GL_RGB8, 8;
    Luminance12 = GL_LUMINANCE12, Luminance, GL_RGBA16, 16;
    Luminance16 = GL_LUMINANCE16, Luminance, GL_RGBA16, 16;
    LuminanceAlpha = GL_LUMINANCE_ALPHA, LuminanceAlpha, GL_RGBA8, 8;
    Luminance4Alpha4 = GL_LUMINANCE4_ALPHA4, LuminanceAlpha, GL_RGBA4, 4;
    Luminance6Alpha2 = GL_LUMINANCE6_ALPHA2, LuminanceAlpha, GL_RGBA8, 8;
    Luminance8Alpha8 = GL_LUMINANCE8_ALPHA8, LuminanceAlpha, GL_RGBA8, 8;
    Luminance12Alpha4 = GL_LUMINANCE12_ALPHA4, LuminanceAlpha, GL_RGBA16, 16;
    Luminance12Alpha12 = GL_LUMINANCE12_ALPHA12, LuminanceAlpha, GL_RGBA16, 16;
    Luminance16Alpha16 = GL_LUMINANCE16_ALPHA16, LuminanceAlpha, GL_RGBA16, 16;
    Intensity = GL_INTENSITY, Intensity, GL_RGBA8, 8;
    Intensity4 = GL_INTENSITY4, Intensity, GL_RGBA8, 8;
    Intensity8 = GL_INTENSITY8, Intensity, GL_RGBA8, 8;
    Intensity12 = GL_INTENSITY12, Intensity, GL_RGBA16, 16;
    Intensity16 = GL_INTENSITY16, Intensity, GL_RGBA16, 16;
    Rgb = GL_RGB, Rgb, GL_RGB8, 8;
    R3G3B2 = GL_R3_G3_B2, Rgb, GL_R3_G3_B2, 3;
    Rgb4 = GL_RGB4, Rgb, GL_RGB4, 4;
    Rgb5 = GL_RGB5, Rgb, GL_RGB5, 5;
    Rgb8 = GL_RGB8, Rgb, GL_RGB8, 8;
    Rgb10 = GL_RGB10, Rgb, GL_RGB10, 10;
    Rgb12 = GL_RGB12, Rgb, GL_RGB16, 16;
    Rgb16 = GL_RGB16, Rgb, GL_RGB16, 16;
    Rgba = GL_RGBA, Rgba, GL_RGBA8, 8;
    Rgba2 = GL_RGBA2, Rgba, GL_RGBA4, 4;
    Rgba4 = GL_RGBA4, Rgba, GL_RGBA4, 4;
    Rgb5A1 = GL_RGB5_A1, Rgba, GL_RGB5_A1, 5;
    Rgba8 = GL_RGBA8, Rgba, GL_RGBA8, 8;
    Rgb10A2 = GL_RGB10_A2, Rgba, GL_RGB10_A2, 10;
    Rgba12 = GL_RGBA12, Rgba, GL_RGBA16, 16;
    Rgba16 = GL_RGBA16, Rgba, GL_RGBA16, 16;
    DepthComponent = GL_DEPTH_COMPONENT, Depth, GL_DEPTH_COMPONENT24, 24;
    DepthComponent16 = GL_DEPTH_COMPONENT16, Depth, GL_DEPTH_COMPONENT16, 16;
    DepthComponent24 = GL_DEPTH_COMPONENT24, Depth, GL_DEPTH_COMPONENT24, 24;
    DepthComponent32 = GL_DEPTH_COMPONENT32, Depth, GL_DEPTH_COMPONENT32, 32;
    Depth24Stencil8 = GL_DEPTH24_STENCIL8, Depth, GL_DEPTH24_STENCIL8, 24;
    CompressedAlpha = GL_COMPRESSED_ALPHA, Alpha, GL_RGBA8, 8;
    CompressedLuminance = GL_COMPRESSED_LUMINANCE, Luminance, GL_RGB8, 8;
    CompressedLuminanceAlpha = GL_COMPRESSED_LUMINANCE_ALPHA, LuminanceAlpha, GL_RGBA8, 8;
    CompressedIntensity = GL_COMPRESSED_INTENSITY, Intensity, GL_RGBA8, 8;
    CompressedRgb = GL_COMPRESSED_RGB, Rgb, GL_RGB8, 8;
    CompressedRgba = GL_COMPRESSED_RGBA, Rgba, GL_RGBA8, 8;
    #[doc(hidden)] Components1 = COMPONENTS_1, Luminance, GL_RGB8, 8;
    #[doc(hidden)] Components2 = COMPONENTS_2, LuminanceAlpha, GL_RGBA8, 8;
    #[doc(hidden)] Components3 = COMPONENTS_3, Rgb, GL_RGB8, 8;
    #[doc(hidden)] Components4 = COMPONENTS_4, Rgba, GL_RGBA8, 8;
}

impl InternalFormat {
    /// The same format by its name, if it was given as a number of components.
    pub(crate) fn named(self) -> InternalFormat {
        match self {
            InternalFormat::Components1 => InternalFormat::Luminance,
            InternalFormat::Components2 => InternalFormat::LuminanceAlpha,
            InternalFormat::Components3 => InternalFormat::Rgb,
            InternalFormat::Components4 => InternalFormat::Rgba,
            other => other,
        }
    }

    /// A generic compressed format falls back to its base format, as the specification allows.
    pub(crate) fn uncompressed(self) -> InternalFormat {
        match self {
            InternalFormat::CompressedAlpha => InternalFormat::Alpha,
            InternalFormat::CompressedLuminance => InternalFormat::Luminance,
            InternalFormat::CompressedLuminanceAlpha => InternalFormat::LuminanceAlpha,
            InternalFormat::CompressedIntensity => InternalFormat::Intensity,
            InternalFormat::CompressedRgb => InternalFormat::Rgb,
            InternalFormat::CompressedRgba => InternalFormat::Rgba,
            other => other,
        }
    }

    /// The bits of red, green, blue, alpha, luminance, intensity and depth.
    pub(crate) fn component_bits(self) -> [u8; 7] {
        let bits = self.bits();
        match (self, self.base()) {
            (InternalFormat::R3G3B2, _) => [3, 3, 2, 0, 0, 0, 0],
            (InternalFormat::Rgb5A1, _) => [5, 5, 5, 1, 0, 0, 0],
            (InternalFormat::Rgb10A2, _) => [10, 10, 10, 2, 0, 0, 0],
            (_, BaseFormat::Alpha) => [0, 0, 0, bits, 0, 0, 0],
            (_, BaseFormat::Luminance) => [0, 0, 0, 0, bits, 0, 0],
            (_, BaseFormat::LuminanceAlpha) => [0, 0, 0, bits, bits, 0, 0],
            (_, BaseFormat::Intensity) => [0, 0, 0, 0, 0, bits, 0],
            (_, BaseFormat::Rgb) => [bits, bits, bits, 0, 0, 0, 0],
            (_, BaseFormat::Rgba) => [bits, bits, bits, bits, 0, 0, 0],
            (_, BaseFormat::Depth) => [0, 0, 0, 0, 0, 0, bits],
        }
    }
}
