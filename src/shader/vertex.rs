//! The vertex shader.

use super::stage::Stage;
use super::{
    ObjectField, PointKey, PointShape, ShaderKey, Shape, TABLE_SAMPLER, TABLE_START, Uniform, Variant, lighting,
    texturing,
};
use crate::state::{Attribute, FogSource, set_bits};

pub(super) fn generate(key: &ShaderKey, variant: Variant) -> Stage {
    let mut stage = Stage::default();
    lighting::declare_material(&mut stage, key);
    inputs(&mut stage, key, variant);
    if key.wide_lines.is_some() {
        stage.varying_block(key, "out", "");
    } else {
        stage.varyings(key, "out");
    }
    stage.declare("invariant gl_Position; // so that every pass over a surface gives the same depths");
    if key.processed {
        stage.section("The CPU has already transformed, lit and clipped this vertex.");
        stage.line("gl_Position = position;");
    } else {
        object(&mut stage, key, variant);
        transform(&mut stage, key);
    }
    colors(&mut stage, key, variant);
    texturing::coordinates(&mut stage, key);
    if let Some((_, source)) = key.fog {
        stage.section("Fog");
        let distance = if source == FogSource::FogCoord { "fogCoord" } else { "eyePosition.z" };
        stage.line(format!("fogDistance = abs({distance});"));
    }
    clip_distances(&mut stage, key);
    if let Some(points) = key.points {
        point_size(&mut stage, key, points);
    }
    if key.image.is_some() {
        stage.line("place = vec4(extra, extraLast);");
    }
    stage
}

fn inputs(stage: &mut Stage, key: &ShaderKey, variant: Variant) {
    let has_extra = key.processed && (key.image.is_some() || key.points.is_some());
    let attributes = key.attributes();
    let attributes = attributes
        .with(Attribute::NORMAL, has_extra || attributes.contains(Attribute::NORMAL))
        .with(Attribute::TAG, has_extra || variant.table || key.lighting.is_some_and(|lighting| lighting.tagged_side));
    for attribute in attributes.iter() {
        let variable = match attribute {
            Attribute::POSITION => "vec4 position",
            Attribute::NORMAL if has_extra => "vec3 extra",
            Attribute::NORMAL => "vec3 normal",
            Attribute::COLOR => "vec4 color",
            Attribute::SECONDARY_COLOR => "vec3 secondaryColor",
            Attribute::FOG => "float fogCoord",
            Attribute::TAG if has_extra => "float extraLast",
            Attribute::TAG => "float object",
            _ => &format!("vec4 texCoord{}", attribute.index() - Attribute::tex_coord(0).index()),
        };
        stage.declare(format!("layout(location = {}) in {variable};", attribute.index()));
    }
    stage.declare("");
}

/// Brings the matrices and materials into scope under the same names, from uniforms or from the table.
fn object(stage: &mut Stage, key: &ShaderKey, variant: Variant) {
    let layout = key.object_layout();
    stage.declare("");
    if !variant.table {
        ObjectField::all(layout)
            .for_each(|field| stage.declare(format!("uniform {};", field.shape.declaration(field.name))));
        return;
    }
    stage.declare(format!("uniform samplerBuffer {TABLE_SAMPLER};\nuniform int {TABLE_START};"));
    stage.section("One draw holds many objects, each with its matrices and materials in a table.");
    stage.line(format!("int row = {TABLE_START} + (int(object) + gl_InstanceID) * {};", layout.rows()));
    for ObjectField { name, shape, row } in ObjectField::all(layout) {
        let swizzle = if shape == Shape::Mat3 { ".xyz" } else { "" };
        let columns: Vec<String> =
            (row..row + shape.rows()).map(|row| format!("texelFetch({TABLE_SAMPLER}, row + {row}){swizzle}")).collect();
        let value = match shape {
            Shape::Vec4 => columns.concat(),
            _ => format!("mat{}({})", shape.rows(), columns.join(", ")),
        };
        stage.line(format!("{} = {value};", shape.declaration(name)));
    }
}

fn transform(stage: &mut Stage, key: &ShaderKey) {
    stage.section("Transformation");
    stage.line("gl_Position = modelViewProjection * position;");
    if key.reads_eye_position() {
        stage.line("vec4 eyePosition = modelView * position;");
    }
    if key.reads_normal() {
        stage.line("vec3 eyeNormal = normalMatrix * normal;");
    }
    if key.normalize {
        stage.line("eyeNormal *= inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-37)); // GL_NORMALIZE");
    }
}

fn colors(stage: &mut Stage, key: &ShaderKey, variant: Variant) {
    let Some(lighting) = &key.lighting else {
        stage.section("Colour");
        // The CPU has clamped its own colours.
        let clamped = |name: &str| if key.processed { name.to_owned() } else { format!("clamp({name}, 0.0, 1.0)") };
        stage.line(format!("frontPrimary = {};", clamped("color")));
        if key.color_sum {
            stage.line(format!("frontSecondary = {};", clamped("secondaryColor")));
        }
        return;
    };
    lighting::at_vertex(stage, key, lighting, variant);
}

fn clip_distances(stage: &mut Stage, key: &ShaderKey) {
    if key.clip_planes != 0 {
        stage.section("Clip planes");
    }
    for (slot, index) in set_bits(key.clip_planes.into()).enumerate() {
        let plane = stage.uniform(Uniform::ClipPlane(index));
        stage.line(format!("gl_ClipDistance[{slot}] = dot({plane}, eyePosition);"));
    }
}

fn point_size(stage: &mut Stage, key: &ShaderKey, points: PointKey) {
    stage.section("Point size");
    let limits = stage.uniform(Uniform::PointSize(0));
    stage.line(format!("float size = {limits}.x;"));
    if points.attenuated {
        let attenuation = stage.uniform(Uniform::PointAttenuation(0));
        stage.line(format!("float d = abs({});", if key.processed { "extra.z" } else { "eyePosition.z" }));
        stage.line(format!("size *= inversesqrt(dot({attenuation}, vec3(1.0, d, d * d)));"));
    }
    stage.line(format!("size = min(max(size, {limits}.y), {limits}.z);"));
    match points.shape {
        PointShape::Exact => stage.line("gl_PointSize = size;"),
        PointShape::Smooth => stage.line("gl_PointSize = max(size, 2.0);\npointRadius = gl_PointSize / 2.0;"),
        PointShape::Aliased => {
            let nudge = stage.uniform(Uniform::PointNudge(0));
            stage.line("gl_PointSize = max(ceil(size - 0.5), 1.0);");
            stage.line(
                "// A point between two pixels belongs to the right or upper one; a core profile may choose either.",
            );
            stage.line(format!("vec2 nudged = gl_Position.xy + {nudge}.xy * gl_Position.w;"));
            stage.line("gl_Position.xy = min(nudged, max(gl_Position.xy, gl_Position.ww));");
        }
    }
}
