//! Texture coordinates, sampling and environments in GLSL.

use super::stage::Stage;
use super::{ShaderKey, Uniform, UnitKey, sampler_name};
use crate::state::{BaseFormat, CombineFunction, CombineOperand, CombineSource, Combiner, TexGenMode, TextureTarget};

const AXES: [char; 4] = ['s', 't', 'p', 'q'];

/// The vertex shader's part.
pub(super) fn coordinates(stage: &mut Stage, key: &ShaderKey) {
    if key.textured_units().all(|(_, unit)| unit.sprite) {
        return;
    }
    stage.section("Texture coordinates");
    if key.generates(|mode| matches!(mode, TexGenMode::SphereMap | TexGenMode::ReflectionMap)) {
        stage.line("vec3 reflected = reflect(normalize(eyePosition.xyz), eyeNormal);");
    }
    if key.generates(|mode| mode == TexGenMode::SphereMap) {
        stage.line("vec3 sphereMap = 0.5 * normalize(reflected + vec3(0.0, 0.0, 1.0)) + 0.5;");
    }
    for (index, unit) in key.textured_units().filter(|(_, unit)| !unit.sprite) {
        stage.line(format!("coordinates{index} = texCoord{index};"));
        for (axis, (mode, name)) in unit.generated.into_iter().zip(AXES).enumerate() {
            let value = match mode {
                None => continue,
                Some(TexGenMode::ObjectLinear) => {
                    format!("dot({}[{axis}], position)", stage.uniform(Uniform::ObjectPlanes(index)))
                }
                Some(TexGenMode::EyeLinear) => {
                    format!("dot({}[{axis}], eyePosition)", stage.uniform(Uniform::EyePlanes(index)))
                }
                Some(TexGenMode::SphereMap) => format!("sphereMap.{name}"),
                Some(TexGenMode::ReflectionMap) => format!("reflected.{name}"),
                Some(TexGenMode::NormalMap) => format!("eyeNormal.{name}"),
            };
            stage.line(format!("coordinates{index}.{name} = {value};"));
        }
        if unit.has_matrix {
            let matrix = stage.uniform(Uniform::TextureMatrix(index));
            stage.line(format!("coordinates{index} = {matrix} * coordinates{index};"));
        }
    }
}

/// The fragment shader's part: changes `color`. Every texel comes first, since any unit may read any.
pub(super) fn environments(stage: &mut Stage, key: &ShaderKey) {
    for (index, unit) in key.textured_units() {
        stage.section(&format!("The texel of unit {index}"));
        sample(stage, index, unit);
    }
    for (index, unit) in key.textured_units() {
        stage.section(&format!("The environment of unit {index}"));
        let [rgb, alpha] = unit.combiners;
        let color = combine(stage, key, index, rgb, true);
        if rgb.function.fills_alpha() {
            stage.line(format!("color = clamp(({color}).rrrr, 0.0, 1.0);"));
        } else {
            let opacity = combine(stage, key, index, alpha, false);
            let value = format!("vec4({color}, {opacity})");
            stage.line(if is_plain(rgb, CombineOperand::Color) && is_plain(alpha, CombineOperand::Alpha) {
                format!("color = {value};")
            } else {
                format!("color = clamp({value}, 0.0, 1.0);")
            });
        }
    }
}

/// Whether a combiner goes without a clamp. Others stay in range too, but with no clamp llvmpipe takes its quick
/// path for simple shaders, which mixes up the channels of a constant or a swizzle.
fn is_plain(combiner: Combiner, own_operand: CombineOperand) -> bool {
    let is_usual = |(source, operand): (CombineSource, CombineOperand)| {
        matches!(source, CombineSource::Texture | CombineSource::Previous) && operand == own_operand
    };
    let is_product = matches!(combiner.function, CombineFunction::Replace | CombineFunction::Modulate);
    is_product && combiner.scale == 1 && combiner.arguments().all(is_usual)
}

