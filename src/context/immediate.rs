//! `glBegin`, `glEnd` and what comes between them.

use glam::{Vec3, Vec4};

use super::Context;
use super::batching::MAX_VERTICES;
use super::command::Mode;
use super::lists::Op;
use super::pipeline::Route;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::error::{Error, ErrorCode, Outcome};
use crate::state::{Attribute, Coordinates, MAX_TEXTURE_UNITS, Primitive};

#[derive(Clone, Copy, Debug)]
pub(super) struct OpenPrimitive {
    pub primitive: Primitive,
    /// Its first vertex in the batch.
    first: u32,
    /// Memory has run out, so its other vertices are dropped with no further attempt.
    has_failed: bool,
}

impl Default for OpenPrimitive {
    fn default() -> OpenPrimitive {
        OpenPrimitive { primitive: Primitive::Points, first: 0, has_failed: false }
    }
}

impl Context {
    /// Draws the vertices that `vertices` gives: [`begin`](Self::begin), the closure, then [`end`](Self::end).
    #[inline]
    pub fn draw<T>(&mut self, primitive: Primitive, vertices: impl FnOnce(&mut Context) -> T) -> T {
        self.begin(primitive);
        let result = vertices(self);
        self.end();
        result
    }

    /// Starts a primitive. [`draw`](Self::draw) cannot forget to end it.
    #[doc(alias = "glBegin")]
    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {
        if !self.mode.is_empty() {
            return self.begin_unusually(primitive);
        }
        self.open_primitive(primitive);
        if self.resolved.route != Route::Software {
            self.batch.vertices.open();
        }
    }

    #[inline(always)]
    fn open_primitive(&mut self, primitive: Primitive) {
        if !self.is_ready_for(primitive.topology()) {
            self.prepare_stream(primitive.topology());
        }
        self.mode |= Mode::INSIDE;
        self.open = OpenPrimitive { primitive, first: self.batch.vertices.count(), has_failed: false };
    }

    #[cold]
    fn begin_unusually(&mut self, primitive: Primitive) {
        if self.is_recording() {
            self.record(Op::Begin(primitive));
        } else if self.is_inside() {
            self.raise(Error::operation("glBegin came before the last one's glEnd"));
        } else {
            self.open_primitive(primitive);
            self.watch(Event::Begin(primitive));
        }
    }

    /// Ends a primitive.
    #[doc(alias = "glEnd")]
    #[inline]
    pub fn end(&mut self) {
        if self.mode != Mode::INSIDE || self.resolved.route != Route::Direct {
            return self.end_unusually();
        }
        let (OpenPrimitive { primitive, first, .. }, count) = self.close_primitive();
        let outcome = self.push_indices(primitive, first, count);
        self.report(outcome);
        self.flush_if_full();
    }

    #[inline]
    fn close_primitive(&mut self) -> (OpenPrimitive, u32) {
        self.mode -= Mode::INSIDE;
        self.batch.vertices.close();
        (self.open, self.batch.vertices.count() - self.open.first)
    }

    #[inline(never)]
    fn end_unusually(&mut self) {
        if self.is_recording() {
            return self.record(Op::End);
        }
        if !self.is_inside() {
            return self.raise(Error::operation("glEnd came with no glBegin"));
        }
        let (OpenPrimitive { primitive, first, .. }, count) = self.close_primitive();
        self.watch(Event::End);
        let outcome = match self.resolved.route {
            Route::Software => return self.draw_held_vertices(primitive),
            Route::Direct => self.push_indices(primitive, first, count),
            Route::Outline => self.push_outline(primitive, first, count, |n| n),
        };
        self.report(outcome);
        self.flush_if_full();
    }

    /// Adds a vertex with the current normal, colour and texture coordinates.
    #[doc(alias("glVertex", "glVertex2f", "glVertex3f", "glVertex4f"))]
    #[inline(always)]
    pub fn vertex(&mut self, position: impl Coordinates) {
        let position = position.padded();
        if !self.batch.vertices.push_quickly(position) {
            let [x, y, z, w] = position.to_array();
            self.vertex_slowly(x, y, z, w);
        }
    }

    /// Takes the numbers apart so that they travel in registers, and the quick path needs no stack.
    #[inline(never)]
    fn vertex_slowly(&mut self, x: f32, y: f32, z: f32, w: f32) {
        let position = Vec4::new(x, y, z, w);
        if self.is_recording() {
            self.record(Op::Vertex(position));
        } else if self.is_inside() && !self.open.has_failed {
            let outcome = if self.resolved.route == Route::Software {
                self.hold_vertex(position)
            } else {
                self.append_vertex(position)
            };
            self.open.has_failed = outcome.is_err();
            self.report(outcome);
            self.watch(Event::Vertex(position));
        }
    }

    /// Draws most of a very long primitive, so that the stream stays small. The vertices that the rest needs
    /// start the next batch.
    #[cold]
    fn split_primitive(&mut self) -> Outcome {
        let OpenPrimitive { primitive, first, .. } = self.open;
        let count = self.batch.vertices.count() - first;
        let Some((drawn, carried)) = primitive.split(count) else { return Ok(()) };
        let carried: Vec<Vec4> = carried.flat_map(|index| self.batch.vertices.vertex(first + index)).copied().collect();
        self.close_primitive();
        let outcome = self.push_indices(primitive, first, drawn);
        self.flush_batch(BatchEnd::Full);
        self.open_primitive(primitive);
        let stride = self.batch.vertices.stride();
        let slots = self.batch.vertices.append(carried.len() / stride)?;
        slots.copy_from_slice(&carried);
        // They belong to the new batch's first object.
        slots.chunks_exact_mut(stride).for_each(|vertex| vertex[Attribute::TAG.slot()].w = 0.0);
        outcome
    }

