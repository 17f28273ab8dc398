//! The lighting equation, written out with its numbers.

use glam::{Vec3, Vec4};

use crate::explain::drawing::{Corner, Drawing, weighted};
use crate::explain::text::{number, vector};
use crate::state::reflection::Reflection;
use crate::state::{Capability, Light, Lighting, Surface, saturate};

/// Returns the primary and secondary colours at the point of the triangle that has these weights.
pub(super) fn explain(drawing: &Drawing, triangle: [&Corner; 3], weights: Vec3, lines: &mut Vec<String>) -> [Vec4; 2] {
    let (side, is_lit) = (drawing.lit_side(triangle), drawing.is_on(Capability::Lighting));
    lines.push(match (is_lit, side) {
        (false, _) => "lighting is off, so each vertex has the colour of glColor".to_owned(),
        (true, 0) => "lighting is on; vectors are in eye space".to_owned(),
        (true, _) => "lighting is two-sided, so the back material and reversed normals are used".to_owned(),
    });
    let shade = |title: String, corner: &Corner, lines: &mut Vec<String>| {
        lines.push(title);
        let mut details = Vec::new();
        let colors = match is_lit {
            true => drawing.with_surface(corner, side, |surface| illuminate(drawing, surface, &mut details)),
            false => [corner.color, corner.secondary_color].map(saturate),
        };
        details.push(format!("colour {}", vector(&colors[0])));
        lines.extend(details.into_iter().map(|detail| format!("  {detail}")));
        colors
    };
    let given = |corner: &Corner| vector(&corner.given_position.truncate());
    if is_lit && drawing.per_pixel {
        let point = Drawing::between(triangle, weights);
        let title = "per-pixel shading: the position and the normal are interpolated, and then lit".to_owned();
        return shade(title, &Corner { normal: point.normal.normalize_or_zero(), ..point }, lines);
    }
    if drawing.settings.is_flat() {
        let title = format!("flat shading: all of it has the colour of the vertex {}", given(triangle[2]));
        return shade(title, triangle[2], lines);
    }
    let colors = [0, 1, 2].map(|index| {
        let title = format!("vertex {}, weight {}", given(triangle[index]), number(weights[index]));
        shade(title, triangle[index], lines)
    });
    let mixed = [0, 1].map(|which| weighted(colors.map(|pair| pair[which]), weights));
    lines.push(format!("Gouraud shading: the weighted sum of the three colours is {}", vector(&mixed[0])));
    mixed
}

fn illuminate(drawing: &Drawing, surface: &Surface, lines: &mut Vec<String>) -> [Vec4; 2] {
    let (lighting, material) = (&drawing.settings.lighting, surface.material);
    let [position, normal, to_eye] = [surface.position, surface.normal, lighting.eye_direction(surface.position)];
    lines.push(format!("P = {}   N = {}   V = {}", vector(&position), vector(&normal), vector(&to_eye)));
    lines.push(format!("emission       {}", vector(&material.emission.truncate())));
    let ambient = (lighting.ambient * material.ambient).truncate();
    lines.push(format!("scene ambient  {} = {}", product(lighting.ambient, material.ambient), vector(&ambient)));
    if drawing.settings.enables.lights() == 0 {
        lines.push("no light is enabled".to_owned());
    }
    for (index, light) in drawing.lights() {
        lines.push(format!("GL_LIGHT{index}"));
        lines.extend(light_terms(lighting, light, surface).map(|line| format!("  {line}")));
    }
    lighting.illuminate(drawing.settings.enables.lights(), surface)
}

fn light_terms(lighting: &Lighting, light: &Light, surface: &Surface) -> [String; 5] {
    let (terms, material, normal) = (lighting.terms(light, surface), surface.material, surface.normal);
    let (to_light, to_eye) = (light.direction_from(surface.position), lighting.eye_direction(surface.position));
    let half = (to_light + to_eye).normalize_or_zero();
    let weights = lighting.reflection.weights(normal, to_light, to_eye, material.shininess, surface.reflection);
    let [diffuse_law, specular_law] = match lighting.reflection {
        _ if normal.dot(to_light) <= 0.0 => ["faces away"; 2].map(str::to_owned),
        Reflection::BlinnPhong => ["N.L".to_owned(), format!("N.H^{}", number(material.shininess))],
        model => [model.to_string(), model.to_string()],
    };
    let reflected = |colors: String, weight: f32, law: String, result: Vec3| {
        format!("{colors} * {} [{law}] = {}", number(weight), vector(&result))
    };
    let [cosine, half_cosine] = [to_light, half].map(|direction| number(normal.dot(direction)));
    let total = terms.attenuation * terms.spot * (terms.ambient + terms.diffuse + terms.specular);
    [
        format!("L = {}   H = {}   N.L = {cosine}   N.H = {half_cosine}", vector(&to_light), vector(&half)),
        format!("ambient   {} = {}", product(light.ambient, material.ambient), vector(&terms.ambient)),
        format!(
            "diffuse   {}",
            reflected(product(light.diffuse, material.diffuse), weights.x, diffuse_law, terms.diffuse)
        ),
        format!(
            "specular  {}",
            reflected(product(light.specular, material.specular), weights.y, specular_law, terms.specular)
        ),
        format!(
            "their sum * attenuation {} * spot {} = {}",
            number(terms.attenuation),
            number(terms.spot),
            vector(&total)
        ),
    ]
}

/// The light's colour comes first, and the material's second.
fn product(light: Vec4, material: Vec4) -> String {
    format!("{} * {}", vector(&light.truncate()), vector(&material.truncate()))
}
