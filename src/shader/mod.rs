//! The key that sums up a state, and GLSL 3.30 from the key alone.
//!
//! The output is read by students and pasted by porters, so it is indented, commented, and names things as
//! the specification does. The same equations run on the CPU in `state` and `geometry::process`.

mod description;
mod fragment;
mod key;
mod lighting;
mod reflection;
mod stage;
mod texturing;
mod uniform;
mod vertex;
mod wide_lines;

pub(crate) use description::annotated;
pub(crate) use key::*;
pub(crate) use uniform::{ObjectField, Shape, Uniform};

/// The unit of the bitmap atlas and of `glDrawPixels`, after the program's own.
pub(crate) const IMAGE_UNIT: usize = crate::state::MAX_TEXTURE_UNITS;

/// The names of the table of objects, and of the row at which a draw's objects start.
pub(crate) const TABLE_SAMPLER: &str = "objects";
pub(crate) const TABLE_START: &str = "firstRow";

/// The shaders that stand for a state.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShaderSource {
    /// The vertex shader, in GLSL 3.30 core.
    pub vertex: String,
    /// The geometry shader, which only lines wider than a pixel have.
    pub geometry: Option<String>,
    /// The fragment shader, in GLSL 3.30 core.
    pub fragment: String,
}

/// The source, and the uniforms that it reads besides an object's.
pub(crate) fn generate(key: &ShaderKey, variant: Variant) -> (ShaderSource, Vec<Uniform>) {
    let mut uniforms = Vec::new();
    let mut finish = |stage: stage::Stage| {
        let (text, more) = stage.finish();
        uniforms.extend(more);
        text
    };
    let vertex = finish(vertex::generate(key, variant));
    let geometry = key.wide_lines.map(|shape| finish(wide_lines::generate(key, shape)));
    let fragment = finish(fragment::generate(key, variant));
    (ShaderSource { vertex, geometry, fragment }, uniforms)
}

pub(crate) fn sampler_name(unit: usize) -> String {
    if unit == IMAGE_UNIT { "image".to_owned() } else { format!("texture{unit}") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{Capability, FogMode, Matrices, Settings};

    fn key(settings: &Settings) -> ShaderKey {
        ShaderKey::new(settings, &Matrices::default(), &Default::default(), Drawn::Polygons, Options::default())
    }

    #[test]
    fn the_key_holds_facts_that_matter_and_no_values() {
        let mut settings = Settings::default();
        settings.enables.set(Capability::Lighting, 0, true);
        settings.enables.set(Capability::Light(0), 0, true);
        let before = key(&settings);
        settings.fog.mode = FogMode::Linear;
        settings.lighting.lights[0].position.x = 5.0;
        settings.lighting.lights[1].spot_cutoff = 30.0;
        assert_eq!(key(&settings), before);
        settings.lighting.lights[0].position.w = 1.0;
        assert_ne!(key(&settings), before);
    }

    #[test]
    fn an_unlit_state_has_no_lighting_code() {
        let (source, uniforms) = generate(&key(&Settings::default()), Variant::default());
        assert!(source.vertex.starts_with("#version 330 core\n"));
        assert!(!source.vertex.contains("normal"), "{}", source.vertex);
        assert_eq!(uniforms, []);
    }
}