    fn append_vertex(&mut self, position: Vec4) -> Outcome {
        let has_one_object = self.batching.object_start <= self.open.first;
        if self.batch.vertices.count() - self.open.first >= MAX_VERTICES
            && has_one_object
            && self.resolved.route == Route::Direct
        {
            self.split_primitive()?;
        }
        self.batch.vertices.append_current(1)?[Attribute::POSITION.slot()] = position;
        if !self.is_watched() {
            self.batch.vertices.open();
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn attribute(&mut self, attribute: Attribute, value: Vec4) {
        if self.mode.intersects(Mode::RECORDING | Mode::WATCHED) {
            let [x, y, z, w] = value.to_array();
            self.attribute_unusually(attribute, x, y, z, w);
        } else {
            self.batch.vertices.set(attribute, value);
        }
    }

    #[cold]
    #[inline(never)]
    fn attribute_unusually(&mut self, attribute: Attribute, x: f32, y: f32, z: f32, w: f32) {
        let value = Vec4::new(x, y, z, w);
        if self.is_recording() {
            return self.record(Op::Attribute(attribute, value));
        }
        self.batch.vertices.set(attribute, value);
        self.watch(Event::Attribute(attribute));
    }

    #[inline]
    pub(super) fn current(&self, attribute: Attribute) -> Vec4 {
        attribute.read(&self.batch.vertices.current)
    }

    /// Sets the current normal. Lighting expects unit length, unless `GL_NORMALIZE` is on.
    #[doc(alias("glNormal", "glNormal3f"))]
    #[inline(always)]
    pub fn normal(&mut self, normal: impl Into<Vec3>) {
        self.attribute(Attribute::NORMAL, normal.into().extend(1.0));
    }

    /// Sets the current colour. Lighting ignores it, unless `GL_COLOR_MATERIAL` is on.
    #[doc(alias("glColor", "glColor3f", "glColor4f"))]
    #[inline(always)]
    pub fn color(&mut self, color: impl Coordinates) {
        self.attribute(Attribute::COLOR, color.padded());
    }

    /// Sets the colour that `GL_COLOR_SUM` adds after texturing.
    #[doc(alias("glSecondaryColor", "glSecondaryColor3f"))]
    #[inline]
    pub fn secondary_color(&mut self, color: impl Into<Vec3>) {
        self.attribute(Attribute::SECONDARY_COLOR, color.into().extend(1.0));
    }

    /// Sets the texture coordinates of unit 0.
    #[doc(alias("glTexCoord", "glTexCoord2f"))]
    #[inline(always)]
    pub fn tex_coord(&mut self, coordinates: impl Coordinates) {
        self.attribute(Attribute::tex_coord(0), coordinates.padded());
    }

    /// Sets the texture coordinates of a unit from 0 to 7.
    #[doc(alias("glMultiTexCoord", "glMultiTexCoord2f"))]
    #[inline]
    pub fn multi_tex_coord(&mut self, unit: u32, coordinates: impl Coordinates) {
        if (unit as usize) < MAX_TEXTURE_UNITS {
            self.attribute(Attribute::tex_coord(unit as usize), coordinates.padded());
        } else {
            self.vertex_command(|_| Err(Error::new(ErrorCode::InvalidEnum, "there are 8 texture units")));
        }
    }

    /// Sets the distance that fog uses when its source is `GL_FOG_COORD`.
    #[doc(alias("glFogCoord", "glFogCoordf"))]
    #[inline]
    pub fn fog_coord(&mut self, distance: f32) {
        self.attribute(Attribute::FOG, Vec4::new(distance, 0.0, 0.0, 1.0));
    }

    /// Sets whether the sides that start at the next vertices are drawn when polygons are outlined.
    #[doc(alias = "glEdgeFlag")]
    #[inline]
    pub fn edge_flag(&mut self, boundary: bool) {
        self.attribute(Attribute::TAG, Vec4::new(boundary.into(), 0.0, 0.0, 1.0));
    }

    /// Sets the colour index, which only queries see.
    #[doc(hidden)]
    pub fn index(&mut self, index: f32) {
        self.vertex_command(move |gl| {
            gl.settings.current.index = index;
            Ok(())
        });
    }

    /// Draws a rectangle in the plane z = 0 between two opposite corners.
    #[doc(alias("glRect", "glRectf"))]
    #[inline]
    pub fn rect(&mut self, [x1, y1]: [f32; 2], [x2, y2]: [f32; 2]) {
        if !self.is_recording()
            && let Err(error) = self.check_outside()
        {
            return self.raise(error);
        }
        // The specification says a polygon. Mesa draws a quad, whose diagonal may be the other one.
        self.draw(Primitive::Quads, |gl| [[x1, y1], [x2, y1], [x2, y2], [x1, y2]].map(|corner| gl.vertex(corner)));
    }
}
