//! The reflection models in GLSL. `state/reflection.rs` has the same formulas on the CPU.

use crate::state::reflection::Reflection;

/// Defines `vec2 reflectance(vec3 normal, vec3 toLight, vec3 toEye, float shininess)`, which may read
/// `uniform vec4 reflection[2]`. OpenGL's own model has none: the lighting stage writes it in line.
pub(super) fn source(model: Reflection) -> Option<&'static str> {
    match model {
        Reflection::BlinnPhong => None,
        Reflection::Phong => Some(PHONG),
        Reflection::CookTorrance => Some(COOK_TORRANCE),
        Reflection::Ward => Some(WARD),
        Reflection::Lunar => Some(LUNAR),
    }
}

/// How every model's function begins. A macro, because `concat!` takes only literals.
macro_rules! opening {
    () => {
        "\
// x weighs the diffuse colour and y the specular colour.
vec2 reflectance(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
    float lambert = dot(normal, toLight);
    if (lambert <= 0.0) return vec2(0.0);
    vec3 N = normalize(normal), L = toLight, V = toEye;
"
    };
}

/// What the two microfacet models share.
macro_rules! microfacets {
    () => {
        "    // Only the facets that face H mirror the light into the eye.
    vec3 H = (L + V) / max(length(L + V), 1e-20);
    float NH = max(dot(N, H), 0.001), NV = max(dot(N, V), 0.001), NL = max(dot(N, L), 0.0);
    // The facets' typical slope. Unless it is set, the lobe is as wide as Blinn's.
    float m = reflection[0].x > 0.0 ? reflection[0].x : sqrt(2.0 / (shininess + 2.0));
"
    };
}

const PHONG: &str = concat!(
    "// Phong: the highlight fades with the angle between the eye and the mirror direction R.\n",
    opening!(),
    "    vec3 R = 2.0 * dot(N, L) * N - L;
    // OpenGL defines 0 to the power 0 as 1, and GLSL leaves it undefined.
    return vec2(lambert, shininess == 0.0 ? 1.0 : pow(max(dot(V, R), 0.0), shininess));
}
"
);

const COOK_TORRANCE: &str = concat!(
    "\
// The fraction of unpolarised light that a mirror facet reflects, at an angle whose cosine is c.
float fresnel(float c, float index) {
    float g = sqrt(index * index - 1.0 + c * c);
    float perpendicular = (g - c) / (g + c);
    float ratio = (c * (g + c) - 1.0) / (c * (g - c) + 1.0);
    return 0.5 * perpendicular * perpendicular * (1.0 + ratio * ratio);
}

// Cook-Torrance-Sparrow: the surface is made of tiny mirrors that shade and hide one another.
",
    opening!(),
    microfacets!(),
    "    float VH = max(dot(V, H), 0.001);
    float spread = m * m * NH * NH;
    float D = exp((NH * NH - 1.0) / spread) / (spread * NH * NH); // how many face H (Beckmann)
    float G = min(2.0 * NH * min(NV, NL) / VH, 1.0);              // how many are both lit and seen
    float F = fresnel(VH, reflection[0].y);                       // how much each reflects
    return vec2(lambert, F * D * G / NV);
}
"
);

const WARD: &str = concat!(
    "// Ward: grooves make the surface rougher across the brush strokes than along them.\n",
    opening!(),
    microfacets!(),
    "    vec2 slopes = reflection[0].z > 0.0 ? reflection[0].zw : m * vec2(0.5, 1.5);
    vec3 across = cross(N, reflection[1].xyz);
    // Where the brush points out of the surface, any tangent will do.
    if (dot(across, across) < 1e-8) across = cross(N, abs(N.x) < 0.5 ? vec3(1, 0, 0) : vec3(0, 1, 0));
    across = normalize(across);
    vec3 along = cross(across, N);
    vec2 tilt = vec2(dot(H, along), dot(H, across)) / (slopes * NH);
    return vec2(lambert, sqrt(NL / NV) * exp(-dot(tilt, tilt)));
}
"
);

const LUNAR: &str = concat!(
    "// Lommel-Seeliger: light scatters once inside a layer of dust, so a full moon is evenly bright.\n",
    opening!(),
    "    float NL = dot(N, L), NV = max(dot(N, V), 0.0);
    return vec2(2.0 * NL / max(NL + NV, 1e-20), 0.0);
}
"
);
