//! The tessellator: from contours to triangles.
//!
//! [`plane`] flattens the contours, and [`arrangement`] makes a graph of their edges. If [`contact`] finds any that meet,
//! the [`splitter`] parts them there. [`sweep`] finds the interior and cuts it into monotone pieces, and [`monotone`]
//! makes triangles of those. The diagonals and the blends are SGI's, because smooth shading shows them.

mod arrangement;
mod blend;
mod contact;
mod fan;
mod monotone;
mod outline;
mod plane;
mod splitter;
mod sweep;

use glam::{DVec2, DVec3};
use rustc_hash::FxHashSet;

pub(super) use arrangement::{Arrangement, Segment};
pub use blend::CombinedVertex;
pub use fan::fan;
pub(super) use monotone::Slivers;
pub(super) use outline::link;
pub(super) use sweep::sweep;

use super::Error;
use super::memory::room_for;
use crate::{Context, Primitive};

/// The largest magnitude of a coordinate.
pub const MAX_COORDINATE: f64 = 1e150;

/// Which winding numbers are inside a polygon. A counterclockwise contour adds 1 to the points that it encloses, and a
/// clockwise one subtracts 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "GLU_TESS_WINDING_RULE")]
#[non_exhaustive]
pub enum WindingRule {
    /// Odd numbers: a contour inside another is a hole.
    #[default]
    #[doc(alias = "GLU_TESS_WINDING_ODD")]
    Odd,
    /// All but zero.
    #[doc(alias = "GLU_TESS_WINDING_NONZERO")]
    NonZero,
    /// Numbers above zero.
    #[doc(alias = "GLU_TESS_WINDING_POSITIVE")]
    Positive,
    /// Numbers below zero.
    #[doc(alias = "GLU_TESS_WINDING_NEGATIVE")]
    Negative,
    /// Numbers other than -1, 0 and 1: where contours overlap.
    #[doc(alias = "GLU_TESS_WINDING_ABS_GEQ_TWO")]
    AtLeastTwo,
}

impl WindingRule {
    fn includes(self, winding: i32) -> bool {
        match self {
            Self::Odd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
            Self::AtLeastTwo => winding.abs() >= 2,
        }
    }
}

/// Cuts flat polygons into triangles. They may be concave, have holes and cross themselves.
///
/// ```
/// use fixedgl::glu::Tessellator;
///
/// let outside = [[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [3.0, 3.0, 0.0], [0.0, 3.0, 0.0]];
/// let hole = [[1.0, 1.0, 0.0], [1.0, 2.0, 0.0], [2.0, 2.0, 0.0], [2.0, 1.0, 0.0]];
/// let frame = Tessellator::default().tessellate([outside, hole])?;
/// assert_eq!(frame.triangles().len(), 8);
/// assert_eq!(frame.outlines().len(), 2);
/// # Ok::<(), fixedgl::glu::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[doc(alias = "GLUtesselator", alias = "gluNewTess", alias = "gluTessProperty")]
#[non_exhaustive]
pub struct Tessellator {
    /// Which parts of the plane are filled.
    pub winding_rule: WindingRule,
    /// The side from which the triangles are counterclockwise. With none, or a zero one, it is the side from which
    /// the signed areas of the contours do not sum to less than zero.
    #[doc(alias = "gluTessNormal")]
    pub normal: Option<DVec3>,
}

impl Tessellator {
    /// Tessellates the polygon that `contours` bound. Each is closed by an edge from its last point to its first.
    ///
    /// # Errors
    /// [`Error::CoordinateTooLarge`] for a coordinate that is NaN or beyond 1e150, and [`Error::OutOfMemory`] for more
    /// than 2,097,152 vertices or 262,144 crossings, or more than the memory holds.
    #[doc(alias = "gluTessBeginPolygon", alias = "gluTessBeginContour", alias = "gluTessVertex")]
    pub fn tessellate(
        &self,
        contours: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<DVec3>>>,
    ) -> Result<Tessellation, Error> {
        let (mut positions, segments) = gather(contours)?;
        let arrangement = Arrangement::new(&plane::flatten(&positions, &segments, self.normal), &segments)?;
        let mut blender = blend::Blender::new(&arrangement, &segments, positions.len());
        let interior = sweep(&arrangement, |winding| self.winding_rule.includes(winding), |met| blender.visit(met));
        let (blends, index_of) = blender.finish();
        for blend in &blends {
            positions.push(blend.sources.iter().zip(blend.weights).map(|(&source, by)| positions[source] * by).sum());
        }
        let mut outlines = outline::link(&arrangement.points, &interior.boundary);
        outlines.iter_mut().flatten().for_each(|vertex| *vertex = index_of[*vertex]);
        let boundary: FxHashSet<[usize; 2]> = interior.boundary.iter().copied().collect();
        let triangles =
            interior.triangles(&arrangement.points, Slivers::Allowed).into_iter().map(|[a, b, c]| Triangle {
                vertices: [a, b, c].map(|vertex| index_of[vertex]),
                edge_flags: [[a, b], [b, c], [c, a]].map(|edge| boundary.contains(&edge)),
            });
        Ok(Tessellation { positions, blends, triangles: triangles.collect(), outlines })
    }
}

