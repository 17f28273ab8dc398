//! What `glEnable` switches.

use super::{AttributeGroups, MAX_CLIP_PLANES, MAX_LIGHTS, MAX_TEXTURE_UNITS, MapTarget};
use crate::codes;

const LIGHTS: u32 = 32;
const CLIP_PLANES: u32 = LIGHTS + MAX_LIGHTS as u32;
const MAPS_1: u32 = CLIP_PLANES + MAX_CLIP_PLANES as u32;
const MAPS_2: u32 = MAPS_1 + MapTarget::COUNT as u32;
/// Each texture unit has a byte from here on.
const UNITS: u32 = 64;
/// That byte is full, so each unit has its bit for rectangles in a third word.
const RECTANGLES: u32 = 128;

/// Declares each switch once: its enumerant, its bit, and the group that `glPushAttrib` saves it in.
macro_rules! capabilities {
    ($($name:ident = $code:ident, $bit:expr, $group:ident;)*) => {
        /// Something that [`Context::enable`](crate::Context::enable) switches on.
        ///
        /// The texture switches belong to the active texture unit.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Capability {
            $(#[doc = concat!("`", stringify!($code), "`")] $name,)*
            /// `GL_LIGHT0` to `GL_LIGHT7`
            Light(u32),
            /// `GL_CLIP_PLANE0` to `GL_CLIP_PLANE5`
            ClipPlane(u32),
            /// `GL_MAP1_VERTEX_3` and the other curve maps
            Map1(MapTarget),
            /// `GL_MAP2_VERTEX_3` and the other surface maps
            Map2(MapTarget),
        }

        impl Capability {
            /// The switch that a C enumerant stands for.
            #[inline]
            pub fn from_gl(code: u32) -> Option<Capability> {
                match code {
                    $(codes::$code => Some(Capability::$name),)*
                    codes::GL_LIGHT0..=codes::GL_LIGHT7 => Some(Capability::Light(code - codes::GL_LIGHT0)),
                    codes::GL_CLIP_PLANE0..=codes::GL_CLIP_PLANE5 => {
                        Some(Capability::ClipPlane(code - codes::GL_CLIP_PLANE0))
                    }
                    _ => (MapTarget::from_gl(code).map(Capability::Map1))
                        .or_else(|| MapTarget::from_gl_map2(code).map(Capability::Map2)),
                }
            }

            /// `None` for a light or plane that does not exist.
            #[inline]
            fn bit(self) -> Option<u32> {
                match self {
                    $(Capability::$name => Some($bit),)*
                    Capability::Light(index) => (index < MAX_LIGHTS as u32).then(|| LIGHTS + index),
                    Capability::ClipPlane(index) => (index < MAX_CLIP_PLANES as u32).then(|| CLIP_PLANES + index),
                    Capability::Map1(target) => Some(MAPS_1 + target as u32),
                    Capability::Map2(target) => Some(MAPS_2 + target as u32),
                }
            }
        }

        /// The first bit, the number of bits, and their group.
        const GROUPS: &[(u32, u32, AttributeGroups)] = &[
            $(($bit, 1, AttributeGroups::$group),)*
            (LIGHTS, MAX_LIGHTS as u32, AttributeGroups::LIGHTING),
            (CLIP_PLANES, MAX_CLIP_PLANES as u32, AttributeGroups::TRANSFORM),
            (MAPS_1, 2 * MapTarget::COUNT as u32, AttributeGroups::EVAL),
            (RECTANGLES, MAX_TEXTURE_UNITS as u32, AttributeGroups::TEXTURE),
            (UNITS, 8 * MAX_TEXTURE_UNITS as u32, AttributeGroups::TEXTURE),
        ];
    };
}

