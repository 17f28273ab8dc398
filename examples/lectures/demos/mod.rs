//! One file for each demo.

pub mod brdf;
pub mod interpolation;
pub mod light_model;
pub mod light_sources;
pub mod lighting_applet;
pub mod mach_bands;
pub mod materials;
pub mod moving_lights;
pub mod normals;
pub mod phong_terms;
pub mod pipeline;
pub mod reflection_refraction;
pub mod shadows;
pub mod shininess;
pub mod sphere_shading;
pub mod texture_mapping;

use std::ops::RangeInclusive;

use egui::{Slider, Ui, emath::Numeric};

use crate::stage::Stage;

pub trait Demo {
    /// What the picture teaches, in a few sentences.
    fn look_for(&self) -> &'static str;

    fn controls(&mut self, ui: &mut Ui);

    fn draw(&mut self, gl: &mut Stage);

    /// Lets time pass, and says whether anything is moving.
    fn advance(&mut self, _seconds: f32) -> bool {
        false
    }
}

pub const COUNT: usize = 16;

/// Every demo by name, as it starts.
pub fn all() -> [(&'static str, Box<dyn Demo>); COUNT] {
    [
        ("sphere-shading", Box::new(sphere_shading::START)),
        ("phong-terms", Box::new(phong_terms::START)),
        ("lighting-applet", Box::new(lighting_applet::START)),
        ("interpolation", Box::new(interpolation::START)),
        ("mach-bands", Box::new(mach_bands::START)),
        ("light-sources", Box::new(light_sources::START)),
        ("shininess", Box::new(shininess::START)),
        ("materials", Box::new(materials::START)),
        ("normals", Box::new(normals::START)),
        ("light-model", Box::new(light_model::START)),
        ("moving-lights", Box::new(moving_lights::START)),
        ("brdf", Box::new(brdf::START)),
        ("reflection-refraction", Box::new(reflection_refraction::START)),
        ("shadows", Box::new(shadows::START)),
        ("texture-mapping", Box::new(texture_mapping::START)),
        ("pipeline", Box::new(pipeline::START)),
    ]
}

fn slider<T: Numeric>(ui: &mut Ui, name: &str, value: &mut T, range: RangeInclusive<T>) {
    ui.add(Slider::new(value, range).text(name).max_decimals(if T::INTEGRAL { 0 } else { 2 }));
}

/// One radio button for each of `options`.
fn choice<T: Copy + PartialEq>(ui: &mut Ui, value: &mut T, options: &[(T, &str)]) {
    ui.horizontal_wrapped(|ui| {
        for &(option, name) in options {
            ui.radio_value(value, option, name);
        }
    });
}
