//! Shadows as extra polygons: the objects again, flattened onto the floor and the wall.

use fixedgl::glam::{Vec3, Vec4, vec3};
use fixedgl::shapes::Shape;
use fixedgl::{AttributeGroups, BlendFactor, Buffers, Capability, Comparison, Context};
use fixedgl::{Face, PolygonMode, ShadeModel, StencilOp};

use super::{Demo, choice, slider};
use crate::props::{self, Material};
use crate::stage::{Camera, Cell, Stage};

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    None,
    Outlines,
    Blended,
    Stencilled,
}

pub struct Shadows {
    pub method: Method,
    pub light: Vec3,
    pub is_directional: bool,
}

pub const START: Shadows = Shadows { method: Method::Stencilled, light: vec3(-1.8, 2.0, 2.4), is_directional: false };

pub const FLOOR: f32 = -1.2;
pub const WALL: f32 = -1.5;
pub const TEAPOT: Vec3 = vec3(0.2, 0.2, 0.0);
pub const RING: Vec3 = vec3(-1.1, -0.5, 1.1);

fn draw_objects(gl: &mut Context) {
    Material::plastic([0.85, 0.3, 0.15], 50.0).apply(gl);
    props::draw_at(gl, TEAPOT, Shape::Teapot { size: 0.6 });
    Material::plastic([0.15, 0.5, 0.85], 50.0).apply(gl);
    props::draw_at(gl, RING, Shape::Torus { tube_radius: 0.12, radius: 0.36, sides: 12, rings: 32 });
}

impl Shadows {
    /// Draws a rectangle, as `props::sheet` does, and the shadows on it.
    fn draw_receiver(&self, gl: &mut Context, centre: Vec3, right: Vec3, up: Vec3) {
        gl.with_attributes(AttributeGroups::ALL, |gl| {
            // The stencil marks the rectangle's pixels, so that no shadow hangs over its edge.
            gl.clear(Buffers::STENCIL);
            gl.enable(Capability::StencilTest);
            gl.stencil_func(Comparison::Always, 1, !0);
            gl.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Replace);
            Material::matte([0.76, 0.74, 0.7]).apply(gl);
            props::sheet(gl, centre, right, up);

            let normal = right.cross(up).normalize();
            if self.method != Method::None {
                self.draw_shadows(gl, normal.extend(-normal.dot(centre)));
            }
        });
    }

    fn draw_shadows(&self, gl: &mut Context, plane: Vec4) {
        // Wiping the mark as it goes darkens each pixel once, however many polygons land on it.
        let when_drawn = if self.method == Method::Blended { StencilOp::Keep } else { StencilOp::Zero };
        gl.stencil_func(Comparison::Equal, 1, !0);
        gl.stencil_op(StencilOp::Keep, StencilOp::Keep, when_drawn);
        // A shadow lies in the surface and always on top of it, so depth must not decide.
        gl.disable(Capability::DepthTest);
        gl.disable(Capability::Lighting);
        gl.enable(Capability::Blend);
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        gl.color([0.0, 0.0, 0.0, if self.method == Method::Blended { 0.35 } else { 0.6 }]);
        if self.method == Method::Outlines {
            gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
            gl.line_width(1.0);
        }
        gl.with_matrix(|gl| {
            gl.mult_matrix(props::shadow_matrix(plane, self.light.extend(f32::from(!self.is_directional))));
            draw_objects(gl);
        });
    }
}

impl Demo for Shadows {
    fn look_for(&self) -> &'static str {
        "Lighting is local, so it makes no shadows, and without them you cannot tell how high the teapot floats. \
         These are the objects drawn again, flattened from the light onto each plane. Blended, their layers \
         darken a pixel twice; the stencil lets only the first through."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        let methods = [
            (Method::None, "no shadows"),
            (Method::Outlines, "the polygons"),
            (Method::Blended, "blended"),
            (Method::Stencilled, "blended once"),
        ];
        choice(ui, &mut self.method, &methods);
        // The light stays above and in front of every object; otherwise the matrix would cast shadows backwards.
        slider(ui, "light x", &mut self.light.x, -3.0..=3.0);
        slider(ui, "light y", &mut self.light.y, 1.0..=5.0);
        slider(ui, "light z", &mut self.light.z, 1.5..=5.0);
        ui.checkbox(&mut self.is_directional, "Directional light");
    }

    fn draw(&mut self, gl: &mut Stage) {
        gl.panel(Cell::WHOLE, Camera::orbit(3.6, 2.9, 14.0, 16.0), "", |gl| {
            props::switch_on(gl, 0, self.light.extend(f32::from(!self.is_directional)), [1.0; 4]);
            gl.shade_model(ShadeModel::Phong);
            self.draw_receiver(gl, vec3(0.0, FLOOR + 1.6, WALL), Vec3::X * 3.0, Vec3::Y * 1.6);
            self.draw_receiver(gl, vec3(0.0, FLOOR, WALL + 1.8), Vec3::X * 3.0, Vec3::NEG_Z * 1.8);
            draw_objects(gl);
            props::dot(gl, props::YELLOW, self.light, 0.07);
        });
    }
}
