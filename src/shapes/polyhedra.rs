//! The shapes with flat faces. The order of faces and corners is freeglut's, since flat shading, stipple and
//! outlines all show it.

use std::f32::consts::FRAC_1_SQRT_2;

use glam::{DVec3, Vec3, vec3};

use super::points::{Point, Style, block};
use crate::{Context, Primitive};

pub(super) struct Polyhedron {
    corners: &'static [Vec3],
    /// The faces, anticlockwise from outside, apart by spaces; `a` is the first corner.
    faces: &'static str,
    /// freeglut's normals are not all of unit length, and lighting shows it.
    normal_length: fn(Vec3) -> f32,
}

impl Polyhedron {
    pub fn draw(&self, gl: &mut Context, style: Style, offset: Vec3, scale: f32) {
        for face in self.faces.split(' ') {
            let corner = |index: usize| self.corners[usize::from(face.as_bytes()[index] - b'a')];
            let direction = (corner(1) - corner(0)).cross(corner(2) - corner(0)).normalize();
            let normal = direction * (self.normal_length)(direction);
            let point = |index| Point { position: offset + corner(index) * scale, normal };
            match style {
                Style::Solid => block(gl, Primitive::Triangles, triangles(face.len()).iter().copied().map(point)),
                Style::Wire => block(gl, Primitive::LineLoop, (0..face.len()).map(point)),
            }
        }
    }
}

fn triangles(corners: usize) -> &'static [usize] {
    match corners {
        3 => &[0, 1, 2],
        4 => &[0, 1, 2, 0, 2, 3],
        _ => &[0, 1, 2, 0, 2, 4, 4, 2, 3],
    }
}

/// The offsets add up in `f64`, as freeglut's do: their rounding decides which of two coincident edges is in front.
pub(super) fn sierpinski_sponge(gl: &mut Context, style: Style, levels: u32, offset: DVec3, scale: f32) {
    if levels == 0 {
        return TETRAHEDRON.draw(gl, style, offset.as_vec3(), scale);
    }
    for &corner in TETRAHEDRON.corners {
        sierpinski_sponge(gl, style, levels - 1, offset + (corner * scale / 2.0).as_dvec3(), scale / 2.0);
    }
}

pub(super) const TETRAHEDRON: Polyhedron = Polyhedron {
    corners: &[
        Vec3::X,
        vec3(-1.0 / 3.0, 0.942_809_04, 0.0),
        vec3(-1.0 / 3.0, -0.471_404_52, 0.816_496_6),
        vec3(-1.0 / 3.0, -0.471_404_52, -0.816_496_6),
    ],
    faces: "bdc acd adb abc",
    normal_length: |_| 1.0,
};

pub(super) const CUBE: Polyhedron = Polyhedron {
    corners: &[
        vec3(0.5, 0.5, 0.5),
        vec3(-0.5, 0.5, 0.5),
        vec3(-0.5, -0.5, 0.5),
        vec3(0.5, -0.5, 0.5),
        vec3(0.5, -0.5, -0.5),
        vec3(0.5, 0.5, -0.5),
        vec3(-0.5, 0.5, -0.5),
        vec3(-0.5, -0.5, -0.5),
    ],
    faces: "abcd adef afgb bghc hedc ehgf",
    normal_length: |_| 1.0,
};

pub(super) const OCTAHEDRON: Polyhedron = Polyhedron {
    corners: &[Vec3::X, Vec3::Y, Vec3::Z, Vec3::NEG_X, Vec3::NEG_Y, Vec3::NEG_Z],
    faces: "abc afb ace aef dcb dbf dec dfe",
    normal_length: |_| 1.0,
};

/// The golden ratio and its reciprocal.
const LONG: f32 = 1.618_034;
const SHORT: f32 = 0.618_034;

