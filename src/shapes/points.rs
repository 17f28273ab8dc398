//! What the generators of shapes draw with.

use glam::Vec3;

use crate::{Context, Primitive};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Solid,
    Wire,
}

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub position: Vec3,
    pub normal: Vec3,
}

impl Point {
    pub fn draw(self, gl: &mut Context) {
        gl.normal(self.normal);
        gl.vertex(self.position);
    }
}

/// One begin/end block.
pub(super) fn block(gl: &mut Context, primitive: Primitive, points: impl IntoIterator<Item = Point>) {
    gl.draw(primitive, |gl| points.into_iter().for_each(|point| point.draw(gl)));
}

/// A closed strip of triangles between two rings of `count` points.
pub(super) fn band(gl: &mut Context, count: u32, pair: impl Fn(u32) -> [Point; 2]) {
    block(gl, Primitive::TriangleStrip, (0..count).chain([0]).flat_map(pair));
}
