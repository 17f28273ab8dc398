//! The cylinder and the cone. Ring 0 is the base.

use glam::Vec2;

use super::{MAX_RINGS, MAX_SLICES, Quadric, QuadricNormals, QuadricStyle, around, fraction, require};
use crate::glu::Error;
use crate::{Context, Primitive};

impl Quadric {
    /// Draws an open tube with the radii `[base, top]` at z = 0 and z = `height`, cut into `stacks` along its
    /// length (at most 4096).
    ///
    /// The texture's s falls from 1 to 0 along the slices, and t rises from 0 at the base to 1 at the top.
    #[doc(alias = "gluCylinder")]
    pub fn cylinder(
        &self,
        gl: &mut Context,
        [base, top]: [f64; 2],
        height: f64,
        slices: u32,
        stacks: u32,
    ) -> Result<(), Error> {
        let taper = (base - top) as f32;
        let slant = (f64::from(taper * taper) + height * height).sqrt() as f32;
        require(base >= 0.0 && top >= 0.0 && height >= 0.0 && slant > 0.0)?;
        let (slices, stacks) = (slices.min(MAX_SLICES), stacks.min(MAX_RINGS));
        let cylinder = Cylinder { quadric: *self, base, taper, height, slant, slices, stacks };
        self.draw(gl, b'c', [slices, stacks], [base, top, height, 0.0], |gl| match self.style {
            QuadricStyle::Fill => cylinder.fill(gl),
            QuadricStyle::Line => cylinder.lines(gl, (1..stacks).chain([0, stacks])),
            QuadricStyle::Silhouette => cylinder.lines(gl, [0, stacks].into_iter()),
            QuadricStyle::Point => cylinder.points(gl),
        })
    }
}

struct Cylinder {
    quadric: Quadric,
    base: f64,
    /// How much smaller the radius is at the top.
    taper: f32,
    height: f64,
    slant: f32,
    slices: u32,
    stacks: u32,
}

impl Cylinder {
    fn vertex(&self, gl: &mut Context, slice: u32, ring: u32) {
        let t = fraction(ring, self.stacks);
        let radius = (self.base - f64::from(self.taper * t)) as f32;
        let z = (f64::from(ring) * self.height / f64::from(self.stacks)) as f32;
        let position = (around(slice, 0.0, self.slices).as_vec2() * radius).extend(z);
        self.quadric.vertex(gl, Vec2::new(1.0 - fraction(slice, self.slices), t), position);
    }

    /// The x and y of the normal, `back` slices before the edge of a slice.
    fn outward(&self, slice: u32, back: f64) -> Vec2 {
        let steepness = (self.height / f64::from(self.slant)) as f32 * self.quadric.facing();
        (around(slice, back, self.slices) * f64::from(steepness)).as_vec2()
    }

    /// The z of the normal. SGI's GLU does not turn it over for the inside.
    fn upward(&self) -> f32 {
        self.taper / self.slant
    }

    /// Goes once around the axis, with a vertex on each of `rings` at each slice.
    fn circle(&self, gl: &mut Context, primitive: Primitive, rings: &[u32]) {
        let back = if self.quadric.normals == QuadricNormals::Flat { 0.5 } else { 0.0 };
        gl.draw(primitive, |gl| {
            for slice in 0..=self.slices {
                self.quadric.normal(gl, self.outward(slice, back).extend(self.upward()));
                rings.iter().for_each(|&ring| self.vertex(gl, slice, ring));
            }
        });
    }

    /// The vertices from the base to the top along the edge of a slice.
    fn ruling(&self, gl: &mut Context, slice: u32, upward: f32) {
        self.quadric.normal(gl, self.outward(slice, 0.0).extend(upward));
        (0..=self.stacks).for_each(|ring| self.vertex(gl, slice, ring));
    }

    fn fill(&self, gl: &mut Context) {
        for stack in 0..self.stacks {
            self.circle(gl, Primitive::QuadStrip, &self.quadric.rung([stack, stack + 1]));
        }
    }

    fn lines(&self, gl: &mut Context, rings: impl Iterator<Item = u32>) {
        for ring in rings {
            self.circle(gl, Primitive::LineStrip, &[ring]);
        }
        for slice in 0..self.slices {
            gl.draw(Primitive::LineStrip, |gl| self.ruling(gl, slice, 0.0));
        }
    }

    fn points(&self, gl: &mut Context) {
        gl.draw(Primitive::Points, |gl| (0..self.slices).for_each(|slice| self.ruling(gl, slice, self.upward())));
    }
}