pub(super) const DODECAHEDRON: Polyhedron = Polyhedron {
    corners: &[
        vec3(0.0, LONG, SHORT),
        vec3(-1.0, 1.0, 1.0),
        vec3(-SHORT, 0.0, LONG),
        vec3(SHORT, 0.0, LONG),
        vec3(1.0, 1.0, 1.0),
        vec3(0.0, LONG, -SHORT),
        vec3(1.0, 1.0, -1.0),
        vec3(SHORT, 0.0, -LONG),
        vec3(-SHORT, 0.0, -LONG),
        vec3(-1.0, 1.0, -1.0),
        vec3(0.0, -LONG, SHORT),
        vec3(1.0, -1.0, 1.0),
        vec3(-1.0, -1.0, 1.0),
        vec3(0.0, -LONG, -SHORT),
        vec3(-1.0, -1.0, -1.0),
        vec3(1.0, -1.0, -1.0),
        vec3(LONG, -SHORT, 0.0),
        vec3(LONG, SHORT, 0.0),
        vec3(-LONG, SHORT, 0.0),
        vec3(-LONG, -SHORT, 0.0),
    ],
    faces: "abcde fghij kldcm noihp dlqre cbstm hgrqp iotsj rgfae qlknp sbafj tonkm",
    normal_length: |_| 1.0,
};

/// How far the icosahedron's two pentagons are from its centre: 1/√5.
const PENTAGON: f32 = 0.447_213_6;

pub(super) const ICOSAHEDRON: Polyhedron = Polyhedron {
    corners: &[
        Vec3::X,
        vec3(PENTAGON, 0.894_427_2, 0.0),
        vec3(PENTAGON, 0.276_393_2, 0.850_650_8),
        vec3(PENTAGON, -0.723_606_8, 0.525_731_1),
        vec3(PENTAGON, -0.723_606_8, -0.525_731_1),
        vec3(PENTAGON, 0.276_393_2, -0.850_650_8),
        vec3(-PENTAGON, 0.723_606_8, 0.525_731_1),
        vec3(-PENTAGON, -0.276_393_2, 0.850_650_8),
        vec3(-PENTAGON, -0.894_427_2, 0.0),
        vec3(-PENTAGON, -0.276_393_2, -0.850_650_8),
        vec3(-PENTAGON, 0.723_606_8, -0.525_731_1),
        Vec3::NEG_X,
    ],
    faces: "abc acd ade aef afb bgc chd die ejf fkb bkg cgh dhi eij fjk lkj lgk lhg lih lji",
    // The bare cross product of two edges.
    normal_length: |_| 0.957_454_1,
};

const HALF_DIAGONAL: f32 = FRAC_1_SQRT_2;

pub(super) const RHOMBIC_DODECAHEDRON: Polyhedron = Polyhedron {
    corners: &[
        Vec3::Z,
        vec3(HALF_DIAGONAL, 0.0, 0.5),
        vec3(0.0, HALF_DIAGONAL, 0.5),
        vec3(-HALF_DIAGONAL, 0.0, 0.5),
        vec3(0.0, -HALF_DIAGONAL, 0.5),
        vec3(HALF_DIAGONAL, HALF_DIAGONAL, 0.0),
        vec3(-HALF_DIAGONAL, HALF_DIAGONAL, 0.0),
        vec3(-HALF_DIAGONAL, -HALF_DIAGONAL, 0.0),
        vec3(HALF_DIAGONAL, -HALF_DIAGONAL, 0.0),
        vec3(HALF_DIAGONAL, 0.0, -0.5),
        vec3(0.0, HALF_DIAGONAL, -0.5),
        vec3(-HALF_DIAGONAL, 0.0, -0.5),
        vec3(0.0, -HALF_DIAGONAL, -0.5),
        Vec3::NEG_Z,
    ],
    faces: "abfc acgd adhe aeib fkgc glhd hmie ijfb fjnk gknl hlnm imnj",
    // Only the four upright faces have unit normals.
    normal_length: |direction| if direction.z.abs() < 0.5 { 1.0 } else { FRAC_1_SQRT_2 },
};
