//! Flattens a polygon by dropping the coordinate along which it is thinnest.

use glam::{DVec2, DVec3};

use super::Segment;

/// The positions in a plane that is seen from the side of `normal`. See [`super::Tessellator::normal`] for none.
pub(super) fn flatten(positions: &[DVec3], segments: &[Segment], normal: Option<DVec3>) -> Vec<DVec2> {
    let given = normal.filter(|normal| *normal != DVec3::ZERO && !normal.is_nan());
    let normal = given.unwrap_or_else(|| fitted_normal(positions));
    let axis = normal.abs().max_position();
    let mut points: Vec<_> = positions.iter().map(|p| DVec2::new(p[(axis + 1) % 3], p[(axis + 2) % 3])).collect();
    let from_behind = if given.is_some() { normal[axis] < 0.0 } else { signed_area(&points, segments) < 0.0 };
    if from_behind {
        points.iter_mut().for_each(|point| point.y = -point.y);
    }
    points
}

/// The normal of a large triangle among the positions. A sum of signed areas would vanish for a figure of eight.
fn fitted_normal(positions: &[DVec3]) -> DVec3 {
    let Some(&origin) = positions.first() else { return DVec3::Z };
    let offsets = || positions.iter().map(|&position| position - origin);
    let farthest = longest(offsets());
    let direction = farthest / farthest.abs().max_element();
    longest(offsets().map(|offset| direction.cross(offset)))
}

/// Compares the largest components, which neither overflow nor underflow as squares do.
fn longest(vectors: impl Iterator<Item = DVec3>) -> DVec3 {
    vectors
        .fold(DVec3::ZERO, |best, next| if next.abs().max_element() > best.abs().max_element() { next } else { best })
}

fn signed_area(points: &[DVec2], segments: &[Segment]) -> f64 {
    let Some(&origin) = points.first() else { return 0.0 };
    let size = points.iter().fold(f64::MIN_POSITIVE, |size, &point| size.max((point - origin).abs().max_element()));
    let spoke = |vertex: usize| (points[vertex] - origin) / size;
    segments.iter().map(|segment| spoke(segment.ends[0]).perp_dot(spoke(segment.ends[1]))).sum()
}
