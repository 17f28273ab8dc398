//! Polygons as lines between the vertices that a batch already has.
//!
//! A line has no front or back. So where that matters, the CPU finds which way each polygon faces, and leaves the rest
//! to the shaders.

use glam::{Mat4, Vec4};

use super::Batch;
use super::facing::Facing;
use crate::error::Outcome;
use crate::state::{Primitive, is_boundary};

/// The most positions whose memory is kept for the next primitive.
const KEPT_POSITIONS: usize = 1 << 14;

/// Outlines the polygons of the last vertices of a batch.
#[derive(Debug, Default)]
pub(crate) struct Outliner {
    /// `None` if both sides are drawn alike.
    facing: Option<Facing>,
    first: u32,
    /// In clip space. Only facing needs them.
    positions: Vec<Vec4>,
    /// Where the copies of the vertices start that are lit from the back, once a polygon has needed them.
    backs: Option<u32>,
}

impl Outliner {
    /// Takes the vertices from `first` on. `transform` gives the matrix to clip space.
    #[inline]
    pub fn start(&mut self, batch: &Batch, first: u32, facing: Facing, transform: impl FnOnce() -> Mat4) -> Outcome {
        self.facing = facing.matters().then_some(facing);
        self.first = first;
        self.backs = None;
        if self.facing.is_some() {
            let (matrix, count) = (transform(), batch.vertices.count() - first);
            self.positions.clear();
            self.positions.shrink_to(KEPT_POSITIONS.max(count as usize));
            self.positions.try_reserve(count as usize)?;
            self.positions.extend(batch.vertices.positions(first, count).map(|position| matrix * position));
        }
        Ok(())
    }

    /// Adds a primitive of `length` vertices, whose `n`th is `element(n)` after the first that was taken.
    #[inline]
    pub fn push(
        &mut self,
        batch: &mut Batch,
        primitive: Primitive,
        length: u32,
        element: impl Fn(u32) -> u32,
    ) -> Outcome {
        for triangle in primitive.triangles(length, element) {
            let Some(first) = self.first_for(batch, triangle.corners)? else { continue };
            let flag = |corner: u32| is_boundary(batch.vertices.vertex(self.first + corner));
            triangle.outline(primitive, flag, |line| batch.indices.push_line(line.map(|end| first + end)))?;
        }
        Ok(())
    }

    /// Where the vertices start that suit the side which a triangle shows, unless that side is culled.
    #[inline]
    fn first_for(&mut self, batch: &mut Batch, corners: [u32; 3]) -> Outcome<Option<u32>> {
        let Some(facing) = &self.facing else { return Ok(Some(self.first)) };
        let side = facing.side(corners.map(|corner| self.positions[corner as usize]));
        if facing.culled[side] {
            return Ok(None);
        }
        if side == 0 || !facing.two_sided {
            return Ok(Some(self.first));
        }
        if self.backs.is_none() {
            self.backs = Some(batch.vertices.append_backs(self.first)?);
        }
        Ok(self.backs)
    }
}
