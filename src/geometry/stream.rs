//! The vertices of a batch, and the template that the next one is copied from.

use glam::{BVec4A, Vec4};

use crate::error::Outcome;
use crate::state::{Attribute, AttributeSet, BACK_TAG, FullVertex, INITIAL_VERTEX, SLOTS, is_boundary, tag};

/// The slots that the quick path copies, whatever the stride: the next vertex overwrites the excess.
const QUICK_SLOTS: usize = 4;
const INITIAL_SLOTS: usize = 4096;

/// Vertices as runs of `stride` four-float slots.
///
/// The template is the current normal, colour and so on, each at a fixed place. So `glNormal` is one
/// store, and `glVertex` a comparison and a copy of fixed length.
#[derive(Debug)]
pub(crate) struct VertexStream {
    pub current: FullVertex,
    /// Longer than what is used, so that a vertex is written with no allocation.
    slots: Vec<Vec4>,
    used: usize,
    count: u32,
    stride: usize,
    /// A vertex that would start here or beyond takes the slow path. Zero while the stream is closed.
    quick_end: usize,
    /// A copy of the template's tag, so that storing a normal needs no load of the slot that it shares.
    tag: f32,
}

impl Default for VertexStream {
    fn default() -> VertexStream {
        let slots = vec![Vec4::ZERO; INITIAL_SLOTS];
        VertexStream { current: INITIAL_VERTEX, slots, used: 0, count: 0, stride: 2, quick_end: 0, tag: 0.0 }
    }
}

impl VertexStream {
    #[inline]
    pub fn count(&self) -> u32 {
        self.count
    }

    pub fn stride(&self) -> usize {
        self.stride
    }

    pub fn slots(&self) -> &[Vec4] {
        &self.slots[..self.used]
    }

    pub fn vertex(&self, index: u32) -> &[Vec4] {
        &self.slots[index as usize * self.stride..][..self.stride]
    }

    #[inline]
    pub fn positions(&self, first: u32, count: u32) -> impl Iterator<Item = Vec4> + Clone {
        (first..first + count).map(move |index| self.slots[index as usize * self.stride + Attribute::POSITION.slot()])
    }

    /// The stream must be empty.
    pub fn set_stride(&mut self, stride: usize) {
        debug_assert!(self.count == 0 || self.stride == stride);
        self.stride = stride;
    }

    #[inline(always)]
    pub fn set(&mut self, attribute: Attribute, value: Vec4) {
        if attribute == Attribute::NORMAL {
            self.current[attribute.slot()] = Vec4::new(value.x, value.y, value.z, self.tag);
            return;
        }
        attribute.write(&mut self.current, value);
        if attribute == Attribute::TAG {
            self.tag = self.current[attribute.slot()].w;
        }
    }

    /// Takes every attribute from `saved`, but not its object, which may belong to an earlier batch.
    pub fn restore(&mut self, saved: &FullVertex) {
        let object = self.tag as u32;
        self.current = *saved;
        self.tag_as(object, is_boundary(saved));
    }

    #[inline]
    pub fn set_object(&mut self, object: u32) {
        self.tag_as(object, self.tag as u32 as f32 == self.tag);
    }

    #[inline]
    fn tag_as(&mut self, object: u32, boundary: bool) {
        self.tag = tag(object, boundary);
        let slot = &mut self.current[Attribute::TAG.slot()];
        *slot = slot.with_w(self.tag);
    }

    /// Lets [`push_quickly`](Self::push_quickly) take vertices.
    #[inline]
    pub fn open(&mut self) {
        self.quick_end = if self.stride <= QUICK_SLOTS { self.slots.len() - QUICK_SLOTS } else { 0 };
    }

    #[inline]
    pub fn close(&mut self) {
        self.quick_end = 0;
    }

    /// Returns false, having done nothing, if the stream is closed, full or wide.
    #[inline(always)]
    pub fn push_quickly(&mut self, position: Vec4) -> bool {
        let at = self.used;
        if at >= self.quick_end {
            return false;
        }
        let Some(vertex) = self.slots.get_mut(at..).and_then(<[Vec4]>::first_chunk_mut::<QUICK_SLOTS>) else {
            return false;
        };
        *vertex = [position, self.current[1], self.current[2], self.current[3]];
        self.used = at + self.stride;
        self.count += 1;
        true
    }

