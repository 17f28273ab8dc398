//! A texture object without its texels: parameters, levels and completeness.

use glam::Vec4;

use super::{BaseFormat, Comparison, InternalFormat, gl_enum};

gl_enum! {
    /// The kinds of texture. Where several are enabled on a unit, the last one here is used.
    TextureTarget {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        /// : coordinates in texels, and no mipmaps. It came after 1.5, but Mesa has it at any version.
        Rectangle = GL_TEXTURE_RECTANGLE,
        Texture3D = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
    }
}

impl TextureTarget {
    pub(crate) const ALL: [TextureTarget; 5] =
        [Self::Texture1D, Self::Texture2D, Self::Rectangle, Self::Texture3D, Self::CubeMap];

    pub(crate) fn dimensions(self) -> usize {
        [1, 2, 2, 3, 2][self as usize]
    }

    pub(crate) fn faces(self) -> usize {
        if self == TextureTarget::CubeMap { 6 } else { 1 }
    }
}

gl_enum! {
    /// Where an image goes: a texture, a face of a cube map, or a proxy that only asks whether it would fit.
    ImageTarget {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        Rectangle = GL_TEXTURE_RECTANGLE,
        CubeMapPositiveX = GL_TEXTURE_CUBE_MAP_POSITIVE_X,
        CubeMapNegativeX = GL_TEXTURE_CUBE_MAP_NEGATIVE_X,
        CubeMapPositiveY = GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
        CubeMapNegativeY = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
        CubeMapPositiveZ = GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
        CubeMapNegativeZ = GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
        Proxy1D = GL_PROXY_TEXTURE_1D,
        Proxy2D = GL_PROXY_TEXTURE_2D,
        Proxy3D = GL_PROXY_TEXTURE_3D,
        ProxyRectangle = GL_PROXY_TEXTURE_RECTANGLE,
        ProxyCubeMap = GL_PROXY_TEXTURE_CUBE_MAP,
    }
}

impl ImageTarget {
    pub(crate) fn texture(self) -> TextureTarget {
        match self {
            ImageTarget::Texture1D | ImageTarget::Proxy1D => TextureTarget::Texture1D,
            ImageTarget::Texture2D | ImageTarget::Proxy2D => TextureTarget::Texture2D,
            ImageTarget::Texture3D | ImageTarget::Proxy3D => TextureTarget::Texture3D,
            ImageTarget::Rectangle | ImageTarget::ProxyRectangle => TextureTarget::Rectangle,
            _ => TextureTarget::CubeMap,
        }
    }

    /// The digit of the `glTexImage` call that takes this target.
    #[doc(hidden)]
    pub fn dimensions(self) -> usize {
        self.texture().dimensions()
    }

    #[doc(hidden)]
    pub fn is_proxy(self) -> bool {
        self as usize >= ImageTarget::Proxy1D as usize
    }

    pub(crate) fn face(self) -> usize {
        if self.is_proxy() { 0 } else { (self as usize).saturating_sub(ImageTarget::CubeMapPositiveX as usize) }
    }
}

gl_enum! {
    /// How texels are sampled. Magnification takes only the first two.
    Filter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }
}

impl Filter {
    pub(crate) fn uses_mipmaps(self) -> bool {
        !matches!(self, Filter::Nearest | Filter::Linear)
    }

    fn blends_texels(self) -> bool {
        matches!(self, Filter::Linear | Filter::LinearMipmapNearest | Filter::LinearMipmapLinear)
    }
}

gl_enum! {
    /// What lies outside texture coordinates 0 to 1.
    Wrap {
        Repeat = GL_REPEAT,
        Clamp = GL_CLAMP,
        ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
        MirroredRepeat = GL_MIRRORED_REPEAT,
    }
}

gl_enum! {
    /// What a depth texture stands for in a texture environment.
    DepthTextureMode {
        Luminance = GL_LUMINANCE,
        Intensity = GL_INTENSITY,
        Alpha = GL_ALPHA,
    }
}

/// One property of a texture, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexParameter {
    /// `GL_TEXTURE_MIN_FILTER`
    MinFilter(Filter),
    /// `GL_TEXTURE_MAG_FILTER`
    MagFilter(Filter),
    /// `GL_TEXTURE_WRAP_S`
    WrapS(Wrap),
    /// `GL_TEXTURE_WRAP_T`
    WrapT(Wrap),
    /// `GL_TEXTURE_WRAP_R`
    WrapR(Wrap),
    /// `GL_TEXTURE_BORDER_COLOR`
    BorderColor([f32; 4]),
    /// `GL_TEXTURE_PRIORITY`
    #[doc(alias = "glPrioritizeTextures")]
    Priority(f32),
    /// `GL_TEXTURE_MIN_LOD`
    MinLod(f32),
    /// `GL_TEXTURE_MAX_LOD`
    MaxLod(f32),
    /// `GL_TEXTURE_BASE_LEVEL`
    BaseLevel(i32),
    /// `GL_TEXTURE_MAX_LEVEL`
    MaxLevel(i32),
    /// `GL_TEXTURE_LOD_BIAS`
    LodBias(f32),
    /// `GL_DEPTH_TEXTURE_MODE`
    DepthMode(DepthTextureMode),
    /// `GL_TEXTURE_COMPARE_MODE`: whether it is `GL_COMPARE_R_TO_TEXTURE`
    Compare(bool),
    /// `GL_TEXTURE_COMPARE_FUNC`
    CompareFunc(Comparison),
    /// `GL_GENERATE_MIPMAP`
    GenerateMipmap(bool),
    /// `GL_TEXTURE_MAX_ANISOTROPY_EXT`
    MaxAnisotropy(f32),
}

