//! Knot vectors and control points, and the Bézier net of each span.

use glam::{DVec4, Vec2, Vec4};

use super::net::Net;
use crate::MapTarget;
use crate::glu::Error;
use crate::glu::memory::room_for;

/// The highest order of a curve or surface.
const MAX_ORDER: usize = 24;
/// The most control points in a curve or surface.
pub const MAX_POINTS: usize = 1 << 22;
/// Parameters closer than this are the same.
pub(super) const SAME_PARAMETER: f32 = 1e-5;

/// A knot vector that suits its order.
#[derive(Clone, Debug, PartialEq)]
struct Knots {
    order: usize,
    values: Vec<f32>,
}

/// How many control points go with a knot vector, if it is valid.
pub fn point_count(order: usize, knots: &[f32]) -> Result<usize, Error> {
    if !(1..=MAX_ORDER).contains(&order) {
        return Err(Error::UnsupportedOrder);
    }
    if knots.len() < 2 * order {
        return Err(Error::TooFewKnots);
    }
    let count = knots.len() - order;
    if (knots[count] - knots[order - 1]).abs() < SAME_PARAMETER {
        return Err(Error::EmptyKnotRange);
    }
    if !knots.is_sorted() || !(knots[knots.len() - 1] - knots[0]).is_finite() {
        return Err(Error::DecreasingKnots);
    }
    if knots.chunk_by(|a, b| b - a < SAME_PARAMETER).any(|repeated| repeated.len() > order) {
        return Err(Error::KnotMultiplicity);
    }
    Ok(count)
}

impl Knots {
    fn new(order: usize, values: &[f32]) -> Result<Self, Error> {
        point_count(order, values)?;
        // The knots are copied here, and again to be sorted.
        room_for(values.len(), 4 * size_of::<f32>())?;
        Ok(Self { order, values: values.to_vec() })
    }

    fn point_count(&self) -> usize {
        self.values.len() - self.order
    }

    /// The knots between which the spline is defined.
    fn domain(&self) -> &[f32] {
        &self.values[self.order - 1..=self.point_count()]
    }

    /// The first of the control points that act between `from` and `to`.
    fn span(&self, from: f32, to: f32) -> usize {
        let domain = self.domain();
        domain[1..domain.len() - 1].partition_point(|&knot| knot <= from.midpoint(to))
    }

    /// Replaces the control points that act between `from` and `to` with the Bézier points of that stretch.
    fn to_bezier(&self, from: f32, to: f32, points: &[DVec4]) -> Vec<DVec4> {
        let knots = &self.values[self.span(from, to)..];
        let degree = self.order - 1;
        // Bézier point `i` is the spline's blossom at `to` taken `i` times and `from` the other times.
        let blossom = |i: usize| {
            let mut work = [DVec4::ZERO; MAX_ORDER];
            work[..self.order].copy_from_slice(points);
            for round in 1..=degree {
                let at = f64::from(if round <= i { to } else { from });
                for j in (round..=degree).rev() {
                    let [low, high] = [knots[j], knots[j + self.order - round]].map(f64::from);
                    work[j] = work[j - 1].lerp(work[j], (at - low) / (high - low));
                }
            }
            work[degree]
        };
        (0..self.order).map(blossom).collect()
    }
}

/// A surface, or a curve: that has order 1 in v.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Spline {
    pub target: MapTarget,
    knots: [Knots; 2],
    /// Padded with (0, 0, 0, 1). The index in v changes fastest.
    points: Vec<Vec4>,
}

impl Spline {
    fn new(target: MapTarget, orders: [usize; 2], knots: [&[f32]; 2], values: &[f32]) -> Result<Self, Error> {
        let knots = [Knots::new(orders[0], knots[0])?, Knots::new(orders[1], knots[1])?];
        let count = knots[0].point_count().saturating_mul(knots[1].point_count());
        if count > MAX_POINTS {
            return Err(Error::OutOfMemory);
        }
        if values.len() != count * target.components() {
            return Err(Error::InvalidValue);
        }
        room_for(count, size_of::<Vec4>())?;
        let points = values.chunks_exact(target.components()).map(|given| {
            let mut point = Vec4::W;
            point.as_mut()[..given.len()].copy_from_slice(given);
            point
        });
        Ok(Self { target, knots, points: points.collect() })
    }

