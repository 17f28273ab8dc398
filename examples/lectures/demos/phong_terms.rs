//! Phong's equation, built up one term at a time.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::{Face, LightModelParameter, LightParameter, MaterialParameter, Reflection, ShadeModel};

use super::{Demo, choice, slider};
use crate::props::{self, Material, Rgb, scaled};
use crate::stage::{Camera, Cell, Stage};

/// A material and its emission.
pub type Surface = (Material, Rgb);

pub const LECTURE: Surface = (
    Material { ambient: [0.1, 0.15, 0.1], diffuse: [0.3, 0.3, 0.2], specular: [0.2; 3], shininess: 50.0 },
    [0.1, 0.15, 0.05],
);
const METAL: Surface = (
    Material { ambient: [0.5, 0.35, 0.1], diffuse: [0.28, 0.2, 0.06], specular: [0.8, 0.58, 0.2], shininess: 100.0 },
    [0.0; 3],
);
const PLASTIC: Surface = (
    Material { ambient: [0.5, 0.05, 0.05], diffuse: [0.45, 0.04, 0.04], specular: [0.4; 3], shininess: 10.0 },
    [0.0; 3],
);
const PLANET: Surface = (Material { ambient: [0.05; 3], ..Material::matte([0.2, 0.33, 0.5]) }, [0.0; 3]);

pub const LIGHT: Vec3 = vec3(-1.0, 1.0, 1.7);
const SECOND_LIGHT: Vec3 = vec3(1.7, -0.7, 0.9);

const STEPS: [&str; 6] = [
    "Emission\nke",
    "Ambient\n+ ka Ia",
    "Diffuse\n+ kd Ip (N·L)",
    "Specular\n+ ks Ip (V·R)^n",
    "Attenuation\nIp / (a + b d + c d²)",
    "A second light\n∑ over the lights",
];

pub struct PhongTerms {
    pub surface: Surface,
    pub intensity: f32,
    pub attenuation: [f32; 3],
    pub is_cumulative: bool,
}

pub const START: PhongTerms =
    PhongTerms { surface: LECTURE, intensity: 2.0, attenuation: [1.0, 0.5, 0.25], is_cumulative: true };

impl PhongTerms {
    fn draw_step(&self, gl: &mut Stage, step: usize) {
        let (material, emission) = self.surface;
        // The last two steps change the lights, so they always need the terms that the lights feed.
        let has = |term: usize| step == term || step > term && (self.is_cumulative || step >= 4 && term >= 2);
        let keep = |term, colour| if has(term) { colour } else { [0.0; 3] };
        gl.material(Face::Front, MaterialParameter::Emission(scaled(keep(0, emission), 1.0)));
        let (ambient, diffuse, specular) =
            (keep(1, material.ambient), keep(2, material.diffuse), keep(3, material.specular));
        Material { ambient, diffuse, specular, ..material }.apply(gl);

        let lights = [(LIGHT, props::WHITE), (SECOND_LIGHT, props::BLUE)];
        let [constant, linear, quadratic] = if has(4) { self.attenuation } else { [1.0, 0.0, 0.0] };
        for (light, (position, colour)) in (0..).zip(lights).take(if has(5) { 2 } else { 1 }) {
            props::switch_on(gl, light, position.extend(1.0), scaled(colour, self.intensity));
            gl.light(light, LightParameter::ConstantAttenuation(constant));
            gl.light(light, LightParameter::LinearAttenuation(linear));
            gl.light(light, LightParameter::QuadraticAttenuation(quadratic));
        }
        gl.light_model(LightModelParameter::Ambient([0.2, 0.2, 0.2, 1.0]));
        gl.shade_model(ShadeModel::Phong);
        gl.reflection_model(Reflection::Phong);
        props::BALL.draw_solid(gl);
    }
}

impl Demo for PhongTerms {
    fn look_for(&self) -> &'static str {
        "Emission and ambient light leave a flat disc. Shape appears with the diffuse term, and gloss with the \
         specular. A metal tints its highlight, a plastic leaves it white, and a planet has none."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        let presets = [(LECTURE, "lecture"), (METAL, "metal"), (PLASTIC, "plastic"), (PLANET, "planet")];
        choice(ui, &mut self.surface, &presets);
        ui.checkbox(&mut self.is_cumulative, "Add each term to those before");
        slider(ui, "shininess n", &mut self.surface.0.shininess, 0.0..=128.0);
        slider(ui, "intensity Ip", &mut self.intensity, 0.0..=4.0);
        slider(ui, "constant a", &mut self.attenuation[0], 0.1..=2.0);
        slider(ui, "linear b", &mut self.attenuation[1], 0.0..=2.0);
        slider(ui, "quadratic c", &mut self.attenuation[2], 0.0..=2.0);
    }

    fn draw(&mut self, gl: &mut Stage) {
        for (step, caption) in STEPS.into_iter().enumerate() {
            gl.panel(Cell::of_grid(step, [3, 2]), Camera::flat(1.15, 1.15), caption, |gl| self.draw_step(gl, step));
        }
    }
}
