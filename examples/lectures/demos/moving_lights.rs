//! A light's position goes through the modelview matrix at the moment that it is set.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::{Context, ShadeModel};

use super::{Demo, slider};
use crate::props::{self, Material};
use crate::stage::{Camera, Cell, Stage};

pub struct MovingLights {
    pub angle: f32,
    pub is_playing: bool,
}

pub const START: MovingLights = MovingLights { angle: 40.0, is_playing: true };

pub const LIGHT: Vec3 = vec3(0.0, 1.1, 2.0);

/// Each way's caption, and its calls for an angle.
type Way = (&'static str, fn(&mut Context, f32));

const WAYS: [Way; 4] = [
    ("The light moves with the object\nrotate, light, object", |gl, angle| {
        gl.rotate(angle, Vec3::Y);
        place_light(gl);
        draw_object(gl);
    }),
    ("Only the light moves\npush, rotate, light, pop, object", |gl, angle| {
        gl.with_matrix(|gl| {
            gl.rotate(angle, Vec3::Y);
            place_light(gl);
        });
        draw_object(gl);
    }),
    ("Only the object moves\nlight, rotate, object", |gl, angle| {
        place_light(gl);
        gl.rotate(angle, Vec3::Y);
        draw_object(gl);
    }),
    ("They move independently\npush, rotate, light, pop, rotate, object", |gl, angle| {
        gl.with_matrix(|gl| {
            gl.rotate(-2.0 * angle, Vec3::Y);
            place_light(gl);
        });
        gl.rotate(angle, Vec3::Y);
        draw_object(gl);
    }),
];

fn place_light(gl: &mut Context) {
    props::switch_on(gl, 0, LIGHT.extend(1.0), [1.0; 4]);
    props::dot(gl, props::YELLOW, LIGHT, 0.08);
}

fn draw_object(gl: &mut Context) {
    gl.shade_model(ShadeModel::Phong);
    Material { specular: [0.35; 3], ..Material::plastic([0.2, 0.45, 0.8], 60.0) }.apply(gl);
    props::TEAPOT.draw_solid(gl);
}

impl Demo for MovingLights {
    fn look_for(&self) -> &'static str {
        "All four set the same light position. Only the order of the calls differs: the light is moved by the \
         rotations that are in the matrix when glLightfv is called, and by no later one."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        ui.checkbox(&mut self.is_playing, "Play");
        slider(ui, "angle", &mut self.angle, 0.0..=360.0);
    }

    fn advance(&mut self, seconds: f32) -> bool {
        if self.is_playing {
            self.angle = (self.angle + 40.0 * seconds) % 360.0;
        }
        self.is_playing
    }

    fn draw(&mut self, gl: &mut Stage) {
        for (index, (caption, way)) in WAYS.into_iter().enumerate() {
            let camera = Camera::orbit(2.4, 1.7, 0.0, 12.0);
            gl.panel(Cell::of_grid(index, [2, 2]), camera, caption, |gl| way(gl, self.angle));
        }
    }
}
