//! Turns the calls of a display list into meshes where it can.
//!
//! A run of whole primitives becomes one mesh. A primitive stays as separate calls if the list holds only
//! part of it, if a command such as `glMaterial` comes inside it, or if an attribute is first set after its
//! first vertex, whose value is then unknown until the list is called.

use std::sync::Arc;

use glam::Vec4;

use super::lists::{List, Op};
use super::meshes::CompiledMesh;
use crate::error::Outcome;
use crate::geometry::MeshBuilder;
use crate::state::{Attribute, AttributeSet, FullVertex, INITIAL_VERTEX, Primitive};

pub(super) struct ListCompiler {
    ops: Vec<Op>,
    /// The attributes set since the last op, which any command might have changed, and their values.
    known: AttributeSet,
    values: FullVertex,
    mesh: Option<MeshBuilder>,
    /// A primitive that may yet join the mesh, and its vertices so far.
    open: Option<(Primitive, u32)>,
}

impl Default for ListCompiler {
    fn default() -> ListCompiler {
        ListCompiler { ops: Vec::new(), known: AttributeSet::POSITION, values: INITIAL_VERTEX, mesh: None, open: None }
    }
}

impl ListCompiler {
    pub fn push(&mut self, op: Op) -> Outcome {
        match (op, self.open) {
            (Op::Begin(primitive), None) => self.open = Some((primitive, 0)),
            (Op::Attribute(attribute, value), open) => {
                if open.is_some_and(|(_, length)| length > 0) && !self.known.contains(attribute) {
                    self.settle()?;
                }
                self.known = self.known.with(attribute, true);
                attribute.write(&mut self.values, value);
            }
            (Op::Vertex(position), Some((primitive, length))) => {
                self.push_vertex(primitive, position)?;
                self.open = Some((primitive, length + 1));
            }
            (Op::End, Some((primitive, length @ 1..))) => {
                self.mesh.as_mut().map_or(Ok(()), |mesh| mesh.end_primitive(primitive, length))?;
                self.open = None;
            }
            (other, _) => {
                self.settle()?;
                emit(&mut self.ops, other)?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Outcome<List> {
        self.settle()?;
        Ok(self.ops.into())
    }

    fn push_vertex(&mut self, primitive: Primitive, position: Vec4) -> Outcome {
        let (topology, attributes) = (primitive.topology(), self.known);
        if self.mesh.as_ref().is_some_and(|mesh| !mesh.accepts(topology, attributes)) {
            self.emit_mesh()?;
        }
        self.values[Attribute::POSITION.slot()] = position;
        self.mesh.get_or_insert_with(|| MeshBuilder::new(topology, attributes)).push_vertex(&self.values)
    }

    fn emit_mesh(&mut self) -> Outcome {
        match self.mesh.take().map(MeshBuilder::finish).filter(|mesh| mesh.element_count() > 0) {
            Some(mesh) => emit(&mut self.ops, Op::Mesh(Arc::new(CompiledMesh::new(mesh)))),
            None => Ok(()),
        }
    }

    /// Emits all that is pending: the mesh, the open primitive as calls, and the latest attributes.
    fn settle(&mut self) -> Outcome {
        let attributes = self.known.without(AttributeSet::POSITION);
        let mut calls = Vec::new();
        if let Some((primitive, length)) = self.open.take() {
            calls.push(Op::Begin(primitive));
            if let Some(mesh) = &mut self.mesh {
                mesh.take_back(length, |vertex| {
                    emit_attributes(&mut calls, attributes, vertex)?;
                    emit(&mut calls, Op::Vertex(vertex[Attribute::POSITION.slot()]))
                })?;
            }
        }
        self.emit_mesh()?;
        self.ops.try_reserve(calls.len())?;
        self.ops.append(&mut calls);
        emit_attributes(&mut self.ops, attributes, &self.values)?;
        self.known = AttributeSet::POSITION;
        self.values = INITIAL_VERTEX;
        Ok(())
    }
}

fn emit(ops: &mut Vec<Op>, op: Op) -> Outcome {
    ops.try_reserve(1)?;
    ops.push(op);
    Ok(())
}

fn emit_attributes(ops: &mut Vec<Op>, attributes: AttributeSet, vertex: &[Vec4]) -> Outcome {
    attributes.iter().try_for_each(|attribute| emit(ops, Op::Attribute(attribute, attribute.read(vertex))))
}
