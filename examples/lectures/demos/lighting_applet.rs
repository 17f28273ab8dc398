//! Spheres under a light that can be dragged, with a switch for each term.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::{Face, LightModelParameter, LightParameter, MaterialParameter, Reflection, ShadeModel};

use super::{Demo, choice, slider};
use crate::props::{self, BLUE, GREEN, RED, WHITE, YELLOW, scaled};
use crate::stage::{Camera, Cell, Stage};

pub struct LightingApplet {
    /// Whether the ambient, diffuse and specular terms are on, and ka, kd and ks.
    pub terms: [(bool, f32); 3],
    pub ambient_intensity: f32,
    pub light_intensity: f32,
    pub shininess: f32,
    pub attenuates: bool,
    pub spheres_across: usize,
    pub light: Vec3,
}

pub const START: LightingApplet = LightingApplet {
    terms: [(true, 0.5), (true, 0.7), (true, 0.7)],
    ambient_intensity: 0.5,
    light_intensity: 2.0,
    shininess: 5.0,
    attenuates: true,
    spheres_across: 2,
    light: vec3(-0.1, 0.05, 2.0),
};

impl LightingApplet {
    fn draw_spheres(&self, gl: &mut Stage) {
        let [ka, kd, ks] = self.terms.map(|(is_on, coefficient)| if is_on { coefficient } else { 0.0 });
        let (across, spacing) = (self.spheres_across, 2.0 / self.spheres_across as f32);
        gl.material(Face::Front, MaterialParameter::Specular(scaled(WHITE, ks)));
        gl.material(Face::Front, MaterialParameter::Shininess(self.shininess));
        for (row, column) in (0..across * across).map(|index| (index / across, index % across)) {
            let colour = [RED, GREEN, BLUE, YELLOW][row % 2 * 2 + column % 2];
            gl.material(Face::Front, MaterialParameter::Ambient(scaled(colour, ka)));
            gl.material(Face::Front, MaterialParameter::Diffuse(scaled(colour, kd)));
            let [x, y] = [column, row].map(|place| (place as f32 + 0.5) * spacing - 1.0);
            props::draw_at(gl, [x, y, 0.0], props::ball(0.45 * spacing));
        }
    }
}

impl Demo for LightingApplet {
    fn look_for(&self) -> &'static str {
        "Drag the light. The diffuse shading and the highlights follow it, and the ambient term does not. \
         No sphere casts a shadow: each is lit as if it were alone."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        choice(ui, &mut self.spheres_across, &[(2, "four spheres"), (6, "little spheres")]);
        for ((is_on, coefficient), name) in self.terms.iter_mut().zip(["ambient ka", "diffuse kd", "specular ks"]) {
            ui.horizontal(|ui| {
                ui.add(egui::Slider::new(coefficient, 0.0..=1.0).max_decimals(2));
                ui.checkbox(is_on, name);
            });
        }
        slider(ui, "ambient light Ia", &mut self.ambient_intensity, 0.0..=1.0);
        slider(ui, "light Ip", &mut self.light_intensity, 0.0..=4.0);
        slider(ui, "shininess n", &mut self.shininess, 0.0..=128.0);
        slider(ui, "light's height", &mut self.light.z, 0.5..=4.0);
        ui.checkbox(&mut self.attenuates, "Attenuation, 1/d²");
    }

    fn draw(&mut self, gl: &mut Stage) {
        gl.panel(Cell::WHOLE, Camera::flat(1.08, 1.08), "I = ka Ia + kd Ip (N·L) + ks Ip (V·R)^n", |gl| {
            self.light = gl.dragged_to().map_or(self.light, |point| point.extend(self.light.z));
            props::switch_on(gl, 0, self.light.extend(1.0), scaled(WHITE, self.light_intensity));
            gl.light(0, LightParameter::ConstantAttenuation(f32::from(!self.attenuates)));
            gl.light(0, LightParameter::QuadraticAttenuation(f32::from(self.attenuates)));
            gl.light_model(LightModelParameter::Ambient(scaled(WHITE, self.ambient_intensity)));
            gl.shade_model(ShadeModel::Phong);
            gl.reflection_model(Reflection::Phong);
            self.draw_spheres(gl);
            for arm in [Vec3::X * 0.05, Vec3::Y * 0.05] {
                props::line(gl, WHITE, [self.light - arm, self.light + arm]);
            }
        });
    }
}
