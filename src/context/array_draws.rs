//! Drawing from vertex arrays, wherever they lie.
//!
//! A large draw goes to the driver in the arrays' own types. A small one is converted into the batch, where
//! it merges with its neighbours. So is one that is outlined. Display lists and the software route take one vertex
//! at a time.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Context;
use super::buffer_objects::{BufferObject, Contents};
use super::client_arrays::ClientMemory;
use super::pipeline::Route;
use super::statistics::BatchEnd;
use crate::backend::{Feed, Indices, Input};
use crate::error::Outcome;
use crate::geometry::{ArrayFormat, ArrayView, Elements, IndexList, ScalarType};
use crate::shader::Drawn;
use crate::state::{Attribute, AttributeSet, Primitive};

/// Converting this many vertices costs about as much as a draw of their own.
const SMALL_DRAW: usize = 128;
/// The same for vertices in buffer objects, whose own draw uploads nothing.
const SMALL_DRAW_FROM_BUFFERS: usize = 64;
/// Indices that leave out most of the vertices between them are not worth an upload of those.
const SPARSENESS: usize = 8;

#[derive(Clone)]
pub(super) enum Storage<'a> {
    Slice(&'a [u8]),
    Buffer(Arc<BufferObject>),
    /// The program's memory, in which the offset is an address.
    Client,
}

#[derive(Clone)]
pub(super) struct ArraySource<'a> {
    pub storage: Storage<'a>,
    pub offset: usize,
    pub format: ArrayFormat,
}

pub(super) type Sources<'a> = [Option<ArraySource<'a>>; Attribute::COUNT];

pub(super) enum IndexSource<'a> {
    Range { first: u32, count: u32 },
    Stored { storage: Storage<'a>, offset: usize, count: usize, kind: ScalarType },
}

pub(super) type Feeds = [Option<Feed>; Attribute::COUNT];

impl IndexSource<'_> {
    pub fn buffer(&self) -> Option<&Arc<BufferObject>> {
        if let IndexSource::Stored { storage, .. } = self { storage.buffer() } else { None }
    }
}

impl Storage<'_> {
    pub fn buffer(&self) -> Option<&Arc<BufferObject>> {
        if let Storage::Buffer(buffer) = self { Some(buffer) } else { None }
    }

    #[inline]
    fn contents(&self) -> Outcome<Option<Contents>> {
        self.buffer().map(|buffer| buffer.contents()).transpose()
    }

    /// As much of `length` bytes at `offset` as there is.
    #[inline]
    fn read<'a>(
        &'a self,
        contents: &'a Option<Contents>,
        offset: usize,
        length: usize,
        memory: &'a ClientMemory,
    ) -> &'a [u8] {
        let all: &[u8] = match (self, contents) {
            (Storage::Slice(bytes), _) => bytes,
            (_, Some(contents)) => contents,
            _ if offset == 0 || offset.checked_add(length).is_none_or(|end| end > isize::MAX as usize) => return &[],
            _ => return memory(offset, length),
        };
        let rest = all.get(offset..).unwrap_or_default();
        &rest[..length.min(rest.len())]
    }
}

impl ArraySource<'_> {
    /// Where the elements in `bounds` start and end.
    #[inline]
    fn span(&self, bounds: &RangeInclusive<u32>) -> [usize; 2] {
        let at = |index: u32| self.offset.saturating_add((index as usize).saturating_mul(self.format.stride));
        [at(*bounds.start()), at(*bounds.end()).saturating_add(self.format.element_bytes())]
    }

    /// Whether the two are parts of the same vertices.
    #[inline]
    fn interleaves_with(&self, other: &ArraySource) -> bool {
        let same_storage = match (&self.storage, &other.storage) {
            (Storage::Client, Storage::Client) => true,
            (Storage::Slice(this), Storage::Slice(that)) => std::ptr::eq(*this, *that),
            _ => false,
        };
        same_storage
            && self.format.stride == other.format.stride
            && self.offset.abs_diff(other.offset) < self.format.stride
    }
}

/// One draw, with everything ready to read.
struct ArrayDraw<'a> {
    primitive: Primitive,
    elements: Elements<'a>,
    bounds: RangeInclusive<u32>,
    views: &'a [ArrayView<'a>],
}

