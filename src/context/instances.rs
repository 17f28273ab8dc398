//! Batches that draw one shape, already in buffers, once for each object.

use std::sync::Arc;

use glam::Vec4;

use super::Context;
use super::batching::LARGE_OBJECT;
use super::buffer_draws::BufferDraw;
use super::meshes::CompiledMesh;
use super::pipeline::Dirty;
use super::statistics::BatchEnd;
use crate::backend::{Feed, Indices, Input};
use crate::error::Outcome;
use crate::geometry::{ArrayFormat, ScalarType};
use crate::state::{Attribute, AttributeSet, FullVertex, Primitive};

/// A small shape that is drawn this often in a row will probably be drawn again.
const REPEATS_FOR_INSTANCING: u32 = 8;

pub(super) enum Shape {
    Mesh(Arc<CompiledMesh>),
    Buffers(Box<BufferDraw>),
}

/// Draws of one shape that differ only in their matrices, materials and colour.
pub(super) struct Instances {
    shape: Shape,
    vertex_count: usize,
    /// The attributes that the shape lacks, and their values. All the instances share them, but for the colour.
    missing: AttributeSet,
    current: FullVertex,
}

/// How often the same shape has been drawn with nothing else between.
#[derive(Default)]
pub(super) struct Repeats {
    identity: usize,
    count: u32,
    batch_end: u32,
}

impl Context {
    /// Whether the batch is instances of a shape that `is_same`, and can take another.
    #[inline]
    pub(super) fn joins_instances(&self, is_same: impl FnOnce(&Shape) -> bool) -> bool {
        self.batching.instances.as_ref().is_some_and(|instances| {
            let mut shared = instances.missing.with(Attribute::COLOR, false).iter();
            instances.vertex_count < LARGE_OBJECT as usize
                && is_same(&instances.shape)
                && !self.batch.objects.is_full()
                && shared.all(|attribute| attribute.read(&instances.current) == self.current(attribute))
        })
    }

    /// Whether a small shape is better drawn as instances than copied into the batch. A wrong `identity` costs only time.
    pub(super) fn is_repeated(&mut self, identity: usize) -> bool {
        let repeats = &mut self.batching.repeats;
        let follows = match self.batching.instances {
            Some(_) => self.batch.objects.is_full(),
            None => repeats.batch_end == self.batch.vertices.count(),
        };
        repeats.count = if repeats.identity == identity && follows { repeats.count.saturating_add(1) } else { 0 };
        repeats.identity = identity;
        repeats.count >= REPEATS_FOR_INSTANCING
    }

    /// Follows the copying of a small shape into the batch.
    pub(super) fn note_copied_shape(&mut self) {
        self.flush_if_full();
        self.batching.repeats.batch_end = self.batch.vertices.count();
    }

    /// Starts a batch with the first instance of a shape that has `attributes`.
    pub(super) fn start_instances(
        &mut self,
        shape: Shape,
        attributes: AttributeSet,
        vertex_count: usize,
        reason: BatchEnd,
    ) -> Outcome {
        self.flush_batch(reason);
        let missing = self.resolved.pipeline.family.attributes.without(attributes);
        self.batching.instance_colors.clear();
        self.add_instance()?;
        self.batching.instances =
            Some(Instances { shape, vertex_count, missing, current: self.batch.vertices.current });
        Ok(())
    }

    #[inline]
    pub(super) fn add_instance(&mut self) -> Outcome {
        self.push_object()?;
        // The objects are the instances', so the stream must not take the last for its own.
        self.resolved.dirty |= Dirty::OBJECT;
        self.batching.instance_colors.push(self.current(Attribute::COLOR));
        Ok(())
    }

    pub(super) fn draw_instances(&mut self, instances: &Instances) -> Outcome {
        match &instances.shape {
            Shape::Buffers(draw) => {
                self.tally.vertices += u64::from(draw.count) * u64::from(self.batch.objects.count());
                self.draw_fed(instances, |attribute| draw.feeds[attribute.index()], draw.primitive, draw.indices)
            }
            Shape::Mesh(compiled) => {
                let (mesh, (buffer, indices)) = (&compiled.mesh, compiled.uploaded(&mut self.backend)?);
                let feed = |attribute| {
                    mesh.attributes.contains(attribute).then(|| Feed::of_slots(buffer, attribute, mesh.stride))
                };
                self.tally.vertices += mesh.element_count as u64 * u64::from(self.batch.objects.count());
                self.draw_fed(instances, feed, mesh.topology.primitive(), indices)
            }
        }
    }

    #[inline]
    fn draw_fed(
        &mut self,
        instances: &Instances,
        feed: impl Fn(Attribute) -> Option<Feed>,
        primitive: Primitive,
        indices: Indices,
    ) -> Outcome {
        let colors: &[Vec4] = &self.batching.instance_colors;
        let mut color_feed = None;
        if instances.missing.contains(Attribute::COLOR) && colors.iter().any(|color| *color != colors[0]) {
            let (buffer, offset) = self.backend.stream_block(bytemuck::cast_slice(colors))?;
            let format = ArrayFormat::new(4, ScalarType::Float, 0);
            color_feed = Some(Feed { buffer, offset, format, per_instance: true });
        }
        let input = |attribute: Attribute| {
            let feed = feed(attribute).or(color_feed.filter(|_| attribute == Attribute::COLOR));
            feed.map_or_else(|| Input::Constant(attribute.read(&instances.current)), Input::Array)
        };
        self.backend.draw_arrays(&self.resolved.pipeline, &self.batch.objects, input, primitive, indices)
    }
}
