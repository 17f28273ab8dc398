//! All the state that `glPushAttrib` can save, by group.

use glam::Vec4;

use super::*;
use crate::codes;

bitflags::bitflags! {
    /// The groups of state that [`Context::with_attributes`](crate::Context::with_attributes) restores.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct AttributeGroups: u32 {
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM_BUFFER = codes::GL_ACCUM_BUFFER_BIT;
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR_BUFFER = codes::GL_COLOR_BUFFER_BIT;
        /// `GL_CURRENT_BIT`
        const CURRENT = codes::GL_CURRENT_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH_BUFFER = codes::GL_DEPTH_BUFFER_BIT;
        /// `GL_ENABLE_BIT`
        const ENABLE = codes::GL_ENABLE_BIT;
        /// `GL_EVAL_BIT`
        const EVAL = codes::GL_EVAL_BIT;
        /// `GL_FOG_BIT`
        const FOG = codes::GL_FOG_BIT;
        /// `GL_HINT_BIT`
        const HINT = codes::GL_HINT_BIT;
        /// `GL_LIGHTING_BIT`
        const LIGHTING = codes::GL_LIGHTING_BIT;
        /// `GL_LINE_BIT`
        const LINE = codes::GL_LINE_BIT;
        /// `GL_LIST_BIT`
        const LIST = codes::GL_LIST_BIT;
        /// `GL_MULTISAMPLE_BIT`
        const MULTISAMPLE = codes::GL_MULTISAMPLE_BIT;
        /// `GL_PIXEL_MODE_BIT`
        const PIXEL_MODE = codes::GL_PIXEL_MODE_BIT;
        /// `GL_POINT_BIT`
        const POINT = codes::GL_POINT_BIT;
        /// `GL_POLYGON_BIT`
        const POLYGON = codes::GL_POLYGON_BIT;
        /// `GL_POLYGON_STIPPLE_BIT`
        const POLYGON_STIPPLE = codes::GL_POLYGON_STIPPLE_BIT;
        /// `GL_SCISSOR_BIT`
        const SCISSOR = codes::GL_SCISSOR_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL_BUFFER = codes::GL_STENCIL_BUFFER_BIT;
        /// `GL_TEXTURE_BIT`
        const TEXTURE = codes::GL_TEXTURE_BIT;
        /// `GL_TRANSFORM_BIT`
        const TRANSFORM = codes::GL_TRANSFORM_BIT;
        /// `GL_VIEWPORT_BIT`
        const VIEWPORT = codes::GL_VIEWPORT_BIT;
        /// `GL_ALL_ATTRIB_BITS`
        const ALL = codes::GL_ALL_ATTRIB_BITS;
    }
}

gl_enum! {
    /// What a hint is about.
    HintTarget {
        PerspectiveCorrection = GL_PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = GL_POINT_SMOOTH_HINT,
        LineSmooth = GL_LINE_SMOOTH_HINT,
        PolygonSmooth = GL_POLYGON_SMOOTH_HINT,
        Fog = GL_FOG_HINT,
        GenerateMipmap = GL_GENERATE_MIPMAP_HINT,
        TextureCompression = GL_TEXTURE_COMPRESSION_HINT,
    }
}

