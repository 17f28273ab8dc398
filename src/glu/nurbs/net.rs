//! The control points of one Bézier patch: its derivatives and bounds on them.

use glam::{Mat4, Vec2, Vec4};

use crate::{EvaluatorMap, MapTarget};

#[derive(Clone, Debug)]
pub(super) struct Net {
    pub target: MapTarget,
    pub orders: [usize; 2],
    /// The index in v changes fastest.
    pub points: Vec<Vec4>,
}

impl Net {
    pub fn is_position(&self) -> bool {
        matches!(self.target, MapTarget::Vertex3 | MapTarget::Vertex4)
    }

    /// The net as a map of the rectangle between two corners.
    pub fn over(&self, [low, high]: [Vec2; 2]) -> EvaluatorMap {
        EvaluatorMap { domains: [[low.x, high.x], [low.y, high.y]], orders: self.orders, points: self.points.clone() }
    }

    /// The net of the derivative along `axis`, whose parameter runs over `length`. That of a constant has no points.
    pub fn derivative(&self, axis: usize, length: f32) -> Self {
        let mut orders = self.orders;
        orders[axis] = orders[axis].saturating_sub(1);
        let neighbour = [self.orders[1], 1][axis];
        let factor = orders[axis] as f32 * length.recip();
        let indices = (0..orders[0]).flat_map(|i| (0..orders[1]).map(move |j| i * self.orders[1] + j));
        let points = indices.map(|index| (self.points[index + neighbour] - self.points[index]) * factor).collect();
        Self { target: self.target, orders, points }
    }

    /// No value of the patch is longer than this.
    pub fn bound(&self) -> f32 {
        longest(self.points.iter())
    }

    /// The bounds of the two borders that run along `axis`.
    pub fn border_bounds(&self, axis: usize) -> [f32; 2] {
        let across = |index: usize| [index % self.orders[1], index / self.orders[1]][axis];
        [0, self.orders[1 - axis].saturating_sub(1)].map(|border| {
            longest(
                self.points.iter().enumerate().filter(|&(index, _)| across(index) == border).map(|(_, point)| point),
            )
        })
    }

    /// The net after `matrix` and the division by w. `None` if the patch may pass through w = 0.
    pub fn projected(&self, matrix: Mat4) -> Option<Self> {
        let points = self.points.iter().map(|&point| matrix * point);
        let one_sided = points.clone().all(|point| point.w > 0.0) || points.clone().all(|point| point.w < 0.0);
        one_sided.then(|| Self { points: points.map(|point| point / point.w).collect(), ..*self })
    }

    /// Whether one plane of the view volume has the whole patch outside it.
    pub fn is_outside(&self, to_clip: Mat4) -> bool {
        let planes = (0..3).flat_map(|axis| [Vec4::W + Vec4::AXES[axis], Vec4::W - Vec4::AXES[axis]]);
        planes.map(|plane| to_clip.transpose() * plane).any(|plane| self.points.iter().all(|p| p.dot(plane) < 0.0))
    }
}

fn longest<'a>(points: impl Iterator<Item = &'a Vec4>) -> f32 {
    points.map(|point| point.length_squared()).fold(0.0, f32::max).sqrt()
}
