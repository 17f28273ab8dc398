//! The reflection models on the CPU. `shader/reflection.rs` has the same formulas in GLSL.

use std::{fmt, str::FromStr};

use glam::{Mat4, Vec2, Vec3, Vec4};

/// Narrower lobes than this are lost to rounding in `f32`.
const SMOOTHEST: f32 = 0.01;
const ROUGHEST: f32 = 10.0;
const DENSEST: f32 = 1000.0;
/// Stands in for N·V at and behind the silhouette, where the microfacet models would divide by 0.
const GRAZING: f32 = 0.001;

/// How a lit surface sends light towards the eye. Ambient light, emission, attenuation and spots are the same in all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reflection {
    /// OpenGL's own: Lambert's law, and a highlight of (N·H)ⁿ.
    #[default]
    BlinnPhong,
    /// Phong's original highlight, (V·R)ⁿ.
    Phong,
    /// Cook-Torrance-Sparrow: mirror facets that shade one another, with Fresnel's reflectance.
    CookTorrance,
    /// Ward's anisotropic highlight, as on brushed metal.
    Ward,
    /// Lommel-Seeliger scattering in dust, as on the moon. It has no highlight.
    Lunar,
}

/// A setting of the reflection models. `None` restores the default.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ReflectionParameter {
    /// The facets' root-mean-square slope *m*, from 0.01 to 10, for Cook-Torrance and Ward.
    /// The default follows the material: √(2 / (shininess + 2)).
    Roughness(Option<f32>),
    /// The index of refraction, from 1 to 1000, for Cook-Torrance. The default is 1.5, as of glass or plastic.
    RefractiveIndex(Option<f32>),
    /// Ward's roughnesses along and across the brushing, each from 0.01 to 10. The default is *m*/2 and 3*m*/2.
    AnisotropicRoughness(Option<[f32; 2]>),
    /// The direction of Ward's brush strokes in object coordinates, of any length but 0. The default is the x axis.
    BrushDirection(Option<[f32; 3]>),
}

/// The value of every [`ReflectionParameter`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ReflectionSettings {
    pub(crate) roughness: Option<f32>,
    pub(crate) refractive_index: Option<f32>,
    pub(crate) anisotropic_roughness: Option<[f32; 2]>,
    pub(crate) brush_direction: Option<[f32; 3]>,
}

impl ReflectionSettings {
    /// These settings with one changed, or `None` if its value is out of range.
    pub fn with(mut self, parameter: ReflectionParameter) -> Option<Self> {
        self.set(parameter).ok().map(|()| self)
    }

    /// Changes one setting, or says what its range is.
    pub(crate) fn set(&mut self, parameter: ReflectionParameter) -> Result<(), &'static str> {
        const ROUGHNESS_RANGE: &str = "a roughness must be from 0.01 to 10";
        let is_roughness = |slope: &f32| (SMOOTHEST..=ROUGHEST).contains(slope);
        match parameter {
            ReflectionParameter::Roughness(slope) => self.roughness = checked(slope, is_roughness, ROUGHNESS_RANGE)?,
            ReflectionParameter::RefractiveIndex(index) => {
                let is_index = |index: &f32| (1.0..=DENSEST).contains(index);
                self.refractive_index = checked(index, is_index, "a refractive index must be from 1 to 1000")?;
            }
            ReflectionParameter::AnisotropicRoughness(slopes) => {
                self.anisotropic_roughness = checked(slopes, |both| both.iter().all(is_roughness), ROUGHNESS_RANGE)?;
            }
            ReflectionParameter::BrushDirection(direction) => {
                let is_direction = |direction: &[f32; 3]| Vec3::from(*direction).try_normalize().is_some();
                self.brush_direction =
                    checked(direction, is_direction, "a brush direction must be finite and not zero")?;
            }
        }
        Ok(())
    }

    /// The GLSL `uniform vec4 reflection[2]`: (roughness, index, roughness along, roughness across), with 0 for
    /// "from the material", and the brush direction in eye coordinates.
    pub(crate) fn packed(&self, modelview: &Mat4) -> [Vec4; 2] {
        let [along, across] = self.anisotropic_roughness.unwrap_or_default();
        let brush = self.brush_direction.map_or(Vec3::X, |direction| Vec3::from(direction).normalize());
        [
            Vec4::new(self.roughness.unwrap_or_default(), self.refractive_index.unwrap_or(1.5), along, across),
            (*modelview * brush.extend(0.0)).truncate().normalize_or(Vec3::X).extend(0.0),
        ]
    }
}