impl ArrayDraw<'_> {
    fn span(&self) -> usize {
        (self.bounds.end() - self.bounds.start()) as usize + 1
    }
}

impl Context {
    /// Arrays are read at once even while a list is recorded, so only an error is left to record.
    #[inline]
    pub(super) fn array_command(&mut self, draw: impl FnOnce(&mut Context) -> Outcome) {
        let outside = if self.is_recording() { Ok(()) } else { self.check_outside() };
        if let Err(error) = outside.and_then(|()| draw(self)) {
            self.refuse(error.code(), error.reason());
        }
    }

    /// Gives one element of an array as its attribute, or as a vertex.
    #[inline]
    pub(super) fn give_element(
        &mut self,
        attribute: Attribute,
        source: &ArraySource,
        index: u32,
        memory: &ClientMemory,
    ) -> Outcome {
        let (contents, [start, end]) = (source.storage.contents()?, source.span(&(index..=index)));
        let block = source.storage.read(&contents, start, end - start, memory);
        self.give(&ArrayView { attribute, format: source.format, block, offset: 0, first: index }, index);
        Ok(())
    }

    #[inline]
    fn give(&mut self, view: &ArrayView, index: u32) {
        let value = view.element(index);
        if view.attribute == Attribute::POSITION { self.vertex(value) } else { self.attribute(view.attribute, value) }
    }

    pub(super) fn draw_sources(
        &mut self,
        primitive: Primitive,
        indices: &IndexSource,
        sources: &Sources,
        memory: &ClientMemory,
    ) -> Outcome {
        let route = self.mode.is_empty().then(|| {
            self.resolve(Drawn::of(primitive.topology()));
            self.resolved.route
        });
        let direct = route == Some(Route::Direct);
        let outlined = route == Some(Route::Outline) && sources[Attribute::TAG.index()].is_none();
        if direct && self.repeats_buffer_draw(primitive, indices, sources) {
            return self.add_instance();
        }
        let index_contents = if let IndexSource::Stored { storage, .. } = indices { storage.contents()? } else { None };
        let mut elements = match *indices {
            IndexSource::Range { first, count } => Elements::Range { first, count },
            IndexSource::Stored { ref storage, offset, count, kind } => {
                let bytes = storage.read(&index_contents, offset, count.saturating_mul(kind.bytes()), memory);
                Elements::Indexed { bytes: &bytes[..bytes.len() / kind.bytes() * kind.bytes()], kind }
            }
        };
        if elements.count() == 0 || sources[Attribute::POSITION.index()].is_none() {
            // A list must still be refused if it is called between `glBegin` and `glEnd`.
            self.command(|_| Ok(()));
            return Ok(());
        }
        let mut bounds = match indices {
            IndexSource::Stored { storage: Storage::Buffer(buffer), offset, .. } => {
                buffer.index_bounds(*offset, &elements)
            }
            _ => elements.bounds(),
        };

        let wanted = if direct || outlined { self.resolved.pipeline.family.attributes } else { AttributeSet::ALL };
        let present = || wanted.iter().filter_map(|attribute| Some((attribute, sources[attribute.index()].as_ref()?)));
        let mut contents: [Option<Contents>; Attribute::COUNT] = Default::default();
        for (attribute, source) in present() {
            contents[attribute.index()] = source.storage.contents()?;
        }
        let mut views = [ArrayView::EMPTY; Attribute::COUNT];
        let mut count = 0;
        for (attribute, source) in present() {
            let spans =
                present().filter(|(_, other)| source.interleaves_with(other)).map(|(_, other)| other.span(&bounds));
            let own = source.span(&bounds);
            let [start, end] = spans.fold(own, |[start, end], [from, to]| [start.min(from), end.max(to)]);
            let block = source.storage.read(&contents[attribute.index()], start, end - start, memory);
            views[count] =
                ArrayView { attribute, format: source.format, block, offset: own[0] - start, first: *bounds.start() };
            count += 1;
        }
        let views = &views[..count];

        let mut complete = views.iter().all(|view| view.holds(*bounds.end()));
        if let (Elements::Range { first, count }, false) = (&mut elements, complete) {
            *count = views.iter().map(ArrayView::len).min().unwrap_or(0) as u32;
            let Some(last) = count.checked_sub(1) else { return Ok(()) };
            (bounds, complete) = (*first..=*first + last, true);
        }
        let draw = ArrayDraw { primitive, elements, bounds, views };
        let count = elements.count() as usize;
        let uploads = present().any(|(_, source)| source.storage.buffer().is_none());
        let small = if uploads { SMALL_DRAW } else { SMALL_DRAW_FROM_BUFFERS };
        if outlined {
            return self.outline_in_batch(&draw);
        }
        if !direct {
            self.draw_one_by_one(&draw);
            return Ok(());
        }
        let identity = self.identity(primitive, indices, sources).filter(|_| !uploads);
        let is_small = count.min(draw.span()) <= small && !identity.is_some_and(|identity| self.is_repeated(identity));
        if !complete || is_small || (uploads && draw.span() > SPARSENESS * count) {
            self.convert_into_batch(&draw)
        } else {
            self.draw_in_place(&draw, indices, sources, identity.is_some())
        }
    }

