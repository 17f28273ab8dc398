//! Bands that the eye adds where the intensity, or its slope, changes suddenly.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::{LightModelParameter, Primitive, ShadeModel};

use super::{Demo, slider};
use crate::props::{self, GREY, Material, WHITE, YELLOW};
use crate::stage::{Camera, Cell, Stage};

pub struct MachBands {
    pub facets: u32,
    pub inhibition: f32,
}

pub const START: MachBands = MachBands { facets: 5, inhibition: 0.8 };

pub const MODELS: [(&str, ShadeModel); 3] =
    [("Constant", ShadeModel::Flat), ("Gouraud", ShadeModel::Smooth), ("Phong", ShadeModel::Phong)];
const REFLECTANCE: f32 = 0.72;
const AMBIENT: f32 = 0.2;

impl MachBands {
    /// The normal at the left of facet `edge`. The strip turns from the light's side to face it, and away again.
    fn normal(&self, edge: f32) -> Vec3 {
        props::swung(edge / self.facets as f32 * 135.0 - 90.0)
    }

    /// What OpenGL draws at `x`, which is from -1 to 1.
    pub fn intensity(&self, model: ShadeModel, x: f32) -> f32 {
        let place = ((x + 1.0) / 2.0).clamp(0.0, 0.9999) * self.facets as f32;
        let (left, right) = (self.normal(place.floor()), self.normal(place.floor() + 1.0));
        let cosine = match model {
            ShadeModel::Flat => right.z,
            ShadeModel::Smooth => left.lerp(right, place.fract()).z,
            _ => left.lerp(right, place.fract()).normalize().z,
        };
        REFLECTANCE * (AMBIENT + cosine)
    }

    /// Each receptor answers to its own light minus a part of its neighbours'. Scaled so that even light is unchanged.
    pub fn perceived(&self, model: ShadeModel, x: f32) -> f32 {
        let weight = |step: i32| (11 - step.abs()) as f32 / 121.0;
        let around: f32 = (-10..=10).map(|step| weight(step) * self.intensity(model, x + step as f32 * 0.014)).sum();
        (self.intensity(model, x) - self.inhibition * around) / (1.0 - self.inhibition)
    }

    fn draw_strip(&self, gl: &mut Stage, model: ShadeModel) {
        props::sun(gl, Vec3::Z);
        Material::matte([REFLECTANCE; 3]).apply(gl);
        gl.light_model(LightModelParameter::Ambient(props::scaled(WHITE, AMBIENT)));
        gl.shade_model(model);
        gl.draw(Primitive::QuadStrip, |gl| {
            for edge in (0..=self.facets).map(|edge| edge as f32) {
                let x = edge / self.facets as f32 * 2.0 - 1.0;
                gl.normal(self.normal(edge));
                gl.vertex([x, 1.9]);
                gl.vertex([x, 0.2]);
            }
        });
    }
}

/// The point of the plot for an intensity at `x`.
fn plotted(x: f32, intensity: f32) -> Vec3 {
    vec3(x, intensity * 1.6 - 1.85, 0.0)
}

impl Demo for MachBands {
    fn look_for(&self) -> &'static str {
        "Each constant facet is one grey, yet it seems darker beside a lighter neighbour. Gouraud removes the \
         steps but leaves corners in the plot, and the eye draws a bright line at each. The white curve is on \
         the screen; the yellow one is a model of what the retina reports."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "facets", &mut self.facets, 2..=16);
        slider(ui, "inhibition ∑α", &mut self.inhibition, 0.0..=0.95);
    }

    fn draw(&mut self, gl: &mut Stage) {
        let across = || (-300..=300).map(|step| step as f32 / 300.0);
        for (index, (caption, model)) in MODELS.into_iter().enumerate() {
            gl.panel(Cell::of_grid(index, [3, 1]), Camera::flat(1.08, 2.05), caption, |gl| {
                self.draw_strip(gl, model);
                props::line(gl, WHITE, across().map(|x| plotted(x, self.intensity(model, x))));
                props::line(gl, YELLOW, across().map(|x| plotted(x, self.perceived(model, x).clamp(0.0, 1.25))));
                props::line(gl, GREY, [plotted(-1.0, 1.1), plotted(-1.0, 0.0), plotted(1.0, 0.0)]);
                gl.label(plotted(0.5, 0.25), "drawn", WHITE);
                gl.label(plotted(0.5, 0.12), "perceived", YELLOW);
            });
        }
    }
}
