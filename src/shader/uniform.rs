//! The values that shaders read: each with its name, its type and its source in the state.

use glam::{Mat4, Vec2, Vec3, Vec4};

use crate::geometry::ObjectLayout;
use crate::state::{MAX_LINE_WIDTH, MAX_POINT_SIZE, Matrices, Settings, saturate};

/// A uniform's type. Each is a whole number of four-float rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Float,
    Vec3,
    Vec4,
    Mat3,
    Mat4,
    Array(usize),
}

impl Shape {
    pub fn rows(self) -> usize {
        match self {
            Shape::Float | Shape::Vec3 | Shape::Vec4 => 1,
            Shape::Mat3 => 3,
            Shape::Mat4 => 4,
            Shape::Array(rows) => rows,
        }
    }

    pub fn declaration(self, name: &str) -> String {
        match self {
            Shape::Float => format!("float {name}"),
            Shape::Vec3 => format!("vec3 {name}"),
            Shape::Vec4 => format!("vec4 {name}"),
            Shape::Mat3 => format!("mat3 {name}"),
            Shape::Mat4 => format!("mat4 {name}"),
            Shape::Array(rows) => format!("vec4 {name}[{rows}]"),
        }
    }
}

/// One matrix or material colour of an object.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ObjectField {
    pub name: &'static str,
    pub shape: Shape,
    pub row: usize,
}

impl ObjectField {
    /// In the order in which `ObjectTable::push` writes them.
    pub fn all(layout: ObjectLayout) -> impl Iterator<Item = ObjectField> {
        let matrices = [
            ("modelViewProjection", Shape::Mat4, true),
            ("modelView", Shape::Mat4, layout.modelview),
            ("normalMatrix", Shape::Mat3, layout.normal_matrix),
        ];
        let colors = [
            ["frontEmission", "frontAmbient", "frontDiffuse", "frontSpecularAndShininess"],
            ["backEmission", "backAmbient", "backDiffuse", "backSpecularAndShininess"],
        ];
        let matrices = matrices.into_iter().filter_map(|(name, shape, present)| present.then_some((name, shape)));
        let colors = colors.into_iter().take(layout.materials).flatten().map(|name| (name, Shape::Vec4));
        matrices.chain(colors).scan(0, |next, (name, shape)| {
            let row = std::mem::replace(next, *next + shape.rows());
            Some(ObjectField { name, shape, row })
        })
    }
}

/// Declares each uniform once: its name, with `{}` for its light, plane or unit; its type; its meaning; its value.
macro_rules! uniforms {
    (|$settings:ident, $matrices:ident, $index:ident| $($variant:ident: $name:literal, $shape:expr, $meaning:literal => $value:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Uniform {
            $($variant(usize),)*
        }

        impl Uniform {
            pub fn name(self) -> String {
                match self {
                    $(Uniform::$variant(index) => $name.replace("{}", &index.to_string()),)*
                }
            }

            pub fn shape(self) -> Shape {
                match self {
                    $(Uniform::$variant(_) => $shape,)*
                }
            }

            pub fn meaning(self) -> &'static str {
                match self {
                    $(Uniform::$variant(_) => $meaning,)*
                }
            }

            #[allow(unused_variables)]
            #[inline]
            pub fn append_value(self, $settings: &Settings, $matrices: &Matrices, rows: &mut Vec<Vec4>) {
                match self {
                    $(Uniform::$variant($index) => rows.extend_from_slice(&$value),)*
                }
            }
        }
    };
}

