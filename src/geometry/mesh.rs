//! The geometry of a display list: whole primitives, indexed, with no vertex stored twice.

use std::hash::{BuildHasher, Hasher};

use glam::Vec4;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::IndexList;
use crate::error::Outcome;
use crate::state::{Attribute, AttributeSet, FullVertex, Primitive, Topology};

#[derive(Debug)]
pub(crate) struct Mesh {
    pub topology: Topology,
    /// What the vertices hold. The other attributes are those current when the list is called.
    pub attributes: AttributeSet,
    pub stride: usize,
    pub slots: Vec<Vec4>,
    pub indices: Vec<u32>,
    /// The primitives as they were given, with their lengths, for outlines and feedback.
    primitives: Vec<(Primitive, u32)>,
    /// The vertex of each `glVertex`.
    elements: Vec<u32>,
}

impl Mesh {
    pub fn vertex_count(&self) -> usize {
        self.slots.len() / self.stride
    }

    /// How many times `glVertex` was called.
    pub fn element_count(&self) -> usize {
        self.elements.len()
    }

    pub fn vertex(&self, index: u32) -> &[Vec4] {
        &self.slots[index as usize * self.stride..][..self.stride]
    }

    pub fn primitives(&self) -> impl Iterator<Item = (Primitive, &[u32])> {
        self.primitives.iter().scan(self.elements.as_slice(), |rest, &(primitive, length)| {
            Some((primitive, rest.split_off(..length as usize)?))
        })
    }
}

#[derive(Debug)]
pub(crate) struct MeshBuilder {
    mesh: Mesh,
    indices: IndexList,
    /// The latest vertex with each hash.
    known: FxHashMap<u64, u32>,
}

impl MeshBuilder {
    pub fn new(topology: Topology, attributes: AttributeSet) -> MeshBuilder {
        let (slots, indices, primitives, elements) = Default::default();
        let mesh = Mesh { topology, attributes, stride: attributes.stride(), slots, indices, primitives, elements };
        MeshBuilder { mesh, indices: IndexList::default(), known: FxHashMap::default() }
    }

    pub fn accepts(&self, topology: Topology, attributes: AttributeSet) -> bool {
        (self.mesh.topology, self.mesh.attributes) == (topology, attributes)
    }

    pub fn push_vertex(&mut self, vertex: &FullVertex) -> Outcome {
        debug_assert!(self.mesh.attributes.contains(Attribute::POSITION));
        let mesh = &mut self.mesh;
        let vertex = &vertex[..mesh.stride];
        let bytes: &[u8] = bytemuck::cast_slice(vertex);
        let mut hasher = FxBuildHasher.build_hasher();
        hasher.write(bytes);

        self.known.try_reserve(1)?;
        mesh.elements.try_reserve(1)?;
        mesh.slots.try_reserve(mesh.stride)?;
        let new = mesh.vertex_count() as u32;
        let index = self.known.entry(hasher.finish()).or_insert(new);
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
        let elements = self.mesh.elements.split_off(self.mesh.elements.len() - length as usize);
        elements.into_iter().try_for_each(|index| visit(self.mesh.vertex(index)))
    }

    pub fn finish(self) -> Mesh {
        let mut mesh = Mesh { indices: self.indices.into_vec(), ..self.mesh };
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
        let mut builder = MeshBuilder::new(Topology::Triangles, AttributeSet::POSITION);
        for corners in [[Vec4::X, Vec4::Y, Vec4::Z], [Vec4::Z, Vec4::Y, Vec4::W]] {
            for corner in corners {
                let mut vertex = INITIAL_VERTEX;
                vertex[0] = corner;
                builder.push_vertex(&vertex).unwrap();
            }
            builder.end_primitive(Primitive::Triangles, 3).unwrap();
        }
        let mesh = builder.finish();
        assert_eq!(mesh.vertex_count(), 4);
        assert_eq!(mesh.indices, [0, 1, 2, 2, 1, 3]);
    }
}