    fn draw_one_by_one(&mut self, draw: &ArrayDraw) {
        let give_all = |gl: &mut Context| {
            gl.draw(draw.primitive, |gl| {
                draw.elements.iter().for_each(|index| draw.views.iter().rev().for_each(|view| gl.give(view, index)));
            });
        };
        if self.is_recording() { give_all(self) } else { self.keeping_current(give_all) }
    }

    /// Returns where the vertices start in the batch, and whether they are all those within the bounds, in their
    /// order. Otherwise there is one for each element.
    #[inline]
    fn convert_vertices(&mut self, draw: &ArrayDraw) -> Outcome<(u32, bool)> {
        self.start_object();
        let (first, stride, count) = (self.batch.vertices.count(), self.batch.vertices.stride(), draw.elements.count());
        let is_run = draw.span() <= count as usize;
        if is_run {
            let slots = self.batch.vertices.append_current(draw.span())?;
            draw.views.iter().for_each(|view| view.gather_run(slots, stride));
        } else {
            let slots = self.batch.vertices.append_current(count as usize)?;
            draw.views.iter().for_each(|view| view.gather(draw.elements.iter(), slots, stride));
        }
        Ok((first, is_run))
    }

    fn outline_in_batch(&mut self, draw: &ArrayDraw) -> Outcome {
        let (first, is_run) = self.convert_vertices(draw)?;
        let element = |n: u32| if is_run { draw.elements.get(n) - draw.bounds.start() } else { n };
        self.push_outline(draw.primitive, first, draw.elements.count(), element)?;
        self.flush_if_full();
        Ok(())
    }

    fn convert_into_batch(&mut self, draw: &ArrayDraw) -> Outcome {
        let (first, is_run) = self.convert_vertices(draw)?;
        let (lowest, count) = (*draw.bounds.start(), draw.elements.count());
        if matches!(draw.elements, Elements::Indexed { .. }) && is_run {
            self.batch.indices.push_elements(draw.primitive, count, |n| draw.elements.get(n) - lowest + first)?;
        } else if matches!(draw.elements, Elements::Indexed { .. }) {
            self.batch.indices.push_primitive(draw.primitive, first, count)?;
        } else {
            self.batching.quads.close();
            self.push_indices(draw.primitive, first, count)?;
            self.batching.quads.close();
        }
        self.note_copied_shape();
        Ok(())
    }

