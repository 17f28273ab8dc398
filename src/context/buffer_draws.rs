//! Draws whose arrays and indices are all in buffer objects. One that is repeated is checked once, and instanced.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::Context;
use super::array_draws::{Feeds, IndexSource, Sources};
use super::buffer_objects::BufferObject;
use super::instances::Shape;
use super::statistics::BatchEnd;
use crate::backend::Indices;
use crate::error::Outcome;
use crate::geometry::{ArrayFormat, ScalarType};
use crate::state::{Attribute, AttributeSet, Primitive};

pub(super) struct BufferDraw {
    pub primitive: Primitive,
    pub feeds: Feeds,
    pub indices: Indices<'static>,
    pub count: u32,
    /// What the program asked for, and the share group's count of edits at the time.
    elements: Elements,
    arrays: Vec<(Attribute, Arc<BufferObject>, usize, ArrayFormat)>,
    edits: u64,
    /// Held so that no other buffer can take its address.
    _index_buffer: Option<Arc<BufferObject>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Elements {
    Range { first: u32, count: u32 },
    Stored { buffer_address: usize, offset: usize, count: usize, kind: ScalarType },
}

impl Elements {
    /// `None` for indices in the program's memory.
    #[inline]
    fn of(indices: &IndexSource) -> Option<Elements> {
        Some(match *indices {
            IndexSource::Range { first, count } => Elements::Range { first, count },
            IndexSource::Stored { ref storage, offset, count, kind } => {
                Elements::Stored { buffer_address: Arc::as_ptr(storage.buffer()?).addr(), offset, count, kind }
            }
        })
    }
}

impl Context {
    /// A number that is the same for each repeat of a draw, or `None` if the draw cannot be instanced.
    pub(super) fn identity(&self, primitive: Primitive, indices: &IndexSource, sources: &Sources) -> Option<usize> {
        let positions = sources[Attribute::POSITION.index()].as_ref().filter(|_| primitive.is_core())?;
        let start = match Elements::of(indices)? {
            Elements::Range { first, .. } => first as usize,
            Elements::Stored { offset, .. } => offset,
        };
        let edits = self.shared.buffer_edits.load(Ordering::Relaxed) as usize;
        let parts = [Arc::as_ptr(positions.storage.buffer()?).addr(), positions.offset, start, edits];
        Some(parts.into_iter().fold(0, usize::wrapping_add))
    }

    /// Whether the batch is instances of this very draw, and can take another. The state must be resolved.
    #[inline]
    pub(super) fn repeats_buffer_draw(&self, primitive: Primitive, indices: &IndexSource, sources: &Sources) -> bool {
        self.joins_instances(|shape| {
            let Shape::Buffers(draw) = shape else { return false };
            let mut earlier = draw.arrays.iter();
            let mut read = self.resolved.pipeline.family.attributes.iter();
            draw.primitive == primitive
                && Some(draw.elements) == Elements::of(indices)
                && draw.edits == self.shared.buffer_edits.load(Ordering::Relaxed)
                && read.all(|attribute| {
                    let Some(source) = &sources[attribute.index()] else { return true };
                    earlier.next().is_some_and(|(same, buffer, offset, format)| {
                        (*same, *offset, *format) == (attribute, source.offset, source.format)
                            && source.storage.buffer().is_some_and(|other| Arc::ptr_eq(buffer, other))
                    })
                })
                && earlier.next().is_none()
        })
    }

    /// Starts a batch with a draw that is checked and fed.
    pub(super) fn start_buffer_draw(
        &mut self,
        primitive: Primitive,
        (index_source, indices): (&IndexSource, Indices<'static>),
        (sources, feeds): (&Sources, Feeds),
        vertex_count: usize,
    ) -> Outcome {
        let fed = AttributeSet::from_flags(feeds.each_ref().map(Option::is_some));
        let arrays = fed.iter().filter_map(|attribute| {
            let source = sources[attribute.index()].as_ref()?;
            Some((attribute, Arc::clone(source.storage.buffer()?), source.offset, source.format))
        });
        let Some(elements) = Elements::of(index_source) else { return Ok(()) };
        let draw = BufferDraw {
            primitive,
            feeds,
            indices,
            count: indices.count(),
            elements,
            arrays: arrays.collect(),
            edits: self.shared.buffer_edits.load(Ordering::Relaxed),
            _index_buffer: index_source.buffer().cloned(),
        };
        self.start_instances(Shape::Buffers(Box::new(draw)), fed, vertex_count, BatchEnd::Arrays)
    }
}
