//! Lights, materials and the light model.

use glam::{Vec3, Vec4};

use super::reflection::{Reflection, ReflectionSettings};
use super::{Face, MAX_LIGHTS, gl_enum};

gl_enum! {
    /// How colour varies across a primitive.
    ShadeModel {
        /// : one colour, from the provoking vertex.
        Flat = GL_FLAT,
        /// : Gouraud shading, which lights the vertices and interpolates their colours.
        Smooth = GL_SMOOTH,
        /// : Phong shading, which interpolates the normals and lights each pixel.
        Phong = GL_PHONG_WIN,
    }
}

gl_enum! {
    /// The material colours that follow the current colour under `GL_COLOR_MATERIAL`.
    TrackedColor {
        Emission = GL_EMISSION,
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
    }
}

/// One property of a light, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightParameter {
    /// `GL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_DIFFUSE`
    Diffuse([f32; 4]),
    /// `GL_SPECULAR`
    Specular([f32; 4]),
    /// `GL_POSITION`: a direction towards the light if w is 0. It takes the modelview matrix of the moment.
    Position([f32; 4]),
    /// `GL_SPOT_DIRECTION`. It takes the modelview matrix of the moment.
    SpotDirection([f32; 3]),
    /// `GL_SPOT_EXPONENT`, from 0 to 128
    SpotExponent(f32),
    /// `GL_SPOT_CUTOFF` in degrees: from 0 to 90, or 180 for no spot
    SpotCutoff(f32),
    /// `GL_CONSTANT_ATTENUATION`
    ConstantAttenuation(f32),
    /// `GL_LINEAR_ATTENUATION`
    LinearAttenuation(f32),
    /// `GL_QUADRATIC_ATTENUATION`
    QuadraticAttenuation(f32),
}

/// One property of a material, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum MaterialParameter {
    /// `GL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_DIFFUSE`. Its alpha is the alpha of the lit colour.
    Diffuse([f32; 4]),
    /// `GL_AMBIENT_AND_DIFFUSE`
    AmbientAndDiffuse([f32; 4]),
    /// `GL_SPECULAR`
    Specular([f32; 4]),
    /// `GL_EMISSION`
    Emission([f32; 4]),
    /// `GL_SHININESS`, from 0 to 128
    Shininess(f32),
    /// `GL_COLOR_INDEXES`, which only colour-index windows would use
    #[doc(hidden)]
    ColorIndexes([f32; 3]),
}

impl TrackedColor {
    pub(crate) fn parameter(self, color: Vec4) -> MaterialParameter {
        let parameter = match self {
            TrackedColor::Emission => MaterialParameter::Emission,
            TrackedColor::Ambient => MaterialParameter::Ambient,
            TrackedColor::Diffuse => MaterialParameter::Diffuse,
            TrackedColor::Specular => MaterialParameter::Specular,
            TrackedColor::AmbientAndDiffuse => MaterialParameter::AmbientAndDiffuse,
        };
        parameter(color.into())
    }
}

impl MaterialParameter {
    /// The reverse of [`TrackedColor::parameter`].
    pub(crate) fn as_color(self) -> Option<(TrackedColor, Vec4)> {
        match self {
            MaterialParameter::Emission(color) => Some((TrackedColor::Emission, color.into())),
            MaterialParameter::Ambient(color) => Some((TrackedColor::Ambient, color.into())),
            MaterialParameter::Diffuse(color) => Some((TrackedColor::Diffuse, color.into())),
            MaterialParameter::Specular(color) => Some((TrackedColor::Specular, color.into())),
            MaterialParameter::AmbientAndDiffuse(color) => Some((TrackedColor::AmbientAndDiffuse, color.into())),
            MaterialParameter::Shininess(_) | MaterialParameter::ColorIndexes(_) => None,
        }
    }
}

/// One property of the light model, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightModelParameter {
    /// `GL_LIGHT_MODEL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_LIGHT_MODEL_LOCAL_VIEWER`
    LocalViewer(bool),
    /// `GL_LIGHT_MODEL_TWO_SIDE`
    TwoSide(bool),
    /// `GL_LIGHT_MODEL_COLOR_CONTROL`: whether the highlight is added after texturing
    SeparateSpecular(bool),
}

/// The state of one light, in eye space.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Light {
    /// `GL_AMBIENT`
    pub ambient: Vec4,
    /// `GL_DIFFUSE`
    pub diffuse: Vec4,
    /// `GL_SPECULAR`
    pub specular: Vec4,
    /// `GL_POSITION`
    pub position: Vec4,
    /// `GL_SPOT_DIRECTION`
    pub spot_direction: Vec3,
    /// `GL_SPOT_EXPONENT`
    pub spot_exponent: f32,
    /// `GL_SPOT_CUTOFF`
    pub spot_cutoff: f32,
    /// The constant, linear and quadratic attenuation.
    pub attenuation: Vec3,
}

