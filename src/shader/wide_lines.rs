//! The geometry shader, which makes each wide line a quad (OpenGL 1.5, section 3.4).

use super::stage::{Stage, Varying};
use super::{LineShape, ShaderKey, Uniform, lighting};

const BETWEEN: &str = "// Unlike mix, this is exact at both ends.
#define BETWEEN(from, to, t) ((from) * (1.0 - (t)) + (to) * (t))";

const CUT: &str = "// Narrows a range of the line to the inside of three planes, given the distances of its ends.
void cut(inout vec2 range, vec3 from, vec3 to) {
    vec3 crossing = from / (from - to);
    vec3 enter = mix(vec3(range.x), crossing, lessThan(from, vec3(0.0)));
    vec3 leave = mix(vec3(range.y), crossing, lessThan(to, vec3(0.0)));
    range.x = max(max(range.x, enter.x), max(enter.y, enter.z));
    range.y = min(min(range.y, leave.x), min(leave.y, leave.z));
}";

const DIAMOND_EXIT: &str =
    "// A pixel is drawn when the line leaves its diamond. So an end inside a diamond moves back to
// the pixel's edge, by this fraction of the line, and sampling at pixel centres then finds the right columns.
float setback(vec2 end, vec2 run, vec2 major) {
    vec2 fromCentre = fract(end) - 0.5;
    float extent = dot(run, major);
    bool inDiamond = abs(fromCentre.x) + abs(fromCentre.y) < 0.5;
    return inDiamond ? (dot(fromCentre, major) + 0.5 * sign(extent)) / extent : 0.0;
}";

const MATERIAL_FIELDS: [&str; 5] = ["emission", "ambient", "diffuse", "specular", "shininess"];

pub(super) fn generate(key: &ShaderKey, shape: LineShape) -> Stage {
    let mut stage = Stage::default();
    lighting::declare_material(&mut stage, key);
    stage.declare("layout(lines) in;\nlayout(triangle_strip, max_vertices = 4) out;\n");
    stage.varying_block(key, "in", " ends[]");
    stage.varyings(key, "out");
    stage.declare("invariant gl_Position;");
    let (viewport, width) = (stage.uniform(Uniform::Viewport(0)), stage.uniform(Uniform::LineWidth(0)));
    stage.function(BETWEEN);
    stage.function(CUT);
    stage.function(corner(key, &viewport));
    clip(&mut stage, &viewport);
    if shape == LineShape::Aliased {
        stage.function(DIAMOND_EXIT);
        columns(&mut stage, &width);
    } else {
        rectangle(&mut stage, &width, shape == LineShape::Smooth);
    }
    stage
}

/// The function that emits a vertex.
fn corner(key: &ShaderKey, viewport: &str) -> String {
    let mut lines = vec![
        "// A corner of the quad: the point at t along the line, moved by some pixels.".to_owned(),
        "void corner(float t, vec2 pixels) {".to_owned(),
        "vec4 position = BETWEEN(gl_in[0].gl_Position, gl_in[1].gl_Position, t);".to_owned(),
        format!("gl_Position = position + vec4(pixels / {viewport}.zw * position.w, 0.0, 0.0);"),
    ];
    let between = |name: &str| format!("{name} = BETWEEN(ends[0].{name}, ends[1].{name}, t);");
    for Varying { qualifier, kind, name } in Varying::of_vertex(key) {
        match (qualifier, kind) {
            ("flat ", _) => lines.push(format!("{name} = ends[1].{name};")),
            (_, "Material") => lines.extend(MATERIAL_FIELDS.map(|field| between(&format!("{name}.{field}")))),
            _ => lines.push(between(&name)),
        }
    }
    lines.push("EmitVertex();\n}".to_owned());
    lines.join("\n")
}

/// Declares `range`, the part of the line that is in view, and its `start` and `run` in the window.
fn clip(stage: &mut Stage, viewport: &str) {
    stage.section("A line is clipped before it is widened.");
    stage.line("vec4 from = gl_in[0].gl_Position;\nvec4 to = gl_in[1].gl_Position;");
    stage.line("vec2 range = vec2(0.0, 1.0);");
    stage.line("cut(range, from.w - from.xyz, to.w - to.xyz);\ncut(range, from.w + from.xyz, to.w + to.xyz);");
    stage.line("vec4 first = BETWEEN(from, to, range.x);\nvec4 last = BETWEEN(from, to, range.y);");
    stage.line(format!("vec2 start = first.xy / first.w * {viewport}.zw + {viewport}.xy;"));
    stage.line(format!("vec2 end = last.xy / last.w * {viewport}.zw + {viewport}.xy;\nvec2 run = end - start;"));
    stage.line("if (!(range.x < range.y && dot(run, run) > 0.0)) return;");
}

/// Each corner's end, and its side of the line, in the order of a strip.
const CORNERS: [(&str, char, char); 4] = [("x", '-', '-'), ("y", '+', '-'), ("x", '-', '+'), ("y", '+', '+')];

fn columns(stage: &mut Stage, width: &str) {
    stage.section("Columns or rows of whole pixels");
    stage.line("vec2 major = abs(run.x) < abs(run.y) ? vec2(0.0, 1.0) : vec2(1.0, 0.0);");
    stage.line(format!("vec2 across = major.yx * floor({width} + 0.5) / 2.0;"));
    stage.line("vec2 inWindow = vec2(-setback(start, run, major), 1.0 - setback(end, run, major));");
    stage.line("vec2 inView = inWindow * first.w / (inWindow * first.w + (1.0 - inWindow) * last.w);");
    stage.line("vec2 t = BETWEEN(range.xx, range.yy, inView);");
    stage.section(
        "Depth along the major axis, from the lower end, so that a side drawn in both directions cannot fight itself.",
    );
    stage.line("vec4 ramp = vec4(dot(start, major), first.z / first.w, dot(end, major), last.z / last.w);");
    stage.line("ramp = ramp.x < ramp.z ? ramp : ramp.zwxy;");
    stage.line("ramp = vec4(ramp.xy, (ramp.w - ramp.y) / (ramp.z - ramp.x), major.y);");
    CORNERS.iter().for_each(|(end, _, side)| stage.line(format!("depthRamp = ramp;\ncorner(t.{end}, {side}across);")));
}

fn rectangle(stage: &mut Stage, width: &str, is_smooth: bool) {
    stage.section(if is_smooth { "A rectangle, with a fringe that fades" } else { "A rectangle" });
    stage.line(format!("float fringe = {};", if is_smooth { "0.5" } else { "0.0" }));
    stage.line(format!("vec2 reach = vec2({width}, length(run)) / 2.0 + fringe;"));
    stage.line("vec2 along = normalize(run);\nvec2 across = vec2(-along.y, along.x) * reach.x;");
    for (end, way, side) in CORNERS {
        if is_smooth {
            stage.line(format!("place = vec4({side}reach.x, {way}reach.y, reach);"));
        }
        stage.line(format!("corner(range.{end}, {way}fringe * along {side} across);"));
    }
}
