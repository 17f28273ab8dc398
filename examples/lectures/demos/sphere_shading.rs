//! Wire frame, constant and interpolated shading of a subdivided tetrahedron.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::{LightModelParameter, Primitive};

use super::{Demo, slider};
use crate::props::{self, Material};
use crate::stage::{Camera, Cell, Stage};

pub struct SphereShading {
    pub depth: u32,
    pub light_angle: f32,
}

pub const START: SphereShading = SphereShading { depth: 3, light_angle: -35.0 };

const YELLOW_PLASTIC: Material =
    Material { ambient: [0.2; 3], diffuse: [1.0, 0.8, 0.0], specular: [1.0; 3], shininess: 100.0 };

/// Splits each face of a tetrahedron into four, `depth` times, and pushes the new corners out to the sphere.
pub fn triangles(depth: u32) -> Vec<[Vec3; 3]> {
    let [a, b, c, d] =
        [vec3(1.0, 1.0, 1.0), vec3(-1.0, 1.0, -1.0), vec3(-1.0, -1.0, 1.0), vec3(1.0, -1.0, -1.0)].map(Vec3::normalize);
    let split = |[a, b, c]: [Vec3; 3]| {
        let [ab, bc, ca] = [a + b, b + c, c + a].map(Vec3::normalize);
        [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]
    };
    let tetrahedron = vec![[a, b, c], [a, c, d], [a, d, b], [d, c, b]];
    (0..depth).fold(tetrahedron, |faces, _| faces.into_iter().flat_map(split).collect())
}

impl Demo for SphereShading {
    fn look_for(&self) -> &'static str {
        "All three are the same triangles. One normal for each face shows the facets. One for each vertex hides \
         them, except along the outline, which only more triangles can round. Drag to turn."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "depth", &mut self.depth, 0..=6);
        slider(ui, "light angle", &mut self.light_angle, -180.0..=180.0);
        ui.label(format!("{} triangles in each sphere", 4 << (2 * self.depth)));
    }

    fn draw(&mut self, gl: &mut Stage) {
        let triangles = triangles(self.depth);
        let ways = [
            ("Wire frame", Primitive::LineLoop, true),
            ("Constant", Primitive::Polygon, false),
            ("Interpolated", Primitive::Polygon, true),
        ];
        for (index, (caption, primitive, is_smooth)) in ways.into_iter().enumerate() {
            gl.panel(Cell::of_grid(index, [3, 1]), Camera::orbit(1.2, 1.2, 12.0, 10.0), caption, |gl| {
                let direction = props::swung(self.light_angle) + Vec3::Y * 0.6;
                props::switch_on(gl, 0, direction.extend(0.0), [0.8, 0.8, 0.8, 1.0]);
                gl.light_model(LightModelParameter::Ambient([0.9, 0.8, 0.4, 1.0]));
                YELLOW_PLASTIC.apply(gl);
                for &[a, b, c] in &triangles {
                    let face_normal = (b - a).cross(c - a).normalize();
                    gl.draw(primitive, |gl| {
                        for corner in [a, b, c] {
                            // On a unit sphere, a point is its own normal.
                            gl.normal(if is_smooth { corner } else { face_normal });
                            gl.vertex(corner);
                        }
                    });
                }
            });
        }
    }
}
