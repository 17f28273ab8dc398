//! The lighting equation in GLSL (OpenGL 1.5, section 2.14.1), for a vertex or for a pixel.

use super::stage::Stage;
use super::{LightKey, LightingKey, ShaderKey, Uniform, Variant, reflection};
use crate::state::{BACK_TAG, TrackedColor};

const MATERIAL: &str = "struct Material {
    vec3 emission;
    vec3 ambient;
    vec4 diffuse;
    vec3 specular;
    float shininess;
};
";

const POWER: &str = "// OpenGL defines 0 to the power 0 as 1, where GLSL leaves it undefined.
float power(float base, float exponent) {
    return exponent == 0.0 ? 1.0 : pow(max(base, 0.0), exponent);
}";

pub(super) fn declare_material(stage: &mut Stage, key: &ShaderKey) {
    if key.lighting.is_some() {
        stage.declare(MATERIAL);
    }
}

pub(super) fn at_vertex(stage: &mut Stage, key: &ShaderKey, lighting: &LightingKey, variant: Variant) {
    stage.section(if lighting.per_pixel { "What each pixel needs to light itself" } else { "Lighting" });
    for (side, tracked) in lighting.sides().iter().zip(lighting.tracked) {
        let declaration = if lighting.per_pixel { "" } else { "Material " };
        stage.line(format!("{declaration}{side}Material = {};", material(side, tracked)));
    }
    let normal = if lighting.tagged_side { tagged_side(stage, lighting) } else { "eyeNormal" };
    if lighting.per_pixel {
        stage.line(format!("surfaceNormal = {normal};"));
        if lighting.reads_eye_position() {
            stage.line("surfacePosition = eyePosition.xyz;");
        }
        return;
    }
    illuminate(stage, key, lighting, variant);
    let position = if lighting.reads_eye_position() { ", eyePosition.xyz" } else { "" };
    for (side, sign) in lighting.sides().iter().zip(["", "-"]) {
        let secondary = if key.color_sum { format!(", {side}Secondary") } else { String::new() };
        stage.line(format!("{side}Primary = illuminate({side}Material, {sign}{normal}{position}{secondary});"));
    }
}

/// Puts the back in the place of the front where the tag says so, and names the normal of that side.
fn tagged_side(stage: &mut Stage, lighting: &LightingKey) -> &'static str {
    stage.line("vec3 sideNormal = eyeNormal;");
    stage
        .line(format!("// A line faces no way, so {BACK_TAG} is added to the vertices that outline a polygon's back."));
    stage.line(format!("if (mod(object, {}) != 0.0) {{", 2.0 * BACK_TAG));
    stage.line(format!("frontMaterial = {};", material("back", lighting.tracked[1])));
    stage.line("sideNormal = -eyeNormal;\n}");
    "sideNormal"
}

/// Declares `primary`, and `secondary` if the key has one.
pub(super) fn at_pixel(stage: &mut Stage, key: &ShaderKey, lighting: &LightingKey, variant: Variant) {
    illuminate(stage, key, lighting, variant);
    stage.section("Lighting, with a normal that interpolation has shortened");
    stage.line("Material material = frontMaterial;");
    stage.line("vec3 normal = surfaceNormal * inversesqrt(max(dot(surfaceNormal, surfaceNormal), 1e-37));");
    if lighting.two_sided {
        stage.line("if (!gl_FrontFacing) {\nmaterial = backMaterial;\nnormal = -normal;\n}");
    }
    if key.color_sum {
        stage.line("vec3 secondary;");
    }
    let position = if lighting.reads_eye_position() { ", surfacePosition" } else { "" };
    let secondary = if key.color_sum { ", secondary" } else { "" };
    stage.line(format!("vec4 primary = illuminate(material, normal{position}{secondary});"));
}

fn material(side: &str, tracked: Option<TrackedColor>) -> String {
    let source = |name: &str, color: TrackedColor| {
        let both = matches!(color, TrackedColor::Ambient | TrackedColor::Diffuse);
        let follows = tracked == Some(color) || (both && tracked == Some(TrackedColor::AmbientAndDiffuse));
        if follows { "color".to_owned() } else { format!("{side}{name}") }
    };
    format!(
        "Material({}.rgb, {}.rgb, {}, {}.rgb, {side}SpecularAndShininess.a)",
        source("Emission", TrackedColor::Emission),
        source("Ambient", TrackedColor::Ambient),
        source("Diffuse", TrackedColor::Diffuse),
        source("SpecularAndShininess", TrackedColor::Specular),
    )
}