    /// The Bézier form of a rectangle that has no knot inside it.
    pub fn net(&self, [low, high]: [Vec2; 2]) -> Net {
        let [u, v] = &self.knots;
        let corner = u.span(low.x, high.x) * v.point_count() + v.span(low.y, high.y);
        let rows = self.points[corner..].chunks(v.point_count()).take(u.order).map(|row| {
            let row: Vec<_> = row[..v.order].iter().map(|point| point.as_dvec4()).collect();
            v.to_bezier(low.y, high.y, &row)
        });
        let rows: Vec<_> = rows.collect();
        let mut points = vec![Vec4::ZERO; u.order * v.order];
        for j in 0..v.order {
            let column: Vec<_> = rows.iter().map(|row| row[j]).collect();
            for (i, point) in u.to_bezier(low.x, high.x, &column).into_iter().enumerate() {
                points[i * v.order + j] = point.as_vec4();
            }
        }
        Net { target: self.target, orders: [u.order, v.order], points }
    }
}

/// The distinct knots of all `splines` along `axis`, as far as all of them are defined.
pub(super) fn breakpoints(splines: &[&Spline], axis: usize) -> Vec<f32> {
    let domains = || splines.iter().map(|spline| spline.knots[axis].domain());
    let from = domains().map(|domain| domain[0]).fold(f32::MIN, f32::max);
    let to = domains().map(|domain| domain[domain.len() - 1]).fold(f32::MAX, f32::min);
    let mut knots: Vec<_> = domains().flatten().copied().filter(|knot| (from..=to).contains(knot)).collect();
    knots.sort_unstable_by(f32::total_cmp);
    knots.dedup_by(|next, kept| *next - *kept < SAME_PARAMETER);
    knots
}

/// A NURBS curve of positions or of one other vertex attribute.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::MapTarget;
/// use fixedgl::glu::{Curve, Nurbs};
///
/// let points = [[-1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 0.0, 0.0]];
/// let arch = Curve::new(MapTarget::Vertex3, 3, &[0.0, 0.0, 0.0, 1.0, 1.0, 1.0], points.as_flattened())?;
/// let colors = [[1.0, 0.0, 0.0, 1.0], [0.0, 0.0, 1.0, 1.0]];
/// let red_to_blue = Curve::new(MapTarget::Color4, 2, &[0.0, 0.0, 1.0, 1.0], colors.as_flattened())?;
/// Nurbs::default().draw_curve(gl, &[arch, red_to_blue])?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(pub(super) Spline);

impl Curve {
    /// `points` holds `knots.len() - order` control points, each with the components of `target`. The order is the
    /// degree plus one. [`MapTarget::Vertex4`] takes homogeneous points and makes a rational curve.
    ///
    /// # Errors
    /// One of the knot errors, or [`Error::InvalidValue`] if `points` has another length.
    #[doc(alias = "gluNurbsCurve")]
    pub fn new(target: MapTarget, order: usize, knots: &[f32], points: &[f32]) -> Result<Self, Error> {
        Spline::new(target, [order, 1], [knots, &[0.0, 1.0]], points).map(Self)
    }
}

/// A NURBS surface of positions or of one other vertex attribute. [`Nurbs`](super::Nurbs) has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct Surface(pub(super) Spline);

impl Surface {
    /// Like [`Curve::new`], with an order and knots for u and for v. In `points` the index in v changes fastest.
    ///
    /// # Errors
    /// As for [`Curve::new`].
    #[doc(alias = "gluNurbsSurface")]
    pub fn new(target: MapTarget, orders: [usize; 2], knots: [&[f32]; 2], points: &[f32]) -> Result<Self, Error> {
        Spline::new(target, orders, knots, points).map(Self)
    }
}