    fn draw_in_place(
        &mut self,
        draw: &ArrayDraw,
        index_source: &IndexSource,
        sources: &Sources,
        may_repeat: bool,
    ) -> Outcome {
        self.flush_batch(BatchEnd::Arrays);
        let (feeds, skipped) = self.feeds(draw, sources)?;
        let (base, count) = ((skipped as i32).wrapping_neg(), draw.elements.count());
        let indices = match (draw.elements, index_source) {
            _ if !draw.primitive.is_core() => return self.draw_as_triangles(draw, &feeds, base),
            (Elements::Range { first, .. }, _) => Indices::Range { first: first - skipped, count },
            (_, &IndexSource::Stored { storage: Storage::Buffer(ref buffer), offset, kind, .. })
                if offset % kind.bytes() == 0 =>
            {
                Indices::Buffer { buffer: buffer.uploaded(&mut self.backend)?, offset, count, kind, base }
            }
            (Elements::Indexed { bytes, kind }, _) => {
                self.push_object()?;
                return self.draw_now(&feeds, draw.primitive, Indices::Memory { bytes, kind, base }, count);
            }
        };
        if may_repeat {
            return self.start_buffer_draw(
                draw.primitive,
                (index_source, indices),
                (sources, feeds),
                draw.span().min(count as usize),
            );
        }
        self.push_object()?;
        self.draw_now(&feeds, draw.primitive, indices, count)
    }

    fn draw_as_triangles(&mut self, draw: &ArrayDraw, feeds: &Feeds, base: i32) -> Outcome {
        let (mut triangles, count) = (IndexList::default(), draw.elements.count());
        self.push_object()?;
        let unclipped = || self.needs_no_clipping(draw.bounds.clone().map(|index| draw.views[0].element(index)));
        let outcome = match draw.elements {
            Elements::Range { first, .. }
                if draw.primitive == Primitive::Quads && self.may_fan_quads() && unclipped() =>
            {
                triangles.push_fanned_quads(first, count)
            }
            elements => triangles.push_elements(draw.primitive, count, |n| elements.get(n)),
        };
        outcome.inspect_err(|_| self.batch.objects.clear())?;
        let bytes = bytemuck::cast_slice(triangles.as_slice());
        self.draw_now(
            feeds,
            Primitive::Triangles,
            Indices::Memory { bytes, kind: ScalarType::UnsignedInt, base },
            count,
        )
    }

    /// Draws the batch's one object, of `count` vertices as the program gave them.
    fn draw_now(&mut self, feeds: &Feeds, primitive: Primitive, indices: Indices, count: u32) -> Outcome {
        let current = &self.batch.vertices.current;
        let input = |attribute: Attribute| {
            feeds[attribute.index()].map_or(Input::Constant(attribute.read(current)), Input::Array)
        };
        let outcome = self.backend.draw_arrays(&self.resolved.pipeline, &self.batch.objects, input, primitive, indices);
        self.batch.objects.clear();
        self.tally.note_batch(BatchEnd::Arrays, count.into());
        outcome
    }

    /// Puts each array in a buffer. Also returns how many elements the feeds start after the arrays' own start.
    fn feeds(&mut self, draw: &ArrayDraw, sources: &Sources) -> Outcome<(Feeds, u32)> {
        let source_of = |view: &ArrayView| {
            sources[view.attribute.index()].as_ref().filter(|source| source.storage.buffer().is_some())
        };
        let streamed = || draw.views.iter().filter(|view| source_of(view).is_none());
        let first_with_block = |view: &ArrayView| {
            streamed().find(|other| std::ptr::eq(other.block, view.block)).map(|first| first.attribute)
        };
        let total: usize =
            streamed().filter(|view| first_with_block(view) == Some(view.attribute)).map(|view| view.block.len()).sum();
        let skipped = if total == 0 { 0 } else { *draw.bounds.start() };
        if total > 0 {
            self.backend.reserve_blocks(total, draw.views.len())?;
        }

        let mut feeds = [None; Attribute::COUNT];
        let mut blocks = [None; Attribute::COUNT];
        for view in draw.views {
            let (buffer, offset) =
                if let Some(ArraySource { storage: Storage::Buffer(buffer), offset, format }) = source_of(view) {
                    (buffer.uploaded(&mut self.backend)?, offset + skipped as usize * format.stride)
                } else {
                    let block = &mut blocks[first_with_block(view).unwrap_or(view.attribute).index()];
                    let (buffer, start) = block.map_or_else(|| self.backend.stream_block(view.block), Ok)?;
                    *block = Some((buffer, start));
                    (buffer, start + view.offset)
                };
            feeds[view.attribute.index()] = Some(Feed { buffer, offset, format: view.format, per_instance: false });
        }
        Ok((feeds, skipped))
    }
}