/// Adds the function `illuminate`, and those that it calls.
fn illuminate(stage: &mut Stage, key: &ShaderKey, lighting: &LightingKey, variant: Variant) {
    let model = reflection::source(lighting.reflection);
    if (variant.specular && model.is_none()) || lighting.lights.iter().flatten().any(|light| light.spot) {
        stage.function(POWER);
    }
    if let Some(source) = model {
        stage.uniform(Uniform::Reflection(0));
        stage.function(source);
    }
    let position = if lighting.reads_eye_position() { ", vec3 P" } else { "" };
    let secondary = if key.color_sum { ", out vec3 secondary" } else { "" };
    let mut lines = vec![
        "// In eye space, N is the normal, P the point, and L, V and H lead to the light, the viewer and halfway."
            .to_owned(),
        format!("vec4 illuminate(Material material, vec3 N{position}{secondary}) {{"),
        format!("vec3 V = {};", if lighting.local_viewer { "normalize(-P)" } else { "vec3(0.0, 0.0, 1.0)" }),
        format!("vec3 ambient = {};", stage.uniform(Uniform::SceneAmbient(0))),
        "vec3 diffuse = vec3(0.0);\nvec3 specular = vec3(0.0);".to_owned(),
    ];
    for (index, light) in lighting.lights.iter().enumerate() {
        if let Some(light) = *light {
            lines.push(format!("\n// GL_LIGHT{index}\n{{"));
            let strength = incidence(stage, index, light, &mut lines);
            let terms = Terms { index, light, strength, has_model: model.is_some(), specular: variant.specular };
            terms.add(stage, lighting, &mut lines);
            lines.push("}".to_owned());
        }
    }
    lines.push(
        "\nvec3 color = material.emission + ambient * material.ambient + diffuse * material.diffuse.rgb;".to_owned(),
    );
    lines.push(match key.color_sum {
        true => "secondary = clamp(specular * material.specular, 0.0, 1.0);".to_owned(),
        false if variant.specular => "color += specular * material.specular;".to_owned(),
        false => "// The material has no highlight.".to_owned(),
    });
    lines.push("return clamp(vec4(color, material.diffuse.a), 0.0, 1.0);\n}".to_owned());
    stage.function(lines.join("\n"));
}

/// Declares `L`, and returns the factors by which the light weakens on its way.
fn incidence(stage: &mut Stage, index: usize, light: LightKey, lines: &mut Vec<String>) -> String {
    let mut strength = String::new();
    if light.positional {
        lines.push(format!("vec3 toLight = {} - P;", stage.uniform(Uniform::LightPosition(index))));
        lines.push("vec3 L = normalize(toLight);".to_owned());
    } else {
        lines.push(format!("vec3 L = {};", stage.uniform(Uniform::LightDirection(index))));
    }
    if light.attenuated {
        let factors = stage.uniform(Uniform::LightAttenuation(index));
        lines.push("float d = length(toLight);".to_owned());
        lines.push(format!("float attenuation = 1.0 / dot({factors}, vec3(1.0, d, d * d));"));
        strength += "attenuation * ";
    }
    if light.spot {
        let cone = stage.uniform(Uniform::LightCone(index));
        let exponent = stage.uniform(Uniform::LightSpotExponent(index));
        lines.push(format!("float offAxis = dot(-L, {cone}.xyz);"));
        lines.push(format!("float spot = offAxis >= {cone}.w ? power(offAxis, {exponent}) : 0.0;"));
        strength += "spot * ";
    }
    strength
}

/// One light's share of the three sums.
struct Terms {
    index: usize,
    light: LightKey,
    strength: String,
    has_model: bool,
    specular: bool,
}

impl Terms {
    fn add(&self, stage: &mut Stage, lighting: &LightingKey, lines: &mut Vec<String>) {
        let Terms { index, strength, .. } = self;
        let (diffuse, specular) = if self.has_model {
            lines.push("vec2 weights = reflectance(N, L, V, material.shininess);".to_owned());
            ("weights.x", "weights.y")
        } else {
            lines.push("float NdotL = dot(N, L);".to_owned());
            ("max(NdotL, 0.0)", "highlight")
        };
        lines.push(format!("ambient += {strength}{};", stage.uniform(Uniform::LightAmbient(*index))));
        lines.push(format!("diffuse += {strength}{diffuse} * {};", stage.uniform(Uniform::LightDiffuse(*index))));
        if !self.specular {
            return;
        }
        if !self.has_model {
            let varies = self.light.positional || lighting.local_viewer;
            let half =
                if varies { "normalize(L + V)".to_owned() } else { stage.uniform(Uniform::LightHalfVector(*index)) };
            lines.push(format!("vec3 H = {half};"));
            lines.push("float highlight = NdotL > 0.0 ? power(dot(N, H), material.shininess) : 0.0;".to_owned());
        }
        lines.push(format!("specular += {strength}{specular} * {};", stage.uniform(Uniform::LightSpecular(*index))));
    }
}
