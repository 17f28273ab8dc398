//! Drawing the meshes of display lists: as instances of a static buffer, or copied into the batch.

use std::sync::{Arc, OnceLock};

use super::Context;
use super::instances::Shape;
use super::pipeline::{Dirty, Route};
use super::statistics::BatchEnd;
use crate::backend::{Backend, Buffer, BufferHandle, Indices};
use crate::error::Outcome;
use crate::geometry::{Facing, Mesh, Paint, ScalarType};
use crate::shader::Drawn;
use crate::state::{Attribute, AttributeSet, Capability, TrackedColor, is_boundary};

/// Copying this many vertices costs less than a draw.
const SMALL_MESH: usize = 96;

pub(super) struct CompiledMesh {
    pub mesh: Mesh,
    /// The vertices and then the indices, uploaded when first needed.
    buffer: OnceLock<Buffer>,
    /// Other forms of it, made when first needed.
    outline: OnceLock<Arc<CompiledMesh>>,
    painted: OnceLock<Arc<CompiledMesh>>,
}

impl CompiledMesh {
    pub fn new(mesh: Mesh) -> CompiledMesh {
        CompiledMesh { mesh, buffer: OnceLock::new(), outline: OnceLock::new(), painted: OnceLock::new() }
    }

    /// The buffer that holds the vertices, and the indices in it.
    #[inline]
    pub fn uploaded(&self, backend: &mut Backend) -> Outcome<(BufferHandle, Indices<'static>)> {
        let parts: [&[u8]; 2] = [bytemuck::cast_slice(&self.mesh.slots), bytemuck::cast_slice(&self.mesh.indices)];
        let buffer = match self.buffer.get() {
            Some(buffer) => buffer.handle,
            None => backend.create_buffer("display list", &parts).map(|new| self.buffer.get_or_init(|| new).handle)?,
        };
        let (offset, count) = (parts[0].len(), self.mesh.indices.len() as u32);
        Ok((buffer, Indices::Buffer { buffer, offset, count, kind: ScalarType::UnsignedInt, base: 0 }))
    }
}

fn other_form(form: &OnceLock<Arc<CompiledMesh>>, make: impl FnOnce() -> Outcome<Mesh>) -> Outcome<&Arc<CompiledMesh>> {
    match form.get() {
        Some(mesh) => Ok(mesh),
        None => make().map(|mesh| form.get_or_init(|| Arc::new(CompiledMesh::new(mesh)))),
    }
}

impl Context {
    pub(super) fn call_mesh(&mut self, compiled: &Arc<CompiledMesh>) -> Outcome {
        self.check_outside()?;
        let mesh = &compiled.mesh;
        if let Some(paint) = mesh.paint.filter(|paint| self.shows(*paint)) {
            return self.call_painted_mesh(compiled, paint);
        }
        self.resolve(Drawn::of(mesh.topology));
        match self.resolved.route {
            Route::Direct if !self.is_watched() => self.draw_mesh(compiled),
            Route::Outline if !self.is_watched() => self.outline_mesh(compiled),
            _ => self.replay(mesh),
        }
    }

    fn outline_mesh(&mut self, compiled: &CompiledMesh) -> Outcome {
        let mesh = &compiled.mesh;
        let has_flags = mesh.attributes.contains(Attribute::TAG);
        if !Facing::of(&self.settings).matters() && (has_flags || is_boundary(&self.batch.vertices.current)) {
            return self.draw_mesh(other_form(&compiled.outline, || mesh.outlined())?);
        }
        if has_flags {
            return self.replay(mesh);
        }
        let first = self.copy_vertices(mesh)?;
        self.start_outlines(first)?;
        for (primitive, elements) in mesh.primitives() {
            self.batching.outliner.push(&mut self.batch, primitive, elements.len() as u32, |n| elements[n as usize])?;
        }
        self.flush_if_full();
        Ok(())
    }

    /// Whether lighting reads this colour of the material, and not the current colour in its place.
    fn shows(&self, paint: Paint) -> bool {
        let is_tracked = |(side, tracked): (bool, Option<TrackedColor>)| !side || tracked == Some(paint.color);
        self.settings.is_on(Capability::Lighting)
            && !paint.face.sides().into_iter().zip(self.settings.tracked_colors()).all(is_tracked)
    }

    /// Draws the paint as `GL_COLOR_MATERIAL` would draw a colour.
    fn call_painted_mesh(&mut self, compiled: &CompiledMesh, paint: Paint) -> Outcome {
        let drawn = Drawn::of(compiled.mesh.topology);
        if self.settings.is_on(Capability::ColorMaterial) || self.is_watched() || self.route(drawn) != Route::Direct {
            return self.replay(&compiled.mesh);
        }
        let painted = other_form(&compiled.painted, || compiled.mesh.with_paint_as_color())?;
        let own = Paint { face: self.settings.lighting.tracked_face, color: self.settings.lighting.tracked_color };
        self.track(paint, true);
        self.resolve(drawn);
        let outcome = self.draw_mesh(painted);
        self.track(own, false);
        outcome
    }

    fn track(&mut self, paint: Paint, is_on: bool) {
        self.settings.lighting.tracked_face = paint.face;
        self.settings.lighting.tracked_color = paint.color;
        self.settings.enables.set(Capability::ColorMaterial, 0, is_on);
        self.resolved.dirty |= Dirty::PIPELINE;
    }

    /// The state must be resolved, to a pipeline of the mesh's topology.
    fn draw_mesh(&mut self, compiled: &Arc<CompiledMesh>) -> Outcome {
        let mesh = &compiled.mesh;
        if self.joins_instances(|shape| matches!(shape, Shape::Mesh(other) if Arc::ptr_eq(other, compiled))) {
            self.add_instance()
        } else if mesh.vertex_count() <= SMALL_MESH && !self.is_repeated(Arc::as_ptr(compiled).addr()) {
            self.copy_into_batch(mesh)
        } else {
            self.start_instances(
                Shape::Mesh(Arc::clone(compiled)),
                mesh.attributes,
                mesh.vertex_count(),
                BatchEnd::List,
            )
        }
    }

    /// Returns where they start in the batch.
    #[inline]
    fn copy_vertices(&mut self, mesh: &Mesh) -> Outcome<u32> {
        self.start_object();
        let first = self.batch.vertices.count();
        let attributes = mesh.attributes.and(self.resolved.pipeline.family.attributes);
        self.batch.vertices.append_from(&mesh.slots, mesh.stride, attributes)?;
        Ok(first)
    }

    fn copy_into_batch(&mut self, mesh: &Mesh) -> Outcome {
        let first = self.copy_vertices(mesh)?;
        self.batch.indices.push_offset(&mesh.indices, first)?;
        self.note_copied_shape();
        Ok(())
    }

    /// Makes the calls that the mesh was compiled from.
    fn replay(&mut self, mesh: &Mesh) -> Outcome {
        let attributes = mesh.attributes.without(AttributeSet::POSITION);
        for (primitive, elements) in mesh.primitives() {
            self.draw(primitive, |gl| {
                for vertex in elements.iter().map(|index| mesh.vertex(*index)) {
                    attributes.iter().for_each(|attribute| gl.attribute(attribute, attribute.read(vertex)));
                    mesh.paint.inspect(|paint| gl.material(paint.face, paint.parameter(vertex)));
                    gl.vertex(vertex[Attribute::POSITION.slot()]);
                }
            });
        }
        Ok(())
    }
}
