//! Where fixedgl is not held to Mesa, and why. The calls that are left out here are still played by the other tests.

use crate::calls::Place;
use crate::calls::generate::{Call, VERTICES};
use crate::calls::library::Library;
use crate::calls::memory::is_vector_setting;
use crate::calls::registry::code;

fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

/// Answers that are never compared.
pub fn is_ignored(answer: &str) -> bool {
    let own_choices = ["MAX_CLIP_PLANES", "MAX_ELEMENTS", "QUERY_COUNTER_BITS", "glRenderMode", "glGen"];
    // Mesa rounds the first, does not know the second at this version, and takes the third from unit 0.
    let wrong_in_mesa = ["INDEX_CLEAR_VALUE", "glIsEnabled(POINT_SPRITE", "TRANSPOSE_TEXTURE_MATRIX"];
    // The driver that draws nothing also ignores the offset.
    answer.contains("out of glGetBufferSubData") || has_any(answer, &own_choices) || has_any(answer, &wrong_in_mesa)
}

/// Answers that may differ after `calls`.
pub fn allows(answer: &str, calls: &str, mesas: &[f64], ours: &[f64]) -> bool {
    let is = |part: &str, theirs: f64, own: f64| answer.contains(part) && mesas == [theirs] && ours == [own];
    let are_both_set = !mesas.contains(&0.0) && !ours.contains(&0.0);
    let has_many_rules = ["Buffer", "TexImage", "TexSubImage", "TexLevel", "QueryObject", "Map", "List", "Pixels"];
    let allowed = [
        // A call that breaks two rules may have either error.
        answer == "error" && are_both_set && has_any(calls, &has_many_rules),
        // Each library chooses the bits of a texel's components.
        answer.contains("TexLevel") && answer.contains("_SIZE") && are_both_set,
        // Mesa's initial values are not the specification's.
        is("DRAW_BUFFER", code("BACK"), code("FRONT")),
        is("TEXTURE_COMPONENTS", code("RGBA"), 1.0),
        is("STENCIL", 255.0, -1.0),
        // The inverse of a nearly singular matrix magnifies rounding, and Mesa rounds some integers down.
        has_any(answer, &["ClipPlane", "EYE_PLANE"])
            && mesas.iter().any(|number| number.abs() > 50.0 || number.is_nan()),
        has_any(answer, &["GetPixelMapu", "GetLightiv"]) && mesas.iter().zip(ours).all(|(a, b)| (a - b).abs() <= 1.0),
        // Mesa leaves these switches alone.
        calls.contains("Interleaved") && has_any(answer, &["(FOG_COORD_ARRAY)", "(SECONDARY_COLOR_ARRAY)"]),
        answer.contains("COLOR_SUM") && has_any(calls, &["PopAttrib", "List"]),
        // fixedgl never reads the array of colour indices.
        answer.contains("CURRENT_INDEX") && calls.contains("ArrayElement"),
        // A colour above 1 overflows in Mesa's integers.
        answer.contains("iv(") && mesas.contains(&i32::MIN.into()),
        // Mesa does not clamp the raster colour.
        answer.contains("RASTER_COLOR") && mesas.iter().any(|channel| !(0.0..=1.0).contains(channel)),
        // Mesa gives a priority to a name that was never bound.
        answer.contains("PRIORITY") && ours == [1.0] && !has_any(calls, &["Prioritize", "TexParameter"]),
        // Mesa writes an answer to this query even when it refuses it.
        answer.starts_with("out of glGetTexLevelParameterfv") && ours.is_empty(),
        // Mesa has no error for reading an image that does not exist as compressed.
        is("error", 0.0, code("INVALID_OPERATION")) && calls.contains("GetCompressedTexImage"),
    ];
    allowed.contains(&true)
}

pub fn is_left_out(gl: &Library, call: &Call, place: Place) -> bool {
    mesa_fails(call) || mesas_lists_fail(call, place) || is_unspecified(gl, call) || mesa_departs(gl, call, place)
}

fn is_huge(call: &Call) -> bool {
    call.numbers().any(|number| number.abs() > 65536.0 || number.is_nan())
}

/// Mesa crashes, never ends or loses state.
fn mesa_fails(call: &Call) -> bool {
    let faults = [
        call.arguments.iter().any(Vec::is_empty) && !call.is(&["TexImage"]),
        is_huge(call) && call.is(&["EvalMesh", "Gen", "Bind", "Delete", "GetBufferSub", "DrawArrays", "MultiDraw"]),
        call.get("stride").is_some_and(|stride| !(0.0..2048.0).contains(&stride)) && !call.is(&["Map"]),
        call.is(&["ReadPixels"]) && (call.named("format") == "COLOR_INDEX" || call.named("type") == "BITMAP"),
        call.get("depth").is_some_and(|depth| depth <= 0.0) && call.command.name.ends_with("3D"),
    ];
    faults.contains(&true)
}

