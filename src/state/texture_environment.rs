//! How a texel is combined with the fragment's colour (OpenGL 1.5, section 3.8.13).

use glam::Vec4;

use super::{BaseFormat, MAX_TEXTURE_UNITS, gl_enum};
use crate::codes;

gl_enum! {
    /// What a texture does to the fragment's colour.
    TexEnvMode {
        Modulate = GL_MODULATE,
        Replace = GL_REPLACE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
    }
}

gl_enum! {
    /// The function of a `GL_COMBINE` environment.
    CombineFunction {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
        /// : ignores the scale.
        Dot3RgbExt = GL_DOT3_RGB_EXT,
        /// : ignores the scale.
        Dot3RgbaExt = GL_DOT3_RGBA_EXT,
    }
}

impl CombineFunction {
    pub(crate) fn is_dot3(self) -> bool {
        self.fills_alpha() || matches!(self, CombineFunction::Dot3Rgb | CombineFunction::Dot3RgbExt)
    }

    pub(crate) fn fills_alpha(self) -> bool {
        matches!(self, CombineFunction::Dot3Rgba | CombineFunction::Dot3RgbaExt)
    }

    fn arity(self) -> usize {
        match self {
            CombineFunction::Replace => 1,
            CombineFunction::Interpolate => 3,
            _ => 2,
        }
    }
}

/// Where an argument of a `GL_COMBINE` environment comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CombineSource {
    /// `GL_TEXTURE`: this unit's texel
    Texture,
    /// `GL_TEXTURE0` to `GL_TEXTURE7`: any unit's texel
    Unit(u8),
    /// `GL_CONSTANT`
    Constant,
    /// `GL_PRIMARY_COLOR`
    PrimaryColor,
    /// `GL_PREVIOUS`
    Previous,
}

impl CombineSource {
    /// The source that a C enumerant stands for.
    pub fn from_gl(code: u32) -> Option<CombineSource> {
        match code {
            codes::GL_TEXTURE => Some(CombineSource::Texture),
            codes::GL_CONSTANT => Some(CombineSource::Constant),
            codes::GL_PRIMARY_COLOR => Some(CombineSource::PrimaryColor),
            codes::GL_PREVIOUS => Some(CombineSource::Previous),
            codes::GL_TEXTURE0..=codes::GL_TEXTURE7 => Some(CombineSource::Unit((code - codes::GL_TEXTURE0) as u8)),
            _ => None,
        }
    }

    /// The value of the C enumerant.
    pub fn to_gl(self) -> u32 {
        match self {
            CombineSource::Texture => codes::GL_TEXTURE,
            CombineSource::Unit(unit) => codes::GL_TEXTURE0 + u32::from(unit),
            CombineSource::Constant => codes::GL_CONSTANT,
            CombineSource::PrimaryColor => codes::GL_PRIMARY_COLOR,
            CombineSource::Previous => codes::GL_PREVIOUS,
        }
    }

    pub(crate) fn exists(self) -> bool {
        !matches!(self, CombineSource::Unit(unit) if usize::from(unit) >= MAX_TEXTURE_UNITS)
    }
}

gl_enum! {
    /// Which part of its source an argument of a `GL_COMBINE` environment takes.
    CombineOperand {
        Color = GL_SRC_COLOR,
        OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
        Alpha = GL_SRC_ALPHA,
        OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
    }
}

impl CombineOperand {
    pub(crate) fn is_alpha(self) -> bool {
        matches!(self, CombineOperand::Alpha | CombineOperand::OneMinusAlpha)
    }
}

/// One property of a texture environment, with its value. Arguments are numbered from 0 to 2.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexEnvParameter {
    /// `GL_TEXTURE_ENV_MODE`
    Mode(TexEnvMode),
    /// `GL_TEXTURE_ENV_COLOR`
    Color([f32; 4]),
    /// `GL_COMBINE_RGB`
    CombineRgb(CombineFunction),
    /// `GL_COMBINE_ALPHA`
    CombineAlpha(CombineFunction),
    /// `GL_SRC0_RGB` and so on
    SourceRgb(usize, CombineSource),
    /// `GL_SRC0_ALPHA` and so on
    SourceAlpha(usize, CombineSource),
    /// `GL_OPERAND0_RGB` and so on
    OperandRgb(usize, CombineOperand),
    /// `GL_OPERAND0_ALPHA` and so on
    OperandAlpha(usize, CombineOperand),
    /// `GL_RGB_SCALE`: 1, 2 or 4
    RgbScale(f32),
    /// `GL_ALPHA_SCALE`: 1, 2 or 4
    AlphaScale(f32),
    /// `GL_TEXTURE_LOD_BIAS` of `GL_TEXTURE_FILTER_CONTROL`
    LodBias(f32),
    /// `GL_COORD_REPLACE` of `GL_POINT_SPRITE`
    CoordReplace(bool),
}

