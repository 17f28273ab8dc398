//! The shapes that turn about the z axis.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use super::points::{Point, Style, band, block};
use crate::{Context, Primitive};

/// The point of the unit circle after `step` of `steps` equal parts of `angle`.
fn turned(angle: f32, step: u32, steps: u32) -> Vec2 {
    Vec2::from_angle(angle / steps as f32 * step as f32)
}

pub(super) fn sphere(gl: &mut Context, style: Style, radius: f32, slices: u32, stacks: u32) {
    let point = |stack: u32, slice: u32| {
        let normal = match stack {
            0 => Vec3::Z,
            _ if stack == stacks => Vec3::NEG_Z,
            _ => {
                let from_pole = turned(PI, stack, stacks);
                (turned(-TAU, slice, slices) * from_pole.y).extend(from_pole.x)
            }
        };
        Point { position: normal * radius, normal }
    };
    if style == Style::Solid {
        for stack in 0..stacks {
            band(gl, slices, |slice| [point(stack + 1, slice), point(stack, slice)]);
        }
        return;
    }
    for slice in 0..slices {
        block(gl, Primitive::LineStrip, (0..=stacks).map(|stack| point(stack, slice)));
    }
    for stack in 1..stacks {
        block(gl, Primitive::LineLoop, (0..slices).map(|slice| point(stack, slice)));
    }
}

pub(super) fn torus(gl: &mut Context, style: Style, tube_radius: f32, radius: f32, sides: u32, rings: u32) {
    let point = |ring: u32, side: u32| {
        let (around, across) = (turned(TAU, ring, rings), turned(-TAU, side % sides, sides));
        Point {
            position: (around * (radius + across.x * tube_radius)).extend(across.y * tube_radius),
            normal: (around * across.x).extend(across.y),
        }
    };
    if style == Style::Solid {
        for side in 0..sides {
            band(gl, rings, |ring| [point(ring, side), point(ring, side + 1)]);
        }
        return;
    }
    for ring in 0..rings {
        block(gl, Primitive::LineLoop, (0..sides).map(|side| point(ring, side)));
    }
    for side in 0..sides {
        block(gl, Primitive::LineLoop, (0..rings).map(|ring| point(ring, side)));
    }
}

/// A cylinder or a cone, standing on the plane z = 0.
pub(super) struct Column {
    pub radius: f32,
    pub height: f32,
    pub slices: u32,
    pub stacks: u32,
    pub pointed: bool,
}

impl Column {
    pub fn draw(&self, gl: &mut Context, style: Style) {
        match style {
            Style::Solid => self.draw_solid(gl),
            Style::Wire => self.draw_wire(gl),
        }
    }

    fn draw_solid(&self, gl: &mut Context) {
        let centre_and_rim = |stack: u32, slice: u32, normal: Vec3| {
            let rim = self.side(stack, slice).position;
            [Vec3::Z * rim.z, rim].map(|position| Point { position, normal })
        };
        band(gl, self.slices, |slice| centre_and_rim(0, slice, Vec3::NEG_Z));
        for stack in 0..self.stacks {
            band(gl, self.slices, |slice| [self.side(stack, slice), self.side(stack + 1, slice)]);
        }
        if !self.pointed {
            band(gl, self.slices, |slice| {
                let [centre, rim] = centre_and_rim(self.stacks, slice, Vec3::Z);
                [rim, centre]
            });
        }
    }

    fn draw_wire(&self, gl: &mut Context) {
        let ends = |slice| [self.side(0, slice), self.side(self.stacks, slice)];
        block(gl, Primitive::Lines, (0..self.slices).flat_map(ends));
        for stack in 0..self.stacks + u32::from(!self.pointed) {
            block(gl, Primitive::LineLoop, (0..self.slices).map(|slice| self.side(stack, slice)));
        }
    }

    fn side(&self, stack: u32, slice: u32) -> Point {
        let (around, up) = (turned(-TAU, slice, self.slices), stack as f32 / self.stacks as f32);
        let (radius, slope) = if self.pointed {
            (self.radius * (1.0 - up), Vec2::new(self.height, self.radius).normalize_or(Vec2::X))
        } else {
            (self.radius, Vec2::X)
        };
        Point { position: (around * radius).extend(self.height * up), normal: (around * slope.x).extend(slope.y) }
    }
}
