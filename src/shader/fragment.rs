//! The fragment shader: texturing, colour sum, fog, coverage and the alpha test, in the specification's order.

use super::stage::Stage;
use super::{
    IMAGE_UNIT, ImageKind, LineShape, PointShape, ShaderKey, Uniform, Variant, lighting, sampler_name, texturing,
};
use crate::state::{Comparison, FogMode};

pub(super) fn generate(key: &ShaderKey, variant: Variant) -> Stage {
    let mut stage = Stage::default();
    let per_pixel = key.lighting.filter(|lighting| lighting.per_pixel);
    if per_pixel.is_some() {
        lighting::declare_material(&mut stage, key);
    }
    stage.varyings(key, "in");
    stage.declare("layout(location = 0) out vec4 fragmentColor;");
    stage.declare(if key.two_outputs { "layout(location = 1) out vec4 backBufferColor;\n" } else { "" });
    match &per_pixel {
        Some(lighting) => lighting::at_pixel(&mut stage, key, lighting, variant),
        None => interpolated_colors(&mut stage, key),
    }
    if let Some(kind) = key.image {
        image(&mut stage, kind);
    }
    stage.line("vec4 color = primary;");
    texturing::environments(&mut stage, key);
    if key.color_sum {
        stage.section("Colour sum");
        // Mesa clamps the sum only after fog, as the colour buffer does.
        stage.line("color.rgb += secondary;");
    }
    if let Some((mode, _)) = key.fog {
        fog(&mut stage, mode);
    }
    coverage(&mut stage, key);
    if let Some(test) = key.alpha_test {
        alpha_test(&mut stage, test);
    }
    if key.wide_lines == Some(LineShape::Aliased) {
        line_depth(&mut stage);
    }
    stage.line("fragmentColor = color;");
    if key.two_outputs {
        stage.line("backBufferColor = color;");
    }
    stage
}

fn interpolated_colors(stage: &mut Stage, key: &ShaderKey) {
    let two_sided = key.lighting.is_some_and(|lighting| lighting.two_sided);
    let chosen = |name: &str| match two_sided {
        true => format!("gl_FrontFacing ? front{name} : back{name}"),
        false => format!("front{name}"),
    };
    stage.line(format!("vec4 primary = {};", chosen("Primary")));
    if key.color_sum {
        stage.line(format!("vec3 secondary = {};", chosen("Secondary")));
    }
}

fn image(stage: &mut Stage, kind: ImageKind) {
    let image = sampler_name(IMAGE_UNIT);
    stage.declare(format!("uniform sampler2D {image};"));
    stage.section("A pixel of a bitmap or image");
    stage.line(format!("vec4 pixel = texelFetch({image}, min(ivec2(place.xy), textureSize({image}, 0) - 1), 0);"));
    stage.line(match kind {
        ImageKind::Bitmap => "if (pixel.r == 0.0) discard;",
        ImageKind::Color | ImageKind::Raw => "primary = pixel;",
        ImageKind::Depth => "gl_FragDepth = pixel.r;",
        ImageKind::StencilBit => "if ((int(pixel.r * 255.0 + 0.5) & int(place.z + 0.5)) == 0) discard;",
    });
}

fn fog(stage: &mut Stage, mode: FogMode) {
    stage.section("Fog");
    let clearness = if mode == FogMode::Linear {
        format!("({} - fogDistance) * {}", stage.uniform(Uniform::FogEnd(0)), stage.uniform(Uniform::FogScale(0)))
    } else {
        let density = stage.uniform(Uniform::FogDensity(0));
        stage.line(format!("float thickness = {density} * fogDistance;"));
        if mode == FogMode::Exp { "exp(-thickness)" } else { "exp(-thickness * thickness)" }.to_owned()
    };
    let fog_color = stage.uniform(Uniform::FogColor(0));
    stage.line(format!("color.rgb = mix({fog_color}, color.rgb, clamp({clearness}, 0.0, 1.0));"));
}

/// Discards come after texturing, which needs the derivatives of every neighbour.
fn coverage(stage: &mut Stage, key: &ShaderKey) {
    if key.polygon_stipple {
        let stipple = stage.uniform(Uniform::PolygonStipple(0));
        stage.section("Polygon stipple");
        stage.line("ivec2 cell = ivec2(gl_FragCoord.xy) & 31;");
        stage.line(format!("int bits = int({stipple}[cell.y >> 1][(cell.y & 1) * 2 + (cell.x >> 4)]);"));
        stage.line("if ((bits & (0x8000 >> (cell.x & 15))) == 0) discard;");
    }
    if key.wide_lines == Some(LineShape::Smooth) {
        stage.section("A smooth line fades over its outermost pixel.");
        stage.line("vec2 covered = clamp(place.zw - abs(place.xy), 0.0, 1.0);\ncolor.a *= covered.x * covered.y;");
    }
    if key.points.is_some_and(|points| points.shape == PointShape::Smooth) {
        stage.section("A smooth point is a disc whose middle is more opaque than its rim, as in Mesa.");
        stage.line("vec2 fromCentre = 2.0 * gl_PointCoord - 1.0;");
        stage.line("float squared = dot(fromCentre, fromCentre);");
        stage.line("if (squared > 1.0) discard;");
        stage.line("float solid = (1.0 - 1.0 / pointRadius) * (1.0 - 1.0 / pointRadius);");
        stage.line("if (squared <= solid) color.a = min(color.a * (1.0 - squared) / (1.0 - solid), 1.0);");
    }
}

fn line_depth(stage: &mut Stage) {
    stage
        .section("A wide line has one depth across its width. The ramp is a place, its depth, the slope and the axis.");
    stage.line("float along = (depthRamp.w == 0.0 ? gl_FragCoord.x : gl_FragCoord.y) - depthRamp.x;");
    stage.line(
        "gl_FragDepth = gl_DepthRange.near + gl_DepthRange.diff * (0.5 + 0.5 * (depthRamp.y + depthRamp.z * along));",
    );
}

fn alpha_test(stage: &mut Stage, test: Comparison) {
    stage.section("The alpha test, at the precision of the colour buffer");
    let fails = match test {
        Comparison::Never | Comparison::Always => {
            return stage.line(format!("if ({}) discard;", test == Comparison::Never));
        }
        Comparison::Less => ">=",
        Comparison::Equal => "!=",
        Comparison::LessOrEqual => ">",
        Comparison::Greater => "<=",
        Comparison::NotEqual => "==",
        Comparison::GreaterOrEqual => "<",
    };
    let reference = stage.uniform(Uniform::AlphaReference(0));
    stage.line(format!("if (roundEven(color.a * 255.0) {fails} {reference}) discard;"));
}
