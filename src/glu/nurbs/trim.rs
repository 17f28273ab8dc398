//! Trimming loops, and the region that they leave.

use std::borrow::Cow;

use glam::{Mat4, Vec2, Vec3, Vec4, Vec4Swizzles};

use super::net::Net;
use super::region::Region;
use super::sampling::{MAX_STEPS, parts};
use super::spline::{Curve, SAME_PARAMETER, breakpoints};
use crate::MapTarget;
use crate::glu::Error;
use crate::glu::memory::room_for;
use crate::glu::tess::{Arrangement, Segment, sweep};

/// The most corners in the trimming loops of one surface.
const MAX_CORNERS: usize = 1 << 18;

/// A closed loop in the parameters of a surface. What lies to its left is kept: an outer loop runs counterclockwise,
/// and a hole clockwise. [`Nurbs`](super::Nurbs) has an example.
#[derive(Clone, Debug, Default, PartialEq)]
#[doc(alias = "gluBeginTrim", alias = "gluEndTrim")]
pub struct Trim(Vec<Stretch>);

#[derive(Clone, Debug, PartialEq)]
enum Stretch {
    Lines(Vec<Vec2>),
    Curve(Curve),
}

impl Trim {
    /// Continues the loop with straight lines through points (u, v).
    #[doc(alias = "gluPwlCurve")]
    pub fn push_lines(&mut self, points: impl IntoIterator<Item = impl Into<Vec2>>) {
        self.0.push(Stretch::Lines(points.into_iter().map(Into::into).collect()));
    }

    /// Continues the loop with a NURBS curve. Its control points are homogeneous: (u, v, 1) if it is not rational.
    ///
    /// # Errors
    /// As for [`Curve::new`].
    #[doc(alias = "GLU_MAP1_TRIM_2", alias = "GLU_MAP1_TRIM_3")]
    pub fn push_curve(
        &mut self,
        order: usize,
        knots: &[f32],
        points: impl IntoIterator<Item = impl Into<Vec3>>,
    ) -> Result<(), Error> {
        let points = points.into_iter().map(Into::into).flat_map(|Vec3 { x, y, z }| [x, y, 0.0, z]);
        self.0.push(Stretch::Curve(Curve::new(MapTarget::Vertex4, order, knots, &points.collect::<Vec<_>>())?));
        Ok(())
    }

    /// Whether nothing has been pushed.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The corners of the loop, with curves cut into lines of about `step`.
    fn corners(&self, step: f32) -> Result<Vec<Vec2>, Error> {
        let mut paths = Vec::new();
        let mut count = 0;
        for stretch in &self.0 {
            let (path, curved) = match stretch {
                Stretch::Lines(points) if points.is_empty() => continue,
                Stretch::Lines(points) => (Cow::from(points), false),
                Stretch::Curve(curve) => (Cow::from(flatten(curve, step)?), true),
            };
            count += path.len();
            check_count(count)?;
            paths.push((path, curved));
        }
        let mut corners = Vec::new();
        for ((path, curved), (next, next_curved)) in paths.iter().zip(paths.iter().cycle().skip(1)) {
            let joined = path[path.len() - 1].abs_diff_eq(next[0], SAME_PARAMETER);
            // Programs get away with open loops of lines elsewhere, so one more line closes those.
            if !joined && (*curved || *next_curved) {
                return Err(Error::UnconnectedTrim);
            }
            corners.extend_from_slice(&path[..path.len() - usize::from(joined)]);
        }
        corners.dedup();
        let usable = !corners.is_empty() && corners.iter().all(|corner| corner.is_finite());
        if usable { Ok(corners) } else { Err(Error::InvalidTrim) }
    }
}

fn check_count(corners: usize) -> Result<(), Error> {
    if corners > MAX_CORNERS { Err(Error::OutOfMemory) } else { room_for(corners, 4 * size_of::<Segment>()) }
}

fn flatten(Curve(spline): &Curve, step: f32) -> Result<Vec<Vec2>, Error> {
    let mut path = Vec::new();
    for span in breakpoints(&[spline], 0).windows(2) {
        let net = spline.net([Vec2::new(span[0], 0.0), Vec2::new(span[1], 1.0)]);
        let count = line_count(&net, step);
        let map = net.over([Vec2::ZERO, Vec2::ONE]);
        let points = (0..=count).map(|index| map.evaluate([index as f32 / count as f32, 0.0])[0]);
        path.pop();
        path.extend(points.map(|point| point.xy() / point.w));
        check_count(path.len())?;
    }
    if path.is_empty() { Err(Error::InvalidTrim) } else { Ok(path) }
}

/// How many lines stand for one span of a trimming curve.
fn line_count(net: &Net, step: f32) -> usize {
    let extent = |net: &Net| {
        let points = || net.points.iter().copied();
        (points().fold(Vec4::MIN, Vec4::max) - points().fold(Vec4::MAX, Vec4::min)).xy().max_element()
    };
    let projected = net.projected(Mat4::IDENTITY);
    let projected = projected.as_ref().unwrap_or(net);
    if net.orders[0] == 2 {
        return parts(extent(projected), step);
    }
    let speed = projected.derivative(0, 1.0).bound().max(1.0);
    ((extent(net) * speed / step).min(MAX_STEPS) as usize).max(1)
}

/// What `trims` leave of the plane, provided that they neither cross nor disagree about it.
pub(super) fn region(trims: &[Trim], step: f32) -> Result<Region, Error> {
    let mut points = Vec::new();
    let mut segments = Vec::new();
    for trim in trims {
        let first = points.len();
        points.extend(trim.corners(step)?);
        check_count(points.len())?;
        segments.extend(Segment::around(first..points.len()));
    }
    let arrangement = Arrangement::new(&points.iter().map(|point| point.as_dvec2()).collect::<Vec<_>>(), &segments)?;
    if !arrangement.crossings.is_empty() {
        return Err(Error::IntersectingTrims);
    }
    if !sweep(&arrangement, |winding| !matches!(winding, 0 | 1), |_| {}).is_empty() {
        return Err(Error::MisorientedTrim);
    }
    Ok(Region::within(segments.iter().map(|segment| segment.ends.map(|end| points[end]))))
}
