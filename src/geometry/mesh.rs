//! The geometry of a display list: whole primitives, indexed, with no vertex stored twice.

use std::hash::{BuildHasher, Hasher};

use glam::Vec4;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::IndexList;
use crate::error::{Outcome, collected, filled};
use crate::state::{
    Attribute, AttributeSet, Face, FullVertex, MaterialParameter, Primitive, Topology, TrackedColor, is_boundary,
};

/// A mesh with more slots or elements than this takes the builder's memory, and not a copy of it.
const COPIED_LENGTH: usize = 1 << 14;

/// A colour of the material that changes from vertex to vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Paint {
    pub face: Face,
    pub color: TrackedColor,
}

impl Paint {
    /// It takes the place of these, which few vertices have.
    pub const DISPLACED: [Attribute; 2] = [Attribute::SECONDARY_COLOR, Attribute::FOG];
    pub const SLOT: usize = Attribute::FOG.slot();

    pub fn parameter(self, vertex: &[Vec4]) -> MaterialParameter {
        self.color.parameter(vertex[Paint::SLOT])
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Mesh {
    pub topology: Topology,
    /// What the vertices hold. The other attributes are those current when the list is called.
    pub attributes: AttributeSet,
    pub paint: Option<Paint>,
    pub stride: usize,
    pub slots: Vec<Vec4>,
    pub indices: Vec<u32>,
    /// The primitives as they were given, with their lengths, for outlines and feedback.
    primitives: Vec<(Primitive, u32)>,
    /// The vertex of each `glVertex`.
    elements: Vec<u32>,
    /// How many times `glVertex` was called.
    pub element_count: usize,
}

impl Mesh {
    pub fn vertex_count(&self) -> usize {
        self.slots.len() / self.stride
    }

    pub fn fingerprint(&self) -> u64 {
        hash(&self.slots)
    }

    pub fn vertex(&self, index: u32) -> &[Vec4] {
        &self.slots[index as usize * self.stride..][..self.stride]
    }

    pub fn primitives(&self) -> impl Iterator<Item = (Primitive, &[u32])> {
        self.primitives.iter().scan(self.elements.as_slice(), |rest, &(primitive, length)| {
            Some((primitive, rest.split_off(..length as usize)?))
        })
    }

    /// The lines that outline its polygons. The result can be drawn, but has no primitives.
    pub fn outlined(&self) -> Outcome<Mesh> {
        let mut lines = IndexList::default();
        for (primitive, elements) in self.primitives() {
            for triangle in primitive.triangles(elements.len() as u32, |n| elements[n as usize]) {
                triangle.outline(primitive, |corner| is_boundary(self.vertex(corner)), |line| lines.push_line(line))?;
            }
        }
        let slots = collected(self.slots.iter().copied())?;
        Ok(Mesh { topology: Topology::Lines, ..self.derived(slots, lines.into_vec()) })
    }

    /// The same with its paint as the colour of the vertices. The result can be drawn, but has no primitives.
    pub fn with_paint_as_color(&self) -> Outcome<Mesh> {
        let attributes = self.attributes.with(Attribute::COLOR, true);
        let stride = attributes.stride();
        let mut slots = filled(Vec4::ZERO, self.vertex_count() * stride)?;
        for (from, to) in self.slots.chunks_exact(self.stride).zip(slots.chunks_exact_mut(stride)) {
            to.copy_from_slice(&from[..stride]);
            to[Attribute::COLOR.slot()] = from[Paint::SLOT];
        }
        Ok(Mesh { attributes, stride, ..self.derived(slots, collected(self.indices.iter().copied())?) })
    }

    fn derived(&self, slots: Vec<Vec4>, indices: Vec<u32>) -> Mesh {
        Mesh { paint: None, slots, indices, primitives: Vec::new(), elements: Vec::new(), ..*self }
    }
}

fn hash(slots: &[Vec4]) -> u64 {
    let mut hasher = FxBuildHasher.build_hasher();
    hasher.write(bytemuck::cast_slice(slots));
    hasher.finish()
}

/// Makes one mesh after another in the same memory.
#[derive(Debug)]
pub(crate) struct MeshBuilder {
    mesh: Mesh,
    indices: IndexList,
    /// The latest vertex with each hash.
    known: FxHashMap<u64, u32>,
}

impl Default for MeshBuilder {
    fn default() -> MeshBuilder {
        let (slots, indices, primitives, elements) = Default::default();
        let (topology, attributes, paint) = (Topology::Points, AttributeSet::POSITION, None);
        let stride = attributes.stride();
        let mesh = Mesh { topology, attributes, paint, stride, slots, indices, primitives, elements, element_count: 0 };
        MeshBuilder { mesh, indices: IndexList::default(), known: FxHashMap::default() }
    }
}

impl MeshBuilder {
    /// Says what the next vertices are. The builder must be empty.
    pub fn start(&mut self, topology: Topology, attributes: AttributeSet, paint: Option<Paint>) {
        debug_assert!(self.mesh.slots.is_empty());
        let mesh = &mut self.mesh;
        (mesh.topology, mesh.attributes, mesh.paint) = (topology, attributes, paint);
        mesh.stride = attributes.stride().max(paint.map_or(0, |_| Paint::SLOT + 1));
    }

    #[inline]
    pub fn accepts(&self, topology: Topology, attributes: AttributeSet, paint: Option<Paint>) -> bool {
        (self.mesh.topology, self.mesh.attributes, self.mesh.paint) == (topology, attributes, paint)
    }

    pub fn push_vertex(&mut self, vertex: &FullVertex) -> Outcome {
        debug_assert!(self.mesh.attributes.contains(Attribute::POSITION));
        let mesh = &mut self.mesh;
        let vertex = &vertex[..mesh.stride];
        let bytes: &[u8] = bytemuck::cast_slice(vertex);

        self.known.try_reserve(1)?;
        mesh.elements.try_reserve(1)?;
        mesh.slots.try_reserve(mesh.stride)?;
        let new = mesh.vertex_count() as u32;
        let index = self.known.entry(hash(vertex)).or_insert(new);
        if *index == new || bytemuck::cast_slice::<Vec4, u8>(mesh.vertex(*index)) != bytes {
            *index = new;
            mesh.slots.extend_from_slice(vertex);
        }
        mesh.elements.push(*index);
        Ok(())
    }

    /// Makes a primitive of the last `length` vertices.
    pub fn end_primitive(&mut self, primitive: Primitive, length: u32) -> Outcome {
        let elements = &self.mesh.elements[self.mesh.elements.len() - length as usize..];
        self.indices.push_elements(primitive, length, |n| elements[n as usize])?;
        self.mesh.primitives.try_reserve(1)?;
        self.mesh.primitives.push((primitive, length));
        Ok(())
    }

    /// Takes the last `length` vertices back, and shows each to `visit`.
    pub fn take_back(&mut self, length: u32, mut visit: impl FnMut(&[Vec4]) -> Outcome) -> Outcome {
        let start = self.mesh.elements.len() - length as usize;
        self.mesh.elements[start..].iter().try_for_each(|index| visit(self.mesh.vertex(*index)))?;
        self.mesh.elements.truncate(start);
        Ok(())
    }

    /// The mesh, if it has any vertices. The builder is left empty.
    pub fn finish(&mut self) -> Outcome<Option<Mesh>> {
        if self.mesh.slots.is_empty() {
            return Ok(None);
        }
        let mesh = if self.mesh.slots.len().max(self.mesh.elements.len()) > COPIED_LENGTH {
            self.hand_over()
        } else {
            self.copy_out()?
        };
        Ok(Some(Mesh { element_count: mesh.elements.len(), ..mesh }).filter(|mesh| mesh.element_count > 0))
    }

    /// Allocations of the right size, with none freed between them, lie side by side. So a frame that calls
    /// thousands of small lists reads memory in order.
    fn copy_out(&mut self) -> Outcome<Mesh> {
        let mesh = Mesh {
            slots: collected(self.mesh.slots.drain(..))?,
            indices: collected(self.indices.as_slice().iter().copied())?,
            primitives: collected(self.mesh.primitives.drain(..))?,
            elements: collected(self.mesh.elements.drain(..))?,
            ..self.mesh
        };
        self.indices.truncate(0);
        self.known.clear();
        Ok(mesh)
    }

    fn hand_over(&mut self) -> Mesh {
        let MeshBuilder { mut mesh, indices, .. } = std::mem::take(self);
        self.start(mesh.topology, mesh.attributes, mesh.paint);
        mesh.indices = indices.into_vec();
        mesh.slots.shrink_to_fit();
        mesh.elements.shrink_to_fit();
        mesh.primitives.shrink_to_fit();
        mesh
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::INITIAL_VERTEX;

    #[test]
    fn equal_vertices_are_stored_once() {
        let mut builder = MeshBuilder::default();
        builder.start(Topology::Triangles, AttributeSet::POSITION, None);
        for corners in [[Vec4::X, Vec4::Y, Vec4::Z], [Vec4::Z, Vec4::Y, Vec4::W]] {
            for corner in corners {
                let mut vertex = INITIAL_VERTEX;
                vertex[0] = corner;
                builder.push_vertex(&vertex).unwrap();
            }
            builder.end_primitive(Primitive::Triangles, 3).unwrap();
        }
        let mesh = builder.finish().unwrap().unwrap();
        assert_eq!(mesh.vertex_count(), 4);
        assert_eq!(mesh.indices, [0, 1, 2, 2, 1, 3]);
    }
}