uniforms! {
    |settings, matrices, index|
    SceneAmbient: "lightModelAmbient", Shape::Vec3, "" => [settings.lighting.ambient];
    LightAmbient: "light{}Ambient", Shape::Vec3, "" => [settings.lighting.lights[index].ambient];
    LightDiffuse: "light{}Diffuse", Shape::Vec3, "" => [settings.lighting.lights[index].diffuse];
    LightSpecular: "light{}Specular", Shape::Vec3, "" => [settings.lighting.lights[index].specular];
    LightPosition: "light{}Position", Shape::Vec3, "in eye space" => [settings.lighting.lights[index].place().extend(0.0)];
    LightDirection: "light{}Direction", Shape::Vec3, "towards the light, in eye space; unit length"
        => [settings.lighting.lights[index].place().extend(0.0)];
    LightHalfVector: "light{}HalfVector", Shape::Vec3, "halfway between the light and the viewer"
        => [(settings.lighting.lights[index].place() + Vec3::Z).normalize_or_zero().extend(0.0)];
    LightAttenuation: "light{}Attenuation", Shape::Vec3, "constant, linear, quadratic"
        => [settings.lighting.lights[index].attenuation.extend(0.0)];
    LightCone: "light{}Cone", Shape::Vec4, "the spot's direction, and the cosine of its cutoff"
        => [settings.lighting.lights[index].cone()];
    LightSpotExponent: "light{}SpotExponent", Shape::Float, "" => [Vec4::splat(settings.lighting.lights[index].spot_exponent)];
    Reflection: "reflection", Shape::Array(2), "the reflection model's parameters"
        => settings.lighting.reflection_settings.packed(&matrices.modelview.top);
    ClipPlane: "clipPlane{}", Shape::Vec4, "in eye space" => [settings.transform.clip_planes[index]];
    ObjectPlanes: "objectPlanes{}", Shape::Array(4), "for s, t, r and q" => settings.texturing.generation[index].object_planes;
    EyePlanes: "eyePlanes{}", Shape::Array(4), "for s, t, r and q" => settings.texturing.generation[index].eye_planes;
    TextureMatrix: "textureMatrix{}", Shape::Mat4, "" => columns(&matrices.texture[index].top);
    EnvironmentColor: "environmentColor{}", Shape::Vec4, "" => [settings.texturing.environments[index].color];
    LodBias: "lodBias{}", Shape::Float, "" => [Vec4::splat(settings.texturing.environments[index].lod_bias)];
    FogColor: "fogColor", Shape::Vec3, "" => [saturate(settings.fog.color)];
    FogDensity: "fogDensity", Shape::Float, "" => [Vec4::splat(settings.fog.density)];
    FogEnd: "fogEnd", Shape::Float, "" => [Vec4::splat(settings.fog.end)];
    FogScale: "fogScale", Shape::Float, "1 / (end - start)" => [Vec4::splat(fog_scale(settings))];
    AlphaReference: "alphaReference", Shape::Float, "from 0 to 255"
        => [Vec4::splat((settings.color.alpha_reference * 255.0).round_ties_even())];
    PointSize: "pointSize", Shape::Vec3, "the size, the least and the most"
        => [Vec4::new(settings.points.size, settings.points.size_min, settings.points.size_max.min(MAX_POINT_SIZE), 0.0)];
    PointAttenuation: "pointAttenuation", Shape::Vec3, "constant, linear, quadratic" => [settings.points.attenuation.extend(0.0)];
    PointNudge: "pointNudge", Shape::Vec3, "a sliver of a pixel, in device coordinates" => [point_nudge(settings)];
    LineWidth: "lineWidth", Shape::Float, "in pixels" => [Vec4::splat(settings.lines.width.min(MAX_LINE_WIDTH))];
    Viewport: "viewport", Shape::Vec4, "its centre and its half sizes, in pixels" => [centre_and_half_sizes(settings)];
    PolygonStipple: "stipple", Shape::Array(16), "32 rows of two 16-bit halves" => stipple_halves(settings);
}

fn columns(matrix: &Mat4) -> [Vec4; 4] {
    [matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis]
}

fn fog_scale(settings: &Settings) -> f32 {
    if settings.fog.end == settings.fog.start { 1.0 } else { (settings.fog.end - settings.fog.start).recip() }
}

fn centre_and_half_sizes(settings: &Settings) -> Vec4 {
    let (centre, half) = (settings.viewport.to_window(Vec4::W), settings.viewport.scale());
    Vec4::new(centre.x, centre.y, half.x, half.y)
}

/// One step of the 8 subpixel bits that rasterisers have.
fn point_nudge(settings: &Settings) -> Vec4 {
    (Vec2::splat(1.0 / 256.0) / settings.viewport.scale().truncate().max(Vec2::ONE)).extend(0.0).extend(0.0)
}

/// Floats hold 16 bits exactly, which spares a second kind of uniform.
fn stipple_halves(settings: &Settings) -> [Vec4; 16] {
    std::array::from_fn(|pair| {
        let [lower, upper] = [0, 1].map(|row| settings.polygon_stipple.0[2 * pair + row]);
        [lower >> 16, lower & 0xffff, upper >> 16, upper & 0xffff].map(|half| half as f32).into()
    })
}