/// Mesa's display lists survive only whole primitives of bare vertices, which must not run as they are recorded.
fn mesas_lists_fail(call: &Call, place: Place) -> bool {
    let is_bracket = matches!(call.command.name.as_str(), "Begin" | "End");
    let draws = call.is(&["Rect", "EvalMesh", "DrawArrays", "DrawElements", "DrawRange", "MultiDraw"]);
    if place.list_mode.is_empty() {
        return place.is_inside && call.is(&["CallList"]);
    }
    let faults = [
        place.list_mode == "COMPILE_AND_EXECUTE" && (place.is_inside || draws),
        place.is_inside && (call.is_wild || !(is_bracket || call.is(&VERTICES))),
        !place.is_inside && (is_bracket || call.is(&VERTICES) || call.is(&["ArrayElement", "Interleaved"])),
        call.is(&["Bitmap"]) && call.is_wild,
        call.get("imageSize").is_some_and(|size| !(0.0..=65536.0).contains(&size)),
        call.is(&["CallList"]) && call.get("list") == Some(0.0),
        call.named("target") == "PROXY_TEXTURE_CUBE_MAP",
        // A list that calls itself twice never ends.
        call.is(&["CallList"]) && (place.nests || call.get("n") > Some(1.0)),
    ];
    faults.contains(&true)
}

fn is_unspecified(gl: &Library, call: &Call) -> bool {
    let transforms =
        ["LoadM", "LoadT", "MultM", "MultT", "Rotate", "Scale", "Translate", "Ortho", "Frustum", "RasterPos"];
    let checked = ["LineWidth", "Point", "Light", "Material", "Fogf", "TexParameter", "DepthRange", "ClearDepth"];
    let cases = [
        // Arithmetic that overflows, numbers that no integer holds, and whether NaN is within a range.
        is_huge(call) && (call.is(&transforms) || call.is(&["PixelTransferf", "Stencil", "Map"])),
        call.numbers().any(f64::is_nan) && call.is(&checked),
        // Units that do not exist, negative indices, and flags other than 0 and 1.
        call.is(&["MultiTexCoord", "ArrayElement", "EdgeFlag", "DepthMask", "PixelStoref"]) && call.is_wild,
        call.is(&["DrawArrays", "MultiDrawArrays"]) && call.arguments[1].iter().any(|first| *first < 0.0),
        // What popping a binding does once its buffer is deleted.
        call.is(&["DeleteBuffers"]) && gl.integer("CLIENT_ATTRIB_STACK_DEPTH") != 0.0,
        // Whether images are compressed.
        call.named("internalformat").starts_with("COMPRESSED"),
    ];
    cases.contains(&true)
}

/// Mesa departs from the specification, which fixedgl follows.
fn mesa_departs(gl: &Library, call: &Call, place: Place) -> bool {
    let lacks_buffer = |mode: &str, size: &str| call.named("mode") == mode && gl.integer(size) == 0.0;
    let departures = [
        // It accepts these.
        is_vector_setting(call) && !call.command.name.ends_with('v'),
        call.is(&["SecondaryColorPointer"]) && call.get("size") == Some(4.0),
        call.is(&["ActiveTexture"]) && (code("TEXTURE8")..code("TEXTURE0") + 192.0).contains(&call.arguments[0][0]),
        call.named("cap") == "SAMPLE_COVERAGE_INVERT",
        call.is(&["MatrixMode"]) && (code("TEXTURE0")..=code("TEXTURE7")).contains(&call.arguments[0][0]),
        call.is(&["GetTexImage"]) && call.named("format").ends_with("INDEX"),
        call.named("map") == "PIXEL_MAP_I_TO_I" && call.get("mapsize").is_some_and(|size| size.log2().fract() != 0.0),
        // It refuses the first, and changes the mode though it refuses the others.
        call.named("format") == "ABGR_EXT" && has_any(call.named("type"), &["5_5_5", "10_10_10"]),
        lacks_buffer("SELECT", "SELECTION_BUFFER_SIZE") || lacks_buffer("FEEDBACK", "FEEDBACK_BUFFER_SIZE"),
        // It forgets borders, scales integer matrices like colours, and clears the bits that a stipple skips.
        call.get("border") == Some(1.0) && !call.named("target").starts_with("PROXY"),
        call.is(&["GetIntegerv"]) && call.named("pname").ends_with("MATRIX"),
        call.is(&["GetPolygonStipple"]) && gl.integer("PACK_SKIP_PIXELS") != 0.0,
        // It forgets what was pushed before another push, and garbles a map of indices that is read as integers.
        call.is(&["PushAttrib"]) && (!place.list_mode.is_empty() || gl.integer("ATTRIB_STACK_DEPTH") != 0.0),
        call.is(&["GetPixelMapuiv"]) && call.named("map") == "PIXEL_MAP_I_TO_I",
        // Its evaluators change the current attributes.
        call.is(&["EvalCoord", "EvalPoint"]),
    ];
    departures.contains(&true)
}