/// The parameters of a texture.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextureParameters {
    /// `GL_TEXTURE_MIN_FILTER`
    pub min_filter: Filter,
    /// `GL_TEXTURE_MAG_FILTER`
    pub mag_filter: Filter,
    /// `GL_TEXTURE_WRAP_S`, `_T` and `_R`
    pub wrap: [Wrap; 3],
    /// `GL_TEXTURE_BORDER_COLOR`
    pub border_color: Vec4,
    /// `GL_TEXTURE_PRIORITY`
    pub priority: f32,
    /// `GL_TEXTURE_MIN_LOD`
    pub min_lod: f32,
    /// `GL_TEXTURE_MAX_LOD`
    pub max_lod: f32,
    /// `GL_TEXTURE_BASE_LEVEL`
    pub base_level: i32,
    /// `GL_TEXTURE_MAX_LEVEL`
    pub max_level: i32,
    /// `GL_TEXTURE_LOD_BIAS`
    pub lod_bias: f32,
    /// `GL_DEPTH_TEXTURE_MODE`
    pub depth_mode: DepthTextureMode,
    /// Whether `GL_TEXTURE_COMPARE_MODE` is `GL_COMPARE_R_TO_TEXTURE`.
    pub compare: bool,
    /// `GL_TEXTURE_COMPARE_FUNC`
    pub compare_func: Comparison,
    /// `GL_GENERATE_MIPMAP`
    pub generate_mipmap: bool,
    /// `GL_TEXTURE_MAX_ANISOTROPY_EXT`
    pub max_anisotropy: f32,
}

impl Default for TextureParameters {
    fn default() -> TextureParameters {
        TextureParameters {
            min_filter: Filter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: Vec4::ZERO,
            priority: 1.0,
            min_lod: -1000.0,
            max_lod: 1000.0,
            base_level: 0,
            max_level: 1000,
            lod_bias: 0.0,
            depth_mode: DepthTextureMode::Luminance,
            compare: false,
            compare_func: Comparison::LessOrEqual,
            generate_mipmap: false,
            max_anisotropy: 1.0,
        }
    }
}

impl TextureParameters {
    /// A rectangle has no mipmaps, and does not repeat.
    pub(crate) fn suit_a_rectangle(&self) -> bool {
        let repeats = self.wrap.iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat));
        !repeats && !self.min_filter.uses_mipmaps() && self.base_level == 0 && !self.generate_mipmap
    }
}

/// One image of a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TextureLevel {
    /// Width, height and depth, without the border.
    pub size: [usize; 3],
    /// The width of the border: 0 or 1.
    pub border: usize,
    /// `GL_TEXTURE_INTERNAL_FORMAT`
    pub format: InternalFormat,
}

impl TextureLevel {
    /// The width of the border along each axis.
    pub(crate) fn borders(&self, target: TextureTarget) -> [usize; 3] {
        [0, 1, 2].map(|axis| if axis < target.dimensions() { self.border } else { 0 })
    }

    pub(crate) fn size_with_border(&self, target: TextureTarget) -> [usize; 3] {
        let borders = self.borders(target);
        [0, 1, 2].map(|axis| self.size[axis] + 2 * borders[axis])
    }

    /// About how many bytes a driver needs for it.
    pub(crate) fn bytes(&self) -> usize {
        let texel_bytes = if self.format.bits() > 10 && self.format.base() != BaseFormat::Depth { 8 } else { 4 };
        self.size.iter().product::<usize>() * texel_bytes
    }

    /// The next smaller mipmap, if there is one.
    fn halved(&self) -> Option<TextureLevel> {
        (self.size != [1; 3]).then(|| TextureLevel { size: self.size.map(|side| (side / 2).max(1)), ..*self })
    }
}

/// What a shader must know of a complete texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sampling {
    pub target: TextureTarget,
    /// For a depth texture, what its depth mode makes it.
    pub format: BaseFormat,
    pub depth: bool,
    pub compare: bool,
    /// The coordinates that the shader clamps, since a core profile has no `GL_CLAMP`.
    pub clamped: [bool; 3],
    /// Clamping spoils the derivatives that choose the filter and level, so they are given apart.
    pub explicit_gradients: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct TextureState {
    pub target: TextureTarget,
    pub parameters: TextureParameters,
    /// By level, then face.
    levels: Vec<Option<TextureLevel>>,
}