capabilities! {
    AlphaTest = GL_ALPHA_TEST, 0, COLOR_BUFFER;
    AutoNormal = GL_AUTO_NORMAL, 1, EVAL;
    Blend = GL_BLEND, 2, COLOR_BUFFER;
    ColorLogicOp = GL_COLOR_LOGIC_OP, 3, COLOR_BUFFER;
    ColorMaterial = GL_COLOR_MATERIAL, 4, LIGHTING;
    ColorSum = GL_COLOR_SUM, 5, FOG;
    CullFace = GL_CULL_FACE, 6, POLYGON;
    DepthTest = GL_DEPTH_TEST, 7, DEPTH_BUFFER;
    Dither = GL_DITHER, 8, COLOR_BUFFER;
    Fog = GL_FOG, 9, FOG;
    IndexLogicOp = GL_INDEX_LOGIC_OP, 10, COLOR_BUFFER;
    Lighting = GL_LIGHTING, 11, LIGHTING;
    LineSmooth = GL_LINE_SMOOTH, 12, LINE;
    LineStipple = GL_LINE_STIPPLE, 13, LINE;
    Multisample = GL_MULTISAMPLE, 14, MULTISAMPLE;
    Normalize = GL_NORMALIZE, 15, TRANSFORM;
    PointSmooth = GL_POINT_SMOOTH, 16, POINT;
    PointSprite = GL_POINT_SPRITE, 17, POINT;
    PolygonOffsetFill = GL_POLYGON_OFFSET_FILL, 18, POLYGON;
    PolygonOffsetLine = GL_POLYGON_OFFSET_LINE, 19, POLYGON;
    PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT, 20, POLYGON;
    PolygonSmooth = GL_POLYGON_SMOOTH, 21, POLYGON;
    PolygonStipple = GL_POLYGON_STIPPLE, 22, POLYGON;
    RescaleNormal = GL_RESCALE_NORMAL, 23, TRANSFORM;
    SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE, 24, MULTISAMPLE;
    SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE, 25, MULTISAMPLE;
    SampleCoverage = GL_SAMPLE_COVERAGE, 26, MULTISAMPLE;
    ScissorTest = GL_SCISSOR_TEST, 27, SCISSOR;
    StencilTest = GL_STENCIL_TEST, 28, STENCIL_BUFFER;
    Texture1D = GL_TEXTURE_1D, UNITS, TEXTURE;
    Texture2D = GL_TEXTURE_2D, UNITS + 1, TEXTURE;
    Texture3D = GL_TEXTURE_3D, UNITS + 2, TEXTURE;
    TextureCubeMap = GL_TEXTURE_CUBE_MAP, UNITS + 3, TEXTURE;
    TextureRectangle = GL_TEXTURE_RECTANGLE, RECTANGLES, TEXTURE;
    TextureGenS = GL_TEXTURE_GEN_S, UNITS + 4, TEXTURE;
    TextureGenT = GL_TEXTURE_GEN_T, UNITS + 5, TEXTURE;
    TextureGenR = GL_TEXTURE_GEN_R, UNITS + 6, TEXTURE;
    TextureGenQ = GL_TEXTURE_GEN_Q, UNITS + 7, TEXTURE;
}

/// Every switch as one bit, so that a draw sees at a glance that none has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Enables([u64; 3]);

impl Default for Enables {
    fn default() -> Enables {
        let mut enables = Enables([0; 3]);
        enables.set(Capability::Dither, 0, true);
        enables.set(Capability::Multisample, 0, true);
        enables
    }
}

impl Enables {
    #[inline]
    fn place(capability: Capability, unit: usize) -> Option<(usize, u64)> {
        let bit = capability.bit()?;
        Some(match bit {
            ..UNITS => (0, 1 << bit),
            UNITS..RECTANGLES => (1, 1 << (bit - UNITS + 8 * unit as u32)),
            _ => (2, 1 << unit),
        })
    }

    #[inline]
    pub fn get(self, capability: Capability, unit: usize) -> Option<bool> {
        Enables::place(capability, unit).map(|(word, mask)| self.0[word] & mask != 0)
    }

    /// For the switches that belong to no texture unit.
    #[inline]
    pub fn has(self, capability: Capability) -> bool {
        self.get(capability, 0) == Some(true)
    }

    /// `None` for a light or plane that does not exist.
    #[inline]
    pub fn set(&mut self, capability: Capability, unit: usize, on: bool) -> Option<()> {
        let (word, mask) = Enables::place(capability, unit)?;
        self.0[word] = if on { self.0[word] | mask } else { self.0[word] & !mask };
        Some(())
    }

    pub fn lights(self) -> u32 {
        (self.0[0] >> LIGHTS) as u32 & ((1 << MAX_LIGHTS) - 1)
    }

    pub fn clip_planes(self) -> u32 {
        (self.0[0] >> CLIP_PLANES) as u32 & ((1 << MAX_CLIP_PLANES) - 1)
    }

    /// A bit for each enabled `TextureTarget` of a unit.
    pub fn texture_targets(self, unit: usize) -> u32 {
        let (others, rectangle) = ((self.0[1] >> (8 * unit)) as u32, (self.0[2] >> unit) as u32);
        others & 0b11 | (rectangle & 1) << 2 | (others & 0b1100) << 1
    }

    /// A bit for each unit that has a target enabled.
    pub fn textured_units(self) -> u32 {
        (0..MAX_TEXTURE_UNITS).fold(0, |units, unit| units | u32::from(self.texture_targets(unit) != 0) << unit)
    }

    /// A bit for each generated coordinate of a unit.
    pub fn generated_coordinates(self, unit: usize) -> u32 {
        (self.0[1] >> (8 * unit + 4)) as u32 & 0xf
    }

    /// Takes from `saved` the switches that belong to `groups`.
    pub fn restore(&mut self, saved: Enables, groups: AttributeGroups) {
        let chosen = GROUPS.iter().filter(|(.., group)| groups.intersects(*group | AttributeGroups::ENABLE));
        for (first, count, _) in chosen {
            let (word, mask) = (*first as usize / 64, u64::MAX >> (64 - count) << (first % 64));
            self.0[word] = self.0[word] & !mask | saved.0[word] & mask;
        }
    }
}