/// The colour half or the alpha half of a `GL_COMBINE` environment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Combiner {
    /// `GL_COMBINE_RGB` or `GL_COMBINE_ALPHA`
    pub function: CombineFunction,
    /// `GL_SRCn_RGB` or `GL_SRCn_ALPHA`
    pub sources: [CombineSource; 3],
    /// `GL_OPERANDn_RGB` or `GL_OPERANDn_ALPHA`
    pub operands: [CombineOperand; 3],
    /// `GL_RGB_SCALE` or `GL_ALPHA_SCALE`
    pub scale: u8,
}

impl Combiner {
    const fn new(function: CombineFunction, sources: [CombineSource; 3], operand: CombineOperand) -> Combiner {
        Combiner { function, sources, operands: [operand; 3], scale: 1 }
    }

    pub(crate) fn arguments(&self) -> impl Iterator<Item = (CombineSource, CombineOperand)> {
        self.sources.into_iter().zip(self.operands).take(self.function.arity())
    }

    /// Blanks what the function does not read, so that equal results have equal keys.
    fn canonical(mut self) -> Combiner {
        self.sources[self.function.arity()..].fill(CombineSource::Previous);
        self.operands[self.function.arity()..].fill(CombineOperand::Color);
        if matches!(self.function, CombineFunction::Dot3RgbExt | CombineFunction::Dot3RgbaExt) {
            self.scale = 1;
        }
        self
    }
}

/// The environment of one texture unit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextureEnvironment {
    /// `GL_TEXTURE_ENV_MODE`
    pub mode: TexEnvMode,
    /// `GL_TEXTURE_ENV_COLOR`
    pub color: Vec4,
    /// How `GL_COMBINE` makes the colour.
    pub rgb: Combiner,
    /// How `GL_COMBINE` makes the alpha.
    pub alpha: Combiner,
    /// `GL_TEXTURE_LOD_BIAS`
    pub lod_bias: f32,
}

impl Default for TextureEnvironment {
    fn default() -> TextureEnvironment {
        let sources = [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant];
        let alpha = Combiner::new(CombineFunction::Modulate, sources, CombineOperand::Alpha);
        let rgb = Combiner { operands: [CombineOperand::Color, CombineOperand::Color, CombineOperand::Alpha], ..alpha };
        TextureEnvironment { mode: TexEnvMode::Modulate, color: Vec4::ZERO, rgb, alpha, lod_bias: 0.0 }
    }
}

impl TextureEnvironment {
    /// Any mode as a pair of combiners, for colour and alpha: tables 3.22 and 3.23.
    pub(crate) fn combiners(&self, format: BaseFormat) -> [Combiner; 2] {
        use CombineSource::{Constant, Previous, Texture};
        let keep = (CombineFunction::Replace, [Previous; 3]);
        let modulate = (CombineFunction::Modulate, [Previous, Texture, Previous]);
        let chosen = match self.mode {
            TexEnvMode::Combine => return [self.rgb.canonical(), self.alpha.canonical()],
            TexEnvMode::Modulate => modulate,
            TexEnvMode::Replace => (CombineFunction::Replace, [Texture, Previous, Previous]),
            TexEnvMode::Add => (CombineFunction::Add, [Previous, Texture, Previous]),
            TexEnvMode::Blend => (CombineFunction::Interpolate, [Constant, Previous, Texture]),
            TexEnvMode::Decal => match format {
                BaseFormat::Rgb => (CombineFunction::Replace, [Texture, Previous, Previous]),
                BaseFormat::Rgba => (CombineFunction::Interpolate, [Texture, Previous, Texture]),
                _ => keep,
            },
        };
        let color = if format == BaseFormat::Alpha { keep } else { chosen };
        let alpha = match self.mode {
            _ if !format.has_alpha() => keep,
            TexEnvMode::Decal => keep,
            TexEnvMode::Add | TexEnvMode::Blend if format != BaseFormat::Intensity => modulate,
            _ => chosen,
        };
        let mut rgb = Combiner::new(color.0, color.1, CombineOperand::Color);
        if self.mode == TexEnvMode::Decal {
            rgb.operands[2] = CombineOperand::Alpha;
        }
        [rgb, Combiner::new(alpha.0, alpha.1, CombineOperand::Alpha)]
    }
}
