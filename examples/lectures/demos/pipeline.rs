//! One vertex through p' = D P C⁻¹ M p, and the z-buffer that results.

use fixedgl::glam::{Mat4, Vec3, camera};
use fixedgl::shapes::{Mesh, MeshNormals};
use fixedgl::{
    Buffers, Capability, Context, Image, LightModelParameter, MatrixMode, PixelFormat, PixelType, StateVariable,
};

use super::{Demo, slider};
use crate::props::{self, BLUE, GREEN, GREY, Material, RED, YELLOW};
use crate::stage::{Camera, Cell, Stage};

pub struct Pipeline {
    pub vertex: usize,
    pub house_angle: f32,
    pub house_x: f32,
    pub camera_angle: f32,
    pub near: f32,
}

pub const START: Pipeline = Pipeline { vertex: 9, house_angle: 55.0, house_x: 0.3, camera_angle: 25.0, near: 1.3 };

const FAR: f32 = 4.0;

impl Pipeline {
    /// M places the house in the world, C⁻¹ moves the world in front of the eye, and P makes the frustum a cube.
    pub fn matrices(&self) -> [Mat4; 3] {
        let model =
            Mat4::from_translation(Vec3::X * self.house_x) * Mat4::from_rotation_y(self.house_angle.to_radians());
        let eye = Mat4::from_rotation_y(self.camera_angle.to_radians())
            * Mat4::from_rotation_x(-0.3)
            * Mat4::from_translation(Vec3::Z * 2.8);
        let (near, half) = (self.near, self.near * 0.38);
        [model, eye.inverse(), camera::rh::proj::opengl::frustum(-half, half, -half, half, near, FAR)]
    }

    /// The product of the first `count` matrices.
    pub fn product(&self, count: usize) -> Mat4 {
        self.matrices()[..count].iter().fold(Mat4::IDENTITY, |product, &matrix| matrix * product)
    }

    pub fn point(&self) -> Vec3 {
        props::house().positions()[self.vertex]
    }

    /// Shows the house, and from the world on the frustum, in the space after `count` matrices.
    fn draw_space(&self, gl: &mut Context, count: usize) {
        // Only to show it: eye space is centred on the frustum, and in the cube z points away from the viewer.
        match count {
            1 => gl.translate([0.0, 0.0, -0.3]),
            2 => gl.translate([0.0, 0.0, 2.25]),
            3 => gl.scale([1.0, 1.0, -1.0]),
            _ => {}
        }
        for (axis, colour) in [(Vec3::X, RED), (Vec3::Y, GREEN), (Vec3::Z, BLUE)] {
            props::arrow(gl, colour, Vec3::ZERO, axis, 0.16);
        }
        if count > 0 {
            draw_cube(gl, self.product(count) * self.product(3).inverse());
        }
        let (house, matrix) = (props::house(), self.product(count));
        let moved = house.positions().iter().map(|&point| matrix.project_point3(point));
        // P turns space inside out, and with it the order of each face's corners.
        let faces =
            house.faces().map(|face| if count == 3 { face.iter().rev().copied().collect() } else { face.to_vec() });
        light(gl);
        Mesh::new(moved, faces).expect("the faces are the house's").draw(gl, MeshNormals::Face);
        props::dot(gl, YELLOW, matrix.project_point3(self.point()), [0.05, 0.1, 0.1, 0.07][count]);
    }

    /// Gives the three matrices to OpenGL, and a square viewport for D. Returns that viewport's corner and side.
    fn draw_through_camera(&self, gl: &mut Context) -> [i32; 3] {
        let viewport = gl.get(StateVariable::Viewport).integers();
        let side = viewport[2].min(viewport[3]) * 15 / 16;
        let [x, y] = [0, 1].map(|axis| viewport[axis] + (viewport[axis + 2] - side) / 2);
        let [model, view, projection] = self.matrices();
        gl.viewport(x, y, side, side);
        gl.scissor(x, y, side, side);
        gl.clear_color([0.0; 3]);
        gl.clear(Buffers::COLOR);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_matrix(projection);
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_matrix(view);
        light(gl);
        gl.mult_matrix(model);
        props::house().draw(gl, MeshNormals::Face);
        Material::matte([0.25, 0.4, 0.25]).apply(gl);
        props::sheet(gl, Vec3::Y * -0.5, Vec3::X * 1.2, Vec3::NEG_Z * 1.2);
        [x, y, side]
    }