/// Numbers the points of all contours, and lists the edges of those that can enclose anything.
fn gather(
    contours: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<DVec3>>>,
) -> Result<(Vec<DVec3>, Vec<Segment>), Error> {
    let mut positions = Vec::new();
    let mut segments = Vec::new();
    for contour in contours {
        let first = positions.len();
        for point in contour {
            if positions.len() == MAX_VERTICES {
                return Err(Error::OutOfMemory);
            }
            positions.try_reserve(1).map_err(crate::Error::from)?;
            positions.push(point.into());
        }
        if positions.len() - first >= 3 {
            segments.try_reserve(positions.len() - first).map_err(crate::Error::from)?;
            segments.extend(Segment::around(first..positions.len()));
        }
    }
    room_for(positions.len(), size_of::<DVec2>())?;
    let in_range = |position: &DVec3| position.abs().cmple(DVec3::splat(MAX_COORDINATE)).all();
    if !positions.iter().all(in_range) {
        return Err(Error::CoordinateTooLarge);
    }
    Ok((positions, segments))
}

/// The most vertices in one polygon.
pub const MAX_VERTICES: usize = 1 << 21;

/// Twice the signed area of a triangle, positive if it is counterclockwise. The sign is exact.
fn turn(a: DVec2, b: DVec2, c: DVec2) -> f64 {
    let [a, b, c] = [a, b, c].map(|DVec2 { x, y }| robust::Coord { x, y });
    robust::orient2d(a, b, c)
}

/// One triangle of a [`Tessellation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Triangle {
    /// Indices into [`Tessellation::positions`], counterclockwise about the normal.
    pub vertices: [usize; 3],
    /// Whether the edge that starts at each vertex is part of an outline.
    #[doc(alias = "GLU_TESS_EDGE_FLAG")]
    pub edge_flags: [bool; 3],
}

/// What [`Tessellator::tessellate`] makes of a polygon.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::glu::Tessellator;
///
/// let bow_tie = [[-1.0, -1.0, 0.0], [1.0, 1.0, 0.0], [1.0, -1.0, 0.0], [-1.0, 1.0, 0.0]];
/// let tessellation = Tessellator::default().tessellate([bow_tie])?;
/// tessellation.draw(gl);
///
/// // The edges cross at a fifth vertex, which needs a brightness too.
/// let mut brightness = vec![0.0, 1.0, 1.0, 0.0];
/// for vertex in tessellation.combined_vertices() {
///     let shares = vertex.sources.into_iter().zip(vertex.weights);
///     brightness.push(shares.map(|(source, weight)| brightness[source] * weight).sum());
/// }
/// assert_eq!(brightness[4], 0.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Tessellation {
    positions: Vec<DVec3>,
    blends: Vec<CombinedVertex>,
    triangles: Vec<Triangle>,
    outlines: Vec<Vec<usize>>,
}

impl Tessellation {
    /// The points of the contours in the order given, then one for each of the [`combined_vertices`](Self::combined_vertices).
    pub fn positions(&self) -> &[DVec3] {
        &self.positions
    }

    /// How each new vertex follows from earlier ones. Colours and other attributes can be extended in the same way.
    #[doc(alias = "GLU_TESS_COMBINE")]
    pub fn combined_vertices(&self) -> &[CombinedVertex] {
        &self.blends
    }

    /// The triangles that cover the interior.
    pub fn triangles(&self) -> &[Triangle] {
        &self.triangles
    }

    /// The closed loops between interior and exterior, as indices into [`positions`](Self::positions). The interior is
    /// on their left.
    #[doc(alias = "GLU_TESS_BOUNDARY_ONLY")]
    pub fn outlines(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.outlines.iter().map(Vec::as_slice)
    }

    /// Draws the triangles with their edge flags, and leaves the current edge flag true.
    pub fn draw(&self, gl: &mut Context) {
        gl.draw(Primitive::Triangles, |gl| {
            for triangle in &self.triangles {
                for (vertex, flag) in triangle.vertices.into_iter().zip(triangle.edge_flags) {
                    gl.edge_flag(flag);
                    gl.vertex(self.positions[vertex].as_vec3());
                }
            }
            gl.edge_flag(true);
        });
    }
}
