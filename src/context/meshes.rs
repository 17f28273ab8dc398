//! Drawing the meshes of display lists: as instances of a static buffer, or copied into the batch.

use std::sync::{Arc, OnceLock};

use glam::Vec4;

use super::Context;
use super::batching::LARGE_OBJECT;
use super::pipeline::{Dirty, Route};
use super::statistics::BatchEnd;
use crate::backend::{Buffer, Feed, Indices, Input};
use crate::error::Outcome;
use crate::geometry::{ArrayFormat, Mesh, Paint, ScalarType};
use crate::shader::Drawn;
use crate::state::{Attribute, AttributeSet, Capability, FullVertex, TrackedColor, is_boundary};

/// Copying this many vertices costs less than a draw.
const SMALL_MESH: usize = 96;
/// A small mesh that is called this often in a row will probably be called again.
const REPEATS_FOR_INSTANCING: u32 = 8;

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
}

fn other_form(form: &OnceLock<Arc<CompiledMesh>>, make: impl FnOnce() -> Outcome<Mesh>) -> Outcome<&Arc<CompiledMesh>> {
    match form.get() {
        Some(mesh) => Ok(mesh),
        None => make().map(|mesh| form.get_or_init(|| Arc::new(CompiledMesh::new(mesh)))),
    }
}

/// Calls of one mesh that differ only in their matrices, materials and colour.
pub(super) struct Instances {
    mesh: Arc<CompiledMesh>,
    /// The attributes that the mesh lacks and that all the instances share, and their values.
    shared: AttributeSet,
    current: FullVertex,
    /// One for each instance, if the mesh has none.
    colors: Vec<Vec4>,
}

/// How often the same mesh has been called with nothing else drawn between.
#[derive(Default)]
pub(super) struct Repeats {
    address: usize,
    count: u32,
    batch_end: u32,
}

impl Context {
    pub(super) fn call_mesh(&mut self, compiled: &Arc<CompiledMesh>) -> Outcome {
        self.check_outside()?;
        let mesh = &compiled.mesh;
        if let Some(paint) = mesh.paint.filter(|paint| self.shows(*paint)) {
            return self.call_painted_mesh(compiled, paint);
        }
        self.resolve(Drawn::of(mesh.topology));
        let has_own_edges = || mesh.attributes.contains(Attribute::TAG) || is_boundary(&self.batch.vertices.current);
        match self.resolved.route {
            Route::Direct if !self.is_watched() => self.draw_mesh(compiled),
            Route::Outline if !self.is_watched() && has_own_edges() => {
                self.draw_mesh(other_form(&compiled.outline, || mesh.outlined())?)
            }
            _ => self.replay(mesh),
        }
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
        if !self.joins_instances(compiled) {
            if mesh.vertex_count() <= SMALL_MESH && self.count_repeat(compiled) < REPEATS_FOR_INSTANCING {
                return self.copy_into_batch(mesh);
            }
            self.start_instances(compiled);
        }
        self.push_object()?;
        // The objects are the instances', so the stream must not take the last for its own.
        self.resolved.dirty |= Dirty::OBJECT;
        let color = self.current(Attribute::COLOR);
        if let Some(instances) = self.batching.instances.as_mut().filter(|instances| !instances.colors.is_empty()) {
            instances.colors.truncate(self.batch.objects.count() as usize - 1);
            instances.colors.push(color);
        }
        Ok(())
    }

    #[inline]
    fn joins_instances(&self, compiled: &Arc<CompiledMesh>) -> bool {
        self.batching.instances.as_ref().is_some_and(|instances| {
            Arc::ptr_eq(&instances.mesh, compiled)
                && compiled.mesh.slots.len() < LARGE_OBJECT as usize * compiled.mesh.stride
                && !self.batch.objects.is_full()
                && instances
                    .shared
                    .iter()
                    .all(|attribute| attribute.read(&instances.current) == self.current(attribute))
        })
    }

    fn count_repeat(&mut self, compiled: &Arc<CompiledMesh>) -> u32 {
        let (repeats, address) = (&mut self.batching.repeats, Arc::as_ptr(compiled).addr());
        let table_is_full = self.batch.objects.is_full();
        let follows = if self.batching.instances.is_some() {
            table_is_full
        } else {
            repeats.batch_end == self.batch.vertices.count()
        };
        repeats.count = if repeats.address == address && follows { repeats.count.saturating_add(1) } else { 0 };
        repeats.address = address;
        repeats.count
    }

    fn start_instances(&mut self, compiled: &Arc<CompiledMesh>) {
        self.flush_batch(BatchEnd::List);
        let missing = self.resolved.pipeline.family.attributes.without(compiled.mesh.attributes);
        self.batching.instances = Some(Instances {
            mesh: Arc::clone(compiled),
            shared: missing.with(Attribute::COLOR, false),
            current: self.batch.vertices.current,
            colors: if missing.contains(Attribute::COLOR) { vec![Vec4::ZERO] } else { Vec::new() },
        });
    }

    fn copy_into_batch(&mut self, mesh: &Mesh) -> Outcome {
        self.start_object();
        let first = self.batch.vertices.count();
        let attributes = mesh.attributes.and(self.resolved.pipeline.family.attributes);
        self.batch.vertices.append_from(&mesh.slots, mesh.stride, attributes)?;
        self.batch.indices.push_offset(&mesh.indices, first)?;
        self.flush_if_full();
        self.batching.repeats.batch_end = self.batch.vertices.count();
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

    pub(super) fn draw_instances(&mut self, instances: &Instances) -> Outcome {
        let CompiledMesh { mesh, buffer, .. } = &*instances.mesh;
        let parts: [&[u8]; 2] = [bytemuck::cast_slice(&mesh.slots), bytemuck::cast_slice(&mesh.indices)];
        let buffer = match buffer.get() {
            Some(buffer) => buffer.handle,
            None => {
                let uploaded = self.backend.create_buffer("display list", &parts)?;
                buffer.get_or_init(|| uploaded).handle
            }
        };
        let color = match instances.colors.as_slice() {
            [] => Input::Constant(Vec4::ONE),
            [first, rest @ ..] if rest.iter().all(|color| color == first) => Input::Constant(*first),
            colors => {
                let (buffer, offset) = self.backend.stream_block(bytemuck::cast_slice(colors))?;
                Input::Array(Feed {
                    buffer,
                    offset,
                    format: ArrayFormat::new(4, ScalarType::Float, 0),
                    per_instance: true,
                })
            }
        };
        let input = |attribute: Attribute| match attribute {
            _ if mesh.attributes.contains(attribute) => Input::Array(Feed::of_slots(buffer, attribute, mesh.stride)),
            Attribute::COLOR => color,
            _ => Input::Constant(attribute.read(&instances.current)),
        };
        let (offset, count) = (parts[0].len(), mesh.indices.len() as u32);
        let indices = Indices::Buffer { buffer, offset, count, kind: ScalarType::UnsignedInt, base: 0 };
        self.tally.vertices += mesh.element_count as u64 * u64::from(self.batch.objects.count());
        self.backend.draw_arrays(
            &self.resolved.pipeline,
            &self.batch.objects,
            input,
            mesh.topology.primitive(),
            indices,
        )
    }
}