    fn draw_window(&self, gl: &mut Stage) {
        let [_, _, side] = self.draw_through_camera(gl);
        props::dot(gl, YELLOW, self.point(), 0.04);
        let unit = (self.product(3).project_point3(self.point()) + 1.0) / 2.0;
        gl.extend_caption(&format!("({:.0}, {:.0}, {:.2})", unit.x * side as f32, unit.y * side as f32, unit.z));
    }

    fn draw_depths(&self, gl: &mut Context) {
        let [x, y, side] = self.draw_through_camera(gl);
        let mut depths = vec![0.0_f32; (side * side) as usize];
        gl.read_pixels([x, y, side, side], PixelFormat::DepthComponent, PixelType::Float, &mut depths);
        gl.disable(Capability::DepthTest);
        gl.window_pos([x as f32, y as f32]);
        gl.draw_pixels(&Image::new([side, side, 1], PixelFormat::Luminance, PixelType::Float, &depths));
    }
}

fn light(gl: &mut Context) {
    props::sun(gl, [1.0, 1.3, 0.6]);
    gl.light_model(LightModelParameter::Ambient([0.4, 0.4, 0.4, 1.0]));
    Material::matte([0.7, 0.4, 0.28]).apply(gl);
}

/// The edges of the cube from -1 to 1, after `matrix`.
fn draw_cube(gl: &mut Context, matrix: Mat4) {
    let corner =
        |bits: u32| matrix.project_point3(Vec3::from([1, 2, 4].map(|bit| if bits & bit == 0 { -1.0 } else { 1.0 })));
    for (from, bit) in (0..8).flat_map(|from| [1, 2, 4].map(|bit| (from, bit))).filter(|(from, bit)| from & bit == 0) {
        props::line(gl, GREY, [corner(from), corner(from | bit)]);
    }
}

impl Demo for Pipeline {
    fn look_for(&self) -> &'static str {
        "Follow the yellow vertex. M puts the house in the world. The inverse of C moves the world until the \
         eye is at the origin. P and the division by w make the frustum a cube, and D scales that to pixels. The \
         z-buffer keeps the nearest depth: bring the near plane closer, and the depths crowd towards white."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "vertex", &mut self.vertex, 0..=9);
        slider(ui, "M: turn", &mut self.house_angle, -180.0..=180.0);
        slider(ui, "M: move", &mut self.house_x, -1.0..=1.0);
        slider(ui, "C: orbit", &mut self.camera_angle, -90.0..=90.0);
        slider(ui, "P: near plane", &mut self.near, 0.3..=2.5);
    }

    fn draw(&mut self, gl: &mut Stage) {
        let spaces =
            [("Object: p", 1.25), ("World: M p", 2.8), ("Eye: C^-1 M p", 2.8), ("Normalised: P C^-1 M p / w", 1.95)];
        for (count, (name, half)) in spaces.into_iter().enumerate() {
            let Vec3 { x, y, z } = self.product(count).project_point3(self.point());
            let (camera, caption) =
                (Camera::orbit(half, half, 62.0, 20.0), format!("{name}\n({x:.2}, {y:.2}, {z:.2})"));
            gl.panel(Cell::of_grid(count, [3, 2]), camera, &caption, |gl| self.draw_space(gl, count));
        }
        let camera = Camera::flat(1.0, 1.0);
        gl.panel(Cell::of_grid(4, [3, 2]), camera, "Window: D P C^-1 M p / w\n ", |gl| self.draw_window(gl));
        gl.panel(Cell::of_grid(5, [3, 2]), camera, "The z-buffer\nblack is near, white is far", |gl| {
            self.draw_depths(gl)
        });
    }
}
