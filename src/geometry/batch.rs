//! Geometry that waits to be drawn in one call.

use super::{IndexList, ObjectLayout, ObjectTable, VertexStream};
use crate::error::Outcome;
use crate::state::{Attribute, Topology, object_of};

/// A stream that one primitive made longer than this many slots is cut back afterwards.
const KEPT_SLOTS: usize = 1 << 19;

#[derive(Debug, Default)]
pub(crate) struct Batch {
    pub vertices: VertexStream,
    pub indices: IndexList,
    pub objects: ObjectTable,
}

impl Batch {
    pub fn clear(&mut self) {
        if self.indices.len() > KEPT_SLOTS {
            self.indices = IndexList::default();
        }
        self.vertices.truncate(0);
        self.vertices.shrink_to(KEPT_SLOTS);
        self.indices.truncate(0);
        self.objects.clear();
    }

    /// Cuts a batch into ones whose objects fit in a draw. Only a long primitive with a material
    /// at every vertex overfills the table, since such a primitive is not split while it is open.
    pub fn split(&self, topology: Topology, layout: ObjectLayout, mut draw: impl FnMut(&Batch) -> Outcome) -> Outcome {
        let mut part = Batch::default();
        part.vertices.set_stride(self.vertices.stride());
        let piece = topology.corners();
        for indices in self.indices.as_slice().chunks(layout.capacity() as usize / piece * piece) {
            for (&index, object) in indices.iter().zip(0_u32..) {
                let source = self.vertices.vertex(index);
                part.objects.push_copy(layout, &self.objects, object_of(source[Attribute::TAG.slot()]));
                let copy = part.vertices.append(1)?;
                copy.copy_from_slice(source);
                copy[Attribute::TAG.slot()].w = object as f32 + source[Attribute::TAG.slot()].w.fract();
            }
            part.indices.push_primitive(topology.primitive(), 0, indices.len() as u32)?;
            draw(&part)?;
            part.clear();
        }
        Ok(())
    }
}
