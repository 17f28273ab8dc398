//! How much light each reflection model sends in each direction, beside a sphere that it lights.

use std::f32::consts::{FRAC_PI_2, TAU};

use fixedgl::glam::{Vec3, vec3};
use fixedgl::shapes::MeshNormals;
use fixedgl::{Reflection, ReflectionParameter, ReflectionSettings, ShadeModel};

use super::{Demo, choice, slider};
use crate::props::{self, GREEN, GREY, Material, YELLOW};
use crate::stage::{Camera, Cell, Stage};

#[derive(Clone, Copy, PartialEq)]
pub struct Brdf {
    pub models: [Reflection; 2],
    pub incidence: f32,
    pub diffuse: f32,
    pub specular: f32,
    pub shininess: f32,
    pub roughness: f32,
    pub refractive_index: f32,
    pub brush_angle: f32,
}

pub const AT_30: Brdf = Brdf {
    models: [Reflection::Phong, Reflection::CookTorrance],
    incidence: 30.0,
    diffuse: 0.5,
    specular: 0.4,
    shininess: 10.0,
    roughness: 0.22,
    refractive_index: 1.5,
    brush_angle: 0.0,
};
pub const AT_70: Brdf = Brdf { incidence: 70.0, ..AT_30 };
pub const BRUSHED: Brdf = Brdf {
    models: [Reflection::BlinnPhong, Reflection::Ward],
    incidence: 20.0,
    diffuse: 0.25,
    specular: 0.75,
    shininess: 40.0,
    ..AT_30
};
pub const MOON: Brdf =
    Brdf { models: [Reflection::BlinnPhong, Reflection::Lunar], incidence: 0.0, diffuse: 0.7, specular: 0.0, ..AT_30 };
pub const START: Brdf = AT_30;

/// Where the light strikes the plot's surface, whose normal is the y axis.
const SPOT: Vec3 = vec3(0.0, -0.45, 0.0);

/// The direction `degrees` from the normal, towards the side away from the light.
pub fn tilted(degrees: f32) -> Vec3 {
    Vec3::Y.rotate_z(-degrees.to_radians())
}

impl Brdf {
    fn parameters(&self, brush: Vec3) -> [ReflectionParameter; 3] {
        [
            ReflectionParameter::Roughness(Some(self.roughness)),
            ReflectionParameter::RefractiveIndex(Some(self.refractive_index)),
            ReflectionParameter::BrushDirection(Some(brush.into())),
        ]
    }

    /// How bright the surface looks from `to_eye`. The CPU has the same models as the shaders.
    pub fn brightness(&self, model: Reflection, to_eye: Vec3) -> f32 {
        let parameters = self.parameters(Vec3::X.rotate_y(self.brush_angle.to_radians()));
        let settings = parameters.into_iter().try_fold(ReflectionSettings::default(), ReflectionSettings::with);
        let to_light = tilted(-self.incidence);
        let weights = model.reflectance(&settings.unwrap_or_default(), Vec3::Y, to_light, to_eye, self.shininess);
        self.diffuse * weights.x + self.specular * weights.y
    }

    /// The angle, in the plane of the light, from which the surface looks brightest, and that brightness.
    pub fn peak(&self, model: Reflection) -> (f32, f32) {
        let samples = (-89..=89).map(|angle| (angle as f32, self.brightness(model, tilted(angle as f32))));
        // A matte surface is equally bright from everywhere: name the normal then.
        samples.max_by(|a, b| a.1.total_cmp(&b.1).then(b.0.abs().total_cmp(&a.0.abs()))).unwrap_or_default()
    }

