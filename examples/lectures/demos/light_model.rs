//! The switches of glLightModel, emission and transparency, each off and on.

use fixedgl::glam::Vec3;
use fixedgl::shapes::Shape;
use fixedgl::{BlendFactor, Capability, Context, Face, LightModelParameter, MaterialParameter, ShadeModel};

use super::{Demo, slider};
use crate::props::{self, Material, WHITE, scaled};
use crate::stage::{Camera, Cell, Stage};

#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    TwoSided,
    LocalViewer,
    GlobalAmbient,
    Emission,
    Transparency,
}

pub struct LightModel {
    pub topic: Topic,
    pub ambient: f32,
    pub alpha: f32,
}

pub const START: LightModel = LightModel { topic: Topic::TwoSided, ambient: 0.6, alpha: 0.4 };

/// The name of each topic, and the captions without it and with it.
const TOPICS: [(Topic, &str, [&str; 2]); 5] = [
    (Topic::TwoSided, "Two-sided lighting", ["One-sided", "GL_LIGHT_MODEL_TWO_SIDE"]),
    (Topic::LocalViewer, "Local viewer", ["Viewer at infinity", "GL_LIGHT_MODEL_LOCAL_VIEWER"]),
    (Topic::GlobalAmbient, "Global ambient light", ["None", "GL_LIGHT_MODEL_AMBIENT"]),
    (Topic::Emission, "Emission", ["None", "GL_EMISSION of (0, 0.3, 0.3)"]),
    (Topic::Transparency, "Transparency", ["Alpha alone", "Alpha with GL_BLEND"]),
];

pub const FLOOR: f32 = -0.8;
const ORANGE: [f32; 3] = [0.85, 0.45, 0.1];

fn draw_floor(gl: &mut Context) {
    Material::matte([0.5; 3]).apply(gl);
    props::sheet(gl, Vec3::Y * FLOOR, Vec3::X * 1.3, Vec3::NEG_Z * 1.3);
}

/// A sphere with its front cut away, so that the backs of its polygons show.
fn draw_bowl(gl: &mut Context, is_two_sided: bool) {
    gl.light_model(LightModelParameter::TwoSide(is_two_sided));
    gl.material(Face::Back, MaterialParameter::AmbientAndDiffuse(scaled(props::BLUE, 0.9)));
    gl.clip_plane(0, [0.25, -0.65, -0.7, 0.55]);
    gl.enable(Capability::ClipPlane(0));
    props::ball(1.25).draw_solid(gl);
}

/// A flat sheet under a far light. All its normals are equal, so only a changing V can make a highlight.
fn draw_sheet(gl: &mut Context, is_local: bool) {
    gl.light_model(LightModelParameter::LocalViewer(is_local));
    props::sun(gl, [0.0, -0.42, 0.9]);
    Material::plastic([0.3, 0.1, 0.02], 128.0).apply(gl);
    props::sheet(gl, Vec3::ZERO, Vec3::X * 1.3, Vec3::Y * 1.3);
}

impl LightModel {
    fn draw_glass(&self, gl: &mut Context, blends: bool) {
        Shape::Teapot { size: 0.6 }.draw_solid(gl);
        gl.set_enabled(Capability::Blend, blends);
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        gl.enable(Capability::CullFace);
        Material::plastic(props::BLUE, 80.0).apply(gl);
        gl.material(Face::Front, MaterialParameter::Diffuse([0.2, 0.5, 0.9, self.alpha]));
        props::ball(1.25).draw_solid(gl);
    }

    fn draw_topic(&self, gl: &mut Context, is_on: bool) {
        props::sun(gl, [-1.0, 1.2, 1.0]);
        gl.shade_model(ShadeModel::Phong);
        if self.topic == Topic::GlobalAmbient {
            gl.light_model(LightModelParameter::Ambient(scaled(WHITE, self.ambient * f32::from(is_on))));
        }
        if matches!(self.topic, Topic::GlobalAmbient | Topic::Emission) {
            draw_floor(gl);
        }
        Material::plastic(ORANGE, 40.0).apply(gl);
        match self.topic {
            Topic::TwoSided => draw_bowl(gl, is_on),
            Topic::LocalViewer => draw_sheet(gl, is_on),
            Topic::GlobalAmbient => props::ball(-FLOOR).draw_solid(gl),
            Topic::Emission => {
                gl.material(Face::Front, MaterialParameter::Emission(scaled([0.0, 0.3, 0.3], f32::from(is_on))));
                props::ball(-FLOOR).draw_solid(gl);
            }
            Topic::Transparency => self.draw_glass(gl, is_on),
        }
    }
}

impl Demo for LightModel {
    fn look_for(&self) -> &'static str {
        match self.topic {
            Topic::TwoSided => {
                "The inside is lit with the outside's normals and material, so it is dark where it faces the \
                 light. Two-sided lighting turns those normals round and uses the back material."
            }
            Topic::LocalViewer => {
                "By default V is the same everywhere, so a flat sheet is one colour. With a local viewer V points \
                 at the eye, and the highlight has a place."
            }
            Topic::GlobalAmbient => "Global ambient light belongs to no lamp. Without it, the far side is black.",
            Topic::Emission => "Emission is added whatever the lights do. It lights nothing else: watch the floor.",
            Topic::Transparency => {
                "The diffuse alpha does nothing until blending is on. The glass must be drawn after what it covers."
            }
        }
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        for (topic, name, _) in TOPICS {
            ui.radio_value(&mut self.topic, topic, name);
        }
        match self.topic {
            Topic::GlobalAmbient => slider(ui, "ambient light", &mut self.ambient, 0.0..=1.0),
            Topic::Transparency => slider(ui, "alpha", &mut self.alpha, 0.0..=1.0),
            _ => {}
        }
    }

    fn draw(&mut self, gl: &mut Stage) {
        let (_, _, captions) = TOPICS[self.topic as usize];
        for (index, caption) in captions.into_iter().enumerate() {
            let camera = Camera::orbit(1.65, 1.65, 0.0, 20.0);
            gl.panel(Cell::of_grid(index, [2, 1]), camera, caption, |gl| self.draw_topic(gl, index == 1));
        }
    }
}
