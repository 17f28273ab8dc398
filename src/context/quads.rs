//! Which diagonal cuts a quad, which Gouraud shading makes visible.
//!
//! The specification leaves it open, so this follows Mesa's software driver. That cuts from the second
//! corner to the fourth, except in smooth quads given directly or by `glDrawArrays` of which none in the
//! same draw needs clipping. Those it cuts from the first corner to the third.

use glam::{Mat4, Vec4};

use super::Context;
use crate::error::Outcome;
use crate::state::{Capability, Primitive, set_bits};

/// Quads with nothing between them, which Mesa would draw together.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct QuadRun {
    first_vertex: u32,
    first_index: usize,
    /// The vertex that the next quads must start at to belong to it.
    end: Option<u32>,
    /// Whether they are cut from the first corner to the third.
    is_fanned: bool,
}

impl QuadRun {
    /// The next quads start another run.
    #[inline]
    pub fn close(&mut self) {
        self.end = None;
    }
}

#[inline(always)]
fn is_in_view(clip: Vec4) -> bool {
    clip.abs().cmple(Vec4::splat(clip.w)).all()
}

/// Whether the box round the points is wholly in view, in which case so is each of them.
#[inline]
fn box_is_in_view(matrix: &Mat4, points: impl Iterator<Item = Vec4>) -> bool {
    let (low, high) = points.fold((Vec4::MAX, Vec4::MIN), |(low, high), point| (low.min(point), high.max(point)));
    let (centre, reach) = (*matrix * ((high + low) * 0.5), matrix.abs() * ((high - low) * 0.5));
    (centre.abs() + reach).cmple(Vec4::splat(centre.w - reach.w)).bitmask() & 0b111 == 0b111
}

impl Context {
    #[inline]
    pub(super) fn may_fan_quads(&self) -> bool {
        !self.settings.is_flat() && !self.settings.is_on(Capability::PolygonStipple) && self.lists.depth == 0
    }

    #[inline]
    pub(super) fn needs_no_clipping(&self, mut positions: impl Iterator<Item = Vec4> + Clone) -> bool {
        let matrix = self.batch.objects.latest_transform(self.resolved.pipeline.family.layout);
        let in_view = (positions.size_hint().0 > 8 && box_is_in_view(&matrix, positions.clone()))
            || positions.clone().fold(true, |inside, position| inside & is_in_view(matrix * position));
        let planes = self.settings.enables.clip_planes();
        in_view && (planes == 0 || positions.all(|position| self.is_inside_planes(planes, position)))
    }

    #[inline(never)]
    fn is_inside_planes(&self, planes: u32, position: Vec4) -> bool {
        let eye = self.matrices.modelview.top * position;
        set_bits(planes).all(|plane| self.settings.transform.clip_planes[plane].dot(eye) >= 0.0)
    }

    /// Indexes the quads that the last `count` vertices of the batch make.
    #[inline]
    pub(super) fn push_quads(&mut self, first: u32, count: u32) -> Outcome {
        if self.batching.quads.end != Some(first) {
            let (first_index, is_fanned) = (self.batch.indices.len(), self.may_fan_quads());
            self.batching.quads = QuadRun { first_vertex: first, first_index, end: None, is_fanned };
        }
        let run = self.batching.quads;
        self.batching.quads.end = count.is_multiple_of(4).then_some(first + count);
        if !run.is_fanned {
            return self.batch.indices.push_primitive(Primitive::Quads, first, count);
        }
        if self.needs_no_clipping(self.batch.vertices.positions(first, count & !3)) {
            return self.batch.indices.push_fanned_quads(first, count);
        }
        self.batching.quads.is_fanned = false;
        self.batch.indices.truncate(run.first_index);
        self.batch.indices.push_primitive(Primitive::Quads, run.first_vertex, first + count - run.first_vertex)
    }
}
