//! The sphere. Ring 0 is the pole at +z.

use std::f64::consts::PI;

use glam::{DVec2, Vec2, Vec3};

use super::{MAX_SLICES, Quadric, QuadricNormals, QuadricStyle, around, direction, fraction, require};
use crate::glu::Error;
use crate::{Context, Primitive};

impl Quadric {
    /// Draws a sphere around the origin, cut into `stacks` from pole to pole (at most 239).
    ///
    /// The texture's s falls from 1 to 0 along the slices, and t rises from 0 at -z to 1 at +z.
    #[doc(alias = "gluSphere")]
    pub fn sphere(&self, gl: &mut Context, radius: f64, slices: u32, stacks: u32) -> Result<(), Error> {
        require(radius >= 0.0)?;
        let sphere = Sphere { quadric: *self, radius, slices: slices.min(MAX_SLICES), stacks: stacks.min(MAX_SLICES) };
        self.draw(gl, b's', [sphere.slices, sphere.stacks], [radius, 0.0, 0.0, 0.0], |gl| match self.style {
            QuadricStyle::Fill => sphere.fill(gl),
            QuadricStyle::Line | QuadricStyle::Silhouette => sphere.lines(gl),
            QuadricStyle::Point => sphere.points(gl),
        })
    }
}

struct Sphere {
    quadric: Quadric,
    radius: f64,
    slices: u32,
    stacks: u32,
}

impl Sphere {
    /// The distance from the axis and the height on a unit sphere, `back` stacks before a ring.
    fn latitude(&self, ring: u32, back: f64) -> DVec2 {
        direction(PI * (f64::from(ring) - back) / f64::from(self.stacks))
    }

    fn vertex(&self, gl: &mut Context, slice: u32, ring: u32) {
        let Vec2 { x: reach, y: z } = (self.latitude(ring, 0.0) * self.radius).as_vec2();
        let reach = if ring == 0 || ring == self.stacks { 0.0 } else { reach };
        let tex_coord = 1.0 - Vec2::new(fraction(slice, self.slices), fraction(ring, self.stacks));
        self.quadric.vertex(gl, tex_coord, (around(slice, 0.0, self.slices).as_vec2() * reach).extend(z));
    }

    /// Sets the normal of a vertex. A flat one is taken `back` slices and stacks before it.
    fn normal(&self, gl: &mut Context, slice: u32, ring: u32, back: [f64; 2]) {
        let back = if self.is_flat() { back } else { [0.0; 2] };
        let Vec2 { x: reach, y: z } = self.latitude(ring, back[1]).as_vec2() * self.quadric.facing();
        self.quadric.normal(gl, (around(slice, back[0], self.slices).as_vec2() * reach).extend(z));
    }

    fn is_flat(&self) -> bool {
        self.quadric.normals == QuadricNormals::Flat
    }

    /// Sets the normal of the polygon that ends at this slice and ring.
    fn face_normal(&self, gl: &mut Context, slice: u32, ring: u32) {
        self.normal(gl, slice, ring, [0.5, 0.5]);
    }

    fn fill(&self, gl: &mut Context) {
        // A fan has one vertex at the pole, where a texture needs one for each slice.
        let stacks = if self.quadric.textured {
            0..self.stacks
        } else {
            self.cap(gl, 0, 1);
            self.cap(gl, self.stacks, self.stacks - 1);
            1..self.stacks - 1
        };
        for stack in stacks {
            gl.draw(Primitive::QuadStrip, |gl| {
                for slice in 0..=self.slices {
                    for (end, ring) in self.quadric.rung([stack + 1, stack]).into_iter().enumerate() {
                        if !self.is_flat() {
                            self.normal(gl, slice, ring, [0.0; 2]);
                        } else if end == 1 {
                            self.face_normal(gl, slice, stack + 1);
                        }
                        self.vertex(gl, slice, ring);
                    }
                }
            });
        }
    }

    fn cap(&self, gl: &mut Context, pole: u32, rim: u32) {
        let backwards = (pole == 0) == self.quadric.faces_out();
        gl.draw(Primitive::TriangleFan, |gl| {
            if !self.is_flat() {
                self.normal(gl, 0, pole, [0.0; 2]);
            }
            gl.vertex(Vec3::Z * if pole == 0 { self.radius } else { -self.radius } as f32);
            for step in 0..=self.slices {
                let slice = if backwards { self.slices - step } else { step };
                if !self.is_flat() {
                    self.normal(gl, slice, rim, [0.0; 2]);
                } else if step > 0 || !backwards {
                    self.face_normal(gl, slice + u32::from(backwards), pole.max(rim));
                }
                self.vertex(gl, slice, rim);
            }
        });
    }

    fn lines(&self, gl: &mut Context) {
        for ring in 1..self.stacks {
            self.trace(gl, Primitive::LineStrip, (0..=self.slices).map(|slice| (slice, ring)), [0.5, 0.0]);
        }
        for slice in 0..self.slices {
            self.trace(gl, Primitive::LineStrip, (0..=self.stacks).map(|ring| (slice, ring)), [0.0, 0.5]);
        }
    }

    fn points(&self, gl: &mut Context) {
        let all = (0..=self.stacks).flat_map(|ring| (0..self.slices).map(move |slice| (slice, ring)));
        self.trace(gl, Primitive::Points, all, [0.0; 2]);
    }

    fn trace(&self, gl: &mut Context, primitive: Primitive, path: impl Iterator<Item = (u32, u32)>, back: [f64; 2]) {
        gl.draw(primitive, |gl| {
            for (slice, ring) in path {
                self.normal(gl, slice, ring, back);
                self.vertex(gl, slice, ring);
            }
        });
    }
}
