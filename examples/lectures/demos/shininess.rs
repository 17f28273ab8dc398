//! What the light's angle and the specular exponent do to a sphere.

use fixedgl::{Reflection, ShadeModel};

use super::{Demo, choice, slider};
use crate::props::{self, Material};
use crate::stage::{Camera, Cell, Stage};

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Lambert,
    Grid,
    PhongAndBlinn,
}

pub struct Shininess {
    pub view: View,
    pub light_angle: f32,
    pub exponent: f32,
}

pub const START: Shininess = Shininess { view: View::Grid, light_angle: 40.0, exponent: 10.0 };

pub const CHALK: [f32; 3] = [0.8; 3];
const COLOUR: [f32; 3] = [0.55, 0.0, 0.12];

fn sphere(gl: &mut Stage, cell: Cell, caption: &str, angle: f32, material: Material, model: Reflection) {
    gl.panel(cell, Camera::flat(1.12, 1.12), caption, |gl| {
        props::sun(gl, props::swung(angle));
        material.apply(gl);
        gl.shade_model(ShadeModel::Phong);
        gl.reflection_model(model);
        props::BALL.draw_solid(gl);
    });
}

impl Demo for Shininess {
    fn look_for(&self) -> &'static str {
        match self.view {
            View::Lambert => {
                "A matte surface is brightest where it faces the light, and fades with the cosine of the angle."
            }
            View::Grid => {
                "Down the grid the light moves, and the highlight with it. Across, the exponent grows: the \
                 highlight shrinks but is no brighter. 5 to 10 looks like plastic, and 100 like metal."
            }
            View::PhongAndBlinn => {
                "The angle between N and H is half of that between V and R. So Blinn's highlight, which is \
                 OpenGL's, is wider than Phong's, and needs four times the exponent to match it."
            }
        }
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        let views = [(View::Lambert, "Lambert"), (View::Grid, "grid"), (View::PhongAndBlinn, "Phong and Blinn")];
        choice(ui, &mut self.view, &views);
        if self.view == View::PhongAndBlinn {
            slider(ui, "light angle", &mut self.light_angle, 0.0..=150.0);
            slider(ui, "exponent", &mut self.exponent, 1.0..=32.0);
        }
    }

    fn draw(&mut self, gl: &mut Stage) {
        match self.view {
            View::Lambert => {
                for (index, angle) in [0.0, 30.0, 60.0, 90.0, 120.0, 150.0].into_iter().enumerate() {
                    let (cell, caption) = (Cell::of_grid(index, [3, 2]), format!("Light at {angle}°"));
                    sphere(gl, cell, &caption, angle, Material::matte(CHALK), Reflection::BlinnPhong);
                }
            }
            View::Grid => {
                for index in 0..15 {
                    let (angle, n) = ([0.0, 40.0, 80.0][index / 5], [2.0, 5.0, 10.0, 30.0, 100.0][index % 5]);
                    let (cell, caption) = (Cell::of_grid(index, [5, 3]), format!("{angle}°,  n = {n}"));
                    sphere(gl, cell, &caption, angle, Material::plastic(COLOUR, n), Reflection::Phong);
                }
            }
            View::PhongAndBlinn => {
                let blinn = |factor| ("Blinn, (N·H)", Reflection::BlinnPhong, factor);
                let columns = [("Phong, (V·R)", Reflection::Phong, 1.0), blinn(1.0), blinn(4.0)];
                for (index, (name, model, factor)) in columns.into_iter().enumerate() {
                    let n = self.exponent.round() * factor;
                    let (cell, caption) = (Cell::of_grid(index, [3, 1]), format!("{name}^{n}"));
                    sphere(gl, cell, &caption, self.light_angle, Material::plastic(COLOUR, n), model);
                }
            }
        }
    }
}