impl TextureState {
    pub fn new(target: TextureTarget) -> TextureState {
        let mut parameters = TextureParameters::default();
        if target == TextureTarget::Rectangle {
            (parameters.min_filter, parameters.wrap) = (Filter::Linear, [Wrap::ClampToEdge; 3]);
        }
        TextureState { target, parameters, levels: Vec::new() }
    }

    pub fn level(&self, face: usize, level: usize) -> Option<TextureLevel> {
        *self.levels.get(level.checked_mul(self.target.faces())? + face)?
    }

    pub fn set_level(&mut self, face: usize, level: usize, image: Option<TextureLevel>) {
        let index = level * self.target.faces() + face;
        if self.levels.len() <= index {
            self.levels.resize(index + 1, None);
        }
        self.levels[index] = image;
    }

    pub fn base(&self) -> Option<TextureLevel> {
        self.level(0, self.parameters.base_level as usize).filter(|base| !base.size.contains(&0))
    }

    /// The levels that a full set of mipmaps has below `base`, with their numbers.
    pub fn mipmaps(&self, base: TextureLevel) -> impl Iterator<Item = (usize, TextureLevel)> + use<> {
        let numbers = self.parameters.base_level as usize + 1..=self.parameters.max_level as usize;
        numbers.zip(std::iter::successors(base.halved(), TextureLevel::halved))
    }

    pub fn all_faces_are(&self, level: usize, expected: TextureLevel) -> bool {
        let named = |image: TextureLevel| TextureLevel { format: image.format.named(), ..image };
        (0..self.target.faces()).all(|face| self.level(face, level).map(named) == Some(named(expected)))
    }

    /// Section 3.8.10.
    fn is_complete(&self, base: TextureLevel) -> bool {
        let parameters = &self.parameters;
        let has_mipmaps = || {
            parameters.base_level <= parameters.max_level
                && self.mipmaps(base).all(|(level, expected)| self.all_faces_are(level, expected))
        };
        self.all_faces_are(parameters.base_level as usize, base)
            && (!parameters.min_filter.uses_mipmaps() || has_mipmaps())
    }

    /// Whether `GL_CLAMP` differs from `GL_CLAMP_TO_EDGE`. Cube maps ignore the wrap mode.
    fn clamp_reaches_border_color(&self) -> bool {
        let blends = self.parameters.min_filter.blends_texels() || self.parameters.mag_filter.blends_texels();
        blends && self.target != TextureTarget::CubeMap
    }

    /// The parameters in a core profile's terms.
    pub fn core_parameters(&self) -> TextureParameters {
        let clamp = if self.clamp_reaches_border_color() { Wrap::ClampToBorder } else { Wrap::ClampToEdge };
        let format = self.base().map_or(BaseFormat::Rgba, |base| base.format.base());
        TextureParameters {
            wrap: self.parameters.wrap.map(|wrap| if wrap == Wrap::Clamp { clamp } else { wrap }),
            border_color: format.texel(self.parameters.border_color),
            compare: self.parameters.compare && format == BaseFormat::Depth,
            ..self.parameters
        }
    }

    /// `None` for an incomplete texture, which turns its unit off.
    pub fn sampling(&self) -> Option<Sampling> {
        let base = self.base().filter(|base| self.is_complete(*base))?;
        let parameters = &self.parameters;
        let depth = base.format.base() == BaseFormat::Depth;
        let format = match parameters.depth_mode {
            _ if !depth => base.format.base(),
            DepthTextureMode::Luminance => BaseFormat::Luminance,
            DepthTextureMode::Intensity => BaseFormat::Intensity,
            DepthTextureMode::Alpha => BaseFormat::Alpha,
        };
        let clamped = [0, 1, 2].map(|axis| {
            axis < self.target.dimensions() && parameters.wrap[axis] == Wrap::Clamp && self.clamp_reaches_border_color()
        });
        let explicit_gradients = clamped.contains(&true) && parameters.min_filter != parameters.mag_filter;
        let compare = depth && parameters.compare;
        Some(Sampling { target: self.target, format, depth, compare, clamped, explicit_gradients })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn level(width: usize, height: usize) -> Option<TextureLevel> {
        Some(TextureLevel { size: [width, height, 1], border: 0, format: InternalFormat::Rgb })
    }

    #[test]
    fn the_default_filter_needs_every_mipmap() {
        let mut texture = TextureState::new(TextureTarget::Texture2D);
        texture.set_level(0, 0, level(4, 2));
        texture.set_level(0, 1, level(2, 1));
        assert!(texture.sampling().is_none());
        texture.parameters.max_level = 1;
        assert!(texture.sampling().is_some());
        texture.parameters.max_level = 9;
        texture.set_level(0, 2, level(1, 1));
        assert!(texture.sampling().is_some());
    }

    #[test]
    fn a_cube_map_needs_six_equal_faces() {
        let mut texture = TextureState::new(TextureTarget::CubeMap);
        texture.parameters.min_filter = Filter::Linear;
        (0..5).for_each(|face| texture.set_level(face, 0, level(4, 4)));
        texture.set_level(5, 0, level(2, 2));
        assert!(texture.sampling().is_none());
        texture.set_level(5, 0, level(4, 4));
        assert!(texture.sampling().is_some());
    }
}