gl_enum! {
    /// What a program would prefer. fixedgl draws the same for each.
    #[derive(Default)]
    Hint {
        #[default]
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Transform {
    pub matrix_mode: MatrixMode,
    /// In eye space.
    pub clip_planes: [Vec4; MAX_CLIP_PLANES],
}

impl Default for Transform {
    fn default() -> Transform {
        Transform { matrix_mode: MatrixMode::Modelview, clip_planes: Default::default() }
    }
}

/// The arithmetic of `glPixelTransfer`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PixelArithmetic {
    pub map_color: bool,
    pub map_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub scale: Vec4,
    pub bias: Vec4,
    pub depth_scale: f32,
    pub depth_bias: f32,
}

impl PixelArithmetic {
    pub const NONE: PixelArithmetic = PixelArithmetic {
        map_color: false,
        map_stencil: false,
        index_shift: 0,
        index_offset: 0,
        scale: Vec4::ONE,
        bias: Vec4::ZERO,
        depth_scale: 1.0,
        depth_bias: 0.0,
    };
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PixelMode {
    pub arithmetic: PixelArithmetic,
    pub zoom: [f32; 2],
    pub read_buffer: ColorBuffer,
}

impl Default for PixelMode {
    fn default() -> PixelMode {
        PixelMode { arithmetic: PixelArithmetic::NONE, zoom: [1.0; 2], read_buffer: ColorBuffer::Back }
    }
}

/// What `GL_CURRENT_BIT` holds besides the attributes of the next vertex.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Current {
    pub index: f32,
    pub raster: RasterPosition,
}

impl Default for Current {
    fn default() -> Current {
        Current { index: 1.0, raster: RasterPosition::default() }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Texturing {
    pub active_unit: usize,
    pub environments: [TextureEnvironment; MAX_TEXTURE_UNITS],
    pub generation: [TextureGeneration; MAX_TEXTURE_UNITS],
}

/// Declares each group once, for both storage and `glPopAttrib`.
macro_rules! settings {
    ($($field:ident: $kind:ty = $group:ident,)*) => {
        #[derive(Clone, Debug, Default)]
        pub(crate) struct Settings {
            pub enables: Enables,
            $(pub $field: $kind,)*
        }

        impl Settings {
            pub fn restore(&mut self, saved: &Settings, groups: AttributeGroups) {
                self.enables.restore(saved.enables, groups);
                $(if groups.contains(AttributeGroups::$group) {
                    self.$field = saved.$field;
                })*
            }
        }
    };
}

settings! {
    accum_clear: Vec4 = ACCUM_BUFFER,
    color: ColorWrites = COLOR_BUFFER,
    current: Current = CURRENT,
    depth: Depth = DEPTH_BUFFER,
    grids: Grids = EVAL,
    fog: Fog = FOG,
    hints: [Hint; 7] = HINT,
    lighting: Lighting = LIGHTING,
    lines: Lines = LINE,
    list_base: u32 = LIST,
    sample_coverage: SampleCoverage = MULTISAMPLE,
    pixel_mode: PixelMode = PIXEL_MODE,
    points: Points = POINT,
    polygons: Polygons = POLYGON,
    polygon_stipple: PolygonStipple = POLYGON_STIPPLE,
    scissor: Rectangle = SCISSOR,
    stencil: Stencil = STENCIL_BUFFER,
    texturing: Texturing = TEXTURE,
    transform: Transform = TRANSFORM,
    viewport: Viewport = VIEWPORT,
}

impl Settings {
    #[inline]
    pub fn is_on(&self, capability: Capability) -> bool {
        self.enables.has(capability)
    }

    /// What follows the current colour, on the front and on the back.
    pub fn tracked_colors(&self) -> [Option<TrackedColor>; 2] {
        let tracking = self.is_on(Capability::ColorMaterial);
        self.lighting.tracked_face.sides().map(|chosen| (tracking && chosen).then_some(self.lighting.tracked_color))
    }

    /// The materials in force while `color` is current. `glColor` itself leaves them alone, to stay cheap.
    pub fn materials(&self, color: Vec4) -> [Material; 2] {
        let tracked = self.tracked_colors();
        [0, 1].map(|side| self.lighting.materials[side].tracking(tracked[side], color))
    }

    /// `GL_NORMALIZE` makes rescaling pointless.
    #[inline]
    pub fn rescales_normals(&self) -> bool {
        self.is_on(Capability::RescaleNormal) && !self.is_on(Capability::Normalize)
    }

    pub fn culled_faces(&self) -> Option<Face> {
        self.is_on(Capability::CullFace).then_some(self.polygons.cull_face)
    }

    pub fn is_flat(&self) -> bool {
        self.lighting.shade_model == ShadeModel::Flat
    }

    pub fn is_two_sided(&self) -> bool {
        self.is_on(Capability::Lighting) && self.lighting.two_side
    }

    pub fn adds_secondary_color(&self) -> bool {
        if self.is_on(Capability::Lighting) {
            self.lighting.separate_specular
        } else {
            self.is_on(Capability::ColorSum)
        }
    }

    /// The modes of s, t, r and q on a unit, where they are generated.
    pub fn generated_modes(&self, unit: usize) -> [Option<TexGenMode>; 4] {
        let enabled = self.enables.generated_coordinates(unit);
        [0, 1, 2, 3].map(|axis| (enabled >> axis & 1 != 0).then_some(self.texturing.generation[unit].modes[axis]))
    }
}