impl Light {
    fn initial(index: usize) -> Light {
        let color = if index == 0 { Vec4::ONE } else { Vec4::W };
        Light {
            ambient: Vec4::W,
            diffuse: color,
            specular: color,
            position: Vec4::Z,
            spot_direction: Vec3::NEG_Z,
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            attenuation: Vec3::X,
        }
    }

    pub(crate) fn is_positional(&self) -> bool {
        self.position.w != 0.0
    }

    pub(crate) fn is_spot(&self) -> bool {
        self.spot_cutoff != 180.0
    }

    pub(crate) fn is_attenuated(&self) -> bool {
        self.is_positional() && self.attenuation != Vec3::X
    }

    /// Where a positional light is, or the unit vector towards a directional one.
    pub(crate) fn place(&self) -> Vec3 {
        let place = self.position.truncate();
        if self.is_positional() { place / self.position.w } else { place.normalize_or_zero() }
    }

    /// The unit axis of the spot, and the cosine of its cutoff.
    pub(crate) fn cone(&self) -> Vec4 {
        let cosine = f64::from(self.spot_cutoff).to_radians().cos().max(0.0);
        self.spot_direction.normalize_or_zero().extend(cosine as f32)
    }
}

/// The material of one side of a polygon.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// `GL_EMISSION`
    pub emission: Vec4,
    /// `GL_AMBIENT`
    pub ambient: Vec4,
    /// `GL_DIFFUSE`
    pub diffuse: Vec4,
    /// `GL_SPECULAR`
    pub specular: Vec4,
    /// `GL_SHININESS`
    pub shininess: f32,
    /// `GL_COLOR_INDEXES`
    #[doc(hidden)]
    pub color_indexes: [f32; 3],
}

impl Default for Material {
    fn default() -> Material {
        Material {
            emission: Vec4::W,
            ambient: Vec4::new(0.2, 0.2, 0.2, 1.0),
            diffuse: Vec4::new(0.8, 0.8, 0.8, 1.0),
            specular: Vec4::W,
            shininess: 0.0,
            color_indexes: [0.0, 1.0, 1.0],
        }
    }
}

impl Material {
    /// Returns whether anything changed.
    #[inline(always)]
    pub(crate) fn set(&mut self, parameter: MaterialParameter) -> bool {
        match parameter {
            MaterialParameter::Ambient(color) => assign(&mut self.ambient, color.into()),
            MaterialParameter::Diffuse(color) => assign(&mut self.diffuse, color.into()),
            MaterialParameter::Specular(color) => assign(&mut self.specular, color.into()),
            MaterialParameter::Emission(color) => assign(&mut self.emission, color.into()),
            MaterialParameter::Shininess(exponent) => assign(&mut self.shininess, exponent),
            MaterialParameter::ColorIndexes(indexes) => assign(&mut self.color_indexes, indexes),
            MaterialParameter::AmbientAndDiffuse(color) => {
                assign(&mut self.ambient, color.into()) | assign(&mut self.diffuse, color.into())
            }
        }
    }

    pub(crate) fn tracking(mut self, tracked: Option<TrackedColor>, color: Vec4) -> Material {
        tracked.inspect(|tracked| _ = self.set(tracked.parameter(color)));
        self
    }
}

/// Stores `value`, and returns whether that changed anything.
#[inline(always)]
pub(crate) fn assign<T: PartialEq>(place: &mut T, value: T) -> bool {
    let changed = *place != value;
    *place = value;
    changed
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lighting {
    pub lights: [Light; MAX_LIGHTS],
    /// Front and back. A colour that is being tracked is out of date here: see `Settings::materials`.
    pub materials: [Material; 2],
    pub ambient: Vec4,
    pub local_viewer: bool,
    pub two_side: bool,
    pub separate_specular: bool,
    pub tracked_face: Face,
    pub tracked_color: TrackedColor,
    pub shade_model: ShadeModel,
    pub reflection: Reflection,
    pub reflection_settings: ReflectionSettings,
}

impl Default for Lighting {
    fn default() -> Lighting {
        Lighting {
            lights: std::array::from_fn(Light::initial),
            materials: Default::default(),
            ambient: Vec4::new(0.2, 0.2, 0.2, 1.0),
            local_viewer: false,
            two_side: false,
            separate_specular: false,
            tracked_face: Face::FrontAndBack,
            tracked_color: TrackedColor::AmbientAndDiffuse,
            shade_model: ShadeModel::Smooth,
            reflection: Reflection::default(),
            reflection_settings: ReflectionSettings::default(),
        }
    }
}
