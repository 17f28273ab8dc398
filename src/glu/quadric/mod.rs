//! Spheres, cylinders and disks.
//!
//! The primitives, their order and their normals are those of SGI's GLU: flat shading and polygon outlines show them.

mod cylinder;
mod disk;
mod sphere;

use std::f64::consts::TAU;

use glam::{DVec2, Vec2, Vec3};

use super::Error;
use crate::Context;

/// The most slices, and stacks of a sphere. It is SGI's limit, which decides where the vertices of finer ones are.
const MAX_SLICES: u32 = 239;
/// The most stacks of a cylinder and loops of a disk.
const MAX_RINGS: u32 = 4096;

/// Which primitives a quadric is drawn with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "gluQuadricDrawStyle")]
#[non_exhaustive]
pub enum QuadricStyle {
    /// Polygons.
    #[default]
    #[doc(alias = "GLU_FILL")]
    Fill,
    /// The edges of the polygons.
    #[doc(alias = "GLU_LINE")]
    Line,
    /// The edges that do not part two polygons in one plane.
    #[doc(alias = "GLU_SILHOUETTE")]
    Silhouette,
    /// The vertices.
    #[doc(alias = "GLU_POINT")]
    Point,
}

/// Which normals a quadric is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "gluQuadricNormals")]
#[non_exhaustive]
pub enum QuadricNormals {
    /// One for each vertex.
    #[default]
    #[doc(alias = "GLU_SMOOTH")]
    Smooth,
    /// One for each polygon.
    #[doc(alias = "GLU_FLAT")]
    Flat,
    /// None: the current normal applies.
    #[doc(alias = "GLU_NONE")]
    None,
}

/// Which side of a quadric is its front. The outside of a disk faces +z.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "gluQuadricOrientation")]
#[non_exhaustive]
pub enum QuadricOrientation {
    /// Normals point away from the axis.
    #[default]
    #[doc(alias = "GLU_OUTSIDE")]
    Outside,
    /// Normals point towards the axis.
    #[doc(alias = "GLU_INSIDE")]
    Inside,
}

/// Draws spheres, cylinders and disks around the z axis. A repeated shape costs as little as a display list.
///
/// Slices are cut around the axis, from +y towards +x; there must be at least 2, and more than 239 count as 239. Each
/// method fails with [`Error::InvalidValue`], and draws nothing, for too few cuts or a length that is negative or not
/// finite.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::glu::{Quadric, QuadricStyle};
///
/// let mut quadric = Quadric::default();
/// quadric.textured = true;
/// quadric.sphere(gl, 1.0, 32, 16)?;
///
/// quadric.style = QuadricStyle::Line;
/// quadric.cylinder(gl, [0.5, 0.0], 1.0, 12, 4)?;
/// quadric.disk(gl, [0.0, 0.5], 12, 1)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "GLUquadric", alias = "gluNewQuadric")]
#[non_exhaustive]
pub struct Quadric {
    /// Polygons, lines or points.
    pub style: QuadricStyle,
    /// Smooth, flat or none.
    pub normals: QuadricNormals,
    /// Which side is the front.
    pub orientation: QuadricOrientation,
    /// Whether vertices get texture coordinates.
    #[doc(alias = "gluQuadricTexture")]
    pub textured: bool,
}

impl Quadric {
    fn faces_out(&self) -> bool {
        self.orientation == QuadricOrientation::Outside
    }

    /// 1 for the outside, -1 for the inside.
    fn facing(&self) -> f32 {
        if self.faces_out() { 1.0 } else { -1.0 }
    }

    /// The two ends of a rung of a quad strip, in the order that makes the front face the right way.
    fn rung(&self, [first, second]: [u32; 2]) -> [u32; 2] {
        if self.faces_out() { [first, second] } else { [second, first] }
    }

    fn normal(&self, gl: &mut Context, normal: Vec3) {
        if self.normals != QuadricNormals::None {
            gl.normal(normal);
        }
    }

    fn vertex(&self, gl: &mut Context, tex_coord: Vec2, position: Vec3) {
        if self.textured {
            gl.tex_coord(tex_coord);
        }
        gl.vertex(position);
    }

    /// Checks what all shapes have in common, and draws one through the cache.
    fn draw(
        &self,
        gl: &mut Context,
        shape: u8,
        [slices, rings]: [u32; 2],
        measures: [f64; 4],
        draw: impl FnOnce(&mut Context),
    ) -> Result<(), Error> {
        if slices < 2 || rings < 1 || !measures.iter().all(|measure| measure.is_finite()) {
            return Err(Error::InvalidValue);
        }
        let Self { style, normals, orientation, textured } = *self;
        let kind = [b'g', b'l', b'u', shape, style as u8, normals as u8, orientation as u8, textured.into()];
        let [a, b, c, d] = measures.map(f64::to_bits);
        let key = [u64::from_be_bytes(kind), u64::from(slices) << 32 | u64::from(rings), a, b, c, d];
        gl.draw_cached_leaving_attributes(key, draw);
        Ok(())
    }
}

fn require(condition: bool) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(Error::InvalidValue) }
}

/// The sine and cosine of an angle, which is first rounded to single precision as SGI's is.
fn direction(angle: f64) -> DVec2 {
    f64::from(angle as f32).sin_cos().into()
}

/// The direction from the axis to the edge of a slice, or to `back` slices before that. The last edge is the first.
fn around(slice: u32, back: f64, slices: u32) -> DVec2 {
    direction(TAU * (f64::from(slice % slices) - back) / f64::from(slices))
}

fn fraction(part: u32, whole: u32) -> f32 {
    part as f32 / whole as f32
}
