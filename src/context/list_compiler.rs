//! Turns the calls of a display list into meshes where it can.
//!
//! A run of whole primitives becomes one mesh. A primitive stays as separate calls if the list holds only
//! part of it, if another command comes inside it, or if an attribute is first set after its first vertex, whose
//! value is then unknown until the list is called. One colour of the material counts as an attribute.

use std::sync::Arc;

use glam::Vec4;
use rustc_hash::FxHashMap;

use super::lists::{List, Op};
use super::memory::keep_room;
use super::meshes::CompiledMesh;
use crate::error::Outcome;
use crate::geometry::{MeshBuilder, Paint};
use crate::state::{Attribute, AttributeSet, Face, FullVertex, INITIAL_VERTEX, MaterialParameter, Primitive};

/// The most ops whose memory is kept for the next list.
const KEPT_OPS: usize = 256;

pub(super) struct ListCompiler {
    ops: Vec<Op>,
    /// The attributes set since the last op, which any command might have changed, and their values.
    known: AttributeSet,
    paint: Option<Paint>,
    values: FullVertex,
    mesh: MeshBuilder,
    /// By fingerprint. A list often draws one shape in many places.
    finished: FxHashMap<u64, Arc<CompiledMesh>>,
    /// A primitive that may yet join the mesh, and its vertices so far.
    open: Option<(Primitive, u32)>,
}

impl Default for ListCompiler {
    fn default() -> ListCompiler {
        ListCompiler {
            ops: Vec::new(),
            known: AttributeSet::POSITION,
            paint: None,
            values: INITIAL_VERTEX,
            mesh: MeshBuilder::default(),
            finished: FxHashMap::default(),
            open: None,
        }
    }
}

impl ListCompiler {
    pub fn push(&mut self, op: Op) -> Outcome {
        match (op, self.open) {
            (Op::Begin(primitive), None) => self.open = Some((primitive, 0)),
            (Op::Attribute(attribute, value), open) => {
                let is_late = open.is_some_and(|(_, length)| length > 0) && !self.known.contains(attribute);
                if is_late || (self.paint.is_some() && Paint::DISPLACED.contains(&attribute)) {
                    self.settle()?;
                }
                self.known = self.known.with(attribute, true);
                attribute.write(&mut self.values, value);
            }
            (Op::Material(face, parameter), _) if self.paints(face, parameter) => {}
            (Op::Vertex(position), Some((primitive, length))) => {
                self.push_vertex(primitive, position)?;
                self.open = Some((primitive, length + 1));
            }
            (Op::End, Some((primitive, length @ 1..))) => {
                self.mesh.end_primitive(primitive, length)?;
                self.open = None;
            }
            (other, _) => {
                self.settle()?;
                emit(&mut self.ops, other)?;
            }
        }
        Ok(())
    }

    /// After success the compiler is ready for another list.
    pub fn finish(&mut self) -> Outcome<List> {
        self.settle()?;
        keep_room(size_of_val(self.ops.as_slice()))?;
        let list = self.ops.drain(..).collect();
        self.ops.shrink_to(KEPT_OPS);
        self.finished.clear();
        self.finished.shrink_to(KEPT_OPS);
        Ok(list)
    }

    /// Takes a colour of the material as an attribute, if it can. Only one that comes inside a primitive starts this:
    /// between primitives, a new material costs little.
    fn paints(&mut self, face: Face, parameter: MaterialParameter) -> bool {
        let Some((color, value)) = parameter.as_color() else { return false };
        let has_room = !Paint::DISPLACED.iter().any(|attribute| self.known.contains(*attribute));
        if self.paint.is_none() && has_room && matches!(self.open, Some((_, 0))) {
            self.paint = Some(Paint { face, color });
        }
        let paints = self.paint == Some(Paint { face, color });
        if paints {
            self.values[Paint::SLOT] = value;
        }
        paints
    }

    fn push_vertex(&mut self, primitive: Primitive, position: Vec4) -> Outcome {
        let (topology, attributes, paint) = (primitive.topology(), self.known, self.paint);
        if !self.mesh.accepts(topology, attributes, paint) {
            self.emit_mesh()?;
            self.mesh.start(topology, attributes, paint);
        }
        self.values[Attribute::POSITION.slot()] = position;
        self.mesh.push_vertex(&self.values)
    }

    fn emit_mesh(&mut self) -> Outcome {
        let Some(mesh) = self.mesh.finish()? else { return Ok(()) };
        let fingerprint = mesh.fingerprint();
        let twin = self.finished.get(&fingerprint).filter(|twin| twin.mesh == mesh).cloned();
        let compiled = twin.unwrap_or_else(|| Arc::new(CompiledMesh::new(mesh)));
        self.finished.try_reserve(1)?;
        self.finished.insert(fingerprint, Arc::clone(&compiled));
        emit(&mut self.ops, Op::Mesh(compiled))
    }

    /// Emits all that is pending: the mesh, the open primitive as calls, and the latest attributes.
    fn settle(&mut self) -> Outcome {
        let attributes = self.known.without(AttributeSet::POSITION);
        let (paint, mut calls) = (self.paint.take(), Vec::new());
        if let Some((primitive, length)) = self.open.take() {
            calls.push(Op::Begin(primitive));
            self.mesh.take_back(length, |vertex| {
                emit_attributes(&mut calls, attributes, paint, vertex)?;
                emit(&mut calls, Op::Vertex(vertex[Attribute::POSITION.slot()]))
            })?;
        }
        self.emit_mesh()?;
        self.ops.try_reserve(calls.len())?;
        self.ops.append(&mut calls);
        emit_attributes(&mut self.ops, attributes, paint, &self.values)?;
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

fn emit_attributes(ops: &mut Vec<Op>, attributes: AttributeSet, paint: Option<Paint>, vertex: &[Vec4]) -> Outcome {
    if let Some(paint) = paint {
        emit(ops, Op::Material(paint.face, paint.parameter(vertex)))?;
    }
    attributes.iter().try_for_each(|attribute| emit(ops, Op::Attribute(attribute, attribute.read(vertex))))
}
