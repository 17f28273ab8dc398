//! When a batch takes a new object, and when it is drawn.

use super::Context;
use super::instances::{Instances, Repeats};
use super::pipeline::{Dirty, Route};
use super::quads::QuadRun;
use super::statistics::BatchEnd;
use crate::error::Outcome;
use crate::geometry::{Facing, Outliner};
use crate::shader::Drawn;
use crate::state::{Primitive, Topology};

/// Enough to make a draw's own cost vanish, and few enough to stay in the processor's cache.
pub(super) const MAX_VERTICES: u32 = 16 * 1024;

/// An object of this many vertices is worth a draw of its own, in which its matrices are plain uniforms.
pub(super) const LARGE_OBJECT: u32 = 1024;

#[derive(Default)]
pub(super) struct Batching {
    /// The first vertex of the latest object.
    pub object_start: u32,
    /// When set, the batch is one shape drawn once for each object, and has no vertices of its own.
    pub instances: Option<Instances>,
    /// The current colour of each instance.
    pub instance_colors: Vec<glam::Vec4>,
    pub repeats: Repeats,
    pub quads: QuadRun,
    pub outliner: Outliner,
}

impl Context {
    /// Gets the batch ready for vertices under the current state.
    #[inline(never)]
    pub(super) fn prepare_stream(&mut self, topology: Topology) {
        self.batching.quads.close();
        self.resolve(Drawn::of(topology));
        self.start_object();
    }

    /// The state must be resolved.
    #[inline]
    pub(super) fn start_object(&mut self) {
        if self.resolved.route == Route::Software || !self.resolved.dirty.contains(Dirty::OBJECT) {
            return;
        }
        if self.batching.instances.is_some() {
            self.flush_batch(BatchEnd::Instances);
        } else if self.batch.objects.is_full() {
            self.flush_batch(BatchEnd::Full);
        } else if self.batch.objects.count() == 1 && self.batch.vertices.count() >= LARGE_OBJECT {
            self.flush_batch(BatchEnd::LargeObject);
        }
        self.tag_new_object();
    }

    /// Indexes the primitive that the last `count` vertices of the batch make.
    #[inline(always)]
    pub(super) fn push_indices(&mut self, primitive: Primitive, first: u32, count: u32) -> Outcome {
        match primitive {
            Primitive::Quads => self.push_quads(first, count),
            _ => self.batch.indices.push_primitive(primitive, first, count),
        }
    }

    /// Gets the outliner ready for polygons of the batch's vertices from `first` on.
    #[inline]
    pub(super) fn start_outlines(&mut self, first: u32) -> Outcome {
        let transform = || self.matrices.modelview_projection();
        self.batching.outliner.start(&self.batch, first, Facing::of(&self.settings), transform)
    }

    /// Outlines one primitive, whose `n`th vertex is `first + element(n)` in the batch.
    #[inline]
    pub(super) fn push_outline(
        &mut self,
        primitive: Primitive,
        first: u32,
        count: u32,
        element: impl Fn(u32) -> u32,
    ) -> Outcome {
        self.start_outlines(first)?;
        self.batching.outliner.push(&mut self.batch, primitive, count, element)
    }

    /// Gives the next vertices the current matrices and materials.
    #[inline]
    fn tag_new_object(&mut self) {
        if self.latest_object_is_unused() {
            self.batch.objects.pop(self.resolved.pipeline.family.layout);
        }
        let outcome = self.push_object();
        self.tag_as_latest(outcome);
    }

    /// Gives the next vertices of the open primitive the current materials. It never draws.
    pub(super) fn tag_new_materials(&mut self) {
        if self.batch.objects.count() == 0 || self.latest_object_is_unused() {
            return self.tag_new_object();
        }
        let outcome = self.batch.objects.push_materials(self.resolved.pipeline.family.layout, &self.settings);
        self.tag_as_latest(outcome);
    }

    #[inline]
    fn latest_object_is_unused(&self) -> bool {
        self.batch.objects.count() > 0 && self.batching.object_start == self.batch.vertices.count()
    }

    #[inline]
    fn tag_as_latest(&mut self, pushed: Outcome) {
        self.report(pushed);
        self.batch.vertices.set_object(self.batch.objects.count().saturating_sub(1));
        self.batching.object_start = self.batch.vertices.count();
        self.resolved.dirty -= Dirty::OBJECT;
    }

    #[inline]
    pub(super) fn push_object(&mut self) -> Outcome {
        self.batch.objects.push(self.resolved.pipeline.family.layout, &self.matrices, &self.settings)
    }

    #[inline]
    pub(super) fn flush_if_full(&mut self) {
        if self.batch.vertices.count() >= MAX_VERTICES || self.batch.indices.len() >= 8 * MAX_VERTICES as usize {
            self.flush_batch(BatchEnd::Full);
        }
    }

    /// Draws the batch with the pipeline that it was built for. An open primitive makes it wait.
    pub(super) fn flush_batch(&mut self, reason: BatchEnd) {
        if self.is_inside() {
            return;
        }
        let outcome = match self.batching.instances.take() {
            Some(instances) => Some(self.draw_instances(&instances)),
            None => (!self.batch.indices.is_empty()).then(|| self.draw_stream()),
        };
        if let Some(outcome) = outcome {
            self.tally.note_batch(reason, self.batch.vertices.count().into());
            self.report(outcome);
        }
        self.batch.clear();
        self.batching.quads.close();
        self.resolved.dirty |= Dirty::OBJECT;
    }

    fn draw_stream(&mut self) -> Outcome {
        let pipeline = &self.resolved.pipeline;
        let family = &pipeline.family;
        if self.batch.objects.count() <= family.layout.capacity() {
            return self.backend.draw_batch(pipeline, &self.batch);
        }
        self.batch.split(pipeline.topology, family.layout, |part| self.backend.draw_batch(pipeline, part))
    }

    /// Draws the batch, and then deletes what nothing needs any more.
    pub(super) fn flush_and_collect(&mut self, reason: BatchEnd) {
        self.flush_batch(reason);
        if !self.is_inside() {
            self.backend.collect_garbage();
        }
    }
}