    fn draw_lobe(&self, gl: &mut Stage, model: Reflection, scale: f32) {
        let lobe = props::grid_mesh([120, 45], |around, up| {
            let to_eye = Vec3::X.rotate_z(up * FRAC_PI_2).rotate_y(around * TAU);
            SPOT + to_eye * self.brightness(model, to_eye) * scale
        });
        props::sun(gl, [0.3, 1.0, 1.2]);
        Material::matte([0.2; 3]).apply(gl);
        props::sheet(gl, SPOT - Vec3::Y * 0.005, Vec3::X * 1.4, Vec3::NEG_Z * 0.7);
        Material::matte([0.25, 0.5, 0.85]).apply(gl);
        lobe.draw(gl, MeshNormals::Averaged);

        let [light, normal, mirror] = [-self.incidence, 0.0, self.incidence].map(tilted);
        props::arrow(gl, YELLOW, SPOT, SPOT + light * 1.25, 0.1);
        gl.label(SPOT + light * 1.37, "L", YELLOW);
        if self.incidence > 5.0 {
            for (direction, name, colour) in [(normal, "N", GREY), (mirror, "R", GREEN)] {
                props::line(gl, colour, [SPOT, SPOT + direction * 1.25]);
                gl.label(SPOT + direction * 1.37, name, colour);
            }
        }
    }

    /// The light is placed so that it meets the mirror point of the sphere at the same angle as in the plot.
    fn draw_sphere(&self, gl: &mut Stage, model: Reflection) {
        props::sun(gl, props::swung(-2.0 * self.incidence));
        let (diffuse, specular) = ([self.diffuse; 3], [self.specular; 3]);
        Material { ambient: [0.1; 3], diffuse, specular, shininess: self.shininess }.apply(gl);
        gl.shade_model(ShadeModel::Phong);
        gl.reflection_model(model);
        for parameter in self.parameters(Vec3::X.rotate_z(self.brush_angle.to_radians())) {
            gl.reflection_parameter(parameter);
        }
        props::BALL.draw_solid(gl);
    }
}

impl Demo for Brdf {
    fn look_for(&self) -> &'static str {
        "The lobe reaches farthest where the surface looks brightest. At 30° Phong and Torrance-Sparrow nearly \
         agree. At 70° the facets reflect far more, and beyond the mirror direction R. Brushing stretches a \
         highlight across the strokes. A full moon is as bright at its edge as at its centre."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        choice(ui, self, &[(AT_30, "30°"), (AT_70, "70°"), (BRUSHED, "brushed metal"), (MOON, "moon")]);
        for (model, row) in self.models.iter_mut().zip(["top", "bottom"]) {
            egui::ComboBox::from_label(row).width(180.0).selected_text(model.to_string()).show_ui(ui, |ui| {
                for &option in Reflection::ALL {
                    ui.selectable_value(model, option, option.to_string());
                }
            });
        }
        slider(ui, "incidence", &mut self.incidence, 0.0..=85.0);
        slider(ui, "diffuse", &mut self.diffuse, 0.0..=1.0);
        slider(ui, "specular", &mut self.specular, 0.0..=1.0);
        slider(ui, "Phong's n", &mut self.shininess, 1.0..=128.0);
        slider(ui, "facets' slope", &mut self.roughness, 0.1..=1.0);
        if self.models.contains(&Reflection::CookTorrance) {
            slider(ui, "refractive index", &mut self.refractive_index, 1.0..=4.0);
        }
        if self.models.contains(&Reflection::Ward) {
            slider(ui, "brush angle", &mut self.brush_angle, 0.0..=90.0);
        }
    }

    fn draw(&mut self, gl: &mut Stage) {
        for (row, model) in self.models.into_iter().enumerate() {
            let Cell(band) = Cell::of_grid(row, [1, 2]);
            let (left, right) = band.split_left_right_at_fraction(0.62);
            // Each lobe is scaled to fit, so the caption gives its size.
            let (angle, peak) = self.peak(model);
            let caption = format!("{model}: at most {peak:.2}, seen from {angle}°");
            let scale = 1.1 / peak.max(0.1);
            gl.panel(Cell(left), Camera::orbit(1.7, 1.05, 0.0, 16.0), &caption, |gl| self.draw_lobe(gl, model, scale));
            gl.panel(Cell(right), Camera::flat(1.12, 1.12), &model.to_string(), |gl| self.draw_sphere(gl, model));
        }
    }
}
