//! Martin Newell's teapot: 32 bicubic Bézier patches. See `licenses/teapot.txt`.

use std::array;

use glam::{Vec3, vec3};

use super::points::{Point, Style, block};
use crate::{Context, Primitive};

/// Control points in Newell's units, with y up and the spout towards +x.
type Patch = [[Vec3; 4]; 4];

/// Points along each side of a patch.
const SOLID_SAMPLES: usize = 8;
const WIRE_SAMPLES: usize = 10;
const HALF_HEIGHT: f32 = 1.575;

/// Radius and height along the outline of the parts that turn about the y axis.
const RIM: [[f32; 2]; 4] = [[1.4, 2.4], [1.3375, 2.53125], [1.4375, 2.53125], [1.5, 2.4]];
const SHOULDER: [[f32; 2]; 4] = [[1.5, 2.4], [1.75, 1.875], [2.0, 1.35], [2.0, 0.9]];
const BELLY: [[f32; 2]; 4] = [[2.0, 0.9], [2.0, 0.45], [1.5, 0.225], [1.5, 0.15]];
const KNOB: [[f32; 2]; 4] = [[0.0, 3.15], [0.8, 3.15], [0.0, 2.85], [0.2, 2.7]];
const LID: [[f32; 2]; 4] = [[0.2, 2.7], [0.4, 2.55], [1.3, 2.55], [1.3, 2.4]];
const BOTTOM: [[f32; 2]; 4] = [[0.0, 0.0], [1.425, 0.0], [1.5, 0.075], [1.5, 0.15]];

/// Cross-sections of the handle and the spout: x and y of one edge, x and y of the other, and the bulge in z.
/// Each tube is two patches long, and they share the middle section.
const HANDLE: [[f32; 5]; 7] = [
    [-1.6, 2.025, -1.5, 2.25, 0.3],
    [-2.3, 2.025, -2.5, 2.25, 0.3],
    [-2.7, 2.025, -3.0, 2.25, 0.3],
    [-2.7, 1.8, -3.0, 1.8, 0.3],
    [-2.7, 1.575, -3.0, 1.35, 0.3],
    [-2.5, 1.125, -2.65, 0.9375, 0.3],
    [-2.0, 0.9, -1.9, 0.6, 0.3],
];
const SPOUT: [[f32; 5]; 7] = [
    [1.7, 1.425, 1.7, 0.6, 0.66],
    [2.6, 1.425, 3.1, 0.825, 0.66],
    [2.3, 2.1, 2.4, 2.025, 0.25],
    [2.7, 2.4, 3.3, 2.4, 0.25],
    [2.8, 2.475, 3.525, 2.49375, 0.25],
    [2.9, 2.475, 3.45, 2.5125, 0.15],
    [2.8, 2.4, 3.2, 2.4, 0.15],
];

pub(super) fn draw(gl: &mut Context, style: Style, size: f32) {
    let samples = if style == Style::Solid { SOLID_SAMPLES } else { WIRE_SAMPLES };
    let parameter = |step: usize| step as f32 / (samples - 1) as f32;
    let point = |patch: &Patch, row: usize, column: usize| {
        let Point { position, normal } = evaluate(patch, parameter(row), parameter(column));
        Point { position: (position - Vec3::Y * HALF_HEIGHT) * (size / 2.0), normal }
    };
    let patches = patches();
    let lines = || patches.iter().flat_map(|patch| (0..samples).map(move |line| (patch, line)));
    if style == Style::Wire {
        for (patch, column) in lines() {
            block(gl, Primitive::LineStrip, (0..samples).map(|row| point(patch, row, column)));
        }
        for (patch, row) in lines() {
            block(gl, Primitive::LineStrip, (0..samples).map(|column| point(patch, row, column)));
        }
        return;
    }
    gl.draw(Primitive::Triangles, |gl| {
        for (patch, row) in lines().filter(|&(_, row)| row + 1 < samples) {
            for column in 0..samples - 1 {
                for (down, right) in [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)] {
                    gl.tex_coord([parameter(row + down), parameter(column + right)]);
                    point(patch, row + down, column + right).draw(gl);
                }
            }
        }
    });
}

fn patches() -> Vec<Patch> {
    let mut knob = KNOB.map(quarter_circle);
    // The knob is a little squarer than the other circles, and freeglut opens its tip by a hair.
    (knob[1][1].z, knob[1][2].x) = (0.45, 0.45);
    (knob[0][1].z, knob[0][2].x) = (0.002, 0.002);
    // The bottom's outline runs outwards, so its circles run the other way to face down.
    let bottom = BOTTOM.map(|point| reversed(quarter_circle(point)));
    let [rim, shoulder, belly, lid] = [RIM, SHOULDER, BELLY, LID].map(|outline| outline.map(quarter_circle));

    let mut patches = Vec::new();
    for mut quarter in [rim, shoulder, belly, knob, lid, bottom] {
        for _ in 0..4 {
            patches.push(quarter);
            quarter = quarter.map(|row| row.map(|point| vec3(point.z, point.y, -point.x)));
        }
    }
    for sections in [&HANDLE[..4], &HANDLE[3..], &SPOUT[..4], &SPOUT[3..]] {
        let half: Patch = array::from_fn(|row| half_tube(sections[row]));
        patches.push(half);
        patches.push(reversed(half.map(|row| row.map(|point| point.with_z(-point.z)))));
    }
    patches
}

fn reversed<T>(mut items: [T; 4]) -> [T; 4] {
    items.reverse();
    items
}

fn quarter_circle([radius, y]: [f32; 2]) -> [Vec3; 4] {
    let handle = 0.56 * radius;
    [vec3(radius, y, 0.0), vec3(radius, y, handle), vec3(handle, y, radius), vec3(0.0, y, radius)]
}

fn half_tube([x0, y0, x1, y1, bulge]: [f32; 5]) -> [Vec3; 4] {
    [vec3(x0, y0, 0.0), vec3(x0, y0, bulge), vec3(x1, y1, bulge), vec3(x1, y1, 0.0)]
}

fn evaluate(patch: &Patch, down: f32, across: f32) -> Point {
    let rows = patch.map(|row| bezier(row, across));
    let (position, downwards) = bezier(rows.map(|(point, _)| point), down);
    let (sideways, _) = bezier(rows.map(|(_, tangent)| tangent), down);
    // At the top of the knob and the middle of the bottom, a whole edge is one point and has no tangent.
    let is_pole = down == 0.0 && patch[0][0] == patch[0][3];
    let normal =
        if is_pole { Vec3::Y * (position.y - HALF_HEIGHT).signum() } else { sideways.cross(downwards).normalize() };
    Point { position, normal }
}

/// A point of a cubic and the direction there, by de Casteljau's construction.
fn bezier([a, b, c, d]: [Vec3; 4], t: f32) -> (Vec3, Vec3) {
    let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
    let (start, end) = (ab.lerp(bc, t), bc.lerp(cd, t));
    (start.lerp(end, t), end - start)
}
