//! One scene under each kind of light.

use fixedgl::glam::{Vec3, Vec4, vec3, vec4};
use fixedgl::shapes::MeshNormals;
use fixedgl::{AttributeGroups, BlendFactor, Buffers, Capability, Comparison, Context, FogMode, FogParameter};
use fixedgl::{LightModelParameter, LightParameter, ShadeModel, StencilOp};

use super::{Demo, slider};
use crate::props::{self, Material, WHITE, YELLOW, scaled};
use crate::stage::{Camera, Cell, Stage};

pub struct LightSources {
    pub light: Vec3,
    pub spot_cutoff: f32,
    pub spot_exponent: f32,
    pub area_side: f32,
    pub area_points: u32,
    pub haze: f32,
}

pub const START: LightSources = LightSources {
    light: vec3(-0.9, 1.3, 0.3),
    spot_cutoff: 28.0,
    spot_exponent: 6.0,
    area_side: 0.7,
    area_points: 4,
    haze: 0.09,
};

pub const FLOOR: f32 = -0.6;
pub const HAZE: [f32; 3] = [0.62, 0.66, 0.72];
const BALL_RADIUS: f32 = 0.45;

fn draw_floor(gl: &mut Context) {
    Material::matte([0.8; 3]).apply(gl);
    props::sheet(gl, Vec3::Y * FLOOR, Vec3::X * 1.4, Vec3::NEG_Z * 1.4);
}

fn draw_ball(gl: &mut Context, x: f32, z: f32) {
    Material::plastic([0.9, 0.25, 0.15], 40.0).apply(gl);
    props::draw_at(gl, [x, FLOOR + BALL_RADIUS, z], props::ball(BALL_RADIUS));
}

fn draw_ambient(gl: &mut Context, intensity: f32) {
    gl.enable(Capability::Lighting);
    gl.shade_model(ShadeModel::Phong);
    gl.light_model(LightModelParameter::Ambient(scaled(WHITE, intensity)));
    draw_floor(gl);
    draw_ball(gl, 0.0, 0.0);
}

/// Adds one light to the picture, except where the ball hides it from the floor.
fn add_light(gl: &mut Context, position: Vec4, intensity: f32) {
    props::switch_on(gl, 0, position, scaled(WHITE, intensity));
    gl.with_attributes(AttributeGroups::ALL, |gl| {
        gl.light_model(LightModelParameter::Ambient([0.0; 4]));
        gl.enable(Capability::Blend);
        gl.blend_func(BlendFactor::One, BlendFactor::One);
        gl.depth_func(Comparison::Equal);
        draw_ball(gl, 0.0, 0.0);

        gl.clear(Buffers::STENCIL);
        gl.enable(Capability::StencilTest);
        gl.stencil_func(Comparison::Never, 1, !0);
        gl.stencil_op(StencilOp::Replace, StencilOp::Keep, StencilOp::Keep);
        gl.with_matrix(|gl| {
            gl.mult_matrix(props::shadow_matrix(vec4(0.0, 1.0, 0.0, -FLOOR), position));
            props::unlit(gl, WHITE, |gl| draw_ball(gl, 0.0, 0.0));
        });
        gl.stencil_func(Comparison::NotEqual, 1, !0);
        draw_floor(gl);
    });
}

impl LightSources {
    fn draw_spot(&self, gl: &mut Context) {
        gl.light(0, LightParameter::SpotDirection((vec3(0.15, FLOOR, 0.0) - self.light).into()));
        gl.light(0, LightParameter::SpotCutoff(self.spot_cutoff));
        gl.light(0, LightParameter::SpotExponent(self.spot_exponent));
        self.draw_points(gl, 1);
    }

    /// A square of `across` by `across` point lights that together are as bright as one.
    fn draw_points(&self, gl: &mut Context, across: u32) {
        let offset = |step: u32| ((step as f32 + 0.5) / across as f32 - 0.5) * self.area_side;
        gl.light(0, LightParameter::QuadraticAttenuation(0.12));
        for index in 0..across * across {
            let position = self.light + vec3(offset(index % across), 0.0, offset(index / across));
            add_light(gl, position.extend(1.0), 1.4 / (across * across) as f32);
            props::dot(gl, YELLOW, position, if across == 1 { 0.07 } else { 0.035 });
        }
    }

    fn draw_haze(&self, gl: &mut Context) {
        gl.clear_color(HAZE);
        gl.clear(Buffers::COLOR);
        gl.enable(Capability::Fog);
        gl.fog(FogParameter::Mode(FogMode::Exp2));
        gl.fog(FogParameter::Density(self.haze));
        gl.fog(FogParameter::Color(scaled(HAZE, 1.0)));
        props::sun(gl, self.light);
        gl.shade_model(ShadeModel::Phong);
        // Fog's distance is worked out at the vertices, so a floor that passes behind the eye needs many.
        Material::matte([0.3, 0.45, 0.2]).apply(gl);
        props::grid_mesh([40, 40], |s, t| vec3(s * 80.0 - 40.0, FLOOR, 40.0 - t * 80.0)).draw(gl, MeshNormals::Face);
        (0..8).for_each(|step| draw_ball(gl, step as f32 * 0.62 - 0.8, 1.6 - step as f32 * 1.9));
    }
}

impl Demo for LightSources {
    fn look_for(&self) -> &'static str {
        "Ambient light shows no shape. A directional light is even over the floor, and a point light makes a pool. \
         A spot stops at its cone. An area is a sum of points, and only it gives a soft shadow. Haze blends far \
         things towards its own colour."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "light x", &mut self.light.x, -1.5..=1.5);
        slider(ui, "light height", &mut self.light.y, 0.6..=2.0);
        slider(ui, "spot cutoff", &mut self.spot_cutoff, 1.0..=90.0);
        slider(ui, "spot exponent", &mut self.spot_exponent, 0.0..=64.0);
        slider(ui, "area's side", &mut self.area_side, 0.0..=1.5);
        slider(ui, "points a side", &mut self.area_points, 1..=6);
        slider(ui, "haze", &mut self.haze, 0.0..=0.3);
    }

    fn draw(&mut self, gl: &mut Stage) {
        let camera = Camera::orbit(1.9, 1.8, 0.0, 25.0);
        for (index, caption) in ["Ambient", "Directional", "Point", "Spot", "Area"].into_iter().enumerate() {
            gl.panel(Cell::of_grid(index, [3, 2]), camera, caption, |gl| {
                draw_ambient(gl, if index == 0 { 0.6 } else { 0.2 });
                match index {
                    1 => {
                        add_light(gl, self.light.extend(0.0), 0.9);
                        props::arrow(gl, YELLOW, self.light, self.light * 0.55, 0.2);
                    }
                    2 => self.draw_points(gl, 1),
                    3 => self.draw_spot(gl),
                    4 => self.draw_points(gl, self.area_points),
                    _ => {}
                }
            });
        }
        let low_camera = Camera::orbit(1.9, 1.8, 0.0, 10.0);
        gl.panel(Cell::of_grid(5, [3, 2]), low_camera, "Atmospheric attenuation", |gl| self.draw_haze(gl));
    }
}
