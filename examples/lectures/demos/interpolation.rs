//! Faceted, Gouraud and Phong shading, and two ways in which Gouraud's goes wrong.

use std::f32::consts::{PI, TAU};

use fixedgl::glam::{Vec2, Vec3, vec2};
use fixedgl::shapes::{MeshNormals, Shape};
use fixedgl::{Primitive, ShadeModel};

use super::{Demo, slider};
use crate::props::{self, Material};
use crate::stage::{Camera, Cell, Stage};

pub struct Interpolation {
    pub slices: u32,
    pub shininess: f32,
    pub light_angle: f32,
    pub mends_joint: bool,
}

pub const START: Interpolation = Interpolation { slices: 12, shininess: 25.0, light_angle: 0.0, mends_joint: false };

const SQUARE: [Vec2; 4] = [vec2(-1.0, -1.0), vec2(1.0, -1.0), vec2(1.0, 1.0), vec2(-1.0, 1.0)];

/// A flat polygon with the normals of a dome, as if it were one facet of a coarse sphere.
fn facet(gl: &mut Stage, corners: &[Vec2]) {
    gl.draw(Primitive::Polygon, |gl| {
        for &corner in corners {
            gl.normal((corner * 0.7).extend(1.0).normalize());
            gl.vertex(corner);
        }
    });
    corners.iter().for_each(|corner| props::dot(gl, props::YELLOW, corner.extend(0.0), 0.035));
}

impl Interpolation {
    fn panel(&self, gl: &mut Stage, index: usize, caption: &str, model: ShadeModel, draw: impl FnOnce(&mut Stage)) {
        gl.panel(Cell::of_grid(index, [3, 2]), Camera::flat(1.15, 1.15), caption, |gl| {
            props::sun(gl, props::swung(self.light_angle));
            Material::plastic([0.1, 0.25, 0.5], self.shininess).apply(gl);
            gl.shade_model(model);
            draw(gl);
        });
    }

    fn draw_sphere(&self, gl: &mut Stage, model: ShadeModel) {
        let (slices, stacks) = (self.slices, self.slices * 2 / 3);
        if model == ShadeModel::Flat {
            // The same facets, each with its own normal. GL_FLAT alone would use one corner's.
            let point = |around: f32, up: f32| Vec3::NEG_Z.rotate_y(up * PI).rotate_z(around * TAU + PI);
            props::grid_mesh([slices as usize, stacks as usize], point).draw(gl, MeshNormals::Face);
        } else {
            Shape::Sphere { radius: 1.0, slices, stacks }.draw_solid(gl);
        }
    }

    /// The two small facets have a vertex in the middle of the large one's edge.
    fn draw_joint(&self, gl: &mut Stage) {
        let large = [Vec2::ZERO, Vec2::Y, SQUARE[3], SQUARE[0], Vec2::NEG_Y];
        facet(gl, if self.mends_joint { &large } else { &large[1..] });
        facet(gl, &[Vec2::ZERO, Vec2::X, SQUARE[2], Vec2::Y]);
        facet(gl, &[Vec2::ZERO, Vec2::NEG_Y, SQUARE[1], Vec2::X]);
    }
}

impl Demo for Interpolation {
    fn look_for(&self) -> &'static str {
        "Gouraud lights the vertices and blends the colours, so a highlight between the vertices is lost. Phong \
         blends the normals and lights every pixel. At a T-joint only one side has the middle vertex, so the \
         two sides disagree. Swing the light and watch Gouraud's highlight flicker."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "slices", &mut self.slices, 4..=64);
        slider(ui, "shininess", &mut self.shininess, 1.0..=128.0);
        slider(ui, "light angle", &mut self.light_angle, -90.0..=90.0);
        ui.checkbox(&mut self.mends_joint, "Give both sides the joint's vertex");
    }

    fn draw(&mut self, gl: &mut Stage) {
        let models = [("Faceted", ShadeModel::Flat), ("Gouraud", ShadeModel::Smooth), ("Phong", ShadeModel::Phong)];
        for (index, (caption, model)) in models.into_iter().enumerate() {
            self.panel(gl, index, caption, model, |gl| {
                gl.rotate(-78.0, Vec3::X);
                gl.rotate(11.0, Vec3::Z);
                self.draw_sphere(gl, model);
            });
        }
        self.panel(gl, 3, "A T-joint under Gouraud", ShadeModel::Smooth, |gl| self.draw_joint(gl));
        self.panel(gl, 4, "Gouraud misses the highlight", ShadeModel::Smooth, |gl| facet(gl, &SQUARE));
        self.panel(gl, 5, "Phong finds it", ShadeModel::Phong, |gl| facet(gl, &SQUARE));
    }
}