    /// Adds `count` vertices whose slots the caller must write.
    #[inline]
    pub fn append(&mut self, count: usize) -> Outcome<&mut [Vec4]> {
        let (start, end) = (self.used, self.used + count * self.stride);
        if end + SLOTS > self.slots.len() {
            self.grow(end + SLOTS)?;
        }
        self.used = end;
        self.count += count as u32;
        Ok(&mut self.slots[start..end])
    }

    /// Adds `count` copies of the template.
    #[inline]
    pub fn append_current(&mut self, count: usize) -> Outcome<&mut [Vec4]> {
        let (start, stride) = (self.used, self.stride);
        self.append(count)?;
        let (slots, current) = (&mut self.slots[start..self.used], &self.current);
        match stride {
            2 => fill::<2>(slots, current),
            3 => fill::<3>(slots, current),
            4 => fill::<4>(slots, current),
            _ => slots.chunks_exact_mut(stride).for_each(|vertex| vertex.copy_from_slice(&current[..stride])),
        }
        Ok(slots)
    }

    /// Adds the vertices of `source`, each of `source_stride` slots. What is not in `attributes` is the template's.
    #[inline]
    pub fn append_from(&mut self, source: &[Vec4], source_stride: usize, attributes: AttributeSet) -> Outcome {
        let (start, stride) = (self.used, self.stride);
        self.append(source.len() / source_stride)?;
        let mut masks = [BVec4A::FALSE; SLOTS];
        attributes.iter().for_each(|attribute| masks[attribute.slot()] |= attribute.mask());
        let (slots, sources) = (&mut self.slots[start..self.used], source.chunks_exact(source_stride));
        // A stride that the compiler knows unrolls the inner loop.
        match stride {
            2 => merge(slots, 2, sources, &masks, &self.current),
            3 => merge(slots, 3, sources, &masks, &self.current),
            4 => merge(slots, 4, sources, &masks, &self.current),
            _ => merge(slots, stride, sources, &masks, &self.current),
        }
        Ok(())
    }

    /// Repeats the vertices from `first` on, tagged to be lit from the back, and returns where the copies start.
    pub fn append_backs(&mut self, first: u32) -> Outcome<u32> {
        let (copies, originals) = (self.count, first as usize * self.stride..self.used);
        self.append((copies - first) as usize)?;
        self.slots.copy_within(originals.clone(), originals.end);
        for vertex in self.slots[originals.end..self.used].chunks_exact_mut(self.stride) {
            vertex[Attribute::TAG.slot()].w += BACK_TAG;
        }
        Ok(copies)
    }

    #[cold]
    fn grow(&mut self, needed: usize) -> Outcome {
        let length = needed.max(self.slots.len() * 2);
        if length > i32::MAX as usize / size_of::<Vec4>() {
            return Err(crate::Error::OUT_OF_MEMORY);
        }
        self.slots.try_reserve_exact(length - self.slots.len())?;
        self.slots.resize(length, Vec4::ZERO);
        Ok(())
    }

    pub fn truncate(&mut self, count: u32) {
        self.count = count;
        self.used = count as usize * self.stride;
    }

    /// Gives back the memory of one huge primitive. The stream must be empty and closed.
    pub fn shrink_to(&mut self, slots: usize) {
        if self.slots.len() > slots {
            self.slots.truncate(slots);
            self.slots.shrink_to_fit();
        }
    }
}

#[inline(always)]
fn fill<const STRIDE: usize>(slots: &mut [Vec4], current: &FullVertex) {
    slots.as_chunks_mut::<STRIDE>().0.fill(std::array::from_fn(|slot| current[slot]));
}

#[inline(always)]
fn merge(
    slots: &mut [Vec4],
    stride: usize,
    sources: std::slice::ChunksExact<Vec4>,
    masks: &[BVec4A; SLOTS],
    current: &FullVertex,
) {
    for (vertex, source) in slots.chunks_exact_mut(stride).zip(sources) {
        for (slot, value) in vertex.iter_mut().enumerate() {
            *value = Vec4::select(masks[slot], source.get(slot).copied().unwrap_or_default(), current[slot]);
        }
    }
}
