//! Lights, materials, objects and markers that several demos use.

use fixedgl::glam::{Mat4, Quat, Vec3, Vec4, vec3};
use fixedgl::shapes::{Mesh, Shape};
use fixedgl::{AttributeGroups, Capability, Context, Face, LightParameter, MaterialParameter, Primitive};

pub type Rgb = [f32; 3];

pub const WHITE: Rgb = [1.0; 3];
pub const GREY: Rgb = [0.55; 3];
pub const RED: Rgb = [1.0, 0.35, 0.3];
pub const GREEN: Rgb = [0.4, 0.9, 0.45];
pub const BLUE: Rgb = [0.35, 0.6, 1.0];
pub const YELLOW: Rgb = [1.0, 0.85, 0.3];

pub const BALL: Shape = ball(1.0);
pub const TEAPOT: Shape = Shape::Teapot { size: 1.0 };

pub const fn ball(radius: f32) -> Shape {
    Shape::Sphere { radius, slices: 48, stacks: 32 }
}

/// An opaque RGBA colour, `factor` times as bright as `colour`.
pub fn scaled(colour: Rgb, factor: f32) -> [f32; 4] {
    (Vec3::from(colour) * factor).extend(1.0).into()
}

/// The numbers of Phong's model for one surface.
#[derive(Clone, Copy, PartialEq)]
pub struct Material {
    pub ambient: Rgb,
    pub diffuse: Rgb,
    pub specular: Rgb,
    pub shininess: f32,
}

impl Material {
    pub const fn matte(colour: Rgb) -> Self {
        Self { ambient: colour, diffuse: colour, specular: [0.0; 3], shininess: 0.0 }
    }

    pub const fn plastic(colour: Rgb, shininess: f32) -> Self {
        Self { specular: [0.7; 3], shininess, ..Self::matte(colour) }
    }

    pub fn apply(self, gl: &mut Context) {
        gl.material(Face::FrontAndBack, MaterialParameter::Ambient(scaled(self.ambient, 1.0)));
        gl.material(Face::FrontAndBack, MaterialParameter::Diffuse(scaled(self.diffuse, 1.0)));
        gl.material(Face::FrontAndBack, MaterialParameter::Specular(scaled(self.specular, 1.0)));
        gl.material(Face::FrontAndBack, MaterialParameter::Shininess(self.shininess));
    }
}

/// Turns on lighting and one light. A `position` with w = 0 is a direction.
pub fn switch_on(gl: &mut Context, light: u32, position: Vec4, colour: [f32; 4]) {
    gl.enable(Capability::Lighting);
    gl.enable(Capability::Light(light));
    gl.light(light, LightParameter::Position(position.into()));
    gl.light(light, LightParameter::Diffuse(colour));
    gl.light(light, LightParameter::Specular(colour));
}

/// White light from far away in this direction.
pub fn sun(gl: &mut Context, towards: impl Into<Vec3>) {
    switch_on(gl, 0, towards.into().extend(0.0), [1.0; 4]);
}

/// The direction that is `degrees` to the right of the z axis.
pub fn swung(degrees: f32) -> Vec3 {
    Quat::from_rotation_y(degrees.to_radians()) * Vec3::Z
}

pub fn draw_at(gl: &mut Context, place: impl Into<Vec3>, shape: Shape) {
    gl.with_matrix(|gl| {
        gl.translate(place.into());
        shape.draw_solid(gl);
    });
}

/// Draws in one plain colour, and leaves the state as it was.
pub fn unlit(gl: &mut Context, colour: Rgb, draw: impl FnOnce(&mut Context)) {
    gl.with_attributes(AttributeGroups::ALL, |gl| {
        gl.disable(Capability::Lighting);
        gl.color(colour);
        draw(gl);
    });
}

pub fn line(gl: &mut Context, colour: Rgb, points: impl IntoIterator<Item = Vec3>) {
    unlit(gl, colour, |gl| gl.draw(Primitive::LineStrip, |gl| points.into_iter().for_each(|point| gl.vertex(point))));
}

/// `head` is the length of the arrow's head.
pub fn arrow(gl: &mut Context, colour: Rgb, from: Vec3, to: Vec3, head: f32) {
    let Some(direction) = (to - from).try_normalize() else { return };
    let neck = to - direction * head;
    line(gl, colour, [from, neck]);
    unlit(gl, colour, |gl| {
        gl.with_matrix(|gl| {
            gl.mult_matrix(Mat4::from_rotation_translation(Quat::from_rotation_arc(Vec3::Z, direction), neck));
            Shape::Cone { radius: head / 3.0, height: head, slices: 10, stacks: 1 }.draw_solid(gl);
        });
    });
}

/// Marks a point, such as where a light is.
pub fn dot(gl: &mut Context, colour: Rgb, place: Vec3, radius: f32) {
    unlit(gl, colour, |gl| draw_at(gl, place, Shape::Sphere { radius, slices: 16, stacks: 8 }));
}

/// A rectangle that reaches `right` and `up` to each side of `centre`.
pub fn sheet(gl: &mut Context, centre: Vec3, right: Vec3, up: Vec3) {
    gl.normal(right.cross(up).normalize());
    gl.draw(Primitive::Quads, |gl| {
        [-right - up, right - up, right + up, up - right].into_iter().for_each(|corner| gl.vertex(centre + corner));
    });
}

/// The surface that `point` makes from the unit square, cut into quadrilaterals.
pub fn grid_mesh([columns, rows]: [usize; 2], point: impl Fn(f32, f32) -> Vec3) -> Mesh {
    let stride = columns + 1;
    let position =
        |index: usize| point((index % stride) as f32 / columns as f32, (index / stride) as f32 / rows as f32);
    let corners = (0..rows * stride).filter(|corner| corner % stride < columns);
    let faces = corners.map(|corner| [corner, corner + 1, corner + stride + 1, corner + stride]);
    Mesh::new((0..(rows + 1) * stride).map(position), faces).expect("every corner is in the grid")
}

/// A house that fits the unit cube. Vertex 9 is the front end of its ridge.
pub fn house() -> Mesh {
    let end = |z| [vec3(-0.5, 0.1, z), vec3(-0.5, -0.5, z), vec3(0.5, -0.5, z), vec3(0.5, 0.1, z), vec3(0.0, 0.5, z)];
    let sides = (0..5).map(|back| vec![back, (back + 1) % 5, (back + 1) % 5 + 5, back + 5]);
    let ends = [vec![3, 2, 1, 0], vec![0, 4, 3], vec![5, 6, 7, 8], vec![8, 9, 5]];
    Mesh::new([end(-0.5), end(0.5)].concat(), sides.chain(ends)).expect("every corner is in the house")
}

/// Flattens things onto `plane` (ax + by + cz + d = 0) along the rays from `light`.
pub fn shadow_matrix(plane: Vec4, light: Vec4) -> Mat4 {
    let outer_product = Mat4::from_cols(light * plane.x, light * plane.y, light * plane.z, light * plane.w);
    Mat4::IDENTITY * plane.dot(light) - outer_product
}
