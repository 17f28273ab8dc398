//! Martin Newell's tea set, sampled on freeglut's grid.

mod models;

use glam::Vec3;

use super::points::{Point, Style, block};
use crate::{Context, Primitive};
use models::Patch;
pub(super) use models::{teacup, teapot, teaspoon};

/// Points along each side of a patch.
const SOLID_SAMPLES: usize = 8;
const WIRE_SAMPLES: usize = 10;

pub(super) fn draw(gl: &mut Context, style: Style, patches: &[Patch], scale: f32) {
    let samples = if style == Style::Solid { SOLID_SAMPLES } else { WIRE_SAMPLES };
    let parameter = |step: usize| step as f32 / (samples - 1) as f32;
    let point = |patch: &Patch, row: usize, column: usize| {
        let Point { position, normal } = evaluate(patch, parameter(row), parameter(column));
        Point { position: position * scale, normal }
    };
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

fn evaluate(patch: &Patch, down: f32, across: f32) -> Point {
    let (position, normal) = position_and_normal(patch, down, across);
    // At the top of the knob and the middle of the bottom, a whole edge is one point and has no tangent.
    let is_pole = down == 0.0 && patch[0][0] == patch[0][3];
    // Nor have some corners of the spoon, where the surface beside them serves.
    let beside = || position_and_normal(patch, 0.99 * down + 0.005, 0.99 * across + 0.005).1.normalize();
    let normal = if is_pole { Vec3::Y * position.y.signum() } else { normal.try_normalize().unwrap_or_else(beside) };
    Point { position, normal }
}

/// The normal has any length.
fn position_and_normal(patch: &Patch, down: f32, across: f32) -> (Vec3, Vec3) {
    let rows = patch.map(|row| bezier(row, across));
    let (position, downwards) = bezier(rows.map(|(point, _)| point), down);
    let (sideways, _) = bezier(rows.map(|(_, tangent)| tangent), down);
    (position, sideways.cross(downwards))
}

/// A point of a cubic and the direction there, by de Casteljau's construction.
fn bezier([a, b, c, d]: [Vec3; 4], t: f32) -> (Vec3, Vec3) {
    let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
    let (start, end) = (ab.lerp(bc, t), bc.lerp(cd, t));
    (start.lerp(end, t), end - start)
}
