//! Twelve teapots that differ only in the numbers of a material struct.

use fixedgl::{LightModelParameter, ShadeModel};

use super::{Demo, slider};
use crate::props::{self, Material, Rgb};
use crate::stage::{Camera, Cell, Stage};

pub struct Materials {
    pub materials: [(&'static str, Material); 12],
    pub chosen: usize,
    pub is_per_pixel: bool,
}

const fn material(ambient: Rgb, diffuse: Rgb, specular: Rgb, shininess: f32) -> Material {
    Material { ambient, diffuse, specular, shininess }
}

pub const START: Materials = Materials {
    materials: [
        ("gold", material([0.3, 0.22, 0.06], [0.45, 0.33, 0.08], [1.0, 0.8, 0.35], 30.0)),
        ("copper", material([0.28, 0.11, 0.05], [0.45, 0.18, 0.08], [0.95, 0.6, 0.45], 20.0)),
        ("silver", material([0.22, 0.22, 0.24], [0.35, 0.35, 0.38], [0.9, 0.9, 0.95], 50.0)),
        ("steel", material([0.1, 0.12, 0.15], [0.15, 0.18, 0.22], [0.55, 0.62, 0.7], 8.0)),
        ("yellow plastic", material([0.2; 3], [1.0, 0.8, 0.0], [1.0; 3], 100.0)),
        ("red plastic", material([0.3, 0.03, 0.03], [0.75, 0.06, 0.05], [0.7; 3], 40.0)),
        ("blue plastic", material([0.04, 0.1, 0.35], [0.08, 0.25, 0.8], [0.5; 3], 10.0)),
        ("black plastic", material([0.04; 3], [0.05; 3], [0.8; 3], 40.0)),
        ("chalk", material([0.4; 3], [0.8, 0.8, 0.76], [0.0; 3], 0.0)),
        ("clay", material([0.3, 0.14, 0.08], [0.7, 0.33, 0.18], [0.0; 3], 0.0)),
        ("green rubber", material([0.05, 0.22, 0.1], [0.12, 0.5, 0.22], [0.1; 3], 5.0)),
        ("olive paint", material([0.1, 0.15, 0.1], [0.3, 0.3, 0.2], [0.2; 3], 50.0)),
    ],
    chosen: 4,
    is_per_pixel: false,
};

impl Demo for Materials {
    fn look_for(&self) -> &'static str {
        "One shape and one light: only ten numbers change. The metals of the top row have little diffuse colour \
         and a tinted highlight. The plastics have a white one, and the matte surfaces have next to none."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        let name = |index: usize| self.materials[index].0;
        egui::ComboBox::from_label("to edit").height(400.0).show_index(ui, &mut self.chosen, 12, name);
        let Material { ambient, diffuse, specular, shininess } = &mut self.materials[self.chosen].1;
        for (colour, name) in [(ambient, "ambient"), (diffuse, "diffuse"), (specular, "specular")] {
            ui.horizontal(|ui| {
                for channel in colour {
                    ui.add(egui::DragValue::new(channel).range(0.0..=1.0).speed(0.005).fixed_decimals(2));
                }
                ui.label(format!("{name} RGB"));
            });
        }
        slider(ui, "shininess", shininess, 0.0..=128.0);
        ui.checkbox(&mut self.is_per_pixel, "Light every pixel");
    }

    fn draw(&mut self, gl: &mut Stage) {
        for (index, (name, material)) in self.materials.into_iter().enumerate() {
            gl.panel(Cell::of_grid(index, [4, 3]), Camera::orbit(1.85, 1.5, 15.0, 20.0), name, |gl| {
                props::sun(gl, [-0.6, 1.2, 1.8]);
                gl.light_model(LightModelParameter::Ambient([0.45, 0.45, 0.45, 1.0]));
                gl.shade_model(if self.is_per_pixel { ShadeModel::Phong } else { ShadeModel::Smooth });
                material.apply(gl);
                props::draw_at(gl, [-0.1, 0.0, 0.0], props::TEAPOT);
            });
        }
    }
}
