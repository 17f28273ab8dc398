//! The disk, the ring and their sectors. Ring 0 is the outermost.

use std::f64::consts::PI;

use glam::{Vec2, Vec3};

use super::{MAX_RINGS, MAX_SLICES, Quadric, QuadricStyle, direction, fraction, require};
use crate::glu::Error;
use crate::{Context, Primitive};

impl Quadric {
    /// Draws a flat ring at z = 0 between the radii `[inner, outer]`, cut into concentric `loops` (at most 4096).
    ///
    /// The texture's unit square just holds the outer circle.
    #[doc(alias = "gluDisk")]
    pub fn disk(&self, gl: &mut Context, radii: [f64; 2], slices: u32, loops: u32) -> Result<(), Error> {
        self.partial_disk(gl, radii, slices, loops, 0.0, 360.0)
    }

    /// Draws the sector of a [`disk`](Self::disk) that goes from `start` through `sweep` degrees. 0 is +y and 90 is +x.
    #[doc(alias = "gluPartialDisk")]
    pub fn partial_disk(
        &self,
        gl: &mut Context,
        [inner, outer]: [f64; 2],
        slices: u32,
        loops: u32,
        start: f64,
        sweep: f64,
    ) -> Result<(), Error> {
        require(outer > 0.0 && (0.0..=outer).contains(&inner))?;
        let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
        let (start, sweep) = (start + sweep.min(0.0), sweep.abs());
        let (slices, loops) = (slices.min(MAX_SLICES), loops.min(MAX_RINGS));
        let disk = Disk { quadric: *self, inner, outer, start, sweep, slices, loops };
        self.draw(gl, b'd', [slices, loops], [inner, outer, start, sweep], |gl| {
            self.normal(gl, Vec3::new(0.0, 0.0, self.facing()));
            match self.style {
                QuadricStyle::Fill => disk.fill(gl),
                QuadricStyle::Line => disk.lines(gl),
                QuadricStyle::Silhouette => disk.silhouette(gl),
                QuadricStyle::Point => gl.draw(Primitive::Points, |gl| disk.spokes().for_each(|at| disk.spoke(gl, at))),
            }
        })
    }
}

struct Disk {
    quadric: Quadric,
    inner: f64,
    outer: f64,
    start: f64,
    /// From 0 to 360.
    sweep: f64,
    slices: u32,
    loops: u32,
}

impl Disk {
    fn is_whole(&self) -> bool {
        self.sweep == 360.0
    }

    fn vertex(&self, gl: &mut Context, slice: u32, ring: u32) {
        let slice = if self.is_whole() { slice % self.slices } else { slice };
        let start = f64::from((self.start / 180.0 * PI) as f32);
        let outward = direction(start + PI * self.sweep / 180.0 * f64::from(slice) / f64::from(self.slices)).as_vec2();
        let radius = (self.outer - f64::from((self.outer - self.inner) as f32 * fraction(ring, self.loops))) as f32;
        let tex_radius = (f64::from(radius) / self.outer / 2.0) as f32;
        self.quadric.vertex(gl, outward * tex_radius + 0.5, (outward * radius).extend(0.0));
    }

    /// The distinct edges of the slices.
    fn spokes(&self) -> impl Iterator<Item = u32> {
        0..self.slices + u32::from(!self.is_whole())
    }

    fn spoke(&self, gl: &mut Context, slice: u32) {
        (0..=self.loops).for_each(|ring| self.vertex(gl, slice, ring));
    }

    /// Goes along the slices, with a vertex on each of `rings` at each.
    fn arc(&self, gl: &mut Context, primitive: Primitive, rings: &[u32]) {
        gl.draw(primitive, |gl| {
            for slice in 0..=self.slices {
                rings.iter().for_each(|&ring| self.vertex(gl, slice, ring));
            }
        });
    }

    fn fill(&self, gl: &mut Context) {
        let has_center = self.inner == 0.0;
        let strips = self.loops - u32::from(has_center);
        if has_center {
            gl.draw(Primitive::TriangleFan, |gl| {
                self.quadric.vertex(gl, Vec2::splat(0.5), Vec3::ZERO);
                for step in 0..=self.slices {
                    self.vertex(gl, if self.quadric.faces_out() { self.slices - step } else { step }, strips);
                }
            });
        }
        for ring in 0..strips {
            self.arc(gl, Primitive::QuadStrip, &self.quadric.rung([ring, ring + 1]));
        }
    }

    fn lines(&self, gl: &mut Context) {
        if self.inner == self.outer {
            return self.arc(gl, Primitive::LineStrip, &[0]);
        }
        for ring in 0..=self.loops {
            self.arc(gl, Primitive::LineStrip, &[ring]);
        }
        for slice in self.spokes() {
            gl.draw(Primitive::LineStrip, |gl| self.spoke(gl, slice));
        }
    }

    fn silhouette(&self, gl: &mut Context) {
        if !self.is_whole() {
            for slice in [0, self.slices] {
                gl.draw(Primitive::LineStrip, |gl| self.spoke(gl, slice));
            }
        }
        self.arc(gl, Primitive::LineStrip, &[0]);
        if self.inner != self.outer {
            self.arc(gl, Primitive::LineStrip, &[self.loops]);
        }
    }
}