fn checked<T>(value: Option<T>, is_valid: impl Fn(&T) -> bool, range: &'static str) -> Result<Option<T>, &'static str> {
    if value.as_ref().is_none_or(is_valid) { Ok(value) } else { Err(range) }
}

impl Reflection {
    /// Every model, the default first.
    pub const ALL: &'static [Self] = &[Self::BlinnPhong, Self::Phong, Self::CookTorrance, Self::Ward, Self::Lunar];

    /// What the shaders compute for one light: `x` multiplies the diffuse colours and `y` the specular colours.
    /// The three directions are unit vectors that point away from the surface.
    ///
    /// ```
    /// use fixedgl::{Reflection, glam::Vec3};
    ///
    /// // Near the edge of a full moon, with the sun behind the viewer.
    /// let normal = Vec3::new(0.96, 0.0, 0.28);
    /// let brightness = |model: Reflection| model.reflectance(&Default::default(), normal, Vec3::Z, Vec3::Z, 0.0).x;
    /// assert_eq!(brightness(Reflection::BlinnPhong), 0.28);
    /// assert_eq!(brightness(Reflection::Lunar), 1.0);
    /// ```
    pub fn reflectance(
        self,
        settings: &ReflectionSettings,
        normal: Vec3,
        to_light: Vec3,
        to_eye: Vec3,
        shininess: f32,
    ) -> Vec2 {
        self.weights(normal, to_light, to_eye, shininess, &settings.packed(&Mat4::IDENTITY))
    }

    /// The fraction of unpolarised light that a smooth boundary reflects. `cosine` is that of the angle of incidence,
    /// and `index` the refractive index beyond the boundary over the one before it.
    pub fn fresnel(cosine: f32, index: f32) -> f32 {
        let c = cosine;
        let g_squared = index * index + c * c - 1.0;
        if g_squared <= 0.0 {
            return 1.0; // Total internal reflection.
        }
        let g = g_squared.sqrt();
        let perpendicular = (g - c) / (g + c);
        let ratio = (c * (g + c) - 1.0) / (c * (g - c) + 1.0);
        0.5 * perpendicular * perpendicular * (1.0 + ratio * ratio)
    }

    /// [`reflectance`](Self::reflectance) in eye coordinates. As in OpenGL, a normal that is not of unit length
    /// scales Lambert's term and Blinn's cosine; the other terms use its direction alone.
    pub(crate) fn weights(
        self,
        normal: Vec3,
        to_light: Vec3,
        to_eye: Vec3,
        shininess: f32,
        packed: &[Vec4; 2],
    ) -> Vec2 {
        let lambert = normal.dot(to_light);
        if lambert <= 0.0 {
            return Vec2::ZERO;
        }
        let (n, l, v) = (normal.normalize_or_zero(), to_light, to_eye);
        let h = (l + v).normalize_or_zero();
        // `powf` gives 0⁰ = 1, as OpenGL defines it.
        let specular = match self {
            Self::BlinnPhong => normal.dot(h).max(0.0).powf(shininess),
            Self::Phong => v.dot(2.0 * n.dot(l) * n - l).max(0.0).powf(shininess),
            Self::CookTorrance => cook_torrance([n, l, v, h], roughness(shininess, packed), packed[0].y),
            Self::Ward => ward([n, l, v, h], ward_roughness(shininess, packed), packed[1].truncate()),
            Self::Lunar => return Vec2::new(2.0 * n.dot(l) / (n.dot(l) + n.dot(v).max(0.0)).max(1e-20), 0.0),
        };
        Vec2::new(lambert, specular)
    }

    fn name(self) -> &'static str {
        match self {
            Self::BlinnPhong => "blinn-phong",
            Self::Phong => "phong",
            Self::CookTorrance => "cook-torrance",
            Self::Ward => "ward",
            Self::Lunar => "lunar",
        }
    }
}

/// By default, the slope whose lobe is as wide as Blinn's at this shininess.
fn roughness(shininess: f32, packed: &[Vec4; 2]) -> f32 {
    if packed[0].x > 0.0 { packed[0].x } else { (2.0 / (shininess + 2.0)).sqrt() }
}

fn ward_roughness(shininess: f32, packed: &[Vec4; 2]) -> Vec2 {
    if packed[0].z > 0.0 {
        Vec2::new(packed[0].z, packed[0].w)
    } else {
        roughness(shininess, packed) * Vec2::new(0.5, 1.5)
    }
}

fn cook_torrance([n, l, v, h]: [Vec3; 4], slope: f32, index: f32) -> f32 {
    let [nh, nv, vh] = [n.dot(h), n.dot(v), v.dot(h)].map(|cosine| cosine.max(GRAZING));
    let spread = slope * slope * nh * nh;
    let distribution = ((nh * nh - 1.0) / spread).exp() / (spread * nh * nh);
    let unshadowed = (2.0 * nh * nv.min(n.dot(l)) / vh).min(1.0);
    Reflection::fresnel(vh, index) * distribution * unshadowed / nv
}

fn ward([n, l, v, h]: [Vec3; 4], slopes: Vec2, brush: Vec3) -> f32 {
    let [nh, nv] = [n.dot(h), n.dot(v)].map(|cosine| cosine.max(GRAZING));
    let mut across = n.cross(brush);
    if across.length_squared() < 1e-8 {
        // The brush points out of the surface, so any tangent will do.
        across = n.cross(if n.x.abs() < 0.5 { Vec3::X } else { Vec3::Y });
    }
    let across = across.normalize_or_zero();
    let tilt = Vec2::new(h.dot(across.cross(n)), h.dot(across)) / (slopes * nh);
    (n.dot(l).max(0.0) / nv).sqrt() * (-tilt.length_squared()).exp()
}

impl fmt::Display for Reflection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Reflection {
    type Err = ParseReflectionError;

    /// Reads `blinn-phong`, `phong`, `cook-torrance`, `ward` or `lunar`.
    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL.iter().copied().find(|model| model.name() == name).ok_or(ParseReflectionError)
    }
}

/// A name that is not a [`Reflection`]'s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseReflectionError;

impl fmt::Display for ParseReflectionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = Reflection::ALL.iter().map(|model| model.name()).collect();
        write!(formatter, "the reflection models are {}", names.join(", "))
    }
}

impl std::error::Error for ParseReflectionError {}