fn sample(stage: &mut Stage, index: usize, unit: &UnitKey) {
    let sampling = unit.sampling;
    let (kind, axes) = match sampling.target {
        TextureTarget::Texture1D => ("1D", "s"),
        TextureTarget::Texture2D => ("2D", "st"),
        TextureTarget::Rectangle => ("2DRect", "st"),
        TextureTarget::Texture3D => ("3D", "stp"),
        TextureTarget::CubeMap => ("Cube", "stp"),
    };
    let (sampler, at) = (sampler_name(index), format!("at{index}"));
    stage.declare(format!("uniform sampler{kind}{} {sampler};", if sampling.compare { "Shadow" } else { "" }));
    stage.line(match sampling.target {
        _ if unit.sprite => format!("vec3 {at} = vec3(gl_PointCoord, 0.0);"),
        TextureTarget::CubeMap => format!("vec3 {at} = coordinates{index}.stp;"),
        _ => format!("vec3 {at} = coordinates{index}.stp / coordinates{index}.q;"),
    });

    let is_rectangle = sampling.target == TextureTarget::Rectangle;
    let bias = (unit.has_lod_bias && !is_rectangle).then(|| stage.uniform(Uniform::LodBias(index)));
    let (function, level) = if sampling.explicit_gradients {
        let scale = bias.map_or(String::new(), |bias| format!(" * exp2({bias})"));
        stage.line(format!("vec3 alongX{index} = dFdx({at}){scale};\nvec3 alongY{index} = dFdy({at}){scale};"));
        ("textureGrad", format!(", alongX{index}.{axes}, alongY{index}.{axes}"))
    } else {
        ("texture", bias.map_or(String::new(), |bias| format!(", {bias}")))
    };
    let clamped: String = AXES.into_iter().zip(sampling.clamped).filter_map(|(axis, on)| on.then_some(axis)).collect();
    if !clamped.is_empty() {
        let size = if is_rectangle { format!(" * vec2(textureSize({sampler})).{clamped}") } else { String::new() };
        stage.line(format!("{at}.{clamped} = min(max({at}.{clamped}, 0.0), 0.9999999{size}); // GL_CLAMP"));
    }

    let place = match (sampling.compare, sampling.target) {
        (true, TextureTarget::CubeMap) if unit.sprite => format!("vec4({at}, 1.0)"),
        (true, TextureTarget::CubeMap) => format!("coordinates{index}"),
        (true, _) => at,
        (false, _) => format!("{at}.{axes}"),
    };
    let lookup = format!("{function}({sampler}, {place}{level})");
    let depth = if sampling.compare { lookup.clone() } else { format!("{lookup}.r") };
    let texel = match sampling.format {
        _ if !sampling.depth => lookup,
        BaseFormat::Alpha => format!("vec4(vec3(0.0), {depth})"),
        BaseFormat::Luminance => format!("vec4(vec3({depth}), 1.0)"),
        _ => format!("vec4({depth})"),
    };
    stage.line(format!("vec4 texel{index} = {texel};"));
}

/// An expression for the colour or the alpha of one unit: table 3.24.
fn combine(stage: &mut Stage, key: &ShaderKey, index: usize, combiner: Combiner, is_color: bool) -> String {
    let mut arguments = combiner.arguments().map(|(source, operand)| {
        let source = match source {
            CombineSource::Texture => format!("texel{index}"),
            CombineSource::Unit(unit) if key.units[usize::from(unit)].is_some() => format!("texel{unit}"),
            CombineSource::Unit(_) => "vec4(0.0)".to_owned(),
            CombineSource::Constant => stage.uniform(Uniform::EnvironmentColor(index)),
            CombineSource::PrimaryColor => "primary".to_owned(),
            CombineSource::Previous => "color".to_owned(),
        };
        let part = match (is_color, operand.is_alpha()) {
            (true, false) => format!("{source}.rgb"),
            (true, true) => format!("{source}.aaa"),
            (false, _) => format!("{source}.a"),
        };
        let inverted = matches!(operand, CombineOperand::OneMinusColor | CombineOperand::OneMinusAlpha);
        if inverted { format!("(1.0 - {part})") } else { part }
    });
    let [a, b, c] = std::array::from_fn(|_| arguments.next().unwrap_or_default());
    let value = match combiner.function {
        CombineFunction::Replace => a,
        CombineFunction::Modulate => format!("{a} * {b}"),
        CombineFunction::Add => format!("{a} + {b}"),
        CombineFunction::AddSigned => format!("{a} + {b} - 0.5"),
        CombineFunction::Interpolate => format!("mix({b}, {a}, {c})"),
        CombineFunction::Subtract => format!("{a} - {b}"),
        _ => format!("vec3(4.0 * dot({a} - 0.5, {b} - 0.5))"),
    };
    if combiner.scale == 1 { value } else { format!("{}.0 * ({value})", combiner.scale) }
}
